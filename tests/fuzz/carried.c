/* The reader of the figure in a PNG or an SVG. */
#include "import/carried.h"

#include <zlib.h>

#include "fuzzing.h"

static void add_number(Buffer *out, uLong number)
{
    for (int shift = 24; shift >= 0; shift -= 8)
        buffer_add_char(out, (char)(number >> shift));
}

/* A fuzzer would seldom find the checksum. */
static void add_chunk(Buffer *out, const char *head, Slice data)
{
    add_number(out, slice_length(slice_of(head)) - 4 + slice_length(data));
    const size_t start = out->length;
    buffer_add(out, head);
    buffer_add_slice(out, data);
    add_number(out, crc32_z(0, (const Bytef *)out->bytes + start, out->length - start));
}

static void read_picture(const char *start, const char *chunk, Slice data)
{
    Buffer bytes = {0};
    Buffer text = {0};
    Error error;
    buffer_add(&bytes, start);
    if (chunk) {
        add_chunk(&bytes, chunk, data);
        add_chunk(&bytes, "IEND", slice_of(""));
    } else {
        buffer_add_slice(&bytes, data);
    }
    if (carried_decode("fuzz", buffer_slice(&bytes), &text, &error))
        read_and_write("", (const uint8_t *)buffer_text(&text), text.length);
    buffer_free(&bytes);
    buffer_free(&text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const CHUNKS[] = {"iTXtfrond", "zTXtfrond", "tEXtfrond", NULL};
    const Slice bytes = {(const char *)data, (const char *)data + size};
    for (size_t i = 0; i < COUNT_OF(CHUNKS); i++)
        read_picture("\x89PNG\r\n\x1A\n", CHUNKS[i], bytes);
    read_picture("<svg><metadata id=\"frond\">", NULL, bytes);
    return 0;
}
