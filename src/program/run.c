#include "program/run.h"

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/file.h"
#include "base/policy.h"
#include "program/python.h"
#include "program/reader.h"

enum {
    MAX_OWN_MARKS = 2000000,
    MAX_MARKED_MARKS = 300000,
    MAX_MARKED_SECONDS = 5,
    MAX_MARKED_PRINTED = 1 << 20,
    WAIT_FACTOR = 4, /* A marked program may take this many times its seconds by the clock. */
    POLL_MILLISECONDS = 50,
};

struct ProgramRun {
    PythonProcess process;
    RecordReader reader;
    RunTrust trust;
    bool asks;
    uint64_t seconds;
    FILE *echo;
    size_t echoed;
};

ProgramRun *run_start(const RunRequest *request, Error *error)
{
    const bool is_own = request->trust == RUN_OWN;
    const RecordingSize limit = {is_own ? MAX_OWN_MARKS : MAX_MARKED_MARKS,
                                 is_own ? MAX_FILE_BYTES : MAX_MARKED_PRINTED,
                                 limits()->memory / 4};
    ProgramRun run = {.trust = request->trust,
                      .asks = request->input == RUN_INPUT_ASKED,
                      .seconds = MIN(limits()->seconds, is_own ? UINT64_MAX : MAX_MARKED_SECONDS),
                      .echo = request->echo};
    if (is_own ? !policy()->opens_files : !policy()->sees_secrets) { /* A marker has the answers. */
        error_at(error, NOWHERE, "programs cannot be run here");
        return NULL;
    }
    if (!python_start(&run.process, request, run.seconds, error))
        return NULL;
    record_reader_open(&run.reader, request->name ? request->name : request->path, limit);
    run.reader.is_one_file = !is_own;
    return memcpy(mem_alloc(1, sizeof run), &run, sizeof run);
}

const Recording *run_recording(const ProgramRun *run)
{
    return &run->reader.recording;
}

int run_descriptor(const ProgramRun *run)
{
    return run->process.channel;
}

static void echo(ProgramRun *run)
{
    const Buffer *printed = &run->reader.recording.printed;
    if (run->echo && run->echoed < printed->length) {
        run->echoed +=
            fwrite(printed->bytes + run->echoed, 1, printed->length - run->echoed, run->echo);
        fflush(run->echo);
    }
}

static void report_overtime(ProgramRun *run)
{
    record_reader_fail(&run->reader, "the program ran too long: the limit is %" PRIu64 " s",
                       run->seconds);
}

static void end(ProgramRun *run)
{
    Recording *recording = &run->reader.recording;
    Buffer raw = {0};
    const int status = python_end(&run->process, &raw);
    buffer_add_slice(&recording->printed, buffer_slice(&raw));
    buffer_free(&raw);
    if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGXCPU || WTERMSIG(status) == SIGKILL)) {
        record_reader_fail(&run->reader, "the program was ended at its limit on time or memory");
    } else if (WIFSIGNALED(status)) {
        record_reader_fail(&run->reader, "Python was ended: %s", strsignal(WTERMSIG(status)));
    } else if (WEXITSTATUS(status) == PYTHON_NOT_STARTED && !recording->has_failed) {
        python_report_missing(&recording->error);
        recording->has_failed = true;
    } else if (WEXITSTATUS(status) != 0) {
        record_reader_fail(&run->reader, "Python ended with status %d", WEXITSTATUS(status));
    }
    recording->has_ended = true;
    recording->waits_for_input = false;
    echo(run);
}

bool run_take(ProgramRun *run)
{
    char bytes[1 << 16];
    if (run->reader.recording.has_ended)
        return false;
    const ssize_t count = read(run->process.channel, bytes, sizeof bytes);
    if (count < 0 && (errno == EAGAIN || errno == EINTR))
        return false;
    if (count <= 0 || !record_reader_feed(&run->reader, (Slice){bytes, bytes + count}))
        end(run);
    else if (run->trust == RUN_OWN) /* The helper is loaded, and Ctrl-C now leaves nothing. */
        python_remove_folder(&run->process);
    run->reader.recording.waits_for_input &= run->asks;
    echo(run);
    return true;
}

void run_send_line(ProgramRun *run, const char *line)
{
    Buffer text = {0};
    if (line) {
        buffer_printf(&text, "%s\n", line);
        send(run->process.channel, text.bytes, text.length, MSG_NOSIGNAL);
        buffer_add(&run->reader.recording.printed, text.bytes); /* as a terminal would echo it */
    } else {
        shutdown(run->process.channel, SHUT_WR);
        run->asks = false;
    }
    run->reader.recording.waits_for_input = false;
    buffer_free(&text);
}

/* The kernel limits neither the time that a program waits, nor how many files it writes. */
static void watch_marked(ProgramRun *run, double began)
{
    Error full;
    if (clock_seconds() - began > (double)(WAIT_FACTOR * run->seconds))
        report_overtime(run);
    else if (!file_check_quota(run->process.folder.bytes, FOLDER_QUOTA, 0, &full))
        record_reader_fail(&run->reader, "the program wrote too much to files");
    else
        return;
    end(run);
}

bool run_finish(ProgramRun *run, Job *job)
{
    const double began = clock_seconds();
    const Recording *recording = &run->reader.recording;
    while (!recording->has_ended && !python_is_interrupted() &&
           job_continue(job, "running the program", 0)) {
        poll(&(struct pollfd){.fd = run->process.channel, .events = POLLIN}, 1, POLL_MILLISECONDS);
        run_take(run);
        if (run->trust != RUN_OWN && !recording->has_ended)
            watch_marked(run, began);
    }
    run_stop(run);
    return !job->cancelled;
}

void run_stop(ProgramRun *run)
{
    if (!run->reader.recording.has_ended) {
        record_reader_fail(&run->reader, "stopped");
        end(run);
    }
}

void run_free(ProgramRun *run)
{
    if (!run)
        return;
    run_stop(run);
    record_reader_close(&run->reader);
    free(run);
}
