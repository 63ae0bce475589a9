#include "picture/bitmap.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "picture/lighting.h"

enum {
    BAND_DOTS = 48 << 20,
    DEPTH_BYTES = 8,       /* to a dot */
    SMALL_IMAGE = 2500000, /* pixels */
    MOST_FACTOR = 3,
    STRETCH = 16, /* pixels */
    LANE_BITS = 16,
    COPIES = 4, /* of a bitmap: its own size, with that of what an encoder makes of it */
};

/* Red, green, blue and coverage in one word, so that one addition sums all four. */
typedef uint64_t PackedColor;

struct Raster {
    const Image *image;
    ImageOptions options;
    int factor;    /* dots to a pixel, each way */
    int top, rows; /* of the present band, in pixels */
    int most_rows;
    size_t channels;
    uint8_t *pixels;
    Lighting *lightings; /* of each tile; found with the first band that has any of it */
    Job *job;
    Job band_job;
};

static PackedColor sample_of(uint32_t color)
{
    const PackedColor rgb = color;
    return rgb >> 16 | (rgb >> 8 & 255) << LANE_BITS | (rgb & 255) << 2 * LANE_BITS |
           (PackedColor)1 << 3 * LANE_BITS;
}

typedef struct {
    uint32_t colors[INK_COUNT];
    PackedColor samples[INK_COUNT];
} Swatches;

static inline PackedColor sample_at(const Swatches *swatches, const Canvas *canvas, const Ink *dot)
{
    const Shading shading = canvas_shading(canvas, dot);
    return shading ? sample_of(ink_shaded_color(swatches->colors[*dot], shading))
                   : swatches->samples[*dot];
}

static void put_pixel(const Raster *raster, uint8_t *pixel, PackedColor sum)
{
    const unsigned count = (unsigned)(sum >> 3 * LANE_BITS);
    const float share = 1.0F / (float)MAX(count, 1);
    for (int i = 0; i < 3; i++)
        pixel[i] = (uint8_t)((float)(sum >> i * LANE_BITS & 0xFFFF) * share + 0.5F);
    if (raster->channels == 4)
        pixel[3] = (uint8_t)(count * 255 / (unsigned)(raster->factor * raster->factor));
}

/* Most of a picture is blank, and memcmp finds that out quickly. */
static bool is_blank(const Canvas *canvas, const Ink *dots, int factor, int pixels)
{
    static const Ink BLANK[STRETCH * MOST_FACTOR] = {INK_NONE};
    for (int i = 0; i < factor; i++, dots += canvas->width)
        if (memcmp(dots, BLANK, (size_t)(pixels * factor) * sizeof *dots) != 0)
            return false;
    return true;
}

static void average_stretch(const Raster *raster, const Swatches *swatches, const Canvas *canvas,
                            const Ink *dots, uint8_t *pixel, int count)
{
    const int factor = raster->factor;
    for (int x = 0; x < count; x++, pixel += raster->channels, dots += factor) {
        PackedColor sum = 0;
        for (int i = 0; i < factor; i++) {
            for (int k = 0; k < factor; k++)
                sum += sample_at(swatches, canvas, &dots[i * canvas->width + k]);
        }
        if (sum == 0)
            continue;
        if (!raster->options.transparent) /* blank dots show what the pixel has already */
            sum += ((PackedColor)(factor * factor) - (sum >> 3 * LANE_BITS)) *
                   sample_of((uint32_t)(pixel[0] << 16 | pixel[1] << 8 | pixel[2]));
        put_pixel(raster, pixel, sum);
    }
}

/* The canvas holds the part of `rect` that is in the band. */
static void average(const Raster *raster, const Canvas *canvas, Rect rect, const Palette *palette)
{
    const int factor = raster->factor;
    Swatches swatches;
    for (int ink = 0; ink < INK_COUNT; ink++) {
        swatches.colors[ink] = image_color(raster->options, (Ink)ink, palette);
        swatches.samples[ink] = ink == INK_NONE ? 0 : sample_of(swatches.colors[ink]);
    }
    for (int y = 0; y < canvas->height / factor; y++) {
        const size_t row = (size_t)(MAX(rect.y - raster->top, 0) + y);
        uint8_t *pixel = raster->pixels +
                         (row * (size_t)raster->options.width + (size_t)rect.x) * raster->channels;
        const Ink *dots = canvas_row(canvas, canvas->height - (y + 1) * factor);
        for (int x = 0; x < rect.width; x += STRETCH) {
            const int count = MIN(STRETCH, rect.width - x);
            if (!is_blank(canvas, dots, factor, count))
                average_stretch(raster, &swatches, canvas, dots, pixel, count);
            pixel += (size_t)count * raster->channels;
            dots += (ptrdiff_t)count * factor;
        }
    }
}

static void draw_ground(const Raster *raster, const Lighting *lighting, Rect tile, int top,
                        int rows)
{
    if (!lighting->shadow.values || raster->options.transparent || raster->image->is_cut_out)
        return;
    for (int y = top; y < top + rows; y++) {
        uint8_t *pixel =
            raster->pixels + 3 * ((ptrdiff_t)(y - raster->top) * raster->options.width + tile.x);
        for (int x = 0; x < tile.width; x++) {
            const uint32_t color =
                lighting_ground(lighting, tile, x, y - tile.y, raster->options.background);
            for (int shift = 16; shift >= 0; shift -= 8)
                *pixel++ = (uint8_t)(color >> shift);
        }
    }
}

/* `top` is the row of the image at which the canvas starts. */
static bool draw_picture(Raster *raster, const Tile *tile, int top, Canvas *canvas)
{
    const int factor = raster->factor;
    Lighting *lighting = &raster->lightings[tile - raster->image->tiles.items];
    if ((lighting->scale == 0 && !lighting_find(lighting, tile, &raster->band_job)) ||
        !image_tile_draw(tile, factor, (top - tile->rect.y) * factor, canvas, &raster->band_job))
        return false;
    ambient_shade(&lighting->ambient, canvas, lighting->scale / factor);
    draw_ground(raster, lighting, tile->rect, top, canvas->height / factor);
    return true;
}

/* Draws the text, or the tile's picture if that is NULL. */
static bool draw_part(Raster *raster, const Tile *tile, Rect rect, const char *text)
{
    const int top = MAX(rect.y, raster->top);
    const int rows = MIN(rect.y + rect.height, raster->top + raster->rows) - top;
    const int factor = raster->factor;
    if (rows < 1 || rect.width < 1)
        return true;
    Canvas canvas = canvas_new(rect.width * factor, rows * factor);
    const int above = (top - rect.y) * factor;
    canvas.has_pixels = true;
    if (text)
        lettering_draw(&canvas,
                       (Box){0, canvas.height + above - rect.height * factor, canvas.width,
                             canvas.height + above},
                       text, INK_PLAIN);
    const bool ok = text || draw_picture(raster, tile, top, &canvas);
    average(raster, &canvas, rect, tile->state.scene.palette);
    canvas_free(&canvas);
    return ok;
}

static void clear_band(Raster *raster)
{
    const uint32_t page = raster->options.background;
    const uint8_t blank[4] = {(uint8_t)(page >> 16), (uint8_t)(page >> 8), (uint8_t)page, 0};
    const size_t stride = (size_t)raster->options.width * raster->channels;
    for (size_t i = 0; i < stride; i++)
        raster->pixels[i] = blank[i % raster->channels];
    for (size_t row = 1; row < (size_t)raster->rows; row++)
        memcpy(raster->pixels + row * stride, raster->pixels, stride);
}

/* Draws a tile on the bare page, and mixes that with the tile which it replaces. */
static bool draw_fading_in(Raster *raster, const Tile *tile)
{
    const size_t size = (size_t)raster->rows * (size_t)raster->options.width * raster->channels;
    uint8_t *old = memcpy(mem_alloc(size, 1), raster->pixels, size);
    clear_band(raster);
    const bool ok = draw_part(raster, tile, tile->rect, NULL);
    for (size_t i = 0; i < size; i++)
        raster->pixels[i] = (uint8_t)lround(lerp(old[i], raster->pixels[i], tile->fade));
    free(old);
    return ok;
}

static bool watch_band(void *context, const char *task, double done)
{
    Raster *raster = context;
    return job_continue(raster->job, task,
                        (raster->top + done * raster->rows) / raster->options.height);
}

static bool draw_band(Raster *raster)
{
    clear_band(raster);
    raster->band_job = (Job){watch_band, raster};
    job_renew(&raster->band_job);
    for (size_t i = 0; i < raster->image->tiles.count; i++) {
        const Tile *tile = &raster->image->tiles.items[i];
        if (!(tile->fade > 0 ? draw_fading_in(raster, tile)
                             : draw_part(raster, tile, tile->rect, NULL)) ||
            !draw_part(raster, tile, tile->caption, tile->text)) {
            raster->job->error = raster->band_job.error;
            return false;
        }
    }
    const Image *image = raster->image;
    for (int line = 0; image->tiles.count > 0 && line < image->label.count; line++)
        draw_part(raster, image->tiles.items, image_label_rect(image, line),
                  buffer_text(&image->label.lines[line]));
    return true;
}

Raster *raster_new(const Image *image, Job *job)
{
    const ImageOptions options = image->options;
    const int factor = options.width * options.height <= SMALL_IMAGE ? MOST_FACTOR : 2;
    const bool is_shaded =
        image->tiles.count > 0 && figure_traits(image->tiles.items[0].picture.figure)->is_shaded;
    const int band_dots = (int)MIN(BAND_DOTS, limits()->memory / 8) / (is_shaded ? DEPTH_BYTES : 1);
    Raster *raster = mem_alloc(1, sizeof *raster);
    *raster = (Raster){image, options, factor, .channels = options.transparent ? 4 : 3, .job = job};
    raster->most_rows = CLAMP(band_dots / (options.width * factor * factor), 1, options.height);
    raster->pixels = mem_alloc((size_t)options.width * (size_t)raster->most_rows, raster->channels);
    raster->lightings = mem_alloc(image->tiles.count + 1, sizeof *raster->lightings);
    return raster;
}

void raster_free(Raster *raster)
{
    for (size_t i = 0; i < raster->image->tiles.count; i++)
        lighting_free(&raster->lightings[i]);
    free(raster->lightings);
    free(raster->pixels);
    free(raster);
}

const uint8_t *raster_row(Raster *raster, int y)
{
    if (y >= raster->top + raster->rows) {
        raster->top = y;
        raster->rows = MIN(raster->most_rows, raster->options.height - y);
        if (!draw_band(raster))
            return NULL;
    }
    if (!watch_band(raster, "drawing", 1))
        return NULL;
    return raster->pixels +
           (size_t)(y - raster->top) * (size_t)raster->options.width * raster->channels;
}

bool raster_draw(Image image, uint8_t *pixels, Job *job)
{
    const size_t stride = 3 * (size_t)image.options.width;
    image.options.transparent = false;
    Raster *raster = raster_new(&image, job);
    int y = 0;
    for (const uint8_t *row; y < image.options.height && (row = raster_row(raster, y)); y++)
        memcpy(pixels + (size_t)y * stride, row, stride);
    raster_free(raster);
    return y == image.options.height;
}

bool bitmap_of_sheet(Bitmap *bitmap, const Sheet *sheet, ImageOptions options, Job *job)
{
    const size_t bytes = 3 * (size_t)options.width * (size_t)options.height;
    *bitmap = (Bitmap){0};
    if (bytes > limits()->memory / COPIES)
        return error_at(
            &job->error, NOWHERE,
            "%dx%d pixels is too large a picture to hold in memory: the limit is %" PRIu64 " MiB",
            options.width, options.height, limits()->memory >> 20);
    *bitmap = (Bitmap){options.width, options.height, options.background, options.transparent,
                       mem_alloc(bytes, 1)};
    mem_expect_use(bitmap->pixels, bytes);
    Image image;
    const bool ok =
        image_lay_out(&image, sheet, options, job) && raster_draw(image, bitmap->pixels, job);
    image_free(&image);
    if (!ok)
        bitmap_free(bitmap);
    return ok;
}

void bitmap_free(Bitmap *bitmap)
{
    free(bitmap->pixels);
    *bitmap = (Bitmap){0};
}
