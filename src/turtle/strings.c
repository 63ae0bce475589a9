#include "turtle/strings.h"

#include <inttypes.h>

#include "turtle/walk.h"

void strings_close(Strings *strings)
{
    if (strings)
        strings->kind->close(strings);
}

const Spec *strings_spec(const Strings *strings)
{
    return strings->spec;
}

bool strings_any_generation_is_cheap(const Strings *strings)
{
    return strings->kind->any_generation_is_cheap;
}

/* The strings that answer for this generation. NULL on failure. */
static Strings *source_of(Strings *strings, int generation, Job *job)
{
    return strings->kind->delegate ? strings->kind->delegate(strings, generation, false, job)
                                   : strings;
}

bool strings_length(Strings *strings, int generation, mpz_ptr length, Job *job)
{
    Strings *source =
        strings->kind->delegate ? strings->kind->delegate(strings, generation, true, job) : strings;
    return source && source->kind->length(source, generation, length, job);
}

bool strings_size(Strings *strings, int generation, size_t *size, Job *job)
{
    mpz_t length;
    mpz_init(length);
    const bool ok = strings_length(strings, generation, length, job);
    *size = mpz_fits_ulong_p(length) ? mpz_get_ui(length) : SIZE_MAX;
    mpz_clear(length);
    return ok;
}

bool strings_is_longer(Strings *strings, int generation, uint64_t most, Job *job)
{
    size_t size;
    return strings_size(strings, generation, &size, job) && size > most;
}

static bool count_line(Walk *walk, Module module, TurtleEvent event)
{
    unsigned long *lines = walk->context;
    (void)module;
    *lines += event == TURTLE_LINE;
    return true;
}

static bool count_by_walking(Strings *strings, int generation, mpz_ptr segments, Job *job)
{
    if (!strings_length(strings, generation, segments, job))
        return false;
    if (mpz_cmp_ui(segments, limits()->symbols) > 0)
        return error_at(&job->error, (Place){&strings->spec->source, NULL},
                        "generation %d has over %" PRIu64 " symbols, too many to interpret",
                        generation, limits()->symbols);
    unsigned long lines = 0;
    Walk walk = {.watch = count_line, .context = &lines};
    const bool ok = walk_string(&walk, strings, generation, job);
    mpz_set_ui(segments, lines);
    return ok;
}

bool strings_count(Strings *strings, int generation, mpz_t *counts, mpz_ptr segments, Job *job)
{
    const bool must_walk = strings->spec->interpretations.count > 0 && !strings->counts_expansions;
    Strings *source = source_of(strings, generation, job);
    return source && source->kind->count(source, generation, counts, segments, job) &&
           (!must_walk || count_by_walking(strings, generation, segments, job));
}

bool strings_read_runs(Strings *strings, int generation, mpz_srcptr from, RunVisitor visitor,
                       Job *job)
{
    Strings *source = source_of(strings, generation, job);
    return source && source->kind->read_runs(source, generation, from, visitor, job);
}

bool strings_read(Strings *strings, int generation, mpz_srcptr from, Visit visit, void *context,
                  Job *job)
{
    return strings_read_runs(strings, generation, from, (RunVisitor){visit, context}, job);
}

bool strings_rewrite(Strings *strings, int generation, mpz_srcptr index, Rewrite *rewrite, Job *job)
{
    Strings *source = source_of(strings, generation, job);
    return source && source->kind->rewrite(source, generation, index, rewrite, job);
}

bool strings_read_rewrites(Strings *strings, int generation, mpz_srcptr from, VisitRewrite visit,
                           void *context, Job *job)
{
    Strings *source = source_of(strings, generation, job);
    return source && source->kind->read_rewrites(source, generation, from, visit, context, job);
}

bool strings_offspring(Strings *strings, int earlier, int generation, mpz_t *starts, size_t count,
                       Job *job)
{
    Strings *source = source_of(strings, generation, job);
    return source && source->kind->offspring(source, earlier, generation, NULL, starts, count, job);
}

bool strings_children(Strings *strings, int generation, mpz_srcptr from, mpz_t *starts,
                      size_t count, Job *job)
{
    Strings *source = source_of(strings, generation + 1, job);
    return source &&
           source->kind->offspring(source, generation, generation + 1, from, starts, count, job);
}

bool strings_parent(Strings *strings, int generation, mpz_srcptr index, mpz_ptr parent, Job *job)
{
    Strings *source = source_of(strings, generation, job);
    return source && source->kind->parent(source, generation, index, parent, job);
}

size_t strings_spell(Strings *strings, int generation, size_t from, const char *letters, char *out,
                     size_t most)
{
    if (!strings->kind->spell)
        return 0;
    return strings->kind->spell(strings, generation, from, letters, out, most);
}

bool strings_hint_highest(Error *error, int generation)
{
    error->highest = generation;
    return error_hint(error, "The highest generation that fits is %d.", generation);
}

bool strings_refuse_length(const Spec *spec, int generation, Error *error)
{
    error_at(error, (Place){&spec->source, NULL},
             "generation %d would have over %" PRIu64 " symbols", generation, limits()->symbols);
    return strings_hint_highest(error, generation - 1);
}

bool strings_refuse_memory(const Spec *spec, int generation, Error *error)
{
    error_at(error, (Place){&spec->source, NULL}, "generation %d would not fit in %" PRIu64 " MiB",
             generation, limits()->memory >> 20);
    return error_hint(error, "Try a lower generation.");
}
