/*
 * A double with a far larger exponent: the Koch curve is wider than any double from generation
 * 647 on. Values in the ordinary range keep an exponent of 0, and cost little more than a double.
 */
#ifndef FROND_BASE_WIDE_H
#define FROND_BASE_WIDE_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

typedef struct {
    double mantissa;
    int32_t exponent; /* of 2; a multiple of 512 */
} Wide;

typedef struct {
    Wide x, y;
} WidePoint;

Wide wide_normalize(double mantissa, int64_t exponent);
Wide wide_add_apart(Wide a, Wide b);

static inline Wide wide_make(double mantissa, int64_t exponent)
{
    const double size = fabs(mantissa);
    if (size < 0x1p300 && size > 0x1p-300 && exponent == (int32_t)exponent)
        return (Wide){mantissa, (int32_t)exponent};
    return size == 0 ? (Wide){0, 0} : wide_normalize(mantissa, exponent);
}

static inline Wide wide(double value)
{
    return wide_make(value, 0);
}

static inline Wide wide_scale(Wide a, double factor)
{
    const Wide b = wide(factor);
    return wide_make(a.mantissa * b.mantissa, (int64_t)a.exponent + b.exponent);
}

static inline Wide wide_mul(Wide a, Wide b)
{
    return wide_make(a.mantissa * b.mantissa, (int64_t)a.exponent + b.exponent);
}

/* `b` must not be zero. */
static inline Wide wide_div(Wide a, Wide b)
{
    return wide_make(a.mantissa / b.mantissa, (int64_t)a.exponent - b.exponent);
}

static inline Wide wide_add(Wide a, Wide b)
{
    if (a.exponent == b.exponent)
        return wide_make(a.mantissa + b.mantissa, a.exponent);
    if (a.mantissa == 0 || b.mantissa == 0)
        return a.mantissa == 0 ? b : a;
    return wide_add_apart(a, b);
}

static inline Wide wide_sub(Wide a, Wide b)
{
    return wide_add(a, (Wide){-b.mantissa, b.exponent});
}

static inline Wide wide_abs(Wide a)
{
    return (Wide){fabs(a.mantissa), a.exponent};
}

static inline bool wide_is_zero(Wide a)
{
    return a.mantissa == 0;
}

static inline bool wide_less(Wide a, Wide b)
{
    return a.exponent == b.exponent ? a.mantissa < b.mantissa : wide_sub(a, b).mantissa < 0;
}

static inline Wide wide_max(Wide a, Wide b)
{
    return wide_less(a, b) ? b : a;
}

/* Infinite, or zero, if it is out of a double's range. */
static inline double wide_double(Wide a)
{
    return a.exponent == 0 ? a.mantissa : ldexp(a.mantissa, a.exponent);
}

static inline Wide wide_min(Wide a, Wide b)
{
    return wide_less(a, b) ? a : b;
}

static inline bool wide_is(Wide a, double b)
{
    return wide_double(a) == b;
}

static inline double wide_ratio(Wide a, Wide b)
{
    return wide_double(wide_div(a, b));
}

static inline Wide wide_length(WidePoint point)
{
    const Wide unit = wide_max(wide_abs(point.x), wide_abs(point.y));
    return wide_is_zero(unit)
               ? unit
               : wide_scale(unit, hypot(wide_ratio(point.x, unit), wide_ratio(point.y, unit)));
}

double wide_log2(Wide a);

static inline Wide wide_exp2(double power)
{
    return wide_normalize(exp2(power - floor(power)), (int64_t)floor(power));
}

Wide wide_power(double base, int exponent);

/* The least power of two above |a|, or 1 for zero. Dividing by it loses no digits. */
Wide wide_ceiling(Wide a);

/* Has it grown, or shrunk, to where even this type loses track? */
bool wide_is_saturated(Wide a);

#endif
