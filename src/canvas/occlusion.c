#include "canvas/occlusion.h"

#include <stdlib.h>

#define FLOAT_SLACK 0.01F /* dots */

enum { TILE = OCCLUSION_TILE, SMALL = 2 * TILE /* dots, whose ink all counts in one tile */ };

OcclusionMap occlusion_begin(Canvas *canvas)
{
    OcclusionMap map = {canvas, canvas->width / TILE + 1, canvas->height / TILE + 1};
    if (canvas->densities)
        map.tiles = mem_alloc((size_t)map.columns * (size_t)map.rows, sizeof(float));
    return map;
}

void occlusion_end(OcclusionMap *map)
{
    const Canvas *canvas = map->canvas;
    for (int y = 0; map->tiles && y < canvas->height; y++) {
        const float *tiles = map->tiles + (size_t)(y / TILE) * (size_t)map->columns;
        uint8_t *row = canvas->densities + canvas_index(canvas, 0, y);
        for (int x = 0; x < canvas->width; x++)
            if (row[x] > 0 && row[x] < DENSITY_SOLID)
                row[x] = (uint8_t)MIN((float)row[x] + tiles[x / TILE] + 0.5F, DENSITY_SOLID - 1);
    }
    free(map->tiles);
}

/* Its sides are included. */
typedef struct {
    int left, bottom, right, top;
} DotRange;

typedef float Floats __attribute__((vector_size(TILE * sizeof(float)), aligned(4), may_alias));
typedef int32_t Lanes __attribute__((vector_size(sizeof(Floats))));
typedef uint64_t LanePairs __attribute__((vector_size(sizeof(Floats))));

/* For the part of the patch within a tile's reach of x and y. It has no branch to mispredict. */
static inline bool is_tile_nearer(const Canvas *canvas, DotRange patch, int x, int y, float depth)
{
    const int left = MIN(x, canvas->width - TILE);
    const Lanes columns = (Lanes){0, 1, 2, 3} + left;
    Lanes open = {0};
#pragma GCC unroll 4
    for (int row = 0; row < TILE; row++)
        open |= *(const Floats *)&canvas->z_buffer
                     .depths[MIN(y + row, patch.top) * canvas->width + left] <= depth;
    const LanePairs pairs = (LanePairs)(open & ~((columns < x) | (columns > patch.right)));
    return (pairs[0] | pairs[1]) == 0;
}

static inline bool is_nearer(const Canvas *canvas, DotRange patch, float depth)
{
    if (((patch.right - patch.left) | (patch.top - patch.bottom)) < TILE)
        return is_tile_nearer(canvas, patch, patch.left, patch.bottom, depth);
    for (int y = patch.bottom; y <= patch.top; y += TILE)
        for (int x = patch.left; x <= patch.right; x += TILE)
            if (!is_tile_nearer(canvas, patch, x, y, depth))
                return false;
    return true;
}

static bool is_solid(const Canvas *canvas, DotRange patch)
{
    for (int y = patch.bottom; y <= patch.top; y++) {
        const uint8_t *row = canvas->densities + canvas_index(canvas, 0, y);
        for (int x = patch.left; x <= patch.right; x++)
            if (row[x] != DENSITY_SOLID)
                return false;
    }
    return true;
}

bool occlusion_hides(const OcclusionMap *map, Box box, double z, bool wide)
{
    const Canvas *canvas = map->canvas;
    const float depth = depth_value(&canvas->z_buffer, z);
    const DotRange all = {
        nearest_dot(box.left, canvas->width), nearest_dot(box.bottom, canvas->height),
        nearest_dot(box.right, canvas->width), nearest_dot(box.top, canvas->height)};
    return is_nearer(canvas, all, depth) && (!wide || !canvas->densities || is_solid(canvas, all));
}

static inline Floats pick(Lanes taken, Floats value, Floats other)
{
    return (Floats)((taken & (Lanes)value) | (~taken & (Lanes)other));
}

/* The least and the most on one axis, of four capsules. */
typedef struct {
    Floats low, high;
    Floats length; /* between the ends */
} Spans;

static inline Spans spans_of(const ProjectedCapsules *capsules, size_t axis, size_t first)
{
    const Floats from = *(const Floats *)&capsules->ends[axis][first];
    const Floats to = *(const Floats *)&capsules->ends[axis][CAPSULES_AT_ONCE + first];
    const Floats radius = *(const Floats *)&capsules->radius[first] + FLOAT_SLACK;
    const Floats low = pick(from < to, from, to);
    const Floats high = pick(from < to, to, from);
    return (Spans){low - radius, high + radius, high - low};
}

static inline Lanes dots_of(Floats places, Lanes fits)
{
    return __builtin_convertvector((Floats)((Lanes)places & fits), Lanes);
}

static inline void add_to_tile(OcclusionMap *map, unsigned x, unsigned y, float ink)
{
    if (map->tiles)
        map->tiles[y / TILE * (unsigned)map->columns + x / TILE] += ink / (TILE * TILE);
}

unsigned occlusion_sift(OcclusionMap *map, const ProjectedCapsules *capsules, size_t count)
{
    const Canvas *canvas = map->canvas;
    const DepthBuffer *z_buffer = &canvas->z_buffer;
    unsigned shown = (1U << count) - 1;
    for (size_t first = 0; first < count; first += TILE) {
        const Floats edges = *(const Floats *)&capsules->edges[first];
        const Floats none = {0};
        const Spans x = spans_of(capsules, 0, first);
        const Spans y = spans_of(capsules, 1, first);
        const Floats z = spans_of(capsules, 2, first).high +
                         pick(edges > 0, none + (float)EDGE_LIFT, none + capsules->lift);
        const Floats depth = (z - (float)z_buffer->back) * (float)z_buffer->thinness + 2;
        const Floats size = pick(x.length > y.length, x.length, y.length);
        const Lanes fits = (x.low >= 0) & (y.low >= 0) & (x.high < (float)canvas->width) &
                           (y.high < (float)canvas->height) & (depth >= 1) & (size <= SMALL) &
                           ((Lanes){0, 1, 2, 3} < (int)(count - first));
        const Floats ink = pick(fits, pick(edges > 0, edges + 3 * size, 1 + size), none);
        const Lanes left = dots_of(x.low, fits);
        const Lanes bottom = dots_of(y.low, fits);
        const Lanes right = dots_of(x.high, fits);
        const Lanes top = dots_of(y.high, fits);
        for (size_t i = 0; i < TILE; i++) {
            const DotRange patch = {left[i], bottom[i], right[i], top[i]};
            const int hidden = is_nearer(canvas, patch, depth[i]) & fits[i];
            add_to_tile(map, (unsigned)(patch.left + patch.right) / 2,
                        (unsigned)(patch.bottom + patch.top) / 2, ink[i] * (float)hidden);
            shown ^= (unsigned)hidden << (first + i);
        }
    }
    return shown;
}

void occlusion_add(OcclusionMap *map, Box box, double ink)
{
    const Point middle = box_center(box);
    if (box_size(box) <= SMALL && !canvas_misses(map->canvas, box_around(middle, 0)))
        add_to_tile(map, (unsigned)middle.x, (unsigned)middle.y, (float)ink);
    if (box_size(box) <= SMALL || !map->tiles || canvas_misses(map->canvas, box))
        return;
    const int left = nearest_dot(box.left / TILE, map->columns);
    const int right = nearest_dot(box.right / TILE, map->columns);
    const int bottom = nearest_dot(box.bottom / TILE, map->rows);
    const int top = nearest_dot(box.top / TILE, map->rows);
    const double area = MAX((double)(right - left + 1) * (top - bottom + 1) * TILE * TILE,
                            (box.right - box.left) * (box.top - box.bottom));
    const float share = (float)MIN(ink / area, DENSITY_SOLID);
    for (int y = bottom; y <= top; y++)
        for (int x = left; x <= right; x++)
            map->tiles[y * map->columns + x] += share;
}
