/* Strings and arithmetic that do not depend on running the program. */

#include "base/number.h"
#include "import/code/program.h"

enum { MOST_OPERANDS = 48, MOST_NAMES = 16 };

typedef struct {
    const Program *program;
    const CodeToken *at;
    int fuel; /* bounds both the depth and the time */
} Sum;

bool token_ends_value(const CodeToken *token)
{
    return token->starts_line || token_is(token, ",|;|)|]|}");
}

void code_state_number(Reader *reader, SettingId key, double value, const CodeToken *at)
{
    reader_statef(reader, key, at ? at->text.start : NULL, "%.12g", value);
}

static bool take_sum(Sum *sum, Quantity *number);

static bool apply(const CodeToken *function, Quantity *number)
{
    if (token_is(function, "radians|toradians|deg2rad|degtorad"))
        *number = (Quantity){number->value * PI / 180, 1};
    else if (token_is(function, "degrees|todegrees"))
        *number = (Quantity){number->value * 180 / PI, 0};
    else if (token_is(function, "sqrt"))
        *number = (Quantity){sqrt(number->value), 0};
    else if (token_is(function, "sin|cos"))
        *number =
            (Quantity){token_is(function, "sin") ? sin(number->value) : cos(number->value), 0};
    else
        return token_is(function, "float");
    return true;
}

static bool take_named(Sum *sum, const CodeToken *name, Quantity *number)
{
    static const struct {
        const char *names;
        double half_turns;
    } CONSTANTS[] = {{"pi", 1}, {"twopi|tau", 2}, {"halfpi", 0.5}, {"quarterpi", 0.25}};
    for (size_t i = 0; i < COUNT_OF(CONSTANTS); i++) {
        *number = (Quantity){CONSTANTS[i].half_turns * PI, 1};
        if (token_is(name, CONSTANTS[i].names))
            return true;
    }
    sum->at = program_value(sum->program, name);
    const bool ok = sum->at != name && take_sum(sum, number) && token_ends_value(sum->at);
    sum->at = name + 1;
    return ok;
}

static bool take_operand(Sum *sum, Quantity *number)
{
    const CodeToken *token = token_last_name(sum->at);
    if (token->type == TOKEN_END || --sum->fuel < 0)
        return false;
    sum->at = token + 1;
    if (token_is(token, "-|+")) {
        const bool ok = take_operand(sum, number);
        number->value *= token_is(token, "-") ? -1 : 1;
        return ok;
    }
    if (token_is(token, "("))
        return take_sum(sum, number) && token_is(sum->at++, ")");
    if (token_match(token, "$w ("))
        return take_operand(sum, number) && apply(token, number);
    if (token->type == TOKEN_WORD)
        return take_named(sum, token, number);
    const Slice digits = {token->text.start,
                          token->text.end - slice_ends(token->text, "f")}; /* 0.5f */
    *number = (Quantity){prose_number(digits), 0};
    return token->type == TOKEN_NUMBER && prose_is_number(digits);
}

static bool take_product(Sum *sum, Quantity *number)
{
    bool ok = take_operand(sum, number);
    while (ok && token_is(sum->at, "*|/")) {
        const bool divides = token_is(sum->at++, "/");
        Quantity other = {0};
        ok = take_operand(sum, &other);
        number->value = divides ? number->value / other.value : number->value * other.value;
        number->pi_power += divides ? -other.pi_power : other.pi_power;
    }
    return ok;
}

static bool take_sum(Sum *sum, Quantity *number)
{
    bool ok = take_product(sum, number);
    while (ok && token_is(sum->at, "+|-")) {
        Quantity other = {0};
        ok = take_product(sum, &other);
        number->value += other.value;
    }
    return ok;
}

bool code_number(const Program *program, const CodeToken *at, Quantity *number)
{
    *number = (Quantity){0};
    Sum sum = {program, at, MOST_OPERANDS};
    return take_sum(&sum, number) && token_ends_value(sum.at) && isfinite(number->value);
}

double quantity_degrees(Quantity number)
{
    return number.pi_power == 1 ? number.value * 180 / PI : number.value;
}

bool token_lists_symbols(const CodeToken *opener)
{
    if (!token_match(opener, "[ $s"))
        return false;
    for (uint32_t i = 1; i <= opener->inside; i++)
        if (i % 2 ? opener[i].type != TOKEN_STRING || slice_length(opener[i].text) != 1
                  : !token_is(opener + i, ","))
            return false;
    return true;
}

/* Strings that are joined, by a plus or by standing side by side, are one string. */
static bool add_strings(const Program *program, const CodeToken *at, Buffer *text, int *names)
{
    for (;; at += token_is(at, "+")) {
        if (at->type == TOKEN_STRING) {
            buffer_add_slice(text, at++->text);
        } else if (token_lists_symbols(at)) {
            for (uint32_t i = 1; i <= at->inside; i += 2)
                buffer_add_slice(text, at[i].text);
            at = token_after(at);
        } else {
            const CodeToken *value = program_value(program, at);
            if (value == at || --*names < 0 || !add_strings(program, value, text, names))
                return false;
            at = token_last_name(at) + 1;
        }
        if (!token_is(at, "+") && (at->type != TOKEN_STRING || at->starts_line))
            return token_ends_value(at);
    }
}

bool code_add_string(const Program *program, const CodeToken *at, Buffer *text)
{
    return add_strings(program, at, text, &(int){MOST_NAMES});
}
