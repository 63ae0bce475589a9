#include "base/decode.h"

#include <stdlib.h>
#include <unistr.h>
#include <utf8proc.h>

#include "base/file.h"
#include "base/text.h"

enum {
    END_OF_TEXT = 0x1A,    /* DOS's Ctrl-Z */
    LONGEST_CLUSTER = 256, /* normalising takes time as the square of this */
    INCOMPLETE = -2,       /* from libunistring, which gives U+FFFD for what is invalid */
};

/* Takes "u{HEX}", after a backslash. Control characters stay spelt out. */
static int32_t take_escape(Slice *rest)
{
    Slice ahead = *rest;
    if (!slice_take(&ahead, "u{"))
        return '\\';
    const Slice digits = slice_take_while(&ahead, is_word_char);
    char *end = NULL;
    if (slice_empty(digits) || slice_length(digits) > 6 || !slice_take(&ahead, "}"))
        return '\\';
    const int32_t code = (int32_t)strtol(digits.start, &end, 16);
    if (end != digits.end || text_is_control(code) || !utf8proc_codepoint_valid(code))
        return '\\';
    *rest = ahead;
    return code;
}

static void add_clean(Buffer *out, int32_t code)
{
    const bool invisible = code == 0xFEFF || code == 0x200B || code == 0x2060 || code == 0xAD ||
                           code == 0x200E || code == 0x200F;
    if (code == 0x2028 || code == 0x2029 || code == 0x85)
        buffer_add_char(out, '\n');
    else if (code < 0x80)
        buffer_add_char(out, (char)code);
    else if (utf8proc_category(code) == UTF8PROC_CATEGORY_ZS)
        buffer_add_char(out, ' ');
    else if (!invisible)
        text_add_code(out, code);
}

/* False if it is not text. */
static bool clean(Slice bytes, Buffer *out)
{
    size_t controls = 0;
    int returns = 0; /* each ends a line, unless a line feed follows them */
    while (!slice_empty(bytes)) {
        const int32_t code = text_take_code(&bytes);
        if (code == 0 || (code == END_OF_TEXT && slice_length(bytes) < 128))
            return code != 0;
        controls += code > 0 && code < ' ' && !is_space((char)code) && code != '\033';
        if (code != '\r' && code != '\n')
            buffer_repeat(out, "\n", returns);
        returns = code == '\r' ? returns + 1 : 0;
        if (code == TEXT_INVALID)
            buffer_add_char(out, bytes.start[-1]);
        else if (code == '\\' && slice_take(&bytes, "\\"))
            buffer_add(out, "\\\\");
        else if (code != '\r')
            add_clean(out, code == '\\' ? take_escape(&bytes) : code);
    }
    return controls < 4 || controls < out->length / 20;
}

static int32_t read_utf8(FILE *stream)
{
    uint8_t bytes[4];
    ucs4_t code = 0;
    size_t length = 0;
    do {
        const int byte = getc_unlocked(stream);
        if (byte < 0x80 && length == 0)
            return byte == EOF ? DECODE_END : byte;
        bytes[length++] = (uint8_t)byte;
    } while (u8_mbtoucr(&code, bytes, length) == INCOMPLETE);
    return (int32_t)code;
}

static int32_t read_utf16(FILE *stream, bool is_big_endian)
{
    uint16_t units[2];
    uint8_t pair[2];
    ucs4_t code = 0;
    size_t length = 0;
    do {
        if (fread(pair, sizeof pair, 1, stream) == 0)
            return DECODE_END;
        units[length++] = (uint16_t)(pair[!is_big_endian] << 8 | pair[is_big_endian]);
    } while (u16_mbtoucr(&code, units, length) == INCOMPLETE);
    return (int32_t)code;
}

/* UTF-8 never has either byte of the mark. */
Encoding decode_begin(FILE *stream)
{
    const int lead = getc(stream);
    if (lead != 0xFF && lead != 0xFE) {
        ungetc(lead, stream);
        return ENCODING_UTF8;
    }
    getc(stream);
    return lead == 0xFF ? ENCODING_UTF16_LITTLE : ENCODING_UTF16_BIG;
}

/* libunistring does this rather than iconv, which loads modules even in a static program. */
int32_t decode_next(FILE *stream, Encoding encoding)
{
    return encoding == ENCODING_UTF8 ? read_utf8(stream)
                                     : read_utf16(stream, encoding == ENCODING_UTF16_BIG);
}

static bool clean_utf16(Slice bytes, Buffer *out)
{
    Buffer copy = {0}; /* fmemopen takes no constant bytes */
    Buffer utf8 = {0};
    buffer_add_slice(&copy, bytes);
    FILE *stream = fmemopen(copy.bytes, copy.length, "r");
    if (stream) {
        const Encoding encoding = decode_begin(stream);
        for (int32_t code; (code = decode_next(stream, encoding)) != DECODE_END;)
            text_add_code(&utf8, code);
        fclose(stream);
    }
    const bool ok = stream && clean(buffer_slice(&utf8), out);
    buffer_free(&copy);
    buffer_free(&utf8);
    return ok;
}

static void add_composed(Buffer *out, Slice grapheme)
{
    utf8proc_uint8_t *composed = NULL;
    if (slice_length(grapheme) > 1 && slice_length(grapheme) <= LONGEST_CLUSTER &&
        utf8proc_map((const utf8proc_uint8_t *)grapheme.start,
                     (utf8proc_ssize_t)slice_length(grapheme), &composed,
                     UTF8PROC_STABLE | UTF8PROC_COMPOSE) >= 0)
        grapheme = slice_of((const char *)composed);
    buffer_add_slice(out, grapheme);
    free(composed);
}

static bool is_clean(Slice bytes)
{
    for (const char *at = bytes.start; at < bytes.end; at++)
        if ((*at < ' ' || *at > '~') && *at != '\n' && *at != '\t')
            return false;
    return !slice_find(bytes, "\\u{");
}

bool decode_text(const char *name, Slice bytes, Buffer *text, Error *error)
{
    if (is_clean(bytes)) {
        buffer_add_slice(text, bytes);
        return true;
    }
    Buffer converted = {0};
    const bool is_utf16 = slice_starts(bytes, "\xFF\xFE") || slice_starts(bytes, "\xFE\xFF");
    const bool ok = !slice_starts(bytes, "\x89PNG") && !slice_starts(bytes, "%PDF") &&
                    (is_utf16 ? clean_utf16 : clean)(bytes, &converted);
    for (Slice rest = buffer_slice(&converted); ok && !slice_empty(rest);)
        add_composed(text, text_take_grapheme(&rest));
    buffer_free(&converted);
    if (ok)
        return true;
    error_at(error, FILE_PLACE(name), "this is a binary file, not text");
    return error_hint(
        error, "frond reads plain text in UTF-8; 'frond --show koch-curve' prints an example.");
}

bool decode_file(const char *path, Buffer *text, Error *error)
{
    Buffer bytes = {0};
    const bool ok =
        file_read(path, &bytes, error) && decode_text(path, buffer_slice(&bytes), text, error);
    buffer_free(&bytes);
    return ok;
}

const char *decode_find_invalid(Slice text)
{
    return slice_empty(text)
               ? NULL
               : (const char *)u8_check((const uint8_t *)text.start, slice_length(text));
}

bool decode_check(Place place, Slice text, Error *error)
{
    const char *invalid = decode_find_invalid(text);
    if (!invalid)
        return true;
    if (slice_holds(place.source->text, invalid))
        place.at = invalid;
    return error_with_hint(error, place, "Save it again with the encoding UTF-8.",
                           "this text is not UTF-8");
}
