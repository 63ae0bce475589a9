/* The plain turtle: one symbol at a time, in doubles, in the plane or in space. */
#ifndef FROND_TURTLE_TURTLE_H
#define FROND_TURTLE_TURTLE_H

#include "turtle/module.h"
#include "turtle/orientation.h"

/* All that a bracket saves. */
typedef struct {
    Vector at;
    double heading;          /* from 0 up to 360, for a turtle that keeps to the plane */
    Orientation orientation; /* for one that does not */
    double step;
    double width;    /* in the figure's units; 0 is the thinnest line */
    double thinning; /* what a width of 1 at the start would have come to */
    int64_t pen;
    uint32_t stem; /* a watcher's own note of the line that ends here; it starts at 0 */
    bool flipped;
} TurtleState;

/* The cosines and sines of the angles that were last needed. */
typedef struct {
    double degrees;
    Point way;
} KnownAngle;

enum { KNOWN_ANGLES = 64 };

typedef struct {
    const Spec *spec;
    bool in_space;
    bool has_vertices; /* the system marks the corners of its polygons itself */
    bool bends;
    Vector tropism; /* its length counts, as in the book; zero for none */
    uint64_t room;  /* bytes, for the stack */

    TurtleState now;
    ARRAY(TurtleState) stack;
    size_t shallowest;      /* a `]` lowers this to the depth of the stack */
    ARRAY(Vector) vertices; /* of the open polygons */
    ARRAY(size_t) polygons; /* where each begins among the vertices */
    Cut cut;
    bool next_is_organ;

    /* What the last symbol did. */
    Vector from;
    const Vector *polygon;
    size_t corners;
    const char *fault;

    KnownAngle angles[KNOWN_ANGLES];
} Turtle;

typedef enum {
    TURTLE_NONE,
    TURTLE_CUT,
    TURTLE_MOVE,
    TURTLE_LINE,
    TURTLE_POLYGON,
    TURTLE_ORGAN,         /* the symbol's action says which */
    TURTLE_DEFAULT_ORGAN, /* the symbol came after a `~` */
    TURTLE_FAULT
} TurtleEvent;

void turtle_start(Turtle *turtle, const Spec *spec);
void turtle_free(Turtle *turtle);
TurtleEvent turtle_act(Turtle *turtle, Module module);

/* Of its present state or a saved one, in the plane or not. */
Orientation turtle_orientation(const Turtle *turtle, const TurtleState *state);

#endif
