/* The places where a program keeps its rules. What cannot be read there is a gap. */

#include "import/code/rule_tables.h"

enum { WIDEST_GAP = 12 };

/* Rules that no name gives away, and that are known by how they look */

/* Is it a string that can hardly be anything but a rule's body? */
static bool is_body(const CodeToken *token)
{
    return token->type == TOKEN_STRING && slice_length(token->text) >= 2 &&
           !prose_has_word(token->text) &&
           prose_made_of(token->text, LETTERS DIGITS "_+-[]|&^/\\") &&
           prose_count(token->text, LETTERS) > 0;
}

static bool is_pair(const CodeToken *head, const CodeToken *body)
{
    return head->type == TOKEN_STRING && slice_length(head->text) == 1 &&
           is_word_char(*head->text.start) && is_body(body);
}

/* Counts the strings of the list that this opens. It is 0 if the list holds anything else. */
static size_t count_strings(const CodeToken *opener, size_t *longest)
{
    size_t count = 0;
    *longest = 0;
    if (!token_match(opener, "{|[ $s"))
        return 0;
    for (TokenSpan list = token_block(opener); list.start < list.end; count++) {
        const TokenSpan item = span_take_item(&list);
        if (item.start->type != TOKEN_STRING || item.end != item.start + 1 ||
            prose_has_word(item.start->text) || rules_are_in_string(item.start))
            return 0;
        *longest = MAX(*longest, slice_length(item.start->text));
    }
    return count;
}

/* For a list of single symbols, the list of as many bodies that comes soon after it, or NULL. */
static const CodeToken *bodies_beside(const CodeToken *heads)
{
    size_t longest = 0;
    const size_t count = count_strings(heads, &longest);
    if (count == 0 || longest != 1)
        return NULL;
    const CodeToken *at = token_after(heads);
    for (int i = 0; i < WIDEST_GAP && at->type != TOKEN_END; i++, at++)
        if (token_match(at, "{|[ $s"))
            return count_strings(at, &longest) == count && longest > 1 ? at : NULL;
    return NULL;
}

static void read_parallel_lists(RuleSearch *rules, const CodeToken *heads)
{
    const CodeToken *bodies = bodies_beside(heads);
    if (!bodies)
        return;
    rules_mark_read(rules, heads);
    rules_mark_read(rules, bodies);
    for (uint32_t i = 1; i <= heads->inside; i += 2)
        rules_read_one(rules, heads[i].text, bodies + i, NULL);
}

/* Gives the head of {"F": "F+F"}, [("F", "F+F")], put("F", "F+F") or (..., F="F+F"), or NULL. */
static const CodeToken *unnamed_rule_at(const CodeToken *at)
{
    const bool has_two = token_match(at, "{|, $s : $s") || token_match(at, "(|[ $s , $s )|]");
    if (token_match(at, ", $w = $s ,|)") && slice_length(at[1].text) == 1 && is_body(at + 3))
        return at + 1;
    if (!has_two || !is_pair(at + 1, at + 3) || !token_ends_value(at + 4))
        return NULL;
    return token_is(at - 1, "replace|replaceall") ? NULL : at + 1;
}

static void read_unnamed(RuleSearch *rules, const CodeToken *head)
{
    if (!head || !token_opener(head) || !rules_mark_read(rules, token_opener(head)))
        return;
    const TokenSpan block = token_block(token_opener(head));
    for (const CodeToken *key = block.start; key < block.end; key++)
        if (key == head || (token_is(head + 1, ":") && token_match(key - 1, "{|, $s : $s")) ||
            (head->type == TOKEN_WORD && unnamed_rule_at(key - 1)))
            rules_read_one(rules, key->text, key + 2, NULL);
}

/* A body with no head is F's, if it has no other letter. */
static void read_headless(RuleSearch *rules, const CodeToken *body)
{
    if (prose_count(body->text, LETTERS) > prose_count(body->text, "Ff"))
        return;
    reader_note(rules->reader, body->text.start, "taking this as the rule for F");
    rules_read_one(rules, slice_of("F"), body, NULL);
}

/* The calls and statements that give a rule */

typedef enum { NO_SITE, CALL, NAMED_CALL, LIST, KEYED, ELEMENT, REPLACE, CHOICE, ERASURE } SiteKind;

typedef struct {
    SiteKind kind;
    const CodeToken *start, *end; /* of its pattern */
    const CodeToken *head, *body; /* the values of a choice or a replace */
} Site;

static const struct {
    SiteKind kind;
    const char *pattern;
    bool needs_name; /* it begins with a name for rules */
} SITES[] = {
    {CALL, "addrule|setrule|addproduction|setproduction|rule ("},
    {LIST, "addrules ( ("},
    {NAMED_CALL, "$w ( $s , $s )", true},
    {CALL, "$w . put|set|push|append|add|update (", true},
    {KEYED, "$w [ $s ] =", true},
    {KEYED, "$w . $w =", true},
    {ELEMENT, "$w [ 0|1|2|3|4|5|6|7|8|9 ] = {|[", true},
    {REPLACE, "replace|replaceall ( $v ,"},
    {REPLACE, "replace|replaceall ( / $w / g ,"},
    {CHOICE, "$v if $w == $v"},
    {CHOICE, "==|=== $v ?) ? $v :"},
    {ERASURE, "!=|!== $s ?) ?: ?{ $w += $w"},
    {ERASURE, "!=|!== $s ?) ?: ?{ $w = $w + $w"},
};

static Site site_at(const Program *program, const CodeToken *at)
{
    for (size_t i = 0; i < COUNT_OF(SITES); i++) {
        Site site = {SITES[i].kind, at, token_match(at, SITES[i].pattern)};
        const bool is_python = site.kind == CHOICE && at->type != TOKEN_SIGN;
        if (!site.end || (SITES[i].needs_name && token_setting(at) != SETTING_RULE) ||
            (is_python && at[1].starts_line) ||
            (site.kind == CALL && !token_match(site.end, "?$w ?= $s") &&
             !token_is(site.end, "{|[|(")))
            continue;
        if (site.kind == CHOICE) {
            site.head = program_value(program, is_python ? site.end - 1 : at + 1);
            site.body = program_value(program, is_python ? at : site.end - 2);
        } else if (site.kind == REPLACE) {
            site.head = token_is(at + 2, "/") ? at + 3 : program_value(program, at + 2);
            site.body = program_value(program, site.end);
        }
        return site;
    }
    return (Site){NO_SITE};
}

/* A choice, or a replace of names, often has nothing to do with rules. */
static bool is_sure_site(Site site)
{
    if (site.kind == REPLACE && site.start[2].type == TOKEN_WORD)
        return is_pair(site.head, site.body);
    return site.kind == CHOICE ? is_body(site.body) : site.kind != NO_SITE;
}

static bool is_one_letter(const CodeToken *token)
{
    return slice_length(token->text) == 1 && is_letter(*token->text.start);
}

static void read_replace(RuleSearch *rules, Site site)
{
    if ((site.head->type != TOKEN_STRING && !token_is(site.start + 2, "/")) ||
        !is_one_letter(site.head) || site.body->type != TOKEN_STRING ||
        slice_empty(site.body->text))
        return;
    if (rules->replaced[(unsigned char)*site.head->text.start]) {
        gap_in_rule(rules->reader, GAP_CERTAIN, site.head->text, site.start->text.start,
                    "this replace also rewrites what an earlier one wrote, which a rule does not");
        return;
    }
    for (const char *c = site.body->text.start; c < site.body->text.end; c++)
        rules->replaced[(unsigned char)*c] = true;
    rules_read_one(rules, site.head->text, site.end, NULL);
}

static void read_branch(RuleSearch *rules, const CodeToken *at)
{
    SymbolBranch branch;
    const CodeToken *result = branch_result(rules->program, at, &branch);
    if (!result)
        return;
    for (const CodeToken *token = branch.body.start; token < branch.body.end; token++)
        branch.has_condition |= token_is(token, "if|?");
    for (const char *symbol = branch.symbols; *symbol; symbol++) {
        const Slice head = {symbol, symbol + 1};
        if (branch.has_condition)
            rules_skip(rules, head, at);
        else if (result->type != TOKEN_WORD || !map_has(&rules->heads, hash_text(0, head)))
            rules_read_one(rules, head, result, NULL);
    }
}

static void read_site(RuleSearch *rules, const CodeToken *at)
{
    const Site site = site_at(rules->program, at);
    switch (site.kind) {
    case NO_SITE: read_branch(rules, at); break;
    case LIST: rules_read_table(rules, at + 1, 0); break;
    case KEYED: rules_read_one(rules, at[2].text, site.end, NULL); break;
    case ELEMENT: rules_read_table(rules, site.end - 1, 1); break;
    case REPLACE: read_replace(rules, site); break;
    case CALL:
        if (token_is(site.end, "{|[|("))
            rules_read_table(rules, site.end, 1);
        else
            rules_read_fields(rules, site.end - 1);
        break;
    case NAMED_CALL: /* such as LRule("F", "FF"), but not addRule("F", "draw") */
        if (slice_length(at[2].text) == 1 && !prose_has_word(at[4].text))
            rules_read_fields(rules, at + 1);
        break;
    case CHOICE:
        if (is_pair(site.head, site.body) && map_add(&rules->heads, hash_text(0, site.head->text)))
            foreign_rule(rules->reader, site.head->text, site.body->text, site.body->text.start);
        break;
    case ERASURE: /* A loop that copies every symbol but one erases that one. */
        if (is_one_letter(at + 1) && map_add(&rules->heads, hash_text(0, at[1].text)))
            foreign_rule(rules->reader, at[1].text, slice_of(""), at->text.start);
        break;
    }
}

/* The names that a program gives its rules */

/* The F of "ruleF" or "rule_F". Empty if the name is not of that form. */
static Slice head_in_name(const CodeToken *name)
{
    Slice rest = name->text;
    const bool fits =
        slice_take_any(&rest, (const char *const[]){"rules_", "rule_", "rule", NULL}) &&
        slice_length(rest) == 1 && is_letter(*rest.start) &&
        (*rest.start <= 'Z' || rest.start[-1] == '_');
    return fits ? rest : (Slice){rest.end, rest.end};
}

static void read_binding(RuleSearch *rules, const NameBinding *binding)
{
    const CodeToken *value = program_value(rules->program, binding->value);
    const CodeToken *table = rules_table_at(value);
    const Slice head = head_in_name(binding->name);
    const bool is_string = binding->value->type == TOKEN_STRING;
    const bool is_one = token_is(binding->name, "rule|rule1|rule2|rule3|rule4");
    if (is_string && rules_are_in_string(value)) {
        rules_read_string(rules, value);
    } else if (!slice_empty(head) && (is_string || token_lists_symbols(value))) {
        rules_read_one(rules, head, value, NULL);
    } else if (table) {
        const bool is_all = table->inside > 0 && !is_one && !rules_has_read(rules, table);
        if (is_all && rules->has_named_table)
            rules->failed = !code_refuse_second(rules->reader, binding->name);
        else
            rules_read_table(rules, table, is_one);
        rules->has_named_table |= is_all;
    } else if (is_string && !rules->headless && slice_find(value->text, "F") &&
               !prose_has_word(value->text)) {
        rules->headless = value;
    }
}

static bool holds_rules(const Program *program, const NameBinding *binding)
{
    return binding->key == SETTING_RULE && span_holds(program->scope, binding->value);
}

static bool names_rules(const CodeToken *at)
{
    const CodeToken *value = token_match(at, "$v ?: ?$w ?[ ?$w ?, ?$w ?] =");
    value = value ? value : token_match(at, "$v :");
    if (!value || token_setting(at) != SETTING_RULE)
        return false;
    const CodeToken *table = rules_table_at(value);
    /* In a .frond file, "rule: [ -> ]" is a rule for a bracket. */
    return table ? table[1].type != TOKEN_SIGN || token_is(table + 1, "{|[|(|]|}|)")
                 : token_match(value - 1, "= $s ;") && token_opener(at);
}

bool code_has_rules(const Program *program)
{
    SymbolBranch branch;
    for (const CodeToken *at = program->scope.start; at < program->scope.end; at++)
        if (is_sure_site(site_at(program, at)) || bodies_beside(at) || names_rules(at) ||
            (unnamed_rule_at(at) && slice_find(at[3].text, "+")) ||
            branch_result(program, at, &branch))
            return true;
    return false;
}

/* Warns of "F -> FF" or "F": "FF" that stands outside the rules. */
static void warn_of_stray_rules(RuleSearch *rules)
{
    const TokenSpan scope = rules->program->scope;
    for (const CodeToken *at = scope.start; at < scope.end; at++) {
        if (slice_length(at->text) != 1 || rules_has_read(rules, token_opener(at)) ||
            token_is(at - 1, "case|==|.") ||
            !(token_match(at, "$v ->|→") ||
              (token_match(at, "$v :|= $s") && *at->text.start < 'a')))
            continue;
        reader_warn(rules->reader, at->text.start,
                    "this looks like a rule, but it is not in 'rules', so it is left out");
        return;
    }
}

/* A program that names its rules has some, unless their table is empty. */
static void find_unread_rules(Reader *reader, const Program *program)
{
    for (size_t i = 0; i < program->bindings.count; i++) {
        const NameBinding *binding = &program->bindings.items[i];
        const CodeToken *table = rules_table_at(binding->value);
        if (holds_rules(program, binding) && !(table && table->inside == 0)) {
            gap_in_rule(reader, GAP_POSSIBLE, (Slice){0}, binding->name->text.start,
                        "frond cannot read these rules, and it has not run the code");
            return;
        }
    }
}

bool code_state_rules(Reader *reader, const Program *program)
{
    RuleSearch rules = {.reader = reader, .program = program};
    const TokenSpan scope = program->scope;
    for (const CodeToken *at = scope.start; at < scope.end; at++)
        read_parallel_lists(&rules, at);
    for (size_t i = 0; !rules.failed && i < program->bindings.count; i++)
        if (holds_rules(program, &program->bindings.items[i]))
            read_binding(&rules, &program->bindings.items[i]);
    for (const CodeToken *at = scope.start; !rules.failed && at < scope.end; at++)
        read_site(&rules, at);
    if (!reader_find(reader, SETTING_RULE)) /* Such pairs have other uses. */
        for (const CodeToken *at = scope.start; at < scope.end; at++)
            read_unnamed(&rules, unnamed_rule_at(at));
    if (rules.headless && !reader_find(reader, SETTING_RULE))
        read_headless(&rules, rules.headless);
    warn_of_stray_rules(&rules);
    if (!reader_find(reader, SETTING_RULE) && reader->gaps.count == 0)
        find_unread_rules(reader, program);
    map_free(&rules.heads);
    map_free(&rules.tables);
    return !rules.failed;
}
