#include "canvas/depth_buffer.h"

#define AMBIENT 0.42
#define GLOSS 0.35

/* A place on a surface. */
typedef struct {
    bool exists;
    double z, light;
} Hit;

double depth_light_on(Vector normal)
{
    static const Vector LAMP = {-0.48, 0.6, 0.64}; /* above the viewer's left shoulder */
    const double facing = MAX(vector_dot(normal, LAMP), 0);
    return AMBIENT + (1.12 - AMBIENT) * facing - 1;
}

static double gloss_on(Vector normal)
{
    static const Vector HALFWAY = {-0.265, 0.331, 0.906}; /* between the lamp and the viewer */
    double gloss = MAX(vector_dot(normal, HALFWAY), 0);
    for (int i = 0; i < 5; i++)
        gloss *= gloss;
    return GLOSS * gloss;
}

static Hit hit_wire(const Surface *wire, Point offset)
{
    /* A dot is as often before the start as not, so it is clamped with no branch. */
    const double along = MIN(point_dot(offset, wire->way), wire->length);
    const double share = (along + fabs(along)) / 2 / wire->length;
    return (Hit){true, wire->from.z + share * wire->rise + wire->radius + WIRE_LIFT, 0};
}

static double radius_at(const Surface *tube, double along)
{
    return tube->radius + (tube->end_radius - tube->radius) * along / tube->length;
}

/* A tube is a row of balls, and what shows is the one that reaches nearest at this dot. */
static Hit hit_tube(const Surface *tube, Point offset)
{
    const double along = point_dot(offset, tube->way);
    const double across = point_cross(tube->way, offset);
    const double beside = radius_at(tube, CLAMP(along, 0, tube->length));
    const double tilt = tube->rise / sqrt(tube->length * tube->length + tube->rise * tube->rise);
    const double ahead = sqrt(MAX(beside * beside - across * across, 0)) * tilt;
    const double ball = CLAMP(along + ahead, 0, tube->length);
    const Point out = point_sub(offset, point_scale(tube->way, ball));
    const double radius = MAX(radius_at(tube, ball), beside);
    const double square = radius * radius - point_dot(out, out);
    if (square < 0)
        return (Hit){.exists = false};
    const Vector normal = vector_scale((Vector){out.x, out.y, sqrt(square)}, 1 / radius);
    return (Hit){true, tube->from.z + tube->rise * ball / tube->length + normal.z * radius,
                 depth_light_on(normal) + gloss_on(normal)};
}

static Hit hit_surface(const Surface *surface, int x, int y)
{
    const Point offset = {x + 0.5 - surface->from.x, y + 0.5 - surface->from.y};
    if (surface->kind == SURFACE_WIRE)
        return hit_wire(surface, offset);
    if (surface->kind == SURFACE_TUBE)
        return hit_tube(surface, offset);
    const double z = surface->from.z + point_dot(offset, surface->slope);
    return (Hit){true, CLAMP(z, surface->lowest, surface->highest), 0};
}

Shading depth_shading(const DepthBuffer *z_buffer, double z, double light)
{
    const double nearness = CLAMP((z - z_buffer->back) / z_buffer->thickness, 0, 1);
    const double lit =
        (1 + light + z_buffer->surface.light) * (1 - z_buffer->haze * (1 - nearness));
    return (Shading)(CLAMP(lit - 1, -1, 1) * FULL_SHADING);
}

void depth_offer(DepthBuffer *z_buffer, Ink *inks, size_t index, int x, int y, Ink ink)
{
    float *const held = &z_buffer->depths[index];
    if (inks[index] && *held == 0)
        return;
    const Hit hit = hit_surface(&z_buffer->surface, x, y);
    const float depth = depth_value(z_buffer, hit.z);
    if (!hit.exists || !depth_is_in_front(z_buffer, index, depth, z_buffer->turn))
        return;
    const bool is_gap = z_buffer->surface.kind == SURFACE_STIPPLED && (x + 2 * y) % 4 != 0;
    inks[index] = is_gap ? INK_FILL : ink;
    *held = depth;
    if (z_buffer->turns)
        z_buffer->turns[index] = z_buffer->turn;
    z_buffer->shadings[index] = depth_shading(z_buffer, hit.z, hit.light);
}
