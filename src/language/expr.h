/* Arithmetic, compiled once and then evaluated for each symbol that needs it. */
#ifndef FROND_LANGUAGE_EXPR_H
#define FROND_LANGUAGE_EXPR_H

#include "base/random.h"
#include "base/slice.h"

typedef enum {
    OP_NUMBER,
    OP_VARIABLE,
    OP_RANDOM,
    OP_NEGATE,
    OP_NOT,
    OP_SQRT,
    OP_ABS,
    OP_FLOOR,
    OP_SIN,
    OP_COS,
    OP_TAN,
    OP_ASIN,
    OP_ACOS,
    OP_ATAN,
    OP_EXP,
    OP_LOG,
    OP_CEIL,
    OP_SIGN,
    OP_AND,
    OP_OR,
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_REMAINDER,
    OP_POWER,
    OP_MIN,
    OP_MAX,
    OP_ATAN2,
    OP_LESS,
    OP_AT_MOST,
    OP_GREATER,
    OP_AT_LEAST,
    OP_EQUAL,
    OP_UNEQUAL,
} Operator;

typedef struct Node {
    Operator op;
    int height;
    bool varies; /* it holds a variable, or a random number */
    size_t variable;
    double number;
    const struct Node *left, *right; /* NULL where the operator takes fewer */
} Node;

typedef struct {
    const Node *root; /* NULL for no expression */
    const char *text; /* as it was written */
    const char *at;   /* where, in the source or in text that a notation made */
} Expr;

typedef struct {
    const double *variables;
    Random random;
    const char *fault; /* set when a result is no number, such as "division by zero" */
} Scope;

/* The result means nothing if `scope->fault` is set. */
double node_value(const Node *node, Scope *scope);

/* Parts without variables are worked out when they are read, and end up as one number. */
static inline bool expr_is_constant(Expr expr)
{
    return expr.root->op == OP_NUMBER;
}

#endif
