/* A model in the making. */
#ifndef FROND_FIGURE_LSYSTEM_MODEL_BUILDER_H
#define FROND_FIGURE_LSYSTEM_MODEL_BUILDER_H

#include "figure/lsystem/model/models.h"
#include "turtle/walk.h"

#define NO_BRANCH SIZE_MAX
#define NO_DEPTH (PTRDIFF_MIN / 2)

/* The width, in steps, at which a branch is told to end. */
typedef struct {
    size_t branch;
    double width;
} Taper;

typedef struct {
    Model *model;
    Job *job;
    ARRAY(Organ) organs;
    ARRAY(Taper) tapers;
    ARRAY(double) widths;  /* of each element; a hairline has the turtle's thinning */
    ARRAY(uint32_t) stems; /* for each element, 1 more than the branch that it grows from, or 0 */
    size_t stem;           /* the branch that ends at the turtle */
    ARRAY(size_t) saved_stems;
    OpenPolygons polygons;
    double drawn, branches, widest;
    size_t bytes, room;

    /* For repeats.c. */
    Map numbers; /* of the originals */
    ARRAY(struct Original) originals;
    ARRAY(struct OpenRun) open_runs;
    size_t shallowest; /* that the stack has been, in the present run */
    ptrdiff_t deepest; /* that it has been at a branch, likewise; far below 0 before the first */
} ModelBuilder;

/* repeats.c: are runs alike wherever they stand? */
bool repeats_suit(const Spec *spec);

/* For a walk whose context is a ModelBuilder. */
bool repeats_enter(Walk *walk, SymbolRun run);
void repeats_leave(Walk *walk);

#endif
