/* Knowing the notation of a text, listing its figures, and splitting one into statements. */
#ifndef FROND_IMPORT_NOTATION_H
#define FROND_IMPORT_NOTATION_H

#include "language/line.h"
#include "language/parse/reader.h"

typedef struct {
    const char *name; /* a repeated one gets #2, #3 and so on */
    size_t number;    /* among the entries, from 0 */
    Slice body;       /* the part of the text that is its own */
    Slice remark;     /* a line about it, which may be empty */

    /* For its notation's own use. */
    Slice header;
    bool closed;
} CollectionEntry;

/* The figures of a text that holds several, each under a name. All zeros is an empty one. */
typedef struct {
    ARRAY(CollectionEntry) entries;
    Map names;
    ARRAY(uint32_t) uses; /* of each name */
    Arena arena;
} Collection;

/* Finds no entries in a text that is simply one figure. They point into `text`. */
void collection_scan(Collection *collection, Slice text);
void collection_free(Collection *collection);

/* The entry gets that name, made safe and unique. */
void collection_add(Collection *collection, Slice name, CollectionEntry entry);

/* States the text's figure, or that of its entry, which may be NULL. */
bool notation_split(Reader *reader, const char *entry);

/* Is it the text of a program, out of which rules are picked? */
bool notation_is_program(Slice text);

/* lines.c: .frond, and the notations that also have a setting or a rule on each line */
bool lines_split(Reader *reader);

/* page/page.c: does a line of the page give an axiom or a rule? */
bool page_has_system(Slice text);

/* page/markdown.c: takes an entity such as &lt; off the front, and appends its character. */
bool page_take_entity(Slice *rest, Buffer *out);

#endif
