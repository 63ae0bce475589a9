#include "cli/console.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"

enum { LONGEST_TASK = 30 }; /* a shorter name must cover it */

#define PROGRESS_AFTER 1.0
#define PROGRESS_EVERY 0.2

static Status status;
static bool ascii_only;
static bool progress_shown;
static double next_progress;
static volatile sig_atomic_t interrupt;

Status console_status(void)
{
    return status;
}

void console_add_status(Status outcome)
{
    static const int WEIGHTS[] = {[STATUS_DIFFERENT] = 1, [STATUS_FAILED] = 2, [STATUS_USAGE] = 3};
    status = WEIGHTS[outcome] > WEIGHTS[status] ? outcome : status;
}

void console_use_ascii(bool ascii)
{
    ascii_only = ascii;
}

void console_clear_progress(void)
{
    if (progress_shown)
        fprintf(stderr, "\r%60s\r", "");
    progress_shown = false;
}

void console_put_line(Slice text)
{
    Buffer line = {0};
    (ascii_only ? text_add_ascii : text_add_safe)(&line, text);
    console_clear_progress();
    puts(buffer_text(&line));
    buffer_free(&line);
}

static void write_report(const Error *error, const char *label, bool quotes)
{
    Buffer text = {0};
    Buffer plain = {0};
    (quotes ? error_add_report : error_add_headline)(&text, error, label);
    for (Slice rest = buffer_slice(&text); !slice_empty(rest);) {
        (ascii_only ? text_add_ascii : buffer_add_slice)(&plain, slice_take_until(&rest, '\n'));
        buffer_add_char(&plain, '\n');
    }
    console_clear_progress();
    fflush(stdout);
    fprintf(stderr, "frond: %s", buffer_text(&plain));
    buffer_free(&text);
    buffer_free(&plain);
}

void console_error(const Error *error)
{
    write_report(error, "", true);
    console_add_status(error->usage ? STATUS_USAGE : STATUS_FAILED);
}

void console_note(const char *format, ...)
{
    Error note;
    va_list args;
    va_start(args, format);
    error_vat(&note, NOWHERE, format, args);
    va_end(args);
    write_report(&note, "note: ", false);
}

void console_idle_option(const char *option, const char *reason)
{
    Error warning;
    error_at(&warning, NOWHERE, "--%s does not apply: %s", option, reason);
    write_report(&warning, "warning: ", false);
}

void console_spec_notes(const Spec *spec, unsigned tasks)
{
    for (size_t i = 0; i < spec->notes.count; i++) {
        const Note *note = &spec->notes.items[i];
        if (!(note->needless & tasks))
            write_report(&note->text, note->warning ? "warning: " : "note: ", note->warning);
    }
}

static bool watch(void *context, const char *task, double done)
{
    (void)context;
    const double now = clock_seconds();
    if (now >= next_progress && isatty(STDERR_FILENO)) {
        fprintf(stderr, "\rfrond: %s, %.0f%%; Ctrl-C cancels%*s", task, CLAMP(done, 0, 1) * 100,
                MAX(LONGEST_TASK - (int)strlen(task), 3), "");
        progress_shown = true;
    }
    next_progress = now >= next_progress ? now + PROGRESS_EVERY : next_progress;
    return !interrupt;
}

bool console_watch_quietly(void *context, const char *task, double done)
{
    (void)context, (void)task, (void)done;
    return !interrupt;
}

Job console_job(void)
{
    next_progress = clock_seconds() + PROGRESS_AFTER;
    Job job = {.watch = watch};
    job_renew(&job);
    return job;
}

static void on_interrupt(int number)
{
    interrupt = number;
}

static void handle_interrupts(void (*handler)(int))
{
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
        if (signal(SIGNALS[i], SIG_IGN) != SIG_IGN) /* nohup's choice stands */
            sigaction(SIGNALS[i], &action, NULL);
}

void console_defer_interrupts(void)
{
    handle_interrupts(on_interrupt);
}

void console_resume_interrupts(void)
{
    handle_interrupts(SIG_DFL);
    console_die_by(interrupt == SIGINT ? 0 : interrupt);
    interrupt = 0;
}

bool console_is_interrupted(void)
{
    return interrupt != 0;
}

void console_die_by(int signal_number)
{
    if (signal_number == 0)
        return;
    fflush(stdout);
    signal(signal_number, SIG_DFL);
    raise(signal_number);
}

void console_finish(bool ok, const Error *error)
{
    console_clear_progress();
    console_die_by(interrupt);
    if (!ok)
        console_error(error);
}
