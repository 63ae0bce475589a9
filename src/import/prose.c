#include "import/prose.h"

#include <assert.h>
#include <string.h>

#include "base/number.h"
#include "base/random.h"

enum { SHORTEST_WORD = 3, LONGEST_WORD = 20, LONGEST_ITEM = 24 };

/* Systems use a to h and x to z, so a word must have a letter from between them. */
static bool is_spelt(Slice run)
{
    bool has_vowel = false;
    bool has_middle = false;
    for (const char *at = run.start; at < run.end; at++) {
        const char c = to_lower(*at);
        if (at > run.start && *at != c)
            return false;
        has_vowel |= strchr("aeiou", c) != NULL;
        has_middle |= c >= 'i' && c <= 'w';
    }
    return has_vowel && has_middle && slice_length(run) >= SHORTEST_WORD &&
           slice_length(run) <= LONGEST_WORD;
}

Slice prose_take_letters(Slice *rest)
{
    for (size_t depth = 0; !slice_empty(*rest) && (depth > 0 || !is_letter(*rest->start));
         rest->start++) {
        depth += *rest->start == '(';
        depth -= *rest->start == ')' && depth > 0;
    }
    return slice_take_while(rest, is_letter);
}

size_t prose_word_count(Slice text)
{
    size_t count = 0;
    while (!slice_empty(text))
        count += is_spelt(prose_take_letters(&text));
    return count;
}

bool prose_has_word(Slice text)
{
    return prose_word_count(text) > 0;
}

static bool any_fits(Slice text, const char *list, bool (*fits)(Slice text, const char *item))
{
    for (char item[LONGEST_ITEM + 1]; *list; list += *list == ' ') {
        const size_t length = strcspn(list, " ");
        assert(length <= LONGEST_ITEM);
        memcpy(item, list, length);
        item[length] = '\0';
        if (fits(text, item))
            return true;
        list += length;
    }
    return false;
}

static bool starts_nocase(Slice text, const char *item)
{
    return slice_take_nocase(&text, item);
}

static bool holds(Slice text, const char *item)
{
    return slice_find(text, item) != NULL;
}

bool prose_starts(Slice text, const char *stems)
{
    return any_fits(text, stems, starts_nocase);
}

const char *prose_mentions(Slice text, const char *stems)
{
    while (!slice_empty(text)) {
        const Slice word = slice_take_while(&text, is_letter);
        if (slice_empty(word))
            text.start++;
        else if (prose_starts(word, stems))
            return word.start;
    }
    return NULL;
}

bool prose_is(Slice word, const char *list)
{
    return any_fits(word, list, slice_is);
}

bool prose_is_nocase(Slice word, const char *list)
{
    return any_fits(word, list, slice_is_nocase);
}

Slice prose_fold(Slice key, char room[LONGEST_KEY])
{
    size_t length = 0;
    for (; !slice_empty(key) && length < LONGEST_KEY; key.start++)
        if (!strchr(" _-", *key.start))
            room[length++] = to_lower(*key.start);
    return (Slice){room, room + length};
}

bool prose_is_key(Slice key, const char *list)
{
    char room[LONGEST_KEY];
    return prose_is(prose_fold(key, room), list);
}

bool prose_holds(Slice text, const char *list)
{
    return any_fits(text, list, holds);
}

bool prose_ends(Slice text, const char *list)
{
    return any_fits(text, list, slice_ends);
}

bool prose_take_sign(Slice *rest, const char *sign)
{
    slice_skip_space(rest);
    return slice_take(rest, sign);
}

void prose_skip_comments(Slice *rest, const char *mark)
{
    while (prose_take_sign(rest, mark))
        slice_take_until(rest, '\n');
}

bool prose_find_line(Slice *text, bool (*fits)(Slice line))
{
    while (!slice_empty(*text))
        if (fits(slice_trim(slice_take_until(text, '\n'))))
            return true;
    return false;
}

size_t prose_count(Slice text, const char *bytes)
{
    size_t count = 0;
    for (; !slice_empty(text); text.start++)
        count += *text.start && strchr(bytes, *text.start);
    return count;
}

bool prose_made_of(Slice text, const char *bytes)
{
    slice_take_span(&text, bytes);
    return slice_empty(text);
}

bool prose_is_number(Slice text)
{
    slice_take(&text, "-");
    return number_take(&text, &(Wide){0}) && slice_empty(text);
}

double prose_number(Slice text)
{
    Wide value = wide(0);
    const double sign = slice_take(&text, "-") ? -1 : 1;
    number_take(&text, &value);
    return sign * wide_double(value);
}

uint64_t prose_hash(Slice text)
{
    uint64_t hash = 0;
    for (; !slice_empty(text); text.start++)
        hash = is_space(*text.start) ? hash : hash_with(hash, (unsigned char)*text.start);
    return hash;
}

bool prose_starts_degrees(Slice text)
{
    slice_skip_space(&text);
    return prose_starts(text, "° º deg");
}
