/* The engine that never builds a string. */
#include <stdlib.h>

#include "figure/lsystem/summary/cloud.h"

static void summary_close(Derivation *self)
{
    Summaries *summaries = (Summaries *)self;
    census_free(summaries->census);
    clouds_free(summaries->clouds);
    free(summaries->levels.items);
    free(summaries->roots.items);
    free(summaries->parts.items);
    free(summaries->stack.items);
    arena_free(&summaries->arena);
    grammar_free(&summaries->grammar);
    free(summaries);
}

static bool summary_totals(Derivation *self, int generation, Totals *totals, Job *job)
{
    Summaries *summaries = (Summaries *)self;
    const Summary *root = summary_root(summaries, generation, job);
    if (root)
        *totals = (Totals){root->length,
                           root->segments,
                           root->drawn,
                           wide_scale(wide_mul(root->unit, root->unit), root->area),
                           wide_scale(root->unit, summaries->grammar.scales ? 0 : root->reach),
                           root->inked && root->unbroken && !root->moves,
                           root->depth};
    return root != NULL;
}

/* The turtle on its way down to one symbol. Its place may be far below the figure's last digit. */
typedef struct {
    Wide x, y;
    Bearing bearing;
} Footing;

typedef ARRAY(Footing) Footings;

static void skip(const Grammar *grammar, Footing *footing, Footings *stack, const Summary *child)
{
    if (child->token->action == ACTION_PUSH) {
        ARRAY_PUSH(*stack, *footing);
    } else if (child->token->action == ACTION_POP && stack->count > 0) {
        *footing = stack->items[--stack->count];
    } else {
        const Point stride = point_mul(child->end, grammar_way(grammar, footing->bearing.turn));
        const Wide unit = wide_mul(child->unit, footing->bearing.scale);
        footing->x = wide_add(footing->x, wide_scale(unit, stride.x));
        footing->y = wide_add(footing->y, wide_scale(unit, stride.y));
        footing->bearing = bearing_then(grammar, footing->bearing, &child->bearing);
    }
}

static Pose pose_of(const Grammar *grammar, Footing footing)
{
    return (Pose){footing.x, footing.y, footing.bearing.scale,
                  grammar_degrees(grammar, footing.bearing.turn), footing.bearing.flipped};
}

static bool summary_stance(Derivation *self, int generation, mpz_srcptr count, Stance *stance,
                           Job *job)
{
    Summaries *summaries = (Summaries *)self;
    const Grammar *grammar = &summaries->grammar;
    const Summary *within = summary_root(summaries, generation, job);
    *stance = (Stance){.cut = false};
    if (!within || !census_reach(summaries, generation, job))
        return false;
    Footing footing = {.bearing = start_bearing(summaries, within)};
    Footings stack = {0};
    mpz_t rest;
    mpz_init_set(rest, count);
    for (size_t i = 0; mpz_sgn(rest) > 0 && i < within->token->count;) {
        const Token *token = body_token(grammar, within->token, i++);
        const Summary *child =
            summary_of(summaries, token, within->level - 1, footing.bearing.flipped);
        mpz_srcptr length = census_length(summaries, token, within->level - 1);
        if (mpz_cmp(length, rest) <= 0) {
            mpz_sub(rest, rest, length);
            skip(grammar, &footing, &stack, child);
        } else {
            within = child;
            i = 0;
        }
    }
    stance->pose = pose_of(grammar, footing);
    for (size_t i = 0; i < stack.count; i++)
        ARRAY_PUSH(stance->stack, pose_of(grammar, stack.items[i]));
    free(stack.items);
    mpz_clear(rest);
    return true;
}

static const Engine SUMMARIES = {
    summary_close,   summary_length,    summary_count,  summary_read,
    summary_rewrite, summary_offspring, summary_totals, summary_extent,
    summary_draw,    summary_stance,    NULL,           summary_likeness};

Derivation *summaries_open(const Spec *spec)
{
    Summaries *summaries = mem_alloc(1, sizeof *summaries);
    summaries->derivation = (Derivation){&SUMMARIES, spec};
    grammar_start(&summaries->grammar, spec);
    return &summaries->derivation;
}
