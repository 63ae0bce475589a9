/*
 * Can random rules give this text, if their choices fall the right way?
 * A top-down parser that remembers its results. For a symbol that is rewritten so many times, and
 * a place in the text, it finds every place at which that symbol's string could end.
 */
#include <assert.h>
#include <stdlib.h>

#include "base/text.h"
#include "lesson/marking/check.h"

enum {
    ENTRY_BYTES = 128, /* for one remembered span, with the slack of growing tables */
    MATCH_WORK = 64,
};

/* Places come in runs, as with F -> F and F -> FF, so they are kept as ranges. */
typedef struct {
    uint32_t first, last;
} PlaceRange;

typedef ARRAY(PlaceRange) Places;

/* Some of the parser's `ends`. */
typedef struct {
    size_t first, count;
} Result;

typedef struct {
    const Spec *spec;
    const Characters *text;
    Map known; /* the number of each result */
    ARRAY(Result) results;
    Places ends;
    size_t agreed;
    Job *job;
} DerivationParser;

bool derivation_is_searchable(const Spec *spec)
{
    bool plain = !system_has_arguments(spec) && !spec_has_action(spec, ACTION_CUT);
    for (const Rule *rule = spec->rules.items; rule < spec->rules.items + spec->rules.count; rule++)
        plain &= !rule_has_context(rule) && rule->self.count == 0 && !rule->condition.root &&
                 (!rule->weight.root || expr_is_constant(rule->weight));
    return plain && rules_are_random(&spec->rules);
}

static int compare_spans(const void *first, const void *second)
{
    const PlaceRange *a = first;
    const PlaceRange *b = second;
    return (a->first > b->first) - (a->first < b->first);
}

/* Most spans touch the one before, and are joined to it at once. */
static void add_span(Places *places, PlaceRange span)
{
    PlaceRange *last = places->count > 0 ? &ARRAY_LAST(*places) : NULL;
    if (last && span.first >= last->first && span.first <= last->last + 1)
        last->last = MAX(last->last, span.last);
    else
        ARRAY_PUSH(*places, span);
}

static void join_spans(Places *places)
{
    const size_t count = places->count;
    if (count > 1)
        qsort(places->items, count, sizeof *places->items, compare_spans);
    places->count = 0;
    for (size_t i = 0; i < count; i++)
        add_span(places, places->items[i]);
}

static void match_name(DerivationParser *parser, SymbolId symbol, uint32_t at, Places *ends)
{
    for (Slice name = slice_of(parser->spec->symbols.items[symbol].text); !slice_empty(name); at++)
        if (at == parser->text->count || parser->text->items[at] != text_take_code(&name))
            return;
    parser->agreed = MAX(parser->agreed, at);
    add_span(ends, (PlaceRange){at, at});
}

static bool match_symbol(DerivationParser *parser, SymbolId symbol, int level, uint32_t at,
                         Places *ends);

/* These append the places at which a match can end. */
static bool match_word(DerivationParser *parser, const Word *word, int level, uint32_t at,
                       Places *ends)
{
    Places starts = {0};
    bool ok = true;
    add_span(&starts, (PlaceRange){at, at});
    for (size_t i = 0; ok && i < word->count && starts.count > 0; i++) {
        Places next = {0};
        for (size_t k = 0; ok && k < starts.count; k++)
            for (uint32_t from = starts.items[k].first; ok && from <= starts.items[k].last; from++)
                ok = match_symbol(parser, word->terms[i].symbol, level, from, &next) &&
                     job_spend(parser->job, MATCH_WORK, "checking", 0);
        ok = ok && job_spend(parser->job, MATCH_WORK * next.count, "checking", 0);
        join_spans(&next);
        free(starts.items);
        starts = next;
    }
    for (size_t i = 0; i < starts.count; i++)
        add_span(ends, starts.items[i]);
    free(starts.items);
    return ok;
}

/* It adds one to the parser's results. */
static bool match_rules(DerivationParser *parser, SymbolId symbol, int level, uint32_t at)
{
    const Rules *rules = &parser->spec->rules;
    Places found = {0};
    bool ok = job_spend(parser->job, rules->count, "checking", 0);
    for (const Rule *rule = rules->items; ok && rule < rules->items + rules->count; rule++)
        if (rule->self.symbol == symbol && (!rule->weight.root || rule->weight.root->number > 0))
            ok = match_word(parser, &rule->body, level - 1, at, &found);
    join_spans(&found);
    const size_t first = parser->ends.count;
    ARRAY_PUSH(parser->results, (Result){first, found.count});
    for (size_t i = 0; i < found.count; i++)
        ARRAY_PUSH(parser->ends, found.items[i]);
    free(found.items);
    return ok && (parser->ends.count + parser->results.count <= limits()->memory / ENTRY_BYTES ||
                  error_at(&parser->job->error, NOWHERE,
                           "the string is too long to check against random rules"));
}

static bool match_symbol(DerivationParser *parser, SymbolId symbol, int level, uint32_t at,
                         Places *ends)
{
    if (level == 0 || !parser->spec->symbols.items[symbol].ruled) {
        match_name(parser, symbol, at, ends);
        return true;
    }
    const uint64_t key = hash_with(hash_with(mix_bits(symbol), (uint64_t)level), at);
    uint32_t number;
    if (!map_find(&parser->known, key, &number)) {
        if (!match_rules(parser, symbol, level, at))
            return false;
        number = map_intern(&parser->known, key, (uint32_t)parser->results.count - 1);
    }
    assert(number < parser->results.count);
    const Result result = parser->results.items[number];
    for (size_t i = result.first; i < result.first + result.count; i++)
        add_span(ends, parser->ends.items[i]);
    return true;
}

bool derivation_search(const Spec *spec, int generation, const Characters *text,
                       Derivability *result, Job *job)
{
    assert(derivation_is_searchable(spec) && text->count < UINT32_MAX);
    DerivationParser parser = {.spec = spec, .text = text, .job = job};
    Places ends = {0};
    const bool ok = match_word(&parser, &spec->axiom, generation, 0, &ends);
    *result = (Derivability){ends.count > 0 && ARRAY_LAST(ends).last == text->count, parser.agreed};
    free(ends.items);
    free(parser.ends.items);
    free(parser.results.items);
    map_free(&parser.known);
    return ok;
}
