/* The two halves of the panel that checks an import. */
#ifndef FROND_UI_MODES_IMPORT_IMPORT_H
#define FROND_UI_MODES_IMPORT_IMPORT_H

#include "import/pieces.h"
#include "page/grid.h"
#include "ui/state/document.h"

/* facts.c: the facts of an L-system as rows. They are read from a document's text, and change that
 * text. */
typedef enum {
    FACT_AXIOM,
    FACT_RULE,
    FACT_ANGLE,
    FACT_HEADING,
    FACT_PLUS,
    FACT_SYMBOL,
    FACT_TYPE_COUNT
} FactType;

typedef struct {
    FactType type;
    Slice value;          /* in the text; empty if that has none, as for the row that adds a rule */
    const Symbol *symbol; /* for a FACT_SYMBOL */
} Fact;

/* From index 0. False after the last. A fact lasts until the document changes or is read. */
bool fact_at(const Document *document, size_t index, Fact *fact);
size_t fact_count(const Document *document);

/* The part that a piece can give: a rule's body without its weight, or else the whole value. */
Slice fact_body(Fact fact);
Slice fact_head(Fact rule);
bool fact_takes(Fact fact, const TextPiece *piece);

/* These are edits, which can be undone. An empty value removes the fact. */
void fact_set(Document *document, Fact fact, const char *value);
void fact_set_piece(Document *document, Fact fact, const TextPiece *piece);

/* To the next or the previous of a few choices: for a heading, the plus or a symbol. */
void fact_cycle(Document *document, Fact fact, int amount);

/* original.c: the text that a figure was imported from, wrapped into rows that scroll. */
typedef enum { SHOWN_PLAIN, SHOWN_OFFERED, SHOWN_TAKEN, SHOWN_CHOSEN } Emphasis;

/* All zeros is an empty one. */
typedef struct {
    Buffer text;
    TextPieces pieces;
    uint8_t *emphases; /* an Emphasis for each byte of the text */
    ARRAY(Slice) rows;
    Rect rect; /* that the rows were wrapped for */
    int top;   /* the first row shown */
} OriginalText;

/* Call once `text` is filled in. */
void original_index(OriginalText *original);
void original_free(OriginalText *original);

void original_mark(OriginalText *original, Slice part, Emphasis emphasis);

/* Scrolls to `focus`, unless that is NULL. The marks are used up. */
void original_show(OriginalText *original, Grid *grid, Rect rect, const char *focus);

/* The place in the text that this cell of the grid shows, or NULL. */
const char *original_at(const OriginalText *original, const Grid *grid, int x, int y);

#endif
