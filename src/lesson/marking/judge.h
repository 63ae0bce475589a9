/* The judge of a student's L-system. Puzzles and marking all go by its verdict. */
#ifndef FROND_LESSON_MARKING_JUDGE_H
#define FROND_LESSON_MARKING_JUDGE_H

#include "figure/comparison.h"

typedef struct {
    bool same;
    int differs; /* the first generation in which the attempt does, or NEVER */
    bool moved;  /* it is the same, but turned, mirrored or of another size */
    Findings findings;
} Verdict;

/*
 * The attempt is the same if it gives the answer's drawings, each with the same chance. An answer
 * that draws nothing goes by its strings. Both must be L-systems.
 */
bool judge_system(const Spec *answer, const Spec *attempt, Verdict *verdict, Job *job);

/* What work earns, and why. All zeros is ready to be filled in. */
typedef struct {
    double share; /* from 0 to 1 */
    Buffer verdict, cause;
} Score;

/*
 * The verdict starts with "same" or "different". Either Spec may be a program that was run. One
 * that failed is never the same, and its verdict starts with "error".
 */
bool judge_score(const Spec *answer, const Spec *attempt, Score *score, Job *job);

/*
 * cause.c. These append why the attempt most likely differs, or nothing if they see no cause.
 * A cause that `hides_answer` names the place and the kind of mistake, and quotes only the attempt.
 */
void cause_of_difference(Buffer *out, const Spec *answer, const Spec *attempt, bool hides_answer);
void cause_of_error(Buffer *out, const Error *error);

#endif
