/* The .frond file: a setting, a comment or a rule on each line. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "import/lines.h"
#include "language/settings/settings.h"
#include "language/settings/values.h"

enum { MOST_OTHER_KEYS = 100 };

typedef struct {
    Reader *reader;
    const Dialect *dialect;
    bool julia, has_words;
    Bourke bourke;
    size_t other_keys;
    const char *first_line;
    ARRAY(Slice) bare; /* lines that are neither settings nor rules */
} Lines;

static bool is_key_char(char c)
{
    return is_letter(c) || c == '-' || c == '_' || c == ' ';
}

/* A word of three letters or more is a key. One of two may be a symbol and its subscript. */
static bool looks_like_key(const Reader *reader, Slice label, Slice line)
{
    const bool is_word =
        slice_length(label) >= 2 && is_letter(label.start[1]) &&
        slice_take_while(&(Slice){label.start, label.end}, is_key_char).end == label.end;
    if (slice_find(label, " ") && !prose_has_word(label))
        return false;
    return is_word && (slice_length(label) > 2 || slice_empty(rule_arrow(reader, line)));
}

static bool refuse_key(Reader *reader, Slice label)
{
    reader_refuse(
        reader, label.start,
        "'frond --help=all' lists the keys. A rule rewrites one symbol, as in 'F -> F+F'.",
        "unknown key '%.*s'", SLICE_ARGS(label));
    return error_suggest(reader->error, setting_nearest(label));
}

/* Gives what the figure would lack without this line, which may be a rule for a word. */
static SettingId vital_key(Slice label, Slice value)
{
    const bool is_count =
        prose_mentions(label, "num count") && !slice_empty(value) && is_digit(*value.start);
    if (!is_count && prose_mentions(label, "angle axiom"))
        return prose_mentions(label, "angle") ? SETTING_ANGLE : SETTING_AXIOM;
    const bool is_rule = (prose_mentions(label, "rule") && !is_count) ||
                         prose_holds(value, "[ -> →") ||
                         (slice_find(value, "F") && !prose_has_word(value));
    return is_rule ? SETTING_RULE : SETTING_COUNT;
}

static bool is_near_miss(Slice label)
{
    const char *name = setting_nearest(label);
    Nearest nearest = {.typed = label};
    if (name)
        nearest_offer(&nearest, name);
    return name && !slice_is_nocase(label, "speed") && nearest.distance > 0 &&
           nearest.distance <= 1 + (slice_length(label) > 7);
}

bool lines_skip_key(Reader *reader, Slice label, Slice value)
{
    if (reader_is_frond_file(reader) || is_near_miss(label))
        return refuse_key(reader, label);
    reader->spec->foreign = true;
    const SettingId vital = vital_key(label, value);
    if (vital == SETTING_COUNT)
        return foreign_skip_key(reader, label, label.start);
    reader_fail(reader, label.start, "unknown key '%.*s'", SLICE_ARGS(label));
    return gap_from_error(reader, vital, (Slice){0});
}

Slice lines_unquote(const Reader *reader, Slice value)
{
    static const char *const QUOTES[][2] = {{"\"", "\""}, {"“", "”"}, {"”", "”"}, {"`", "`"}};
    if (reader->escape == '`' && slice_ends(value, "``"))
        return value;
    for (size_t i = 0; i < COUNT_OF(QUOTES); i++) {
        Slice inside = value;
        if (slice_take(&inside, QUOTES[i][0]) && slice_ends(inside, QUOTES[i][1]))
            return (Slice){inside.start, inside.end - slice_length(slice_of(QUOTES[i][1]))};
    }
    return value;
}

/* "#define r 0.7" and "#ignore: +-" are settings; any other line with a # first is a comment. */
void lines_take_directive(Reader *reader, Slice line)
{
    const char *at = line.start++;
    const SettingId key = setting_named(slice_take_while(&line, is_letter));
    const char *remark = slice_find(line, "/*");
    line = slice_trim(line_without_comment((Slice){line.start, remark ? remark : line.end}));
    slice_take(&line, ":");
    if (key == SETTING_DEFINE || key == SETTING_IGNORE)
        reader_state(reader, key, line, at);
}

/* A single quote is also the symbol for the next pen. It is taken as a quote only after "=". */
static Slice unquoted_axiom(Reader *reader, Slice line, Slice value)
{
    if (slice_length(value) < 3 || *value.start != '\'' || value.end[-1] != '\'' ||
        !slice_find((Slice){line.start, value.start}, "="))
        return lines_unquote(reader, value);
    reader_note(reader, value.start, "taking these as quotes, not as symbols");
    return (Slice){value.start + 1, value.end - 1};
}

/* "leaf : n > 1 -> F" starts like a setting. */
static bool is_rule_for_word(const Lines *lines, SettingId key, Slice line)
{
    const Slice label = line_take_label(&(Slice){line.start, line.end});
    if (!lines->has_words || slice_length(label) < 2 ||
        slice_empty(rule_arrow(lines->reader, line_without_comment(line))))
        return false;
    if (key != SETTING_COUNT && (key < SETTING_ACTIONS || key >= SETTING_ACTIONS + ACTION_COUNT))
        return false;
    for (Slice text = lines->reader->spec->source.text, list;
         line_find(&text, SETTING_WORDS, &list);)
        while (!slice_empty(list))
            if (slice_equal(value_take_listed(&list), label))
                return true;
    return false;
}

static bool take_other_key(Lines *lines, Slice line)
{
    Reader *reader = lines->reader;
    const Slice label = line_take_label(&line);
    if (reader_is_frond_file(reader) || ++lines->other_keys > MOST_OTHER_KEYS)
        return refuse_key(reader, label);
    if (bourke_take_key(&lines->bourke, label, line))
        return true;
    const SettingId key = foreign_key(label);
    if (key == SETTING_COUNT)
        return lines_skip_key(reader, label, line);
    if (key != SETTING_RULE && reader_find(reader, key))
        return refuse_key(reader, label);
    reader->spec->foreign = true;
    if (key == SETTING_RULE)
        rule_state_list(reader, lines_unquote(reader, line));
    else
        reader_state(reader, key, lines_unquote(reader, line), label.start);
    return true;
}

/* In an INI file, a rule is often "rule0=F>FF" or "rule0=F:FF". */
static void take_rules(Reader *reader, Slice line, Slice rules)
{
    const bool has_other_arrow = slice_length(rules) > 2 && is_letter(*rules.start) &&
                                 (rules.start[1] == '>' || rules.start[1] == ':') &&
                                 slice_find((Slice){line.start, rules.start}, "=") &&
                                 slice_empty(rule_arrow(reader, rules)) &&
                                 !reader_is_frond_file(reader);
    if (has_other_arrow)
        foreign_rule(reader, (Slice){rules.start, rules.start + 1},
                     (Slice){rules.start + 2, rules.end}, rules.start);
    else
        rule_state_list(reader, rules);
    reader->spec->foreign |= has_other_arrow;
}

/* The first line of an INI file, such as [L-System]. */
static bool is_section(const Lines *lines, Slice line)
{
    return !lines->first_line && slice_starts(line, "[") && slice_ends(line, "]") &&
           prose_has_word(line) && !reader_is_frond_file(lines->reader);
}

static bool split_keyless(Lines *lines, Slice line)
{
    Reader *reader = lines->reader;
    if (lines->dialect && lines->dialect->take(reader, line))
        return true;
    if (looks_like_key(reader, line_take_label(&(Slice){line.start, line.end}), line))
        return take_other_key(lines, line);
    if (slice_empty(rule_arrow(reader, line)) && !slice_starts(line, "("))
        ARRAY_PUSH(lines->bare, line);
    else
        rule_state_list(reader, line);
    return true;
}

static bool split_line(Lines *lines, Slice line)
{
    Reader *reader = lines->reader;
    Slice value;
    const SettingId key = line_setting(line, &value);
    if (is_rule_for_word(lines, key, line))
        rule_state_list(reader, line_without_comment(line));
    else if (key == SETTING_RULE)
        take_rules(reader, line, lines_unquote(reader, value));
    else if (key == SETTING_AXIOM)
        reader_state(reader, key, unquoted_axiom(reader, line, value), line.start);
    else if (key != SETTING_COUNT && (key != SETTING_C || lines->julia))
        reader_state(reader, key, value, line.start);
    else
        return split_keyless(lines, line_without_comment(line));
    return true;
}

/* Reads a copy with spaces for its comments and line ends, so that every offset stays true. */
static bool split_long_rule(Lines *lines, Slice rule)
{
    Reader *reader = lines->reader;
    char *copy = slice_copy(&reader->spec->arena, rule);
    for (Slice rest = rule; !slice_empty(rest);) {
        const Slice line = slice_take_until(&rest, '\n');
        const char *blank = slice_empty(line_comment(line)) ? line.end : line_comment(line).start;
        memset(copy + (blank - rule.start), ' ', (size_t)(rest.start - blank));
    }
    const Slice joined = {copy, copy + slice_length(rule)};
    reader->copy = (SourceCopy){joined, rule.start};
    return split_line(lines, slice_trim(joined));
}

/* Lines that are neither settings nor rules: a title, an axiom with no label, or a slip */

/* Words, rather than a string of symbols or a rule that has lost its arrow. */
static bool looks_like_title(Slice line)
{
    const Slice first = slice_take_word(&(Slice){line.start, line.end});
    if (prose_holds(line, "[ +") || setting_named(first) != SETTING_COUNT)
        return false;
    const bool has_article =
        slice_is(first, "A") && first.end + 1 < line.end && first.end[1] >= 'a';
    for (const char *at = line.start; at + 2 < line.end; at++) {
        const bool spelt = is_letter(at[0]) && is_letter(at[1]) && is_letter(at[2]) &&
                           at[0] != at[1] && at[1] != at[2] && at[0] != at[2];
        if ((spelt || (*at & 0xC0) == 0xC0) && (slice_length(first) > 1 || has_article))
            return true;
    }
    return false;
}

static bool holds_ruled_symbol(Reader *reader, Slice line)
{
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *rule = &reader->statements.items[i];
        Slice head = rule_head_parts(reader, rule_head(reader, rule->value)).self;
        if (rule->key == SETTING_RULE && !slice_empty(head) && *head.start != '<' &&
            slice_find(line, reader_keep(reader, text_take_grapheme(&head)).start))
            return true;
    }
    return false;
}

/* Would the line mean what it says with a colon? "draw a line" would not. */
static bool lacks_only_colon(SettingId key, Slice value)
{
    if (key == SETTING_COUNT || slice_empty(value) || prose_holds(value, ": ="))
        return false;
    const ValueType *type = setting_of(key)->type;
    const bool takes_symbols = type->adds || key == SETTING_AXIOM;
    return !takes_symbols || !prose_has_word(value);
}

static bool refuse_bare(Reader *reader, Slice line)
{
    const Slice first = slice_take_word(&(Slice){line.start, line.end});
    Slice rest = slice_trim((Slice){first.end, line.end});
    if (slice_length(first) > 1 && lacks_only_colon(setting_named(first), rest)) {
        reader_fail(reader, first.end, "a ':' is missing after '%.*s'", SLICE_ARGS(first));
        return error_hint(reader->error, "Write '%.*s: %.*s'.", SLICE_ARGS(first),
                          SLICE_ARGS(rest));
    }
    if (reader->statements.count > 0 && ARRAY_LAST(reader->statements).key == SETTING_CENTER &&
        prose_made_of(line, DIGITS " .,-+e"))
        return reader_refuse(reader, line.start, "Join the lines, however long that makes them.",
                             "the digits of 'center' must all be on one line");
    reader_fail(reader, line.start, "this line is not a setting, and has no arrow to be a rule");
    if (slice_take(&rest, ":"))
        slice_skip_space(&rest);
    if (text_width(first) == 1 && text_is_alphanumeric(first) && !slice_empty(rest) &&
        !prose_has_word(rest) && !prose_holds(rest, ": ="))
        return error_hint(reader->error, "Did you mean '%.*s -> %.*s'?", SLICE_ARGS(first),
                          SLICE_ARGS(rest));
    if (!reader_is_frond_file(reader) && !reader_find(reader, SETTING_AXIOM))
        return reader_refuse(reader, line.start,
                             "Copy only the system to a new file, as 'axiom: F' and 'F -> F+F'.",
                             "frond does not know this layout, and finds no axiom in it");
    return error_hint(reader->error, "Write a rule as 'F -> F+F', and put # before a comment.");
}

/* Is it symbols, rather than words or a line that has lost its colon or its arrow? */
static bool is_string(Slice line)
{
    Slice rest = line;
    const Slice first = slice_take_word(&rest);
    const bool may_be_rule = text_width(text_prefix(first, 2)) == 1 &&
                             slice_length(slice_take_word(&rest)) > 1 && slice_empty(rest);
    return !may_be_rule && !prose_has_word(line) && !slice_find(line, ":") &&
           setting_named(first) == SETTING_COUNT;
}

static bool settle_bare_line(Reader *reader, Slice line, bool is_first)
{
    const bool is_title = looks_like_title(line);
    if (is_title && is_first) {
        reader_note(reader, line.start, "taking the first line as a title");
        if (!reader_find(reader, SETTING_NAME))
            reader_state(reader, SETTING_NAME, line, line.start);
    } else if (!reader_find(reader, SETTING_AXIOM) && holds_ruled_symbol(reader, line) &&
               !(is_title && slice_find(line, " ")) &&
               setting_named(slice_take_word(&(Slice){line.start, line.end})) == SETTING_COUNT) {
        reader_note(reader, line.start, "taking this line as the axiom");
        reader_state(reader, SETTING_AXIOM, line, line.start);
    } else {
        return refuse_bare(reader, line);
    }
    reader->spec->foreign = true;
    return true;
}

static bool settle_bare_lines(const Lines *lines)
{
    Reader *reader = lines->reader;
    const Slice *bare = lines->bare.items;
    if (lines->bare.count == 1 && !reader_find(reader, SETTING_AXIOM) &&
        !reader_find(reader, SETTING_RULE) && !reader_find(reader, SETTING_KIND) &&
        is_string(*bare)) {
        reader_note(reader, NULL, "taking this string as the axiom, with no rules");
        reader_state(reader, SETTING_AXIOM, *bare, bare->start);
        reader->spec->foreign = true;
        return true;
    }
    for (size_t i = 0; i < lines->bare.count; i++)
        if (!settle_bare_line(reader, bare[i], bare[i].start == lines->first_line))
            return false;
    return true;
}

bool lines_split(Reader *reader)
{
    Slice text = reader->spec->source.text;
    Slice kind = {0};
    Lines lines = {.reader = reader,
                   .dialect = dialect_of(text),
                   .julia = line_find(&(Slice){text.start, text.end}, SETTING_KIND, &kind) &&
                            slice_is_nocase(kind, "julia"),
                   .has_words = !slice_empty(line_last_value(text, SETTING_WORDS))};
    if (lines.dialect)
        reader->escape = NO_ESCAPE;
    bool ok = true;
    while (ok && !slice_empty(text)) {
        Slice line = slice_trim(line_take(&text));
        if (slice_take(&line, "• "))
            slice_skip_space(&line);
        if (slice_empty(line) || slice_starts(line, "```") || is_section(&lines, line))
            continue;
        if (slice_starts(line, "#")) {
            lines_take_directive(reader, line);
            continue;
        }
        lines.first_line = lines.first_line ? lines.first_line : line.start;
        ok = slice_find(line, "\n") ? split_long_rule(&lines, line) : split_line(&lines, line);
    }
    ok = ok && settle_bare_lines(&lines);
    const bool is_bourkes = !lines.dialect && !reader_is_frond_file(reader) &&
                            bourke_recognise(reader, &lines.bourke, reader->spec->source.text);
    if (ok && is_bourkes)
        ok = bourke_state(reader, &lines.bourke);
    if (ok && lines.dialect)
        dialect_state(reader, lines.dialect);
    /* With a title or a bare axiom, a text is not one that frond saved, whatever keys it has. */
    if (lines.bare.count > 0 && !lines.dialect && !is_bourkes && !reader_is_frond_file(reader)) {
        reader->defaults.implies_3d = true;
        reader->escape = reader->escape == '\\' ? NO_ESCAPE : reader->escape;
    }
    free(lines.bare.items);
    return ok;
}
