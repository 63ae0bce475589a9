/* What `ask` asks. All questions but that of the dimension are of the next generation. */
#ifndef FROND_LESSON_QUESTION_H
#define FROND_LESSON_QUESTION_H

#include "figure/figure.h"

typedef enum {
    REPLY_RIGHT,
    REPLY_WRONG,
    REPLY_UNCLEAR, /* it is no answer to such a question, and so does not count as a try */
} ReplyGrade;

/* A choice is the question of its slide, and not of the figure: see task.h. */
static inline bool spec_asks(const Spec *spec)
{
    return spec->given[SETTING_ASK] && spec->ask != ASK_CHOICE;
}

/* The one to show: the Spec's own, or else 1. It never depends on the size of a window. */
int question_generation(const Spec *spec);

/* Appends, say, "How many symbols has generation 5?" */
void question_wording(const Spec *spec, Buffer *text);

/* Appends the answer. If nobody could give it, this fails with an error at the `ask` line. */
bool question_answer(Figure *figure, Buffer *answer, Job *job);

/* Fails likewise. It appends where a reply went wrong. */
bool question_judge(Figure *figure, Slice typed, ReplyGrade *reply, Buffer *why, Job *job);

typedef struct {
    bool rules, string, table;
} FactsShown;

/* Appends lines with what is needed to answer, and is not on the screen. It must have an answer. */
bool question_facts(Figure *figure, FactsShown shown, Buffer *facts, Job *job);

/* Appends how the answer is worked out, in one line or two. */
bool question_working(Figure *figure, Buffer *text, Job *job);

/* Appends the generation's string, cut short with "..." if it is too long to be an answer. */
bool question_string(Figure *figure, int generation, Buffer *text, Job *job);

#endif
