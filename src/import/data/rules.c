/* The shapes that rules have in settings files: a map, a list, or one string. */
#include "base/limits.h"
#include "import/data/tree.h"

enum { LONGEST_SHARED_PART = 1000 }; /* each alternative gets a copy */

typedef enum { HEAD, BODY, WEIGHT, BEFORE, AFTER, CONDITION, ACTION, FIELD_COUNT } RulePart;

static const char *const FIELD_NAMES[FIELD_COUNT] = {
    [HEAD] = "predecessor pred symbol from key a input in lhs find match variable char source",
    [BODY] = ("successor successors succ replacement replacements to value b output out rhs "
              "production productions replace result rule"),
    [WEIGHT] = "weight probability prob p chance odds",
    [BEFORE] = "leftcontext leftctx",
    [AFTER] = "rightcontext rightctx",
    [CONDITION] = "condition",
    [ACTION] = "action instruction",
};

typedef struct {
    Slice fields[FIELD_COUNT];
} RuleFields;

static bool state_bodies(Import *import, RuleFields parts, const Datum *datum);

/* The rule becomes a gap, and reading goes on. */
static bool skip_rule(Import *import, Slice head, const Datum *datum)
{
    gap_in_rule(import->reader, GAP_CERTAIN, head, datum->at, "frond cannot read this as a rule");
    return true;
}

static RulePart field_of(const Datum *member)
{
    RulePart field = HEAD;
    while (field < FIELD_COUNT && !prose_is_key(member->key, FIELD_NAMES[field]))
        field++;
    return field;
}

static const Datum *find_field(const Datum *record, RulePart field)
{
    const Datum *member = record->first;
    while (member && field_of(member) != field)
        member = member->next;
    return member;
}

static void add_part(Buffer *out, const char *before, Slice part, const char *after)
{
    if (!slice_empty(part))
        buffer_printf(out, "%s%.*s%s", before, WHOLE(part), after);
}

static bool state_parts(Import *import, RuleFields parts, const char *at)
{
    for (RulePart field = HEAD; field < FIELD_COUNT; field++)
        if (field != BODY && slice_length(parts.fields[field]) > LONGEST_SHARED_PART)
            return reader_fail(import->reader, at,
                               "the left side or weight of this rule is too long");
    Buffer rule = {0};
    add_part(&rule, "", parts.fields[BEFORE], " < ");
    add_part(&rule, "", parts.fields[HEAD], "");
    add_part(&rule, " > ", parts.fields[AFTER], "");
    add_part(&rule, " : ", parts.fields[CONDITION], "");
    buffer_add(&rule, " -> ");
    add_part(&rule, "", parts.fields[BODY], "");
    add_part(&rule, " : ", parts.fields[WEIGHT], "");
    reader_state_made(import->reader, SETTING_RULE, &rule, at);
    return import->reader->statements.count <= (size_t)2 * MAX_RULES ||
           reader_fail(import->reader, at, "there are more than %d rules", MAX_RULES);
}

/* {from: F, to: FF, weight: 2}. Its head may be known already. */
static bool state_record(Import *import, RuleFields parts, const Datum *record)
{
    const Datum *body = find_field(record, BODY);
    for (const Datum *member = record->first; member; member = member->next) {
        const RulePart field = field_of(member);
        if (field == FIELD_COUNT && !data_skip(import, member))
            return false;
        if (field == FIELD_COUNT || member == body)
            continue;
        if (member->type != DATUM_TEXT || field == BODY)
            return skip_rule(import, parts.fields[HEAD], member);
        parts.fields[field] = member->text;
    }
    const Datum *action = find_field(record, ACTION);
    if (action)
        data_state_action(import, parts.fields[HEAD], action);
    return state_bodies(import, parts, body);
}

/* The body that ["F", "+", "F"] spells. Empty if it is not such a list. */
static Slice spelt_body(Import *import, const Datum *list)
{
    Buffer symbols = {0};
    const Datum *item = list->first;
    for (; list->type == DATUM_LIST && item && item->quoted && slice_length(item->text) == 1;
         item = item->next)
        buffer_add_slice(&symbols, item->text);
    if (item || !foreign_is_one_body(buffer_slice(&symbols)))
        buffer_truncate(&symbols, 0);
    return slice_of(buffer_finish(&symbols, &import->reader->spec->arena));
}

/* "FF", ["FF", 0.5], {"FF": 0.5}, a record, or a list of these, which are alternatives. */
static bool state_bodies(Import *import, RuleFields parts, const Datum *datum)
{
    const Datum *first = datum->first;
    const Slice body = datum->type == DATUM_TEXT ? datum->text : spelt_body(import, datum);
    if (datum->type == DATUM_TEXT || !slice_empty(body)) {
        parts.fields[BODY] = body;
        return state_parts(import, parts, datum->at);
    }
    if (datum->type == DATUM_MAP && find_field(datum, BODY) &&
        !datum_is_number(find_field(datum, BODY)))
        return state_record(import, parts, datum);
    if (datum->type == DATUM_LIST && datum->quoted && first && !first->next && !first->quoted) {
        reader_fail(import->reader, datum->at, "these brackets could be a list or a branch");
        error_hint(import->reader->error, "Put quotes around the rule.");
        return gap_from_error(import->reader, SETTING_RULE, parts.fields[HEAD]);
    }
    if (datum->type == DATUM_LIST && first && datum->last && datum->count == 2 &&
        datum_is_number(first) != datum_is_number(datum->last)) {
        parts.fields[WEIGHT] = (datum_is_number(first) ? first : datum->last)->text;
        return state_bodies(import, parts, datum_is_number(first) ? datum->last : first);
    }
    for (const Datum *item = first; item; item = item->next) {
        if ((datum->type == DATUM_MAP) != datum_is_number(item))
            return skip_rule(import, parts.fields[HEAD], item);
        RuleFields weighted = parts;
        weighted.fields[BODY] = item->key;
        weighted.fields[WEIGHT] = item->text;
        if (!(datum->type == DATUM_MAP ? state_parts(import, weighted, item->at)
                                       : state_bodies(import, parts, item)))
            return false;
    }
    return first || skip_rule(import, parts.fields[HEAD], datum);
}

/* Rules with arrows, or "A:AB, B:A". */
static bool state_string(Import *import, const Datum *datum)
{
    for (Slice rest = datum->text; !slice_empty(rest);) {
        Slice line = slice_trim(slice_take_until(&rest, '\n'));
        if (slice_starts(line, "# "))
            continue;
        if (foreign_has_arrow(line)) {
            rule_state_list(import->reader, line);
            continue;
        }
        for (const char gap = slice_find(line, ";") ? ';' : ','; !slice_empty(line);) {
            Slice rule = slice_take_until(&line, gap);
            if (!slice_find(rule, ":"))
                return skip_rule(import, (Slice){0}, datum);
            const Slice head = slice_take_until(&rule, ':');
            foreign_rule(import->reader, head, rule, datum->at);
        }
    }
    return true;
}

static bool is_record(const Datum *datum)
{
    const Datum *head = datum->type == DATUM_MAP ? find_field(datum, HEAD) : NULL;
    const Datum *body = head ? find_field(datum, BODY) : NULL;
    const bool has_symbols = body && (slice_is(head->key, "A") || slice_is(body->key, "B"));
    return body && !has_symbols &&
           (slice_length(head->key) > 1 || slice_length(body->key) > 1 ||
            (datum->parent->type == DATUM_LIST && slice_length(head->text) == 1) ||
            slice_is(datum->key, "rule"));
}

static bool state_map(Import *import, const Datum *map)
{
    if (is_record(map))
        return state_record(import, (RuleFields){0}, map);
    const Datum *first = map->first;
    const bool is_listed = map->parent->type == DATUM_LIST;
    if (is_listed && first && first->next == map->last && slice_length(first->text) == 1 &&
        slice_length(first->key) > 1 && is_letter(first->key.start[1]))
        return state_bodies(import, (RuleFields){.fields[HEAD] = first->text}, map->last);
    for (const Datum *rule = first; rule; rule = rule->next) {
        if (!is_listed && !map_add(&import->heads, hash_text(0, rule->key)))
            gap_in_rule(import->reader, GAP_CERTAIN, rule->key, rule->at,
                        "there are two rules for '%.*s'", SLICE_ARGS(rule->key));
        if (!state_bodies(import, (RuleFields){.fields[HEAD] = rule->key}, rule))
            return false;
    }
    return true;
}

/* Each item is rules of its own, or a head that its body, and perhaps a weight, follow. */
static bool state_list(Import *import, const Datum *list)
{
    for (const Datum *item = list->first; item; item = item->next) {
        if (item->type != DATUM_TEXT || !item->next || foreign_has_arrow(item->text) ||
            slice_find(item->text, ":")) {
            if (!data_state_rules(import, item))
                return false;
            continue;
        }
        RuleFields parts = {.fields[HEAD] = item->text};
        const Datum *body = item = item->next;
        if (datum_is_number(item->next)) {
            item = item->next;
            parts.fields[WEIGHT] = item->text;
        }
        if (!state_bodies(import, parts, body))
            return false;
    }
    return true;
}

bool data_state_rules(Import *import, const Datum *rules)
{
    if (rules->type == DATUM_TEXT)
        return state_string(import, rules);
    return rules->type == DATUM_MAP ? state_map(import, rules) : state_list(import, rules);
}
