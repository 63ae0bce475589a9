/* The session on the terminal, and its input. There is only one, so its state is this module's own.
 */
#ifndef FROND_UI_TERMINAL_TERMINAL_H
#define FROND_UI_TERMINAL_TERMINAL_H

#include "base/error.h"
#include "ui/terminal/painter.h"
#include "ui/terminal/probe.h"

typedef struct {
    int width, height;
    ColorDepth colors;
    bool unicode; /* curses can write more than ASCII */
    Probe probe;  /* what it has answered so far */
} Abilities;

/* Falls back as far as it must. It fails only where there is no terminal that can show a screen. */
bool terminal_open(bool wants_color, Error *error);
void terminal_close(void); /* safe to call at any time */
Abilities terminal_abilities(void);

enum { TERMINAL_MOST_WATCHED = 8 };

/*
 * Waits for input, a signal, or one of the descriptors to be readable. A negative descriptor is
 * ignored. It waits for so many seconds at most, or for ever if that is negative.
 */
void terminal_wait(const int *descriptors, size_t count, double seconds);

/* Takes the next event, without waiting. A paste's text lasts until the next call. */
bool terminal_read(Event *event);

/* Has the window changed, or come back from Ctrl-Z, or told of itself, since the last call? */
bool terminal_changed(void);

/* The signal that asks frond to stop, or 0. Losing the terminal counts as SIGHUP. */
int terminal_stop_signal(void);

/* Seconds until another frame may be sent, as the last is still on its way. 0 if it may now. */
double terminal_backlog(void);

/* Paints it, and asks to be told when it has arrived. True if it sent pixels. */
bool terminal_show(Screen screen);

/* Asks the terminal to put this on the clipboard. It does not say whether it has. */
void terminal_copy(Slice text);

/* Whether Ctrl-Z suspends frond, or is a key like any other. */
void terminal_allow_suspend(bool allowed);

#endif
