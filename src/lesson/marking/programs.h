/* Runs the programs that are being marked, each alone and with the same arguments and input. */
#ifndef FROND_LESSON_MARKING_PROGRAMS_H
#define FROND_LESSON_MARKING_PROGRAMS_H

#include "program/run.h"

typedef struct {
    RunTrust trust;
    const char *const *arguments;
    Buffer input; /* standard input, which is read when a program first seems to want it */
    bool has_read_input;
} ProgramRunner;

/* Fails if Python or the confinement is missing, so that no student loses a mark for that. */
bool runner_open(ProgramRunner *runner, bool confines, const char *const *arguments, Error *error);
void runner_close(ProgramRunner *runner);

/* The run has ended, perhaps in its own error. NULL if it could not start or was cancelled. */
ProgramRun *runner_run(ProgramRunner *runner, const char *path, const char *name, Job *job);

/* A hand-in has no file name to say what it is, so this looks for an import of `turtle`. */
bool code_imports_turtle(Slice code);
bool file_imports_turtle(const char *path);

#endif
