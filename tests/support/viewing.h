/* A viewer with no terminal: keys go in, and the screen comes out as text. */
#ifndef FROND_TESTS_SUPPORT_VIEWING_H
#define FROND_TESTS_SUPPORT_VIEWING_H

#include <stdlib.h>

#include "base/text.h"
#include "ui/viewer.h"

typedef struct {
    Library library;
    Viewer viewer;
    Buffer screen;
} Viewing;

/* `name` is NULL for the menu. */
static inline Viewing *viewing_new(const char *name, int width, int height, Overrides overrides)
{
    Viewing *viewing = mem_alloc(1, sizeof *viewing);
    Items order = {0};
    Item item;
    Error error;
    library_scan(&viewing->library);
    if (name && library_resolve(&viewing->library, name, &item, &error))
        ARRAY_PUSH(order, item);
    viewing->viewer =
        (Viewer){.display = DISPLAY_DEFAULT, .width = width, .height = height, .now = 1};
    viewer_start(&viewing->viewer, &viewing->library, order, overrides);
    return viewing;
}

static inline void viewing_free(Viewing *viewing)
{
    viewer_finish(&viewing->viewer);
    library_close(&viewing->library);
    buffer_free(&viewing->screen);
    free(viewing);
}

static inline void press(Viewing *viewing, Keystroke key)
{
    viewer_update(&viewing->viewer, &(Event){.type = EVENT_KEY, .key = key});
}

static inline void type_keys(Viewing *viewing, const char *keys)
{
    for (Slice rest = slice_of(keys); !slice_empty(rest);)
        press(viewing, text_take_code(&rest));
}

/* It lasts until the next call. */
static inline const char *screen_text(Viewing *viewing)
{
    Screen screen;
    viewer_render(&viewing->viewer, false, &screen);
    buffer_truncate(&viewing->screen, 0);
    for (int y = 0; y < screen.grid.height; y++) {
        for (int x = 0; x < screen.grid.width; x++) {
            const int32_t code = grid_cell(&screen.grid, x, y)->codes[0];
            if (code != CELL_COVERED)
                text_add_code(&viewing->screen, code ? code : ' ');
        }
        buffer_add_char(&viewing->screen, '\n');
    }
    grid_free(&screen.grid);
    return buffer_text(&viewing->screen);
}

#endif
