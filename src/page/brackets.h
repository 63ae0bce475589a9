/* Rules on a screen: brackets are matched by colour, and long rules are wrapped. */
#ifndef FROND_PAGE_BRACKETS_H
#define FROND_PAGE_BRACKETS_H

#include "page/flow.h"

/* The look of the next byte of a rule. `depth` starts at 0, and follows the square brackets. */
Look brackets_look(char c, int *depth);

/* Wraps it into the flow, in at most so many rows, with the later ones indented. */
void brackets_wrap(Flow *flow, Slice rule, int indent, int rows);

#endif
