/* Text to symbols and words. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "language/parse/reader.h"
#include "language/write.h"

enum { BYTES_PER_TERM = 64 }; /* what a term costs, here and in the engines */
enum { VOWELS = 0x104111 };   /* a bit for each letter, from a */

/* The key of a whole word among the beginnings, as no byte has this value. */
static uint64_t ended(uint64_t beginning)
{
    return hash_with(beginning, UCHAR_MAX + 1);
}

void vocabulary_add(Spec *spec, Slice word)
{
    uint64_t hash = 0;
    for (const char *at = word.start; at < word.end; at++) {
        hash = hash_text(hash, (Slice){at, at + 1});
        map_add(&spec->word_beginnings, hash);
    }
    map_add(&spec->word_beginnings, ended(hash));
    ARRAY_PUSH(spec->words, slice_copy(&spec->arena, word));
}

bool vocabulary_has_prefix(const Spec *spec, Slice text)
{
    return map_has(&spec->word_beginnings, hash_text(0, text));
}

Slice vocabulary_take(const Spec *spec, Slice *rest)
{
    Slice longest = {rest->start, rest->start};
    uint64_t hash = 0;
    for (const char *at = rest->start; spec->words.count > 0 && at < rest->end; at++) {
        hash = hash_text(hash, (Slice){at, at + 1});
        if (!map_has(&spec->word_beginnings, hash))
            break;
        if (map_has(&spec->word_beginnings, ended(hash)))
            longest.end = at + 1;
    }
    rest->start = longest.end;
    return longest;
}

static const char *find_unescaped(Slice text, const char *wanted, char escape)
{
    size_t depth = 0;
    for (; !slice_empty(text); text.start++) {
        const char c = *text.start;
        if (depth == 0 && c == *wanted && slice_starts(text, wanted))
            return text.start;
        if (c == escape && slice_length(text) > 1)
            text.start++;
        else if (c == '(')
            depth++;
        else if (c == ')' && depth > 0)
            depth--;
    }
    return NULL;
}

const char *word_find_bare(Slice text, const char *wanted)
{
    return find_unescaped(text, wanted, NO_ESCAPE);
}

Slice word_take_until(Slice *rest, const char *wanted)
{
    const char *found = word_find_bare(*rest, wanted);
    const Slice taken = {rest->start, found ? found : rest->end};
    rest->start = found ? found + strlen(wanted) : rest->end;
    return slice_trim(taken);
}

const char *word_find_sign(const Reader *reader, Slice text, const char *wanted)
{
    return find_unescaped(text, wanted, reader->escape);
}

bool word_take_escape(const Reader *reader, Slice *rest)
{
    const bool escapes = slice_length(*rest) > 1 && *rest->start == reader->escape;
    rest->start += escapes;
    return escapes;
}

const char *word_find_prose(Slice text)
{
    uint32_t letters = 0;
    int depth = 0;
    for (const char *at = text.start, *start = at; at < text.end; at++) {
        depth += (*at == '(') - (*at == ')');
        const bool in_run = depth == 0 && *at >= 'a' && *at <= 'z';
        letters = in_run ? letters | 1U << (*at - 'a') : 0;
        start = in_run ? start : at + 1;
        /* Systems do use a b c d e, but words have letters from all along the alphabet. */
        if (__builtin_popcount(letters) >= 4 && letters & 0x1FF && letters & 0xFFE00 &&
            letters & VOWELS)
            return start;
    }
    return NULL;
}

static bool intern(Reader *reader, Slice text, const char *at, SymbolId *symbol)
{
    Spec *spec = reader->spec;
    const uint32_t next = (uint32_t)spec->symbols.count;
    *symbol = (SymbolId)map_intern(&reader->symbols, hash_text(0, text), next);
    if (*symbol != next)
        return true;
    if (next == MAX_SYMBOLS)
        return reader_fail(reader, at, "a system may have at most %d different symbols",
                           MAX_SYMBOLS);
    for (Slice rest = text; !slice_empty(rest);)
        if (text_is_control(text_take_code(&rest)))
            return reader_fail(reader, at, "a control character cannot be a symbol");
    if (slice_length(text) > MAX_SYMBOL_BYTES)
        return reader_fail(reader, at, "this symbol is over %d bytes long", MAX_SYMBOL_BYTES);
    if (text_is_invisible(text) || is_space(*text.start))
        return reader_fail(reader, at, "an invisible character cannot be a symbol");
    ARRAY_PUSH(spec->symbols, (Symbol){.text = slice_copy(&spec->arena, text)});
    return true;
}

/* Copying from a page turns some signs into their typographic twins. */
static Slice take_stem(const Reader *reader, Slice *rest)
{
    if (word_take_escape(reader, rest))
        return text_take_grapheme(rest);
    const Slice word = vocabulary_take(reader->spec, rest);
    if (!slice_empty(word))
        return word;
    const Slice grapheme = text_take_grapheme(rest);
    Slice after = grapheme;
    if (slice_length(grapheme) == 1)
        return grapheme;
    if (expr_take_minus(&after) && slice_empty(after))
        return slice_of("-");
    if (slice_is(grapheme, "’") || slice_is(grapheme, "‘") || slice_is(grapheme, "′"))
        return slice_of("'");
    if (slice_is(grapheme, "∼") && reader->escape != write_escape_for(TURTLE_FLAT))
        return slice_of("~");
    return slice_is(grapheme, "∧") ? slice_of("^") : grapheme;
}

static Slice take_subscript(const Reader *reader, Slice stem, Slice *rest)
{
    Slice ahead = *rest;
    const bool marked = slice_take(&ahead, "_");
    if (!slice_empty(ahead) && (marked || reader->joined.count > 0)) {
        const Slice subscript = text_take_grapheme(&ahead);
        if (marked ? text_is_alphanumeric(subscript)
                   : map_has(&reader->joined, hash_text(hash_text(0, stem), subscript))) {
            *rest = ahead;
            return subscript;
        }
    }
    return (Slice){rest->start, rest->start};
}

static bool check_escape(Reader *reader, Slice rest)
{
    const char *at = rest.start;
    if (*at != reader->escape)
        return true;
    if (reader->escape == write_escape_for(TURTLE_3D)) {
        if (word_take_escape(reader, &rest) && write_needs_escape(rest, TURTLE_3D))
            return true;
        return reader_refuse(reader, at, "Write `` for that mark itself, and ' for the next pen.",
                             "a ` goes only before a sign that would be misread, as in `:");
    }
    if (word_take_escape(reader, &rest)) {
        if (!reader->idle_escape.source && !write_needs_escape(rest, TURTLE_FLAT))
            reader->idle_escape = reader_place(reader, at);
        return true;
    }
    reader_fail(reader, at, "a backslash needs a symbol after it");
    return error_hint(reader->error,
                      "Write \\\\ for a backslash itself. For a roll, add 'turtle: 3d'.");
}

/* symbol = ( word | [ escape ] grapheme ) [ "_" ( letter | digit ) ] */
bool word_take_symbol(Reader *reader, Slice *rest, SymbolId *symbol)
{
    const char *at = rest->start;
    if (!check_escape(reader, *rest))
        return false;
    const Slice stem = take_stem(reader, rest);
    const Slice subscript = take_subscript(reader, stem, rest);
    if (slice_empty(subscript))
        return intern(reader, stem, at, symbol);
    Buffer text = {0};
    buffer_printf(&text, "%.*s_%.*s", WHOLE(stem), WHOLE(subscript));
    const bool ok = intern(reader, buffer_slice(&text), at, symbol);
    buffer_free(&text);
    return ok;
}

/* Some notations write a branch as (+X), where frond expects an argument. */
static bool hint_at_branch(Reader *reader, Slice inside)
{
    const char *close = word_find_bare(inside, ")");
    inside = slice_trim((Slice){inside.start, close ? close : inside.start});
    Slice rest = inside;
    slice_take_span(&rest, "ABCDEFGHIJKLMNOPQRSTUVWXYZf+-&^/\\|[]() ");
    const bool is_branch =
        slice_empty(rest) && !slice_empty(inside) &&
        (strchr("+-&^/\\", *inside.start) || slice_is(inside, "F") || slice_find(inside, "F+") ||
         slice_find(inside, "F-") || strchr("+-", inside.end[-1]));
    return is_branch && error_hint(reader->error, "For a branch, use square brackets: [%.*s].",
                                   SLICE_ARGS(inside));
}

/* arguments = "(" expression { "," expression } ")" */
static bool take_arguments(Reader *reader, Slice *rest, Variables variables, Term *term)
{
    Expr arguments[MAX_ARGUMENTS];
    do {
        if (term->count == MAX_ARGUMENTS)
            return reader_fail(reader, rest->start, "a symbol may have at most %d arguments",
                               MAX_ARGUMENTS);
        if (!expr_take(reader, rest, variables, &arguments[term->count++]))
            return hint_at_branch(reader, *rest);
    } while (slice_take(rest, ","));
    if (!slice_take(rest, ")"))
        return reader_fail(reader, rest->start, "a ')' is missing here");
    term->arguments = arena_copy(&reader->spec->arena, arguments, term->count, sizeof *arguments);
    return true;
}

static bool refuse_punctuation(Reader *reader, Slice rest)
{
    if (*rest.start == '(')
        return reader_refuse(reader, rest.start, "Write an argument as F(2), and a branch as [F].",
                             "this '(' does not touch a symbol");
    if (*rest.start == ')') {
        const bool may_roll = reader->escape == '\\' && slice_find(reader->statement->value, "\\(");
        return reader_refuse(reader, rest.start,
                             may_roll ? "For a roll such as \\(30), add the line 'turtle: 3d'."
                                      : "",
                             "this ')' closes nothing");
    }
    if (slice_starts(rest, "→") || slice_starts(rest, "⟶") || slice_starts(rest, "-> "))
        return reader_refuse(reader, rest.start, "Give each rule a line of its own.",
                             "there is an arrow among the symbols");
    return true;
}

/* term = symbol [ arguments ] */
static bool take_term(Reader *reader, Slice *rest, Variables variables, Term *term)
{
    if (++reader->terms > limits()->memory / BYTES_PER_TERM ||
        reader->spec->arena.bytes > limits()->memory / 2)
        return reader_fail(reader, rest->start, "the system is too long for the memory limit");
    return refuse_punctuation(reader, *rest) && word_take_symbol(reader, rest, &term->symbol) &&
           (!slice_take(rest, "(") || take_arguments(reader, rest, variables, term));
}

static const char *find_undeclared_prose(const Spec *spec, Slice text)
{
    for (const char *prose; (prose = word_find_prose(text));) {
        /* The run may be the end of a word that has a capital. */
        while (prose > text.start && is_letter(prose[-1]) && spec->words.count > 0 &&
               slice_empty(vocabulary_take(spec, &(Slice){prose, text.end})))
            prose--;
        text.start = prose;
        if (slice_empty(vocabulary_take(spec, &text)))
            return prose;
        /* A search from each word of a long run would go to the end of the run each time. */
        while (!slice_empty(vocabulary_take(spec, &text))) {
        }
    }
    return NULL;
}

bool word_read(Reader *reader, Slice text, Variables variables, Word *word)
{
    ARRAY(Term) terms = {0};
    const Place place = reader_place(reader, text.start);
    const bool in_source = place.at == reader_original(reader, text.start);
    const char *start = text.start;
    const char *prose = find_undeclared_prose(reader->spec, text);
    if (prose)
        reader_warn(reader, prose,
                    "this is read as symbols; put ' # ' before a comment, or list it in 'words:'");
    bool ok = true;
    for (slice_skip_space(&text); ok && !slice_empty(text); slice_skip_space(&text)) {
        Term term = {.offset = in_source ? (uint32_t)(text.start - start) : 0};
        ok = take_term(reader, &text, variables, &term);
        if (ok)
            ARRAY_PUSH(terms, term);
    }
    *word = (Word){arena_copy(&reader->spec->arena, terms.items, terms.count, sizeof(Term)),
                   terms.count, place};
    free(terms.items);
    return ok;
}
