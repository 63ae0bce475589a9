/*
 * Edges are sorted into tracks, each on one straight line. Their ends divide a track into spans,
 * and each span goes to the first edge that claims it. Near values are grouped by the gaps between
 * them, as rounding to a grid would part two that lie on either side of a grid line.
 */
#include "picture/strokes.h"

#define SAME_PLACE 1e-4 /* in pixels */
#define SAME_ANGLE 1e-7 /* in radians */
#define DOT_LENGTH 1e-3 /* which lets a dot be an edge, and is too short to be written */
#define SEAM 0.1234     /* the angle at which directions wrap round; figures do not favour it */

/* A straight piece of a stroke. */
typedef struct {
    Segment line;
    size_t stroke;
    size_t ends[2];           /* of `from` and `to`, among the stops of its track */
    size_t first_part, parts; /* what is left of it */
} StrokeEdge;

/* An edge, or one of its ends, with what it is being sorted by. */
typedef struct {
    double key;
    size_t item;
} SortEntry;

/* A place on a track where an edge ends. A span runs from each stop to the next. */
typedef struct {
    Point at;
    size_t open; /* leads to the first span from here on that no edge has claimed */
} TrackStop;

typedef struct {
    const Strokes *strokes;
    bool has_one_ink;
    ARRAY(StrokeEdge) edges; /* from the front of the picture to its back */
    ARRAY(Segment) parts;
    ARRAY(SortEntry) ends;
    ARRAY(TrackStop) stops;
} Cutter;

static int compare_entries(const void *first, const void *second)
{
    const SortEntry *a = first;
    const SortEntry *b = second;
    return a->key != b->key ? (a->key > b->key) - (a->key < b->key)
                            : (a->item > b->item) - (a->item < b->item);
}

/* Of sorted entries, where the group that starts at `first` ends. */
static size_t group_end(const SortEntry *entries, size_t first, size_t count, double gap)
{
    size_t end = first + 1;
    while (end < count && entries[end].key - entries[end - 1].key <= gap)
        end++;
    return end;
}

static void add_edges(Cutter *cutter, size_t number)
{
    const Stroke stroke = cutter->strokes->strokes.items[number];
    const Point *points = cutter->strokes->points.items + stroke.first;
    const size_t before = cutter->edges.count;
    Point from = points[0];
    for (size_t i = 1; i < stroke.count; i++) {
        if (point_length(point_sub(points[i], from)) < DOT_LENGTH)
            continue;
        ARRAY_PUSH(cutter->edges, (StrokeEdge){.line = {from, points[i]}, .stroke = number});
        from = points[i];
    }
    if (cutter->edges.count == before)
        ARRAY_PUSH(cutter->edges,
                   (StrokeEdge){.line = {from, {from.x + DOT_LENGTH, from.y}}, .stroke = number});
}

static void find_stops(Cutter *cutter, const SortEntry *track, size_t count, Point way)
{
    cutter->ends.count = cutter->stops.count = 0;
    for (size_t i = 0; i < count; i++) {
        const Segment line = cutter->edges.items[track[i].item].line;
        ARRAY_PUSH(cutter->ends, (SortEntry){point_dot(line.from, way), 2 * track[i].item});
        ARRAY_PUSH(cutter->ends, (SortEntry){point_dot(line.to, way), 2 * track[i].item + 1});
    }
    SortEntry *ends = cutter->ends.items;
    qsort(ends, 2 * count, sizeof *ends, compare_entries);
    for (size_t i = 0; i < 2 * count; i++) {
        StrokeEdge *edge = &cutter->edges.items[ends[i].item / 2];
        const size_t end = ends[i].item % 2;
        const TrackStop stop = {end ? edge->line.to : edge->line.from, cutter->stops.count};
        if (i == 0 || ends[i].key - ends[i - 1].key > SAME_PLACE)
            ARRAY_PUSH(cutter->stops, stop);
        edge->ends[end] = cutter->stops.count - 1;
    }
}

/* This is union-find with path halving, so that a track with many edges stays quick. */
static size_t next_open(TrackStop *stops, size_t span)
{
    for (; stops[span].open != span; span = stops[span].open)
        stops[span].open = stops[stops[span].open].open;
    return span;
}

static void claim_spans(Cutter *cutter, StrokeEdge *edge)
{
    TrackStop *stops = cutter->stops.items;
    const size_t last = MAX(edge->ends[0], edge->ends[1]);
    edge->first_part = cutter->parts.count;
    for (size_t span = MIN(edge->ends[0], edge->ends[1]); (span = next_open(stops, span)) < last;) {
        const Point start = stops[span].at;
        for (; span < last && stops[span].open == span; span++)
            stops[span].open = span + 1;
        ARRAY_PUSH(cutter->parts, (Segment){start, stops[span].at});
        edge->parts++;
    }
}

static void cut_track(Cutter *cutter, SortEntry *track, size_t count, Point way)
{
    StrokeEdge *edges = cutter->edges.items;
    for (size_t i = 0; i < count; i++)
        track[i].key = -cutter->strokes->strokes.items[edges[track[i].item].stroke].width;
    qsort(track, count, sizeof *track, compare_entries);
    for (size_t first = 0, end; first < count; first = end) {
        end = cutter->has_one_ink ? count : group_end(track, first, count, 0);
        find_stops(cutter, track + first, end - first, way);
        for (size_t i = first; i < end; i++)
            claim_spans(cutter, &edges[track[i].item]);
    }
}

static void cut_parallels(Cutter *cutter, SortEntry *parallels, size_t count)
{
    const Point way = {cos(parallels[0].key + SEAM), sin(parallels[0].key + SEAM)};
    for (size_t i = 0; i < count; i++)
        parallels[i].key = point_cross(way, cutter->edges.items[parallels[i].item].line.from);
    qsort(parallels, count, sizeof *parallels, compare_entries);
    for (size_t first = 0, end; first < count; first = end) {
        end = group_end(parallels, first, count, SAME_PLACE);
        cut_track(cutter, parallels + first, end - first, way);
    }
}

static void cut_edges(Cutter *cutter)
{
    const size_t count = cutter->edges.count;
    const Point unturn = {cos(SEAM), -sin(SEAM)};
    SortEntry *entries = mem_alloc(count, sizeof *entries);
    for (size_t i = 0; i < count; i++) {
        const Segment line = cutter->edges.items[i].line;
        const Point way = point_mul(point_sub(line.to, line.from), unturn);
        entries[i] = (SortEntry){atan(way.y / way.x), i};
    }
    qsort(entries, count, sizeof *entries, compare_entries);
    for (size_t first = 0, end; first < count; first = end) {
        end = group_end(entries, first, count, SAME_ANGLE);
        cut_parallels(cutter, entries + first, end - first);
    }
    free(entries);
}

static void begin_like(Strokes *kept, Stroke stroke)
{
    stroke.first = kept->points.count;
    stroke.count = 0;
    ARRAY_PUSH(kept->strokes, stroke);
}

/* Adds what is left of a stroke, whose edges start at `edge`. */
static void keep_parts(const Cutter *cutter, const StrokeEdge *edge, Strokes *kept)
{
    const size_t number = edge->stroke;
    const size_t before = kept->strokes.count;
    for (; edge < cutter->edges.items + cutter->edges.count && edge->stroke == number; edge++) {
        const bool is_backward = edge->ends[0] > edge->ends[1];
        for (size_t i = 0; i < edge->parts; i++) {
            const Segment part =
                cutter->parts.items[edge->first_part + (is_backward ? edge->parts - 1 - i : i)];
            const Point from = is_backward ? part.to : part.from;
            if (kept->strokes.count == before ||
                point_length(point_sub(from, ARRAY_LAST(kept->points))) > DOT_LENGTH) {
                begin_like(kept, cutter->strokes->strokes.items[number]);
                strokes_add_point(kept, from);
            }
            strokes_add_point(kept, is_backward ? part.from : part.to);
        }
    }
}

static void keep_fill(const Strokes *strokes, Stroke fill, Strokes *kept)
{
    begin_like(kept, fill);
    for (size_t i = 0; i < fill.count; i++)
        strokes_add_point(kept, strokes->points.items[fill.first + i]);
}

void strokes_drop_retraced(Strokes *strokes)
{
    const Stroke *all = strokes->strokes.items;
    Cutter cutter = {.strokes = strokes, .has_one_ink = true};
    size_t *first_edges = mem_alloc(strokes->strokes.count, sizeof *first_edges);
    for (size_t i = 0; i < strokes->strokes.count; i++) {
        const size_t number = strokes->first_in_front ? i : strokes->strokes.count - 1 - i;
        first_edges[number] = cutter.edges.count;
        cutter.has_one_ink &= all[number].ink == all[0].ink;
        if (all[number].width > 0)
            add_edges(&cutter, number);
    }
    cut_edges(&cutter);
    Strokes kept = {.first_in_front = strokes->first_in_front};
    for (size_t i = 0; i < strokes->strokes.count; i++) {
        if (all[i].width > 0)
            keep_parts(&cutter, &cutter.edges.items[first_edges[i]], &kept);
        else
            keep_fill(strokes, all[i], &kept);
    }
    strokes_free(strokes);
    *strokes = kept;
    free(first_edges);
    free(cutter.edges.items);
    free(cutter.parts.items);
    free(cutter.ends.items);
    free(cutter.stops.items);
}
