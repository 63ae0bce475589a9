#include "canvas/occlusion.h"

#include <stdlib.h>

#define FLOAT_SLACK 0.01F /* dots */

enum { TILE = OCCLUSION_TILE };

OcclusionMap occlusion_begin(Canvas *canvas)
{
    OcclusionMap map = {canvas, canvas->width / TILE + 1, canvas->height / TILE + 1};
    map.farthest = mem_alloc((size_t)map.columns * (size_t)map.rows, sizeof(float));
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
    free(map->farthest);
}

/* A tile that the canvas's edge cuts is left at 0. */
void occlusion_refresh(OcclusionMap *map)
{
    const Canvas *canvas = map->canvas;
    const size_t width = (size_t)canvas->width;
    for (int y = 0; y < canvas->height / TILE; y++) {
        for (int x = 0; x < canvas->width / TILE; x++) {
            const float *corner = canvas->z_buffer.depths + ((size_t)y * width + (size_t)x) * TILE;
            float farthest = corner[0];
            for (size_t row = 0; farthest > 0 && row < TILE; row++)
                for (size_t column = 0; column < TILE; column++)
                    farthest = MIN(farthest, corner[row * width + column]);
            map->farthest[y * map->columns + x] = farthest;
        }
    }
}

/* Its sides are included. */
typedef struct {
    int left, bottom, right, top;
} DotRange;

static bool is_nearer(const Canvas *canvas, DotRange patch, float depth)
{
    for (int y = patch.bottom; y <= patch.top; y++) {
        const float *depths = canvas->z_buffer.depths + canvas_index(canvas, 0, y);
        for (int x = patch.left; x <= patch.right; x++)
            if (depths[x] <= depth)
                return false;
    }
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

bool occlusion_hides_large(const OcclusionMap *map, Box box, double z, bool wide)
{
    const Canvas *canvas = map->canvas;
    const float depth = depth_value(&canvas->z_buffer, z);
    const DotRange all = {
        nearest_dot(box.left, canvas->width), nearest_dot(box.bottom, canvas->height),
        nearest_dot(box.right, canvas->width), nearest_dot(box.top, canvas->height)};
    for (int y = all.bottom / TILE; y <= all.top / TILE; y++) {
        for (int x = all.left / TILE; x <= all.right / TILE; x++) {
            if (map->farthest[y * map->columns + x] > depth)
                continue;
            const DotRange part = {MAX(all.left, x * TILE), MAX(all.bottom, y * TILE),
                                   MIN(all.right, x * TILE + TILE - 1),
                                   MIN(all.top, y * TILE + TILE - 1)};
            if (!is_nearer(canvas, part, depth))
                return false;
        }
    }
    return !wide || !canvas->densities || is_solid(canvas, all);
}

unsigned occlusion_hides_spheres(const OcclusionMap *map, const ProjectedSpheres *spheres)
{
    const Canvas *canvas = map->canvas;
    const float width = (float)canvas->width;
    const float height = (float)canvas->height;
    const float back = (float)canvas->z_buffer.back;
    const float thinness = (float)canvas->z_buffer.thinness;
    int corners[SPHERES_AT_ONCE];
    int across[SPHERES_AT_ONCE];
    int up[SPHERES_AT_ONCE];
    float depths[SPHERES_AT_ONCE];
    for (size_t i = 0; i < SPHERES_AT_ONCE; i++) {
        const float radius = spheres->radius[i] + FLOAT_SLACK;
        const float left = spheres->x[i] - radius;
        const float bottom = spheres->y[i] - radius;
        const float right = spheres->x[i] + radius;
        const float top = spheres->y[i] + radius;
        const int fits =
            (left >= 0) & (bottom >= 0) & (right < width) & (top < height) & (radius <= 1);
        const float edges[] = {fits ? left : 0, fits ? bottom : 0, fits ? right : 0,
                               fits ? top : 0};
        const float depth = (spheres->z[i] + radius - back) * thinness + 2;
        corners[i] = (int)edges[1] * canvas->width + (int)edges[0];
        across[i] = (int)edges[2] - (int)edges[0];
        up[i] = (int)edges[3] - (int)edges[1];
        depths[i] = fits ? MAX(depth, 1) : INFINITY;
    }
    unsigned bits = 0;
    for (size_t i = 0; i < SPHERES_AT_ONCE; i++)
        bits |= (unsigned)(farthest_of_nine(canvas, canvas->z_buffer.depths + corners[i], across[i],
                                            up[i]) > depths[i])
                << i;
    return bits;
}

void occlusion_add_large(OcclusionMap *map, Box box, double ink)
{
    if (!map->tiles || ink == 0 || canvas_misses(map->canvas, box))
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
