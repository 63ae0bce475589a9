/*
 * A deep view has too many digits to iterate every dot. One point's orbit Z is worked out exactly,
 * and each dot iterates only its difference from that: z becomes (2Z + z)z + c. The method is
 * K. I. Martin's, with Zhuoran's rebasing and merged linear steps.
 */
#ifndef FROND_FIGURE_ESCAPE_REFERENCE_H
#define FROND_FIGURE_ESCAPE_REFERENCE_H

#include "base/job.h"
#include "base/real.h"
#include "figure/escape/iterate.h"

enum { SHORTEST_LEAP = 8, LEAP_LEVELS = 22, ZERO_EXPONENT = -(1 << 28) };

/* A complex number that may be far outside a double's range: `value` times a power of two. */
typedef struct {
    Point value;
    int exponent;
} Scaled;

/* Some steps in one: z becomes az + bc, if the log2 of |z| and of |c| are no more than these. */
typedef struct {
    Scaled a, b;
    float most_z, most_c;
} Leap;

typedef struct {
    ARRAY(Scaled) points; /* from step 0. The exponent is 0, unless the point is tiny. */

    /* Leap i of level k covers SHORTEST_LEAP << k steps, and starts i times as many from step 0. */
    ARRAY(Leap) leaps[LEAP_LEVELS];

    double log_gain; /* log2 of how much a small change in its start has grown */
    int settled;     /* the step at which that had died away, as it does only inside; or 0 */

    Leap partial;
    mpf_t x, y; /* the last point */
} ExactOrbit;

/* All zeros is none. */
typedef struct Reference {
    RealPoint point;
    mp_bitcnt_t bits;
    mpf_t c[2];

    /* A dot that passes near 0 goes over to the orbit of 0. A Mandelbrot set has only that. */
    ExactOrbit orbits[2];
    size_t orbit_count;
} Reference;

/*
 * Makes it serve a view with this middle and this size of dot, up to the iteration's limit. No
 * leap passes its radius, but the orbits also serve SMOOTH_RADIUS. It keeps its point if that is
 * near enough, and goes on from there even if the job was cancelled.
 */
bool reference_prepare(Reference *reference, const Iteration *iteration, const RealPoint *middle,
                       Wide dot, Job *job);
void reference_free(Reference *reference);

/* That this user's memory holds, even as the arrays of two orbits grow. */
static inline size_t reference_most_steps(void)
{
    return (size_t)MIN(limits()->memory / 200, (uint64_t)MAX_ITERATIONS);
}

/* As ldexp, which is several times slower. */
static inline double times_power(double value, int exponent)
{
    const uint64_t bits = (uint64_t)(exponent + 1023) << 52;
    double power = 0;
    memcpy(&power, &bits, sizeof power);
    return exponent > -1023 && exponent < 1024 ? value * power
           : exponent < -2200                  ? 0
                                               : ldexp(value, exponent);
}

/* In units of so great a power of two. */
static inline Point scaled_in(Scaled number, int exponent)
{
    const int shift = number.exponent - exponent;
    return shift == 0
               ? number.value
               : (Point){times_power(number.value.x, shift), times_power(number.value.y, shift)};
}

/* With a value of about 1. */
static inline Scaled scaled_of(Point value, int exponent)
{
    const double size = MAX(fabs(value.x), fabs(value.y));
    uint64_t bits = 0;
    memcpy(&bits, &size, sizeof bits);
    const int shift = (int)(bits >> 52) - 1022; /* as frexp gives, but far sooner */
    if (size == 0 || exponent < ZERO_EXPONENT)
        return (Scaled){{0, 0}, ZERO_EXPONENT};
    return (Scaled){scaled_in((Scaled){value, 0}, shift), MIN(exponent + shift, -ZERO_EXPONENT)};
}

static inline Scaled scaled_add(Scaled a, Scaled b)
{
    const int exponent = MAX(a.exponent, b.exponent);
    return scaled_of(point_add(scaled_in(a, exponent), scaled_in(b, exponent)), exponent);
}

static inline bool is_past(Scaled point, double radius)
{
    return point.exponent == 0 && point_dot(point.value, point.value) > radius * radius;
}

/* Of its size. For 0, it is below that of any other number. */
static inline double scaled_log2(Scaled number)
{
    const double size = point_dot(number.value, number.value);
    return size > 0 ? number.exponent + quick_log2(size) / 2 : -1e9;
}

#endif
