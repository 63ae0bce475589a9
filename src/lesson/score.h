/* What a student's work earns, and why. --compare and a class's marks both go by it. */
#ifndef FROND_LESSON_SCORE_H
#define FROND_LESSON_SCORE_H

#include "lesson/marking/judge.h"
#include "lesson/task.h"

void score_free(Score *score);

/* Can a program be marked against this answer by what it draws? If not, its rules are read. */
bool score_takes_program(const Spec *answer);

/*
 * By the judge, or by the requirements if `answer` is a free puzzle. Each must be an L-system, or a
 * program that was run.
 */
bool score_system(const Spec *answer, const Spec *attempt, Score *score, Job *job);

/* For work that could not be read or judged. */
void score_error(Score *score, const Error *error);

/*
 * Scores what was handed in or answered. For a puzzle it is a whole system in any notation, or
 * only the hidden part. Its `from` can name only a built-in preset.
 */
void score_task(const Task *task, Slice text, Score *score, Job *job);

/* The same for a program that was run. The task must be a puzzle that takes one. */
void score_task_program(const Task *task, const Recording *program, Score *score, Job *job);

/* Fails if the text is for a puzzle, and holds no system to score. */
bool score_can_read(const Task *task, Slice text, Error *error);

#endif
