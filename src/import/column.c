/* The files that assignments hand out, with no keys: numbers, an axiom, and a rule a line. */

#include "base/text.h"
#include "import/foreign.h"

enum { MOST_NUMBERS = 3 };

typedef enum { COLUMN_BLANK, COLUMN_NUMBER, COLUMN_AXIOM, COLUMN_RULE, COLUMN_OTHER } ColumnLine;

/* "F FF", "F:FF", "F = FF" or "F -> FF" */
static bool take_head(Slice *line, Slice *head)
{
    static const char *const SIGNS[] = {"-->", "->", "→", "=>", "=", ":", NULL};
    Slice rest = *line;
    *head = text_take_grapheme(&rest);
    const bool has_space = !slice_empty(rest) && is_space(*rest.start);
    slice_skip_space(&rest);
    const bool has_sign = slice_take_any(&rest, SIGNS);
    rest = slice_trim(rest);
    if (!has_sign && (!has_space || slice_find(rest, " ")))
        return false;
    *line = rest;
    return true;
}

static ColumnLine kind_of(Slice line)
{
    Slice head;
    if (slice_empty(line) || slice_starts(line, "#"))
        return COLUMN_BLANK;
    if (is_digit(*line.start) && prose_made_of(line, DIGITS "."))
        return COLUMN_NUMBER;
    if (prose_has_word(line))
        return COLUMN_OTHER;
    if (take_head(&line, &head))
        return is_letter(*head.start) ? COLUMN_RULE : COLUMN_OTHER;
    return slice_find(line, ":") || slice_find(line, "=") ? COLUMN_OTHER : COLUMN_AXIOM;
}

static bool recognise(Slice text, Collection *collection)
{
    (void)collection;
    size_t counts[COLUMN_OTHER + 1] = {0};
    while (!slice_empty(text) && counts[COLUMN_OTHER] == 0)
        counts[kind_of(slice_trim(slice_take_until(&text, '\n')))]++;
    return counts[COLUMN_OTHER] == 0 && counts[COLUMN_AXIOM] == 1 && counts[COLUMN_RULE] > 0 &&
           counts[COLUMN_NUMBER] > 0 && counts[COLUMN_NUMBER] <= MOST_NUMBERS;
}

/* Only its size tells what a number is for. One that counts the rules after it is for nothing. */
static bool state_number(Reader *reader, Slice number, Slice after)
{
    const double value = prose_number(number);
    size_t rules = 0;
    while (!slice_empty(after) &&
           kind_of(slice_trim(slice_take_until(&after, '\n'))) == COLUMN_RULE)
        rules++;
    if (rules > 0 && value == (double)rules)
        return true;
    const bool is_angle = value > HIGHEST_USUAL_GENERATION || slice_find(number, ".");
    const SettingId key = is_angle ? SETTING_ANGLE : SETTING_GENERATION;
    const char *name = is_angle ? "angle" : "generation";
    if (!reader_find(reader, key)) {
        reader_state(reader, key, number, number.start);
        reader_warn(reader, number.start, "frond guesses that this number is the %s", name);
        return true;
    }
    reader_fail(reader, number.start, "frond cannot tell which number is the %s", name);
    return is_angle
               ? gap_from_error(reader, key, (Slice){0})
               : error_hint(reader->error,
                            "Write '%s: ' before the one that is, and remove the other.", name);
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    for (Slice text = entry->body, head; !slice_empty(text);) {
        Slice line = slice_trim(slice_take_until(&text, '\n'));
        const ColumnLine kind = kind_of(line);
        if (kind == COLUMN_NUMBER && !state_number(reader, line, text))
            return false;
        if (kind == COLUMN_AXIOM)
            reader_state(reader, SETTING_AXIOM, line, line.start);
        if (kind == COLUMN_RULE && take_head(&line, &head))
            foreign_rule(reader, head, line, head.start);
    }
    reader->defaults.implies_3d = true;
    return true;
}

const Notation COLUMN_NOTATION = {.recognise = recognise, .split = split, .reads_all = true};
