/* A task is a question, a choice or a puzzle: on a slide, or in a file of its own. */
#ifndef FROND_LESSON_TASK_H
#define FROND_LESSON_TASK_H

#include <time.h>

#include "lesson/lesson.h"
#include "lesson/question.h"

enum { TASK_NAME_BYTES = 320 };

/* It borrows from its item and its lesson. */
typedef struct {
    char name[TASK_NAME_BYTES]; /* FILE, FILE/TITLE or course/CHAPTER/TITLE, and safe as a path */
    Item figure;
    Overrides overrides;
    const Slide *slide; /* or NULL */
} Task;

/* Either may turn out to set no task. `item` is the one that the lesson was read from. */
Task task_of_slide(const Item *item, const Lesson *lesson, size_t index);
Task task_of_file(const Item *item);

/* For a person to read: the signs that a path could not have are put back. */
void task_add_plain_name(Buffer *out, const char *name);

bool text_sets_task(Slice text);
bool slide_sets_task(const Slide *slide);
bool task_is_poll(const Task *task);

/* The settings of the task. Those of a choice are only its `worth`. NULL on an error. */
Spec *task_read(const Task *task, Error *error);

/* Grades the text of a StoredAnswer, and appends why it is not right. Any choice is right in a
 * poll. It fails if the task is at fault, or the job is cancelled. */
bool task_grade(const Task *task, Slice answer, ReplyGrade *grade, Buffer *why, Job *job);

/* A set of choices has bit 0 for the first. The right ones are none in a poll. */
uint64_t choices_right(const Slide *slide);
uint64_t choices_typed(const Slide *slide, Slice typed); /* none, if it is no list of them */

static inline bool choices_are_several(uint64_t choices)
{
    return (choices & (choices - 1)) != 0;
}

/* All zeros is that of a task that has not been tried. */
typedef struct {
    Buffer text; /* as it was typed: a reply, the numbers of choices, or a puzzle's hidden lines */
    uint64_t wrong_tries;
    time_t time;
} StoredAnswer;

/* answers.c. `task` is a Task's name. A missing file gives all zeros. Free the text. */
StoredAnswer answer_read(const char *folder, const char *task);

/* Replaces the task's file whole. */
bool answer_write(const char *folder, const char *task, const StoredAnswer *answer, Error *error);

#endif
