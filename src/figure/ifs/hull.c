#include "figure/ifs/hull.h"

static void collapse(Hull *hull, Point point)
{
    for (int i = 0; i < HULL_POINTS; i++)
        hull->points[i] = point;
}

void hull_start(Hull *hull, Point point)
{
    for (int i = 0; i < HULL_POINTS; i++)
        hull->ways[i] = point_towards(360.0 * i / HULL_POINTS);
    collapse(hull, point);
}

void hull_add(Hull *hull, Point point)
{
    for (int i = 0; i < HULL_POINTS; i++)
        if (point_dot(point_sub(point, hull->points[i]), hull->ways[i]) > 0)
            hull->points[i] = point;
}

Box hull_box(const Hull *hull)
{
    Box box = EMPTY_BOX;
    for (int i = 0; i < HULL_POINTS; i++)
        box = box_with(box, hull->points[i]);
    return box;
}

void hull_map(Hull *hull, const Ifs *ifs, bool keep)
{
    const Hull before = *hull;
    if (!keep)
        collapse(hull, affine_point(ifs->maps[0], before.points[0]));
    for (int i = 0; i < HULL_POINTS; i++) {
        const Point point = before.points[i];
        if (i > 0 && point.x == before.points[i - 1].x && point.y == before.points[i - 1].y)
            continue;
        for (size_t k = 0; k < ifs->count; k++)
            if (!keep || ifs->shares[k] > 0)
                hull_add(hull, affine_point(ifs->maps[k], point));
    }
}
