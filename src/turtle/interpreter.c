#include "turtle/interpreter.h"
#include "turtle/families.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SYMBOL_WORK = 6 };

/* A body that is being read. */
typedef struct {
    RuleFamily *family;
    const Rule *rule;
    size_t position;
    double variables[MAX_ARGUMENTS];
} Expansion;

struct Interpreter {
    Job *job;
    Arena arena;
    RuleFamily *first[MAX_SYMBOLS];
    uint64_t seed;
    uint64_t made; /* symbols, by all expansions so far */

    ARRAY(Expansion) stack;
    Dice dice;
    double arguments[MAX_ARGUMENTS];
};

Interpreter *interpreter_new(const Spec *spec, int generation, Chooser *chooser, Job *job)
{
    Interpreter *self = mem_alloc(1, sizeof *self);
    self->job = job;
    families_link(self->first, spec, &spec->interpretations, &self->arena);
    /* Rewriting has the streams that count up from 0. */
    self->seed = random_stream(spec->seed, ~(uint64_t)generation - 1).state;
    self->dice = (Dice){{.random = {self->seed}}, chooser, generation};
    return self;
}

void interpreter_free(Interpreter *interpreter)
{
    free(interpreter->stack.items);
    arena_free(&interpreter->arena);
    free(interpreter);
}

static Interpreted fail(Interpreter *self, const Rule *rule)
{
    error_at(&self->job->error, rule->place, "%s, in drawing generation %d", self->dice.scope.fault,
             self->dice.generation);
    return INTERPRET_FAILED;
}

static Interpreted refuse_depth(Interpreter *self, const Rule *rule)
{
    error_at(&self->job->error, rule->place,
             "this interpretation has not ended at a depth of %d, in drawing generation %d",
             MAX_INTERPRETATION_DEPTH, self->dice.generation);
    error_hint(&self->job->error,
               "Its condition must become false, as in A(n) : n > 0 -> F A(n-1).");
    return INTERPRET_FAILED;
}

static Interpreted refuse_length(Interpreter *self, const Rule *rule)
{
    error_at(&self->job->error, rule->place,
             "interpreting generation %d would make over %" PRIu64 " symbols",
             self->dice.generation, limits()->symbols);
    error_hint(&self->job->error, "Try a lower generation, or a condition that ends sooner.");
    return INTERPRET_FAILED;
}

/* The first that applies, or whose condition is at fault. NULL if there is none. */
static RuleFamily *find_family(Interpreter *self, Module module)
{
    self->dice.scope.variables = module.arguments;
    for (RuleFamily *family = self->first[module.symbol]; family; family = family->next) {
        const Rule *rule = family->head;
        self->job->work += family->count;
        if (rule->self.count != module.count)
            continue;
        if (!rule->condition.root)
            return family->in_use ? NULL : family;
        if (node_value(rule->condition.root, &self->dice.scope) != 0 || self->dice.scope.fault)
            return family;
    }
    return NULL;
}

static Interpreted expand(Interpreter *self, Module module)
{
    RuleFamily *family = find_family(self, module);
    if (!family)
        return INTERPRET_ACT;
    Expansion expansion = {.family = family, .rule = family_choose(family, &self->dice)};
    if (self->dice.scope.fault)
        return fail(self, family->head);
    if (self->stack.count == MAX_INTERPRETATION_DEPTH)
        return refuse_depth(self, expansion.rule);
    for (size_t i = 0; i < module.count; i++)
        expansion.variables[i] = module.arguments[i];
    family->in_use = true;
    ARRAY_PUSH(self->stack, expansion);
    return INTERPRET_EXPAND;
}

static void end_expansion(Interpreter *self)
{
    self->stack.items[--self->stack.count].family->in_use = false;
}

Interpreted interpreter_begin(Interpreter *interpreter, Module module, uint64_t index)
{
    while (interpreter->stack.count > 0)
        end_expansion(interpreter);
    const Random own = {hash_with(interpreter->seed, index)};
    interpreter->dice.scope =
        (Scope){.random = interpreter->dice.chooser ? interpreter->dice.scope.random : own};
    return expand(interpreter, module);
}

/* NULL once every body has been read. */
static Expansion *unfinished_expansion(Interpreter *self)
{
    for (; self->stack.count > 0; end_expansion(self)) {
        Expansion *expansion = &ARRAY_LAST(self->stack);
        if (expansion->position < expansion->rule->body.count)
            return expansion;
    }
    return NULL;
}

Interpreted interpreter_next(Interpreter *interpreter, Module *module)
{
    Expansion *expansion = unfinished_expansion(interpreter);
    if (!expansion)
        return INTERPRET_DONE;
    if (++interpreter->made > limits()->symbols)
        return refuse_length(interpreter, expansion->rule);
    if (!job_spend(interpreter->job, SYMBOL_WORK, "interpreting", 0))
        return INTERPRET_FAILED;
    const Term *term = &expansion->rule->body.terms[expansion->position++];
    interpreter->dice.scope.variables = expansion->variables;
    for (size_t i = 0; i < term->count; i++)
        interpreter->arguments[i] = node_value(term->arguments[i].root, &interpreter->dice.scope);
    if (interpreter->dice.scope.fault)
        return fail(interpreter, expansion->rule);
    *module = (Module){term->symbol, term->count, interpreter->arguments};
    return expand(interpreter, *module);
}

bool interpreter_applies(const Spec *spec, int generation, Module module, uint64_t index)
{
    if (!spec->symbols.items[module.symbol].interpreted)
        return false;
    Job job = {0};
    Interpreter *interpreter = interpreter_new(spec, generation, NULL, &job);
    const bool applies = interpreter_begin(interpreter, module, index) != INTERPRET_ACT;
    interpreter_free(interpreter);
    return applies;
}
