/* What the command line tells its user: errors, notes, progress and the exit status. */
#ifndef FROND_CLI_CONSOLE_H
#define FROND_CLI_CONSOLE_H

#include "base/job.h"
#include "language/spec.h"

typedef enum { STATUS_DONE, STATUS_FAILED, STATUS_USAGE, STATUS_DIFFERENT } Status;

/* The worst outcome so far. An error outweighs a difference. */
Status console_status(void);
void console_add_status(Status outcome);

void console_use_ascii(bool ascii);

/* Prints a line that may hold a user's text. The rest write to standard error. */
void console_put_line(Slice text);

void console_error(const Error *error); /* which counts toward the status */
void console_note(const char *format, ...) PRINTF_LIKE(1, 2);
void console_idle_option(const char *option, const char *reason); /* warns that it does nothing */
void console_spec_notes(const Spec *spec, unsigned tasks); /* those that bear on these tasks */

/* A job that shows its progress, if it is long and standard error is a terminal. */
Job console_job(void);
void console_clear_progress(void);
bool console_watch_quietly(void *context, const char *task, double done); /* for no progress */

/* From now on an interrupt cancels the job, so that it can clean up, and not the process. */
void console_defer_interrupts(void);
bool console_is_interrupted(void);

/* Interrupts end the process again. One from Ctrl-C that was deferred is forgotten. */
void console_resume_interrupts(void);

/* Ends the process by this signal, unless it is 0, so that the shell sees the cause. */
void console_die_by(int signal_number);

/* After a piece of work: obeys a deferred interrupt, or else reports the error if it failed. */
void console_finish(bool ok, const Error *error);

#endif
