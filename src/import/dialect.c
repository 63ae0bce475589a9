/* The notations that add their own labels to the lines of a .frond file. */
#include <string.h>

#include "import/lines.h"

/* Wikipedia */

#define ALPHABETS "variables constants alphabet variable constant"
#define STARTS "start initiator"
#define PRODUCTIONS "productionrules productionrule productions"

static bool marks_wikipedia(Slice line)
{
    const Slice label = line_take_label(&line);
    return prose_is_key(label, ALPHABETS " " STARTS " " PRODUCTIONS) ||
           (slice_is_nocase(label, "rules") && slice_starts(line, "("));
}

/* "A {starting character string}" */
static Slice without_remark(Slice value)
{
    const char *brace = slice_find(value, " {");
    const bool is_remark =
        brace && slice_ends(value, "}") && word_find_prose((Slice){brace, value.end});
    return (Slice){value.start, is_remark ? brace : value.end};
}

static bool take_wikipedia(Reader *reader, Slice line)
{
    const Slice label = line_take_label(&line);
    line = without_remark(line);
    if (prose_is_key(label, STARTS))
        reader_state(reader, SETTING_AXIOM, lines_unquote(reader, line), label.start);
    else if (prose_is_key(label, PRODUCTIONS))
        rule_state_list(reader, line);
    else if (!prose_is_key(label, ALPHABETS) || prose_holds(line, "→ ->"))
        return false;
    return true;
}

/* The Algorithmic Beauty of Plants */

/* Takes one of the names, and then one of the bytes of `signs`. */
static bool take_named(Slice *line, const char *const *names, const char *signs)
{
    Slice rest = *line;
    if (!slice_take_any(&rest, names))
        return false;
    slice_skip_space(&rest);
    if (slice_empty(rest) || !strchr(signs, *rest.start++))
        return false;
    *line = slice_trim(rest);
    return true;
}

/* Takes "p1 :". With `numbered` false, "p :" will do. */
static bool take_rule_label(Slice *line, bool numbered)
{
    static const char *const LOW_DIGITS[] = {"₀", "₁", "₂", "₃", "₄", "₅",
                                             "₆", "₇", "₈", "₉", NULL};
    Slice rest = *line;
    if (!slice_take(&rest, "p") && !slice_take(&rest, "P"))
        return false;
    slice_take(&rest, "_");
    slice_skip_space(&rest);
    bool has_number = !slice_empty(slice_take_while(&rest, is_digit));
    while (slice_take_any(&rest, LOW_DIGITS))
        has_number = true;
    if ((numbered && !has_number) || !prose_take_sign(&rest, ":"))
        return false;
    *line = rest;
    return true;
}

static bool take_generation(Slice *line, Slice *digits)
{
    Slice rest = *line;
    if (!take_named(&rest, (const char *const[]){"n", "N", NULL}, "="))
        return false;
    *digits = slice_take_while(&rest, is_digit);
    const bool has_end =
        slice_empty(rest) || slice_take_any(&rest, (const char *const[]){",", ";", " ", NULL});
    if (slice_empty(*digits) || !has_end)
        return false;
    prose_take_sign(&rest, ",");
    *line = slice_trim(rest);
    return true;
}

/* Copying from a PDF can turn δ into d, and ω into w. */
static const char *const DELTAS[] = {"δ", "Δ", "𝛿", "delta", NULL};
static const char *const DAMAGED_DELTAS[] = {"d", "angle", NULL};
static const char *const OMEGAS[] = {"ω", "Ω", "𝜔", "omega", NULL};

static bool marks_book(Slice line)
{
    Slice digits;
    if (take_generation(&line, &digits) && take_named(&line, DAMAGED_DELTAS, "="))
        return true;
    return take_named(&line, DELTAS, "=:") || take_named(&line, OMEGAS, "=:") ||
           take_rule_label(&line, true);
}

/* "n=5, δ=25.7°", or either half, in either order. */
static bool take_caption(Reader *reader, Slice line)
{
    const char *at = line.start;
    Slice digits;
    const bool counted = take_generation(&line, &digits);
    if (counted)
        reader_state(reader, SETTING_GENERATION, digits, at);
    if (!take_named(&line, DELTAS, "=:") && !(counted && take_named(&line, DAMAGED_DELTAS, "="))) {
        if (counted && !slice_empty(line))
            rule_state_list(reader, line);
        return counted;
    }
    const char *comma = slice_find(line, ", n") ? slice_find(line, ", n") : slice_find(line, ",n");
    reader_state(reader, SETTING_ANGLE, (Slice){line.start, comma ? comma : line.end}, at);
    if (comma && !take_caption(reader, slice_trim((Slice){comma + 1, line.end})))
        rule_state_list(reader, (Slice){comma + 1, line.end});
    return true;
}

static bool take_book(Reader *reader, Slice line)
{
    const char *at = line.start;
    if (take_named(&line, OMEGAS, "=:") ||
        (slice_empty(rule_arrow(reader, line)) &&
         take_named(&line, (const char *const[]){"w", NULL}, ":")))
        reader_state(reader, SETTING_AXIOM, line, at);
    else if (take_rule_label(&line, false))
        rule_state_list(reader, line);
    else
        return take_caption(reader, line);
    return true;
}

enum { SHORTEST_EVIDENT = 3 }; /* two letters may be a symbol and its subscript */

/* Small letters after the first, and a vowel beside a consonant: "seg", but not "fff" or "Fff". */
static bool is_spelt(Slice run)
{
    const size_t vowels = prose_count(run, "aeiouyAEIOUY");
    return slice_length(run) >= SHORTEST_EVIDENT && vowels > 0 && vowels < slice_length(run) &&
           prose_made_of((Slice){run.start + 1, run.end}, SMALL_LETTERS);
}

typedef struct {
    Buffer list;
    Map seen;
} Found;

/* Those outside parentheses. A capital before a word is a symbol, except in a rule's head. */
static void find_words(Found *found, Slice text, bool may_be_capital)
{
    for (Slice run; !slice_empty(run = prose_take_letters(&text));)
        if (is_spelt(run) && (may_be_capital || *run.start >= 'a') &&
            map_add(&found->seen, hash_text(0, run)))
            buffer_printf(&found->list, " %.*s", WHOLE(run));
}

/* The book does not declare words such as `leaf`, so they are those that its rules rewrite. */
static void state_words(Reader *reader)
{
    Found found = {0};
    const Statement *statements = reader->statements.items;
    for (size_t i = 0; i < reader->statements.count; i++)
        if (statements[i].key == SETTING_RULE)
            find_words(&found, rule_head_parts(reader, rule_head(reader, statements[i].value)).self,
                       true);
    for (size_t i = 0; found.list.length > 0 && i < reader->statements.count; i++) {
        const SettingId key = statements[i].key;
        Slice text =
            key == SETTING_RULE ? rule_body(reader, statements[i].value) : statements[i].value;
        if (key == SETTING_AXIOM || key == SETTING_RULE)
            find_words(&found, word_take_until(&text, ":"), false);
    }
    map_free(&found.seen);
    if (found.list.length == 0)
        return;
    reader_note(reader, NULL, "reading each of these words as one symbol:%s", found.list.bytes);
    reader_state_made(reader, SETTING_WORDS, &found.list, NULL);
}

/* Colby College's CS151 */

static bool take_keyword(Slice *line, const char *keyword)
{
    Slice rest = *line;
    const Slice word = slice_take_word(&rest);
    slice_skip_space(&rest);
    if (!slice_is_nocase(word, keyword) || slice_empty(rest) || prose_starts(rest, ": ="))
        return false;
    *line = rest;
    return true;
}

static bool marks_colby(Slice line)
{
    return take_keyword(&line, "base");
}

static bool take_colby(Reader *reader, Slice line)
{
    const char *at = line.start;
    if (take_keyword(&line, "base")) {
        reader_state(reader, SETTING_AXIOM, line, at);
        return true;
    }
    if (!take_keyword(&line, "rule"))
        return false;
    const Slice head = slice_take_word(&line);
    Slice body = slice_take_word(&line);
    if (slice_empty(body))
        rule_state_list(reader, head);
    else
        foreign_rule(reader, head,
                     prose_is(body, "-> → --> => ⟶ =") ? slice_take_word(&line) : body, at);
    while (!slice_empty(body = slice_take_word(&line)))
        foreign_rule(reader, head, body, at);
    return true;
}

static const Dialect DIALECTS[] = {
    {.name = "The Algorithmic Beauty of Plants",
     .heading = "90",
     .marks = marks_book,
     .take = take_book,
     .defaults = {.implies_3d = true, .book_turtle = true}},
    {"Wikipedia", NULL, marks_wikipedia, take_wikipedia, {.implies_3d = true}},
    {"Colby CS151", NULL, marks_colby, take_colby, {.implies_3d = true, .leaf = "L", .dot = "B"}},
};

const Dialect *dialect_of(Slice text)
{
    for (size_t i = 0; i < COUNT_OF(DIALECTS); i++)
        if (prose_find_line(&(Slice){text.start, text.end}, DIALECTS[i].marks))
            return &DIALECTS[i];
    return NULL;
}

void dialect_state(Reader *reader, const Dialect *dialect)
{
    const bool turns = foreign_default(reader, SETTING_PLUS, "left");
    const bool faces =
        dialect->heading && foreign_default(reader, SETTING_HEADING, dialect->heading);
    reader_note(reader, NULL, "read in the notation of %s%s%s", dialect->name,
                turns ? ": + turns left" : "", faces ? ", and the turtle faces up" : "");
    reader->spec->foreign = true;
    reader->defaults = dialect->defaults;
    if (dialect->defaults.book_turtle && !reader_find(reader, SETTING_WORDS))
        state_words(reader);
}
