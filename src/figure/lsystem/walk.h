/* The plain walk: the turtle takes every symbol in turn. It works on either engine's strings. */
#ifndef FROND_FIGURE_LSYSTEM_WALK_H
#define FROND_FIGURE_LSYSTEM_WALK_H

#include "figure/lsystem/derivation.h"

typedef struct Walk Walk;

struct Walk {
    /* Called after each symbol has acted. Returns false to stop. */
    bool (*watch)(Walk *walk, Module module, Deed deed);
    void *context;
    Turtle turtle;
    uint64_t index; /* of that symbol */
};

/* Set `watch` and `context` first. Fails if the turtle does. */
bool walk_string(Walk *walk, Derivation *derivation, int generation, Job *job);

bool walk_survey(Derivation *derivation, int generation, Totals *totals, Extent *extent, Job *job);
bool walk_draw(Derivation *derivation, const Drawing *drawing, Canvas *canvas, Job *job);
bool walk_stance(Derivation *derivation, int generation, mpz_srcptr count, Stance *stance,
                 Job *job);

typedef struct {
    Point from, to;
} Segment;

typedef ARRAY(Segment) Segments;

/* Every line that is drawn, and the edges of every polygon. */
bool walk_segments(Derivation *derivation, int generation, Segments *segments, Job *job);

#endif
