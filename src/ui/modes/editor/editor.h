/* The parts of the editor's panel. */
#ifndef FROND_UI_MODES_EDITOR_EDITOR_H
#define FROND_UI_MODES_EDITOR_EDITOR_H

#include "ui/layout.h"

/* source_view.c: a document's text in a rectangle, with its cursor, and what is wrong with it. */

/* Returns the part of `rect` that is left over, below. */
Rect source_view_show(const Document *document, Screen *screen, Rect rect);

/*
 * The place that is one row below the cursor if `amount` is 1, or above it if -1. Past the first
 * row it is the start, and past the last the end.
 */
size_t source_view_place(const Viewer *viewer, int amount);

/* language_card.c: what a system's symbols mean, and how to write a rule, for someone who is
 * editing it. */

/* Adds the most useful section first. Only L-systems have a card. */
void language_card_add(const Viewer *viewer, Card *card);

#endif
