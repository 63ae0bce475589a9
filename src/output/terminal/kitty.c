/* Pixels for a terminal, by kitty's graphics protocol. */
#include "output/terminal/sequences.h"

#include <inttypes.h>
#include <png.h>
#include <stdlib.h>

#include "output/image/quantize.h"

enum { CHUNK_BYTES = 3072 }; /* which is the protocol's limit of 4096 in base 64 */

/* It goes as a PNG. If none can be made it has no data, and so shows nothing. */
void kitty_add(Buffer *out, const Bitmap *bitmap, uint32_t id)
{
    const Indexed indexed = quantize(bitmap, MAX_INDEXED_COLORS);
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)bitmap->width,
                       .height = (png_uint_32)bitmap->height,
                       .format = PNG_FORMAT_RGBA_COLORMAP,
                       .colormap_entries = (png_uint_32)indexed.count};
    png_alloc_size_t size = PNG_IMAGE_PNG_SIZE_MAX(image);
    char *png = mem_resize(NULL, size, 1);
    if (!png_image_write_to_memory(&image, png, &size, false, indexed.indexes, 0, indexed.colors))
        size = 0;
    buffer_printf(out, id ? "\033_Ga=t,i=%" PRIu32 "," : "\033_Ga=T,", id);
    size_t at = 0;
    do {
        const size_t end = MIN(at + CHUNK_BYTES, size);
        buffer_printf(out, "%sq=2,m=%d;", at > 0 ? "\033_G" : "f=100,", end < size);
        buffer_add_base64(out, (Slice){png + at, png + end});
        buffer_add(out, "\033\\");
        at = end;
    } while (at < size);
    free(png);
    free(indexed.indexes);
}

void kitty_add_place(Buffer *out, uint32_t id)
{
    buffer_printf(out, "\033_Ga=p,i=%" PRIu32 ",p=1,C=1,q=2\033\\", id);
}

void kitty_add_delete(Buffer *out, uint32_t id)
{
    buffer_printf(out, "\033_Ga=d,d=I,i=%" PRIu32 ",q=2\033\\", id);
}
