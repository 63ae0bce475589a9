/* Laurens Lapré's Lparser. Its turtle is not frond's, so its files are refused by name. */
#include "import/foreign.h"

enum { LEADING_NUMBERS = 3 }; /* recursion, angle and thickness */

static const struct {
    const char *symbol, *feature;
} COMMANDS[] = {
    {";", "';' to change the angle"},
    {":", "':' to change the angle"},
    {"t", "'t' to bend with gravity"},
    {"~", "'~' to turn at random"},
    {">", "'>' to roll"},
    {"<", "'<' to roll"},
    {"Z", "'Z' for half a step"},
    {"z", "'z' for half a step"},
    {"'", "a quote to shorten the step"},
    {"\"", "a quote to lengthen the step"},
    {"?", "'?' to thicken the line"},
    {"c", "'c' for its table of colours"},
};

/* The next line that holds more than a comment. Empty at the end. */
static Slice take_line(Slice *text)
{
    while (!slice_empty(*text)) {
        Slice line = slice_take_until(text, '\n');
        line = slice_trim(slice_take_until(&line, '#'));
        if (!slice_empty(line))
            return line;
    }
    return *text;
}

/* Three numbers, then the axiom and the rules. */
static bool is_positional(Slice text)
{
    for (int i = 0; i < LEADING_NUMBERS; i++)
        if (!prose_is_number(take_line(&text)))
            return false;
    take_line(&text);
    const Slice next = take_line(&text);
    return slice_find(next, "=") || slice_is(next, "@");
}

/* "recursion 5" and "axiom F", with no colons. */
static bool has_keywords(Slice text)
{
    bool recursion = false;
    bool axiom = false;
    for (Slice line; !slice_empty(line = take_line(&text));) {
        const Slice word = slice_take_word(&line);
        line = slice_trim(line);
        recursion = recursion || (slice_is(word, "recursion") && prose_is_number(line));
        axiom = axiom || (slice_is(word, "axiom") && !slice_empty(line) &&
                          !slice_starts(line, ":") && !slice_starts(line, "="));
    }
    return recursion && axiom;
}

static bool recognise(Slice text, Collection *collection)
{
    (void)collection;
    return is_positional(text) || has_keywords(text);
}

static bool refuse(Reader *reader, const char *at, const char *feature)
{
    foreign_refuse(reader, at, "Lparser", feature);
    return error_hint(reader->error, "frond does not read Lparser's files. If the model is "
                                     "simple, write it as 'axiom: F' and 'F -> F+F'.");
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    for (Slice text = entry->body, line; !slice_empty(line = take_line(&text));) {
        slice_take_until(&line, '=');
        for (size_t i = 0; i < COUNT_OF(COMMANDS); i++)
            if (slice_find(line, COMMANDS[i].symbol))
                return refuse(reader, slice_find(line, COMMANDS[i].symbol), COMMANDS[i].feature);
    }
    return refuse(reader, NULL, "a turtle that draws solid blocks");
}

const Notation LPARSER_NOTATION = {recognise, split};
