/* Bytes as editors and browsers really save them, to clean text. */
#ifndef FROND_BASE_DECODE_H
#define FROND_BASE_DECODE_H

#include <stdint.h>
#include <stdio.h>

#include "base/error.h"

typedef enum { ENCODING_UTF8, ENCODING_UTF16_LITTLE, ENCODING_UTF16_BIG } Encoding;

enum { DECODE_END = -1 };

/* Takes a byte order mark of UTF-16, such as PowerShell writes, if the stream starts with one. */
Encoding decode_begin(FILE *stream);

/* The stream's next character, U+FFFD for what is invalid, or DECODE_END. */
int32_t decode_next(FILE *stream, Encoding encoding);

/*
 * Appends UTF-8 in NFC, with plain spaces and LF line ends. Takes UTF-8, UTF-16 after a byte order
 * mark, and \u{HEX} escapes. Fails only on what is not text at all. A byte that is not UTF-8 is
 * kept as it is, because it does no harm in a comment.
 */
bool decode_text(const char *name, Slice bytes, Buffer *text, Error *error);

/* The same for a file's bytes. */
bool decode_file(const char *path, Buffer *text, Error *error);

/* The first byte that is not UTF-8, or NULL. */
const char *decode_find_invalid(Slice text);

/* Fails if `text`, which stands at `place`, has such a byte. */
bool decode_check(Place place, Slice text, Error *error);

#endif
