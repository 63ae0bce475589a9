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
    MOST_QUEUED_LINES = 256,
    REFRESHES = 32,
    STRIPS = 2,
    LAYERS = 1024, /* of depth, within which clusters are in no order */
    LOOK_AHEAD = 2,
    LINE = 8, /* elements that wait their turn */
    CACHE_LINE = 64,
};

#define WIDE_LINE 1.5 /* dots, from which a line lights more than those that it passes through */
#define FORESHORTENING 0.7    /* the dots that a line lights, for its length in space */
#define LONGEST_IN_SPHERE 1.0 /* dots; a sphere is too loose around a longer line */
#define ROUNDING 1e-3         /* dots, by which the two ways to find a place may differ */

_Static_assert((int)SPHERES_AT_ONCE == (int)CLUSTER_ELEMENTS,
               "a cluster's spheres are tested at once");

typedef struct {
    float x, z;
    uint32_t cluster;
} Queued;

typedef ARRAY(Queued) Queue;

/* A point p is at dot `(x . q, y . q, z . q) + origin`, where q is p less `pivot`. */
typedef struct {
    Vector pivot, x, y, z, origin;
} View;

typedef struct {
    Renderer renderer;
    Canvas canvas;
    OcclusionMap occlusion;
    View view;
    double dots_per_width, thinnest, thickening;
    bool is_whole; /* no part of the string is left out */
    Queue queue;
    const Element *line[LINE];
    size_t lined_up;
    uint64_t work; /* that the job has not been told of */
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

/* Of what has its points in the box and up to `z`, and is at most so wide in the model's sizes. */
static inline Visibility visibility(const Strip *strip, Box box, double z, double width)
{
    const double drawn = drawn_width(strip, width);
    box = padded(box, drawn);
    if (canvas_misses(&strip->canvas, box))
        return OUT_OF_VIEW;
    return occlusion_hides(&strip->occlusion, box, z + lift_of(strip, width), drawn >= WIDE_LINE)
               ? HIDDEN
               : MAY_SHOW;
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
    const Visibility seen =
        visibility(strip, box, z + (is_face ? 0.5 - WIRE_LIFT : 0),
                   element->is_hairline ? 0 : MAX(element->width, element->end_width));
    strip->canvas.z_buffer.turn = (uint32_t)(element - strip->renderer.model->elements.items);
    if (seen == MAY_SHOW)
        renderer_draw_element(&strip->renderer, element);
    else if (seen == HIDDEN)
        occlusion_add(&strip->occlusion, box,
                      is_face ? element->count + 3 * box_size(box) : 1 + box_size(box));
}

/* Returns how many there are. */
static size_t parts_from_front(const Strip *strip, const Cluster *cluster,
                               const Cluster *parts[CLUSTER_PARTS])
{
    const size_t count = cluster->end - cluster->first;
    double depths[CLUSTER_PARTS];
    for (size_t i = 0; i < count; i++) {
        const Cluster *part = &strip->renderer.model->clusters.items[cluster->first + i];
        const double z = vector_dot(strip->view.z, part->center);
        size_t place = i;
        for (; place > 0 && depths[place - 1] < z; place--) {
            parts[place] = parts[place - 1];
            depths[place] = depths[place - 1];
        }
        parts[place] = part;
        depths[place] = z;
    }
    return count;
}

static double ink_of(const Strip *strip, const Cluster *cluster)
{
    return cluster->lines + FORESHORTENING * cluster->length * strip->renderer.plain.scale;
}

/* Is any of it left to draw? `core` gets the box that most of its ink is in. */
static inline bool may_show(Strip *strip, const Cluster *cluster, Box *core)
{
    const double scale = strip->renderer.plain.scale;
    const Vector center = seen_in(&strip->view, cluster->center);
    const double radius = cluster->radius * scale;
    const Visibility seen =
        visibility(strip, box_around(point_of(center), radius), center.z + radius, cluster->width);
    *core = box_around(point_of(center), radius / 2);
    if (seen == HIDDEN && strip->is_whole)
        occlusion_add(&strip->occlusion, *core, ink_of(strip, cluster));
    return seen == MAY_SHOW || (seen == HIDDEN && !strip->is_whole);
}

/* gcc drops the call of a function that only fetches. */
#define FETCHES static inline __attribute__((always_inline)) void

FETCHES fetch(const void *start, const void *end)
{
    const size_t bytes = (size_t)((const char *)end - (const char *)start);
    for (size_t i = 0; i < bytes; i += CACHE_LINE)
        __builtin_prefetch((const char *)start + i);
    __builtin_prefetch((const char *)end - 1);
}

/*
 * In order of depth, elements lie all over memory, and waiting for it would take most of the time.
 * So each stands in line while it is fetched, and then its points. NULL only moves the line on.
 */
static void line_up(Strip *strip, const Element *element)
{
    const size_t place = strip->lined_up++ % LINE;
    const Element *first = strip->line[place];
    const Element *halfway = strip->line[(place + LINE / 2) % LINE];
    strip->line[place] = element;
    __builtin_prefetch(element);
    if (halfway) {
        const Vector *points = element_points(strip->renderer.model, halfway);
        fetch(points, points + MIN(halfway->count, CLUSTER_ELEMENTS));
    }
    if (first && is_in_range(&strip->renderer, first))
        draw_unless_hidden(strip, first);
}

/* In floats, and all at once, so that the compiler can use vectors. */
static void project_spheres(const Strip *strip, const Cluster *cluster, ProjectedSpheres *spheres)
{
    const Model *model = strip->renderer.model;
    const PackedSpheres *packed = &model->packed[cluster - model->clusters.items];
    const View *view = &strip->view;
    const Vector center = seen_in(view, cluster->center);
    const double step = cluster->radius / PACKED_STEPS;
    const Vector axes[] = {vector_scale(view->x, step), vector_scale(view->y, step),
                           vector_scale(view->z, step)};
    const double middle[] = {center.x, center.y, center.z + lift_of(strip, cluster->width)};
    float *const places[] = {spheres->x, spheres->y, spheres->z};
    const float dots = (float)(step * strip->renderer.plain.scale);
    for (size_t axis = 0; axis < COUNT_OF(axes); axis++) {
        const float by[] = {(float)axes[axis].x, (float)axes[axis].y, (float)axes[axis].z,
                            (float)middle[axis]};
        float place[CLUSTER_ELEMENTS];
        for (size_t i = 0; i < CLUSTER_ELEMENTS; i++)
            place[i] = by[0] * (float)packed->x[i] + by[1] * (float)packed->y[i] +
                       by[2] * (float)packed->z[i] + by[3];
        memcpy(places[axis], place, sizeof place);
    }
    for (size_t i = 0; i < CLUSTER_ELEMENTS; i++)
        spheres->radius[i] = dots * (float)packed->radius[i];
}

static void draw_elements(Strip *strip, const Cluster *cluster, Box core)
{
    const size_t count = cluster->end - cluster->first;
    unsigned hidden = 0;
    if (strip->is_whole && drawn_width(strip, cluster->width) < WIDE_LINE &&
        cluster->length * strip->renderer.plain.scale < LONGEST_IN_SPHERE * cluster->lines) {
        ProjectedSpheres spheres;
        project_spheres(strip, cluster, &spheres);
        hidden = occlusion_hides_spheres(&strip->occlusion, &spheres);
    }
    size_t shown = 0;
    for (unsigned rest = ~hidden & ((1U << count) - 1); rest != 0; rest &= rest - 1, shown++)
        line_up(
            strip,
            &strip->renderer.model->elements.items[cluster->first + (unsigned)__builtin_ctz(rest)]);
    occlusion_add(&strip->occlusion, core,
                  ink_of(strip, cluster) * (double)(count - shown) / (double)count);
    strip->work += 8 * (uint64_t)cluster->lines;
}

static void draw_cluster(Strip *strip, const Cluster *cluster)
{
    Box core;
    if (!may_show(strip, cluster, &core))
        return;
    if (!cluster->is_nested) {
        draw_elements(strip, cluster, core);
        return;
    }
    const Cluster *parts[CLUSTER_PARTS];
    const size_t count = parts_from_front(strip, cluster, parts);
    for (size_t i = 0; i < count; i++)
        draw_cluster(strip, parts[i]);
}

/* Each call fetches one level of a later cluster, as a level holds the address of the next. */
FETCHES fetch_ahead(const Strip *strip, size_t next)
{
    const Model *model = strip->renderer.model;
    const Cluster *clusters = model->clusters.items;
    if (next + 3 * LOOK_AHEAD >= strip->queue.count)
        return;
    const Queued *queue = strip->queue.items + next;
    fetch(&clusters[queue[3 * LOOK_AHEAD].cluster], &clusters[queue[3 * LOOK_AHEAD].cluster + 1]);
    const Cluster *later = &clusters[queue[2 * LOOK_AHEAD].cluster];
    if (later->is_nested)
        fetch(clusters + later->first, clusters + later->end);
    const Cluster *soon = &clusters[queue[LOOK_AHEAD].cluster];
    if (!soon->is_nested)
        return;
    if (clusters[soon->first].is_nested)
        fetch(clusters + clusters[soon->first].first, clusters + clusters[soon->end - 1].end);
    else
        fetch(model->packed + soon->first, model->packed + soon->end);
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

static void draw_strip(void *context, size_t piece, size_t worker)
{
    Front *front = context;
    Strip *strip = &front->strips[piece];
    const Queue *queue = &strip->queue;
    strip->occlusion = occlusion_begin(&strip->canvas);
    for (size_t i = 0; i < queue->count; i++) {
        if (i % (queue->count / REFRESHES + 1) == 0)
            occlusion_refresh(&strip->occlusion);
        fetch_ahead(strip, i);
        draw_cluster(strip, &strip->renderer.model->clusters.items[queue->items[i].cluster]);
        if (strip->work > REPORT_INTERVAL / 8 &&
            !goes_on(front, strip, worker, (double)i / (double)queue->count))
            break;
    }
    for (size_t i = 0; i < LINE; i++)
        line_up(strip, NULL);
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
    sort_from_front(&all);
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
