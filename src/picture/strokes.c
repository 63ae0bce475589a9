#include "picture/strokes.h"

enum {
    MOST_POINTS = 140000,
    MOST_LINES = 2000000, /* offered, as many may merge into one */
    MOST_RUNS = 170000,
    LARGEST_CANVAS = 4096,
    SHADING_BAND = 8,
    TONE_BAND = 4, /* neighbouring tones are made one, so that paths and runs are longer */
};

typedef struct {
    Tracer tracer;
    Strokes *strokes;
    double pixel; /* to a dot */
    size_t lines;
} Tracing;

static Ink banded(Ink ink)
{
    return (Ink)(ink - (ink >= INK_TONE && ink < INK_PEN ? (ink - INK_TONE) % TONE_BAND : 0));
}

static Shading banded_shading(Shading shading)
{
    return (Shading)(shading / SHADING_BAND * SHADING_BAND);
}

static void begin_stroke(Strokes *strokes, double width, Ink ink, Shading shading, double depth)
{
    ARRAY_PUSH(strokes->strokes, (Stroke){strokes->points.count, 0, width, banded(ink),
                                          banded_shading(shading), depth});
}

static bool goes_straight_on(Point a, Point b, Point c)
{
    const Point first = point_sub(b, a);
    const Point second = point_sub(c, b);
    return point_dot(first, second) > 0 &&
           fabs(point_cross(first, second)) < 1e-9 * point_dot(first, second);
}

static void trace_line(void *context, Point from, Point to, double width, Ink ink)
{
    Tracing *tracing = context;
    Strokes *strokes = tracing->strokes;
    const Stroke *last = strokes->strokes.count ? &ARRAY_LAST(strokes->strokes) : NULL;
    from = point_scale(from, tracing->pixel);
    to = point_scale(to, tracing->pixel);
    width = MAX(round(width * tracing->pixel * 20) / 20, 0.05);
    if (!last || tracing->tracer.is_deep || last->ink != banded(ink) || last->width != width ||
        point_length(point_sub(ARRAY_LAST(strokes->points), from)) > 1e-4) {
        begin_stroke(strokes, width, ink, tracing->tracer.shading, tracing->tracer.depth);
        strokes_add_point(strokes, from);
    } else if (goes_straight_on(strokes->points.items[strokes->points.count - 2], from, to)) {
        strokes->points.count--;
        ARRAY_LAST(strokes->strokes).count--;
    }
    strokes_add_point(strokes, to);
    tracing->tracer.full |= strokes->points.count > MOST_POINTS || ++tracing->lines > MOST_LINES;
}

static void trace_polygon(void *context, const Point *points, size_t count, Ink ink)
{
    Tracing *tracing = context;
    tracing->tracer.full |= tracing->strokes->points.count + count > MOST_POINTS;
    if (tracing->tracer.full)
        return;
    begin_stroke(tracing->strokes, 0, ink, tracing->tracer.shading, tracing->tracer.depth);
    for (size_t i = 0; i < count; i++)
        strokes_add_point(tracing->strokes, point_scale(points[i], tracing->pixel));
}

/* From back to front. At one depth, as in a flat figure, the one that was traced first is last. */
static int compare_depths(const void *first, const void *second)
{
    const Stroke *a = first;
    const Stroke *b = second;
    if (a->depth != b->depth)
        return a->depth > b->depth ? 1 : -1;
    return (a->first < b->first) - (a->first > b->first);
}

static Canvas canvas_for(const Tile *tile, double pixel)
{
    return canvas_new((int)ceil(tile->rect.width / pixel), (int)ceil(tile->rect.height / pixel));
}

static bool trace_lines(const Tile *tile, double pixel, bool exact, Strokes *strokes, bool *fits,
                        Job *job)
{
    Tracing tracing = {{trace_line, trace_polygon, &tracing, exact}, strokes, pixel};
    Canvas canvas = canvas_for(tile, pixel);
    canvas.tracer = &tracing.tracer;
    strokes->strokes.count = strokes->points.count = 0;
    const bool ok = image_tile_draw(tile, 1 / pixel, 0, &canvas, job);
    const bool needs_sorting = tracing.tracer.reversed || tracing.tracer.is_deep;
    strokes->first_in_front = !needs_sorting && !tracing.tracer.paints_over;
    if (needs_sorting && strokes->strokes.count > 0)
        qsort(strokes->strokes.items, strokes->strokes.count, sizeof(Stroke), compare_depths);
    *fits = !tracing.tracer.full;
    if (ok && *fits)
        strokes_drop_retraced(strokes);
    strokes->fills_even_odd = canvas.fills_even_odd;
    canvas_free(&canvas);
    return ok;
}

static int compare_runs(const void *first, const void *second)
{
    const Stroke *a = first;
    const Stroke *b = second;
    if (a->ink == b->ink && a->shading != b->shading)
        return a->shading - b->shading;
    return a->ink != b->ink ? a->ink - b->ink : (a->first > b->first) - (a->first < b->first);
}

static bool trace_runs(const Tile *tile, double pixel, Strokes *strokes, bool *fits, Job *job)
{
    Canvas canvas = canvas_for(tile, pixel);
    const bool ok = image_tile_draw(tile, 1 / pixel, 0, &canvas, job);
    strokes->strokes.count = strokes->points.count = 0;
    for (int y = canvas.height - 1; y >= 0 && strokes->strokes.count <= MOST_RUNS; y--) {
        const Ink *row = canvas_row(&canvas, y);
        for (int x = 0, end = 0; x < canvas.width; x = end) {
            const Shading shading = banded_shading(canvas_shading(&canvas, &row[x]));
            while (end < canvas.width && banded(row[end]) == banded(row[x]) &&
                   banded_shading(canvas_shading(&canvas, &row[end])) == shading)
                end++;
            if (row[x] == INK_NONE)
                continue;
            begin_stroke(strokes, pixel, row[x], shading, 0);
            strokes_add_point(strokes, (Point){x * pixel, (y + 0.5) * pixel});
            strokes_add_point(strokes, (Point){end * pixel, (y + 0.5) * pixel});
        }
    }
    if (strokes->strokes.count > 0)
        qsort(strokes->strokes.items, strokes->strokes.count, sizeof(Stroke), compare_runs);
    *fits = strokes->strokes.count <= MOST_RUNS;
    strokes->are_runs = true;
    strokes->first_in_front = false;
    canvas_free(&canvas);
    return ok;
}

bool strokes_trace_tile(const Tile *tile, Strokes *strokes, Job *job)
{
    const double pixel = ceil((double)MAX(tile->rect.width, tile->rect.height) / LARGEST_CANVAS);
    bool fits = false;
    bool ok = true;
    const FigureTraits *traits = figure_traits(tile->picture.figure);
    if (!traits->is_points && !traits->is_dots_only) /* those are rows of pixels */
        ok = trace_lines(tile, pixel, true, strokes, &fits, job) &&
             (fits || trace_lines(tile, pixel, false, strokes, &fits, job));
    for (int coarser = 1; ok && !fits; coarser *= 2)
        ok = trace_runs(tile, pixel * coarser, strokes, &fits, job);
    return ok;
}
