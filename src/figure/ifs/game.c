#include "figure/ifs/game.h"

enum {
    LOGGED_JUMPS = 4, /* that pass before the dots of one are marked */
    MEMORY = 4096,    /* jumps after which an orbit has forgotten where it was */
};

/* The points of so many jumps. */
typedef struct {
    _Alignas(64) int32_t dots[LOGGED_JUMPS * BATCH_ORBITS], marks[LOGGED_JUMPS * BATCH_ORBITS];
} Log;

/* Soon nearly every dot has its mark, so a batch's points are first checked with no branch. */
static inline __attribute__((always_inline)) bool has_news(const uint8_t *marks, const Log *log,
                                                           size_t first)
{
    int32_t behind = 0;
#pragma GCC unroll 32
    for (size_t i = 0; i < BATCH_ORBITS; i++)
        behind |= marks[(uint32_t)log->dots[first + i]] - log->marks[first + i];
    return behind < 0;
}

static void mark_dots(uint8_t *marks, const Log *log, size_t first)
{
    for (size_t i = first; i < first + BATCH_ORBITS; i++)
        marks[log->dots[i]] = (uint8_t)MAX(marks[log->dots[i]], log->marks[i]);
}

#define KERNEL_FILE "figure/ifs/game_kernel.h"
#include "figure/each_width.h"

Play game_choose_play(void)
{
    return KERNEL_FOR(play);
}

static Affine to_game(const Game *game)
{
    const Affine out = game->to_figure;
    return (Affine){1 / out.a, 0, 0, 1 / out.d, -out.e / out.a, -out.f / out.d};
}

void game_start(Game *game, const Ifs *ifs)
{
    const double size = box_size(ifs->box) > 0 ? box_size(ifs->box) : 1;
    const Point middle = box_center(ifs->box);
    double below = 0;
    game->count = ifs->count;
    game->to_figure = (Affine){size, 0, 0, size, middle.x, middle.y};
    for (size_t i = 0; i < ifs->count; i++) {
        const Affine m = affine_after(to_game(game), affine_after(ifs->maps[i], game->to_figure));
        const double terms[] = {m.a, m.b, m.c, m.d, m.e, m.f};
        for (size_t k = 0; k < COUNT_OF(terms); k++)
            game->terms[i][k] = (float)CLAMP(terms[k], -1e30, 1e30);
        game->thresholds[i] = (int32_t)MIN(ldexp(below, 31), INT32_MAX);
        below += ifs->shares[i];
    }
}

void game_start_batch(OrbitBatch *batch, const Ifs *ifs, const Game *game, uint64_t stream,
                      size_t number, uint64_t points)
{
    const Point start = affine_point(to_game(game), ifs->start);
    const uint64_t round = (uint64_t)ORBITS * TURN;
    batch->done = 0;
    for (size_t i = 0; i < BATCH_ORBITS; i++) {
        const uint64_t orbit = number * BATCH_ORBITS + i;
        const uint64_t bits = hash_with(random_stream(ifs->figure.spec->seed, stream).state, orbit);
        const uint64_t left = points % round;
        batch->x[i] = (float)CLAMP(start.x, -1e30, 1e30);
        batch->y[i] = (float)CLAMP(start.y, -1e30, 1e30);
        batch->offset[i] = (uint32_t)bits;
        batch->mask[i] = (uint32_t)(bits >> 32);
        batch->quota[i] =
            (uint32_t)(points / round * TURN + MIN(left - MIN(left, orbit * TURN), TURN));
    }
}

/* The plain form of what the kernel does. */
Jump ifs_find_jump(const Ifs *ifs, uint64_t number)
{
    Game game = {0};
    OrbitBatch batch;
    Jump jump = {.orbit = number / TURN % ORBITS};
    const size_t lane = jump.orbit % BATCH_ORBITS;
    const uint32_t last = (uint32_t)(number / ((uint64_t)ORBITS * TURN) * TURN + number % TURN);
    game_start(&game, ifs);
    game_start_batch(&batch, ifs, &game, 0, jump.orbit / BATCH_ORBITS, 0);
    float x = batch.x[lane];
    float y = batch.y[lane];
    for (uint32_t done = last - MIN(last, MEMORY); done <= last; done++) {
        uint32_t roll = batch.offset[lane] + done;
        HASH_ROLL(roll, batch.mask[lane]);
        jump.map = 0;
        while (jump.map + 1 < game.count && (int32_t)roll >= game.thresholds[jump.map + 1])
            jump.map++;
        const float *terms = game.terms[jump.map];
        const float next_x = terms[0] * x + terms[1] * y + terms[4];
        jump.from = affine_point(game.to_figure, (Point){x, y});
        y = terms[2] * x + terms[3] * y + terms[5];
        x = next_x;
    }
    jump.to = affine_point(game.to_figure, (Point){x, y});
    return jump;
}
