#include "ui/dispatch.h"

#include <stdlib.h>

#include "class/folder.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"

#define MODE_ADDRESS(id, mode) [id] = &(mode),

const Mode *mode_at(ModeId id)
{
    static const Mode *const ALL[MODE_COUNT] = {MODES(MODE_ADDRESS)};
    return ALL[id];
}

static void switch_mode(Viewer *viewer)
{
    if (viewer->next_mode == MODE_COUNT)
        return;
    viewer->mode = mode_at(viewer->next_mode);
    viewer->next_mode = MODE_COUNT;
    if (viewer->mode->enter)
        viewer->mode->enter(viewer);
}

void viewer_start(Viewer *viewer, Catalog catalog, ModeId mode)
{
    viewer->catalog = catalog;
    viewer->mode = mode_at(MODE_MENU);
    viewer->next_mode = mode;
    for (ModeId id = 0; id < MODE_COUNT; id++)
        viewer->mode_states[id] = mem_alloc(1, mode_at(id)->state_size);
    viewer->progress = progress_read();
    viewer->progress.is_revealed = class_student() ? live_is_closed : NULL;
    recovery_scan(&viewer->recovery);
    animator_init(&viewer->animator);
    catalog_list_library(&viewer->catalog);
    if (mode == MODE_MENU && catalog.order.count > 0)
        navigate_to_item(viewer, catalog.order.items[0], 0);
    class_viewer_start(viewer);
    switch_mode(viewer);
    if (viewer->mode->keys)
        restoring_offer(viewer);
}

void viewer_finish(Viewer *viewer)
{
    class_viewer_finish(viewer);
    for (ModeId id = 0; id < MODE_COUNT; id++) {
        if (mode_at(id)->release)
            mode_at(id)->release(viewer->mode_states[id]);
        free(viewer->mode_states[id]);
    }
    for (size_t i = 0; viewer_pane_at(viewer, i); i++) {
        if (!viewer->quit) /* the next start offers it */
            kept_file_close(&viewer_pane_at(viewer, i)->kept);
        pane_close(viewer_pane_at(viewer, i));
    }
    deck_free(&viewer->deck);
    progress_save_answers(&viewer->progress, &viewer->job.error);
    progress_free(&viewer->progress);
    animator_free(&viewer->animator);
    recovery_free(&viewer->recovery);
    status_free(&viewer->status);
    catalog_free(&viewer->catalog);
}

static void give_to_mode(Viewer *viewer, const Event *event)
{
    const Mode *mode = viewer->mode;
    if (!mode->keys)
        viewer->quit = event->type == EVENT_KEY || event->type == EVENT_PASTE;
    else if (event->type == EVENT_KEY)
        mode_press(viewer, event->key);
    else if (event->type == EVENT_PASTE && mode->paste)
        mode->paste(viewer, event->text);
    else if (event->type != EVENT_PASTE && mode->mouse)
        mode->mouse(viewer, event);
}

/* Goes back to what was last on the screen. */
static void cancel_work(Viewer *viewer)
{
    Pane *pane = &viewer->pane;
    const bool goes_back = pane->drawn.figure != NULL;
    if (goes_back)
        pane->picture = pane->drawn;
    else
        picture_set_generation(&pane->picture, 0);
    if (pane->document.stale) {
        error_at(&pane->document.error, NOWHERE, "cancelled");
        pane->document.broken = true;
        pane->document.stale = false;
    }
    viewer->pacer.interrupted = false;
    viewer_restart_steps(viewer);
    viewer_say(viewer, LOOK_NOTICE, "Cancelled.%s",
               goes_back ? "" : " This is the start; n goes on from here.");
}

/* True if that is all that the event is for. Any other key then acts as usual. */
static bool stop_spin(Viewer *viewer, const Event *event)
{
    if (!viewer->animator.spin.on || event->type == EVENT_WHEEL)
        return false;
    viewer->animator.spin.on = false;
    int amount = 0;
    const Binding *binding = mode_find_binding(viewer, event->key, &amount);
    return event->type == EVENT_KEY && (!binding || binding->spins || event->key == PRESS_ESCAPE);
}

/* True if that is all that the event is for. A press that had another use starts no click. */
static bool follow_click(Viewer *viewer, const Event *event)
{
    const Event press = viewer->mouse.press;
    const bool may_click = viewer->mode->click && !viewer->animator.spin.on &&
                           viewer->help_page == 0 && !viewer->status.prompt.answered;
    viewer->mouse.press = may_click && event->type == EVENT_PRESS ? *event : (Event){0};
    if (event->type != EVENT_RELEASE)
        return false;
    if (may_click && press.type == EVENT_PRESS && press.x == event->x && press.y == event->y)
        viewer->mode->click(viewer, event);
    return true;
}

static void take_event(Viewer *viewer, const Event *event)
{
    const Keystroke key = event->type == EVENT_KEY ? event->key : 0;
    Prompt *prompt = &viewer->status.prompt;
    if (follow_click(viewer, event))
        return;
    buffer_truncate(&viewer->status.message, 0);
    viewer->animator.film.on &= event->type != EVENT_KEY;
    if (stop_spin(viewer, event))
        return;
    if (event->type == EVENT_REFUSAL) {
        viewer_say(viewer, LOOK_ERROR, "%.*s", SLICE_ARGS(event->text));
    } else if (key == PRESS_ESCAPE && viewer->pacer.interrupted && viewer->mode->shows_pane &&
               !running_goes_on(viewer)) {
        cancel_work(viewer);
    } else if (key == PRESS_ESCAPE && prompt->answered) {
        prompt->answered = NULL;
        viewer->pending.what = THEN_NOTHING;
    } else if (prompt->answered) {
        prompt_take(&viewer->status, event, viewer);
    } else if (viewer->help_page == 0 || event->type == EVENT_PASTE) {
        viewer->help_page = 0;
        give_to_mode(viewer, event);
    } else if (key) {
        help_take(viewer, key);
    }
    switch_mode(viewer);
    if (viewer->pane.document.stale)
        viewer->recovery.edited_at = viewer->pacer.now;
}

/* A student who changes what is shown has wandered off. */
void viewer_update(Viewer *viewer, const Event *event)
{
    StudentStatus *status = &viewer->room.status;
    const bool follows = status->follows && room_is_live(&viewer->room);
    const uint64_t place = follows ? place_hash(viewer) : 0;
    viewer->pacer.awaits_frame = false;
    take_event(viewer, event);
    if (follows && place != place_hash(viewer))
        status->follows = false;
}

void viewer_resize(Viewer *viewer, int width, int height)
{
    if (width != viewer->window.width || height != viewer->window.height)
        viewer_reconsider_generation(viewer);
    viewer->window.width = width;
    viewer->window.height = height;
    asking_fit_facts(viewer);
}

bool viewer_tick(Viewer *viewer)
{
    const bool changed = sources_tick(viewer);
    switch_mode(viewer);
    return changed;
}

bool viewer_settle(Viewer *viewer, bool draft)
{
    if (viewer->help_page > 0)
        return true;
    viewer_job(viewer);
    viewer->pacer.yields = true;
    viewer->pacer.draft = draft;
    const bool complete = !viewer->mode->settle || viewer->mode->settle(viewer);
    viewer->pacer.yields = false;
    viewer->pacer.interrupted = viewer->pacer.is_behind = !complete;
    viewer->pacer.awaits_frame &= !complete || draft;
    if (complete)
        class_viewer_settled(viewer);
    return complete;
}

Screen viewer_render(const Viewer *viewer)
{
    Screen screen = {viewer_grid(viewer), -1, 0};
    if (viewer->help_page > 0) {
        help_show(viewer, &screen.grid);
        return screen;
    }
    const char *remark = viewer->mode->render(viewer, &screen);
    remark = tally_screen_show(viewer, remark, &screen.grid);
    key_bar_show(viewer, &screen.grid);
    status_show(&viewer->status, remark, &screen);
    search_show(viewer, &screen.grid);
    return screen;
}
