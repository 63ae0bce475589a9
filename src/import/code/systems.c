/* Where each of a program's systems is. */
#include <string.h>

#include "import/code/program.h"

enum { DEEPEST_SCOPE = 16, LONGEST_HEADER = 24, LONGEST_LEAD = 120 };

#define KEYWORDS "class|def|function|const|let|var|void|public|export|static|new|if|elif|else"

/* Names that hold other things too, and count only if there is no other axiom. */
static bool is_vague_axiom(const NameBinding *binding)
{
    return binding->key == SETTING_AXIOM || slice_is(binding->name->text, "s") ||
           token_is(binding->name,
                    "sentence|thestring|string|current|word|state|seed|sequence|lstring|initial");
}

static void find_axioms(const Program *program, int pass, ProgramSystems *systems)
{
    Map seen = {0};
    for (size_t i = 0; i < program->bindings.count; i++) {
        const NameBinding *binding = &program->bindings.items[i];
        if (!(pass == 2 ? is_vague_axiom(binding) : binding->key == SETTING_AXIOM))
            continue;
        const CodeToken *value =
            pass == 0 ? binding->value : program_value(program, binding->value);
        if (value->type == TOKEN_STRING && !slice_empty(value->text) &&
            map_add(&seen, (uint64_t)(value - program->tokens.items)))
            ARRAY_PUSH(*systems, (ProgramSystem){.mark = value, .binding = i});
    }
    map_free(&seen);
}

static bool is_set_by_call(const ProgramSystem *system)
{
    return token_is(system->mark - 1, "(") && token_is(system->mark - 2, "setaxiom");
}

/* An axiom that one call of setAxiom replaces was only a default. */
static void drop_default(ProgramSystems *systems)
{
    if (systems->count != 2 || is_set_by_call(systems->items) == is_set_by_call(systems->items + 1))
        return;
    systems->items[0] = systems->items[is_set_by_call(systems->items + 1)];
    systems->count = 1;
}

/* The opener of the largest block that holds this mark and no other, or NULL. */
static const CodeToken *own_block(const ProgramSystems *systems, size_t index)
{
    const ProgramSystem *system = &systems->items[index];
    if (code_calls_shapes(system->mark))
        return system->mark + 1;
    const CodeToken *own = NULL;
    const CodeToken *block = token_opener(system->mark);
    for (int i = 0; block && i < DEEPEST_SCOPE; i++, block = token_opener(block)) {
        if ((index > 0 && span_holds(token_block(block), system[-1].mark)) ||
            (index + 1 < systems->count && span_holds(token_block(block), system[1].mark)))
            break;
        own = block;
    }
    return own;
}

/* Its `name` field, or the first name on the line that opens it. */
static Slice name_of(const CodeToken *block)
{
    for (const CodeToken *at = block + 1; at < token_block(block).end; at = token_after(at))
        if (token_match(at, "$v :|= $s") &&
            (slice_is(at->text, "name") || slice_is(at->text, "title")))
            return at[2].text;
    if (token_is(block, "{") && token_is(block - 1, ":|=") && token_match(block - 2, "$v"))
        return block[-2].text;
    const CodeToken *at = block - (block->starts_line && token_is(block - 1, ")"));
    while (block - at < LONGEST_HEADER && !at->starts_line)
        at--;
    while (at < block && (!token_match(at, "$v") || token_is(at, KEYWORDS)))
        at++;
    return at < block && !slice_empty(at->text) ? at->text : slice_of("system");
}

static bool part_by_blocks(ProgramSystems *systems)
{
    for (size_t i = 0; i < systems->count; i++) {
        ProgramSystem *system = &systems->items[i];
        const CodeToken *block = own_block(systems, i);
        if (!block)
            return false;
        system->scope = token_block(block);
        system->name = code_calls_shapes(system->mark) ? slice_of("shapes") : name_of(block);
    }
    return true;
}

static uint32_t key_bit(const NameBinding *binding)
{
    static const SettingId KEYS[] = {SETTING_RULE, SETTING_ANGLE, SETTING_GENERATION, SETTING_NAME};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (binding->key == KEYS[i])
            return 1U << i;
    return 0;
}

/* Goes back from the axiom over each of `keys` once, and sets `keys` to those that it passed. */
static const CodeToken *start_of_lead(const Program *program, const ProgramSystem *system,
                                      size_t earliest, uint32_t *keys)
{
    const NameBinding *bindings = program->bindings.items;
    const CodeToken *start = bindings[system->binding].name;
    uint32_t found = 0;
    for (size_t i = system->binding; i > earliest && start - bindings[i - 1].name < LONGEST_LEAD;
         i--) {
        const NameBinding *binding = &bindings[i - 1];
        if (!key_bit(binding) || token_opener(binding->name) != token_opener(system->mark))
            continue;
        if (!(key_bit(binding) & *keys & ~found))
            break;
        found |= key_bit(binding);
        start = binding->name;
    }
    *keys = found;
    return start;
}

/* The "snake" of snake_axiom. */
static Slice name_in(const CodeToken *variable)
{
    Slice name = variable->text;
    if (slice_ends(name, "Axiom") && slice_length(name) > strlen("Axiom"))
        return (Slice){name.start, name.end - strlen("Axiom")};
    Slice first = slice_take_until(&name, '_');
    if (foreign_key(first) == SETTING_AXIOM)
        first = name;
    return slice_empty(name) || slice_empty(first) ? slice_of("system") : first;
}

/* Every system is taken to list its settings on the same side of its axiom as the first. */
static bool part_by_order(const Program *program, ProgramSystems *systems)
{
    uint32_t leading = UINT32_MAX;
    for (size_t i = 0; i < systems->count; i++) {
        ProgramSystem *system = &systems->items[i];
        const NameBinding *binding = &program->bindings.items[system->binding];
        if (code_calls_shapes(system->mark) || binding->value != system->mark ||
            (i > 0 && system->mark <= system[-1].mark))
            return false;
        uint32_t keys = leading;
        const CodeToken *start =
            start_of_lead(program, system, i > 0 ? system[-1].binding + 1 : 0, &keys);
        if (i > 0 && start <= system[-1].mark)
            return false;
        leading = i == 0 ? keys : leading;
        system->scope = (TokenSpan){start, program->all.end};
        system->name = name_in(binding->name);
        if (i > 0)
            system[-1].scope.end = start;
    }
    return true;
}

size_t systems_with_rules(const Program *program, const ProgramSystems *systems)
{
    size_t count = 0;
    Program part = *program;
    for (size_t i = 0; i < systems->count; i++) {
        part.scope = systems->items[i].scope;
        count += code_has_rules(&part);
    }
    return count;
}

ProgramSystems systems_find(const Program *program)
{
    ProgramSystems systems = {0};
    for (const CodeToken *at = program->all.start; at < program->all.end; at++)
        if (code_calls_shapes(at))
            ARRAY_PUSH(systems, (ProgramSystem){.mark = at});
    for (int pass = 0; pass < 3 && systems.count == 0; pass++)
        find_axioms(program, pass, &systems);
    drop_default(&systems);
    return systems;
}

bool systems_part(const Program *program, ProgramSystems *systems)
{
    if (part_by_blocks(systems) &&
        (code_calls_shapes(systems->items[0].mark) || systems_with_rules(program, systems) > 0))
        return true;
    if (part_by_order(program, systems) && systems_with_rules(program, systems) == systems->count)
        return true;
    return part_by_blocks(systems);
}

bool code_refuse_second(Reader *reader, const CodeToken *at)
{
    return reader_refuse(reader, at->text.start, "Copy one system at a time.",
                         "a second system begins here");
}
