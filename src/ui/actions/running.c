#include "base/text.h"
#include "ui/actions/actions.h"

#define TAKING_SECONDS 0.02 /* the longest that a key waits while marks are read */
#define SHOW_EVERY 0.1      /* seconds */
#define DRAWING_LOAD 0.2 /* The program waits while a frame is drawn, so frames get this share. */

static void take_marks(ProgramRun *run)
{
    const double until = clock_seconds() + TAKING_SECONDS;
    while (run_take(run) && clock_seconds() < until) {
    }
}

static void show_recording(Viewer *viewer)
{
    Document *document = &viewer->pane.document;
    document->shown_at = viewer->pacer.now;
    if (!document->figure)
        return;
    document->spec->recording = document->item.recording;
    figure_reopen(document->figure, viewer_job(viewer));
}

bool running_waits_for_input(const Viewer *viewer)
{
    const Recording *recording = viewer->pane.document.item.recording;
    return recording && recording->waits_for_input && !recording->has_ended;
}

static void send_input(Viewer *viewer, const char *line)
{
    if (running_waits_for_input(viewer))
        run_send_line(viewer->pane.document.run, line);
}

/* The question is the line that the program has left unfinished. */
void running_ask_for_input(Viewer *viewer)
{
    static const KeyHint HINTS[] = {{"enter", "send to the program"}, {"esc", "later"}, {NULL}};
    Slice question = buffer_slice(&viewer->pane.document.item.recording->printed);
    while (slice_find(question, "\n"))
        slice_take_until(&question, '\n');
    question = slice_trim(question);
    if (slice_empty(question) || text_width(question) > MAX(viewer->window.width - 20, 0))
        question = slice_of("Input:");
    status_ask(&viewer->status, send_input, NULL, "%.*s", (int)slice_length(question),
               question.start);
    viewer->status.prompt.key_hints = HINTS;
}

void running_start(Viewer *viewer)
{
    Document *document = &viewer->pane.document;
    const RunRequest request = {.path = document->item.path,
                                .arguments = document->item.arguments,
                                .input = RUN_INPUT_ASKED};
    Error error;
    if (viewer->status.prompt.answered == send_input)
        viewer->status.prompt.answered = NULL;
    run_free(document->run);
    document->run = run_start(&request, &error);
    document->item.recording = document->run ? run_recording(document->run) : NULL;
    if (!document->run)
        viewer_say_error(viewer, &error);
    show_recording(viewer);
}

bool running_goes_on(const Viewer *viewer)
{
    const ProgramRun *run = viewer->pane.document.run;
    return run && !run_recording(run)->has_ended;
}

void running_stop(Viewer *viewer)
{
    take_marks(viewer->pane.document.run);
    run_stop(viewer->pane.document.run);
    show_recording(viewer);
    viewer_say(viewer, LOOK_NOTICE, "Stopped. Save the program's file to run it again.");
}

static int program_descriptor(const Viewer *viewer)
{
    const ProgramRun *run = viewer->pane.document.run;
    return run ? run_descriptor(run) : -1;
}

static double program_timeout(const Viewer *viewer)
{
    return running_goes_on(viewer) && !running_waits_for_input(viewer) ? SHOW_EVERY : -1;
}

static bool follow_program(Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    const Recording *recording = document->item.recording;
    if (!running_goes_on(viewer))
        return false;
    const bool was_waiting = running_waits_for_input(viewer);
    take_marks(document->run);
    const bool asks = !was_waiting && running_waits_for_input(viewer);
    const double rest = MAX(SHOW_EVERY, viewer->pacer.frame_seconds / DRAWING_LOAD);
    if (recording->has_failed)
        viewer_say_error(viewer, &recording->error);
    else if (asks && !viewer->status.prompt.answered && viewer->mode->shows_pane)
        running_ask_for_input(viewer);
    if (!asks && !recording->has_ended && viewer->pacer.now < document->shown_at + rest)
        return false;
    show_recording(viewer);
    /* The step of an earlier run may be past the end. A run that fails does not lose the place. */
    if (recording->has_ended && !recording->has_failed && viewer->animator.stepping &&
        mpz_cmp_ui(viewer->animator.step, recording->marks.count) > 0)
        animator_stop_at(viewer_steps(viewer), NULL);
    return true;
}

const EventSource PROGRAM_SOURCE = {program_timeout, program_descriptor, follow_program};
