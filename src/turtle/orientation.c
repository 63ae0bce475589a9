#include "turtle/orientation.h"

#define PARALLEL 1e-9   /* the sine of an angle that is only a rounding error */
#define SMALL_ANGLE 0.4 /* radians */

Orientation orientation_in_plane(double degrees)
{
    const Point way = point_towards(degrees);
    return (Orientation){{way.x, way.y, 0}, {-way.y, way.x, 0}, {0, 0, 1}};
}

void orientation_level(Orientation *orientation)
{
    const Vector left = vector_cross((Vector){0, 1, 0}, orientation->heading);
    if (vector_length(left) < PARALLEL)
        return;
    orientation->left = vector_unit(left);
    orientation->up = vector_cross(orientation->heading, orientation->left);
}

/*
 * For an angle a with this square, (sin a) / a and (1 - cos a) / a². A tree bends at every branch,
 * and mostly by so little that a series is exact, and is several times as quick.
 */
static Point rodrigues_factors(double square)
{
    if (square > SMALL_ANGLE * SMALL_ANGLE) {
        const double angle = sqrt(square);
        return (Point){sin(angle) / angle, (1 - cos(angle)) / square};
    }
    static const Point TERMS[] = {{1, 1 / 2.0},
                                  {-1 / 6.0, -1 / 24.0},
                                  {1 / 120.0, 1 / 720.0},
                                  {-1 / 5040.0, -1 / 40320.0},
                                  {1 / 362880.0, 1 / 3628800.0},
                                  {-1 / 39916800.0, -1 / 479001600.0},
                                  {1 / 6227020800.0, 1 / 87178291200.0}};
    /* The two halves of the series are summed side by side. */
    const double fourth = square * square;
    Point even = TERMS[6];
    Point odd = TERMS[5];
    even = point_add(point_scale(even, fourth), TERMS[4]);
    odd = point_add(point_scale(odd, fourth), TERMS[3]);
    even = point_add(point_scale(even, fourth), TERMS[2]);
    odd = point_add(point_scale(odd, fourth), TERMS[1]);
    return point_add(point_add(point_scale(even, fourth), TERMS[0]), point_scale(odd, square));
}

/* Rodrigues' formula, in the turtle's own axes. The length of `pull` is the angle. */
void orientation_bend(Orientation *orientation, Vector toward, double bend)
{
    const Orientation old = *orientation;
    const Point aside = {vector_dot(old.left, toward), vector_dot(old.up, toward)};
    if (point_dot(aside, aside) < PARALLEL * PARALLEL)
        return;
    const Point pull = point_scale(aside, bend);
    const double square = point_dot(pull, pull);
    const Point factors = rodrigues_factors(square);
    const Vector way = vector_along(vector_scale(old.left, pull.x), old.up, pull.y);
    const Vector back = vector_along(vector_scale(old.heading, factors.x), way, factors.y);
    orientation->heading =
        vector_along(vector_scale(old.heading, 1 - factors.y * square), way, factors.x);
    orientation->left = vector_along(old.left, back, -pull.x);
    orientation->up = vector_along(old.up, back, -pull.y);
}
