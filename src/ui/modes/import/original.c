#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "ui/modes/import/import.h"

void original_index(OriginalText *original)
{
    for (size_t i = 0; i < original->text.length; i++)
        if (original->text.bytes[i] == '\t')
            original->text.bytes[i] = ' ';
    original->pieces = pieces_find(buffer_slice(&original->text));
    original->emphases = mem_alloc(original->text.length + 1, 1);
}

void original_free(OriginalText *original)
{
    buffer_free(&original->text);
    free(original->pieces.items);
    free(original->emphases);
    free(original->rows.items);
    *original = (OriginalText){0};
}

void original_mark(OriginalText *original, Slice part, Emphasis emphasis)
{
    memset(original->emphases + (part.start - original->text.bytes), (int)emphasis,
           slice_length(part));
}

/* Takes as much of a line as fits, and at least one grapheme. It ends at a space if it can. */
static Slice take_row(Slice *line, const Grid *grid, int width)
{
    const char *start = line->start;
    const char *space = NULL;
    for (Slice ahead = *line; !slice_empty(ahead); *line = ahead) {
        const Slice grapheme = text_take_grapheme(&ahead);
        width -= grid_measure(grid, grapheme);
        if (width < 0 && grapheme.start > start) {
            line->start = space ? space : line->start;
            break;
        }
        if (*grapheme.start == ' ' && grapheme.start > start && grapheme.start[-1] != ' ')
            space = grapheme.end;
    }
    return (Slice){start, line->start};
}

static void wrap(OriginalText *original, const Grid *grid, int width)
{
    original->rows.count = 0;
    for (Slice rest = buffer_slice(&original->text); !slice_empty(rest);) {
        Slice line = slice_take_until(&rest, '\n');
        do {
            const Slice row = take_row(&line, grid, width);
            ARRAY_PUSH(original->rows, row);
        } while (!slice_empty(line));
    }
}

static void scroll_to(OriginalText *original, const char *focus)
{
    int row = 0;
    while (row + 1 < (int)original->rows.count && original->rows.items[row + 1].start <= focus)
        row++;
    if (row < original->top || row >= original->top + original->rect.height - 1)
        original->top = row - original->rect.height / 2;
}

void original_show(OriginalText *original, Grid *grid, Rect rect, const char *focus)
{
    const Look looks[] = {[SHOWN_PLAIN] = LOOK_DIM,
                          [SHOWN_OFFERED] = LOOK_STRONG,
                          [SHOWN_TAKEN] = {COLOR_ACCENT, MARK_BOLD | MARK_UNDERLINE},
                          [SHOWN_CHOSEN] = LOOK_CHOSEN};
    if (rect.width != original->rect.width)
        wrap(original, grid, rect.width);
    original->rect = rect;
    if (focus)
        scroll_to(original, focus);
    const int count = (int)original->rows.count;
    original->top = CLAMP(original->top, 0, count - rect.height);
    for (int y = 0; y < rect.height && original->top + y < count; y++) {
        Slice row = original->rows.items[original->top + y];
        for (int x = 0; !slice_empty(row);) {
            const Look look = looks[original->emphases[row.start - original->text.bytes]];
            x += grid_text(grid, rect.x + x, rect.y + y, rect.width - x, text_take_grapheme(&row),
                           look);
        }
    }
    memset(original->emphases, SHOWN_PLAIN, original->text.length);
}

const char *original_at(const OriginalText *original, const Grid *grid, int x, int y)
{
    const int index = original->top + y - original->rect.y;
    if (!rect_holds(original->rect, x, y) || index < 0 || index >= (int)original->rows.count)
        return NULL;
    x -= original->rect.x;
    for (Slice row = original->rows.items[index]; !slice_empty(row);) {
        const Slice grapheme = text_take_grapheme(&row);
        x -= grid_measure(grid, grapheme);
        if (x < 0)
            return grapheme.start;
    }
    return NULL;
}
