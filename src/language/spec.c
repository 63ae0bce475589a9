#include "language/spec.h"

#include <stdlib.h>

#define DEFAULT_OF(id, field, type, initial, ...) .field = initial,

ViewSettings view_defaults(void)
{
    return (ViewSettings){VIEW_SETTINGS(DEFAULT_OF)};
}

Spec *spec_new(void)
{
    Spec *spec = mem_alloc(1, sizeof *spec);
    *spec = (Spec){.name = "",
                   .about = "",
                   .angle = 90,
                   .tropism = {0, -1, 0},
                   .bend = 0.2,
                   .width_scale = 1,
                   .shape_size = 600,
                   .c = {-0.42, 0.6},
                   .radius = 4,
                   .seed = 1,
                   .view = view_defaults()};
    return spec;
}

void spec_free(Spec *spec)
{
    if (!spec)
        return;
    free(spec->defines.items);
    free(spec->starts.items);
    free(spec->hints.items);
    free(spec->requirements.items);
    free(spec->words.items);
    map_free(&spec->word_beginnings);
    free(spec->symbols.items);
    free(spec->rules.items);
    free(spec->interpretations.items);
    free(spec->children.items);
    free(spec->maps.items);
    free(spec->notes.items);
    arena_free(&spec->arena);
    free(spec);
}

bool spec_has_option(const Spec *spec, SettingId key)
{
    return spec->given[key] && spec->places[key].source->is_option;
}

bool spec_sweeps_angle(const Spec *spec)
{
    return spec->view.sweep.count > 0 && spec->view.sweep.key == SETTING_ANGLE;
}

int spec_max_generation(const Spec *spec)
{
    if (spec->kind == KIND_PROGRAM)
        return 0;
    if (spec->kind == KIND_MANDELBROT || spec->kind == KIND_JULIA)
        return MAX_ITERATIONS;
    if (spec->kind == KIND_IFS && spec->method == METHOD_RANDOM)
        return MAX_POINT_DIGITS;
    return MAX_GENERATION;
}

Action action_default(const char *symbol, Plus plus)
{
    if (symbol[1] != '\0' && symbol[1] != '_')
        return ACTION_SILENT;
    switch (*symbol) {
    case 'F':
    case 'G': return ACTION_DRAW;
    case 'f': return ACTION_MOVE;
    case '+': return plus == PLUS_LEFT ? ACTION_LEFT : ACTION_RIGHT;
    case '-': return plus == PLUS_LEFT ? ACTION_RIGHT : ACTION_LEFT;
    case '|': return ACTION_AROUND;
    case '[': return ACTION_PUSH;
    case ']': return ACTION_POP;
    case '{': return ACTION_FILL_BEGIN;
    case '}': return ACTION_FILL_END;
    case '\'': return ACTION_PEN;
    case '%': return ACTION_CUT;
    default: return ACTION_SILENT;
    }
}

Action action_default_3d(const char *symbol)
{
    switch (symbol[1] == '\0' ? *symbol : '\0') {
    case '&': return ACTION_DOWN;
    case '^': return ACTION_UP;
    case '\\': return ACTION_ROLL_LEFT;
    case '/': return ACTION_ROLL_RIGHT;
    case '$': return ACTION_LEVEL;
    case '!': return ACTION_WIDTH;
    case '.': return ACTION_VERTEX;
    case '~': return ACTION_ORGAN;
    default: return ACTION_SILENT;
    }
}

Action spec_usual_action(const Spec *spec, const char *symbol)
{
    const Action flat = action_default(symbol, spec->plus);
    return flat == ACTION_SILENT && spec->turtle == TURTLE_3D ? action_default_3d(symbol) : flat;
}

bool spec_has_action(const Spec *spec, Action action)
{
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (spec->symbols.items[i].occurs && spec->symbols.items[i].action == action)
            return true;
    return false;
}

bool spec_has_lines(const Spec *spec, bool painted)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->occurs && action_draws(symbol->action) && (symbol->paint > 0) == painted)
            return true;
    }
    return false;
}

bool spec_is_bud(const Spec *spec, SymbolId id)
{
    const Symbol *symbol = &spec->symbols.items[id];
    return symbol->occurs && symbol->action == ACTION_SILENT &&
           (symbol->ruled || symbol->paint > 0);
}

bool spec_has_buds(const Spec *spec)
{
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (spec_is_bud(spec, (SymbolId)i))
            return true;
    return false;
}

static bool has_any(const Spec *spec, bool (*is_wanted)(Action))
{
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (spec->symbols.items[i].occurs && is_wanted(spec->symbols.items[i].action))
            return true;
    return false;
}

bool spec_has_ink(const Spec *spec)
{
    return has_any(spec, action_draws) || spec_has_action(spec, ACTION_FILL_END) ||
           spec_has_organs(spec);
}

bool spec_has_turns(const Spec *spec)
{
    return has_any(spec, action_turns);
}

bool spec_has_organs(const Spec *spec)
{
    return has_any(spec, action_is_organ);
}

bool spec_has_widths(const Spec *spec)
{
    return spec_has_action(spec, ACTION_WIDTH) || spec_has_action(spec, ACTION_WIDTH_SHIFT) ||
           spec_has_action(spec, ACTION_TAPER);
}

bool spec_has_tropism(const Spec *spec)
{
    return (spec->given[SETTING_TROPISM] || spec->given[SETTING_BEND]) && spec->bend != 0 &&
           vector_length(spec->tropism) > 0;
}

bool spec_leaves_plane(const Spec *spec)
{
    return spec->turtle == TURTLE_3D &&
           (has_any(spec, action_needs_3d) || (spec_has_tropism(spec) && spec->tropism.z != 0));
}

static bool node_is_random(const Node *node)
{
    return node && node->varies &&
           (node->op == OP_RANDOM || node_is_random(node->left) || node_is_random(node->right));
}

static bool word_is_random(const Word *word)
{
    for (size_t i = 0; i < word->count; i++)
        for (size_t k = 0; k < word->terms[i].count; k++)
            if (node_is_random(word->terms[i].arguments[k].root))
                return true;
    return false;
}

bool rules_are_random(const Rules *rules)
{
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        if (rule->family != i || node_is_random(rule->condition.root) ||
            word_is_random(&rule->body))
            return true;
    }
    return false;
}

bool spec_is_random(const Spec *spec)
{
    return rules_are_random(&spec->rules) || rules_are_random(&spec->interpretations) ||
           word_is_random(&spec->axiom) || word_is_random(&spec->outline) ||
           node_is_random(spec->fill.root) ||
           (spec->kind == KIND_IFS && spec->method == METHOD_RANDOM);
}

Error *spec_note(Spec *spec, bool warning, Place place, const char *format, ...)
{
    if (spec->notes.count < MAX_NOTES)
        ARRAY_PUSH(spec->notes, (Note){.warning = warning});
    Error *text = &ARRAY_LAST(spec->notes).text;
    va_list args;
    va_start(args, format);
    if (spec->notes.count == MAX_NOTES)
        error_at(text, NOWHERE, "there is more to say; mend the above and run frond again");
    else
        error_vat(text, place, format, args);
    va_end(args);
    return text;
}

Place term_place(const Word *word, const Term *term)
{
    return (Place){word->place.source, word->place.at ? word->place.at + term->offset : NULL};
}

const Word *spec_word_at(const Spec *spec, size_t index)
{
    if (index < 2)
        return index == 0 ? &spec->axiom : &spec->outline;
    index -= 2;
    if (index < spec->rules.count)
        return &spec->rules.items[index].body;
    index -= spec->rules.count;
    return index < spec->interpretations.count ? &spec->interpretations.items[index].body : NULL;
}

bool spec_uses_angle(const Spec *spec)
{
    const Word *word;
    for (size_t i = 0; (word = spec_word_at(spec, i)); i++)
        for (size_t k = 0; k < word->count; k++)
            if (word->terms[k].count == 0 &&
                action_turns(spec->symbols.items[word->terms[k].symbol].action))
                return true;
    return false;
}

Define *spec_define_named(const Spec *spec, Slice name)
{
    for (size_t i = 0; i < spec->defines.count; i++)
        if (slice_is(name, spec->defines.items[i].name))
            return &spec->defines.items[i];
    return NULL;
}
