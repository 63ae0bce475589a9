#include "picture/sheet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "language/settings/settings.h"
#include "library/knobs.h"
#include "library/read.h"
#include "library/secret.h"

enum { GUTTER = 2, STACK_CAPTION = 7, ROOMY_TILE = 10 };

#define SIDE_BY_SIDE 0.8 /* tiles may be this much smaller for the sake of fewer rows */

bool sheet_open(Sheet *sheet, const Spec *spec, Display display, Rect rect, Job *job)
{
    Figure *figure = figure_open(spec, job);
    *sheet = (Sheet){0};
    if (!figure)
        return false;
    sheet->picture = picture_of(figure);
    sheet->picture.strict = true;
    Sweep *sweep = &sheet->picture.view.sweep;
    if (secret_is_told_by_sweep(spec))
        sweep->count = 0;
    if (sweep->count > 1) {
        rect.width /= 2;
        rect.height /= 2;
    }
    return picture_find_generation(&sheet->picture, display, rect, job) &&
           variants_open(&sheet->variants, spec, *sweep, job);
}

void sheet_close(Sheet *sheet)
{
    variants_close(&sheet->variants);
    figure_close(sheet->picture.figure);
}

bool variants_open(Variants *variants, const Spec *spec, Sweep sweep, Job *job)
{
    *variants = (Variants){0};
    for (size_t i = 0; i < sweep.count; i++) {
        const Override change = {sweep.key, sweep.values[i]};
        variants->count++;
        variants->specs[i] = *sweep.knob
                                 ? spec_vary_knob(spec, sweep.knob, sweep.values[i], &job->error)
                                 : spec_vary(spec, (Overrides){&change, 1}, &job->error);
        variants->figures[i] = variants->specs[i] ? figure_open(variants->specs[i], job) : NULL;
        if (!variants->figures[i]) {
            variants_close(variants);
            return false;
        }
    }
    return true;
}

void variants_close(Variants *variants)
{
    for (size_t i = 0; i < variants->count; i++) {
        figure_close(variants->figures[i]);
        spec_free(variants->specs[i]);
    }
    *variants = (Variants){0};
}

static Tile tile_of(const Picture *whole, int generation)
{
    Tile tile = {.picture = *whole};
    tile.picture.view.generation = (Range){generation, generation, false};
    tile.picture.view.sweep.count = 0;
    tile.picture.tab = tab_at(whole->figure, 0);
    tile.picture.step = NULL;
    tile.picture.deepens = picture_surveys_tiles(whole);
    tile.picture.steady |= picture_sweeps_camera(whole); /* so that the sides compare */
    snprintf(tile.text, sizeof tile.text, "n = %d", generation);
    return tile;
}

/* The swept setting is the variant's, whatever was chosen for the whole. */
void picture_vary(Picture *picture, SettingId key, Figure *variant)
{
    picture->figure = variant;
    picture->tab = tab_at(variant, 0);
    if (is_view_setting(key))
        view_copy(&picture->view, &figure_spec(variant)->view, key);
    if (is_camera_setting(key))
        picture->has_camera = false;
}

static void vary_tile(Tile *tile, const Sweep *sweep, const Variants *variants, size_t variant)
{
    Picture *picture = &tile->picture;
    picture->grounded = !figure_traits(picture->figure)->is_dots_only;
    picture_vary(picture, sweep->key, variants->figures[variant]);
    const size_t start = picture->deepens ? 0 : strlen(tile->text); /* its own survey gives n */
    snprintf(tile->text + start, sizeof tile->text - start, "%s%s %s", start > 0 ? ", " : "",
             sweep_name(sweep), sweep->values[variant]);
}

/* Returns how many tiles one variant has, or 0 if there would be too many. */
static int list_tiles(const Picture *picture, const Variants *variants, Tiles *tiles)
{
    const int last = picture_generation(picture);
    int count = 0;
    for (size_t variant = 0; variant < MAX(variants->count, 1); variant++) {
        count = 0;
        for (int generation = picture->view.generation.first, before = -1; before < last; count++) {
            if (tiles->count == MAX_TILES)
                return 0;
            Tile tile = tile_of(picture, generation);
            if (variants->count > 0)
                vary_tile(&tile, &picture->view.sweep, variants, variant);
            tile.picture.locked = tile.picture.view.lock ? last : UNLOCKED;
            ARRAY_PUSH(*tiles, tile);
            before = generation;
            generation = MIN(figure_generation_after(picture->figure, generation, 1), last);
        }
    }
    return count;
}

/* The number of columns that lets a figure of this shape be largest. */
static int best_columns(int count, Rect rect, Box box)
{
    int best = 1;
    int fewest_rows = count + 1;
    double largest = 0;
    for (int columns = 1; columns <= count; columns++) {
        const int rows = (count + columns - 1) / columns;
        const double width = (double)(rect.width + GUTTER) / columns - GUTTER;
        const double height = 2 * ((double)rect.height / rows - 1);
        const double scale = MIN(width / (box.right - box.left), height / (box.top - box.bottom));
        best = scale > largest * SIDE_BY_SIDE && rows < fewest_rows ? columns : best;
        largest = MAX(largest, scale);
        fewest_rows = rows;
    }
    return best;
}

static void place_in_grid(Tiles *tiles, int columns, Rect rect, Box box)
{
    const int rows = MAX(((int)tiles->count + columns - 1) / columns, 1);
    const int width = MAX((rect.width + GUTTER) / columns - GUTTER, 0);
    const double needed = width * (box.top - box.bottom) / (box.right - box.left) / 2;
    const int height = MIN(rect.height / rows, (int)MIN(needed, MAX_CELLS) + 3);
    const int top = rect.y + (rect.height - height * rows) / 2;
    for (size_t i = 0; i < tiles->count; i++) {
        const int x = rect.x + (int)i % columns * (width + GUTTER);
        const int y = top + (int)i / columns * height;
        const int gap = height >= (rows > 1 ? ROOMY_TILE / 2 : ROOMY_TILE);
        tiles->items[i].rect = (Rect){x, y + gap, width, MAX(height - 1 - gap, 0)};
        tiles->items[i].caption = (Rect){x, y + height - 1, width, height > 0};
    }
}

static void place_in_stack(Tiles *tiles, Rect rect)
{
    const int pitch = CLAMP(rect.height / (int)tiles->count, 1, 3);
    const int top = rect.y + MAX(rect.height - pitch * ((int)tiles->count - 1), 0) / 2;
    for (size_t i = 0; i < tiles->count; i++) {
        const int y = top + (int)i * pitch;
        const int shown = y < rect.y + rect.height;
        tiles->items[i].caption = (Rect){rect.x, y, MIN(STACK_CAPTION - 1, rect.width), shown};
        tiles->items[i].rect = (Rect){rect.x + STACK_CAPTION, y, rect.width - STACK_CAPTION, shown};
    }
}

bool tiles_lay_out(const Picture *picture, const Variants *variants, Rect rect, Tiles *tiles,
                   Job *job)
{
    Picture pinned = *picture;
    if (!picture_pin_survey(&pinned, job))
        return false;
    const int count = list_tiles(&pinned, variants, tiles);
    Extent extent;
    if (count == 0)
        return error_at(&job->error, NOWHERE, "a sheet may have at most %d pictures", MAX_TILES);
    const Sight sight = {picture_viewpoint(picture), tiles->items[0].picture.steady};
    if (!figure_extent_from(picture->figure, picture_generation(picture), sight, &extent, job))
        return false;
    Box box = extent.box;
    const bool is_line = box_size(box) > 0 && box.top - box.bottom <= box_size(box) * 1e-9;
    if (!(box.right > box.left && box.top > box.bottom))
        box = (Box){0, 0, 1, 1};
    if (is_line && variants->count == 0)
        place_in_stack(tiles, rect);
    else if (variants->count > 0 && count > 1)
        place_in_grid(tiles, count, rect, (Box){0, 0, 1, 1e9});
    else
        place_in_grid(tiles, best_columns((int)tiles->count, rect, box), rect, box);
    return true;
}

void tile_show_caption(Grid *grid, Rect line, const char *text)
{
    const int spare = MAX(line.width - grid_measure(grid, slice_of(text)), 0);
    grid_text(grid, line.x + spare / 2, line.y, line.width - spare / 2, slice_of(text), LOOK_DIM);
}

bool tiles_show(const Picture *picture, const Variants *variants, Display display, Grid *grid,
                Rect rect, Job *job)
{
    if (!view_is_tiled(&picture->view) || picture->tab->write)
        return picture_show(picture, display, grid, rect, job);
    Tiles tiles = {0};
    bool ok = tiles_lay_out(picture, variants, rect, &tiles, job);
    for (size_t i = 0; ok && i < tiles.count; i++) {
        const Tile *tile = &tiles.items[i];
        ok = picture_show(&tile->picture, display, grid, tile->rect, job);
        if (tile->caption.height > 0)
            tile_show_caption(grid, tile->caption, tile->text);
    }
    free(tiles.items);
    return ok;
}
