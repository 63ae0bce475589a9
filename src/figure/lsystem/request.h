/* What is asked of any of the methods of drawing an L-system. */
#ifndef FROND_FIGURE_LSYSTEM_REQUEST_H
#define FROND_FIGURE_LSYSTEM_REQUEST_H

#include "figure/figure.h"
#include "turtle/paint.h"

typedef struct {
    int generation;
    mpz_srcptr from, to; /* the symbols to draw; NULL for the start, and for the end */
    const Transform *transform;
    Paint paint;
    Quality quality;
    bool lines_only;             /* polygons and organs' faces are left out */
    const struct Instance *part; /* for summaries: drawn in place of the whole, unless NULL */
} DrawRequest;

#endif
