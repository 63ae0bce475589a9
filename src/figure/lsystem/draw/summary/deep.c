/* Deep views. Each summary's net motion is found in long floats, and places its parts exactly. */
#include <limits.h>
#include <stdlib.h>

#include "figure/deep/descent.h"
#include "figure/lsystem/draw/summary/summary.h"

enum { NOISE_BITS = 32 };

/* The turtle's place, and the step that it would take if it faced east. */
typedef struct LongPose {
    LongPoint at, step;
} LongPose;

typedef struct DeepSummaries {
    mp_bitcnt_t bits;
    ARRAY(Summary *) moved; /* those that have their motions, from the lowest */
    Map way_numbers;
    ARRAY(LongPoint) ways;
    DeepDescent descent;
    Summary *root; /* of that descent */
} DeepSummaries;

typedef struct {
    DeepPart part; /* its number is that of its first symbol */
    Instance instance;
    mpz_srcptr length; /* NULL for 1 */
} DeepInstance;

static const LongPoint *way_of(Summaries *summaries, Turn turn)
{
    DeepSummaries *deep = summaries->deep;
    const size_t number =
        map_intern(&deep->way_numbers, mix_bits((uint64_t)turn + 1), (uint32_t)deep->ways.count);
    if (number == deep->ways.count)
        ARRAY_PUSH(deep->ways, long_towards(grammar_degrees(summaries->grammar, turn), deep->bits));
    return &deep->ways.items[number];
}

static void free_pose(LongPose *pose)
{
    long_free(&pose->at);
    long_free(&pose->step);
}

/* A walk along the body of one summary. */
typedef struct {
    LongPose pose;
    StateChange change;
} LongWalk;

static LongWalk walk_from(const LongPoint *at, const LongPoint *step, StateChange change)
{
    return (LongWalk){{long_copy(at, mpf_get_prec(at->x)), long_copy(step, mpf_get_prec(step->x))},
                      change};
}

static void set_summary(DeepInstance *deep, Summary *summary)
{
    deep->instance.summary = summary;
    deep->part.key = (uintptr_t)summary;
    deep->part.unit = summary->unit;
    deep->part.center = summary->center;
    deep->part.radius = summary->radius;
}

/* Takes the turtle through a body. Unless `parent` is NULL, it adds the parts that draw. */
static void walk_body(Summaries *summaries, const Summary *summary, LongWalk *walk,
                      const DeepInstance *parent)
{
    const Grammar *grammar = summaries->grammar;
    ARRAY(LongWalk) stack = {0};
    LongPoint step = long_new(mpf_get_prec(walk->pose.step.x));
    mpz_t before;
    mpz_init(before);
    for (size_t i = 0; i < summary->token->count; i++) {
        const GrammarToken *token = body_token(grammar, summary->token, i);
        Summary *child = summary_of(summaries, token, summary->level - 1, walk->change.flipped);
        mpz_srcptr length =
            parent && summary->level > 0
                ? counted_token_length(summaries->strings, token, summary->level - 1)
                : NULL;
        if (child->moves || (parent && child->inked))
            long_mul(&step, &walk->pose.step, way_of(summaries, walk->change.turn));
        if (parent && child->inked) {
            DeepInstance *made = descent_add(&summaries->deep->descent, &parent->part);
            long_set(&made->part.at, &walk->pose.at);
            long_set(&made->part.factor, &step);
            mpz_add(made->part.number, made->part.number, before);
            set_summary(made, child);
            made->length = length;
            made->instance.depth += (int)stack.count;
            made->instance.style =
                style_change_then(grammar, parent->instance.style, walk->change.style);
        }
        if (length)
            mpz_add(before, before, length);
        if (child->moves) {
            long_mul(&step, &step, &child->motion->at);
            long_add(&walk->pose.at, &walk->pose.at, &step);
        }
        if (grammar->scales)
            long_mul(&walk->pose.step, &walk->pose.step, &child->motion->step);
        walk->change = change_then(grammar, walk->change, &child->change);
        if (child->token->action == ACTION_PUSH) {
            ARRAY_PUSH(stack, walk_from(&walk->pose.at, &walk->pose.step, walk->change));
        } else if (child->token->action == ACTION_POP && stack.count > 0) {
            free_pose(&walk->pose);
            *walk = stack.items[--stack.count];
        }
    }
    mpz_clear(before);
    long_free(&step);
    free(stack.items);
}

static StateChange no_change(const Summary *summary)
{
    return (StateChange){0, wide(1), summary->flipped, SAME_STYLE};
}

/* Is it one command for the turtle, and neither rewritten nor interpreted? */
static bool is_plain(const Summaries *summaries, const Summary *summary)
{
    const Grammar *grammar = summaries->grammar;
    return summary->level == 0 &&
           !grammar->tokens.items[(size_t)(summary - summaries->ground) / grammar->flip_states]
                .expansion;
}

static double plain_step(const Summary *summary)
{
    return summary->end.x * wide_double(summary->unit);
}

/* Some rules would magnify a rounding error faster than they grow. */
static void drop_noise(mpf_ptr value, Wide unit, mp_bitcnt_t bits)
{
    if (wide_log2(wide_div(wide_abs(float_wide(value)), unit)) < NOISE_BITS - (double)bits)
        mpf_set_ui(value, 0);
}

static void add_motion(Summaries *summaries, Summary *summary)
{
    const mp_bitcnt_t bits = summaries->deep->bits;
    const bool plain = is_plain(summaries, summary);
    LongWalk walk = {{long_meant(plain ? plain_step(summary) : 0, 0, bits),
                      long_meant(plain ? wide_double(summary->change.scale) : 1, 0, bits)},
                     no_change(summary)};
    if (!plain)
        walk_body(summaries, summary, &walk, NULL);
    if (summary->moves) {
        drop_noise(walk.pose.at.x, summary->unit, bits);
        drop_noise(walk.pose.at.y, summary->unit, bits);
    }
    if (!summaries->grammar->scales) { /* which saves half of the memory */
        mpf_set_prec(walk.pose.step.x, 1);
        mpf_set_prec(walk.pose.step.y, 1);
    }
    summary->motion = mem_alloc(1, sizeof walk.pose);
    *summary->motion = walk.pose;
    ARRAY_PUSH(summaries->deep->moved, summary);
}

void summaries_free_deep(Summaries *summaries)
{
    DeepSummaries *deep = summaries->deep;
    if (!deep)
        return;
    for (size_t i = 0; i < deep->moved.count; i++) {
        free_pose(deep->moved.items[i]->motion);
        free(deep->moved.items[i]->motion);
    }
    for (size_t i = 0; i < deep->ways.count; i++)
        long_free(&deep->ways.items[i]);
    descent_forget(&deep->descent);
    map_free(&deep->way_numbers);
    free(deep->moved.items);
    free(deep->ways.items);
    free(deep);
    summaries->deep = NULL;
}

static bool split(void *context, DeepDescent *descent, const DeepPart *parent)
{
    Summaries *summaries = context;
    if (!parent) {
        DeepInstance *whole = descent_add(descent, NULL);
        long_free(&whole->part.factor);
        whole->part.factor = long_towards(summaries->grammar->spec->heading, descent->bits);
        whole->instance.style = SAME_STYLE;
        set_summary(whole, summaries->deep->root);
        /* The root's disc is turned by the heading already. */
        whole->part.center =
            point_mul(whole->part.center, point_towards(-summaries->grammar->spec->heading));
        return true;
    }
    const DeepInstance *deep = (const DeepInstance *)parent;
    if (is_plain(summaries, deep->instance.summary))
        return false;
    LongWalk walk = walk_from(&parent->at, &parent->factor, no_change(deep->instance.summary));
    walk_body(summaries, deep->instance.summary, &walk, deep);
    free_pose(&walk.pose);
    return true;
}

/* Its parts are small, so that the colours of the path can be shared out among those in view. */
static const DeepKind DEEP_SUMMARIES = {sizeof(DeepInstance), 2, .split = split};

/* Finds the motions of all levels up to that one, with the digits that the view needs. */
static bool find_motions(Summaries *summaries, int level, const Transform *transform, Job *job)
{
    const Grammar *grammar = summaries->grammar;
    const size_t ground = grammar->tokens.count * grammar->flip_states;
    const size_t row = grammar->ruled.count * grammar->flip_states;
    const mp_bitcnt_t bits = transform_bits(transform, summaries->deep ? summaries->deep->bits : 0);
    if (summaries->deep && bits != summaries->deep->bits)
        summaries_free_deep(summaries);
    if (!summaries->deep) {
        summaries->deep = mem_alloc(1, sizeof *summaries->deep);
        *summaries->deep = (DeepSummaries){bits, .descent = {&DEEP_SUMMARIES, INT_MAX, bits}};
    }
    bool ok = summary_root(summaries, level, job);
    for (size_t i = summaries->deep->moved.count; ok && i < ground + (size_t)level * row; i++) {
        Summary *summary = i < ground
                               ? &summaries->ground[ground - 1 - i]
                               : &summaries->levels.items[(i - ground) / row][(i - ground) % row];
        add_motion(summaries, summary);
        ok = job_spend(job, summary->token->count * bits / 8, "summing up the rules",
                       (double)summary->level / (level + 1));
    }
    return ok;
}

bool summaries_carry(Summaries *summaries, size_t slot, int from, int to, Transform *transform,
                     Job *job)
{
    const Grammar *grammar = summaries->grammar;
    const GrammarToken *token = &grammar->tokens.items[grammar->ruled.items[slot]];
    if (!find_motions(summaries, MAX(from, to), transform, job))
        return false;
    const Summary *before = summary_of(summaries, token, from, false);
    const Summary *after = summary_of(summaries, token, to, false);
    if (before->moves && after->moves)
        transform->origin =
            real_point_carry(&transform->origin, &after->motion->at, &before->motion->at);
    return true;
}

/* A line that is too long for doubles is cut to the view. */
static Instance place_instance(const DeepDescent *descent, const DeepInstance *deep)
{
    Instance instance = deep->instance;
    DeepPose pose;
    if (!descent_pose(descent, &deep->part, &pose)) {
        Point dots[4];
        descent_line(descent, &deep->part, (Segment){.to.x = plain_step(instance.summary)}, dots);
        pose.at = dots[1];
        pose.factor = point_scale(point_sub(dots[2], dots[1]), 1 / instance.summary->end.x);
    }
    instance.at = pose.at;
    instance.factor = pose.factor;
    instance.size = point_length(pose.factor);
    return instance;
}

/* The request's range counts from the start of the string, and a part's from its own. */
static bool draw_in_range(Summaries *summaries, DrawRequest request, const DeepInstance *deep,
                          Canvas *canvas, Job *job)
{
    mpz_t from;
    mpz_t to;
    mpz_t length;
    mpz_inits(from, to, NULL);
    mpz_init_set_ui(length, 1);
    if (deep->length)
        mpz_set(length, deep->length);
    mpz_set(to, length);
    if (request.from)
        mpz_sub(from, request.from, deep->part.number);
    if (request.to)
        mpz_sub(to, request.to, deep->part.number);
    const bool is_whole = mpz_sgn(from) <= 0 && mpz_cmp(to, length) >= 0;
    request.from = is_whole ? NULL : from;
    request.to = is_whole ? NULL : to;
    const bool ok = mpz_sgn(to) <= 0 || mpz_cmp(from, length) >= 0 ||
                    summaries_draw(summaries, &request, canvas, job);
    mpz_clears(from, to, length, NULL);
    return ok;
}

/* The palette is spread over the length, or the depths, of what is in view. */
static bool draw_found(Summaries *summaries, DrawRequest request, Canvas *canvas, Job *job)
{
    const DeepDescent *descent = &summaries->deep->descent;
    const DeepParts *parts = &descent->view.parts;
    const bool spreads = request.paint.color_by == COLOR_BY_PATH;
    Wide length = spreads ? wide(0) : summaries->deep->root->length;
    int least_depth = INT_MAX;
    for (size_t i = 0; i < parts->count; i++) {
        const Instance *instance = &((const DeepInstance *)parts->items[i])->instance;
        length = spreads ? wide_add(length, instance->summary->length) : length;
        least_depth = MIN(least_depth, instance->depth);
    }
    bool ok = true;
    Instance instance = {0};
    request.part = &instance;
    for (size_t i = 0; ok && i < parts->count; i++) {
        const DeepInstance *deep = (const DeepInstance *)parts->items[i];
        const double along = spreads ? instance.along + instance.share
                                     : wide_ratio(wide_of_count(deep->part.number), length);
        instance = place_instance(descent, deep);
        instance.along = along;
        instance.share = wide_ratio(instance.summary->length, length);
        instance.depth -= least_depth;
        ok = draw_in_range(summaries, request, deep, canvas, job);
    }
    return ok;
}

bool summaries_draw_deep(Summaries *summaries, const DrawRequest *request, Canvas *canvas, Job *job)
{
    Summary *root = summary_root(summaries, request->generation, job);
    if (!root || !root->inked)
        return root != NULL;
    if (!find_motions(summaries, request->generation, request->transform, job) ||
        !counted_reach(summaries->strings, request->generation, job))
        return false;
    DeepSummaries *deep = summaries->deep;
    if (deep->root != root)
        descent_forget(&deep->descent);
    deep->root = root;
    return descent_find(&deep->descent, summaries, request->transform, canvas->whole, job) &&
           draw_found(summaries, *request, canvas, job);
}
