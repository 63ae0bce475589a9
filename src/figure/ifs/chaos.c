/* Drawing by the chaos game. Zoomed in, it descends through the maps to the pieces in view. */
#include <stdlib.h>
#include <string.h>

#include "base/parallel.h"
#include "figure/ifs/game.h"

enum {
    ROUND = 1 << 15, /* jumps of each orbit between two looks at the job */
    POINTS_PER_THREAD = 400000,
    DRAFT_POINTS = 200000,
    MOST_PIECES = 3000,
    DEEPEST = 3000,
    FEWEST_PER_PIECE = 64,
    BLOCK = 64,   /* a plane has a whole number of these */
    FINENESS = 4, /* cells to the side of a dot, where the share that is hit gives its density */
};

#define NEAR_ZOOM 1.3   /* up to this, enough points land in view by themselves */
#define PIECE_SHARE 0.4 /* of the view: a piece on its edge is split until it is this small */

/* The attractor's image under some maps in turn. */
typedef struct {
    Affine to_dots;
    double weight;
    int map;      /* the last that was applied, which gives it its colour; -1 for the whole */
    bool is_deep; /* all in view have the same last map, so it takes the colour of its first */
} AttractorPiece;

typedef ARRAY(AttractorPiece) AttractorPieces;

typedef struct {
    const Ifs *ifs;
    Game game;
    Play play;
    double grain;      /* dots to the side of a mark */
    uint32_t fineness; /* cells to the side of a mark */
    MarkPlane target;
    size_t workers;
    uint8_t *planes; /* one for each worker */
    size_t plane_size;

    AttractorPieces pieces;
    uint64_t points;
    OrbitBatch batches[BATCHES];
} ChaosRun;

static MarkPlane target_for(const ChaosRun *run, const AttractorPiece *piece, size_t worker)
{
    const double shrink = run->fineness / run->grain;
    const Affine m = affine_after((Affine){shrink, 0, 0, shrink, 0, 0},
                                  affine_after(piece->to_dots, run->game.to_figure));
    const double terms[] = {m.a, m.b, m.c, m.d, m.e, m.f};
    MarkPlane target = run->target;
    for (size_t k = 0; k < COUNT_OF(terms); k++)
        target.terms[k] = (float)CLAMP(terms[k], -1e30, 1e30);
    target.marks = run->planes + worker * run->plane_size;
    target.mark = piece->map < 0 ? -1 : mark_of((size_t)piece->map);
    return target;
}

static void play_batch(void *context, size_t number, size_t worker)
{
    ChaosRun *run = context;
    _Alignas(64) OrbitBatch batch = run->batches[number];
    const MarkPlane target = target_for(run, run->pieces.items, worker);
    run->play(&run->game, &batch, MIN(ROUND, batch.quota[0] - batch.done), &target);
    run->batches[number] = batch;
}

static bool play_whole(ChaosRun *run, Job *job)
{
    const Parallel work = {"playing the chaos game", BATCHES, run->workers, play_batch, run};
    for (size_t i = 0; i < BATCHES; i++)
        game_start_batch(&run->batches[i], run->ifs, &run->game, 0, i, run->points);
    const OrbitBatch *first = run->batches;
    Job quiet = {0}; /* the progress of one round is not that of the game */
    while (first->done < first->quota[0]) {
        if (!parallel_run(&work, &quiet)) {
            job->error = quiet.error;
            return false;
        }
        if (!job_report(job, work.task, (double)first->done / first->quota[0]))
            return false;
    }
    return true;
}

/* Each piece has one batch, whose first jumps only spread its orbits out. */
static void play_piece(void *context, size_t number, size_t worker)
{
    const ChaosRun *run = context;
    const AttractorPiece *piece = &run->pieces.items[number];
    const MarkPlane target = target_for(run, piece, worker);
    const uint32_t jumps = (uint32_t)MIN(
        MAX(piece->weight * (double)run->points, FEWEST_PER_PIECE) / BATCH_ORBITS, 1 << 22);
    OrbitBatch batch;
    game_start_batch(&batch, run->ifs, &run->game, number + 1, 0, 0);
    run->play(&run->game, &batch, TURN / 2, &target);
    for (size_t i = 0; i < BATCH_ORBITS; i++)
        batch.quota[i] = batch.done + jumps;
    run->play(&run->game, &batch, jumps, &target);
}

static bool overlaps(Box a, Box b)
{
    return a.right >= b.left && a.left <= b.right && a.top >= b.bottom && a.bottom <= b.top;
}

static int compare_weights(const void *first, const void *second)
{
    const AttractorPiece *a = first;
    const AttractorPiece *b = second;
    if (a->weight != b->weight)
        return a->weight < b->weight ? 1 : -1;
    return a->to_dots.e != b->to_dots.e
               ? (a->to_dots.e > b->to_dots.e) - (a->to_dots.e < b->to_dots.e)
               : (a->to_dots.f > b->to_dots.f) - (a->to_dots.f < b->to_dots.f);
}

/* Replaces each piece that is too large by its parts that are in view. False if there was none. */
static bool split_pieces(const Ifs *ifs, Box view, AttractorPieces *pieces)
{
    const Box bound = box_padded(ifs->box, box_size(ifs->box) * 0.01);
    AttractorPieces next = {0};
    bool split = false;
    for (const AttractorPiece *piece = pieces->items; piece < pieces->items + pieces->count;
         piece++) {
        const bool large =
            box_size(affine_box(piece->to_dots, bound)) > PIECE_SHARE * box_size(view);
        if (!large)
            ARRAY_PUSH(next, *piece);
        for (size_t i = 0; large && i < ifs->count; i++) {
            const AttractorPiece part = {
                affine_after(piece->to_dots, ifs->maps[i]), piece->weight * ifs->shares[i],
                piece->map < 0 || piece->is_deep ? (int)i : piece->map, piece->is_deep};
            if (ifs->shares[i] > 0 && overlaps(affine_box(part.to_dots, bound), view))
                ARRAY_PUSH(next, part);
        }
        split |= large;
    }
    if (next.count > MOST_PIECES) {
        qsort(next.items, next.count, sizeof *next.items, compare_weights);
        next.count = MOST_PIECES;
    }
    free(pieces->items);
    *pieces = next;
    return split && next.count > 0;
}

/* Points are shared out by the dots that each piece can light, so that all are about as dense. */
static bool find_pieces(const Ifs *ifs, Box view, AttractorPieces *pieces, Job *job)
{
    for (int depth = 0; depth < DEEPEST && split_pieces(ifs, view, pieces); depth++)
        if (!job_spend(job, pieces->count * ifs->count * 10, "finding the part in view", 0))
            return false;
    double sum = 0;
    for (AttractorPiece *piece = pieces->items; piece < pieces->items + pieces->count; piece++) {
        const double side = MIN(box_size(affine_box(piece->to_dots, ifs->box)), box_size(view));
        piece->weight =
            MIN(affine_area(piece->to_dots) * pow(box_size(ifs->box), 2), side * side) + side + 1;
        sum += piece->weight;
    }
    /* Some of each piece on the edge is out of sight. */
    for (size_t i = 0; i < pieces->count; i++)
        pieces->items[i].weight *= 3 / sum;
    return true;
}

static void show_mark(const ChaosRun *run, uint32_t x, uint32_t y, const Scene *scene,
                      Canvas *canvas)
{
    const size_t side = run->fineness;
    uint8_t mark = 0;
    size_t hit = 0;
    for (size_t row = y * side; row < (y + 1) * side; row++) {
        const uint8_t *cells = run->planes + row * run->target.width + x * side;
        if (side == FINENESS && memcmp(cells, (uint8_t[FINENESS]){0}, FINENESS) == 0)
            continue;
        for (size_t i = 0; i < side; i++) {
            mark = MAX(mark, cells[i]);
            hit += cells[i] != 0;
        }
    }
    if (!mark)
        return;
    canvas_dot(canvas, (Point){(x + 0.5) * run->grain - 0.01, (y + 0.5) * run->grain - 0.01},
               ifs_map_ink(scene, 255 - (size_t)mark, run->ifs->count));
    if (side > 1)
        canvas->densities[canvas_index(canvas, (int)x, (int)y)] = (uint8_t)hit;
}

static void keep_highest(uint8_t *restrict marks, const uint8_t *restrict others)
{
    for (size_t i = 0; i < BLOCK; i++)
        marks[i] = MAX(marks[i], others[i]);
}

static void show_marks(const ChaosRun *run, const Scene *scene, Canvas *canvas)
{
    const MarkPlane *target = &run->target;
    for (size_t worker = 1; worker < run->workers; worker++)
        for (size_t i = 0; i < run->plane_size; i += BLOCK)
            keep_highest(run->planes + i, run->planes + worker * run->plane_size + i);
    for (uint32_t y = 0; y < target->height / run->fineness; y++)
        for (uint32_t x = 0; x < target->width / run->fineness; x++)
            show_mark(run, x, y, scene, canvas);
}

static bool play(ChaosRun *run, const Scene *scene, Canvas *canvas, Job *job)
{
    const Ifs *ifs = run->ifs;
    AttractorPieces *pieces = &run->pieces;
    const Affine to_dots = ifs_affine_to_dots(&scene->transform);
    if (!scene->transform.is_deep)
        ARRAY_PUSH(*pieces, (AttractorPiece){to_dots, 1, -1});
    for (size_t i = 0; scene->transform.is_deep && i < ifs->descent.view.parts.count; i++) {
        ARRAY_PUSH(*pieces, (AttractorPiece){.weight = 1, .is_deep = true});
        ifs_deep_affine(ifs, ifs->descent.view.parts.items[i], &ARRAY_LAST(*pieces).to_dots);
    }
    const Box all = affine_box(to_dots, ifs->box);
    const Box view = canvas->whole;
    const bool zoomed = ifs->bounded && !scene->marks_step &&
                        (all.right - all.left > NEAR_ZOOM * (view.right - view.left) ||
                         all.top - all.bottom > NEAR_ZOOM * (view.top - view.bottom));
    if (!zoomed && !scene->transform.is_deep)
        return play_whole(run, job);
    return find_pieces(ifs, view, pieces, job) &&
           parallel_run(
               &(Parallel){"playing the chaos game", pieces->count, run->workers, play_piece, run},
               job);
}

bool ifs_draw_chaos(Ifs *ifs, const Scene *scene, Canvas *canvas, Job *job)
{
    uint64_t points = scene->step ? (uint64_t)mpz_get_d(scene->step)
                                  : ifs_points(ifs->figure.spec, scene->generation);
    if (scene->earlier.share > 0 && !ifs->figure.spec->given[SETTING_POINTS])
        points = (uint64_t)round(pow(10, scene->generation - scene->earlier.share));
    points = scene->draft ? MIN(points, DRAFT_POINTS) : points;
    if (!job_afford(job, (double)points * (double)(ifs->count + 12) / 32, "playing so many points"))
        return false;
    if (scene->transform.is_deep && !ifs_descend(ifs, scene, ifs->box, canvas, job))
        return false;
    ChaosRun *run = mem_alloc(1, sizeof *run);
    *run = (ChaosRun){ifs, .play = game_choose_play(), .grain = round(MAX(canvas->line_width, 1)),
                      .points = points};
    /* A picture that is too large for the finer cells goes without tone. */
    if (canvas_area(canvas) * FINENESS * FINENESS <= limits()->memory / 4)
        canvas_count_ink(canvas);
    run->fineness = canvas->densities && run->grain == 1 ? FINENESS : 1;
    run->target.width = run->fineness * (uint32_t)ceil(canvas->width / run->grain);
    run->target.height = run->fineness * (uint32_t)ceil(canvas->height / run->grain);
    run->plane_size = ((size_t)run->target.width * run->target.height / BLOCK + 2) * BLOCK;
    run->workers = parallel_workers(
        MIN(MIN(points / POINTS_PER_THREAD, BATCHES), limits()->memory / 4 / run->plane_size));
    run->planes = mem_alloc_dense(run->workers, run->plane_size);
    /* With calloc, a page that is read and then written would stop every thread. */
    memset(run->planes, 0, run->workers * run->plane_size);
    game_start(&run->game, ifs);
    const bool ok = points == 0 || play(run, scene, canvas, job);
    show_marks(run, scene, canvas);
    free(run->pieces.items);
    free(run->planes);
    free(run);
    return ok;
}
