/* The tabs of a figure of shapes. */
#include <stdlib.h>

#include "explain/dimension.h"
#include "explain/marks.h"
#include "explain/panel.h"
#include "figure/shapes/shapes.h"

enum { SMALLEST_NUMBERED = 12 }; /* dots across */

static void show_child(const Spec *spec, size_t index, Look look, Flow *flow)
{
    const Child *child = &spec->children.items[index];
    flow_put(flow, look, "%zu", index + 1);
    flow_put(flow, LOOK_PLAIN, " ×%s", number_rounded(child->scale, 3).text);
    if (child->angle != 0)
        flow_put(flow, LOOK_PLAIN, "  turn %s°", number_rounded(child->angle, 4).text);
    if (child->x != 0 || child->y != 0)
        flow_put(flow, LOOK_PLAIN, "  to %s, %s", number_rounded(child->x, 2).text,
                 number_rounded(child->y, 2).text);
    flow_newline(flow);
}

static void show_children(const Spec *spec, size_t marked, int rows, Flow *flow)
{
    static const char *const NAMES[] = {"square", "triangle", "shape"};
    const size_t room = (size_t)MAX(rows - 1 - ((int)spec->children.count >= rows), 1);
    flow_line(flow, LOOK_DIM, "%s of size %s, %s", NAMES[spec->shape],
              number_rounded(spec->shape_size, 4).text,
              spec->children.count == 1 ? "and its child"
              : spec->children.count    ? "and children"
                                        : "alone");
    for (size_t i = 0; i < MIN(spec->children.count, room); i++)
        show_child(spec, i, i == marked ? LOOK_MARKED : LOOK_STRONG, flow);
    if (spec->children.count > room)
        flow_line(flow, LOOK_DIM, "and %zu more; e shows them", spec->children.count - room);
}

static void show_chain(const Shapes *shapes, const Chain *chain, Flow *flow)
{
    Piece piece = shapes_root(shapes);
    Buffer text = {0};
    for (size_t i = 0; i < chain->count; i++) {
        piece = shapes_child(shapes, &piece, chain->items[i]);
        buffer_printf(&text, " → %zu", chain->items[i] + 1);
    }
    flow_field(flow, "depth", "%d", piece.depth);
    flow_field(flow, "size", "%s", number_rounded(piece.size, 4).text);
    flow_field(flow, "centre", "%s, %s", number_rounded(round(piece.at.x * 1e6) / 1e6, 6).text,
               number_rounded(round(piece.at.y * 1e6) / 1e6, 6).text);
    flow_field(flow, "chain", "root%s", buffer_text(&text));
    buffer_free(&text);
}

static bool show_recursion(const TabState *state, Flow *flow, Job *job)
{
    Shapes *shapes = (Shapes *)state->figure;
    const Scene *scene = &state->scene;
    Chain chain = {0};
    const bool begun = scene_has_begun(scene);
    if (!tally_totals(shapes, scene->generation, job) ||
        (begun && !tally_chain(shapes, scene->generation, scene->step, &chain, job)))
        return false;
    show_children(shapes->figure.spec, chain.count ? ARRAY_LAST(chain) : SIZE_MAX,
                  flow->rect.height / 3 + 2, flow);
    flow_gap(flow);
    panel_step(flow, "shape", scene->step, shapes->tally.depths.items[0].items[0].total);
    if (begun)
        show_chain(shapes, &chain, flow);
    else
        flow_paragraph(flow, LOOK_DIM, "Press . to draw the first shape.");
    free(chain.items);
    return true;
}

/* Each shape on the way to the present one shows which of its children leads on. */
static bool draw_recursion(const TabState *state, Canvas *canvas, Job *job)
{
    Shapes *shapes = (Shapes *)state->figure;
    const Scene *scene = &state->scene;
    const PlainTransform plain = transform_plain(&scene->transform);
    Chain chain = {0};
    if (scene_has_begun(scene) && !tally_chain(shapes, scene->generation, scene->step, &chain, job))
        return false;
    Piece piece = shapes_root(shapes);
    for (size_t i = 0; i < chain.count; i++) {
        if (piece.size * point_length(plain.factor) > SMALLEST_NUMBERED)
            mark_number(canvas, plain_to_dot(&plain, piece.at), chain.items[i] + 1);
        piece = shapes_child(shapes, &piece, chain.items[i]);
    }
    free(chain.items);
    return panel_draw_figure(state, canvas, job);
}

static void show_rules(const TabState *state, Flow *flow)
{
    show_children(figure_spec(state->figure), SIZE_MAX, flow_rows_left(flow), flow);
}

static bool show_measures(const TabState *state, Flow *flow, Job *job)
{
    const Spec *spec = figure_spec(state->figure);
    double scales[MAX_PIECES];
    for (size_t i = 0; i < spec->children.count; i++)
        scales[i] = spec->children.items[i].scale;
    return dimension_show_copies(state, scales, spec->children.count, flow, job);
}

static bool add_remark(Figure *figure, const Scene *scene, Buffer *remark, Job *job)
{
    Shapes *shapes = (Shapes *)figure;
    if (shapes_are_endless(shapes, &scene->transform))
        return true;
    if (!shapes_measure(shapes, scene->generation, job))
        return false;
    if (shapes->deepest < scene->generation && figure->spec->children.count > 0)
        buffer_printf(remark, "It ends at depth %d: the next shapes would be smaller than 1.",
                      shapes->deepest);
    else if (shapes->extent.detail <
             shapes_legible_size(shapes, wide_double(transform_step(&scene->transform))))
        buffer_add(remark, "Shapes under three dots across are left out. Zoom in to see them.");
    return true;
}

static bool show_growth(const TabState *state, Flow *flow, Job *job)
{
    static const PanelSection SECTIONS[] = {ABOUT_SECTION, {PART_RULES, show_rules}, TABLE_SECTION};
    Shapes *shapes = (Shapes *)state->figure;
    TabState counted = *state; /* the table has no shapes that are smaller than 1 */
    if (!shapes_measure(shapes, state->scene.generation, job))
        return false;
    if (shapes_are_endless(shapes, &state->scene.transform))
        counted.scene.generation = shapes->deepest;
    return panel_show_sections(&counted, SECTIONS, COUNT_OF(SECTIONS), flow, job);
}

static const Tab TABS[] = {
    {"Growth", TAB_GROWTH, .steps = figure_steps, .draw = panel_draw_figure, .panel = show_growth,
     .deepens = true},
    {"Recursion", TAB_REWRITE, .steps = figure_steps, .draw = draw_recursion,
     .panel = show_recursion},
    MEASURE_TAB(show_measures),
};

const Explainer SHAPES_EXPLAINER = {TABS, COUNT_OF(TABS), "depth", .remark = add_remark};
