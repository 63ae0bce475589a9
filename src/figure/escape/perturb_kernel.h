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
#define EACH_VECTOR                                                                                \
    _Pragma("GCC unroll 4") for (size_t v = 0, i = first; v < ABREAST; v++, i += WIDTH)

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

typedef struct {
    Reals x, y, dx, dy;
    Mask taken;
} KERNEL(Group);

/* Step number `taken`. With care, a lane that has escaped or dipped stays as it is from then on. */
INLINE void KERNEL(step)(KERNEL(Group) * z, Reals cx, Reals cy, Point point, Stride stride,
                         int taken, bool is_careful)
{
    const Reals x = z->x;
    const Reals dx = z->dx;
    const Reals sum_x = point.x + x;
    const Reals sum_y = point.y + z->y;
    const Reals size = sum_x * sum_x + sum_y * sum_y;
    const Mask is_fit = (size <= stride.bound) & (size >= DIP * point_dot(point, point));
    const Mask goes = (is_fit & (z->taken == taken)) | (is_careful ? 0 : -1);
    const Reals ax = point.x + sum_x;
    const Reals ay = point.y + sum_y;
    z->x = PICK(goes, ax * x - ay * z->y + cx, x);
    z->y = PICK(goes, ax * z->y + ay * x + cy, z->y);
    z->taken -= goes & is_fit;
    if (stride.derives) {
        z->dx = PICK(goes, 2 * (sum_x * dx - sum_y * z->dy) + stride.unit, dx);
        z->dy = PICK(goes, 2 * (sum_x * z->dy + sum_y * dx), z->dy);
    }
}

/* Of some vectors of lanes. Without care it changes nothing, and is false, if one had to stop. */
INLINE bool KERNEL(stride_from)(Lanes *lanes, size_t first, Stride stride, bool is_careful)
{
    KERNEL(Group) z[ABREAST];
    Mask stopped = {0};
    EACH_VECTOR z[v] =
        (KERNEL(Group)){LANES(Reals, x), LANES(Reals, y), LANES(Reals, dx), LANES(Reals, dy)};
    for (int taken = 0; taken < stride.steps; taken++) {
        const Point point = scaled_in(stride.orbit[taken], 0);
        EACH_VECTOR KERNEL(step)(&z[v], stride.unit * LANES(Reals, cx),
                                 stride.unit * LANES(Reals, cy), point, stride, taken, is_careful);
    }
    EACH_VECTOR stopped |= LANES(Mask, going) & (z[v].taken < stride.steps);
    int64_t any = 0;
    for (size_t i = 0; i < WIDTH; i++)
        any |= stopped[i];
    if (any && !is_careful)
        return false;
    EACH_VECTOR
    {
        LANES(Reals, x) = z[v].x;
        LANES(Reals, y) = z[v].y;
        LANES(Reals, dx) = z[v].dx;
        LANES(Reals, dy) = z[v].dy;
        LANES(Mask, taken) = z[v].taken;
    }
    return !any;
}

static KERNEL_TARGET void KERNEL(stride)(Lanes *lanes, const Stride *stride)
{
    const Stride plain = {stride->orbit, stride->steps, stride->unit, stride->bound, false};
    lanes->has_stopped = false;
    for (size_t first = 0; first < BATCH_SIZE; first += ABREAST * WIDTH) {
        if (!(stride->derives ? KERNEL(stride_from)(lanes, first, *stride, false)
                              : KERNEL(stride_from)(lanes, first, plain, false)))
            lanes->has_stopped |= !KERNEL(stride_from)(lanes, first, *stride, true);
    }
    KERNEL(find_range)(lanes);
}

#undef Reals
#undef Mask
#undef WIDTH
#undef INLINE
#undef PICK
#undef LANES
#undef EACH_VECTOR
