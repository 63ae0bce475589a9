#include "picture/gallery.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/text.h"
#include "library/read.h"

enum { TEXT_TILE_WIDTH = 26, TEXT_TILE_HEIGHT = 13, CAPTION_LINES = 2, CAPTION_WIDTH = 34 };

static const char CROSS[] = "axiom: +[F]++[F]++[F]++F\nangle: 45\ncolor-by: none\nzoom: 0.3\n";

/* The most columns that leave each place nearly square, less any that would save no row. */
static int columns_for(size_t places, double width, double height)
{
    int columns = (int)places;
    while (columns > 1 && width / columns < 0.8 * height / ceil((double)places / columns))
        columns--;
    const int rows = ((int)places + columns - 1) / columns;
    return ((int)places + rows - 1) / rows;
}

int gallery_rows(size_t places, int columns)
{
    const int across = MAX(columns / TEXT_TILE_WIDTH, 1);
    return MIN(((int)places + across - 1) / across * TEXT_TILE_HEIGHT, MAX_CELLS);
}

/* `aspect` is the height of the whole's unit over its width. */
static Rect place_of(const Gallery *gallery, size_t index, Rect whole, int aspect)
{
    const int columns = columns_for(gallery->places, whole.width, whole.height * aspect);
    const int width = whole.width / columns;
    const int height = whole.height / (((int)gallery->places + columns - 1) / columns);
    return (Rect){(int)index % columns * width, (int)index / columns * height, width, height};
}

static bool open_item(const Gallery *gallery, GalleryItem *item, Job *job)
{
    Picture *picture = &item->sheet.picture;
    Rect rect = place_of(gallery, 0, gallery->cells, 2);
    Extent extent;
    rect.height = MAX(rect.height - CAPTION_LINES, 1);
    rect.width = MAX(rect.width, 1);
    if (!sheet_open(&item->sheet, item->spec, gallery->display, rect, job))
        return false;
    const int generation = picture_generation(picture);
    picture->view.generation = (Range){generation, generation, false};
    picture->view.sweep.count = 0;
    picture->tab = tab_at(picture->figure, 0);
    picture->strict = false;
    return figure_extent(picture->figure, generation, &extent, job);
}

bool gallery_add(Gallery *gallery, Spec *spec, const char *name, const char *remark, Job *job)
{
    GalleryItem item = {spec};
    const bool drawn = spec && open_item(gallery, &item, job);
    if (!drawn) {
        Job own = {0};
        sheet_close(&item.sheet);
        spec_free(spec);
        item = (GalleryItem){spec_read(&(SpecInput){"cross", slice_of(CROSS)}, &own.error)};
        open_item(gallery, &item, &own);
    }
    text_add_safe(&item.name, slice_of(name));
    if (spec && !drawn)
        buffer_add(&item.remark, "error: cannot be drawn");
    else if (*remark)
        text_add_safe(&item.remark, slice_of(remark));
    else
        buffer_printf(&item.remark, "n = %d", picture_generation(&item.sheet.picture));
    ARRAY_PUSH(gallery->items, item);
    return drawn || !spec;
}

void gallery_free(Gallery *gallery)
{
    for (size_t i = 0; i < gallery->items.count; i++) {
        GalleryItem *item = &gallery->items.items[i];
        sheet_close(&item->sheet);
        spec_free(item->spec);
        buffer_free(&item->name);
        buffer_free(&item->remark);
    }
    free(gallery->items.items);
}

/* A name that is too long keeps its end, where the names of a class's files differ. */
static void word_caption(const GalleryItem *item, int line, int width, char text[CAPTION_BYTES])
{
    Slice rest = buffer_slice(line == 0 ? &item->name : &item->remark);
    bool is_cut = false;
    if (line > 0)
        rest = text_prefix(rest, width);
    while (!slice_empty(rest) &&
           (text_width(rest) + 2 * is_cut > width || slice_length(rest) + 3 > CAPTION_BYTES)) {
        text_take_grapheme(&rest);
        is_cut = true;
    }
    snprintf(text, CAPTION_BYTES, "%s%.*s", is_cut ? ".." : "", (int)slice_length(rest),
             rest.start);
}

bool gallery_show(const Gallery *gallery, Grid *grid, Job *job)
{
    for (size_t i = 0; i < gallery->items.count; i++) {
        const GalleryItem *item = &gallery->items.items[i];
        const Rect place = place_of(gallery, i, grid_rect(grid), 2);
        const Rect rect = {place.x, place.y, place.width - 2, place.height - CAPTION_LINES - 1};
        if (rect.width < 1 || rect.height < 1)
            return error_at(&job->error, NOWHERE, "%zu figures need a larger --size",
                            gallery->places);
        job_renew(job);
        if (!picture_show(&item->sheet.picture, gallery->display, grid, rect, job))
            return false;
        for (int line = 0; line < CAPTION_LINES; line++) {
            char text[CAPTION_BYTES];
            word_caption(item, line, rect.width, text);
            tile_show_caption(grid, (Rect){rect.x, rect.y + rect.height + line, rect.width, 1},
                              text);
        }
    }
    return true;
}

/* The remark is the caption of a second tile, which has no picture. */
static bool lay_out_item(const GalleryItem *item, Rect place, Image *image, Job *job)
{
    static const Tab BLANK = {0};
    const int line = MIN(MIN(place.width / 14, place.height / 8), image->options.height / 30);
    const Rect rect = {place.x + line / 2, place.y + line / 2, place.width - line,
                       place.height - (CAPTION_LINES + 1) * line};
    Tile tile = {item->sheet.picture, rect, {rect.x, rect.y + rect.height, rect.width, line}};
    if (line < 1)
        return error_at(&job->error, NOWHERE, "so many figures need more --pixels");
    for (int i = 0; i < CAPTION_LINES; i++) {
        word_caption(item, i, CAPTION_WIDTH, tile.text);
        ARRAY_PUSH(image->tiles, tile);
        tile.picture.tab = &BLANK;
        tile.caption.y += line;
    }
    return true;
}

bool gallery_lay_out(const Gallery *gallery, Image *image, ImageOptions options, Job *job)
{
    const Rect whole = {0, 0, options.width, options.height};
    *image = (Image){options};
    for (size_t i = 0; i < gallery->items.count; i++)
        if (!lay_out_item(&gallery->items.items[i], place_of(gallery, i, whole, 1), image, job))
            return false;
    return image_frame_tiles(image, job);
}
