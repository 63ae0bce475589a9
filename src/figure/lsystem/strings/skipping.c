/* Passing over the symbols that a rewriting only copies. */
#include "figure/lsystem/strings/kinds.h"

/* Counted strings are searched from the axiom down, so that a run of any length is passed whole. */
typedef struct {
    const Strings *strings;
    mpz_srcptr from;
    Job *job;
    bool failed;
    Map searched; /* whole runs; the search would have ended in one that had a rule */
    mpz_t at, end;
} CopySearch;

/* True if it has stopped, at a symbol with a rule or by failing. Otherwise it has passed the body.
 */
static bool search_body(CopySearch *search, const GrammarToken *parent, int level)
{
    search->failed = !job_spend(search->job, parent->count, "reading the string", 0);
    for (size_t i = 0; !search->failed && i < parent->count; i++) {
        const GrammarToken *token = body_token(counted_grammar(search->strings), parent, i);
        mpz_add(search->end, search->at, counted_token_length(search->strings, token, level));
        const bool is_whole = mpz_cmp(search->at, search->from) >= 0;
        if (!token->body || mpz_cmp(search->end, search->from) <= 0 ||
            (is_whole &&
             !map_add(&search->searched, hash_with(mix_bits(token->slot), (uint64_t)level))))
            mpz_swap(search->at, search->end);
        else if (level == 0 || search_body(search, token, level - 1))
            return true;
    }
    return search->failed;
}

static bool skip_counted(Strings *strings, int level, mpz_ptr index, Job *job)
{
    if (!counted_reach(strings, level, job))
        return false;
    CopySearch search = {strings, index, job};
    mpz_inits(search.at, search.end, NULL);
    search_body(&search, &counted_grammar(strings)->axiom, level);
    mpz_set(index, search.at);
    mpz_clears(search.at, search.end, NULL);
    map_free(&search.searched);
    return !search.failed;
}

static bool count_copy(void *context, RewriteSummary summary)
{
    *(size_t *)context += summary.copied;
    return summary.copied;
}

bool strings_skip_copied(Strings *strings, int generation, mpz_ptr index, Job *job)
{
    if (strings_any_generation_is_cheap(strings))
        return skip_counted(strings, generation - 1, index, job);
    size_t copies = 0;
    const bool ok = strings_read_rewrites(strings, generation, index, count_copy, &copies, job);
    mpz_add_ui(index, index, copies);
    return ok;
}
