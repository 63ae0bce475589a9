/* Where a viewer is, in terms that the teacher's viewer and a student's share. */
#include "class/folder.h"
#include "library/amend.h"
#include "ui/class/class.h"
#include "ui/viewer.h"

const Item *place_item(const Viewer *viewer)
{
    const Pane *root = viewer->home.picture.figure ? &viewer->home : &viewer->pane;
    return viewer_in_lesson(viewer) ? &viewer->deck.item : &root->document.item;
}

void place_name_item(const Viewer *viewer, char name[TASK_NAME_BYTES])
{
    const Item *item = place_item(viewer);
    *name = '\0';
    if (viewer_in_lesson(viewer) && chapter_of(item) < CHAPTER_COUNT) {
        snprintf(name, TASK_NAME_BYTES, "course/%s", course_title(item->name).start);
    } else if (viewer_in_lesson(viewer) || viewer->pane.task || viewer->home.task) {
        const char *file = item->path ? file_base_name(item->path) : "pasted";
        const bool is_set =
            item->path && file_is_same(item->path, class_path("lessons/%s", file).text);
        snprintf(name, TASK_NAME_BYTES, "%s/%s", is_set ? "lessons" : "live/files", file);
    }
}

void place_add_figure(const Pane *pane, Buffer *text)
{
    const Spec *spec = pane->document.spec;
    if (!spec)
        return;
    amend_source(text, spec);
    if (spec_is_random(spec) && !spec->given[SETTING_SEED])
        amend_setting(text, SETTING_SEED, number_shortest((double)spec->seed).text);
}

/* To work at a task is not to wander, whatever that does to the picture. */
uint64_t place_hash(const Viewer *viewer)
{
    char item[TASK_NAME_BYTES];
    Buffer place = {0};
    place_name_item(viewer, item);
    buffer_printf(&place, "%s %zu %d %d", item, viewer->deck.at, viewer->deck.pauses,
                  viewer->mode->hides_lesson);
    if (!viewer->pane.task && viewer->pane.document.item.name) {
        Snapshot snapshot = pane_snapshot(&viewer->pane);
        snapshot.picture = animator_picture(&viewer->animator, snapshot.picture);
        buffer_printf(&place, " %d", viewer->mode->edits);
        snapshot_encode(&snapshot, &place);
    }
    const uint64_t hash = hash_text(0, buffer_slice(&place));
    buffer_free(&place);
    return hash;
}
