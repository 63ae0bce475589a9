/*
 * The way down to a deep view, for any figure that is made of parts within parts. It goes from the
 * whole in long floats, and keeps the parts that are near. They are then small enough for doubles.
 */
#ifndef FROND_FIGURE_DEEP_DESCENT_H
#define FROND_FIGURE_DEEP_DESCENT_H

#include "base/job.h"
#include "base/long_point.h"
#include "canvas/transform.h"

/* The first member of a kind's own struct. Its point z is at `at + factor z + skew conj(z)`. */
typedef struct {
    LongPoint at, factor, skew;
    mpz_t number; /* of its first step, if its kind counts them */
    uint64_t key; /* parts with the same key and the same pose draw the same */
    int depth;
    bool is_own_shape; /* it is only what its parent draws beside its parts */
    Wide unit;         /* the disc around its ink counts in these, and lies within about 1 of 0,0 */
    Point center;
    double radius;

    Wide size;     /* of a unit, in the figure's own. The descent sets this and the next */
    double offset; /* of the disc's centre from the view, in radii */
} DeepPart;

typedef ARRAY(DeepPart *) DeepParts;

typedef struct {
    LongPoint at, factor, skew;
} DeepMap;

/* All that is near a place, in the order of drawing. */
typedef struct {
    DeepParts parts;
    RealPoint center;
    Wide radius;
} Vicinity;

typedef struct DeepDescent DeepDescent;

typedef struct {
    size_t size;    /* of the kind's struct for a part */
    double largest; /* part that is wanted, in radii of the view */
    bool may_thin;  /* where too many parts overlap, some may be left out */

    /* Adds each part of the parent, or the whole if that is NULL. False if it has no parts. */
    bool (*split)(void *context, DeepDescent *descent, const DeepPart *parent);
} DeepKind;

/* It keeps the way, so that the next view near by is quick to find. Its user sets two fields. */
struct DeepDescent {
    const DeepKind *kind;
    int last; /* the depth that is not split */

    mp_bitcnt_t bits;
    Wide whole;          /* the figure's size */
    int deepest;         /* part that has been made */
    Vicinity wide, view; /* the second has the result */
    DeepParts made;
    ARRAY(DeepMap) maps; /* a kind that has some adds them with the whole */
    Point middle, turn;  /* the view's centre in dots, and its direction */
    Wide step;           /* dots to one of the figure's units */
};

/* Finds the parts in a box of dots. The figure must not have changed since `descent_forget`. */
bool descent_find(DeepDescent *descent, void *context, const Transform *transform, Box view,
                  Job *job);
void descent_forget(DeepDescent *descent); /* and free */

/* A new part that is a copy of its parent, but one deeper. With no parent, it is the whole. */
void *descent_add(DeepDescent *descent, const DeepPart *parent);

/* Adds the image of the parent under one of the descent's `maps`, which is applied first. */
void *descent_add_image(DeepDescent *descent, const DeepPart *parent, size_t map);

/* Its point z, in units, is at dot `at + factor z + skew conj(z)`. */
typedef struct {
    Point at, factor, skew;
} DeepPose;

/* False if the part could not be split, and is too large for that to be of use. */
bool descent_pose(const DeepDescent *descent, const DeepPart *part, DeepPose *pose);

/*
 * A part's line, which may be far too long for doubles, as a path of four dots. That is the same
 * within the view, where only its middle piece can be, and goes round the view on the same side.
 */
void descent_line(const DeepDescent *descent, const DeepPart *part, Segment line, Point dots[4]);

#endif
