/*
 * The strings of an L-system, by generation. Indices count symbols from 0. The kinds of strings are
 * in figure/lsystem/strings/: those of plain rules are counted and never built.
 */
#ifndef FROND_TURTLE_STRINGS_H
#define FROND_TURTLE_STRINGS_H

#include "base/job.h"
#include "turtle/module.h"

typedef struct Strings Strings;

/* Is given each symbol in turn, and returns false when it has had enough. */
typedef bool (*Visit)(void *context, Module module);

/* What became of one symbol. */
typedef struct {
    mpz_t start, end; /* of its replacement */
    const Rule *rule; /* NULL if it was copied, or cut off */
    bool cut;
    double chance; /* that this rule was drawn from among its alternatives */
    double variables[MAX_VARIABLES];
    size_t context[2 * MAX_CONTEXT]; /* the indices of the symbols that matched it */
    size_t context_count;
} Rewrite;

/* The same in brief. */
typedef struct {
    size_t children;
    bool copied;
} RewriteSummary;

typedef bool (*VisitRewrite)(void *context, RewriteSummary summary);

/* A run is all that one symbol has become. Those of one identity have the same symbols. */
typedef struct {
    uint64_t identity, length;
    bool ends_branch; /* a `]` follows at once */
} SymbolRun;

typedef struct {
    Visit visit;
    void *context;
    /* May be NULL. `enter` is false to pass a run over, and it is then not left. */
    bool (*enter)(void *context, SymbolRun run);
    void (*leave)(void *context);
} RunVisitor;

/*
 * Each function is like its namesake below. `spell` may be NULL. A kind that leaves
 * each generation to other strings has only `close` and `delegate`.
 */
typedef struct {
    bool any_generation_is_cheap; /* to count, and to read a part of */
    void (*close)(Strings *self);
    Strings *(*delegate)(Strings *self, int generation, bool length_only, Job *job);
    bool (*length)(Strings *self, int generation, mpz_ptr length, Job *job);
    bool (*count)(Strings *self, int generation, mpz_t *counts, mpz_ptr segments, Job *job);
    bool (*read_runs)(Strings *self, int generation, mpz_srcptr from, RunVisitor visitor, Job *job);
    bool (*rewrite)(Strings *self, int generation, mpz_srcptr index, Rewrite *rewrite, Job *job);
    bool (*read_rewrites)(Strings *self, int generation, mpz_srcptr from, VisitRewrite visit,
                          void *context, Job *job);
    bool (*offspring)(Strings *self, int earlier, int generation, mpz_srcptr from, mpz_t *starts,
                      size_t count, Job *job);
    bool (*parent)(Strings *self, int generation, mpz_srcptr index, mpz_ptr parent, Job *job);
    size_t (*spell)(Strings *self, int generation, size_t from, const char *letters, char *out,
                    size_t most);
} StringsKind;

/* The first member of each kind's own struct. */
struct Strings {
    const StringsKind *kind;
    const Spec *spec;
    bool counts_expansions; /* its `count` knows the segments that interpretation rules draw */
};

void strings_close(Strings *strings); /* which may be NULL */

const Spec *strings_spec(const Strings *strings);
bool strings_any_generation_is_cheap(const Strings *strings);

bool strings_length(Strings *strings, int generation, mpz_ptr length, Job *job);
/* The same, with SIZE_MAX for any length that is greater. */
bool strings_size(Strings *strings, int generation, size_t *size, Job *job);
/* Has it over `most` symbols? False also if its length cannot be found. */
bool strings_is_longer(Strings *strings, int generation, uint64_t most, Job *job);

/*
 * `counts` has a number for each of the Spec's symbols. `segments` are those that are drawn, after
 * interpretation. Quickest by rising generation.
 */
bool strings_count(Strings *strings, int generation, mpz_t *counts, mpz_ptr segments, Job *job);

/* `from` may be NULL. It is no failure if `visit` stops it. */
bool strings_read(Strings *strings, int generation, mpz_srcptr from, Visit visit, void *context,
                  Job *job);

/* The same, telling of any long runs that it knows, in a string within the limit on symbols. */
bool strings_read_runs(Strings *strings, int generation, mpz_srcptr from, RunVisitor visitor,
                       Job *job);

/* The step from the generation before, for the symbol at `index` of that one. */
bool strings_rewrite(Strings *strings, int generation, mpz_srcptr index, Rewrite *rewrite,
                     Job *job);

/* Likewise for each symbol from `from` on, until `visit` returns false. */
bool strings_read_rewrites(Strings *strings, int generation, mpz_srcptr from, VisitRewrite visit,
                           void *context, Job *job);

/* For each of the `count` symbols of an earlier generation, where its descendants start. */
bool strings_offspring(Strings *strings, int earlier, int generation, mpz_t *starts, size_t count,
                       Job *job);

/*
 * For each of `count` symbols from index `from`, where its children start in the next generation.
 * Past the last symbol, that is the next one's length. `from` may be the first of `starts`.
 */
bool strings_children(Strings *strings, int generation, mpz_srcptr from, mpz_t *starts,
                      size_t count, Job *job);

/* The index, in the generation before, of the symbol that made this one. It may be `index`. */
bool strings_parent(Strings *strings, int generation, mpz_srcptr index, mpz_ptr parent, Job *job);

/*
 * A short cut for speed, after `strings_length`. Writes the letters of up to `most` symbols, for as
 * long as that is all there is to them, and says how many. That may be none: read the rest.
 */
size_t strings_spell(Strings *strings, int generation, size_t from, const char *letters, char *out,
                     size_t most);

/* These return false, as `error_at` does. `generation` is the first that is over the limit. */
bool strings_refuse_length(const Spec *spec, int generation, Error *error);
bool strings_refuse_memory(const Spec *spec, int generation, Error *error);
/* Names the last generation that fits. */
bool strings_hint_highest(Error *error, int generation);

#endif
