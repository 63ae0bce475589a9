/* The .frond text that an exported PNG or SVG carries inside it. */
#ifndef FROND_IMPORT_CARRIED_H
#define FROND_IMPORT_CARRIED_H

#include "base/error.h"

/* The keyword of a PNG's text chunk, and the id of an SVG's metadata. */
#define CARRIED_KEY "frond"

/* Are these the bytes of a PNG or an SVG, with or without a figure? */
bool carried_is_picture(Slice bytes);

/* As decode_text and decode_file, but a picture gives the text that it carries. */
bool carried_decode(const char *name, Slice bytes, Buffer *text, Error *error);
bool carried_decode_file(const char *path, Buffer *text, Error *error);

#endif
