#include <string.h>
#include <utf8proc.h>

#include "ui/screens/screens.h"

enum { BRAILLE_BLANK = 0x2800, BRAILLE_DOTS = 0xFF };

static const int32_t BRAILLE_BITS[CELL_HEIGHT][CELL_WIDTH] = {
    {0x01, 0x08}, {0x02, 0x10}, {0x04, 0x20}, {0x40, 0x80}};

/* A place p in the new picture was at `origin + scale * p`. Both count cells from its top left. */
typedef struct {
    Point origin;
    double scale;
} Shift;

void last_frame_free(LastFrame *last)
{
    grid_free(&last->grid);
    buffer_free(&last->title);
}

void last_frame_keep(LastFrame *last, const Viewer *viewer, const Grid *grid,
                     const Transform *transform)
{
    const Picture *picture = &viewer->pane.picture;
    const bool moves = !picture->tab->write && !view_is_tiled(&picture->view);
    last_frame_free(last);
    *last = (LastFrame){.grid = viewer_grid(viewer),
                        .rect = layout_of(viewer).picture,
                        .tab = picture->tab,
                        .generation = picture_generation(picture),
                        .camera = picture->camera,
                        .side = moves ? transform->side : wide(0)};
    grid_copy(&last->grid, 0, 0, grid, grid_rect(grid));
    buffer_add(&last->title, document_title(&viewer->pane.document));
}

static Shift shift_to(const LastFrame *last, Camera camera, Display display)
{
    const WidePoint moved = real_point_sub(&camera.offset, &last->camera.offset);
    const Point pan = {wide_double(wide_mul(moved.x, last->side)),
                       wide_double(wide_mul(moved.y, last->side))};
    const double scale = wide_ratio(last->camera.zoom, camera.zoom);
    return (Shift){{last->rect.width * (1 - scale) / 2 + pan.x / CELL_WIDTH,
                    last->rect.height * (1 - scale) / 2 - pan.y / (CELL_WIDTH * display.aspect)},
                   scale};
}

/* What was at a place of the new picture. `bit` gets that of the dot within the cell. */
static Cell cell_at(const LastFrame *last, Shift shift, Point place, int32_t *bit)
{
    const Point at = point_add(shift.origin, point_scale(place, shift.scale));
    *bit = 0;
    if (!(at.x >= 0 && at.y >= 0 && at.x < last->rect.width && at.y < last->rect.height))
        return (Cell){0};
    *bit = BRAILLE_BITS[(int)(at.y * CELL_HEIGHT) % CELL_HEIGHT]
                       [(int)(at.x * CELL_WIDTH) % CELL_WIDTH];
    return *grid_cell(&last->grid, last->rect.x + (int)at.x, last->rect.y + (int)at.y);
}

static bool is_braille(Cell cell)
{
    return (cell.codes[0] & ~BRAILLE_DOTS) == BRAILLE_BLANK;
}

/* Braille moves dot by dot, and other glyphs whole. Half of a wide letter cannot be shown. */
static Cell moved_cell(const LastFrame *last, Shift shift, int x, int y)
{
    int32_t bit;
    Cell moved = {{BRAILLE_BLANK}};
    for (int row = 0; row < CELL_HEIGHT; row++) {
        for (int column = 0; column < CELL_WIDTH; column++) {
            const Point dot = {x + (column + 0.5) / CELL_WIDTH, y + (row + 0.5) / CELL_HEIGHT};
            const Cell cell = cell_at(last, shift, dot, &bit);
            if (is_braille(cell) && (cell.codes[0] & bit))
                moved = (Cell){{moved.codes[0] | BRAILLE_BITS[row][column]}, cell.look};
        }
    }
    if (moved.codes[0] != BRAILLE_BLANK)
        return moved;
    const Cell whole = cell_at(last, shift, (Point){x + 0.5, y + 0.5}, &bit);
    const bool is_narrow = whole.codes[0] > 0 && utf8proc_charwidth(whole.codes[0]) == 1;
    return is_narrow && !is_braille(whole) ? whole : (Cell){0};
}

static bool is_of_same_thing(const LastFrame *last, const Viewer *viewer)
{
    const Rect rect = layout_of(viewer).picture;
    return viewer_has_figure(viewer) && last->tab == viewer->pane.picture.tab &&
           last->grid.width == viewer->window.width && last->grid.height == viewer->window.height &&
           memcmp(&rect, &last->rect, sizeof rect) == 0 &&
           strcmp(buffer_text(&last->title), document_title(&viewer->pane.document)) == 0;
}

void last_frame_show(const LastFrame *last, const Viewer *viewer, Grid *grid)
{
    const Picture *picture = &viewer->pane.picture;
    const Rect rect = last->rect;
    if (!is_of_same_thing(last, viewer))
        return;
    /* The panel's numbers would be wrong under the title of another generation. */
    const Rect kept = last->generation == picture_generation(picture) ? grid_rect(grid) : rect;
    grid_copy(grid, kept.x, kept.y, &last->grid, kept);
    if (wide_is_zero(last->side) || !picture->has_camera)
        return;
    const Shift shift = shift_to(last, picture->camera, viewer->display);
    for (int y = 0; y < rect.height; y++)
        for (int x = 0; x < rect.width; x++)
            *grid_cell(grid, rect.x + x, rect.y + y) = moved_cell(last, shift, x, y);
}
