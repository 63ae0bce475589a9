/* The plain turtle: one symbol at a time, in doubles. */
#ifndef FROND_FIGURE_TURTLE_H
#define FROND_FIGURE_TURTLE_H

#include "canvas/geometry.h"
#include "spec/spec.h"

/* A symbol in a string, with the values of its arguments. */
typedef struct {
    SymbolId symbol;
    uint8_t count;
    const double *arguments;
} Module;

/* All that a bracket saves. */
typedef struct {
    Point at;
    double heading; /* from 0 up to 360 */
    double step;
    double width; /* in the figure's units; 0 is the thinnest line */
    int64_t pen;
    bool flipped;
} TurtleState;

enum { REMEMBERED_HEADINGS = 64 };

typedef struct {
    const Spec *spec;
    TurtleState now;
    ARRAY(TurtleState) stack;
    ARRAY(Point) vertices;  /* of the open polygons */
    ARRAY(size_t) polygons; /* where each begins among the vertices */
    size_t cutting;         /* how many brackets must close before a cut ends */

    /* What the last symbol did. */
    Point from;
    const Point *polygon;
    size_t corners;
    const char *fault;

    struct {
        double heading;
        Point way;
    } ways[REMEMBERED_HEADINGS];
} Turtle;

typedef enum { DEED_NONE, DEED_CUT, DEED_MOVE, DEED_LINE, DEED_POLYGON, DEED_FAULT } Deed;

void turtle_start(Turtle *turtle, const Spec *spec);
void turtle_free(Turtle *turtle);
Deed turtle_act(Turtle *turtle, Module module);

/* The module's argument, or else what its action does without one. */
double module_amount(const Spec *spec, Module module);
int64_t pen_number(double amount);

/* Appends the symbol, and its arguments with so many digits; 17 gives the shortest exact form. */
void module_add_text(Buffer *out, const Spec *spec, Module module, int digits);

/* Appends, say, "left 60". */
void module_add_action(Buffer *out, const Spec *spec, Module module, bool flipped);

#endif
