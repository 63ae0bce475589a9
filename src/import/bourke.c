/* The alphabet of Paul Bourke's L-system pages. */
#include "import/lines.h"

bool bourke_take_key(Bourke *bourke, Slice label, Slice value)
{
    if (prose_mentions(label, "length") && prose_mentions(label, "factor"))
        bourke->length_factor = value;
    else if (slice_is_nocase(label, "angle increment"))
        bourke->angle_increment = value;
    else
        return false;
    return true;
}

static bool uses_any(const Reader *reader, const char *symbols)
{
    while (*symbols && !foreign_find_use(reader, (char[]){*symbols, '\0'}))
        symbols++;
    return *symbols != '\0';
}

/* "axiom = F" and "angle = 90", with arrows, and no other key. */
static bool has_his_layout(Slice text)
{
    bool has[SETTING_COUNT + 1] = {false};
    for (Slice rest = text, value; !slice_empty(rest);) {
        const Slice line = slice_take_until(&rest, '\n');
        const SettingId key = line_setting(line, &value);
        has[key] = true;
        if (key != SETTING_COUNT && ((key != SETTING_AXIOM && key != SETTING_ANGLE) ||
                                     !slice_find(line, "=") || prose_starts(value, "\" '")))
            return false;
    }
    return has[SETTING_AXIOM] && has[SETTING_ANGLE] && slice_find(text, "->");
}

bool bourke_recognise(const Reader *reader, const Bourke *bourke, Slice text)
{
    return !slice_empty(bourke->length_factor) || !slice_empty(bourke->angle_increment) ||
           (has_his_layout(text) && !uses_any(reader, "^/\\(") && uses_any(reader, "[><&@"));
}

static void state_scaling(Reader *reader, Slice factor, Buffer *said)
{
    const Statement *use = foreign_find_use(reader, ">") ? foreign_find_use(reader, ">")
                                                         : foreign_find_use(reader, "<");
    if (!use)
        return;
    if (slice_empty(factor)) {
        spec_note(reader->spec, true, use->place,
                  "> and < scale the step, but do nothing without a line such as "
                  "'length factor = 1.4'");
        return;
    }
    const char *at = reader_place(reader, factor.start).at;
    reader_statef(reader, SETTING_INTERPRET, at, "> -> ×(%.*s)", SLICE_ARGS(factor));
    reader_statef(reader, SETTING_INTERPRET, at, "< -> ×(1/(%.*s))", SLICE_ARGS(factor));
    reader_state(reader, SETTING_ACTIONS + ACTION_SCALE, slice_of("×"), at);
    buffer_add(said, ", > and < scale the step");
}

static void state_symbol(Reader *reader, const char *symbol, Action action, const char *meaning,
                         Buffer *said)
{
    if (!foreign_find_use(reader, symbol))
        return;
    reader_state(reader, SETTING_ACTIONS + action, slice_of(symbol), NULL);
    buffer_printf(said, ", %s %s", symbol, meaning);
}

bool bourke_state(Reader *reader, const Bourke *bourke)
{
    if (!slice_empty(bourke->angle_increment) && uses_any(reader, "()"))
        return foreign_refuse(reader, bourke->angle_increment.start, "Paul Bourke",
                              "( and ) to change the angle as it draws");
    if (uses_any(reader, "#!"))
        reader_warn(reader, NULL,
                    "# and ! add to the line's width and take from it; here it stays the same");
    Buffer said = {0};
    state_scaling(reader, bourke->length_factor, &said);
    state_symbol(reader, "&", ACTION_FLIP, "swaps + and -", &said);
    state_symbol(reader, "@", ACTION_DOT, "draws a dot", &said);
    if (foreign_find_use(reader, "[") && foreign_default(reader, SETTING_HEADING, "90"))
        buffer_add(&said, ", the turtle faces up");
    reader_note(reader, NULL, "read in the notation of Paul Bourke%s%s", said.length ? ":" : "",
                said.length ? said.bytes + 1 : "");
    buffer_free(&said);
    reader->spec->foreign = true;
    reader->defaults = (ImportDefaults){.always_flat = true};
    return true;
}
