/* The process of a Python program: its scratch folder, its limits and its confinement. */
#ifndef FROND_PROGRAM_PYTHON_H
#define FROND_PROGRAM_PYTHON_H

#include <sys/types.h>

#include "base/embedded.h"
#include "program/run.h"

extern const EmbeddedFile PYTHON_HELPER[]; /* the files of python/ */

enum { PYTHON_NOT_STARTED = 127 }; /* an exit status, as in the shell */

typedef struct {
    pid_t id;         /* 0 once it has ended */
    int channel;      /* a socket: records come from it, and lines of input go to it */
    FILE *raw_output; /* what was printed past sys.stdout, such as the interpreter's own errors */
    Buffer folder;    /* holds the helper, and the copy of a program that is marked */
} PythonProcess;

/* After a failure there is nothing to end. */
bool python_start(PythonProcess *process, const RunRequest *request, uint64_t seconds,
                  Error *error);

bool python_report_missing(Error *error); /* returns false */

/* A signal that would end frond waits while there is a folder, and is obeyed once that is gone. */
bool python_is_interrupted(void);
void python_remove_folder(PythonProcess *process);

/* Kills it if need be, appends the raw output, and frees it all. Returns the status of `wait`. */
int python_end(PythonProcess *process, Buffer *raw_output);

#endif
