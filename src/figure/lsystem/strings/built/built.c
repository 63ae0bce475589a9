/* Strings that are built, each from the one before. Those that there is room for are kept. */
#include <stdlib.h>
#include <string.h>

#include "figure/lsystem/strings/built/rewriter.h"

enum {
    KEPT_BYTES = 16 << 20, /* besides the two newest strings */
    MILESTONE = 64,        /* every such generation is the last to be dropped */
    BATCH = 8192,
};

typedef struct {
    BuiltString string;
    bool kept;
    size_t length;    /* known even when the string is dropped */
    size_t *children; /* where each symbol's start, and then their end; NULL until wanted */
    size_t *counts;   /* of each symbol, and then of the segments; NULL until wanted */
    size_t last_read, arguments_before; /* where a reading last began, to count on from */
} Generation;

typedef struct {
    Strings strings;
    Rewriter *rewriter;
    ARRAY(Generation) generations;
    size_t bytes, children_bytes;
    int impossible; /* the first generation that cannot be made, or 0 */
    Error why;
} Built;

static void drop_strings(Built *built, int newest, int spared)
{
    for (int i = (int)built->generations.count - 1; i > 0 && built->bytes > KEPT_BYTES; i--) {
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
    BuiltString string = {0};
    const size_t room = limits()->memory / 2 - MIN(built->bytes, limits()->memory / 2);
    if (number == 0 ? !rewriter_make_axiom(built->strings.spec, &string, job)
                    : !rewriter_make(built->rewriter, &built->generations.items[number - 1].string,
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
    built->generations.items[number].length = string.codes.count;
    built->bytes += string_bytes(&string);
    drop_strings(built, number, MILESTONE);
    if (built->bytes > (size_t)4 * KEPT_BYTES)
        drop_strings(built, number, INT32_MAX);
    return true;
}

/* It lasts until the next call. */
static const BuiltString *string_of(Strings *self, int generation, Job *job)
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

static void drop_children(Built *built)
{
    for (size_t i = 0; i < built->generations.count; i++) {
        free(built->generations.items[i].children);
        built->generations.items[i].children = NULL;
    }
    built->children_bytes = 0;
}

static void built_close(Strings *self)
{
    Built *built = (Built *)self;
    drop_children(built);
    for (size_t i = 0; i < built->generations.count; i++) {
        string_free(&built->generations.items[i].string);
        free(built->generations.items[i].counts);
    }
    free(built->generations.items);
    rewriter_free(built->rewriter);
    free(built);
}

static bool built_length(Strings *self, int generation, mpz_ptr length, Job *job)
{
    const Built *built = (Built *)self;
    if ((size_t)generation >= built->generations.count && !string_of(self, generation, job))
        return false;
    mpz_set_ui(length, built->generations.items[generation].length);
    return true;
}

static size_t arguments_before(Generation *generation, size_t index)
{
    const BuiltString *string = &generation->string;
    if (index < generation->last_read)
        generation->last_read = generation->arguments_before = 0;
    size_t count = generation->arguments_before;
    for (size_t i = generation->last_read; string->arguments.count > 0 && i < index; i++)
        count += code_count(string->codes.items[i]);
    generation->last_read = index;
    generation->arguments_before = count;
    return count;
}

static bool built_read(Strings *self, int generation, mpz_srcptr from, RunVisitor visitor, Job *job)
{
    const BuiltString *string = string_of(self, generation, job);
    if (!string)
        return false;
    const size_t first = from ? mpz_get_ui(from) : 0;
    const size_t count = string->codes.count;
    size_t argument =
        arguments_before(&((Built *)self)->generations.items[generation], MIN(first, count));
    for (size_t i = first; i < count; i++) {
        const Code code = string->codes.items[i];
        const double *arguments = code_count(code) ? string->arguments.items + argument : NULL;
        if (!visitor.visit(visitor.context,
                           (Module){code_symbol(code), code_count(code), arguments}))
            break;
        argument += code_count(code);
        if (i % BATCH == BATCH - 1 &&
            !job_spend(job, (uint64_t)2 * BATCH, "reading the string", (double)i / (double)count))
            return false;
    }
    return true;
}

static size_t built_spell(Strings *self, int generation, size_t from, const char *letters,
                          char *restrict out, size_t most)
{
    const Generation *made = &((Built *)self)->generations.items[generation];
    const BuiltString *string = &made->string;
    if (!made->kept || string->arguments.count > 0)
        return 0;
    const size_t count = MIN(most, string->codes.count - from);
    const Code *codes = string->codes.items;
#pragma GCC unroll 8
    for (size_t i = 0; i < count; i++)
        out[i] = letters[codes[from + i]];
    return strnlen(out, count);
}

/* What is cut off is in the string, but is not drawn. NULL on failure. */
static size_t *count_string(const Spec *spec, const BuiltString *string, Job *job)
{
    size_t *counts = mem_alloc(spec->symbols.count + 1, sizeof *counts);
    size_t drawn = 0;
    Cut cut = {0};
    for (size_t i = 0; i < string->codes.count; i++) {
        const SymbolId symbol = code_symbol(string->codes.items[i]);
        const Action action = spec->symbols.items[symbol].action;
        counts[symbol]++;
        drawn += !cut_removes(&cut, action) && action_draws(action);
        if (i % BATCH == 0 &&
            !job_spend(job, BATCH / 2, "counting", (double)i / (double)string->codes.count)) {
            free(counts);
            return NULL;
        }
    }
    counts[spec->symbols.count] = drawn;
    return counts;
}

static bool built_count(Strings *self, int generation, mpz_t *counts, mpz_ptr segments, Job *job)
{
    Built *built = (Built *)self;
    if ((size_t)generation >= built->generations.count ||
        !built->generations.items[generation].counts) {
        const BuiltString *string = string_of(self, generation, job);
        size_t *found = string ? count_string(self->spec, string, job) : NULL;
        if (!found)
            return false;
        built->generations.items[generation].counts = found;
    }
    const size_t *known = built->generations.items[generation].counts;
    for (size_t i = 0; i < self->spec->symbols.count; i++)
        mpz_set_ui(counts[i], known[i]);
    mpz_set_ui(segments, known[self->spec->symbols.count]);
    return true;
}

static bool built_rewrite(Strings *self, int generation, mpz_srcptr index, Rewrite *rewrite,
                          Job *job)
{
    const BuiltString *before = string_of(self, generation - 1, job);
    size_t place = mpz_get_ui(index);
    return before &&
           rewriter_follow(((Built *)self)->rewriter, before, generation, &place, 1, rewrite, job);
}

static bool built_read_rewrites(Strings *self, int generation, mpz_srcptr from, VisitRewrite visit,
                                void *context, Job *job)
{
    const BuiltString *before = string_of(self, generation - 1, job);
    return before && rewriter_visit(((Built *)self)->rewriter, before, generation, mpz_get_ui(from),
                                    visit, context, job);
}

/* The generation, with its `children`. It lasts until the next call. */
static const Generation *with_children(Strings *self, int number, Job *job)
{
    Built *built = (Built *)self;
    if ((size_t)number < built->generations.count && built->generations.items[number].children)
        return &built->generations.items[number];
    const BuiltString *string = string_of(self, number, job);
    if (!string)
        return NULL;
    const size_t count = string->codes.count + 1;
    const size_t bytes = count * sizeof(size_t);
    if (bytes > limits()->memory / 4) {
        strings_refuse_memory(self->spec, number + 1, &job->error);
        return NULL;
    }
    if (built->children_bytes + bytes > limits()->memory / 4)
        drop_children(built);
    size_t *children = mem_alloc(count, sizeof *children);
    for (size_t i = 0; i < count; i++)
        children[i] = i;
    if (!rewriter_follow(built->rewriter, string, number + 1, children, count, NULL, job)) {
        free(children);
        return NULL;
    }
    built->children_bytes += bytes;
    built->generations.items[number].children = children;
    return &built->generations.items[number];
}

/* One generation is looked up, as a tree asks for it often. More are followed, with no table. */
static bool built_offspring(Strings *self, int earlier, int generation, mpz_srcptr from,
                            mpz_t *starts, size_t count, Job *job)
{
    const size_t first = from ? mpz_get_ui(from) : 0;
    if (generation == earlier + 1) {
        const Generation *parents = with_children(self, earlier, job);
        for (size_t i = 0; parents && i < count; i++)
            mpz_set_ui(starts[i], parents->children[MIN(first + i, parents->length)]);
        return parents != NULL;
    }
    size_t *indices = mem_alloc(count, sizeof *indices);
    for (size_t i = 0; i < count; i++)
        indices[i] = first + i;
    bool ok = true;
    for (int next = earlier + 1; ok && next <= generation; next++) {
        const BuiltString *before = string_of(self, next - 1, job);
        ok = before &&
             rewriter_follow(((Built *)self)->rewriter, before, next, indices, count, NULL, job);
    }
    for (size_t i = 0; i < count; i++)
        mpz_set_ui(starts[i], indices[i]);
    free(indices);
    return ok;
}

static bool built_parent(Strings *self, int generation, mpz_srcptr index, mpz_ptr parent, Job *job)
{
    const Generation *parents = with_children(self, generation - 1, job);
    if (!parents)
        return false;
    size_t low = 0;
    for (size_t high = parents->length; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        if (mpz_cmp_ui(index, parents->children[middle]) >= 0)
            low = middle;
        else
            high = middle;
    }
    mpz_set_ui(parent, low);
    return true;
}

static const StringsKind BUILT = {
    .close = built_close,
    .length = built_length,
    .count = built_count,
    .read_runs = built_read,
    .rewrite = built_rewrite,
    .read_rewrites = built_read_rewrites,
    .offspring = built_offspring,
    .parent = built_parent,
    .spell = built_spell,
};

Strings *built_strings_open(const Spec *spec, Chooser *chooser)
{
    Built *built = mem_alloc(1, sizeof *built);
    built->strings = (Strings){.kind = &BUILT, .spec = spec};
    built->rewriter = rewriter_new(spec, chooser);
    return &built->strings;
}
