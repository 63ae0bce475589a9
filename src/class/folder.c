#include "class/folder.h"

#include <dirent.h>
#include <errno.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/decode.h"
#include "base/number.h"

enum { CLASS_VERSION = 1 }; /* of the layout. The file `class` has it, as "version: 1". */

static const char *joined_folder, *joined_student;

void class_join(const char *folder, const char *student)
{
    joined_folder = folder;
    joined_student = student;
}

const char *class_folder(void)
{
    return joined_folder;
}

const char *class_student(void)
{
    return joined_student;
}

FilePath class_path(const char *format, ...)
{
    FilePath inner;
    va_list args;
    va_start(args, format);
    vsnprintf(inner.text, sizeof inner.text, format, args);
    va_end(args);
    return file_path("%s/%s", joined_folder, inner.text);
}

FilePath class_work_folder(const char *student)
{
    return class_path("students/%s/work", student);
}

bool class_name_is_valid(Slice name)
{
    if (slice_empty(name) || slice_length(name) > LONGEST_STUDENT_NAME ||
        !(is_letter(*name.start) || is_digit(*name.start)))
        return false;
    slice_take_span(&name, "abcdefghijklmnopqrstuvwxyz0123456789._-");
    return slice_empty(name);
}

StudentNames class_list_students(void)
{
    StudentNames names = {0};
    struct dirent **files = NULL;
    const int count = scandir(class_path("students").text, &files, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        if (class_name_is_valid(slice_of(files[i]->d_name))) {
            ARRAY_PUSH(names, (StudentName){""});
            memcpy(ARRAY_LAST(names).text, files[i]->d_name, strlen(files[i]->d_name));
        }
        free(files[i]);
    }
    free(files);
    return names;
}

/* If the line has this key, only its value is left. */
static bool take_key(Slice *line, const char *key)
{
    Slice rest = *line;
    if (!slice_is_nocase(slice_trim(slice_take_before(&rest, ":=")), key) || slice_empty(rest))
        return false;
    *line = slice_trim((Slice){rest.start + 1, rest.end});
    return true;
}

static bool read_fact(const char *path, const char *key, ClassFact *fact, Error *error)
{
    Buffer text = {0};
    const bool ok = decode_file(path, &text, error);
    for (Slice rest = buffer_slice(&text); !slice_empty(rest);) {
        Slice line = slice_take_until(&rest, '\n');
        if (take_key(&line, key))
            snprintf(fact->text, sizeof fact->text, "%.*s", (int)slice_length(line), line.start);
    }
    buffer_free(&text);
    return ok;
}

ClassFact class_fact(const char *path, const char *key)
{
    ClassFact fact = {""};
    Error unread;
    read_fact(path, key, &fact, &unread);
    return fact;
}

bool class_set_fact(const char *key, const char *value, Error *error)
{
    const FilePath path = class_path("class");
    Buffer old = {0};
    Buffer text = {0};
    bool ok = decode_file(path.text, &old, error);
    for (Slice rest = buffer_slice(&old); !slice_empty(rest);) {
        Slice line = slice_take_until(&rest, '\n');
        if (!take_key(&line, key))
            buffer_printf(&text, "%.*s\n", (int)slice_length(line), line.start);
    }
    buffer_printf(&text, "%s: %s\n", key, value);
    ok = ok && file_write(path.text, buffer_slice(&text), error);
    buffer_free(&old);
    buffer_free(&text);
    return ok;
}

bool class_exists(void)
{
    return file_exists(class_path("class").text);
}

bool class_check(Error *error)
{
    ClassFact fact = {""};
    uint64_t version = 0;
    if (!class_exists())
        return error_with_hint(error, NOWHERE, "'frond --class FOLDER' makes one.",
                               "there is no class in '%s'", class_folder());
    if (!read_fact(class_path("class").text, "version", &fact, error))
        return false;
    if (!number_parse_whole(slice_of(fact.text), &version) || version == 0)
        return error_at(error, NOWHERE,
                        "'%s' is no class: its file 'class' has no line 'version: %d'",
                        class_folder(), CLASS_VERSION);
    return version <= CLASS_VERSION ||
           error_with_hint(error, NOWHERE, "Install a newer frond. Nothing was changed.",
                           "the class in '%s' has version %" PRIu64
                           ", and this frond knows only version %d",
                           class_folder(), version, CLASS_VERSION);
}

static bool make_folder(const char *path, Error *error)
{
    return mkdir(path, 0700) == 0 || errno == EEXIST ||
           error_at(error, NOWHERE, "cannot make the folder '%s': %s", path, strerror(errno));
}

static int is_foreign(const struct dirent *file)
{
    static const char *const KNOWN[] = {".",       "..",         ".git", ".DS_Store",
                                        "lessons", "roster.csv", NULL};
    return !slice_is_any_nocase(slice_of(file->d_name), KNOWN);
}

/* The mode keeps the roster and the answers from the machine's other users. */
static bool claim_folder(Error *error)
{
    struct dirent **files = NULL;
    const int count = scandir(class_folder(), &files, is_foreign, alphasort);
    if (count > 0)
        error_with_hint(error, NOWHERE, "Name a new or an empty folder. Nothing was changed.",
                        "'%s' is no class, and holds other things, such as '%s'", class_folder(),
                        files[0]->d_name);
    for (int i = 0; i < count; i++)
        free(files[i]);
    free(files);
    return count <= 0 && ((count == 0 && chmod(class_folder(), 0700) == 0) ||
                          error_at(error, NOWHERE, "cannot make a class in '%s': %s",
                                   class_folder(), strerror(errno)));
}

/* The file `class` comes last, so a class that is cut short can be made again. */
bool class_make(Error *error)
{
    char version[32];
    const FilePath lessons = class_path("lessons");
    const bool has_lessons = file_exists(lessons.text);
    file_make_folders(class_folder());
    bool ok = make_folder(class_folder(), error) && claim_folder(error) &&
              make_folder(lessons.text, error);
    for (const EmbeddedFile *file = CLASS_SAMPLES; ok && !has_lessons && file->name; file++)
        ok = file_write(class_path("lessons/%s", file->name).text, slice_of(file->text), error);
    snprintf(version, sizeof version, "version: %d\n", CLASS_VERSION);
    return ok && file_write(class_path("class").text, slice_of(version), error);
}

bool class_make_folders(Error *error)
{
    static const char *const SHARED[] = {"lessons", "live", "students"};
    static const char *const OWN[] = {"", "work", "hand-ins"};
    bool ok = true;
    for (size_t i = 0; ok && i < COUNT_OF(SHARED); i++)
        ok = make_folder(class_path("%s", SHARED[i]).text, error);
    for (size_t i = 0; ok && class_student() && i < COUNT_OF(OWN); i++)
        ok = make_folder(class_path("students/%s/%s", class_student(), OWN[i]).text, error);
    return ok;
}
