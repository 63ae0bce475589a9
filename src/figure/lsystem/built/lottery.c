#include "figure/lsystem/built/lottery.h"

#include <string.h>

enum { TICKETS = 4, LONGEST_BODY = 32, LOT_BITS = 53 };

typedef struct {
    Code codes[LONGEST_BODY];
    size_t count;
} Body;

/* What one symbol can become. One with no rule has one ticket, for itself. */
typedef struct {
    double total;
    double below[TICKETS];  /* the weight of the tickets before */
    uint64_t bars[TICKETS]; /* the least lot that reaches each */
    Body bodies[TICKETS];
    size_t tickets;
} Draw;

struct Lottery {
    const Draw *draws; /* by symbol */
};

static bool is_plain(const Spec *spec, const Word *word)
{
    for (size_t i = 0; i < word->count; i++)
        if (word->terms[i].count > 0 ||
            spec->symbols.items[word->terms[i].symbol].action == ACTION_CUT)
            return false;
    return true;
}

static bool add_ticket(const Spec *spec, const Rule *rule, Draw *draw)
{
    if (rule_has_context(rule) || rule->condition.root || rule->self.count > 0 ||
        rule->body.count > LONGEST_BODY || !is_plain(spec, &rule->body) ||
        (rule->weight.root && !expr_is_constant(rule->weight)) || draw->tickets == TICKETS)
        return false;
    const double weight = rule->weight.root ? rule->weight.root->number : 1;
    if (weight == 0)
        return true;
    Body *body = &draw->bodies[draw->tickets];
    for (body->count = 0; body->count < rule->body.count; body->count++)
        body->codes[body->count] = rule->body.terms[body->count].symbol;
    draw->below[draw->tickets++] = draw->total;
    draw->total += weight;
    return true;
}

/* Searched for, so that it agrees to the last bit with the general way, which uses doubles. */
static uint64_t least_lot(double below, double total)
{
    uint64_t low = 0;
    for (uint64_t high = UINT64_C(1) << LOT_BITS; low < high;) {
        const uint64_t middle = (low + high) / 2;
        if (below <= ldexp((double)middle, -LOT_BITS) * total)
            high = middle;
        else
            low = middle + 1;
    }
    return low;
}

const Lottery *lottery_new(const Spec *spec, Arena *arena)
{
    Draw *draws = arena_alloc(arena, spec->symbols.count, sizeof *draws);
    for (size_t i = 0; i < spec->symbols.count; i++)
        draws[i] = (Draw){.bodies = {{{(Code)i}, 1}}};
    for (size_t i = 0; i < spec->rules.count; i++)
        if (!add_ticket(spec, &spec->rules.items[i], &draws[spec->rules.items[i].self.symbol]))
            return NULL;
    for (Draw *draw = draws; draw < draws + spec->symbols.count; draw++)
        for (size_t i = 1; i < TICKETS; i++)
            draw->bars[i] = i < draw->tickets ? least_lot(draw->below[i], draw->total) : UINT64_MAX;
    return is_plain(spec, &spec->axiom) ? arena_copy(arena, &(Lottery){draws}, 1, sizeof(Lottery))
                                        : NULL;
}

void lottery_rewrite(const Lottery *lottery, uint64_t seed, const String *from, size_t first,
                     size_t end, String *to)
{
    ARRAY_RESERVE(to->codes, to->codes.count + (end - first) * LONGEST_BODY);
    Code *out = to->codes.items + to->codes.count;
    const Draw *draws = lottery->draws;
    const Code *codes = from->codes.items;
    for (size_t i = first; i < end; i++) {
        const Draw *draw = &draws[codes[i]];
        Random luck = luck_of(seed, i);
        const uint64_t lot = random_bits(&luck) >> (64 - LOT_BITS);
        const Body *body =
            &draw->bodies[(lot >= draw->bars[1]) + (lot >= draw->bars[2]) + (lot >= draw->bars[3])];
        memcpy(out, body->codes, sizeof body->codes / 2);
        if (body->count > LONGEST_BODY / 2)
            memcpy(out, body->codes, sizeof body->codes);
        out += body->count;
    }
    to->codes.count = (size_t)(out - to->codes.items);
}
