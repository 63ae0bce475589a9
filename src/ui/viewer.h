/*
 * The viewer is state, update and view. Updating takes an event, and the view fills a grid;
 * neither touches a terminal. Only terminal.c does.
 */
#ifndef FROND_UI_VIEWER_H
#define FROND_UI_VIEWER_H

#include "output/sheet.h"
#include "ui/document.h"

typedef enum { EVENT_KEY, EVENT_PASTE, EVENT_PRESS, EVENT_DRAG, EVENT_WHEEL } EventType;

typedef struct {
    EventType type;
    Keystroke key;
    Slice text;
    int x, y;
    int amount; /* of the wheel: 1 away from the user, -1 towards */
} Event;

typedef struct Viewer Viewer;

/* The steps of the present view, and the way through them. */
typedef struct {
    bool stepping; /* otherwise the whole picture shows, with no marks */
    bool playing;
    mpz_t step, from; /* `from` is the step at time `since` */
    double since, partial;
    int speed; /* doublings */
} Player;

typedef struct {
    Items items;          /* all that it offers */
    ARRAY(size_t) shown;  /* those that match the search */
    size_t selected, top; /* among the shown, and among the rows */
    Field search;
    bool searching;
    bool of_entries; /* it lists a Fractint file, not the library */
    Document preview;
} Menu;

/* A question on the status line. Its answer is a line of text, or one of some keys. */
typedef struct {
    void (*answered)(Viewer *viewer, const char *answer); /* NULL while nothing is asked */
    const char *keys;
    Buffer question;
    Field field;
} Prompt;

/* What to do once unsaved edits are out of the way. */
typedef struct {
    enum { THEN_NOTHING, THEN_QUIT, THEN_OPEN, THEN_EDIT_NEW } what;
    Item item;
    size_t position;
} Sequel;

/* How the open figure is being looked at. */
typedef struct {
    Shot shot;
    bool judged;  /* the generation has been worked out for the window */
    bool chosen;  /* by the user or the file, so it stays when the window changes */
    bool pointed; /* the camera has been set as the file says */
    bool tiled;
    int first_tile;
    Sweep sweep;
} Outlook;

struct Viewer {
    Library *library;
    Overrides overrides;
    Items order; /* the running order; empty to follow the menu's */
    size_t position;

    Display display;
    int width, height;
    double now;
    Job job;
    bool yields;      /* the present work should give way to the next key */
    bool interrupted; /* the last frame gave way, so Esc cancels it */

    Mode mode;
    Document document;
    Outlook outlook;
    Outlook drawn; /* the last that could be drawn; its figure is NULL if there is none */
    Variants variants;
    Player player;
    bool panel_hidden;
    int drag_x, drag_y;

    Document home; /* the figure that a related one was opened from */
    Outlook home_outlook;

    Menu menu;
    Prompt prompt;
    Sequel sequel;
    Buffer pending_path; /* of a file that a question is about */
    int help;            /* the page shown, from 1 */
    Buffer message;
    Look message_look;

    double edited_at; /* 0 once the edits are safe on the disk, or there are none */
    bool has_kept_edits;
    bool quit;
};

/* With no figures to open, it starts at the menu. It takes over `order`. */
void viewer_start(Viewer *viewer, Library *library, Items order, Overrides overrides);
void viewer_finish(Viewer *viewer);

void viewer_resize(Viewer *viewer, int width, int height);
void viewer_update(Viewer *viewer, const Event *event);

/* Brings all that follows the clock up to `viewer->now`. True if the screen may have changed. */
bool viewer_tick(Viewer *viewer);

/* Seconds until it next needs a tick, or a negative number for never. */
double viewer_patience(const Viewer *viewer);

typedef struct {
    Grid grid;
    int cursor_x, cursor_y; /* x is negative for no cursor */
} Screen;

/* False if the work gave way to a key. The caller frees the grid in either case. */
bool viewer_render(Viewer *viewer, bool draft, Screen *screen);

/* Puts a line on the screen that tells of long work. */
void show_progress(Grid *grid, const char *task, double done);

/* Keeps unsaved edits on the disk, where the next start finds them. */
void keep_edits(Viewer *viewer);

/* The glyphs that the user has asked to keep, if any. */
bool kept_glyphs(Glyphs *glyphs);

#endif
