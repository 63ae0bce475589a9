/* TOML 1.1. Its strings are read in json.c. */
#include <errno.h>
#include <stdlib.h>

#include "base/number.h"
#include "import/data/tree.h"

typedef struct {
    DataParser *parser;
    Map numbers; /* of the members, by their table and key */
    ARRAY(Datum *) members;
} Toml;

static bool take_line_end(DataParser *parser)
{
    slice_take_span(&parser->rest, " \t");
    return slice_empty(parser->rest) || *parser->rest.start == '\n' || *parser->rest.start == '#' ||
           data_fail(parser, "more text after the end of a value");
}

static bool is_bare_key_char(char c)
{
    return is_word_char(c) || c == '-';
}

static bool take_key(DataParser *parser, Slice *key)
{
    if (prose_starts(parser->rest, "\" '"))
        return data_take_string(parser, key);
    *key = slice_take_while(&parser->rest, is_bare_key_char);
    return !slice_empty(*key) || data_fail(parser, "something else where a key must be");
}

/* A new member is an empty text. */
static Datum *find_or_add(Toml *toml, Datum *table, Slice key)
{
    const uint32_t count = (uint32_t)toml->members.count;
    const uint64_t hash = hash_text(hash_with(0, (uintptr_t)table), key);
    const uint32_t number = map_intern(&toml->numbers, hash, count);
    if (number == count)
        ARRAY_PUSH(toml->members, datum_add(toml->parser, table, key));
    return toml->members.items[number];
}

static bool is_new(const Datum *datum)
{
    return datum->type == DATUM_TEXT && !datum->quoted && slice_empty(datum->text);
}

static Datum *as_table(DataParser *parser, Datum *datum)
{
    if (datum->type == DATUM_LIST && !datum->quoted)
        return datum->last;
    if (datum->type != DATUM_MAP && !is_new(datum)) {
        data_fail(parser, "a key that is set twice");
        return NULL;
    }
    datum->type = DATUM_MAP;
    return datum;
}

/* Takes "a.b.c", and gives c. */
static Datum *take_path(Toml *toml, Datum *table)
{
    DataParser *parser = toml->parser;
    for (Slice key; table;) {
        slice_skip_space(&parser->rest);
        Datum *datum = take_key(parser, &key) ? find_or_add(toml, table, key) : NULL;
        if (!prose_take_sign(&parser->rest, ".") || !datum)
            return datum;
        table = as_table(parser, datum);
    }
    return NULL;
}

/* What follows the first "[" of a header. */
static Datum *take_header(Toml *toml)
{
    DataParser *parser = toml->parser;
    const bool is_list = slice_take(&parser->rest, "[");
    Datum *datum = take_path(toml, parser->root);
    if (!datum || !slice_take(&parser->rest, is_list ? "]]" : "]"))
        return NULL;
    parser->has_tables = true;
    if (is_list && (is_new(datum) || datum->type == DATUM_LIST)) {
        datum->type = DATUM_LIST;
        datum = datum_add(parser, datum, (Slice){0});
    }
    return datum ? as_table(parser, datum) : NULL;
}

/* frond has no use for a date or a time, so it knows them only by how they start. */
static bool is_date(Slice text)
{
    const size_t digits = slice_length(slice_take_while(&text, is_digit));
    return slice_starts(text, digits == 4 ? "-" : ":") && (digits == 4 || digits == 2);
}

/* Appends a number in plain decimal. It is false if the text is no number. */
static bool add_number(Buffer *out, Slice text)
{
    const int base = slice_take(&text, "0x")   ? 16
                     : slice_take(&text, "0o") ? 8
                     : slice_take(&text, "0b") ? 2
                                               : 10;
    if (base == 10 && !slice_take(&text, "+") && slice_take(&text, "-"))
        buffer_add_char(out, '-');
    const size_t sign = out->length;
    for (const char *at = text.start; at < text.end; at++)
        if (*at != '_' || at == text.start || at + 1 == text.end || at[1] == '_')
            buffer_add_char(out, *at);
    Slice digits = slice_of(buffer_text(out) + sign);
    if (base == 10)
        return prose_is(digits, "inf nan") ||
               (number_take(&digits, &(Wide){0}) && slice_empty(digits));
    char *end = NULL;
    errno = 0;
    const unsigned long long value = strtoull(digits.start, &end, base);
    const bool ok = errno == 0 && end == digits.end && is_word_char(*digits.start);
    buffer_truncate(out, 0);
    buffer_printf(out, "%llu", value);
    return ok;
}

static bool take_scalar(DataParser *parser, Datum *datum)
{
    const Slice text = slice_trim(slice_take_before(&parser->rest, ",]}#\n"));
    Buffer number = {0};
    bool ok = true;
    if (add_number(&number, text))
        datum->text = slice_of(buffer_finish(&number, parser->arena));
    else if (prose_is(text, "true false") || is_date(text))
        datum->text = text;
    else
        ok = slice_is(text, "null"); /* TOML has none, but people write it */
    buffer_free(&number);
    if (!ok)
        parser->rest.start = text.start;
    return ok || data_fail(parser, "a value that needs quotes");
}

static bool take_pair(Toml *toml, Datum *table);

static bool take_value(Toml *toml, Datum *datum)
{
    DataParser *parser = toml->parser;
    const bool is_table = slice_take(&parser->rest, "{");
    if (!is_table && !slice_take(&parser->rest, "[")) {
        datum->quoted = prose_starts(parser->rest, "\" '");
        return datum->quoted ? data_take_string(parser, &datum->text) : take_scalar(parser, datum);
    }
    const char *closer = is_table ? "}" : "]";
    datum->type = is_table ? DATUM_MAP : DATUM_LIST;
    datum->quoted = true;
    for (prose_skip_comments(&parser->rest, "#"); !slice_take(&parser->rest, closer);
         prose_skip_comments(&parser->rest, "#")) {
        Datum *item = is_table ? NULL : datum_add(parser, datum, (Slice){0});
        if (!(is_table ? take_pair(toml, datum) : item && take_value(toml, item)))
            return false;
        prose_skip_comments(&parser->rest, "#");
        if (!slice_take(&parser->rest, ",") && !slice_starts(parser->rest, closer))
            return data_fail(parser, "a comma or a closing bracket missing");
    }
    return true;
}

static bool take_pair(Toml *toml, Datum *table)
{
    DataParser *parser = toml->parser;
    Datum *datum = take_path(toml, table);
    if (!datum || !slice_take(&parser->rest, "="))
        return false;
    if (!is_new(datum))
        return data_fail(parser, "a key that is set twice");
    slice_skip_space(&parser->rest);
    return take_value(toml, datum);
}

bool data_parse_toml(DataParser *parser)
{
    Toml toml = {.parser = parser};
    Datum *table = as_table(parser, parser->root);
    bool ok = true;
    for (prose_skip_comments(&parser->rest, "#"); ok && !slice_empty(parser->rest);
         prose_skip_comments(&parser->rest, "#")) {
        if (slice_take(&parser->rest, "["))
            ok = (table = take_header(&toml)) != NULL;
        else
            ok = take_pair(&toml, table);
        ok = ok ? take_line_end(parser)
                : data_fail(parser, "a line that is neither '[table]' nor 'key = value'");
    }
    map_free(&toml.numbers);
    free(toml.members.items);
    return ok;
}
