/* Text to expressions, by precedence climbing. */
#include "base/number.h"
#include "base/text.h"
#include "language/parse/reader.h"

enum {
    POWER_LEVEL = 7,
    MAX_HEIGHT = 4096, /* a long sum makes a tall tree, though nothing in it is nested */
};

typedef struct {
    Reader *reader;
    Slice rest;
    Variables variables;
    int depth;
} ExprParser;

typedef struct {
    const char *sign;
    Operator op;
    int level;
} Infix;

/* Longer signs come first. The single = & | are those of The Algorithmic Beauty of Plants. */
static const Infix INFIXES[] = {
    {"||", OP_OR, 1},       {"|", OP_OR, 1},       {"&&", OP_AND, 2},     {"&", OP_AND, 2},
    {"==", OP_EQUAL, 3},    {"=", OP_EQUAL, 3},    {"!=", OP_UNEQUAL, 3}, {"≠", OP_UNEQUAL, 3},
    {"<=", OP_AT_MOST, 4},  {"≤", OP_AT_MOST, 4},  {"<", OP_LESS, 4},     {">=", OP_AT_LEAST, 4},
    {"≥", OP_AT_LEAST, 4},  {">", OP_GREATER, 4},  {"+", OP_ADD, 5},      {"-", OP_SUBTRACT, 5},
    {"−", OP_SUBTRACT, 5},  {"–", OP_SUBTRACT, 5}, {"—", OP_SUBTRACT, 5}, {"**", OP_POWER, 7},
    {"*", OP_MULTIPLY, 6},  {"∗", OP_MULTIPLY, 6}, {"×", OP_MULTIPLY, 6}, {"/", OP_DIVIDE, 6},
    {"%", OP_REMAINDER, 6}, {"^", OP_POWER, 7},    {"∧", OP_POWER, 7},
};

typedef struct {
    const char *name;
    Operator op;
    unsigned arguments;
    bool reserved; /* otherwise a constant or a parameter may take its name */
} ExprFunction;

static const ExprFunction FUNCTIONS[] = {
    {"sqrt", OP_SQRT, 1, true},    {"abs", OP_ABS, 1, true},    {"floor", OP_FLOOR, 1, true},
    {"sin", OP_SIN, 1, true},      {"cos", OP_COS, 1, true},    {"tan", OP_TAN, 1, true},
    {"min", OP_MIN, 2, true},      {"max", OP_MAX, 2, true},    {"random", OP_RANDOM, 2, true},
    {"asin", OP_ASIN, 1, false},   {"acos", OP_ACOS, 1, false}, {"atan", OP_ATAN, 1, false},
    {"atan2", OP_ATAN2, 2, false}, {"exp", OP_EXP, 1, false},   {"log", OP_LOG, 1, false},
    {"ceil", OP_CEIL, 1, false},   {"sign", OP_SIGN, 1, false}, {"ran", OP_RANDOM, 2, false},
};

static const Node *parse_level(ExprParser *parser, int level);

bool expr_take_minus(Slice *rest)
{
    return slice_take_any(rest, (const char *const[]){"-", "−", "–", "—", NULL});
}

Slice expr_take_name(Slice *rest)
{
    const char *start = rest->start;
    while (!slice_empty(*rest)) {
        Slice ahead = *rest;
        const Slice grapheme = text_take_grapheme(&ahead);
        const bool leading_digit = rest->start == start && is_digit(*start);
        if (leading_digit || !(*grapheme.start == '_' || text_is_alphanumeric(grapheme)))
            break;
        *rest = ahead;
    }
    return (Slice){start, rest->start};
}

static const ExprFunction *function_named(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++)
        if (slice_is(name, FUNCTIONS[i].name))
            return &FUNCTIONS[i];
    return NULL;
}

bool expr_is_reserved(Slice name)
{
    const ExprFunction *function = function_named(name);
    return (function && function->reserved) || slice_is(name, "pi");
}

static bool take_sign(ExprParser *parser, const char *sign)
{
    slice_skip_space(&parser->rest);
    return slice_take(&parser->rest, sign);
}

static const Node *keep(ExprParser *parser, Node node)
{
    return arena_copy(&parser->reader->spec->arena, &node, 1, sizeof node);
}

static const Node *number(ExprParser *parser, double value)
{
    return keep(parser, (Node){.op = OP_NUMBER, .number = value});
}

static PRINTF_LIKE(3, 4) const Node *fail(ExprParser *parser, const char *at, const char *format,
                                          ...)
{
    va_list args;
    va_start(args, format);
    error_vat(parser->reader->error, reader_place(parser->reader, at), format, args);
    va_end(args);
    return NULL;
}

static const Node *too_deep(ExprParser *parser)
{
    return fail(parser, parser->rest.start,
                "this expression is too long, or nested more than %d deep", MAX_EXPRESSION_DEPTH);
}

/* Works out at once whatever does not vary. */
static const Node *combine(ExprParser *parser, const char *at, Node node)
{
    node.varies = node.op == OP_RANDOM || node.left->varies || (node.right && node.right->varies);
    node.height = 1 + MAX(node.left->height, node.right ? node.right->height : 0);
    if (node.varies)
        return node.height > MAX_HEIGHT ? too_deep(parser) : keep(parser, node);
    Scope scope = {0};
    const double value = node_value(&node, &scope);
    return scope.fault ? fail(parser, at, "%s", scope.fault) : number(parser, value);
}

static bool close_parenthesis(ExprParser *parser)
{
    return take_sign(parser, ")") ||
           reader_fail(parser->reader, parser->rest.start, "a ')' is missing here");
}

/* arguments = [ "(" [ expression [ "," expression ] ] ")" ] */
static bool parse_arguments(ExprParser *parser, const Node *arguments[2], size_t *count)
{
    if (!take_sign(parser, "(") || take_sign(parser, ")"))
        return true;
    do {
        arguments[*count] = parse_level(parser, 1);
        if (!arguments[*count])
            return false;
    } while (++*count < 2 && take_sign(parser, ","));
    return close_parenthesis(parser);
}

static const Node *parse_call(ExprParser *parser, const ExprFunction *function, const char *at)
{
    const Node *arguments[2] = {0};
    size_t count = 0;
    if (!parse_arguments(parser, arguments, &count))
        return NULL;
    if (function->op == OP_RANDOM && !parser->variables.random)
        return fail(parser, at, "'%s' works only in an axiom, a rule or a shape", function->name);
    if (function->op == OP_RANDOM && count < 2) {
        arguments[1] = count ? arguments[0] : number(parser, 1);
        arguments[0] = number(parser, 0);
    } else if (count != function->arguments || !arguments[0])
        return fail(parser, at, "'%s' takes %s in parentheses", function->name,
                    function->arguments == 1 ? "one number" : "two numbers");
    return combine(parser, at, (Node){function->op, .left = arguments[0], .right = arguments[1]});
}

static const Node *parse_name(ExprParser *parser, Slice name)
{
    const Spec *spec = parser->reader->spec;
    Nearest nearest = {.typed = name};
    for (size_t i = 0; i < parser->variables.count; i++)
        if (slice_is(name, parser->variables.names[i]))
            return keep(parser, (Node){.op = OP_VARIABLE, .varies = true, .variable = i});
    Define *define = spec_define_named(spec, name);
    if (define) {
        define->is_used = true;
        return number(parser, define->value);
    }
    if (slice_is(name, "pi") || slice_is(name, "π"))
        return number(parser, PI);
    if (function_named(name))
        return parse_call(parser, function_named(name), name.start);

    for (size_t i = 0; i < parser->variables.count; i++)
        nearest_offer(&nearest, parser->variables.names[i]);
    for (size_t i = 0; i < spec->defines.count; i++)
        nearest_offer(&nearest, spec->defines.items[i].name);
    reader_fail(parser->reader, name.start, "unknown name '%.*s'", SLICE_ARGS(name));
    error_hint(parser->reader->error, "Write a number, or add a line 'define: %.*s = 1'.",
               SLICE_ARGS(name));
    error_suggest(parser->reader->error, nearest.best);
    return NULL;
}

static const Node *parse_literal(ExprParser *parser)
{
    const char *at = parser->rest.start;
    Wide value;
    if (!number_take(&parser->rest, &value))
        return fail(parser, at, "a number is missing here");
    if (!isfinite(wide_double(value)))
        return fail(parser, at, "this number is too large");
    Slice ahead = parser->rest;
    slice_skip_space(&ahead);
    if (slice_take_any(&ahead, (const char *const[]){"°", "◦", "º", "˚", "degrees", "deg", NULL}))
        parser->rest = ahead;
    return number(parser, wide_double(value));
}

/* operand = ( "-" | "+" | "!" ) operand | "(" expression ")" | name arguments | number */
static const Node *parse_operand(ExprParser *parser)
{
    if (take_sign(parser, "+"))
        return parse_level(parser, POWER_LEVEL);
    const char *at = parser->rest.start;
    if (expr_take_minus(&parser->rest) || take_sign(parser, "!")) {
        const Node node = {*at == '!' ? OP_NOT : OP_NEGATE,
                           .left = parse_level(parser, POWER_LEVEL)};
        return node.left ? combine(parser, at, node) : NULL;
    }
    if (take_sign(parser, "(")) {
        const Node *inner = parse_level(parser, 1);
        return inner && close_parenthesis(parser) ? inner : NULL;
    }
    const Slice name = expr_take_name(&parser->rest);
    return slice_empty(name) ? parse_literal(parser) : parse_name(parser, name);
}

static const Infix *take_infix(ExprParser *parser, int level)
{
    slice_skip_space(&parser->rest);
    for (size_t i = 0; i < COUNT_OF(INFIXES); i++)
        if (slice_starts(parser->rest, INFIXES[i].sign))
            return INFIXES[i].level >= level && take_sign(parser, INFIXES[i].sign) ? &INFIXES[i]
                                                                                   : NULL;
    return NULL;
}

/* expression = operand { infix operand }, with no infix that binds more loosely than `level` */
static const Node *parse_level(ExprParser *parser, int level)
{
    parser->depth++;
    if (parser->depth > MAX_EXPRESSION_DEPTH + 1)
        return too_deep(parser);
    const Node *left = parse_operand(parser);
    for (const Infix *infix = NULL; left && (infix = take_infix(parser, level));) {
        const char *at = parser->rest.start;
        const Node *right = parse_level(parser, infix->level + (infix->op != OP_POWER));
        left = right ? combine(parser, at, (Node){infix->op, .left = left, .right = right}) : NULL;
    }
    parser->depth--;
    return left;
}

bool expr_take(Reader *reader, Slice *rest, Variables variables, Expr *expr)
{
    ExprParser parser = {.reader = reader, .rest = *rest, .variables = variables};
    expr->root = parse_level(&parser, 1);
    if (!expr->root)
        return false;
    const Slice written = slice_trim((Slice){rest->start, parser.rest.start});
    char *text = slice_copy(&reader->spec->arena, written);
    for (char *at = text; *at; at++)
        if (is_space(*at))
            *at = ' ';
    expr->text = text;
    expr->at = reader_original(reader, written.start);
    *rest = parser.rest;
    return true;
}

bool expr_read(Reader *reader, Slice text, Variables variables, Expr *expr)
{
    if (!expr_take(reader, &text, variables, expr))
        return false;
    return slice_empty(text) ||
           reader_fail(reader, text.start, "unexpected '%.*s' after a number", SLICE_ARGS(text));
}

bool expr_read_number(Reader *reader, Slice text, double *value)
{
    Expr expr;
    if (!expr_read(reader, text, NO_VARIABLES, &expr))
        return false;
    *value = expr.root->number;
    return true;
}
