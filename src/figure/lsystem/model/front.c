/*
 * A large model is drawn from the front, so that most of the rest is found to be hidden. Upright
 * strips of it are drawn apart, and laid together by depth. There are as many for any number of
 * threads, so that the picture is the same.
 */
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>

#include "base/parallel.h"
#include "canvas/occlusion.h"
#include "canvas/solids.h"
#include "figure/lsystem/model/models.h"

enum {
    MOST_QUEUED_LINES = 100,
    STRIPS = 2,
    LAYERS = 1024, /* of depth, within which clusters are in no order */
    BATCH = 32,    /* clusters of the queue that are taken together */
    CACHE_LINE = 64,
};

#define WIDE_LINE 1.5 /* dots, from which a line lights more than those that it passes through */
#define FORESHORTENING 0.7 /* the dots that a line lights, for its length in space */
#define ROUNDING 1e-3      /* dots, by which the two ways to find a place may differ */

_Static_assert((int)CAPSULES_AT_ONCE == (int)CLUSTER_ELEMENTS,
               "a cluster's capsules are tested at once");

typedef struct {
    float x, z;
    uint32_t cluster;
} Queued;

typedef ARRAY(Queued) Queue;

/* A point p is at dot `(x . q, y . q, z . q) + origin`, where q is p less `pivot`. */
typedef struct {
    Vector pivot, x, y, z, origin;
} View;

/* Two threads that write to one line of the cache would keep taking it from each other. */
typedef struct {
    _Alignas(2 * CACHE_LINE) Renderer renderer;
    Canvas canvas;
    OcclusionMap occlusion;
    View view;
    double dots_per_width, thinnest, thickening;
    bool is_whole; /* no part of the string is left out */
    Queue queue;
    ARRAY(const Cluster *) clusters, lowest; /* of one batch, that may show */
    ARRAY(const Element *) elements;         /* likewise */
    uint64_t work;                           /* that the job has not been told of */
} Strip;

typedef struct {
    Strip strips[STRIPS];
    Job *job;
    atomic_bool stopped;
    atomic_uint_least64_t others_work;
} Front;

static View view_of(const Renderer *renderer)
{
    const PlainTransform *plain = &renderer->plain;
    const Projection *axes = &plain->projection;
    const Vector pivot =
        vector_along(vector_scale(axes->right, plain->center.x), axes->up, plain->center.y);
    return (View){
        pivot, vector_along(vector_scale(axes->right, plain->factor.x), axes->up, -plain->factor.y),
        vector_along(vector_scale(axes->right, plain->factor.y), axes->up, plain->factor.x),
        vector_scale(axes->toward, plain->scale), space_to_dot(plain, pivot)};
}

static inline Vector seen_in(const View *view, Vector point)
{
    const Vector out = vector_sub(point, view->pivot);
    return (Vector){vector_dot(view->x, out) + view->origin.x,
                    vector_dot(view->y, out) + view->origin.y,
                    vector_dot(view->z, out) + view->origin.z};
}

typedef enum { OUT_OF_VIEW, HIDDEN, MAY_SHOW } Visibility;

static inline double drawn_width(const Strip *strip, double width)
{
    return MAX((width * strip->dots_per_width - 0.5) * strip->canvas.weight, strip->thinnest) +
           strip->thickening;
}

/* How far in front of its points a line reaches. Its depth is that of its full width. */
static inline double lift_of(const Strip *strip, double width)
{
    const double full = MAX(width * strip->dots_per_width * strip->canvas.weight, strip->thinnest);
    return full / 2 + WIRE_LIFT;
}

static inline Box padded(Box box, double drawn)
{
    const double pad = drawn < WIDE_LINE ? ROUNDING : drawn / 2 + 1;
    return box_padded(box, pad);
}

/* Of what has its points in the box, reaches `z`, and is at most so wide in the model's sizes. */
static inline Visibility visibility(const Strip *strip, Box box, double z, double width)
{
    const double drawn = drawn_width(strip, width);
    box = padded(box, drawn);
    if (canvas_misses(&strip->canvas, box))
        return OUT_OF_VIEW;
    return occlusion_hides(&strip->occlusion, box, z, drawn >= WIDE_LINE) ? HIDDEN : MAY_SHOW;
}

static void draw_unless_hidden(Strip *strip, const Element *element)
{
    const Vector *points = element_points(strip->renderer.model, element);
    const Vector first = seen_in(&strip->view, points[0]);
    Box box = {first.x, first.y, first.x, first.y};
    double z = first.z;
    for (size_t i = 1; i < element->count; i++) {
        const Vector seen = seen_in(&strip->view, points[i]);
        box = box_with(box, point_of(seen));
        z = MAX(z, seen.z);
    }
    const bool is_face = element->kind == ELEMENT_FACE;
    const double width = element->is_hairline ? 0 : MAX(element->width, element->end_width);
    z += is_face ? EDGE_LIFT + ROUNDING : lift_of(strip, width);
    const Visibility seen = visibility(strip, box, z, width);
    strip->canvas.z_buffer.turn = (uint32_t)(element - strip->renderer.model->elements.items);
    if (seen == MAY_SHOW)
        renderer_draw_element(&strip->renderer, element);
    else if (seen == HIDDEN)
        occlusion_add(&strip->occlusion, box,
                      is_face ? element->count + 3 * box_size(box) : 1 + box_size(box));
}

/* gcc drops the call of a function that only fetches, unless it is inlined. */
static inline __attribute__((always_inline)) void fetch(const void *start, size_t bytes)
{
    for (size_t i = 0; i < bytes; i += CACHE_LINE)
        __builtin_prefetch((const char *)start + i);
    __builtin_prefetch((const char *)start + bytes - 1);
}

static inline void line_up(Strip *strip, uint32_t number)
{
    ARRAY_PUSH(strip->clusters, &strip->renderer.model->clusters.items[number]);
    fetch(ARRAY_LAST(strip->clusters), sizeof(Cluster));
}

static void open_cluster(Strip *strip, const Cluster *cluster)
{
    const Model *model = strip->renderer.model;
    const Vector center = seen_in(&strip->view, cluster->center);
    const double radius = cluster->radius * strip->renderer.plain.scale;
    const Visibility seen =
        visibility(strip, box_around(point_of(center), radius),
                   center.z + radius + lift_of(strip, cluster->width), cluster->width);
    if (seen == HIDDEN && strip->is_whole) {
        /* Most of its ink is near its middle. */
        occlusion_add(&strip->occlusion, box_around(point_of(center), radius / 2),
                      cluster->lines +
                          FORESHORTENING * cluster->length * strip->renderer.plain.scale);
    } else if (seen != OUT_OF_VIEW && cluster->is_nested) {
        for (uint32_t i = cluster->first; i < cluster->end; i++)
            line_up(strip, i);
    } else if (seen != OUT_OF_VIEW) {
        ARRAY_PUSH(strip->lowest, cluster);
        fetch(&model->packed[cluster - model->clusters.items], sizeof(PackedCapsules));
    }
}

/* A bit for each that may show. In floats, and all at once, so that the compiler can use vectors.
 */
static unsigned sift_elements(Strip *strip, const Cluster *cluster)
{
    const Model *model = strip->renderer.model;
    const PackedCapsules *packed = &model->packed[cluster - model->clusters.items];
    const View *view = &strip->view;
    const Vector center = seen_in(view, cluster->center);
    const double step = cluster->radius / PACKED_STEPS;
    const Vector axes[] = {view->x, view->y, view->z};
    const double middle[] = {center.x, center.y, center.z};
    const float dots = (float)(step * strip->renderer.plain.scale);
    float ends[3][2 * CLUSTER_ELEMENTS];
    ProjectedCapsules capsules;
    for (size_t axis = 0; axis < COUNT_OF(axes); axis++)
        for (size_t i = 0; i < 2 * CLUSTER_ELEMENTS; i++)
            ends[axis][i] = packed->ends[axis][i];
    for (size_t axis = 0; axis < COUNT_OF(axes); axis++) {
        const Vector by = vector_scale(axes[axis], step);
        for (size_t i = 0; i < 2 * CLUSTER_ELEMENTS; i++)
            capsules.ends[axis][i] = (float)by.x * ends[0][i] + (float)by.y * ends[1][i] +
                                     (float)by.z * ends[2][i] + (float)middle[axis];
    }
    for (size_t i = 0; i < CLUSTER_ELEMENTS; i++) {
        capsules.radius[i] = dots * (float)packed->radius[i];
        capsules.edges[i] = packed->edges[i];
    }
    capsules.lift = (float)lift_of(strip, cluster->width);
    return occlusion_sift(&strip->occlusion, &capsules, cluster->end - cluster->first);
}

static void open_lowest(Strip *strip, const Cluster *cluster)
{
    const Element *elements = strip->renderer.model->elements.items + cluster->first;
    const bool can_sift = strip->is_whole && drawn_width(strip, cluster->width) < WIDE_LINE;
    const unsigned all = (1U << (cluster->end - cluster->first)) - 1;
    for (unsigned rest = can_sift ? sift_elements(strip, cluster) : all; rest != 0;
         rest &= rest - 1) {
        ARRAY_PUSH(strip->elements, &elements[__builtin_ctz(rest)]);
        fetch(ARRAY_LAST(strip->elements), sizeof(Element));
    }
    strip->work += 8 * (uint64_t)cluster->lines;
}

/*
 * In order of depth, things lie all over memory, and waiting for it would take most of the time.
 * So a batch goes through one stage after another, and each fetches what the next will need.
 */
static void draw_batch(Strip *strip, const Queued *batch, size_t count)
{
    strip->clusters.count = strip->lowest.count = strip->elements.count = 0;
    for (size_t i = 0; i < count; i++)
        line_up(strip, batch[i].cluster);
    for (size_t i = 0; i < strip->clusters.count; i++)
        open_cluster(strip, strip->clusters.items[i]);
    for (size_t i = 0; i < strip->lowest.count; i++)
        open_lowest(strip, strip->lowest.items[i]);
    for (size_t i = 0; i < strip->elements.count; i++) {
        const Element *element = strip->elements.items[i];
        fetch(element_points(strip->renderer.model, element),
              MIN(element->count, CLUSTER_ELEMENTS) * sizeof(Vector));
    }
    for (size_t i = 0; i < strip->elements.count; i++)
        if (is_in_range(&strip->renderer, strip->elements.items[i]))
            draw_unless_hidden(strip, strip->elements.items[i]);
}

/* Only the caller's thread may use the job. */
static bool goes_on(Front *front, Strip *strip, size_t worker, double done)
{
    if (worker > 0)
        front->others_work += strip->work;
    else if (!job_spend(front->job, strip->work + atomic_exchange(&front->others_work, 0),
                        "drawing", done))
        front->stopped = true;
    strip->work = 0;
    return !front->stopped;
}

/* A counting sort, by layers. */
static void sort_from_front(Queue *queue)
{
    float front = -INFINITY;
    float back = INFINITY;
    for (size_t i = 0; i < queue->count; i++) {
        front = MAX(front, queue->items[i].z);
        back = MIN(back, queue->items[i].z);
    }
    const float scale = front > back ? (LAYERS - 1) / (front - back) : 0;
    size_t starts[LAYERS + 1] = {0};
    for (size_t i = 0; i < queue->count; i++) {
        const float layer = (front - queue->items[i].z) * scale;
        queue->items[i].z = layer < LAYERS - 1 ? floorf(layer) : LAYERS - 1;
        starts[(size_t)queue->items[i].z + 1]++;
    }
    for (size_t layer = 1; layer < LAYERS; layer++)
        starts[layer] += starts[layer - 1];
    Queued *sorted = mem_alloc(queue->count, sizeof *sorted);
    for (size_t i = 0; i < queue->count; i++)
        sorted[starts[(size_t)queue->items[i].z]++] = queue->items[i];
    free(queue->items);
    *queue = (Queue){sorted, queue->count, queue->count};
}

static void draw_strip(void *context, size_t piece, size_t worker)
{
    Front *front = context;
    Strip *strip = &front->strips[piece];
    const Queue *queue = &strip->queue;
    sort_from_front(&strip->queue);
    strip->occlusion = occlusion_begin(&strip->canvas);
    for (size_t i = 0; i < queue->count; i += BATCH) {
        draw_batch(strip, queue->items + i, MIN(BATCH, queue->count - i));
        if (strip->work > REPORT_INTERVAL / 8 &&
            !goes_on(front, strip, worker, (double)i / (double)queue->count))
            break;
    }
    free(strip->clusters.items);
    free(strip->lowest.items);
    free(strip->elements.items);
    occlusion_end(&strip->occlusion);
}

/* Large clusters reach into each other, so it is small ones that are put in order. */
static void queue_clusters(const Strip *strip, uint32_t number, Queue *queue)
{
    const Cluster *cluster = &strip->renderer.model->clusters.items[number];
    const Vector center = seen_in(&strip->view, cluster->center);
    const Box box = box_around(point_of(center), cluster->radius * strip->renderer.plain.scale);
    if (canvas_misses(&strip->canvas, padded(box, drawn_width(strip, cluster->width))))
        return;
    if (cluster->is_nested && cluster->lines > MOST_QUEUED_LINES)
        for (uint32_t i = cluster->first; i < cluster->end; i++)
            queue_clusters(strip, i, queue);
    else
        ARRAY_PUSH(*queue, (Queued){(float)CLAMP(center.x, 0, strip->canvas.width - 1),
                                    (float)center.z, number});
}

/* Each strip gets about as many clusters. */
static void share_out(const Queue *all, Strip strips[STRIPS])
{
    const size_t columns = (size_t)strips[0].canvas.width;
    size_t *before = mem_alloc(columns + 1, sizeof *before);
    for (size_t i = 0; i < all->count; i++)
        before[(size_t)all->items[i].x + 1]++;
    for (size_t x = 1; x < columns; x++)
        before[x] += before[x - 1];
    for (size_t i = 0; i < all->count; i++) {
        Queue *queue = &strips[before[(size_t)all->items[i].x] * STRIPS / all->count].queue;
        ARRAY_PUSH(*queue, all->items[i]);
    }
    free(before);
}

static void begin_strip(Strip *strip, const Renderer *renderer)
{
    const Paint *paint = &renderer->request->paint;
    const Canvas *canvas = renderer->canvas;
    *strip = (Strip){*renderer,
                     solids_layer(canvas),
                     .view = view_of(renderer),
                     .dots_per_width = renderer->model->size * renderer->plain.scale,
                     .thinnest = canvas->line_width,
                     .thickening = canvas->thickens_highlight &&
                                   (paint->symbols || paint->ink == INK_HIGHLIGHT),
                     .is_whole = renderer->from == 0 && renderer->to >= renderer->model->length};
    strip->renderer.canvas = &strip->canvas;
}

bool renderer_draw_from_front(const Renderer *renderer)
{
    Front front = {.job = renderer->job};
    for (size_t i = 0; i < STRIPS; i++)
        begin_strip(&front.strips[i], renderer);
    Queue all = {0};
    queue_clusters(front.strips, (uint32_t)renderer->model->clusters.count - 1, &all);
    share_out(&all, front.strips);
    free(all.items);
    const bool ok = parallel_run(
        &(Parallel){"drawing", STRIPS, parallel_workers(STRIPS), draw_strip, &front}, front.job);
    for (size_t i = STRIPS; i-- > 0;) {
        Strip *strip = &front.strips[i];
        solids_merge(i > 0 ? &front.strips[0].canvas : renderer->canvas, &strip->canvas);
        free(strip->queue.items);
        free(strip->renderer.corners.items);
        free(strip->renderer.seen.items);
    }
    return ok && !front.stopped;
}
