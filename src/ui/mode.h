/*
 * A mode has the screen and the keys until another takes over. It keeps its own state, and its
 * table of keys yields dispatch, the key bar, the help screen and the manual's list.
 */
#ifndef FROND_UI_MODE_H
#define FROND_UI_MODE_H

#include "ui/event.h"
#include "ui/screen.h"
#include "ui/widgets/widgets.h"

typedef struct Viewer Viewer;

/* A row for each: its id, and the Mode that its file in modes/ defines. */
#define MODES(ROW)                                                                                 \
    ROW(MODE_PICTURE, PICTURE_MODE)                                                                \
    ROW(MODE_SLIDE, SLIDE_MODE)                                                                    \
    ROW(MODE_MENU, MENU_MODE)                                                                      \
    ROW(MODE_EDITOR, EDITOR_MODE)                                                                  \
    ROW(MODE_IMPORT, IMPORT_MODE)                                                                  \
    ROW(MODE_ROOM, ROOM_MODE)                                                                      \
    ROW(MODE_SCREENSAVER, SCREENSAVER_MODE)

#define MODE_ID(id, mode) id,
#define MODE_DECLARATION(id, mode) extern const Mode mode;

typedef enum { MODES(MODE_ID) MODE_COUNT } ModeId;

enum { KEYS_PER_BINDING = 3 };

/* What a key needs in order to act. Each includes those before it. */
typedef enum {
    NEEDS_NOTHING,
    NEEDS_FIGURE,  /* which is then read and prepared before the key acts */
    NEEDS_PICTURE, /* and not text in a picture's place */
} Prerequisite;

typedef struct {
    Keystroke on[KEYS_PER_BINDING];   /* act with an amount of 1 */
    Keystroke back[KEYS_PER_BINDING]; /* and with -1 */
    const char *keys, *help;          /* `help` is NULL if the row before speaks for both */
    const char *hint;                 /* for the key bar; NULL to keep it off */
    int rank;                         /* on a narrow bar, a hint of a later rank goes first */

    /* One of these. A row with no keystrokes is only help. */
    void (*act)(Viewer *viewer);
    void (*act_by)(Viewer *viewer, int amount);
    ModeId opens;

    Prerequisite needs;
    bool needs_rules; /* or generations, and a program that is run has neither */

    /*
     * Why else the key cannot act now, or NULL if it can. The user is told the reason, and the key
     * bar leaves the key out. One of these, or neither for a key that always acts.
     */
    const char *(*why_not)(const Viewer *viewer);
    const char *(*why_not_by)(const Viewer *viewer, int amount);

    bool (*deserves_hint)(const Viewer *viewer); /* NULL for whenever it can act */
    bool (*applies)(const Viewer *viewer);       /* when it does not, the row is not there */
    bool spins;                                  /* so that, during a spin, it only stops that */
    bool takes_index;   /* it asks for one, which may also be typed into the search */
    const char *search; /* its name in the search, where `help` will not do: "on|back" */
} Binding;

/* Rows of the key table. A file of actions ends in one. */
typedef struct {
    const char *topic; /* heads them in the help and the manual; NULL goes on with the last */
    const Binding *bindings;
    size_t count;
} KeyGroup;

/* Something other than keys that changes the screen. sources.c has the table of them. */
typedef struct {
    /* Seconds until it next needs a tick, or a negative number for never. */
    double (*timeout)(const Viewer *viewer);

    /* May be NULL. A descriptor that can be read when it needs a tick, or else -1. */
    int (*descriptor)(const Viewer *viewer);

    /* Catches up with the pacer's clock. True if the screen may have changed. */
    bool (*tick)(Viewer *viewer);
} EventSource;

typedef struct {
    ModeId id;
    const char *title;           /* of its keys in the manual */
    const KeyGroup *const *keys; /* up to a NULL; with none, any key ends frond */
    size_t state_size;           /* its state starts as all zeros */

    bool shows_pane;   /* so the open figure's animation runs */
    bool edits;        /* it always has a panel, which it fills itself, and Ctrl-Z is its key */
    bool hides_lesson; /* which is then not reloaded, as that would change the mode */

    /* These may be NULL. */
    void (*enter)(Viewer *viewer);
    void (*release)(void *state);
    void (*add_help)(const Viewer *viewer, Card *card); /* to follow its keys */
    double (*timeout)(const Viewer *viewer);      /* for a mode that moves; as in an EventSource */
    bool (*takes_text)(const Viewer *viewer);     /* letters are then text, not commands */
    void (*press)(Viewer *viewer, Keystroke key); /* one that no binding has */
    void (*paste)(Viewer *viewer, Slice text);
    void (*mouse)(Viewer *viewer, const Event *event); /* a press, a drag or the wheel */
    void (*click)(Viewer *viewer, const Event *event); /* a press and a release, with no drag */
    bool (*settle)(Viewer *viewer); /* does a screen's work; false if that gave way to a key */

    /* Every mode has this. It returns a remark for the status line. */
    const char *(*render)(const Viewer *viewer, Screen *screen);
} Mode;

MODES(MODE_DECLARATION)

/* Of all its groups, from index 0. NULL after the last. */
const Binding *mode_binding(const Mode *mode, size_t index);

/* The row that this key would act by, and its direction. NULL if it has none, or is text now. */
const Binding *mode_find_binding(const Viewer *viewer, Keystroke key, int *amount);

/* Gives a key to the present mode. */
void mode_press(Viewer *viewer, Keystroke key);

bool binding_applies(const Binding *binding, const Viewer *viewer);
const char *binding_why_not(const Binding *binding, const Viewer *viewer, int amount);

/* Acts, or else tells the user why it cannot. */
void binding_act(const Binding *binding, Viewer *viewer, int amount);

/* help.c: the screen that lies over any mode, and lists its keys by task. */
void help_open(Viewer *viewer);
void help_take(Viewer *viewer, Keystroke key);
void help_show(const Viewer *viewer, Grid *grid);

/* key_bar.c: what can be done now. It is ASCII, so that it can be read when nothing else can. */
void key_bar_show(const Viewer *viewer, Grid *grid);

/* search.c: finding an action by words. The matches show only while its prompt is open. */
void search_open(Viewer *viewer);
void search_show(const Viewer *viewer, Grid *grid);

/* Are all the typed words in the text, in any order? "color" may stand for "colour". */
bool search_matches(const char *text, Slice typed);

#endif
