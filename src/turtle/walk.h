/* The plain walk: the turtle takes every symbol in turn. It works on either kind of strings. */
#ifndef FROND_TURTLE_WALK_H
#define FROND_TURTLE_WALK_H

#include "turtle/chooser.h"
#include "turtle/strings.h"
#include "turtle/turtle.h"

/* Where a walk once was, with no polygon or cut open. All zeros is the start. */
typedef struct {
    uint64_t index;
    const TurtleState *states; /* the stack, and then the turtle's own */
    size_t depth;
} Waypoint;

typedef struct Walk Walk;

struct Walk {
    /*
     * Called after each symbol has acted. Returns false to stop. Where an interpretation rule
     * applies, it is called `midway` for each symbol of the expansion, and then once more for the
     * string's own symbol, which does nothing itself.
     */
    bool (*watch)(Walk *walk, Module module, TurtleEvent event);
    void *context;

    /* May be NULL. `enter` is false for a run that it has done itself, turtle and all. */
    bool (*enter)(Walk *walk, SymbolRun run);
    void (*leave)(Walk *walk);

    Chooser *chooser; /* of interpretation rules; NULL to throw the dice */
    bool skips_turns; /* `watch` needs only events, and what is within polygons */
    Waypoint start;
    uint64_t end; /* the index at which to stop, or 0; not for interpretation rules */

    Turtle turtle;
    uint64_t index; /* of the string's own symbol */
    bool midway;
    bool interpreted; /* a rule applies to the string's own symbol */
    struct Interpreter *interpreter;
    bool failed; /* an interpretation rule has */
};

/* Set `watch` and `context` first. Fails if the turtle or an interpretation rule does. */
bool walk_string(Walk *walk, Strings *strings, int generation, Job *job);

#endif
