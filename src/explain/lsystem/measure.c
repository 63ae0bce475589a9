/* The Measure tab: the dimension with its working, box counting, and lengths and areas. */
#include "explain/dimension.h"
#include "explain/lsystem/tabs.h"
#include "figure/dimension.h"

static void show_doubt(const Measures *measures, Flow *flow)
{
    const Overlap *overlap = &measures->overlap;
    flow_put(flow, LOOK_NOTICE, "Only an upper bound: ");
    if (overlap->distinct < overlap->segments)
        flow_paragraph(flow, LOOK_NOTICE, "it retraces itself (%zu distinct of %zu).",
                       overlap->distinct, overlap->segments);
    else
        flow_paragraph(flow, LOOK_NOTICE,
                       overlap->crosses ? "its pieces cross." : "its pieces crowd together.");
}

static void show_dimension(const Measures *measures, Flow *flow)
{
    const Number pieces = number_rounded(measures->pieces, 4);
    const Number stretch = number_rounded(measures->stretch, 4);
    if (measures->certainty == DIMENSION_NONE) {
        dimension_show_none(flow, "Similarity dimension",
                            "Its segments and its size do not both settle to a steady growth.");
        return;
    }
    flow_put(flow, LOOK_STRONG, "Similarity dimension");
    flow_line(flow, LOOK_ACCENT, measures->certainty == DIMENSION_EXACT ? " %s" : " ≤ %s",
              number_rounded(MIN(measures->formula, measures->room), 5).text);
    flow_line(flow, LOOK_PLAIN, "segments ×%s, size ×%s", pieces.text, stretch.text);
    if (measures->formula > measures->room + 1e-6)
        flow_line(flow, LOOK_PLAIN, "log %s / log %s passes %d", pieces.text, stretch.text,
                  measures->room);
    else
        flow_line(flow, LOOK_PLAIN, "log %s / log %s = %s", pieces.text, stretch.text,
                  number_rounded(measures->formula, 5).text);
    if (measures->certainty == DIMENSION_BOUND)
        show_doubt(measures, flow);
}

bool dimension_of_system(Figure *figure, Scaling *scaling, Job *job)
{
    LSystem *system = (LSystem *)figure;
    const Measures *measures = &system->measures;
    if (!measures_find(figure, system->drawing, &system->measures, job))
        return false;
    *scaling = (Scaling){measures->pieces, measures->stretch,
                         measures->certainty == DIMENSION_EXACT ? measures->formula : NAN};
    return true;
}

static bool show_boxes(const TabState *state, Flow *flow, Job *job)
{
    if (boxes_apply(state->figure))
        return dimension_show_boxes(state, flow, job);
    dimension_show_none(flow, "Box counting",
                        spec_leaves_plane(figure_spec(state->figure))
                            ? "A flat grid would measure only its shadow."
                            : "Its organs would count as much as its lines.");
    return true;
}

bool measure_tab_show(const TabState *state, Flow *flow, Job *job)
{
    LSystem *system = system_of(state);
    if (!measures_find(&system->figure, system->drawing, &system->measures, job))
        return false;
    if (panel_has(state, PART_FORMULA)) {
        show_dimension(&system->measures, flow);
        flow_gap(flow);
    }
    if (panel_has(state, PART_COUNTS)) {
        if (!show_boxes(state, flow, job))
            return false;
        flow_gap(flow);
    }
    if (!panel_has(state, PART_TABLE))
        return true;
    flow_line(flow, LOOK_DIM, "drawn: length at a fixed step");
    if (system->measures.stretch >= 1)
        flow_line(flow, LOOK_DIM, "scaled%s: at a fixed size",
                  system->measures.simple ? ", area" : "");
    return panel_table(state, TABLE_MEASURE, flow, job);
}
