/* Where ink is denser than the dots, a pattern of dots and a shade show how dense it is. */
#include "canvas/canvas.h"

#include <stdlib.h>
#include <string.h>

enum {
    DENSE_SIDE = 3, /* dots a side: lines that only cross or touch seldom fill such a square */
    REACH = 2,      /* a dot is ranked among those this near */
    FEWEST_DENSE = 60,
};

#define DENSE_SHARE 0.2 /* of the lit dots; a picture with fewer in dense regions is left alone */
#define THINNEST 0.36   /* the share of dots that stay, where a dense region has least ink */
#define THICKEST 0.62
#define DEEPEST_SHADE 0.5

/* In a figure with depth, the share follows the light instead. */
#define FULL_LIGHT_SHARE 0.66
#define THINNEST_IN_SHADE 0.25
#define THICKEST_IN_LIGHT 0.8

/* Marks, fills and wide lines are meant to be as they are. */
static bool can_thin(const Canvas *canvas, size_t dot)
{
    return canvas->densities[dot] > 0 && canvas->densities[dot] < DENSITY_SOLID &&
           canvas->inks[dot] >= INK_PLAIN && canvas->inks[dot] < INK_PAINTED_LINE;
}

static bool is_dense_region(const Canvas *canvas, int left, int bottom)
{
    for (int y = bottom; y < bottom + DENSE_SIDE; y++)
        for (int x = left; x < left + DENSE_SIDE; x++)
            if (!can_thin(canvas, canvas_index(canvas, x, y)))
                return false;
    return true;
}

/* Returns the mean density of the dots that it marks, or 0 if they are too few to matter. */
static double find_dense_regions(const Canvas *canvas, bool *dense)
{
    for (int y = 0; y + DENSE_SIDE <= canvas->height; y++)
        for (int x = 0; x + DENSE_SIDE <= canvas->width; x++)
            if (canvas_row(canvas, y)[x] && is_dense_region(canvas, x, y))
                for (int row = y; row < y + DENSE_SIDE; row++)
                    memset(dense + canvas_index(canvas, x, row), true, DENSE_SIDE);
    size_t lit = 0;
    size_t count = 0;
    size_t sum = 0;
    for (size_t dot = 0; dot < canvas_area(canvas); dot++) {
        lit += canvas->inks[dot] != INK_NONE;
        count += dense[dot];
        sum += dense[dot] ? canvas->densities[dot] : 0;
    }
    const bool matter = count >= FEWEST_DENSE && (double)count >= DENSE_SHARE * (double)lit;
    return matter ? (double)sum / (double)count : 0;
}

static int density_near(const Canvas *canvas, int x, int y)
{
    return canvas->densities[canvas_index(canvas, CLAMP(x, 0, canvas->width - 1),
                                          CLAMP(y, 0, canvas->height - 1))];
}

/* Without this, detail that is finer than the dots would show as noise. */
static int smoothed_density(const Canvas *canvas, int x, int y)
{
    return 3 * density_near(canvas, x, y) + density_near(canvas, x - 1, y) +
           density_near(canvas, x + 1, y) + density_near(canvas, x, y - 1) +
           density_near(canvas, x, y + 1);
}

/* What is nearer stands out, or else what has more ink. Equals take turns, as on a chessboard. */
static float prominence(const Canvas *canvas, int x, int y)
{
    const size_t dot = canvas_index(canvas, x, y);
    if (canvas->z_buffer.depths)
        return canvas->z_buffer.depths[dot];
    return (float)smoothed_density(canvas, x, y) + (float)((x + y) % 2) * 0.5F +
           (float)(y % 2) * 0.25F;
}

/* A dot's values, kept because each of its neighbours is ranked against them. */
typedef struct {
    float prominence;
    uint8_t density; /* these two are 0 if it is fixed */
    Shading shading;
    bool is_fixed;
} DotRank;

typedef struct {
    double rank;    /* the share of the neighbours that are less prominent than the dot */
    double density; /* their mean */
    double shading; /* likewise, of those that can be thinned */
} Neighbors;

static DotRank *rank_dots(const Canvas *canvas)
{
    DotRank *ranks = mem_resize(NULL, canvas_area(canvas), sizeof *ranks);
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const size_t dot = canvas_index(canvas, x, y);
            const bool is_fixed = !can_thin(canvas, dot);
            ranks[dot] =
                (DotRank){prominence(canvas, x, y), is_fixed ? 0 : canvas->densities[dot],
                          is_fixed ? 0 : canvas_shading(canvas, &canvas->inks[dot]), is_fixed};
        }
    }
    return ranks;
}

/* A fixed neighbour counts as having the dot's own density and shading. */
static Neighbors neighbors_of(const Canvas *canvas, const DotRank *ranks, int x, int y)
{
    const DotRank own = ranks[canvas_index(canvas, x, y)];
    const int top = MIN(y + REACH, canvas->height - 1);
    const int right = MIN(x + REACH, canvas->width - 1);
    int halves = 0;
    int density = 0;
    int shading = 0;
    int fixed = 0;
    int count = 0;
    for (int row = MAX(y - REACH, 0); row <= top; row++) {
        for (int column = MAX(x - REACH, 0); column <= right; column++, count++) {
            const DotRank other = ranks[canvas_index(canvas, column, row)];
            halves += (other.prominence < own.prominence) + (other.prominence <= own.prominence);
            density += other.density;
            shading += other.shading;
            fixed += other.is_fixed;
        }
    }
    density += fixed * own.density;
    shading += fixed * own.shading;
    return (Neighbors){halves * 0.5 / count, (double)density / count, (double)shading / count};
}

/* Dots are chosen by rank, not by a fixed pattern, so those that stay follow the figure's lines. */
static void thin_dot(const Canvas *canvas, size_t dot, Neighbors neighbors, double mean_density,
                     bool keeps_dots, Canvas *toned)
{
    const bool is_lit = canvas->z_buffer.haze > 0;
    const double tone = is_lit ? 0 : CLAMP(0.5 + log2(neighbors.density / mean_density) / 2, 0, 1);
    const double share = is_lit ? CLAMP(FULL_LIGHT_SHARE * (1 + neighbors.shading / FULL_SHADING),
                                        THINNEST_IN_SHADE, THICKEST_IN_LIGHT)
                                : THINNEST + (THICKEST - THINNEST) * tone;
    const bool stays = 1 - neighbors.rank <= share;
    if (!stays && keeps_dots)
        toned->z_buffer.shadings[dot] = -FULL_SHADING;
    else if (!stays)
        toned->inks[dot] = INK_NONE;
    else if (!canvas->z_buffer.shadings)
        toned->z_buffer.shadings[dot] =
            (Shading)(-FULL_SHADING * DEEPEST_SHADE * MAX(1 - 1.5 * tone, 0));
}

static bool shows_near(const Canvas *toned, int x, int y)
{
    for (int row = MAX(y - 1, 0); row <= MIN(y + 1, toned->height - 1); row++) {
        for (int column = MAX(x - 1, 0); column <= MIN(x + 1, toned->width - 1); column++) {
            const size_t dot = canvas_index(toned, column, row);
            if (toned->inks[dot] >= INK_PLAIN && toned->z_buffer.shadings[dot] != -FULL_SHADING)
                return true;
        }
    }
    return false;
}

/* Keeps the marks of those dots that have none next to them that stayed. */
static void find_holes(const Canvas *toned, bool *marks)
{
    for (int y = 0; y < toned->height; y++)
        for (int x = 0; x < toned->width; x++)
            if (marks[canvas_index(toned, x, y)])
                marks[canvas_index(toned, x, y)] = !shows_near(toned, x, y);
}

/*
 * On a steady slope of depth or of ink, every dot has the middle rank, and a whole region goes at
 * once. Such a hole gets back every second dot, and any other that would still be alone.
 */
static void fill_holes(const Canvas *canvas, const bool *holes, Canvas *toned)
{
    for (int y = 0; y < canvas->height; y++) {
        for (int x = 0; x < canvas->width; x++) {
            const size_t dot = canvas_index(canvas, x, y);
            if (!holes[dot] || ((x + y) % 2 != 0 && shows_near(toned, x, y)))
                continue;
            toned->inks[dot] = canvas->inks[dot];
            toned->z_buffer.shadings[dot] = canvas_shading(canvas, &canvas->inks[dot]);
        }
    }
}

bool tone_canvas(const Canvas *canvas, bool keeps_dots, Canvas *toned)
{
    if (!canvas->densities)
        return false;
    bool *dense = mem_alloc(canvas_area(canvas), sizeof *dense);
    const double mean_density = find_dense_regions(canvas, dense);
    if (mean_density > 0) {
        DotRank *ranks = rank_dots(canvas);
        *toned = canvas_copy(canvas);
        if (!toned->z_buffer.shadings)
            toned->z_buffer.shadings = mem_alloc(canvas_area(canvas), sizeof(Shading));
        for (int y = 0; y < canvas->height; y++)
            for (int x = 0; x < canvas->width; x++)
                if (dense[canvas_index(canvas, x, y)])
                    thin_dot(canvas, canvas_index(canvas, x, y), neighbors_of(canvas, ranks, x, y),
                             mean_density, keeps_dots, toned);
        find_holes(toned, dense);
        fill_holes(canvas, dense, toned);
        free(ranks);
    }
    free(dense);
    return mean_density > 0;
}
