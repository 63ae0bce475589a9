/*
 * cpfg's arithmetic, where it is not frond's: a sign binds tighter than ^, which goes from left to
 * right, % is C's on whole numbers, and atan2 takes x first.
 */
#include "import/vlab/model.h"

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

/* Puts `text`, which is then freed, in place of all that was written from `from` on. */
static void rewrite(Arithmetic *self, size_t from, Buffer *text)
{
    buffer_replace(self->out, from, self->out->length, buffer_slice(text));
    self->model->pasted += text->length;
    if (self->model->pasted > MAX_PASTED_BYTES)
        self->lacking = "formulas that grow this long";
    buffer_free(text);
}

static void copy_arguments(Arithmetic *self, bool swapped)
{
    const size_t first = self->out->length;
    copy_expression(self);
    const size_t comma = self->out->length;
    if (swapped && COPY_SIGN(self, ",")) {
        const size_t second = self->out->length;
        copy_expression(self);
        const Slice x = written(self, first, comma);
        const Slice y = written(self, second, self->out->length);
        Buffer text = {0};
        buffer_printf(&text, "%.*s,%.*s", WHOLE(y), WHOLE(x));
        rewrite(self, first, &text);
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
        if (needs_parentheses) {
            const Slice base = written(self, start, end);
            Buffer text = {0};
            buffer_printf(&text, "(%.*s)^", WHOLE(base));
            rewrite(self, start, &text);
        }
        copy_operand(self);
        needs_parentheses = true;
    }
}

/* The dividend is written twice, so it must have the same sign both times. */
static void rewrite_remainder(Arithmetic *self, size_t start, Slice dividend, Slice divisor)
{
    if (slice_find(dividend, "ran(") && slice_find(dividend, "-"))
        self->lacking = "the remainder of a random number that may be negative";
    Buffer text = {0};
    buffer_printf(&text, "sign(%.*s)*(floor(abs(%.*s))%%floor(abs(%.*s)))", WHOLE(dividend),
                  WHOLE(dividend), WHOLE(divisor));
    rewrite(self, start, &text);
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

bool vlab_add_arithmetic(VlabModel *model, Buffer *out, Slice formula, const char *at)
{
    Arithmetic self = {.model = model, .out = out, .rest = formula};
    copy_arguments(&self, false);
    buffer_add_slice(out, self.rest);
    return !self.lacking || vlab_refuse(model, at, self.lacking);
}
