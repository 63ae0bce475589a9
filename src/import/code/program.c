/* The names of a program, and the values that they are given. */
#include "import/code/program.h"

#include <stdlib.h>

enum { MOST_PARAMETERS = 12, LONGEST_SIGNATURE = 120, MOST_CANDIDATES = 64, LONGEST_CHAIN = 6 };

SettingId token_setting(const CodeToken *name)
{
    if (name->type != TOKEN_WORD && name->type != TOKEN_STRING)
        return SETTING_COUNT;
    if (token_holds(name, "axiom"))
        return SETTING_AXIOM;
    if ((token_holds(name, "rule|productions") ||
         (token_holds(name, "production") && token_is(name + 1, "("))) &&
        !token_holds(name, "draw"))
        return SETTING_RULE;
    if (token_is(name, "numiters|niter|numloops|numgens|numgenerations|gens"))
        return SETTING_GENERATION;
    if (token_is(name, "myangle|angledeg|ang"))
        return SETTING_ANGLE;
    const SettingId key = token_is(name, "title") ? SETTING_COUNT : foreign_key(name->text);
    return key == SETTING_ABOUT || key == SETTING_SEED ? SETTING_COUNT : key;
}

/* The last word of "this.angle". */
const CodeToken *token_last_name(const CodeToken *token)
{
    for (int i = 0; i < LONGEST_CHAIN && token_match(token, "$w . $w"); i++)
        token += 2;
    return token;
}

bool binding_is_update(const NameBinding *binding)
{
    const CodeToken *value = token_last_name(binding->value);
    return value->type == TOKEN_WORD && !token_ends_value(value + 1) &&
           slice_equal(value->text, binding->name->text);
}

/* As in kochAngle or leaf_angle, but not startAngle or triangle. */
static bool may_be_angle(const CodeToken *name)
{
    return prose_ends(name->text, "Angle _angle _ANGLE") &&
           !prose_starts(name->text, "start init cur first new old base");
}

static NameBinding *add_binding(Program *program, const CodeToken *name, const CodeToken *value,
                                SettingId key)
{
    const uint32_t index =
        map_intern(&program->names, hash_text(0, name->text), (uint32_t)program->latest.count);
    if (index == program->latest.count)
        ARRAY_PUSH(program->latest, 0);
    const bool is_guess = key == SETTING_COUNT && may_be_angle(name) && value->type == TOKEN_NUMBER;
    ARRAY_PUSH(program->bindings,
               (NameBinding){name, value, is_guess ? SETTING_ANGLE : key,
                             program->latest.items[index], .is_guess = is_guess});
    program->latest.items[index] = (uint32_t)program->bindings.count;
    return &ARRAY_LAST(program->bindings);
}

/* What is assigned to the name, past any type annotation, or NULL. */
static const CodeToken *assigned(const CodeToken *name)
{
    const CodeToken *value = token_match(name, "$w : $w ?[ ?$w ?, ?$w ?] =");
    if (value && !name[2].starts_line)
        return value;
    return token_is(name - 1, "case|==|===|in") || token_is(name, "else")
               ? NULL
               : token_match(name, "$v =|:");
}

static bool is_definition(const CodeToken *name)
{
    return token_match(name, "$w (") && name[1].inside < LONGEST_SIGNATURE &&
           !token_is(name, "if|for|while|switch") &&
           (token_is(name - 1, "def") || token_is(token_after(name + 1), "{"));
}

bool binding_is_default(const NameBinding *binding)
{
    const CodeToken *block = token_opener(binding->name);
    return block && token_opener(binding->value) == block && is_definition(block - 1);
}

/* From each function's name to its parameters. A constructor has the name of its class. */
static Map find_functions(const Program *program)
{
    Map functions = {0};
    const CodeToken *class_name = NULL;
    for (const CodeToken *at = program->all.start; at < program->all.end; at++) {
        if (token_match(at, "class $w"))
            class_name = at + 1;
        if (!is_definition(at))
            continue;
        const CodeToken *name = class_name && token_is(at, "init|constructor") ? class_name : at;
        map_intern(&functions, hash_text(0, name->text), (uint32_t)(at + 1 - program->all.start));
    }
    return functions;
}

/* From its parameters to the end of its body. */
static TokenSpan function_at(const CodeToken *opener)
{
    const CodeToken *body = token_after(opener);
    for (int i = 0; i < LONGEST_CHAIN && body->type != TOKEN_END && !token_is(body, "{|:"); i++)
        body++;
    return (TokenSpan){opener, body->inside > 0 ? token_block(body).end : body};
}

static void bind_arguments(Program *program, const CodeToken *opener, TokenSpan arguments)
{
    TokenSpan parameters = token_block(opener);
    if (token_is(parameters.start, "self"))
        span_take_item(&parameters);
    while (parameters.start < parameters.end && arguments.start < arguments.end) {
        const TokenSpan parameter = span_take_item(&parameters);
        const CodeToken *name = parameter.start;
        while (name + 1 < parameter.end && !token_is(name + 1, "=|:"))
            name++;
        const CodeToken *value = span_take_item(&arguments).start;
        if (!token_match(value, "$w ="))
            add_binding(program, name, value, token_setting(name))->within = function_at(opener);
    }
}

/* The setting of a call such as setAngle or with_iterations. drawing.c finds the heading. */
static SettingId key_of_setter(const CodeToken *name)
{
    CodeToken rest[2] = {*name}; /* with no bracket after it */
    if (token_is(name, "iterate|simulate|generate|runfor"))
        return name[2].type == TOKEN_NUMBER && name[1].inside == 1 ? SETTING_GENERATION
                                                                   : SETTING_COUNT;
    if (token_is(name, "setproductions|setrules"))
        return SETTING_RULE;
    if (!slice_take_any(&rest->text, (const char *const[]){"set", "with", NULL}))
        return SETTING_COUNT;
    const SettingId key = token_setting(rest);
    return key == SETTING_AXIOM || key == SETTING_ANGLE || key == SETTING_GENERATION
               ? key
               : SETTING_COUNT;
}

/* A small whole number is taken for the generation, and a larger one for the angle. */
static SettingId key_of_size(const Program *program, const CodeToken *value)
{
    Quantity number;
    if (value->type != TOKEN_NUMBER || !code_number(program, value, &number) || number.value < 1)
        return SETTING_COUNT;
    if (number.value <= HIGHEST_USUAL_GENERATION)
        return number.value == (int)number.value ? SETTING_GENERATION : SETTING_COUNT;
    return number.value < 180 ? SETTING_ANGLE : SETTING_COUNT;
}

/* Where several numbers could be it, a generation is left out, and an angle is unreadable. */
static void guess_number(Program *program, const CodeToken *name, SettingId key)
{
    const CodeToken *found = NULL;
    TokenSpan arguments = token_block(name + 1);
    for (int i = 0; i < MOST_PARAMETERS && arguments.start < arguments.end; i++) {
        const CodeToken *value = span_take_item(&arguments).start;
        if (key_of_size(program, value) == key)
            found = found ? name + 1 : value; /* The bracket stands for an unreadable value. */
    }
    if (found && (found != name + 1 || key == SETTING_ANGLE))
        add_binding(program, name, found, key)->is_guess = true;
}

/* Where the function is in another file, its name and its arguments' types must tell. */
static void guess_arguments(Program *program, const CodeToken *name)
{
    const bool is_system = (token_holds(name, "lsys") && !token_holds(name, "draw")) ||
                           token_is(name, "super") ||
                           (token_is(name - 1, ".") && token_is(name - 2, "super"));
    TokenSpan arguments = token_block(name + 1);
    bool has_axiom = false;
    if (key_of_setter(name) != SETTING_COUNT && arguments.start < arguments.end) {
        add_binding(program, name, arguments.start, key_of_setter(name));
        return;
    }
    for (int i = 0; i < MOST_PARAMETERS && arguments.start < arguments.end; i++) {
        const CodeToken *value = span_take_item(&arguments).start;
        if (is_system && !has_axiom && value->type == TOKEN_STRING &&
            !prose_has_word(value->text)) {
            add_binding(program, name, value, SETTING_AXIOM);
            has_axiom = true;
        } else if (is_system && token_match(value, "{ $s : $s") &&
                   token_setting(value + 1) == SETTING_COUNT) {
            add_binding(program, name, value, SETTING_RULE);
        } else if ((is_system || token_is(name, "turtle")) &&
                   token_is(token_last_name(value), "radians|pi|twopi|halfpi")) {
            add_binding(program, name, value, SETTING_ANGLE);
        }
    }
    if (has_axiom) {
        guess_number(program, name, SETTING_ANGLE);
        guess_number(program, name, SETTING_GENERATION);
    }
}

/* Takes "a, b = 1, 2", and gives its equals sign. NULL if that is not what begins here. */
static const CodeToken *bind_tuple(Program *program, const CodeToken *names)
{
    const CodeToken *last = names;
    while (last - names < 2 * MOST_PARAMETERS && token_match(last, "$w , $w"))
        last += 2;
    if (!names->starts_line || last == names || !token_is(last + 1, "=") ||
        !token_match(last + 3, ","))
        return NULL;
    TokenSpan values = {last + 2, program->all.end};
    for (const CodeToken *name = names; name <= last && values.start < values.end; name += 2) {
        add_binding(program, name, values.start, token_setting(name));
        values.start = token_is(values.start + 1, ",") ? values.start + 2 : values.end;
    }
    return last + 1;
}

Program program_read(Slice text)
{
    Program program = {.tokens = code_tokenize(text)};
    program.all = (TokenSpan){program.tokens.items + 1, &ARRAY_LAST(program.tokens)};
    program.scope = program.all;
    Map functions = find_functions(&program);
    for (const CodeToken *at = program.all.start; at < program.all.end; at++) {
        const CodeToken *tuple = bind_tuple(&program, at);
        at = tuple ? tuple : at;
        const CodeToken *value = assigned(at);
        uint32_t opener = 0;
        if (token_match(at, "$w + +") || token_match(at, "$w += 1"))
            map_add(&program.counters, hash_text(0, at->text));
        if (value)
            add_binding(&program, at, value, token_setting(at));
        else if (!token_match(at, "$w (") || is_definition(at))
            continue;
        else if (map_find(&functions, hash_text(0, at->text), &opener) && !token_is(at, "simulate"))
            bind_arguments(&program, program.all.start + opener, token_block(at + 1));
        else
            guess_arguments(&program, at);
    }
    map_free(&functions);
    return program;
}

void program_free(Program *program)
{
    free(program->tokens.items);
    free(program->bindings.items);
    free(program->latest.items);
    map_free(&program->names);
    map_free(&program->counters);
}

/* The system's own values come first. Another function's parameters, and defaults, come last. */
static const CodeToken *best_value(const Program *program, const CodeToken *name)
{
    uint32_t index = 0;
    if (!map_find(&program->names, hash_text(0, name->text), &index))
        return NULL;
    const CodeToken *best = NULL;
    int best_rank = -1;
    index = program->latest.items[index];
    for (int i = 0; index > 0 && i < MOST_CANDIDATES; i++) {
        const NameBinding *binding = &program->bindings.items[index - 1];
        const CodeToken *value = token_last_name(binding->value);
        index = binding->previous;
        const bool is_own = span_holds(program->scope, value);
        if ((value->type == TOKEN_WORD && slice_equal(value->text, name->text)) ||
            (!is_own && span_holds(program->outer, value)))
            continue;
        const bool is_elsewhere = binding->within.start && !span_holds(binding->within, name);
        const int rank = 4 * is_own + 2 * !is_elsewhere + !binding_is_default(binding);
        if (rank > best_rank) {
            best = binding->value;
            best_rank = rank;
        }
    }
    return best;
}

const CodeToken *program_value(const Program *program, const CodeToken *token)
{
    for (int i = 0; i < LONGEST_CHAIN && token->type == TOKEN_WORD; i++) {
        const CodeToken *name = token_last_name(token);
        const CodeToken *value =
            i == 0 || token_ends_value(name + 1) ? best_value(program, name) : NULL;
        if (!value)
            break;
        token = value;
    }
    return token;
}
