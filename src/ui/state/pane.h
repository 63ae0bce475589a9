/* An open document, and how its figure is being looked at. */
#ifndef FROND_UI_STATE_PANE_H
#define FROND_UI_STATE_PANE_H

#include "lesson/progress.h"
#include "picture/sheet.h"
#include "ui/state/document.h"
#include "ui/state/recovery.h"

enum { NOT_YET = -1 };
enum { POLE = 90 }; /* the highest elevation, in degrees */
/* The views that zooming in has passed, so that zooming out comes back the same way. */
typedef struct {
    ARRAY(WidePoint) moves; /* of the camera's offset, at each doubling */
    Camera end;             /* the trail holds only while this is the view */
    Point aim;              /* where the ink was last seen, in dots from the middle of `end` */
    int blind;              /* doublings since the ink was last seen */
} Trail;

/* All zeros is none. */
typedef struct {
    Document document;
    KeptFile kept;     /* the spare copy of its unsaved text */
    const char *label; /* of its slide; NULL outside a lesson */

    Picture picture; /* its figure is the document's, and so NULL until some text has been good */
    Picture drawn;   /* the last that could be drawn, if it has a figure */
    Trail trail;
    int first_generation; /* that it opened at; NOT_YET until that is found */

    TaskState *task; /* of its question or its puzzle, or NULL */
    bool solved;     /* since it was opened */
    size_t mistakes; /* wrong answers to its question */

    char knob[KNOB_NAME_BYTES]; /* the number that is nudged and swept; empty until one is chosen */
    double knob_step;           /* as it was when chosen, so that nudges can be retraced */

    /* What has been worked out from the figure. It goes when the figure does. */
    PanelCache table;
    Variants variants;
    Sweep swept; /* for the variants */

    Arena item_texts;   /* for an item that no library has */
    Arena sweep_values; /* which must outlast the Spec that gave them */
} Pane;

/* A document that cannot be read opens all the same, broken. */
void pane_open(Pane *pane, Item item, Overrides overrides, Job *job);
void pane_close(Pane *pane); /* which discards its edits, and their spare copy */

/* What the user knows it by: its slide, or else its figure's name. */
static inline const char *pane_name(const Pane *pane)
{
    return pane->label ? pane->label : pane->document.item.name;
}

/* Of a pane and the one that it may have been opened from, the one that came first. */
static inline Pane *pane_at_root(Pane *pane, Pane *home)
{
    return home->picture.figure ? home : pane;
}

static inline bool panes_are_edited(const Pane *pane, const Pane *home)
{
    return document_is_edited(&pane->document) || document_is_edited(&home->document);
}

/* Has it edits, or an answer that is not on the disk? */
bool pane_has_work(const Pane *pane);

/* It has no step: that is the animator's. */
Snapshot pane_snapshot(const Pane *pane);

/* Brings the spare copy of its edits up to date, and gives its task the present attempt. */
bool pane_keep(Pane *pane, Error *error);

/*
 * Reads the text again. The last good figure stays until the text gives one that can be drawn;
 * true if it has. `on_trust` takes it that it can, without the work of finding out.
 */
bool pane_read_again(Pane *pane, Display display, Rect rect, bool on_trust, Job *job);

/* Finds the generation and the camera for a picture of this size, where they are still open. */
bool pane_prepare(Pane *pane, Display display, Rect rect, Job *job);

/* The user's choice, which takes the place of the text's `view` when the figure is saved. */
void pane_choose_tab(Pane *pane, const Tab *tab);

/* Tiles from that generation to the present one, for each value of the sweep, which is copied. */
void pane_tile(Pane *pane, int first, Sweep sweep);
void pane_untile(Pane *pane);
void pane_lock(Pane *pane, bool lock);

/* Rounds to whole degrees, which are easy to read out and to type. */
void pane_look_from(Pane *pane, double azimuth, double elevation);

/* Those of the present sweep, or NULL on failure. */
const Variants *pane_variants(Pane *pane, Job *job);

#endif
