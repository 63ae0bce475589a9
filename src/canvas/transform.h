/* Which part of a figure is shown, and where on the canvas it falls. */
#ifndef FROND_CANVAS_TRANSFORM_H
#define FROND_CANVAS_TRANSFORM_H

#include "base/real.h"
#include "canvas/geometry.h"

static inline Point point_in(WidePoint point, Wide unit)
{
    return (Point){wide_ratio(point.x, unit), wide_ratio(point.y, unit)};
}

/* Where a figure's ink lies. Its size may be beyond a double, so the box counts in `unit`s. */
typedef struct {
    Wide unit;
    Box box;
    bool lattice;        /* all its lines run along the grid of whole numbers */
    double detail;       /* the size of a step or the like: there is no structure below it */
    Viewpoint viewpoint; /* the box is as it is seen from there */
    bool is_bottomless;  /* the figure can be drawn from a Transform's `origin` */
} Extent;

/* How a figure in space is looked at. */
typedef struct {
    Viewpoint viewpoint;
    bool steady; /* its extent is to be of one size from every side, and so not tight */
} Sight;

/* Relative to the fitted view, so that it holds from one generation to the next. */
typedef struct {
    Wide zoom;
    RealPoint offset; /* of the middle of the view from the extent's, in the extent's longer side */
} Camera;

#define DEEP_ZOOM 0x1p30 /* up to here, a double places a dot to within a ten-thousandth */
#define CAMERA_FITTED ((Camera){.zoom = {1, 0}})

static inline bool camera_is_fitted(Camera camera)
{
    return wide_is(camera.zoom, 1) && real_point_is_zero(&camera.offset);
}

/* To far less than a dot. */
bool camera_is_same(const Camera *a, const Camera *b);

void camera_move(Camera *camera, WidePoint by);

/* The digits that tell one end of its view from the other. */
static inline int camera_digits(const Camera *camera)
{
    return (int)(fmax(wide_log2(camera->zoom), 0) * log10(2) + 1e-9);
}

/* A canvas's size and grid, as far as fitting needs them. */
typedef struct {
    int width, height;
    double margin;
    int snap;    /* a lattice's step should be a multiple of so many dots; 0 not to snap */
    Point phase; /* and its lines so far into each such run of dots */
} Frame;

/*
 * A figure's point p is at dot `anchor + scale * (turn((p - origin) / unit) - center)`. The origin
 * is 0,0 unless the view is deep. It is then near the middle, so that the rest fits in doubles.
 */
typedef struct {
    bool is_deep;
    RealPoint origin;
    Wide unit;
    double turn; /* in degrees */
    Point center, anchor;
    double scale;
    Wide zoom;           /* the Camera's */
    Wide side;           /* of what was fitted, in dots: a Camera's offset counts in these */
    Viewpoint viewpoint; /* a point in space is first seen from there, which gives p */
} Transform;

Transform transform_fit(Extent extent, Frame frame, Camera camera);

/* The camera that shows a centre and a width in the figure's own units. Either may be NULL. */
Camera camera_at(Extent extent, Frame frame, Camera camera, const RealPoint *center,
                 const Wide *span);

/* The nearest that can be drawn. That of camera_at may be any. */
Wide camera_limit_zoom(Wide zoom, bool is_bottomless);

/* The most that a key or a setting may ask for. */
Wide camera_most_zoom(bool is_bottomless);

/* The width of the view at this zoom, in the figure's own units. */
Wide camera_span(Extent extent, Frame frame, Wide zoom);

/* From `a` at share 0 to the view of `b` at share 1, but with the turn of `a`. */
Transform transform_between(const Transform *a, const Transform *b, double share);

/* Dots to one of the figure's own units. */
static inline Wide transform_step(const Transform *transform)
{
    return wide_div(wide(transform->scale), transform->unit);
}

/* The size of an extent's finest detail, in dots. */
static inline double transform_detail(const Transform *transform, Extent extent)
{
    return extent.detail * transform->scale * wide_ratio(extent.unit, transform->unit);
}

enum { SPARE_BITS = 192 }; /* in a long float, below the size of a dot */

/* The precision for a view, which is `bits` for as long as that is enough. */
mp_bitcnt_t transform_bits(const Transform *transform, mp_bitcnt_t bits);

Point transform_to_dot(const Transform *transform, Wide x, Wide y);
RealPoint transform_place(const Transform *transform, Point dot);
Point transform_from_dot(const Transform *transform, Point dot); /* that place, in doubles */

/* The same mapping in plain doubles, for figures whose own units fit them. */
typedef struct {
    Point center, anchor, factor;
    Projection projection;
    double scale; /* dots to a unit */
} PlainTransform;

PlainTransform transform_plain(const Transform *transform);

static inline Point plain_to_dot(const PlainTransform *plain, Point point)
{
    return point_add(plain->anchor, point_mul(point_sub(point, plain->center), plain->factor));
}

/* Its z is in dots too, toward the viewer. */
static inline Vector space_to_dot(const PlainTransform *plain, Vector point)
{
    const Vector seen = project(&plain->projection, point);
    const Point dot = plain_to_dot(plain, point_of(seen));
    return (Vector){dot.x, dot.y, seen.z * plain->scale};
}

#endif
