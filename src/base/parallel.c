#include "base/parallel.h"

#include <pthread.h>
#include <sched.h>
#include <signal.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef HAVE_PTHREAD_NP_H
#include <pthread_np.h>
#endif

#include "base/limits.h"

enum { PAGE = 4096, TOUCHED = 4 << 20 /* bytes that a thread prepares at a time */ };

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

/* Linux leaves a new thread waiting on its parent's core for longer than a frame takes. */
static void avoid_this_core(pthread_attr_t *attributes)
{
#ifdef HAVE_THREAD_AFFINITY
    cpu_set_t cores;
    const int core = sched_getcpu();
    if (core < 0 || sched_getaffinity(0, sizeof cores, &cores) != 0 || CPU_COUNT(&cores) < 2)
        return;
    CPU_CLR(core, &cores);
    pthread_attr_setaffinity_np(attributes, sizeof cores, &cores);
#else
    (void)attributes;
#endif
}

/* Returns how many workers there now are, the caller included. Signals stay with the caller. */
static size_t start_workers(Worker *workers, const Parallel *work, atomic_size_t *next)
{
    sigset_t all;
    sigset_t before;
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, PARALLEL_STACK_BYTES);
    avoid_this_core(&attributes);
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    size_t count = 1;
    for (; count < work->workers; count++) {
        workers[count] = (Worker){.work = work, .next = next, .number = count};
        if (pthread_create(&workers[count].thread, &attributes, run_pieces, &workers[count]) != 0)
            break;
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    return count;
}

bool parallel_run(const Parallel *work, Job *job)
{
    atomic_size_t next = 0;
    Worker *workers = mem_alloc(work->workers, sizeof *workers);
    const size_t count = work->workers > 1 ? start_workers(workers, work, &next) : 1;
    bool ok = !job->cancelled;
    for (size_t piece = next++; piece < work->pieces; piece = next++) {
        work->run(work->context, piece, 0);
        ok = job_report(job, work->task, (double)piece / (double)work->pieces);
        if (!ok)
            next = work->pieces;
    }
    for (size_t i = 1; i < count; i++)
        pthread_join(workers[i].thread, NULL);
    free(workers);
    return ok;
}

typedef struct {
    char *start;
    size_t bytes;
} FreshBlock;

static void touch_piece(void *context, size_t piece, size_t worker)
{
    const FreshBlock *block = context;
    (void)worker;
    for (size_t i = piece * TOUCHED; i < MIN((piece + 1) * TOUCHED, block->bytes); i += PAGE)
        block->start[i] = 0;
}

bool parallel_prepare(void *block, size_t bytes, const char *task, Job *job)
{
    const size_t pieces = bytes / TOUCHED + 1;
    mem_expect_use(block, bytes);
    return parallel_run(&(Parallel){task, pieces, parallel_workers(pieces), touch_piece,
                                    &(FreshBlock){block, bytes}},
                        job);
}
