/*
 * Drawing by walking every symbol, and stretches: what one walk notes of a long flat string, so
 * that a picture need not walk all of it again. A stretch out of view is skipped, one whose lines
 * are under a dot is drawn from its specks, and any other is walked from its own start.
 */
#ifndef FROND_FIGURE_LSYSTEM_DRAW_WALKER_H
#define FROND_FIGURE_LSYSTEM_DRAW_WALKER_H

#include "figure/lsystem/draw/drawing.h"
#include "turtle/walk.h"

enum { SPECK_STEPS = 10 }; /* how far a speck may reach, in lengths of its first line */

/* Where a line ends, in its speck's units from where that begins. */
typedef struct {
    int8_t x, y;
    uint8_t depth;
} LineEnd;

/* A run of lines of one symbol and pen, which keep close to where the first begins. */
typedef struct {
    Point at;
    double unit;     /* they reach no further than INT8_MAX of these */
    uint32_t offset; /* of the first one's index, from the start of the stretch */
    int32_t pen;
    SymbolId symbol;
    uint8_t lines;
} Speck;

typedef struct {
    uint64_t start;
    size_t first_state, depth; /* its stack, and after that the turtle's own state */
    size_t first_speck, specks, first_end;
    Box box;
    double width; /* of its widest line */
    double grain; /* its longest line; infinite if its specks do not tell all */
} Stretch;

/* Start it at zero. */
typedef struct {
    ARRAY(Stretch) list;
    ARRAY(TurtleState) states;
    ARRAY(Speck) specks;
    ARRAY(LineEnd) ends;
    bool has_moved; /* without drawing, since the last line */
    uint64_t due;   /* the index from which the next stretch may start */
} Stretches;

/* To be called after each step of a walk from the start, without interpretation rules. */
void stretches_note(Stretches *stretches, const Walk *walk, SymbolId symbol, TurtleEvent event);
void stretches_release(void *item); /* for a GenerationCache */

/* `method` is what `drawing_method` gave. A survey lasts until the next, and is NULL on failure. */
const Surveyed *walker_survey(Drawing *drawing, int generation, DrawMethod method, Job *job);
bool walker_draw(Drawing *drawing, DrawMethod method, const DrawRequest *request, Canvas *canvas,
                 Job *job);
bool walker_turtle_after(Drawing *drawing, int generation, mpz_srcptr count,
                         TurtleSnapshot *snapshot, Job *job);

#endif
