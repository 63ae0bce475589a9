/*
 * The state of reading one text. A notation splits its text into statements; the settings table
 * then turns the statements, from whatever notation, into a Spec.
 */
#ifndef FROND_LANGUAGE_PARSE_READER_H
#define FROND_LANGUAGE_PARSE_READER_H

#include "base/map.h"
#include "language/spec.h"

/* A part of the source, copied with the same offsets, so that a place in it can be traced back. */
typedef struct {
    Slice text;
    const char *original;
} SourceCopy;

typedef struct {
    SettingId key;
    Slice value; /* in the source, or text that the notation made */
    Place place;
    bool overrides;  /* it comes from an option */
    SourceCopy copy; /* which holds the value, if that is a rule of several lines */
} Statement;

/* What a notation means without saying it. All zeros is a .frond file. */
typedef struct {
    bool implies_3d;        /* by a pitch or a roll */
    bool always_flat;       /* its signs have meanings of their own */
    bool book_turtle;       /* any sign of the 3D turtle implies it, and widths are not in steps */
    const char *leaf, *dot; /* symbols that draw those, or NULL */
} ImportDefaults;

typedef struct Gap Gap;

#define NO_ESCAPE '\0'

typedef struct {
    Spec *spec;
    Error *error;
    ARRAY(Statement) statements;
    const Statement *statement; /* the one being read; NULL while the text is being split */
    SourceCopy copy;            /* the latest, while the text is being split */
    Map symbols;                /* their numbers, by text */
    Map joined;                 /* pairs such as Fl that are read as F_l */
    size_t terms;
    char escape; /* makes the next grapheme a plain symbol; NO_ESCAPE if the notation has none */
    Place idle_escape; /* the first one before a symbol that needs none */
    ImportDefaults defaults;
    ARRAY(Gap) gaps;
    size_t errors_put_off; /* as gaps */
    Slice supplied;        /* the symbols of --axiom and --rule, whose meanings the text may give */
} Reader;

/* The names that an expression may use, besides the defined constants. */
typedef struct {
    const char *const *names;
    size_t count;
    bool random;
} Variables;

#define NO_VARIABLES ((Variables){0})

/* It leaves the Spec. */
void reader_free(Reader *reader);

/* Where `at` is in the source, if it is in a SourceCopy. Otherwise it is given back. */
const char *reader_original(const Reader *reader, const char *at);

/* The place of `at` if that is in the source, else of the statement. */
Place reader_place(const Reader *reader, const char *at);

/* These take a format and its arguments, and give false. The hint has no arguments. */
#define reader_fail(reader, at, ...)                                                               \
    error_at((reader)->error, reader_place(reader, at), __VA_ARGS__)
#define reader_refuse(reader, at, hint, ...)                                                       \
    error_with_hint((reader)->error, reader_place(reader, at), hint, __VA_ARGS__)

/* These give the note, so that a hint can be added to it. */
#define reader_warn(reader, at, ...)                                                               \
    spec_note((reader)->spec, true, reader_place(reader, at), __VA_ARGS__)
#define reader_note(reader, at, ...)                                                               \
    spec_note((reader)->spec, false, reader_place(reader, at), __VA_ARGS__)

/* A copy that lasts as long as the Spec, and ends in a NUL. */
Slice reader_keep(Reader *reader, Slice text);

/* The arguments for a "%.*s" that takes all of the slice, unlike SLICE_ARGS. */
#define WHOLE(slice) (int)slice_length(slice), (slice).start

/* Adds a statement that stands at `at` in the file. `value` must last as long as the Spec. */
void reader_state(Reader *reader, SettingId key, Slice value, const char *at);

/* The same for text that the notation made. The buffer is freed. */
void reader_state_made(Reader *reader, SettingId key, Buffer *value, const char *at);
#define reader_statef(reader, key, at, ...)                                                        \
    reader_state(reader, key, slice_of(arena_printf(&(reader)->spec->arena, __VA_ARGS__)), at)

const Statement *reader_find(const Reader *reader, SettingId key); /* the last, or NULL */
Symbol *reader_symbol(const Reader *reader, Slice text);           /* NULL if none has been read */

/* Is the source a file whose name ends in .frond? */
static inline bool reader_is_frond_file(const Reader *reader)
{
    return slice_ends(slice_of(reader->spec->source.name), ".frond");
}

/* expr_read.c */
bool expr_take(Reader *reader, Slice *rest, Variables variables, Expr *expr);
bool expr_read(Reader *reader, Slice text, Variables variables, Expr *expr);
bool expr_read_number(Reader *reader, Slice text, double *value);
Slice expr_take_name(Slice *rest);
bool expr_take_minus(Slice *rest);
bool expr_is_reserved(Slice name);

/* word.c */
bool word_take_symbol(Reader *reader, Slice *rest, SymbolId *symbol);
bool word_read(Reader *reader, Slice text, Variables variables, Word *word);

/* The first `wanted` that is not in parentheses, or NULL. Among symbols, nor is it escaped. */
const char *word_find_bare(Slice text, const char *wanted);
const char *word_find_sign(const Reader *reader, Slice text, const char *wanted);

/* Takes the text up to such a `wanted`, which is dropped. */
Slice word_take_until(Slice *rest, const char *wanted);

/* Takes the reader's escape off the front, if something follows it. */
bool word_take_escape(const Reader *reader, Slice *rest);

/* A run of small letters that reads as a word, outside any parentheses, or NULL. */
const char *word_find_prose(Slice text);

/* The vocabulary has the symbols of several letters, which the setting `words` declares. */
void vocabulary_add(Spec *spec, Slice word);
Slice vocabulary_take(const Spec *spec, Slice *rest); /* the longest at the front; may be empty */
bool vocabulary_has_prefix(const Spec *spec, Slice text);

/* rule.c */
Slice rule_arrow(const Reader *reader, Slice line); /* empty, at the end, if there is none */
Slice rule_head(const Reader *reader, Slice rule);
Slice rule_body(const Reader *reader, Slice rule); /* with its weight */

/* The text of "left < self > right". The start of a context is NULL if its sign is not there. */
typedef struct {
    Slice left, self, right;
} HeadParts;

HeadParts rule_head_parts(const Reader *reader, Slice head);
bool rule_read(Reader *reader, Slice text);

/* States each rule of a list such as "A=AB; B=A" or "(A → AB), (B → A)". */
void rule_state_list(Reader *reader, Slice text);

/* subscripts.c */
void subscripts_find(Reader *reader);

#endif
