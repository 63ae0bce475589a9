/* GIF, through giflib. It loops for ever, unless it has only one frame. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "output/format.h"
#include "output/image/quantize.h"

enum {
    SAMPLES = 6,                       /* frames that the palette is chosen from */
    BYTES_PER_PIXEL = 4 * SAMPLES + 2, /* at most, in memory */
    STEPS_PER_PIXEL = 8,
};

typedef struct {
    const Film *film;
    Job *job;
    GifFileType *file;
    Indexed palette;
    uint8_t *nearest;        /* by a colour's key; BACKGROUND_INDEX until it is needed */
    uint8_t *frame, *before; /* indexes, row by row */
} GifWriter;

static size_t area_of(ImageOptions options)
{
    return (size_t)options.width * (size_t)options.height;
}

/* Red, green and blue for each pixel. */
static bool draw_frame(const Film *film, int frame, uint8_t *pixels, Job *job)
{
    Image image;
    bool ok = film_lay_out(film, frame, &image, job);
    image.is_cut_out = film->options.transparent;
    ok = ok && raster_draw(image, pixels, job);
    image_free(&image);
    return ok;
}

static bool choose_palette(GifWriter *writer)
{
    const Film *film = writer->film;
    const int last = film->animation->frames - 1;
    const int samples = MIN(last + 1, SAMPLES);
    const size_t bytes = 3 * area_of(film->options);
    const Bitmap strip = {.width = film->options.width,
                          .height = film->options.height * samples,
                          .background = film->options.background,
                          .pixels = mem_alloc(samples, bytes)};
    bool ok = true;
    for (int i = 0; ok && i < samples; i++)
        ok =
            job_begin_part(writer->job, "choosing colours", i, samples) &&
            draw_frame(film, last * i / MAX(samples - 1, 1), strip.pixels + i * bytes, writer->job);
    if (ok) {
        writer->palette = quantize(&strip, MAX_INDEXED_COLORS);
        free(writer->palette.indexes);
    }
    free(strip.pixels);
    return ok;
}

static int distance(const uint8_t *a, const uint8_t *b)
{
    int sum = 0;
    for (int c = 0; c < 3; c++)
        sum += (a[c] - b[c]) * (a[c] - b[c]);
    return sum;
}

static uint8_t index_of(const GifWriter *writer, const uint8_t *pixel)
{
    const Indexed *palette = &writer->palette;
    if (memcmp(pixel, palette->colors[BACKGROUND_INDEX], 3) == 0)
        return BACKGROUND_INDEX;
    uint8_t *best = &writer->nearest[color_key(pixel)];
    if (*best == BACKGROUND_INDEX)
        for (int i = 1; i < palette->count; i++)
            if (distance(palette->colors[i], pixel) < distance(palette->colors[*best], pixel))
                *best = (uint8_t)i;
    return *best;
}

/* A frame cannot be empty, so it is one pixel if nothing has changed. */
static Rect changed_rect(const GifWriter *writer)
{
    const ImageOptions options = writer->film->options;
    int left = options.width;
    int right = 0;
    int top = options.height;
    int bottom = 0;
    for (int y = 0; y < options.height; y++) {
        const size_t row = (size_t)y * options.width;
        for (int x = 0; x < options.width; x++) {
            if (writer->frame[row + x] == writer->before[row + x])
                continue;
            left = MIN(left, x);
            right = MAX(right, x + 1);
            top = MIN(top, y);
            bottom = y + 1;
        }
    }
    return left < right ? (Rect){left, top, right - left, bottom - top} : (Rect){0, 0, 1, 1};
}

/* A transparent pixel cannot erase an earlier one, so such a frame is whole, and is disposed of. */
static bool put_frame(const GifWriter *writer, int frame)
{
    const ImageOptions options = writer->film->options;
    const Rect rect = frame == 0 || options.transparent
                          ? (Rect){0, 0, options.width, options.height}
                          : changed_rect(writer);
    const GraphicsControlBlock control = {
        .DisposalMode = options.transparent ? DISPOSE_BACKGROUND : DISPOSE_DO_NOT,
        .DelayTime = animation_ticks(writer->film->animation, frame),
        .TransparentColor = options.transparent ? BACKGROUND_INDEX : NO_TRANSPARENT_COLOR};
    GifByteType bytes[4];
    const int length = (int)EGifGCBToExtension(&control, bytes);
    bool ok = EGifPutExtension(writer->file, GRAPHICS_EXT_FUNC_CODE, length, bytes) &&
              EGifPutImageDesc(writer->file, rect.x, rect.y, rect.width, rect.height, false, NULL);
    for (int y = rect.y; ok && y < rect.y + rect.height; y++)
        ok = EGifPutLine(writer->file, writer->frame + (size_t)y * options.width + rect.x,
                         rect.width);
    return ok;
}

static bool put_endless_loop(GifFileType *file)
{
    static const char NAME[] = "NETSCAPE2.0";
    static const GifByteType FOR_EVER[] = {1, 0, 0};
    return EGifPutExtensionLeader(file, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(file, sizeof NAME - 1, NAME) &&
           EGifPutExtensionBlock(file, sizeof FOR_EVER, FOR_EVER) && EGifPutExtensionTrailer(file);
}

static bool put_header(const GifWriter *writer, const char *title)
{
    const ImageOptions options = writer->film->options;
    GifColorType colors[MAX_INDEXED_COLORS] = {0};
    for (int i = 0; i < writer->palette.count; i++) {
        const uint8_t *color = writer->palette.colors[i];
        colors[i] = (GifColorType){color[0], color[1], color[2]};
    }
    const int bits = GifBitSize(writer->palette.count);
    const ColorMapObject map = {.ColorCount = 1 << bits, .BitsPerPixel = bits, .Colors = colors};
    EGifSetGifVersion(writer->file, true);
    return EGifPutScreenDesc(writer->file, options.width, options.height, 8, BACKGROUND_INDEX,
                             &map) &&
           (writer->film->animation->frames == 1 || put_endless_loop(writer->file)) &&
           EGifPutComment(writer->file, title);
}

static bool report(int code, Job *job)
{
    const char *cause = GifErrorString(code);
    return error_at(&job->error, NOWHERE, "cannot make the GIF: %s", cause ? cause : "it failed");
}

static bool put_frames(GifWriter *writer, const char *title)
{
    const Film *film = writer->film;
    const size_t area = area_of(film->options);
    uint8_t *pixels = mem_alloc(area, 3);
    writer->nearest = mem_alloc(COLOR_KEYS, 1);
    writer->frame = mem_alloc(area, 1);
    writer->before = mem_alloc(area, 1);
    bool ok = put_header(writer, title) || report(writer->file->Error, writer->job);
    for (int frame = 0; ok && frame < film->animation->frames; frame++) {
        ok = job_begin_part(writer->job, "animating", frame, film->animation->frames) &&
             draw_frame(film, frame, pixels, writer->job);
        memcpy(writer->before, writer->frame, area);
        for (size_t i = 0; ok && i < area; i++)
            writer->frame[i] = index_of(writer, pixels + 3 * i);
        ok = ok && (put_frame(writer, frame) || report(writer->file->Error, writer->job));
    }
    free(pixels);
    free(writer->nearest);
    free(writer->frame);
    free(writer->before);
    return ok;
}

static int write_bytes(GifFileType *file, const GifByteType *bytes, int length)
{
    fwrite(bytes, 1, length, file->UserData); /* a failure shows when the file is closed */
    return length;
}

static bool can_afford(const Film *film, Job *job)
{
    const double area = (double)area_of(film->options);
    if (!job_afford(job, area * film->animation->frames * STEPS_PER_PIXEL, "making this GIF"))
        return error_hint(&job->error, "Try a shorter --duration, or fewer --pixels.");
    if (area * BYTES_PER_PIXEL <= (double)limits()->memory)
        return true;
    return error_with_hint(&job->error, NOWHERE, "Try fewer --pixels.",
                           "a GIF of this size would take too much memory");
}

static bool write_gif(FILE *stream, const Film *film, const char *title, Job *job)
{
    GifWriter writer = {film, job};
    int code = 0;
    if (!can_afford(film, job) || !choose_palette(&writer))
        return false;
    writer.file = EGifOpen(stream, write_bytes, &code);
    if (!writer.file)
        return report(code, job);
    const bool ok = put_frames(&writer, title);
    const bool closed = EGifCloseFile(writer.file, &code);
    return ok && (closed || report(code, job));
}

/* It is smaller than other images, as it has many frames. */
const ExportFormat GIF_FORMAT = {
    .extension = ".gif",
    .noun = "a .gif file",
    .tasks = TASK_FILM,
    .is_binary = true,
    .width = 640,
    .height = 480,
    .write_film = write_gif,
};
