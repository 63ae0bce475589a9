/* How escape times and distances are spread over a view, so that ink can go where the detail is. */
#include "figure/escape/escape.h"

#include <stdlib.h>

enum {
    SAMPLES = 600, /* at least, and up to four times as many */
    BLUR = 6,
    TIME_OCTAVES = 23,
    HEAD_START = 4,        /* the steps that the first point to escape is said to take */
    DISTANCE_OCTAVES = 32, /* below the size of the view */
};

typedef struct {
    double time, distance;
    double weight; /* which falls to nothing at the edge of the view */
} ViewSample;

typedef ARRAY(ViewSample) ViewSamples;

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
 * The points are those of a grid that is fixed in the plane, so a pan meets the same ones again. As
 * the view narrows, those of a grid twice as fine fade in. Rows are a third of a step off the real
 * axis, where a set with no width would get far more than its share of points.
 */
static bool probe_view(ViewSamples *probes, const Iteration *iteration, Point center, Point size,
                       Job *job)
{
    const double gap = log2(MAX(sqrt(size.x * size.y / SAMPLES), MAX(size.x, size.y) / SAMPLES));
    const double step = exp2(floor(gap));
    const int exponent = iteration->exponent + (int)floor(gap);
    Point base = grid_origin(iteration, exponent + 1);
    base.y += (exponent % 2 ? 2 : -2) * step / 3;
    const Point first = {ceil((center.x - base.x - size.x / 2) / step),
                         ceil((center.y - base.y - size.y / 2) / step)};
    const int columns = (int)(size.x / step) + 1;
    const int count = columns * ((int)(size.y / step) + 1);
    const Iterate iterate = iterate_choose(iteration);
    for (int start = 0; start < count; start += BATCH_SIZE) {
        Batch batch;
        for (int i = 0; i < BATCH_SIZE; i++) {
            const int row = (start + i) / columns;
            batch.x[i] = base.x + (first.x + (start + i) % columns) * step;
            batch.y[i] = base.y + (first.y + row) * step;
        }
        iterate(iteration, &batch);
        for (int i = 0; i < BATCH_SIZE; i++) {
            const int row = (start + i) / columns;
            const bool is_coarse =
                fmod(first.x + (start + i) % columns, 2) == 0 && fmod(first.y + row, 2) == 0;
            const double weight = (is_coarse ? 1 : 1 + floor(gap) - gap) *
                                  edge_weight(batch.x[i] - center.x, size.x) *
                                  edge_weight(batch.y[i] - center.y, size.y);
            if (weight > 0 && batch.steps[i] <= iteration->limit)
                ARRAY_PUSH(*probes, ((ViewSample){batch_time(&batch, i),
                                                  batch_log_distance(&batch, i), weight}));
        }
        if (!job_report(job, "iterating", 0))
            return false;
    }
    return true;
}

static void find_levels(Levels *levels, const ViewSamples *probes, double log_size, double near)
{
    double soonest = MAX_ITERATIONS;
    for (size_t i = 0; i < probes->count; i++)
        soonest = MIN(soonest, probes->items[i].time);
    *levels = (Levels){soonest - HEAD_START,
                       {1, (double)LEVEL_BINS / TIME_OCTAVES},
                       {log_size - DISTANCE_OCTAVES, (double)LEVEL_BINS / DISTANCE_OCTAVES}};
    for (size_t i = 0; i < probes->count; i++) {
        const ViewSample probe = probes->items[i];
        const double far = exp2(MIN(probe.distance - log_size, 0)) / near;
        spread_add(&levels->times, levels_log_time(levels, probe.time),
                   probe.weight / (1 + far * sqrt(far)));
        spread_add(&levels->distances, probe.distance, probe.weight);
    }
    spread_sum(&levels->times);
    spread_sum(&levels->distances);
}

bool levels_survey(Levels *levels, Iteration iteration, Point center, Point size, double near,
                   Job *job)
{
    ViewSamples probes = {0};
    const double area = size.x * size.y;
    iteration.derives = true;
    const bool ok = !isnormal(area) || probe_view(&probes, &iteration, center, size, job);
    find_levels(levels, &probes, quick_log2(area) / 2, near);
    free(probes.items);
    return ok;
}
