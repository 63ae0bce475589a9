#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "ui/actions/actions.h"

enum { MINUTE = 60, HOUR = 60 * MINUTE, DAY = 24 * HOUR };

/* Opens the slide that the edits were made on, if it is in the open lesson or in the course. */
static bool go_to_slide(Viewer *viewer, const char *label)
{
    const size_t chapter = deck_chapter_of_label(label);
    if (chapter < CHAPTER_COUNT)
        navigate_to_lesson(viewer, CHAPTERS[chapter], 0);
    const size_t slide = deck_find_label(&viewer->deck, label);
    if (slide != NO_SLIDE)
        navigate_to_slide(viewer, slide);
    return slide != NO_SLIDE;
}

/*
 * Edits go back on their slide, and an earlier release's attempt into its puzzle. Any other text is
 * typed into an empty figure, so that it comes back as it was, in whatever notation.
 */
static void type_in(Viewer *viewer, Item item)
{
    Pane *pane = &viewer->pane;
    Document *document = &pane->document;
    const bool has_place =
        go_to_slide(viewer, item.name) ||
        (document_is_puzzle(document) && strcmp(pane_name(pane), item.name) == 0);
    if (has_place && !document_is_edited(document)) {
        document_replace(document, slice_of(item.text));
        field_move(&document->field, strlen(item.text) - slice_ends(slice_of(item.text), "\n"));
        document_go_to_blank(document);
    } else {
        navigate_to_item(viewer, (Item){item.name, "", .text = ""}, NO_POSITION);
        field_reset(&document->field, slice_of(item.text));
        buffer_truncate(&document->saved, 0);
        document->stale = true;
    }
    viewer->status.prompt.answered = NULL; /* the slide may have asked its question */
    viewer->next_mode = MODE_EDITOR;
}

/* In a lesson the offers go on, as the next figure would not displace these edits. */
static void restore(Viewer *viewer, const char *path)
{
    Item item;
    Slice view;
    if (!recovery_read(path, viewer->catalog.library, &item, &view, &viewer->job.error)) {
        viewer_say_error(viewer, &viewer->job.error);
        return;
    }
    type_in(viewer, item);
    if (!slice_empty(view) && viewer_prepare(viewer))
        snapshot_decode_view(view, &viewer->pane.picture, &viewer->pane.sweep_values);
    viewer_keep_edits(viewer);
    if (viewer->pane.kept.descriptor > 0 || !pane_has_work(&viewer->pane))
        unlink(path);
    if (viewer_in_lesson(viewer))
        restoring_offer(viewer);
}

static void answer_offer(Viewer *viewer, const char *answer)
{
    const char *path = viewer->recovery.leftovers.items[viewer->recovery.offered++].path;
    if (*answer == 'y')
        restore(viewer, path);
    else if (!prompt_destroys(answer) || unlink(path) == 0 || errno == ENOENT)
        restoring_offer(viewer);
    else
        viewer_say(viewer, LOOK_ERROR, "Cannot delete %s: %s", path, strerror(errno));
}

static void add_age(Buffer *text, double seconds)
{
    if (seconds < 2 * MINUTE)
        buffer_add(text, "a moment ago");
    else if (seconds < 2 * HOUR)
        buffer_printf(text, "%ld minutes ago", (long)(seconds / MINUTE));
    else if (seconds < 2 * DAY)
        buffer_printf(text, "%ld hours ago", (long)(seconds / HOUR));
    else
        buffer_printf(text, "%ld days ago", (long)(seconds / DAY));
}

void restoring_offer(Viewer *viewer)
{
    const size_t index = viewer->recovery.offered;
    const size_t count = viewer->recovery.leftovers.count;
    if (index == count)
        return;
    const Leftover *leftover = &viewer->recovery.leftovers.items[index];
    Buffer when = {0};
    Item item;
    Slice view;
    Error unread; /* it is told if the user opens the file */
    recovery_read(leftover->path, viewer->catalog.library, &item, &view, &unread);
    add_age(&when, difftime(time(NULL), leftover->time.tv_sec));
    if (count > 1)
        buffer_printf(&when, " (%zu of %zu)", index + 1, count);
    status_ask(&viewer->status, answer_offer, "yn" DESTROY_KEY,
               "Recover your unsaved edits to %s, from %s?\ny open  %s  " DESTROY_KEY
               " delete them",
               item.name, when.bytes, index + 1 < count ? "n next  esc later" : "n later");
    buffer_free(&when);
}
