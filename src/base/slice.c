#include "base/slice.h"

#include <string.h>

enum { QUOTABLE_BYTES = 48 };

Slice slice_of(const char *text)
{
    return (Slice){text, text + strlen(text)};
}

Slice slice_trim(Slice slice)
{
    slice_skip_space(&slice);
    while (!slice_empty(slice) && is_space(slice.end[-1]))
        slice.end--;
    return slice;
}

int slice_quotable_length(Slice slice)
{
    if (slice_length(slice) <= QUOTABLE_BYTES)
        return (int)slice_length(slice);
    int length = QUOTABLE_BYTES;
    while (length > 0 && (slice.start[length] & 0xC0) == 0x80)
        length--;
    return length;
}

char *slice_copy(Arena *arena, Slice slice)
{
    char *copy = arena_alloc(arena, slice_length(slice) + 1, 1);
    return slice_empty(slice) ? copy : memcpy(copy, slice.start, slice_length(slice));
}

bool slice_equal(Slice a, Slice b)
{
    return slice_length(a) == slice_length(b) &&
           (slice_empty(a) || memcmp(a.start, b.start, slice_length(a)) == 0);
}

bool slice_is(Slice slice, const char *text)
{
    return slice_take(&slice, text) && slice_empty(slice);
}

bool slice_is_nocase(Slice slice, const char *text)
{
    return slice_take_nocase(&slice, text) && slice_empty(slice);
}

int slice_index_nocase(Slice slice, const char *const *texts)
{
    for (int i = 0; texts[i]; i++)
        if (slice_is_nocase(slice, texts[i]))
            return i;
    return -1;
}

bool slice_starts(Slice slice, const char *prefix)
{
    return slice_take(&slice, prefix);
}

bool slice_ends(Slice slice, const char *suffix)
{
    const size_t length = strlen(suffix);
    return slice_length(slice) >= length &&
           slice_is((Slice){slice.end - length, slice.end}, suffix);
}

const char *slice_find(Slice slice, const char *text)
{
    for (; !slice_empty(slice); slice.start++) {
        slice.start = memchr(slice.start, *text, slice_length(slice));
        if (!slice.start || slice_starts(slice, text))
            return slice.start;
    }
    return NULL;
}

void slice_skip_space(Slice *rest)
{
    slice_take_while(rest, is_space);
}

bool slice_take(Slice *rest, const char *prefix)
{
    const char *at = rest->start;
    for (; *prefix; at++, prefix++)
        if (at == rest->end || *at != *prefix)
            return false;
    rest->start = at;
    return true;
}

bool slice_take_nocase(Slice *rest, const char *prefix)
{
    const char *at = rest->start;
    for (; *prefix; at++, prefix++)
        if (at == rest->end || to_lower(*at) != to_lower(*prefix))
            return false;
    rest->start = at;
    return true;
}

bool slice_take_any(Slice *rest, const char *const *prefixes)
{
    for (; *prefixes; prefixes++)
        if (slice_take(rest, *prefixes))
            return true;
    return false;
}

Slice slice_take_while(Slice *rest, bool (*belongs)(char))
{
    const char *start = rest->start;
    while (!slice_empty(*rest) && belongs(*rest->start))
        rest->start++;
    return (Slice){start, rest->start};
}

static Slice take_by_set(Slice *rest, const char *bytes, bool inside)
{
    const char *start = rest->start;
    while (!slice_empty(*rest) && (*rest->start && strchr(bytes, *rest->start)) == inside)
        rest->start++;
    return (Slice){start, rest->start};
}

Slice slice_take_span(Slice *rest, const char *bytes)
{
    return take_by_set(rest, bytes, true);
}

Slice slice_take_before(Slice *rest, const char *bytes)
{
    return take_by_set(rest, bytes, false);
}

Slice slice_take_until(Slice *rest, char separator)
{
    const char *found =
        slice_empty(*rest) ? NULL : memchr(rest->start, separator, slice_length(*rest));
    const Slice taken = {rest->start, found ? found : rest->end};
    rest->start = found ? found + 1 : rest->end;
    return taken;
}

static bool is_visible(char c)
{
    return !is_space(c);
}

Slice slice_take_word(Slice *rest)
{
    slice_skip_space(rest);
    return slice_take_while(rest, is_visible);
}
