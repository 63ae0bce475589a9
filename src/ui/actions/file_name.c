#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "base/file.h"
#include "base/policy.h"
#include "ui/actions/actions.h"

static bool is_folder(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISDIR(status.st_mode);
}

const char *file_name_take(Viewer *viewer, const char *answer, const char *extension)
{
    Buffer *path = &viewer->status.prompt.path;
    Slice name = slice_trim(slice_of(answer));
    const char *home = getenv("HOME");
    if (slice_empty(name)) {
        viewer_say(viewer, LOOK_NOTICE, "Nothing was written: the file needs a name.");
        return NULL;
    }
    buffer_set(path,
               slice_of(home && slice_starts(name, "~/") && slice_take(&name, "~") ? home : ""));
    buffer_add_slice(path, name);
    const bool has_name = !slice_ends(name, "/");
    if (has_name && !strchr(file_base_name(path->bytes), '.'))
        buffer_add(path, extension);
    if (!has_name || is_folder(path->bytes)) {
        viewer_say(viewer, LOOK_NOTICE, "Nothing was written: '%s' names a folder, not a file.",
                   path->bytes);
        return NULL;
    }
    return path->bytes;
}

const char *file_name_shown(const char *path)
{
    return policy_owns(path) ? file_base_name(path) : path;
}

void file_name_ask_to_replace(Viewer *viewer, const char *reason, Answer write)
{
    status_ask(&viewer->status, write, "n" DESTROY_KEY,
               "%s %s. Replace it?\n" DESTROY_KEY " replace  n keep it",
               file_name_shown(viewer->status.prompt.path.bytes), reason);
}

static bool is_name_char(char c)
{
    return is_word_char(c) || c == '-' || c == '.' || (c & 0x80);
}

static bool has_name(const Item *items, size_t count, Slice name)
{
    for (size_t i = 0; i < count && items[i].name; i++)
        if (slice_is(name, items[i].name))
            return true;
    return false;
}

/* A figure's file would hide a preset of the same name, or be hidden by it. */
static bool is_taken(const char *path, const Library *library)
{
    const Slice stem = file_stem(path);
    if (file_exists(path))
        return true;
    if (*stem.end && strcmp(stem.end, ".frond") != 0)
        return false;
    return library ? has_name(library->items.items, library->items.count, stem)
                   : has_name(PRESETS, SIZE_MAX, stem);
}

void file_name_make_free(Buffer *path, const Library *library)
{
    const size_t stem_length = (size_t)(file_stem(path->bytes).end - path->bytes);
    char *extension = mem_copy_text(path->bytes + stem_length);
    for (int number = 2; is_taken(path->bytes, library); number++) {
        buffer_truncate(path, stem_length);
        buffer_printf(path, "-%d%s", number, extension);
    }
    free(extension);
}

void file_name_suggest(Viewer *viewer, const char *extension)
{
    Buffer name = {0};
    const Document *document = &viewer->pane.document;
    const bool by_title =
        viewer_in_lesson(viewer) && !document->item.path && document->spec && *document->spec->name;
    for (const char *at = by_title ? document->spec->name : file_base_name(document->item.name);
         *at; at++)
        if (is_name_char(*at))
            buffer_add_char(&name, by_title ? to_lower(*at) : *at);
        else if (is_name_char(at[1]))
            buffer_add_char(&name, '-');
    buffer_add(&name, extension);
    file_name_make_free(&name, viewer->catalog.library);
    field_reset(&viewer->status.prompt.field, buffer_slice(&name));
    buffer_free(&name);
}
