/*
 * Rules that overlap themselves reach ever new poses, so descent takes exponential time. Here the
 * ink of each summary is thinned to specks a fraction of a dot apart, and made from the specks of
 * its parts, so the work is at most levels x parts x dots. Unlike clouds, specks may fill a canvas,
 * and so they are small, and serve one picture only.
 */
#include "figure/lsystem/draw/summary/summary.h"

#include <stdlib.h>

#include "base/limits.h"
#include "figure/sieve.h"

enum {
    MOST_BYTES = 4 << 20,    /* beyond this, only the latest levels are kept */
    FEWEST_FORGOTTEN = 2000, /* fewer specks cost little to keep */
    BATCH = 512,
    LANES = 4, /* specks that are placed at a time; a list of them is padded for it */
    LARGEST_RADIUS = 800,
    GRADES_TO_DOUBLE = 2,
    FARTHEST_GRADE = 1800,
};

/* It holds only what the paint's colours depend on, from the start of its summary. */
typedef struct {
    union {
        float along;
        int32_t depth, pen;
    };
    SymbolId symbol;
    bool sets_pen;
} SpeckColor;

typedef struct {
    float *x, *y; /* in cells, from the centre of the hull; NULL until made, and once forgotten */
    SpeckColor *colors; /* all three are in one block, which starts with `x` */
    size_t count;
    int level;
    double size;  /* of the largest instance that they are fine enough for */
    size_t bytes; /* of that block */
} Specks;

enum { SPECK_BYTES = 2 * sizeof(float) + sizeof(SpeckColor) };

/* A summary is thinned anew for each grade of size at which it is drawn. */
struct Upward {
    Summaries *summaries;
    const Paint *paint;
    Job *job;
    double size, cell; /* of grade 0 */
    Map numbers;
    ARRAY(Specks) made;
    ARRAY(uint32_t) kept; /* the numbers of those that may yet be forgotten */
    size_t bytes;
    Pool pool;
};

/* Takes specks to the cells of a grid, or to the dots of a canvas. */
typedef struct {
    float x, y, a, b;
} Placing;

Upward *upward_new(Summaries *summaries, const Paint *paint, double size, double cell, Job *job)
{
    Upward *upward = mem_alloc(1, sizeof *upward);
    *upward = (Upward){summaries, paint, job, size, cell, .pool.most_bytes = limits()->memory / 16};
    return upward;
}

void upward_free(Upward *upward)
{
    for (size_t i = 0; i < upward->made.count; i++)
        free(upward->made.items[i].x);
    free(upward->made.items);
    free(upward->kept.items);
    pool_free(&upward->pool);
    map_free(&upward->numbers);
    free(upward);
}

double upward_largest_radius(void)
{
    return MIN(LARGEST_RADIUS, sqrt((double)limits()->memory / 512));
}

/* Rounded up, but not for a rounding error. */
static int grade_of(const Upward *upward, double size)
{
    const double grade = ceil(GRADES_TO_DOUBLE * log2(size / upward->size) - 1e-6);
    return grade > -FARTHEST_GRADE ? (int)MIN(grade, FARTHEST_GRADE) : -FARTHEST_GRADE;
}

static double size_of(const Upward *upward, int grade)
{
    return upward->size * exp2((double)grade / GRADES_TO_DOUBLE);
}

/* `size` is the specks' own, and `scale` is from dots to whatever they are placed on. */
static Placing placing_of(const Upward *upward, const Instance *instance, double size, double scale)
{
    const Point at = point_scale(instance_point(instance, instance->summary->hull->center), scale);
    const Point factor = point_scale(instance->factor, size > 0 ? scale * upward->cell / size : 0);
    return (Placing){(float)at.x, (float)at.y, (float)factor.x, (float)factor.y};
}

/* Measures its colour from the start of whatever the instance is a part of. */
static inline void recolor(const Upward *upward, SpeckColor *speck, const Instance *instance)
{
    if (upward->paint->color_by == COLOR_BY_DEPTH) {
        speck->depth += instance->depth;
    } else if (upward->paint->color_by == COLOR_BY_PEN) {
        const StyleChange style = style_change_then(upward->summaries->grammar, instance->style,
                                                    (StyleChange){speck->pen, speck->sets_pen});
        speck->pen = style.pen;
        speck->sets_pen = style.sets_pen;
    } else {
        speck->along = (float)(instance->along + speck->along * instance->share);
    }
}

static bool is_colored_along(const Paint *paint)
{
    return paint->color_by != COLOR_BY_DEPTH && paint->color_by != COLOR_BY_PEN;
}

/* An empty list with room for `count` specks, and for one vector of padding. */
static Specks room_for_specks(Upward *upward, size_t count, int level)
{
    const size_t room = (count / LANES + 2) * LANES;
    const Block block = pool_take(&upward->pool, room * SPECK_BYTES);
    float *const x = block.start;
    return (Specks){x, x + room, (SpeckColor *)(x + 2 * room), .level = level,
                    .bytes = block.bytes};
}

static void pad_specks(Specks *specks)
{
    memset(specks->x + specks->count, 0, LANES * sizeof(float));
    memset(specks->y + specks->count, 0, LANES * sizeof(float));
}

/* For a straight line that is `length` cells long, or for a mere point if that is 0. */
static Specks specks_in_line(Upward *upward, const Summary *summary, double length)
{
    const size_t count = length == 0 ? 1 : (size_t)(2 * fabs(length)) + 2;
    Specks specks = room_for_specks(upward, count, summary->level);
    for (size_t i = 0; i < count; i++) {
        const double share = ((double)i + 0.5) / (double)count;
        specks.x[i] = (float)((share - 0.5) * length);
        specks.y[i] = 0;
        specks.colors[i] = (SpeckColor){.symbol = summary->symbols[upward->paint->layer]};
        if (is_colored_along(upward->paint))
            specks.colors[i].along = summary->level > 0 ? (float)share : 0.5F;
    }
    specks.count = count;
    pad_specks(&specks);
    return specks;
}

static bool find_specks(Upward *upward, const Instance *instance, Specks *specks);

typedef float Floats __attribute__((vector_size(LANES * sizeof(float)), may_alias, aligned(4)));
typedef int32_t Ints __attribute__((vector_size(LANES * sizeof(float)), may_alias));
typedef uint32_t Bits __attribute__((vector_size(LANES * sizeof(float)), may_alias));

/* Where a batch of specks falls. Each array has room for a whole number of vectors. */
typedef struct {
    _Alignas(Bits) float x[BATCH];
    float y[BATCH];
    uint32_t cells[BATCH];
    uint16_t chosen[BATCH];
} SpeckBatch;

/* The sieve is a square about 0,0. A speck that falls outside gets the spare cell past the last. */
static void find_cells(const Sieve *sieve, const float *xs, const float *ys, size_t count,
                       Placing placing, SpeckBatch *batch)
{
    const float side = (float)sieve->columns;
    const float reach = side / 2;
    const uint32_t spare = (uint32_t)(sieve->columns * sieve->rows);
    for (size_t i = 0; i < count; i += LANES) {
        const Floats x = *(const Floats *)&xs[i];
        const Floats y = *(const Floats *)&ys[i];
        const Floats across = placing.x + x * placing.a - y * placing.b;
        const Floats up = placing.y + x * placing.b + y * placing.a;
        const Floats row =
            __builtin_convertvector(__builtin_convertvector(up + reach, Ints), Floats);
        const Bits cell = (Bits)(__builtin_convertvector(row * side, Ints) +
                                 __builtin_convertvector(across + reach, Ints));
        const Bits inside = (Bits)(cell < spare);
        *(Floats *)&batch->x[i] = across;
        *(Floats *)&batch->y[i] = up;
        *(Bits *)&batch->cells[i] = (cell & inside) | (spare & ~inside);
    }
}

/* Lists those of the specks whose cells were free, and returns how many there are. */
static size_t claim_cells(Sieve sieve, SpeckBatch *restrict batch, size_t count)
{
    size_t found = 0;
    /* A list written in the same loop would make each claim wait for the one before. */
    for (size_t first = 0; first < count; first += 64) {
        uint64_t free_cells = 0;
#pragma GCC unroll 4
        for (size_t i = 0; i < MIN(count - first, 64); i++)
            free_cells |= (uint64_t)sieve_claim(sieve, batch->cells[first + i]) << i;
        for (; free_cells; free_cells &= free_cells - 1)
            batch->chosen[found++] = (uint16_t)(first + (size_t)__builtin_ctzll(free_cells));
    }
    return found;
}

static void keep_chosen(const Upward *upward, const Instance *part,
                        const SpeckColor *restrict colors, const SpeckBatch *batch, size_t found,
                        Specks *kept)
{
    const bool is_along = is_colored_along(upward->paint);
    const float along = (float)part->along;
    const float share = (float)part->share;
    float *restrict x = kept->x + kept->count;
    float *restrict y = kept->y + kept->count;
    SpeckColor *restrict new_colors = kept->colors + kept->count;
    for (size_t i = 0; i < found; i++) {
        const size_t chosen = batch->chosen[i];
        x[i] = batch->x[chosen];
        y[i] = batch->y[chosen];
        new_colors[i] = colors[chosen];
        if (is_along)
            new_colors[i].along = along + colors[chosen].along * share;
        else
            recolor(upward, &new_colors[i], part);
    }
    kept->count += found;
}

/* It is apart to keep the recursion's frames small. */
static __attribute__((noinline)) void sift(const Upward *upward, const Sieve *sieve,
                                           const Instance *part, Specks from, Specks *kept)
{
    const Placing placing = placing_of(upward, part, from.size, 1 / upward->cell);
    SpeckBatch batch;
    for (size_t first = 0; first < from.count; first += BATCH) {
        const size_t count = MIN(from.count - first, BATCH);
        find_cells(sieve, from.x + first, from.y + first, count, placing, &batch);
        const size_t found = claim_cells(*sieve, &batch, count);
        keep_chosen(upward, part, from.colors + first, &batch, found, kept);
    }
}

/* With no sieve it only makes and counts their specks, so that the recursion holds no grid. */
static bool sift_parts(Upward *upward, const Instance *whole, const Sieve *sieve, Specks *kept)
{
    for (size_t i = 0; i < whole->summary->part_count; i++) {
        const Instance part =
            instance_part(upward->summaries->grammar, whole, &whole->summary->parts[i]);
        Specks specks = {0};
        if (!summary_has_layer(part.summary, upward->paint->layer))
            continue;
        if (!find_specks(upward, &part, &specks) ||
            !job_spend(upward->job, 16 + specks.count / 2, "drawing", 0))
            return false;
        if (sieve)
            sift(upward, sieve, &part, specks, kept);
        else
            kept->count += specks.count;
    }
    return true;
}

static bool make_specks(Upward *upward, Summary *summary, double size, Specks *specks)
{
    const double cells = size / upward->cell;
    const double radius = summary->hull->radius * cells;
    if (!(radius >= 0.25) || (summary->straight && !summary->mixed)) {
        *specks = specks_in_line(upward, summary, radius >= 0.25 ? summary->end.x * cells : 0);
        return true;
    }
    const Instance whole = instance_of(summary, point_scale(summary->hull->center, -size), size);
    Specks offered = {0};
    if (!sift_parts(upward, &whole, NULL, &offered))
        return false;
    const int side = 2 * ((int)radius + 2);
    const Sieve sieve = sieve_open(&upward->pool, side, side);
    *specks = room_for_specks(upward, MIN(offered.count, (size_t)(side * side)), summary->level);
    const bool ok = sift_parts(upward, &whole, &sieve, specks);
    sieve_close(sieve, &upward->pool);
    pad_specks(specks);
    if (!ok)
        free(specks->x);
    return ok;
}

static void forget(Upward *upward, Specks *specks)
{
    upward->bytes -= specks->count * SPECK_BYTES;
    if (specks->x)
        pool_give(&upward->pool, (Block){specks->x, specks->bytes});
    specks->x = NULL;
    specks->count = 0;
}

static void forget_below(Upward *upward, int level)
{
    size_t count = 0;
    for (size_t i = 0; i < upward->kept.count; i++) {
        Specks *specks = &upward->made.items[upward->kept.items[i]];
        if (specks->level >= level)
            upward->kept.items[count++] = upward->kept.items[i];
        else
            forget(upward, specks);
    }
    upward->kept.count = count;
}

/* They last until the next call. */
static bool find_specks(Upward *upward, const Instance *instance, Specks *specks)
{
    Summary *summary = instance->summary;
    const int grade = grade_of(upward, instance->size);
    const uint32_t number =
        map_intern(&upward->numbers, hash_with(mix_bits((uintptr_t)summary), (uint64_t)grade),
                   (uint32_t)upward->made.count);
    if (number == upward->made.count)
        ARRAY_PUSH(upward->made, (Specks){0});
    *specks = upward->made.items[number];
    const bool is_fine_enough = specks->size >= instance->size * (1 - 1e-6);
    if (specks->x && is_fine_enough)
        return true;
    /* The first size is exact: rounding up at each level would undo a slow shrinking. */
    const double size = specks->size == 0 ? instance->size
                        : is_fine_enough  ? specks->size
                                          : MAX(size_of(upward, grade), instance->size);
    forget(upward, &upward->made.items[number]);
    if (!make_specks(upward, summary, size, specks))
        return false;
    specks->size = size;
    upward->made.items[number] = *specks;
    upward->bytes += specks->count * SPECK_BYTES;
    if (specks->count >= FEWEST_FORGOTTEN)
        ARRAY_PUSH(upward->kept, number);
    if (upward->bytes > MOST_BYTES)
        forget_below(upward, summary->level - 2);
    return summaries_check_memory(upward->summaries, upward->bytes, summary->level, upward->job);
}

static Ink ink_of(const Paint *paint, SpeckColor speck)
{
    return is_colored_along(paint) ? paint_ink(paint, speck.symbol, speck.along, 0, 0)
                                   : paint_ink(paint, speck.symbol, 0, speck.depth, speck.pen);
}

bool upward_draw(Upward *upward, const Instance *instance, Canvas *canvas)
{
    Specks specks = {0};
    if (!find_specks(upward, instance, &specks))
        return false;
    const Placing placing = placing_of(upward, instance, specks.size, 1);
    const bool thickened = upward->paint->layer == LAYER_PAINTED && canvas->thickens_highlight;
    const bool is_fine = canvas->line_width < 1.5 && !thickened;
    for (size_t i = 0; i < specks.count; i++) {
        SpeckColor speck = specks.colors[i];
        const Point at = {placing.x + specks.x[i] * placing.a - specks.y[i] * placing.b,
                          placing.y + specks.x[i] * placing.b + specks.y[i] * placing.a};
        if (is_fine && (canvas_misses(canvas, (Box){at.x, at.y, at.x, at.y}) ||
                        canvas_row(canvas, (int)at.y)[(int)at.x]))
            continue;
        recolor(upward, &speck, instance);
        canvas_dot(canvas, at, ink_of(upward->paint, speck));
    }
    return job_spend(upward->job, specks.count / 2 + 16, "drawing", instance->along);
}
