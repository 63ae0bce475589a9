/* The drawing that is worked out from summaries, in any generation. */
#include <stdlib.h>

#include "figure/lsystem/draw/summary/summary.h"

Summaries *summaries_open(Strings *counted)
{
    Summaries *summaries = mem_alloc(1, sizeof *summaries);
    *summaries = (Summaries){.strings = counted, .grammar = counted_grammar(counted)};
    return summaries;
}

void summaries_close(Summaries *summaries)
{
    if (!summaries)
        return;
    clouds_free(&summaries->clouds);
    summaries_free_deep(summaries);
    free(summaries->levels.items);
    free(summaries->roots.items);
    free(summaries->parts.items);
    free(summaries->stack.items);
    arena_free(&summaries->arena);
    free(summaries);
}

bool summaries_totals(Summaries *summaries, int generation, Totals *totals, Job *job)
{
    const Summary *root = summary_root(summaries, generation, job);
    if (root)
        *totals = (Totals){root->length,
                           root->segments,
                           root->drawn,
                           wide_scale(wide_mul(root->unit, root->unit), root->area),
                           wide_scale(root->unit, summaries->grammar->scales ? 0 : root->reach),
                           root->inked && root->unbroken && !root->moves,
                           root->depth};
    return root != NULL;
}

/* The turtle on its way down to one symbol. Its place may be far below the figure's last digit. */
typedef struct {
    Wide x, y;
    StateChange change;
} WidePose;

typedef ARRAY(WidePose) WidePoses;

static void skip(const Grammar *grammar, WidePose *pose, WidePoses *stack, const Summary *child)
{
    if (child->token->action == ACTION_PUSH) {
        ARRAY_PUSH(*stack, *pose);
    } else if (child->token->action == ACTION_POP && stack->count > 0) {
        *pose = stack->items[--stack->count];
    } else {
        const Point stride = point_mul(child->end, grammar_way(grammar, pose->change.turn));
        const Wide unit = wide_mul(child->unit, pose->change.scale);
        pose->x = wide_add(pose->x, wide_scale(unit, stride.x));
        pose->y = wide_add(pose->y, wide_scale(unit, stride.y));
        pose->change = change_then(grammar, pose->change, &child->change);
    }
}

static Pose pose_of(const Grammar *grammar, WidePose pose)
{
    const double heading = grammar_degrees(grammar, pose.change.turn);
    return (Pose){pose.x,
                  pose.y,
                  pose.change.scale,
                  heading,
                  pose.change.flipped,
                  .orientation = orientation_in_plane(heading)};
}

bool summaries_turtle_after(Summaries *summaries, int generation, mpz_srcptr count,
                            TurtleSnapshot *snapshot, Job *job)
{
    const Grammar *grammar = summaries->grammar;
    const Summary *within = summary_root(summaries, generation, job);
    if (!within || !counted_reach(summaries->strings, generation, job))
        return false;
    WidePose pose = {.change = summary_start_change(summaries, within)};
    WidePoses stack = {0};
    mpz_t rest;
    mpz_init_set(rest, count);
    for (size_t i = 0; mpz_sgn(rest) > 0 && i < within->token->count;) {
        const GrammarToken *token = body_token(grammar, within->token, i);
        const Summary *child = summary_of(summaries, token, within->level - 1, pose.change.flipped);
        mpz_srcptr length = counted_token_length(summaries->strings, token, within->level - 1);
        if (mpz_cmp(length, rest) <= 0) {
            mpz_sub(rest, rest, length);
            skip(grammar, &pose, &stack, child);
            i++;
        } else {
            within = child;
            i = 0;
        }
    }
    snapshot->pose = pose_of(grammar, pose);
    for (size_t i = 0; i < stack.count; i++)
        ARRAY_PUSH(snapshot->stack, pose_of(grammar, stack.items[i]));
    free(stack.items);
    mpz_clear(rest);
    return true;
}
