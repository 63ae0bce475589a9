#include "figure/lsystem/strings/grammar.h"

#include <stdlib.h>

#include "base/map.h"
#include "turtle/interpreter.h"

#define FINEST_CIRCLE ((Turn)1 << 60)
#define LARGEST_DENOMINATOR 4e11

enum { MOST_TERMS = 50000, MOST_SUMMARIES = 250000, MOST_SUMMED_TERMS = 4000000 };
enum { MOST_FOLDED = 100000 }; /* symbols, of all expansions together */
enum { TABLED_CIRCLE = 4096, PEN_CYCLE = 720720 /* any number up to 16 divides it */ };

/* The token's number. One that is new has no rule yet. */
static uint32_t intern_module(Grammar *grammar, Map *numbers, Module module, bool is_edge)
{
    uint64_t hash = hash_with(is_edge, module.symbol);
    for (size_t i = 0; i < module.count; i++)
        hash = hash_double(hash, module.arguments[i]);
    const uint32_t number = map_intern(numbers, hash, (uint32_t)grammar->tokens.count);
    if (number < grammar->tokens.count)
        return number;
    module.arguments = arena_copy(&grammar->arena, module.arguments, module.count, sizeof(double));
    ARRAY_PUSH(grammar->tokens,
               (GrammarToken){module, grammar->spec->symbols.items[module.symbol].action,
                              .is_edge = is_edge});
    return number;
}

static const uint32_t *intern_word(Grammar *grammar, Map *numbers, const Word *word, Scope *scope)
{
    uint32_t *body = arena_alloc(&grammar->arena, word->count, sizeof *body);
    GrammarBounds *bounds = &ARRAY_LAST(grammar->bounds);
    bool in_polygon = false;
    double outline = 0;
    for (size_t i = 0; i < word->count; i++) {
        const Term *term = &word->terms[i];
        double arguments[MAX_ARGUMENTS];
        const Module module = {term->symbol, term->count, arguments};
        for (size_t k = 0; k < term->count; k++) {
            const bool is_known =
                grammar->asked != EVERY_GENERATION || expr_is_constant(term->arguments[k]);
            arguments[k] = is_known ? node_value(term->arguments[k].root, scope) : 0;
        }
        const Effect effect = module_effect(grammar->spec, module, false);
        if (effect.kind == EFFECT_BEGIN_POLYGON || effect.kind == EFFECT_END_POLYGON)
            in_polygon = effect.kind == EFFECT_BEGIN_POLYGON;
        const bool is_edge = in_polygon && effect_advances(effect);
        outline = in_polygon ? outline + (is_edge ? fabs(effect.amount) : 0) : 0;
        bounds->longest_outline = MAX(bounds->longest_outline, outline);
        body[i] = intern_module(grammar, numbers, module, is_edge);
    }
    return body;
}

/* Gives a token the body of the first rule that applies, if any. False if an expression fails. */
static bool apply_rules(Grammar *grammar, Map *numbers, uint32_t number)
{
    const Module module = grammar->tokens.items[number].module;
    double variables[MAX_VARIABLES];
    Scope scope = {.variables = variables};
    for (size_t i = 0; i < grammar->spec->rules.count && !scope.fault; i++) {
        const Rule *rule = &grammar->spec->rules.items[i];
        if (rule->self.symbol != module.symbol || rule->self.count != module.count)
            continue;
        for (size_t k = 0; k < module.count; k++)
            variables[rule->self.first + k] = module.arguments[k];
        if (!rule->condition.root || node_value(rule->condition.root, &scope) != 0) {
            const uint32_t *body = intern_word(grammar, numbers, &rule->body, &scope);
            GrammarToken *token = &grammar->tokens.items[number];
            token->rule = rule;
            token->body = body;
            token->count = rule->body.count;
            token->slot = grammar->ruled.count;
            ARRAY_PUSH(grammar->ruled, number);
            break;
        }
    }
    return !scope.fault;
}

/* Every token that has a rule is counted and summarised at every level. */
static bool has_room(const Grammar *grammar, size_t terms)
{
    const size_t levels = (size_t)grammar->horizon + 1;
    return terms <= MOST_TERMS && terms * levels <= MOST_SUMMED_TERMS &&
           grammar->tokens.count <= limits()->memory / 8192 &&
           grammar->ruled.count * levels <= MIN(MOST_SUMMARIES, limits()->memory / 2048);
}

/* False if it fails, or takes `made` past the limit. */
static bool fold_token(Grammar *grammar, Map *numbers, Interpreter *interpreter, size_t number,
                       size_t *made)
{
    Module module = grammar->tokens.items[number].module;
    GrammarToken expansion = {module, ACTION_SILENT};
    Interpreted step = interpreter_begin(interpreter, module, 0);
    if (step == INTERPRET_ACT)
        return true;
    ARRAY(uint32_t) body = {0};
    for (; (step == INTERPRET_EXPAND || step == INTERPRET_ACT) && ++*made <= MOST_FOLDED;
         step = interpreter_next(interpreter, &module))
        if (step == INTERPRET_ACT)
            ARRAY_PUSH(body, intern_module(grammar, numbers, module, false));
    expansion.body = arena_copy(&grammar->arena, body.items, body.count, sizeof *body.items);
    expansion.count = body.count;
    free(body.items);
    grammar->tokens.items[number].expansion =
        arena_copy(&grammar->arena, &expansion, 1, sizeof expansion);
    return step == INTERPRET_DONE;
}

/*
 * Where each symbol is always interpreted alike, its expansion is worked out once. It must be
 * short, succeed, and be free of chance and of what reaches past its own place: the cut and the
 * `~`. The tokens of expansions come after those of strings, and apart: they only ever act.
 */
static void fold_interpretation(Grammar *grammar)
{
    const Spec *spec = grammar->spec;
    if (spec->interpretations.count == 0 || rules_are_random(&spec->interpretations) ||
        spec_has_action(spec, ACTION_CUT) || spec_has_action(spec, ACTION_ORGAN))
        return;
    Map numbers = {0};
    Job job = {0};
    Interpreter *interpreter = interpreter_new(spec, 0, NULL, &job);
    const size_t count = grammar->tokens.count;
    size_t made = 0;
    grammar->folded = true;
    for (size_t i = 0; grammar->folded && i < count; i++)
        grammar->folded = fold_token(grammar, &numbers, interpreter, i, &made);
    for (size_t i = 0; !grammar->folded && i < count; i++)
        grammar->tokens.items[i].expansion = NULL;
    grammar->tokens.count = grammar->folded ? grammar->tokens.count : count;
    interpreter_free(interpreter);
    map_free(&numbers);
}

/* The least q for which the angle is p/q of a circle, by continued fractions. 0 if none is near. */
static Turn denominator(double degrees)
{
    const long double share = fabsl(fmodl(degrees, 360)) / 360;
    const long double slack = fabs(degrees) / 360 * 0x1p-51L;
    long double before = 0;
    long double q = 1;
    for (long double rest = share; q < LARGEST_DENOMINATOR;) {
        if (fabsl(share * q - roundl(share * q)) <= slack * q)
            return (Turn)q;
        rest = 1 / (rest - floorl(rest));
        const long double next = floorl(rest) * q + before;
        before = q;
        q = next;
    }
    return 0;
}

static Turn common_multiple(Turn a, Turn b)
{
    Turn divisor = a;
    for (Turn rest = b; rest != 0;) {
        const Turn next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    return b == 0 || a / divisor > (Turn)1e14 / b ? FINEST_CIRCLE : a / divisor * b;
}

static void note_token(Grammar *grammar, const GrammarToken *token)
{
    GrammarBounds *bounds = &ARRAY_LAST(grammar->bounds);
    const Effect effect = module_effect(grammar->spec, token->module, false);
    if (effect.kind == EFFECT_TURN)
        grammar->circle = common_multiple(grammar->circle, denominator(effect.amount));
    if (effect.kind == EFFECT_SET_WIDTH)
        bounds->widest = MAX(bounds->widest, MIN(effect.amount, 1e150));
    if (effect_advances(effect))
        bounds->lattice &= effect.amount == floor(effect.amount);
    if (effect.kind == EFFECT_FLIP)
        grammar->flip_states = 2;
    grammar->scales |= effect.kind == EFFECT_SCALE_STEP;
}

/* Takes the tokens from `first` on into the circle and the latest bounds. */
static void note_tokens(Grammar *grammar, size_t first)
{
    for (size_t i = first; i < grammar->tokens.count; i++)
        if (!grammar->tokens.items[i].expansion)
            note_token(grammar, &grammar->tokens.items[i]);
    GrammarBounds *bounds = &ARRAY_LAST(grammar->bounds);
    bounds->lattice &= grammar->circle == 4 && !grammar->scales && bounds->widest == 0 &&
                       bounds->longest_outline == 0;
}

/* Breadth first: each round rewrites the modules that are new in one generation. */
static void find_tokens_until(Grammar *grammar, Map *numbers, int horizon)
{
    size_t terms = 0;
    bool ok = true;
    note_tokens(grammar, 0);
    for (uint32_t next = 0; ok && grammar->horizon < horizon; grammar->horizon += ok) {
        const size_t end = grammar->tokens.count;
        ARRAY_PUSH(grammar->bounds, grammar->bounds.items[grammar->horizon]);
        for (; ok && next < end; next++) {
            ok = apply_rules(grammar, numbers, next);
            terms += grammar->tokens.items[next].count;
            ok = ok && has_room(grammar, terms);
        }
        note_tokens(grammar, end);
    }
}

static void find_all_tokens(Grammar *grammar, Map *numbers)
{
    for (uint32_t i = 0; i < grammar->tokens.count; i++)
        apply_rules(grammar, numbers, i);
    grammar->horizon = MAX_GENERATION;
    fold_interpretation(grammar);
    note_tokens(grammar, 0);
}

void grammar_start(Grammar *grammar, const Spec *spec, int horizon)
{
    *grammar = (Grammar){.spec = spec,
                         .flip_states = 1,
                         .asked = horizon,
                         .circle = common_multiple(4, denominator(spec->heading)),
                         .pens = PEN_CYCLE * (int64_t)MAX(spec->view.palette.count, 1)};
    ARRAY_PUSH(grammar->bounds, (GrammarBounds){.lattice = true});
    Map numbers = {0};
    Scope scope = {.random = random_stream(spec->seed, 0)};
    grammar->axiom.body = intern_word(grammar, &numbers, &spec->axiom, &scope);
    grammar->axiom.count = spec->axiom.count;
    if (scope.fault)
        grammar->horizon = -1;
    else if (horizon == EVERY_GENERATION)
        find_all_tokens(grammar, &numbers);
    else
        find_tokens_until(grammar, &numbers, horizon);
    map_free(&numbers);

    if (grammar->circle > TABLED_CIRCLE)
        return;
    Point *ways = arena_alloc(&grammar->arena, (size_t)grammar->circle, sizeof *ways);
    for (Turn turn = 0; turn < grammar->circle; turn++)
        ways[turn] = grammar_way(grammar, turn);
    grammar->ways = ways;
}

void grammar_free(Grammar *grammar)
{
    free(grammar->tokens.items);
    free(grammar->ruled.items);
    free(grammar->bounds.items);
    arena_free(&grammar->arena);
}

Turn grammar_turn(const Grammar *grammar, double degrees)
{
    const Turn turn = llroundl(fmodl(degrees, 360) / 360 * grammar->circle) % grammar->circle;
    return turn < 0 ? turn + grammar->circle : turn;
}

double grammar_degrees(const Grammar *grammar, Turn turn)
{
    return (double)((long double)turn * 360 / grammar->circle);
}
