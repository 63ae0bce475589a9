/* Drawings in a form that does not depend on their place, their size or the turtle's path. */
#ifndef FROND_FIGURE_LSYSTEM_ANALYSIS_SKETCHES_H
#define FROND_FIGURE_LSYSTEM_ANALYSIS_SKETCHES_H

#include "figure/comparison.h"
#include "figure/lsystem/analysis/outcomes.h"

#define MARK_TOLERANCE 1e-5 /* of the set's radius */

enum {
    MOST_COMPARED_SYMBOLS = 300000, /* in all the outcomes of one generation */
    COMPARED_SYMBOL_BYTES = 1024, /* the memory that it takes to compare one, with some to spare */
};

enum { MARK_LINE = ORGAN_COUNT, MARK_FILL_EDGE, MARK_POINTS = 3 };

/*
 * A line has its middle and its ends. The edge of a fill has the middle of that fill and its own
 * ends. An organ has its place, and the directions ahead of it and above it.
 */
typedef struct {
    Vector points[MARK_POINTS];
    int kind; /* an OrganKind, or one of the above */
    double size, age;
} Mark;

/* One drawing. Its marks are sorted, and no two are alike. */
typedef struct {
    ARRAY(Mark) marks;
    Vector center;
    double chance;
} Sketch;

/* The different drawings of a system, about their common centre, with a radius of 1. */
typedef struct {
    ARRAY(Sketch) sketches;
    double radius; /* that it had */
    size_t marks;  /* in all of them */
    bool straight; /* none is more than one straight line */
    double steps;  /* how many of its shortest steps such a line has, on average */
} SketchSet;

/* It rewrites the outcomes' lines. */
SketchSet sketches_of_outcomes(Outcomes *outcomes, bool in_space);
void sketches_free(SketchSet *set);

/* The turn that takes one set of axes to another. */
typedef struct {
    Orientation from, to;
} Rotation;

Vector rotation_apply(const Rotation *rotation, Vector point);

/* Does the rotation take each drawing of the first to one of the second with the same chance? */
bool sketches_map_into(const SketchSet *first, const SketchSet *second, const Rotation *rotation);

/* congruence.c */
typedef struct {
    bool found;
    bool straight;   /* no outcome is more than one straight line */
    bool same_steps; /* those lines are made of as many steps in both */
    Similarity similarity;
} Congruence;

/*
 * It rewrites the outcomes' lines. Where several similarities would do, it gives the plainest.
 * Unless it is `in_space`, both sides of a leaf or a flower look alike.
 */
bool congruence_find(Outcomes *first, Outcomes *second, bool in_space, Congruence *match, Job *job);

/* rounding.c. Both are flat, and the answer is more than one straight line. */
Congruence congruence_find_rounded(const Parts *answer, const Parts *own);

#endif
