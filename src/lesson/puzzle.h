/*
 * A puzzle is a figure with one part hidden. Its Spec is the whole solution. A free one hides
 * nothing: its Spec is where the student starts, and the whole of their text is the answer.
 */
#ifndef FROND_LESSON_PUZZLE_H
#define FROND_LESSON_PUZZLE_H

#include "figure/comparison.h"

static inline bool is_puzzle(const Spec *spec)
{
    return spec->given[SETTING_PUZZLE];
}

/* The student starts from something wrong, and not from a blank. */
static inline bool puzzle_is_to_mend(const Spec *solution)
{
    return solution->starts.count > 0;
}

/* "rule", "rules", "axiom", "angle" or "figure". */
const char *puzzle_part(const Spec *solution);

/* It draws nothing and hides its axiom, so that a list of its strings starts with the answer. */
bool puzzle_is_in_its_strings(const Figure *figure);

/* Appends what the student starts from: the system, with the hidden part blank or as `given`. */
void puzzle_add_blanked(Buffer *text, const Spec *solution);

/* An answer is those lines of an attempt that stand for the hidden part. This appends them. */
void puzzle_add_answer(Buffer *answer, const Spec *solution, Slice attempt);

/* Appends the attempt that has this answer, and all else as it was set. */
void puzzle_add_attempt(Buffer *attempt, const Spec *solution, Slice answer);

/* Appends the lines that are hidden, whole. */
void puzzle_add_hidden(Buffer *text, const Spec *solution);

/* The end of the first line that is still to be filled in, or NULL. */
const char *puzzle_first_blank(const Spec *solution, Slice text);

/* The end of the last line of the answer, or else of the text. */
const char *puzzle_answer_end(const Spec *solution, Slice text);

/* The blanked text as a system, in which the blank does nothing. NULL on an error. */
Spec *puzzle_read_blanked(const Spec *solution, Error *error);

/* How a figure of the student's own meets each `require` of a free puzzle. */
typedef struct {
    bool met[MAX_REQUIREMENTS];
    size_t count; /* of those that are met */
    int generation;
    double measures[MEASURE_COUNT]; /* only those that some requirement names */
} Fulfilment;

/* requirements.c. The one that is measured: the task's, or else the attempt's, or else 4. */
int requirements_generation(const Spec *task, const Spec *attempt);

bool requirements_check(const Spec *task, const Spec *attempt, Fulfilment *result, Job *job);

/* Appends, say, "rules 2, depth 3 at generation 4". */
void requirements_add_measures(Buffer *out, const Spec *task, const Fulfilment *result);

typedef enum {
    ATTEMPT_WRONG,
    ATTEMPT_STRAYS, /* it changes a line that was given */
    ATTEMPT_RIGHT,
} Outcome;

typedef struct {
    Outcome outcome;
    int differs;           /* the first generation in which a wrong attempt does */
    char cause[160];       /* of a wrong one, if any is seen. It does not quote the solution. */
    bool moved;            /* a right one is turned, mirrored or of another size */
    Fulfilment fulfilment; /* of a free puzzle */
} Judgement;

/* Goes by the drawings of several generations, or by the strings if nothing is drawn. */
bool puzzle_judge(Figure *target, const Spec *attempt, Judgement *judgement, Job *job);

#endif
