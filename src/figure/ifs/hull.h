/* The farthest points of a set in some directions, followed through the maps. */
#ifndef FROND_FIGURE_IFS_HULL_H
#define FROND_FIGURE_IFS_HULL_H

#include "figure/ifs/ifs.h"

enum { HULL_POINTS = 32 };

typedef struct {
    Point points[HULL_POINTS];
    Point ways[HULL_POINTS];
} Hull;

void hull_start(Hull *hull, Point point);
void hull_add(Hull *hull, Point point);
Box hull_box(const Hull *hull);

/* Replaces the set by its images, or adds them to it. With `keep`, maps of no share are left out. */
void hull_map(Hull *hull, const Ifs *ifs, bool keep);

#endif
