/* The key table. It yields dispatch, the key bar, the help screen and the manual's list. */
#ifndef FROND_UI_KEYS_H
#define FROND_UI_KEYS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A code point, or one of these. */
typedef int32_t Keystroke;

#define CONTROL(letter) ((letter)&0x1F)

enum {
    PRESS_TAB = '\t',
    PRESS_ENTER = '\r',
    PRESS_ESCAPE = 0x1B,
    PRESS_BACKSPACE = 0x7F,
    PRESS_UP = 0x110000,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_HOME,
    PRESS_END,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_DELETE,
    PRESS_BACKTAB,
    PRESS_F1,
};

typedef enum { MODE_PICTURE, MODE_MENU, MODE_EDITOR, MODE_COUNT } Mode;

typedef enum {
    DO_NOTHING,
    DO_GENERATION,
    DO_ADVANCE,
    DO_VIEW,
    DO_PLAY,
    DO_STEP,
    DO_SPEED,
    DO_FINISH,
    DO_REWIND,
    DO_JUMP,
    DO_PREDICT,
    DO_ACROSS,
    DO_UPWARD,
    DO_ZOOM,
    DO_FIT,
    DO_DEEPEN,
    DO_LOCK,
    DO_SHEET,
    DO_SWEEP,
    DO_RESEED,
    DO_RELATED,
    DO_NUDGE,
    DO_FIGURE,
    DO_MENU,
    DO_SEARCH,
    DO_EDIT,
    DO_SAVE,
    DO_EXPORT,
    DO_GLYPHS,
    DO_KEEP_GLYPHS,
    DO_PALETTE,
    DO_COLOR_BY,
    DO_WIDTH,
    DO_PANEL,
    DO_HELP,
    DO_BACK,
    DO_QUIT,
    DO_SELECT,
    DO_OPEN,
    DO_UNDO,
    DO_COUNT
} Command;

enum { KEYS_PER_BINDING = 3 };

typedef struct {
    Mode mode;
    Command command;
    Keystroke on[KEYS_PER_BINDING];   /* give the command with an amount of 1 */
    Keystroke back[KEYS_PER_BINDING]; /* and with -1 */
    const char *keys, *help;
    const char *hint; /* for the key bar; NULL to keep it off */
    int rank;         /* on a narrow bar, a hint of a later rank goes first */
} Binding;

/* NULL past the last. */
const Binding *binding_at(size_t index);
Command command_for(Mode mode, Keystroke key, int *amount);

#endif
