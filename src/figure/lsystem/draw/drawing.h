/*
 * What the turtle makes of an L-system's strings: numbers and pictures. `drawing_method` says how
 * they are worked out, and docs/architecture.md has the same as a table.
 */
#ifndef FROND_FIGURE_LSYSTEM_DRAW_DRAWING_H
#define FROND_FIGURE_LSYSTEM_DRAW_DRAWING_H

#include "figure/lsystem/draw/cache.h"
#include "figure/lsystem/request.h"
#include "figure/model.h"

typedef struct {
    Wide length, segments;
    Wide drawn;   /* the segments' lengths, added up */
    Wide area;    /* swept from the start, anticlockwise */
    Wide size;    /* in steps, up to a constant factor; 0 if steps are not all alike */
    bool circuit; /* one unbroken line that ends where it began */
    int depth;    /* of brackets around anything drawn */
} Totals;

/* What one walk over a whole generation has found. */
typedef struct {
    bool known;
    Totals totals;
    Extent extent;
} Surveyed;

typedef struct {
    Wide x, y, step;
    double heading; /* as it is seen from +z */
    bool flipped;
    Wide z;
    Orientation orientation;
} Pose;

/* The turtle after some of a string. */
typedef struct {
    Pose pose;
    ARRAY(Pose) stack;
    bool cut;           /* the last symbol was in a branch that is cut off */
    bool drew_organ;    /* it came after a `~`, and so did not take its own action */
    bool next_is_organ; /* likewise the next, unless it is a bracket */
} TurtleSnapshot;

/* Every `period` generations the figure is the same again, but larger, turned, and finer. */
typedef struct {
    int period; /* 0 if it never is */
    double growth, turn, refinement;
    size_t leader; /* the slot of the token that moves the turtle most */
} SelfSimilarity;

typedef enum {
    DRAW_REFUSED, /* the job says why */
    DRAW_BY_SUMMARIES,
    DRAW_BY_WALK,
    DRAW_BY_STRETCHES,
    DRAW_BY_MODEL,
    DRAW_BY_MODEL_FROM_FRONT,
} DrawMethod;

/* Which generations of a system have summaries. */
typedef enum { SUMMED_NEVER, SUMMED_IF_LONG, SUMMED_ALWAYS } Summed;

typedef struct {
    const Spec *spec;
    Strings *strings;
    Summed summed;
    bool needs_model; /* it has more than flat lines and polygons, with their widths as given */
    int checked;      /* no generation up to this one is too long to walk */

    struct Summaries *summaries; /* NULL until they are wanted */
    int summed_table;            /* the `asked` of the Grammar that they are made from */
    ARRAY(Surveyed) surveys;     /* by generation */
    GenerationCache models, stretches, lineages;
    bool self_similarity_known;
    SelfSimilarity self_similarity;
    Ink symbol_inks[MAX_SYMBOLS]; /* of the last Paint that was made */
} Drawing;

/* What is wanted of a generation: with no sight and no request, its totals or its turtle. */
typedef struct {
    int generation;
    const Sight *sight;         /* for an extent or a picture */
    const DrawRequest *request; /* for a picture */
    const Tracer *tracer;       /* of that picture's canvas */
} Demand;

/* It borrows the strings. */
Drawing *drawing_open(Strings *strings);
void drawing_close(Drawing *drawing);

/* The one place where a method is chosen. It refuses a flat generation that is too long to draw. */
DrawMethod drawing_method(Drawing *drawing, Demand demand, Job *job);

bool drawing_totals(Drawing *drawing, int generation, Totals *totals, Job *job);
bool drawing_depth(Drawing *drawing, int generation, int *depth, Job *job); /* as in the totals */
bool drawing_extent(Drawing *drawing, int generation, Sight sight, Extent *extent, Job *job);
bool drawing_draw(Drawing *drawing, const DrawRequest *request, Canvas *canvas, Job *job);

/* It lasts until one is asked for that is an even number of generations away. NULL on failure. */
const Model *drawing_model(Drawing *drawing, int generation, Job *job);

/* After `count` symbols. The caller frees the stack. */
bool drawing_turtle_after(Drawing *drawing, int generation, mpz_srcptr count,
                          TurtleSnapshot *snapshot, Job *job);

/* It looks far ahead, so finds none unless every generation has summaries. */
SelfSimilarity drawing_self_similarity(Drawing *drawing);

/* Takes a deep view's origin to the same place in another generation, if it is self-similar. */
bool drawing_follow(Drawing *drawing, int from, int to, Transform *transform, Job *job);

/* colors.c */

/* The descendants, in one generation, of each symbol of an earlier one. */
typedef struct {
    int earlier, generation;
    size_t pens, count;
    mpz_t *starts; /* one more than `count`: the last is the string's length */
    Band *bands;
} Lineage;

const Lineage *drawing_lineage(Drawing *drawing, const Scene *scene, int generation, Job *job);
Ink lineage_ink(const Lineage *lineage, mpz_srcptr index);
/* Draws the scene's generation up to `to`, which may be NULL, in the scene's colours. */
bool drawing_draw_painted(Drawing *drawing, const Scene *scene, mpz_srcptr to, Canvas *canvas,
                          Job *job);
/* Draws its symbols from `from` up to `to`, either of which may be NULL, in one ink. */
bool drawing_draw_in_ink(Drawing *drawing, const Scene *scene, mpz_srcptr from, mpz_srcptr to,
                         Ink ink, Canvas *canvas, Job *job);
Ink *drawing_model_inks(Drawing *drawing, const Scene *scene, Job *job); /* as in model.h */

/* buds.c. Those before `to`, which may be NULL. It fails if the string is too long. */
bool drawing_mark_buds(Drawing *drawing, const Scene *scene, mpz_srcptr to, Canvas *canvas,
                       Job *job);

/* pick.c */
typedef struct {
    int generation;
    mpz_srcptr to; /* the symbols before it are searched; NULL for all */
    const Transform *transform;
    Point dot;
} PickRequest;

/*
 * Finds the nearest ink within a few dots, and of that the foremost. The distance is in dots, and
 * is infinite if there is no such ink.
 */
bool drawing_pick(Drawing *drawing, PickRequest request, mpz_ptr index, double *distance, Job *job);

#endif
