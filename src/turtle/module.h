/* A module is one symbol of a string. This is the one place that says what each does. */
#ifndef FROND_TURTLE_MODULE_H
#define FROND_TURTLE_MODULE_H

#include <math.h>

#include "language/spec.h"

/* A symbol in a string, with the values of its arguments. */
typedef struct {
    SymbolId symbol;
    uint8_t count;
    const double *arguments;
} Module;

typedef enum {
    EFFECT_NONE,
    EFFECT_LINE,  /* so many steps forward, or back if negative */
    EFFECT_MOVE,  /* the same, without drawing */
    EFFECT_TURN,  /* so many degrees anticlockwise */
    EFFECT_PITCH, /* so many degrees down */
    EFFECT_ROLL,  /* so many degrees left */
    EFFECT_LEVEL,
    EFFECT_FLIP,
    EFFECT_SCALE_STEP,
    EFFECT_SET_WIDTH,
    EFFECT_SCALE_WIDTH,
    EFFECT_SHIFT_WIDTH,
    EFFECT_SET_PEN,
    EFFECT_SHIFT_PEN,
    EFFECT_PUSH,
    EFFECT_POP,
    EFFECT_BEGIN_POLYGON,
    EFFECT_END_POLYGON,
    EFFECT_VERTEX,
    EFFECT_ORGAN,
    EFFECT_NEXT_IS_ORGAN,
} EffectKind;

/* What a module does to the turtle. */
typedef struct {
    EffectKind kind;
    double amount;
} Effect;

/* The module's argument, or else what its action does without one. */
static inline double module_amount(const Spec *spec, Module module)
{
    if (module.count > 0)
        return module.arguments[0];
    switch (spec->symbols.items[module.symbol].action) {
    case ACTION_LEFT:
    case ACTION_RIGHT:
    case ACTION_DOWN:
    case ACTION_UP:
    case ACTION_ROLL_LEFT:
    case ACTION_ROLL_RIGHT: return spec->angle;
    case ACTION_AROUND: return 180;
    case ACTION_SCALE: return 0.5;
    case ACTION_WIDTH: return 0.7;
    default: return 1;
    }
}

/* `flipped` swaps left and right. A cut does nothing to the turtle: see `Cut`. */
static inline Effect module_effect(const Spec *spec, Module module, bool flipped)
{
    const double amount = module_amount(spec, module);
    const bool given = module.count > 0;
    switch (spec->symbols.items[module.symbol].action) {
    case ACTION_DRAW: return (Effect){EFFECT_LINE, amount};
    case ACTION_BACK: return (Effect){EFFECT_LINE, -amount};
    case ACTION_MOVE: return (Effect){EFFECT_MOVE, amount};
    case ACTION_LEFT: return (Effect){EFFECT_TURN, flipped ? -amount : amount};
    case ACTION_RIGHT: return (Effect){EFFECT_TURN, flipped ? amount : -amount};
    case ACTION_AROUND: return (Effect){EFFECT_TURN, amount};
    case ACTION_FLIP: return (Effect){EFFECT_FLIP, 0};
    case ACTION_SCALE: return (Effect){EFFECT_SCALE_STEP, amount};
    case ACTION_WIDTH: return (Effect){given ? EFFECT_SET_WIDTH : EFFECT_SCALE_WIDTH, amount};
    case ACTION_WIDTH_SHIFT: return (Effect){EFFECT_SHIFT_WIDTH, amount};
    case ACTION_TAPER: return (Effect){EFFECT_SET_WIDTH, amount};
    case ACTION_PEN: return (Effect){given ? EFFECT_SET_PEN : EFFECT_SHIFT_PEN, amount};
    case ACTION_PEN_SHIFT: return (Effect){EFFECT_SHIFT_PEN, amount};
    case ACTION_PUSH: return (Effect){EFFECT_PUSH, 0};
    case ACTION_POP: return (Effect){EFFECT_POP, 0};
    case ACTION_FILL_BEGIN: return (Effect){EFFECT_BEGIN_POLYGON, 0};
    case ACTION_FILL_END: return (Effect){EFFECT_END_POLYGON, 0};
    case ACTION_DOWN: return (Effect){EFFECT_PITCH, amount};
    case ACTION_UP: return (Effect){EFFECT_PITCH, -amount};
    case ACTION_ROLL_LEFT: return (Effect){EFFECT_ROLL, flipped ? -amount : amount};
    case ACTION_ROLL_RIGHT: return (Effect){EFFECT_ROLL, flipped ? amount : -amount};
    case ACTION_LEVEL: return (Effect){EFFECT_LEVEL, 0};
    case ACTION_VERTEX: return (Effect){EFFECT_VERTEX, 0};
    case ACTION_DOT:
    case ACTION_LEAF:
    case ACTION_FLOWER: return (Effect){EFFECT_ORGAN, amount};
    case ACTION_ORGAN: return (Effect){EFFECT_NEXT_IS_ORGAN, 0};
    default: return (Effect){EFFECT_NONE, 0};
    }
}

static inline bool effect_advances(Effect effect)
{
    return effect.kind == EFFECT_LINE || effect.kind == EFFECT_MOVE;
}

static inline int64_t pen_number(double amount)
{
    return (int64_t)floor(CLAMP(amount, -1e9, 1e9));
}

/* NAN if it is not a fixed number. */
static inline double rule_fixed_weight(const Rule *rule)
{
    if (!rule->weight.root)
        return 1;
    return expr_is_constant(rule->weight) ? rule->weight.root->number : NAN;
}

/* Appends the symbol, and its arguments with so many digits; 17 gives the shortest exact form. */
void module_add_text(Buffer *out, const Spec *spec, Module module, int digits);

/* Appends, say, "left 60". */
void module_add_action(Buffer *out, const Spec *spec, Module module, bool flipped);

/* A cut removes the rest of its branch: from the cut itself up to, but not including, the `]`.
 * Start it at zero. */
typedef struct {
    size_t depth; /* how many brackets must close before the cut ends */
} Cut;

static inline bool cut_is_open(Cut cut)
{
    return cut.depth > 0;
}

/* Call for each symbol in order. True if that symbol is removed. */
static inline bool cut_removes(Cut *cut, Action action)
{
    if (!cut_is_open(*cut))
        cut->depth = action == ACTION_CUT ? 1 : 0;
    else if (action == ACTION_PUSH)
        cut->depth++;
    else if (action == ACTION_POP)
        cut->depth--;
    return cut_is_open(*cut);
}

#endif
