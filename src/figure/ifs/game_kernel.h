/* The chaos game's inner loop. game.c builds it for each width; see figure/each_width.h. */

typedef float KERNEL(Floats) __attribute__((vector_size(VECTOR_BYTES)));
typedef int32_t KERNEL(Ints) __attribute__((vector_size(VECTOR_BYTES)));
typedef uint32_t KERNEL(Bits) __attribute__((vector_size(VECTOR_BYTES)));

#define Floats KERNEL(Floats)
#define Ints KERNEL(Ints)
#define Bits KERNEL(Bits)
#define WIDTH (VECTOR_BYTES / sizeof(float))
#define PICK(taken, value, old) (((taken) & (Ints)((Floats){0} + (value))) | (~(taken) & (old)))

/* One jump for one vector of orbits. It notes the dot that each lands on, and its mark. */
static inline KERNEL_TARGET void KERNEL(jump)(const Game *game, Team *team, size_t first, const Target *target,
                                              int32_t *dots, int32_t *marks)
{
    Floats x;
    Floats y;
    Bits lot;
    Bits mask;
    Bits quota;
    memcpy(&x, team->x + first, sizeof x);
    memcpy(&y, team->y + first, sizeof y);
    memcpy(&lot, team->offset + first, sizeof lot);
    memcpy(&mask, team->mask + first, sizeof mask);
    memcpy(&quota, team->quota + first, sizeof quota);
    lot += team->done;
    DRAW_LOT(lot, mask);

    Ints terms[6];
    Ints mark = (Ints){0} + 255;
#pragma GCC unroll 6
    for (int k = 0; k < 6; k++)
        terms[k] = (Ints)((Floats){0} + game->terms[0][k]);
    for (size_t map = 1; map < game->count; map++) {
        const Ints taken = (Ints)lot >= game->bars[map];
        mark += taken;
#pragma GCC unroll 6
        for (int k = 0; k < 6; k++)
            terms[k] = PICK(taken, game->terms[map][k], terms[k]);
    }
    const Floats next_x = (Floats)terms[0] * x + (Floats)terms[1] * y + (Floats)terms[4];
    const Floats next_y = (Floats)terms[2] * x + (Floats)terms[3] * y + (Floats)terms[5];
    memcpy(team->x + first, &next_x, sizeof x);
    memcpy(team->y + first, &next_y, sizeof y);

    const float *to = target->terms;
    const Floats across = to[0] * next_x + to[1] * next_y + to[4];
    const Floats up = to[2] * next_x + to[3] * next_y + to[5];
    const Ints lands = (across >= 0) & (across < (float)target->width) & (up >= 0) &
                       (up < (float)target->height) & ((Ints)quota > (int32_t)team->done);
    const Ints dot = __builtin_convertvector((Floats)(lands & (Ints)up), Ints) * (int32_t)target->width +
                     __builtin_convertvector((Floats)(lands & (Ints)across), Ints) +
                     (~lands & (int32_t)(target->width * target->height));
    mark = target->mark < 0 ? mark - (mark == 0) : (Ints){0} + target->mark;
    memcpy(dots, &dot, sizeof dot);
    memcpy(marks, &mark, sizeof mark);
}

static KERNEL_TARGET void KERNEL(play)(const Game *game, Team *restrict team, uint32_t jumps, const Target *target)
{
    const Target own = *target;
    while (jumps > 0) {
        int32_t dots[BATCH * TEAM];
        int32_t marks[BATCH * TEAM];
        size_t count = 0;
        for (; jumps > 0 && count < COUNT_OF(dots); jumps--, team->done++)
            for (size_t first = 0; first < TEAM; first += WIDTH, count += WIDTH)
                KERNEL(jump)(game, team, first, &own, dots + count, marks + count);
        /* Soon nearly every dot has its mark, and then this only reads. */
        for (size_t i = 0; i < count; i++)
            if (__builtin_expect(own.marks[dots[i]] < marks[i], 0))
                own.marks[dots[i]] = (uint8_t)marks[i];
    }
}

#undef Floats
#undef Ints
#undef Bits
#undef WIDTH
#undef PICK
