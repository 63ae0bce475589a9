/* Where the edges of a closed curve cross the middles of rows, and which way. */
#ifndef FROND_CANVAS_SCAN_H
#define FROND_CANVAS_SCAN_H

#include <stdlib.h>

#include "canvas/geometry.h"

typedef struct {
    int row, winding;
    double x;
} Crossing;

typedef ARRAY(Crossing) Crossings;

/* Of the rows or dots from `first` up to `end`, the first whose middle is not before the place. */
static inline int middle_from(double place, int first, int end)
{
    return (int)ceil(CLAMP(place - 0.5, first, end));
}

/* For the rows from `first` up to `end`. */
static inline void crossings_add(Crossings *crossings, Point from, Point to, int first, int end)
{
    if (!isfinite(from.x + from.y + to.x + to.y))
        return;
    const int stop = middle_from(MAX(from.y, to.y), first, end);
    for (int row = middle_from(MIN(from.y, to.y), first, end); row < stop; row++) {
        const Point at = point_between(from, to, (row + 0.5 - from.y) / (to.y - from.y));
        ARRAY_PUSH(*crossings, (Crossing){row, to.y > from.y ? 1 : -1, at.x});
    }
}

static inline int compare_crossings(const void *first, const void *second)
{
    const Crossing *a = first;
    const Crossing *b = second;
    return a->row != b->row ? a->row - b->row : (a->x > b->x) - (a->x < b->x);
}

/* By row, and then from left to right. */
static inline void crossings_sort(Crossings *crossings)
{
    if (crossings->count > 0)
        qsort(crossings->items, crossings->count, sizeof *crossings->items, compare_crossings);
}

#endif
