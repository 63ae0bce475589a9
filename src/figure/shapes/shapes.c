#include "figure/shapes/shapes.h"

#include <stdlib.h>

enum { USUAL_DEPTH = 8, MOST_AT_OPENING = 200000 };

Piece shapes_root(const Shapes *shapes)
{
    const Spec *spec = shapes->figure.spec;
    return (Piece){{0, 0}, {spec->shape_size, 0}, spec->shape_size, 0, mix_bits(spec->seed)};
}

/* A child turns first, and then steps by its parent's size. */
Piece shapes_child(const Shapes *shapes, const Piece *parent, size_t child)
{
    const Child *rule = &shapes->figure.spec->children.items[child];
    const Point turned = point_mul(parent->factor, shapes->turns[child]);
    return (Piece){point_add(parent->at, point_mul((Point){rule->x, rule->y}, turned)),
                   point_scale(turned, rule->scale), parent->size * rule->scale, parent->depth + 1,
                   hash_with(parent->seed, child)};
}

static bool shapes_open(Figure *figure, Job *job)
{
    Shapes *shapes = (Shapes *)figure;
    const Spec *spec = figure->spec;
    (void)job;
    shapes->least_scale = INFINITY;
    for (size_t i = 0; i < spec->children.count; i++) {
        const Child *child = &spec->children.items[i];
        shapes->turns[i] = point_towards(child->angle);
        shapes->least_scale = MIN(shapes->least_scale, child->scale);
        shapes->most_scale = MAX(shapes->most_scale, child->scale);
    }
    const double children = (double)spec->children.count;
    figure->generation = children > 1 ? (int)MIN(log(MOST_AT_OPENING) / log(children), USUAL_DEPTH)
                                      : 20 * (int)children;
    figure->traits.color_by = COLOR_BY_DEPTH;
    figure->traits.cheap_rows = 1;
    figure->traits.is_bottomless = shapes->most_scale > 0 && shapes->most_scale < 1;
    figure->traits.is_spiral = figure->traits.is_bottomless && spec->children.count == 1;
    return true;
}

static void shapes_close(Figure *figure)
{
    Shapes *shapes = (Shapes *)figure;
    tally_free(&shapes->tally);
    descent_forget(&shapes->descent);
    free(shapes->reach);
    free(shapes->outline.lines.items);
    free(shapes->outline.corners.items);
    free(shapes->outline.ends.items);
}

static bool shapes_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    Shapes *shapes = (Shapes *)figure;
    if (!tally_totals(shapes, generation, job))
        return false;
    mpz_set(count, shapes->tally.depths.items[0].items[0].total);
    return true;
}

static bool shapes_deepen(Figure *figure, int generation, double octaves, ZoomLevel *deeper)
{
    return deepen_in_place(((Shapes *)figure)->most_scale, generation, octaves, deeper);
}

const FigureKind SHAPES_KIND = {
    .size = sizeof(Shapes),
    .ignores_deep_steps = true,
    .open = shapes_open,
    .close = shapes_close,
    .extent = shapes_extent,
    .draw = shapes_draw,
    .steps = shapes_steps,
    .table = shapes_table,
    .deepen = shapes_deepen,
};
