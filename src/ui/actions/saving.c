#include <string.h>

#include "base/file.h"
#include "base/policy.h"
#include "base/text.h"
#include "import/carried.h"
#include "language/parse/reader.h"
#include "output/export.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"

static void adopt_file(Viewer *viewer, const char *path, Slice text)
{
    Document *document = &viewer->pane.document;
    Arena *arena = &viewer->catalog.library->arena;
    document->item =
        (Item){slice_copy(arena, file_stem(path)), "", .path = slice_copy(arena, slice_of(path))};
    document->stamp = file_stamp(path);
    document->origin = ORIGIN_OWN;
    document->stale = true;
    if (document->spec && document->spec->foreign) /* the text as it was typed can be had back */
        field_remember(&document->field);
    buffer_set(&document->field.text, text);
    buffer_set(&document->saved, text);
    field_settle(&document->field);
    if (navigate_course_draft(viewer))
        task_state_answer(navigate_course_draft(viewer), text, false);
    viewer_keep_edits(viewer);
}

static void make_own_folder(const char *path)
{
    Buffer folder = {0};
    if (library_own_folder(&folder) && slice_starts(slice_of(path), folder.bytes))
        file_make_folders(path);
    buffer_free(&folder);
}

/* From now on the picture is the one that the file gives, which looks the same. */
static void adopt_view(Picture *picture, const ViewSettings *view)
{
    picture->view = *view;
    picture->has_camera = false;
    picture->locked = UNLOCKED;
}

/* True if the text opens as the picture is shown. One with an error in it is left as it is. */
static bool write_text(Viewer *viewer, Buffer *text, ViewSettings *view)
{
    const bool is_good = viewer_prepare(viewer) && !viewer->pane.document.broken;
    const Snapshot snapshot = pane_snapshot(&viewer->pane);
    const bool is_shown = is_good && snapshot_write_figure(&snapshot, layout_frame(viewer), text,
                                                           view, viewer_job(viewer));
    if (!is_shown)
        buffer_set(text, snapshot.text);
    buffer_add(text, slice_ends(buffer_slice(text), "\n") ? "" : "\n");
    return is_shown;
}

static void save(Viewer *viewer)
{
    const char *path = viewer->status.prompt.path.bytes;
    Pane *pane = &viewer->pane;
    Buffer text = {0};
    ViewSettings view;
    const bool is_shown = write_text(viewer, &text, &view);
    /* A file in another notation was converted as it opened, and so is not this text. */
    const Spec *spec = pane->document.spec;
    const bool converted =
        is_shown && spec->foreign &&
        slice_is(buffer_slice(&pane->document.field.text), spec->source.text.start);
    make_own_folder(path);
    if (file_write(path, buffer_slice(&text), &viewer->job.error)) {
        const bool is_copy = document_is_puzzle(&pane->document);
        if (!is_copy && is_shown)
            adopt_view(&pane->picture, &view);
        if (!is_copy)
            adopt_file(viewer, path, buffer_slice(&text));
        library_scan(viewer->catalog.library);
        if (!viewer->catalog.lists_entries)
            catalog_list_library(&viewer->catalog);
        viewer_say(viewer, LOOK_ACCENT, "Saved %s", file_name_shown(path));
        if (converted)
            buffer_add(&viewer->status.message,
                       ", changed into .frond notation. In the editor, ^z brings your text back.");
        if (viewer->pending.resume)
            viewer->pending.resume(viewer);
    } else {
        viewer_say_error(viewer, &viewer->job.error);
        viewer->pending.what = THEN_NOTHING;
    }
    buffer_free(&text);
}

static void answer_replace(Viewer *viewer, const char *answer)
{
    if (prompt_destroys(answer))
        save(viewer);
    else
        viewer->pending.what = THEN_NOTHING;
}

/* What to say of a file before it is saved over. NULL if that loses nothing. */
static const char *reason_to_ask(const Document *document, const char *path)
{
    if (!file_exists(path))
        return NULL;
    if (!document->item.path || !file_is_same(path, document->item.path))
        return "exists";
    if (file_stamp(path) != document->stamp)
        return "has changed on the disk since you opened it";
    switch (document_origin(document)) {
    case ORIGIN_FOREIGN: return "is in another notation, and would become .frond text";
    case ORIGIN_UNREAD: return "could not be read, and would become .frond text";
    case ORIGIN_AMENDED: return "would lose the lines that your options changed";
    case ORIGIN_PUZZLE: return "is the puzzle, and would become your attempt";
    default: return NULL;
    }
}

/* By its ending, or by what the file holds. */
static bool names_image(const char *path)
{
    Error unused;
    Buffer bytes = {0};
    if (file_is_regular(path))
        file_read(path, &bytes, &unused);
    const bool is_picture = carried_is_picture(buffer_slice(&bytes));
    buffer_free(&bytes);
    return is_picture || export_format(path, TASKS_IMAGES | TASKS_MESHES, &unused);
}

/* Figures get only a part of the quota, so that they leave room for a student's answers. */
static bool has_room_for_figure(Viewer *viewer, const char *path)
{
    const Quota quota = {FOLDER_QUOTA.bytes / 2, FOLDER_QUOTA.files / 2};
    const size_t length = viewer->pane.document.field.text.length;
    if (file_exists(path) || file_check_quota(policy()->folder, quota, length, &viewer->job.error))
        return true;
    viewer_say_error(viewer, &viewer->job.error);
    return false;
}

/* One who may not write at any path gives a bare name, for a file of their own folder. */
static const char *take_own_name(Viewer *viewer, const char *answer)
{
    Buffer *path = &viewer->status.prompt.path;
    Slice name = slice_trim(slice_of(answer));
    name.end -= slice_ends(name, ".frond") ? strlen(".frond") : 0;
    if (slice_empty(name) || *name.start == '-' || slice_find(name, "/") || slice_find(name, ".")) {
        viewer_say(viewer, LOOK_NOTICE, "Nothing was saved: type a plain name, such as my-tree.");
        return NULL;
    }
    if (library_name_is_reserved(viewer->catalog.library, name)) {
        viewer_say(viewer, LOOK_NOTICE, "Nothing was saved: a lesson or a preset has that name.");
        return NULL;
    }
    buffer_truncate(path, 0);
    library_own_folder(path);
    buffer_printf(path, "/%.*s.frond", WHOLE(name));
    return has_room_for_figure(viewer, path->bytes) ? path->bytes : NULL;
}

static void answer_save(Viewer *viewer, const char *answer)
{
    const char *path = policy()->writes_files ? file_name_take(viewer, answer, ".frond")
                                              : take_own_name(viewer, answer);
    if (path && names_image(path)) {
        viewer_say(
            viewer, LOOK_NOTICE,
            "Nothing was written: saving writes the rules, not an image. At the figure, x exports "
            "an image.");
        path = NULL;
    }
    const char *reason = path ? reason_to_ask(&viewer->pane.document, path) : NULL;
    if (!path)
        viewer->pending.what = THEN_NOTHING;
    else if (reason)
        file_name_ask_to_replace(viewer, reason, answer_replace);
    else
        save(viewer);
}

/* That is what Tab does to the typed name. */
static bool put_in_own_folder(Viewer *viewer, Keystroke key)
{
    Field *field = &viewer->status.prompt.field;
    Buffer path = {0};
    if (key == PRESS_TAB && library_own_folder(&path)) {
        buffer_printf(&path, "/%s", file_base_name(buffer_text(&field->text)));
        if (!file_exists(path.bytes)) /* saving over one's own file is asked about */
            file_name_make_free(&path, NULL);
        field_reset(field, buffer_slice(&path));
    }
    buffer_free(&path);
    return key == PRESS_TAB;
}

static void ask_own_name(Viewer *viewer)
{
    const char *path = viewer->pane.document.item.path;
    status_ask(&viewer->status, answer_save, NULL, "Save in your menu as:");
    if (policy_owns(path))
        field_reset(&viewer->status.prompt.field, slice_of(file_base_name(path)));
    else
        file_name_suggest(viewer, ".frond");
}

void saving_ask(Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    if (!policy_keeps_state()) {
        viewer_say(viewer, LOOK_NOTICE, "frond writes no files here.%s",
                   document_is_puzzle(document) ? ""
                                                : " Your edited system is printed when you quit.");
        return;
    }
    if (document->stale) /* the text tells the notation */
        viewer_prepare(viewer);
    const Origin origin = document_origin(document);
    if (!policy()->writes_files) {
        ask_own_name(viewer);
        return;
    }
    status_ask(&viewer->status, answer_save, NULL, "Save as (Tab lists it in the menu):");
    viewer->status.prompt.takes_key = put_in_own_folder;
    if (document->item.path && origin != ORIGIN_FOREIGN && origin != ORIGIN_UNREAD &&
        origin != ORIGIN_PUZZLE && !names_image(document->item.path))
        field_reset(&viewer->status.prompt.field, slice_of(document->item.path));
    else
        file_name_suggest(viewer, ".frond");
}

void saving_copy(Viewer *viewer)
{
    enum { MOST_COPIED = 74000 }; /* terminals drop a sequence of over 100,000 bytes */
    Buffer text = {0};
    ViewSettings view;
    write_text(viewer, &text, &view);
    for (Slice rest = buffer_slice(&text); text.length <= MOST_COPIED && !slice_empty(rest);) {
        text_add_safe(&viewer->status.copied, slice_take_until(&rest, '\n'));
        buffer_add_char(&viewer->status.copied, '\n');
    }
    if (text.length <= MOST_COPIED)
        viewer_say(viewer, LOOK_ACCENT, "Copied the figure's text, if your terminal allows that.");
    else
        viewer_say(viewer, LOOK_NOTICE, "Nothing was copied: the text is over %d kB.",
                   MOST_COPIED / 1000);
    buffer_free(&text);
}
