/*
 * timer RUNS OUTPUT COMMAND...
 *
 * Runs a whole process so many times. Prints the median milliseconds, and the most megabytes.
 * The output of one more run, which is not timed, goes to the file OUTPUT.
 */
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/job.h"

static int compare_times(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* Negative if the command failed. */
static double time_run(char **command, const char *output)
{
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, 1, output, O_WRONLY | O_CREAT | O_TRUNC, 0666);
    const double start = clock_seconds();
    pid_t child = 0;
    int status = 1;
    if (posix_spawnp(&child, command[0], &actions, NULL, command, environ) == 0)
        waitpid(child, &status, 0);
    const double seconds = clock_seconds() - start;
    posix_spawn_file_actions_destroy(&actions);
    return status == 0 ? seconds : -1;
}

int main(int argc, char **argv)
{
    enum { MOST_RUNS = 200 };
    double times[MOST_RUNS];
    const long runs = argc > 3 ? strtol(argv[1], NULL, 10) : 0;
    if (runs < 1 || runs > MOST_RUNS || time_run(argv + 3, argv[2]) < 0)
        return 1;
    for (long i = 0; i < runs; i++)
        times[i] = time_run(argv + 3, "/dev/null");
    qsort(times, (size_t)runs, sizeof *times, compare_times);
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    printf("%.2f %.1f\n", times[runs / 2] * 1e3, (double)usage.ru_maxrss / 1024);
    return times[0] < 0;
}
