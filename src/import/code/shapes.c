/* drawFractal(shape, size, children, depth), of Al Sweigart's Fractal Art Maker. */
#include "import/code/program.h"

enum { DEFAULT_DEPTH = 8 };

bool code_calls_shapes(const CodeToken *at)
{
    const CodeToken *shape = token_match(at, "drawfractal ( $w") ? token_last_name(at + 2) : NULL;
    return shape && !token_is(at - 1, "def|function") && token_is(shape + 1, ",") &&
           (token_holds(shape, "square|triangle") ||
            (token_holds(shape, "draw") && !token_holds(shape, "function")));
}

static bool refuse(Reader *reader, const CodeToken *at, const char *wanted)
{
    return reader_fail(
        reader, at->text.start,
        "frond has not run the code, and this call of the Fractal Art Maker needs %s here", wanted);
}

static bool state_child(Reader *reader, const Program *program, const CodeToken *opener)
{
    static const struct {
        const char *key, *short_key, *name;
    } CHANGES[] = {{"sizeChange", "size", "scale"},
                   {"xChange", "x", "x"},
                   {"yChange", "y", "y"},
                   {"angleChange", "angle", "angle"}};
    if (!token_is(opener, "{"))
        return refuse(reader, opener, "a dictionary");
    Buffer child = {0};
    for (TokenSpan list = token_block(opener); list.start < list.end;) {
        const CodeToken *key = span_take_item(&list).start;
        const CodeToken *value = token_match(key, "$v :");
        size_t i = 0;
        while (i < COUNT_OF(CHANGES) && !slice_is(key->text, CHANGES[i].key) &&
               !slice_is(key->text, CHANGES[i].short_key))
            i++;
        Quantity number;
        if (i == COUNT_OF(CHANGES) || !value || !code_number(program, value, &number)) {
            buffer_free(&child);
            return refuse(reader, key,
                          "sizeChange, xChange, yChange or angleChange, with a number");
        }
        buffer_printf(&child, "%s%s %.12g", child.length ? ", " : "", CHANGES[i].name,
                      number.value);
    }
    if (child.length == 0)
        buffer_add(&child, "scale 1");
    reader_state_made(reader, SETTING_CHILD, &child, opener->text.start);
    return true;
}

static const CodeToken *take_argument(TokenSpan *arguments)
{
    const CodeToken *at = span_take_item(arguments).start;
    return token_match(at, "$w =") ? at + 2 : at;
}

bool code_state_shapes(Reader *reader, const Program *program, const CodeToken *call)
{
    TokenSpan arguments = token_block(call + 1);
    const CodeToken *shape = token_last_name(take_argument(&arguments));
    if (!token_is(shape, "drawfilledsquare|square|drawtriangleoutline|triangle"))
        return refuse(reader, shape, "drawFilledSquare or drawTriangleOutline");
    foreign_default(reader, SETTING_KIND, "shapes");
    foreign_default(reader, SETTING_SHAPE, token_holds(shape, "square") ? "square" : "triangle");
    const CodeToken *at = take_argument(&arguments);
    Quantity number;
    if (!code_number(program, at, &number))
        return refuse(reader, at, "a size");
    code_state_number(reader, SETTING_SHAPE_SIZE, number.value, call);
    const CodeToken *children = program_value(program, take_argument(&arguments));
    if (!token_is(children, "["))
        return refuse(reader, children, "a list");
    for (TokenSpan list = token_block(children); list.start < list.end;)
        if (!state_child(reader, program, program_value(program, span_take_item(&list).start)))
            return false;
    number.value = DEFAULT_DEPTH;
    at = take_argument(&arguments);
    if (at < arguments.end && !code_number(program, at, &number))
        return refuse(reader, at, "a depth");
    code_state_number(reader, SETTING_GENERATION, number.value, call);
    reader_note(reader, call->text.start,
                "read as a call of the Fractal Art Maker: recursive shapes");
    return true;
}
