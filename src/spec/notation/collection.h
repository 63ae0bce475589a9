/* Fractint's .l and .ifs files: a series of "Name { ... }". */
#ifndef FROND_SPEC_NOTATION_COLLECTION_H
#define FROND_SPEC_NOTATION_COLLECTION_H

#include "spec/reader.h"

typedef struct {
    const char *name; /* a repeated one gets #2, #3 and so on */
    Slice header;     /* from the name up to the brace */
    Slice body;       /* between the braces */
    Slice remark;     /* its first comment */
    bool closed, is_ifs;
} Entry;

typedef struct {
    ARRAY(Entry) entries;
    Arena arena;
} Collection;

/* Finds no entries in a text that is not a Fractint file. They point into `text`. */
void collection_scan(Collection *collection, Slice text);
void collection_free(Collection *collection);

/* States the entry of that name, or the first if `name` is NULL. */
bool split_collection(Reader *reader, const Collection *collection, const char *name);

/* A line without its comment, and without the white space around it. */
Slice take_fractint_line(Slice *rest);

bool split_fractint_lsystem(Reader *reader, const Entry *entry);
bool split_fractint_ifs(Reader *reader, const Entry *entry);

#endif
