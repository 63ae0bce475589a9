#include "output/image/svg.h"

#include <inttypes.h>

#include "base/text.h"
#include "import/carried.h"
#include "output/format.h"
#include "picture/strokes.h"

static const char DOCUMENT_START[] = "<svg xmlns=\"http://www.w3.org/2000/svg\"";

enum { PRECISION = 100, ANIMATION_SLOTS = 240 };

#define ANIMATION_SECONDS 4.0

/* Dashes are set only in the keyframes, so that a program that cannot animate shows all of it. */
static const char ANIMATION_STYLE[] =
    "<style>path{animation:draw linear backwards}@keyframes draw{"
    "0%{stroke-dasharray:1 2;stroke-dashoffset:1;visibility:hidden}.1%{visibility:visible}"
    "100%{stroke-dasharray:1 2;stroke-dashoffset:0}}</style>\n";

typedef struct {
    FILE *stream;
    ImageOptions options;
    const Tile *tile;
    const Strokes *strokes;
    double total; /* length, for the animation */
} SvgWriter;

/* Strokes that follow each other, and are alike enough to be one element. */
typedef struct {
    size_t first, end;
    double start, length; /* along all the strokes */
} SvgPath;

typedef ARRAY(SvgPath) SvgPaths;

void svg_write_escaped(FILE *stream, Slice text)
{
    Buffer safe = {0};
    text_add_safe(&safe, text);
    for (Slice rest = buffer_slice(&safe); !slice_empty(rest);) {
        const int32_t code = text_take_code(&rest);
        if (code > '~' || code == '<' || code == '>' || code == '&' || code == '"')
            fprintf(stream, "&#%d;", code == 0xFFFE || code == 0xFFFF ? 0xFFFD : (int)code);
        else
            fputc(code, stream);
    }
    buffer_free(&safe);
}

/* As short as SVG allows: no leading zero, and no space before a minus. */
static void write_number(FILE *stream, const char *before, int64_t hundredths)
{
    const int64_t size = hundredths < 0 ? -hundredths : hundredths;
    const int fraction = (int)(size % PRECISION);
    fputs(hundredths < 0 && *before == ' ' ? "" : before, stream);
    fputs(hundredths < 0 ? "-" : "", stream);
    if (size >= PRECISION || fraction == 0)
        fprintf(stream, "%" PRId64, size / PRECISION);
    if (fraction != 0)
        fprintf(stream, fraction % 10 ? ".%02d" : ".%d", fraction % 10 ? fraction : fraction / 10);
}

/* Steps are taken between rounded places, so that the rounding never adds up. */
static void write_stroke(const SvgWriter *writer, Stroke stroke, int64_t pen[2])
{
    for (size_t i = 0; i < stroke.count; i++) {
        const Point point = writer->strokes->points.items[stroke.first + i];
        const double y = writer->tile->rect.height - point.y;
        const int64_t dx = llround(CLAMP(point.x, -1e12, 1e12) * PRECISION) - pen[0];
        const int64_t dy = llround(CLAMP(y, -1e12, 1e12) * PRECISION) - pen[1];
        if (i > 0 && (dx == 0 || dy == 0)) {
            write_number(writer->stream, dy == 0 ? "h" : "v", dx + dy);
        } else {
            write_number(writer->stream, i == 0 ? "m" : "l", dx);
            write_number(writer->stream, " ", dy);
        }
        pen[0] += dx;
        pen[1] += dy;
    }
}

static double stroke_length(const Strokes *strokes, Stroke stroke)
{
    const Point *points = strokes->points.items + stroke.first;
    double length = 0.01;
    for (size_t i = 1; stroke.width > 0 && i < stroke.count; i++)
        length += point_length(point_sub(points[i], points[i - 1]));
    return length;
}

static bool can_join(const SvgWriter *writer, SvgPath path, Stroke stroke)
{
    const Stroke first = writer->strokes->strokes.items[path.first];
    return first.width > 0 && stroke.ink == first.ink && stroke.shading == first.shading &&
           stroke.width == first.width &&
           !(writer->options.motion == MOTION_DRAW &&
             path.length > writer->total / ANIMATION_SLOTS);
}

static SvgPaths find_paths(const SvgWriter *writer)
{
    SvgPaths paths = {0};
    double done = 0;
    for (size_t i = 0; i < writer->strokes->strokes.count; i++) {
        const Stroke stroke = writer->strokes->strokes.items[i];
        const double length = stroke_length(writer->strokes, stroke);
        if (paths.count == 0 || !can_join(writer, ARRAY_LAST(paths), stroke))
            ARRAY_PUSH(paths, (SvgPath){.first = i, .start = done});
        ARRAY_LAST(paths).end = i + 1;
        ARRAY_LAST(paths).length += length;
        done += length;
    }
    return paths;
}

static void write_path(const SvgWriter *writer, SvgPath path)
{
    const Stroke *all = writer->strokes->strokes.items;
    const Stroke first = all[path.first];
    const uint32_t color = ink_shaded_color(
        image_color(writer->options, first.ink, writer->tile->state.scene.palette), first.shading);
    int64_t pen[2] = {0, 0};
    if (first.width > 0)
        fprintf(writer->stream, "<path stroke=\"#%06" PRIx32 "\" stroke-width=\"%s\" d=\"", color,
                number_rounded(first.width, 4).text);
    else
        fprintf(writer->stream, "<path fill=\"#%06" PRIx32 "\"%s d=\"", color,
                writer->strokes->fills_even_odd ? " fill-rule=\"evenodd\"" : "");
    for (size_t i = path.first; i < path.end; i++)
        write_stroke(writer, all[i], pen);
    fputs(first.width > 0 ? "\"" : "z\"", writer->stream);
    const double seconds =
        writer->options.seconds > 0 ? writer->options.seconds : ANIMATION_SECONDS;
    if (writer->options.motion == MOTION_DRAW)
        fprintf(writer->stream,
                " pathLength=\"1\" style=\"animation-delay:%.3fs;animation-duration:%.3fs\"",
                path.start / writer->total * seconds,
                path.length / writer->total * seconds + 0.001);
    fputs("/>\n", writer->stream);
}

/* In the middle of the rectangle. */
static void write_text(FILE *stream, ImageOptions options, Rect rect, bool is_label, Slice text)
{
    /* A letter of a fixed-width font is about 0.6 of its size across. */
    const double fitted = MIN(rect.height * 0.7, rect.width / (0.62 * LABEL_COLUMNS));
    const int rise = rect.height * 3 / 4;
    fprintf(stream,
            "<text x=\"%d\" y=\"%d\" font-family=\"%s\" font-size=\"%s\" text-anchor=\"middle\"%s "
            "fill=\"#%06" PRIx32 "\">",
            rect.x + rect.width / 2, rect.y + rise, is_label ? "monospace" : "sans-serif",
            (is_label ? number_rounded(fitted, 3) : number_shortest(rise)).text,
            is_label ? " xml:space=\"preserve\"" : "", image_color(options, INK_PLAIN, NULL));
    svg_write_escaped(stream, text);
    fputs("</text>\n", stream);
}

static bool write_tile(FILE *stream, const Tile *tile, ImageOptions options, Job *job)
{
    Strokes strokes = {0};
    SvgWriter writer = {stream, options, tile, &strokes, 0};
    const Rect rect = tile->rect;
    const bool ok = strokes_trace_tile(tile, &strokes, job);
    for (size_t i = 0; i < strokes.strokes.count; i++)
        writer.total += stroke_length(&strokes, strokes.strokes.items[i]);
    fprintf(stream, "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" %s>\n", rect.x,
            rect.y, rect.width, rect.height,
            strokes.are_runs ? "shape-rendering=\"crispEdges\""
                             : "stroke-linecap=\"round\" stroke-linejoin=\"round\"");
    const double fade = tile->picture.fade;
    if (fade > 0)
        fprintf(stream, "<g opacity=\"%.3f\">\n", tile->fade > 0 ? fade : 1 - fade);
    const SvgPaths paths = find_paths(&writer);
    for (size_t i = 0; ok && i < paths.count; i++) /* an SVG shows what comes last in front */
        write_path(&writer, paths.items[strokes.first_in_front ? paths.count - 1 - i : i]);
    fputs(fade > 0 ? "</g></svg>\n" : "</svg>\n", stream);
    if (tile->caption.height > 0)
        write_text(stream, options, tile->caption, false, slice_of(tile->text));
    free(paths.items);
    strokes_free(&strokes);
    return ok;
}

static void write_figure(FILE *stream, Slice text)
{
    fputs("<metadata id=\"" CARRIED_KEY "\">", stream);
    while (!slice_empty(text)) {
        svg_write_escaped(stream, slice_take_until(&text, '\n'));
        fputc('\n', stream);
    }
    fputs("</metadata>\n", stream);
}

static void write_head(FILE *stream, const char *start, ImageOptions options, const char *title)
{
    fprintf(stream, "%s width=\"%d\" height=\"%d\" viewBox=\"0 0 %d %d\">\n<title>", start,
            options.width, options.height, options.width, options.height);
    svg_write_escaped(stream, slice_of(title));
    fprintf(stream, "</title>\n%s", options.motion == MOTION_DRAW ? ANIMATION_STYLE : "");
    if (options.figure)
        write_figure(stream, slice_of(options.figure));
    if (!options.transparent)
        fprintf(stream, "<rect width=\"100%%\" height=\"100%%\" fill=\"#%06" PRIx32 "\"/>\n",
                options.background);
}

static bool write_body(FILE *stream, const Image *image, Job *job)
{
    bool ok = true;
    for (size_t i = 0; ok && i < image->tiles.count; i++)
        ok = write_tile(stream, &image->tiles.items[i], image->options, job);
    for (int line = 0; line < image->label.count; line++)
        write_text(stream, image->options, image_label_rect(image, line), true,
                   buffer_slice(&image->label.lines[line]));
    return ok;
}

static bool write_element(FILE *stream, const char *start, const Image *image, const char *title,
                          Job *job)
{
    write_head(stream, start, image->options, title);
    const bool ok = write_body(stream, image, job);
    fputs("</svg>\n", stream);
    return ok;
}

static bool write_svg(FILE *stream, const Image *image, const char *title, Job *job)
{
    return write_element(stream, DOCUMENT_START, image, title, job);
}

/* It shows from tick `start` of each round. */
static bool write_frame(FILE *stream, const Film *film, int frame, int start, int round, Job *job)
{
    const int end = start + animation_ticks(film->animation, frame);
    fprintf(stream,
            "<g display=\"%s\"><animate attributeName=\"display\" values=\"none;inline;none\" "
            "keyTimes=\"0;%.5f;%.5f\" calcMode=\"discrete\" dur=\"%.2fs\" "
            "repeatCount=\"indefinite\"/>\n",
            end == round ? "inline" : "none", (double)start / round, (double)end / round,
            (double)round / TICKS_PER_SECOND);
    Image image;
    const bool ok = film_lay_out(film, frame, &image, job) && write_body(stream, &image, job);
    image_free(&image);
    fputs("</g>\n", stream);
    return ok;
}

/* The frames are shown in turn. A program that cannot animate shows the last. */
static bool write_svg_film(FILE *stream, const Film *film, const char *title, Job *job)
{
    const Animation *animation = film->animation;
    int round = 0;
    for (int frame = 0; frame < animation->frames; frame++)
        round += animation_ticks(animation, frame);
    write_head(stream, DOCUMENT_START, film->options, title);
    for (int frame = 0, start = 0; frame < animation->frames; frame++) {
        if (!job_begin_part(job, "animating", frame, animation->frames) ||
            !write_frame(stream, film, frame, start, round, job))
            return false;
        if (ftell(stream) > MAX_SVG_FILM_BYTES)
            return error_with_hint(
                &job->error, NOWHERE, "Write it to a .gif file, or try a lower generation.",
                "this animation would take more than %d MB as an SVG", MAX_SVG_FILM_BYTES >> 20);
        start += animation_ticks(animation, frame);
    }
    fputs("</svg>\n", stream);
    return true;
}

bool svg_write_inline(FILE *stream, const Image *image, const char *title, Job *job)
{
    return write_element(stream, "<svg role=\"img\"", image, title, job);
}

const ExportFormat SVG_FORMAT = {
    .extension = ".svg",
    .noun = "an .svg file",
    .tasks = TASK_IMAGE | TASK_FILM,
    .is_vector = true,
    .write_image = write_svg,
    .write_film = write_svg_film,
};
