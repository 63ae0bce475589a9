/* Strings that are never built: exact lengths and counts, and from them any of the symbols. */
#include "figure/lsystem/strings/kinds.h"

#include <stdlib.h>

enum { SHORTEST_RUN = 64 };

/* An entry of the growth matrix, which is sparse: the body of `parent` has `times` of `child`. */
typedef struct {
    uint32_t parent, child;
    unsigned long times;
} TokenEntry;

typedef struct {
    Strings strings;
    Grammar grammar;
    ARRAY(TokenEntry) matrix;
    size_t slots, tokens;
    ARRAY(mpz_t *) lengths; /* from level 1: of each slot */
    size_t bytes;
    mpz_t one;

    int generation;       /* of the counts; -1 before the first */
    mpz_t *counts, *next; /* of each token */
} Counted;

const Grammar *counted_grammar(const Strings *strings)
{
    return &((const Counted *)strings)->grammar;
}

static void fill_growth_matrix(Counted *counted, const Grammar *grammar)
{
    /* Each token's latest, plus one. */
    size_t *entries = mem_alloc(counted->tokens, sizeof *entries);
    for (size_t slot = 0; slot < counted->slots; slot++) {
        const GrammarToken *token = &grammar->tokens.items[grammar->ruled.items[slot]];
        const size_t first = counted->matrix.count;
        for (size_t i = 0; i < token->count; i++) {
            size_t *entry = &entries[token->body[i]];
            if (*entry <= first) {
                ARRAY_PUSH(counted->matrix,
                           (TokenEntry){grammar->ruled.items[slot], token->body[i], 0});
                *entry = counted->matrix.count;
            }
            counted->matrix.items[*entry - 1].times++;
        }
    }
    free(entries);
}

static void counted_close(Strings *self)
{
    Counted *counted = (Counted *)self;
    for (size_t i = 0; i < counted->lengths.count; i++)
        counts_free(counted->lengths.items[i], counted->slots);
    counts_free(counted->counts, counted->tokens);
    counts_free(counted->next, counted->tokens);
    mpz_clear(counted->one);
    free(counted->lengths.items);
    free(counted->matrix.items);
    grammar_free(&counted->grammar);
    free(counted);
}

mpz_srcptr counted_token_length(const Strings *strings, const GrammarToken *token, int level)
{
    const Counted *counted = (const Counted *)strings;
    return token_expands(token, level) ? counted->lengths.items[level - 1][token->slot]
                                       : counted->one;
}

bool counted_reach(Strings *strings, int generation, Job *job)
{
    Counted *counted = (Counted *)strings;
    const GrammarToken *tokens = counted->grammar.tokens.items;
    for (int level = (int)counted->lengths.count; level < generation; level++) {
        if (counted->bytes > limits()->memory / 2)
            return strings_refuse_memory(strings->spec, generation, &job->error);
        mpz_t *row = counts_new(counted->slots);
        uint64_t work = 0;
        for (size_t i = 0; i < counted->matrix.count; i++) {
            const TokenEntry entry = counted->matrix.items[i];
            mpz_ptr sum = row[tokens[entry.parent].slot];
            mpz_addmul_ui(sum, counted_token_length(strings, &tokens[entry.child], level),
                          entry.times);
            work += 2 + mpz_size(sum) / 4;
        }
        for (size_t slot = 0; slot < counted->slots; slot++)
            counted->bytes += (mpz_size(row[slot]) + 6) * sizeof(mp_limb_t);
        ARRAY_PUSH(counted->lengths, row);
        if (!job_spend(job, work, "counting", (double)level / generation))
            return false;
    }
    return true;
}

static bool counted_length(Strings *self, int generation, mpz_ptr length, Job *job)
{
    const Grammar *grammar = counted_grammar(self);
    if (!counted_reach(self, generation, job))
        return false;
    mpz_set_ui(length, 0);
    for (size_t i = 0; i < grammar->axiom.count; i++)
        mpz_add(length, length,
                counted_token_length(self, body_token(grammar, &grammar->axiom, i), generation));
    return true;
}

static void count_axiom(Counted *counted, const Grammar *grammar)
{
    for (size_t i = 0; i < counted->tokens; i++)
        mpz_set_ui(counted->counts[i], 0);
    for (size_t i = 0; i < grammar->axiom.count; i++)
        mpz_add_ui(counted->counts[grammar->axiom.body[i]], counted->counts[grammar->axiom.body[i]],
                   1);
    counted->generation = 0;
}

/* Returns the work that it took. */
static uint64_t count_next(Counted *counted, const Grammar *grammar)
{
    mpz_t *counts = counted->counts;
    uint64_t work = counted->tokens;
    for (size_t i = 0; i < counted->tokens; i++) {
        if (grammar->tokens.items[i].body)
            mpz_set_ui(counted->next[i], 0);
        else
            mpz_swap(counted->next[i], counts[i]);
    }
    for (size_t i = 0; i < counted->matrix.count; i++) {
        const TokenEntry entry = counted->matrix.items[i];
        mpz_addmul_ui(counted->next[entry.child], counts[entry.parent], entry.times);
        work += 2 + mpz_size(counts[entry.parent]) / 4;
    }
    counted->counts = counted->next;
    counted->next = counts;
    counted->generation++;
    return work;
}

static unsigned long token_segments(const Grammar *grammar, const GrammarToken *token)
{
    if (!token->expansion)
        return action_draws(token->action);
    unsigned long segments = 0;
    for (size_t i = 0; i < token->expansion->count; i++)
        segments += action_draws(body_token(grammar, token->expansion, i)->action);
    return segments;
}

static bool counted_count(Strings *self, int generation, mpz_t *counts, mpz_ptr segments, Job *job)
{
    Counted *counted = (Counted *)self;
    const Grammar *grammar = &counted->grammar;
    if (counted->generation < 0 || counted->generation > generation)
        count_axiom(counted, grammar);
    while (counted->generation < generation)
        if (!job_spend(job, count_next(counted, grammar), "counting",
                       (double)counted->generation / generation))
            return false;
    mpz_set_ui(segments, 0);
    for (size_t i = 0; i < self->spec->symbols.count; i++)
        mpz_set_ui(counts[i], 0);
    for (size_t i = 0; i < counted->tokens; i++) {
        const GrammarToken *token = &grammar->tokens.items[i];
        mpz_add(counts[token->module.symbol], counts[token->module.symbol], counted->counts[i]);
        mpz_addmul_ui(segments, counted->counts[i], token_segments(grammar, token));
    }
    return true;
}

typedef struct Reading Reading;

struct Reading {
    Strings *strings;
    Job *job;
    /* Is given each token that is not skipped, and returns false to stop. NULL for `visitor`. */
    bool (*take)(Reading *reading, const GrammarToken *token);
    void *context;
    RunVisitor visitor;
    VisitRewrite visit_rewrite;

    /* Unless it is NULL, `passed` adds up what the skipped are `ahead` generations on, or back. */
    int ahead;
    mpz_ptr passed;

    mpz_t skip; /* symbols still to pass over */
    bool failed;
};

static bool spend(Reading *reading, uint64_t steps)
{
    reading->failed = !job_spend(reading->job, steps, "reading the string", 0);
    return !reading->failed;
}

static inline bool take(Reading *reading, const GrammarToken *token)
{
    return reading->take ? reading->take(reading, token)
                         : reading->visitor.visit(reading->visitor.context, token->module);
}

static bool read_whole(Reading *reading, const GrammarToken *parent, int level);

static bool read_run(Reading *reading, const GrammarToken *parent, size_t place, int level)
{
    const Grammar *grammar = counted_grammar(reading->strings);
    const GrammarToken *token = body_token(grammar, parent, place);
    const RunVisitor *visitor = &reading->visitor;
    mpz_srcptr length = counted_token_length(reading->strings, token, level);
    if (mpz_get_ui(length) < SHORTEST_RUN)
        return mpz_sgn(length) == 0 || read_whole(reading, token, level - 1);
    const GrammarToken *next = body_token(grammar, parent, MIN(place + 1, parent->count - 1));
    const SymbolRun run = {(uint64_t)token->slot << 32 | (uint64_t)level, mpz_get_ui(length),
                           next->action == ACTION_POP && !next->body};
    if (!visitor->enter(visitor->context, run))
        return spend(reading, run.length / 8);
    if (!read_whole(reading, token, level - 1))
        return false;
    visitor->leave(visitor->context);
    return true;
}

/* The quick way, once there is nothing left to skip. */
static bool read_whole(Reading *reading, const GrammarToken *parent, int level)
{
    const GrammarToken *tokens = counted_grammar(reading->strings)->tokens.items;
    bool going = spend(reading, parent->count);
    for (size_t i = 0; going && i < parent->count; i++) {
        const GrammarToken *token = &tokens[parent->body[i]];
        const GrammarToken *last = token; /* of a chain such as F(1), F(2), F(4) */
        int below = level;
        for (; token_expands(last, below) && last->count == 1; below--)
            last = &tokens[last->body[0]];
        if (!token_expands(last, below))
            going = take(reading, last);
        else if (reading->visitor.enter)
            going = read_run(reading, parent, i, level);
        else if (mpz_sgn(counted_token_length(reading->strings, token, level)) > 0)
            going = read_whole(reading, token, level - 1);
    }
    return going;
}

/* The frame is small, as the recursion is as deep as the generation. */
static bool read_body(Reading *reading, const GrammarToken *parent, int level)
{
    const Strings *strings = reading->strings;
    /* What has died out is nothing later on, but it still counts a generation back. */
    if (mpz_sgn(reading->skip) == 0 && reading->ahead >= 0)
        return read_whole(reading, parent, level);
    bool going = spend(reading, parent->count);
    for (size_t i = 0; going && i < parent->count; i++) {
        const GrammarToken *token = body_token(counted_grammar(strings), parent, i);
        mpz_srcptr length = counted_token_length(strings, token, level);
        if (mpz_cmp(length, reading->skip) > 0) {
            going = token_expands(token, level) ? read_body(reading, token, level - 1)
                                                : take(reading, token);
            continue;
        }
        mpz_sub(reading->skip, reading->skip, length);
        if (reading->passed && level + reading->ahead >= 0)
            mpz_add(reading->passed, reading->passed,
                    counted_token_length(strings, token, level + reading->ahead));
    }
    return going;
}

/* `from` may be NULL, or the reading's own `passed`. */
static bool read_from(Reading *reading, int generation, mpz_srcptr from)
{
    if (!counted_reach(reading->strings, generation + MAX(reading->ahead, 0), reading->job))
        return false;
    mpz_init(reading->skip);
    if (from)
        mpz_set(reading->skip, from);
    if (reading->passed)
        mpz_set_ui(reading->passed, 0);
    read_body(reading, &counted_grammar(reading->strings)->axiom, generation);
    mpz_clear(reading->skip);
    return !reading->failed;
}

static bool counted_read(Strings *self, int generation, mpz_srcptr from, RunVisitor visitor,
                         Job *job)
{
    return read_from(&(Reading){self, job, .visitor = visitor}, generation, from);
}

static bool take_rewritten(Reading *reading, const GrammarToken *token)
{
    Rewrite *rewrite = reading->context;
    rewrite->rule = token->rule;
    for (size_t i = 0; token->rule && i < token->module.count; i++)
        rewrite->variables[token->rule->self.first + i] = token->module.arguments[i];
    mpz_add(rewrite->end, rewrite->start, counted_token_length(reading->strings, token, 1));
    return false;
}

static bool counted_rewrite(Strings *self, int generation, mpz_srcptr index, Rewrite *rewrite,
                            Job *job)
{
    Reading reading = {self, job, take_rewritten, rewrite, .ahead = 1, .passed = rewrite->start};
    rewrite->chance = 1;
    return read_from(&reading, generation - 1, index);
}

static bool take_summary(Reading *reading, const GrammarToken *token)
{
    return reading->visit_rewrite(reading->context,
                                  (RewriteSummary){token->body ? token->count : 1, !token->body});
}

static bool counted_read_rewrites(Strings *self, int generation, mpz_srcptr from,
                                  VisitRewrite visit, void *context, Job *job)
{
    Reading reading = {self, job, take_summary, context, .visit_rewrite = visit};
    return read_from(&reading, generation - 1, from);
}

typedef struct {
    mpz_t *starts;
    size_t done, count;
} Offspring;

static bool take_parent(Reading *reading, const GrammarToken *token)
{
    Offspring *offspring = reading->context;
    mpz_set(offspring->starts[offspring->done++], reading->passed);
    mpz_add(reading->passed, reading->passed,
            counted_token_length(reading->strings, token, reading->ahead));
    return offspring->done < offspring->count;
}

static bool counted_offspring(Strings *self, int earlier, int generation, mpz_srcptr from,
                              mpz_t *starts, size_t count, Job *job)
{
    mpz_t passed;
    mpz_init(passed);
    Offspring offspring = {starts, 0, count};
    const int ahead = generation - earlier;
    Reading reading = {self, job, take_parent, &offspring, .ahead = ahead, .passed = passed};
    const bool ok = count == 0 || read_from(&reading, earlier, from);
    while (offspring.done < count)
        mpz_set(starts[offspring.done++], passed);
    mpz_clear(passed);
    return ok;
}

static bool take_nothing(Reading *reading, const GrammarToken *token)
{
    (void)reading;
    (void)token;
    return false;
}

static bool counted_parent(Strings *self, int generation, mpz_srcptr index, mpz_ptr parent,
                           Job *job)
{
    Reading reading = {self, job, take_nothing, .ahead = -1, .passed = parent};
    return read_from(&reading, generation, index);
}

static const StringsKind COUNTED = {
    .any_generation_is_cheap = true,
    .close = counted_close,
    .length = counted_length,
    .count = counted_count,
    .read_runs = counted_read,
    .rewrite = counted_rewrite,
    .read_rewrites = counted_read_rewrites,
    .offspring = counted_offspring,
    .parent = counted_parent,
};

Strings *counted_strings_open(const Spec *spec, int horizon)
{
    Counted *counted = mem_alloc(1, sizeof *counted);
    grammar_start(&counted->grammar, spec, horizon);
    counted->strings = (Strings){&COUNTED, spec, counted->grammar.folded};
    counted->slots = counted->grammar.ruled.count;
    counted->tokens = counted->grammar.tokens.count;
    counted->generation = -1;
    counted->counts = counts_new(counted->tokens);
    counted->next = counts_new(counted->tokens);
    mpz_init_set_ui(counted->one, 1);
    fill_growth_matrix(counted, &counted->grammar);
    return &counted->strings;
}
