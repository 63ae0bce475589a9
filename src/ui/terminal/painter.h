/* Puts screens on the terminal that curses has open: cells through curses, and pixels past it. */
#ifndef FROND_UI_TERMINAL_PAINTER_H
#define FROND_UI_TERMINAL_PAINTER_H

#include "page/color.h"
#include "ui/screen.h"

typedef enum { PAINTED_NOTHING, PAINTED_CELLS, PAINTED_PIXELS } Painted;

ColorDepth painter_start(bool wants_color, bool unicode);
void painter_stop(void);

void painter_send(const char *text); /* a sequence that curses does not know */
void painter_forget(void);           /* The window no longer has what was shown. */
void painter_erase_pixels(void);

/* Sends what differs from the last screen. It takes over the grid. */
Painted painter_show(Screen screen);

/* A copy, without its cursor and its last line. */
Screen painter_last_screen(void);

#endif
