/* What each symbol does where the text does not say, by frond's defaults or another notation's. */
#include <string.h>

#include "base/text.h"
#include "language/check/check.h"
#include "language/settings/settings.h"

/* The symbol whose named action this one takes: itself, F for F_l, or NULL. */
static const Symbol *action_source(const Reader *reader, const Symbol *symbol)
{
    const char *subscript = strchr(symbol->text + 1, '_');
    if (subscript && !symbol->named)
        symbol = reader_symbol(reader, (Slice){symbol->text, subscript});
    return symbol && symbol->named ? symbol : NULL;
}

/* A foreign table of actions may name the turns of + and -, which --plus must still override. */
static void let_plus_override(const Reader *reader, const char *sign)
{
    const Spec *spec = reader->spec;
    Symbol *symbol = reader_symbol(reader, slice_of(sign));
    if (symbol && spec->foreign && spec_has_option(spec, SETTING_PLUS) &&
        (symbol->action == ACTION_LEFT || symbol->action == ACTION_RIGHT) &&
        !spec_has_option(spec, SETTING_ACTIONS + symbol->action))
        symbol->named = false;
}

void check_settle_actions(Reader *reader)
{
    Spec *spec = reader->spec;
    let_plus_override(reader, "+");
    let_plus_override(reader, "-");
    for (size_t i = 0; i < spec->symbols.count; i++) {
        Symbol *symbol = &spec->symbols.items[i];
        const Symbol *source = action_source(reader, symbol);
        symbol->action = source ? source->action : spec_usual_action(spec, symbol->text);
    }
}

static bool names_a_drawer(const Spec *spec)
{
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (spec->symbols.items[i].named && action_draws(spec->symbols.items[i].action))
            return true;
    return false;
}

void check_letters_draw(Reader *reader)
{
    Spec *spec = reader->spec;
    if (names_a_drawer(spec) || spec_has_ink(spec) ||
        !(spec_has_turns(spec) || spec_has_action(spec, ACTION_PUSH)))
        return;
    /* Elsewhere, a system with f and no F means its f to draw. */
    const Symbol *f = reader_symbol(reader, slice_of("f"));
    const Action idle = spec->foreign && f && f->occurs && !f->named ? ACTION_MOVE : ACTION_SILENT;
    Buffer names = {0};
    for (size_t i = 0; i < spec->symbols.count; i++) {
        Symbol *symbol = &spec->symbols.items[i];
        if (symbol->occurs && symbol->action == idle && !action_source(reader, symbol) &&
            text_is_alphanumeric(slice_of(symbol->text))) {
            symbol->action = ACTION_DRAW;
            symbol->named = true;
            buffer_printf(&names, " %s", symbol->text);
        }
    }
    if (names.length > 0)
        reader_note(reader, NULL, "there is no F or G, so these draw:%s (choose with 'draw:')",
                    names.bytes);
    buffer_free(&names);
}

void check_default_angle(Reader *reader)
{
    Spec *spec = reader->spec;
    if (spec->given[SETTING_ANGLE] || spec_sweeps_angle(spec) || !spec_uses_angle(spec))
        return;
    if (spec->foreign)
        error_hint(reader_warn(reader, NULL, "frond finds no angle, so turns are 90 degrees"),
                   "If it should be another, give --angle.");
    else
        reader_note(reader, NULL, "no angle is given, so turns are 90 degrees");
    ARRAY_LAST(spec->notes).needless = TASK_STRING;
}

static void mark_as_given(Spec *spec, SettingId key)
{
    spec->given[key] = true;
    spec->places[key] = (Place){&spec->source, NULL};
}

/* A full stop may only end a sentence, unless there is a polygon for it to be a corner of. */
static bool asks_for_3d(const Reader *reader, const Symbol *symbol)
{
    const Action action = action_default_3d(symbol->text);
    if (!symbol->occurs || symbol->named || action == ACTION_SILENT)
        return false;
    if (reader->defaults.book_turtle)
        return action != ACTION_VERTEX || spec_has_action(reader->spec, ACTION_FILL_BEGIN);
    return action_turns(action) && !symbol->ruled;
}

static void choose_turtle(Reader *reader)
{
    Spec *spec = reader->spec;
    Buffer marks = {0};
    for (size_t i = 0; i < spec->symbols.count; i++)
        if (asks_for_3d(reader, &spec->symbols.items[i]))
            buffer_printf(&marks, " %s", spec->symbols.items[i].text);
    if (marks.length > 0) {
        spec->turtle = TURTLE_3D;
        mark_as_given(spec, SETTING_TURTLE);
        check_settle_actions(reader);
        reader_note(reader, NULL, "taking 'turtle: 3d', to give a meaning to%s", marks.bytes);
    }
    buffer_free(&marks);
}

/* False if the symbol is not used, or has an action already. */
static bool give_action(Reader *reader, const char *text, Action action, bool even_with_rule)
{
    Symbol *symbol = reader_symbol(reader, slice_of(text));
    if (!symbol || !symbol->occurs || symbol->named || symbol->action != ACTION_SILENT ||
        (symbol->ruled && !even_with_rule))
        return false;
    symbol->action = action;
    symbol->named = true;
    return true;
}

static void give_organ(Reader *reader, const char *text, Action organ)
{
    if (text && give_action(reader, text, organ, false))
        reader_note(reader, NULL, "%s draws a %s", text, action_name(organ));
}

/* The book's widths are not in steps: a trunk may be 1 long and 10 wide. */
static void take_book_widths(Reader *reader)
{
    Spec *spec = reader->spec;
    give_action(reader, "!", ACTION_WIDTH, true);
    if (spec_has_action(spec, ACTION_WIDTH) && !spec->given[SETTING_WIDTH_SCALE]) {
        spec->width_scale = AUTO_WIDTH_SCALE;
        mark_as_given(spec, SETTING_WIDTH_SCALE);
    }
}

void check_import_defaults(Reader *reader)
{
    Spec *spec = reader->spec;
    if (spec->kind != KIND_LSYSTEM)
        return;
    if (reader->defaults.implies_3d && !spec->given[SETTING_TURTLE])
        choose_turtle(reader);
    if (reader->defaults.book_turtle)
        take_book_widths(reader);
    if (spec_has_action(spec, ACTION_DRAW)) { /* or else the letters themselves draw */
        give_organ(reader, reader->defaults.leaf, ACTION_LEAF);
        give_organ(reader, reader->defaults.dot, ACTION_DOT);
    }
}
