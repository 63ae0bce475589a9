/* A viewer with no terminal: keys go in, and the screen comes out as text. */
#ifndef FROND_TESTS_SUPPORT_VIEWING_H
#define FROND_TESTS_SUPPORT_VIEWING_H

#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"
#include "ui/dispatch.h"

typedef struct {
    Library library;
    Viewer viewer;
    Buffer screen;
} Viewing;

/* What the command line and the terminal would give. */
typedef struct {
    const char *const *names; /* the running order; none for the menu */
    size_t count;
    Overrides overrides;
    Display display;
    int width, height;
    bool presents, runs;
} Launch;

static inline Viewing *viewing_launch(Launch launch)
{
    Viewing *viewing = mem_alloc(1, sizeof *viewing);
    Items order = {0};
    library_scan(&viewing->library);
    for (size_t i = 0; i < launch.count; i++) {
        Item item;
        Error error;
        if (!library_resolve(&viewing->library, launch.names[i], &item, &error)) {
            printf("Bail out! %s\n", error.message);
            exit(1);
        }
        static const char *const NO_ARGUMENTS[] = {NULL};
        item.arguments = launch.runs && item_is_python(&item) ? NO_ARGUMENTS : NULL;
        ARRAY_PUSH(order, item);
    }
    viewing->viewer = (Viewer){
        .display = launch.display, .window = {launch.width, launch.height}, .pacer.now = 1};
    viewer_start(&viewing->viewer,
                 (Catalog){&viewing->library, order, .overrides = launch.overrides,
                           .presents = launch.presents},
                 MODE_MENU);
    return viewing;
}

/* `name` is NULL for the menu. */
static inline Viewing *viewing_new(const char *name, int width, int height, Overrides overrides)
{
    return viewing_launch((Launch){&name, name != NULL, overrides, DISPLAY_DEFAULT, width, height});
}

static inline void viewing_free(Viewing *viewing)
{
    viewer_finish(&viewing->viewer);
    library_close(&viewing->library);
    buffer_free(&viewing->screen);
    free(viewing);
}

static inline void viewing_send(Viewing *viewing, Event event)
{
    viewer_update(&viewing->viewer, &event);
}

static inline void viewing_resize(Viewing *viewing, int width, int height)
{
    viewer_resize(&viewing->viewer, width, height);
}

static inline void viewing_wait(Viewing *viewing, double seconds)
{
    viewing->viewer.pacer.now += seconds;
    viewer_tick(&viewing->viewer);
}

static inline bool viewing_has_quit(const Viewing *viewing)
{
    return viewing->viewer.quit;
}

/* The caller frees its grid. */
static inline Screen viewing_render(Viewing *viewing)
{
    viewer_settle(&viewing->viewer, false);
    return viewer_render(&viewing->viewer);
}

static inline void press(Viewing *viewing, Keystroke key)
{
    viewing_send(viewing, (Event){.type = EVENT_KEY, .key = key});
}

static inline void type_keys(Viewing *viewing, const char *keys)
{
    for (Slice rest = slice_of(keys); !slice_empty(rest);)
        press(viewing, text_take_code(&rest));
}

/* It lasts until the next call. */
static inline const char *screen_text(Viewing *viewing)
{
    Screen screen = viewing_render(viewing);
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
