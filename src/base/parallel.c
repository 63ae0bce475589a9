#include "base/parallel.h"

#include <pthread.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/limits.h"

typedef struct {
    const Parallel *work;
    atomic_size_t *next;
    size_t number;
    pthread_t thread;
} Worker;

size_t parallel_workers(size_t pieces)
{
    const long cores = sysconf(_SC_NPROCESSORS_ONLN);
    const size_t allowed = MIN((size_t)MAX(cores, 1), (size_t)limits()->threads);
    return CLAMP(pieces, 1, allowed);
}

static void *run_pieces(void *argument)
{
    const Worker *worker = argument;
    for (size_t piece = (*worker->next)++; piece < worker->work->pieces; piece = (*worker->next)++)
        worker->work->run(worker->work->context, piece, worker->number);
    return NULL;
}

/* Returns how many workers there now are, the caller included. Signals stay with the caller. */
static size_t start_workers(Worker *workers, const Parallel *work, atomic_size_t *next)
{
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    size_t count = 1;
    for (; count < work->workers; count++) {
        workers[count] = (Worker){.work = work, .next = next, .number = count};
        if (pthread_create(&workers[count].thread, NULL, run_pieces, &workers[count]) != 0)
            break;
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return count;
}

bool parallel_run(const Parallel *work, Job *job)
{
    atomic_size_t next = 0;
    Worker *workers = mem_alloc(work->workers, sizeof *workers);
    const size_t count = start_workers(workers, work, &next);
    for (size_t piece = next++; piece < work->pieces; piece = next++) {
        work->run(work->context, piece, 0);
        if (!job_continue(job, work->task, (double)piece / (double)work->pieces))
            next = work->pieces;
    }
    for (size_t i = 1; i < count; i++)
        pthread_join(workers[i].thread, NULL);
    free(workers);
    return !job->cancelled;
}
