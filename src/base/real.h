/*
 * Numbers with thousands of digits, for the place of a deep view. They are plain values, which can
 * be copied and compared as bytes. Long calculations use GMP's floats instead.
 */
#ifndef FROND_BASE_REAL_H
#define FROND_BASE_REAL_H

#include "base/limits.h"
#include "base/number.h"

/* A digit takes under 10/3 bits, which leaves some to spare for rounding. */
enum { REAL_BITS = MAX_DIGITS * 10 / 3 + 128 };

/* An odd whole number times a power of two. All zeros is 0. */
typedef struct {
    mp_limb_t limbs[REAL_BITS / GMP_NUMB_BITS + 1];
    int32_t size; /* the limbs in use; negative if the number is */
    int32_t exponent;
} Real;

typedef struct {
    Real x, y;
} RealPoint;

Real real_of(Wide value);
Wide real_wide(const Real *real);

Real real_round(const Real *real, int exponent); /* to a multiple of 2 to that power */

Real real_of_float(mpf_srcptr value);
void float_set_real(mpf_ptr value, const Real *real);
Wide float_wide(mpf_srcptr value);

/* To the decimal that a person typed to get this double: 0.1 is exactly a tenth. */
void float_set_typed(mpf_ptr value, double typed);

/* Reads a decimal such as -1.5e-300. It may have at most MAX_DIGITS digits. */
bool real_parse(Slice text, Real *real);

/* Appends at most so many significant digits. */
void real_add_text(Buffer *out, const Real *real, int digits);

/* point × factor + shift, and the opposite of that. */
RealPoint real_point_map(const RealPoint *point, Wide factor, WidePoint shift);
RealPoint real_point_unmap(const RealPoint *point, Wide factor, WidePoint shift);

WidePoint real_point_sub(const RealPoint *a, const RealPoint *b);

static inline WidePoint real_point_wide(const RealPoint *point)
{
    return (WidePoint){real_wide(&point->x), real_wide(&point->y)};
}

static inline bool real_point_is_zero(const RealPoint *point)
{
    return point->x.size == 0 && point->y.size == 0;
}

#endif
