#include "base/job.h"

#include <inttypes.h>
#include <time.h>

#include "base/policy.h"

void job_renew(Job *job)
{
    job->work = job->reported = 0;
    if (!policy()->shares_machine)
        budget_begin_request();
}

bool job_continue(Job *job, const char *task, double done)
{
    if (!job->cancelled && job->watch &&
        !job->watch(job->context, job->whole ? job->whole : task,
                    job->whole ? job->whole_done : done)) {
        job->cancelled = true;
        error_at(&job->error, NOWHERE, "cancelled");
    }
    return !job->cancelled;
}

bool job_begin_part(Job *job, const char *whole, int part, int parts)
{
    job_renew(job);
    job->whole = parts > 1 ? whole : NULL;
    job->whole_done = (double)part / parts;
    return job_continue(job, whole, 0);
}

static bool refuse(Job *job, const char *task, const char *excess, uint64_t limit, const char *unit)
{
    error_at(&job->error, NOWHERE, "%s would take too %s: the limit is %" PRIu64 " %s", task,
             excess, limit, unit);
    return error_hint(&job->error, "Try a lower generation, or a smaller picture.");
}

bool job_afford(Job *job, double steps, const char *task)
{
    return steps <= (double)limits()->work ||
           refuse(job, task, "long", limits()->work / 1000000, "million steps");
}

/* A job that is out of memory or time has no work left either, so each later step fails too. */
bool job_check_budget(Job *job, const char *task)
{
    const bool is_full = budget_is_out_of_memory();
    if (!is_full && !budget_is_out_of_time())
        return true;
    job->work = MAX(job->work, limits()->work + 1);
    return is_full ? refuse(job, task, "much memory", limits()->memory >> 20, "MiB")
                   : refuse(job, task, "long", limits()->seconds, "s");
}

bool job_report(Job *job, const char *task, double done)
{
    atomic_store_explicit(&budget_alarm, false, memory_order_relaxed);
    if (!job_check_budget(job, task) || !job_afford(job, (double)job->work, task) ||
        !job_continue(job, task, done))
        return false;
    job->reported = job->work;
    return true;
}

double clock_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}
