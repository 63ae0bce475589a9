/* One picture of a figure: what is shown, from where, and in what colours. */
#ifndef FROND_OUTPUT_SHOT_H
#define FROND_OUTPUT_SHOT_H

#include "figure/figure.h"

enum { UNLOCKED = -1 };

typedef struct {
    Figure *figure;
    Scene scene; /* but for its view */
    Camera camera;
    int locked;   /* the generation that is fitted in place of the scene's, or UNLOCKED */
    bool deepens; /* the generation rises with the zoom */
    double line_width;
} Shot;

/* With the colours that the figure's Spec asks for, and the whole figure in view. */
Shot shot_of(Figure *figure, int generation);

/* Points the camera as the Spec's centre, span and zoom say. */
bool shot_point(Shot *shot, Frame frame, Job *job);
bool spec_has_camera(const Spec *spec);

/* The generation that is really drawn. */
Deeper shot_deeper(const Shot *shot);

/* The scene to draw in this frame. */
bool shot_aim(const Shot *shot, Frame frame, Scene *scene, Job *job);

bool shot_show(const Shot *shot, Display display, Grid *grid, Rect rect, Job *job);

#endif
