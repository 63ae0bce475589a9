/*
 * The string is halved again and again, and each half is drawn on a tiny canvas around the place.
 * So whatever can be drawn can be picked, by any engine and at any zoom.
 */
#include "figure/lsystem/draw/drawing.h"

enum { REACH = 6, SIDE = 2 * REACH + 1 }; /* dots */

typedef struct {
    Drawing *drawing;
    int generation;
    Transform transform; /* onto the tiny canvas */
    Point place;         /* on it */
} PickSearch;

typedef struct {
    double distance;
    float depth; /* nearer is greater; 0 in a flat picture */
} NearestInk;

static bool is_nearer(NearestInk a, NearestInk b)
{
    return a.distance < b.distance || (a.distance == b.distance && a.depth > b.depth);
}

static bool find_nearest(const PickSearch *search, mpz_srcptr from, mpz_srcptr to,
                         NearestInk *nearest, Job *job)
{
    Canvas canvas = canvas_new(SIDE, SIDE);
    const DrawRequest request = {.generation = search->generation,
                                 .from = from,
                                 .to = to,
                                 .transform = &search->transform,
                                 .paint = {COLOR_BY_NONE, INK_PLAIN}};
    const bool ok = drawing_draw(search->drawing, &request, &canvas, job);
    *nearest = (NearestInk){INFINITY, 0};
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            const NearestInk here = {
                point_length(point_sub((Point){x + 0.5, y + 0.5}, search->place)),
                canvas.z_buffer.depths ? canvas.z_buffer.depths[y * SIDE + x] : 0};
            if (canvas_row(&canvas, y)[x] && is_nearer(here, *nearest))
                *nearest = here;
        }
    }
    canvas_free(&canvas);
    return ok;
}

/* Keeps the half with the nearer ink, until one symbol is left. A tie goes to the first, as in a
 * dot. */
static bool narrow_down(const PickSearch *search, mpz_ptr from, mpz_ptr to, NearestInk *best,
                        Job *job)
{
    mpz_t middle;
    mpz_init(middle);
    bool ok = find_nearest(search, from, to, best, job);
    while (ok && isfinite(best->distance)) {
        mpz_add(middle, from, to);
        mpz_fdiv_q_2exp(middle, middle, 1);
        if (mpz_cmp(middle, from) <= 0)
            break;
        NearestInk first;
        NearestInk second = {INFINITY, 0};
        ok = find_nearest(search, from, middle, &first, job) &&
             (!is_nearer(*best, first) || find_nearest(search, middle, to, &second, job));
        const bool later = is_nearer(second, first);
        *best = later ? second : first;
        mpz_set(later ? from : to, middle);
    }
    mpz_clear(middle);
    return ok;
}

bool drawing_pick(Drawing *drawing, PickRequest request, mpz_ptr index, double *distance, Job *job)
{
    const Point corner = {floor(request.dot.x) - REACH, floor(request.dot.y) - REACH};
    PickSearch search = {drawing, request.generation, *request.transform,
                         point_sub(request.dot, corner)};
    search.transform.anchor = point_sub(search.transform.anchor, corner);
    NearestInk best = {INFINITY, 0};
    mpz_t to;
    mpz_init(to);
    mpz_set_ui(index, 0);
    if (request.to)
        mpz_set(to, request.to);
    const bool ok = (request.to || strings_length(drawing->strings, request.generation, to, job)) &&
                    narrow_down(&search, index, to, &best, job);
    *distance = best.distance;
    mpz_clear(to);
    return ok;
}
