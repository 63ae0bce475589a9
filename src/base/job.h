/* Long work: how it reports progress, how it is cancelled, and why it stopped. */
#ifndef FROND_BASE_JOB_H
#define FROND_BASE_JOB_H

#include <stdint.h>

#include "base/budget.h"
#include "base/error.h"

enum { REPORT_INTERVAL = 200000 };

typedef struct {
    /*
     * Called every millisecond or so, on the thread that began the work, with the share done
     * from 0 to 1. Returning false cancels the work. May be NULL.
     */
    bool (*watch)(void *context, const char *task, double done);
    void *context;

    const char *whole; /* if the work is in parts: it is reported in place of each one's task */
    double whole_done;

    bool cancelled;
    uint64_t work, reported; /* elementary steps so far, and at the last report */
    Error error;             /* set whenever a function that takes a Job returns false */
} Job;

/* False once the job is cancelled. */
bool job_continue(Job *job, const char *task, double done);

/* False past the limit on time or memory. It follows work that may have been cut short by them. */
bool job_check_budget(Job *job, const char *task);

/* Both of those, and false past the limit on work too. */
bool job_report(Job *job, const char *task, double done);

/* Counts elementary steps. Now and then it reports, and may be false. */
static inline bool job_spend(Job *job, uint64_t steps, const char *task, double done)
{
    job->work += steps;
    const bool is_due = job->work - job->reported >= REPORT_INTERVAL ||
                        atomic_load_explicit(&budget_alarm, memory_order_relaxed);
    return !is_due || job_report(job, task, done);
}

/* For the next part of work that may go on without end. A guest's time still counts. */
void job_renew(Job *job);

/* Renews it for the next of many parts, such as the frames of a film. False once cancelled. */
bool job_begin_part(Job *job, const char *whole, int part, int parts);

/* For work whose size is known beforehand: refuses at once what would pass the limit. */
bool job_afford(Job *job, double steps, const char *task);

/* Seconds on a clock that never goes back. */
double clock_seconds(void);

#endif
