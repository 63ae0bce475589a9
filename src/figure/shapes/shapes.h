/* Recursive shapes, after Al Sweigart's Fractal Art Maker: what its files share. */
#ifndef FROND_FIGURE_SHAPES_SHAPES_H
#define FROND_FIGURE_SHAPES_SHAPES_H

#include "figure/deep/descent.h"
#include "figure/kind.h"

/* A shape smaller than 1 is not drawn, but in a close view. The slack keeps rounding from deciding
 * that. */
#define SMALLEST_SHAPE (1 - 1e-9)

/* One shape, in the figure's own units. */
typedef struct {
    Point at;
    Point factor; /* its size and heading */
    double size;
    int depth;
    uint64_t seed; /* its own, which follows from the Spec's */
} Piece;

/* The shapes of one depth that have one size. Their subtrees are alike, so are counted once. */
typedef struct {
    double size;
    mpz_t count;
    mpz_t total;        /* of each one's subtree, down to the tally's generation */
    uint32_t *children; /* their groups at the next depth; NO_GROUP where too small */
} SizeGroup;

#define NO_GROUP UINT32_MAX

typedef ARRAY(SizeGroup) SizeGroups;

typedef struct {
    ARRAY(SizeGroups) depths;
    size_t bytes;
    int totalled; /* the generation of the totals, plus one */
} Tally;

/* The lines and polygons of one shape, in the figure's units. The lines are in front. */
typedef struct {
    ARRAY(Segment) lines;
    ARRAY(Point) corners;
    ARRAY(size_t) ends; /* of each polygon, among the corners */
    double fill;
} Outline;

typedef struct {
    Figure figure;
    Point turns[MAX_PIECES];        /* of each child */
    double least_scale, most_scale; /* among the children */
    Tally tally;
    Outline outline;

    /* For a generation: how far a subtree's ink can be from its root, in sizes, by depth. */
    int measured; /* plus one */
    int deepest;  /* that has any shape */
    double *reach;
    Extent extent;
    bool fitted;

    double endless_reach; /* the same for any depth and any generation, if all children shrink */
    DeepDescent descent;
} Shapes;

Piece shapes_root(const Shapes *shapes);
Piece shapes_child(const Shapes *shapes, const Piece *parent, size_t child);

/* outline.c. The caller may change it, and it lasts until the next call. NULL on failure. */
Outline *shapes_outline(Shapes *shapes, const Piece *piece, Job *job);

/* tally.c */
bool shapes_table(Figure *figure, Rows rows, Table *table, Job *job);
bool tally_totals(Shapes *shapes, int generation, Job *job);
void tally_free(Tally *tally);

/* The children that lead to the shape with this number, counted from 1 in drawing order. */
typedef ARRAY(size_t) Chain;
bool tally_chain(Shapes *shapes, int generation, mpz_srcptr number, Chain *chain, Job *job);

/* bounds.c */
bool shapes_measure(Shapes *shapes, int generation, Job *job);
bool shapes_extent(Figure *figure, int generation, Sight sight, Extent *extent, Job *job);

/* deep.c */
typedef struct {
    DeepPart part;
    uint64_t seed;
    size_t ancestor; /* the root's child that it comes from, from 1 */
} DeepPiece;

/* Leaves the subtrees that are in a deep view, and the larger shapes, in the descent. */
bool shapes_descend(Shapes *shapes, const Scene *scene, const Canvas *canvas, Job *job);

/* draw.c */

/* Is the view so close that shapes smaller than 1 are drawn too? */
bool shapes_are_endless(const Shapes *shapes, const Transform *transform);

/* The least size that is worth drawing in a terminal, at so many dots to a unit. */
double shapes_legible_size(const Shapes *shapes, double scale);
bool shapes_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job);

#endif
