#include "base/budget.h"

#include <inttypes.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#include "base/limits.h"
#include "base/parallel.h"

#ifdef __GLIBC__
#if __GLIBC_PREREQ(2, 33)
#include <malloc.h>
#define HAS_MALLINFO2
#endif
#endif

enum {
    LEAST_MEMORY = 16 << 20, /* that the program needs, however little a figure may have */
    UNCOUNTED = 16 << 20,    /* static data, and gaps between blocks */
    LEAST_STRIDE = 1 << 20,  /* bytes allocated between two measurements */
    BLOCK_OVERHEAD = 16,
    ALARM_MICROSECONDS = 50000,
};

#define HEAD_START 0.1 /* seconds that a Job has over the rlimit, as it can name its task */

atomic_bool budget_alarm;

static _Thread_local double request_began;
static atomic_bool out_of_memory, out_of_time;
static atomic_llong unmeasured_room; /* bytes that can be allocated before the next measurement */
static atomic_ullong allowance;      /* bytes for the present request; 0 if none are counted */
static bool strict;
static struct rlimit inherited_data;
static char overtime_message[160];

/* Where the allocator cannot tell, the rlimit alone counts. */
static uint64_t heap_bytes(void)
{
#ifdef HAS_MALLINFO2
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
#else
    return 0;
#endif
}

static uint64_t memory_limit(void)
{
    return MAX(limits()->memory, LEAST_MEMORY);
}

void budget_lower_rlimit(int resource, uint64_t soft, uint64_t hard)
{
#ifdef SANITIZED
    soft = hard = RLIM_INFINITY;
#endif
    struct rlimit limit;
    getrlimit(resource, &limit);
    limit.rlim_max = (rlim_t)MIN(limit.rlim_max, hard);
    limit.rlim_cur = (rlim_t)MIN(limit.rlim_cur, soft);
    setrlimit(resource, &limit);
}

static void limit_data(uint64_t heap)
{
    const uint64_t stacks = (limits()->threads - 1) * PARALLEL_STACK_BYTES;
    budget_lower_rlimit(RLIMIT_DATA, heap + stacks + UNCOUNTED, RLIM_INFINITY);
}

static void on_tick(int number)
{
    (void)number;
    budget_alarm = true;
}

void budget_start(void)
{
    const struct timeval tick = {0, ALARM_MICROSECONDS};
    allowance = memory_limit();
    getrlimit(RLIMIT_DATA, &inherited_data);
    limit_data(2 * memory_limit());
    signal(SIGVTALRM, on_tick);
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){tick, tick}, NULL);
}

static void on_overtime(int number)
{
    (void)number;
    const ssize_t written = write(STDERR_FILENO, overtime_message, strlen(overtime_message));
    (void)written; /* there is nowhere else to say it */
    _exit(EXIT_FAILURE);
}

void budget_make_strict(void)
{
    strict = true;
    limit_data(memory_limit());
    snprintf(overtime_message, sizeof overtime_message,
             "frond: this would take too long: the limit is %" PRIu64 " s\n", limits()->seconds);
    signal(SIGXCPU, on_overtime);
    budget_lower_rlimit(RLIMIT_CPU, limits()->seconds, limits()->seconds + 1);
}

/* Freeing is not counted, so the room is never less than it seems, and measuring is rare. */
bool budget_take(size_t bytes)
{
    const long long cost = (long long)bytes + BLOCK_OVERHEAD;
    if (allowance == 0 ||
        atomic_fetch_sub_explicit(&unmeasured_room, cost, memory_order_relaxed) >= cost)
        return true;
    const long long room = (long long)allowance - (long long)heap_bytes();
    unmeasured_room = MAX(room, LEAST_STRIDE);
    if (room < 0)
        out_of_memory = budget_alarm = true;
    return room >= 0 || !strict;
}

void budget_release(void)
{
    if (atomic_exchange(&allowance, 0) != 0)
        setrlimit(RLIMIT_DATA, &inherited_data);
}

static double core_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/*
 * A figure may keep what it made before it was refused. The next request then borrows from the
 * reserve, or nothing could ever be drawn in that figure's place.
 */
void budget_begin_request(void)
{
    const uint64_t limit = memory_limit();
    request_began = core_seconds();
    out_of_time = false;
    if (!atomic_exchange(&out_of_memory, false) && allowance <= limit)
        return;
    const uint64_t wanted = heap_bytes() + limit / 4;
    allowance = CLAMP(wanted, limit, limit + limit / 2);
    unmeasured_room = 0;
}

bool budget_is_out_of_memory(void)
{
    return out_of_memory;
}

bool budget_is_out_of_time(void)
{
    if (core_seconds() - request_began > (double)limits()->seconds - HEAD_START)
        out_of_time = true;
    return out_of_time;
}

void budget_report_exhaustion(void)
{
    fprintf(stderr, "frond: out of memory: the limit is %" PRIu64 " MiB\n", limits()->memory >> 20);
}
