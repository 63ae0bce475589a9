/* Turns the keys of one system, and those that it shares with the file, into statements. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "import/data/tree.h"
#include "language/settings/settings.h"

enum { MOST_NAMED = 6, RADIAN_DECIMALS = 3 };

static const char RADIAN_KEYS[] = "anglerad angleradians angleinradians radians";

static const struct {
    SettingId key;
    const char *names;
} MORE_KEYS[] = {
    {SETTING_ANGLE, "angledeg angledegrees angleindegrees degrees turn axiomangle"},
    {SETTING_ANGLE, RADIAN_KEYS},
    {SETTING_GENERATION, "maxiteration iterationcount iter niter maxdepth defaultorder"},
    {SETTING_ACTIONS + ACTION_DRAW, "draw draws drawsymbols drawchars drawingsymbols forward "
                                    "forwardsymbols forwardchars"},
    {SETTING_ACTIONS + ACTION_MOVE, "move moves movesymbols movechars"},
};

/* Is it a text, or a list of texts? */
static bool holds_symbols(const Datum *datum)
{
    for (const Datum *item = datum->first; item; item = item->next)
        if (item->type != DATUM_TEXT || datum_is_number(item))
            return false;
    return datum->type == DATUM_TEXT ? !slice_empty(datum->text) : datum->type == DATUM_LIST;
}

/* A key can have other uses: `start` may be a point, `seed` an axiom and `draw` a switch. */
static SettingId key_of(const Datum *datum)
{
    SettingId key = foreign_key(datum->key);
    for (size_t i = 0; key == SETTING_COUNT && i < COUNT_OF(MORE_KEYS); i++)
        if (prose_is_key(datum->key, MORE_KEYS[i].names))
            key = MORE_KEYS[i].key;
    if (key == SETTING_SEED && !prose_is_number(slice_trim(datum->text)))
        key = SETTING_AXIOM;
    if (key == SETTING_RULE || key == SETTING_SEED || key == SETTING_COUNT)
        return key;
    if (key == SETTING_ANGLE || key == SETTING_HEADING || key == SETTING_GENERATION)
        return datum->type == DATUM_MAP ? SETTING_COUNT : key;
    const bool is_value =
        !datum->quoted && !prose_is_key(datum->key, "axiom name") &&
        (datum_is_number(datum) || prose_is_key(datum->text, "true false yes no"));
    return holds_symbols(datum) && !is_value ? key : SETTING_COUNT;
}

const Datum *datum_member(const Datum *map, SettingId key)
{
    const Datum *found = NULL;
    for (const Datum *datum = map->first; map->type == DATUM_MAP && datum; datum = datum->next)
        if ((!found || prose_is_key(datum->key, "axiom")) && key_of(datum) == key)
            found = datum;
    return found;
}

/* Several keys get one warning, at the end. */
bool data_skip(Import *import, const Datum *member)
{
    if (member->type == DATUM_MAP && foreign_key(member->key) == SETTING_ANGLE) {
        foreign_skip_number(import->reader, SETTING_ANGLE, member->key, member->at);
        return true;
    }
    if (!map_add(&import->skipped, hash_text(0, member->key)))
        return true;
    if (!foreign_check_key(import->reader, member->key, member->at))
        return false;
    if (import->skipped_count++ == 0)
        import->first_skipped = member;
    if (import->skipped_count <= MOST_NAMED)
        buffer_printf(&import->skipped_names, "%s'%.*s'", import->skipped_count > 1 ? ", " : "",
                      SLICE_ARGS(member->key));
    return true;
}

static void warn_of_skipped(Import *import)
{
    if (import->skipped_count > MOST_NAMED)
        buffer_printf(&import->skipped_names, " and %zu more", import->skipped_count - MOST_NAMED);
    if (import->skipped_count > 0)
        reader_warn(import->reader, import->first_skipped->at,
                    "frond has no use for %s, and skips %s", buffer_text(&import->skipped_names),
                    import->skipped_count > 1 ? "them" : "it");
}

/* The multiple of half a degree that a number such as 1.047 is in radians. Zero if none. */
static double round_degrees(const char *number)
{
    const char *point = strchr(number, '.');
    const size_t decimals = point ? strspn(point + 1, "0123456789") : 0;
    const double radians = strtod(number, NULL);
    const double degrees = round(radians * 360 / PI) / 2;
    const double slack = MAX(pow(10, -(double)decimals), 1e-6);
    const bool is_near = fabs(degrees * PI / 180 - radians) < slack;
    return decimals >= RADIAN_DECIMALS && fabs(degrees) <= 180 && is_near ? degrees : 0;
}

static void state_number(Reader *reader, SettingId key, const Datum *datum)
{
    const char *text = slice_copy(&reader->spec->arena, datum->text);
    const bool is_angle = key != SETTING_GENERATION;
    const bool has_pi = is_angle && (strstr(text, "pi") || strstr(text, "π"));
    if (!has_pi && (slice_empty(datum->text) || is_letter(*text))) {
        foreign_skip_number(reader, key, datum->key, datum->at);
        return;
    }
    const bool may_be_radians = is_angle && prose_is_number(slice_trim(datum->text)) &&
                                !prose_is_key(datum->key, "angledeg angledegrees degrees");
    const double degrees = may_be_radians ? round_degrees(text) : 0;
    const bool is_radians = has_pi || prose_is_key(datum->key, RADIAN_KEYS);
    if (degrees != 0)
        reader_statef(reader, key, datum->at, "%s", number_shortest(degrees).text);
    else
        reader_statef(reader, key, datum->at, is_radians ? "floor((%s)/pi*180e9+0.5)/1e9" : "%s",
                      text);
    if (degrees != 0 || is_radians)
        reader_note(reader, datum->at, "taking %.*s as radians", SLICE_ARGS(datum->text));
}

static void state_text(Reader *reader, SettingId key, const Datum *datum)
{
    Buffer value = {0};
    for (Slice rest = datum->text; !slice_empty(rest);) {
        const Slice line = slice_trim(slice_take_until(&rest, '\n'));
        buffer_printf(&value, "%.*s ", WHOLE(line));
    }
    for (const Datum *item = datum->first; item; item = item->next)
        buffer_printf(&value, "%.*s ", WHOLE(item->text));
    reader_state_made(reader, key, &value, datum->at);
}

static bool state_member(Import *import, SettingId key, const Datum *datum)
{
    import->taken[key] = datum;
    if (key == SETTING_RULE)
        return data_state_rules(import, datum);
    if (key == SETTING_ANGLE || key == SETTING_HEADING || key == SETTING_GENERATION)
        state_number(import->reader, key, datum);
    else
        state_text(import->reader, key, datum);
    return true;
}

/* What symbols do, as in {"A": "forward"} or [["+", "TurnLeft"]]. */
static const struct {
    Action action;
    const char *words;
} MEANINGS[] = {
    {ACTION_DRAW, "draw forward drawforward line"},
    {ACTION_MOVE, "move jump"},
    {ACTION_LEFT, "left turnleft turnl rotateleft"},
    {ACTION_RIGHT, "right turnright turnr rotateright"},
    {ACTION_PUSH, "push save"},
    {ACTION_POP, "pop restore"},
};

static void state_turn(Reader *reader, const Datum *degrees)
{
    const Statement *angle = reader_find(reader, SETTING_ANGLE);
    if (!angle)
        reader_state(reader, SETTING_ANGLE, degrees->text, degrees->at);
    else if (prose_number(angle->value) != prose_number(degrees->text))
        gap_in_angle(reader, GAP_CERTAIN, degrees->at,
                     "this turns by another angle, and frond reads only one");
}

void data_state_action(Import *import, Slice symbol, const Datum *word)
{
    Reader *reader = import->reader;
    const Datum *amount =
        word->type == DATUM_MAP && word->count == 1 ? word->first : NULL; /* {"left": 25} */
    for (size_t i = 0; i < COUNT_OF(MEANINGS); i++) {
        if (prose_is_key(amount ? amount->key : word->text, MEANINGS[i].words)) {
            reader_state(reader, SETTING_ACTIONS + MEANINGS[i].action, symbol, word->at);
            if (amount && action_turns(MEANINGS[i].action) &&
                prose_is_number(slice_trim(amount->text)))
                state_turn(reader, amount);
            return;
        }
    }
    if (slice_is(symbol, "+") || slice_is(symbol, "-"))
        gap_in_angle(reader, GAP_POSSIBLE, word->at, "frond cannot tell how far this turns");
    if (map_add(&import->skipped, hash_text(0, word->text)))
        reader_warn(reader, word->at, "frond does not know this action of '%.*s', and skips it",
                    SLICE_ARGS(symbol));
}

static bool is_actions(const Datum *datum)
{
    return datum->first &&
           prose_is_key(datum->key, "actions representation interpretation commands");
}

static bool state_actions(Import *import, const Datum *table)
{
    for (const Datum *row = table->first; row; row = row->next) {
        const Datum *first = row->first;
        const bool is_pair = table->type == DATUM_LIST && first && first->next == row->last;
        const Datum *word = is_pair || (first && !first->next) ? row->last : row;
        if (!is_pair && table->type == DATUM_LIST)
            return data_skip(import, table);
        data_state_action(import, is_pair ? first->text : row->key, word);
    }
    return true;
}

static bool holds_system(const Datum *datum)
{
    for (const Datum *member = datum->first; member; member = member->next)
        if (holds_system(member))
            return true;
    return datum_member(datum, SETTING_AXIOM) && datum_member(datum, SETTING_RULE);
}

/* The keys of a map, then those of its groups, such as `turtle`. The nearest value wins. */
static bool state_map(Import *import, const Datum *map, const Datum *system)
{
    for (const Datum *datum = map->first; datum; datum = datum->next) {
        const SettingId key = key_of(datum);
        const bool is_label = key == SETTING_NAME || key == SETTING_ABOUT;
        bool ok = true;
        if (is_actions(datum))
            ok = state_actions(import, datum);
        else if (key == SETTING_COUNT)
            ok = datum->type == DATUM_MAP || holds_system(datum) || data_skip(import, datum);
        else if (!import->taken[key] && (map == system || !is_label))
            ok = state_member(import, key, datum);
        else if (import->taken[key] != datum && !is_label && (map == system || key == SETTING_RULE))
            ok = key == SETTING_RULE && map == system ? data_state_rules(import, datum)
                                                      : data_skip(import, datum);
        if (!ok)
            return false;
    }
    for (const Datum *datum = map->first; datum; datum = datum->next) {
        if (datum->type != DATUM_MAP || key_of(datum) != SETTING_COUNT || holds_system(datum) ||
            datum == system || is_actions(datum))
            continue;
        const bool is_group =
            !(import->taken[SETTING_RULE] && datum_member(datum, SETTING_RULE)) &&
            (datum_member(datum, SETTING_ANGLE) || datum_member(datum, SETTING_RULE) ||
             datum_member(datum, SETTING_GENERATION));
        if (!(is_group ? state_map(import, datum, system) : data_skip(import, datum)))
            return false;
    }
    return true;
}

bool data_state_system(Reader *reader, const Datum *system)
{
    Import import = {.reader = reader};
    bool ok = state_member(&import, SETTING_AXIOM, datum_member(system, SETTING_AXIOM));
    for (const Datum *datum = system; ok && datum; datum = datum->parent)
        ok = datum->type != DATUM_MAP || state_map(&import, datum, system);
    warn_of_skipped(&import);
    map_free(&import.heads);
    map_free(&import.skipped);
    buffer_free(&import.skipped_names);
    return ok;
}
