/* The figures between two values of a sweep. */
#ifndef FROND_LIBRARY_BLEND_H
#define FROND_LIBRARY_BLEND_H

#include "language/spec.h"

/*
 * A new Spec, with the value that the sweep has `at` some point: 0 is its first, 1 its second, and
 * it slows down at each. There is a variant for each value. NULL if they cannot be blended.
 */
Spec *spec_blend(const Spec *spec, const Sweep *sweep, Spec *const *variants, double at,
                 Error *error);

#endif
