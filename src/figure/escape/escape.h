/* The Mandelbrot set and Julia sets: what their files share. */
#ifndef FROND_FIGURE_ESCAPE_ESCAPE_H
#define FROND_FIGURE_ESCAPE_ESCAPE_H

#include "figure/escape/reference.h"
#include "figure/kind.h"

typedef struct {
    Figure figure;
    Box box;
    Reference reference; /* of the last deep view */
} Escape;

#define SMOOTH_RADIUS 64.0 /* smooth bands and distances need z to have got well away */

Iteration iteration_of(const Spec *spec, int limit);

/* Where a view's dots are, in the units of a Batch. */
typedef struct {
    Point center, anchor; /* the point `center` is at the dot `anchor` */
    double dot;
} Plane;

/* A deep view also gives the iteration its reference. */
bool escape_aim(Escape *escape, const Transform *transform, Iteration *iteration, Plane *plane,
                Job *job);

/* shade.c */
bool escape_shade(Escape *escape, const Scene *scene, int limit, Canvas *canvas, Job *job);

/* levels.c */
enum { LEVEL_BINS = 512 };

/* For each of some equal steps from `low` on, the share of a sample that is below it. */
typedef struct {
    double low, bins_per_unit;
    double below[LEVEL_BINS + 1];
} Spread;

typedef struct {
    Spread times;     /* of batch_log_time, with most weight near the set */
    Spread distances; /* of batch_log_distance */
} Levels;

/* They depend on the view alone, and change by degrees as it is panned. */
bool levels_survey(Levels *levels, Iteration iteration, Point center, Point size, Job *job);

/* From 0 to 1. */
static inline double spread_rank(const Spread *spread, double value)
{
    const double place = CLAMP((value - spread->low) * spread->bins_per_unit, 0, LEVEL_BINS - 1e-6);
    const double *below = spread->below + (int)place;
    return below[0] + (place - (int)place) * (below[1] - below[0]);
}

/* The value that has this rank. */
double spread_value(const Spread *spread, double rank);

#endif
