/* A picture as polylines and polygons: exact while that is of a sensible size, merged beyond. */
#ifndef FROND_PICTURE_STROKES_H
#define FROND_PICTURE_STROKES_H

#include <stdlib.h>

#include "picture/image.h"

typedef struct {
    size_t first, count; /* among the points */
    double width;        /* 0 for a filled polygon */
    Ink ink;
    Shading shading;
    double depth; /* toward the viewer */
} Stroke;

/* In the order of the figure's steps, or from back to front if it has depth, and in pixels from the
 * tile's bottom left. */
typedef struct {
    ARRAY(Stroke) strokes;
    ARRAY(Point) points;
    bool are_runs;       /* rows of pixels with square ends, as there was too much to trace */
    bool first_in_front; /* where they overlap */
    bool fills_even_odd;
} Strokes;

/* To the last stroke. */
static inline void strokes_add_point(Strokes *strokes, Point point)
{
    ARRAY_PUSH(strokes->points, point);
    ARRAY_LAST(strokes->strokes).count++;
}

/* No line is drawn over another. */
bool strokes_trace_tile(const Tile *tile, Strokes *strokes, Job *job);

static inline void strokes_free(Strokes *strokes)
{
    free(strokes->strokes.items);
    free(strokes->points.items);
}

/*
 * retraced.c. A plotter's pen would tear the paper where it draws twice. So this cuts away every
 * stretch of a line that lies along one in front of it, of the same width. In a picture of one ink
 * any widths count, and the widest line stays. Fills are left as they are.
 */
void strokes_drop_retraced(Strokes *strokes);

#endif
