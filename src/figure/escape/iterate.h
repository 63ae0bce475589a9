/* z becomes z² + c, for many points at once, until each escapes or the limit is reached. */
#ifndef FROND_FIGURE_ESCAPE_ITERATE_H
#define FROND_FIGURE_ESCAPE_ITERATE_H

#include <string.h>

#include "canvas/geometry.h"

enum {
    BATCH_SIZE = 32,
    ABREAST = 4, /* vectors at a time, as each step must wait for the one before */
};

#define SMOOTH_RADIUS 64.0 /* smooth bands and distances need z to have got well away */

typedef struct {
    bool is_julia;
    Point c; /* of a Julia set */
    double radius;
    int limit;
    bool derives; /* also follow how fast z changes with the point */

    /* In a deep view, points are measured from its point, in units of 2 to the `exponent`. */
    const struct Reference *reference;
    int exponent;
} Iteration;

typedef struct {
    double x[BATCH_SIZE], y[BATCH_SIZE];

    /* The first step at which |z| is past the radius; above the limit if there is none. */
    double steps[BATCH_SIZE];
    double size[BATCH_SIZE];  /* |z|² then */
    double slope[BATCH_SIZE]; /* and |dz|², if it derives */
} Batch;

/* Within 0.005, with no jumps. It is finite even for zero, infinity and NaN. */
static inline double quick_log2(double value)
{
    uint64_t bits = 0;
    memcpy(&bits, &value, sizeof bits);
    const double part = (double)(int64_t)(bits & ((UINT64_C(1) << 52) - 1)) * 0x1p-52;
    return (int)(bits >> 52 & 0x7FF) - 1023 + part + part * (1 - part) * (0.4209 - 0.1564 * part);
}

/* A point's escape time, which is smoothed by how far past the radius it got. */
static inline double batch_time(const Batch *batch, int i)
{
    return batch->steps[i] - quick_log2(quick_log2(MAX(batch->size[i], 4)));
}

/* Log2 of an estimate of how far a point that has escaped is from the set: |z| ln|z| / |dz|. */
static inline double batch_log_distance(const Batch *batch, int i)
{
    const double log_size = quick_log2(batch->size[i]);
    const double half_ln_2 = 0.34657;
    return (log_size - quick_log2(batch->slope[i])) / 2 + quick_log2(log_size * half_ln_2);
}

typedef void (*Iterate)(const Iteration *iteration, Batch *batch);
Iterate iterate_choose(const Iteration *iteration);

void perturb(const Iteration *iteration, Batch *batch); /* for one with a reference */

#endif
