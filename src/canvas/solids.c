#include "canvas/solids.h"

#include <stdlib.h>
#include <string.h>

#include "canvas/ambient.h"

enum { MOST_PIECES = 8 };

#define THINNEST_TUBE 2.5
#define SMALLEST_STIPPLED 24.0 /* in square dots; a smaller face is solid */
#define SHORTEST 1e-6
#define PIXEL_HAZE 0.25
#define CELL_HAZE 0.75
#define EDGE_LIGHT (-0.14)
#define VEIN_LIGHT (-0.3)

void solids_begin(Canvas *canvas, double back, double front, double girth)
{
    DepthBuffer *z_buffer = &canvas->z_buffer;
    const size_t dots = canvas_area(canvas);
    canvas_count_ink(canvas);
    if (z_buffer->depths) {
        memset(z_buffer->depths, 0, dots * sizeof *z_buffer->depths);
    } else {
        z_buffer->depths = mem_alloc(dots, sizeof *z_buffer->depths);
        z_buffer->shadings = mem_alloc(dots, sizeof *z_buffer->shadings);
    }
    const bool is_deep = front - back > 1;
    z_buffer->back = is_deep ? MIN(back, front - girth) : back;
    z_buffer->thickness = is_deep ? front - z_buffer->back : MAX(canvas->width, canvas->height);
    z_buffer->thinness = 1 / z_buffer->thickness;
    z_buffer->haze = !is_deep ? 0 : canvas->has_pixels ? PIXEL_HAZE : CELL_HAZE;
}

void solids_end(Canvas *canvas)
{
    canvas->z_buffer.surface.kind = SURFACE_NONE;
    if (canvas->has_pixels) /* it may be only a band, so the raster shades it */
        return;
    Ambient ambient = ambient_of(canvas);
    ambient_shade(&ambient, canvas, 1);
    ambient_free(&ambient);
}

Canvas solids_layer(const Canvas *canvas)
{
    Canvas layer = canvas_copy(canvas);
    const size_t dots = canvas_area(&layer);
    if (layer.densities)
        memset(layer.densities, 0, dots);
    layer.z_buffer.turns = mem_alloc(dots, sizeof *layer.z_buffer.turns);
    return layer;
}

static uint8_t joined_density(uint8_t a, uint8_t b)
{
    return MAX(a, b) == DENSITY_SOLID ? DENSITY_SOLID : (uint8_t)MIN(a + b, DENSITY_SOLID - 1);
}

void solids_merge(Canvas *canvas, Canvas *layer)
{
    const size_t dots = canvas_area(canvas);
    for (size_t i = 0; i < dots; i++) {
        if (canvas->densities && layer->densities[i] > 0)
            canvas->densities[i] = joined_density(canvas->densities[i], layer->densities[i]);
        if (!depth_is_in_front(&canvas->z_buffer, i, layer->z_buffer.depths[i],
                               layer->z_buffer.turns[i]))
            continue;
        canvas->inks[i] = layer->inks[i];
        canvas->z_buffer.depths[i] = layer->z_buffer.depths[i];
        canvas->z_buffer.shadings[i] = layer->z_buffer.shadings[i];
        if (canvas->z_buffer.turns)
            canvas->z_buffer.turns[i] = layer->z_buffer.turns[i];
        if (canvas->slants)
            canvas->slants[i] = layer->slants[i];
    }
    free(layer->z_buffer.turns);
    canvas_free(layer);
}

static void tell_tracer(Canvas *canvas, double z, double light)
{
    if (canvas->tracer) {
        canvas->tracer->is_deep = true;
        canvas->tracer->depth = z;
        canvas->tracer->shading = depth_shading(&canvas->z_buffer, z, light);
    }
}

static double drawn_width(const Canvas *canvas, double width)
{
    return CLAMP(width * canvas->weight, canvas->line_width, 1e5);
}

static inline Surface surface_of(const Canvas *canvas, const Branch *branch)
{
    const Point way = point_sub(point_of(branch->to), point_of(branch->from));
    const double length = point_length(way);
    const double width = drawn_width(canvas, branch->width);
    const bool is_round = canvas->has_pixels && !canvas->tracer && width > THINNEST_TUBE;
    return (Surface){is_round ? SURFACE_TUBE : SURFACE_WIRE,
                     branch->from,
                     branch->is_vein ? VEIN_LIGHT : 0,
                     length > SHORTEST ? point_scale(way, 1 / length) : (Point){1, 0},
                     MAX(length, SHORTEST),
                     branch->to.z - branch->from.z,
                     width / 2,
                     drawn_width(canvas, branch->end_width) / 2};
}

/* A line has one width, so a wire tapers in pieces. */
static void draw_wire(Canvas *canvas, const Branch *branch, Ink ink)
{
    const Surface *wire = &canvas->z_buffer.surface;
    const int pieces = (int)CLAMP(2 * fabs(wire->radius - wire->end_radius) + 1, 1, MOST_PIECES);
    const Point from = point_of(branch->from);
    const Point to = point_of(branch->to);
    for (int i = 0; i < pieces; i++) {
        const double middle = (i + 0.5) / pieces;
        tell_tracer(canvas, branch->from.z + wire->rise * middle + wire->radius, 0);
        canvas_line(canvas, point_between(from, to, (double)i / pieces),
                    i + 1 == pieces ? to : point_between(from, to, (i + 1.0) / pieces),
                    branch->width + (branch->end_width - branch->width) * middle, ink);
    }
}

void solids_branch(Canvas *canvas, const Branch *branch, Ink ink)
{
    canvas->z_buffer.surface = surface_of(canvas, branch);
    if (canvas->z_buffer.surface.kind == SURFACE_TUBE)
        canvas_line(canvas, point_of(branch->from), point_of(branch->to),
                    MAX(branch->width, branch->end_width), ink);
    else if (canvas->has_pixels)
        draw_wire(canvas, branch, ink);
    else /* dots are coarse, and neighbours that are rounded up run together */
        draw_wire(canvas,
                  &(Branch){branch->from, branch->to, branch->width - 0.5, branch->end_width - 0.5},
                  ink);
}

/* The area vector of the side that faces the viewer. */
static Vector facing_area(const Vector *corners, size_t count)
{
    const Vector area = polygon_area(corners, count);
    return area.z < 0 ? vector_scale(area, -1) : area;
}

static Surface plane_of(const Vector *corners, size_t count, Vector normal)
{
    const double upright = MAX(normal.z, SHORTEST);
    Surface plane = {SURFACE_PLANE, .slope = {-normal.x / upright, -normal.y / upright},
                     .lowest = INFINITY, .highest = -INFINITY};
    for (size_t i = 0; i < count; i++) {
        plane.from = vector_along(plane.from, corners[i], 1.0 / (double)count);
        plane.lowest = MIN(plane.lowest, corners[i].z);
        plane.highest = MAX(plane.highest, corners[i].z);
    }
    return plane;
}

void solids_face(Canvas *canvas, const Vector *corners, const Point *seen, size_t count, Ink ink)
{
    const Vector area = facing_area(corners, count);
    const Vector normal = vector_length(area) > 0 ? vector_unit(area) : (Vector){0, 0, 1};
    Surface *plane = &canvas->z_buffer.surface;
    *plane = plane_of(corners, count, normal);
    /* Light comes through a leaf, so its far side is never as dark as a branch's. */
    plane->light = (depth_light_on(normal) + 0.15) * (canvas->has_pixels ? 0.65 : 0.4);
    tell_tracer(canvas, plane->from.z, 0);
    if (!canvas->has_pixels && area.z > SMALLEST_STIPPLED)
        plane->kind = SURFACE_STIPPLED;
    if (!canvas->see_through && (area.z > 1 || canvas->tracer))
        canvas_fill(canvas, seen, count, ink);
    if (canvas->tracer && area.z > 1)
        return;
    plane->kind = SURFACE_PLANE;
    plane->light += canvas->has_pixels ? EDGE_LIGHT : 0;
    plane->from.z += EDGE_LIFT;
    plane->highest += EDGE_LIFT;
    canvas_outline(canvas, seen, count, ink);
}
