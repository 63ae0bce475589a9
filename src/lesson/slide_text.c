#include "lesson/slide_text.h"

#include <limits.h>
#include <stdlib.h>

#include "base/text.h"

enum {
    INDENT = 3,
    COLUMN_GAP = 2,
    NARROWEST_COLUMN = 8, /* that a table's cells are wrapped to */
    ENDLESS = INT_MAX / 4,
};

int slide_pauses(const Slide *slide)
{
    int pauses = 0;
    for (size_t i = 0; i < slide->blocks.count; i++)
        pauses += slide->blocks.items[i].kind == BLOCK_PAUSE;
    return pauses;
}

static Look look_of(unsigned style)
{
    if (style & (SPAN_STRUCK | SPAN_SIGN | SPAN_ADDRESS))
        return LOOK_DIM;
    if (style & (SPAN_CODE | SPAN_KEY))
        return (Look){style & SPAN_KEY ? COLOR_ACCENT : COLOR_HIGHLIGHT, MARK_BOLD};
    return (Look){COLOR_DEFAULT, (uint8_t)((style & SPAN_STRONG ? MARK_BOLD : 0) |
                                           (style & SPAN_EMPHASIS ? MARK_UNDERLINE : 0))};
}

/* Of the word at `rest` of a span. It may go on in the next. Code that fits a row is one word. */
static int word_width(const Flow *flow, const TextSpans *spans, size_t index, Slice rest)
{
    int width = 0;
    for (;;) {
        const Slice whole = slice_of(spans->items[index].text);
        const bool is_code = (spans->items[index].style & SPAN_CODE) &&
                             text_prefix(whole, flow->rect.width).end == whole.end;
        width += grid_measure(flow->grid, slice_take_before(&rest, is_code ? "\n" : " \n"));
        if (!slice_empty(rest) || ++index == spans->count || width > MAX_CELLS)
            return width;
        rest = slice_of(spans->items[index].text);
    }
}

/* Ends its last line. Returns the width of the widest. */
static int put_spans(Flow *flow, const TextSpans *spans, unsigned style)
{
    bool starts_word = true;
    int widest = 0;
    for (size_t i = 0; i < spans->count; i++) {
        const TextSpan *span = &spans->items[i];
        const Look look = look_of(span->style | style | (span->link ? SPAN_EMPHASIS : 0));
        for (Slice rest = slice_of(span->text); !slice_empty(rest);) {
            const char first = *rest.start;
            if (slice_take(&rest, "\n")) {
                flow_newline(flow);
            } else if (slice_take(&rest, " ")) {
                flow->x += flow->x > 0;
            } else {
                if (starts_word && flow->x > 0 &&
                    word_width(flow, spans, i, rest) > flow_columns_left(flow))
                    flow_newline(flow);
                flow_piece(flow, look, text_take_grapheme(&rest));
                widest = MAX(widest, flow->x);
            }
            starts_word = first == '\n' || first == ' ';
        }
    }
    if (flow->x > 0)
        flow_newline(flow);
    return widest;
}

/* A line that is too long goes on under its own indent, after a mark. */
static void put_code_line(Flow *flow, Slice line)
{
    const int indent = (int)slice_length(slice_take_span(&line, " "));
    flow->x = indent;
    while (!slice_empty(line)) {
        const Slice grapheme = text_take_grapheme(&line);
        if (flow->x > 0 && grid_measure(flow->grid, grapheme) > flow_columns_left(flow)) {
            flow_newline(flow);
            flow->x = MIN(indent, flow->rect.width / 2);
            flow_put(flow, LOOK_DIM, "… ");
        }
        flow_piece(flow, look_of(SPAN_CODE), grapheme);
    }
    flow_newline(flow);
}

static int natural_width(const Grid *grid, const TextSpans *spans)
{
    Grid none = {.ascii = grid->ascii};
    Flow flow = flow_in(&none, (Rect){0, 0, ENDLESS, ENDLESS});
    return put_spans(&flow, spans, 0);
}

static int table_width(const int *widths, size_t columns, int most)
{
    int width = -COLUMN_GAP;
    for (size_t i = 0; i < columns; i++)
        width += MIN(widths[i], most) + COLUMN_GAP;
    return width;
}

/* The widest cell of each column. The caller frees them. */
static int *measure_columns(const Grid *grid, const SlideBlock *table)
{
    int *widths = mem_alloc(table->columns, sizeof *widths);
    for (size_t i = 0; i < table->cell_count; i++) {
        const int width = natural_width(grid, &table->cells[i]);
        widths[i % table->columns] = CLAMP(width, widths[i % table->columns], MAX_CELLS);
    }
    return widths;
}

static void put_row(Flow *flow, const SlideBlock *table, size_t first, const int *widths, int most)
{
    Flow column = *flow;
    for (size_t i = 0; i < table->columns; i++) {
        const TextSpans *spans = &table->cells[first + i];
        column.rect.width = MIN(widths[i], most);
        const int spare = MAX(column.rect.width - natural_width(flow->grid, spans), 0);
        const char side = table->sides[i];
        Flow cell = flow_beside(&column, side == 'r' ? spare : side == 'c' ? spare / 2 : 0);
        put_spans(&cell, spans, first == 0 ? SPAN_STRONG : 0);
        flow->y = MAX(flow->y, MAX(cell.y, column.y + 1));
        column.rect.x += column.rect.width + COLUMN_GAP;
    }
    for (size_t i = 0; first == 0 && i < table->columns; i++, flow->x += COLUMN_GAP)
        for (int left = MIN(widths[i], most); left > 0; left--)
            flow_put(flow, LOOK_DIM, "─");
    if (first == 0)
        flow_newline(flow);
}

/* With no room for the columns, each cell has a line, after the name of its column. */
static void put_cells_apart(Flow *flow, const SlideBlock *table)
{
    for (size_t i = table->cell_count > table->columns ? table->columns : 0; i < table->cell_count;
         i++) {
        const TextSpans *name = &table->cells[i % table->columns];
        flow->y += i > table->columns && i % table->columns == 0;
        for (size_t k = 0; i >= table->columns && k < name->count; k++)
            flow_put(flow, LOOK_DIM, "%s%s", name->items[k].text, k + 1 < name->count ? "" : ": ");
        put_spans(flow, &table->cells[i], 0);
    }
}

/* The widest columns give way first. */
static void put_table(Flow *flow, const SlideBlock *table)
{
    int *widths = measure_columns(flow->grid, table);
    int most = MAX(flow->rect.width, NARROWEST_COLUMN);
    while (most >= NARROWEST_COLUMN && table_width(widths, table->columns, most) > flow->rect.width)
        most--;
    if (most < NARROWEST_COLUMN)
        put_cells_apart(flow, table);
    else
        for (size_t i = 0; i < table->cell_count; i += table->columns)
            put_row(flow, table, i, widths, most);
    free(widths);
}

static void put_label(Flow *flow, const SlideBlock *block)
{
    switch (block->label) {
    case LABEL_NONE: break;
    case LABEL_BULLET: flow_put(flow, LOOK_DIM, " - "); break;
    case LABEL_NUMBER: flow_put(flow, LOOK_DIM, "%d. ", block->number); break;
    case LABEL_BOX: flow_put(flow, LOOK_DIM, "[ ] "); break;
    case LABEL_TICKED_BOX: flow_put(flow, LOOK_ACCENT, "[x] "); break;
    case LABEL_CHOICE: flow_put(flow, LOOK_ACCENT, "%d) ", block->number); break;
    }
}

void slide_block_put(Flow *flow, const SlideBlock *block)
{
    const int indent = MIN(block->indent * INDENT, flow->rect.width / 2);
    flow->x = MAX(indent - INDENT, 0);
    put_label(flow, block);
    Flow inner = flow_beside(flow, CLAMP(flow->x, indent, flow->rect.width - 1));
    if (block->kind == BLOCK_TABLE)
        put_table(&inner, block);
    else if (block->kind != BLOCK_CODE)
        put_spans(&inner, &block->spans, block->kind == BLOCK_HEADING ? SPAN_STRONG : 0);
    else
        for (Slice rest = slice_of(block->spans.items[0].text); !slice_empty(rest);)
            put_code_line(&inner, slice_take_until(&rest, '\n'));
    flow->x = 0;
    flow->y = MAX(inner.y, flow->y + (block->label != LABEL_NONE));
}

int slide_block_columns(const SlideBlock *block, bool ascii)
{
    const Grid none = {.ascii = ascii};
    int columns = 0;
    if (block->kind == BLOCK_TABLE) {
        int *widths = measure_columns(&none, block);
        columns = table_width(widths, block->columns, 2 * NARROWEST_COLUMN);
        free(widths);
    } else if (block->kind == BLOCK_CODE) {
        for (Slice rest = slice_of(block->spans.items[0].text); !slice_empty(rest);) {
            const int width = grid_measure(&none, slice_take_until(&rest, '\n'));
            columns = MAX(columns, width);
        }
    }
    return columns > 0 ? columns + block->indent * INDENT : 0;
}

int slide_text_columns(SlideText text)
{
    int widest = 0;
    for (size_t i = 0; i < text.slide->blocks.count; i++) {
        const int columns = slide_block_columns(&text.slide->blocks.items[i], text.ascii);
        widest = MAX(widest, columns);
    }
    return widest;
}

int slide_title_rows(SlideText text, int width)
{
    Grid none = {.ascii = text.ascii};
    Flow flow = flow_in(&none, (Rect){0, 0, MAX(width, 1), ENDLESS});
    flow_paragraph(&flow, LOOK_PLAIN, "%s", text.slide->title);
    return flow.y;
}

/* Returns the rows of the whole text. */
static int put_text(SlideText text, int top, Grid *grid, int width)
{
    Flow flow = flow_in(grid, (Rect){0, -top, MAX(width, 1), ENDLESS});
    int pauses = 0;
    for (size_t i = 0; i < text.slide->blocks.count && pauses <= text.pauses; i++) {
        const SlideBlock *block = &text.slide->blocks.items[i];
        if (block->kind == BLOCK_PAUSE) {
            pauses++;
            continue;
        }
        flow.y += flow.y > 0 && !block->follows_item;
        slide_block_put(&flow, block);
    }
    return flow.y;
}

int slide_text_rows(SlideText text, int width)
{
    Grid none = {.ascii = text.ascii};
    return put_text(text, 0, &none, width);
}

void slide_text_show(SlideText text, int top, Grid *grid, Rect rect)
{
    if (rect.width < 1 || rect.height < 1)
        return;
    Grid page = grid_new(rect.width, rect.height, grid->ascii);
    put_text(text, top, &page, rect.width);
    grid_copy(grid, rect.x, rect.y, &page, grid_rect(&page));
    grid_free(&page);
}
