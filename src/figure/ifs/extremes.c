/* The farthest points of a set in some directions, followed through the maps. */
#include "figure/ifs/ifs.h"

enum { LONGEST_RUN = 48, SECTOR = 8 };

static void collapse(Extremes *extremes, Point point)
{
    for (int i = 0; i < DIRECTIONS; i++) {
        extremes->points[i] = point;
        extremes->reaches[i] = point_dot(point, extremes->ways[i]);
    }
}

static double excess(const Extremes *extremes, Point point, int i)
{
    return point_dot(point, extremes->ways[i]) - extremes->reaches[i];
}

/* A sector of directions is skipped if the point lies behind its two ends and the edge between. */
static void extremes_add(Extremes *extremes, Point point)
{
    for (int first = 0; first < DIRECTIONS; first += SECTOR) {
        const int next = (first + SECTOR) % DIRECTIONS;
        const Point edge = point_sub(extremes->points[next], extremes->points[first]);
        if (excess(extremes, point, first) <= 0 && excess(extremes, point, next) <= 0 &&
            point_cross(edge, point_sub(point, extremes->points[first])) >= 0)
            continue;
        for (int i = first; i < first + SECTOR; i++) {
            if (excess(extremes, point, i) > 0) {
                extremes->points[i] = point;
                extremes->reaches[i] = point_dot(point, extremes->ways[i]);
            }
        }
    }
}

Extremes extremes_of(const Point *points, size_t count)
{
    Extremes extremes;
    for (int i = 0; i < DIRECTIONS; i++)
        extremes.ways[i] = point_towards(360.0 * i / DIRECTIONS);
    collapse(&extremes, points[0]);
    for (size_t i = 1; i < count; i++)
        extremes_add(&extremes, points[i]);
    return extremes;
}

Box extremes_box(const Extremes *extremes)
{
    Box box = EMPTY_BOX;
    for (int i = 0; i < DIRECTIONS; i++)
        box = box_with(box, extremes->points[i]);
    return box;
}

double extremes_radius(const Extremes *extremes)
{
    double radius = 0;
    for (int i = 0; i < DIRECTIONS; i++)
        radius = MAX(radius, extremes->reaches[i]);
    return radius;
}

static bool is_repeat(const Extremes *extremes, int i)
{
    return i > 0 && extremes->points[i].x == extremes->points[i - 1].x &&
           extremes->points[i].y == extremes->points[i - 1].y;
}

void extremes_map(Extremes *extremes, const Affine *maps, size_t count)
{
    const Extremes before = *extremes;
    collapse(extremes, affine_point(maps[0], before.points[0]));
    for (int i = 0; i < DIRECTIONS; i++)
        for (size_t k = 0; k < count && !is_repeat(&before, i); k++)
            extremes_add(extremes, affine_point(maps[k], before.points[i]));
}

/* A map that turns a little each time passes its extremes between two directions. */
static void add_run(Extremes *extremes, Affine map, Point point)
{
    const double first = point_length(point_sub(affine_point(map, point), point));
    for (int i = 0; i < LONGEST_RUN; i++) {
        const Point next = affine_point(map, point);
        extremes_add(extremes, next);
        if (!(point_length(point_sub(next, point)) > first * 1e-3))
            return;
        point = next;
    }
}

void extremes_grow(Extremes *extremes, const Ifs *ifs)
{
    const Extremes before = *extremes;
    for (int i = 0; i < DIRECTIONS; i++)
        for (size_t k = 0; k < ifs->count && !is_repeat(&before, i); k++)
            if (ifs->shares[k] > 0)
                add_run(extremes, ifs->maps[k], before.points[i]);
}
