/* What the parts of a question share: the two generations that it is about. */
#ifndef FROND_LESSON_QUESTION_PARTS_H
#define FROND_LESSON_QUESTION_PARTS_H

#include "explain/dimension.h"
#include "lesson/question.h"
#include "lesson/quote.h"

/* What one generation has. */
typedef struct {
    mpz_t *counts; /* of each symbol */
    mpz_t length, segments;
    mpz_srcptr amount; /* whichever of those is asked for */
} SymbolCounts;

typedef struct {
    const Spec *spec;
    Figure *figure;
    int generation;
    SymbolCounts now, next;
    Scaling scaling; /* in place of those, if the dimension is asked for */
} Question;

/* Fails if nobody could answer it. It must be closed all the same. */
bool question_open(Question *question, Figure *figure, Job *job);
void question_close(Question *question);

bool question_counts_symbol(const Spec *spec, size_t symbol);

#endif
