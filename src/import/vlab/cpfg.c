/* The models of cpfg, the program that drew The Algorithmic Beauty of Plants. */
#include "import/vlab/model.h"

/* A // that touches a module is two rolls, as in the book. */
static void blank_comments(VlabModel *model, Slice rest)
{
    bool in_directive = false;
    char before = '\n';
    for (; !slice_empty(rest); before = *rest.start++) {
        if (before == '\n')
            in_directive = *rest.start == '#';
        if (slice_starts(rest, "/*")) {
            const char *close = slice_find((Slice){rest.start + 2, rest.end}, "*/");
            if (!close)
                vlab_warn(model, rest.start, "this comment is never closed");
            vlab_blank(model, (Slice){rest.start, close ? close + 2 : rest.end});
        } else if (slice_starts(rest, "//") && (in_directive || is_space(before))) {
            Slice ahead = rest;
            if (!in_directive && before != '\n')
                vlab_warn(model, rest.start, "reading this // as a comment, not as two rolls");
            vlab_blank(model, slice_take_until(&ahead, '\n'));
        } else if (slice_starts(rest, "//")) {
            vlab_warn(model, rest.start, "reading this // as two rolls, not as a comment");
        }
    }
}

/* A rule or an axiom goes on over indented lines, and a block until it is closed. */
static Slice take_statement(Slice *rest)
{
    slice_skip_space(rest);
    Slice statement = slice_take_until(rest, '\n');
    const bool is_axiom = slice_starts(statement, "Axiom") || slice_starts(statement, "axiom");
    if (slice_starts(statement, "#define") || (vlab_is_statement(statement) && !is_axiom))
        return statement;
    bool is_whole = is_axiom || slice_find(statement, "-->") || slice_find(statement, "}");
    while (!slice_empty(*rest)) {
        Slice ahead = *rest;
        const bool is_indented = is_space(*ahead.start);
        const Slice line = slice_trim(slice_take_until(&ahead, '\n'));
        const bool has_arrow = slice_find(line, "-->");
        if (vlab_is_statement(line) || (is_whole && (!is_indented || has_arrow)))
            break;
        is_whole = is_whole || has_arrow || slice_find(line, "}");
        statement.end = slice_empty(line) ? statement.end : line.end;
        *rest = ahead;
    }
    return statement;
}

/* A number becomes a constant. Other text is pasted where it is used, as cpfg does. */
static bool read_macro(VlabModel *model, Slice rest)
{
    slice_skip_space(&rest);
    const Slice name = slice_take_while(&rest, is_word_char);
    if (slice_empty(name) || slice_starts(rest, "("))
        return vlab_refuse(model, name.start, "a macro with parameters");
    rest = slice_trim(rest);
    if (prose_is_number(rest))
        return vlab_define(model, name, rest);
    Buffer text = {0};
    const bool ok = vlab_add_tokens(model, &text, rest);
    const uint32_t index = (uint32_t)model->texts.count;
    ARRAY_PUSH(model->texts, buffer_finish(&text, &model->reader->spec->arena));
    if (!ok)
        return vlab_refuse(model, name.start, "a macro that is not a short formula");
    return map_intern(&model->macros, hash_text(0, name), index) == index ||
           vlab_refuse(model, name.start, "a macro that changes");
}

/* No other block is read, so what this one sets is constant. */
static bool read_start(VlabModel *model, Slice block)
{
    block = slice_trim(block);
    if (!slice_take(&block, "{") || !slice_ends(block, "}"))
        return vlab_refuse(model, block.start, "embedded C");
    block.end--;
    for (slice_skip_space(&block); !slice_empty(block); slice_skip_space(&block)) {
        Slice value = slice_take_until(&block, ';');
        const Slice name = slice_take_while(&value, is_word_char);
        if (!prose_take_sign(&value, "="))
            return vlab_refuse(model, name.start, "embedded C");
        if (!vlab_define(model, name, value))
            return false;
    }
    return true;
}

/* production = head [ ":" condition ] "-->" body [ ":" probability ] */
static bool read_production(VlabModel *model, Slice text)
{
    const char *arrow = slice_find(text, "-->");
    if (!arrow && slice_find(text, "{"))
        return vlab_refuse(model, text.start, "embedded C");
    if (!arrow)
        return vlab_refuse(model, text.start, "a line that is no setting and has no '-->'");
    VlabRule production = {.condition = {text.start, arrow}, .weight = {arrow + 3, text.end}};
    production.head = slice_take_until(&production.condition, ':');
    production.body = slice_take_until(&production.weight, ':');
    return vlab_state_rule(model, production);
}

static bool read_statement(VlabModel *model, Slice text)
{
    if (slice_take(&text, "#define"))
        return read_macro(model, text);
    if (slice_starts(text, "#include <lpfgall.h>"))
        return reader_fail(model->reader, NULL,
                           "this lpfg model is a program in C++, which frond cannot run");
    if (slice_starts(text, "#i"))
        return vlab_refuse(model, text.start, "#include or #if");
    if (slice_take_any(&text, (const char *const[]){"Start:", "start:", NULL}))
        return read_start(model, text);
    return vlab_is_statement(text) ? vlab_read_statement(model, text)
                                   : read_production(model, text);
}

bool vlab_read_cpfg(VlabModel *model, Slice text)
{
    blank_comments(model, text);
    bool ok = true;
    bool has_ended = false;
    for (text = slice_trim(text); ok && !slice_empty(text);) {
        const Slice statement = slice_trim(take_statement(&text));
        ok = has_ended ? vlab_refuse(model, statement.start, "sub-L-systems")
                       : read_statement(model, statement);
        has_ended = slice_is_nocase(statement, "endlsystem");
    }
    return ok;
}
