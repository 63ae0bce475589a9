/* The usual slips in a rewriting program, each as an L-system whose strings that program prints. */
#include <stdlib.h>
#include <string.h>

#include "lesson/marking/check.h"

enum { MOST_TERMS = 100000 }; /* in a rule that stands for all the rules in turn */

typedef ARRAY(Term) Terms;

bool system_has_arguments(const Spec *spec)
{
    bool has = false;
    for (size_t i = 0; i <= spec->rules.count; i++) {
        const Word *word = i < spec->rules.count ? &spec->rules.items[i].body : &spec->axiom;
        for (size_t k = 0; k < word->count; k++)
            has |= word->terms[k].count > 0;
    }
    return has;
}

/* Could a program do each rule by replacing text? */
static bool is_textual(const Spec *spec)
{
    bool textual = !system_has_arguments(spec) && !spec_is_random(spec);
    for (size_t i = 0; i < spec->rules.count; i++)
        textual &= !rule_has_context(&spec->rules.items[i]) && spec->rules.items[i].self.count == 0;
    return textual;
}

static void replace_all(Terms *terms, const Rule *rule)
{
    Terms next = {0};
    for (size_t i = 0; i < terms->count && next.count <= MOST_TERMS; i++) {
        const bool matches = terms->items[i].symbol == rule->self.symbol;
        for (size_t k = 0; k < (matches ? rule->body.count : 1); k++)
            ARRAY_PUSH(next, (Term){.symbol = matches ? rule->body.terms[k].symbol
                                                      : terms->items[i].symbol});
    }
    free(terms->items);
    *terms = next;
}

/* Each symbol's rule becomes what all the rules, one after another, make of it. */
static bool apply_in_turn(Slipped *slipped, const Rules *rules, bool backwards)
{
    size_t total = 0;
    Rule *composed = arena_alloc(&slipped->arena, rules->count, sizeof *composed);
    for (size_t i = 0; i < rules->count && total <= MOST_TERMS; i++) {
        Terms terms = {0};
        ARRAY_PUSH(terms, (Term){.symbol = rules->items[i].self.symbol});
        for (size_t k = 0; k < rules->count && terms.count <= MOST_TERMS; k++)
            replace_all(&terms, &rules->items[backwards ? rules->count - 1 - k : k]);
        const Term *kept = arena_copy(&slipped->arena, terms.items, terms.count, sizeof *kept);
        composed[i] = rules->items[i];
        composed[i].body = (Word){kept, terms.count, rules->items[i].body.place};
        total += terms.count;
        free(terms.items);
    }
    slipped->spec.rules.items = composed;
    return total <= MOST_TERMS;
}

/* Each symbol without a rule gets one that erases it. */
static void drop_constants(Slipped *slipped)
{
    Spec *spec = &slipped->spec;
    Symbol *symbols = arena_alloc(&slipped->arena, spec->symbols.count, sizeof *symbols);
    Rule *rules =
        arena_alloc(&slipped->arena, spec->rules.count + spec->symbols.count, sizeof *rules);
    size_t count = spec->rules.count;
    memcpy(rules, spec->rules.items, count * sizeof *rules);
    for (size_t i = 0; i < spec->symbols.count; i++) {
        symbols[i] = spec->symbols.items[i];
        if (symbols[i].ruled)
            continue;
        symbols[i].ruled = true;
        rules[count] = (Rule){.self.symbol = (SymbolId)i, .family = count};
        count++;
    }
    spec->symbols.items = symbols;
    spec->rules.items = rules;
    spec->rules.count = count;
}

bool slipped_make(Slipped *slipped, const Spec *spec, int generation, Slip slip)
{
    *slipped = (Slipped){*spec, generation + (slip == SLIP_TOO_MANY) - (slip == SLIP_TOO_FEW)};
    switch (slip) {
    case SLIP_IN_TURN:
    case SLIP_IN_TURN_BACKWARDS:
        return spec->rules.count > 1 && is_textual(spec) &&
               apply_in_turn(slipped, &spec->rules, slip == SLIP_IN_TURN_BACKWARDS);
    case SLIP_DROPS:
        if (spec->rules.count == 0 || !is_textual(spec))
            return false;
        drop_constants(slipped);
        return true;
    default: return slipped->generation >= 0 && slipped->generation <= spec_max_generation(spec);
    }
}
