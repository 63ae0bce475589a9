/* What a Python turtle program has drawn and printed so far, and the code that drew it. */
#ifndef FROND_PROGRAM_RECORDING_H
#define FROND_PROGRAM_RECORDING_H

#include <stdint.h>

#include "base/error.h"
#include "canvas/geometry.h"

typedef struct {
    const char *file; /* the program's path as it was given, or that of a module beside it */
    const char *name; /* "<module>" outside any function */
} Routine;

/* One frame of a stack of calls. The frames of Python's own library are left out. */
typedef struct {
    const Routine *routine;
    uint32_t caller; /* an index in `calls`; 0 for the outermost frame */
    int line;
    int depth; /* 1 for the outermost frame */
} Call;

typedef enum { DRAWN_LINE, DRAWN_DOT, DRAWN_FILL, DRAWN_TEXT } DrawnKind;

/* A line, dot, fill or text. Lengths are Tk's pixels, with y up. Every number is finite. */
typedef struct {
    Point from, to; /* The turtle is at `to` afterwards. Only a line has another `from`. */
    union {
        const Point *corners; /* of a fill, by the even-odd rule. A stamp is a fill and lines. */
        const char *text;     /* It stands on `to`. It may hold any bytes but NUL. */
    };
    uint32_t count;  /* of the corners */
    uint32_t color;  /* 0xRRGGBB */
    uint32_t call;   /* an index in `calls`; 0 if none of the program's code was running */
    uint32_t item;   /* of Tk's canvas. It is erased by this, and a higher one covers it. */
    float width;     /* of a line or a dot, or the height of a text */
    int16_t heading; /* of the turtle, in degrees anticlockwise from east */
    uint8_t kind;    /* a DrawnKind */
    uint8_t align;   /* the halves of a text's width that lie left of `to`: 0, 1 or 2 */
} Drawn;

typedef struct Recording {
    /*
     * In the order of drawing, except that a fill comes before its outline. What the program has
     * cleared or undone is not here.
     */
    ARRAY(Drawn) marks;
    ARRAY(Call) calls; /* The first stands for no call: its routine is NULL and its depth 0. */
    uint64_t revision; /* grows with any change to the marks or the background */
    uint32_t background;
    bool has_background; /* Otherwise the program has left it white. */

    Buffer printed;       /* standard output and error, and prompts. Not safe to show as it is. */
    bool waits_for_input; /* see `run_send_line` */
    bool has_ended;
    bool has_failed; /* It ended in an error or at a limit, and `error` says where and why. */
    Error error;

    Arena arena;
} Recording;

/* The frame that drew a mark. */
static inline const Call *recording_call(const Recording *recording, const Drawn *mark)
{
    return &recording->calls.items[mark->call];
}

#endif
