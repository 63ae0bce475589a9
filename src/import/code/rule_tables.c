#include "import/code/rule_tables.h"

enum { DEEPEST_TABLE = 4, MOST_RULE_TEXT = 1 << 24 };

bool rules_mark_read(RuleSearch *rules, const CodeToken *opener)
{
    return map_add(&rules->tables, (uint64_t)(opener - rules->program->tokens.items));
}

bool rules_has_read(const RuleSearch *rules, const CodeToken *opener)
{
    return opener && map_has(&rules->tables, (uint64_t)(opener - rules->program->tokens.items));
}

void rules_skip(RuleSearch *rules, Slice head, const CodeToken *at)
{
    gap_in_rule(rules->reader, GAP_CERTAIN, head, at->text.start,
                "frond cannot read this as a rule, and it has not run the code");
}

/* `weight` may be NULL. */
static void read_body(RuleSearch *rules, Slice head, const CodeToken *at, const CodeToken *weight)
{
    if (token_match(at, "?new $w ( $s ?, ?none|null ?, ?none|null )"))
        at = token_match(at, "?new $w (");
    Buffer body = {0};
    Quantity number = {0};
    const bool ok = code_add_string(rules->program, at, &body) &&
                    (!weight || code_number(rules->program, weight, &number));
    rules->length += body.length;
    if (ok && weight)
        buffer_printf(&body, " : %.12g", number.value);
    if (ok)
        foreign_rule(rules->reader, head, buffer_slice(&body),
                     program_value(rules->program, at)->text.start);
    else
        rules_skip(rules, head, at);
    buffer_free(&body);
    if (rules->length >= MOST_RULE_TEXT)
        rules->failed = !reader_fail(rules->reader, at->text.start, "these rules are too long");
}

static bool is_spelt_out(const Program *program, const CodeToken *list)
{
    Buffer symbols = {0};
    const bool is_one = token_lists_symbols(list) && code_add_string(program, list, &symbols) &&
                        foreign_is_one_body(buffer_slice(&symbols));
    buffer_free(&symbols);
    return is_one;
}

void rules_read_one(RuleSearch *rules, Slice head, const CodeToken *at, const CodeToken *weight)
{
    if (rules->failed)
        return;
    if (!map_add(&rules->heads, hash_text(0, head)) && !weight) {
        gap_in_rule(rules->reader, GAP_CERTAIN, head, at->text.start,
                    "there are two rules for '%.*s'", SLICE_ARGS(head));
    } else if (!token_is(at, "[") || is_spelt_out(rules->program, at)) {
        read_body(rules, head, at, weight);
    } else {
        for (TokenSpan list = token_block(at); !rules->failed && list.start < list.end;) {
            const CodeToken *item = span_take_item(&list).start;
            const CodeToken *in_record = token_match(item, "{ $v : $s , $v :");
            const CodeToken *in_pair = token_match(item, "(|[ $s ,");
            const CodeToken *body = in_record ? item + 3 : in_pair ? item + 1 : item;
            read_body(rules, head, body, in_record ? in_record : in_pair);
        }
    }
}

bool rules_are_in_string(const CodeToken *token)
{
    return token->type == TOKEN_STRING && prose_holds(token->text, "= -> →");
}

void rules_read_string(RuleSearch *rules, const CodeToken *string)
{
    if (token_is(string + 1, "+")) {
        rules_skip(rules, (Slice){0}, string);
        return;
    }
    for (Slice rest = string->text; !slice_empty(rest);) {
        const char *escape = slice_find(rest, "\\n");
        for (Slice part = {rest.start, escape ? escape : rest.end}; !slice_empty(part);)
            rule_state_list(rules->reader, slice_take_until(&part, '\n'));
        rest.start = escape ? escape + 2 : rest.end;
    }
}

static const CodeToken *take_field(TokenSpan *list)
{
    const CodeToken *field = span_take_item(list).start;
    return token_match(field, "$v :|=") ? field + 2 : field;
}

void rules_read_fields(RuleSearch *rules, const CodeToken *opener)
{
    TokenSpan list = token_block(opener);
    const CodeToken *head = take_field(&list);
    const bool is_alone = list.start == list.end;
    const CodeToken *body = take_field(&list);
    const CodeToken *weight = take_field(&list);
    if (is_alone && rules_are_in_string(head))
        rules_read_string(rules, head);
    else if (is_alone || head->type != TOKEN_STRING)
        rules_skip(rules, (Slice){0}, head);
    else if (list.start < list.end)
        rules_skip(rules, head->text, head);
    else
        rules_read_one(rules, head->text, body, weight < list.end ? weight : NULL);
}

/* {a: "F", b: "FF"} is one rule, and {A: "B", B: "AB"} is two. */
static bool is_record(const CodeToken *opener, int depth)
{
    if (token_match(opener, "(|[|{ $s ,"))
        return !rules_are_in_string(opener + 1) && (depth > 0 || opener->inside == 3);
    return depth > 0 && token_match(opener, "{ $v : $s , $v :") &&
           slice_length(opener[3].text) <= 2 &&
           !(*opener[1].text.start >= 'A' && *opener[1].text.start <= 'Z');
}

const CodeToken *rules_table_at(const CodeToken *at)
{
    const CodeToken *inside = token_match(at, "?new dict|map ?. ?of (");
    if (!inside)
        inside = token_match(at, "{|[");
    return inside ? inside - 1 : NULL;
}

static bool is_rule_call(const CodeToken *at)
{
    at += token_is(at, "new");
    return token_match(at, "$w (") && token_setting(at) == SETTING_RULE;
}

void rules_read_table(RuleSearch *rules, const CodeToken *opener, int depth)
{
    if (!rules_mark_read(rules, opener))
        return;
    if (is_record(opener, depth)) {
        rules_read_fields(rules, opener);
        return;
    }
    for (TokenSpan list = token_block(opener); list.start < list.end;) {
        const CodeToken *item = span_take_item(&list).start;
        const CodeToken *value = program_value(rules->program, item);
        if (token_is(item + 1, ":|=|->"))
            rules_read_one(rules, item->text, item + 2, NULL);
        else if (depth < DEEPEST_TABLE && token_is(value, "{|[|("))
            rules_read_table(rules, value, depth + 1);
        else if (rules_are_in_string(item))
            rules_read_string(rules, item);
        else if (item->type == TOKEN_STRING && list.start < list.end)
            rules_read_one(rules, item->text, span_take_item(&list).start, NULL);
        else if (!is_rule_call(item))
            rules_skip(rules, (Slice){0}, item);
    }
}
