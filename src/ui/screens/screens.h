/* The parts of a screen that read the Viewer. */
#ifndef FROND_UI_SCREENS_SCREENS_H
#define FROND_UI_SCREENS_SCREENS_H

#include "lesson/overlay.h"
#include "ui/layout.h"

/* slide_screen.c: a slide's part of the screen: its title and place, its text, and how to go on. */

/* How many rows of the revealed text lie below those that show. */
int slide_rows_below(const Viewer *viewer);

/* Is there a prediction that the class has yet to see the answer to? */
bool slide_predicts(const Viewer *viewer);

void slide_screen_show(const Viewer *viewer, Grid *grid);

/* puzzle_screen.c: a puzzle's part of the screen: the target behind the attempt, the verdict and
 * the hint. */

/* The other views, and a solved puzzle's picture, are of the attempt alone. */
bool puzzle_screen_has_target(const Viewer *viewer);

/* `picture` is the attempt's. */
bool puzzle_screen_draw(const Viewer *viewer, const Picture *picture, Grid *grid, Job *job);

/* What to do next, for the status line. */
void puzzle_screen_add_remark(const Viewer *viewer, Buffer *remark);

/* The attempt in this picture, in front of the puzzle's target. */
Overlay puzzle_screen_overlay(const Viewer *viewer, const Picture *picture);

/* second_figure.c: a slide's second figure. It stands beside the first, and goes through the
 * generations with it. */

/* All zeros is none. */
typedef struct {
    Buffer text; /* that the pane was opened from */
    Pane pane;
} SecondFigure;

void second_figure_free(SecondFigure *second);

/* Draws nothing if the layout has no place for one. False if a key cut the work short. */
bool second_figure_draw(SecondFigure *second, Viewer *viewer, Grid *grid);

/* last_frame.c: the last picture and panel that were drawn, to stand in for the next while that
 * takes long. */

/* All zeros is none. */
typedef struct {
    Grid grid; /* as large as the screen */
    Rect rect; /* of the picture */
    Buffer title;
    const Tab *tab;
    int generation;
    Camera camera;
    Wide side; /* of the figure's extent, in dots; 0 if the picture does not follow the camera */
} LastFrame;

void last_frame_keep(LastFrame *last, const Viewer *viewer, const Grid *grid,
                     const Transform *transform);

/* On a blank grid, moved and scaled to the present camera. Nothing, if it is of something else. */
void last_frame_show(const LastFrame *last, const Viewer *viewer, Grid *grid);

void last_frame_free(LastFrame *last);

/* pane_pixels.c: the open figure in real pixels, in place of its glyphs. */

/* All zeros is none. */
typedef struct {
    Bitmap bitmap;
    Rect cells;
    uint64_t glyphs; /* a hash of those that it stands for */
    bool shown;
} PanePixels;

/*
 * Takes the picture's glyphs off the grid, if it can have pixels. In haste it draws none, but keeps
 * the last while the glyphs are the same. False only if a key cut the work short.
 */
bool pane_pixels_draw(PanePixels *pixels, Viewer *viewer, const Picture *picture,
                      const Variants *variants, Grid *grid);

/* pane_screen.c: the open figure's part of the screen: its title, its picture and its panel. */

/* What has been drawn for the next screen. All zeros is nothing. */
typedef struct {
    Grid grid; /* as large as the screen */
    Buffer remark;
    int generation; /* of the last state that was found */
    PanePixels pixels;
    LastFrame last;
    SecondFigure second;
} PaneScreen;

/* These two are for a Mode whose state is a PaneScreen. */
void pane_screen_free(void *state);

/*
 * A view that cannot be drawn gives way to the last that could. False if the work was cut short;
 * the last picture then stands in, and the screen can still be shown.
 */
bool pane_screen_settle(Viewer *viewer);

void pane_screen_show(const PaneScreen *screen, const Viewer *viewer, Screen *whole);

#endif
