/*
 * The convex hull of a summary's ink, made from the hulls of its parts. A summary's own disc is
 * cheaper, but where the parts fold back on each other it grows looser with every level.
 * The method is Quickhull.
 */
#include "figure/lsystem/draw/summary/summary.h"

#include <stdlib.h>

#define TOLERANCE 1e-5 /* of the hull's size */

typedef ARRAY(Point) Points;

/* Adds the corners that lie to the right of a side. It reorders the points. */
static void add_side(Points *corners, Segment side, Point *points, size_t count, double tolerance)
{
    const Point way = point_sub(side.to, side.from);
    const double least = tolerance * point_length(way);
    double most = least;
    Point corner = side.from;
    size_t outside = 0;
    for (size_t i = 0; i < count; i++) {
        const Point point = points[i];
        const double excess = point_cross(point_sub(point, side.from), way);
        if (!(excess > 0))
            continue;
        points[i] = points[outside];
        points[outside++] = point;
        corner = excess > most ? point : corner;
        most = MAX(excess, most);
    }
    if (!(most > least))
        return;
    add_side(corners, (Segment){side.from, corner}, points, outside, tolerance);
    ARRAY_PUSH(*corners, corner);
    add_side(corners, (Segment){corner, side.to}, points, outside, tolerance);
}

static bool is_before(Point a, Point b)
{
    return a.x < b.x || (a.x == b.x && a.y < b.y);
}

/* It leaves out corners that barely stand out. There must be a point, and it reorders them. */
static Hull hull_around(Arena *arena, Point *points, size_t count, double slack)
{
    Box box = EMPTY_BOX;
    Point ends[2] = {points[0], points[0]};
    for (size_t i = 0; i < count; i++) {
        box = box_with(box, points[i]);
        ends[0] = is_before(points[i], ends[0]) ? points[i] : ends[0];
        ends[1] = is_before(ends[1], points[i]) ? points[i] : ends[1];
    }
    const double tolerance = box_size(box) * TOLERANCE;
    Points corners = {0};
    for (int half = 0; half < 2; half++) {
        ARRAY_PUSH(corners, ends[half]);
        add_side(&corners, (Segment){ends[half], ends[1 - half]}, points, count, tolerance);
    }
    Hull hull = {arena_copy(arena, corners.items, corners.count, sizeof(Point)), corners.count,
                 slack + tolerance, box, box_center(box)};
    for (size_t i = 0; i < hull.count; i++)
        hull.radius = MAX(hull.radius, point_length(point_sub(hull.corners[i], hull.center)));
    hull.radius += hull.slack;
    free(corners.items);
    return hull;
}

/* It is apart to keep the recursion's frames small. */
static __attribute__((noinline)) bool make_hull(Summaries *summaries, Summary *summary, Job *job)
{
    Points points = {0};
    double slack = 0;
    for (size_t i = 0; i < summary->part_count; i++) {
        const Part *part = &summary->parts[i];
        const Hull *inner = part->summary->hull;
        for (size_t k = 0; k < inner->count; k++)
            ARRAY_PUSH(points, part_point(part, inner->corners[k]));
        slack = MAX(slack, inner->slack * part->size);
    }
    if (points.count == 0) {
        ARRAY_PUSH(points, (Point){0, 0});
        ARRAY_PUSH(points, summary->end);
    }
    const Hull hull = hull_around(&summaries->arena, points.items, points.count, slack);
    summary->hull = arena_copy(&summaries->arena, &hull, 1, sizeof hull);
    free(points.items);
    return job_spend(job, 30 * points.count, "fitting the figure", 0) &&
           summaries_check_memory(summaries, 0, summary->level, job);
}

bool summary_find_hull(Summaries *summaries, Summary *summary, Job *job)
{
    if (summary->hull)
        return true;
    const bool is_one_step = summary->straight && summary->level == 0 && !summary->mixed;
    if (!is_one_step)
        summary_find_parts(summaries, summary);
    for (size_t i = 0; i < summary->part_count; i++)
        if (!summary_find_hull(summaries, summary->parts[i].summary, job))
            return false;
    return make_hull(summaries, summary, job);
}
