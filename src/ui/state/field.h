/* Text with a cursor, the usual keys for editing it, and undo. */
#ifndef FROND_UI_STATE_FIELD_H
#define FROND_UI_STATE_FIELD_H

#include "base/buffer.h"
#include "ui/event.h"

typedef struct {
    char *text;
    size_t cursor;
} Revision;

typedef ARRAY(Revision) Revisions;

/* All zeros is an empty one. */
typedef struct {
    Buffer text;
    size_t cursor; /* in bytes */
    Revisions past, future;
    bool typing; /* a run of letters is undone as one */
} Field;

void field_free(Field *field);
void field_forget(Field *field); /* all that there is to undo or redo */

/* Starts afresh, with the cursor at the end and nothing to undo. */
void field_reset(Field *field, Slice text);

/* Call before changing `text` directly, and `field_settle` after. */
void field_remember(Field *field);
void field_settle(Field *field);

void field_insert(Field *field, Slice text);
void field_move(Field *field, size_t place);

/* Takes a key that moves the cursor or edits, but not Enter. True if the text changed. */
bool field_press(Field *field, Keystroke key);

/* Back if `amount` is 1, forward again if -1. True if the text changed. */
bool field_undo(Field *field, int amount);

#endif
