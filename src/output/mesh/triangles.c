/* Ear clipping: a corner whose triangle holds no other corner is cut off, again and again. */
#include "output/mesh/mesh.h"

#include <stdlib.h>
#include <string.h>

#include "canvas/geometry.h"

#define FLAT 1e-9 /* the sine of an angle that counts as none */

static bool is_straight(Vector before, Vector corner, Vector after, double tolerance)
{
    const Vector in = vector_sub(corner, before);
    const Vector out = vector_sub(after, corner);
    return vector_length(vector_cross(in, out)) <=
           tolerance * MAX(vector_length(in), vector_length(out));
}

void polygon_drop_straight_corners(Vertices *polygon, double tolerance)
{
    Vector *at = polygon->items;
    size_t end = 0;
    for (size_t i = 0; i < polygon->count; i++) {
        while (end >= 2 && is_straight(at[end - 2], at[end - 1], at[i], tolerance))
            end--;
        at[end++] = at[i];
    }
    size_t start = 0;
    while (end - start >= 3) {
        if (is_straight(at[end - 2], at[end - 1], at[start], tolerance))
            end--;
        else if (is_straight(at[end - 1], at[start], at[start + 1], tolerance))
            start++;
        else
            break;
    }
    polygon->count = end - start;
    if (start > 0)
        memmove(at, at + start, polygon->count * sizeof *at);
}

#define NO_CORNER UINT32_MAX

/* The corners by where they are in the polygon's plane, so that an ear tries only those near it. */
typedef struct {
    Vector across, up; /* the axes of that plane */
    Box box;
    size_t side;     /* in cells */
    uint32_t *first; /* corner of each cell */
    uint32_t *next;  /* corner of the same cell */
} Cells;

/* The corners that are left. */
typedef struct {
    const Vector *points;
    Vector normal;
    uint32_t *next; /* NO_CORNER for one that is cut off */
    Cells cells;
    uint64_t steps;
} Ring;

static Point in_plane(const Cells *cells, Vector point)
{
    return (Point){vector_dot(point, cells->across), vector_dot(point, cells->up)};
}

static size_t cell_between(const Cells *cells, double place, double low, double high)
{
    const double cell = (place - low) / (high - low) * (double)cells->side;
    return cell > 0 ? (size_t)MIN(cell, (double)cells->side - 1) : 0;
}

static size_t column_of(const Cells *cells, double x)
{
    return cell_between(cells, x, cells->box.left, cells->box.right);
}

static size_t row_of(const Cells *cells, double y)
{
    return cell_between(cells, y, cells->box.bottom, cells->box.top);
}

static Cells cells_of(const Vertices *polygon, Vector normal)
{
    const Vector other = fabs(normal.x) < 0.9 ? (Vector){1, 0, 0} : (Vector){0, 1, 0};
    Cells cells = {.up = vector_unit(vector_cross(normal, other)),
                   .box = EMPTY_BOX,
                   .side = (size_t)sqrt((double)polygon->count)};
    cells.across = vector_cross(cells.up, normal);
    cells.first = mem_alloc(cells.side * cells.side, sizeof *cells.first);
    cells.next = mem_alloc(polygon->count, sizeof *cells.next);
    for (size_t i = 0; i < cells.side * cells.side; i++)
        cells.first[i] = NO_CORNER;
    for (size_t i = 0; i < polygon->count; i++)
        cells.box = box_with(cells.box, in_plane(&cells, polygon->items[i]));
    for (uint32_t i = 0; i < polygon->count; i++) {
        const Point at = in_plane(&cells, polygon->items[i]);
        uint32_t *first = &cells.first[row_of(&cells, at.y) * cells.side + column_of(&cells, at.x)];
        cells.next[i] = *first;
        *first = i;
    }
    return cells;
}

/* 1 if the way from a by b to c turns left, -1 if it turns right, and else 0. */
static int turn_of(const Ring *ring, Vector a, Vector b, Vector c)
{
    const Vector in = vector_sub(b, a);
    const Vector out = vector_sub(c, b);
    const double turn = vector_dot(vector_cross(in, out), ring->normal);
    const double least = FLAT * (vector_dot(in, in) + vector_dot(out, out));
    return (turn > least) - (turn < -least);
}

/* Where a polygon touches itself, two corners share a place. */
static bool is_at(Vector point, Vector corner, double side)
{
    return vector_length(vector_sub(point, corner)) <= FLAT * side;
}

/* Three corners in a row. */
typedef struct {
    Vector a, b, c;
} Ear;

static bool holds(const Ring *ring, const Ear *ear, Vector point)
{
    if (turn_of(ring, ear->c, ear->a, point) < 0 || turn_of(ring, ear->a, ear->b, point) < 0 ||
        turn_of(ring, ear->b, ear->c, point) < 0)
        return false;
    const double side = vector_length(vector_sub(ear->c, ear->a));
    return !is_at(point, ear->a, side) && !is_at(point, ear->b, side) &&
           !is_at(point, ear->c, side);
}

/* Does the ear hold a corner of this cell? Clipped corners are unlinked on the way. */
static bool holds_any_of(Ring *ring, const Ear *ear, size_t cell)
{
    ring->steps++;
    for (uint32_t *link = &ring->cells.first[cell]; *link != NO_CORNER; ring->steps++) {
        if (ring->next[*link] == NO_CORNER)
            *link = ring->cells.next[*link];
        else if (holds(ring, ear, ring->points[*link]))
            return true;
        else
            link = &ring->cells.next[*link];
    }
    return false;
}

/* It turns left and holds no other corner, or else it doubles back, and so has no area. */
static bool can_clip(Ring *ring, Triangle triangle)
{
    const Cells *cells = &ring->cells;
    const uint32_t *at = triangle.corners;
    const Ear ear = {ring->points[at[0]], ring->points[at[1]], ring->points[at[2]]};
    const int turn = turn_of(ring, ear.a, ear.b, ear.c);
    if (turn <= 0)
        return turn == 0 && vector_dot(vector_sub(ear.a, ear.b), vector_sub(ear.c, ear.b)) >= 0;
    Box box = EMPTY_BOX;
    for (size_t i = 0; i < COUNT_OF(triangle.corners); i++)
        box = box_with(box, in_plane(cells, ring->points[at[i]]));
    box = box_padded(box, FLAT * box_size(cells->box));
    const size_t left = column_of(cells, box.left);
    const size_t right = column_of(cells, box.right);
    for (size_t row = row_of(cells, box.bottom), top = row_of(cells, box.top); row <= top; row++)
        for (size_t column = left; column <= right; column++)
            if (holds_any_of(ring, &ear, row * cells->side + column))
                return false;
    return true;
}

bool polygon_triangulate(const Vertices *polygon, Vector normal, Triangles *triangles, Job *job)
{
    Ring ring = {.points = polygon->items,
                 .normal = normal,
                 .next = mem_alloc(polygon->count, sizeof *ring.next),
                 .cells = cells_of(polygon, normal)};
    for (size_t i = 0; i < polygon->count; i++)
        ring.next[i] = (uint32_t)((i + 1) % polygon->count);
    bool ok = true;
    uint32_t at = 0;
    for (size_t left = polygon->count, misses = 0; ok && left >= 3;) {
        const Triangle ear = {{at, ring.next[at], ring.next[ring.next[at]]}};
        ring.steps = 1;
        if (misses >= left || can_clip(&ring, ear)) {
            ARRAY_PUSH(*triangles, ear);
            ring.next[at] = ear.corners[2];
            ring.next[ear.corners[1]] = NO_CORNER;
            left--;
            misses = 0;
        } else {
            misses++;
        }
        at = ring.next[at]; /* even after a cut, as a fan of long ears would cross many cells */
        ok = job_spend(job, ring.steps, "cutting a polygon into triangles",
                       1 - (double)left / (double)polygon->count);
    }
    free(ring.next);
    free(ring.cells.first);
    free(ring.cells.next);
    return ok;
}
