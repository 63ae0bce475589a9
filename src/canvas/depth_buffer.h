/*
 * Depth for a canvas. While a surface is being drawn, a dot takes its ink only if the surface is
 * nearer there than what it has, and takes a shade with it. x, y and z are all in dots.
 */
#ifndef FROND_CANVAS_DEPTH_BUFFER_H
#define FROND_CANVAS_DEPTH_BUFFER_H

#include "canvas/geometry.h"
#include "canvas/ink.h"

#define WIRE_LIFT 1.0 /* so that a wire is in front of a plane that it lies in */
#define EDGE_LIFT 0.5 /* likewise for the outline of a face */

typedef enum {
    SURFACE_NONE, /* so a dot keeps its first ink */
    SURFACE_WIRE,
    SURFACE_TUBE,
    SURFACE_PLANE,
    SURFACE_STIPPLED, /* a plane that hides what is behind it, but lights only some dots */
} SurfaceKind;

typedef struct {
    SurfaceKind kind;
    Vector from;
    double light; /* added to its shade */

    /* Of a wire or a tube. */
    Point way;           /* a unit vector, as it is seen */
    double length, rise; /* as it is seen, and toward the viewer */
    double radius, end_radius;

    /* Of a plane. */
    Point slope;
    double lowest, highest;
} Surface;

typedef struct {
    float *depths; /* row by row, nearer being greater; 0 where a dot is to stay in front */
    Shading *shadings;
    double back, thickness; /* of the whole figure */
    double thinness;        /* 1 / thickness */
    double haze;            /* how much darker its back is than its front */
    Surface surface;

    /* For drawing out of order: at equal depths the lowest turn wins, as if it had come first. */
    uint32_t *turns; /* of each dot's surface; NULL when surfaces come in order */
    uint32_t turn;   /* of the present surface */
} DepthBuffer;

/* What falls on a surface with this unit normal, from -1 for none to a little over 0. */
double depth_light_on(Vector normal);

/* As `depths` would hold it. */
static inline float depth_value(const DepthBuffer *z_buffer, double z)
{
    return (float)CLAMP((z - z_buffer->back) * z_buffer->thinness + 2, 1, 1e9);
}

/* Of what `depths` holds: 0 at the figure's back, and 1 at its front. */
static inline double depth_nearness(float depth)
{
    return depth - 2.0;
}

/* Would a surface at this depth, and with this turn, hide what the dot has? */
static inline bool depth_is_in_front(const DepthBuffer *z_buffer, size_t index, float depth,
                                     uint32_t turn)
{
    const float held = z_buffer->depths[index];
    return depth > held || (depth == held && z_buffer->turns && turn < z_buffer->turns[index]);
}

/* The shading of a point at this height, on the present surface. */
Shading depth_shading(const DepthBuffer *z_buffer, double z, double light);

/* Offers a dot, which is `index` among all of them, the present surface. */
void depth_offer(DepthBuffer *z_buffer, Ink *inks, size_t index, int x, int y, Ink ink);

#endif
