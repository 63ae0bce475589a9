#include "turtle/walk.h"

#include <inttypes.h>

#include "turtle/interpreter.h"

static inline bool act(Walk *walk, Module module)
{
    const TurtleEvent event = turtle_act(&walk->turtle, module);
    if (event == TURTLE_NONE && walk->skips_turns && walk->turtle.polygons.count == 0)
        return true;
    return event != TURTLE_FAULT && walk->watch(walk, module, event);
}

static bool take_step(void *context, Module module)
{
    Walk *walk = context;
    return act(walk, module) && ++walk->index != walk->end;
}

static bool enter_run(void *context, SymbolRun run)
{
    Walk *walk = context;
    const bool enters = walk->enter(walk, run);
    walk->index += enters ? 0 : run.length;
    return enters;
}

static void leave_run(void *context)
{
    Walk *walk = context;
    walk->leave(walk);
}

static bool walk_expansion(Walk *walk)
{
    Module module = {0};
    for (Interpreted step = INTERPRET_EXPAND; step != INTERPRET_DONE;
         step = interpreter_next(walk->interpreter, &module)) {
        walk->failed = step == INTERPRET_FAILED;
        if (walk->failed || (step == INTERPRET_ACT && !act(walk, module)))
            return false;
        /* The rule says what the organ looks like, in place of the default. */
        if (step == INTERPRET_EXPAND)
            walk->turtle.next_is_organ = false;
    }
    return true;
}

static bool take_interpreted_step(void *context, Module module)
{
    Walk *walk = context;
    const Interpreted step = interpreter_begin(walk->interpreter, module, walk->index);
    walk->failed = step == INTERPRET_FAILED;
    walk->interpreted = step == INTERPRET_EXPAND;
    if (!walk->interpreted)
        return !walk->failed && take_step(walk, module);
    const bool was_cutting = cut_is_open(walk->turtle.cut);
    walk->midway = true;
    if (!walk_expansion(walk))
        return false;
    walk->midway = false;
    const bool is_cut = was_cutting && cut_is_open(walk->turtle.cut);
    if (!walk->watch(walk, module, is_cut ? TURTLE_CUT : TURTLE_NONE))
        return false;
    walk->index++;
    return true;
}

static bool read_string(Walk *walk, Strings *strings, int generation, mpz_srcptr from, Job *job)
{
    const RunVisitor visitor = {take_step, walk, walk->enter ? enter_run : NULL, leave_run};
    if (strings->spec->interpretations.count == 0)
        return strings_read_runs(strings, generation, from, visitor, job);
    walk->interpreter = interpreter_new(strings->spec, generation, walk->chooser, job);
    const bool ok = strings_read(strings, generation, from, take_interpreted_step, walk, job);
    interpreter_free(walk->interpreter);
    return ok && !walk->failed;
}

bool walk_string(Walk *walk, Strings *strings, int generation, Job *job)
{
    Turtle *turtle = &walk->turtle;
    turtle_start(turtle, strings->spec);
    for (size_t i = 0; i < walk->start.depth; i++)
        ARRAY_PUSH(turtle->stack, walk->start.states[i]);
    if (walk->start.index > 0)
        turtle->now = walk->start.states[walk->start.depth];
    walk->index = walk->start.index;
    walk->midway = walk->interpreted = walk->failed = false;
    mpz_t from;
    mpz_init_set_ui(from, walk->index);
    const bool ok = read_string(walk, strings, generation, from, job);
    mpz_clear(from);
    turtle_free(turtle);
    if (!ok || !turtle->fault)
        return ok;
    return error_at(&job->error, (Place){&strings->spec->source, NULL},
                    "%s, at symbol %" PRIu64 " of generation %d", turtle->fault, walk->index + 1,
                    generation);
}
