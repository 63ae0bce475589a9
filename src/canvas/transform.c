#include "canvas/transform.h"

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

Transform transform_fit(Extent extent, Frame frame, Camera camera)
{
    const Box box = roomy(extent.box);
    /* A line on the figure's axis would otherwise fall between two dots, and flicker. */
    const double nudge = extent.detail > 0 ? 0x1p-10 : 0;
    Transform transform = {
        .unit = extent.unit,
        .center = point_add(box_center(box), point_scale(camera.offset, box_size(box))),
        .anchor = {frame.width / 2.0 + nudge, frame.height / 2.0 + nudge},
        .scale = fitted_scale(extent, frame) * camera.zoom,
        .size = box_size(box),
        .viewpoint = extent.viewpoint};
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

Camera camera_at(Extent extent, Frame frame, Camera camera, const WidePoint *center,
                 const Wide *span)
{
    const Box box = roomy(extent.box);
    if (center) {
        const Point middle = {wide_ratio(center->x, extent.unit),
                              wide_ratio(center->y, extent.unit)};
        const Point offset = point_scale(point_sub(middle, box_center(box)), 1 / box_size(box));
        camera.offset = (Point){CLAMP(offset.x, -1e9, 1e9), CLAMP(offset.y, -1e9, 1e9)};
    }
    if (span)
        camera.zoom *= frame.width / wide_ratio(*span, extent.unit) / fitted_scale(extent, frame);
    return camera;
}

Wide camera_span(Extent extent, Frame frame, double zoom)
{
    return wide_scale(extent.unit, frame.width / fitted_scale(extent, frame) / zoom);
}

Transform transform_between(const Transform *a, const Transform *b, double share)
{
    const double unit = wide_ratio(b->unit, a->unit);
    Transform between = *a;
    between.center = point_between(a->center, point_scale(b->center, unit), share);
    between.anchor = point_between(a->anchor, b->anchor, share);
    between.scale = 1 / ((1 - share) / a->scale + share * unit / b->scale);
    return between;
}

Point transform_to_dot(const Transform *transform, Wide x, Wide y)
{
    const Point point = {wide_ratio(x, transform->unit), wide_ratio(y, transform->unit)};
    const Point turned = point_mul(point, point_towards(transform->turn));
    return point_add(transform->anchor,
                     point_scale(point_sub(turned, transform->center), transform->scale));
}

void transform_from_dot(const Transform *transform, Point dot, Wide point[2])
{
    const Point turned = point_add(
        transform->center, point_scale(point_sub(dot, transform->anchor), 1 / transform->scale));
    const Point own = point_mul(turned, point_towards(-transform->turn));
    point[0] = wide_scale(transform->unit, own.x);
    point[1] = wide_scale(transform->unit, own.y);
}

PlainTransform transform_plain(const Transform *transform)
{
    Wide center[2];
    const double scale = wide_double(transform_step(transform));
    transform_from_dot(transform, transform->anchor, center);
    return (PlainTransform){{wide_double(center[0]), wide_double(center[1])},
                            transform->anchor,
                            point_scale(point_towards(transform->turn), scale),
                            projection_from(transform->viewpoint),
                            scale};
}
