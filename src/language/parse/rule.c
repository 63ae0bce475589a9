/* rule = [ left "<" ] pattern [ ">" right ] [ ":" condition ] arrow body [ ":" weight ] */
#include <string.h>

#include "base/number.h"
#include "base/text.h"
#include "language/parse/reader.h"

enum { LONGEST_HEAD = 200 };

typedef struct {
    Reader *reader;
    Rule rule;
    const char *names[MAX_VARIABLES];
} RuleReader;

static Slice after_first_symbol(const Reader *reader, Slice text)
{
    slice_skip_space(&text);
    word_take_escape(reader, &text);
    if (!slice_empty(text))
        text_take_grapheme(&text);
    return text;
}

static Slice find_sign(const Reader *reader, Slice text, const char *sign)
{
    const char *at = word_find_sign(reader, text, sign);
    return at ? (Slice){at, at + strlen(sign)} : (Slice){text.end, text.end};
}

/* "-->" is an arrow, unless its first dash is the symbol after a "<" or ">". */
static Slice lengthen(const Reader *reader, Slice arrow, Slice searched)
{
    if (!slice_is(arrow, "->") || arrow.start == searched.start || arrow.start[-1] != '-')
        return arrow;
    const Slice before = slice_trim((Slice){searched.start, arrow.start - 1});
    const bool is_symbol = slice_ends(before, "<") || slice_ends(before, ">") ||
                           (!slice_empty(before) && before.end[-1] == reader->escape);
    return is_symbol ? arrow : (Slice){arrow.start - 1, arrow.end};
}

Slice rule_arrow(const Reader *reader, Slice line)
{
    static const char *const ARROWS[] = {"->", "→", "⟶", "−>", "–>", "—>", "⇒", "⟹", "↦"};
    const Slice rest = after_first_symbol(reader, line);
    Slice first = {rest.end, rest.end};
    for (size_t i = 0; i < COUNT_OF(ARROWS); i++) {
        const Slice arrow = find_sign(reader, (Slice){rest.start, first.start}, ARROWS[i]);
        first = slice_empty(arrow) ? first : arrow;
    }
    if (!slice_empty(first))
        return lengthen(reader, first, rest);
    first = find_sign(reader, rest, "=>");
    if (!slice_empty(first)) /* or "==>" */
        return (Slice){first.start - (first.start > rest.start && first.start[-1] == '='),
                       first.end};
    first = find_sign(reader, rest, "=");
    return word_find_sign(reader, (Slice){rest.start, first.start}, ":")
               ? (Slice){rest.end, rest.end}
               : first;
}

Slice rule_head(const Reader *reader, Slice rule)
{
    return (Slice){rule.start, rule_arrow(reader, rule).start};
}

Slice rule_body(const Reader *reader, Slice rule)
{
    return (Slice){rule_arrow(reader, rule).end, rule.end};
}

HeadParts rule_head_parts(const Reader *reader, Slice head)
{
    HeadParts parts = {0};
    head.end = find_sign(reader, after_first_symbol(reader, head), ":").start;
    const Slice less = find_sign(reader, after_first_symbol(reader, head), "<");
    if (!slice_empty(less)) {
        parts.left = slice_trim((Slice){head.start, less.start});
        head.start = less.end;
    }
    const Slice greater = find_sign(reader, after_first_symbol(reader, head), ">");
    if (!slice_empty(greater))
        parts.right = slice_trim((Slice){greater.end, head.end});
    parts.self = slice_trim((Slice){head.start, greater.start});
    return parts;
}

static bool is_bare_number(Slice text)
{
    text = slice_trim(text);
    expr_take_minus(&text);
    if (!number_take(&text, &(Wide){0}))
        return false;
    return slice_empty(text) ||
           (slice_take(&text, "/") && number_take(&text, &(Wide){0}) && slice_empty(text));
}

static Variables variables_of(const RuleReader *self)
{
    return (Variables){self->names, self->rule.variable_count, true};
}

static bool read_weight(RuleReader *self, Slice text)
{
    text = slice_trim(text);
    if (self->rule.weight.root)
        return reader_fail(self->reader, text.start, "this rule has two weights");
    char *copy = slice_copy(&self->reader->spec->arena, text);
    char *comma = strchr(copy, ',');
    if (comma) {
        *comma = '.';
        text = is_bare_number(slice_of(copy)) ? slice_of(copy) : text;
    }
    return expr_read(self->reader, text, variables_of(self), &self->rule.weight);
}

/* Cuts a number in parentheses off the end of `text`, as the weight. */
static bool cut_weight(RuleReader *self, Slice *text, bool may_touch)
{
    *text = slice_trim(*text);
    if (!slice_ends(*text, ")"))
        return true;
    const char *open = text->end - 1;
    while (open > text->start && *open != '(')
        open--;
    const Slice inside = {open + 1, text->end - 1};
    const bool touches = open > text->start && !is_space(open[-1]);
    if (*open != '(' || (touches && !may_touch) || !is_bare_number(inside))
        return true;
    text->end = open;
    return read_weight(self, inside);
}

static bool take_parameter(RuleReader *self, Slice *rest, Pattern *pattern)
{
    slice_skip_space(rest);
    const Slice name = expr_take_name(rest);
    if (slice_empty(name) || expr_is_reserved(name))
        return reader_refuse(self->reader, name.start,
                             "Name it, and test it after a colon: A(x) : x > 1",
                             "a parameter's name is missing here");
    for (size_t i = 0; i < self->rule.variable_count; i++)
        if (slice_is(name, self->names[i]))
            return reader_fail(self->reader, name.start, "two parameters are named '%.*s'",
                               SLICE_ARGS(name));
    if (pattern->count == MAX_ARGUMENTS)
        return reader_fail(self->reader, name.start, "a symbol may have at most %d arguments",
                           MAX_ARGUMENTS);
    pattern->count++;
    self->names[self->rule.variable_count++] = slice_copy(&self->reader->spec->arena, name);
    slice_skip_space(rest);
    return true;
}

/* pattern = symbol [ "(" name { "," name } ")" ] */
static bool take_pattern(RuleReader *self, Slice *rest, Pattern *pattern)
{
    *pattern = (Pattern){.first = (uint16_t)self->rule.variable_count};
    if (!word_take_symbol(self->reader, rest, &pattern->symbol))
        return false;
    slice_skip_space(rest);
    if (!slice_take(rest, "("))
        return true;
    do {
        if (!take_parameter(self, rest, pattern))
            return false;
    } while (slice_take(rest, ","));
    if (!slice_take(rest, ")"))
        return reader_fail(self->reader, rest->start, "a ')' is missing here");
    slice_skip_space(rest);
    return true;
}

static bool is_wildcard(Slice text)
{
    return slice_is(slice_trim(text), "*") || slice_is(slice_trim(text), "∗");
}

static bool read_context(RuleReader *self, Slice text, Context *context)
{
    Pattern patterns[MAX_CONTEXT];
    if (slice_empty(text))
        return !text.start || reader_fail(self->reader, text.start, "the context is missing here");
    while (!slice_empty(text) && (context->count > 0 || !is_wildcard(text))) {
        if (context->count == MAX_CONTEXT)
            return reader_fail(self->reader, text.start, "a context may have at most %d symbols",
                               MAX_CONTEXT);
        if (!take_pattern(self, &text, &patterns[context->count++]))
            return false;
    }
    context->patterns =
        arena_copy(&self->reader->spec->arena, patterns, context->count, sizeof *patterns);
    return true;
}

static bool read_self(RuleReader *self, Slice text)
{
    const Slice whole = text;
    if (slice_empty(text))
        return reader_fail(self->reader, text.start, "the symbol to rewrite is missing here");
    if (!take_pattern(self, &text, &self->rule.self))
        return false;
    if (slice_empty(text))
        return true;
    const Slice first = slice_trim((Slice){whole.start, text.start});
    reader_fail(self->reader, whole.start, "a rule rewrites one symbol, and '%.*s' is several",
                SLICE_ARGS(whole));
    return error_hint(self->reader->error,
                      "To rewrite %.*s only before %.*s, give that as context: %.*s > %.*s -> ...",
                      SLICE_ARGS(first), SLICE_ARGS(text), SLICE_ARGS(first), SLICE_ARGS(text));
}

static bool read_patterns(RuleReader *self, Slice text)
{
    const HeadParts parts = rule_head_parts(self->reader, text);
    return read_context(self, parts.left, &self->rule.left) && read_self(self, parts.self) &&
           read_context(self, parts.right, &self->rule.right);
}

/* The book sets a weight over the arrow, and copying leaves it just before: "F .33 ->". */
static bool cut_loose_weight(RuleReader *self, Slice *text)
{
    const char *start = text->end;
    while (start > text->start && !is_space(start[-1]))
        start--;
    const Slice last = {start, text->end};
    if (start == text->start || !slice_find(last, ".") || !is_bare_number(last))
        return true;
    text->end = start;
    return read_weight(self, last);
}

static bool read_head(RuleReader *self, Slice text)
{
    const Slice colon = find_sign(self->reader, after_first_symbol(self->reader, text), ":");
    Slice patterns = {text.start, colon.start};
    if (!cut_weight(self, &patterns, true) || !cut_loose_weight(self, &patterns) ||
        !read_patterns(self, patterns))
        return false;
    const Slice condition = {colon.end, text.end};
    if (slice_empty(colon) || is_wildcard(condition))
        return true;
    if (is_bare_number(condition))
        return read_weight(self, condition);
    return expr_read(self->reader, condition, variables_of(self), &self->rule.condition);
}

static bool read_body(RuleReader *self, Slice text)
{
    const char *colon = word_find_sign(self->reader, text, ":");
    if (colon && !read_weight(self, (Slice){colon + 1, text.end}))
        return false;
    text.end = colon ? colon : text.end;
    if (!cut_weight(self, &text, false))
        return false;
    if (slice_is(slice_trim(text), "ε") || slice_is(slice_trim(text), "ϵ")) {
        spec_note(self->reader->spec, false, self->rule.place,
                  "reading ε as the empty word; write \\ε for the symbol");
        text.start = text.end;
    }
    Slice front = slice_trim(text);
    slice_take(&front, "0");
    if (slice_take(&front, ".") && !slice_empty(front) && is_digit(*front.start))
        spec_note(self->reader->spec, true, self->rule.place,
                  "this number is read as symbols; a weight goes last, as in F -> FF : 0.5");
    return word_read(self->reader, text, variables_of(self), &self->rule.body);
}

/* A rule given as an option takes the place of the file's rules for its symbol. */
static void drop_overridden(Rules *rules, SymbolId symbol)
{
    size_t kept = 0;
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        if (rule->self.symbol != symbol || rule->place.source->is_option)
            rules->items[kept++] = *rule;
    }
    rules->count = kept;
}

bool rule_read(Reader *reader, Slice text)
{
    Spec *spec = reader->spec;
    const bool interprets = reader->statement->key == SETTING_INTERPRET;
    Rules *rules = interprets ? &spec->interpretations : &spec->rules;
    const Slice arrow = rule_arrow(reader, text);
    if (slice_empty(arrow))
        return reader_refuse(reader, text.start,
                             "Write a rule as 'F -> F+F', a setting as 'angle: 60'.",
                             "this rule has no arrow");
    if (spec->rules.count + spec->interpretations.count == MAX_RULES)
        return reader_fail(reader, text.start, "a system may have at most %d rules", MAX_RULES);
    RuleReader self = {reader, {.place = reader_place(reader, text.start)}, {0}};
    if (!read_head(&self, (Slice){text.start, arrow.start}) ||
        !read_body(&self, (Slice){arrow.end, text.end}))
        return false;
    if (interprets && rule_has_context(&self.rule))
        return reader_refuse(reader, text.start,
                             "Let an ordinary rule look at the context, and interpret "
                             "the symbol that it makes.",
                             "an interpretation rule cannot have a context");
    self.rule.variables =
        arena_copy(&spec->arena, self.names, self.rule.variable_count, sizeof *self.names);
    if (reader->statement->overrides)
        drop_overridden(rules, self.rule.self.symbol);
    ARRAY_PUSH(*rules, self.rule);
    return true;
}

static const char *find_separator(const Reader *reader, Slice text)
{
    for (size_t depth = 0; !slice_empty(text); text.start++) {
        const char c = *text.start;
        if (depth == 0 && (c == ';' || c == ','))
            return text.start;
        depth += c == '(';
        depth -= c == ')' && depth > 0;
        text.start += c == reader->escape && slice_length(text) > 1;
    }
    return NULL;
}

/* A comma or a semicolon ends a rule only if another rule, or nothing, comes after it. */
static Slice take_rule(const Reader *reader, Slice *rest)
{
    const Slice all = *rest;
    for (const char *at = all.start + (slice_length(all) > 1 && *all.start == reader->escape);
         (at = find_separator(reader, (Slice){at + 1, all.end}));) {
        Slice next = slice_trim((Slice){at + 1, at + 1 + MIN(all.end - at - 1, LONGEST_HEAD)});
        const char *further = find_separator(reader, next);
        next.end = further ? further : next.end;
        if ((slice_empty(next) && !further) || slice_starts(next, "(") ||
            !slice_empty(rule_arrow(reader, next))) {
            rest->start = at + 1;
            return (Slice){all.start, at};
        }
    }
    rest->start = all.end;
    return all;
}

/* Takes "( ... )" whole, and gives what is inside. */
static bool take_parenthesised(const Reader *reader, Slice *rest, Slice *inside)
{
    const char *close = slice_starts(*rest, "(")
                            ? word_find_sign(reader, (Slice){rest->start + 1, rest->end}, ")")
                            : NULL;
    if (!close)
        return false;
    *inside = (Slice){rest->start + 1, close};
    *rest = slice_trim((Slice){close + 1, rest->end});
    slice_take_any(rest, (const char *const[]){",", ";", ".", NULL});
    return true;
}

void rule_state_list(Reader *reader, Slice text)
{
    for (text = slice_trim(text); !slice_empty(text); slice_skip_space(&text)) {
        Slice rule;
        if (!take_parenthesised(reader, &text, &rule))
            rule = take_rule(reader, &text);
        reader_state(reader, SETTING_RULE, rule, slice_trim(rule).start);
    }
}
