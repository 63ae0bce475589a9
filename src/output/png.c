/* PNG: drawn several times too large, a band at a time, and averaged down. */
#include "output/image.h"

#ifdef HAVE_LIBPNG

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "output/lettering.h"

enum { BAND_DOTS = 48 << 20, SMALL_IMAGE = 2500000 /* pixels */, LANE_BITS = 16 };

/* Red, green, blue and coverage in one word, so that one addition sums all four. */
typedef uint64_t Sample;

typedef struct {
    const Plates *plates;
    Image image;
    int factor;    /* dots to a pixel, each way */
    int top, rows; /* of the present band, in pixels */
    size_t channels;
    png_byte *pixels;
    Job *job;
    Job band_job;
} Raster;

static void find_samples(const Raster *raster, const Palette *palette, Sample samples[INK_COUNT])
{
    for (int ink = 0; ink < INK_COUNT; ink++) {
        const Sample rgb = image_color(raster->image, (Ink)ink, palette);
        samples[ink] = ink == INK_NONE && raster->image.transparent
                           ? 0
                           : rgb >> 16 | (rgb >> 8 & 255) << LANE_BITS |
                                 (rgb & 255) << 2 * LANE_BITS | (Sample)1 << 3 * LANE_BITS;
    }
}

static void put_pixel(const Raster *raster, png_byte *pixel, Sample sum)
{
    const unsigned count = (unsigned)(sum >> 3 * LANE_BITS);
    const float share = 1.0F / (float)MAX(count, 1);
    for (int i = 0; i < 3; i++)
        pixel[i] = (png_byte)((float)(sum >> i * LANE_BITS & 0xFFFF) * share + 0.5F);
    if (raster->channels == 4)
        pixel[3] = (png_byte)(count * 255 / (unsigned)(raster->factor * raster->factor));
}

/* The canvas holds the part of `rect` that is in the band. */
static void average(const Raster *raster, const Canvas *canvas, Rect rect, const Palette *palette)
{
    const int factor = raster->factor;
    Sample samples[INK_COUNT];
    find_samples(raster, palette, samples);
    for (int y = 0; y < canvas->height / factor; y++) {
        const size_t row = (size_t)(MAX(rect.y - raster->top, 0) + y);
        png_byte *pixel = raster->pixels +
                          (row * (size_t)raster->image.width + (size_t)rect.x) * raster->channels;
        const Ink *dots = canvas_row(canvas, canvas->height - (y + 1) * factor);
        for (int x = 0; x < rect.width; x++, pixel += raster->channels, dots += factor) {
            Sample sum = 0;
            unsigned inked = 0;
            for (int i = 0; i < factor; i++) {
                for (int k = 0; k < factor; k++) {
                    sum += samples[dots[i * canvas->width + k]];
                    inked |= dots[i * canvas->width + k];
                }
            }
            if (inked)
                put_pixel(raster, pixel, sum);
        }
    }
}

static bool draw_part(Raster *raster, const Plate *plate, bool is_caption)
{
    const Rect rect = is_caption ? plate->caption : plate->picture;
    const int top = MAX(rect.y, raster->top);
    const int rows = MIN(rect.y + rect.height, raster->top + raster->rows) - top;
    const int factor = raster->factor;
    if (rows < 1 || rect.width < 1)
        return true;
    Canvas canvas = canvas_new(rect.width * factor, rows * factor);
    const int above = (top - rect.y) * factor;
    canvas.shades = true;
    if (is_caption)
        draw_lettering(&canvas,
                       (Box){0, canvas.height + above - rect.height * factor, canvas.width,
                             canvas.height + above},
                       plate->text, INK_PLAIN);
    const bool ok = is_caption || plate_draw(plate, factor, above, &canvas, &raster->band_job);
    average(raster, &canvas, rect, plate->scene.palette);
    canvas_free(&canvas);
    return ok;
}

static bool watch_band(void *context, const char *task, double done)
{
    Raster *raster = context;
    return job_continue(raster->job, task,
                        (raster->top + done * raster->rows) / raster->image.height);
}

static bool draw_band(Raster *raster)
{
    const uint32_t page = raster->image.background;
    const png_byte blank[4] = {(png_byte)(page >> 16), (png_byte)(page >> 8), (png_byte)page, 0};
    const size_t stride = (size_t)raster->image.width * raster->channels;
    for (size_t i = 0; i < stride; i++)
        raster->pixels[i] = blank[i % raster->channels];
    for (size_t row = 1; row < (size_t)raster->rows; row++)
        memcpy(raster->pixels + row * stride, raster->pixels, stride);
    raster->band_job = (Job){watch_band, raster};
    for (size_t i = 0; i < 2 * raster->plates->count; i++) {
        if (!draw_part(raster, &raster->plates->items[i / 2], i % 2)) {
            raster->job->error = raster->band_job.error;
            return false;
        }
    }
    return true;
}

static void write_bytes(png_structp png, png_bytep bytes, size_t length)
{
    fwrite(bytes, 1, length, png_get_io_ptr(png)); /* a failure shows when the file is closed */
}

static void flush_bytes(png_structp png)
{
    (void)png;
}

static void on_png_error(png_structp png, png_const_charp message)
{
    error_at(png_get_error_ptr(png), NOWHERE, "cannot make the PNG: %s", message);
    png_longjmp(png, 1);
}

static bool write_rows(png_structp png, Raster *raster, int band_rows)
{
    const size_t stride = (size_t)raster->image.width * raster->channels;
    for (; raster->top < raster->image.height; raster->top += band_rows) {
        raster->rows = MIN(band_rows, raster->image.height - raster->top);
        if (!draw_band(raster))
            return false;
        for (int row = 0; row < raster->rows; row++) {
            png_write_row(png, raster->pixels + (size_t)row * stride);
            if (!watch_band(raster, "drawing", 1))
                return false;
        }
    }
    return true;
}

/* Apart from its caller, so that the jump from an error finds no variable that has changed. */
static bool encode(png_structp png, png_infop info, Raster *raster, int band_rows, png_text *title)
{
    if (setjmp(png_jmpbuf(png)))
        return false;
    png_set_IHDR(png, info, (png_uint_32)raster->image.width, (png_uint_32)raster->image.height, 8,
                 raster->channels == 4 ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB,
                 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    png_set_text(png, info, title, 1);
    png_set_filter(png, 0, PNG_FILTER_NONE);
    png_set_compression_level(png, raster->factor > 2 ? 7 : 3);
    png_write_info(png, info);
    if (!write_rows(png, raster, band_rows))
        return false;
    png_write_end(png, NULL);
    return true;
}

bool write_png(FILE *stream, const Plates *plates, Image image, const char *title, Job *job)
{
    Raster raster = {plates, image, image.width * image.height <= SMALL_IMAGE ? 3 : 2,
                     .channels = image.transparent ? 4 : 3, .job = job};
    const int band_dots = (int)MIN(BAND_DOTS, limits()->memory / 8);
    const int band_rows =
        CLAMP(band_dots / (image.width * raster.factor * raster.factor), 1, image.height);
    png_structp png =
        png_create_write_struct(PNG_LIBPNG_VER_STRING, &job->error, on_png_error, NULL);
    png_infop info = png ? png_create_info_struct(png) : NULL;
    char key[] = "Title";
    png_text text = {
        .compression = PNG_ITXT_COMPRESSION_NONE, .key = key, .text = mem_copy_text(title)};
    raster.pixels = mem_alloc((size_t)image.width * (size_t)band_rows, raster.channels);
    if (info)
        png_set_write_fn(png, stream, write_bytes, flush_bytes);
    const bool ok = info ? encode(png, info, &raster, band_rows, &text)
                         : error_at(&job->error, NOWHERE, "cannot start libpng");
    png_destroy_write_struct(&png, &info);
    free(text.text);
    free(raster.pixels);
    return ok;
}

#else

bool write_png(FILE *stream, const Plates *plates, Image image, const char *title, Job *job)
{
    (void)stream;
    (void)plates;
    (void)image;
    (void)title;
    error_at(&job->error, NOWHERE, "this frond was built without libpng");
    return error_hint(&job->error, "Write an .svg file, or install libpng and build frond again.");
}

#endif
