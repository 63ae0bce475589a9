/* The chaos game's inner loop. game.c builds it for each width; see figure/each_width.h. */

typedef float KERNEL(Floats) __attribute__((vector_size(VECTOR_BYTES), aligned(4), may_alias));
typedef int32_t KERNEL(Ints) __attribute__((vector_size(VECTOR_BYTES), aligned(4), may_alias));
typedef uint32_t KERNEL(Bits) __attribute__((vector_size(VECTOR_BYTES), aligned(4), may_alias));

#define Floats KERNEL(Floats)
#define Ints KERNEL(Ints)
#define Bits KERNEL(Bits)
#define WIDTH (VECTOR_BYTES / sizeof(float))
#define PICK(taken, value, old) (((taken) & (Ints)((value) - (Floats){0})) | (~(taken) & (old)))

/* Notes points in the log, from `at` on. One that misses has no mark. */
static inline KERNEL_TARGET void KERNEL(land)(const MarkPlane *target, Floats x, Floats y,
                                              Ints mark, Log *log, size_t at)
{
    const float *to = target->terms;
    const Floats across = to[0] * x + to[1] * y + to[4];
    const Floats up = to[2] * x + to[3] * y + to[5];
    /* Read as unsigned, a negative float is larger than any positive one, and so is a NaN. */
    const Ints lands = ((Bits)across < (Bits)((float)target->width - (Floats){0})) &
                       ((Bits)up < (Bits)((float)target->height - (Floats){0}));
    *(Ints *)&log->dots[at] =
        __builtin_convertvector((Floats)(lands & (Ints)up), Ints) * (int32_t)target->width +
        __builtin_convertvector((Floats)(lands & (Ints)across), Ints);
    *(Ints *)&log->marks[at] =
        lands & (target->mark < 0 ? mark : (Ints)((mark != 0) & target->mark));
}

/* One jump for one vector of orbits. Returns their marks. */
static inline KERNEL_TARGET Ints KERNEL(jump)(const Game *game, OrbitBatch *batch, size_t first)
{
    const Floats x = *(Floats *)&batch->x[first];
    const Floats y = *(Floats *)&batch->y[first];
    const Bits mask = *(Bits *)&batch->mask[first];
    const Bits quota = *(Bits *)&batch->quota[first];
    Bits roll = *(Bits *)&batch->offset[first] + batch->done;
    HASH_ROLL(roll, mask);

    Ints terms[6];
    Ints mark = (Ints){0} + 255;
#pragma GCC unroll 6
    for (int k = 0; k < 6; k++)
        terms[k] = (Ints)(game->terms[0][k] - (Floats){0});
    for (size_t map = 1; map < game->count; map++) {
        const Ints taken = (Ints)roll >= game->thresholds[map];
        mark += taken;
#pragma GCC unroll 6
        for (int k = 0; k < 6; k++)
            terms[k] = PICK(taken, game->terms[map][k], terms[k]);
    }
    *(Floats *)&batch->x[first] = (Floats)terms[0] * x + (Floats)terms[1] * y + (Floats)terms[4];
    *(Floats *)&batch->y[first] = (Floats)terms[2] * x + (Floats)terms[3] * y + (Floats)terms[5];
    return (mark - (mark == 0)) & ((Ints)quota > (int32_t)batch->done);
}

/* The dots of an earlier jump are marked beside each, as that takes other parts of the processor.
 */
static KERNEL_TARGET void KERNEL(play)(const Game *game, OrbitBatch *restrict batch, uint32_t jumps,
                                       const MarkPlane *target)
{
    const MarkPlane own = *target;
    Log log = {{0}};
    for (; jumps > 0; jumps--, batch->done++) {
        const size_t at = (size_t)(jumps % LOGGED_JUMPS) * BATCH_ORBITS;
        if (has_news(own.marks, &log, at))
            mark_dots(own.marks, &log, at);
        for (size_t first = 0; first < BATCH_ORBITS; first += WIDTH) {
            const Ints mark = KERNEL(jump)(game, batch, first);
            KERNEL(land)
            (&own, *(Floats *)&batch->x[first], *(Floats *)&batch->y[first], mark, &log,
             at + first);
        }
    }
    for (size_t at = 0; at < COUNT_OF(log.dots); at += BATCH_ORBITS)
        mark_dots(own.marks, &log, at);
}

#undef Floats
#undef Ints
#undef Bits
#undef WIDTH
#undef PICK
