#include "output/mesh/mesh.h"

#include <stdlib.h>

#include "base/limits.h"

/* As shares of the model's size. */
#define NEGLIGIBLE 2e-6 /* a float can still tell such points apart */
#define THINNEST 2e-4
#define THIN 0.012 /* each further THIN of width earns a tube four more sides */

enum { MOST_QUARTERS = 4, BALL_QUARTERS = 3, TRIANGLE_STEPS = 20 };

/* A surface that is turned about an axis, from one pole through its rings to the other. */
typedef struct {
    Shell *shell;
    Vector axis, across;
    uint32_t quarter; /* sides to a quarter of a circle */
} Lathe;

static void add_triangle(Shell *shell, uint32_t a, uint32_t b, uint32_t c)
{
    ARRAY_PUSH(shell->triangles, (Triangle){{a, b, c}});
}

static Lathe lathe_about(Shell *shell, Vector axis, uint32_t quarter)
{
    const Vector other = fabs(axis.z) < 0.9 ? (Vector){0, 0, 1} : (Vector){1, 0, 0};
    return (Lathe){shell, axis, vector_unit(vector_cross(axis, other)), quarter};
}

/* A ring starts half a side round, so that a level tube has a flat side underneath. */
static void add_ring(const Lathe *lathe, Vector center, double radius)
{
    const Vector third = vector_cross(lathe->axis, lathe->across);
    for (uint32_t i = 0; i < 4 * lathe->quarter; i++) {
        const Point way = point_scale(point_towards(90 * (i + 0.5) / lathe->quarter), radius);
        ARRAY_PUSH(lathe->shell->points,
                   vector_along(vector_along(center, lathe->across, way.x), third, way.y));
    }
}

/* Adds some of a ball's rings. Ring 0 is the equator, and the numbers rise along the axis. */
static void add_rings(const Lathe *lathe, Vector center, double radius, int first, int last)
{
    for (int ring = first; ring <= last; ring++) {
        const Point way = point_scale(point_towards(90.0 * ring / lathe->quarter), radius);
        add_ring(lathe, vector_along(center, lathe->axis, way.y), way.x);
    }
}

static void join_rings(const Lathe *lathe)
{
    Shell *shell = lathe->shell;
    const uint32_t sides = 4 * lathe->quarter;
    const uint32_t pole = (uint32_t)shell->points.count - 1;
    for (uint32_t side = 0; side < sides; side++) {
        uint32_t a = 1 + side;
        uint32_t b = 1 + (side + 1) % sides;
        add_triangle(shell, 0, b, a);
        for (; a + sides < pole; a += sides, b += sides) {
            add_triangle(shell, a, b, b + sides);
            add_triangle(shell, a, b + sides, a + sides);
        }
        add_triangle(shell, a, b, pole);
    }
}

/* `fullness` is the share of the radius that is left at the middle of a flat side. */
static double radius_of(const Mesh *mesh, double width, double fullness)
{
    return MAX(MAX(width, THINNEST) * mesh->model->size, mesh->thickness / fullness) / 2;
}

static double fullness_of(const Lathe *lathe)
{
    return cos_degrees(45.0 / lathe->quarter);
}

static uint32_t quarter_for(const Mesh *mesh, double width)
{
    const double share = 2 * radius_of(mesh, width, 1) / mesh->model->size;
    return (uint32_t)MIN(1 + ceil(share / THIN - 0.4), MOST_QUARTERS);
}

/* If the mesh lies flat, moves the points from `first` on so that the lowest is at z = 0. */
static void rest_on_bed(const Mesh *mesh, Shell *shell, size_t first)
{
    if (!mesh->lies_flat)
        return;
    double lowest = INFINITY;
    for (size_t i = first; i < shell->points.count; i++)
        lowest = MIN(lowest, shell->points.items[i].z);
    for (size_t i = first; i < shell->points.count; i++)
        shell->points.items[i].z -= lowest;
}

/* Round ends fill the joints, at any angle. The first branch has a flat foot to stand on. */
static void shape_branch(const Mesh *mesh, const Element *branch, Shell *shell)
{
    const Vector *ends = element_points(mesh->model, branch);
    const Vector way = vector_sub(ends[1], ends[0]);
    if (vector_length(way) <= NEGLIGIBLE * mesh->model->size)
        return;
    const double width = branch->width * mesh->line_width;
    const Lathe lathe = lathe_about(shell, vector_unit(way), quarter_for(mesh, width));
    const double start = radius_of(mesh, width, fullness_of(&lathe));
    const double end = radius_of(mesh, branch->end_width * mesh->line_width, fullness_of(&lathe));
    const int rings = (int)lathe.quarter - 1;
    const bool is_foot = shell->element == 0;
    ARRAY_PUSH(shell->points, vector_along(ends[0], lathe.axis, is_foot ? 0 : -start));
    add_rings(&lathe, ends[0], start, is_foot ? 0 : -rings, 0);
    rest_on_bed(mesh, shell, 0);
    const size_t far_end = shell->points.count;
    add_rings(&lathe, ends[1], end, 0, rings);
    ARRAY_PUSH(shell->points, vector_along(ends[1], lathe.axis, end));
    rest_on_bed(mesh, shell, far_end);
    join_rings(&lathe);
}

static void shape_ball(const Mesh *mesh, const Element *ball, Shell *shell)
{
    if (ball->width <= 0)
        return;
    const Vector center = *element_points(mesh->model, ball);
    const Lathe lathe =
        lathe_about(shell, (Vector){0, 1, 0}, MAX(quarter_for(mesh, ball->width), BALL_QUARTERS));
    const double radius = radius_of(mesh, ball->width, fullness_of(&lathe) * fullness_of(&lathe));
    const int rings = (int)lathe.quarter - 1;
    ARRAY_PUSH(shell->points, vector_along(center, lathe.axis, -radius));
    add_rings(&lathe, center, radius, -rings, rings);
    ARRAY_PUSH(shell->points, vector_along(center, lathe.axis, radius));
    rest_on_bed(mesh, shell, 0);
    join_rings(&lathe);
}

/* Makes a sheet the top of a slab, and adds its bottom and its rim. */
static void thicken(Shell *shell, Vector half)
{
    const uint32_t count = (uint32_t)shell->points.count;
    for (size_t i = 0, top = shell->triangles.count; i < top; i++) {
        const Triangle above = shell->triangles.items[i];
        add_triangle(shell, above.corners[2] + count, above.corners[1] + count,
                     above.corners[0] + count);
    }
    for (uint32_t i = 0; i < count; i++) {
        const Vector middle = shell->points.items[i];
        const uint32_t next = (i + 1) % count;
        shell->points.items[i] = vector_add(middle, half);
        ARRAY_PUSH(shell->points, vector_sub(middle, half));
        add_triangle(shell, i, i + count, next + count);
        add_triangle(shell, i, next + count, next);
    }
}

static bool shape_face(const Mesh *mesh, const Element *face, Shell *shell, Job *job)
{
    const double tolerance = NEGLIGIBLE * mesh->model->size;
    for (size_t i = 0; i < face->count; i++)
        ARRAY_PUSH(shell->points, element_points(mesh->model, face)[i]);
    polygon_drop_straight_corners(&shell->points, tolerance);
    const Vector area = polygon_area(shell->points.items, shell->points.count);
    if (vector_length(area) <= tolerance * tolerance)
        return true;
    if (!polygon_triangulate(&shell->points, vector_unit(area), &shell->triangles, job))
        return false;
    if (mesh->thickness > 0)
        thicken(shell, vector_scale(vector_unit(area), mesh->thickness / 2));
    rest_on_bed(mesh, shell, 0);
    return true;
}

bool mesh_visit(const Mesh *mesh, ShellVisitor *visit, void *context, Job *job)
{
    const size_t count = mesh->model->elements.count;
    Shell shell = {0};
    uint64_t triangles = 0;
    bool ok = true;
    for (; ok && shell.element < count; shell.element++) {
        const Element *element = &mesh->model->elements.items[shell.element];
        shell.points.count = shell.triangles.count = 0;
        switch ((ElementKind)element->kind) {
        case ELEMENT_BRANCH: shape_branch(mesh, element, &shell); break;
        case ELEMENT_BALL: shape_ball(mesh, element, &shell); break;
        case ELEMENT_FACE: ok = shape_face(mesh, element, &shell, job); break;
        }
        triangles += shell.triangles.count;
        if (ok && triangles > MAX_TRIANGLES)
            ok = error_with_hint(&job->error, NOWHERE, "Try a lower generation.",
                                 "this model needs more than %d triangles", MAX_TRIANGLES);
        ok = ok && job_spend(job, TRIANGLE_STEPS * shell.triangles.count, "making the model",
                             (double)shell.element / (double)count);
        if (ok && shell.triangles.count > 0)
            visit(context, &shell);
    }
    free(shell.points.items);
    free(shell.triangles.items);
    return ok;
}

static void measure_shell(void *context, const Shell *shell)
{
    MeshSize *size = context;
    size->triangles += shell->triangles.count;
    for (size_t i = 0; i < shell->points.count; i++) {
        const Vector at = shell->points.items[i];
        const Vector low = size->low;
        const Vector high = size->high;
        size->low = (Vector){MIN(low.x, at.x), MIN(low.y, at.y), MIN(low.z, at.z)};
        size->high = (Vector){MAX(high.x, at.x), MAX(high.y, at.y), MAX(high.z, at.z)};
    }
}

bool mesh_measure(const Mesh *mesh, MeshSize *size, Job *job)
{
    *size = (MeshSize){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}, 0};
    if (!mesh_visit(mesh, measure_shell, size, job))
        return false;
    if (size->triangles > 0)
        return true;
    return error_with_hint(&job->error, NOWHERE, "Try a higher generation.",
                           "this generation draws nothing, so there is no model to write");
}
