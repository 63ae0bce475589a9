/* Independent pieces of work, shared among threads. */
#ifndef FROND_BASE_PARALLEL_H
#define FROND_BASE_PARALLEL_H

#include "base/job.h"

/* As with glibc. By default, musl gives a thread only 128 KB, and macOS 512 KB. */
enum { PARALLEL_STACK_BYTES = 8 << 20 };

typedef struct {
    const char *task; /* for the progress report */
    size_t pieces;
    size_t workers;
    /* Does one piece. No two calls with the same `worker` run at the same time. */
    void (*run)(void *context, size_t piece, size_t worker);
    void *context;
} Parallel;

/* How many workers are worth having for so many pieces: at least 1. */
size_t parallel_workers(size_t pieces);

/* Runs every piece, unless the job is cancelled or passes a limit. The caller is worker 0. */
bool parallel_run(const Parallel *work, Job *job);

/* Has several threads take the page faults of a large block that is yet to be filled. */
bool parallel_prepare(void *block, size_t bytes, const char *task, Job *job);

#endif
