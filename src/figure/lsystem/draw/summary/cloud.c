/* Making clouds, by descent through a summary. */
#include "figure/lsystem/draw/summary/summary.h"

#include <stdlib.h>

#include "figure/poses.h"
#include "figure/sieve.h"

/* A part this many times smaller than the cloud is taken from a cloud of its own. */
enum { NESTING = 4 };

/* Thinning twice on grids of one size would leave holes, so a part's cloud is this much finer. */
#define MARGIN 1.5

typedef struct {
    Summaries *summaries;
    Job *job;
    uint64_t deadline;
    Layer layer;
    int fineness;
    Sieve sieve;
    Map seen;
    ARRAY(Sample) samples;
    ARRAY(SampleColor) colors;
} CloudBuilder;

bool instance_is_new(Map *seen, const Instance *instance)
{
    const double pose[] = {instance->at.x, instance->at.y, instance->factor.x, instance->factor.y};
    return pose_is_new(seen, hash_double((uintptr_t)instance->summary, instance->style.width), pose,
                       COUNT_OF(pose), 16);
}

/* The point and its colour count from the instance's start. */
static inline void gather_sample(CloudBuilder *builder, const Instance *instance, Point point,
                                 double along, const SampleColor *color)
{
    const Point at = instance_point(instance, point);
    if (!sieve_passes(builder->sieve, at))
        return;
    ARRAY_PUSH(builder->samples, (Sample){(float)at.x, (float)at.y});
    ARRAY_PUSH(builder->colors,
               (SampleColor){.along = (float)(instance->along + along * instance->share),
                             .depth = instance->depth + color->depth,
                             .style = style_change_then(builder->summaries->grammar,
                                                        instance->style, color->style),
                             .symbol = color->symbol});
}

static bool gather_cloud(CloudBuilder *builder, const Instance *instance, double radius)
{
    const Cloud *cloud = cloud_of(builder->summaries, instance->summary, builder->layer,
                                  (int)ceil(radius * MARGIN), builder->deadline, builder->job);
    for (size_t i = 0; cloud && i < cloud->count; i++)
        gather_sample(builder, instance, (Point){cloud->samples[i].x, cloud->samples[i].y},
                      cloud->colors[i].along, &cloud->colors[i]);
    return cloud && job_spend(builder->job, cloud->count, "drawing", 0);
}

static bool gather(CloudBuilder *builder, const Instance *instance)
{
    Summary *summary = instance->summary;
    const double radius = summary->radius * instance->size;
    if (!summary_has_layer(summary, builder->layer))
        return true;
    const SampleColor own = {.style = SAME_STYLE, .symbol = summary->symbols[builder->layer]};
    if (radius < 0.5) {
        gather_sample(builder, instance, summary->center, 0.5, &own);
        return true;
    }
    if (summary->straight && (builder->layer == LAYER_ALL || !summary->mixed)) {
        const int steps = (int)ceil(3 * radius);
        for (int i = 0; i <= steps; i++)
            gather_sample(builder, instance, point_scale(summary->end, (double)i / steps),
                          (double)i / steps, &own);
        return true;
    }
    if (!instance_is_new(&builder->seen, instance))
        return true;
    if (radius * NESTING <= builder->fineness)
        return gather_cloud(builder, instance, radius);
    summary_find_parts(builder->summaries, summary);
    bool ok = builder->job->work <= builder->deadline &&
              job_spend(builder->job, 4 * summary->part_count + 8, "drawing", 0);
    for (size_t i = 0; ok && i < summary->part_count; i++) {
        const Instance part =
            instance_part(builder->summaries->grammar, instance, &summary->parts[i]);
        ok = gather(builder, &part);
    }
    return ok;
}

/* Moves the samples from the grid's frame back into the summary's own. */
static const Cloud *keep(Arena *arena, CloudBuilder *builder, const Instance *whole)
{
    Cloud cloud = {.count = builder->samples.count, .box = EMPTY_BOX};
    for (size_t i = 0; i < cloud.count; i++) {
        Sample *sample = &builder->samples.items[i];
        const Point own =
            point_scale(point_sub((Point){sample->x, sample->y}, whole->at), 1 / whole->size);
        *sample = (Sample){(float)own.x, (float)own.y};
        cloud.box = box_with(cloud.box, own);
    }
    cloud.samples = arena_copy(arena, builder->samples.items, cloud.count, sizeof(Sample));
    cloud.colors = arena_copy(arena, builder->colors.items, cloud.count, sizeof(SampleColor));
    return arena_copy(arena, &cloud, 1, sizeof cloud);
}

static const Cloud *make_cloud(Summaries *summaries, Summary *summary, Layer layer, int fineness,
                               uint64_t deadline, Job *job)
{
    const int side = 2 * fineness + 1;
    const double size = fineness / summary->radius;
    const Point middle = {side / 2.0, side / 2.0};
    const Instance whole =
        instance_of(summary, point_sub(middle, point_scale(summary->center, size)), size);
    Pool pool = {0}; /* the grid is too small to be worth keeping */
    CloudBuilder builder = {.summaries = summaries,
                            .job = job,
                            .deadline = deadline,
                            .layer = layer,
                            .fineness = fineness,
                            .sieve = sieve_open(&pool, side, side)};
    const Cloud *cloud =
        gather(&builder, &whole) ? keep(&summaries->clouds.arena, &builder, &whole) : NULL;
    sieve_close(builder.sieve, &pool);
    free(builder.samples.items);
    free(builder.colors.items);
    map_free(&builder.seen);
    return cloud;
}

const Cloud *cloud_of(Summaries *summaries, Summary *summary, Layer layer, int fineness,
                      uint64_t deadline, Job *job)
{
    Clouds *clouds = &summaries->clouds;
    const uint64_t key =
        hash_with(mix_bits((uintptr_t)summary), (uint64_t)fineness * LAYER_COUNT + layer);
    uint32_t number = 0;
    if (map_find(&clouds->numbers, key, &number))
        return clouds->clouds.items[number];
    const Cloud *cloud = make_cloud(summaries, summary, layer, fineness, deadline, job);
    if (cloud) {
        map_intern(&clouds->numbers, key, (uint32_t)clouds->clouds.count);
        ARRAY_PUSH(clouds->clouds, cloud);
    }
    return cloud;
}

void clouds_free(Clouds *clouds)
{
    map_free(&clouds->numbers);
    free(clouds->clouds.items);
    arena_free(&clouds->arena);
    *clouds = (Clouds){0};
}
