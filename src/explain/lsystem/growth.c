/* The Growth tab: the rules, the table, the string and the formula. */
#include "explain/lsystem/formula.h"
#include "explain/lsystem/tabs.h"
#include "library/secret.h"

enum { PLOTTED = 12 };

static bool show_counts(const TabState *state, Flow *flow, Job *job)
{
    const Scene *scene = &state->scene;
    const Spec *spec = state->figure->spec;
    Color colors[MAX_SYMBOLS];
    paint_symbol_colors(spec, scene->color_by, scene->palette, colors);
    mpz_t *counts = counts_new(spec->symbols.count + 1);
    const bool ok = strings_count(system_of(state)->strings, scene->generation, counts,
                                  counts[spec->symbols.count], job);
    flow_line(flow, LOOK_DIM, "symbols in generation %d", scene->generation);
    for (size_t i = 0; ok && i < spec->symbols.count; i++) {
        const Number count = number_count(counts[i], 7);
        if (!spec->symbols.items[i].in_strings)
            continue;
        if (grid_measure(flow->grid, slice_of(count.text)) + 1 +
                grid_measure(flow->grid, slice_of(spec->symbols.items[i].text)) >
            flow_columns_left(flow))
            flow_newline(flow);
        flow_put(flow, (Look){colors[i], MARK_BOLD}, "%s ", spec->symbols.items[i].text);
        flow_put(flow, LOOK_PLAIN, "%s", count.text);
        flow->x += 2;
    }
    counts_free(counts, spec->symbols.count + 1);
    return ok;
}

/* On a log scale, steady growth is a straight ramp. */
static bool show_plot(const TabState *state, Flow *flow, Job *job)
{
    const int generation = state->scene.generation;
    static const char *const BARS[] = {"▁", "▂", "▃", "▄", "▅", "▆", "▇", "█"};
    const int count = MIN(generation + 1, PLOTTED);
    double heights[PLOTTED] = {0};
    double low = INFINITY;
    double high = 0;
    bool ok = true;
    mpz_t length;
    mpz_init(length);
    for (int i = 0; ok && i < count; i++) {
        ok = strings_length(system_of(state)->strings, generation - count + 1 + i, length, job);
        heights[i] = wide_log2(wide_max(wide_of_count(length), wide(1)));
        low = MIN(low, heights[i]);
        high = MAX(high, heights[i]);
    }
    mpz_clear(length);
    for (int i = 0; ok && i < count; i++)
        flow_put(flow, (Look){COLOR_ACCENT, 0}, "%s",
                 BARS[lround(7 * (heights[i] - low) / MAX(high - low, 1e-9))]);
    flow_put(flow, LOOK_DIM, " log length");
    if (count > 1)
        flow_put(flow, LOOK_PLAIN, "  last ×%s",
                 number_rounded(exp2(heights[count - 1] - heights[count - 2]), 4).text);
    flow_newline(flow);
    return ok;
}

static void show_rules(const TabState *state, Flow *flow)
{
    part_rules(figure_spec(state->figure), flow, flow_rows_left(flow));
}

static void show_legend(const TabState *state, Flow *flow)
{
    part_legend(figure_spec(state->figure), &state->scene, flow, flow_rows_left(flow));
}

static bool show_string(const TabState *state, Flow *flow, Job *job)
{
    flow_line(flow, LOOK_DIM, "string of generation %d", state->scene.generation);
    return part_strip(state, (StringStrip){.generation = state->scene.generation}, flow, job);
}

static void show_laws(const TabState *state, Flow *flow)
{
    for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
        formula_show_law(lsystem_formula(system_of(state)), quantity, flow);
}

static void show_matrix(const TabState *state, Flow *flow)
{
    formula_show_matrix(figure_spec(state->figure), lsystem_formula(system_of(state)), flow);
}

bool growth_tab_show(const TabState *state, Flow *flow, Job *job)
{
    static const PanelSection SECTIONS[] = {
        ABOUT_SECTION,
        {PART_RULES, show_rules, .rank = 0},
        {PART_LEGEND, show_legend, .rank = 3},
        TABLE_SECTION,
        {PART_COUNTS, .show = show_counts, .rank = DETAIL + 2},
        {PART_STRING, .show = show_string, .rank = DETAIL, .least_rows = 2, .most_rows = 7},
        {PART_FORMULA, show_laws, .rank = DETAIL + 1},
        {PART_FORMULA, show_matrix, .rank = DETAIL + 3},
        {PART_FORMULA, .show = show_plot, .rank = DETAIL + 4},
    };
    return panel_show_sections(state, SECTIONS, COUNT_OF(SECTIONS), flow, job);
}

/* For a system that draws nothing: one generation a line, and the last in full. */
bool growth_tab_write(const TabState *state, Flow *flow, Job *job)
{
    const int last = state->scene.generation;
    const int lowest = secret_hides_axiom(figure_spec(state->figure));
    bool ok = true;
    for (int generation = MAX(last - MAX(flow->rect.height * 2 / 3, 1) + 1, lowest);
         ok && generation <= last; generation++) {
        Flow line = flow_take(flow, generation < last ? 1 : flow_rows_left(flow));
        flow_put(&line, generation < last ? LOOK_DIM : LOOK_ACCENT, "%*d", panel_digits(last),
                 generation);
        line = flow_beside(&line, panel_digits(last) + 2);
        ok = part_strip(state, (StringStrip){.generation = generation}, &line, job);
    }
    return ok;
}
