/*
 * Iterates a batch of dots as differences from a Reference. They go in step, so that they share
 * each point of its orbit, each leap and one exponent. A dot that cannot keep in step waits for a
 * later round.
 */
#include "figure/escape/reference.h"

enum {
    PLAIN_EXPONENT = -100, /* above this, differences need no exponent */
    WIDEST_SPREAD = 200,   /* log2 of the ratio of the largest difference to the smallest */
    LEAST_UNIT = -900,     /* beside a plain difference, a c so small is only slow to add */
    LEAST_EXPONENT = -(1 << 24),
};

/* Where |Z + z|² falls under this share of |Z|², the sum has lost too many digits to go on. */
#define DIP 0x1p-20

/* The dots of a round. z and its derivative are in units of the round's exponent. */
typedef struct {
    double x[BATCH_SIZE], y[BATCH_SIZE], dx[BATCH_SIZE], dy[BATCH_SIZE];
    double cx[BATCH_SIZE], cy[BATCH_SIZE]; /* in the batch's units */
    int64_t going[BATCH_SIZE];             /* all ones, or 0 */
    int64_t taken[BATCH_SIZE];             /* the steps of the last stride */
    double least, most;                    /* |z|², over those that are going */
    bool has_stopped;                      /* one that was going, in the last stride */
} Lanes;

/* z becomes (a + qz)z + bc. */
typedef struct {
    Point a, b;
    double q;
} Quadratic;

typedef struct {
    const Scaled *orbit; /* from the point that the lanes are at */
    int steps;
    double unit; /* of c */
    double bound;
    bool derives;
} Stride;

#define KERNEL_FILE "figure/escape/perturb_kernel.h"
#include "figure/each_width.h"

/* A dot between rounds. */
typedef struct {
    bool waits;
    const ExactOrbit *orbit;
    int index; /* on that orbit */
    int start; /* the dot's own step at the orbit's step 0 */
    Scaled z, slope;
} Waiting;

typedef struct {
    const Iteration *iteration;
    Batch *batch;
    void (*apply)(Lanes *lanes, const Quadratic *map);
    void (*stride)(Lanes *lanes, const Stride *stride);
    double log_c; /* of the largest */
    Waiting dots[BATCH_SIZE];

    Lanes lanes;
    const ExactOrbit *orbit;
    int index, exponent, going;
} Round;

static void set_aside(Round *round, int i, int index)
{
    Lanes *lanes = &round->lanes;
    Waiting *dot = &round->dots[i];
    dot->waits = true;
    dot->index = index;
    dot->z = scaled_of((Point){lanes->x[i], lanes->y[i]}, round->exponent);
    dot->slope = (Scaled){{lanes->dx[i], lanes->dy[i]}, round->exponent};
    lanes->x[i] = lanes->y[i] = lanes->dx[i] = lanes->dy[i] = 0;
    lanes->going[i] = 0;
    round->going--;
}

/* The dot has escaped or reached the limit, or else it starts again on the orbit of 0. */
static void finish_or_rebase(Round *round, int i, int index)
{
    const Iteration *iteration = round->iteration;
    const Reference *reference = iteration->reference;
    Waiting *dot = &round->dots[i];
    set_aside(round, i, index);
    dot->z = scaled_add(round->orbit->points.items[index], dot->z);
    dot->orbit = &reference->orbits[reference->orbit_count - 1];
    dot->start += index;
    dot->index = 0;
    const Point z = scaled_in(dot->z, 0);
    const Point slope = scaled_in(dot->slope, 0);
    const bool is_inside = point_dot(z, z) <= iteration->radius * iteration->radius;
    dot->waits = is_inside && dot->start < iteration->limit;
    round->batch->steps[i] = dot->start + is_inside;
    round->batch->size[i] = point_dot(z, z);
    round->batch->slope[i] = point_dot(slope, slope);
}

static double log_z(const Round *round)
{
    return round->exponent + MAX(quick_log2(round->lanes.most) / 2, -WIDEST_SPREAD);
}

/* z becomes az + bc, with z² if it `squares`. The exponent follows the largest of those terms. */
static void apply_scaled(Round *round, Scaled a, Scaled b, bool squares)
{
    const int unit = round->iteration->exponent;
    const double linear = MAX(scaled_log2(a) + log_z(round), scaled_log2(b) + round->log_c);
    const double largest = MAX(linear, squares ? 2 * log_z(round) : LEAST_EXPONENT);
    const int exponent = largest > PLAIN_EXPONENT ? 0 : (int)MAX(largest, LEAST_EXPONENT);
    const Quadratic map = {scaled_in(a, exponent - round->exponent), scaled_in(b, exponent - unit),
                           squares ? times_power(1, 2 * round->exponent - exponent) : 0};
    round->apply(&round->lanes, &map);
    round->exponent = exponent;
}

/* Takes the longest leap that holds, if any does. */
static bool leap(Round *round)
{
    const Leap *best = NULL;
    int length = 0;
    const double size = log_z(round);
    for (int k = 0; k < LEAP_LEVELS && round->index % (SHORTEST_LEAP << k) == 0; k++) {
        const size_t number = (size_t)(round->index / (SHORTEST_LEAP << k));
        if (number >= round->orbit->leaps[k].count)
            break;
        const Leap *longer = &round->orbit->leaps[k].items[number];
        if (size > longer->most_z || round->log_c > longer->most_c)
            break;
        best = longer;
        length = SHORTEST_LEAP << k;
    }
    if (best)
        apply_scaled(round, best->a, best->b, false);
    round->index += length;
    return best != NULL;
}

/* One step, for differences that need their exponent. */
static void creep(Round *round)
{
    const Lanes *lanes = &round->lanes;
    const Scaled point = round->orbit->points.items[round->index];
    const Point near = scaled_in(point, round->exponent);
    const bool escapes = is_past(point, round->iteration->radius);
    for (int i = 0; (escapes || scaled_log2(point) < log_z(round) + 1) && i < BATCH_SIZE; i++) {
        const Point sum = point_add(near, (Point){lanes->x[i], lanes->y[i]});
        if (lanes->going[i] && (escapes || point_dot(sum, sum) < DIP * point_dot(near, near)))
            finish_or_rebase(round, i, round->index);
    }
    apply_scaled(round, (Scaled){point.value, point.exponent + 1},
                 (Scaled){{round->iteration->is_julia ? 0 : 1, 0}, 0}, true);
    round->index++;
}

/* Plain steps, up to where the next leap may start. */
static void stride(Round *round, int end)
{
    const Iteration *iteration = round->iteration;
    const Stride stride = {&round->orbit->points.items[round->index],
                           MIN(SHORTEST_LEAP - round->index % SHORTEST_LEAP, end - round->index),
                           iteration->is_julia || iteration->exponent < LEAST_UNIT
                               ? 0
                               : times_power(1, iteration->exponent),
                           iteration->radius * iteration->radius, iteration->derives};
    round->stride(&round->lanes, &stride);
    for (int i = 0; round->lanes.has_stopped && i < BATCH_SIZE; i++)
        if (round->lanes.going[i] && round->lanes.taken[i] < stride.steps)
            finish_or_rebase(round, i, round->index + (int)round->lanes.taken[i]);
    round->index += stride.steps;
}

/* Beside far larger differences, the smallest would soon be lost. */
static void set_smallest_aside(Round *round)
{
    const Lanes *lanes = &round->lanes;
    const double least = times_power(lanes->most, -2 * WIDEST_SPREAD);
    for (int i = 0; lanes->least < least && i < BATCH_SIZE; i++)
        if (lanes->going[i] && lanes->x[i] * lanes->x[i] + lanes->y[i] * lanes->y[i] < least)
            set_aside(round, i, round->index);
}

/* Takes up the dot with the largest difference, and all that are in step with it. */
static int start_round(Round *round, const Waiting *leader)
{
    Lanes *lanes = &round->lanes;
    int start = leader->start;
    round->orbit = leader->orbit;
    round->index = leader->index;
    round->exponent = CLAMP(leader->z.exponent, LEAST_EXPONENT, 0);
    round->exponent = round->exponent > PLAIN_EXPONENT ? 0 : round->exponent;
    for (int i = 0; i < BATCH_SIZE; i++) {
        Waiting *dot = &round->dots[i];
        if (!dot->waits || dot->orbit != leader->orbit || dot->index != leader->index ||
            dot->z.exponent < leader->z.exponent - WIDEST_SPREAD)
            continue;
        const Point z = scaled_in(dot->z, round->exponent);
        const Point slope = scaled_in(dot->slope, round->exponent);
        lanes->x[i] = z.x;
        lanes->y[i] = z.y;
        lanes->dx[i] = slope.x;
        lanes->dy[i] = slope.y;
        lanes->going[i] = -1;
        dot->waits = false;
        start = MIN(start, dot->start);
        round->going++;
    }
    round->apply(lanes, &(Quadratic){.a = {1, 0}}); /* which finds their range */
    return MIN(round->iteration->limit - start, (int)round->orbit->points.count - 1);
}

static void run_round(Round *round, const Waiting *leader)
{
    const int end = start_round(round, leader);
    while (round->going > 0 && round->index < end) {
        set_smallest_aside(round);
        if (leap(round))
            continue;
        if (round->exponent == 0 && log_z(round) > PLAIN_EXPONENT)
            stride(round, end);
        else
            creep(round);
    }
    for (int i = 0; i < BATCH_SIZE; i++)
        if (round->lanes.going[i])
            finish_or_rebase(round, i, round->index);
}

static const Waiting *next_leader(const Round *round)
{
    const Waiting *leader = NULL;
    for (const Waiting *dot = round->dots; dot < round->dots + BATCH_SIZE; dot++)
        if (dot->waits && (!leader || dot->z.exponent > leader->z.exponent))
            leader = dot;
    return leader;
}

void perturb(const Iteration *iteration, Batch *batch)
{
    const int unit = iteration->exponent;
    Round round = {iteration, batch, KERNEL_FOR(apply), KERNEL_FOR(stride), .log_c = unit};
    for (int i = 0; i < BATCH_SIZE; i++) {
        /* The reference's own difference would have no size to follow. */
        const Point c = {batch->x[i] == 0 && batch->y[i] == 0 ? 0x1p-60 : batch->x[i], batch->y[i]};
        round.lanes.cx[i] = c.x;
        round.lanes.cy[i] = c.y;
        round.log_c = MAX(round.log_c, scaled_log2((Scaled){c, unit}));
        /* A Mandelbrot set's first step takes z to c, so both kinds start at the dot. */
        round.dots[i] = (Waiting){true, &iteration->reference->orbits[0], !iteration->is_julia,
                                  .z = scaled_of(c, unit), .slope = {{1, 0}, unit}};
    }
    for (const Waiting *leader = next_leader(&round); leader; leader = next_leader(&round))
        run_round(&round, leader);
}
