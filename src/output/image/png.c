/* PNG, through libpng. It is written row by row, so that any size fits in memory. */
#include <png.h>
#include <stdlib.h>

#include "import/carried.h"
#include "output/format.h"
#include "picture/bitmap.h"

enum { LARGE_IMAGE = 2500000 }; /* pixels, past which speed counts for more than size */

static void write_bytes(png_structp png, png_bytep bytes, size_t length)
{
    fwrite(bytes, 1, length, png_get_io_ptr(png)); /* a failure shows when the file is closed */
}

static void on_png_error(png_structp png, png_const_charp message)
{
    error_at(png_get_error_ptr(png), NOWHERE, "cannot make the PNG: %s", message);
    png_longjmp(png, 1);
}

/* This is a function of its own, so that longjmp cannot spoil the variables of its caller. */
static bool encode(png_structp png, png_infop info, ImageOptions options, Raster *raster,
                   png_text *texts)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_IHDR(png, info, (png_uint_32)options.width, (png_uint_32)options.height, 8,
                 options.transparent ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_text(png, info, texts, options.figure ? 2 : 1);
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_compression_level(png, options.width * options.height > LARGE_IMAGE ? 3 : 7);
    png_write_info(png, info);
    for (int y = 0; y < options.height; y++) {
        const uint8_t *row = raster_row(raster, y);
        if (!row)
            return false;
        png_write_row(png, row);
    }
    png_write_end(png, NULL);
    return true;
}

static bool write_png(FILE *stream, const Image *image, const char *title, Job *job)
{
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, &job->error, on_png_error, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    const char *figure = image->options.figure;
    png_text texts[] = {
        {PNG_ITXT_COMPRESSION_NONE, (char[]){"Title"}, mem_copy_text(title)},
        {PNG_ITXT_COMPRESSION_NONE, (char[]){CARRIED_KEY}, mem_copy_text(figure ? figure : "")}};
    Raster *raster = raster_new(image, job);
    if (info)
        png_set_write_fn(png, stream, write_bytes, NULL);
    const bool ok = info ? encode(png, info, image->options, raster, texts)
                         : error_at(&job->error, NOWHERE, "cannot start libpng");
    png_destroy_write_struct(&png, &info);
    free(texts[0].text);
    free(texts[1].text);
    raster_free(raster);
    return ok;
}

const ExportFormat PNG_FORMAT = {
    .extension = ".png",
    .noun = "a .png file",
    .tasks = TASK_IMAGE,
    .is_binary = true,
    .write_image = write_png,
};
