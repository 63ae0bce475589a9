/* Where the edges of a closed curve cross the middles of rows, and which way. */
#ifndef FROND_CANVAS_SCAN_H
#define FROND_CANVAS_SCAN_H

#include "canvas/geometry.h"

typedef struct {
    int row, winding;
    double x;
} Crossing;

typedef ARRAY(Crossing) Crossings;

/* For the rows from 0 up to `rows`. */
void crossings_add(Crossings *crossings, Point from, Point to, int rows);

/* By row, and then from left to right. */
void crossings_sort(Crossings *crossings);

#endif
