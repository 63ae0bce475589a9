/* Later shapes hide earlier ones, so they are drawn last to first, skipping what is hidden. */
#include <stdlib.h>

#include "figure/poses.h"
#include "figure/shapes/shapes.h"

#define POINT_RADIUS 0.5 /* in widths of the thinnest line: a smaller subtree is one dot */

#define DENSE_SIZE 2.8 /* and smaller shapes, where they multiply fast, make a solid patch */
#define DENSE_GROWTH 1.4

#define ENDLESS_ZOOM 5

enum { MOST_VISITS_PER_DOT = 12, FEWEST_VISITS = 3000000 };

typedef struct {
    Shapes *shapes;
    const Scene *scene;
    Canvas *canvas;
    Job *job;
    PlainTransform plain;
    double scale;
    double smallest; /* size that is drawn */
    double colored_depths;
    bool exact;
    const Chain *chain; /* to the last shape to draw; NULL to draw all */
    Map seen;
    uint64_t visits, most_visits;
    bool is_endless;
    int deepest;
    double unit;        /* of the pieces' sizes, which are in dots in a deep view */
    double first_color; /* the depth that has the palette's first */
} ShapePainter;

/* Where a piece stands in the drawing. */
typedef struct {
    double along, share;
    size_t ancestor; /* the root's child that it comes from, from 1 */
    bool on_chain;
} TreePosition;

static Ink ink_of(const ShapePainter *painter, const Piece *piece, TreePosition position)
{
    const size_t pens = painter->scene->palette->count;
    switch (painter->scene->color_by) {
    case COLOR_BY_PATH: return ink_tone(position.along);
    case COLOR_BY_DEPTH:
        return ink_tone((piece->depth - painter->first_color) /
                        (painter->colored_depths - painter->first_color));
    case COLOR_BY_PARENT:
        return position.ancestor ? ink_pen((int64_t)position.ancestor - 1, pens) : INK_PLAIN;
    case COLOR_BY_PEN: return ink_pen(piece->depth, pens);
    default: return INK_PLAIN;
    }
}

/* A shape that is smaller than 1 has the look of one of that size. */
static Outline *outline_of(const ShapePainter *painter, Piece piece, double size)
{
    piece.size = piece.depth > 0 && size < SMALLEST_SHAPE && painter->is_endless ? 1 : size;
    return shapes_outline(painter->shapes, &piece, painter->job);
}

static bool paint_piece(const ShapePainter *painter, const Piece *piece, Ink ink, bool fills)
{
    Outline *outline = outline_of(painter, *piece, piece->size * painter->unit);
    if (!outline)
        return false;
    for (size_t i = 0; i < outline->lines.count; i++)
        canvas_line(painter->canvas, plain_to_dot(&painter->plain, outline->lines.items[i].from),
                    plain_to_dot(&painter->plain, outline->lines.items[i].to), 0, ink);
    Point *corners = outline->corners.items;
    for (size_t i = 0; i < outline->corners.count; i++)
        corners[i] = plain_to_dot(&painter->plain, corners[i]);
    for (size_t i = 0, first = 0; fills && i < outline->ends.count;
         first = outline->ends.items[i++])
        if (outline->ends.items[i] > first)
            canvas_fill(painter->canvas, corners + first, outline->ends.items[i] - first,
                        ink_fill(outline->fill));
    return true;
}

static bool is_new(ShapePainter *painter, const Piece *piece, Point dot)
{
    const double pose[] = {dot.x, dot.y, piece->factor.x * painter->scale,
                           piece->factor.y * painter->scale};
    return pose_is_new(&painter->seen, (uint64_t)piece->depth, pose, COUNT_OF(pose), 8);
}

/* True if that was all there is to do for the subtree. */
static __attribute__((noinline)) bool prune(ShapePainter *painter, const Piece *piece,
                                            TreePosition position)
{
    Canvas *canvas = painter->canvas;
    const Point dot = plain_to_dot(&painter->plain, piece->at);
    const Shapes *shapes = painter->shapes;
    const double reach = painter->is_endless ? shapes->endless_reach : shapes->reach[piece->depth];
    const double radius = reach * piece->size * painter->scale;
    const Box box = box_around(dot, radius + canvas->line_width / 2 - 0.5);
    if (canvas_misses(canvas, box_around(dot, radius + canvas->line_width)) ||
        (canvas->tracer && canvas->tracer->full))
        return true;
    if (!painter->exact && radius < POINT_RADIUS * canvas->line_width) {
        if (!position.on_chain)
            canvas_dot(canvas, dot, ink_of(painter, piece, position));
        return true;
    }
    return (!painter->exact && canvas_covers(canvas, box)) ||
           (!position.on_chain && piece->depth < painter->deepest && !is_new(painter, piece, dot));
}

static bool keep_going(ShapePainter *painter, TreePosition position)
{
    const Spec *spec = painter->shapes->figure.spec;
    painter->visits++;
    if (painter->visits <= painter->most_visits)
        return job_spend(painter->job, 60 + 10 * spec->outline.count + 8 * spec->children.count,
                         "drawing", 1 - position.along);
    error_at(&painter->job->error, (Place){&spec->source, NULL},
             "these shapes overlap too much to be drawn in reasonable time");
    return error_hint(&painter->job->error,
                      "Lower the generation, or give the children a smaller scale.");
}

/* The newest shapes come out of the middle of their parents. */
static Piece grown_child(const ShapePainter *painter, const Piece *parent, size_t index)
{
    Piece child = shapes_child(painter->shapes, parent, index);
    const double share = 1 - painter->scene->earlier.share;
    if (child.depth == painter->scene->generation && share < 1) {
        child.at = point_between(parent->at, child.at, share);
        child.factor = point_scale(child.factor, share);
        child.size *= share;
    }
    return child;
}

static bool draw_subtree(ShapePainter *painter, const Piece *piece, TreePosition position)
{
    const size_t children = painter->shapes->figure.spec->children.count;
    const size_t depth = (size_t)piece->depth;
    if (piece->size < (depth > 0 ? painter->smallest : 0) || prune(painter, piece, position))
        return true;
    size_t count = piece->depth < painter->deepest ? children : 0;
    if (position.on_chain)
        count = depth < painter->chain->count ? painter->chain->items[depth] + 1 : 0;
    bool ok = keep_going(painter, position);
    for (size_t left = count; ok && left > 0; left--) {
        const size_t next = left - 1;
        const Piece child = grown_child(painter, piece, next);
        const double share = position.share / (double)children;
        ok = draw_subtree(painter, &child,
                          (TreePosition){position.along + share * (double)next, share,
                                         depth == 0 ? next + 1 : position.ancestor,
                                         position.on_chain && left == count});
    }
    return ok && paint_piece(painter, piece, ink_of(painter, piece, position), true);
}

static bool highlight_last(ShapePainter *painter)
{
    Piece piece = shapes_root(painter->shapes);
    for (size_t i = 0; i < painter->chain->count; i++)
        piece = shapes_child(painter->shapes, &piece, painter->chain->items[i]);
    return paint_piece(painter, &piece, INK_HIGHLIGHT, false);
}

/* One shape that is too large for doubles. */
static bool paint_large(const ShapePainter *painter, const DeepPiece *deep, Piece piece, Ink ink)
{
    const DeepDescent *descent = &painter->shapes->descent;
    const Outline *outline =
        outline_of(painter, (Piece){.factor = {1, 0}, .depth = piece.depth, .seed = piece.seed},
                   wide_ratio(deep->part.size, deep->part.unit));
    if (!outline)
        return false;
    Point *dots = mem_alloc(outline->corners.count + 1, 4 * sizeof *dots);
    for (size_t i = 0; i < outline->lines.count; i++) {
        descent_line(descent, &deep->part, outline->lines.items[i], dots);
        canvas_line(painter->canvas, dots[1], dots[2], 0, ink);
    }
    for (size_t i = 0, first = 0; i < outline->ends.count; first = outline->ends.items[i++]) {
        const Point *corners = outline->corners.items + first;
        const size_t count = outline->ends.items[i] - first;
        for (size_t k = 0; k < count; k++)
            descent_line(descent, &deep->part, (Segment){corners[k], corners[(k + 1) % count]},
                         dots + 4 * k);
        if (count > 0)
            canvas_fill(painter->canvas, dots, 4 * count, ink_fill(outline->fill));
    }
    free(dots);
    return true;
}

static bool draw_deep_piece(ShapePainter *painter, const DeepPiece *deep)
{
    const DeepDescent *descent = &painter->shapes->descent;
    DeepPose pose;
    const bool fits = descent_pose(descent, &deep->part, &pose);
    const Point factor = point_scale(pose.factor, 1 / wide_double(deep->part.unit));
    const Piece piece = {pose.at, factor, point_length(factor), deep->part.depth, deep->seed};
    const TreePosition position = {0, 1, deep->ancestor};
    return fits && !deep->part.is_own_shape
               ? draw_subtree(painter, &piece, position)
               : paint_large(painter, deep, piece, ink_of(painter, &piece, position));
}

static bool draw_deep(ShapePainter *painter)
{
    const DeepParts *parts = &painter->shapes->descent.view.parts;
    bool ok = shapes_descend(painter->shapes, painter->scene, painter->canvas, painter->job);
    for (size_t left = parts->count; ok && left > 0; left--)
        ok = draw_deep_piece(painter, (const DeepPiece *)parts->items[left - 1]);
    return ok;
}

bool shapes_are_endless(const Shapes *shapes, const Transform *transform)
{
    return shapes->figure.traits.is_bottomless && wide_double(transform->zoom) > ENDLESS_ZOOM;
}

double shapes_legible_size(const Shapes *shapes, double scale)
{
    const Spec *spec = shapes->figure.spec;
    double growth = 0; /* of the outlines' length, from one depth to the next */
    for (size_t i = 0; i < spec->children.count; i++)
        growth += spec->children.items[i].scale;
    const bool first_show = spec->shape_size * scale > 4 * DENSE_SIZE;
    return growth > DENSE_GROWTH && first_show ? DENSE_SIZE / scale : 0;
}

/* The palette is spent on the depths that are large enough to be seen. */
static void choose_colors(ShapePainter *painter, Wide grains)
{
    const Shapes *shapes = painter->shapes;
    const Scene *scene = painter->scene;
    const double shrinking = -log2(shapes->most_scale);
    const double octaves =
        wide_log2(wide_scale(grains, shapes->figure.spec->shape_size / DENSE_SIZE));
    const double visible =
        shapes->figure.traits.is_bottomless ? MAX(octaves, 0) / shrinking : painter->deepest;
    painter->colored_depths = MAX(
        MIN(floor(visible), MIN(painter->deepest, scene->generation - scene->earlier.share)), 1);
    const double passed = wide_log2(wide_scale(scene->transform.zoom, 1.0 / ENDLESS_ZOOM));
    if (painter->is_endless)
        painter->first_color = MIN(passed / shrinking, painter->colored_depths - 1);
}

bool shapes_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    Shapes *shapes = (Shapes *)figure;
    Chain chain = {0};
    if (scene->step && mpz_sgn(scene->step) == 0)
        return true;
    if (!shapes_measure(shapes, scene->generation, job) ||
        (scene->step && !tally_chain(shapes, scene->generation, scene->step, &chain, job)))
        return false;
    const Transform *transform = &scene->transform;
    const bool is_endless = shapes_are_endless(shapes, transform);
    const PlainTransform plain =
        transform->is_deep ? (PlainTransform){.factor = {1, 0}} : transform_plain(transform);
    const double scale = point_length(plain.factor);
    const double grains = scale / canvas->line_width;
    const double legible =
        scene->quality == QUALITY_IMAGE ? 0 : shapes_legible_size(shapes, grains);
    ShapePainter painter = {
        shapes,
        scene,
        canvas,
        job,
        plain,
        scale,
        .smallest = MAX(legible, is_endless ? 0 : SMALLEST_SHAPE),
        .exact = canvas->tracer && canvas->tracer->exact,
        .chain = scene->step ? &chain : NULL,
        .most_visits = FEWEST_VISITS + MOST_VISITS_PER_DOT * canvas_area(canvas),
        .is_endless = is_endless,
        .deepest = is_endless ? scene->generation : shapes->deepest,
        .unit = transform->is_deep ? 1 / wide_double(transform_step(transform)) : 1};
    choose_colors(&painter, wide_scale(transform_step(transform), 1 / canvas->line_width));
    canvas_count_ink(canvas);
    const Piece root = shapes_root(shapes);
    if (canvas->tracer)
        canvas->tracer->reversed = true;
    const bool ok =
        transform->is_deep
            ? draw_deep(&painter)
            : (!scene->step || highlight_last(&painter)) &&
                  draw_subtree(&painter, &root, (TreePosition){0, 1, 0, scene->step != NULL});
    map_free(&painter.seen);
    free(chain.items);
    return ok;
}
