/*
 * The three kinds of strings. Counted ones are worked out from a Grammar and never built. Built
 * ones serve any system. Tabulated ones, for rules with parameters, are counted where that pays.
 */
#ifndef FROND_FIGURE_LSYSTEM_STRINGS_KINDS_H
#define FROND_FIGURE_LSYSTEM_STRINGS_KINDS_H

#include "figure/figure.h"
#include "figure/lsystem/strings/grammar.h"
#include "turtle/chooser.h"

/* A string with no more symbols than this is as quick to build and to walk as to sum up. */
enum { SHORT_STRING = 400000 };

/* The chooser, unless it is NULL, replaces the dice. Then take generations in rising order. */
Strings *built_strings_open(const Spec *spec, Chooser *chooser);

/* They are right up to their grammar's horizon. `horizon` is as for `grammar_start`. */
Strings *counted_strings_open(const Spec *spec, int horizon);

/* Does what a module becomes depend on nothing but its symbol and its arguments? */
bool strings_can_tabulate(const Spec *spec);
/* Are they counted or tabulated? */
bool strings_have_table(const Strings *strings);
/*
 * If so: the counted strings that they are, or that they keep as their table. Those reach the
 * generation if they can, and last until a later one is asked for.
 */
Strings *strings_table(Strings *strings, int generation);

/* These take counted strings. */
const Grammar *counted_grammar(const Strings *strings);
/* Works out the length of every token at each level up to `generation`. */
bool counted_reach(Strings *strings, int generation, Job *job);
/* For a level that has been reached. */
mpz_srcptr counted_token_length(const Strings *strings, const GrammarToken *token, int level);

/* skipping.c: moves an index of the generation before past any symbols that are only copied */
bool strings_skip_copied(Strings *strings, int generation, mpz_ptr index, Job *job);

#endif
