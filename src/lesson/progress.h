/* How far the student has come: the place in the course, and what they have done at each task. */
#ifndef FROND_LESSON_PROGRESS_H
#define FROND_LESSON_PROGRESS_H

#include "lesson/course.h"
#include "lesson/task.h"

typedef struct {
    char name[TASK_NAME_BYTES];
    StoredAnswer answer;
    bool solved, unsaved;
    uint64_t graded_for; /* a hash of the task as it was set then; 0 to have it graded again */
} TaskState;

/* All zeros is that of a first visit. */
typedef struct {
    bool visited;
    size_t chapter;             /* where the course was left */
    Buffer slide;               /* the title there */
    bool passed[MOST_CHAPTERS]; /* done without tasks: it has none, or an earlier release said so */
    ARRAY(TaskState *) tasks;

    /* May be NULL. A choice outside the course gets no tick until this says that it may. */
    bool (*is_revealed)(const char *task);
} Progress;

/* No function here touches a file unless the policy keeps state. */
Progress progress_read(void);
void progress_free(Progress *progress);

/* Writes the place. One that cannot be kept stops nothing. */
void progress_write(const Progress *progress);
size_t progress_slide(const Progress *progress);

/* It lasts as long as the Progress. `solved` is worked out from the answer, and is never stored. */
TaskState *progress_task(Progress *progress, const Task *task);

/* These change nothing that is solved, unless the answer is right too. */
void task_state_answer(TaskState *state, Slice answer, bool is_right);
void task_state_count_wrong(TaskState *state);

bool progress_save_answers(Progress *progress, Error *error);

typedef struct {
    size_t solved, tasks;
    bool done;
} TaskCount;

/* The state of a slide's task, or NULL if it sets none. `item` is the lesson's. */
TaskState *progress_of_slide(Progress *progress, const Item *item, const Lesson *lesson,
                             size_t index);
TaskCount progress_tally(Progress *progress, const Item *item, const Lesson *lesson);

#endif
