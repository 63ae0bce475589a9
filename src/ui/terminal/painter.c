#include "ui/terminal/painter.h"

#include <string.h>

#include "output/terminal/sequences.h"

#define SAVE_CURSOR "\0337"
#define RESTORE_CURSOR "\0338"

/* Two ids take turns, as sending to one takes its picture off the screen. */
enum { FIRST_ID = 0x46524E, SECOND_ID, CHANNELS = 3 };

Inset painter_inset(const Painter *painter)
{
    return (Inset){painter->bitmap.pixels ? &painter->bitmap : NULL, painter->cells,
                   painter->graphics};
}

bool painter_is_covered(const Painter *painter, const Inset *inset)
{
    return inset->bitmap && inset->graphics.protocol == painter->graphics.protocol &&
           memcmp(&inset->cells, &painter->cells, sizeof(Rect)) == 0 &&
           inset->bitmap->width == painter->bitmap.width &&
           inset->bitmap->height == painter->bitmap.height;
}

bool painter_shows(const Painter *painter, const Inset *inset)
{
    const Bitmap *shown = &painter->bitmap;
    return shown->pixels && painter_is_covered(painter, inset) &&
           memcmp(shown->pixels, inset->bitmap->pixels,
                  (size_t)shown->width * (size_t)shown->height * CHANNELS) == 0;
}

static Bitmap copy_part(const Bitmap *whole, Rect rect)
{
    Bitmap part = *whole;
    part.width = MIN(rect.width, whole->width - rect.x);
    part.height = MIN(rect.height, whole->height - rect.y);
    const size_t stride = (size_t)part.width * CHANNELS;
    part.pixels = mem_alloc((size_t)part.height, stride);
    for (int y = 0; y < part.height; y++) {
        const size_t first = (size_t)(rect.y + y) * (size_t)whole->width + (size_t)rect.x;
        memcpy(part.pixels + (size_t)y * stride, whole->pixels + first * CHANNELS, stride);
    }
    return part;
}

static void add_move(Buffer *out, int x, int y)
{
    buffer_printf(out, "\033[%d;%dH", y + 1, x + 1);
}

/* A picture past the terminal's limit goes in parts, each of whole cells and whole sixels. */
static void add_sixels(Buffer *out, const Inset *inset)
{
    const Graphics graphics = inset->graphics;
    const int columns = MAX(sixel_side(graphics.most_width) / graphics.cell_width, 1);
    const int rows =
        MAX(sixel_side(graphics.most_height) / graphics.cell_height / SIXEL_HEIGHT, 1) *
        SIXEL_HEIGHT;
    for (int y = 0; y * graphics.cell_height < inset->bitmap->height; y += rows) {
        for (int x = 0; x * graphics.cell_width < inset->bitmap->width; x += columns) {
            Bitmap part = copy_part(
                inset->bitmap, (Rect){x * graphics.cell_width, y * graphics.cell_height,
                                      columns * graphics.cell_width, rows * graphics.cell_height});
            add_move(out, inset->cells.x + x, inset->cells.y + y);
            sixel_add(out, &part, graphics.most_colors);
            bitmap_free(&part);
        }
    }
}

void painter_paint(Painter *painter, const Inset *inset, Buffer *out)
{
    const Bitmap *bitmap = inset->bitmap;
    uint32_t id = 0;
    buffer_add(out, SAVE_CURSOR);
    if (inset->graphics.protocol == PIXELS_KITTY) {
        id = painter->id == FIRST_ID ? SECOND_ID : FIRST_ID;
        kitty_add(out, bitmap, id);
        add_move(out, inset->cells.x, inset->cells.y);
        kitty_add_place(out, id);
    } else {
        add_sixels(out, inset);
    }
    if (painter->id)
        kitty_add_delete(out, painter->id);
    buffer_add(out, RESTORE_CURSOR);
    bitmap_free(&painter->bitmap);
    *painter = (Painter){copy_part(bitmap, (Rect){0, 0, bitmap->width, bitmap->height}),
                         inset->cells, inset->graphics, id};
}

void painter_erase(Painter *painter, Buffer *out)
{
    if (painter->id) {
        kitty_add_delete(out, painter->id);
    } else if (painter->bitmap.pixels) {
        buffer_add(out, SAVE_CURSOR);
        for (int y = 0; y < painter->cells.height; y++) {
            add_move(out, painter->cells.x, painter->cells.y + y);
            buffer_printf(out, "\033[%dX", painter->cells.width);
        }
        buffer_add(out, RESTORE_CURSOR);
    }
    bitmap_free(&painter->bitmap);
    *painter = (Painter){0};
}
