/* One moment of a growth. Points move in the picture's own dots, so the view eases with them. */
#include <stdlib.h>

#include "canvas/solids.h"
#include "figure/lsystem/draw/growth/growth.h"

#define SMALLEST 0.4    /* in dots: what is smaller has not come yet, or is gone */
#define LEAST_TURN 0.15 /* radians */

enum { EARLIER, LATER };

/* One of the two generations, as its still picture shows it. */
typedef struct {
    const Model *model;
    PlainTransform plain;
    Ink *inks; /* of its elements */
} Keyframe;

typedef struct {
    const Growth *growth;
    Keyframe ends[2];
    double share; /* from 0 at the earlier to 1 at the later */
    bool is_solid;
    Quality quality;
    Canvas *canvas;
    Vector *dots;
    Point *seen;
} Moment;

/* A curve that comes out turned is turned on the way, or it would shrink through its middle. */
typedef struct {
    Point centers[2];
    double angle;
} Swing;

static Swing swing_of(const PointTween *dots, size_t count)
{
    Swing swing = {.angle = 0};
    Point sum = {0, 0};
    for (size_t i = 0; i < count; i++) {
        swing.centers[EARLIER] = point_add(swing.centers[EARLIER],
                                           point_scale(point_of(dots[i].start), 1 / (double)count));
        swing.centers[LATER] =
            point_add(swing.centers[LATER], point_scale(point_of(dots[i].end), 1 / (double)count));
    }
    for (size_t i = 0; i < count; i++) {
        const Point a = point_sub(point_of(dots[i].start), swing.centers[EARLIER]);
        const Point b = point_sub(point_of(dots[i].end), swing.centers[LATER]);
        sum = point_add(sum, (Point){point_dot(a, b), point_cross(a, b)});
    }
    const double angle = atan2(sum.y, sum.x);
    swing.angle = fabs(angle) > LEAST_TURN ? angle : 0;
    return swing;
}

/* A swing would take the corners out of the picture, so it is held within a box between the two. */
static void keep_in_view(Moment *moment, const PointTween *ways, size_t count)
{
    Box start = EMPTY_BOX;
    Box end = EMPTY_BOX;
    Box now = EMPTY_BOX;
    for (size_t i = 0; i < count; i++) {
        start = box_with(start, point_of(ways[i].start));
        end = box_with(end, point_of(ways[i].end));
        now = box_with(now, moment->seen[i]);
    }
    const Point center = point_between(box_center(start), box_center(end), moment->share);
    const Box both = box_join(start, end);
    const double room = MIN((both.right - both.left) / (now.right - now.left),
                            (both.top - both.bottom) / (now.top - now.bottom));
    for (size_t i = 0; i < count; i++)
        moment->seen[i] = point_add(
            center, point_scale(point_sub(moment->seen[i], box_center(now)), room < 1 ? room : 1));
}

static void place_dots(Moment *moment, bool may_swing)
{
    const size_t count = moment->growth->points.count;
    const double share = moment->share;
    PointTween *ways = mem_alloc(count + 1, sizeof *ways);
    for (size_t i = 0; i < count; i++)
        ways[i] = (PointTween){
            space_to_dot(&moment->ends[EARLIER].plain, moment->growth->points.items[i].start),
            space_to_dot(&moment->ends[LATER].plain, moment->growth->points.items[i].end)};
    const Swing swing = may_swing ? swing_of(ways, count) : (Swing){.angle = 0};
    const Point onward = {cos(swing.angle * share), sin(swing.angle * share)};
    const Point backward = {cos(swing.angle * (share - 1)), sin(swing.angle * (share - 1))};
    const Point center = point_between(swing.centers[EARLIER], swing.centers[LATER], share);
    for (size_t i = 0; i < count; i++) {
        const Point a =
            point_mul(point_sub(point_of(ways[i].start), swing.centers[EARLIER]), onward);
        const Point b = point_mul(point_sub(point_of(ways[i].end), swing.centers[LATER]), backward);
        moment->seen[i] = point_add(center, point_between(a, b, share));
        moment->dots[i] = (Vector){moment->seen[i].x, moment->seen[i].y,
                                   lerp(ways[i].start.z, ways[i].end.z, share)};
    }
    if (swing.angle != 0)
        keep_in_view(moment, ways, count);
    free(ways);
}

static void begin_depth(const Moment *moment)
{
    double back = INFINITY;
    double front = -INFINITY;
    for (size_t i = 0; i < moment->growth->points.count; i++) {
        back = MIN(back, moment->dots[i].z);
        front = MAX(front, moment->dots[i].z);
    }
    const Keyframe *ends = moment->ends;
    solids_begin(moment->canvas, back, front,
                 lerp(ends[EARLIER].model->girth * ends[EARLIER].plain.scale,
                      ends[LATER].model->girth * ends[LATER].plain.scale, moment->share));
}

static Ink ink_of(const Moment *moment, const ElementTween *tween)
{
    if (tween->earlier == NO_ELEMENT)
        return moment->ends[LATER].inks[tween->later];
    const Ink old = moment->ends[EARLIER].inks[tween->earlier];
    const Ink young = tween->later == NO_ELEMENT ? old : moment->ends[LATER].inks[tween->later];
    if (MIN(old, young) >= INK_TONE && MAX(old, young) < INK_PEN)
        return (Ink)lround(lerp(old, young, moment->share));
    return moment->share < 0.5 ? old : young;
}

/* In dots, at its two ends. */
static Point widths_in(const Moment *moment, int end, uint32_t index)
{
    const Keyframe *keyframe = &moment->ends[end];
    if (index == NO_ELEMENT)
        return (Point){0, 0};
    const Element *element = &keyframe->model->elements.items[index];
    const bool has_body =
        !element->is_hairline || (moment->is_solid && moment->quality == QUALITY_IMAGE);
    return point_scale((Point){element->width, element->end_width},
                       has_body ? keyframe->model->size * keyframe->plain.scale : 0);
}

static bool is_unseen(const ElementTween *tween, const Point *seen, double width, double share)
{
    Box box = box_around(seen[0], width / 2);
    for (size_t i = 1; i < tween->count; i++)
        box = box_with(box, seen[i]);
    return box_size(box) < SMALLEST && (share < 0.5 ? tween->earlier : tween->later) == NO_ELEMENT;
}

static void draw_tween(const Moment *moment, const ElementTween *tween)
{
    const bool withers = tween->later == NO_ELEMENT;
    const Element *element = &moment->ends[withers ? EARLIER : LATER]
                                  .model->elements.items[withers ? tween->earlier : tween->later];
    const Vector *dots = moment->dots + tween->first;
    const Point *seen = moment->seen + tween->first;
    const Point widths = point_between(widths_in(moment, EARLIER, tween->earlier),
                                       widths_in(moment, LATER, tween->later), moment->share);
    const Ink ink = ink_of(moment, tween);
    if (is_unseen(tween, seen, widths.x, moment->share))
        return;
    if (moment->is_solid && element->kind == ELEMENT_FACE) {
        solids_face(moment->canvas, dots, seen, tween->count, ink);
    } else if (moment->is_solid) {
        solids_branch(moment->canvas,
                      &(Branch){dots[0], dots[tween->count - 1], widths.x, widths.y,
                                element->material == MATERIAL_BLADE},
                      ink);
    } else if (element->kind == ELEMENT_FACE) {
        canvas_fill(moment->canvas, seen, tween->count, ink);
        canvas_outline(moment->canvas, seen, tween->count, ink);
    } else {
        canvas_line(moment->canvas, seen[0], seen[tween->count - 1], widths.x, ink);
    }
}

static void draw_moment(Moment *moment, const Drawing *drawing)
{
    const Growth *growth = moment->growth;
    moment->is_solid = drawing->needs_model || moment->ends[LATER].plain.projection.toward.z != 1;
    moment->dots = mem_alloc(growth->points.count, sizeof(Vector));
    moment->seen = mem_alloc(growth->points.count, sizeof(Point));
    place_dots(moment, !moment->is_solid && !spec_has_action(drawing->spec, ACTION_PUSH));
    if (moment->is_solid)
        begin_depth(moment);
    for (size_t i = 0; i < growth->tweens.count; i++)
        draw_tween(moment, &growth->tweens.items[i]);
    solids_end(moment->canvas);
    free(moment->dots);
    free(moment->seen);
}

/* Its steps are too small to be seen to grow, so all that shows is how the whole of it turns. */
static bool draw_turning(Drawing *drawing, const Scene *scene, Canvas *canvas, Job *job)
{
    const SelfSimilarity self = drawing_self_similarity(drawing);
    const double turn = self.period == 1 && drawing->spec->turtle != TURTLE_3D
                            ? remainder(self.turn, 360) * -scene->earlier.share
                            : 0;
    Scene turned = *scene;
    turned.transform.turn += turn;
    turned.transform.center = point_mul(scene->transform.center, point_towards(turn));
    return drawing_draw_painted(drawing, &turned, NULL, canvas, job);
}

static bool find_keyframe(Drawing *drawing, const Scene *scene, Keyframe *keyframe, Job *job)
{
    keyframe->plain = transform_plain(&scene->transform);
    keyframe->model = drawing_model(drawing, scene->generation, job);
    keyframe->inks = keyframe->model ? drawing_model_inks(drawing, scene, job) : NULL;
    return keyframe->inks != NULL;
}

bool growth_draw(Growth *growth, Drawing *drawing, const Scene *scene, Canvas *canvas, Job *job)
{
    const bool is_next = scene->earlier.generation == scene->generation - 1;
    if (is_next && !growth_find(growth, drawing, scene->generation, job))
        return false;
    if (!is_next || growth->is_too_large)
        return draw_turning(drawing, scene, canvas, job);

    Scene before = *scene;
    before.generation--;
    before.transform = scene->earlier.transform;
    Moment moment = {.growth = growth,
                     .share = 1 - scene->earlier.share,
                     .quality = scene->quality,
                     .canvas = canvas};
    const bool ok = find_keyframe(drawing, &before, &moment.ends[EARLIER], job) &&
                    find_keyframe(drawing, scene, &moment.ends[LATER], job);
    if (ok && growth->points.count > 0)
        draw_moment(&moment, drawing);
    free(moment.ends[EARLIER].inks);
    free(moment.ends[LATER].inks);
    return ok;
}
