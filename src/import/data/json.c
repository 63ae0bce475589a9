/* JSON, and the strings of TOML, which are much like JSON's. */
#include <stdlib.h>
#include <string.h>

#include "import/data/tree.h"

enum { LONGEST_CODE = 8, LAST_CODE = 0x10FFFF };
enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, SURROGATES = 0x400, FIRST_PAIR = 0x10000 };

/* Takes a letter and so many hexadecimal digits, as in "u00e9". It is -1 if they are not there. */
static int64_t take_hex(Slice *rest, const char *letter, size_t count)
{
    char digits[LONGEST_CODE + 1] = {0};
    if (slice_length(*rest) <= count || !slice_take(rest, letter))
        return -1;
    memcpy(digits, rest->start, count);
    rest->start += count;
    return strspn(digits, "0123456789abcdefABCDEF") == count ? strtoll(digits, NULL, 16) : -1;
}

/* Takes what follows a backslash, and gives its character, or -1. */
static int64_t take_code(Slice *rest, DataFormat format)
{
    static const char ESCAPES[] = "\"\\/ntrbfe";
    static const char MEANINGS[] = "\"\\/\n\t\r\b\f\033";
    const char *letter = slice_empty(*rest) || !*rest->start ? NULL : strchr(ESCAPES, *rest->start);
    if (letter && (*letter != 'e' || format == DATA_TOML)) {
        rest->start++;
        return MEANINGS[letter - ESCAPES];
    }
    if (format == DATA_TOML && !slice_starts(*rest, "u"))
        return slice_starts(*rest, "x") ? take_hex(rest, "x", 2)
                                        : take_hex(rest, "U", LONGEST_CODE);
    const int64_t high = take_hex(rest, "u", 4) - HIGH_SURROGATE;
    if (high < 0 || high >= SURROGATES)
        return high + HIGH_SURROGATE;
    const int64_t low = slice_take(rest, "\\") ? take_hex(rest, "u", 4) - LOW_SURROGATE : -1;
    return low < 0 || low >= SURROGATES ? -1 : FIRST_PAIR + high * SURROGATES + low;
}

static bool take_escaped(DataParser *parser, Buffer *out)
{
    const int64_t code = take_code(&parser->rest, parser->format);
    if (code < 0 || code > LAST_CODE ||
        (code >= HIGH_SURROGATE && code < LOW_SURROGATE + SURROGATES))
        return data_fail(parser, "an unknown escape after a '\\'");
    data_add_code(out, (int32_t)code);
    return true;
}

/* In a long string of TOML, a backslash that ends a line takes all white space after it. */
static bool take_line_break(Slice *rest)
{
    const bool breaks =
        slice_find(slice_take_while(&(Slice){rest->start, rest->end}, is_space), "\n");
    if (breaks)
        slice_skip_space(rest);
    return breaks;
}

bool data_take_string(DataParser *parser, Slice *text)
{
    Slice *rest = &parser->rest;
    const char mark = *rest->start;
    const char triple[] = {mark, mark, mark, '\0'};
    const bool is_long = parser->format == DATA_TOML && slice_starts(*rest, triple);
    const char *quote = is_long ? triple : triple + 2;
    const char quadruple[] = {mark, mark, mark, mark, '\0'}; /* whose first is in the string */
    slice_take(rest, quote);
    if (is_long)
        slice_take(rest, "\n");
    const char *start = rest->start;
    Buffer out = {0};
    bool ok = true;
    while (ok && (!slice_starts(*rest, quote) || (is_long && slice_starts(*rest, quadruple)))) {
        if (slice_empty(*rest) || (*rest->start == '\n' && !is_long))
            ok = data_fail(parser, "a quote that is not closed on its line");
        else if (mark == '"' && slice_take(rest, "\\"))
            ok = (is_long && take_line_break(rest)) || take_escaped(parser, &out);
        else
            buffer_add_char(&out, *rest->start++);
    }
    *text = (Slice){start, rest->start};
    if (ok && out.length != slice_length(*text))
        *text = slice_of(buffer_finish(&out, parser->arena));
    buffer_free(&out);
    return ok && slice_take(rest, quote);
}

static bool take_sign(DataParser *parser, const char *sign)
{
    const bool is_there = prose_take_sign(&parser->rest, sign);
    slice_skip_space(&parser->rest);
    return is_there;
}

static bool take_key(DataParser *parser, Slice *key)
{
    return slice_starts(parser->rest, "\"") && data_take_string(parser, key) &&
           take_sign(parser, ":");
}

/* A text with a fault is left to the other readers, so no fault here has a message. */
static bool take_value(DataParser *parser, Datum *datum)
{
    datum->quoted = true;
    const bool is_map = take_sign(parser, "{");
    if (!is_map && slice_starts(parser->rest, "\""))
        return data_take_string(parser, &datum->text);
    if (!is_map && !take_sign(parser, "[")) {
        const Slice text = slice_trim(slice_take_before(&parser->rest, ",]}\n"));
        datum->quoted = false;
        datum->text = slice_is(text, "null") ? datum->text : text;
        return prose_is_number(text) || prose_is(text, "true false null");
    }
    const char *closer = is_map ? "}" : "]";
    datum->type = is_map ? DATUM_MAP : DATUM_LIST;
    if (take_sign(parser, closer))
        return true;
    do {
        Datum *member = datum_add(parser, datum, (Slice){0});
        if (!member || (is_map && !take_key(parser, &member->key)) || !take_value(parser, member))
            return false;
    } while (take_sign(parser, ","));
    return take_sign(parser, closer);
}

bool data_parse_json(DataParser *parser)
{
    return take_value(parser, parser->root) && slice_empty(slice_trim(parser->rest));
}
