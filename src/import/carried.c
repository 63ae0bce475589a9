#include "import/carried.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <zlib.h>

#include "base/decode.h"
#include "base/file.h"
#include "base/limits.h"
#include "import/notation.h"

/* A chunk's data comes after its length and its type, and before its checksum. */
enum { FIELD = 4, CHUNK_FRAME = 3 * FIELD };

typedef enum { PICTURE_WHOLE, PICTURE_CUT, PICTURE_DAMAGED, PICTURE_SWELLS } Condition;

static bool is_png(Slice bytes)
{
    return slice_starts(bytes, "\x89PNG");
}

bool carried_is_picture(Slice bytes)
{
    slice_take(&bytes, "\xEF\xBB\xBF");
    return is_png(bytes) || slice_starts(bytes, "<svg") ||
           (slice_starts(bytes, "<?xml") && slice_find(bytes, "<svg") &&
            !slice_find(bytes, "<html"));
}

static Condition add_inflated(Buffer *text, Slice data)
{
    uLongf length = MAX_FILE_BYTES;
    char *room = mem_resize(NULL, length, 1);
    const int status =
        uncompress((Bytef *)room, &length, (const Bytef *)data.start, slice_length(data));
    buffer_add_slice(text, (Slice){room, room + (status == Z_OK ? length : 0)});
    free(room);
    return status == Z_OK          ? PICTURE_WHOLE
           : status == Z_BUF_ERROR ? PICTURE_SWELLS
                                   : PICTURE_DAMAGED;
}

/* frond writes a plain iTXt, but other programs may save it again as any chunk of text. */
static Condition add_chunk_text(Buffer *text, Slice chunk)
{
    const bool is_international = slice_starts(chunk, "iTXt");
    bool is_compressed = slice_starts(chunk, "zTXt");
    slice_take_until(&chunk, '\0');
    if (is_international && !slice_empty(chunk))
        is_compressed = *chunk.start++ != 0;
    /* The method, which is 0, and then an iTXt's language and translated keyword. */
    for (int fields = is_international ? 3 : is_compressed; fields > 0; fields--)
        slice_take_until(&chunk, '\0');
    if (is_compressed)
        return add_inflated(text, chunk);
    buffer_add_slice(text, chunk);
    return PICTURE_WHOLE;
}

/* libpng would inflate the pixels and every other text on its way, which can take minutes. */
static Condition read_png(Slice rest, Buffer *text)
{
    static const char *const HEADS[] = {"iTXt" CARRIED_KEY, "tEXt" CARRIED_KEY, "zTXt" CARRIED_KEY,
                                        NULL};
    Slice found = {0};
    if (!slice_take(&rest, "\x89PNG\r\n\x1A\n"))
        return PICTURE_DAMAGED;
    while (slice_length(rest) >= CHUNK_FRAME) {
        const size_t length = png_get_uint_32((png_const_bytep)rest.start);
        if (length > slice_length(rest) - CHUNK_FRAME)
            break;
        const Slice chunk = {rest.start + FIELD, rest.start + FIELD + FIELD + length};
        rest.start = chunk.end + FIELD;
        if (crc32_z(0, (const Bytef *)chunk.start, slice_length(chunk)) !=
            png_get_uint_32((png_const_bytep)chunk.end))
            return PICTURE_DAMAGED;
        if (slice_is(chunk, "IEND"))
            return PICTURE_WHOLE;
        if (found.start ||
            !slice_is_any_nocase(slice_take_until(&(Slice){chunk.start, chunk.end}, '\0'), HEADS))
            continue;
        found = chunk;
        const Condition condition = add_chunk_text(text, found);
        if (condition != PICTURE_WHOLE)
            return condition;
    }
    return PICTURE_CUT;
}

static Condition read_svg(Slice bytes, Buffer *text)
{
    const char *id = slice_find(bytes, "id=\"" CARRIED_KEY "\">");
    Slice rest = {id ? id : bytes.end, bytes.end};
    slice_take_until(&rest, '>');
    for (Slice content = slice_take_until(&rest, '<'); !slice_empty(content);)
        if (*content.start != '&' || !page_take_entity(&content, text))
            buffer_add_char(text, *content.start++);
    if (!slice_find(bytes, "</svg>"))
        return PICTURE_CUT;
    return !id || slice_starts(rest, "/metadata>") ? PICTURE_WHOLE : PICTURE_DAMAGED;
}

static bool check_picture(Place place, Condition condition, size_t carried, Error *error)
{
    if (condition == PICTURE_SWELLS)
        return error_at(error, place, "the figure in this picture is over the limit of %d MiB",
                        MAX_FILE_BYTES >> 20);
    if (condition != PICTURE_WHOLE)
        return error_with_hint(error, place, "Copy it, or export it, again.", "this picture is %s",
                               condition == PICTURE_CUT ? "cut short" : "damaged");
    return carried > 0 ||
           error_with_hint(error, place,
                           "frond opens its own PNG and SVG exports, but not those of a puzzle, a "
                           "question, a program or several files. Editors and chat apps may take "
                           "the figure out.",
                           "this picture has no frond figure in it");
}

bool carried_decode(const char *name, Slice bytes, Buffer *text, Error *error)
{
    if (!carried_is_picture(bytes))
        return decode_text(name, bytes, text, error);
    Buffer carried = {0};
    Condition condition = (is_png(bytes) ? read_png : read_svg)(bytes, &carried);
    if (condition == PICTURE_CUT && slice_length(bytes) > MAX_FILE_BYTES)
        condition = PICTURE_WHOLE; /* only its start was read, and the figure is there */
    const bool ok = check_picture(FILE_PLACE(name), condition, carried.length, error) &&
                    decode_text(name, buffer_slice(&carried), text, error);
    buffer_free(&carried);
    return ok;
}

bool carried_decode_file(const char *path, Buffer *text, Error *error)
{
    Buffer bytes = {0};
    const bool ok =
        (file_read(path, &bytes, error) ||
         (bytes.length > MAX_FILE_BYTES && carried_is_picture(buffer_slice(&bytes)))) &&
        carried_decode(strcmp(path, "-") == 0 ? "stdin" : path, buffer_slice(&bytes), text, error);
    buffer_free(&bytes);
    return ok;
}
