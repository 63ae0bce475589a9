/* The clock, and how much of it the present work may take. The loop sets these. */
#ifndef FROND_UI_STATE_PACER_H
#define FROND_UI_STATE_PACER_H

#include <stdbool.h>

typedef struct {
    double now;
    double frame_seconds; /* that the last frame took to work out */
    double link_seconds;  /* and to reach the terminal */

    bool draft;         /* a rough picture will do for the present frame */
    bool skip_pixels;   /* it has no time for them */
    bool yields;        /* the present work should give way to the next key */
    bool optional_work; /* it can be done without, and should give way if it is slow */
    bool awaits_frame;  /* the last key needs one to go on, so its repeats are dropped */
    bool is_behind;     /* the last frame was cut short */
    bool interrupted;   /* and had been seen to be slow, so Esc cancels it */
} Pacer;

#endif
