#include "output/terminal/sequences.h"
#include "ui/screens/screens.h"

enum { MOST_PIXELS = 4096 * 2304 };

static uint64_t hash_cells(const Grid *grid, Rect rect)
{
    uint64_t hash = mix_bits((uint64_t)rect.width);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        for (int x = rect.x; x < rect.x + rect.width; x++) {
            const Cell *cell = grid_cell(grid, x, y);
            hash =
                mix_bits(hash + ((uint64_t)cell->look.color << 32 | (uint32_t)cell->codes[0]) + 1);
        }
    }
    return hash;
}

/* A puzzle's legend stays text, and a sixel on the last row would scroll the screen. */
static Rect cells_of(const Viewer *viewer)
{
    Rect rect = layout_of(viewer).picture;
    rect.height =
        MIN(rect.height - puzzle_screen_has_target(viewer), viewer->window.height - 1 - rect.y);
    return rect;
}

/* A sixel covers the last only if all of it is painted. An unknown background is painted black. */
static ImageOptions options_for(Display display, Rect cells)
{
    const Graphics graphics = display.graphics;
    const bool is_sixel = graphics.protocol == PIXELS_SIXEL;
    const int height = cells.height * graphics.cell_height;
    return (ImageOptions){.width = cells.width * graphics.cell_width,
                          .height = is_sixel ? height - height % SIXEL_HEIGHT : height,
                          .background = display.background & 0xFFFFFF,
                          .transparent = !is_sixel && display.background != COLOR_DEFAULT,
                          .frame = display_frame(display, cells.width, cells.height)};
}

static bool draw_bitmap(Bitmap *bitmap, const Viewer *viewer, Picture picture,
                        const Variants *variants, Job *job)
{
    const Display display = viewer->display;
    const Rect cells = cells_of(viewer);
    const ImageOptions options = options_for(display, cells);
    if (options.height < 1 ||
        (double)options.width * options.height > MIN(MOST_PIXELS, (double)limits()->memory / 64))
        return false;
    if (puzzle_screen_has_target(viewer)) { /* without colour, only dots can tell the marks apart */
        const Overlay overlay = puzzle_screen_overlay(viewer, &picture);
        return display.color && overlay_bitmap(&overlay, options.frame, options, bitmap, job);
    }
    if (!display.color)
        VIEW_SET(&picture.view, SETTING_COLOR_BY, color_by, COLOR_BY_NONE);
    return bitmap_suits(&picture) &&
           bitmap_of_sheet(bitmap, &(Sheet){picture, *variants}, options, job);
}

/* Pixels that fail are no reason to go without the glyphs, so they have a Job of their own. */
bool pane_pixels_draw(PanePixels *pixels, Viewer *viewer, const Picture *picture,
                      const Variants *variants, Grid *grid)
{
    const Rect cells = cells_of(viewer);
    if (!display_has_pixels(viewer->display) || cells.width < 1 || cells.height < 1)
        return true;
    const uint64_t glyphs = hash_cells(grid, cells);
    if (!viewer->pacer.skip_pixels) {
        Job job = {.watch = viewer->job.watch, .context = viewer->job.context};
        Bitmap bitmap = {0};
        if (!draw_bitmap(&bitmap, viewer, *picture, variants, &job) && job.cancelled) {
            viewer->job = job;
            return false;
        }
        bitmap_free(&pixels->bitmap);
        *pixels = (PanePixels){bitmap, cells, glyphs};
    }
    pixels->shown = pixels->bitmap.pixels && pixels->glyphs == glyphs &&
                    pixels->cells.x == cells.x && pixels->cells.y == cells.y;
    if (pixels->shown)
        grid_clear(grid, cells);
    return true;
}
