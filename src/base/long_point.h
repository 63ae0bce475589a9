/* Points of the plane, or complex numbers, in GMP's floats. A result may be an operand too. */
#ifndef FROND_BASE_LONG_POINT_H
#define FROND_BASE_LONG_POINT_H

#include "base/real.h"

typedef struct {
    mpf_t x, y;
} LongPoint;

/* A new 0,0, for `long_free` to free. */
LongPoint long_new(mp_bitcnt_t bits);
LongPoint long_copy(const LongPoint *point, mp_bitcnt_t bits);
LongPoint long_of_real(const RealPoint *point, mp_bitcnt_t bits);

/* Each double is taken for the short decimal, simple fraction or root of one that it is nearest. */
LongPoint long_meant(double x, double y, mp_bitcnt_t bits);
LongPoint long_towards(double degrees, mp_bitcnt_t bits);

void long_free(LongPoint *point);

void long_set(LongPoint *point, const LongPoint *value);
void long_add(LongPoint *sum, const LongPoint *a, const LongPoint *b);
void long_sub(LongPoint *difference, const LongPoint *a, const LongPoint *b);
void long_mul(LongPoint *product, const LongPoint *a, const LongPoint *b);
void long_mul_conjugate(LongPoint *product, const LongPoint *a, const LongPoint *b); /* of `b` */

WidePoint long_wide(const LongPoint *point);
Wide long_length(const LongPoint *point);

/* point × times / over. `over` must not be zero. */
RealPoint real_point_carry(const RealPoint *point, const LongPoint *times, const LongPoint *over);

#endif
