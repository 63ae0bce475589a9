#include "import/foreign.h"

#include "base/text.h"

enum { SHORTEST_NEAR_MISS = 4 };

/* In small letters, with nothing between words. The first of each is the setting's usual name. */
static const struct {
    SettingId key;
    const char *names;
} SYNONYMS[] = {
    {SETTING_AXIOM,
     "axiom start initiator base premise omega startstring initialstring initialstate"},
    {SETTING_RULE,
     "rules rule productions production productionrules ruleset rewriterules replacements"},
    {SETTING_ANGLE, "angle theta delta turnangle turningangle rotationangle"},
    {SETTING_GENERATION,
     "iterations iteration iters generations generation depth order n level levels numiterations "
     "maxiterations recursion recursions derivationlength"},
    {SETTING_HEADING, "heading"},
    {SETTING_NAME, "name title"},
    {SETTING_ABOUT, "about description"},
    {SETTING_IGNORE, "ignore ignored ignoredsymbols contextignore"},
    {SETTING_SEED, "seed"},
};

SettingId foreign_key(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(SYNONYMS); i++)
        if (prose_is_key(name, SYNONYMS[i].names))
            return SYNONYMS[i].key;
    return SETTING_COUNT;
}

bool foreign_check_key(Reader *reader, Slice name, const char *at)
{
    /* Without one of these keys, the figure would be another. */
    static const char *const VITAL[] = {"axiom",       "rules",       "angle",  "iterations",
                                        "generations", "productions", "heading"};
    char room[LONGEST_KEY];
    Nearest nearest = {.typed = prose_fold(name, room)};
    const size_t length = slice_length(nearest.typed);
    for (size_t i = 0; length >= SHORTEST_NEAR_MISS && i < COUNT_OF(VITAL); i++)
        nearest_offer(&nearest, VITAL[i]);
    if (!nearest.best || nearest.distance > 1 + (length > 7))
        return true;
    reader_fail(reader, at, "unknown key '%.*s'", SLICE_ARGS(name));
    return error_suggest(reader->error, nearest.best);
}

bool foreign_skip_key(Reader *reader, Slice name, const char *at)
{
    if (!foreign_check_key(reader, name, at))
        return false;
    reader_warn(reader, at, "frond has no use for '%.*s', and skips it", SLICE_ARGS(name));
    return true;
}

void foreign_skip_number(Reader *reader, SettingId key, Slice name, const char *at)
{
    if (key == SETTING_ANGLE)
        gap_in_angle(reader, GAP_POSSIBLE, at, "'%.*s' is not a plain number here",
                     SLICE_ARGS(name));
    else
        reader_warn(reader, at, "'%.*s' is not a plain number here, so it is left out",
                    SLICE_ARGS(name));
}

void foreign_rule(Reader *reader, Slice head, Slice body, const char *at)
{
    reader_statef(reader, SETTING_RULE, at, "%.*s -> %.*s", WHOLE(head), WHOLE(body));
}

const Statement *foreign_find_use(const Reader *reader, const char *symbol)
{
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *statement = &reader->statements.items[i];
        const bool is_rule = statement->key == SETTING_RULE;
        if ((is_rule || statement->key == SETTING_AXIOM) &&
            word_find_bare(is_rule ? rule_body(reader, statement->value) : statement->value,
                           symbol))
            return statement;
    }
    return NULL;
}

bool foreign_has_arrow(Slice text)
{
    return !slice_empty(rule_arrow(&(Reader){.escape = NO_ESCAPE}, text));
}

/* Alternatives would hardly be a sign alone, or be given twice. */
bool foreign_is_one_body(Slice symbols)
{
    bool seen[UINT8_MAX + 1] = {false};
    for (const char *at = symbols.start; at < symbols.end; at++) {
        if (!is_word_char(*at) || seen[(unsigned char)*at])
            return true;
        seen[(unsigned char)*at] = true;
    }
    return false;
}

bool foreign_default(Reader *reader, SettingId key, const char *value)
{
    if (reader_find(reader, key))
        return false;
    reader_state(reader, key, slice_of(value), NULL);
    return true;
}

bool foreign_refuse(Reader *reader, const char *at, const char *format, const char *feature)
{
    return reader_fail(reader, at, "this %s model uses %s, which frond does not have", format,
                       feature);
}
