/* The status line: a message until the next key, or a question until it is answered. */
#ifndef FROND_UI_STATE_STATUS_H
#define FROND_UI_STATE_STATUS_H

#include "ui/mode.h"
#include "ui/state/field.h"

typedef void (*Answer)(Viewer *viewer, const char *answer);

/* The only key that agrees to a loss of text. It does nothing else, so no habit presses it. */
#define DESTROY_KEY "!"

static inline bool prompt_destroys(const char *answer)
{
    return *answer == DESTROY_KEY[0];
}

typedef struct {
    const char *keys, *hint;
    int rank; /* as in a Binding */
} KeyHint;

/* Its answer is a line of text, or one of some keys. */
typedef struct {
    Answer answered; /* NULL while nothing is asked */
    const char *keys;

    Buffer question;
    Field field;

    /* For a line of text, these may be set after `ask`. Each text may have several lines. */
    Buffer facts;             /* what is needed to answer it */
    Buffer comment;           /* on the last answer; unlike a message, it stays during typing */
    bool is_task;             /* it is the figure's question to the student */
    const KeyHint *key_hints; /* in place of the key bar, up to one with no keys */
    size_t chosen;            /* of the matches, in a search */

    /* Is offered each key first, or 0 for another event. True if it has taken it. */
    bool (*takes_key)(Viewer *viewer, Keystroke key);

    Buffer path; /* of the file that it is about; it lasts from one question to the next */
} Prompt;

/* All zeros is an empty one. */
typedef struct {
    Buffer message;
    Look look;
    Prompt prompt;
    Buffer copied; /* for the clipboard, until the loop has sent it */
} StatusLine;

static inline bool status_is_asking(const StatusLine *status)
{
    return status->prompt.answered && status->prompt.is_task;
}

void status_free(StatusLine *status);

/* `keys` is NULL for a line of text. With keys, the format's last line says what they do. */
void status_ask(StatusLine *status, Answer answered, const char *keys, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* Any event but Esc. `viewer` is only passed on with the answer. */
void prompt_take(StatusLine *status, const Event *event, Viewer *viewer);

/* Closes it, and gives this as its answer. */
void prompt_answer(Prompt *prompt, const char *text, Viewer *viewer);

/* The rows that its notes take above the status line: at most half of such a screen. */
int prompt_rows(const Prompt *prompt, Rect screen, bool ascii);

/* `remark` shows if there is nothing else to. */
void status_show(const StatusLine *status, const char *remark, Screen *screen);

/* Has a window of this width room for all of the message? */
bool status_shows_all(const StatusLine *status, int width);

#endif
