/* Putting a question, its answer, and how that is worked out. */
#include "lesson/question/parts.h"

#include <string.h>

#include "base/text.h"
#include "language/write.h"

enum { GLIMPSE_BYTES = 56, COUNTS_SHOWN = 5 };

int question_generation(const Spec *spec)
{
    return spec->given[SETTING_GENERATION] ? spec->view.generation.last : 1;
}

/* What is counted: "segment", "symbol", or the symbol itself. */
static const char *question_unit(const Spec *spec)
{
    return spec->ask == ASK_COUNT      ? spec->counted
           : spec->ask == ASK_SEGMENTS ? "segment"
                                       : "symbol";
}

static const char *question_plural(const Spec *spec)
{
    return spec->ask == ASK_COUNT ? "'s" : "s";
}

bool question_counts_symbol(const Spec *spec, size_t symbol)
{
    if (spec->ask == ASK_COUNT)
        return strcmp(spec->symbols.items[symbol].text, spec->counted) == 0;
    return spec->ask != ASK_SEGMENTS || action_draws(spec->symbols.items[symbol].action);
}

/* The number of symbols, if none is the one to count. */
static size_t counted_symbol(const Spec *spec)
{
    size_t i = 0;
    while (i < spec->symbols.count && !question_counts_symbol(spec, i))
        i++;
    return i;
}

void question_wording(const Spec *spec, Buffer *text)
{
    const int generation = question_generation(spec);
    if (spec->ask == ASK_STRING)
        buffer_printf(text, "What is the string of generation %d?", generation + 1);
    else if (spec->ask == ASK_DIMENSION)
        buffer_add(text, "What is its dimension, to two decimal places?");
    else
        buffer_printf(text, "How many %s%s are in generation %d?", question_unit(spec),
                      question_plural(spec), generation + 1);
}

/* It must be freed even if this fails. */
static bool count_symbols(SymbolCounts *tally, Figure *figure, int generation, Job *job)
{
    Strings *strings = figure_strings(figure);
    const Spec *spec = figure_spec(figure);
    tally->counts = counts_new(spec->symbols.count);
    mpz_inits(tally->length, tally->segments, NULL);
    tally->amount = spec->ask == ASK_COUNT      ? tally->counts[counted_symbol(spec)]
                    : spec->ask == ASK_SEGMENTS ? tally->segments
                                                : tally->length;
    return strings_length(strings, generation, tally->length, job) &&
           strings_count(strings, generation, tally->counts, tally->segments, job);
}

static void free_counts(SymbolCounts *tally, const Spec *spec)
{
    if (!tally->counts)
        return;
    counts_free(tally->counts, spec->symbols.count);
    mpz_clears(tally->length, tally->segments, NULL);
}

bool question_string(Figure *figure, int generation, Buffer *text, Job *job)
{
    const Quoter quoter = quoter_of(figure, generation);
    mpz_t length;
    mpz_init(length);
    const bool ok = strings_length(quoter.strings, generation, length, job) &&
                    quote_symbols(text, quoter, 0, MAX_ANSWER_LENGTH, job);
    buffer_add(text, mpz_cmp_ui(length, MAX_ANSWER_LENGTH) > 0 ? "..." : "");
    mpz_clear(length);
    return ok;
}

static bool is_short(const SymbolCounts *tally)
{
    return mpz_cmp_ui(tally->length, MAX_ANSWER_LENGTH) <= 0;
}

static bool check_size(const Question *question, Error *error)
{
    const Spec *spec = question->spec;
    const Place place = spec->places[SETTING_ASK];
    const bool now_is_long = spec->ask == ASK_STRING && !is_short(&question->now);
    if (spec->ask == ASK_STRING && (now_is_long || !is_short(&question->next)))
        return error_with_hint(
            error, place, "Lower the generation, or write 'ask: length'.",
            "generation %d has %s symbols, and a question may have at most %d",
            question->generation + !now_is_long,
            number_count(now_is_long ? question->now.length : question->next.length, 12).text,
            MAX_ANSWER_LENGTH);
    if (spec->ask == ASK_STRING && mpz_sgn(question->next.length) == 0)
        return error_at(error, place, "generation %d is empty, so there is no string to type",
                        question->generation + 1);
    if (mpz_sizeinbase(question->next.amount, 10) <= MAX_ANSWER_LENGTH)
        return true;
    return error_with_hint(error, place, "Lower the generation.",
                           "the answer has too many digits to type");
}

static bool check_spec(const Figure *figure, int generation, Error *error)
{
    const Spec *spec = figure_spec(figure);
    const Place place = spec->places[SETTING_ASK];
    if (spec->given[SETTING_PUZZLE])
        return error_at(error, place, "a figure cannot be both a question and a puzzle");
    if (spec_is_random(spec))
        return error_with_hint(error, place, "Remove this line, or use rules without chance.",
                               "these rules use chance, so nobody can work out the answer");
    if (spec->ask == ASK_COUNT && counted_symbol(spec) == spec->symbols.count)
        return error_at(error, place, "this system has no symbol '%s' to count", spec->counted);
    if (spec->ask == ASK_SEGMENTS && figure_traits(figure)->is_text)
        return error_with_hint(error, place, "Write 'ask: length'.",
                               "this system draws nothing, so it has no segments to count");
    return generation < spec_max_generation(spec) ||
           error_at(error, place, "no generation comes after %d", generation);
}

static bool find_dimension(Question *question, Job *job)
{
    return dimension_of_system(question->figure, &question->scaling, job) &&
           (!isnan(question->scaling.dimension) ||
            error_with_hint(&job->error, question->spec->places[SETTING_ASK],
                            "The Measure tab says why.",
                            "this figure has no exact dimension to ask for"));
}

bool question_open(Question *question, Figure *figure, Job *job)
{
    const int generation = question_generation(figure_spec(figure));
    *question = (Question){figure_spec(figure), figure, generation};
    if (!check_spec(figure, generation, &job->error))
        return false;
    if (question->spec->ask == ASK_DIMENSION)
        return find_dimension(question, job);
    return count_symbols(&question->now, figure, generation, job) &&
           count_symbols(&question->next, figure, generation + 1, job) &&
           check_size(question, &job->error);
}

void question_close(Question *question)
{
    free_counts(&question->now, question->spec);
    free_counts(&question->next, question->spec);
}

bool question_answer(Figure *figure, Buffer *answer, Job *job)
{
    Question question;
    bool ok = question_open(&question, figure, job);
    if (ok && question.spec->ask == ASK_STRING)
        ok = question_string(figure, question.generation + 1, answer, job);
    else if (ok && question.spec->ask == ASK_DIMENSION)
        buffer_add(answer, number_rounded(question.scaling.dimension, 3).text);
    else if (ok)
        number_add_exact(answer, question.next.amount);
    question_close(&question);
    return ok;
}

/* A string that is only to be counted is cut to one line. */
static bool add_present_string(Figure *figure, int generation, Buffer *text, Job *job)
{
    const size_t start = text->length;
    if (!question_string(figure, generation, text, job))
        return false;
    if (figure_spec(figure)->ask == ASK_STRING || text->length - start <= GLIMPSE_BYTES)
        return true;
    Slice rest = {text->bytes + start, text->bytes + text->length};
    while (rest.start < text->bytes + start + GLIMPSE_BYTES)
        text_take_grapheme(&rest);
    buffer_truncate(text, (size_t)(rest.start - text->bytes));
    buffer_add(text, slice_empty(rest) ? "" : "...");
    return true;
}

static bool add_counts(Figure *figure, int generation, Buffer *text, Job *job)
{
    const Spec *spec = figure_spec(figure);
    const int first = MAX(generation + 1 - COUNTS_SHOWN, 0);
    bool ok = true;
    buffer_printf(text, "\nThe %s%s in generations %d to %d: ", question_unit(spec),
                  question_plural(spec), first, generation + 1);
    for (int n = first; ok && n <= generation; n++) {
        SymbolCounts tally;
        ok = count_symbols(&tally, figure, n, job);
        number_add_exact(text, tally.amount);
        buffer_add(text, ", ");
        free_counts(&tally, spec);
    }
    buffer_add(text, "?");
    return ok;
}

bool question_facts(Figure *figure, FactsShown shown, Buffer *facts, Job *job)
{
    const Spec *spec = figure_spec(figure);
    const int generation = question_generation(spec);
    const bool is_count = spec->ask != ASK_STRING && spec->ask != ASK_DIMENSION;
    bool ok = true;
    for (size_t i = 0; !shown.rules && i < spec->rules.count; i++) {
        buffer_add(facts, i > 0 ? ";  " : spec->rules.count == 1 ? "\nRule: " : "\nRules: ");
        write_rule(facts, spec, &spec->rules.items[i], STYLE_SCREEN);
    }
    if (!shown.string && (is_count ? !shown.table : spec->ask == ASK_STRING)) {
        buffer_printf(facts, "\nGeneration %d: ", generation);
        ok = add_present_string(figure, generation, facts, job);
    }
    ok = ok && (!is_count || shown.table || add_counts(figure, generation, facts, job));
    if (facts->length > 0)
        buffer_replace(facts, 0, 1, slice_of("")); /* the first line's break */
    return ok;
}

/* The next string, with a comma between the children of one symbol and those of the next. */
static bool add_families(const Question *question, Buffer *text, Job *job)
{
    const size_t count = mpz_get_ui(question->now.length) + 1;
    const Quoter quoter = quoter_of(question->figure, question->generation + 1);
    mpz_t *starts = counts_new(count);
    bool ok = strings_children(quoter.strings, question->generation, starts[0], starts, count, job);
    buffer_add(text, "Rewrite each symbol in turn: ");
    for (size_t i = 0; ok && i + 1 < count; i++) {
        const size_t children = mpz_get_ui(starts[i + 1]) - mpz_get_ui(starts[i]);
        buffer_add(text, i > 0 ? ", " : "");
        buffer_add(text, children == 0 ? "nothing" : "");
        ok = quote_symbols(text, quoter, mpz_get_ui(starts[i]), children, job);
    }
    counts_free(starts, count);
    return ok;
}

/* How much of what is asked for one symbol turns into, by plain rules. */
static unsigned long yield_of(const Spec *spec, size_t symbol)
{
    for (size_t i = 0; i < spec->rules.count; i++) {
        const Rule *rule = &spec->rules.items[i];
        unsigned long yield = 0;
        if (rule->self.symbol != symbol)
            continue;
        for (size_t k = 0; k < rule->body.count; k++)
            yield += question_counts_symbol(spec, rule->body.terms[k].symbol);
        return yield;
    }
    return question_counts_symbol(spec, symbol);
}

static bool yields_hold(const Spec *spec)
{
    for (size_t i = 0; i < spec->rules.count; i++) {
        const Rule *rule = &spec->rules.items[i];
        if (rule_has_context(rule) || rule->variable_count > 0)
            return false;
    }
    return spec->ask != ASK_SEGMENTS || spec->interpretations.count == 0;
}

/* Adds nothing, and is false, if the rules are not so plain that it is a sum of products. */
static bool add_sum(const Question *question, Buffer *text)
{
    const Spec *spec = question->spec;
    const size_t start = text->length;
    Buffer sum = {0};
    mpz_t total;
    mpz_init(total);
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        const unsigned long yield = yield_of(spec, i);
        if (yield == 0 || mpz_sgn(question->now.counts[i]) == 0)
            continue;
        const Number count = number_count(question->now.counts[i], 30);
        if (symbol->ruled)
            buffer_printf(text, "Each %s gives %lu %s%s (%s of them). ", symbol->text, yield,
                          question_unit(spec), yield == 1 ? "" : question_plural(spec), count.text);
        else
            buffer_printf(text, "Each %s is copied (%s of them). ", symbol->text, count.text);
        buffer_printf(&sum, "%s%s×%lu", sum.length > 0 ? " + " : "", count.text, yield);
        mpz_addmul_ui(total, question->now.counts[i], yield);
    }
    const bool holds =
        yields_hold(spec) && sum.length > 0 && mpz_cmp(total, question->next.amount) == 0;
    buffer_printf(text, "\n%s = ", buffer_text(&sum));
    number_add_exact(text, total);
    if (!holds)
        buffer_truncate(text, start);
    buffer_free(&sum);
    mpz_clear(total);
    return holds;
}

static void add_logarithms(Scaling scaling, Buffer *text)
{
    const Number pieces = number_rounded(scaling.pieces, 4);
    const Number stretch = number_rounded(scaling.stretch, 4);
    buffer_printf(text, "Each generation has %s times the segments, and is %s times as wide.\n",
                  pieces.text, stretch.text);
    buffer_printf(text, "log %s / log %s = %s", pieces.text, stretch.text,
                  number_rounded(scaling.dimension, 3).text);
}

static bool add_working(const Question *question, Buffer *text, Job *job)
{
    const Ask ask = question->spec->ask;
    if (ask == ASK_DIMENSION) {
        add_logarithms(question->scaling, text);
        return true;
    }
    if (ask != ASK_STRING && add_sum(question, text))
        return true;
    if (!is_short(&question->now) || !is_short(&question->next))
        buffer_add(text, "Rewrite each symbol by the rule that fits it");
    else if (!add_families(question, text, job))
        return false;
    if (ask == ASK_STRING) {
        buffer_add(text, ". Then join them.");
        return true;
    }
    buffer_printf(text, ". Then count the %s%s: ", question_unit(question->spec),
                  question_plural(question->spec));
    number_add_exact(text, question->next.amount);
    return true;
}

bool question_working(Figure *figure, Buffer *text, Job *job)
{
    Question question;
    const bool ok = question_open(&question, figure, job) && add_working(&question, text, job);
    question_close(&question);
    return ok;
}
