#include "ui/state/preferences.h"

#include "base/file.h"

/* Empty if there is no such folder. */
static FilePath preference_path(const char *name)
{
    Buffer folder = {0};
    const FilePath path = file_user_folder(&folder, "XDG_CONFIG_HOME", ".config")
                              ? file_path("%s/%s", folder.bytes, name)
                              : (FilePath){""};
    buffer_free(&folder);
    return path;
}

bool preference_is(const char *name, const char *value)
{
    Buffer text = file_contents(preference_path(name).text);
    const bool same = slice_is(slice_trim(buffer_slice(&text)), value);
    buffer_free(&text);
    return same;
}

bool preference_keep(const char *name, const char *value, Error *error)
{
    const FilePath path = preference_path(name);
    if (!*path.text)
        return error_at(error, NOWHERE, "nothing can be kept here");
    file_make_folders(path.text);
    return file_write(path.text, slice_of(value), error);
}

bool preference_glyphs(Display *display)
{
    if (preference_is("glyphs", "pixels")) {
        display->pixels = PIXELS_ANY;
        return true;
    }
    for (Glyphs each = 0; each < GLYPHS_COUNT; each++) {
        if (preference_is("glyphs", GLYPHS_NAMES[each])) {
            display->glyphs = each;
            return true;
        }
    }
    return false;
}
