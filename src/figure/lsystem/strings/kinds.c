/*
 * The choice among the kinds, and strings with parameters. A long one is counted, from a table in
 * which each distinct module is a token. A short one is built, and so is one with too many distinct
 * modules.
 */
#include <stdlib.h>

#include "figure/lsystem/strings/kinds.h"

enum { FIRST_HORIZON = 16 };

typedef struct {
    Strings strings;
    Strings *built, *counted;
    Strings *lengths; /* right but for their arguments; NULL if a rule has a condition */
} Tabulated;

static bool word_can_be_counted(const Spec *spec, const Word *word)
{
    for (size_t i = 0; i < word->count; i++) {
        const Term *term = &word->terms[i];
        if (spec->symbols.items[term->symbol].action == ACTION_CUT)
            return false;
        for (size_t k = 0; k < term->count; k++)
            if (!expr_is_constant(term->arguments[k]))
                return false;
    }
    return true;
}

/* Is it deterministic and context-free, with constant arguments and no cuts? */
static bool can_count(const Spec *spec)
{
    for (size_t i = 0; i < spec->rules.count; i++) {
        const Rule *rule = &spec->rules.items[i];
        if (!spec->symbols.items[rule->self.symbol].in_strings)
            continue;
        const bool has_choice = rule->family != i || isnan(rule_fixed_weight(rule));
        if (has_choice || rule_has_context(rule) || rule->condition.root || rule->self.count > 0 ||
            !word_can_be_counted(spec, &rule->body))
            return false;
    }
    return word_can_be_counted(spec, &spec->axiom);
}

bool strings_can_tabulate(const Spec *spec)
{
    for (size_t i = 0; i < spec->rules.count; i++)
        if (rule_has_context(&spec->rules.items[i]) ||
            isnan(rule_fixed_weight(&spec->rules.items[i])))
            return false;
    return !rules_are_random(&spec->rules) && !spec_has_action(spec, ACTION_CUT);
}

static bool has_conditions(const Spec *spec)
{
    for (size_t i = 0; i < spec->rules.count; i++)
        if (spec->rules.items[i].condition.root)
            return true;
    return false;
}

/* Makes a larger table if that may help. False if there is none for this generation. */
static bool tabulate(Tabulated *tabulated, int generation)
{
    const Grammar *old = tabulated->counted ? counted_grammar(tabulated->counted) : NULL;
    if (!old || (generation > old->horizon && old->horizon == old->asked)) {
        const int least = old ? old->asked + old->asked / 4 : FIRST_HORIZON;
        strings_close(tabulated->counted);
        tabulated->counted = counted_strings_open(tabulated->strings.spec, MAX(generation, least));
    }
    return generation <= counted_grammar(tabulated->counted)->horizon;
}

/* For a string that is past the table. False if it is sure to be too long to build. */
static bool check_buildable(const Tabulated *tabulated, int generation, Job *job)
{
    const Spec *spec = tabulated->strings.spec;
    const int horizon = counted_grammar(tabulated->counted)->horizon;
    if (horizon >= 0 && strings_is_longer(tabulated->counted, horizon, limits()->symbols, job))
        return strings_refuse_length(spec, horizon + 1, &job->error);
    for (int next = horizon + 1; tabulated->lengths && next <= generation; next++)
        if (next > 0 && strings_is_longer(tabulated->lengths, next, limits()->symbols, job))
            return strings_refuse_length(spec, next, &job->error);
    return true;
}

/* NULL on failure. */
static Strings *tabulated_delegate(Strings *self, int generation, bool length_only, Job *job)
{
    Tabulated *tabulated = (Tabulated *)self;
    const bool has_table = tabulate(tabulated, generation);
    if (!has_table && !check_buildable(tabulated, generation, job))
        return NULL;
    Strings *counted = has_table ? tabulated->counted : length_only ? tabulated->lengths : NULL;
    return counted && strings_is_longer(counted, generation, SHORT_STRING, job) ? counted
                                                                                : tabulated->built;
}

static void tabulated_close(Strings *self)
{
    Tabulated *tabulated = (Tabulated *)self;
    strings_close(tabulated->built);
    strings_close(tabulated->lengths);
    strings_close(tabulated->counted);
    free(tabulated);
}

static const StringsKind TABULATED = {.close = tabulated_close, .delegate = tabulated_delegate};

Strings *strings_open(const Spec *spec)
{
    if (can_count(spec))
        return counted_strings_open(spec, EVERY_GENERATION);
    if (!strings_can_tabulate(spec))
        return built_strings_open(spec, NULL);
    Tabulated *tabulated = mem_alloc(1, sizeof *tabulated);
    tabulated->strings = (Strings){.kind = &TABULATED, .spec = spec};
    tabulated->built = built_strings_open(spec, NULL);
    tabulated->lengths = has_conditions(spec) ? NULL : counted_strings_open(spec, EVERY_GENERATION);
    return &tabulated->strings;
}

bool strings_have_table(const Strings *strings)
{
    return strings->kind == &TABULATED || strings_any_generation_is_cheap(strings);
}

Strings *strings_table(Strings *strings, int generation)
{
    if (strings->kind != &TABULATED)
        return strings;
    tabulate((Tabulated *)strings, generation);
    return ((Tabulated *)strings)->counted;
}
