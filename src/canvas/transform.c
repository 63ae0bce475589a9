#include "canvas/transform.h"

#define FARTHEST_OFFSET 1e9
#define SNAP_COST 0.25 /* the share of its size that a figure may give up for even steps */

/* Nothing, or a single point, is shown in a box of some size. */
static Box roomy(Box box)
{
    if (box_is_empty(box))
        return box_around((Point){0, 0}, 1);
    const Point middle = box_center(box);
    const double reach = MAX(fabs(middle.x), fabs(middle.y));
    return box_size(box) > MAX(reach * 1e-14, 1e-280) ? box : box_around(middle, MAX(reach, 1));
}

static double snapped_step(double step, Frame frame)
{
    const double whole = floor(step / frame.snap + 1e-9) * frame.snap;
    /* Where a step must be whole cells, lines that are not would look far worse. */
    return whole > step * (1 - SNAP_COST * (frame.snap > 2 ? 2 : 1)) ? whole : step;
}

static double fitted_scale(Extent extent, Frame frame)
{
    const Box box = roomy(extent.box);
    const double width = MAX(frame.width - 2 * frame.margin, 0.5);
    const double height = MAX(frame.height - 2 * frame.margin, 0.5);
    const double scale = 1 / MAX((box.right - box.left) / width, (box.top - box.bottom) / height);
    if (!extent.lattice || frame.snap == 0)
        return scale;
    const double unit = wide_double(extent.unit);
    return snapped_step(scale / unit, frame) * unit;
}

/* How far to shift a lattice whose origin is at `origin`, so that its lines are in phase. */
static double shift_into_phase(double origin, double phase, int snap)
{
    return phase + floor((origin - phase) / snap + 0.5) * snap - origin;
}

static WidePoint wide_point(Point point)
{
    return (WidePoint){wide(point.x), wide(point.y)};
}

Transform transform_fit(Extent extent, Frame frame, Camera camera)
{
    const Box box = roomy(extent.box);
    /* A line on the figure's axis would otherwise fall between two dots, and flicker. */
    const double nudge = extent.detail > 0 ? 0x1p-10 : 0;
    Transform transform = {.is_deep = extent.is_bottomless && wide_double(camera.zoom) > DEEP_ZOOM,
                           .unit = extent.unit,
                           .zoom = camera.zoom,
                           .anchor = {frame.width / 2.0 + nudge, frame.height / 2.0 + nudge},
                           .scale = fitted_scale(extent, frame),
                           .viewpoint = extent.viewpoint};
    transform.side = wide_scale(camera.zoom, transform.scale * box_size(box));
    if (transform.is_deep) {
        const RealPoint middle =
            real_point_map(&camera.offset, wide(box_size(box)), wide_point(box_center(box)));
        transform.origin = real_point_map(&middle, extent.unit, (WidePoint){{0}});
        transform.unit = wide_div(extent.unit, camera.zoom);
        return transform;
    }
    const Point offset = point_in(real_point_wide(&camera.offset), wide(1));
    transform.center = point_add(box_center(box), point_scale(offset, box_size(box)));
    transform.scale *= wide_double(camera.zoom);
    if (!extent.lattice || frame.snap == 0)
        return transform;
    const double runs = wide_double(transform_step(&transform)) / frame.snap;
    if (runs > 0.5 && fabs(runs - round(runs)) < 1e-6) {
        const Point origin = transform_to_dot(&transform, wide(0), wide(0));
        transform.anchor.x += shift_into_phase(origin.x, frame.phase.x, frame.snap);
        transform.anchor.y += shift_into_phase(origin.y, frame.phase.y, frame.snap);
    }
    return transform;
}

bool camera_is_same(const Camera *a, const Camera *b)
{
    const Point apart =
        point_in(real_point_sub(&a->offset, &b->offset), wide_div(wide(1), a->zoom));
    return point_length(apart) < 1e-9 && fabs(wide_ratio(b->zoom, a->zoom) - 1) < 1e-14;
}

void camera_move(Camera *camera, WidePoint by)
{
    camera->offset = real_point_map(&camera->offset, wide(1), by);
    Real *const sides[] = {&camera->offset.x, &camera->offset.y};
    for (size_t i = 0; i < COUNT_OF(sides); i++)
        if (fabs(wide_double(real_wide(sides[i]))) > FARTHEST_OFFSET)
            *sides[i] = real_of(wide(copysign(FARTHEST_OFFSET, sides[i]->size)));
}

Camera camera_at(Extent extent, Frame frame, Camera camera, const RealPoint *center,
                 const Wide *span)
{
    const Box box = roomy(extent.box);
    if (center) {
        const RealPoint middle = real_point_unmap(center, extent.unit, (WidePoint){{0}});
        camera.offset = real_point_unmap(&middle, wide(box_size(box)), wide_point(box_center(box)));
        camera_move(&camera, (WidePoint){{0}});
    }
    if (span)
        camera.zoom = wide_mul(camera.zoom, wide_div(camera_span(extent, frame, wide(1)), *span));
    return camera;
}

Wide camera_most_zoom(bool is_bottomless)
{
    return is_bottomless ? wide_power(10, MAX_ZOOM_DIGITS) : wide(MAX_PLAIN_ZOOM);
}

/* There is some slack, as a span that was saved at a limit may be opened in another frame. */
Wide camera_limit_zoom(Wide zoom, bool is_bottomless)
{
    return wide_max(wide_min(zoom, wide_scale(camera_most_zoom(is_bottomless), 2)),
                    wide(MIN_ZOOM * MIN_ZOOM));
}

Wide camera_span(Extent extent, Frame frame, Wide zoom)
{
    return wide_div(wide_scale(extent.unit, frame.width / fitted_scale(extent, frame)), zoom);
}

Transform transform_between(const Transform *a, const Transform *b, double share)
{
    const double unit = wide_ratio(b->unit, a->unit);
    Transform between = *a;
    const Point apart = point_in(real_point_sub(&b->origin, &a->origin), a->unit);
    between.center = point_between(
        a->center,
        point_add(point_scale(b->center, unit), point_mul(apart, point_towards(a->turn))), share);
    between.anchor = point_between(a->anchor, b->anchor, share);
    between.scale = 1 / ((1 - share) / a->scale + share * unit / b->scale);
    return between;
}

mp_bitcnt_t transform_bits(const Transform *transform, mp_bitcnt_t bits)
{
    const mp_bitcnt_t needed = (mp_bitcnt_t)fmax(wide_log2(transform->side), 0) + SPARE_BITS;
    return needed <= bits && bits < 4 * needed ? bits : needed + needed / 4;
}

Point transform_to_dot(const Transform *transform, Wide x, Wide y)
{
    WidePoint away = {x, y};
    if (transform->is_deep)
        away = real_point_sub(&(RealPoint){real_of(x), real_of(y)}, &transform->origin);
    const Point turned = point_mul(point_in(away, transform->unit), point_towards(transform->turn));
    return point_add(transform->anchor,
                     point_scale(point_sub(turned, transform->center), transform->scale));
}

static WidePoint from_origin(const Transform *transform, Point dot)
{
    const Point turned = point_add(
        transform->center, point_scale(point_sub(dot, transform->anchor), 1 / transform->scale));
    const Point own = point_mul(turned, point_towards(-transform->turn));
    return (WidePoint){wide_scale(transform->unit, own.x), wide_scale(transform->unit, own.y)};
}

RealPoint transform_place(const Transform *transform, Point dot)
{
    return real_point_map(&transform->origin, wide(1), from_origin(transform, dot));
}

Point transform_from_dot(const Transform *transform, Point dot)
{
    if (!transform->is_deep)
        return point_in(from_origin(transform, dot), wide(1));
    const RealPoint place = transform_place(transform, dot);
    return point_in(real_point_wide(&place), wide(1));
}

PlainTransform transform_plain(const Transform *transform)
{
    const double scale = wide_double(transform_step(transform));
    return (PlainTransform){transform_from_dot(transform, transform->anchor), transform->anchor,
                            point_scale(point_towards(transform->turn), scale),
                            projection_from(transform->viewpoint), scale};
}
