/* A deterministic, context-free system, in the form that counts and summaries are made from. */
#ifndef FROND_FIGURE_LSYSTEM_STRINGS_GRAMMAR_H
#define FROND_FIGURE_LSYSTEM_STRINGS_GRAMMAR_H

#include "canvas/geometry.h"
#include "turtle/module.h"

/* A heading or a turn, in whole parts of a circle, so that any number of turns add up exactly. */
typedef int64_t Turn;

/* A symbol with its constant arguments: F and F(2) are two tokens. */
typedef struct GrammarToken {
    Module module;
    Action action;
    const Rule *rule;
    const uint32_t *body; /* token numbers; NULL if it has no rule */
    size_t count;
    size_t slot;                          /* its number among those that have rules */
    bool is_edge;                         /* it stands within a polygon */
    const struct GrammarToken *expansion; /* if it is interpreted: its body is for the turtle */
} GrammarToken;

/* What holds for all that is drawn up to some generation. */
typedef struct {
    double widest;
    double longest_outline; /* of a polygon, in steps */
    bool lattice;
} GrammarBounds;

enum { EVERY_GENERATION = -1 };

typedef struct {
    const Spec *spec;
    ARRAY(GrammarToken) tokens;
    ARRAY(uint32_t) ruled; /* token numbers, by slot */
    GrammarToken axiom;    /* a token that becomes the axiom, so is one level above it */

    Turn circle;
    Point *ways;                 /* for each Turn, if there are few */
    int64_t pens;                /* a multiple of the size of any palette in use */
    ARRAY(GrammarBounds) bounds; /* by generation; the last holds for any later one */
    size_t flip_states;          /* 2 if any token swaps left and right, and otherwise 1 */
    bool scales;
    bool folded; /* it has interpretation rules, and their expansions are in the tokens */
    int asked;   /* the horizon that was wanted */
    int horizon; /* the last generation that the tokens are enough for */
    Arena arena;
} Grammar;

/*
 * Each module that arises by generation `horizon` becomes a token. The grammar's horizon falls
 * short of that, even to -1, if there are too many of them or if an expression fails. With
 * EVERY_GENERATION, an argument that is not a constant is taken as 0.
 */
void grammar_start(Grammar *grammar, const Spec *spec, int horizon);
void grammar_free(Grammar *grammar);

Turn grammar_turn(const Grammar *grammar, double degrees);
double grammar_degrees(const Grammar *grammar, Turn turn);

static inline Turn grammar_add(const Grammar *grammar, Turn a, Turn b)
{
    return a + b - (a + b >= grammar->circle ? grammar->circle : 0);
}

static inline Point grammar_way(const Grammar *grammar, Turn turn)
{
    return grammar->ways ? grammar->ways[turn] : point_towards(grammar_degrees(grammar, turn));
}

static inline const GrammarToken *body_token(const Grammar *grammar, const GrammarToken *token,
                                             size_t index)
{
    return &grammar->tokens.items[token->body[index]];
}

static inline bool token_expands(const GrammarToken *token, int level)
{
    return token->body && level > 0;
}

static inline GrammarBounds grammar_bounds(const Grammar *grammar, int generation)
{
    return grammar->bounds.items[MIN((size_t)generation, grammar->bounds.count - 1)];
}

#endif
