#include "figure/deep/descent.h"

#include <stdlib.h>
#include <string.h>

#include "base/map.h"

#define WIDER 0x1p16 /* than the view: the vicinity that is kept for later views */
#define SLACK 1e-6   /* of a part's size, for the rounding of its disc */

#define LARGEST_KEPT 64 /* part, in radii of that vicinity */
#define MARGIN 16       /* dots around the view, for the width of lines */

enum { MOST_PARTS = 20000, MOST_THINNED = 128, MOST_OWN_SHAPES = 48 };

/* The precision that is enough for lengths within a part. */
static mp_bitcnt_t bits_within(const DeepDescent *descent, const DeepPart *part)
{
    const double lost = wide_log2(wide_div(descent->whole, part->size));
    return descent->bits - (mp_bitcnt_t)CLAMP(lost, 0, (double)descent->bits - SPARE_BITS);
}

static DeepPart *copy_part(const DeepDescent *descent, const DeepPart *part)
{
    const mp_bitcnt_t bits = bits_within(descent, part);
    DeepPart *copy = memcpy(mem_alloc(1, descent->kind->size), part, descent->kind->size);
    copy->at = long_copy(&part->at, descent->bits);
    copy->factor = long_copy(&part->factor, bits);
    copy->skew = long_copy(&part->skew, bits);
    mpz_init_set(copy->number, part->number);
    return copy;
}

static void free_part(DeepPart *part)
{
    long_free(&part->at);
    long_free(&part->factor);
    long_free(&part->skew);
    mpz_clear(part->number);
    free(part);
}

static void free_parts(DeepParts *parts)
{
    for (size_t i = 0; i < parts->count; i++)
        free_part(parts->items[i]);
    free(parts->items);
    *parts = (DeepParts){0};
}

void descent_forget(DeepDescent *descent)
{
    free_parts(&descent->wide.parts);
    free_parts(&descent->view.parts);
    for (size_t i = 0; i < descent->maps.count; i++) {
        long_free(&descent->maps.items[i].at);
        long_free(&descent->maps.items[i].factor);
        long_free(&descent->maps.items[i].skew);
    }
    free(descent->maps.items);
    free(descent->made.items);
    *descent = (DeepDescent){descent->kind, descent->last, descent->bits};
}

void *descent_add(DeepDescent *descent, const DeepPart *parent)
{
    DeepPart *part = parent ? copy_part(descent, parent) : mem_alloc(1, descent->kind->size);
    if (!parent) {
        part->at = long_new(descent->bits);
        part->factor = long_meant(1, 0, descent->bits);
        part->skew = long_new(descent->bits);
        mpz_init(part->number);
    }
    part->depth += parent != NULL;
    ARRAY_PUSH(descent->made, part);
    return part;
}

/* factor × a + skew × conj(b) */
static void combine(LongPoint *sum, const DeepPart *part, const LongPoint *a, const LongPoint *b)
{
    LongPoint term = long_new(mpf_get_prec(sum->x));
    long_mul_conjugate(&term, &part->skew, b);
    long_mul(sum, &part->factor, a);
    long_add(sum, sum, &term);
    long_free(&term);
}

void *descent_add_image(DeepDescent *descent, const DeepPart *parent, size_t map)
{
    const DeepMap *own = &descent->maps.items[map];
    DeepPart *part = descent_add(descent, parent);
    combine(&part->factor, parent, &own->at, &own->at);
    long_add(&part->at, &part->at, &part->factor);
    combine(&part->factor, parent, &own->factor, &own->skew);
    combine(&part->skew, parent, &own->skew, &own->factor);
    part->key = (uint64_t)part->depth;
    return part;
}

/* One pass over a vicinity's parts. */
typedef struct {
    DeepDescent *descent;
    LongPoint center;
    Wide radius;
    DeepParts kept;
    Map poses;
    uint64_t work;
} Narrowing;

/* A skewed part may be a sliver, which its disc says little about. This measures across it. */
static bool misses_across(const Narrowing *narrowing, const DeepPart *part, const LongPoint *away)
{
    LongPoint across = long_new(mpf_get_prec(part->factor.x));
    LongPoint area = long_copy(&across, mpf_get_prec(across.x));
    LongPoint term = long_copy(&across, mpf_get_prec(across.x));
    long_mul_conjugate(&across, away, &part->factor);
    long_mul_conjugate(&term, &part->skew, away);
    long_sub(&across, &across, &term);
    long_mul_conjugate(&area, &part->factor, &part->factor);
    long_mul_conjugate(&term, &part->skew, &part->skew);
    long_sub(&area, &area, &term);
    const double reach = point_length(part->center) + part->radius + SLACK;
    const Wide limit = wide_add(wide_mul(long_length(&area), wide_scale(part->unit, reach)),
                                wide_mul(wide_div(part->size, part->unit), narrowing->radius));
    const bool misses = wide_less(limit, long_length(&across));
    long_free(&across);
    long_free(&area);
    long_free(&term);
    return misses;
}

static bool is_within(const LongPoint *a, const LongPoint *b, Wide distance)
{
    LongPoint apart = long_new(mpf_get_prec(a->x));
    long_sub(&apart, a, b);
    const bool near = !wide_less(distance, long_length(&apart));
    long_free(&apart);
    return near;
}

/* A figure that retraces itself would have ever more parts in one place. */
static bool is_repeat(Narrowing *narrowing, const DeepPart *part, DeepPose pose)
{
    const double values[] = {pose.at.x, pose.at.y, pose.factor.x, pose.factor.y, pose.skew.x};
    uint64_t hash = part->key;
    for (size_t i = 0; i < COUNT_OF(values); i++)
        hash = hash_double(hash, floor(values[i] * 1e6 + 0.37));
    const size_t first = map_intern(&narrowing->poses, hash, (uint32_t)narrowing->kept.count);
    if (first == narrowing->kept.count)
        return false;
    const DeepPart *twin = narrowing->kept.items[first];
    const DeepDescent *descent = narrowing->descent;
    const Wide noise = wide_mul(descent->whole, wide_normalize(1, 64 - (int64_t)descent->bits));
    return is_within(&part->at, &twin->at, noise) &&
           is_within(&part->factor, &twin->factor, wide_div(noise, part->unit)) &&
           is_within(&part->skew, &twin->skew, wide_div(noise, part->unit));
}

static DeepPose pose_in(const DeepPart *part, const LongPoint *away, Wide unit)
{
    const Wide own = wide_div(unit, part->unit);
    return (DeepPose){point_in(long_wide(away), unit), point_in(long_wide(&part->factor), own),
                      point_in(long_wide(&part->skew), own)};
}

/* Keeps the part if it may have ink in the vicinity, and frees it if not. */
static void sift(Narrowing *narrowing, DeepPart *part)
{
    const Wide skew = long_length(&part->skew);
    part->size = wide_mul(wide_add(long_length(&part->factor), skew), part->unit);
    LongPoint away = long_new(narrowing->descent->bits);
    long_sub(&away, &part->at, &narrowing->center);
    const Wide reach = wide_add(wide_scale(part->size, part->radius + SLACK), narrowing->radius);
    const DeepPose pose = pose_in(part, &away, reach);
    part->offset =
        point_length(point_add(point_add(pose.at, point_mul(pose.factor, part->center)),
                               point_mul(pose.skew, (Point){part->center.x, -part->center.y})));
    if (part->offset <= 1 && (wide_is_zero(skew) || !misses_across(narrowing, part, &away)) &&
        !is_repeat(narrowing, part, pose))
        ARRAY_PUSH(narrowing->kept, part);
    else
        free_part(part);
    long_free(&away);
}

static int compare_offsets(const void *first, const void *second)
{
    const double a = (*(const DeepPart *const *)first)->offset;
    const double b = (*(const DeepPart *const *)second)->offset;
    return (a > b) - (a < b);
}

static bool is_large(const DeepPart *part, Wide largest)
{
    return wide_less(largest, part->size);
}

/* Each level may leave a large shape around the view. The earliest go, as the others hide them. */
static void thin(const DeepKind *kind, DeepParts *parts, Wide largest)
{
    size_t shapes = 0;
    size_t count = 0;
    for (size_t i = 0; i < parts->count; i++)
        shapes += parts->items[i]->is_own_shape && is_large(parts->items[i], largest);
    for (size_t i = 0; i < parts->count; i++) {
        DeepPart *part = parts->items[i];
        if (part->is_own_shape && is_large(part, largest) && shapes-- > MOST_OWN_SHAPES)
            free_part(part);
        else
            parts->items[count++] = part;
    }
    parts->count = count;
    if (kind->may_thin && count > MOST_THINNED)
        qsort(parts->items, count, sizeof(DeepPart *), compare_offsets);
    while (kind->may_thin && parts->count > MOST_THINNED)
        free_part(parts->items[--parts->count]);
}

/* Replaces each large part by those of its own that are near. False if there was none. */
static bool split_large(Narrowing *narrowing, void *context, DeepParts *parts, Wide largest)
{
    DeepDescent *descent = narrowing->descent;
    bool has_split = false;
    for (size_t i = 0; i < parts->count; i++) {
        DeepPart *part = parts->items[i];
        if (part->is_own_shape || part->depth >= descent->last || !is_large(part, largest) ||
            narrowing->kept.count > MOST_PARTS || !descent->kind->split(context, descent, part)) {
            ARRAY_PUSH(narrowing->kept, part);
            continue;
        }
        for (size_t k = 0; k < descent->made.count; k++)
            sift(narrowing, descent->made.items[k]);
        narrowing->work += descent->made.count * (200 + descent->bits / 4);
        descent->made.count = 0;
        descent->deepest = MAX(descent->deepest, part->depth + 1);
        free_part(part);
        has_split = true;
    }
    return has_split;
}

static void take_kept(Narrowing *narrowing, DeepParts *parts)
{
    free(parts->items);
    *parts = narrowing->kept;
    narrowing->kept = (DeepParts){0};
    map_free(&narrowing->poses);
}

/* If the job stops it, the vicinity is still whole, so the next call goes on from there. */
static bool narrow(DeepDescent *descent, void *context, Vicinity *near, double size, Job *job)
{
    Narrowing narrowing = {descent, long_of_real(&near->center, descent->bits), near->radius};
    const Wide largest = wide_scale(near->radius, size);
    bool ok = true;
    for (size_t i = 0; i < near->parts.count; i++)
        sift(&narrowing, near->parts.items[i]);
    take_kept(&narrowing, &near->parts);
    for (bool goes_on = true; ok && goes_on; narrowing.work = 0) {
        goes_on = split_large(&narrowing, context, &near->parts, largest);
        take_kept(&narrowing, &near->parts);
        thin(descent->kind, &near->parts, largest);
        ok = job_spend(job, narrowing.work, "finding the part in view", 0);
        if (near->parts.count > MOST_PARTS) {
            error_at(&job->error, NOWHERE,
                     "this figure overlaps itself too much for so close a view");
            ok = error_hint(&job->error, "Zoom out, or lower the generation.");
        }
    }
    long_free(&narrowing.center);
    return ok;
}

static bool holds(const Vicinity *near, const RealPoint *center, Wide radius)
{
    const Wide apart = wide_length(real_point_sub(center, &near->center));
    return !wide_less(near->radius, wide_add(apart, radius));
}

static void start(DeepDescent *descent, void *context)
{
    descent_forget(descent);
    descent->kind->split(context, descent, NULL);
    descent->wide.parts = descent->made;
    descent->made = (DeepParts){0};
    const DeepPart *whole = descent->wide.parts.items[0];
    descent->whole = wide_mul(long_length(&whole->factor), whole->unit);
}

bool descent_find(DeepDescent *descent, void *context, const Transform *transform, Box view,
                  Job *job)
{
    Vicinity *around = &descent->wide;
    const RealPoint center = transform_place(transform, box_center(view));
    const double dots = hypot(view.right - view.left, view.top - view.bottom) / 2 + MARGIN;
    const Wide radius = wide_div(wide(dots), transform_step(transform));
    const mp_bitcnt_t bits = transform_bits(transform, descent->bits);
    const bool is_lost = bits != descent->bits || descent->deepest > descent->last ||
                         !holds(around, &center, radius);
    descent->bits = bits;
    if (is_lost)
        start(descent, context);
    if (is_lost || holds(around, &center, wide_scale(radius, WIDER))) {
        around->center = center;
        around->radius = wide_scale(radius, WIDER);
    }
    descent->middle = box_center(view);
    descent->turn = point_towards(transform->turn);
    descent->step = transform_step(transform);
    free_parts(&descent->view.parts);
    if (!narrow(descent, context, around, LARGEST_KEPT, job))
        return false;
    descent->view = (Vicinity){.center = center, .radius = radius};
    for (size_t i = 0; i < around->parts.count; i++)
        ARRAY_PUSH(descent->view.parts, copy_part(descent, around->parts.items[i]));
    return narrow(descent, context, &descent->view, descent->kind->largest, job);
}

/* A new point: where one of the part's own is, from the view's centre. */
static LongPoint from_view(const DeepDescent *descent, const DeepPart *part, Point point)
{
    LongPoint away = long_meant(point.x, point.y, descent->bits);
    LongPoint center = long_of_real(&descent->view.center, descent->bits);
    combine(&away, part, &away, &away);
    long_add(&away, &away, &part->at);
    long_sub(&away, &away, &center);
    long_free(&center);
    return away;
}

bool descent_pose(const DeepDescent *descent, const DeepPart *part, DeepPose *pose)
{
    LongPoint away = from_view(descent, part, (Point){0, 0});
    const DeepPose own = pose_in(part, &away, wide_div(wide(1), descent->step));
    long_free(&away);
    *pose = (DeepPose){point_add(descent->middle, point_mul(own.at, descent->turn)),
                       point_mul(own.factor, descent->turn), point_mul(own.skew, descent->turn)};
    return !is_large(part, wide_scale(descent->view.radius, descent->kind->largest));
}

void descent_line(const DeepDescent *descent, const DeepPart *part, Segment line, Point dots[4])
{
    LongPoint from = from_view(descent, part, line.from);
    LongPoint to = from_view(descent, part, line.to);
    LongPoint way = long_new(descent->bits);
    long_sub(&way, &to, &from);
    if (wide_is_zero(long_length(&way)))
        mpf_set_ui(way.x, 1);
    long_mul_conjugate(&from, &from, &way);
    long_mul_conjugate(&to, &to, &way);
    /* Both ends are now measured along the line and across it, in units of 1 / length. */
    const Wide length = long_length(&way);
    const Wide near = wide_mul(wide_scale(descent->view.radius, 2), length);
    const WidePoint first = long_wide(&from);
    const Wide last = long_wide(&to).x;
    const Wide stops[] = {first.x, wide_scale(near, -1), near, last};
    const Point turn = point_mul(point_in(long_wide(&way), length), descent->turn);
    for (size_t i = 0; i < COUNT_OF(stops); i++) {
        const WidePoint at = {wide_min(wide_max(stops[i], first.x), last), first.y};
        const Wide farther = wide_max(wide_div(wide_length(at), wide_scale(near, 2)), wide(1));
        const Point dot = point_in(at, wide_mul(wide_div(length, descent->step), farther));
        dots[i] = point_add(descent->middle, point_mul(dot, turn));
    }
    long_free(&from);
    long_free(&to);
    long_free(&way);
}
