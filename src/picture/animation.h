/* An animation: the picture at each moment, and how long it stays. Every output plays these. */
#ifndef FROND_PICTURE_ANIMATION_H
#define FROND_PICTURE_ANIMATION_H

#include "picture/picture.h"

typedef enum { MOTION_NONE, MOTION_DRAW, MOTION_GROW, MOTION_SPIN } Motion;

/* From MOTION_DRAW on, and then NULL. */
extern const char *const MOTION_NAMES[];

enum { TICKS_PER_SECOND = 100 };

typedef struct {
    Picture last;
    Motion motion;
    int frames;
    int stages, each; /* the times that it grows, and the frames that each of them takes */
    mpz_t steps, step;
} Animation;

/* Says why, if the picture cannot move like this. */
bool animation_suits(const Picture *picture, Motion motion, Error *error);

/* It ends on the picture, which needs a generation. MOTION_NONE gives one frame. Close it even if
 * this fails. */
bool animation_open(Animation *animation, const Picture *picture, Motion motion, Job *job);
void animation_close(Animation *animation);

/* The picture borrows its step from the animation, until the next call. */
Picture animation_picture(Animation *animation, int frame);

int animation_ticks(const Animation *animation, int frame);

#endif
