#include "library/library.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>

#include "base/decode.h"
#include "base/file.h"
#include "base/policy.h"
#include "base/text.h"
#include "import/carried.h"
#include "import/notation.h"
#include "library/secret.h"

enum { NAMES_IN_HINT = 6 };

static const char OWN_GROUP[] = "Your own";
static const char CLASS_GROUP[] = "This class";

static int is_figure_file(const struct dirent *file)
{
    static const char *const EXTENSIONS[] = {".frond", ".l", ".ifs", ".par", ".md", NULL};
    return *file->d_name != '.' &&
           slice_is_any_nocase(slice_of(file_stem(file->d_name).end), EXTENSIONS);
}

static bool is_markdown(const char *path)
{
    return path && slice_is_nocase(slice_of(file_stem(path).end), ".md");
}

static bool has_fence(Slice text)
{
    while (!slice_empty(text)) {
        Slice line = slice_take_until(&text, '\n');
        slice_take_span(&line, " \t>-*+0123456789.)");
        const Slice fence = slice_take_span(&line, slice_starts(line, "~") ? "~" : "`");
        if (slice_length(fence) >= 3 && slice_is_nocase(slice_take_word(&line), "frond"))
            return true;
    }
    return false;
}

/* Rules with no axiom count too, as `--axiom` opens them. */
static bool reads_as_figure(const Item *item, Slice text)
{
    static const Override AXIOM = {SETTING_AXIOM, "F"};
    SpecInput input = {.name = item->path, .text = text};
    Error unread;
    Spec *spec = spec_read(&input, &unread);
    input.overrides = (Overrides){&AXIOM, 1};
    Spec *filled = spec ? NULL : spec_read(&input, &unread);
    const bool reads = spec || (filled && filled->rules.count > 0);
    spec_free(spec);
    spec_free(filled);
    return reads;
}

bool library_is_lesson(const Item *item, Slice text)
{
    if (item->arguments)
        return false;
    if (has_fence(text))
        return true;
    const bool has_slides = slice_starts(text, "## ") || slice_find(text, "\n## ") ||
                            slice_find(text, "\n# ") || slice_find(text, "\n---");
    if (!is_markdown(item->path) || !has_slides || lines_are_plain(text) || page_has_system(text))
        return false;
    return !reads_as_figure(item, text);
}

/* A folder's README is no lesson. */
static bool has_figure_fence(const Item *item)
{
    Buffer text = {0};
    Error unread;
    const bool found = item_text(item, &text, &unread) && has_fence(buffer_slice(&text));
    buffer_free(&text);
    return found;
}

/* A lesson takes no figure's name. It then goes by the whole name of its file. */
static void name_lessons(Items *items)
{
    for (size_t i = 0; i < items->count; i++) {
        Item *item = &items->items[i];
        for (size_t k = 0; is_markdown(item->path) && k < items->count; k++)
            if (!is_markdown(items->items[k].path) && strcmp(items->items[k].name, item->name) == 0)
                item->name = file_base_name(item->path);
    }
}

/* They are the first group of presets/groups. */
bool item_is_starter(const Item *item)
{
    return !item->path && item->group && strcmp(item->group, PRESETS[0].group) == 0;
}

bool item_is_python(const Item *item)
{
    return item->path && slice_is_nocase(slice_of(file_stem(item->path).end), ".py");
}

bool item_is_of_class(const Item *item)
{
    return item->group == CLASS_GROUP;
}

static void add_folder(Library *library, const char *folder, const char *group)
{
    struct dirent **files = NULL;
    const int count = scandir(folder, &files, is_figure_file, alphasort);
    for (int i = 0; i < count; i++) {
        const Item item = {slice_copy(&library->arena, file_stem(files[i]->d_name)), group,
                           .path =
                               arena_printf(&library->arena, "%s/%s", folder, files[i]->d_name)};
        if (file_is_regular(item.path) && (!is_markdown(item.path) || has_figure_fence(&item)))
            ARRAY_PUSH(library->items, item);
        free(files[i]);
    }
    free(files);
}

bool library_own_folder(Buffer *path)
{
    if (!file_user_folder(path, "XDG_DATA_HOME", ".local/share"))
        return false;
    buffer_add(path, "/presets");
    return true;
}

bool library_name_is_reserved(const Library *library, Slice name)
{
    bool is_reserved = false;
    for (size_t i = 0; policy()->lessons && i < library->items.count; i++) {
        const Item *item = &library->items.items[i];
        is_reserved |= strcmp(item->group, OWN_GROUP) != 0 && slice_is(name, item->name);
    }
    return is_reserved;
}

/* In a class, a name means the same to all. One's own figure then goes by its file's whole name. */
static void name_own_figures(Library *library)
{
    for (size_t i = 0; i < library->items.count; i++) {
        Item *item = &library->items.items[i];
        if (strcmp(item->group, OWN_GROUP) == 0 &&
            library_name_is_reserved(library, slice_of(item->name)))
            item->name = file_base_name(item->path);
    }
}

void library_scan(Library *library)
{
    library->items.count = 0;
    const char *path = policy()->lessons ? NULL : getenv("FROND_PATH");
    if (policy()->lessons)
        add_folder(library, policy()->lessons, CLASS_GROUP);
    for (Slice rest = slice_of(path ? path : ""); !slice_empty(rest);) {
        Slice folder = slice_take_until(&rest, ':');
        folder.end -= slice_length(folder) > 1 && slice_ends(folder, "/");
        const char *name = slice_copy(&library->arena, folder);
        add_folder(library, name, *file_base_name(name) ? file_base_name(name) : name);
    }
    Buffer own = {0};
    if (library_own_folder(&own))
        add_folder(library, own.bytes, OWN_GROUP);
    buffer_free(&own);
    for (const Item *preset = PRESETS; preset->name; preset++)
        ARRAY_PUSH(library->items, *preset);
    name_own_figures(library);
    name_lessons(&library->items);
}

void library_close(Library *library)
{
    free(library->items.items);
    arena_free(&library->arena);
}

bool library_adopt(Library *library, const char *name, Slice bytes, Item *item, Error *error)
{
    Buffer text = {0};
    const bool ok = decode_text(name, bytes, &text, error);
    *item = (Item){name, "", .text = buffer_finish(&text, &library->arena)};
    return ok;
}

/* A pipe can be read only once, so its text is kept. */
static bool open_file(Library *library, const char *path, Item *item, Error *error)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    if (!is_stdin && file_is_regular(path)) {
        *item = (Item){slice_copy(&library->arena, file_stem(path)), "",
                       .path = slice_copy(&library->arena, slice_of(path))};
        return true;
    }
    Buffer text = {0};
    const bool ok = carried_decode_file(path, &text, error);
    *item = (Item){is_stdin ? "stdin" : path, "", .text = buffer_finish(&text, &library->arena)};
    return ok;
}

static bool refuse_word(const Library *library, const char *word, size_t matches, Error *error)
{
    Buffer names = {0};
    Nearest nearest = {.typed = slice_of(word)};
    size_t listed = 0;
    for (size_t i = 0; i < library->items.count; i++) {
        const char *name = library->items.items[i].name;
        nearest_offer(&nearest, name);
        const bool fits =
            matches ? slice_starts(slice_of(name), word) : text_contains_nocase(name, word);
        listed += fits;
        if (fits && listed <= NAMES_IN_HINT)
            buffer_printf(&names, "%s%s", names.length ? ", " : "", name);
    }
    if (matches)
        error_at(error, NOWHERE, "'%s' could be any of %zu presets", word, matches);
    else
        error_at(error, NOWHERE, "there is no preset %snamed '%s'",
                 policy()->opens_files ? "or file " : "", word);
    if (!policy()->opens_files && strpbrk(word, "./"))
        error_hint(error, "frond opens no files here: only the presets, and those in FROND_PATH.");
    else if (listed || nearest.best)
        error_hint(error, "Did you mean %s%s?", listed ? names.bytes : nearest.best,
                   listed > NAMES_IN_HINT ? ", ..." : "");
    else
        error_hint(error, "'frond --list' shows the presets.");
    buffer_free(&names);
    return false;
}

bool library_resolve(Library *library, const char *word, Item *item, Error *error)
{
    size_t matches = 0;
    for (size_t i = 0; *word && i < library->items.count; i++) {
        const Item *candidate = &library->items.items[i];
        /* A file hides the preset whose name it has. */
        if (!slice_starts(slice_of(candidate->name), word) ||
            (matches > 0 && strcmp(candidate->name, item->name) == 0))
            continue;
        *item = *candidate;
        if (strcmp(item->name, word) == 0)
            return true;
        matches++;
    }
    const bool is_file = strcmp(word, "-") == 0 || strchr(word, '/') || file_is_regular(word);
    if (is_file && policy()->opens_files)
        return open_file(library, word, item, error);
    return matches == 1 || refuse_word(library, word, matches, error);
}

bool item_text(const Item *item, Buffer *text, Error *error)
{
    if (!item->text)
        return carried_decode_file(item->path, text, error);
    buffer_add(text, item->text);
    return true;
}

static void suggest_running(const Item *item, Slice text, Spec *spec, Error *error)
{
    if (item->arguments || !item_is_python(item) || !policy()->opens_files ||
        !(slice_find(text, "import turtle") || slice_find(text, "from turtle")))
        return;
    if (spec) {
        spec_note(spec, false, (Place){&spec->source, NULL},
                  "add --run to see what this program really draws");
    } else {
        const Error first = *error;
        error_hint(error, "To run this program, add --run.%s%s", *first.hint ? " " : "",
                   first.hint);
    }
}

Spec *item_read(const Item *item, Overrides overrides, Error *error)
{
    const char *name = item->path ? item->path : item->entry ? item->group : item->name;
    Buffer text = {0};
    Spec *spec = NULL;
    if (item_text(item, &text, error))
        spec = spec_read(&(SpecInput){.name = name,
                                      .text = buffer_slice(&text),
                                      .entry = item->entry,
                                      .overrides = overrides,
                                      .lines_before = item->lines_before,
                                      .is_built_in = item->is_built_in,
                                      .is_run = item->arguments != NULL,
                                      .recording = item->recording},
                         error);
    if (!spec)
        secret_censor_item(item, error);
    suggest_running(item, buffer_slice(&text), spec, error);
    buffer_free(&text);
    return spec;
}

bool library_list_entries(Library *library, const Item *item, Items *entries, Error *error)
{
    Buffer text = {0};
    Collection collection = {0};
    const bool ok = item_text(item, &text, error);
    if (ok && !item->arguments)
        collection_scan(&collection, buffer_slice(&text));
    for (size_t i = 0; i < collection.entries.count; i++) {
        const char *name = slice_copy(&library->arena, slice_of(collection.entries.items[i].name));
        ARRAY_PUSH(*entries, (Item){.name = name,
                                    .group = item->name,
                                    .path = item->path,
                                    .text = item->text,
                                    .entry = name});
    }
    collection_free(&collection);
    buffer_free(&text);
    return ok;
}
