/* What the files of an L-system's tabs share. Each tab has a file of its own. */
#ifndef FROND_EXPLAIN_LSYSTEM_TABS_H
#define FROND_EXPLAIN_LSYSTEM_TABS_H

#include "explain/panel.h"
#include "figure/lsystem/lsystem.h"

static inline LSystem *system_of(const TabState *state)
{
    return (LSystem *)state->figure;
}

bool growth_tab_show(const TabState *state, Flow *flow, Job *job);
bool growth_tab_write(const TabState *state, Flow *flow, Job *job);

bool rewrite_tab_steps(Figure *figure, int generation, mpz_ptr count, Job *job);
bool rewrite_tab_draw(const TabState *state, Canvas *canvas, Job *job);
bool rewrite_tab_show(const TabState *state, Flow *flow, Job *job);
bool rewrite_tab_pick(const TabState *state, Point dot, mpz_ptr picked, Job *job);
bool rewrite_tab_skip(Figure *figure, int generation, mpz_ptr step, Job *job);
bool rewrite_tab_write(const TabState *state, Flow *flow, Job *job);

bool growth_tab_draw(const TabState *state, Canvas *canvas, Job *job);
bool turtle_tab_draw(const TabState *state, Canvas *canvas, Job *job);
bool turtle_tab_pick(const TabState *state, Point dot, mpz_ptr step, Job *job);
bool turtle_tab_show(const TabState *state, Flow *flow, Job *job);

bool measure_tab_show(const TabState *state, Flow *flow, Job *job);

/* In the Tree tab, a step chooses a symbol. They are counted row by row, from the axiom. */
bool tree_tab_steps(Figure *figure, int generation, mpz_ptr count, Job *job);
bool tree_tab_move(const TabState *state, Move move, mpz_ptr step, const char **obstacle, Job *job);

bool tree_tab_draw(const TabState *state, Canvas *canvas, Job *job);
bool tree_tab_show(const TabState *state, Flow *flow, Job *job);
bool tree_tab_write(const TabState *state, Flow *flow, Job *job);
bool tree_tab_show_wide(const TabState *state, Flow *flow, Job *job);

/* The picture of a system that draws nothing: its tree, down to the scene's generation. */
bool tree_write(const TabState *state, Flow *flow, Job *job);
bool tree_draw_image(const TabState *state, Canvas *canvas, Job *job);

/* The parts that panels are made of. Each fills the rest of a flow, at most. */

/* definition.c. The axiom and the rules, in at most so many rows. */
void part_rules(const Spec *spec, Flow *flow, int rows);

/* definition.c. What the turtle does for each symbol, and the colour that it has. */
void part_legend(const Spec *spec, const Scene *scene, Flow *flow, int rows);

typedef struct {
    int generation;
    mpz_srcptr from, to; /* what is marked and kept in sight; NULL for the start, and no mark */
    const TextHit *hit;  /* may be NULL */
} StringStrip;

/* strip.c. A window on one string. */
bool part_strip(const TabState *state, StringStrip strip, Flow *flow, Job *job);

#define LOOK_CAPTION ((Look){COLOR_HIGHLIGHT, MARK_BOLD})

typedef struct {
    mpz_srcptr index; /* of the symbol that is kept in sight, in the generation before */
    const Rewrite *rewrite;
    Slice caption; /* for its join */
} Joins;

/* joins.c. The scene's string under the one before, each symbol joined to its replacement. */
bool part_joins(const TabState *state, Joins joins, Flow *flow, Job *job);

/* The columns that `part_joins` has for symbols, or for a caption. */
int part_joins_width(const Flow *flow, int generation);

/* excerpt.c. A stretch of a string, read to be shown in cells. No more of it is ever read. */

typedef struct {
    size_t start, end; /* in the excerpt's text */
    int width;
    int gap; /* the blank columns that must follow it */
    Color color;
    int x, row; /* for the excerpt's user to set */
} ShownSymbol;

typedef struct {
    mpz_t first; /* the index of the first symbol. Its user initialises and sets it */
    ARRAY(ShownSymbol) symbols;
    Buffer text;
    bool more; /* the string goes on after the last symbol */
} Excerpt;

/* Reads at most so many symbols, in the scene's colours. None is wider than the flow. */
bool excerpt_read(Excerpt *excerpt, const TabState *state, int generation, size_t most,
                  const Flow *flow, Job *job);
void excerpt_free(Excerpt *excerpt);

/* Puts one symbol on the grid, at its own x from the column `left`. */
void excerpt_put(const Excerpt *excerpt, size_t i, Grid *grid, int left, int y, Look look);

/* A highlight that keeps the symbol's colour, if it has one. */
static inline Look excerpt_marked_look(const ShownSymbol *symbol)
{
    return symbol->color == COLOR_DEFAULT ? LOOK_MARKED : (Look){symbol->color, MARK_REVERSE};
}

/*
 * The first of so many rows to show, of those from 0 to `last`. As much as possible of the rows
 * from `start` to `end` is in sight, and one more after them if there is room.
 */
static inline int excerpt_top_row(int start, int end, int last, int rows)
{
    return CLAMP(MIN(end + (rows > 2), last) - rows + 1, 0, start);
}

#endif
