/* Which figures and files the command line names. */
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/policy.h"
#include "base/random.h"
#include "base/text.h"
#include "cli/run.h"
#include "import/carried.h"
#include "language/settings/settings.h"
#include "lesson/course.h"

enum { FIRST_BLOCK = 0x2580, LAST_BLOCK = 0x259F, FIRST_BRAILLE = 0x2800, LAST_BRAILLE = 0x28FF };

/* Is the word a file's name too, though the library took it for something else? */
static bool hides_file(const char *word, const Item *item)
{
    return policy()->opens_files && strcmp(word, "-") != 0 && !strchr(word, '/') &&
           file_is_regular(word) && !(item->path && file_is_same(item->path, word));
}

bool run_resolve(Run *run, const char *word, bool file_first, Item *item, Error *error)
{
    if (!library_resolve(&run->library, word, item, error))
        return false;
    if (hides_file(word, item) && file_first) {
        console_note("'%s' is both a preset and a file: the file was taken", word);
        *item = (Item){.name = word, .group = "", .path = word};
    } else if (hides_file(word, item)) {
        console_note("'%s' is both a preset and a file: the preset was taken; ./%s is the file",
                     word, word);
    }
    if (run->options->values[OPTION_RUN] && item_is_python(item))
        item->arguments = run->options->arguments;
    return true;
}

static bool find_chapter(const Options *options, Item *item, Error *error)
{
    const char *value = options->values[OPTION_LEARN];
    uint64_t number = 0;
    if (!*value && options->task != NO_TASK)
        return options_refuse(error, "For example: frond --learn=3 --print",
                              "a handout is of one chapter");
    if (*value &&
        (!number_parse_whole(slice_of(value), &number) || number < 1 || number > CHAPTER_COUNT))
        return options_refuse(error, "", "--learn takes a chapter from 1 to %zu, not '%s'",
                              CHAPTER_COUNT, value);
    *item = number > 0 ? CHAPTERS[number - 1] : COURSE;
    return true;
}

bool run_item(Run *run, size_t index, Item *item, Error *error)
{
    const Options *options = run->options;
    const char *name = options->names.count > 0 ? options->names.items[index] : NULL;
    const char *entry = options->values[OPTION_ENTRY];
    if (options->values[OPTION_LEARN])
        return find_chapter(options, item, error);
    *item = (Item){"options", "", .text = ""};
    if (name && !run_resolve(run, name, run_is_marking(run), item, error)) {
        if (strcmp(name, "csv") == 0 || strcmp(name, "markdown") == 0)
            error_hint(error, "A format goes after an equals sign, as in --table=%s.", name);
        return false;
    }
    if (entry)
        *item = (Item){entry, item->name, item->path, item->text, entry};
    return true;
}

static Random chance_of(const Options *options)
{
    const char *given = options_setting(options, SETTING_SEED);
    uint64_t seed = 0;
    if (!given || !number_parse_whole(slice_of(given), &seed))
        seed = random_seed_of_run();
    return random_stream(seed, 0);
}

static void add_presets(Items *items, bool (*is_wanted)(const Spec *))
{
    for (const Item *preset = PRESETS; preset->name; preset++) {
        Error error;
        Spec *spec = item_read(preset, (Overrides){0}, &error);
        if (spec && !item_is_starter(preset) && is_wanted(spec))
            ARRAY_PUSH(*items, *preset);
        spec_free(spec);
    }
}

static bool draws(const Spec *spec)
{
    return !spec_takes(spec, SETTING_AXIOM) || spec_has_ink(spec);
}

static bool grows_well(const Spec *spec)
{
    return spec_takes(spec, SETTING_AXIOM) && spec_has_turns(spec);
}

void run_choose_name(Options *options)
{
    if (!options->values[OPTION_RANDOM] || options->task == OPTION_LIST)
        return;
    if (!options_give_figure(options)) {
        Items presets = {0};
        add_presets(&presets, draws);
        for (size_t i = 0; i < presets.count; i++)
            ARRAY_PUSH(options->names, presets.items[i].name);
        free(presets.items);
    }
    if (options->names.count > 1) {
        Random random = chance_of(options);
        options->names.items[0] = options->names.items[random_bits(&random) % options->names.count];
        options->names.count = 1;
    }
}

void run_add_showpieces(const Options *options, Items *order)
{
    Random random = chance_of(options);
    const size_t first = order->count;
    add_presets(order, grows_well);
    for (size_t i = first + 1; i < order->count; i++) {
        const size_t other = first + random_bits(&random) % (i - first + 1);
        const Item kept = order->items[i];
        order->items[i] = order->items[other];
        order->items[other] = kept;
    }
}

static bool are_siblings(const char *output, const char *input)
{
    Arena arena = {0};
    const bool siblings =
        file_exists(input) && !file_is_same(output, input) &&
        slice_is_nocase(slice_of(file_stem(output).end), file_stem(input).end) &&
        file_is_same(arena_printf(&arena, "%.*s.", (int)(file_base_name(output) - output), output),
                     arena_printf(&arena, "%.*s.", (int)(file_base_name(input) - input), input));
    arena_free(&arena);
    return siblings;
}

static bool has_dots(Slice text)
{
    while (!slice_empty(text)) {
        const int32_t code = text_take_code(&text);
        if ((code >= FIRST_BLOCK && code <= LAST_BLOCK) ||
            (code >= FIRST_BRAILLE && code <= LAST_BRAILLE))
            return true;
    }
    return false;
}

/* A picture in text is known by its dots, or a sheet in ASCII by the names under its figures. */
static bool is_earlier_export(const char *path, const Options *options)
{
    Buffer bytes = {0};
    Error unread;
    const bool readable =
        file_read(path, &bytes, &unread) && !carried_is_picture(buffer_slice(&bytes));
    bool names_all = options->names.count > 1;
    for (size_t i = 0; i < options->names.count; i++)
        names_all &= slice_find(buffer_slice(&bytes), options->names.items[i]) != NULL;
    const bool is_export = readable && (names_all || has_dots(buffer_slice(&bytes)));
    buffer_free(&bytes);
    return is_export;
}

/*
 * When the output's name is forgotten before a pattern of files, the shell gives the first of them
 * to --output. So a file with the folder and the ending of an input is not replaced, unless it
 * holds an earlier export in text. A picture may hold the only copy of its figure.
 */
bool run_spares_inputs(const Options *options, Error *error)
{
    const char *path = options->values[OPTION_OUTPUT];
    bool has_sibling = false;
    if (!path || !policy_may_write(path) || !file_exists(path))
        return true;
    for (size_t i = 0; !has_sibling && i < options->names.count; i++)
        has_sibling = are_siblings(path, options->names.items[i]);
    return !has_sibling || is_earlier_export(path, options) ||
           options_refuse(error, "Name the output after -o. If that is its name, delete it first.",
                          "'%s' looks like one of the inputs, which the export would replace",
                          path);
}
