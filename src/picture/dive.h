/* The camera's way from the whole figure to a view of it, and the generations on the way. */
#ifndef FROND_PICTURE_DIVE_H
#define FROND_PICTURE_DIVE_H

#include "picture/picture.h"

enum { DIVE_LEGS = 16 };

typedef struct {
    double octaves;               /* log2 of the last zoom */
    int first;                    /* the generation that shows the whole figure */
    double rising;                /* the octaves over which it rises */
    ZoomLevel last;               /* where it gets to */
    double limits[DIVE_LEGS + 1]; /* in place of those, at even depths, of a figure that surveys */
} Dive;

/* Sets the picture's camera for this frame. The cells are those that it would fill. */
bool dive_plan(Dive *dive, Picture *last, Frame frame, Rect cells, Job *job);

double dive_usual_seconds(const Dive *dive);

/* Takes the last picture back to that of an earlier frame. */
void dive_until(const Dive *dive, int frame, int frames, Picture *picture);

#endif
