#include "canvas/canvas.h"

#include <stdlib.h>
#include <string.h>

#include "base/budget.h"
#include "canvas/scan.h"

enum {
    WIDEST_BRUSH = 3,         /* a wider line is filled as a shape */
    MOST_CROSSINGS = 1 << 16, /* that a fill lists and sorts */
    BAND_DOTS = 1 << 19,      /* that a fill with more of them takes at a time */
    EDGES_PER_LOOK = 4096,    /* at the clock */
};

Canvas canvas_new(int width, int height)
{
    width = MAX(width, 1);
    height = MAX(height, 1);
    return (Canvas){
        width,           height,      mem_alloc((size_t)width * (size_t)height, sizeof(Ink)),
        .line_width = 1, .weight = 1, .whole = {0, 0, width, height}};
}

static void *copy_of(const void *items, size_t count, size_t size)
{
    return items ? memcpy(mem_resize(NULL, count, size), items, count * size) : NULL;
}

Canvas canvas_copy(const Canvas *canvas)
{
    const size_t dots = canvas_area(canvas);
    Canvas copy = *canvas;
    copy.inks = copy_of(canvas->inks, dots, sizeof *canvas->inks);
    copy.slants = copy_of(canvas->slants, dots, sizeof *canvas->slants);
    copy.densities = copy_of(canvas->densities, dots, sizeof *canvas->densities);
    copy.z_buffer.depths = copy_of(canvas->z_buffer.depths, dots, sizeof *canvas->z_buffer.depths);
    copy.z_buffer.shadings =
        copy_of(canvas->z_buffer.shadings, dots, sizeof *canvas->z_buffer.shadings);
    copy.labels.items = copy_of(canvas->labels.items, canvas->labels.count, sizeof(Label));
    copy.labels.capacity = copy.labels.count;
    return copy;
}

bool canvas_is_blank(const Canvas *canvas)
{
    const size_t dots = canvas_area(canvas);
    return !canvas->densities && !canvas->z_buffer.depths && canvas->labels.count == 0 &&
           !canvas->inks[0] &&
           memcmp(canvas->inks, canvas->inks + 1, (dots - 1) * sizeof(Ink)) == 0;
}

bool canvas_has_ink(const Canvas *canvas, Ink ink)
{
    for (size_t i = 0; i < canvas_area(canvas); i++)
        if (canvas->inks[i] == ink)
            return true;
    return false;
}

void canvas_free(Canvas *canvas)
{
    free(canvas->inks);
    free(canvas->slants);
    free(canvas->densities);
    free(canvas->z_buffer.depths);
    free(canvas->z_buffer.shadings);
    free(canvas->labels.items);
    *canvas = (Canvas){0};
}

void canvas_count_ink(Canvas *canvas)
{
    if (canvas->shows_tone && !canvas->densities)
        canvas->densities = mem_alloc(canvas_area(canvas), 1);
}

bool canvas_covers(const Canvas *canvas, Box box)
{
    const int left = nearest_dot(box.left, canvas->width);
    const int length = nearest_dot(box.right, canvas->width) - left + 1;
    const int top = nearest_dot(box.top, canvas->height);
    for (int y = nearest_dot(box.bottom, canvas->height); y <= top; y++) {
        const Ink *row = canvas_row(canvas, y) + left;
        if (!row[0] || !row[length - 1] || (length > 2 && memchr(row, INK_NONE, (size_t)length)))
            return false;
    }
    return true;
}

typedef struct {
    int size;
    Ink ink;
    Slant slant;
} Brush;

static void add_density(uint8_t *density, bool solid)
{
    if (solid)
        *density = DENSITY_SOLID;
    else if (*density < DENSITY_SOLID - 1)
        ++*density;
}

static inline void stamp_dot(Canvas *canvas, int x, int y, Brush brush)
{
    const size_t dot = canvas_index(canvas, x, y);
    if (canvas->densities)
        add_density(&canvas->densities[dot], brush.size > 1);
    /* A level line keeps its corners, where a steep one has other dots to show by. */
    if (canvas->slants && (!canvas->inks[dot] || brush.slant == SLANT_LEVEL))
        canvas->slants[dot] = (uint8_t)brush.slant;
    if (canvas->z_buffer.surface.kind != SURFACE_NONE)
        depth_offer(&canvas->z_buffer, canvas->inks, dot, x, y, brush.ink);
    else if (!canvas->inks[dot])
        canvas->inks[dot] = brush.ink;
}

static void stamp(Canvas *canvas, int x, int y, Brush brush)
{
    const int left = x - (brush.size - 1) / 2;
    const int bottom = y - (brush.size - 1) / 2;
    for (int row = MAX(bottom, 0); row < MIN(bottom + brush.size, canvas->height); row++)
        for (int column = MAX(left, 0); column < MIN(left + brush.size, canvas->width); column++)
            stamp_dot(canvas, column, row, brush);
}

static int brush_size(double width)
{
    return width < 1.5 ? 1 : (int)(width + 0.5);
}

/* Quicker than floor, for a place that is on the canvas or near it. */
static int dot_of(double place)
{
    return (int)(place + 0x1p20) - 0x100000;
}

void canvas_dot(Canvas *canvas, Point at, Ink ink)
{
    if (canvas_misses(canvas, box_around(at, canvas->line_width)))
        return;
    if (canvas->tracer)
        canvas->tracer->line(canvas->tracer->context, at, at, canvas->line_width, ink);
    const bool thickened = ink_is_painted_line(ink) && canvas->thickens_highlight;
    stamp(canvas, dot_of(at.x), dot_of(at.y),
          (Brush){brush_size(canvas->line_width + thickened), ink, SLANT_NONE});
}

void canvas_speck(Canvas *canvas, Point at, int lines, Ink ink)
{
    canvas_dot(canvas, at, ink);
    if (!canvas->densities || canvas_misses(canvas, box_around(at, 0)))
        return;
    uint8_t *density = &canvas->densities[(size_t)at.y * (size_t)canvas->width + (size_t)at.x];
    if (*density < DENSITY_SOLID)
        *density = (uint8_t)MIN(*density + lines - 1, DENSITY_SOLID - 1);
}

/* Moves whichever end is beyond the limit on one axis back onto it. False if both are. */
static bool clip_side(double *a, double *a_other, double *b, double *b_other, double limit,
                      int side)
{
    const bool a_out = (*a - limit) * side > 0;
    const bool b_out = (*b - limit) * side > 0;
    if (a_out == b_out)
        return !a_out;
    const double crossing = *a_other + (*b_other - *a_other) * ((limit - *a) / (*b - *a));
    *(a_out ? a : b) = limit;
    *(a_out ? a_other : b_other) = crossing;
    return true;
}

static bool clip(const Canvas *canvas, Point *a, Point *b, double pad)
{
    return isfinite(a->x + a->y + b->x + b->y) && clip_side(&a->x, &a->y, &b->x, &b->y, -pad, -1) &&
           clip_side(&a->x, &a->y, &b->x, &b->y, canvas->width + pad, 1) &&
           clip_side(&a->y, &a->x, &b->y, &b->x, -pad, -1) &&
           clip_side(&a->y, &a->x, &b->y, &b->x, canvas->height + pad, 1) &&
           fabs(a->x) + fabs(b->x) < 2 * (canvas->width + pad) + 1;
}

static Slant slant_of(Point way)
{
    if (point_dot(way, way) < 1)
        return SLANT_NONE;
    if (fabs(way.y) < 0.6 * fabs(way.x))
        return SLANT_LEVEL;
    if (fabs(way.x) < 0.27 * fabs(way.y))
        return SLANT_UPRIGHT;
    return way.x * way.y > 0 ? SLANT_RISING : SLANT_FALLING;
}

/* One dot for each step along the line's longer axis, the same from either end. */
static void stamp_line(Canvas *canvas, Segment line, Segment part, Brush brush)
{
    const bool swap =
        line.from.x > line.to.x || (line.from.x == line.to.x && line.from.y > line.to.y);
    const Point start = swap ? line.to : line.from;
    const Point end = swap ? line.from : line.to;
    const int x = dot_of(start.x);
    const int y = dot_of(start.y);
    const int dx = dot_of(end.x) - x;
    const int dy = dot_of(end.y) - y;
    const int steps = MAX(abs(dx), abs(dy));
    const Point step = point_scale((Point){dx, dy}, 1.0 / MAX(steps, 1));
    const bool level = abs(dx) == steps;
    const int a = abs(level ? dot_of(part.from.x) - x : dot_of(part.from.y) - y);
    const int b = abs(level ? dot_of(part.to.x) - x : dot_of(part.to.y) - y);
    for (int i = MIN(a, b); i <= MIN(MAX(a, b), steps); i++)
        stamp(canvas, x + dot_of(i * step.x + 0.5001), y + dot_of(i * step.y + 0.5001), brush);
}

static void fill_span(Canvas *canvas, int y, double left, double right, Ink ink)
{
    Ink *row = canvas_row(canvas, y);
    const int end = middle_from(right, 0, canvas->width);
    const int start = middle_from(left, 0, canvas->width);
    /* Small leaves run together as lines do. Any other fill is meant to be solid. */
    if (canvas->densities && !ink_is_fill(ink))
        for (int x = start; x < end; x++)
            add_density(&canvas->densities[row + x - canvas->inks],
                        canvas->z_buffer.surface.kind != SURFACE_PLANE);
    if (canvas->z_buffer.surface.kind != SURFACE_NONE)
        for (int x = start; x < end; x++)
            depth_offer(&canvas->z_buffer, canvas->inks, (size_t)(row + x - canvas->inks), x, y,
                        ink);
    else
        for (int x = start; x < end; x++)
            row[x] = row[x] ? row[x] : ink;
}

/* Widens the span to where a row at height `y` crosses the segment, if it does. */
static void reach_edge(Box *span, Point a, Point b, double y)
{
    if ((a.y <= y) != (b.y <= y))
        *span = box_with(*span, point_between(a, b, (y - a.y) / (b.y - a.y)));
}

/* A line with round ends. It is convex, so each row of it is one span. */
static void fill_capsule(Canvas *canvas, Point from, Point to, double radius, Ink ink)
{
    const Point way = point_sub(to, from);
    const Point side = point_scale((Point){-way.y, way.x}, radius / MAX(point_length(way), 1e-9));
    const int top = nearest_dot(MAX(from.y, to.y) + radius, canvas->height);
    for (int row = nearest_dot(MIN(from.y, to.y) - radius, canvas->height); row <= top; row++) {
        const double y = row + 0.5;
        Box span = EMPTY_BOX;
        reach_edge(&span, point_add(from, side), point_add(to, side), y);
        reach_edge(&span, point_sub(from, side), point_sub(to, side), y);
        for (int i = 0; i < 2; i++) {
            const Point end = i ? to : from;
            const double square = radius * radius - (y - end.y) * (y - end.y);
            if (square >= 0)
                span = box_join(span, box_around(end, sqrt(square)));
        }
        if (!box_is_empty(span))
            fill_span(canvas, row, span.left, span.right, ink);
    }
}

/* Cuts it to the canvas, with room for its width. False if none is left. */
static inline bool keep_near(const Canvas *canvas, Segment *line, double width)
{
    const Point from = line->from;
    const Point to = line->to;
    const bool inside = MIN(MIN(from.x, to.x), MIN(from.y, to.y)) >= 0 && from.x < canvas->width &&
                        to.x < canvas->width && from.y < canvas->height && to.y < canvas->height &&
                        isfinite(from.x + from.y + to.x + to.y);
    return inside || clip(canvas, &line->from, &line->to, width + 1);
}

/* `line` is NULL if the part is all of it. */
static inline void draw_part(Canvas *canvas, const Segment *line, Segment part, double width,
                             Ink ink)
{
    Segment whole = line ? *line : part;
    const Slant slant = canvas->slants ? slant_of(point_sub(whole.to, whole.from)) : SLANT_NONE;
    width = CLAMP(width * canvas->weight, canvas->line_width, 1e5);
    width += (ink == INK_HIGHLIGHT || ink_is_painted_line(ink)) && canvas->thickens_highlight;
    if (!keep_near(canvas, &part, width))
        return;
    if (!line || !keep_near(canvas, &whole, width))
        whole = part;
    if (canvas->tracer)
        canvas->tracer->line(canvas->tracer->context, part.from, part.to, width, ink);
    if (brush_size(width) > WIDEST_BRUSH || (canvas->has_pixels && width > 2))
        fill_capsule(canvas, part.from, part.to, width / 2, ink);
    else
        stamp_line(canvas, whole, part, (Brush){brush_size(width), ink, slant});
}

void canvas_line(Canvas *canvas, Point from, Point to, double width, Ink ink)
{
    draw_part(canvas, NULL, (Segment){from, to}, width, ink);
}

void canvas_line_part(Canvas *canvas, Segment line, Segment part, double width, Ink ink)
{
    draw_part(canvas, &line, part, width, ink);
}

/* One polygon can outlast the limit on time. It is then left unfinished, and its Job fails. */
static bool is_overdue(size_t edge)
{
    return edge % EDGES_PER_LOOK == EDGES_PER_LOOK - 1 && budget_is_out_of_time();
}

/*
 * A large plant has many leaves of a dot or two. An edge that ends in the dot where it starts, or
 * in the next, has only that end to stamp, if the edge before it has stamped its start.
 */
static inline bool draw_short_edge(Canvas *canvas, Point from, Point to, bool is_first, Ink ink)
{
    if (canvas_misses(canvas, box_around(from, 0)) || canvas_misses(canvas, box_around(to, 0)))
        return false;
    const int x = dot_of(from.x);
    const int y = dot_of(from.y);
    const int far = MAX(abs(dot_of(to.x) - x), abs(dot_of(to.y) - y));
    if (far > 1 || MAX(x, dot_of(to.x)) == canvas->width || MAX(y, dot_of(to.y)) == canvas->height)
        return false;
    if (is_first)
        stamp_dot(canvas, x, y, (Brush){1, ink});
    else if (canvas->densities)
        add_density(&canvas->densities[canvas_index(canvas, x, y)], false);
    if (far > 0)
        stamp_dot(canvas, dot_of(to.x), dot_of(to.y), (Brush){1, ink});
    return true;
}

void canvas_outline(Canvas *canvas, const Point *points, size_t count, Ink ink)
{
    const bool is_plain = !canvas->tracer && !canvas->slants && canvas->line_width < 1.5 &&
                          ink != INK_HIGHLIGHT && !ink_is_painted_line(ink);
    for (size_t i = 0; i < count && !is_overdue(i); i++) {
        const Point to = points[i + 1 < count ? i + 1 : 0];
        if (!is_plain || !draw_short_edge(canvas, points[i], to, i == 0, ink))
            canvas_line(canvas, points[i], to, 0, ink);
    }
}

static bool is_filled(const Canvas *canvas, int winding)
{
    return (canvas->fills_even_odd ? winding % 2 : winding) != 0;
}

static void fill_between(Canvas *canvas, Crossings *crossings, Ink ink)
{
    crossings_sort(crossings);
    int winding = 0;
    for (size_t i = 0; i + 1 < crossings->count; i++) {
        const Crossing *here = &crossings->items[i];
        winding = here[1].row == here->row ? winding + here->winding : 0;
        if (is_filled(canvas, winding))
            fill_span(canvas, here->row, here->x, here[1].x, ink);
    }
}

static void fill_row(Canvas *canvas, int y, const int *changes, Ink ink)
{
    for (int x = 0, start = 0, winding = 0; x <= canvas->width; x++) {
        if (changes[x] == 0)
            continue;
        if (is_filled(canvas, winding))
            fill_span(canvas, y, start, x, ink);
        winding += changes[x];
        start = x;
    }
}

/*
 * For a polygon with too many crossings to list: notes how the winding number changes from each dot
 * to the next. It goes over the whole canvas, but its memory does not grow with the polygon.
 */
static void fill_in_bands(Canvas *canvas, const Point *points, size_t count, Ink ink)
{
    const ptrdiff_t stride = canvas->width + 1; /* the last is for all that is past a row's end */
    const int rows = (int)MAX(BAND_DOTS / stride, 1);
    Crossings edge = {0};
    for (int first = 0; first < canvas->height; first += rows) {
        const int end = MIN(first + rows, canvas->height);
        int *changes = mem_alloc((size_t)(rows * stride), sizeof *changes);
        for (size_t i = 0; i < count && !is_overdue(i); i++) {
            edge.count = 0;
            crossings_add(&edge, points[i], points[(i + 1) % count], first, end);
            for (size_t k = 0; k < edge.count; k++) {
                const Crossing at = edge.items[k];
                changes[(at.row - first) * stride + middle_from(at.x, 0, canvas->width)] +=
                    at.winding;
            }
        }
        for (int y = first; y < end; y++)
            fill_row(canvas, y, changes + (y - first) * stride, ink);
        free(changes);
    }
    free(edge.items);
}

void canvas_fill(Canvas *canvas, const Point *points, size_t count, Ink ink)
{
    Crossings crossings = {0};
    if (canvas->tracer && count > 2)
        canvas->tracer->polygon(canvas->tracer->context, points, count, ink);
    for (size_t i = 0; i < count && crossings.count <= MOST_CROSSINGS; i++)
        crossings_add(&crossings, points[i], points[(i + 1) % count], 0, canvas->height);
    if (crossings.count <= MOST_CROSSINGS)
        fill_between(canvas, &crossings, ink);
    else
        fill_in_bands(canvas, points, count, ink);
    free(crossings.items);
}

void canvas_label(Canvas *canvas, Label label)
{
    if (!canvas_misses(canvas, box_around(label.dot, 0)))
        ARRAY_PUSH(canvas->labels, label);
}
