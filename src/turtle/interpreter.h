/*
 * Interpretation rules, which say how a symbol is drawn and leave the string as it is. They apply
 * to their own bodies too, but a rule with no condition is not applied inside itself.
 */
#ifndef FROND_TURTLE_INTERPRETER_H
#define FROND_TURTLE_INTERPRETER_H

#include "base/job.h"
#include "turtle/chooser.h"
#include "turtle/module.h"

typedef struct Interpreter Interpreter;

typedef enum {
    INTERPRET_ACT,    /* no rule applies, so the symbol is for the turtle */
    INTERPRET_EXPAND, /* a rule applies, and its body comes next */
    INTERPRET_DONE,
    INTERPRET_FAILED /* the job says why */
} Interpreted;

/* It borrows them all. The chooser, unless it is NULL, takes the place of the dice. */
Interpreter *interpreter_new(const Spec *spec, int generation, Chooser *chooser, Job *job);
void interpreter_free(Interpreter *interpreter);

/* Starts on the symbol at `index` of the string, which settles its random numbers. */
Interpreted interpreter_begin(Interpreter *interpreter, Module module, uint64_t index);

/* The next symbol of the expansion. Its arguments last until the next call. */
Interpreted interpreter_next(Interpreter *interpreter, Module *module);

/* Does a rule apply to this symbol of a string? */
bool interpreter_applies(const Spec *spec, int generation, Module module, uint64_t index);

#endif
