#include "turtle/families.h"

#include "turtle/module.h"

/* From the last rule to the first, so that the earlier family is tried first. */
static void link_heads(RuleFamily **first, RuleFamily *families, size_t count, bool with_context)
{
    for (size_t left = count; left > 0; left--) {
        RuleFamily *family = &families[left - 1];
        if (family->head && rule_has_context(family->head) == with_context) {
            family->next = first[family->head->self.symbol];
            first[family->head->self.symbol] = family;
        }
    }
}

void families_link(RuleFamily *first[MAX_SYMBOLS], const Spec *spec, const Rules *rules,
                   Arena *arena)
{
    RuleFamily *families = arena_alloc(arena, rules->count, sizeof *families);
    for (size_t i = 0; i < rules->count; i++)
        families[rules->items[i].family].count++;
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        RuleFamily *family = &families[rule->family];
        if (rule->family == i)
            *family = (RuleFamily){.head = rule,
                                   .rules = arena_alloc(arena, family->count, sizeof(const Rule *)),
                                   .interprets = rules == &spec->interpretations};
        family->rules[family->count++] = rule;
        family->total += rule_fixed_weight(rule);
    }
    link_heads(first, families, rules->count, false);
    link_heads(first, families, rules->count, true); /* those with context are tried first */
}

static double weight_of(const Rule *rule, Dice *dice)
{
    const Node *weight = rule->weight.root;
    if (!weight || !weight->varies)
        return weight ? weight->number : 1;
    /* A copy of the scope, so that a weight with `random` in it is the same each time. */
    Scope scope = dice->scope;
    const double value = node_value(weight, &scope);
    if (!dice->scope.fault && (scope.fault || value < 0)) {
        dice->scope.fault = scope.fault ? scope.fault : "a negative weight";
        dice->blamed = rule;
    }
    return value;
}

const Rule *family_choose(const RuleFamily *family, Dice *dice)
{
    for (size_t i = 0; dice->chooser && i < family->count; i++)
        chooser_offer(dice->chooser, family->rules[i], family->interprets,
                      weight_of(family->rules[i], dice));
    const Rule *chosen = dice->chooser ? chooser_pick(dice->chooser, dice->generation) : NULL;
    if (chosen)
        return chosen;

    const double share = random_unit(&dice->scope.random);
    double total = isnan(family->total) ? 0 : family->total;
    for (size_t i = 0; isnan(family->total) && i < family->count; i++)
        total += weight_of(family->rules[i], dice);
    if (!(total > 0 && isfinite(total)) && !dice->scope.fault)
        dice->scope.fault = "weights that are all zero, or too large";
    chosen = family->head;
    double below = 0;
    for (size_t i = 0; i < family->count && below <= share * total; i++) {
        const double weight = weight_of(family->rules[i], dice);
        if (weight > 0) {
            chosen = family->rules[i];
            dice->chance = weight / total;
        }
        below += weight;
    }
    return chosen;
}
