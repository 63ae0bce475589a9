#include "canvas/scan.h"

#include <stdlib.h>

void crossings_add(Crossings *crossings, Point from, Point to, int rows)
{
    if (!isfinite(from.x + from.y + to.x + to.y))
        return;
    const int end = (int)ceil(CLAMP(MAX(from.y, to.y) - 0.5, 0, rows));
    for (int row = (int)ceil(CLAMP(MIN(from.y, to.y) - 0.5, 0, rows)); row < end; row++) {
        const Point at = point_between(from, to, (row + 0.5 - from.y) / (to.y - from.y));
        ARRAY_PUSH(*crossings, (Crossing){row, to.y > from.y ? 1 : -1, at.x});
    }
}

static int compare_crossings(const void *first, const void *second)
{
    const Crossing *a = first;
    const Crossing *b = second;
    return a->row != b->row ? a->row - b->row : (a->x > b->x) - (a->x < b->x);
}

void crossings_sort(Crossings *crossings)
{
    if (crossings->count > 0)
        qsort(crossings->items, crossings->count, sizeof *crossings->items, compare_crossings);
}
