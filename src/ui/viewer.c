#include "ui/viewer.h"

#include "base/policy.h"
#include "class/folder.h"
#include "ui/layout.h"

Job *viewer_job(Viewer *viewer)
{
    budget_begin_request();
    viewer->pacer.optional_work = false;
    viewer->job = (Job){.watch = viewer->job.watch, .context = viewer->job.context};
    return &viewer->job;
}

Job *viewer_optional_job(Viewer *viewer)
{
    Job *job = viewer_job(viewer);
    viewer->pacer.optional_work = true;
    return job;
}

/* Text suits its generation to all the height that it has, with that of a wide panel. */
static Rect room_of(const Viewer *viewer)
{
    Layout layout = layout_of(viewer);
    if (viewer_has_figure(viewer) && viewer->pane.picture.tab->write)
        layout.picture.height += layout.wide_panel.height;
    return layout.picture;
}

bool viewer_prepare(Viewer *viewer)
{
    Pane *pane = &viewer->pane;
    /* Each of a held key's presses would otherwise make the whole figure. */
    const bool on_trust = viewer->pacer.is_behind && !viewer->pacer.yields;
    const bool keeps_step = document_is_program(&pane->document) && viewer_has_figure(viewer) &&
                            !viewer->animator.playing;
    if (pane->document.stale &&
        pane_read_again(pane, viewer->display, layout_of(viewer).picture, on_trust,
                        viewer_job(viewer)) &&
        !keeps_step)
        viewer_restart_steps(viewer);
    if (!viewer_has_figure(viewer) || pane->document.stale)
        return false;
    if (pane_prepare(pane, viewer->display, room_of(viewer), viewer_job(viewer)))
        return true;
    if (viewer->job.cancelled && viewer->pacer.yields)
        return false;
    /* The generation that the search for a legible one failed at says why when it is drawn. */
    viewer_say_error(viewer, &viewer->job.error);
    pane->picture.has_generation = pane->picture.has_camera = true;
    return true;
}

bool viewer_is_prepared(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    return !viewer->pane.document.stale &&
           (!picture->figure || (picture->has_generation && picture->has_camera));
}

const char *viewer_lacks(const Viewer *viewer, Prerequisite needs)
{
    if (needs == NEEDS_NOTHING)
        return NULL;
    if (!viewer_is_prepared(viewer))
        return "The figure is not ready yet.";
    if (!viewer_has_figure(viewer))
        return "That key needs a figure. Correct the error first.";
    if (needs == NEEDS_PICTURE && viewer->pane.picture.tab->write)
        return "That key needs a picture, and this system draws nothing.";
    return NULL;
}

void viewer_say(Viewer *viewer, Look look, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    buffer_truncate(&viewer->status.message, 0);
    buffer_vprintf(&viewer->status.message, format, args);
    viewer->status.look = look;
    va_end(args);
}

void viewer_say_error(Viewer *viewer, const Error *error)
{
    viewer_say(viewer, LOOK_ERROR, "%s", "");
    error_add_headline(&viewer->status.message, error, "");
    if (*error->hint)
        buffer_printf(&viewer->status.message, ". %s", error->hint);
}

void viewer_say_idle(Viewer *viewer, const char *help_key)
{
    viewer_say(viewer, LOOK_DIM, "That key does nothing here. %s lists the keys.", help_key);
}

void viewer_restart_steps(Viewer *viewer)
{
    animator_restart(&viewer->animator, &viewer->pane.picture);
}

Animator *viewer_steps(Viewer *viewer)
{
    animator_count(&viewer->animator, &viewer->pane.picture, viewer_job(viewer));
    return &viewer->animator;
}

void viewer_pin_generation(Viewer *viewer)
{
    picture_set_generation(&viewer->pane.picture, picture_generation(&viewer->pane.picture));
}

void viewer_reconsider_generation(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    if (!view_has(&picture->view, SETTING_GENERATION) &&
        !document_is_program(&viewer->pane.document)) {
        picture->has_generation = false;
        viewer_restart_steps(viewer);
    }
}

Pane *viewer_pane_at(Viewer *viewer, size_t index)
{
    const size_t pair = index / 2;
    if (pair > viewer->deck.figures.count)
        return NULL;
    if (pair == viewer->deck.figures.count)
        return index % 2 ? &viewer->pane : &viewer->home;
    SlideFigure *figure = &viewer->deck.figures.items[pair];
    return index % 2 ? &figure->pane : &figure->home;
}

bool viewer_keep_panes(Viewer *viewer, Error *error)
{
    bool ok = true;
    viewer->recovery.edited_at = 0;
    for (size_t i = 0; policy_keeps_state() && viewer_pane_at(viewer, i); i++)
        ok &= pane_keep(viewer_pane_at(viewer, i), error);
    return progress_save_answers(&viewer->progress, error) && ok;
}

bool viewer_keep_edits(Viewer *viewer)
{
    Recovery *recovery = &viewer->recovery;
    Error error;
    if (viewer_keep_panes(viewer, &error) || recovery->warned)
        return false;
    if (viewer->status.prompt.answered || viewer->help_page > 0) { /* either would hide it */
        recovery->edited_at = viewer->pacer.now;
        return false;
    }
    recovery->warned = true;
    viewer_say(viewer, LOOK_NOTICE, "Save soon: frond can keep no spare copy of your edits (%s).",
               error.message);
    return true;
}

static bool is_in_course(const Viewer *viewer)
{
    return chapter_of(&viewer->deck.item) < CHAPTER_COUNT;
}

bool viewer_holds_verdict(const Viewer *viewer)
{
    const TaskState *task = viewer->pane.task;
    if (!class_student() || !task || live_is_closed(task->name))
        return false;
    return room_is_asking(&viewer->room, task) ||
           (viewer_asks_choice(viewer) && !is_in_course(viewer));
}

bool viewer_can_reveal(const Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    if (viewer->deck.pauses >= slide_pauses(deck_slide(&viewer->deck)))
        return false;
    if (!document_is_puzzle(document))
        return !viewer_holds_verdict(viewer);
    return policy()->sees_secrets || is_in_course(viewer) || viewer->pane.solved ||
           document_is_free_puzzle(document);
}
