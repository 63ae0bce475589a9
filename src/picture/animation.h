/* An animation: the picture at each moment, and how long it stays. Every output plays these. */
#ifndef FROND_PICTURE_ANIMATION_H
#define FROND_PICTURE_ANIMATION_H

#include "picture/dive.h"
#include "picture/sheet.h"

typedef enum {
    MOTION_NONE,
    MOTION_DRAW,
    MOTION_GROW,
    MOTION_SPIN,
    MOTION_ZOOM,
    MOTION_SWEEP
} Motion;

/* From MOTION_DRAW on, and then NULL. */
extern const char *const MOTION_NAMES[];

/* Then it has none of the steps of a view. */
static inline bool motion_is_of_whole(Motion motion)
{
    return motion == MOTION_GROW || motion == MOTION_ZOOM || motion == MOTION_SWEEP;
}

enum { TICKS_PER_SECOND = 100, VIDEO_RATE = 30 };

typedef enum {
    PLAY_ONCE,
    PLAY_LOOP,  /* it rests at the end, before it starts again */
    PLAY_VIDEO, /* at VIDEO_RATE frames a second, whatever their ticks */
} Playback;

/* What an output asks for. */
typedef struct {
    Motion motion;
    double seconds; /* with any rest; 0 for as long as suits it */
    Playback playback;
    Frame frame; /* that it will fill, */
    Rect cells;  /* and the size for which a generation is chosen */
} Showing;

typedef struct {
    Picture last;
    Motion motion;
    int frames;
    int ticks, last_ticks; /* for which most frames stay, and the last */
    int stages;            /* the times that it grows */
    int each; /* the frames that each of them takes; 0 if all frames stay equally long */
    mpz_t steps, step;
    Dive dive;
    const Sheet *sheet;
    Variants blend; /* the one figure that a sweep has come to */
} Animation;

/* Says why, if the picture cannot move like this. */
bool animation_suits(const Picture *picture, Motion motion, Error *error);

/* It borrows the sheet, whose picture needs a generation, and ends on that or on its last variant.
 * MOTION_NONE gives one frame. Close it even if this fails. */
bool animation_open(Animation *animation, const Sheet *sheet, Showing showing, Job *job);
void animation_close(Animation *animation);

/* The picture borrows its step and its figure from the animation, until the next call. */
bool animation_picture(Animation *animation, int frame, Picture *picture, Job *job);

int animation_ticks(const Animation *animation, int frame);

#endif
