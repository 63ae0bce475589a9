/* Which systems have summaries. */
#include "figure/lsystem/draw/summary/summary.h"

/* Does it end with the stack as it began? */
static bool is_self_contained(const Spec *spec, const Word *word)
{
    size_t depth = 0;
    for (size_t i = 0; i < word->count; i++) {
        const Action action = spec->symbols.items[word->terms[i].symbol].action;
        if (action == ACTION_POP && depth == 0)
            return false;
        if (action == ACTION_PUSH)
            depth++;
        else if (action == ACTION_POP)
            depth--;
    }
    return depth == 0;
}

static bool are_self_contained(const Spec *spec, const Rules *rules)
{
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        const Symbol *symbol = &spec->symbols.items[rule->self.symbol];
        const bool is_bracket = symbol->action == ACTION_PUSH || symbol->action == ACTION_POP;
        if (symbol->occurs && (is_bracket || !is_self_contained(spec, &rule->body)))
            return false;
    }
    return true;
}

/* Is each of its polygons closed within it, and made of steps and turns that are not rewritten? */
static bool has_fixed_polygons(const Spec *spec, const Word *word)
{
    bool open = false;
    for (size_t i = 0; i < word->count; i++) {
        const SymbolId symbol = word->terms[i].symbol;
        const Action action = spec->symbols.items[symbol].action;
        const bool is_brace = action == ACTION_FILL_BEGIN || action == ACTION_FILL_END;
        if (!open && !is_brace)
            continue;
        const bool fits = is_brace ? open == (action == ACTION_FILL_END)
                                   : action == ACTION_MOVE || action == ACTION_AROUND ||
                                         action_draws(action) || action_turns(action);
        if (!fits || spec->symbols.items[symbol].ruled || spec->symbols.items[symbol].paint)
            return false;
        open = action != ACTION_FILL_END;
    }
    return !open;
}

Summed summaries_suit(const Strings *strings)
{
    const Spec *spec = strings->spec;
    if (!strings_have_table(strings) || spec_has_tropism(spec) ||
        !is_self_contained(spec, &spec->axiom) || !are_self_contained(spec, &spec->rules) ||
        !are_self_contained(spec, &spec->interpretations))
        return SUMMED_NEVER;
    const bool interprets = spec->interpretations.count > 0;
    const bool fills =
        spec_has_action(spec, ACTION_FILL_BEGIN) || spec_has_action(spec, ACTION_FILL_END);
    if (strings_any_generation_is_cheap(strings) && !fills &&
        (!interprets || strings->counts_expansions))
        return SUMMED_ALWAYS;
    bool suits =
        !interprets && strings_can_tabulate(spec) && has_fixed_polygons(spec, &spec->axiom);
    for (size_t i = 0; suits && i < spec->rules.count; i++)
        suits = has_fixed_polygons(spec, &spec->rules.items[i].body);
    return suits ? SUMMED_IF_LONG : SUMMED_NEVER;
}
