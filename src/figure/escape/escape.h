/* The Mandelbrot set and Julia sets: what their files share. */
#ifndef FROND_FIGURE_ESCAPE_ESCAPE_H
#define FROND_FIGURE_ESCAPE_ESCAPE_H

#include "figure/escape/reference.h"
#include "figure/kind.h"

enum {
    USUAL_LIMIT = 150,
    TILE_WIDTH = 8, /* a batch is a compact tile, as neighbours escape at about the same time */
    TILE_HEIGHT = BATCH_SIZE / TILE_WIDTH,
    SURVEY_WIDTH = 40,
    SURVEY_HEIGHT = 24,
    TABLE_SIDE = 64,
};

Iteration iteration_of(const Spec *spec, int limit);

/* Where a view's dots are, in the units of a Batch. */
typedef struct {
    Point center, anchor; /* the point `center` is at the dot `anchor` */
    double dot;
    double aspect; /* a dot's height, in widths */
} Plane;

/* A grid of tiles. Each keeps what it found, so work that is cancelled can go on. */
typedef struct {
    Iteration iteration;
    Plane plane;
    int across, down;
    int limits[TABLE_SIDE * TABLE_SIDE / BATCH_SIZE]; /* that each has reached; 0 for none */
    Batch batches[TABLE_SIDE * TABLE_SIDE / BATCH_SIZE];
} Samples;

typedef struct {
    Figure figure;
    Box box;
    Reference reference; /* of the last deep view */
    uint64_t surveyed;   /* the hash of the last view that was */
    Samples samples;     /* of that view */
    ViewSurvey survey;   /* with generation 0 until they are done */
    uint64_t played;     /* the hash of the last view that was played, with its limit */
    Range escapes;       /* the steps of the first and the last points there to escape */
} Escape;

static inline Point tile_corner(int tile, int across)
{
    const int row = tile / across;
    return (Point){tile % across * TILE_WIDTH, row * TILE_HEIGHT};
}

/* Gives a batch the middles of a tile of blocks, each of so many dots a side. */
static inline void plane_fill(const Plane *plane, Point corner, int block, Batch *batch)
{
    const Point first =
        point_sub(point_scale(point_add(corner, (Point){0.5, 0.5}), block), plane->anchor);
    for (int i = 0; i < BATCH_SIZE; i++) {
        const int row = i / TILE_WIDTH;
        batch->x[i] = plane->center.x + (first.x + i % TILE_WIDTH * block) * plane->dot;
        batch->y[i] = plane->center.y + (first.y + row * block) * plane->dot * plane->aspect;
    }
}

/* A deep view also gives the iteration its reference. */
bool escape_aim(Escape *escape, const Transform *transform, Iteration *iteration, Plane *plane,
                Job *job);

/* sample.c */
bool samples_iterate(Samples *samples, Job *job);
bool escape_survey(Figure *figure, const Camera *camera, ViewSurvey *survey, Job *job);

/* shade.c */
bool escape_shade(Escape *escape, const Scene *scene, int limit, Canvas *canvas, Job *job);

/* levels.c */
enum { LEVEL_BINS = 512 };

/* For each of some equal steps from `low` on, the share of a sample that is below it. */
typedef struct {
    double low, bins_per_unit;
    double below[LEVEL_BINS + 1];
} Spread;

typedef struct {
    double zero_time; /* a little before the first point escapes */
    Spread times;     /* of levels_log_time, with most weight near the set */
    Spread distances; /* of batch_log_distance */
} Levels;

/*
 * They depend on the view alone, and change by degrees as it is panned or zoomed. Points that are
 * farther from the set than the `near` share of the view count for less and less. Fine ones
 * take five times the points, which keeps the frames of a film from flickering.
 */
bool levels_survey(Levels *levels, Iteration iteration, Point center, Point size, double near,
                   bool is_fine, Job *job);

/* In a deep view all points take about as long, so it is the time after the first that tells. */
static inline double levels_log_time(const Levels *levels, double time)
{
    return quick_log2(MAX(time - levels->zero_time, 1));
}

/* From 0 to 1. */
static inline double spread_rank(const Spread *spread, double value)
{
    const double place = CLAMP((value - spread->low) * spread->bins_per_unit, 0, LEVEL_BINS - 1e-6);
    const double *below = spread->below + (int)place;
    return below[0] + (place - (int)place) * (below[1] - below[0]);
}

/* The value that has this rank. */
double spread_value(const Spread *spread, double rank);

#endif
