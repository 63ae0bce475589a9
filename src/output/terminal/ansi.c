#include "output/terminal/sequences.h"

#include "base/text.h"

typedef struct {
    int color;
    uint8_t marks;
    int background;
} Attributes;

static void add_attributes(Buffer *out, Attributes wanted, uint8_t marks_before, ColorDepth colors)
{
    const bool resets = marks_before != wanted.marks || wanted.color < 0;
    buffer_add(out, resets ? "\033[0" : "\033[");
    if (resets)
        buffer_printf(out, "%s%s%s%s", wanted.marks & MARK_BOLD ? ";1" : "",
                      wanted.marks & MARK_UNDERLINE ? ";4" : "",
                      wanted.marks & MARK_REVERSE ? ";7" : "", wanted.color >= 0 ? ";" : "");
    if (wanted.color >= 0 && colors == COLORS_TRUE)
        buffer_printf(out, "38;2;%d;%d;%d", wanted.color >> 16, wanted.color >> 8 & 255,
                      wanted.color & 255);
    else if (wanted.color >= 0)
        buffer_printf(out, colors == COLORS_256 ? "38;5;%d" : "3%d", wanted.color);
    buffer_add_char(out, 'm');
}

static void add_background(Buffer *out, int color, ColorDepth colors)
{
    if (color < 0)
        buffer_add(out, "\033[49m");
    else if (colors == COLORS_TRUE)
        buffer_printf(out, "\033[48;2;%d;%d;%dm", color >> 16, color >> 8 & 255, color & 255);
    else
        buffer_printf(out, colors == COLORS_256 ? "\033[48;5;%dm" : "\033[4%dm", color);
}

static void add_row(Buffer *out, const Cell *cells, int count, ColorDepth colors)
{
    Attributes now = {-1, 0, -1};
    while (count > 0 && !cells[count - 1].codes[0])
        count--;
    for (const Cell *cell = cells; cell < cells + count; cell++) {
        const Attributes wanted = {cell->codes[0] ? color_number(cell->look.color, colors)
                                                  : now.color,
                                   cell->look.marks, color_number(cell->look.background, colors)};
        const bool changes = wanted.color != now.color || wanted.marks != now.marks;
        if (colors != COLORS_NONE) {
            if (changes)
                add_attributes(out, wanted, now.marks, colors);
            /* A change of attributes may have reset the background. */
            if (wanted.background != now.background || (changes && wanted.background >= 0))
                add_background(out, wanted.background, colors);
            now = wanted;
        }
        if (!cell->codes[0])
            buffer_add_char(out, ' ');
        for (size_t i = 0; i < CELL_CODES && cell->codes[i] > 0; i++)
            text_add_code(out, cell->codes[i]);
    }
    buffer_add(out, now.color >= 0 || now.marks ? "\033[0m\n" : "\n");
}

void print_grid(FILE *stream, const Grid *grid, Rect rect, ColorDepth colors)
{
    Buffer line = {0};
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        buffer_truncate(&line, 0);
        add_row(&line, grid_cell(grid, rect.x, y), rect.width, colors);
        fwrite(line.bytes, 1, line.length, stream);
    }
    buffer_free(&line);
}
