/* What the modes and the keys share. dispatch.h runs it. */
#ifndef FROND_UI_VIEWER_H
#define FROND_UI_VIEWER_H

#include "ui/state/animator.h"
#include "ui/state/catalog.h"
#include "ui/state/deck.h"
#include "ui/state/room.h"
#include "ui/state/status.h"

/* What to do once unsaved edits are out of the way. */
typedef struct {
    enum { THEN_NOTHING, THEN_QUIT, THEN_OPEN, THEN_SHOW_EDITS } what;
    Item item;
    size_t position;
    size_t slide;                   /* from 1; 0 for wherever the item opens */
    void (*resume)(Viewer *viewer); /* for when the edits have been saved */
} PendingAction;

typedef struct {
    int width, height;
    bool panel_hidden;
} Window;

typedef struct {
    Event press; /* the last event, if it may be the start of a click */
    Event last;  /* the last event of the mouse, from which a drag goes on */
} Mouse;

struct Viewer {
    Display display;
    Window window;
    Mouse mouse;
    Pacer pacer;
    Job job;

    const Mode *mode;
    ModeId next_mode; /* which takes over after the present event; MODE_COUNT for none */
    void *mode_states[MODE_COUNT];
    int help_page; /* from 1; 0 while the help is not shown */

    Catalog catalog;
    Deck deck;
    Progress progress;
    Pane pane; /* none on a slide with no figure */
    Pane home; /* the figure that a related one was opened from */
    Animator animator;
    StatusLine status;
    Recovery recovery;
    PendingAction pending;
    Room room;
    bool quit;
};

/* The viewer's one Job, made ready for new work. */
Job *viewer_job(Viewer *viewer);
Job *viewer_optional_job(Viewer *viewer); /* it is cancelled before it keeps a key waiting */

/* Reads changed text, and finds the generation and camera. False if there is no figure yet. */
bool viewer_prepare(Viewer *viewer);
bool viewer_is_prepared(const Viewer *viewer);

/* What to tell the user of a key that needs so much, or NULL if it can act. */
const char *viewer_lacks(const Viewer *viewer, Prerequisite needs);

/* These put a message on the status line, until the next key. */
void viewer_say(Viewer *viewer, Look look, const char *format, ...) PRINTF_LIKE(3, 4);
void viewer_say_error(Viewer *viewer, const Error *error);

/* For a key that is bound to nothing. `help_key` is the one that lists the others. */
void viewer_say_idle(Viewer *viewer, const char *help_key);

/* The picture is another now, so its steps start again. */
void viewer_restart_steps(Viewer *viewer);

/* The animator, once it has counted the steps of the present picture. */
Animator *viewer_steps(Viewer *viewer);

/* The generation stays from now on, whatever the window's size. */
void viewer_pin_generation(Viewer *viewer);

/* The window or its glyphs have changed, and another generation may suit them. */
void viewer_reconsider_generation(Viewer *viewer);

/* Every pane, on the screen or put by on a slide, from index 0. NULL after the last. */
Pane *viewer_pane_at(Viewer *viewer, size_t index);

/* Brings the spare copy of every pane up to date. False if any could not be written. */
bool viewer_keep_panes(Viewer *viewer, Error *error);

/* Keeps unsaved edits on the disk, where the next start finds them. True if it has a warning to
 * show. */
bool viewer_keep_edits(Viewer *viewer);

static inline void *viewer_mode_state(const Viewer *viewer)
{
    return viewer->mode_states[viewer->mode->id];
}

/* A blank one, as large as the screen. */
static inline Grid viewer_grid(const Viewer *viewer)
{
    return grid_new(viewer->window.width, viewer->window.height,
                    viewer->display.glyphs == GLYPHS_ASCII);
}

static inline bool viewer_has_figure(const Viewer *viewer)
{
    return viewer->pane.picture.figure != NULL;
}

static inline bool viewer_in_lesson(const Viewer *viewer)
{
    return deck_slide(&viewer->deck) != NULL;
}

/* A lesson, or a figure that may be broken. */
static inline bool viewer_has_item(const Viewer *viewer)
{
    return viewer_in_lesson(viewer) || viewer->pane.document.item.name;
}

static inline bool viewer_asks_choice(const Viewer *viewer)
{
    return viewer_in_lesson(viewer) && deck_slide(&viewer->deck)->choice_block;
}

/* In a class, the teacher gives the verdict on a choice, and on any question that they put. */
bool viewer_holds_verdict(const Viewer *viewer);

/* What follows a pause may be the answer, so it waits for that verdict, or for a secret puzzle. */
bool viewer_can_reveal(const Viewer *viewer);

/* The slide or the figure has a question that has not been answered, whether or not it is on the
 * screen. */
static inline bool viewer_has_question(const Viewer *viewer)
{
    if (viewer_asks_choice(viewer))
        return !viewer->deck.has_chosen;
    return viewer_has_figure(viewer) && spec_asks(viewer->pane.document.spec) &&
           !viewer->pane.solved;
}

/* The mode that shows what is open. */
static inline ModeId viewer_usual_mode(const Viewer *viewer)
{
    return viewer_in_lesson(viewer) && !deck_slide(&viewer->deck)->figures[0].text ? MODE_SLIDE
                                                                                   : MODE_PICTURE;
}

static inline bool viewer_is_3d(const Viewer *viewer)
{
    return viewer_has_figure(viewer) && figure_traits(viewer->pane.picture.figure)->is_3d;
}

#endif
