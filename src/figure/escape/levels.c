/* How escape times and distances are spread over a view, so that ink can go where the detail is. */
#include "figure/escape/escape.h"

#include <stdlib.h>

enum { SAMPLES = 1024, BLUR = 10 };

#define NEAR_SHARE 0.01     /* of the view: points further from the set count for less and less */
#define DISTANCE_OCTAVES 32 /* below the size of the view */
#define OFF_AXIS 0.25 /* of a step, so that the two mirror halves of a set are sampled apart */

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

/*
 * The points are those of a grid that is fixed in the plane, so a pan meets the same ones again. No
 * row is on the real axis, where a set with no width would get far more than its share of points.
 * A deep view's grid is fixed to its middle, as its reference depends on the way that it was
 * reached.
 */
static bool probe_view(ViewSamples *probes, const Iteration *iteration, Point center, Point size,
                       Job *job)
{
    const double gap = MAX(sqrt(size.x * size.y / SAMPLES), MAX(size.x, size.y) / SAMPLES);
    const double step = exp2(round(4 * log2(gap)) / 4);
    const Point base = iteration->reference ? center : (Point){0, 0};
    const Point first = {ceil((center.x - base.x - size.x / 2) / step),
                         ceil((center.y - base.y - size.y / 2) / step - OFF_AXIS) + OFF_AXIS};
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
            const double weight = edge_weight(batch.x[i] - center.x, size.x) *
                                  edge_weight(batch.y[i] - center.y, size.y);
            if (weight > 0 && batch.steps[i] <= iteration->limit)
                ARRAY_PUSH(*probes, ((ViewSample){batch_log_time(&batch, i),
                                                  batch_log_distance(&batch, i), weight}));
        }
        if (!job_report(job, "iterating", 0))
            return false;
    }
    return true;
}

static void find_levels(Levels *levels, const ViewSamples *probes, int limit, double log_size)
{
    const double latest = log2(limit + 4.0);
    double soonest = latest - 0.1;
    for (size_t i = 0; i < probes->count; i++)
        soonest = MIN(soonest, probes->items[i].time);
    soonest -= (latest - soonest) / 16;
    *levels = (Levels){{soonest, LEVEL_BINS / (latest - soonest)},
                       {log_size - DISTANCE_OCTAVES, (double)LEVEL_BINS / DISTANCE_OCTAVES}};
    for (size_t i = 0; i < probes->count; i++) {
        const ViewSample probe = probes->items[i];
        const double far = exp2(MIN(probe.distance - log_size, 0)) / NEAR_SHARE;
        spread_add(&levels->times, probe.time, probe.weight / (1 + far * sqrt(far)));
        spread_add(&levels->distances, probe.distance, probe.weight);
    }
    spread_sum(&levels->times);
    spread_sum(&levels->distances);
}

bool levels_survey(Levels *levels, Iteration iteration, Point center, Point size, Job *job)
{
    ViewSamples probes = {0};
    const double area = size.x * size.y;
    iteration.derives = true;
    const bool ok = !isnormal(area) || probe_view(&probes, &iteration, center, size, job);
    find_levels(levels, &probes, iteration.limit, quick_log2(area) / 2);
    free(probes.items);
    return ok;
}
