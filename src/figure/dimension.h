/* Fractal dimension: by counting the squares that a figure touches, or by formula. */
#ifndef FROND_FIGURE_DIMENSION_H
#define FROND_FIGURE_DIMENSION_H

#include "figure/figure.h"

/* Level k has 2^k boxes a side. The first two say more about the frame than the figure. */
enum { FIRST_BOX_LEVEL = 2, BOX_LEVELS = 9 };

typedef struct {
    bool counted;
    int generation;
    Wide unit;
    Box square; /* the whole grid, in units */
    size_t counts[BOX_LEVELS];
    int finest;   /* the last level whose boxes are no smaller than the figure's detail */
    double slope; /* of log count against log fineness; NAN if too few levels can be used */
    Point mean;   /* which the line with that slope goes through */
} BoxCount;

/* Not of a solid figure, whose picture is only a shadow, nor of organs, which are sized to suit. */
bool boxes_apply(const Figure *figure);

/* Sets the slope and the mean, from the counts. */
void boxes_fit(BoxCount *boxes);

/* The result lasts until the next call, and is empty unless boxes apply. NULL on failure. */
const BoxCount *boxes_count(Figure *figure, int generation, Job *job);

/* A level's count on log-log axes. */
Point boxes_log_point(const BoxCount *boxes, int level);

/* Of a figure made of smaller copies of itself: the d for which the scales to the power d add up
 * to 1. NAN unless all are below 1. */
double similarity_dimension(const double *scales, size_t count);

#endif
