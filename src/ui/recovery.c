/* Unsaved edits are kept on the disk as they are made, as a lost connection may never say so. */
#include <dirent.h>
#include <stdlib.h>
#include <unistd.h>

#include "base/file.h"
#include "ui/parts.h"

#define PREFIX "unsaved-"

static bool state_folder(Buffer *path)
{
    return !limits()->restricted && file_user_folder(path, "XDG_STATE_HOME", ".local/state");
}

static bool own_path(Buffer *path)
{
    if (!state_folder(path))
        return false;
    buffer_printf(path, "/" PREFIX "%ld.frond", (long)getpid());
    return true;
}

void drop_kept_edits(Viewer *viewer)
{
    Buffer path = {0};
    if (viewer->has_kept_edits && own_path(&path))
        unlink(path.bytes);
    viewer->has_kept_edits = false;
    viewer->edited_at = 0;
    buffer_free(&path);
}

/* The first line is a comment that names the figure. */
void keep_edits(Viewer *viewer)
{
    const Document *document =
        document_is_edited(&viewer->home) ? &viewer->home : &viewer->document;
    Buffer path = {0};
    Buffer text = {0};
    viewer->edited_at = 0;
    if (!document_is_edited(document)) {
        drop_kept_edits(viewer);
    } else if (own_path(&path)) {
        Slice name = slice_of(document->item.name);
        name = slice_take_until(&name, '\n');
        buffer_printf(&text, "# %.*s\n%s", SLICE_ARGS(name), buffer_text(&document->field.text));
        file_make_folders(path.bytes);
        viewer->has_kept_edits |= file_write(path.bytes, buffer_slice(&text), &viewer->job.error);
    }
    buffer_free(&path);
    buffer_free(&text);
}

static void restore(Viewer *viewer, Slice text)
{
    Slice name = slice_take_until(&text, '\n');
    Item item;
    slice_take(&name, "# ");
    if (!library_adopt(viewer->library, slice_copy(&viewer->library->arena, name), text, &item,
                       &viewer->job.error))
        return;
    viewer->sequel = (Sequel){THEN_OPEN, item, SIZE_MAX};
    carry_on(viewer);
    buffer_truncate(&viewer->document.saved, 0);
    do_edit(viewer, 1);
    keep_edits(viewer);
}

static void answer_offer(Viewer *viewer, const char *answer)
{
    const char *path = viewer->pending_path.bytes;
    Buffer text = {0};
    Buffer own = {0};
    if (*answer == 'y' && file_read(path, &text, &viewer->job.error))
        restore(viewer, buffer_slice(&text));
    /* The old file goes only once its edits are safe in this process's own. */
    if (*answer == 'n' ||
        (viewer->has_kept_edits && own_path(&own) && !slice_is(buffer_slice(&own), path)))
        unlink(path);
    buffer_free(&text);
    buffer_free(&own);
}

static int is_kept_file(const struct dirent *file)
{
    return slice_starts(slice_of(file->d_name), PREFIX);
}

void offer_kept_edits(Viewer *viewer)
{
    Buffer *path = &viewer->pending_path;
    struct dirent **files = NULL;
    buffer_truncate(path, 0);
    const int count =
        state_folder(path) ? scandir(path->bytes, &files, is_kept_file, alphasort) : 0;
    if (count > 0) {
        buffer_printf(path, "/%s", files[count - 1]->d_name);
        ask(viewer, answer_offer, "yn",
            "Recover your unsaved edits from last time?  y open  n discard  esc later");
    }
    for (int i = 0; i < count; i++)
        free(files[i]);
    free(files);
}
