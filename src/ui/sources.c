#include <poll.h>

#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/dispatch.h"

#define KEEP_EDITS_AFTER 0.5 /* seconds without a key */
#define WATCH_SECONDS 0.5    /* between looks at the open file */

static double mode_timeout(const Viewer *viewer)
{
    return viewer->mode->timeout ? viewer->mode->timeout(viewer) : -1;
}

static bool tick_mode(Viewer *viewer)
{
    return viewer->mode->timeout != NULL;
}

static double animation_timeout(const Viewer *viewer)
{
    return viewer->mode->shows_pane ? animator_interval(&viewer->animator, &viewer->pacer) : -1;
}

static bool animate(Viewer *viewer)
{
    if (animation_timeout(viewer) < 0)
        return false;
    animator_tick(&viewer->animator, &viewer->pane, &viewer->pacer, viewer_job(viewer));
    return true;
}

static double file_timeout(const Viewer *viewer)
{
    const bool has_lesson_file = viewer_in_lesson(viewer) && viewer->deck.item.path;
    return has_lesson_file || viewer->pane.document.item.path ? WATCH_SECONDS : -1;
}

static bool watch_file(Viewer *viewer)
{
    Document *document = &viewer->pane.document;
    if (navigate_reload_lesson(viewer))
        return true;
    const Reload reload = document_reload(document, viewer_job(viewer));
    if (reload == FILE_RELOADED && document_is_program(document)) {
        buffer_truncate(&viewer->status.message, 0); /* which would hide that it is running */
        running_start(viewer);
    } else if (reload == FILE_RELOADED) {
        viewer_say(viewer, LOOK_DIM, "Reloaded %s", document->item.path);
        asking_renew(viewer);
    } else if (reload == FILE_CONFLICTS) {
        viewer_say(viewer, LOOK_NOTICE, "%s has changed on the disk. Your edits here are kept.",
                   document->item.path);
    } else if (reload == FILE_GONE) {
        viewer_say(viewer, LOOK_NOTICE, "%s was moved or deleted.%s", document->item.path,
                   document_is_program(document) ? "" : " You can save it again.");
    }
    return reload != FILE_UNCHANGED;
}

static double edits_timeout(const Viewer *viewer)
{
    return viewer->recovery.edited_at > 0 ? KEEP_EDITS_AFTER : -1;
}

static bool keep_rested_edits(Viewer *viewer)
{
    const double edited_at = viewer->recovery.edited_at;
    return edited_at > 0 && viewer->pacer.now >= edited_at + KEEP_EDITS_AFTER &&
           viewer_keep_edits(viewer);
}

/* A tick is for all of them, and the first that has a timeout sets the pace. */
static const EventSource *const SOURCES[] = {
    &(const EventSource){.timeout = mode_timeout, .tick = tick_mode},
    &(const EventSource){.timeout = animation_timeout, .tick = animate},
    &PROGRAM_SOURCE,
    &CLASS_SOURCE,
    &(const EventSource){.timeout = file_timeout, .tick = watch_file},
    &(const EventSource){.timeout = edits_timeout, .tick = keep_rested_edits},
};

double sources_timeout(const Viewer *viewer)
{
    double timeout = -1;
    for (size_t i = 0; timeout < 0 && i < COUNT_OF(SOURCES); i++)
        timeout = SOURCES[i]->timeout(viewer);
    return timeout;
}

size_t sources_descriptors(const Viewer *viewer, int descriptors[MOST_SOURCES])
{
    _Static_assert(COUNT_OF(SOURCES) <= MOST_SOURCES, "the loop cannot wait for so many");
    size_t count = 0;
    for (size_t i = 0; i < COUNT_OF(SOURCES); i++)
        if (SOURCES[i]->descriptor)
            descriptors[count++] = SOURCES[i]->descriptor(viewer);
    return count;
}

bool sources_tick(Viewer *viewer)
{
    bool changed = false;
    for (size_t i = 0; i < COUNT_OF(SOURCES); i++)
        changed |= SOURCES[i]->tick(viewer);
    return changed;
}

bool sources_are_ready(const Viewer *viewer)
{
    int descriptors[MOST_SOURCES];
    for (size_t i = sources_descriptors(viewer, descriptors); i-- > 0;)
        if (poll(&(struct pollfd){descriptors[i], POLLIN}, 1, 0) > 0)
            return true;
    return false;
}
