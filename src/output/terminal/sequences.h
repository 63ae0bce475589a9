/* Cells and pixels, as the sequences that a terminal takes. None asks for a reply. */
#ifndef FROND_OUTPUT_TERMINAL_SEQUENCES_H
#define FROND_OUTPUT_TERMINAL_SEQUENCES_H

#include <stdio.h>

#include "page/color.h"
#include "picture/bitmap.h"

/* ansi.c. Lines with ANSI colours, without the blanks at their ends. */
void print_grid(FILE *stream, const Grid *grid, Rect rect, ColorDepth colors);

enum { SIXEL_HEIGHT = 6 };

/* The most pixels that a side may have, from what the terminal said. xterm cuts off the rest. */
static inline int sixel_side(int said)
{
    return said > 0 ? said : 1000;
}

/*
 * sixel.c. Draws the bitmap at the cursor. `colors` is how many the terminal has, or 0 if that is
 * not known. Terminals differ in where they leave the cursor.
 */
void sixel_add(Buffer *out, const Bitmap *bitmap, int colors);

/*
 * kitty.c. Stores the bitmap unseen, in place of any other of that id. With an id of 0, it is shown
 * at the cursor instead, as part of the text, and the cursor is left in its last row.
 */
void kitty_add(Buffer *out, const Bitmap *bitmap, uint32_t id);

/*
 * Shows it at the cursor, which stays. Text shows where it is transparent. It is not put under the
 * text, as kitty 0.26 may then leave old text on the screen.
 */
void kitty_add_place(Buffer *out, uint32_t id);

/* Takes it off the screen, and frees it. */
void kitty_add_delete(Buffer *out, uint32_t id);

#endif
