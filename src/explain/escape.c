/* The tabs of the Mandelbrot set and of Julia sets. */
#include "explain/marks.h"
#include "explain/panel.h"
#include "figure/escape/orbit.h"
#include "page/table_layout.h"

enum { DIGITS = 4, LINES_DRAWN = 12, MOST_STEPS = 1000, LONGEST_FOLLOWED = 1000000 };

/* At step 0 the start of the orbit is shown, so that moving the cursor shows it change. */
static int last_shown(const Scene *scene, int rows)
{
    const int step = scene->step ? (int)mpz_get_si(scene->step) : 0;
    return step > 0 ? step : MIN(rows, scene->generation);
}

static void mark_orbit(const TabState *state, Canvas *canvas)
{
    const Spec *spec = figure_spec(state->figure);
    const Scene *scene = &state->scene;
    const PlainTransform plain = transform_plain(&scene->transform);
    const int last = last_shown(scene, LINES_DRAWN);
    Orbit orbit = orbit_of(spec, state->cursor);
    canvas_label(canvas, (Label){plain_to_dot(&plain, state->cursor), '+', '+', INK_HIGHLIGHT});
    for (Point from = orbit.z; orbit.step < last && orbit_advance(&orbit); from = orbit.z) {
        if (orbit.step <= last - LINES_DRAWN)
            continue;
        canvas_line(canvas, plain_to_dot(&plain, from), plain_to_dot(&plain, orbit.z), 0,
                    INK_HIGHLIGHT);
        if (orbit.step <= 9 || orbit.step == last)
            mark_number(canvas, plain_to_dot(&plain, orbit.z), (size_t)orbit.step);
    }
}

static void show_fate(const TabState *state, Flow *flow)
{
    const Spec *spec = figure_spec(state->figure);
    Buffer point = {0};
    Orbit orbit = orbit_of(spec, state->cursor);
    const int limit = MIN(state->scene.generation, LONGEST_FOLLOWED);
    while (orbit.step < limit && !orbit_has_escaped(&orbit))
        orbit_advance(&orbit);
    orbit_add_complex(&point, state->cursor, 15);
    flow_put(flow, LOOK_MARKED, "+");
    flow_paragraph(flow, LOOK_STRONG, " %s = %s", spec->kind == KIND_JULIA ? "z" : "c",
                   point.bytes);
    flow_line(flow, LOOK_NOTICE,
              orbit_has_escaped(&orbit) ? "escapes at step %d" : "has not escaped by step %d",
              orbit.step);
    flow_gap(flow);
    buffer_free(&point);
}

static void show_formula(const TabState *state, Flow *flow)
{
    const Spec *spec = figure_spec(state->figure);
    Buffer c = {0};
    orbit_add_complex(&c, (Point){spec->c[0], spec->c[1]}, 8);
    flow_line(flow, LOOK_PLAIN, "z → z² + c, until |z| > %s", number_rounded(spec->radius, 4).text);
    if (spec->kind == KIND_JULIA)
        flow_paragraph(flow, LOOK_DIM, "z starts at the dot; c = %s", c.bytes);
    else
        flow_paragraph(flow, LOOK_DIM, "z starts at 0; c is the dot");
    buffer_free(&c);
}

static bool show_orbit(const TabState *state, Flow *flow, Job *job)
{
    const Spec *spec = figure_spec(state->figure);
    const Scene *scene = &state->scene;
    (void)job;
    show_formula(state, flow);
    flow_gap(flow);
    if (state->is_too_deep) {
        flow_paragraph(flow, LOOK_NOTICE,
                       "This view is too deep for the cursor. Zoom out to follow an orbit.");
        return true;
    }
    show_fate(state, flow);
    const int rows = MAX(flow_rows_left(flow) - 2, 0);
    const int last = last_shown(scene, rows);
    Table table = {0};
    table_add_column(&table, (Column){"step", NULL, RANK_KEY});
    table_add_column(&table, (Column){"z", NULL, RANK_MAIN});
    table_add_column(&table, (Column){"|z|", NULL, RANK_USEFUL});
    Orbit orbit = orbit_of(spec, state->cursor);
    do {
        Buffer z = {0};
        orbit_add_complex(&z, orbit.z, flow->rect.width < 44 ? DIGITS - 1 : DIGITS + 2);
        table_add_int(&table, orbit.step);
        table_add(&table, z.bytes);
        table_add_real(&table, wide(point_length(orbit.z)), DIGITS - 1);
        buffer_free(&z);
    } while (orbit.step < last && orbit_advance(&orbit));
    table_lay_out(
        &table, flow,
        (TableStyle){RANK_DETAIL, true, scene_has_begun(scene) ? table_rows(&table) - 1 : 0});
    table_free(&table);
    return true;
}

static bool orbit_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    return figure_steps(figure, MIN(generation, MOST_STEPS), count, job);
}

static bool draw_orbit(const TabState *state, Canvas *canvas, Job *job)
{
    Scene whole = state->scene;
    whole.step = NULL;
    if (!state->is_too_deep)
        mark_orbit(state, canvas);
    return figure_draw(state->figure, &whole, canvas, job);
}

static bool show_table(const TabState *state, Flow *flow, Job *job)
{
    return state->scene.draft || panel_growth_table(state, flow, job);
}

static bool show_growth(const TabState *state, Flow *flow, Job *job)
{
    static const PanelSection SECTIONS[] = {
        ABOUT_SECTION,
        {PART_RULES, show_formula},
        {PART_TABLE, .show = show_table, .rank = 1, .least_rows = 4}};
    return panel_show_sections(state, SECTIONS, COUNT_OF(SECTIONS), flow, job);
}

static const Tab TABS[] = {
    {"Growth", TAB_GROWTH, .steps = figure_steps, .draw = panel_draw_figure, .panel = show_growth,
     .deepens = true},
    {"Orbit", TAB_TURTLE, .steps = orbit_steps, .draw = draw_orbit, .panel = show_orbit,
     .deepens = true, .has_cursor = true,
     .hint = "The arrows or a click move the cursor, and . follows its orbit."},
};

const Explainer ESCAPE_EXPLAINER = {TABS, COUNT_OF(TABS), "limit"};
