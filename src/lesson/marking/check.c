/* The right string, and that of each slip, are read in step with the student's, in batches. */
#include "lesson/marking/check.h"

#include <stdlib.h>

#include "base/text.h"

enum { BATCH = 4096, FOUND_BYTES = 24, CHARACTER_BYTES = 16 };

#define TOLERANCE 1e-5 /* so that the six digits of printf's %g are enough */

typedef struct {
    Slipped system;
    Strings *strings;
    bool agrees, failed;
    ARRAY(PrintedToken) tokens; /* of this batch */
    size_t next;
    size_t starts[BATCH], symbols; /* where each symbol of the batch has its first token */
    uint64_t before;               /* symbols in earlier batches */
} Candidate;

static bool add_tokens(void *context, Module module)
{
    Candidate *candidate = context;
    const char *text = candidate->system.spec.symbols.items[module.symbol].text;
    candidate->starts[candidate->symbols++] = candidate->tokens.count;
    if (text[1] == '\0')
        ARRAY_PUSH(candidate->tokens, (PrintedToken){text[0]});
    else
        for (Slice rest = slice_of(text); !slice_empty(rest);)
            ARRAY_PUSH(candidate->tokens, (PrintedToken){text_take_code(&rest)});
    for (size_t i = 0; i < module.count; i++) {
        ARRAY_PUSH(candidate->tokens, (PrintedToken){i == 0 ? '(' : ','});
        ARRAY_PUSH(candidate->tokens, (PrintedToken){TOKEN_NUMBER, module.arguments[i]});
    }
    if (module.count > 0)
        ARRAY_PUSH(candidate->tokens, (PrintedToken){')'});
    return candidate->symbols < BATCH;
}

/* The work goes on for as long as the student's text does, so only a batch counts to the limit. */
static void read_batch(Candidate *candidate, Job *job)
{
    mpz_t from;
    candidate->before += candidate->symbols;
    candidate->tokens.count = candidate->next = candidate->symbols = 0;
    job_renew(job);
    mpz_init_set_d(from, (double)candidate->before);
    candidate->failed = !strings_read(candidate->strings, candidate->system.generation, from,
                                      add_tokens, candidate, job);
    mpz_clear(from);
    if (candidate->symbols < BATCH)
        ARRAY_PUSH(candidate->tokens, (PrintedToken){TOKEN_END});
}

static bool numbers_agree(double a, double b)
{
    if (a == floor(a) && b == floor(b))
        return a == b;
    return fabs(a - b) <= TOLERANCE * MIN(fabs(a), fabs(b)) + 1e-12;
}

static void offer(Candidate *candidate, PrintedToken token, Job *job)
{
    if (candidate->next == candidate->tokens.count)
        read_batch(candidate, job);
    const PrintedToken wanted = candidate->tokens.items[candidate->next];
    candidate->agrees = !candidate->failed && wanted.code == token.code &&
                        (token.code != TOKEN_NUMBER || numbers_agree(wanted.number, token.number));
    candidate->next += candidate->agrees;
}

/* The token that differs may be in the middle of a symbol. */
static void note_place(const Candidate *right, Check *check)
{
    size_t symbol = right->symbols;
    if (right->tokens.items[right->next].code != TOKEN_END) {
        while (right->starts[--symbol] > right->next)
            continue;
        for (size_t i = right->starts[symbol]; i < right->next; i++)
            token_add_text(&check->found, right->tokens.items[i]);
    }
    check->agreed = right->before + symbol;
}

static void follow(Candidate *candidates, Printout *printout, Check *check, Job *job)
{
    Candidate *right = &candidates[SLIP_NONE];
    Job quiet = {0}; /* a slip that cannot be worked out is just not recognised */
    for (bool goes_on = true; goes_on && !right->failed;) {
        const PrintedToken token = printout_next(printout);
        if (right->agrees) {
            offer(right, token, job);
            if (!right->agrees && !right->failed)
                note_place(right, check);
        }
        goes_on = right->agrees || check->found.length < FOUND_BYTES;
        if (goes_on && !right->agrees)
            token_add_text(&check->found, token);
        for (Slip slip = SLIP_NONE + 1; slip < SLIP_COUNT; slip++) {
            if (candidates[slip].agrees)
                offer(&candidates[slip], token, &quiet);
            goes_on |= candidates[slip].agrees;
        }
        goes_on &= token.code != TOKEN_END;
    }
}

static bool check_in_step(const Spec *spec, int generation, FILE *stream, Check *check, Job *job)
{
    Candidate *candidates = mem_alloc(SLIP_COUNT, sizeof *candidates);
    Candidate *right = &candidates[SLIP_NONE];
    for (Slip slip = 0; slip < SLIP_COUNT; slip++) {
        Candidate *each = &candidates[slip];
        each->agrees = slipped_make(&each->system, spec, generation, slip) || each == right;
        each->strings = each->agrees ? strings_open(&each->system.spec) : NULL;
    }
    read_batch(right, job);
    if (!right->failed) {
        Printout printout = {stream, system_has_arguments(spec), right->tokens.items[0].code};
        printout_begin(&printout);
        follow(candidates, &printout, check, job);
    }
    const bool ok = !right->failed;
    check->same = right->agrees;
    if (check->same)
        check->agreed = right->before + right->symbols;
    for (Slip slip = 0; slip < SLIP_COUNT; slip++) {
        if (!check->same && check->slip == SLIP_NONE && candidates[slip].agrees)
            check->slip = slip;
        strings_close(candidates[slip].strings);
        arena_free(&candidates[slip].system.arena);
        free(candidates[slip].tokens.items);
    }
    free(candidates);
    return ok;
}

/* A quotation mark that is one of the symbols must not be taken for wrapping. */
static int32_t quote_among_symbols(const Spec *spec)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const char first = *spec->symbols.items[i].text;
        if (spec->symbols.items[i].occurs && (first == '"' || first == '\''))
            return first;
    }
    return TOKEN_END;
}

/* False if the text goes on past what there is room for. */
static bool read_characters(const Spec *spec, FILE *stream, Characters *text)
{
    const size_t most = MIN(limits()->memory / CHARACTER_BYTES, MAX_FILE_BYTES);
    Printout printout = {.stream = stream, .first = quote_among_symbols(spec)};
    printout_begin(&printout);
    while (text->count < most) {
        const PrintedToken token = printout_next(&printout);
        if (token.code == TOKEN_END)
            return true;
        ARRAY_PUSH(*text, token.code);
    }
    return false;
}

static bool is_possible(const Spec *spec, int generation, const Characters *text)
{
    Derivability result;
    Job quiet = {0};
    return generation >= 0 && derivation_search(spec, generation, text, &result, &quiet) &&
           result.possible;
}

/* A student's program makes its own choices, so any string that the rules can give is right. */
static bool check_by_chance(const Spec *spec, int generation, FILE *stream, Check *check, Job *job)
{
    Characters text = {0};
    Derivability result;
    const bool whole = read_characters(spec, stream, &text);
    bool ok = derivation_search(spec, generation, &text, &result, job);
    if (ok && !whole && result.agreed == text.count)
        ok = error_at(&job->error, NOWHERE, "the string is too long to check against random rules");
    *check = (Check){.same = result.possible, .agreed = result.agreed, .by_chance = true};
    for (size_t i = result.agreed; i < text.count && check->found.length < FOUND_BYTES; i++)
        text_add_code(&check->found, text.items[i]);
    if (ok && !check->same && is_possible(spec, generation - 1, &text))
        check->slip = SLIP_TOO_FEW;
    else if (ok && !check->same && is_possible(spec, generation + 1, &text))
        check->slip = SLIP_TOO_MANY;
    free(text.items);
    return ok;
}

bool check_printout(const Spec *spec, int generation, FILE *stream, Check *check, Job *job)
{
    *check = (Check){0};
    return derivation_is_searchable(spec) ? check_by_chance(spec, generation, stream, check, job)
                                          : check_in_step(spec, generation, stream, check, job);
}
