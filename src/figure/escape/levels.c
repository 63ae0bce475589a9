/* How escape times and distances are spread over a view, so that ink can go where the detail is. */
#include "figure/escape/escape.h"

#include <stdlib.h>

enum {
    SAMPLES = 600,     /* at least, and up to four times as many */
    LONGEST_SIDE = 48, /* likewise, up to twice; any view's then fit in Samples */
    BLUR = 6,
    TIME_OCTAVES = 23,
    HEAD_START = 4,        /* the steps that the first point to escape is said to take */
    DISTANCE_OCTAVES = 32, /* below the size of the view */
    FINE_GRIDS = 5,        /* odd, so that halving the step gives the same shifts again */
};

/* Late points that each grid is said to have. A view with none of the set then stays dark. */
#define UNSEEN_WEIGHT 4.0

typedef struct {
    Point center, size;
    double log_size, near;
    double fade; /* the weight of the points that a grid of twice the step lacks */
} SampledView;

static void spread_add(Spread *spread, double value, double weight)
{
    const int bin = (int)CLAMP((value - spread->low) * spread->bins_per_unit, 0, LEVEL_BINS - 1);
    for (int i = MAX(bin - BLUR, 0); i <= MIN(bin + BLUR, LEVEL_BINS - 1); i++)
        spread->below[i + 1] += weight * (BLUR + 1 - abs(i - bin));
}

static void spread_sum(Spread *spread)
{
    for (int i = 1; i <= LEVEL_BINS; i++)
        spread->below[i] += spread->below[i - 1] + 1e-9;
    for (int i = 1; i <= LEVEL_BINS; i++)
        spread->below[i] /= spread->below[LEVEL_BINS];
}

double spread_value(const Spread *spread, double rank)
{
    int bin = 0;
    while (bin < LEVEL_BINS && spread->below[bin] < rank)
        bin++;
    return spread->low + bin / spread->bins_per_unit;
}

static double edge_weight(double offset, double size)
{
    return CLAMP(5 - 10 * fabs(offset) / size, 0, 1);
}

/* A point whose coordinates are multiples of 2 to this power, in the plane itself. */
static Point grid_origin(const Iteration *iteration, int exponent)
{
    if (!iteration->reference)
        return (Point){0, 0};
    const RealPoint *point = &iteration->reference->point;
    const RealPoint origin = {real_round(&point->x, exponent), real_round(&point->y, exponent)};
    const WidePoint away = real_point_sub(&origin, point);
    const Wide unit = wide_normalize(1, iteration->exponent);
    return (Point){wide_ratio(away.x, unit), wide_ratio(away.y, unit)};
}

/*
 * The points are those of a grid that is fixed in the plane, so a pan meets the same ones again.
 * Rows are a third of a step off the real axis, where a set with no width would get far more than
 * its share of points. Point 0,0 is also on the grid of twice the step, for any step.
 */
static void lay_grid(Samples *samples, Point center, Point size, int log_step, int shift)
{
    const double step = ldexp(1, log_step);
    const int exponent = samples->iteration.exponent + log_step;
    Point base = grid_origin(&samples->iteration, exponent + 1);
    base.x += 2 * step * shift / FINE_GRIDS;
    base.y += 2 * step * (2 * shift % FINE_GRIDS) / FINE_GRIDS + (exponent % 2 ? 2 : -2) * step / 3;
    const Point first = {2 * floor((center.x - base.x - size.x / 2) / step / 2),
                         2 * floor((center.y - base.y - size.y / 2) / step / 2)};
    samples->plane = (Plane){base, {0.5 - first.x, 0.5 - first.y}, step, 1};
    samples->across = (int)(size.x / step + 2) / TILE_WIDTH + 1;
    samples->down = (int)(size.y / step + 2) / TILE_HEIGHT + 1;
}

/* Points fade out at the edge of the view, and those of a finer grid fade in as it narrows. */
static void add_batch(Levels *levels, const Batch *batch, int limit, const SampledView *view)
{
    for (int i = 0; i < BATCH_SIZE; i++) {
        if (batch->steps[i] > limit)
            continue;
        const bool is_coarse = i % 2 == 0 && i / TILE_WIDTH % 2 == 0;
        const double weight = (is_coarse ? 1 : view->fade) *
                              edge_weight(batch->x[i] - view->center.x, view->size.x) *
                              edge_weight(batch->y[i] - view->center.y, view->size.y);
        const double distance = batch_log_distance(batch, i);
        const double far = exp2(MIN(distance - view->log_size, 0)) / view->near;
        spread_add(&levels->times, levels_log_time(levels, batch_time(batch, i)),
                   weight / (1 + far * sqrt(far)));
        spread_add(&levels->distances, distance, weight);
    }
}

static double earliest_time(const Samples *samples)
{
    double earliest = MAX_ITERATIONS;
    for (int i = 0; i < samples->across * samples->down * BATCH_SIZE; i++)
        earliest = MIN(earliest, batch_time(&samples->batches[i / BATCH_SIZE], i % BATCH_SIZE));
    return earliest;
}

bool levels_survey(Levels *levels, Iteration iteration, Point center, Point size, double near,
                   bool is_fine, Job *job)
{
    const double log_size = log2(size.x * size.y) / 2;
    const double gap = MAX(log_size - log2(SAMPLES) / 2, log2(MAX(size.x, size.y) / LONGEST_SIDE));
    const SampledView view = {center, size, log_size, near, 1 + floor(gap) - gap};
    iteration.derives = true;
    *levels =
        (Levels){.times = {1, (double)LEVEL_BINS / TIME_OCTAVES},
                 .distances = {log_size - DISTANCE_OCTAVES, (double)LEVEL_BINS / DISTANCE_OCTAVES}};
    for (int shift = 0; shift < (is_fine ? FINE_GRIDS : 1); shift++) {
        Samples samples = {iteration};
        if (isfinite(log_size))
            lay_grid(&samples, center, size, (int)floor(gap), shift);
        if (!samples_iterate(&samples, job))
            return false;
        if (shift == 0)
            levels->zero_time = earliest_time(&samples) - HEAD_START;
        for (int i = 0; i < samples.across * samples.down; i++)
            add_batch(levels, &samples.batches[i], iteration.limit, &view);
        spread_add(&levels->times, TIME_OCTAVES, UNSEEN_WEIGHT);
    }
    spread_sum(&levels->times);
    spread_sum(&levels->distances);
    return true;
}
