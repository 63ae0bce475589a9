/* What a grid of points tells of a view: the limit that it needs, and where its detail lies. */
#include <stdlib.h>

#include "base/parallel.h"
#include "figure/escape/escape.h"

enum {
    LATE_SAMPLES = 4, /* the last to escape, whose times are too much a matter of luck */
    HEADROOM = 4,     /* of the limit, over the times of all the others */
    PATIENCE = 16,    /* times the steps that the middle takes to show that it is inside */
    MOST_RISE = 16,   /* of a view that is not deep, where no steps can be leapt over */
};

static void iterate_tile(void *context, size_t tile, size_t worker)
{
    Samples *samples = context;
    Batch *batch = &samples->batches[tile];
    bool is_open = false;
    const Iterate iterate = iterate_choose(&samples->iteration);
    (void)worker;
    for (int i = 0; i < BATCH_SIZE; i++)
        is_open |= batch->steps[i] > samples->limits[tile];
    if (samples->limits[tile] == 0 ||
        (is_open && samples->limits[tile] < samples->iteration.limit)) {
        plane_fill(&samples->plane, tile_corner((int)tile, samples->across), 1, batch);
        iterate(&samples->iteration, batch);
    }
    samples->limits[tile] = samples->iteration.limit;
}

bool samples_iterate(Samples *samples, Job *job)
{
    const size_t tiles = (size_t)samples->across * (size_t)samples->down;
    const size_t workers = parallel_workers(samples->iteration.reference ? tiles : 1);
    return parallel_run(&(Parallel){"surveying the view", tiles, workers, iterate_tile, samples},
                        job);
}

static int compare_times(const void *a, const void *b)
{
    return *(const int *)a - *(const int *)b;
}

/* As far as the samples have gone. 0 if none has escaped. */
static double wanted_limit(const Samples *samples, bool *all_escaped)
{
    int times[SURVEY_WIDTH * SURVEY_HEIGHT];
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(times); i++) {
        const double steps = samples->batches[i / BATCH_SIZE].steps[i % BATCH_SIZE];
        if (steps <= samples->iteration.limit)
            times[count++] = (int)steps;
    }
    *all_escaped = count == COUNT_OF(times);
    if (count == 0)
        return 0;
    qsort(times, count, sizeof *times, compare_times);
    const int late = times[count - 1 - MIN(count / 4, (size_t)LATE_SAMPLES)];
    return times[0] + (double)HEADROOM * (late - times[0]) + USUAL_LIMIT;
}

/* Near the set and near the middle. Of such points, one that escapes soon keeps a dive quick. */
static Point find_lead(const Samples *samples)
{
    Point lead = {0, 0};
    double least = INFINITY;
    for (int i = 0; i < SURVEY_WIDTH * SURVEY_HEIGHT; i++) {
        const Batch *batch = &samples->batches[i / BATCH_SIZE];
        const int k = i % BATCH_SIZE;
        const Point place =
            point_scale(point_sub((Point){batch->x[k], batch->y[k]}, samples->plane.center),
                        1 / samples->plane.dot);
        const double away = exp2(batch_log_distance(batch, k)) / samples->plane.dot;
        const double cost = (point_length(place) + 8 * away + 4) * batch->steps[k];
        if (batch->steps[k] <= samples->iteration.limit && cost < least) {
            least = cost;
            lead = place;
        }
    }
    return lead;
}

/* The limit doubles until it is enough, or until the whole view is seen to be inside. */
static bool raise_limit(Escape *escape, const Transform *transform, int most, double *wanted,
                        Job *job)
{
    Samples *samples = &escape->samples;
    Iteration *iteration = &samples->iteration;
    for (;; iteration->limit = MIN(2 * iteration->limit, most)) {
        bool all_escaped = false;
        if (!escape_aim(escape, transform, iteration, &samples->plane, job) ||
            !samples_iterate(samples, job))
            return false;
        *wanted = wanted_limit(samples, &all_escaped);
        const int settled = transform->is_deep ? escape->reference.orbits[0].settled : 0;
        const bool is_enough = *wanted > 0 ? *wanted <= iteration->limit
                                           : settled > 0 && settled <= iteration->limit / PATIENCE;
        if (all_escaped || is_enough || iteration->limit >= most)
            return true;
    }
}

static bool run_survey(Escape *escape, const Transform *transform, Wide zoom, Job *job)
{
    const double octaves = CLAMP(wide_log2(zoom), 0, 30);
    const double least = USUAL_LIMIT * pow(1 + octaves / 4, 1.5);
    const double most =
        transform->is_deep ? (double)reference_most_steps() : least * MIN(exp2(octaves), MOST_RISE);
    Iteration *iteration = &escape->samples.iteration;
    iteration->limit = MAX(iteration->limit, (int)least);
    double wanted = 0;
    if (!raise_limit(escape, transform, (int)MAX(most, least), &wanted, job))
        return false;
    wanted = MAX(wanted, least);
    const double unit = pow(10, floor(log10(wanted)) - 1); /* two digits are easy to read */
    escape->survey =
        (ViewSurvey){(int)MIN(ceil(wanted / unit) * unit, MAX(most, least)),
                     point_scale(find_lead(&escape->samples), wide_ratio(zoom, transform->side))};
    return true;
}

/* It sees a frame of its own, so that the size of the picture does not change the limit. */
bool escape_survey(Figure *figure, const Camera *camera, ViewSurvey *survey, Job *job)
{
    Escape *escape = (Escape *)figure;
    const Transform transform = transform_fit((Extent){wide(1), escape->box, .is_bottomless = true},
                                              (Frame){SURVEY_WIDTH, SURVEY_HEIGHT}, *camera);
    if (transform_hash(&transform) != escape->surveyed) {
        Iteration iteration = iteration_of(figure->spec, 0);
        iteration.radius = MAX(iteration.radius, SMOOTH_RADIUS);
        iteration.derives = true;
        escape->surveyed = transform_hash(&transform);
        escape->survey.generation = 0;
        escape->samples = (Samples){iteration, .across = SURVEY_WIDTH / TILE_WIDTH,
                                    .down = SURVEY_HEIGHT / TILE_HEIGHT};
    }
    const bool ok = escape->survey.generation > 0 ||
                    (!job->cancelled && run_survey(escape, &transform, camera->zoom, job));
    *survey = escape->survey;
    return ok;
}
