#include "figure/lsystem/overlap.h"

#include <stdlib.h>

#include "base/map.h"
#include "canvas/scan.h"

#define NEAR 1e-6 /* of a segment's length */

enum { SCAN_LINES = 257 };

static double mean_length(const Segments *segments)
{
    double sum = 0;
    for (size_t i = 0; i < segments->count; i++)
        sum += point_length(point_sub(segments->items[i].to, segments->items[i].from));
    return sum > 0 ? sum / (double)segments->count : 1;
}

/* The odd offset keeps the points of any regular grid away from where the rounding changes. */
static uint64_t hash_point(Point point, double cell)
{
    return hash_double(hash_double(0, floor(point.x / cell + 0.4172)),
                       floor(point.y / cell + 0.4172));
}

static size_t count_distinct(const Segments *segments, double cell)
{
    Map seen = {0};
    for (size_t i = 0; i < segments->count; i++)
        map_add(&seen, mix_bits(hash_point(segments->items[i].from, cell) +
                                hash_point(segments->items[i].to, cell)));
    const size_t distinct = seen.count;
    map_free(&seen);
    return distinct;
}

/* Which side of `line` a point is on, or 0 if it is all but on it. */
static int side_of(Segment line, Point point)
{
    const Point way = point_sub(line.to, line.from);
    const double cross = point_cross(way, point_sub(point, line.from));
    return fabs(cross) <= NEAR * point_dot(way, way) ? 0 : cross > 0 ? 1 : -1;
}

static bool share_a_stretch(Segment a, Segment b)
{
    const Point way = point_sub(a.to, a.from);
    const double first = point_dot(point_sub(b.from, a.from), way);
    const double second = point_dot(point_sub(b.to, a.from), way);
    const double whole = point_dot(way, way);
    return MIN(MAX(first, second), whole) - MAX(MIN(first, second), 0) > NEAR * whole;
}

static bool cross(Segment a, Segment b)
{
    const int from = side_of(a, b.from);
    const int to = side_of(a, b.to);
    if (from == 0 && to == 0)
        return share_a_stretch(a, b);
    return from * to < 0 && side_of(b, a.from) * side_of(b, a.to) < 0;
}

/* The sweep is aslant, or all of an upright line would be in it at once. */
static double sweep_place(Point point)
{
    return point.x + 0.618 * point.y;
}

static double sweep_start(const Segment *segment)
{
    return MIN(sweep_place(segment->from), sweep_place(segment->to));
}

static int compare_starts(const void *a, const void *b)
{
    return (sweep_start(a) > sweep_start(b)) - (sweep_start(a) < sweep_start(b));
}

static bool any_cross(Segments *segments)
{
    const Segment *all = segments->items;
    qsort(segments->items, segments->count, sizeof *all, compare_starts);
    for (size_t i = 0; i < segments->count; i++) {
        const double end = MAX(sweep_place(all[i].from), sweep_place(all[i].to));
        for (size_t k = i + 1; k < segments->count && sweep_start(&all[k]) <= end; k++)
            if (cross(all[i], all[k]))
                return true;
    }
    return false;
}

Overlap find_overlap(Segments *segments)
{
    Overlap overlap = {segments->count, count_distinct(segments, mean_length(segments) * 1e-3),
                       false};
    overlap.crosses =
        overlap.segments > 1 && overlap.distinct == overlap.segments && any_cross(segments);
    return overlap;
}

bool encloses_simply(const Segments *segments)
{
    Box box = EMPTY_BOX;
    for (size_t i = 0; i < segments->count; i++)
        box = box_with(box, segments->items[i].to);
    if (!(box.top > box.bottom))
        return false;
    const double spacing = (box.top - box.bottom) / (SCAN_LINES + 0.1337);
    const Point origin = {0, box.bottom + 0.0772 * spacing}; /* off any lattice */
    Crossings crossings = {0};
    for (const Segment *at = segments->items; at < segments->items + segments->count; at++)
        crossings_add(&crossings, point_scale(point_sub(at->from, origin), 1 / spacing),
                      point_scale(point_sub(at->to, origin), 1 / spacing), SCAN_LINES);
    crossings_sort(&crossings);
    int lowest = 0;
    int highest = 0;
    int winding = 0;
    for (size_t i = 0; i + 1 < crossings.count; i++) {
        winding += crossings.items[i].winding;
        if (crossings.items[i + 1].x - crossings.items[i].x > NEAR) {
            lowest = MIN(lowest, winding);
            highest = MAX(highest, winding);
        }
    }
    free(crossings.items);
    return highest - lowest == 1;
}
