/*
 * Whether a program drew the answer's lines, in the answer's order, but rounded its places or its
 * constants. Only a round number may be off by enough to be seen.
 */
#include <complex.h>
#include <stdlib.h>

#include "figure/lsystem/analysis/sketches.h"

#define FINEST_GRAIN 1e-5
#define REACH 1.5         /* in grains: how far `int` can move a point, and a little more */
#define UNSEEN 1e-3       /* of the drawing's size: 3.14 for pi, or 0.866 for a sine */
#define DRIFT 2e-3        /* of the drawing's size: what rounding at every step may add up to */
#define MOST_OF_STEP 0.45 /* of the longest step, or a point could pass for its neighbour */

static double complex point_at(const Lines *lines, size_t index)
{
    const Vector point = index % 2 ? lines->items[index / 2].to : lines->items[index / 2].from;
    return point.x + point.y * I;
}

/* The coarsest power of ten, up to `grain`, of which the point is a multiple; or else 0. */
static double grain_of(double complex point, double grain)
{
    while (grain >= FINEST_GRAIN &&
           hypot(remainder(creal(point), grain), remainder(cimag(point), grain)) > grain * 1e-5)
        grain /= 10;
    return grain >= FINEST_GRAIN ? grain : 0;
}

/*
 * Takes the errors of jumps out of the program's points, as they add up in a stack of saved places.
 * Where the answer goes back to a place, so must the program, to within its rounding.
 */
static bool mend_jumps(const Lines *own, const Lines *answer, double complex *points)
{
    const double unit = lines_size(answer, &(Vector){0}) * 0x1p-30;
    uint32_t *visit_before = mem_alloc(2 * own->count, sizeof *visit_before);
    uint32_t *last_visit = mem_alloc(2 * own->count, sizeof *last_visit);
    double complex error = 0;
    Map places = {0};
    bool ok = true;
    for (uint32_t i = 0; ok && i < 2 * own->count; i++) {
        const double complex place = point_at(answer, i) / unit;
        const double complex point = point_at(own, i);
        const uint32_t first = map_intern(
            &places, hash_double(hash_double(0, round(creal(place))), round(cimag(place))), i);
        visit_before[i] = last_visit[first];
        last_visit[first] = i;
        if (i % 2 == 0 && first < i) {
            const double reach = REACH * MAX(grain_of(point, 1), FINEST_GRAIN);
            uint32_t visit = visit_before[i];
            while (visit > first && cabs(point - point_at(own, visit)) > reach)
                visit = visit_before[visit];
            ok = cabs(point - point_at(own, visit)) <= reach;
            error = point - points[visit];
        }
        points[i] = point - error;
    }
    map_free(&places);
    free(visit_before);
    free(last_visit);
    return ok;
}

/* How far a point may be from its place. */
static double tolerance_of(const Lines *own)
{
    const double size = lines_size(own, &(Vector){0});
    double grain = 1;
    double step = 0;
    for (size_t i = 0; i < own->count; i++) {
        grain = grain_of(point_at(own, 2 * i + 1), grain);
        step = MAX(step, line_length(own->items[i]));
    }
    const double drift = MIN(DRIFT * size, grain * (double)own->count);
    return MIN(MAX(MAX(REACH * grain, drift), UNSEEN * size), MOST_OF_STEP * step);
}

/* Fits the answer to the points by least squares, and gives the farthest that one is off. */
static double fit(const Lines *answer, const double complex *points, Similarity *similarity)
{
    const size_t count = 2 * answer->count;
    double complex middle = 0;
    double complex own_middle = 0;
    for (size_t i = 0; i < count; i++) {
        middle += point_at(answer, i) / (double)count;
        own_middle += points[i] / (double)count;
    }
    double complex plain = 0;
    double complex mirrored = 0;
    double spread = 0;
    for (size_t i = 0; i < count; i++) {
        const double complex offset = point_at(answer, i) - middle;
        plain += (points[i] - own_middle) * conj(offset);
        mirrored += (points[i] - own_middle) * offset;
        spread += creal(offset * conj(offset));
    }
    const bool mirrors = cabs(mirrored) > cabs(plain) * (1 + UNSEEN);
    const double complex factor = (mirrors ? mirrored : plain) / spread;
    double farthest = 0;
    for (size_t i = 0; i < count; i++) {
        const double complex offset = point_at(answer, i) - middle;
        const double complex place = own_middle + factor * (mirrors ? conj(offset) : offset);
        farthest = MAX(farthest, cabs(points[i] - place));
    }
    /* More digits would show only the rounding. */
    const double digit = pow(10, floor(log10(cabs(factor))) - 2);
    const double turn = round(carg(factor) * 180 / PI);
    *similarity = (Similarity){mirrors, turn == -180 ? 180 : turn,
                               round(cabs(factor) / digit) * digit, false};
    return farthest;
}

static double total_length(const Lines *lines)
{
    double length = 0;
    for (size_t i = 0; i < lines->count; i++)
        length += line_length(lines->items[i]);
    return length;
}

/* Joins the answer's steps where the program draws a straight run of them as one line. */
static Lines join_like(const Lines *answer, const Lines *own)
{
    const double scale = total_length(answer) / total_length(own);
    Lines joined = {0};
    for (size_t i = 0; i < answer->count; i++) {
        const Line next = answer->items[i];
        Line *last = joined.count > 0 && joined.count <= own->count ? &ARRAY_LAST(joined) : NULL;
        const Lines pair = {(Line[]){last ? *last : next, next}, 2, 2};
        size_t straight = 0;
        lines_first_stretch(&pair, &straight);
        if (last && straight == 2 &&
            line_length(*last) + line_length(next) / 2 <
                scale * line_length(own->items[joined.count - 1]))
            last->to = next.to;
        else
            ARRAY_PUSH(joined, next);
    }
    return joined;
}

Congruence congruence_find_rounded(const Parts *answer, const Parts *own)
{
    Congruence match = {.found = false};
    if (own->lines.count > answer->lines.count || own->lines.count < 2 ||
        own->fills.count != answer->fills.count || own->organs.count + answer->organs.count > 0)
        return match;
    const Lines joined = join_like(&answer->lines, &own->lines);
    const Lines *lines = own->lines.count == answer->lines.count ? &answer->lines : &joined;
    double complex *points = mem_alloc(2 * own->lines.count, sizeof *points);
    match.found = lines->count == own->lines.count && mend_jumps(&own->lines, lines, points) &&
                  fit(lines, points, &match.similarity) <= tolerance_of(&own->lines);
    free(points);
    free(joined.items);
    return match;
}
