/* z becomes z² + c, for many points at once, until each escapes or the limit is reached. */
#ifndef FROND_FIGURE_ESCAPE_ITERATE_H
#define FROND_FIGURE_ESCAPE_ITERATE_H

#include "canvas/geometry.h"

enum { BUNCH = 32 };

typedef struct {
    bool is_julia;
    Point c; /* of a Julia set */
    double radius;
    int limit;
    bool derives; /* also follow how fast z changes with the point */
} Iteration;

typedef struct {
    double x[BUNCH], y[BUNCH];

    /* The first step at which |z| is past the radius; above the limit if there is none. */
    double steps[BUNCH];
    double size[BUNCH];  /* |z|² then */
    double slope[BUNCH]; /* and |dz|², if it derives */
} Bunch;

/* An estimate of how far a point that has escaped is from the set. */
static inline double bunch_distance(const Bunch *bunch, int i)
{
    return sqrt(bunch->size[i] / bunch->slope[i]) * log(bunch->size[i]) / 2;
}

typedef void (*Iterate)(const Iteration *iteration, Bunch *bunch);
Iterate choose_iterate(void);

#endif
