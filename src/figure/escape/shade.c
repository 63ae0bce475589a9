/* From escape times to ink. */
#include "base/parallel.h"
#include "figure/escape/escape.h"
#include "figure/escape/orbit.h"

enum {
    DRAFT_BLOCK = 4,
    STEPS_PER_PIECE = 1 << 24, /* at most, so that a key is never kept waiting */
    STEPS_PER_THREAD = 1 << 22,
    DUST_STEPS = 16, /* dust whose 0 escapes later is as good as connected */
};

#define BOLDEST_FILAMENT 0.6 /* in dots */
#define FINEST_FILAMENT 1e-4
#define FILAMENT_SHARE                                                                             \
    0.55                  /* of the dots near the set, at most, so that they do not run together */
#define SPARSE_SHARE 0.04 /* of the view: the survey has too few points in less to be sure */
#define DUST_BOLDNESS 3.0
#define COLOR_BOLDNESS 1.7 /* in a terminal, as colour tells crowded filaments apart */
#define NEAR_DOTS 2.0
#define FILAMENTS_NEAR 0.01 /* of the view: the palette is spread over points so near the set */
#define BANDS_NEAR 0.06
#define GLOW_OCTAVES 8.0 /* of distance, over which an image's light dies away */
#define GROUND_RANK 0.03 /* in a terminal, bands that escape sooner are left blank */

typedef struct {
    Iteration iteration;
    Iterate iterate;
    Shade shade;
    bool colored, is_image;
    Levels levels;
    double filament; /* log2 of the distance within which a point is drawn as part of the set */
    Canvas *canvas;
    Plane plane;
    int block; /* dots a side that one point stands for */
    int tiles_across, tiles, tiles_per_piece;
} Shader;

typedef struct {
    Ink ink;
    Shading shading;
} Tint;

static double time_rank(const Shader *shader, const Batch *batch, int i)
{
    return spread_rank(&shader->levels.times,
                       levels_log_time(&shader->levels, batch_time(batch, i)));
}

/* Without colour, or with `shade: inside`. */
static Ink plain_ink(const Shader *shader, const Batch *batch, int i)
{
    const bool inside = batch->steps[i] > shader->iteration.limit;
    if (shader->shade == SHADE_INSIDE)
        return !inside ? INK_NONE : shader->colored ? ink_tone(0.5) : INK_PLAIN;
    if (inside)
        return shader->is_image ? INK_PLAIN : INK_NONE;
    if (shader->shade == SHADE_FILAMENTS)
        return batch_log_distance(batch, i) < shader->filament ? INK_PLAIN : INK_NONE;
    return (int)batch->steps[i] % 2 ? INK_PLAIN : INK_NONE;
}

/* A cell has one colour, so only the detail is lit. */
static Ink cell_ink(const Shader *shader, const Batch *batch, int i)
{
    /* At a low limit nothing that escapes is near the set, and the last band is all its edge. */
    const bool is_last = batch->steps[i] > shader->iteration.limit - 1;
    if (batch->steps[i] > shader->iteration.limit ||
        (shader->shade == SHADE_FILAMENTS && !is_last &&
         batch_log_distance(batch, i) >= shader->filament))
        return INK_NONE;
    const double rank = time_rank(shader, batch, i);
    return shader->shade == SHADE_BANDS && rank < GROUND_RANK ? INK_NONE : ink_tone(rank * rank);
}

/* The set is black, and points are darker the farther they are from its edge. */
static Tint pixel_tint(const Shader *shader, const Batch *batch, int i)
{
    if (batch->steps[i] > shader->iteration.limit)
        return (Tint){INK_TONE, -FULL_SHADING};
    const double rank = time_rank(shader, batch, i);
    double glow = MIN(sqrt(2.5 * rank), 0.9);
    if (shader->shade == SHADE_FILAMENTS)
        glow = CLAMP(1 - (batch_log_distance(batch, i) - shader->filament) / GLOW_OCTAVES, 0, 1);
    const double light = 1.12 * glow * glow - 0.82;
    return (Tint){ink_tone(rank * sqrt(rank)), (Shading)(light * FULL_SHADING)};
}

/* Gives the dots of each cell in a tile their mean tone. Any one dot's would look like noise. */
static void even_out_cells(Tint tints[BATCH_SIZE])
{
    int sums[TILE_WIDTH / CELL_WIDTH] = {0};
    int counts[TILE_WIDTH / CELL_WIDTH] = {0};
    for (int i = 0; i < BATCH_SIZE; i++) {
        sums[i % TILE_WIDTH / CELL_WIDTH] += tints[i].ink;
        counts[i % TILE_WIDTH / CELL_WIDTH] += tints[i].ink != INK_NONE;
    }
    for (int i = 0; i < BATCH_SIZE; i++) {
        const int cell = i % TILE_WIDTH / CELL_WIDTH;
        if (tints[i].ink != INK_NONE)
            tints[i].ink = (Ink)(sums[cell] / counts[cell]);
    }
}

static void tint_batch(const Shader *shader, const Batch *batch, Tint tints[BATCH_SIZE])
{
    if (!shader->colored || shader->shade == SHADE_INSIDE) {
        for (int i = 0; i < BATCH_SIZE; i++)
            tints[i] = (Tint){plain_ink(shader, batch, i), 0};
    } else if (shader->is_image) {
        for (int i = 0; i < BATCH_SIZE; i++)
            tints[i] = pixel_tint(shader, batch, i);
    } else {
        for (int i = 0; i < BATCH_SIZE; i++)
            tints[i] = (Tint){cell_ink(shader, batch, i), 0};
        if (shader->block == 1)
            even_out_cells(tints);
    }
}

static void fill_block(const Shader *shader, int left, int bottom, Tint tint)
{
    const Canvas *canvas = shader->canvas;
    for (int y = bottom; y < MIN(bottom + shader->block, canvas->height); y++) {
        Ink *row = canvas_row(canvas, y);
        for (int x = left; x < MIN(left + shader->block, canvas->width); x++) {
            if (row[x] != INK_NONE)
                continue;
            row[x] = tint.ink;
            if (tint.shading)
                canvas->z_buffer.shadings[row + x - canvas->inks] = tint.shading;
        }
    }
}

/* On a filament along the real axis a point never escapes, and would be taken for the inside. */
static double beside_axis(const Shader *shader, double y)
{
    return y == 0 && shader->shade == SHADE_FILAMENTS ? shader->plane.dot * FINEST_FILAMENT : y;
}

static void shade_tiles(void *context, size_t piece, size_t worker)
{
    const Shader *shader = context;
    const int block = shader->block;
    const int first = (int)piece * shader->tiles_per_piece;
    (void)worker;
    for (int tile = first; tile < MIN(first + shader->tiles_per_piece, shader->tiles); tile++) {
        const Point corner = tile_corner(tile, shader->tiles_across);
        const int left = (int)corner.x * block;
        const int bottom = (int)corner.y * block;
        Batch batch;
        plane_fill(&shader->plane, corner, block, &batch);
        for (int i = 0; i < BATCH_SIZE; i++)
            batch.y[i] = beside_axis(shader, batch.y[i]);
        shader->iterate(&shader->iteration, &batch);
        Tint tints[BATCH_SIZE];
        tint_batch(shader, &batch, tints);
        for (int i = 0; i < BATCH_SIZE; i++)
            if (tints[i].ink != INK_NONE)
                fill_block(shader, left + i % TILE_WIDTH * block, bottom + i / TILE_WIDTH * block,
                           tints[i]);
    }
}

/*
 * The estimate of distance runs high near a Julia set that is dust, and more so the faster that 0
 * escapes. This is the factor to allow for that, from the potential at 0: ln|z| / 2^steps.
 */
static double dust_factor(const Iteration *iteration)
{
    Orbit orbit = {.c = iteration->c, .radius = SMOOTH_RADIUS};
    while (iteration->is_julia && orbit.step < DUST_STEPS && !orbit_has_escaped(&orbit))
        orbit_advance(&orbit);
    return orbit_has_escaped(&orbit)
               ? 1 + DUST_BOLDNESS * ldexp(log(point_length(orbit.z)), -orbit.step)
               : 1;
}

/* Log2 of the distance that counts as on the set. It is less where filaments crowd together. */
static double filament_of(const Shader *shader)
{
    const double dot = shader->plane.dot * dust_factor(&shader->iteration);
    const Spread *distances = &shader->levels.distances;
    const double near = spread_rank(distances, log2(NEAR_DOTS * dot));
    const double boldest = log2(dot * BOLDEST_FILAMENT);
    const double crowded =
        CLAMP(spread_value(distances, FILAMENT_SHARE * near), log2(dot * FINEST_FILAMENT), boldest);
    return lerp(boldest, crowded, MIN(near / SPARSE_SHARE, 1)) + log2(shader->canvas->line_width);
}

/* Suits the shader to the whole picture, of which the canvas may be one band. */
static bool expose(Shader *shader, Job *job)
{
    Canvas *canvas = shader->canvas;
    if (shader->shade == SHADE_INSIDE || (shader->shade == SHADE_BANDS && !shader->colored))
        return true;
    const Point size = {canvas->whole.right - canvas->whole.left,
                        canvas->whole.top - canvas->whole.bottom};
    const Point middle = {canvas->whole.left + size.x / 2, canvas->whole.bottom + size.y / 2};
    const Point offset = point_scale(point_sub(middle, shader->plane.anchor), shader->plane.dot);
    if (!levels_survey(&shader->levels, shader->iteration, point_add(shader->plane.center, offset),
                       point_scale(size, shader->plane.dot),
                       shader->shade == SHADE_BANDS ? BANDS_NEAR : FILAMENTS_NEAR, shader->is_image,
                       job))
        return false;
    shader->filament = filament_of(shader);
    if (shader->colored && !shader->is_image)
        shader->filament += log2(COLOR_BOLDNESS);
    if (shader->is_image && shader->colored && !canvas->z_buffer.shadings)
        canvas->z_buffer.shadings = mem_alloc(canvas_area(canvas), sizeof(Shading));
    return true;
}

bool escape_shade(Escape *escape, const Scene *scene, int limit, Canvas *canvas, Job *job)
{
    const Spec *spec = escape->figure.spec;
    Shader shader = {iteration_of(spec, limit),
                     .shade = spec->shade,
                     .colored = scene->color_by != COLOR_BY_NONE,
                     .is_image = scene->quality == QUALITY_IMAGE,
                     .canvas = canvas,
                     .block = scene->draft ? DRAFT_BLOCK : 1};
    shader.iteration.derives = spec->shade == SHADE_FILAMENTS;
    if (spec->shade != SHADE_INSIDE && !spec->given[SETTING_RADIUS] &&
        (shader.colored || shader.iteration.derives))
        shader.iteration.radius = SMOOTH_RADIUS;
    if (!escape_aim(escape, &scene->transform, &shader.iteration, &shader.plane, job))
        return false;
    shader.iterate = iterate_choose(&shader.iteration);
    shader.tiles_across = (canvas->width - 1) / (TILE_WIDTH * shader.block) + 1;
    shader.tiles = shader.tiles_across * ((canvas->height - 1) / (TILE_HEIGHT * shader.block) + 1);
    shader.tiles_per_piece =
        CLAMP(STEPS_PER_PIECE / BATCH_SIZE / (limit + 1), 1, shader.tiles_across);
    const double steps = (double)shader.tiles * BATCH_SIZE * (limit + 20);
    const size_t pieces = (size_t)((shader.tiles - 1) / shader.tiles_per_piece) + 1;
    const size_t workers = parallel_workers((size_t)MIN(steps / STEPS_PER_THREAD, (double)pieces));
    /* A deep view leaps over most of its steps, but nothing tells how many. */
    return (scene->transform.is_deep ||
            job_afford(job, steps / 40, "iterating every dot so often")) &&
           expose(&shader, job) &&
           parallel_run(&(Parallel){"iterating", pieces, workers, shade_tiles, &shader}, job);
}
