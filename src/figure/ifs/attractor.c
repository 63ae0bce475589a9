/* Each map's share of the jumps, and where the points go. */
#include <stdlib.h>

#include "figure/ifs/ifs.h"

#define LEAST_SHARE 0.01 /* for a map with no area, such as a stem's */
#define FARTHEST 1e25

enum { WARM_UP = 400, SAMPLES = 20000, STRAYS = 10, MOST_ROUNDS = 80 };

double affine_stretch(Affine m)
{
    return (hypot(m.a + m.d, m.c - m.b) + hypot(m.a - m.d, m.c + m.b)) / 2;
}

/* Maps with no probability divide what the others leave, by their areas. */
static bool find_shares(Ifs *ifs, Job *job)
{
    const AffineMap *maps = ifs->figure.spec->maps.items;
    double given = 0;
    double area = 0;
    double missing = 0;
    for (size_t i = 0; i < ifs->count; i++) {
        given += MAX(maps[i].probability, 0);
        missing += maps[i].probability < 0;
        area += maps[i].probability < 0 ? affine_area(ifs->maps[i]) : 0;
    }
    const double left = given < 1 ? 1 - given : given * missing / (double)ifs->count;
    double sum = 0;
    for (size_t i = 0; i < ifs->count; i++) {
        const double own = area > 0 ? affine_area(ifs->maps[i]) / area : 1 / MAX(missing, 1);
        ifs->shares[i] = maps[i].probability >= 0 ? maps[i].probability
                                                  : left * MAX(own, MIN(LEAST_SHARE, 1 / missing));
        sum += ifs->shares[i];
    }
    for (size_t i = 0; sum > 0 && i < ifs->count; i++)
        ifs->shares[i] /= sum;
    return sum > 0 ||
           error_at(&job->error, maps[0].place, "the probabilities of the maps are all zero");
}

static Point jump(const Ifs *ifs, Point point, Random *random)
{
    double roll = random_unit(random);
    size_t map = 0;
    while (map + 1 < ifs->count && roll >= ifs->shares[map]) {
        roll -= ifs->shares[map];
        map++;
    }
    return affine_point(ifs->maps[map], point);
}

static bool is_near(Point point)
{
    return fabs(point.x) + fabs(point.y) < FARTHEST;
}

static bool find_extremes(Ifs *ifs)
{
    Extremes extremes = extremes_of(&ifs->start, 1);
    for (int round = 0; round < MOST_ROUNDS; round++) {
        const Box before = extremes_box(&extremes);
        extremes_grow(&extremes, ifs);
        const Box box = ifs->box = extremes_box(&extremes);
        const double growth = (box.right - box.left) - (before.right - before.left) +
                              (box.top - box.bottom) - (before.top - before.bottom);
        if (!(box_size(box) < FARTHEST))
            return false;
        if (round > 4 && growth <= box_size(box) * 1e-6)
            return true;
    }
    return false;
}

static int compare_doubles(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Maps that contract only on average send a few points a long way, and those are left out. */
static bool sample_box(Ifs *ifs, Random *random)
{
    double *xs = mem_alloc(SAMPLES, 2 * sizeof *xs);
    double *ys = xs + SAMPLES;
    Point point = ifs->start;
    bool near = true;
    for (size_t i = 0; i < SAMPLES && near; i++) {
        point = jump(ifs, point, random);
        near = is_near(point);
        xs[i] = near ? point.x : 0;
        ys[i] = near ? point.y : 0;
    }
    qsort(xs, SAMPLES, sizeof *xs, compare_doubles);
    qsort(ys, SAMPLES, sizeof *ys, compare_doubles);
    ifs->box = (Box){xs[STRAYS], ys[STRAYS], xs[SAMPLES - 1 - STRAYS], ys[SAMPLES - 1 - STRAYS]};
    free(xs);
    return near;
}

bool ifs_find_attractor(Ifs *ifs, Job *job)
{
    Random random = random_stream(0, 0);
    if (!find_shares(ifs, job))
        return false;
    while (ifs->loose < ifs->count &&
           (affine_stretch(ifs->maps[ifs->loose]) < 1 || ifs->shares[ifs->loose] == 0))
        ifs->loose++;
    ifs->start = (Point){0.3, 0.4}; /* a map that expands may leave the origin in place */
    for (int i = 0; i < WARM_UP && is_near(ifs->start); i++)
        ifs->start = jump(ifs, ifs->start, &random);
    ifs->bounded = is_near(ifs->start) && find_extremes(ifs);
    if (ifs->bounded || (is_near(ifs->start) && sample_box(ifs, &random))) {
        if (box_size(ifs->box) < 1e-20)
            ifs->box = box_around(box_center(ifs->box), 0);
        return true;
    }
    error_at(&job->error, ifs->figure.spec->maps.items[MIN(ifs->loose, ifs->count - 1)].place,
             "this map does not contract, so the points run off to infinity");
    return error_hint(&job->error,
                      "Make its first four numbers smaller, so that it shrinks what it is given.");
}
