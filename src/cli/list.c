/* --list: the presets by group, or the entries of a Fractint file. */
#include <string.h>

#include "base/text.h"
#include "cli/run.h"
#include "import/notation.h"
#include "language/line.h"
#include "lesson/lesson.h"
#include "library/secret.h"

enum { NAME_WIDTH = 24 };

/* On a terminal the remark is cut to fit. In a pipe it follows a tab, whole. */
static void print_line(const Run *run, const char *name, Slice remark)
{
    void (*add)(Buffer *, Slice) = run_is_ascii(run) ? text_add_ascii : text_add_safe;
    const bool aligned = run->to_terminal;
    Buffer line = {0};
    buffer_add(&line, aligned ? "  " : "");
    add(&line, slice_of(name));
    if (!slice_empty(remark)) {
        buffer_repeat(&line, aligned ? " " : "\t",
                      aligned ? MAX(NAME_WIDTH + 2 - text_width(buffer_slice(&line)), 1) : 1);
        add(&line, remark);
    }
    const Slice shown =
        aligned ? text_prefix(buffer_slice(&line), run->print.columns) : buffer_slice(&line);
    printf("%.*s\n", (int)slice_length(shown), shown.start);
    buffer_free(&line);
}

/* That of a puzzle may well name its answer. */
static Slice about_of(const Item *item, Slice text)
{
    if (line_last_value(text, SETTING_PUZZLE).start)
        return slice_of("A puzzle.");
    if (secret_if_broken(item)) {
        Spec *spec = item_read(item, (Overrides){0}, &(Error){0});
        text = spec ? text : slice_of("");
        spec_free(spec);
    }
    for (Slice value; !slice_empty(text);)
        if (line_setting(slice_take_until(&text, '\n'), &value) == SETTING_ABOUT)
            return value;
    return text;
}

/* A figure has its `about` as a remark, and a lesson its title. */
static void print_item(const Run *run, const Item *item, Slice text)
{
    const char *name = item->entry ? item->group : item->name;
    Lesson lesson = {.name = NULL};
    Error unread;
    const bool has_title =
        library_is_lesson(item, text) && lesson_read(&lesson, name, text, &unread);
    print_line(run, name, has_title ? slice_of(lesson.title) : about_of(item, text));
    lesson_free(&lesson);
}

static void list_library(const Run *run)
{
    const Items *items = &run->library.items;
    for (size_t i = 0; i < items->count; i++) {
        const Item *item = &items->items[i];
        Buffer text = {0};
        Error unread;
        if (run->to_terminal && (i == 0 || strcmp(item->group, item[-1].group) != 0)) {
            text_add_ascii(&text, slice_of(item->group));
            printf("%s%s\n", i ? "\n" : "", buffer_text(&text));
            buffer_truncate(&text, 0);
        }
        item_text(item, &text, &unread);
        print_item(run, item, buffer_slice(&text));
        buffer_free(&text);
    }
}

/* A file that holds one figure lists as that. */
static bool list_file(Run *run, size_t index, Error *error)
{
    Item item;
    Buffer text = {0};
    Collection collection = {0};
    const bool ok = run_item(run, index, &item, error) && item_text(&item, &text, error);
    if (ok)
        collection_scan(&collection, buffer_slice(&text));
    for (size_t i = 0; i < collection.entries.count; i++)
        print_line(run, collection.entries.items[i].name, collection.entries.items[i].remark);
    if (ok && collection.entries.count == 0)
        print_item(run, &item, buffer_slice(&text));
    collection_free(&collection);
    buffer_free(&text);
    return ok;
}

bool run_list(Run *run, Error *error)
{
    requests_weigh(run->requests, NULL);
    if (run->options->names.count == 0)
        list_library(run);
    for (size_t i = 0; i < run->options->names.count; i++)
        console_finish(list_file(run, i, error), error);
    return true;
}
