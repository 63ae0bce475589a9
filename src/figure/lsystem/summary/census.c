/* Exact lengths and counts, and from them the symbols at any index of a string that is not built.
 */
#include <stdlib.h>

#include "figure/lsystem/summary/summary.h"

/* A body has `times` of one token. */
typedef struct {
    uint32_t parent, child;
    unsigned long times;
} Kinship;

struct Census {
    ARRAY(Kinship) kinships;
    size_t slots, tokens;
    ARRAY(mpz_t *) lengths; /* from level 1: of each slot */
    size_t bytes;
    mpz_t one;

    int generation;       /* of the counts; -1 before the first */
    mpz_t *counts, *next; /* of each token */
};

static void find_kinships(struct Census *census, const Grammar *grammar)
{
    size_t *entries =
        mem_alloc(census->tokens, sizeof *entries); /* each token's latest, plus one */
    for (size_t slot = 0; slot < census->slots; slot++) {
        const Token *token = &grammar->tokens.items[grammar->ruled.items[slot]];
        const size_t first = census->kinships.count;
        for (size_t i = 0; i < token->count; i++) {
            size_t *entry = &entries[token->body[i]];
            if (*entry <= first) {
                ARRAY_PUSH(census->kinships,
                           (Kinship){grammar->ruled.items[slot], token->body[i], 0});
                *entry = census->kinships.count;
            }
            census->kinships.items[*entry - 1].times++;
        }
    }
    free(entries);
}

static struct Census *census_of(Summaries *summaries)
{
    if (summaries->census)
        return summaries->census;
    struct Census *census = summaries->census = mem_alloc(1, sizeof *census);
    census->slots = summaries->grammar.ruled.count;
    census->tokens = summaries->grammar.tokens.count;
    census->generation = -1;
    census->counts = counts_new(census->tokens);
    census->next = counts_new(census->tokens);
    mpz_init_set_ui(census->one, 1);
    find_kinships(census, &summaries->grammar);
    return census;
}

void census_free(struct Census *census)
{
    if (!census)
        return;
    for (size_t i = 0; i < census->lengths.count; i++)
        counts_free(census->lengths.items[i], census->slots);
    counts_free(census->counts, census->tokens);
    counts_free(census->next, census->tokens);
    mpz_clear(census->one);
    free(census->lengths.items);
    free(census->kinships.items);
    free(census);
}

mpz_srcptr census_length(const Summaries *summaries, const Token *token, int level)
{
    const struct Census *census = summaries->census;
    return token_expands(token, level) ? census->lengths.items[level - 1][token->slot]
                                       : census->one;
}

bool census_reach(Summaries *summaries, int generation, Job *job)
{
    struct Census *census = census_of(summaries);
    const Token *tokens = summaries->grammar.tokens.items;
    for (int level = (int)census->lengths.count; level < generation; level++) {
        if (!summaries_check_memory(summaries, census->bytes, generation, job))
            return false;
        mpz_t *row = counts_new(census->slots);
        uint64_t work = 0;
        for (size_t i = 0; i < census->kinships.count; i++) {
            const Kinship kinship = census->kinships.items[i];
            mpz_ptr sum = row[tokens[kinship.parent].slot];
            mpz_addmul_ui(sum, census_length(summaries, &tokens[kinship.child], level),
                          kinship.times);
            work += 2 + mpz_size(sum) / 4;
        }
        for (size_t slot = 0; slot < census->slots; slot++)
            census->bytes += (mpz_size(row[slot]) + 6) * sizeof(mp_limb_t);
        ARRAY_PUSH(census->lengths, row);
        if (!job_spend(job, work, "counting", (double)level / generation))
            return false;
    }
    return true;
}

bool summary_length(Derivation *self, int generation, mpz_ptr length, Job *job)
{
    Summaries *summaries = (Summaries *)self;
    const Grammar *grammar = &summaries->grammar;
    if (!census_reach(summaries, generation, job))
        return false;
    mpz_set_ui(length, 0);
    for (size_t i = 0; i < grammar->axiom.count; i++)
        mpz_add(length, length,
                census_length(summaries, body_token(grammar, &grammar->axiom, i), generation));
    return true;
}

static void count_axiom(struct Census *census, const Grammar *grammar)
{
    for (size_t i = 0; i < census->tokens; i++)
        mpz_set_ui(census->counts[i], 0);
    for (size_t i = 0; i < grammar->axiom.count; i++)
        mpz_add_ui(census->counts[grammar->axiom.body[i]], census->counts[grammar->axiom.body[i]],
                   1);
    census->generation = 0;
}

/* Returns the work that it took. */
static uint64_t count_next(struct Census *census, const Grammar *grammar)
{
    mpz_t *counts = census->counts;
    uint64_t work = census->tokens;
    for (size_t i = 0; i < census->tokens; i++) {
        if (grammar->tokens.items[i].body)
            mpz_set_ui(census->next[i], 0);
        else
            mpz_swap(census->next[i], counts[i]);
    }
    for (size_t i = 0; i < census->kinships.count; i++) {
        const Kinship kinship = census->kinships.items[i];
        mpz_addmul_ui(census->next[kinship.child], counts[kinship.parent], kinship.times);
        work += 2 + mpz_size(counts[kinship.parent]) / 4;
    }
    census->counts = census->next;
    census->next = counts;
    census->generation++;
    return work;
}

bool summary_count(Derivation *self, int generation, mpz_t *counts, mpz_ptr segments, Job *job)
{
    struct Census *census = census_of((Summaries *)self);
    const Grammar *grammar = &((Summaries *)self)->grammar;
    if (census->generation < 0 || census->generation > generation)
        count_axiom(census, grammar);
    while (census->generation < generation)
        if (!job_spend(job, count_next(census, grammar), "counting",
                       (double)census->generation / generation))
            return false;
    mpz_set_ui(segments, 0);
    for (size_t i = 0; i < self->spec->symbols.count; i++)
        mpz_set_ui(counts[i], 0);
    for (size_t i = 0; i < census->tokens; i++) {
        const Token *token = &grammar->tokens.items[i];
        mpz_add(counts[token->module.symbol], counts[token->module.symbol], census->counts[i]);
        if (action_draws(token->action))
            mpz_add(segments, segments, census->counts[i]);
    }
    return true;
}

typedef struct Reading Reading;

struct Reading {
    Summaries *summaries;
    Job *job;
    mpz_t skip; /* symbols still to pass over */
    bool failed;

    /* Is given each token that is not skipped, and returns false to stop. */
    bool (*take)(Reading *reading, const Token *token);
    Visit visit;
    void *context;

    /* If `ahead` is not 0, `passed` adds up what the skipped become so many generations on. */
    int ahead;
    mpz_ptr passed;
};

/* The frame is small, as the recursion is as deep as the generation. */
static bool read_body(Reading *reading, const Token *parent, int level)
{
    const Summaries *summaries = reading->summaries;
    reading->failed = !job_spend(reading->job, parent->count, "reading the string", 0);
    for (size_t i = 0; i < parent->count && !reading->failed; i++) {
        const Token *token = body_token(&summaries->grammar, parent, i);
        mpz_srcptr length = census_length(summaries, token, level);
        if (mpz_sgn(length) == 0 ||
            (mpz_sgn(reading->skip) > 0 && mpz_cmp(length, reading->skip) <= 0)) {
            mpz_sub(reading->skip, reading->skip, length);
            if (reading->ahead > 0)
                mpz_add(reading->passed, reading->passed,
                        census_length(summaries, token, level + reading->ahead));
        } else if (token_expands(token, level) ? !read_body(reading, token, level - 1)
                                               : !reading->take(reading, token)) {
            return false;
        }
    }
    return !reading->failed;
}

static bool read_from(Reading *reading, int generation, mpz_srcptr from)
{
    if (!census_reach(reading->summaries, generation + reading->ahead, reading->job))
        return false;
    mpz_init(reading->skip);
    if (from)
        mpz_set(reading->skip, from);
    read_body(reading, &reading->summaries->grammar.axiom, generation);
    mpz_clear(reading->skip);
    return !reading->failed;
}

static bool take_module(Reading *reading, const Token *token)
{
    return reading->visit(reading->context, token->module);
}

bool summary_read(Derivation *self, int generation, mpz_srcptr from, Visit visit, void *context,
                  Job *job)
{
    Reading reading = {(Summaries *)self, job, .take = take_module, .visit = visit,
                       .context = context};
    return read_from(&reading, generation, from);
}

static bool take_rewritten(Reading *reading, const Token *token)
{
    Rewrite *rewrite = reading->context;
    rewrite->rule = token->rule;
    mpz_add(rewrite->end, rewrite->start, census_length(reading->summaries, token, 1));
    return false;
}

bool summary_rewrite(Derivation *self, int generation, mpz_srcptr index, Rewrite *rewrite, Job *job)
{
    Reading reading = {(Summaries *)self,  job,        .take = take_rewritten,
                       .context = rewrite, .ahead = 1, .passed = rewrite->start};
    mpz_set_ui(rewrite->start, 0);
    rewrite->chance = 1;
    return read_from(&reading, generation - 1, index);
}

typedef struct {
    mpz_t *starts;
    size_t done, count;
    int generations;
} Offspring;

static bool take_ancestor(Reading *reading, const Token *token)
{
    Offspring *offspring = reading->context;
    if (++offspring->done >= offspring->count)
        return false;
    mpz_add(offspring->starts[offspring->done], offspring->starts[offspring->done - 1],
            census_length(reading->summaries, token, offspring->generations));
    return true;
}

bool summary_offspring(Derivation *self, int earlier, int generation, mpz_t *starts, size_t count,
                       Job *job)
{
    Offspring offspring = {starts, 0, count, generation - earlier};
    Reading reading = {(Summaries *)self, job, .take = take_ancestor, .context = &offspring};
    if (count > 0)
        mpz_set_ui(starts[0], 0);
    return census_reach(reading.summaries, generation, job) && read_from(&reading, earlier, NULL);
}
