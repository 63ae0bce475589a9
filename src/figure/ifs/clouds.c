/*
 * Images that overlap are too many to visit. So they are also found from the inside out, as points:
 * each cloud is the maps' images of the one below, thinned to what the picture can show.
 */
#include "figure/ifs/ifs.h"

#include <stdlib.h>

#include "figure/sieve.h"

#define FINEST_CELL 0.4 /* of a dot */
#define MARGIN 0.02     /* of the bound, which extremes give only nearly */

enum { FEWEST_CELLS_ACROSS = 16, MOST_CELLS = 1 << 26, MOST_POINTS = 1 << 22, BATCH = 4096 };

/* A cloud in the making. */
typedef struct {
    Sieve sieve;
    Point corner;
    double cell, per_unit;
    ImageCloud *cloud;
    size_t room; /* for points */
} Sifting;

/*
 * Item d is the side of a cell at depth d. The maps still to come shrink an error, so deep clouds
 * can be coarse; but not by as much, since the errors of all depths add up.
 */
static double *find_cells(const CloudOrder *order)
{
    double *cells = mem_alloc((size_t)order->generation, sizeof *cells);
    const double coarsest = box_size(order->bound) / FEWEST_CELLS_ACROSS;
    const size_t count = order->ifs->count;
    Affine linear[MAX_PIECES];
    for (size_t i = 0; i < count; i++) {
        linear[i] = order->ifs->maps[i];
        linear[i].e = linear[i].f = 0;
    }
    Extremes disc = extremes_of(&(Point){1, 0}, 1);
    disc = extremes_of(disc.ways, DIRECTIONS);
    double stretch = 1;
    for (int depth = 1; depth < order->generation; depth++) {
        if (stretch > 1e-9 && stretch < 1e9) {
            extremes_map(&disc, linear, count);
            stretch = extremes_radius(&disc);
        }
        const double weight = MAX(MAX(stretch, pow(stretch, 0.7)), 1e-9);
        cells[depth] = MIN(FINEST_CELL * order->dot / weight, coarsest);
    }
    return cells;
}

/* False if the grid would be too large. */
static bool begin_sifting(Sifting *sifting, Pool *pool, Box bound, double cell)
{
    const Box box = box_padded(bound, MARGIN * box_size(bound));
    const double columns = (box.right - box.left) / cell + 1;
    const double rows = (box.top - box.bottom) / cell + 1;
    if (!(columns * rows < MIN(MOST_CELLS, (double)limits()->memory / 4)))
        return false;
    sifting->sieve = sieve_open(pool, (int)columns, (int)rows);
    sifting->corner = (Point){box.left, box.bottom};
    sifting->cell = cell;
    sifting->per_unit = 1 / cell;
    return true;
}

static inline void sift(Sifting *sifting, Point point)
{
    const Point at = point_scale(point_sub(point, sifting->corner), sifting->per_unit);
    if (sieve_passes(sifting->sieve, at) && sifting->cloud->count < sifting->room)
        ARRAY_PUSH(*sifting->cloud, point);
}

static bool sift_outlines(Sifting *sifting, const CloudOrder *order, Job *job)
{
    for (size_t k = 0; k < order->ifs->count; k++) {
        Point corners[4];
        affine_corners(order->newest[k], order->ifs->box, corners);
        for (int i = 0; i < 4; i++) {
            const Point side = point_sub(corners[(i + 1) % 4], corners[i]);
            const int steps = (int)fmin(2 * point_length(side) / sifting->cell, MOST_CELLS) + 1;
            for (int step = 0; step < steps; step++)
                sift(sifting, point_add(corners[i], point_scale(side, (double)step / steps)));
            if (!job_spend(job, (uint64_t)steps, "drawing", 0))
                return false;
        }
    }
    return true;
}

static bool sift_images(Sifting *sifting, const Ifs *ifs, const ImageCloud *below, Job *job)
{
    for (size_t k = 0; k < ifs->count; k++) {
        const Affine map = ifs->maps[k];
        for (size_t first = 0; first < below->count; first += BATCH) {
            const size_t end = MIN(first + BATCH, below->count);
            for (size_t i = first; i < end; i++)
                sift(sifting, affine_point(map, below->items[i]));
            if (!job_spend(job, end - first, "drawing", 0))
                return false;
        }
    }
    return true;
}

bool image_clouds_make(const CloudOrder *order, ImageCloud **clouds, Job *job)
{
    double *cells = find_cells(order);
    ImageCloud *made = mem_alloc((size_t)order->generation, sizeof *made);
    size_t room = MIN(MOST_POINTS, limits()->memory / 128);
    Pool pool = {.most_bytes = limits()->memory / 16};
    bool ok = true;
    bool fits = true;
    for (int depth = order->generation - 1; ok && fits && depth > 0; depth--) {
        ImageCloud *below = depth + 1 < order->generation ? &made[depth + 1] : NULL;
        Sifting sifting = {.cloud = &made[depth], .room = room};
        fits = begin_sifting(&sifting, &pool, order->bound, cells[depth]);
        if (fits) {
            ok = below ? sift_images(&sifting, order->ifs, below, job)
                       : sift_outlines(&sifting, order, job);
            sieve_close(sifting.sieve, &pool);
        }
        fits &= made[depth].count < room;
        if (order->every_depth) {
            room -= made[depth].count;
        } else if (below) {
            free(below->items);
            *below = (ImageCloud){0};
        }
    }
    pool_free(&pool);
    free(cells);
    *clouds = ok && fits ? made : NULL;
    if (!*clouds)
        image_clouds_free(made, order->generation);
    return ok;
}

void image_clouds_free(ImageCloud *clouds, int generation)
{
    for (int depth = 0; clouds && depth < generation; depth++)
        free(clouds[depth].items);
    free(clouds);
}

void image_cloud_draw(const ImageCloud *cloud, Affine to_dots, Ink ink, Canvas *canvas)
{
    const bool is_thin = canvas->line_width <= 1;
    for (size_t i = 0; i < cloud->count; i++) {
        const Point at = affine_point(to_dots, cloud->items[i]);
        const bool is_inside = !canvas_misses(canvas, (Box){at.x, at.y, at.x, at.y});
        if (!is_thin || (is_inside && !canvas_row(canvas, (int)at.y)[(int)at.x]))
            canvas_dot(canvas, at, ink);
    }
}
