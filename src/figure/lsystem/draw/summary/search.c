/*
 * Drawing backwards, for close views of rules that overlap themselves: an unlit dot looks through
 * the summaries for the first line that reaches it. Where ink is dense, one is soon found. Where
 * there is none, each summary remembers the gap, which then serves all of its instances. A longer
 * reach is tried first and remembered on a coarser grid, so a few memos rule out a large gap.
 */
#include "figure/lsystem/draw/summary/summary.h"

#include <stdlib.h>
#include <string.h>

#include "base/limits.h"

enum {
    WIDER = 4,        /* each reach than the one before */
    FEWEST_LINES = 9, /* fewer are quicker to look at than to remember */
    LATTICE = 8,      /* dots so far apart are searched even if a line that was found covers them */
    MEMOS_PER_DOT = 16,
    FEWEST_MEMOS = 1 << 18,
    MOST_MEMOS = 1 << 22,
    MOST_BLUR = 8,
    MOST_FINDS = 1 << 16, /* that are sorted at a time */
};

/* From a dot to the nearest ink, less what a line has beyond the thinnest width. */
typedef struct {
    Point way; /* of any length */
    double width;
} InkGap;

/* A gap in a summary's own frame, in cells. Nearby, the ink is taken for a straight edge. */
typedef struct Memo {
    uint32_t key;
    float width;    /* minus infinity if ink was in reach */
    Sample at, way; /* within the cell; a unit vector */
} Memo;

/* A dot's place on a summary's grid. */
typedef struct {
    uint64_t hash;
    Point at;    /* within the cell */
    double side; /* of a cell, in dots */
    Point turn;  /* from the summary's frame to the canvas's */
} GridPlace;

typedef struct {
    Search *search;
    Instance found; /* the last line or point that was looked at */
    Canvas lit;     /* the canvas with all that has been found */
    ARRAY(Instance) finds;
    bool failed;
} Searcher;

static double power_of_two_below(double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    bits &= UINT64_C(0x7FF) << 52;
    memcpy(&value, &bits, sizeof bits);
    return value;
}

/* Here and below, an instance is measured from the dot. The cells of a row are hashed together. */
static GridPlace place_on_grid(const Search *search, const Instance *instance, double reach)
{
    const double side = MAX(2 * reach, search->cell);
    const double cell = power_of_two_below(side / instance->size);
    const Point turn = point_scale(instance->factor, 1 / instance->size);
    const Point at =
        point_scale(point_mul(instance->at, (Point){-turn.x, turn.y}), 1 / (cell * instance->size));
    const Point corner = {floor(at.x), floor(at.y)};
    const double width = instance->style.sets_width ? instance->style.width : 0;
    const double grid[] = {reach > search->grain ? cell : -cell, width, corner.y};
    uint64_t words[COUNT_OF(grid)];
    memcpy(words, grid, sizeof words);
    const uint64_t row =
        mix_bits(((uintptr_t)instance->summary ^ words[0]) + mix_bits((words[1] >> 29) + words[2]));
    return (GridPlace){row + (uint64_t)(int64_t)CLAMP(corner.x, -1e18, 1e18), point_sub(at, corner),
                       cell * instance->size, turn};
}

/* Ink may lie on the far side too. A large gap would hide much, so it counts only near its middle.
 */
static InkGap recall(const Memo *memo, const GridPlace *place, bool is_large)
{
    const Point way = {memo->way.x, memo->way.y};
    const Point off = point_sub(place->at, (Point){memo->at.x, memo->at.y});
    if (is_large && 2 * point_dot(off, off) > memo->width * memo->width)
        return (InkGap){.width = 0};
    return (InkGap){point_mul(way, place->turn), (memo->width - point_dot(off, way)) * place->side};
}

/* A table that is too small makes the search exponential, so as it fills, the cells grow. */
static void remember(Search *search, const GridPlace *place, InkGap gap)
{
    if (++search->stored % search->capacity == 0)
        search->blur = MIN(2 * search->blur, MOST_BLUR);
    const Point way = point_scale(point_mul(gap.way, (Point){place->turn.x, -place->turn.y}),
                                  1 / (sqrt(point_dot(gap.way, gap.way)) + 1e-100));
    search->memos[place->hash & (search->capacity - 1)] =
        (Memo){(uint32_t)(place->hash >> 32),
               (float)(gap.width / place->side),
               {(float)place->at.x, (float)place->at.y},
               {(float)way.x, (float)way.y}};
}

static InkGap gap_to_disc(Point center, double radius)
{
    return (InkGap){center, sqrt(point_dot(center, center)) - radius};
}

/* One that takes up much of the string may change colour on its way. */
static bool is_line(const Instance *instance)
{
    const Summary *summary = instance->summary;
    return summary->straight && !summary->mixed && (summary->level == 0 || instance->share < 1e-3);
}

/* Anything but a line is so small that its centre stands for it. */
static Segment line_of(const Instance *instance)
{
    if (is_line(instance))
        return (Segment){instance->at, instance_point(instance, instance->summary->end)};
    const Point center = instance_point(instance, instance->summary->hull->center);
    return (Segment){center, center};
}

static double width_of(const Search *search, const Instance *instance)
{
    return instance->style.sets_width ? instance->style.width * search->step : 0;
}

static InkGap gap_to_line(const Search *search, const Instance *instance)
{
    const Segment line = line_of(instance);
    const Point way = point_sub(line.to, line.from);
    const double share = -point_dot(line.from, way) / (point_dot(way, way) + 1e-300);
    const double width = width_of(search, instance) * search->canvas->weight;
    return gap_to_disc(point_add(line.from, point_scale(way, CLAMP(share, 0, 1))),
                       MAX(width - search->grain, 0) / 2);
}

static InkGap look(Searcher *searcher, const Instance *instance, double reach);

static InkGap look_in_parts(Searcher *searcher, const Instance *instance, double reach)
{
    const Search *search = searcher->search;
    const Summary *summary = instance->summary;
    InkGap least = {.width = INFINITY};
    searcher->failed =
        searcher->failed || !job_spend(search->job, 12 * summary->part_count, "drawing", 0);
    for (size_t i = 0; i < summary->part_count && least.width > reach && !searcher->failed; i++) {
        const Part *part = &summary->parts[i];
        const Hull *hull = part->summary->hull;
        const double radius = hull->radius * part->size * instance->size;
        InkGap gap = gap_to_disc(instance_point(instance, part_point(part, hull->center)),
                                 radius + search->spare);
        if (gap.width >= least.width || !summary_has_layer(part->summary, search->paint->layer))
            continue;
        if (gap.width < WIDER * reach && (reach < search->grain || radius > reach / 2)) {
            const Instance inner = instance_part(search->summaries->grammar, instance, part);
            gap = look(searcher, &inner, reach);
        }
        least = gap.width < least.width ? gap : least;
    }
    return least;
}

/*
 * It stops at the first ink within `reach`. Half of the thinnest line is the shortest reach, and
 * only that one leaves the ink in `found`; longer ones just say whether to look closer.
 */
static InkGap look(Searcher *searcher, const Instance *instance, double reach)
{
    Search *search = searcher->search;
    const double radius = instance->summary->hull->radius * instance->size;
    if (is_line(instance) || !(radius > search->grain / 4)) {
        InkGap gap = gap_to_line(search, instance);
        gap.width -= is_line(instance) ? 0 : radius;
        if (gap.width <= reach)
            searcher->found = *instance;
        return gap;
    }
    if (wide_less(instance->summary->segments, (Wide){FEWEST_LINES}))
        return look_in_parts(searcher, instance, reach);
    const double wider = MAX(WIDER * reach, search->cell / 2);
    const GridPlace place = place_on_grid(search, instance, reach);
    const Memo *memo = &search->memos[place.hash & (search->capacity - 1)];
    if (memo->key == place.hash >> 32) {
        const InkGap gap = recall(memo, &place, reach > search->grain);
        if (gap.width > reach || gap.width == -INFINITY)
            return gap;
    } else if (wider < radius) {
        const InkGap gap = look(searcher, instance, wider);
        if (gap.width > wider)
            return gap;
    }
    const InkGap gap = look_in_parts(searcher, instance, reach);
    if (gap.width > reach || reach > search->grain)
        remember(search, &place, gap.width > reach ? gap : (InkGap){.width = -INFINITY});
    return gap;
}

static Ink draw_find(const Search *search, const Instance *find, Canvas *canvas)
{
    const Segment line = line_of(find);
    const Ink ink = instance_ink(search->paint, find);
    canvas_line(canvas, line.from, line.to, width_of(search, find), ink);
    return ink;
}

static int compare_finds(const void *first, const void *second)
{
    const Instance *a = first;
    const Instance *b = second;
    return (a->along > b->along) - (a->along < b->along);
}

/* In the order of the string, so that the earliest is in front. */
static void draw_finds(Searcher *searcher)
{
    if (searcher->finds.count > 0)
        qsort(searcher->finds.items, searcher->finds.count, sizeof(Instance), compare_finds);
    for (size_t i = 0; i < searcher->finds.count; i++)
        draw_find(searcher->search, &searcher->finds.items[i], searcher->search->canvas);
    searcher->finds.count = 0;
}

/*
 * Between long lines a gap has straight edges, so the cells can be larger. Cells that are too large
 * may hide a line but never invent one, so very large ones are tried first. The result is how far
 * the dot lies outside all ink; if it is 0, a line was found.
 */
static double clearance(Searcher *searcher, const Instance *instance)
{
    Search *search = searcher->search;
    const double reach = search->grain / 2;
    const double length = instance_mean_line(instance) + search->spare;
    const double fine = search->blur * CLAMP(length / 32, search->grain, 4 * search->grain);
    search->cell = MIN(length / 256, 64 * search->grain);
    if (search->cell > fine && look(searcher, instance, reach).width <= reach)
        return 0;
    search->cell = fine;
    return fmax(look(searcher, instance, reach).width - reach, 0);
}

/* All of the line that it finds is drawn, which spares the search for many other dots. */
static double search_dot(Searcher *searcher, Instance instance, int x, int y)
{
    const Point dot = {x + 0.5, y + 0.5};
    instance.at = point_sub(instance.at, dot);
    const double clear = clearance(searcher, &instance);
    if (clear > 0)
        return clear;
    searcher->found.at = point_add(searcher->found.at, dot);
    canvas_row(&searcher->lit, y)[x] =
        draw_find(searcher->search, &searcher->found, &searcher->lit);
    ARRAY_PUSH(searcher->finds, searcher->found);
    if (searcher->finds.count == MOST_FINDS)
        draw_finds(searcher);
    return 0;
}

/* The dots so far apart, but for those of a coarser pass. Half of a gap is trusted to be empty. */
static void search_dots(Searcher *searcher, const Instance *instance, int spacing, bool is_first)
{
    const Canvas *known = is_first ? searcher->search->canvas : &searcher->lit;
    for (int y = 0; y < known->height; y += spacing) {
        for (int x = 0; x < known->width && !searcher->failed; x += spacing) {
            if (canvas_row(known, y)[x] || !(is_first || (x | y) & spacing))
                continue;
            const double clear = search_dot(searcher, *instance, x, y);
            x += (int)MIN(clear / 2, known->width) / spacing * spacing;
        }
    }
}

/* A line may just miss the dot that found it. Amid other ink, a later line would have lit that. */
static void fill_pinholes(Canvas *canvas, const Canvas *lit)
{
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++)
            if (canvas_row(lit, y)[x] && !canvas_row(canvas, y)[x] &&
                canvas_covers(lit, box_around((Point){x, y}, 1)))
                canvas_row(canvas, y)[x] = canvas_row(lit, y)[x];
}

bool search_draw(Search *search, const Instance *instance)
{
    Canvas *canvas = search->canvas;
    if (!search->memos) {
        search->blur = 1;
        const double wanted =
            MEMOS_PER_DOT * (double)canvas_area(canvas) / search->grain / search->grain;
        search->capacity = (size_t)power_of_two_below(MIN(
            CLAMP(wanted, FEWEST_MEMOS, MOST_MEMOS), (double)limits()->memory / 4 / sizeof(Memo)));
        search->memos = mem_alloc(search->capacity, sizeof(Memo));
    }
    Searcher searcher = {search, *instance, canvas_copy(canvas)};
    const int widest = LATTICE << ilogb(MAX(search->grain, 1));
    for (int spacing = widest; spacing > 0; spacing /= 2)
        search_dots(&searcher, instance, spacing, spacing == widest);
    draw_finds(&searcher);
    fill_pinholes(canvas, &searcher.lit);
    canvas_free(&searcher.lit);
    free(searcher.finds.items);
    return !searcher.failed;
}
