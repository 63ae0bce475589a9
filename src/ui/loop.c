/* Reads every key, draws only the newest state, and keeps one frame at most on its way. */
#include "ui/loop.h"

#include <stdio.h>
#include <stdlib.h>

#include "base/policy.h"
#include "base/text.h"
#include "ui/actions/actions.h"
#include "ui/dispatch.h"
#include "ui/state/preferences.h"
#include "ui/terminal/terminal.h"

#define YIELD_AFTER 0.04    /* seconds of work, before a key may interrupt it */
#define HURRY_AFTER 0.03    /* and before it is dropped, if it can be done without */
#define PROGRESS_AFTER 0.25 /* and before it shows how far it has come */
#define PROGRESS_EVERY 0.1
#define SLOW_FRAME 0.05  /* after one that took longer, a draft comes first */
#define ANSWER_BY 0.08   /* the longest that a key waits for pixels, or for a sign of its work */
#define SLOW_PIXELS 0.15 /* after pixels that took longer to draw and send, glyphs come first */
#define LONGEST_REST 1.0 /* that a picture needs before its pixels are sent */

enum { MOST_WAITING = 256 };

typedef struct {
    Viewer viewer;
    Event waiting[MOST_WAITING]; /* read during long work; a paste is always the last */
    size_t first, count;
    Buffer paste; /* the text of that paste, which must outlast further reading */
    Keystroke last_key;

    double began, looked; /* the present work */
    double last_frame;
    double sent_at; /* the frame that is on its way; 0 for none */
    bool outdated;  /* the screen */
    bool drafted;   /* it shows a draft of the present state */
    bool slow;
    bool unanswered; /* no screen has been shown since the last event */
    double asked_at; /* when the first of those came */
    double allowed;  /* seconds, until the present frame gives way to a rougher one; 0 for ever */

    double pixel_seconds; /* that the last pixels took to draw and send */
    bool sent_pixels;     /* in the frame that is on its way */
    double sharpen_at;    /* when pixels are due in place of the glyphs; 0 for never */
    bool told_of_pixels;
} Loop;

static Viewer *running; /* for when memory runs out */

static bool holds_escape(const Loop *loop)
{
    for (size_t i = loop->first; i < loop->count; i++)
        if (loop->waiting[i].type == EVENT_KEY && loop->waiting[i].key == PRESS_ESCAPE)
            return true;
    return false;
}

static bool is_idle_repeat(const Loop *loop, const Event *event)
{
    return loop->viewer.pacer.awaits_frame && loop->count == 0 && event->type == EVENT_KEY &&
           event->key == loop->last_key;
}

static void read_events(Loop *loop)
{
    if (loop->first == loop->count)
        loop->first = loop->count = 0;
    while (loop->count < MOST_WAITING &&
           (loop->count == 0 || loop->waiting[loop->count - 1].type != EVENT_PASTE) &&
           terminal_read(&loop->waiting[loop->count])) {
        if (is_idle_repeat(loop, &loop->waiting[loop->count]))
            continue;
        Event *event = &loop->waiting[loop->count++];
        if (event->type == EVENT_PASTE) {
            buffer_set(&loop->paste, event->text);
            event->text = buffer_slice(&loop->paste);
        }
    }
}

/* Is the frame that is being drawn already out of date? */
static bool is_overtaken(const Loop *loop)
{
    const Abilities abilities = terminal_abilities();
    return loop->first < loop->count || abilities.width != loop->viewer.window.width ||
           abilities.height != loop->viewer.window.height;
}

static bool watch_work(void *context, const char *task, double done)
{
    Loop *loop = context;
    const double now = clock_seconds();
    if (loop->allowed > 0 && now > loop->began + loop->allowed)
        return false;
    if (loop->viewer.pacer.optional_work && now > loop->began + HURRY_AFTER)
        return false;
    if (now < loop->began + YIELD_AFTER)
        return true;
    terminal_wait(NULL, 0, 0);
    read_events(loop);
    const double quiet = loop->unanswered ? ANSWER_BY : PROGRESS_AFTER;
    if (now > loop->began + quiet && now > loop->looked + PROGRESS_EVERY &&
        terminal_backlog() == 0) {
        Screen screen = painter_last_screen();
        widget_progress(&screen.grid, task, done);
        terminal_show(screen);
        loop->looked = now;
    }
    const bool gives_way = loop->viewer.pacer.yields ? is_overtaken(loop) : holds_escape(loop);
    loop->viewer.pacer.interrupted |= gives_way;
    return !gives_way && !terminal_stop_signal();
}

static void begin_work(Loop *loop)
{
    loop->began = loop->viewer.pacer.now = clock_seconds();
}

static void take_events(Loop *loop)
{
    for (read_events(loop); loop->first < loop->count && !loop->viewer.quit; read_events(loop)) {
        const Event event = loop->waiting[loop->first++];
        Buffer paste = {0};
        if (event.type == EVENT_PASTE) { /* another may be read while this one is at work */
            paste = loop->paste;
            loop->paste = (Buffer){0};
        }
        loop->asked_at = loop->unanswered ? loop->asked_at : clock_seconds();
        loop->unanswered = true;
        loop->last_key = event.key;
        begin_work(loop);
        viewer_update(&loop->viewer, &event);
        buffer_free(&paste);
        if (loop->viewer.status.copied.length > 0)
            terminal_copy(buffer_slice(&loop->viewer.status.copied));
        buffer_free(&loop->viewer.status.copied);
        loop->outdated = true;
        loop->drafted = false;
    }
    terminal_allow_suspend(!loop->viewer.mode->edits && policy()->suspends);
}

static bool wants_pixels(const Viewer *viewer)
{
    return display_has_pixels(viewer->display) && viewer->mode->shows_pane &&
           viewer->help_page == 0;
}

static bool owes_answer(const Loop *loop)
{
    return loop->unanswered && loop->viewer.mode->shows_pane;
}

/*
 * Draws and sends a frame, within so many seconds unless that is 0. One that is cut short leaves
 * the last picture in its place, which will do to answer a key.
 */
static bool draw_within(Loop *loop, double seconds, bool draft)
{
    Pacer *pacer = &loop->viewer.pacer;
    const bool owed = owes_answer(loop);
    begin_work(loop);
    loop->unanswered = false;
    const double waited = owed ? loop->began - loop->asked_at : 0;
    loop->allowed = seconds > 0 ? MAX(MIN(seconds, ANSWER_BY - waited), HURRY_AFTER) : 0;
    const bool complete = viewer_settle(&loop->viewer, draft);
    loop->allowed = 0;
    pacer->frame_seconds = clock_seconds() - loop->began;
    /* Esc is taken to mean the work only once the user can have seen that it is long. */
    pacer->interrupted &= pacer->frame_seconds > PROGRESS_AFTER;
    const bool sent_pixels = (complete || owed) && terminal_show(viewer_render(&loop->viewer));
    if (complete && (sent_pixels || pacer->skip_pixels)) {
        loop->sent_at = clock_seconds();
        loop->sent_pixels = !pacer->skip_pixels;
        if (loop->sent_pixels)
            loop->pixel_seconds = loop->sent_at - loop->began;
    }
    return complete;
}

static void draw_pixel_frame(Loop *loop)
{
    const bool is_urgent = owes_answer(loop);
    loop->viewer.pacer.skip_pixels = false;
    loop->sharpen_at = 0;
    loop->outdated = !draw_within(loop, is_urgent ? ANSWER_BY : 0, false);
    if (is_urgent && loop->outdated)
        loop->pixel_seconds = MAX(loop->pixel_seconds, SLOW_PIXELS);
    loop->pixel_seconds = MAX(loop->pixel_seconds, loop->viewer.pacer.frame_seconds);
}

static void draw_glyph_frame(Loop *loop)
{
    Viewer *viewer = &loop->viewer;
    const bool has_draft = !loop->drafted && viewer->mode->shows_pane &&
                           viewer_has_figure(viewer) &&
                           figure_traits(viewer->pane.document.figure)->has_drafts;
    const bool draft = has_draft && loop->slow;
    viewer->pacer.skip_pixels = true;
    const bool is_urgent = owes_answer(loop) || (has_draft && !draft);
    const bool complete = draw_within(loop, is_urgent ? SLOW_FRAME : 0, draft);
    loop->slow = draft || viewer->pacer.frame_seconds > SLOW_FRAME || !complete;
    if (!complete)
        return;
    loop->drafted = draft;
    loop->outdated = draft && !viewer->animator.playing && !viewer->animator.transition.on;
}

/* The dearer pixels are, the longer the rest, as a key must wait for those that are on their way.
 */
static void draw_frame(Loop *loop)
{
    const Viewer *viewer = &loop->viewer;
    const bool has_rested = !loop->outdated;
    if (wants_pixels(viewer) && (has_rested || loop->pixel_seconds < SLOW_PIXELS)) {
        draw_pixel_frame(loop);
        return;
    }
    draw_glyph_frame(loop);
    loop->sharpen_at =
        wants_pixels(viewer) && animator_interval(&viewer->animator, &viewer->pacer) < 0
            ? clock_seconds() + CLAMP(loop->pixel_seconds, SLOW_PIXELS, LONGEST_REST)
            : 0;
}

static bool is_frame_due(const Loop *loop)
{
    return loop->outdated || (loop->sharpen_at > 0 && clock_seconds() >= loop->sharpen_at);
}

/* Until a tick or a frame is due. Negative if neither will be. */
static double seconds_to_wait(const Loop *loop)
{
    const double timeout = sources_timeout(&loop->viewer);
    const double due = MIN(timeout < 0 ? HUGE_VAL : loop->last_frame + timeout,
                           loop->sharpen_at > 0 ? loop->sharpen_at : HUGE_VAL);
    if (loop->first < loop->count)
        return 0;
    if (is_frame_due(loop))
        return terminal_backlog();
    return isinf(due) ? -1 : MAX(due - clock_seconds(), 0);
}

/* The first frame's status comes after the terminal's other answers. */
static void mention_pixels(Loop *loop)
{
    const Buffer *message = &loop->viewer.status.message;
    const size_t before = message->length;
    if (!loop->told_of_pixels && !loop->outdated && terminal_backlog() == 0) {
        loop->told_of_pixels = glyphs_tell_of_pixels(&loop->viewer);
        loop->outdated = message->length != before;
    }
}

static void take_size(Loop *loop)
{
    const Abilities abilities = terminal_abilities();
    if (!terminal_changed())
        return;
    probe_apply(&abilities.probe, &loop->viewer.display);
    if (!abilities.unicode)
        loop->viewer.display.graphics.protocol = PIXELS_NONE;
    viewer_resize(&loop->viewer, abilities.width, abilities.height);
    loop->outdated = true;
}

static void time_link(Loop *loop)
{
    if (loop->sent_at > 0 && terminal_backlog() == 0) {
        const double seconds = clock_seconds() - loop->sent_at;
        if (loop->sent_pixels)
            loop->pixel_seconds += seconds;
        else
            loop->viewer.pacer.link_seconds = seconds;
        loop->sent_at = 0;
    }
}

static void turn(Loop *loop)
{
    take_size(loop);
    read_events(loop);
    time_link(loop);
    take_events(loop);
    if (loop->viewer.quit)
        return;
    const double timeout = sources_timeout(&loop->viewer);
    begin_work(loop);
    const bool is_due =
        timeout >= 0 && (loop->outdated || loop->began >= loop->last_frame + timeout);
    if (is_due || sources_are_ready(&loop->viewer)) {
        const bool moved = viewer_tick(&loop->viewer);
        loop->outdated |= moved;
        loop->drafted &= !moved;
        loop->last_frame = loop->began;
    }
    if (is_frame_due(loop) && terminal_backlog() == 0)
        draw_frame(loop);
    read_events(loop);
    time_link(loop);
    take_size(loop);
    mention_pixels(loop);
    int descriptors[MOST_SOURCES];
    const size_t count = sources_descriptors(&loop->viewer, descriptors);
    terminal_wait(descriptors, count, seconds_to_wait(loop));
}

static void print_safely(const char *heading, const Buffer *text)
{
    Buffer safe = {0};
    for (Slice rest = buffer_slice(text); !slice_empty(rest);) {
        text_add_safe(&safe, slice_take_until(&rest, '\n'));
        buffer_add_char(&safe, '\n');
    }
    printf("%s%s", heading, buffer_text(&safe));
    fflush(stdout);
    buffer_free(&safe);
}

static void print_edits(Viewer *viewer)
{
    for (size_t i = 0; viewer_pane_at(viewer, i); i++)
        if (document_is_edited(&viewer_pane_at(viewer, i)->document))
            print_safely("# Your system. Copy it into a file whose name ends in .frond.\n",
                         &viewer_pane_at(viewer, i)->document.field.text);
}

/* False if edits would be lost unless they are printed, as they always would on a class server. */
static bool secure_edits(Viewer *viewer)
{
    Error error;
    if (!policy_keeps_state())
        return false;
    return viewer->quit || viewer_keep_panes(viewer, &error);
}

static void on_exhaustion(void)
{
    mem_on_exhaustion(NULL);
    terminal_close();
    budget_report_exhaustion();
    if (!secure_edits(running))
        print_edits(running);
    exit(EXIT_FAILURE);
}

bool loop_run(Catalog catalog, ModeId mode, Display display, int *signal, Error *error)
{
    if (!terminal_open(display.color, error)) {
        free(catalog.order.items);
        return false;
    }
    const Abilities abilities = terminal_abilities();
    Loop *loop = mem_alloc(1, sizeof *loop);
    Viewer *viewer = running = &loop->viewer;
    display.color = abilities.colors != COLORS_NONE;
    display.glyphs = abilities.unicode ? display.glyphs : GLYPHS_ASCII;
    *viewer = (Viewer){.display = display,
                       .window = {abilities.width, abilities.height},
                       .animator.grows = !preference_is("growth", "no"),
                       .job = {watch_work, loop}};
    loop->pixel_seconds = SLOW_PIXELS; /* until they have been timed */
    mem_on_exhaustion(on_exhaustion);
    begin_work(loop);
    viewer_start(viewer, catalog, mode);
    while (!viewer->quit && !terminal_stop_signal())
        turn(loop);
    *signal = viewer->quit ? 0 : terminal_stop_signal();
    /* Closing may wait for a terminal that has gone, so the edits are made safe first. */
    const bool safe = secure_edits(viewer);
    terminal_close();
    if (!safe)
        print_edits(viewer);
    if (viewer->pane.document.run)
        print_safely("", &run_recording(viewer->pane.document.run)->printed);
    viewer_finish(viewer);
    buffer_free(&loop->paste);
    free(loop);
    return true;
}
