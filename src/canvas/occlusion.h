/*
 * What need not be drawn on a canvas with depth, as nearer things hide it. Its ink still counts
 * toward the tone, so that is tallied in coarse tiles, and shared among their dots at the end.
 */
#ifndef FROND_CANVAS_OCCLUSION_H
#define FROND_CANVAS_OCCLUSION_H

#include "canvas/canvas.h"

enum { OCCLUSION_TILE = 4 }; /* dots a side */

typedef struct {
    Canvas *canvas;
    int columns, rows;
    float *tiles; /* ink for each dot; NULL unless the canvas counts it */
} OcclusionMap;

/* Between `solids_begin` and `solids_end`, on a canvas that is at least a tile wide. */
OcclusionMap occlusion_begin(Canvas *canvas);
void occlusion_end(OcclusionMap *map);

/*
 * Would it change no dot to draw lines and faces within the box, up to this z? The box is to be
 * partly on the canvas. Lines that are `wide` would make their dots solid, even from behind.
 * What is exactly as near does not count as hidden, as its turn may be the earlier.
 */
bool occlusion_hides(const OcclusionMap *map, Box box, double z, bool wide);

enum { CAPSULES_AT_ONCE = 8 };

/* In dots. */
typedef struct {
    float ends[3][2 * CAPSULES_AT_ONCE]; /* for x, y and z: the first ends, and then the second */
    float radius[CAPSULES_AT_ONCE];
    float edges[CAPSULES_AT_ONCE]; /* of a face; 0 for a thin line */
    float lift;                    /* how far in front of its points a line is drawn */
} ProjectedCapsules;

/*
 * Leaves out those of the first `count` that are small, wholly in view and hidden, and adds their
 * ink. Returns a bit for each of the others.
 */
unsigned occlusion_sift(OcclusionMap *map, const ProjectedCapsules *capsules, size_t count);

/* So many dots of ink were left out, evenly over the box. */
void occlusion_add(OcclusionMap *map, Box box, double ink);

#endif
