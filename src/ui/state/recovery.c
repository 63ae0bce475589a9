#include "ui/state/recovery.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/file.h"

#define PREFIX "edits-"
#define OLD_PREFIX "unsaved-" /* of the first release, which takes no locks and heeds none */

static bool state_folder(Buffer *path)
{
    return file_user_folder(path, "XDG_STATE_HOME", ".local/state");
}

void kept_file_close(KeptFile *file)
{
    if (file->descriptor > 0)
        close(file->descriptor);
    buffer_free(&file->path);
    buffer_free(&file->contents);
    *file = (KeptFile){0};
}

void kept_file_drop(KeptFile *file)
{
    if (file->descriptor > 0)
        unlink(file->path.bytes);
    kept_file_close(file);
}

static bool write_new_file(KeptFile *file, Error *error)
{
    if (!state_folder(&file->path))
        return error_at(error, NOWHERE, "HOME is not set");
    const int folder_length = (int)file->path.length;
    buffer_add(&file->path, "/" PREFIX "XXXXXX");
    file_make_folders(file->path.bytes);
    file->descriptor = mkstemp(file->path.bytes);
    if (file->descriptor > 0) {
        struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
        fcntl(file->descriptor, F_SETLK,
              &lock); /* a disk that has no locks still keeps the edits */
        if (dprintf(file->descriptor, "%s", file->contents.bytes) >= 0 &&
            fsync(file->descriptor) == 0)
            return true;
    }
    return error_at(error, NOWHERE, "cannot write in %.*s: %s", folder_length, file->path.bytes,
                    strerror(errno));
}

/*
 * Each version is a new file, and the old one goes only once that is whole. An unchanged snapshot
 * is not written again, so a file's time is that of its last change.
 */
bool kept_file_write(KeptFile *file, const Snapshot *snapshot, Error *error)
{
    KeptFile fresh = {0};
    snapshot_encode(snapshot, &fresh.contents);
    const bool is_kept = strcmp(fresh.contents.bytes, buffer_text(&file->contents)) == 0;
    if (is_kept || !write_new_file(&fresh, error)) {
        kept_file_drop(&fresh);
        return is_kept;
    }
    kept_file_drop(file);
    *file = fresh;
    return true;
}

static int is_kept_file(const struct dirent *file)
{
    const Slice name = slice_of(file->d_name);
    return slice_starts(name, PREFIX) || slice_starts(name, OLD_PREFIX);
}

/* An empty file may be one that its viewer is about to lock. */
static bool is_left_over(const char *path, struct stat *status)
{
    if (stat(path, status) != 0 || !S_ISREG(status->st_mode) || status->st_size == 0)
        return false;
    /* A viewer deletes its file before it unlocks it. */
    return !file_is_held(path) && access(path, R_OK) == 0;
}

static int newest_first(const void *left, const void *right)
{
    const Leftover *a = left;
    const Leftover *b = right;
    if (a->time.tv_sec != b->time.tv_sec)
        return a->time.tv_sec > b->time.tv_sec ? -1 : 1;
    if (a->time.tv_nsec != b->time.tv_nsec)
        return a->time.tv_nsec > b->time.tv_nsec ? -1 : 1;
    return strcmp(b->path, a->path);
}

void recovery_scan(Recovery *recovery)
{
    Buffer folder = {0};
    struct dirent **files = NULL;
    const int count =
        state_folder(&folder) ? scandir(folder.bytes, &files, is_kept_file, alphasort) : 0;
    for (int i = 0; i < count; i++) {
        struct stat status;
        const char *path = arena_printf(&recovery->arena, "%s/%s", folder.bytes, files[i]->d_name);
        if (is_left_over(path, &status))
            ARRAY_PUSH(recovery->leftovers, (Leftover){path, file_modified_at(&status)});
        free(files[i]);
    }
    free(files);
    buffer_free(&folder);
    if (recovery->leftovers.count > 1)
        qsort(recovery->leftovers.items, recovery->leftovers.count, sizeof(Leftover), newest_first);
}

void recovery_free(Recovery *recovery)
{
    free(recovery->leftovers.items);
    arena_free(&recovery->arena);
}

bool recovery_read(const char *path, Library *library, Item *item, Slice *view, Error *error)
{
    Buffer bytes = {0};
    bool ok = file_read(path, &bytes, error);
    const EncodedSnapshot parts = snapshot_split(buffer_slice(&bytes));
    const char *name = slice_copy(&library->arena, parts.name);
    *view = slice_of(slice_copy(&library->arena, parts.view));
    ok = library_adopt(library, name, parts.text, item, error) && ok;
    buffer_free(&bytes);
    return ok;
}
