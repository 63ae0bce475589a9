/* `puzzle: free` asks for a figure of the student's own, which meets each `require`. */
#include "language/settings/settings.h"
#include "lesson/puzzle.h"

enum { USUAL_GENERATION = 4 };

int requirements_generation(const Spec *task, const Spec *attempt)
{
    const Spec *spec = task->given[SETTING_GENERATION] ? task : attempt;
    return spec->given[SETTING_GENERATION] ? spec->view.generation.last : USUAL_GENERATION;
}

static bool node_names(const Node *node, RequireMeasure measure)
{
    return node && ((node->op == OP_VARIABLE && node->variable == measure) ||
                    node_names(node->left, measure) || node_names(node->right, measure));
}

static bool is_named(const Spec *task, RequireMeasure measure)
{
    bool named = false;
    for (size_t i = 0; i < task->requirements.count; i++)
        named |= node_names(task->requirements.items[i].root, measure);
    return named;
}

typedef struct {
    const Spec *spec;
    double open, deepest;
} BracketDepth;

static bool follow_brackets(void *context, Module module)
{
    BracketDepth *depth = context;
    const Action action = depth->spec->symbols.items[module.symbol].action;
    depth->open += (action == ACTION_PUSH) - (action == ACTION_POP);
    depth->deepest = MAX(depth->deepest, depth->open);
    return true;
}

static bool measure_string(const Spec *task, const Spec *spec, Fulfilment *result, Job *job)
{
    Strings *strings = strings_open(spec);
    BracketDepth depth = {spec};
    mpz_t length;
    mpz_t segments;
    mpz_t *counts = counts_new(spec->symbols.count);
    mpz_inits(length, segments, NULL);
    const bool ok = (!is_named(task, MEASURE_LENGTH) ||
                     strings_length(strings, result->generation, length, job)) &&
                    (!is_named(task, MEASURE_SEGMENTS) ||
                     strings_count(strings, result->generation, counts, segments, job)) &&
                    (!is_named(task, MEASURE_DEPTH) ||
                     strings_read(strings, result->generation, NULL, follow_brackets, &depth, job));
    result->measures[MEASURE_LENGTH] = mpz_get_d(length);
    result->measures[MEASURE_SEGMENTS] = mpz_get_d(segments);
    result->measures[MEASURE_DEPTH] = depth.deepest;
    mpz_clears(length, segments, NULL);
    counts_free(counts, spec->symbols.count);
    strings_close(strings);
    return ok;
}

/* A rule for a symbol that never appears does not count. */
static void measure_rules(const Spec *spec, double *measures)
{
    for (size_t i = 0; i < spec->rules.count; i++)
        measures[MEASURE_RULES] += spec->symbols.items[spec->rules.items[i].self.symbol].in_strings;
    for (size_t i = 0; i < spec->symbols.count; i++)
        measures[MEASURE_SYMBOLS] += spec->symbols.items[i].in_strings;
    measures[MEASURE_RANDOM] = spec_is_random(spec);
}

bool requirements_check(const Spec *task, const Spec *attempt, Fulfilment *result, Job *job)
{
    *result = (Fulfilment){.generation = requirements_generation(task, attempt)};
    if (!spec_takes(attempt, SETTING_AXIOM))
        return error_at(&job->error, (Place){&attempt->source, NULL}, "this must be an L-system");
    if (!measure_string(task, attempt, result, job))
        return false;
    measure_rules(attempt, result->measures);
    for (size_t i = 0; i < task->requirements.count; i++) {
        Scope scope = {result->measures};
        result->met[i] = node_value(task->requirements.items[i].root, &scope) != 0 && !scope.fault;
        result->count += result->met[i];
    }
    return true;
}

void requirements_add_measures(Buffer *out, const Spec *task, const Fulfilment *result)
{
    const size_t start = out->length;
    for (RequireMeasure measure = 0; measure < MEASURE_COUNT; measure++)
        if (is_named(task, measure))
            buffer_printf(out, "%s%s %s", out->length > start ? ", " : "", MEASURE_NAMES[measure],
                          number_rounded(result->measures[measure], 12).text);
    buffer_printf(out, " at generation %d", result->generation);
}
