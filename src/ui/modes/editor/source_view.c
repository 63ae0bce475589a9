#include "base/text.h"
#include "language/line.h"
#include "page/brackets.h"
#include "ui/modes/editor/editor.h"

enum { MESSAGE_ROWS = 6, JUDGEMENT_ROWS = 5 };

/* Lays the text out, wrapped. It is run once to find the cursor, and again to fill the grid. */
typedef struct {
    Grid *grid;
    Rect rect;
    int top; /* the first row shown */
    int x, row;
    const char *cursor;
    int cursor_x, cursor_row;
    const Error *error;
    int goal_x, goal_row;
    const char *goal; /* the place in that row that is nearest to that column, if it has any */
} Typesetter;

static void note_place(Typesetter *setter, const char *at)
{
    if (at <= setter->cursor) {
        setter->cursor_x = setter->x;
        setter->cursor_row = setter->row;
    }
    if (setter->row == setter->goal_row && (!setter->goal || setter->x <= setter->goal_x))
        setter->goal = at;
}

static int piece_width(const Typesetter *setter, Slice piece)
{
    const bool is_plain = slice_length(piece) == 1 && *piece.start >= ' ' && *piece.start <= '~';
    return is_plain ? 1 : MAX(grid_measure(setter->grid, piece), 1);
}

static int indent_of(const Typesetter *setter)
{
    return MIN(2, setter->rect.width / 4);
}

static void make_room(Typesetter *setter, int width)
{
    if (setter->x + width > setter->rect.width) {
        setter->x = indent_of(setter);
        setter->row++;
    }
}

/* For the word that starts `rest`, and a space after it. One that no row holds is broken anywhere.
 */
static void make_room_for_word(Typesetter *setter, Slice rest)
{
    const int widest = setter->rect.width - indent_of(setter);
    int width = 0;
    for (bool ended = false; !ended && !slice_empty(rest) && width <= widest;) {
        ended = *rest.start == ' ';
        width += piece_width(setter, text_take_grapheme(&rest));
    }
    if (width <= widest)
        make_room(setter, width);
}

static void put_piece(const Typesetter *setter, Slice piece, Look look)
{
    if (setter->row >= setter->top && setter->row - setter->top < setter->rect.height)
        grid_text(setter->grid, setter->rect.x + setter->x,
                  setter->rect.y + setter->row - setter->top, piece_width(setter, piece), piece,
                  look);
}

static void set_piece(Typesetter *setter, Slice piece, Look look)
{
    const int width = piece_width(setter, piece);
    make_room(setter, width);
    note_place(setter, piece.start);
    put_piece(setter, piece, look);
    setter->x += width;
}

static void set_line(Typesetter *setter, Slice line, int number)
{
    Slice value;
    const bool is_setting = line_setting(line, &value) != SETTING_COUNT;
    const Slice comment = line_comment(line);
    const Error *error = setter->error && setter->error->line == number ? setter->error : NULL;
    int column = 1;
    int depth = 0;
    for (; !slice_empty(line); column++) {
        if (column > 1 && line.start[-1] == ' ')
            make_room_for_word(setter, line);
        const Slice piece = text_take_grapheme(&line);
        const Look look = brackets_look(*piece.start, &depth);
        const bool faint = (is_setting && piece.start < value.start) ||
                           (!slice_empty(comment) && piece.start >= comment.start);
        set_piece(setter, piece,
                  error && error->column == column ? (Look){COLOR_ERROR, MARK_REVERSE}
                  : faint                          ? LOOK_DIM
                                                   : look);
    }
    note_place(setter, line.end);
    if (error && error->column >= column)
        put_piece(setter, slice_of(" "), (Look){COLOR_ERROR, MARK_REVERSE});
    setter->x = 0;
    setter->row++;
}

/* Drops the lines that are too far above the cursor to be seen, and gives their number. */
static int skip_lines(const Typesetter *setter, Slice *text)
{
    int above = 0;
    for (const char *at = text->start; at < setter->cursor; at++)
        above += *at == '\n';
    const int skipped = MAX(above - setter->rect.height, 0);
    for (int i = 0; i < skipped; i++)
        slice_take_until(text, '\n');
    return skipped;
}

static void set_text(Typesetter *setter, Slice text)
{
    for (int number = 1 + skip_lines(setter, &text);; number++) {
        const Slice line = slice_take_until(&text, '\n');
        set_line(setter, line, number);
        if (line.end == text.end ||
            (line.end > setter->cursor && setter->row > setter->cursor_row + setter->rect.height))
            return;
    }
}

static void show_requirements(const Target *target, Flow *flow)
{
    const Fulfilment *result = &target->judgement.fulfilment;
    const Spec *task = target->solution;
    Buffer measures = {0};
    for (size_t i = 0; i < task->requirements.count; i++)
        flow_line(flow, result->met[i] ? LOOK_ACCENT : LOOK_PLAIN, "[%s] %s",
                  result->met[i] ? widget_tick(flow->grid) : " ", task->requirements.items[i].text);
    requirements_add_measures(&measures, task, result);
    if (task->requirements.count > 0)
        flow_paragraph(flow, LOOK_DIM, "Yours has %s.", measures.bytes);
    buffer_free(&measures);
}

/* An attempt that cannot be read is most often only half typed. */
static void show_judgement(const Document *document, Flow *flow)
{
    const Target *target = &document->target;
    const Judgement judgement = target->judgement;
    if (document_is_free_puzzle(document))
        show_requirements(target, flow);
    if (document_is_solved(document)) {
        flow_line(flow, LOOK_CHOSEN, " Solved ");
        if (judgement.moved)
            flow_paragraph(flow, LOOK_DIM, "Yours is turned, mirrored or of another size.");
        return;
    }
    if (document->broken)
        flow_paragraph(flow, LOOK_DIM, "Not finished: %s", document->error.message);
    else if (judgement.outcome == ATTEMPT_STRAYS)
        flow_paragraph(flow, LOOK_NOTICE, "Change only the %s. ^z undoes.",
                       puzzle_part(target->solution));
    else if (!target->untried && document->spec->notes.count > 0 &&
             document->spec->notes.items[0].warning &&
             document->spec->notes.items[0].text.column > 1)
        flow_paragraph(flow, LOOK_PLAIN, "Not yet: %s.",
                       document->spec->notes.items[0].text.message);
    else if (*judgement.cause)
        flow_paragraph(flow, LOOK_PLAIN, "Not yet: %s.", judgement.cause);
    else if (judgement.differs != NEVER)
        flow_paragraph(flow, LOOK_PLAIN, "Not yet: generation %d differs.", judgement.differs);
    if (target->hint > 0)
        flow_paragraph(flow, LOOK_NOTICE, "Hint %zu of %zu: %s", target->hint,
                       target->solution->hints.count,
                       target->solution->hints.items[target->hint - 1]);
}

static void show_verdict(const Document *document, Flow *flow)
{
    if (document_is_puzzle(document)) {
        show_judgement(document, flow);
        return;
    }
    if (document->broken) {
        flow_paragraph(flow, LOOK_ERROR, "%s", document->error.message);
        flow_paragraph(flow, LOOK_PLAIN, "%s", document->error.hint);
        return;
    }
    for (size_t i = 0; document->spec && i < document->spec->notes.count; i++)
        flow_paragraph(flow, LOOK_NOTICE, "%s", document->spec->notes.items[i].text.message);
}

size_t source_view_place(const Viewer *viewer, int amount)
{
    const Field *field = &viewer->pane.document.field;
    const Slice text = buffer_slice(&field->text);
    const Rect row = {0, 0, MAX(layout_of(viewer).panel.width - 1, 1), 1};
    Grid none = {.ascii = viewer->display.glyphs == GLYPHS_ASCII};
    Typesetter setter = {&none, row, INT32_MAX, .cursor = text.start + field->cursor};
    set_text(&setter, text);
    setter.goal_x = setter.cursor_x;
    setter.goal_row = setter.cursor_row + amount;
    setter.goal = NULL;
    setter.row = 0;
    set_text(&setter, text);
    if (!setter.goal)
        return amount > 0 ? field->text.length : 0;
    return (size_t)(setter.goal - text.start);
}

Rect source_view_show(const Document *document, Screen *screen, Rect rect)
{
    const Slice text = buffer_slice(&document->field.text);
    const bool is_attempt = document_is_puzzle(document);
    const bool has_verdict =
        is_attempt || document->broken || (document->spec && document->spec->notes.count > 0);
    Flow flow = flow_in(&screen->grid, rect);
    const int message_rows =
        is_attempt ? JUDGEMENT_ROWS + (int)document->target.solution->requirements.count
                   : MESSAGE_ROWS;
    const int rows = MAX(rect.height - (has_verdict ? MIN(message_rows, rect.height / 2) : 0), 1);
    Typesetter setter = {&screen->grid,
                         {rect.x, rect.y, rect.width - 1, rows},
                         INT32_MAX,
                         .cursor = text.start + document->field.cursor,
                         .error = document->broken && !is_attempt ? &document->error : NULL};
    set_text(&setter, text);
    setter.top = MAX(MIN(setter.cursor_row + 2, setter.row) - rows, 0);
    setter.top = MIN(setter.top, setter.cursor_row);
    setter.row = 0;
    set_text(&setter, text);
    screen->cursor_x = rect.x + setter.cursor_x;
    screen->cursor_y = rect.y + setter.cursor_row - setter.top;
    flow.y = MIN(setter.row - setter.top + 1, rows);
    show_verdict(document, &flow);
    const int used = MIN(has_verdict ? flow.y : setter.row - setter.top, rect.height);
    return (Rect){rect.x, rect.y + used, rect.width, rect.height - used};
}
