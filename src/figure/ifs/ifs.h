/* Iterated maps: what its files share. */
#ifndef FROND_FIGURE_IFS_IFS_H
#define FROND_FIGURE_IFS_IFS_H

#include "figure/deep/descent.h"
#include "figure/kind.h"

/* x' = ax + by + e, y' = cx + dy + f */
typedef struct {
    double a, b, c, d, e, f;
} Affine;

static inline Point affine_point(Affine m, Point p)
{
    return (Point){m.a * p.x + m.b * p.y + m.e, m.c * p.x + m.d * p.y + m.f};
}

/* `inner` first. */
static inline Affine affine_after(Affine outer, Affine inner)
{
    const Point origin = affine_point(outer, (Point){inner.e, inner.f});
    return (Affine){outer.a * inner.a + outer.b * inner.c,
                    outer.a * inner.b + outer.b * inner.d,
                    outer.c * inner.a + outer.d * inner.c,
                    outer.c * inner.b + outer.d * inner.d,
                    origin.x,
                    origin.y};
}

static inline double affine_area(Affine m)
{
    return fabs(m.a * m.d - m.b * m.c);
}

/* The box around a box's image. */
static inline Box affine_box(Affine m, Box box)
{
    const Point middle = affine_point(m, box_center(box));
    const Point half = {(box.right - box.left) / 2, (box.top - box.bottom) / 2};
    const Point reach = {fabs(m.a) * half.x + fabs(m.b) * half.y,
                         fabs(m.c) * half.x + fabs(m.d) * half.y};
    return (Box){middle.x - reach.x, middle.y - reach.y, middle.x + reach.x, middle.y + reach.y};
}

/* The most that it lengthens anything. */
double affine_stretch(Affine m);

static inline void affine_corners(Affine m, Box box, Point corners[4])
{
    for (int i = 0; i < 4; i++)
        corners[i] = affine_point(
            m, (Point){i == 1 || i == 2 ? box.right : box.left, i < 2 ? box.bottom : box.top});
}

typedef struct {
    Figure figure;
    size_t count;
    Affine maps[MAX_PIECES];
    double shares[MAX_PIECES]; /* they add up to 1 */
    Point start;               /* a point of the attractor */
    Box box;
    bool bounded; /* the box holds all of the attractor, not just most of its points */
    size_t loose; /* the first map that does not contract, or `count` */
    DeepDescent descent;
} Ifs;

/* attractor.c: sets all from `shares` on */
bool ifs_find_attractor(Ifs *ifs, Job *job);

/* The number of points at a generation. */
uint64_t ifs_points(const Spec *spec, int generation);

/* The number of its points or images, whichever the method draws. */
void ifs_count(const Ifs *ifs, int generation, mpz_ptr count);

/* From the figure's own units to dots. */
Affine ifs_affine_to_dots(const Transform *transform);
Ink ifs_map_ink(const Scene *scene, size_t map, size_t count);

/* deep.c. It leaves the images that are in a deep view in the descent. `bound` holds each. */
bool ifs_descend(Ifs *ifs, const Scene *scene, Box bound, const Canvas *canvas, Job *job);

/* False if the image is too large for doubles. */
bool ifs_deep_affine(const Ifs *ifs, const DeepPart *image, Affine *to_dots);

/* chaos.c */
bool ifs_draw_chaos(Ifs *ifs, const Scene *scene, Canvas *canvas, Job *job);

typedef struct {
    Point from, to;
    size_t map;
    uint64_t orbit;
} Jump;

/* Counted from 0, in the order in which points appear. */
Jump ifs_find_jump(const Ifs *ifs, uint64_t number);

/* images.c */
bool ifs_images_extent(const Ifs *ifs, int generation, Box *box);

/* The maps that give the image with this number, from 1, outermost first. The caller frees it. */
size_t *ifs_image_address(const Ifs *ifs, int generation, mpz_srcptr number);
bool ifs_draw_images(Ifs *ifs, const Scene *scene, Canvas *canvas, Job *job);

/* clouds.c */
typedef ARRAY(Point) ImageCloud;

typedef struct {
    const Ifs *ifs;
    const Affine *newest; /* the maps that are applied first, to the box itself */
    int generation;       /* at least 2 */
    Box bound;            /* holds every generation up to that one */
    double dot;           /* in the figure's own units */
    bool every_depth;     /* is wanted, and not just depth 1 */
} CloudOrder;

/*
 * Item d, from 1 to `generation - 1`, is all that lies under any d maps. NULL if they would take
 * too much memory. False only if the job has stopped.
 */
bool image_clouds_make(const CloudOrder *order, ImageCloud **clouds, Job *job);
void image_clouds_free(ImageCloud *clouds, int generation); /* which may be NULL */

void image_cloud_draw(const ImageCloud *cloud, Affine to_dots, Ink ink, Canvas *canvas);

/* masks.c, for maps that all have an inverse. All zeros is none. */
typedef struct {
    const Ifs *ifs;
    Box bound;
    Affine onto;          /* a mask's dots */
    double finest;        /* in the canvas's */
    ARRAY(Canvas) levels; /* from one generation up */
} ImageMasks;

ImageMasks image_masks_make(const CloudOrder *order);
void image_masks_free(ImageMasks *masks);

/* An image with `left` generations under it. */
bool image_masks_draw(ImageMasks masks, Affine to_dots, int left, Ink ink, Canvas *canvas,
                      Job *job);

/* extremes.c */
enum { DIRECTIONS = 64 };

typedef struct {
    Point points[DIRECTIONS];
    Point ways[DIRECTIONS];
    double reaches[DIRECTIONS]; /* of each point, along its way */
} Extremes;

Extremes extremes_of(const Point *points, size_t count);
Box extremes_box(const Extremes *extremes);
double extremes_radius(const Extremes *extremes); /* about the origin */

/* Replaces the set by its images. */
void extremes_map(Extremes *extremes, const Affine *maps, size_t count);

/* Adds its images under each map that has a share, taken once and many times over. */
void extremes_grow(Extremes *extremes, const Ifs *ifs);

#endif
