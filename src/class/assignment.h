/* A file of a class's lessons, with the tasks that it sets. It is one column of the marks. */
#ifndef FROND_CLASS_ASSIGNMENT_H
#define FROND_CLASS_ASSIGNMENT_H

#include <time.h>

#include "lesson/marking/programs.h"
#include "lesson/score.h"

typedef struct {
    Task task;
    double worth;
    bool is_puzzle, takes_program;
} AssignedTask;

typedef struct {
    const char *name;
    Lesson lesson; /* all zeros for a lone figure */
    ARRAY(AssignedTask) tasks;
    bool is_broken; /* a task that cannot be read is listed all the same, as a puzzle */
    Error error;
} Assignment;

/* It may set no task. */
Assignment *assignment_open(const Item *item);
void assignment_close(Assignment *assignment);

typedef struct {
    double points, worth;
    bool waits;            /* for a program to be run, so the points are not known */
    Buffer verdict, cause; /* in a lesson, those of each slide, after its title */
    time_t time;           /* of the latest work; 0 for none */
} StudentMark;

/*
 * Each piece of work is scored in a process of its own, so none can stop the marking. With no
 * runner, a program is not marked, as its rules may be right and its drawing wrong.
 */
StudentMark assignment_mark(const Assignment *assignment, const char *student,
                            ProgramRunner *runner);

#endif
