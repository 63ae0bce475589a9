/*
 * The quick way to rewrite, for rules that need nothing but a weighted choice: no context, no
 * parameters and no cuts. It has no branch that depends on a symbol, and gives what the general way
 * would.
 */
#include "figure/lsystem/strings/built/rewriter.h"

#include <string.h>

enum { MOST_ALTERNATIVES = 4, LONGEST_BODY = 32, RANDOM_BITS = 53 };

typedef struct {
    Code codes[LONGEST_BODY];
    size_t count;
} Body;

/* What one symbol can become. One with no rule has one alternative: itself. */
struct SymbolChoice {
    double total;
    double below[MOST_ALTERNATIVES];        /* the weight of the alternatives before */
    uint64_t thresholds[MOST_ALTERNATIVES]; /* the least random number that reaches each */
    Body bodies[MOST_ALTERNATIVES];
    size_t alternatives;
};

static bool is_plain(const Spec *spec, const Word *word)
{
    for (size_t i = 0; i < word->count; i++)
        if (word->terms[i].count > 0 ||
            spec->symbols.items[word->terms[i].symbol].action == ACTION_CUT)
            return false;
    return true;
}

static bool add_alternative(const Spec *spec, const Rule *rule, SymbolChoice *choice)
{
    const double weight = rule_fixed_weight(rule);
    if (rule_has_context(rule) || rule->condition.root || rule->self.count > 0 ||
        rule->body.count > LONGEST_BODY || !is_plain(spec, &rule->body) || isnan(weight) ||
        choice->alternatives == MOST_ALTERNATIVES)
        return false;
    if (weight == 0)
        return true;
    Body *body = &choice->bodies[choice->alternatives];
    for (body->count = 0; body->count < rule->body.count; body->count++)
        body->codes[body->count] = rule->body.terms[body->count].symbol;
    choice->below[choice->alternatives++] = choice->total;
    choice->total += weight;
    return true;
}

/* Searched for, so that it agrees to the last bit with the general way, which uses doubles. */
static uint64_t find_threshold(double below, double total)
{
    uint64_t low = 0;
    for (uint64_t high = UINT64_C(1) << RANDOM_BITS; low < high;) {
        const uint64_t middle = (low + high) / 2;
        if (below <= ldexp((double)middle, -RANDOM_BITS) * total)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

const SymbolChoice *choice_table_new(const Spec *spec, Arena *arena)
{
    SymbolChoice *choices = arena_alloc(arena, spec->symbols.count, sizeof *choices);
    for (size_t i = 0; i < spec->symbols.count; i++)
        choices[i] = (SymbolChoice){.bodies = {{{(Code)i}, 1}}};
    for (size_t i = 0; i < spec->rules.count; i++)
        if (!add_alternative(spec, &spec->rules.items[i],
                             &choices[spec->rules.items[i].self.symbol]))
            return NULL;
    for (SymbolChoice *choice = choices; choice < choices + spec->symbols.count; choice++)
        for (size_t i = 1; i < MOST_ALTERNATIVES; i++)
            choice->thresholds[i] = i < choice->alternatives
                                        ? find_threshold(choice->below[i], choice->total)
                                        : UINT64_MAX;
    return is_plain(spec, &spec->axiom) ? choices : NULL;
}

void choice_table_rewrite(const SymbolChoice *choices, uint64_t seed, const BuiltString *from,
                          size_t first, size_t end, BuiltString *to)
{
    ARRAY_RESERVE(to->codes, to->codes.count + (end - first) * LONGEST_BODY);
    Code *out = to->codes.items + to->codes.count;
    const Code *codes = from->codes.items;
    for (size_t i = first; i < end; i++) {
        const SymbolChoice *choice = &choices[codes[i]];
        Random random = random_for_symbol(seed, i);
        const uint64_t number = random_bits(&random) >> (64 - RANDOM_BITS);
        const Body *body =
            &choice->bodies[(number >= choice->thresholds[1]) + (number >= choice->thresholds[2]) +
                            (number >= choice->thresholds[3])];
        memcpy(out, body->codes, sizeof body->codes / 2);
        if (body->count > LONGEST_BODY / 2)
            memcpy(out, body->codes, sizeof body->codes);
        out += body->count;
    }
    to->codes.count = (size_t)(out - to->codes.items);
}
