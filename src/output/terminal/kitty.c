/* Pixels for a terminal, by kitty's graphics protocol. */
#include "output/terminal/sequences.h"

#include <inttypes.h>
#include <png.h>
#include <stdlib.h>

#include "output/image/quantize.h"

enum { CHUNK_BYTES = 3072 }; /* which is the protocol's limit of 4096 in base 64 */
enum { QUICK_LEVEL = 4 };    /* of compression, for a picture that is only to be shown */

static void add_bytes(png_structp png, png_bytep bytes, size_t length)
{
    buffer_add_slice(png_get_io_ptr(png),
                     (Slice){(const char *)bytes, (const char *)bytes + length});
}

/* The default is to flush a FILE. */
static void flush_bytes(png_structp png)
{
    (void)png;
}

/* The default is to write to the terminal. */
static void on_png_error(png_structp png, png_const_charp message)
{
    (void)message;
    png_longjmp(png, 1);
}

/* libpng's simplified API has no level of compression that is both this quick and this small. */
static bool encode(png_structp png, png_infop info, const Bitmap *bitmap, const Indexed *indexed,
                   Buffer *out)
{
    png_color palette[MAX_INDEXED_COLORS];
    for (int i = 0; i < indexed->count; i++) {
        const uint8_t *color = indexed->colors[i];
        palette[i] = (png_color){color[0], color[1], color[2]};
    }
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_write_fn(png, out, add_bytes, flush_bytes);
    png_set_IHDR(png, info, (png_uint_32)bitmap->width, (png_uint_32)bitmap->height, 8,
                 PNG_COLOR_TYPE_PALETTE, PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
                 PNG_FILTER_TYPE_DEFAULT);
    png_set_PLTE(png, info, palette, indexed->count);
    if (bitmap->transparent)
        png_set_tRNS(png, info, (png_byte[]){[BACKGROUND_INDEX] = 0}, 1, NULL);
    png_set_compression_level(png, QUICK_LEVEL);
    png_set_check_for_invalid_index(png, 0);
    png_write_info(png, info);
    for (int y = 0; y < bitmap->height; y++)
        png_write_row(png, indexed->indexes + (size_t)y * (size_t)bitmap->width);
    png_write_end(png, NULL);
    return true;
}

/* Empty if none can be made, and then the picture shows nothing. */
static Buffer png_of(const Bitmap *bitmap)
{
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_png_error, NULL);
    png_infop info = png_create_info_struct(png);
    const Indexed indexed = quantize(bitmap, MAX_INDEXED_COLORS);
    Buffer bytes = {0};
    if (!info || !encode(png, info, bitmap, &indexed, &bytes))
        buffer_free(&bytes);
    png_destroy_write_struct(&png, &info);
    free(indexed.indexes);
    return bytes;
}

void kitty_add(Buffer *out, const Bitmap *bitmap, uint32_t id)
{
    Buffer png = png_of(bitmap);
    size_t at = 0;
    buffer_printf(out, id ? "\033_Ga=t,i=%" PRIu32 "," : "\033_Ga=T,", id);
    do {
        const size_t end = MIN(at + CHUNK_BYTES, png.length);
        buffer_printf(out, "%sq=2,m=%d;", at > 0 ? "\033_G" : "f=100,", end < png.length);
        buffer_add_base64(out, (Slice){buffer_text(&png) + at, buffer_text(&png) + end});
        buffer_add(out, "\033\\");
        at = end;
    } while (at < png.length);
    buffer_free(&png);
}

void kitty_add_place(Buffer *out, uint32_t id)
{
    buffer_printf(out, "\033_Ga=p,i=%" PRIu32 ",p=1,C=1,q=2\033\\", id);
}

void kitty_add_delete(Buffer *out, uint32_t id)
{
    buffer_printf(out, "\033_Ga=d,d=I,i=%" PRIu32 ",q=2\033\\", id);
}
