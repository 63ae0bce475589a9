/* The growth matrix: how many of each symbol one symbol becomes in a generation, on average. */
#include "figure/lsystem/analysis/formula/formula.h"

#include <float.h>
#include <stdlib.h>

#include "base/map.h"
#include "turtle/interpreter.h"

enum { MOST_INTERPRETED = 100000 /* symbols, of all rows together */ };

typedef struct {
    Matrix *matrix;
    const Spec *spec;
    Map numbers;
    bool tested[MAX_SYMBOLS]; /* its interpretation may depend on its arguments */
} MatrixBuilder;

/* The first convergent that rounds to the value, so that 0.1 is a tenth, and 1/3 a third. */
static void set_fraction(mpq_ptr fraction, double value)
{
    mpq_t rest;
    mpq_t before;
    mpz_t whole;
    mpq_inits(rest, before, NULL);
    mpz_init(whole);
    mpq_set_d(rest, value);
    mpz_set_ui(mpq_numref(fraction), 1);
    mpz_set_ui(mpq_denref(fraction), 0);
    do {
        mpz_fdiv_qr(whole, mpq_numref(rest), mpq_numref(rest), mpq_denref(rest));
        mpz_swap(mpq_numref(rest), mpq_denref(rest));
        mpz_addmul(mpq_numref(before), whole, mpq_numref(fraction));
        mpz_addmul(mpq_denref(before), whole, mpq_denref(fraction));
        mpq_swap(before, fraction);
    } while (fabs(mpq_get_d(fraction) - value) > 2 * DBL_EPSILON * value);
    mpq_clears(rest, before, NULL);
    mpz_clear(whole);
}

/* An argument that does not matter, or is not known, is taken as 1. */
static size_t row_for(MatrixBuilder *builder, const Term *term)
{
    Matrix *matrix = builder->matrix;
    const bool by_value = builder->tested[term->symbol];
    double arguments[MAX_ARGUMENTS];
    uint64_t hash = hash_with(0, term->symbol);
    for (size_t i = 0; i < term->count; i++) {
        const bool known = expr_is_constant(term->arguments[i]);
        if (by_value && !known)
            matrix->why_no_segments = "what is drawn depends on a symbol's arguments";
        arguments[i] = by_value && known ? term->arguments[i].root->number : 1;
        hash = hash_double(hash, arguments[i]);
    }
    const size_t number = map_intern(&builder->numbers, hash, (uint32_t)matrix->rows.count);
    if (number == matrix->rows.count) {
        const double *kept = arena_copy(&matrix->arena, arguments, term->count, sizeof *arguments);
        ARRAY_PUSH(matrix->rows, (MatrixRow){{term->symbol, term->count, kept}, by_value});
    }
    return number;
}

/* A `~` changes no count of segments if what follows it could never have drawn one. */
static void check_organs(const MatrixBuilder *builder, const Word *word)
{
    const Symbol *symbols = builder->spec->symbols.items;
    for (size_t i = 0; i < word->count; i++) {
        const Symbol *next = i + 1 < word->count ? &symbols[word->terms[i + 1].symbol] : NULL;
        if (symbols[word->terms[i].symbol].action == ACTION_ORGAN &&
            (!next || next->ruled || next->interpreted || action_draws(next->action)))
            builder->matrix->why_no_segments = "an organ can take the place of a segment";
    }
}

static void add_entry(Matrix *matrix, size_t parent, size_t child, mpq_srcptr count)
{
    MatrixRow *row = &matrix->rows.items[parent];
    size_t i = 0;
    while (i < row->entries.count && row->entries.items[i].child != child)
        i++;
    if (i == row->entries.count) {
        ARRAY_PUSH(row->entries, (MatrixEntry){child});
        mpq_init(row->entries.items[i].count);
        matrix->entries++;
    }
    mpq_add(row->entries.items[i].count, row->entries.items[i].count, count);
}

static const char *why_not_linear(const Rule *rule)
{
    if (rule_has_context(rule))
        return "a rule depends on a symbol's neighbours";
    if (rule->condition.root)
        return "a rule has a condition";
    if (isnan(rule_fixed_weight(rule)))
        return "a rule's weight is not a fixed number";
    return NULL;
}

static void add_body(MatrixBuilder *builder, size_t parent, const Word *body, mpq_srcptr weight)
{
    check_organs(builder, body);
    for (size_t i = 0; i < body->count; i++)
        add_entry(builder->matrix, parent, row_for(builder, &body->terms[i]), weight);
}

/* Only the first family that matches is ever used. A symbol that has none is copied. */
static const char *fill_row(MatrixBuilder *builder, size_t parent)
{
    Matrix *matrix = builder->matrix;
    const Module module = matrix->rows.items[parent].module;
    const Rules *rules = &builder->spec->rules;
    const Rule *first = NULL;
    const char *why_not = NULL;
    mpq_t weight;
    mpq_t total;
    mpq_inits(weight, total, NULL);
    for (size_t i = 0; i < rules->count; i++) {
        const Rule *rule = &rules->items[i];
        if (rule->self.symbol != module.symbol || rule->self.count != module.count ||
            (first && rule->family != first->family))
            continue;
        first = first ? first : rule;
        why_not = why_not_linear(rule);
        if (why_not)
            break;
        set_fraction(weight, rule_fixed_weight(rule));
        if (mpq_sgn(weight) == 0)
            continue;
        matrix->random |= mpq_sgn(total) > 0;
        mpq_add(total, total, weight);
        add_body(builder, parent, &rule->body, weight);
    }
    if (!first) {
        mpq_set_ui(total, 1, 1);
        add_entry(matrix, parent, parent, total);
    }
    const MatrixRow *row = &matrix->rows.items[parent];
    for (size_t i = 0; i < row->entries.count; i++)
        mpq_div(row->entries.items[i].count, row->entries.items[i].count, total);
    mpq_clears(weight, total, NULL);
    return why_not;
}

/* False if they cannot be counted. `made` counts the symbols that interpretation has made. */
static bool count_segments(MatrixRow *row, const Spec *spec, Interpreter *interpreter, size_t *made)
{
    Module module = row->module;
    Interpreted step = interpreter_begin(interpreter, module, 0);
    if (step == INTERPRET_ACT) {
        row->worth[QUANTITY_SEGMENTS] = action_draws(spec->symbols.items[module.symbol].action);
        return true;
    }
    for (; step != INTERPRET_DONE; step = interpreter_next(interpreter, &module)) {
        const Action action = spec->symbols.items[module.symbol].action;
        if (step == INTERPRET_FAILED || ++*made > MOST_INTERPRETED || action == ACTION_CUT)
            return false;
        row->worth[QUANTITY_SEGMENTS] += step == INTERPRET_ACT && action_draws(action);
    }
    return true;
}

static void find_worths(MatrixBuilder *builder)
{
    Matrix *matrix = builder->matrix;
    const Rules *interpretations = &builder->spec->interpretations;
    Job job = {0};
    Interpreter *interpreter = interpreter_new(builder->spec, 0, NULL, &job);
    size_t made = 0;
    if (rules_are_random(interpretations))
        matrix->why_no_segments = "the interpretation rules are random";
    for (size_t i = 0; i < interpretations->count; i++)
        check_organs(builder, &interpretations->items[i].body);
    for (size_t i = 0; i < matrix->rows.count; i++) {
        matrix->rows.items[i].worth[QUANTITY_LENGTH] = 1;
        if (!matrix->why_no_segments &&
            !count_segments(&matrix->rows.items[i], builder->spec, interpreter, &made))
            matrix->why_no_segments = "the interpretation is too long, fails or has a cut";
    }
    interpreter_free(interpreter);
}

/* A symbol can pass its arguments on to another, so one condition is enough to mark them all. */
static void find_tested(MatrixBuilder *builder)
{
    const Rules *rules = &builder->spec->interpretations;
    bool has_condition = false;
    for (size_t i = 0; i < rules->count; i++)
        has_condition |= rules->items[i].condition.root != NULL;
    for (size_t i = 0; i < rules->count; i++)
        builder->tested[rules->items[i].self.symbol] = has_condition;
}

const char *matrix_build(Matrix *matrix, const Spec *spec)
{
    *matrix = (Matrix){.entries = 0};
    MatrixBuilder builder = {matrix, spec};
    find_tested(&builder);
    check_organs(&builder, &spec->axiom);
    for (size_t i = 0; i < spec->axiom.count; i++) {
        const size_t number = row_for(&builder, &spec->axiom.terms[i]);
        matrix->rows.items[number].in_axiom++;
    }
    const char *why_not = NULL;
    for (size_t i = 0; !why_not && i < matrix->rows.count; i++) {
        if (spec->symbols.items[matrix->rows.items[i].module.symbol].action == ACTION_CUT)
            why_not = "a cut removes the symbols after it";
        else if (matrix->rows.count > MAX_MATRIX_ROWS || matrix->entries > MAX_MATRIX_ENTRIES)
            why_not = "the rules are too large to work one out";
        else
            why_not = fill_row(&builder, i);
    }
    if (!why_not)
        find_worths(&builder);
    map_free(&builder.numbers);
    return why_not;
}

void matrix_free(Matrix *matrix)
{
    for (size_t i = 0; i < matrix->rows.count; i++) {
        const MatrixRow *row = &matrix->rows.items[i];
        for (size_t k = 0; k < row->entries.count; k++)
            mpq_clear(row->entries.items[k].count);
        free(row->entries.items);
    }
    free(matrix->rows.items);
    arena_free(&matrix->arena);
}
