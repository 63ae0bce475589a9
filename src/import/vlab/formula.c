/* An expression of C or Python, restated as one of frond's. */
#include <string.h>

#include "import/vlab/model.h"

typedef struct {
    const char *name;
    unsigned programs;
    const char *opening; /* in place of the name and its parenthesis */
    const char *closing;
} VlabFunction;

/* Python's angles are in radians. */
static const VlabFunction FUNCTIONS[] = {
    {"sin", LPY, "sin(180/pi*(", "))"},
    {"cos", LPY, "cos(180/pi*(", "))"},
    {"tan", LPY, "tan(180/pi*(", "))"},
    {"asin", LPY, "(pi/180*asin(", "))"},
    {"acos", LPY, "(pi/180*acos(", "))"},
    {"atan", LPY, "(pi/180*atan(", "))"},
    {"atan2", LPY, "(pi/180*atan2(", "))"},
    {"radians", LPY, "(pi/180*(", "))"},
    {"degrees", LPY, "(180/pi*(", "))"},
    {"uniform", LPY, "random(", ")"},
    {"float", LPY, "(", ")"},
    {"fabs", CPFG | LPY, "abs(", ")"},
};

static const char SAME_FUNCTIONS[] =
    "sqrt abs floor ceil sign min max exp log sin cos tan asin acos atan atan2 ran random";

static const char *const PYTHON_WORDS[][2] = {
    {"and", "&&"}, {"or", "||"}, {"True", "1"}, {"False", "0"}, {"pi", "pi"},
};

typedef struct {
    VlabModel *model;
    Buffer *out;
    Slice rest;
    size_t depth;
    struct {
        const char *closing;
        bool compares; /* since the last `and`, `or` or comma */
    } levels[MAX_EXPRESSION_DEPTH + 1];
} FormulaReader;

static bool refuse_name(FormulaReader *self, const char *kind, Slice name)
{
    Arena *arena = &self->model->reader->spec->arena;
    return vlab_refuse(self->model, name.start,
                       arena_printf(arena, "the %s '%.*s'", kind, SLICE_ARGS(name)));
}

static bool open_level(FormulaReader *self, const char *opening, const char *closing)
{
    if (self->depth == MAX_EXPRESSION_DEPTH)
        return vlab_refuse(self->model, self->rest.start, "parentheses nested this deep");
    self->depth++;
    self->levels[self->depth].closing = closing;
    self->levels[self->depth].compares = false;
    buffer_add(self->out, opening);
    return true;
}

static bool add_call(FormulaReader *self, Slice name)
{
    for (size_t i = 0; i < COUNT_OF(FUNCTIONS); i++)
        if (FUNCTIONS[i].programs & self->model->program && slice_is(name, FUNCTIONS[i].name))
            return open_level(self, FUNCTIONS[i].opening, FUNCTIONS[i].closing);
    if (prose_is(name, SAME_FUNCTIONS)) {
        buffer_add_slice(self->out, name);
        return open_level(self, "(", ")");
    }
    return slice_is(name, "func") ? vlab_refuse(self->model, name.start, "hand-drawn functions")
                                  : refuse_name(self, "function", name);
}

static bool add_name(FormulaReader *self)
{
    VlabModel *model = self->model;
    slice_take_any(&self->rest, (const char *const[]){"math.", "random.", NULL});
    const Slice name = slice_take_while(&self->rest, is_word_char);
    for (size_t i = 0; model->program == LPY && i < COUNT_OF(PYTHON_WORDS); i++) {
        if (slice_is(name, PYTHON_WORDS[i][0])) {
            self->levels[self->depth].compares &= !strchr("&|", *PYTHON_WORDS[i][1]);
            buffer_add(self->out, PYTHON_WORDS[i][1]);
            return true;
        }
    }
    uint32_t index = 0;
    if (map_find(&model->macros, hash_text(0, name), &index)) {
        buffer_printf(self->out, " %s ", model->texts.items[index]);
        model->pasted += strlen(model->texts.items[index]);
        return model->pasted <= MAX_PASTED_BYTES ||
               vlab_refuse(model, name.start, "macros that grow this long");
    }
    if (prose_take_sign(&self->rest, "("))
        return add_call(self, name);
    buffer_add_slice(self->out, name);
    buffer_add(self->out, !slice_empty(self->rest) && is_word_char(*self->rest.start) ? " " : "");
    return map_has(&model->names, hash_text(0, name)) ||
           map_has(&model->names, hash_text(model->rule_number, name)) ||
           refuse_name(self, "variable or keyword", name);
}

/* Python gives other meanings to some of frond's signs, and to a < b < c. */
static bool add_sign(FormulaReader *self)
{
    static const char *const COMPARISONS[] = {"<=", ">=", "==", "!=", "<", ">", NULL};
    const char *at = self->rest.start;
    const bool is_python = self->model->program == LPY;
    bool *compares = &self->levels[self->depth].compares;
    if (slice_take_any(&self->rest, COMPARISONS)) {
        if (is_python && *compares)
            return vlab_refuse(self->model, at, "a chain of comparisons");
        *compares = true;
    } else if (slice_starts(self->rest, "//") ||
               !strchr(is_python ? "+-*/%," : "+-*/%,^&|!", *at)) {
        return vlab_refuse(self->model, at, is_python ? "embedded Python" : "embedded C");
    } else {
        *compares &= *self->rest.start++ != ',';
    }
    buffer_add_slice(self->out, (Slice){at, self->rest.start});
    return true;
}

static bool add_token(FormulaReader *self)
{
    const char c = *self->rest.start;
    if (is_space(c)) {
        slice_skip_space(&self->rest);
        buffer_add_char(self->out, ' ');
    } else if (is_digit(c) || c == '.') {
        const Slice number = slice_take_while(&self->rest, prose_is_number_char);
        buffer_add_slice(self->out, number);
        buffer_add(self->out, slice_ends(number, ".") ? "0" : "");
    } else if (is_word_char(c)) {
        return add_name(self);
    } else if (slice_take(&self->rest, "(")) {
        return open_level(self, "(", ")");
    } else if (self->depth > 0 && slice_take(&self->rest, ")")) {
        buffer_add(self->out, self->levels[self->depth--].closing);
    } else {
        return add_sign(self);
    }
    return true;
}

bool vlab_add_tokens(VlabModel *model, Buffer *out, Slice text)
{
    FormulaReader self = {.model = model, .out = out, .rest = slice_trim(text)};
    while (!slice_empty(self.rest))
        if (!add_token(&self))
            return false;
    return true;
}

/*
 * cpfg's arithmetic, where it is not frond's: a sign binds tighter than ^, which goes from left to
 * right, % is C's on whole numbers, and atan2 takes x first.
 */

/* Whatever is malformed is copied, so that frond's own parser names the fault. */
typedef struct {
    VlabModel *model;
    Buffer *out;
    Slice rest;
    size_t depth;
    const char *lacking; /* why the formula is refused, or NULL */
} Arithmetic;

static void copy_expression(Arithmetic *self);

static bool copy_sign(Arithmetic *self, const char *const *signs)
{
    Slice ahead = self->rest;
    slice_skip_space(&ahead);
    if (self->lacking || !slice_take_any(&ahead, signs))
        return false;
    buffer_add_slice(self->out, (Slice){self->rest.start, ahead.start});
    self->rest = ahead;
    return true;
}

#define COPY_SIGN(self, ...) copy_sign(self, (const char *const[]){__VA_ARGS__, NULL})

static Slice written(const Arithmetic *self, size_t from, size_t to)
{
    const char *text = buffer_text(self->out);
    return slice_trim((Slice){text + from, text + to});
}

/* Puts a text, which may quote it, in place of all that was written from `from` on. */
static PRINTF_LIKE(3, 4) void rewrite(Arithmetic *self, size_t from, const char *format, ...)
{
    Buffer text = {0};
    va_list args;
    va_start(args, format);
    buffer_vprintf(&text, format, args);
    va_end(args);
    buffer_replace(self->out, from, self->out->length, buffer_slice(&text));
    self->model->pasted += text.length;
    if (self->model->pasted > MAX_PASTED_BYTES)
        self->lacking = "formulas that grow this long";
    buffer_free(&text);
}

static void copy_arguments(Arithmetic *self, bool swapped)
{
    const size_t first = self->out->length;
    copy_expression(self);
    const size_t comma = self->out->length;
    if (swapped && COPY_SIGN(self, ",")) {
        const size_t second = self->out->length;
        copy_expression(self);
        rewrite(self, first, "%.*s,%.*s", WHOLE(written(self, second, self->out->length)),
                WHOLE(written(self, first, comma)));
    }
    while (COPY_SIGN(self, ","))
        copy_expression(self);
    COPY_SIGN(self, ")");
}

/* operand = { "-" | "+" | "!" } [ number | name ] [ "(" arguments ")" ]. True if it has a sign. */
static bool copy_operand(Arithmetic *self)
{
    bool is_signed = false;
    while (COPY_SIGN(self, "-", "+", "!"))
        is_signed = true;
    buffer_add_slice(self->out, slice_take_while(&self->rest, is_space));
    const Slice word = slice_take_while(&self->rest, prose_is_number_char);
    buffer_add_slice(self->out, word);
    const bool is_number = !slice_empty(word) && (is_digit(*word.start) || *word.start == '.');
    if (is_number && to_lower(word.end[-1]) == 'e' && COPY_SIGN(self, "-", "+"))
        buffer_add_slice(self->out, slice_take_while(&self->rest, is_digit));
    if (COPY_SIGN(self, "(")) {
        if (++self->depth > MAX_EXPRESSION_DEPTH)
            self->lacking = "parentheses nested this deep";
        copy_arguments(self, slice_is(word, "atan2"));
        self->depth--;
    }
    return is_signed;
}

/* power = operand { "^" operand } */
static void copy_power(Arithmetic *self)
{
    const size_t start = self->out->length;
    bool needs_parentheses = copy_operand(self);
    for (size_t end = self->out->length; COPY_SIGN(self, "^"); end = self->out->length) {
        if (needs_parentheses)
            rewrite(self, start, "(%.*s)^", WHOLE(written(self, start, end)));
        copy_operand(self);
        needs_parentheses = true;
    }
}

/* The dividend is written twice, so it must have the same sign both times. */
static void rewrite_remainder(Arithmetic *self, size_t start, Slice dividend, Slice divisor)
{
    if (slice_find(dividend, "ran(") && slice_find(dividend, "-"))
        self->lacking = "the remainder of a random number that may be negative";
    rewrite(self, start, "sign(%.*s)*(floor(abs(%.*s))%%floor(abs(%.*s)))", WHOLE(dividend),
            WHOLE(dividend), WHOLE(divisor));
}

/* product = power { ( "*" | "/" | "%" ) power } */
static void copy_product(Arithmetic *self)
{
    const size_t start = self->out->length;
    copy_power(self);
    for (size_t end = self->out->length; COPY_SIGN(self, "*", "/", "%"); end = self->out->length) {
        const size_t right = self->out->length;
        copy_power(self);
        if (self->out->bytes[right - 1] == '%')
            rewrite_remainder(self, start, written(self, start, end),
                              written(self, right, self->out->length));
    }
}

/* The looser signs bind as frond's do. */
static void copy_expression(Arithmetic *self)
{
    do
        copy_product(self);
    while (COPY_SIGN(self, "+", "-", "<=", ">=", "==", "!=", "<", ">", "&&", "||", "&", "|"));
}

bool vlab_add_formula(VlabModel *model, Buffer *out, Slice text)
{
    if (model->program == LPY)
        return vlab_add_tokens(model, out, text);
    Buffer tokens = {0};
    const bool ok = vlab_add_tokens(model, &tokens, text);
    Arithmetic self = {.model = model, .out = out, .rest = buffer_slice(&tokens)};
    if (ok)
        copy_arguments(&self, false);
    buffer_add_slice(out, self.rest);
    buffer_free(&tokens);
    return ok && (!self.lacking || vlab_refuse(model, text.start, self.lacking));
}
