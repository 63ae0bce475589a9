/* What the readers that go line by line share. */
#ifndef FROND_IMPORT_LINES_H
#define FROND_IMPORT_LINES_H

#include "import/foreign.h"

/* dialect.c: the notations that go line by line, and what tells each from a .frond file */
typedef struct {
    const char *name;
    const char *heading; /* NULL to leave it east */

    /* Is this line one that only this notation has? */
    bool (*marks)(Slice line);

    /* States the line and returns true, or leaves it to be read as in a .frond file. */
    bool (*take)(Reader *reader, Slice line);

    ImportDefaults defaults;
} Dialect;

/* NULL for a .frond file. In every dialect, + turns left. */
const Dialect *dialect_of(Slice text);

/* States what the dialect means without saying it, once its lines are stated. */
void dialect_state(Reader *reader, const Dialect *dialect);

/* lines.c */
Slice lines_unquote(const Reader *reader, Slice value);
void lines_take_directive(Reader *reader, Slice line);

/* Skips it with a warning, unless it may be a slip or the figure may depend on it. */
bool lines_skip_key(Reader *reader, Slice label, Slice value);

/* bourke.c: the alphabet of Paul Bourke's pages. The value of a key is empty if it is not given. */
typedef struct {
    Slice length_factor, angle_increment;
} Bourke;

/* False if the key is not one of those. */
bool bourke_take_key(Bourke *bourke, Slice label, Slice value);

/* Is the system, stated from this text, written his way, and does that change its picture? */
bool bourke_recognise(const Reader *reader, const Bourke *bourke, Slice text);

/* Gives his symbols their actions, and stands a plant up. */
bool bourke_state(Reader *reader, const Bourke *bourke);

#endif
