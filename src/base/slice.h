/* A stretch of someone else's text. */
#ifndef FROND_BASE_SLICE_H
#define FROND_BASE_SLICE_H

#include <stdbool.h>
#include <stdint.h>

#include "base/memory.h"

typedef struct {
    const char *start, *end;
} Slice;

/* The arguments for a "%.*s" in a message, which has no room for a long text. */
#define SLICE_ARGS(slice) slice_quotable_length(slice), (slice).start

static inline size_t slice_length(Slice slice)
{
    return (size_t)(slice.end - slice.start);
}

static inline bool slice_empty(Slice slice)
{
    return slice.start == slice.end;
}

/* Is `at`, which may point anywhere, in it or at its end? */
static inline bool slice_holds(Slice slice, const char *at)
{
    return (uintptr_t)at >= (uintptr_t)slice.start && (uintptr_t)at <= (uintptr_t)slice.end;
}

/* These ignore the locale, unlike those of <ctype.h>. */
static inline bool is_space(char c)
{
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_word_char(char c)
{
    return is_letter(c) || is_digit(c) || c == '_';
}

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline char to_upper(char c)
{
    return (char)(c >= 'a' && c <= 'z' ? c - 'a' + 'A' : c);
}

Slice slice_of(const char *text);
Slice slice_trim(Slice slice);
int slice_quotable_length(Slice slice);
char *slice_copy(Arena *arena, Slice slice);

bool slice_equal(Slice a, Slice b);
bool slice_is(Slice slice, const char *text);
bool slice_is_nocase(Slice slice, const char *text);
bool slice_starts(Slice slice, const char *prefix);
bool slice_ends(Slice slice, const char *suffix);
const char *slice_find(Slice slice, const char *text); /* NULL if it is not there */

/* Where it is in a list that ends in NULL, or else -1. */
int slice_index_nocase(Slice slice, const char *const *texts);

static inline bool slice_is_any_nocase(Slice slice, const char *const *texts)
{
    return slice_index_nocase(slice, texts) >= 0;
}

/* The rest take something off the front of `rest`. */
void slice_skip_space(Slice *rest);
bool slice_take(Slice *rest, const char *prefix);
bool slice_take_nocase(Slice *rest, const char *prefix);
bool slice_take_any(Slice *rest, const char *const *prefixes); /* a list that ends in NULL */
Slice slice_take_while(Slice *rest, bool (*belongs)(char));
Slice slice_take_span(Slice *rest, const char *bytes);   /* while it has these, as strspn does */
Slice slice_take_before(Slice *rest, const char *bytes); /* until it has one, as strcspn does */
Slice slice_take_until(Slice *rest, char separator);     /* which is dropped */
Slice slice_take_word(Slice *rest);                      /* between white space */

#endif
