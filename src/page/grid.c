#include "page/grid.h"

#include <stdlib.h>

#include "base/text.h"

Grid grid_new(int width, int height, bool ascii)
{
    width = MAX(width, 0);
    height = MAX(height, 0);
    return (Grid){width, height, ascii, mem_alloc((size_t)width * (size_t)height, sizeof(Cell))};
}

void grid_free(Grid *grid)
{
    free(grid->cells);
    *grid = (Grid){0};
}

static bool holds(const Grid *grid, int x, int y)
{
    return x >= 0 && y >= 0 && x < grid->width && y < grid->height;
}

void grid_set(Grid *grid, int x, int y, int32_t code, Look look)
{
    if (!holds(grid, x, y))
        return;
    /* Half of a wide character cannot stay. */
    Cell *cell = grid_cell(grid, x, y);
    if (x > 0 && cell->codes[0] == CELL_COVERED)
        cell[-1] = (Cell){0};
    if (x + 1 < grid->width && cell[1].codes[0] == CELL_COVERED)
        cell[1] = (Cell){0};
    *cell = (Cell){{code == ' ' && !look.marks ? 0 : code}, look};
}

void grid_set_ellipsis(Grid *grid, int x, int y, Look look)
{
    grid_set(grid, x, y, grid->ascii ? '~' : 0x2026, look);
}

void grid_clear(Grid *grid, Rect rect)
{
    for (int y = rect.y; y < rect.y + rect.height; y++)
        for (int x = rect.x; x < rect.x + rect.width; x++)
            grid_set(grid, x, y, 0, LOOK_PLAIN);
}

void grid_copy(Grid *grid, int x, int y, const Grid *from, Rect rect)
{
    for (int row = 0; row < rect.height; row++)
        for (int column = 0; column < rect.width; column++)
            if (holds(grid, x + column, y + row) && holds(from, rect.x + column, rect.y + row))
                *grid_cell(grid, x + column, y + row) =
                    *grid_cell(from, rect.x + column, rect.y + row);
}

static void add_showable(const Grid *grid, Buffer *out, Slice text)
{
    (grid->ascii ? text_add_ascii : text_add_safe)(out, text);
}

static void add_accent(Grid *grid, int x, int y, int32_t code)
{
    if (!holds(grid, x, y))
        return;
    Cell *cell = grid_cell(grid, x, y);
    for (size_t i = 1; i < CELL_CODES && cell->codes[0] > ' '; i++) {
        if (!cell->codes[i]) {
            cell->codes[i] = code;
            return;
        }
    }
}

static int put_codes(Grid *grid, int x, int y, Slice text, Look look)
{
    int width = 0;
    for (int last = -1; !slice_empty(text);) {
        const char *start = text.start;
        const int32_t code = text_take_code(&text);
        const int columns = text_width((Slice){start, text.start});
        if (columns == 0) {
            add_accent(grid, last, y, code);
            continue;
        }
        last = x + width;
        grid_set(grid, last, y, last + columns <= grid->width ? code : ' ', look);
        if (columns > 1)
            grid_set(grid, last + 1, y, CELL_COVERED, look);
        width += columns;
    }
    return width;
}

int grid_text(Grid *grid, int x, int y, int room, Slice text, Look look)
{
    if (room <= 0)
        return 0;
    Buffer shown = {0};
    add_showable(grid, &shown, text);
    const Slice whole = buffer_slice(&shown);
    const bool fits = text_prefix(whole, room).end == whole.end;
    const int width = put_codes(grid, x, y, fits ? whole : text_prefix(whole, room - 1), look);
    if (!fits)
        grid_set_ellipsis(grid, x + width, y, look);
    buffer_free(&shown);
    return fits ? width : width + 1;
}

int grid_measure(const Grid *grid, Slice text)
{
    Buffer shown = {0};
    add_showable(grid, &shown, text);
    const int width = text_width(buffer_slice(&shown));
    buffer_free(&shown);
    return width;
}

Rect grid_used(const Grid *grid, Rect rect)
{
    int left = rect.x + rect.width;
    int top = rect.y + rect.height;
    int right = rect.x;
    int bottom = rect.y;
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            if (holds(grid, x, y) && grid_cell(grid, x, y)->codes[0]) {
                left = MIN(left, x);
                top = MIN(top, y);
                right = MAX(right, x + 1);
                bottom = y + 1;
            }
        }
    }
    return right > left ? (Rect){left, top, right - left, bottom - top}
                        : (Rect){rect.x, rect.y, 0, 0};
}
