/* The tabs of a Python program: what it drew and printed, and the code that made each mark. */
#include <string.h>

#include "base/file.h"
#include "explain/marks.h"
#include "explain/panel.h"
#include "figure/program/recorded.h"
#include "page/table_layout.h"

enum { PRINTED_ROWS = 5, FIELD_ROWS = 5 }; /* that the table and the source leave free */
enum { DIGITS = 5, PICK_REACH = 6 /* dots */ };

static const Recording *recording_of(const Figure *figure)
{
    return ((const Recorded *)figure)->recording;
}

/* The mark of the scene's step. NULL before the first. */
static const Drawn *present_mark(const TabState *state)
{
    const size_t step = recorded_step((Recorded *)state->figure, &state->scene);
    return step > 0 ? &recording_of(state->figure)->marks.items[step - 1] : NULL;
}

static bool draw_with_turtle(const TabState *state, Canvas *canvas, Job *job)
{
    const PlainTransform plain = transform_plain(&state->scene.transform);
    const Drawn *mark = present_mark(state);
    if (mark && state->scene.step)
        mark_heading(canvas, plain_to_dot(&plain, mark->to), mark->heading);
    return panel_draw_figure(state, canvas, job);
}

static bool draw_step(const TabState *state, Canvas *canvas, Job *job)
{
    TabState marked = *state;
    marked.scene.marks_step = state->scene.step != NULL;
    return draw_with_turtle(&marked, canvas, job);
}

/* As many of its last lines as fit. */
static void show_printed(Slice text, Flow *flow)
{
    text.end -= slice_ends(text, "\n");
    const char *start = text.end;
    for (int rows = flow_rows_left(flow) - 1; start > text.start; start--)
        if (start[-1] == '\n' && --rows <= 0)
            break;
    flow_line(flow, LOOK_DIM, start > text.start ? "it printed more, and then" : "it printed");
    for (text.start = start; !slice_empty(text);) {
        const Slice line = slice_take_until(&text, '\n');
        flow_line(flow, LOOK_PLAIN, "%.*s", (int)slice_length(line), line.start);
    }
}

static bool show_outcome(const TabState *state, Flow *flow, Job *job)
{
    const Recording *recording = recording_of(state->figure);
    if (recording->has_failed) {
        Buffer headline = {0};
        error_add_headline(&headline, &recording->error, "");
        panel_clipped(flow, LOOK_ERROR, headline.bytes, flow->rect.height / 3);
        flow_gap(flow);
        buffer_free(&headline);
    }
    Table table = {0};
    const bool ok = figure_table(state->figure, (Rows){TABLE_GROWTH}, &table, job);
    const int room = flow_rows_left(flow) - (recording->printed.length > 0 ? PRINTED_ROWS : 0);
    Flow part = flow_take(flow, MIN((int)table_rows(&table) + 1, room));
    table_lay_out(&table, &part, (TableStyle){.rank = RANK_DETAIL});
    table_free(&table);
    flow_gap(flow);
    if (recording->printed.length > 0)
        show_printed(buffer_slice(&recording->printed), flow);
    return ok;
}

/* The lines around the marked one. A narrow panel halves their indentation. */
static void show_source(Slice text, int marked, Flow *flow)
{
    const int first = MAX(marked - flow_rows_left(flow) / 2, 1);
    const int digits = panel_digits(first + flow_rows_left(flow));
    for (int number = 1; number < first; number++)
        slice_take_until(&text, '\n');
    for (int number = first; !slice_empty(text) && flow_rows_left(flow) > 0; number++) {
        Slice line = slice_take_until(&text, '\n');
        const Slice indent = slice_take_span(&line, " \t");
        const int width = (int)slice_length(indent) * (slice_starts(indent, "\t") ? 4 : 1);
        line = slice_trim(line);
        flow_put(flow, number == marked ? LOOK_MARKED : LOOK_DIM, "%*d", digits, number);
        flow_line(flow, number == marked ? LOOK_STRONG : LOOK_PLAIN, "%s%*s%.*s",
                  number == marked ? "> " : "  ", flow->rect.width < 60 ? width / 2 : width, "",
                  (int)slice_length(line), line.start);
    }
}

static bool is_in_main_file(const Figure *figure, const Call *call)
{
    return strcmp(call->routine->file, figure->spec->source.name) == 0;
}

static void show_calls(const Figure *figure, const Call *call, Flow *flow)
{
    flow_field(flow, "calls", "%d deep, newest first", call->depth);
    for (; call->routine && flow_rows_left(flow) > 0;
         call = &recording_of(figure)->calls.items[call->caller]) {
        if (panel_sums_up(flow, (size_t)call->depth))
            return;
        flow_put(flow, LOOK_ACCENT, "%d", call->depth);
        flow_put(flow, LOOK_PLAIN, " %s", call->routine->name);
        flow_line(flow, LOOK_DIM, "  %s %d",
                  is_in_main_file(figure, call) ? "line" : file_base_name(call->routine->file),
                  call->line);
    }
}

static Number coordinate(double value)
{
    return number_rounded(round(value * 1e3) / 1e3 + 0.0, DIGITS);
}

static bool show_step(const TabState *state, Flow *flow, Job *job)
{
    const Figure *figure = state->figure;
    const Recording *recording = recording_of(figure);
    const Drawn *mark = present_mark(state);
    const Call *shown = mark ? recording_call(recording, mark) : NULL;
    (void)job;
    while (shown && shown->routine && !is_in_main_file(figure, shown))
        shown = &recording->calls.items[shown->caller];
    const int room = MAX(flow_rows_left(flow) - FIELD_ROWS, 1);
    Flow source = flow_take(flow, room - MIN(((const Recorded *)figure)->deepest, room / 2));
    show_source(figure->spec->source.text, shown ? shown->line : 0, &source);
    flow_gap(flow);
    if (!mark) {
        flow_line(flow, LOOK_DIM, "Press . for the first mark.");
        return true;
    }
    flow_put(flow, LOOK_NOTICE, "%s", DRAWN_NAMES[mark->kind]);
    flow_line(flow, LOOK_DIM, "  mark %td of %zu", mark - recording->marks.items + 1,
              recording->marks.count);
    flow_field(flow, "position", "%s, %s", coordinate(mark->to.x).text,
               coordinate(mark->to.y).text);
    flow_field(flow, "heading", "%d°", (mark->heading + 360) % 360);
    show_calls(figure, recording_call(recording, mark), flow);
    return true;
}

/* In the figure's units. A fill or a text counts as being just within reach, all over its box. */
static double distance_to(const Drawn *mark, Point place, double reach)
{
    if (mark->kind == DRAWN_FILL || mark->kind == DRAWN_TEXT) {
        const Box box = recorded_mark_box(mark);
        const bool is_inside = place.x >= box.left && place.x <= box.right &&
                               place.y >= box.bottom && place.y <= box.top;
        return is_inside ? reach : INFINITY;
    }
    const Point way = point_sub(mark->to, mark->from);
    const double share =
        point_dot(point_sub(place, mark->from), way) / MAX(point_dot(way, way), 1e-30);
    const Point nearest = point_between(mark->from, mark->to, CLAMP(share, 0, 1));
    return MAX(point_length(point_sub(place, nearest)) - (mark->width > 1 ? mark->width / 2 : 0),
               0);
}

static bool pick_mark(const TabState *state, Point dot, mpz_ptr step, Job *job)
{
    const Recording *recording = recording_of(state->figure);
    const double reach = PICK_REACH / transform_plain(&state->scene.transform).scale;
    double least = reach;
    (void)job;
    const Point point = transform_from_dot(&state->scene.transform, dot);
    for (size_t i = 0; i < recording->marks.count; i++) {
        const double distance = distance_to(&recording->marks.items[i], point, reach);
        if (distance <= least)
            mpz_set_ui(step, i + 1);
        least = MIN(distance, least);
    }
    return true;
}

static bool add_remark(Figure *figure, const Scene *scene, Buffer *remark, Job *job)
{
    const Recording *recording = recording_of(figure);
    (void)scene, (void)job;
    if (!figure->spec->recording)
        buffer_add(remark, "The program has not been run.");
    else if (!recording->has_ended)
        buffer_add(remark,
                   recording->waits_for_input
                       ? "The program waits for input. Enter lets you type it, and Esc stops it."
                       : "The program is running… Esc stops it.");
    else if (recording->marks.count == 0)
        buffer_add(remark, "The program drew nothing.");
    return true;
}

static const Tab TABS[] = {
    {"Drawing", TAB_GROWTH, .steps = figure_steps, .draw = draw_with_turtle, .panel = show_outcome},
    {"Turtle", TAB_TURTLE, .steps = figure_steps, .draw = draw_step, .panel = show_step,
     .pick = pick_mark},
};

const Explainer PROGRAM_EXPLAINER = {TABS, COUNT_OF(TABS), .remark = add_remark};
