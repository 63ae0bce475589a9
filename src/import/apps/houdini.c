/* The L-System node of Houdini. */
#include <stdlib.h>
#include <string.h>

#include "import/apps/apps.h"

/* Three times 0.33 is meant as certainty. */
static const double LEAST_REMAINDER = 0.015;

static const char DEFAULT_STEP[] = "0.1";

/* The rules that have one left side. */
typedef struct {
    Slice head;
    double remainder; /* the chance that none of them applies */
} RuleChance;

typedef struct {
    Reader *reader;
    Slice step, step_scale;
    ARRAY(RuleChance) choices;
    Map heads;
} Fields;

static bool recognise(Slice text, Collection *collection)
{
    if (!form_has(text, "premise") || form_has(text, "axiom"))
        return false;
    form_list_systems(text, "premise", collection);
    return true;
}

static bool refuse(Reader *reader, const char *at, const char *feature)
{
    return foreign_refuse(reader, at, "Houdini", feature);
}

/* `head` is the left side up to its condition, and so holds the parameters. */
static bool check_variables(Reader *reader, Slice text, Slice head, bool is_condition)
{
    bool is_parameter[ALPHABET_SIZE] = {false};
    for (bool inside = false; !slice_empty(head); head.start++) {
        inside = *head.start == '(' || (inside && *head.start != ')');
        if (inside && is_letter(*head.start))
            is_parameter[(unsigned char)*head.start] = true;
    }
    for (size_t depth = is_condition; !slice_empty(text);) {
        const Slice name = depth > 0 ? slice_take_while(&text, is_word_char) : (Slice){0};
        if (prose_is(name, "rand in ch"))
            return refuse(reader, name.start, "a function of Houdini's own");
        if (slice_length(name) == 1 && strchr("tgixyzaALTUV", *name.start) &&
            !is_parameter[(unsigned char)*name.start])
            return refuse(reader, name.start,
                          *name.start == 't' ? "the generation 't' as a variable"
                                             : "the turtle's state as a variable");
        if (slice_empty(name)) {
            depth += *text.start == '(';
            depth -= *text.start == ')' && depth > 0;
            text.start++;
        }
    }
    return true;
}

static bool check_word(Reader *reader, Slice word, Slice head)
{
    static const char *const LACKING[][2] = {
        {";", "';' to scale the angle"},
        {"@", "'@' to scale the angle"},
        {"_", "'_' to divide the step"},
    };
    for (size_t i = 0; i < COUNT_OF(LACKING); i++)
        if (word_find_bare(word, LACKING[i][0]))
            return refuse(reader, word_find_bare(word, LACKING[i][0]), LACKING[i][1]);
    if (slice_find(word, "$("))
        return refuse(reader, slice_find(word, "$("), "'$' with a direction");
    if (slice_find(word, "!("))
        reader_warn(reader, slice_find(word, "!("),
                    "in Houdini !(x) multiplies the width, but here it sets the width");
    return check_variables(reader, word, head, false);
}

static RuleChance *choice_for(Fields *fields, Slice head)
{
    const uint32_t index =
        map_intern(&fields->heads, prose_hash(head), (uint32_t)fields->choices.count);
    if (index == fields->choices.count)
        ARRAY_PUSH(fields->choices, ((RuleChance){head, 1}));
    return &fields->choices.items[index];
}

/* A rule that is certain needs no weight. */
static void state_choice(Reader *reader, Slice head, Slice body, double chance)
{
    if (chance == 1)
        foreign_rule(reader, head, body, head.start);
    else
        reader_statef(reader, SETTING_RULE, head.start, "%.*s -> %.*s : %.9g", WHOLE(head),
                      WHOLE(body), chance);
}

/* A condition may hold = as well, so the arrow is the last. */
static Slice find_sign(Slice rule)
{
    static const char *const ARROWS[] = {"->", "→"};
    for (size_t i = 0; i < COUNT_OF(ARROWS); i++) {
        const char *at = slice_find(rule, ARROWS[i]);
        if (at && !slice_find((Slice){at, rule.end}, "="))
            return (Slice){at, at + strlen(ARROWS[i])};
    }
    size_t depth = 0;
    for (const char *at = rule.end; at > rule.start; at--) {
        depth += at[-1] == ')';
        depth -= at[-1] == '(' && depth > 0;
        if (depth == 0 && at[-1] == '=')
            return (Slice){at - 1, at};
    }
    return (Slice){0};
}

static bool take_rule(Fields *fields, Slice rule)
{
    Reader *reader = fields->reader;
    const Slice sign = find_sign(rule);
    if (slice_empty(sign))
        return reader_fail(reader, rule.start, "this rule has no '='");
    const Slice head = slice_trim((Slice){rule.start, sign.start});
    Slice condition = head;
    const Slice pattern = slice_take_until(&condition, ':');
    Slice odds = {sign.end, rule.end};
    const Slice body = slice_trim(slice_take_until(&odds, ':'));
    RuleChance *choice = choice_for(fields, head);
    double chance = choice->remainder;
    if (!check_variables(reader, condition, pattern, true) || !check_word(reader, body, pattern) ||
        (!slice_empty(odds) && !expr_read_number(reader, slice_trim(odds), &chance)))
        return false;
    if (!slice_empty(odds) && !(chance >= 0 && chance <= 1))
        return reader_fail(reader, odds.start, "a probability is from 0 to 1");
    if (chance > 0)
        state_choice(reader, head, body, chance);
    else
        reader_warn(reader, rule.start, "this rule has no chance to apply");
    choice->remainder -= chance;
    return true;
}

/* Houdini's probabilities are not relative: with what is left of 1, the symbol stays. */
static void state_remainders(Fields *fields)
{
    for (size_t i = 0; i < fields->choices.count; i++) {
        const RuleChance *choice = &fields->choices.items[i];
        if (choice->remainder >= LEAST_REMAINDER)
            state_choice(fields->reader, choice->head,
                         rule_head_parts(fields->reader, choice->head).self, choice->remainder);
    }
}

/* One symbol, with perhaps its parameters, a context or a condition, and then the sign. */
static bool is_bare_rule(Slice line)
{
    const Slice sign = find_sign(line);
    const Slice first = slice_take_while(&(Slice){line.start, line.end}, is_letter);
    return !slice_empty(sign) && slice_length(first) <= 2 && !slice_starts(line, "#") &&
           !slice_starts(line, "![") && !word_find_prose(line);
}

static bool take_field(Fields *fields, Slice line)
{
    Reader *reader = fields->reader;
    if (form_take_label(&line, "premise")) {
        if (!check_word(reader, line, (Slice){0}))
            return gap_from_error(reader, SETTING_AXIOM, (Slice){0});
        reader_state(reader, SETTING_AXIOM, line, line.start);
        return true;
    }
    if (form_take_rule_label(&line) || is_bare_rule(line))
        return slice_empty(line) || take_rule(fields, line) ||
               gap_from_error(reader, SETTING_RULE, slice_take_until(&line, '='));
    if (form_take_label(&line, "step size scale"))
        fields->step_scale = line;
    else if (form_take_label(&line, "step size"))
        fields->step = line;
    else if (form_take_label(&line, "variable b"))
        reader_statef(reader, SETTING_DEFINE, line.start, "b=%.*s", WHOLE(line));
    else if (form_take_label(&line, "variable c"))
        reader_statef(reader, SETTING_DEFINE, line.start, "c=%.*s", WHOLE(line));
    else if (form_take_label(&line, "variable d"))
        reader_statef(reader, SETTING_DEFINE, line.start, "d=%.*s", WHOLE(line));
    else
        return form_skip_line(reader, line);
    return true;
}

static void state_symbols(Reader *reader, const unsigned occurs[ALPHABET_SIZE])
{
    static const struct {
        unsigned char symbol;
        Action action;
        const char *drawing, *with_argument, *warning;
    } SYMBOLS[] = {
        {'H', ACTION_SILENT},
        {'h', ACTION_SILENT},
        {'*', ACTION_SILENT, "* -> /(180)"},
        {'~', ACTION_SILENT, "~ -> &(random(360))/(random(360))+(random(360))",
         "~(x) -> &(random(-x,x))/(random(-x,x))+(random(-x,x))"},
        {'"', ACTION_SCALE},
        {'\'', ACTION_SILENT},
        {'J', ACTION_LEAF, .warning = "J stamps a shape of the scene; a leaf stands in for it"},
        {'K', ACTION_FLOWER, .warning = "K stamps a shape of the scene; a flower stands in for it"},
        {'M', ACTION_DOT, .warning = "M stamps a shape of the scene; a dot stands in for it"},
        {'T', ACTION_SILENT, .warning = "in Houdini T bends with gravity; here it does nothing"},
        {'?', ACTION_SILENT, .warning = "in Houdini ? thickens the line; here it does nothing"},
    };
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++) {
        const unsigned forms = occurs[SYMBOLS[i].symbol];
        if (!forms)
            continue;
        reader_statef(reader, SETTING_ACTIONS + SYMBOLS[i].action, NULL, "%c", SYMBOLS[i].symbol);
        if (SYMBOLS[i].drawing && (forms & OCCURS_BARE))
            reader_state(reader, SETTING_INTERPRET, slice_of(SYMBOLS[i].drawing), NULL);
        if (SYMBOLS[i].with_argument && (forms & OCCURS_BARE << 1))
            reader_state(reader, SETTING_INTERPRET, slice_of(SYMBOLS[i].with_argument), NULL);
        if (SYMBOLS[i].warning)
            reader_warn(reader, NULL, "%s", SYMBOLS[i].warning);
    }
}

/* The symbols that step, and what each is in frond's terms. */
static const struct {
    unsigned char symbol, action;
    const char *share;
} STEPS[] = {{'F', 'F', ""}, {'G', 'G', ""}, {'f', 'f', ""}, {'H', 'F', "/2"}, {'h', 'f', "/2"}};

/* A length in parentheses is in the scene's units, so a bare step beside one is `Step Size`. */
static Slice step_length(const Fields *fields, const unsigned occurs[ALPHABET_SIZE])
{
    Reader *reader = fields->reader;
    unsigned forms = 0;
    for (size_t i = 0; i < COUNT_OF(STEPS); i++)
        forms |= occurs[STEPS[i].symbol];
    if (forms & OCCURS_WITH_SEVERAL)
        reader_warn(reader, NULL, "frond draws F(length,width) without its width");
    if (forms <= OCCURS_BARE)
        return slice_of("1");
    if (occurs['"'])
        reader_warn(reader, NULL, "here \" also scales a step that has a length of its own");
    if (!slice_empty(fields->step))
        return fields->step;
    if (forms & OCCURS_BARE)
        reader_note(reader, NULL, "there is no 'Step Size'; taking %s", DEFAULT_STEP);
    return slice_of(DEFAULT_STEP);
}

static void state_steps(const Fields *fields, const unsigned occurs[ALPHABET_SIZE])
{
    static const char *const PARAMETERS[] = {"", "(l)", "(l,w)", "(l,w,s)", "(l,w,s,d)"};
    const char *step = alphabet_number(fields->reader, step_length(fields, occurs));
    for (size_t i = 0; i < COUNT_OF(STEPS); i++) {
        for (size_t count = 0; count <= MOST_ARGUMENTS; count++) {
            const bool is_as_in_frond = !*STEPS[i].share && (count > 0 || strcmp(step, "1") == 0);
            if (is_as_in_frond || !(occurs[STEPS[i].symbol] & 1U << count))
                continue;
            reader_statef(fields->reader, SETTING_INTERPRET, fields->step.start, "%c%s -> %c(%s%s)",
                          STEPS[i].symbol, PARAMETERS[count], STEPS[i].action,
                          count > 0 ? "l" : step, STEPS[i].share);
        }
    }
}

static void state_turtle(const Fields *fields)
{
    Reader *reader = fields->reader;
    unsigned occurs[ALPHABET_SIZE] = {0};
    alphabet_find_used(reader, occurs);
    state_symbols(reader, occurs);
    state_steps(fields, occurs);
    const bool scales = occurs['"'] & OCCURS_BARE;
    if (scales && slice_empty(fields->step_scale))
        reader_note(reader, NULL, "there is no 'Step Size Scale'; taking 0.5");
    else if (scales)
        reader_statef(reader, SETTING_INTERPRET, fields->step_scale.start, "\" -> \"(%s)",
                      alphabet_number(reader, fields->step_scale));
    reader->defaults = (ImportDefaults){.implies_3d = true, .book_turtle = true};
    foreign_default(reader, SETTING_HEADING, "90");
    reader_note(reader, NULL,
                "read in the notation of Houdini: + turns right, and the turtle faces up");
    if (foreign_default(reader, SETTING_ANGLE, "28"))
        reader_note(reader, NULL, "there is no 'Angle'; taking 28");
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    Fields fields = {reader};
    bool ok = true;
    for (Slice rest = entry->body; ok && !slice_empty(rest);)
        ok = take_field(&fields, form_take_line(&rest));
    if (ok) {
        state_remainders(&fields);
        state_turtle(&fields);
    }
    free(fields.choices.items);
    map_free(&fields.heads);
    return ok;
}

const Notation HOUDINI_NOTATION = {recognise, split};
