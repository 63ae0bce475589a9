/* Small pieces of a screen that more than one mode shows. */
#ifndef FROND_UI_WIDGETS_WIDGETS_H
#define FROND_UI_WIDGETS_WIDGETS_H

#include "base/error.h"
#include "page/flow.h"
#include "picture/picture.h"

void widget_divider(Grid *grid, Rect rect);
void widget_rule(Flow *flow); /* to the end of the row */
void widget_error(Flow *flow, const Error *error);

/* Puts a line on the screen that tells of long work. */
void widget_progress(Grid *grid, const char *task, double done);

static inline const char *widget_tick(const Grid *grid)
{
    return grid->ascii ? "*" : "✓";
}

/* card.c: a reference card: terms and what they mean, in sections that each start with a heading.
 */
typedef struct {
    char term[128];      /* more than any column shows */
    const char *meaning; /* NULL if the row is a heading */
} CardRow;

typedef ARRAY(CardRow) Card;

/* The meaning must outlive the card. A heading that gets no rows gives way to the next. */
void card_add(Card *card, const char *term, const char *meaning);

/* The rows from this one to the next heading, or to the end. */
int card_section_rows(const Card *card, size_t first);

void card_show_row(const CardRow *row, Grid *grid, Rect rect);

/* axes.c: the mark in a 3D picture's corner, which shows where it is seen from. */

/* Tiles, and a small picture, have no corner to spare. */
bool axes_fit(const Picture *picture, Rect rect);

/* `rect` is the whole picture's. */
void axes_show(const Picture *picture, Display display, Grid *grid, Rect rect);

/* As the `camera` setting takes it. */
Number axes_viewpoint(const Picture *picture);

#endif
