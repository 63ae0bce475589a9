/* Knows a program of Python, JavaScript or Java, and states the settings of one of its systems. */
#include <stdlib.h>
#include <string.h>

#include "base/limits.h"
#include "import/code/program.h"
#include "language/settings/settings.h"

/* A .frond file may quote code. It shows by a key outside any block, with an unquoted value. */
static bool has_frond_key(const Program *program)
{
    for (const CodeToken *at = program->all.start; at < program->all.end; at++)
        if (at->starts_line && !token_opener(at) && token_match(at, "axiom|kind|about|name :") &&
            at[2].type != TOKEN_STRING && !token_match(at + 2, "str|string ="))
            return true;
    return false;
}

/* "F -> FF", as on a page that also quotes some code. */
static bool has_bare_rule(const Program *program)
{
    for (const CodeToken *at = program->all.start; at < program->all.end; at++)
        if (at->starts_line && slice_length(at->text) == 1 && token_match(at, "$w ?- ->|→") &&
            at[2].type != TOKEN_STRING)
            return true;
    return false;
}

static bool is_program(const Program *program, const ProgramSystems *systems)
{
    if (systems->count == 0)
        return !has_bare_rule(program) && code_has_rules(program);
    const CodeToken *mark = systems->items[0].mark;
    const bool is_markdown_span =
        token_is(mark - 1, ":") && mark->text.start[-1] == '`' && !token_is(mark + 1, ",|}");
    const CodeToken *block = token_opener(mark);
    return code_calls_shapes(mark) ||
           (!is_markdown_span && ((block && token_is(block, "{|(")) || code_has_rules(program)));
}

static bool recognise(Slice text, Collection *collection)
{
    if (!prose_holds(text, "\" ' ” ’ `"))
        return false;
    Program program = program_read(text);
    ProgramSystems systems = systems_find(&program);
    const bool found = !has_frond_key(&program) && is_program(&program, &systems);
    if (found && systems.count > 1 && systems_part(&program, &systems))
        for (const ProgramSystem *system = systems.items; system <= &ARRAY_LAST(systems); system++)
            collection_add(collection, system->name,
                           (CollectionEntry){.body = {system->scope.start->text.start,
                                                      system->scope.end->text.start}});
    free(systems.items);
    program_free(&program);
    return found;
}

static bool state_text(Reader *reader, const Program *program, SettingId key,
                       const CodeToken *value)
{
    Buffer text = {0};
    if (key == SETTING_IGNORE && token_is(value, "["))
        for (TokenSpan list = token_block(value); list.start < list.end;)
            buffer_add_slice(&text, span_take_item(&list).start->text);
    else if (!code_add_string(program, value, &text))
        return buffer_free(&text), false;
    reader_state_made(reader, key, &text, value->text.start);
    return true;
}

static bool is_weak(const NameBinding *binding)
{
    return binding->is_guess || binding_is_default(binding);
}

static void leave_out(Reader *reader, const NameBinding *binding)
{
    const Slice name = binding->name->text;
    if (binding->key == SETTING_ANGLE && binding->is_guess)
        gap_in_angle(reader, GAP_POSSIBLE, name.start,
                     "frond cannot tell which number is the angle");
    else if (binding->key != SETTING_HEADING)
        foreign_skip_number(reader, binding->key, name, name.start);
}

/* A 0 may only start a counter, so any other value of the setting is preferred. */
static void state_setting(Reader *reader, const Program *program, SettingId key)
{
    const NameBinding *taken = NULL;
    const NameBinding *unread = NULL;
    const NameBinding *other = NULL;
    Quantity first = {0};
    for (size_t i = 0; i < program->bindings.count; i++) {
        const NameBinding *binding = &program->bindings.items[i];
        const CodeToken *at = binding->value;
        Quantity number;
        if (binding->key != key || binding_is_update(binding) ||
            (!span_holds(program->scope, at) && span_holds(program->outer, at)))
            continue;
        if (!code_number(program, at, &number)) {
            unread = binding;
        } else if (key == SETTING_GENERATION && token_is(binding->name + 1, "=") &&
                   (number.value == 0 ||
                    (number.value == 1 &&
                     map_has(&program->counters, hash_text(0, binding->name->text))))) {
            continue;
        } else if (!taken || first.value == 0 || (is_weak(taken) && !is_weak(binding))) {
            taken = binding;
            first = number;
        } else if (number.value != first.value && !other) {
            other = binding;
        }
    }
    if (unread && !taken)
        leave_out(reader, unread);
    if (!taken || (first.value == 0 && key == SETTING_ANGLE))
        return;
    code_state_number(reader, key, quantity_degrees(first), taken->value);
    if (taken->is_guess)
        reader_warn(reader, taken->value->text.start, "frond guesses that this number is the %s",
                    setting_of(key)->name);
    if (other && (!is_weak(other) || is_weak(taken)))
        reader_warn(reader, other->value->text.start,
                    "'%.*s' is set more than once; --show tells which value frond takes",
                    SLICE_ARGS(other->name->text));
}

static bool holds_head(const Reader *reader, Slice word)
{
    for (size_t i = 0; i < reader->statements.count; i++) {
        const Statement *rule = &reader->statements.items[i];
        if (rule->key == SETTING_RULE && !slice_empty(rule->value) &&
            memchr(word.start, *rule->value.start, slice_length(word)))
            return true;
    }
    return false;
}

static bool is_stated(const Reader *reader, const CodeToken *string)
{
    for (size_t i = 0; i < reader->statements.count; i++)
        if (reader->statements.items[i].place.at == string->text.start)
            return true;
    return false;
}

/* The axiom is taken to be the first string, under any name, that a rule rewrites. */
static void guess_axiom(Reader *reader, const Program *program)
{
    enum { MOST_TRIES = 200 };
    for (size_t i = 0, tries = 0; i < program->bindings.count && tries < MOST_TRIES; i++) {
        const NameBinding *binding = &program->bindings.items[i];
        const CodeToken *string = binding->value + token_lists_symbols(binding->value);
        if (string->type != TOKEN_STRING || binding->name->type != TOKEN_WORD ||
            binding->key == SETTING_RULE || prose_has_word(string->text) ||
            slice_find(string->text, " "))
            continue;
        tries++;
        if (holds_head(reader, string->text) && !is_stated(reader, string) &&
            state_text(reader, program, SETTING_AXIOM, binding->value)) {
            reader_warn(reader, string->text.start, "frond guesses that this is the axiom");
            return;
        }
    }
    const Statement *rule = reader_find(reader, SETTING_RULE);
    if (rule || reader->gaps.count > 0)
        gap_in_axiom(reader, rule ? rule->place.at : NULL,
                     "frond finds rules in this program, but no axiom");
}

/* With `adds`, digits add to a count of one. Otherwise the last of them is the count. */
static Slice expanded(Arena *arena, Slice word, bool adds)
{
    enum { MOST_REPEATS = 20 };
    Buffer text = {0};
    int count = 1;
    for (const char *at = word.start; at < word.end; at++) {
        if (is_digit(*at)) {
            count = MIN(MOST_REPEATS, (adds ? count : 0) + *at - '0');
        } else if (*at == 'F' || *at == '+' || *at == '-') {
            buffer_repeat(&text, (char[]){*at, '\0'}, count);
            count = 1;
        } else {
            buffer_add_char(&text, *at);
        }
    }
    return slice_of(buffer_finish(&text, arena));
}

/* Processing's examples write "4-" for several turns. */
static void expand_repeats(Reader *reader, const Program *program)
{
    const CodeToken *at = program->all.start;
    while (at < program->all.end &&
           !(token_match(at, "repeats =|+=") && at[2].type != TOKEN_NUMBER))
        at++;
    if (at == program->all.end)
        return;
    for (size_t i = 0; i < reader->statements.count; i++) {
        Statement *statement = &reader->statements.items[i];
        if (statement->key == SETTING_AXIOM || statement->key == SETTING_RULE)
            statement->value =
                expanded(&reader->spec->arena, statement->value, token_is(at + 1, "+="));
    }
    reader_note(reader, at->text.start,
                "a digit repeats the step or turn after it, so frond writes those out");
}

static bool state_system(Reader *reader, const Program *program, const CodeToken *axiom)
{
    if (axiom && !state_text(reader, program, SETTING_AXIOM, axiom))
        gap_in_axiom(reader, axiom->text.start,
                     "frond cannot read this as an axiom, and it has not run the code");
    bool stated[SETTING_COUNT] = {false};
    for (size_t i = 0; i < program->bindings.count; i++) {
        const NameBinding *binding = &program->bindings.items[i];
        if ((binding->key == SETTING_NAME || binding->key == SETTING_IGNORE) &&
            !stated[binding->key] && span_holds(program->scope, binding->value))
            stated[binding->key] = state_text(reader, program, binding->key, binding->value);
    }
    if (!code_state_rules(reader, program))
        return false;
    if (!axiom && !reader_find(reader, SETTING_AXIOM))
        guess_axiom(reader, program);
    if (!reader_find(reader, SETTING_RULE) && slice_empty(reader->supplied))
        reader_warn(reader, NULL, "frond found no rules for this axiom in the program");
    state_setting(reader, program, SETTING_ANGLE);
    state_setting(reader, program, SETTING_HEADING);
    state_setting(reader, program, SETTING_GENERATION);
    expand_repeats(reader, program);
    code_state_drawing(reader, program);
    return true;
}

static bool state_chosen(Reader *reader, Program *program, ProgramSystems *systems,
                         const CollectionEntry *entry)
{
    if (!slice_empty(program->all.end->text))
        return reader_fail(reader, program->all.end->text.start,
                           "this program has more than %d words and signs", MAX_CODE_TOKENS);
    if (systems->count == 0)
        return state_system(reader, program, NULL);
    if (systems->count > 1 && !(entry->name && systems_part(program, systems)))
        return code_refuse_second(reader, systems->items[1].mark);
    const ProgramSystem *system = &systems->items[entry->number];
    if (code_calls_shapes(system->mark))
        return code_state_shapes(reader, program, system->mark);
    if (entry->name && systems_with_rules(program, systems) > 0) {
        program->scope = system->scope;
        program->outer = (TokenSpan){systems->items[0].scope.start, ARRAY_LAST(*systems).scope.end};
    }
    return state_system(reader, program, system->mark);
}

static bool split(Reader *reader, const CollectionEntry *entry)
{
    /* In a raw string, or a careless one, a backslash stands for itself. */
    reader->escape = prose_holds(reader->spec->source.text, "\\\\ \\' \\\"") ? '\\' : NO_ESCAPE;
    reader->defaults.implies_3d = true;
    Program program = program_read(reader->spec->source.text);
    ProgramSystems systems = systems_find(&program);
    const bool ok = state_chosen(reader, &program, &systems, entry);
    free(systems.items);
    program_free(&program);
    return ok;
}

const Notation CODE_NOTATION = {.recognise = recognise, .split = split};
