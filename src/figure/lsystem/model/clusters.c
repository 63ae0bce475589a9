/* A hierarchy of spheres around runs of elements, which are near each other as a walk made them. */
#include "figure/lsystem/model/models.h"

enum { FEWEST_CLUSTERED = 50000 }; /* elements; fewer are quick to draw one by one */
enum { PIECE = 4096 };             /* clusters that a thread finds at a time */

#define OUTLINE_PER_GIRTH 1.5 /* what the width of a leaf adds to twice its length */

/* Those of one cluster, laid out as PackedCapsules are, so that the compiler can use vectors. */
typedef struct {
    double ends[3][2 * CLUSTER_ELEMENTS];
    double radius[CLUSTER_ELEMENTS];
} Capsules;

/* How far the points lie from the line between the first and the middle one. */
static inline double girth_of(const Vector *points, size_t count)
{
    const Vector way = vector_sub(points[count / 2], points[0]);
    const double shortness = 1 / MAX(vector_dot(way, way), 1e-300);
    double square = 0;
    for (size_t i = 1; i < count; i++) {
        const Vector out = vector_sub(points[i], points[0]);
        const double share = vector_dot(out, way) * shortness;
        const Vector aside = vector_along(out, way, -CLAMP(share, 0, 1));
        square = MAX(square, vector_dot(aside, aside));
    }
    return sqrt(square);
}

static double radius_around(const Capsules *capsules, Vector center)
{
    double reaches[2 * CLUSTER_ELEMENTS];
    for (size_t i = 0; i < COUNT_OF(reaches); i++) {
        const Vector end = {capsules->ends[0][i], capsules->ends[1][i], capsules->ends[2][i]};
        reaches[i] = vector_length(vector_sub(end, center));
    }
    double radius = 0;
    for (size_t i = 0; i < CLUSTER_ELEMENTS; i++)
        radius = MAX(radius, MAX(reaches[i], reaches[CLUSTER_ELEMENTS + i]) + capsules->radius[i]);
    return radius;
}

/* Each grows by as much as rounding may have moved it. */
static void pack(const Capsules *capsules, const Cluster *all, PackedCapsules *restrict packed)
{
    const double scale = all->radius > 1e-300 ? PACKED_STEPS / all->radius : 0;
    const double center[] = {all->center.x, all->center.y, all->center.z};
    for (size_t axis = 0; axis < COUNT_OF(center); axis++) {
        int steps[2 * CLUSTER_ELEMENTS];
        for (size_t i = 0; i < COUNT_OF(steps); i++)
            steps[i] = (int)((capsules->ends[axis][i] - center[axis]) * scale + 128.5);
        for (size_t i = 0; i < COUNT_OF(steps); i++)
            packed->ends[axis][i] = (int8_t)(steps[i] - 128);
    }
    for (size_t i = 0; i < CLUSTER_ELEMENTS; i++)
        packed->radius[i] = (uint8_t)(capsules->radius[i] * scale + 1.9);
}

static inline void set_end(Capsules *capsules, size_t place, Vector end)
{
    capsules->ends[0][place] = end.x;
    capsules->ends[1][place] = end.y;
    capsules->ends[2][place] = end.z;
}

/* If there are too few elements, the last one stands in for the rest. */
static Cluster around_elements(const Model *model, size_t first, size_t end, PackedCapsules *packed)
{
    Cluster cluster = {.first = (uint32_t)first, .end = (uint32_t)end};
    Capsules capsules;
    Cuboid cuboid = EMPTY_CUBOID;
    for (size_t i = 0; i < CLUSTER_ELEMENTS; i++) {
        const Element *element = &model->elements.items[MIN(first + i, end - 1)];
        const Vector *points = element_points(model, element);
        const Vector far = points[element->count / 2];
        const bool is_face = element->kind == ELEMENT_FACE;
        set_end(&capsules, i, points[0]);
        set_end(&capsules, CLUSTER_ELEMENTS + i, far);
        capsules.radius[i] = is_face ? girth_of(points, element->count) : 0;
        packed->edges[i] = (uint8_t)(is_face ? MIN(element->count, UINT8_MAX) : 0);
        cuboid = cuboid_with(cuboid_with(cuboid, points[0]), far);
        if (first + i >= end)
            continue;
        if (!element->is_hairline)
            cluster.width = MAX(cluster.width, MAX(element->width, element->end_width));
        cluster.lines += is_face ? element->count : 1;
        cluster.length += vector_length(vector_sub(far, points[0])) * (is_face ? 2 : 1) +
                          OUTLINE_PER_GIRTH * capsules.radius[i];
    }
    cluster.center = cuboid_middle(cuboid);
    cluster.radius = radius_around(&capsules, cluster.center);
    pack(&capsules, &cluster, packed);
    return cluster;
}

static Cluster around_clusters(const Model *model, size_t first, size_t end)
{
    const Cluster *parts = model->clusters.items;
    Cluster cluster = {.first = (uint32_t)first, .end = (uint32_t)end, .is_nested = true};
    Cuboid cuboid = EMPTY_CUBOID;
    for (size_t i = first; i < end; i++) {
        const Vector corner = {parts[i].radius, parts[i].radius, parts[i].radius};
        cuboid = cuboid_with(cuboid, vector_add(parts[i].center, corner));
        cuboid = cuboid_with(cuboid, vector_sub(parts[i].center, corner));
        cluster.width = MAX(cluster.width, parts[i].width);
        cluster.lines += parts[i].lines;
        cluster.length += parts[i].length;
    }
    cluster.center = cuboid_middle(cuboid);
    for (size_t i = first; i < end; i++) {
        const double apart = vector_length(vector_sub(parts[i].center, cluster.center));
        cluster.radius = MAX(cluster.radius, apart + parts[i].radius);
    }
    return cluster;
}

static void find_lowest(void *context, size_t piece, size_t worker)
{
    const Model *model = context;
    (void)worker;
    for (size_t i = piece * PIECE; i < MIN((piece + 1) * PIECE, model->clusters.count); i++)
        model->clusters.items[i] = around_elements(
            model, i * CLUSTER_ELEMENTS, MIN((i + 1) * CLUSTER_ELEMENTS, model->elements.count),
            &model->packed[i]);
}

bool model_find_clusters(Model *model, Job *job)
{
    const size_t count = model->elements.count;
    if (count < FEWEST_CLUSTERED)
        return true;
    const size_t lowest = (count - 1) / CLUSTER_ELEMENTS + 1;
    const size_t pieces = (lowest - 1) / PIECE + 1;
    model->clusters.count = lowest;
    model->packed = mem_resize(NULL, lowest, sizeof *model->packed);
    if (!PREPARE(model->clusters, lowest + lowest / 2, job) ||
        !parallel_prepare(model->packed, lowest * sizeof *model->packed, MAKING, job) ||
        !parallel_run(&(Parallel){MAKING, pieces, parallel_workers(pieces), find_lowest, model},
                      job))
        return false;
    for (size_t first = 0, end; (end = model->clusters.count) - first > 1; first = end)
        for (size_t i = first; i < end; i += CLUSTER_PARTS)
            ARRAY_PUSH(model->clusters, around_clusters(model, i, MIN(i + CLUSTER_PARTS, end)));
    return true;
}
