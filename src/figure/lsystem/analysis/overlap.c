/* Whether a drawing goes over itself, which would make the usual formulas false. */
#include "figure/lsystem/analysis/parts.h"

#include <stdlib.h>

#include "base/map.h"
#include "canvas/scan.h"
#include "figure/dimension.h"

#define NEAR 1e-6 /* of a segment's length */

enum { SCAN_LINES = 257 };

static double mean_length(const Lines *lines)
{
    double sum = 0;
    for (size_t i = 0; i < lines->count; i++)
        sum += line_length(lines->items[i]);
    return sum > 0 ? sum / (double)lines->count : 1;
}

/* The offset is in cells. */
static uint64_t hash_cell(Vector point, double cell, double offset)
{
    uint64_t hash = hash_double(0, floor(point.x / cell + offset));
    hash = hash_double(hash, floor(point.y / cell + offset));
    return hash_double(hash, floor(point.z / cell + offset));
}

/* The odd offset keeps the points of any regular grid away from where the rounding changes. */
static size_t count_distinct(const Lines *lines, double cell)
{
    Map seen = {0};
    for (size_t i = 0; i < lines->count; i++)
        map_add(&seen, mix_bits(hash_cell(lines->items[i].from, cell, 0.4172) +
                                hash_cell(lines->items[i].to, cell, 0.4172)));
    const size_t distinct = seen.count;
    map_free(&seen);
    return distinct;
}

/* Square to the line and the point, and opposite for its two sides. Zero if it is all but on it. */
static Vector side_of(Line line, Vector point)
{
    const Vector way = vector_sub(line.to, line.from);
    const Vector side = vector_cross(way, vector_sub(point, line.from));
    const double least = NEAR * vector_dot(way, way);
    return vector_dot(side, side) <= least * least ? (Vector){0, 0, 0} : side;
}

static bool share_a_stretch(Line a, Line b)
{
    const Vector way = vector_sub(a.to, a.from);
    const double first = vector_dot(vector_sub(b.from, a.from), way);
    const double second = vector_dot(vector_sub(b.to, a.from), way);
    const double whole = vector_dot(way, way);
    return MIN(MAX(first, second), whole) - MAX(MIN(first, second), 0) > NEAR * whole;
}

static bool cross(Line a, Line b)
{
    const Vector from = side_of(a, b.from);
    const Vector to = side_of(a, b.to);
    if (vector_dot(from, from) == 0 && vector_dot(to, to) == 0)
        return share_a_stretch(a, b);
    return vector_dot(from, to) < 0 && vector_dot(side_of(b, a.from), side_of(b, a.to)) < 0 &&
           fabs(vector_dot(vector_unit(from), vector_sub(b.to, a.from))) <= NEAR * line_length(a);
}

/* Aslant, so that a figure in space is not seen end on. */
static Point shadow_of(Vector point)
{
    return (Point){point.x + 0.414 * point.z, point.y + 0.618 * point.z};
}

/*
 * `boxes` is a heap: node i holds nodes 2i and 2i + 1, and the lines are the last half. Lines that
 * follow each other lie together, so few pairs of nodes meet.
 */
static bool nodes_cross(const Lines *lines, const Box *boxes, size_t a, size_t b)
{
    const size_t first = MIN(a, b);
    const size_t last = MAX(a, b);
    if (boxes[a].left > boxes[b].right || boxes[b].left > boxes[a].right ||
        boxes[a].bottom > boxes[b].top || boxes[b].bottom > boxes[a].top)
        return false;
    if (first >= lines->count)
        return a != b && cross(lines->items[a - lines->count], lines->items[b - lines->count]);
    if (a == b)
        return nodes_cross(lines, boxes, 2 * a, 2 * a) ||
               nodes_cross(lines, boxes, 2 * a + 1, 2 * a + 1) ||
               nodes_cross(lines, boxes, 2 * a, 2 * a + 1);
    return nodes_cross(lines, boxes, 2 * first, last) ||
           nodes_cross(lines, boxes, 2 * first + 1, last);
}

static bool any_cross(const Lines *lines)
{
    Box *boxes = mem_alloc(2 * lines->count, sizeof *boxes);
    for (size_t i = 0; i < lines->count; i++) {
        const Line line = lines->items[i];
        const Box box = box_with(box_around(shadow_of(line.from), 0), shadow_of(line.to));
        boxes[lines->count + i] = box_padded(box, NEAR * line_length(line));
    }
    for (size_t i = lines->count - 1; i > 0; i--)
        boxes[i] = box_join(boxes[2 * i], boxes[2 * i + 1]);
    const bool crosses = nodes_cross(lines, boxes, 1, 1);
    free(boxes);
    return crosses;
}

Overlap lines_overlap(const Lines *lines)
{
    Overlap overlap = {lines->count, count_distinct(lines, mean_length(lines) * 1e-3), false};
    overlap.crosses =
        overlap.segments > 1 && overlap.distinct == overlap.segments && any_cross(lines);
    return overlap;
}

/* No cube is smaller than a step, so the ends of the lines stand for them. */
double lines_cube_slope(const Lines *lines)
{
    Vector corner;
    const double side = lines_size(lines, &corner) * (1 + 1e-5);
    const double step = mean_length(lines);
    BoxCount boxes = {0};
    for (int level = 0; level < BOX_LEVELS && side / (1 << level) >= step; level++) {
        Map touched = {0};
        for (size_t i = 0; i < 2 * lines->count; i++) {
            const Vector end = i % 2 ? lines->items[i / 2].to : lines->items[i / 2].from;
            map_add(&touched, hash_cell(vector_sub(end, corner), side / (1 << level), 0));
        }
        boxes.counts[level] = touched.count;
        boxes.finest = level;
        map_free(&touched);
    }
    boxes_fit(&boxes);
    return boxes.slope;
}

bool lines_enclose_simply(const Lines *lines)
{
    Box box = EMPTY_BOX;
    for (size_t i = 0; i < lines->count; i++)
        box = box_with(box, point_of(lines->items[i].to));
    if (!(box.top > box.bottom))
        return false;
    const double spacing = (box.top - box.bottom) / (SCAN_LINES + 0.1337);
    const Point origin = {0, box.bottom + 0.0772 * spacing}; /* off any lattice */
    Crossings crossings = {0};
    for (const Line *at = lines->items; at < lines->items + lines->count; at++)
        crossings_add(&crossings, point_scale(point_sub(point_of(at->from), origin), 1 / spacing),
                      point_scale(point_sub(point_of(at->to), origin), 1 / spacing), 0, SCAN_LINES);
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
