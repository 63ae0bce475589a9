/*
 * Hand-ins are numbered files in students/NAME/hand-ins/TASK/, where TASK is a Task's name. A
 * student's process may not write there. It passes its text to the clerk, a child of its own.
 */
#ifndef FROND_CLASS_HAND_IN_H
#define FROND_CLASS_HAND_IN_H

#include <time.h>

#include "base/file.h"

enum { MAX_HAND_IN_BYTES = 256 << 10 };

/* Call it after class_join, and before the student's policy is set or the process is confined. */
bool clerk_start(Error *error);

/* The receipt is one line. It is appended only when the text is on the disk. */
bool hand_in(const char *task, Slice text, Buffer *receipt, Error *error);

typedef struct {
    size_t number; /* from 1; 0 if there is no hand-in */
    time_t time;
    FilePath path;
} HandIn;

HandIn hand_in_latest(const char *student, const char *task);

/* Appends, say, "2026-03-01 14:05:09 UTC". */
void hand_in_add_time(Buffer *out, time_t time);

#endif
