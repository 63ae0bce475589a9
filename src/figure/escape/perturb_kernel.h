/* The inner loops of perturb.c, which builds them for each width; see figure/each_width.h. */

/* They may stand anywhere in an array of doubles. */
typedef double KERNEL(Reals) __attribute__((vector_size(VECTOR_BYTES), aligned(8), may_alias));
typedef int64_t KERNEL(Mask) __attribute__((vector_size(VECTOR_BYTES), aligned(8), may_alias));

#define Reals KERNEL(Reals)
#define Mask KERNEL(Mask)
#define WIDTH (VECTOR_BYTES / sizeof(double))
#define INLINE static inline __attribute__((always_inline)) KERNEL_TARGET
#define PICK(taken, value, old) ((Reals)(((taken) & (Mask)(value)) | (~(taken) & (Mask)(old))))
#define LANES(Type, field) (*(Type *)&lanes->field[i])

INLINE void KERNEL(find_range)(Lanes *lanes)
{
    Reals most = {0};
    Reals least = most + INFINITY;
    for (size_t i = 0; i < BATCH_SIZE; i += WIDTH) {
        const Reals size = LANES(Reals, x) * LANES(Reals, x) + LANES(Reals, y) * LANES(Reals, y);
        most = PICK(LANES(Mask, going) & (size > most), size, most);
        least = PICK(LANES(Mask, going) & (size < least), size, least);
    }
    lanes->most = most[0];
    lanes->least = least[0];
    for (size_t i = 1; i < WIDTH; i++) {
        lanes->most = MAX(lanes->most, most[i]);
        lanes->least = MIN(lanes->least, least[i]);
    }
}

static KERNEL_TARGET void KERNEL(apply)(Lanes *lanes, const Quadratic *map)
{
    const Point b = map->b;
    for (size_t i = 0; i < BATCH_SIZE; i += WIDTH) {
        const Reals x = LANES(Reals, x);
        const Reals y = LANES(Reals, y);
        const Reals dx = LANES(Reals, dx);
        const Reals dy = LANES(Reals, dy);
        const Reals ax = map->a.x + map->q * x;
        const Reals ay = map->a.y + map->q * y;
        const Reals slope_x = ax + map->q * x;
        const Reals slope_y = ay + map->q * y;
        LANES(Reals, x) = ax * x - ay * y + (b.x * LANES(Reals, cx) - b.y * LANES(Reals, cy));
        LANES(Reals, y) = ax * y + ay * x + (b.x * LANES(Reals, cy) + b.y * LANES(Reals, cx));
        LANES(Reals, dx) = slope_x * dx - slope_y * dy + b.x;
        LANES(Reals, dy) = slope_x * dy + slope_y * dx + b.y;
    }
    KERNEL(find_range)(lanes);
}

/* Step number `taken` of some lanes. One that has escaped or dipped stays as it is from then on. */
INLINE void KERNEL(step)(Lanes *restrict lanes, size_t i, Point point, int taken, Stride stride)
{
    const Reals x = LANES(Reals, x);
    const Reals y = LANES(Reals, y);
    const Reals sum_x = point.x + x;
    const Reals sum_y = point.y + y;
    const Reals size = sum_x * sum_x + sum_y * sum_y;
    const Mask goes = (LANES(Mask, taken) == taken) & (size <= stride.bound) &
                      (size >= DIP * point_dot(point, point));
    const Reals ax = point.x + sum_x;
    const Reals ay = point.y + sum_y;
    LANES(Reals, x) = PICK(goes, ax * x - ay * y + stride.unit * LANES(Reals, cx), x);
    LANES(Reals, y) = PICK(goes, ax * y + ay * x + stride.unit * LANES(Reals, cy), y);
    LANES(Mask, taken) -= goes;
    if (stride.derives) {
        const Reals dx = LANES(Reals, dx);
        const Reals dy = LANES(Reals, dy);
        LANES(Reals, dx) = PICK(goes, 2 * (sum_x * dx - sum_y * dy) + stride.unit, dx);
        LANES(Reals, dy) = PICK(goes, 2 * (sum_x * dy + sum_y * dx), dy);
    }
}

static KERNEL_TARGET void KERNEL(stride)(Lanes *lanes, const Stride *stride)
{
    const Stride own = *stride;
    Mask stopped = {0};
    memset(lanes->taken, 0, sizeof lanes->taken);
    for (int taken = 0; taken < own.steps; taken++) {
        const Point point = scaled_in(own.orbit[taken], 0);
        for (size_t i = 0; i < BATCH_SIZE; i += WIDTH)
            KERNEL(step)(lanes, i, point, taken, own);
    }
    for (size_t i = 0; i < BATCH_SIZE; i += WIDTH)
        stopped |= LANES(Mask, going) & (LANES(Mask, taken) < own.steps);
    lanes->has_stopped = false;
    for (size_t i = 0; i < WIDTH; i++)
        lanes->has_stopped |= stopped[i] != 0;
    KERNEL(find_range)(lanes);
}

#undef Reals
#undef Mask
#undef WIDTH
#undef INLINE
#undef PICK
#undef LANES
