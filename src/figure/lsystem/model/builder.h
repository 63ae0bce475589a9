/* A model in the making. */
#ifndef FROND_FIGURE_LSYSTEM_MODEL_BUILDER_H
#define FROND_FIGURE_LSYSTEM_MODEL_BUILDER_H

#include "figure/lsystem/model/models.h"
#include "turtle/walk.h"

#define NO_STEM 0 /* any other stem is 1 more than the number of its branch */
#define NO_DEPTH (PTRDIFF_MIN / 2)

/* The width, in steps, at which a branch is told to end. */
typedef struct {
    size_t branch;
    double width;
} Taper;

typedef struct {
    Model *model;
    Job *job;
    Strings *strings;
    int generation;
    ARRAY(Organ) organs;
    ARRAY(Taper) tapers;
    ARRAY(double) widths;  /* of each element; a hairline has the turtle's thinning */
    ARRAY(uint32_t) stems; /* from which the elements grow */
    OpenPolygons polygons;
    double drawn, branches, widest;
    size_t bytes, room;
    size_t dropped; /* corners that were given twice */

    /* For repeats.c. */
    bool copies; /* runs are alike wherever they stand */
    Map numbers; /* of the originals */
    ARRAY(struct Original) originals;
    ARRAY(struct OpenRun) open_runs;
    ARRAY(struct LateRun) late_runs;
    ptrdiff_t deepest; /* that the stack has been at a branch of the present run, or NO_DEPTH */
} ModelBuilder;

/* build.c. Adds what the turtle draws. Set only the walk's range, or its `enter` and `leave`. */
bool builder_walk(ModelBuilder *builder, Walk *walk, Job *job);

/* repeats.c: are runs alike wherever they stand? */
bool repeats_can_copy(const Spec *spec);

/* For a walk whose context is a ModelBuilder. */
bool repeats_enter(Walk *walk, SymbolRun run);
void repeats_leave(Walk *walk);
bool repeats_finish(ModelBuilder *builder); /* after that walk */

#endif
