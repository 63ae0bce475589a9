/* The keys at a figure. Each group is defined in the file of its actions. */
#ifndef FROND_UI_MODES_PICTURE_KEYS_H
#define FROND_UI_MODES_PICTURE_KEYS_H

#include "ui/viewer.h"

/* In the order of the help and the key bar. Of two rows with the same key, the first wins. */
#define PICTURE_KEYS(ROW)                                                                          \
    ROW(GENERATION_KEYS)                                                                           \
    ROW(STEP_KEYS)                                                                                 \
    ROW(TAB_KEYS)                                                                                  \
    ROW(ARROW_KEYS)                                                                                \
    ROW(CAMERA_KEYS)                                                                               \
    ROW(COMPARE_KEYS)                                                                              \
    ROW(EDIT_KEYS)                                                                                 \
    ROW(FILE_KEYS)                                                                                 \
    ROW(APPEARANCE_KEYS)                                                                           \
    ROW(EXIT_KEYS)

#define GROUP_DECLARATION(group) extern const KeyGroup group;

PICTURE_KEYS(GROUP_DECLARATION)

/* moves.c: moving the camera, and the dive that steers itself. */

/* While a generation is still being made, it goes by the one on the screen, and does not wait. */
bool moves_find_transform(Viewer *viewer, Transform *transform);

/* Moves the middle of the view by so many dots, and gives that as a change of its offset. */
WidePoint moves_pan(Viewer *viewer, Point dots);

const char *moves_why_not_zoom(const Viewer *viewer, double factor);

/* The point that is `fixed` dots from the middle stays where it is. It gives the pan for that. */
WidePoint moves_zoom(Viewer *viewer, double factor, Point fixed);

/* Out again, by the way that a dive came. */
void moves_surface(Viewer *viewer);

/* Toward the detail that is nearest to the middle. */
void moves_dive(Viewer *viewer);

/* camera.c: the keys and the mouse for the camera, and the cursor of the tabs that have one. */
void camera_follow_mouse(Viewer *viewer, const Event *event);

/* edits.c: the keys that change the figure's text. */
void edits_nudge(Viewer *viewer, int amount);
const char *edits_why_not_nudge(const Viewer *viewer);

/* Types a sweep of the chosen number into an empty field. */
void edits_suggest_sweep(Viewer *viewer, Field *field);

/* clicker.c: a presenter's clicker has two keys, for steps, reveals, slides and figures alike. */

/* To whatever comes next, or before. */
void clicker_go_on(Viewer *viewer, int amount);

/* picking.c: going straight to the step that was clicked on. */

/* A click on a line or on a symbol. From the plain figure, it opens the Turtle tab. */
void picking_click(Viewer *viewer, const Event *click);

/* exporting.c: exports the present view by way of options, so the command that it shows is the one
 * it ran. */
void exporting_ask(Viewer *viewer);

/* compare.c. Why this view cannot be shown in earlier generations, or NULL. */
const char *compare_why_not(const Viewer *viewer);

#endif
