/* The engine that builds its strings, keeps those that it has room for, and walks them plainly. */
#include <stdlib.h>
#include <string.h>

#include "figure/lsystem/built/rewriter.h"
#include "figure/lsystem/walk.h"

enum {
    KEPT_BYTES = 16 << 20, /* besides the two newest strings */
    MILESTONE = 64,        /* every such generation is the last to be dropped */
    BATCH = 8192,
};

typedef struct {
    String string;
    bool kept, surveyed;
    Totals totals;
    Extent extent;
} Generation;

typedef struct {
    Derivation derivation;
    Rewriter *rewriter;
    ARRAY(Generation) generations;
    size_t bytes;
    int impossible; /* the first generation that cannot be made, or 0 */
    Error why;
} Built;

static void drop_strings(Built *built, int newest, int spared)
{
    for (int i = (int)built->generations.count; i-- > 1 && built->bytes > KEPT_BYTES;) {
        Generation *generation = &built->generations.items[i];
        if (generation->kept && i != newest && i != newest - 1 && i % spared != 0) {
            built->bytes -= string_bytes(&generation->string);
            string_free(&generation->string);
            generation->kept = false;
        }
    }
}

static bool make(Built *built, int number, Job *job)
{
    String string = {0};
    const size_t room = limits()->memory / 2 - MIN(built->bytes, limits()->memory / 2);
    if (number == 0 ? !rewrite_axiom(built->derivation.spec, &string, job)
                    : !rewrite_string(built->rewriter, &built->generations.items[number - 1].string,
                                      number, &string, room, job)) {
        string_free(&string);
        if (!job->cancelled && job->work <= limits()->work) {
            built->impossible = number;
            built->why = job->error;
        }
        return false;
    }
    if ((size_t)number == built->generations.count)
        ARRAY_PUSH(built->generations, (Generation){.kept = false});
    built->generations.items[number].string = string;
    built->generations.items[number].kept = true;
    built->bytes += string_bytes(&string);
    drop_strings(built, number, MILESTONE);
    if (built->bytes > (size_t)4 * KEPT_BYTES)
        drop_strings(built, number, INT32_MAX);
    return true;
}

/* It lasts until the next call. */
static const String *string_of(Derivation *self, int generation, Job *job)
{
    Built *built = (Built *)self;
    if (built->impossible > 0 && generation >= built->impossible) {
        job->error = built->why;
        return NULL;
    }
    int next = MIN(generation + 1, (int)built->generations.count);
    while (next > 0 && !built->generations.items[next - 1].kept)
        next--;
    for (; next <= generation; next++)
        if (!make(built, next, job))
            return NULL;
    return &built->generations.items[generation].string;
}

static void built_close(Derivation *self)
{
    Built *built = (Built *)self;
    for (size_t i = 0; i < built->generations.count; i++)
        string_free(&built->generations.items[i].string);
    free(built->generations.items);
    rewriter_free(built->rewriter);
    free(built);
}

static bool built_length(Derivation *self, int generation, mpz_ptr length, Job *job)
{
    const String *string = string_of(self, generation, job);
    if (string)
        mpz_set_ui(length, string->codes.count);
    return string != NULL;
}

static bool built_read(Derivation *self, int generation, mpz_srcptr from, Visit visit,
                       void *context, Job *job)
{
    const String *string = string_of(self, generation, job);
    if (!string)
        return false;
    const size_t first = from ? mpz_get_ui(from) : 0;
    const size_t count = string->codes.count;
    size_t argument = 0;
    for (size_t i = 0; string->arguments.count > 0 && i < MIN(first, count); i++)
        argument += code_count(string->codes.items[i]);
    for (size_t i = first; i < count; i++) {
        const Code code = string->codes.items[i];
        const double *arguments = code_count(code) ? string->arguments.items + argument : NULL;
        if (!visit(context, (Module){code_symbol(code), code_count(code), arguments}))
            break;
        argument += code_count(code);
        if (i % BATCH == BATCH - 1 &&
            !job_spend(job, (uint64_t)2 * BATCH, "reading the string", (double)i / (double)count))
            return false;
    }
    return true;
}

static size_t built_spell(Derivation *self, int generation, size_t from, const char *letters,
                          char *restrict out, size_t most)
{
    const String *string = &((Built *)self)->generations.items[generation].string;
    const size_t count = string->arguments.count > 0 ? 0 : MIN(most, string->codes.count - from);
    const Code *codes = string->codes.items;
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++)
        out[i] = letters[codes[from + i]];
    return strnlen(out, count);
}

/* What is cut off is in the string, but is not drawn. */
static bool built_count(Derivation *self, int generation, mpz_t *counts, mpz_ptr segments, Job *job)
{
    const String *string = string_of(self, generation, job);
    const Symbol *symbols = self->spec->symbols.items;
    size_t totals[MAX_SYMBOLS] = {0};
    size_t drawn = 0;
    size_t cutting = 0;
    for (size_t i = 0; string && i < string->codes.count; i++) {
        const SymbolId symbol = code_symbol(string->codes.items[i]);
        const Action action = symbols[symbol].action;
        totals[symbol]++;
        cutting = cutting ? cutting + (action == ACTION_PUSH) - (action == ACTION_POP)
                          : action == ACTION_CUT;
        drawn += !cutting && action_draws(action);
    }
    for (size_t i = 0; i < self->spec->symbols.count; i++)
        mpz_set_ui(counts[i], totals[i]);
    mpz_set_ui(segments, drawn);
    return string && job_spend(job, string->codes.count / 2, "counting", 0);
}

static bool built_rewrite(Derivation *self, int generation, mpz_srcptr index, Rewrite *rewrite,
                          Job *job)
{
    const String *before = string_of(self, generation - 1, job);
    size_t place = mpz_get_ui(index);
    return before &&
           rewrite_follow(((Built *)self)->rewriter, before, generation, &place, 1, rewrite, job);
}

static bool built_offspring(Derivation *self, int earlier, int generation, mpz_t *starts,
                            size_t count, Job *job)
{
    size_t *indices = mem_alloc(count, sizeof *indices);
    for (size_t i = 0; i < count; i++)
        indices[i] = i;
    bool ok = true;
    for (int next = earlier + 1; ok && next <= generation; next++) {
        const String *before = string_of(self, next - 1, job);
        ok = before &&
             rewrite_follow(((Built *)self)->rewriter, before, next, indices, count, NULL, job);
    }
    for (size_t i = 0; i < count; i++)
        mpz_set_ui(starts[i], indices[i]);
    free(indices);
    return ok;
}

static const Generation *surveyed(Derivation *self, int number, Job *job)
{
    Built *built = (Built *)self;
    if ((size_t)number >= built->generations.count && !string_of(self, number, job))
        return NULL;
    Generation *generation = &built->generations.items[number];
    generation->surveyed = generation->surveyed ||
                           walk_survey(self, number, &generation->totals, &generation->extent, job);
    return generation->surveyed ? generation : NULL;
}

static bool built_totals(Derivation *self, int number, Totals *totals, Job *job)
{
    const Generation *generation = surveyed(self, number, job);
    if (generation)
        *totals = generation->totals;
    return generation != NULL;
}

static bool built_extent(Derivation *self, int number, Extent *extent, Job *job)
{
    const Generation *generation = surveyed(self, number, job);
    if (generation)
        *extent = generation->extent;
    return generation != NULL;
}

static const Engine BUILT = {built_close,   built_length,    built_count,  built_read,
                             built_rewrite, built_offspring, built_totals, built_extent,
                             walk_draw,     walk_stance,     built_spell,  NULL};

Derivation *built_open(const Spec *spec)
{
    Built *built = mem_alloc(1, sizeof *built);
    built->derivation = (Derivation){&BUILT, spec};
    built->rewriter = rewriter_new(spec);
    return &built->derivation;
}
