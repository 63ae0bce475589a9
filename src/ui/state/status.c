#include "ui/state/status.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define LOOK_QUESTION ((Look){COLOR_HIGHLIGHT, MARK_BOLD})

enum { MOST_STATUS_ROWS = 8, MOST_CELL_BYTES = 16, LOWEST_WITH_NOTES = 8 };

/* All but its path. */
static void clear_prompt(Prompt *prompt)
{
    buffer_free(&prompt->question);
    buffer_free(&prompt->facts);
    buffer_free(&prompt->comment);
    field_free(&prompt->field);
    *prompt = (Prompt){.path = prompt->path};
}

void status_free(StatusLine *status)
{
    clear_prompt(&status->prompt);
    buffer_free(&status->prompt.path);
    buffer_free(&status->message);
    buffer_free(&status->copied);
}

void status_ask(StatusLine *status, Answer answered, const char *keys, const char *format, ...)
{
    clear_prompt(&status->prompt);
    status->prompt.answered = answered;
    status->prompt.keys = keys;
    va_list args;
    va_start(args, format);
    buffer_vprintf(&status->prompt.question, format, args);
    va_end(args);
}

void prompt_answer(Prompt *prompt, const char *text, Viewer *viewer)
{
    const Answer answered = prompt->answered;
    char *copy = mem_copy_text(text); /* it may ask another question */
    prompt->answered = NULL;
    answered(viewer, copy);
    free(copy);
}

void prompt_take(StatusLine *status, const Event *event, Viewer *viewer)
{
    Prompt *prompt = &status->prompt;
    const Keystroke key = event->type == EVENT_KEY ? event->key : 0;
    const char letter = key > ' ' && key < 0x7F ? to_lower((char)key) : ' ';
    if (prompt->takes_key && prompt->takes_key(viewer, key))
        return;
    if (prompt->keys) {
        if (strchr(prompt->keys, letter))
            prompt_answer(prompt, (char[]){letter, '\0'}, viewer);
    } else if (key == PRESS_ENTER) {
        prompt_answer(prompt, buffer_text(&prompt->field.text), viewer);

    } else if (event->type == EVENT_PASTE) {
        Slice text = event->text;
        field_insert(&prompt->field, slice_take_until(&text, '\n'));
        status->look = LOOK_NOTICE;
        if (!slice_empty(slice_trim(text)))
            buffer_add(&status->message,
                       "Only the first line was pasted. Esc closes this question.");
    } else {
        field_press(&prompt->field, key);
    }
}

/* The answer scrolls sideways, so that its cursor is in sight. */
static void show_prompt(const Prompt *prompt, Screen *screen, Flow *flow)
{
    const Slice text = buffer_slice(&prompt->field.text);
    Slice before = {text.start, text.start + prompt->field.cursor};
    flow_put(flow, LOOK_QUESTION, "%s ", buffer_text(&prompt->question));
    /* Measuring all of a long paste, again and again, would take for ever. */
    while (slice_length(before) > (size_t)flow->grid->width * MOST_CELL_BYTES)
        text_take_grapheme(&before);
    while (!slice_empty(before) && grid_measure(flow->grid, before) >= flow_columns_left(flow) - 1)
        text_take_grapheme(&before);
    screen->cursor_x = flow->rect.x + flow->x + grid_measure(flow->grid, before);
    screen->cursor_y = flow->rect.y;
    flow_put(flow, LOOK_PLAIN, "%s", before.start);
}

static void put_lines(Flow *flow, Look look, Slice text)
{
    while (!slice_empty(text)) {
        const Slice line = slice_take_until(&text, '\n');
        flow_paragraph(flow, look, "%.*s", (int)slice_length(line), line.start);
    }
}

/* The rows that they take, up to the rectangle's height. */
static int count_rows(Slice lines, Rect room, bool ascii)
{
    Flow flow = flow_in(&(Grid){.ascii = ascii}, room);
    put_lines(&flow, LOOK_PLAIN, lines);
    return MIN(flow.y, room.height);
}

/* Clears so many rows, the last of them at `bottom`. */
static Flow clear_rows(Grid *grid, int bottom, int rows)
{
    grid_clear(grid, (Rect){0, bottom + 1 - rows, grid->width, rows});
    return flow_in(grid, (Rect){1, bottom + 1 - rows, grid->width - 2, rows});
}

/* A long message rises over the picture, rather than lose its end. */
static void show_message(Grid *grid, int bottom, Slice lines, Look look)
{
    const Rect room = {0, 0, grid->width - 2, CLAMP(bottom, 1, MOST_STATUS_ROWS)};
    Flow flow = clear_rows(grid, bottom, count_rows(lines, room, grid->ascii));
    put_lines(&flow, look, lines);
}

bool status_shows_all(const StatusLine *status, int width)
{
    const Rect room = {0, 0, MAX(width - 2, 1), MOST_STATUS_ROWS + 1};
    return count_rows(buffer_slice(&status->message), room, false) <= MOST_STATUS_ROWS;
}

/* The line of keys follows the question on its row, if all of it fits there. */
static void show_question(Grid *grid, int bottom, const Buffer *question)
{
    Buffer joined = {0};
    for (Slice rest = buffer_slice(question); !slice_empty(rest);) {
        buffer_add(&joined, joined.length > 0 ? "  " : "");
        buffer_add_slice(&joined, slice_take_until(&rest, '\n'));
    }
    const bool fits = grid_measure(grid, buffer_slice(&joined)) <= grid->width - 2;
    show_message(grid, bottom, buffer_slice(fits ? &joined : question), LOOK_QUESTION);
    buffer_free(&joined);
}

int prompt_rows(const Prompt *prompt, Rect screen, bool ascii)
{
    if (!prompt->answered || prompt->facts.length + prompt->comment.length == 0 ||
        screen.height < LOWEST_WITH_NOTES)
        return 0;
    const Rect room = {0, 0, MAX(screen.width - 2, 1), screen.height / 2};
    const int facts = count_rows(buffer_slice(&prompt->facts), room, ascii);
    return MIN(1 + facts + count_rows(buffer_slice(&prompt->comment), room, ascii), room.height);
}

/* Returns the row above them. The comment is the last to lose its room. */
static int show_notes(const Prompt *prompt, Grid *grid, int bottom)
{
    const Slice comment = buffer_slice(&prompt->comment);
    const int rows = prompt_rows(prompt, grid_rect(grid), grid->ascii);
    Flow flow = clear_rows(grid, bottom, rows);
    Flow facts = flow_take(&flow, rows - count_rows(comment, flow.rect, grid->ascii));
    widget_rule(&facts);
    put_lines(&facts, LOOK_PLAIN, buffer_slice(&prompt->facts));
    put_lines(&flow, LOOK_NOTICE, comment);
    return bottom - rows;
}

void status_show(const StatusLine *status, const char *remark, Screen *screen)
{
    Grid *grid = &screen->grid;
    const int row = MAX(grid->height - 2, 0);
    const Prompt *prompt = &status->prompt;
    const Slice message = buffer_slice(&status->message);
    if (prompt->answered && prompt->keys) {
        show_question(grid, row, &prompt->question);
        screen->cursor_x = -1;
    } else if (prompt->answered) {
        Flow flow = clear_rows(grid, row, 1);
        show_prompt(prompt, screen, &flow);
        const int above = show_notes(prompt, grid, row - 1);
        if (above >= 0)
            show_message(grid, above, message, status->look);
    } else if (!slice_empty(message) && grid->height >= 3) {
        show_message(grid, row, message, status->look);
    } else if (grid->height >= 6) {
        grid_text(grid, 1, row, grid->width - 2, slice_of(remark), LOOK_DIM);
    }
}
