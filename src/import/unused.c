/* A last look at a text of which only parts were read: is there a rule or an angle in the rest? */
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "import/foreign.h"

static const char PADDING[] = " \t\n\"'`";
static const char BODY_BYTES[] = LETTERS DIGITS "+-[]|&^/\\!";

enum { MOST_CANDIDATES = 64, MOST_WARNINGS = 3, FARTHEST_NUMBER = 40 };

/* Capitals among turns or brackets, and no word or subscript of an array. */
static bool is_turtle_word(Slice word)
{
    const size_t capitals = prose_count(word, CAPITALS);
    const size_t others = prose_count(word, SMALL_LETTERS) - prose_count(word, "f");
    return capitals >= 2 && prose_count(word, "+-") > 0 && others * 3 < capitals;
}

/* The body of a rule, as it follows an arrow or a quote. Empty if the line has none. */
static Slice find_body(Slice line)
{
    static const char *const OPENERS[] = {"->", "→", "=>", "\"", "'", "`", NULL};
    while (!slice_empty(line)) {
        if (!slice_take_any(&line, OPENERS)) {
            line.start++;
            continue;
        }
        slice_skip_space(&line);
        const Slice word = slice_take_span(&line, BODY_BYTES);
        if (is_turtle_word(word))
            return word;
    }
    return line;
}

static bool is_comment(Slice line)
{
    return slice_take_any(&line, (const char *const[]){"#", "//", "/*", "* ", "%", ";", NULL});
}

/* What was stated, without its white space, and where. */
typedef struct {
    Buffer text;
    bool symbols[UINT8_MAX + 1]; /* the bytes of the axiom and the rules */
    bool *starts;                /* at each offset of the text: does one of them? */
} Stated;

static Stated stated_so_far(const Reader *reader, Slice text)
{
    Stated stated = {.starts = mem_alloc(slice_length(text) + 1, sizeof(bool))};
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *statement = &reader->statements.items[i];
        for (Slice rest = statement->value; !slice_empty(rest);)
            buffer_add_slice(&stated.text, slice_take_word(&rest));
        buffer_add_char(&stated.text, '\n');
        if (statement->key != SETTING_RULE && statement->key != SETTING_INTERPRET &&
            statement->key != SETTING_AXIOM)
            continue;
        if (slice_holds(text, statement->place.at))
            stated.starts[statement->place.at - text.start] = true;
        for (const char *at = statement->value.start; at < statement->value.end; at++)
            stated.symbols[(unsigned char)*at] = true;
    }
    return stated;
}

/* A word such as FF has no turn to give it away, so it must be made of the system's symbols. */
static bool could_be_body(const Stated *stated, Slice word)
{
    bool is_known = prose_count(word, CAPITALS) > 0;
    for (const char *at = word.start; at < word.end; at++)
        is_known &= !is_word_char(*at) || stated->symbols[(unsigned char)*at];
    return is_known || is_turtle_word(word);
}

/* Takes what follows the head in F -> FF, "F": "FF" or F becomes FF, and gives the body. */
static Slice take_body(Slice rest)
{
    static const char *const LINKS[] = {"-->", "->", "→", "⟶", "==>", "=>", "becomes", NULL};
    slice_take_span(&rest, PADDING);
    const bool has_arrow = slice_take_any(&rest, LINKS);
    if (!has_arrow && !slice_take(&rest, ":") && !slice_take(&rest, "="))
        return (Slice){0};
    const bool is_quoted = !slice_empty(slice_trim(slice_take_span(&rest, PADDING)));
    const Slice body = slice_take_span(&rest, BODY_BYTES);
    return has_arrow || is_quoted || slice_length(body) > 1 ? body : (Slice){0};
}

/* Such a rule matters only if its symbol is in the system, and has no rule there. */
static void find_whole_rules(Reader *reader, const Stated *stated, Slice line)
{
    for (int candidates = 0; !slice_empty(line) && candidates < MOST_CANDIDATES;) {
        const Slice head = slice_take_while(&line, is_word_char);
        line.start += slice_empty(head);
        const Slice body = slice_length(head) == 1 ? take_body(line) : (Slice){0};
        candidates += !slice_empty(body);
        if (could_be_body(stated, body) && is_letter(*head.start) &&
            (slice_length(body) > 1 || *body.start != *head.start))
            gap_in_rule(
                reader, GAP_POSSIBLE, head, head.start,
                "this looks like a rule for %c, but frond cannot read it as part of the system",
                *head.start);
    }
}

/* Gives the line without its comment. `closer` is what ends the long comment that is open. */
static Slice without_remarks(Slice line, const char **closer)
{
    static const char *const MARKS[][2] = {{"/*", "*/"},    {"\"\"\"", "\"\"\""}, {"'''", "'''"},
                                           {"<!--", "-->"}, {" # ", NULL},        {" // ", NULL}};
    if (*closer || is_comment(slice_trim(line))) {
        const bool opens = !*closer && slice_starts(slice_trim(line), "/*");
        *closer = opens ? "*/" : *closer;
        *closer = *closer && slice_find(line, *closer) ? NULL : *closer;
        return (Slice){line.start, line.start};
    }
    Slice kept = line;
    for (size_t i = 0; i < COUNT_OF(MARKS); i++) {
        const char *mark = slice_find(kept, MARKS[i][0]);
        if (!mark)
            continue;
        const Slice after = {mark + strlen(MARKS[i][0]), line.end};
        kept.end = mark;
        *closer = MARKS[i][1] && !slice_find(after, MARKS[i][1]) ? MARKS[i][1] : NULL;
    }
    return kept;
}

void unused_find_rules(Reader *reader, Slice text)
{
    Stated stated = stated_so_far(reader, text);
    const char *start = text.start;
    const char *closer = NULL;
    for (int candidates = 0, warnings = 0; !slice_empty(text);) {
        const Slice line = slice_take_until(&text, '\n');
        find_whole_rules(reader, &stated, without_remarks(line, &closer));
        if (memchr(stated.starts + (line.start - start), true, slice_length(line) + 1) ||
            is_comment(slice_trim(line)) || candidates == MOST_CANDIDATES ||
            warnings == MOST_WARNINGS)
            continue;
        const Slice body = find_body(line);
        candidates += !slice_empty(body);
        if (slice_empty(body) ||
            slice_find(buffer_slice(&stated.text), slice_copy(&reader->spec->arena, body)))
            continue;
        gap_in_rule(reader, GAP_LIKELY, (Slice){0}, body.start,
                    "'%.*s' looks like part of a system, but was not used", SLICE_ARGS(body));
        warnings++;
    }
    buffer_free(&stated.text);
    free(stated.starts);
}

/* "turnAngle" and "TURN_ANGLE" name an angle, but "triangle" does not. */
static bool names_angle(Slice word)
{
    return prose_starts(word, "angle theta") || slice_find(word, "Angle");
}

/* A right angle is what frond takes anyway, and 0 is where a heading starts. */
static bool is_other_angle(Wide degrees)
{
    return wide_double(degrees) != 90 && wide_double(degrees) != 0;
}

/* Gives the first number in the rest of a sentence or a statement. */
static bool find_number(Slice rest, Wide *number)
{
    rest.end = rest.start + MIN(slice_length(rest), FARTHEST_NUMBER);
    for (; !slice_empty(rest) && !strchr(";\n", *rest.start) && !slice_starts(rest, ". ");
         rest.start++)
        if (number_take(&rest, number))
            return true;
    return false;
}

/* Does a value follow the name of an angle, as a key's does, or as a number in its sentence? */
static bool has_value(Slice rest)
{
    Wide number;
    if (find_number(rest, &number))
        return is_other_angle(number);
    slice_take_span(&rest, PADDING);
    return slice_starts(rest, ":") || slice_starts(rest, "=");
}

void unused_find_angle(Reader *reader, Slice text)
{
    while (!slice_empty(text)) {
        const char *at = text.start;
        Wide number;
        bool is_angle = false;
        if (is_digit(*at) && number_take(&text, &number))
            is_angle = is_other_angle(number) && prose_starts_degrees(text);
        else if (!slice_empty(slice_take_while(&text, is_letter)))
            is_angle = names_angle((Slice){at, text.start}) && has_value(text);
        else if (slice_take_any(&text, (const char *const[]){"\"+\":", "'+':", NULL}))
            is_angle = find_number(text, &number) && is_other_angle(number);
        else if (slice_empty(slice_take_while(&text, is_digit)))
            text.start++;
        if (is_angle) {
            gap_in_angle(reader, GAP_POSSIBLE, at,
                         "this looks like the angle, but frond cannot read it");
            return;
        }
    }
}
