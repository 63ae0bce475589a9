/* What the turtle cannot do, and what is valid and yet can hardly be what its writer meant. */
#include <stdlib.h>

#include "language/check/check.h"
#include "language/settings/settings.h"

/* Signs that other programs act on. The pitches have a warning of their own. */
static const struct {
    const char *sign, *hint;
} FOREIGN_SIGNS[] = {
    {">", "To make it shorten the step, add 'scale: >' and write >(0.7)."},
    {"<", "To make it lengthen the step, add 'scale: <' and write <(1.4)."},
    {"!", "Add 'width: !' to thin the line, or 'flip: !' to swap left and right."},
    {"@", "Add 'dot: @' to draw a dot, or 'scale: @' to change the step."},
};

static bool context_has(Context context, SymbolId symbol)
{
    for (size_t i = 0; i < context.count; i++)
        if (context.patterns[i].symbol == symbol)
            return true;
    return false;
}

/* It is used, but has no rule and no action, and is in no context. */
static bool is_idle(const Spec *spec, const Symbol *symbol)
{
    const SymbolId id = (SymbolId)(symbol - spec->symbols.items);
    bool idle = symbol->occurs && symbol->action == ACTION_SILENT && !symbol->named &&
                !symbol->ruled && !symbol->interpreted;
    for (size_t i = 0; idle && i < spec->rules.count; i++)
        idle = !context_has(spec->rules.items[i].left, id) &&
               !context_has(spec->rules.items[i].right, id);
    return idle;
}

static Place first_use(const Spec *spec, const Symbol *symbol)
{
    for (size_t i = 0; spec_word_at(spec, i); i++) {
        const Word *word = spec_word_at(spec, i);
        for (size_t k = 0; k < word->count; k++)
            if (&spec->symbols.items[word->terms[k].symbol] == symbol)
                return term_place(word, &word->terms[k]);
    }
    return (Place){&spec->source, NULL};
}

static void warn_of_idle_signs(Reader *reader)
{
    Spec *spec = reader->spec;
    for (size_t i = 0; i < COUNT_OF(FOREIGN_SIGNS); i++) {
        const Symbol *symbol = reader_symbol(reader, slice_of(FOREIGN_SIGNS[i].sign));
        if (symbol && is_idle(spec, symbol))
            error_hint(spec_note(spec, true, first_use(spec, symbol),
                                 "'%s' means something in other programs, but does nothing here",
                                 symbol->text),
                       "%s", FOREIGN_SIGNS[i].hint);
    }
}

/* Such a letter may well be a step or an organ in the program that the text was written for. */
static void warn_of_idle_letters(Spec *spec)
{
    Buffer names = {0};
    const Symbol *first = NULL;
    for (size_t id = 0; id < spec->symbols.count; id++) {
        const Symbol *symbol = &spec->symbols.items[id];
        if (!is_letter(*symbol->text) || !is_idle(spec, symbol))
            continue;
        first = first ? first : symbol;
        buffer_printf(&names, " %s", symbol->text);
    }
    if (first)
        error_hint(spec_note(spec, true, first_use(spec, first),
                             "with no rule and no action, these do nothing:%s", names.bytes),
                   "If one should draw, give --draw %s.", first->text);
    buffer_free(&names);
}

/* Gaps on a line make a figure, such as Cantor's. Branches on a line hide each other. */
static void warn_if_straight(Spec *spec)
{
    const bool branches = spec_has_action(spec, ACTION_PUSH);
    const bool has_gaps = spec_has_action(spec, ACTION_MOVE) || spec_has_organs(spec);
    if (spec_has_turns(spec) || spec_has_tropism(spec) || spec->rules.count == 0 ||
        (has_gaps && !branches))
        return;
    error_hint(spec_note(spec, branches, (Place){&spec->source, NULL},
                         "nothing turns, so the picture is one straight line"),
               "+ and - turn. For other symbols, add lines such as 'left: L' and 'right: R'.");
    ARRAY_LAST(spec->notes).needless = branches ? 0 : TASK_STRING | TASK_TABLE | TASK_FORMULA;
}

static void warn_of_lone_weights(Spec *spec, const Rules *rules)
{
    size_t *members = mem_alloc(rules->count + 1, sizeof *members);
    for (size_t i = 0; i < rules->count; i++)
        members[rules->items[i].family]++;
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        const Node *weight = rule->weight.root;
        if (members[rule->family] == 1 && weight && (weight->varies || weight->number != 1))
            error_hint(spec_note(spec, true, rule->place,
                                 "this weight changes nothing, as the rule has no alternative"),
                       "Weights are relative. Add a rule that leaves the symbol as it is, with the "
                       "rest of the weight.");
    }
    free(members);
}

/* Some programs give the angle in radians, and some as the number of turns in a circle. */
static void warn_of_small_angle(Reader *reader)
{
    enum { FEWEST_PARTS = 3, MOST_PARTS = 12 };
    Spec *spec = reader->spec;
    const Statement *statement = reader_find(reader, SETTING_ANGLE);
    const double angle = spec->angle;
    if (!spec->foreign || !statement || statement->overrides || angle <= 0 || angle > MOST_PARTS)
        return;
    Slice unit = slice_trim(statement->value);
    slice_take_while(&unit, is_digit);
    const bool is_whole = !slice_take(&unit, ".") || slice_empty(slice_take_while(&unit, is_digit));
    if (!slice_empty(unit))
        return;
    if (!is_whole && angle < FEWEST_PARTS)
        error_hint(spec_note(spec, true, statement->place,
                             "taking %g as degrees, though it may be radians", angle),
                   "If it is, give --angle %g*180/pi.", angle);
    else if (is_whole && angle >= FEWEST_PARTS && !spec_has_action(spec, ACTION_PUSH))
        error_hint(
            spec_note(spec, true, statement->place, "%g degrees is a very small turn", angle),
            "If it means 360/%g, as in Fractint, give --angle 360/%g.", angle, angle);
}

void check_doubts(Reader *reader)
{
    Spec *spec = reader->spec;
    if (spec->kind != KIND_LSYSTEM)
        return;
    warn_of_lone_weights(spec, &spec->rules);
    warn_of_lone_weights(spec, &spec->interpretations);
    if (!spec_has_ink(spec))
        return;
    warn_if_straight(spec);
    warn_of_small_angle(reader);
    if (!reader->defaults.always_flat)
        warn_of_idle_signs(reader);
    if (spec->foreign && !reader->defaults.always_flat && !reader->defaults.book_turtle)
        warn_of_idle_letters(spec);
}

/* A pitch that this system gives no other meaning to. */
static bool is_idle_pitch(const Symbol *symbol)
{
    const Action action = action_default_3d(symbol->text);
    return (action == ACTION_DOWN || action == ACTION_UP) && symbol->occurs && !symbol->named &&
           !symbol->ruled;
}

static bool has_added_options(const Reader *reader)
{
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *statement = &reader->statements.items[i];
        if (statement->overrides &&
            (statement->key == SETTING_AXIOM || setting_of(statement->key)->type->adds))
            return true;
    }
    return false;
}

/* Such options, or another notation, make frond rewrite the text, which drops its backslashes. */
static bool may_lose_rolls(const Reader *reader)
{
    return reader->idle_escape.source && (reader->spec->foreign || has_added_options(reader));
}

static void offer_3d(Reader *reader, Place place, const char *symbol, const char *trouble)
{
    Spec *spec = reader->spec;
    spec_note(spec, true, place, "'%s' %s without 'turtle: 3d'", symbol, trouble);
    if (spec->notes.count < MAX_NOTES && !may_lose_rolls(reader))
        ARRAY_LAST(spec->notes).fix = (Fix){SETTING_TURTLE, "3d"};
}

static void warn_if_meant_for_3d(Reader *reader)
{
    const Spec *spec = reader->spec;
    for (size_t i = 0; spec_word_at(spec, i); i++) {
        const Word *word = spec_word_at(spec, i);
        for (size_t k = 0; k < word->count; k++) {
            const Symbol *symbol = &spec->symbols.items[word->terms[k].symbol];
            if (is_idle_pitch(symbol)) {
                offer_3d(reader, term_place(word, &word->terms[k]), symbol->text, "does nothing");
                return;
            }
        }
    }
    if (reader->idle_escape.source)
        offer_3d(reader, reader->idle_escape, "\\", "is dropped");
}

static void warn_of_tropism(Spec *spec)
{
    const Place place = spec->places[SETTING_TROPISM];
    if (vector_length(spec->tropism) == 0)
        error_hint(spec_note(spec, true, place, "this tropism has no direction, so nothing bends"),
                   "For gravity, write 'tropism: 0,-1,0'.");
    else if (spec->turtle == TURTLE_FLAT && spec->tropism.z != 0)
        spec_note(spec, true, place,
                  "a flat turtle cannot bend along z; for that, add 'turtle: 3d'");
}

bool check_turtle(Reader *reader)
{
    const Spec *spec = reader->spec;
    for (Action action = 0; spec->turtle == TURTLE_FLAT && action < ACTION_COUNT; action++) {
        if (action_needs_3d(action) && spec_has_action(spec, action))
            return error_with_hint(reader->error, spec->places[SETTING_ACTIONS + action],
                                   "Add the line 'turtle: 3d'.", "a flat turtle cannot do '%s'",
                                   action_name(action));
    }
    if (spec->kind == KIND_LSYSTEM && !spec->given[SETTING_TURTLE] && !reader->defaults.always_flat)
        warn_if_meant_for_3d(reader);
    warn_of_tropism(reader->spec);
    return true;
}
