#include "figure/escape/reference.h"

#include <stdlib.h>

enum {
    SPARE_BITS = 64,       /* below a dot, and up to as many again */
    LINEAR_BITS = 46,      /* a step counts as linear while z is so much smaller than Z */
    FARTHEST_DOTS = 16384, /* from the reference; each doubling costs a bit of every difference */
    SETTLED_BITS = 20,
    CHEAP_WORK = 4000000,
    TINY_EXPONENT = -200,
};

static const Leap NO_STEPS = {{{1, 0}, 0}, {{0, 0}, ZERO_EXPONENT}, INFINITY, INFINITY};

static inline Scaled scaled_mul(Scaled a, Scaled b)
{
    return scaled_of(point_mul(a.value, b.value), a.exponent + b.exponent);
}

static Leap leap_then(const Leap *first, const Leap *second)
{
    const float most_z = second->most_z - (float)scaled_log2(first->a);
    const float most_c = second->most_z - (float)scaled_log2(first->b);
    return (Leap){scaled_mul(second->a, first->a),
                  scaled_add(scaled_mul(second->a, first->b), second->b),
                  MIN(first->most_z, most_z), MIN(MIN(first->most_c, second->most_c), most_c)};
}

/* Adds the step from the last point to the leaps, and merges those that now make a pair. */
static void add_to_leaps(ExactOrbit *orbit, const Iteration *iteration)
{
    const Scaled from = ARRAY_LAST(orbit->points);
    const Leap step = {{from.value, from.exponent + 1},
                       iteration->is_julia ? NO_STEPS.b : NO_STEPS.a,
                       is_past(from, iteration->radius) ? -INFINITY
                                                        : (float)scaled_log2(from) - LINEAR_BITS,
                       INFINITY};
    orbit->partial = leap_then(&orbit->partial, &step);
    if (orbit->points.count % SHORTEST_LEAP != 0)
        return;
    ARRAY_PUSH(orbit->leaps[0], orbit->partial);
    orbit->partial = NO_STEPS;
    for (size_t k = 0; k + 1 < LEAP_LEVELS && orbit->leaps[k].count % 2 == 0; k++) {
        const Leap *last = &ARRAY_LAST(orbit->leaps[k]);
        ARRAY_PUSH(orbit->leaps[k + 1], leap_then(last - 1, last));
    }
}

static void add_point(ExactOrbit *orbit)
{
    long exponents[2] = {0};
    const double x = mpf_get_d_2exp(&exponents[0], orbit->x);
    const double y = mpf_get_d_2exp(&exponents[1], orbit->y);
    const Scaled point = scaled_add(scaled_of((Point){x, 0}, (int)exponents[0]),
                                    scaled_of((Point){0, y}, (int)exponents[1]));
    orbit->log_gain += orbit->points.count > 0 ? scaled_log2(point) + 1 : 0;
    if (orbit->settled == 0 && orbit->log_gain < -SETTLED_BITS)
        orbit->settled = (int)orbit->points.count;
    ARRAY_PUSH(orbit->points,
               point.exponent < TINY_EXPONENT ? point : (Scaled){scaled_in(point, 0), 0});
}

/* An orbit has at least one step, so that a dot which starts on it gets further. */
static bool has_escaped(const ExactOrbit *orbit, double radius)
{
    return orbit->points.count > 1 &&
           is_past(ARRAY_LAST(orbit->points), MAX(radius, SMOOTH_RADIUS));
}

static double step_work(const Reference *reference)
{
    return 40 + pow((double)reference->bits / GMP_NUMB_BITS, 1.5);
}

static bool refuse_steps(Job *job)
{
    error_at(&job->error, NOWHERE, "a view this deep has memory for a limit of at most %zu",
             reference_most_steps());
    return error_hint(&job->error, "Try a lower generation.");
}

static bool extend(Reference *reference, ExactOrbit *orbit, const Iteration *iteration, Job *job)
{
    mpf_t sum;
    mpf_t difference;
    mpf_init2(sum, reference->bits);
    mpf_init2(difference, reference->bits);
    bool ok = true;
    while (ok && orbit->points.count <= (size_t)MAX(iteration->limit, 1) &&
           !has_escaped(orbit, iteration->radius)) {
        add_to_leaps(orbit, iteration);
        mpf_add(sum, orbit->x, orbit->y);
        mpf_sub(difference, orbit->x, orbit->y);
        mpf_mul(orbit->y, orbit->x, orbit->y);
        mpf_mul_2exp(orbit->y, orbit->y, 1);
        mpf_add(orbit->y, orbit->y, reference->c[1]);
        mpf_mul(orbit->x, sum, difference);
        mpf_add(orbit->x, orbit->x, reference->c[0]);
        add_point(orbit);
        ok = (orbit->points.count <= reference_most_steps() + 1 || refuse_steps(job)) &&
             job_spend(job, (uint64_t)step_work(reference), "following one point exactly",
                       (double)orbit->points.count / iteration->limit);
    }
    mpf_clears(sum, difference, NULL);
    return ok;
}

static void free_orbit(ExactOrbit *orbit)
{
    if (orbit->points.count > 0)
        mpf_clears(orbit->x, orbit->y, NULL);
    free(orbit->points.items);
    for (size_t k = 0; k < LEAP_LEVELS; k++)
        free(orbit->leaps[k].items);
    *orbit = (ExactOrbit){.partial = NO_STEPS};
}

static void start_orbit(ExactOrbit *orbit, const RealPoint *start, mp_bitcnt_t bits)
{
    free_orbit(orbit);
    mpf_init2(orbit->x, bits);
    mpf_init2(orbit->y, bits);
    if (start) {
        float_set_real(orbit->x, &start->x);
        float_set_real(orbit->y, &start->y);
    }
    add_point(orbit);
}

/* A Julia set's orbit of 0 is the same for any point. */
static void restart(Reference *reference, const Iteration *iteration, const RealPoint *point,
                    mp_bitcnt_t bits)
{
    if (bits != reference->bits) {
        reference_free(reference);
        *reference = (Reference){.bits = bits, .orbit_count = iteration->is_julia ? 2 : 1};
        mpf_init2(reference->c[0], bits);
        mpf_init2(reference->c[1], bits);
        start_orbit(&reference->orbits[reference->orbit_count - 1], NULL, bits);
    }
    reference->point = *point;
    if (iteration->is_julia) {
        float_set_typed(reference->c[0], iteration->c.x);
        float_set_typed(reference->c[1], iteration->c.y);
    } else {
        float_set_real(reference->c[0], &point->x);
        float_set_real(reference->c[1], &point->y);
    }
    start_orbit(&reference->orbits[0], iteration->is_julia ? point : NULL, bits);
}

bool reference_prepare(Reference *reference, const Iteration *iteration, const RealPoint *middle,
                       Wide dot, Job *job)
{
    /* Near 0, a Julia set squares a dot's size, and no c hides what that leaves. */
    const double depth = MAX(-wide_log2(dot), 0) * (iteration->is_julia ? 2 : 1);
    const mp_bitcnt_t bits = ((mp_bitcnt_t)depth / SPARE_BITS + 2) * SPARE_BITS;
    const WidePoint away = real_point_sub(middle, &reference->point);
    /* Rounding depends on the point, so a view has its own unless that would take long. */
    const bool is_cheap =
        (double)reference->orbits[0].points.count * step_work(reference) < CHEAP_WORK;
    if ((is_cheap ? reference->bits != bits : reference->bits < bits) ||
        hypot(wide_ratio(away.x, dot), wide_ratio(away.y, dot)) > (is_cheap ? 0 : FARTHEST_DOTS))
        restart(reference, iteration, middle, bits);
    bool ok = true;
    for (size_t i = 0; ok && i < reference->orbit_count; i++)
        ok = extend(reference, &reference->orbits[i], iteration, job);
    return ok;
}

void reference_free(Reference *reference)
{
    for (size_t i = 0; i < reference->orbit_count; i++)
        free_orbit(&reference->orbits[i]);
    if (reference->orbit_count > 0)
        mpf_clears(reference->c[0], reference->c[1], NULL);
}
