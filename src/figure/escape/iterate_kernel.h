/* The escape-time inner loop. iterate.c builds it for each width; see figure/each_width.h. */

typedef double KERNEL(Reals) __attribute__((vector_size(VECTOR_BYTES)));
typedef int64_t KERNEL(Mask) __attribute__((vector_size(VECTOR_BYTES)));

#define Reals KERNEL(Reals)
#define Mask KERNEL(Mask)
#define Orbits KERNEL(Orbits)
#define WIDTH (VECTOR_BYTES / sizeof(double))
#define INLINE static inline __attribute__((always_inline)) KERNEL_TARGET
#define PICK(taken, value, old) ((Reals)(((taken) & (Mask)(value)) | (~(taken) & (Mask)(old))))
#define EACH_VECTOR _Pragma("GCC unroll 4") for (size_t v = 0; v < ABREAST; v++)

typedef struct {
    Reals x, y, dx, dy;
} Orbits;

INLINE Orbits KERNEL(step)(Orbits z, const Orbits *c, bool derives)
{
    const Reals product = z.x * z.y;
    Orbits next = {z.x * z.x - z.y * z.y + c->x, product + product + c->y, z.dx, z.dy};
    if (derives) {
        next.dx = 2 * (z.x * z.dx - z.y * z.dy) + c->dx;
        next.dy = 2 * (z.x * z.dy + z.y * z.dx);
    }
    return next;
}

INLINE Orbits KERNEL(pick)(Mask taken, Orbits value, Orbits old, bool derives)
{
    return (Orbits){PICK(taken, value.x, old.x), PICK(taken, value.y, old.y),
                    derives ? PICK(taken, value.dx, old.dx) : old.dx,
                    derives ? PICK(taken, value.dy, old.dy) : old.dy};
}

INLINE Mask KERNEL(is_inside)(Orbits z, double bound)
{
    return z.x * z.x + z.y * z.y <= bound;
}

INLINE bool KERNEL(any)(Mask mask)
{
    int64_t all = 0;
    for (size_t i = 0; i < WIDTH; i++)
        all |= mask[i];
    return all != 0;
}

/*
 * Goes on in strides with no test inside, and keeps each point as it was before the stride in
 * which it escaped. An escaped z never comes back, so nothing is missed.
 */
INLINE void KERNEL(stride)(const Iteration *iteration, Orbits *kept, const Orbits *c, Mask *steps,
                           bool derives)
{
    const double bound = iteration->radius * iteration->radius;
    Orbits z[ABREAST];
    Mask inside[ABREAST];
    EACH_VECTOR
    {
        z[v] = kept[v];
        inside[v] = KERNEL(is_inside)(z[v], bound);
    }
    for (int left = iteration->limit; left >= STRIDE; left -= STRIDE) {
        Mask any = {0};
#pragma GCC unroll 2
        for (int i = 0; i < STRIDE; i++)
            EACH_VECTOR z[v] = KERNEL(step)(z[v], &c[v], derives);
        EACH_VECTOR
        {
            inside[v] &= KERNEL(is_inside)(z[v], bound);
            kept[v] = KERNEL(pick)(inside[v], z[v], kept[v], derives);
            steps[v] += inside[v] & STRIDE;
            any |= inside[v];
        }
        if (!KERNEL(any)(any))
            break;
    }
}

/* The rest of the way, one tested step at a time. */
INLINE void KERNEL(creep)(const Iteration *iteration, Orbits *kept, const Orbits *c, Mask *steps,
                          bool derives)
{
    const double bound = iteration->radius * iteration->radius;
    const Reals limit = (Reals){0} + iteration->limit;
    Reals counts[ABREAST];
    EACH_VECTOR counts[v] = __builtin_convertvector(steps[v], Reals);
    for (Mask any = ~(Mask){0}; KERNEL(any)(any);) {
        any = (Mask){0};
        EACH_VECTOR
        {
            const Mask going = KERNEL(is_inside)(kept[v], bound) & (counts[v] <= limit);
            kept[v] = KERNEL(pick)(going, KERNEL(step)(kept[v], &c[v], derives), kept[v], derives);
            counts[v] += (Reals)(going & (Mask)((Reals){0} + 1));
            any |= going;
        }
    }
    EACH_VECTOR steps[v] = (Mask)counts[v];
}

/* The main cardioid and the disc beside it have formulas, and hold most of the Mandelbrot set. */
INLINE Mask KERNEL(is_in_body)(Orbits c)
{
    const Reals x = c.x - 0.25;
    const Reals square = x * x + c.y * c.y;
    return (4 * square * (square + x) < c.y * c.y) | ((c.x + 1) * (c.x + 1) + c.y * c.y < 0.0625);
}

INLINE void KERNEL(iterate_from)(const Iteration *iteration, Batch *batch, size_t first,
                                 bool derives)
{
    const Reals zero = {0};
    const bool has_body = !iteration->is_julia && iteration->radius >= 2;
    Orbits z[ABREAST];
    Orbits c[ABREAST];
    Mask steps[ABREAST];
    EACH_VECTOR
    {
        Orbits point = {.dx = zero + 1};
        memcpy(&point.x, batch->x + first + v * WIDTH, sizeof zero);
        memcpy(&point.y, batch->y + first + v * WIDTH, sizeof zero);
        z[v] = iteration->is_julia ? point : (Orbits){zero};
        c[v] = iteration->is_julia ? (Orbits){zero + iteration->c.x, zero + iteration->c.y} : point;
        /* Such a point is set aside as if it had escaped, one step past the limit. */
        const Mask is_known = KERNEL(is_in_body)(point) & -(int64_t)has_body;
        z[v].x = PICK(is_known, zero + 2 * iteration->radius, z[v].x);
        steps[v] = is_known & (iteration->limit + 1);
    }
    /* A Julia set's z can come back from past the radius, if c is larger still. */
    if (!iteration->is_julia || point_length(iteration->c) <= iteration->radius)
        KERNEL(stride)(iteration, z, c, steps, derives);
    KERNEL(creep)(iteration, z, c, steps, derives);
    EACH_VECTOR
    {
        const Reals size = z[v].x * z[v].x + z[v].y * z[v].y;
        const Reals slope = z[v].dx * z[v].dx + z[v].dy * z[v].dy;
        memcpy(batch->steps + first + v * WIDTH, &steps[v], sizeof zero);
        memcpy(batch->size + first + v * WIDTH, &size, sizeof zero);
        memcpy(batch->slope + first + v * WIDTH, &slope, sizeof zero);
    }
}

static KERNEL_TARGET void KERNEL(iterate)(const Iteration *iteration, Batch *batch)
{
    for (size_t first = 0; first < BATCH_SIZE; first += ABREAST * WIDTH) {
        if (iteration->derives)
            KERNEL(iterate_from)(iteration, batch, first, true);
        else
            KERNEL(iterate_from)(iteration, batch, first, false);
    }
}

#undef Reals
#undef Mask
#undef Orbits
#undef WIDTH
#undef INLINE
#undef PICK
#undef EACH_VECTOR
