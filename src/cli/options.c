#include "cli/options.h"

#include <getopt.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "base/text.h"
#include "cli/console.h"
#include "language/settings/settings.h"

enum { FIRST_LONG_CODE = 256 };

static const char SEE_HELP[] = "'frond --help=all' lists the options.";
static const char *const FORMATS[] = {"text", "csv", "markdown", NULL};
static const char *const VERDICT_FORMATS[] = {"text", "csv", NULL};
static const char *const WHENS[] = {"auto", "always", "never", NULL};
static const char *const GLYPH_CHOICES[] = {"auto",   "braille", "blocks", "ascii",
                                            "pixels", "sixel",   "kitty",  NULL};
static const char *const BLANKS[] = {"space", "braille", NULL};

/* clang-format off */
static const Option OPTIONS[OPTION_COUNT] = {
    [OPTION_PRINT] = {"print", "print the picture, and exit", .letter = 'p',
                      .applies = {TASK_PRINT}},
    [OPTION_TABLE] = {"table", "a row for each generation", "FORMAT", FORMATS, .implied = "text",
                      .applies = {TASK_TABLE}},
    [OPTION_STRING] = {"string", "the whole string of the generation", .applies = {TASK_STRING}},
    [OPTION_TRACE] = {"trace", "the turtle after each symbol", "FORMAT", FORMATS, .implied = "text",
                      .applies = {TASK_TRACE}},
    [OPTION_FORMULA] = {"formula", "the recurrence and the rate of growth",
                        .applies = {TASK_FORMULA}},
    [OPTION_TREE] = {"tree", "each symbol joined to its children", .applies = {TASK_TREE}},
    [OPTION_LIST] = {"list", "the presets, or a file's entries", .applies = {TASK_LIST}},
    [OPTION_SHOW] = {"show", "the figure as understood, as a .frond file", .applies = {TASK_SHOW}},
    [OPTION_COMPARE] = {"compare", "does each figure give this one's drawing?", "FILE",
                        .applies = {TASK_COMPARE}},
    [OPTION_CHECK] = {"check", "is the text in FILE, or -, this string?", "FILE",
                      .applies = {TASK_STRING}},
    [OPTION_HAND_IN] = {"hand-in", "with --student: hand in FILE, or -, for the named task", "FILE",
                        .applies = {TASK_CLASS}},
    [OPTION_MARKS] = {"marks", "with --class: the marks, as CSV", "details", .implied = "",
                      .applies = {TASK_CLASS}},
    [OPTION_SLIPS] = {"slips", "with --class: each student's code, to cut out",
                      .applies = {TASK_CLASS}},
    [OPTION_OUTPUT] = {"output", "write a file, or - with --format", "FILE", .letter = 'o',
                       .applies = {TASK_TXT | TASKS_IMAGES | TASKS_MESHES}},
    [OPTION_LEARN] = {"learn", "the course: go on, or start chapter N", "N", .implied = "",
                      .applies = {TASK_VIEWER}},
    [OPTION_SCREENSAVER] = {"screensaver", "grow figures one after another, until a key",
                            .applies = {TASK_VIEWER}},
    [OPTION_RANDOM] = {"random", "take one of the figures, or a preset, by chance",
                       .applies = {TASKS_ALL & ~TASK_LIST}},
    [OPTION_RUN] = {"run", "run each .py file, and take what its turtle draws",
                    .applies = {TASKS_ALL & ~(TASK_LIST | TASK_HANDOUT), NEEDS(PROGRAM)}},
    [OPTION_CLASS] = {"class", "teach the class in that folder, or make it", "DIR",
                      .applies = {TASKS_ALL}},
    [OPTION_PRESENT] = {"present", "start by presenting the named lesson or figures",
                        .applies = {TASK_VIEWER}},
    [OPTION_SERVE] = {"serve", "with --class: let students in by SSH", .applies = {TASKS_ALL}},
    [OPTION_LISTEN] = {"listen", "where to serve (port 2222 of every address)", "ADDRESS:PORT",
                       .applies = {TASKS_ALL}},
    [OPTION_UNCONFINED] = {"unconfined", "serve or mark where the kernel cannot confine",
                           .applies = {TASKS_ALL}},
    [OPTION_STUDENT] = {"student", "be that student of the class, restricted", "NAME",
                        .applies = {TASKS_ALL}},
    [OPTION_ENTRY] = {"entry", "one figure of a file that has several", "NAME",
                      .applies = {TASKS_ALL & ~TASK_LIST}},
    [OPTION_ANSWERS] = {"answers", "put the answers in a lesson's handout"},
    [OPTION_STEP] = {"step", "print or export the view after so many steps", "N",
                     .applies = {TASKS_PRINTED | TASKS_IMAGES}},
    [OPTION_FORMAT] = {"format", "for -o -, such as png; for --compare, text or csv", "FORMAT",
                       .applies = {TASK_COMPARE}},
    [OPTION_SIZE] = {"size", "the most that printed output may take", "COLSxROWS",
                     .applies = {TASKS_PRINTED | TASK_TREE | TASK_TEXT_TABLE | TASK_REGION_TABLE |
                               TASK_FIT_LINES}},
    [OPTION_GLYPHS] = {"glyphs", "what pictures are made of", "GLYPHS", GLYPH_CHOICES,
                       .applies = {TASKS_ALL & ~(TASKS_IMAGES | TASKS_MESHES)}},
    [OPTION_COLOR] = {"color", "when to use colour", "WHEN", WHENS, .implied = "always",
                      .applies = {TASKS_CELLS | TASK_TREE | TASK_TEXT_TABLE}},
    [OPTION_ASPECT] = {"aspect", "a cell's height over its width (default 2)", "RATIO",
                       .applies = {TASKS_CELLS | TASK_REGION_TABLE, NEEDS(INK)}},
    [OPTION_BLANK] = {"blank", "an empty cell of a picture", "BLANK", BLANKS,
                      .applies = {TASKS_CELLS, NEEDS(INK) | NEEDS(BRAILLE)}},
    [OPTION_PIXELS] = {"pixels", "an image's size (1600x1200; a GIF 640x480)", "WxH",
                       .applies = {TASKS_IMAGES}},
    [OPTION_BACKGROUND] = {"background", "an image's: white, black, none or a colour", "COLOR",
                           .applies = {TASKS_IMAGES}},
    [OPTION_ANIMATE] = {"animate", "move, in a file or --print", "HOW", MOTION_NAMES,
                        .implied = "draw", .applies = {TASK_FILM | TASK_PRINT}},
    [OPTION_DURATION] = {"duration", "how long the animation lasts", "SECONDS",
                         .applies = {TASK_FILM | TASK_PRINT, NEEDS(MOTION)}},
    [OPTION_RESTRICTED] = {"restricted", "for a shared account: no files, lower limits",
                           .applies = {TASKS_ALL}},
    [OPTION_HELP] = {"help", "the main options, or with =all every one", "all", .letter = 'h', .implied = "",
                     .applies = {TASKS_ALL}},
    [OPTION_VERSION] = {"version", "the version", .letter = 'V', .applies = {TASKS_ALL}},
};
/* clang-format on */

Option option_at(size_t index)
{
    if (index < OPTION_COUNT)
        return OPTIONS[index];
    const SettingId key = (SettingId)(index - OPTION_COUNT);
    const Setting *setting = setting_of(key);
    return (Option){.name = setting_option(key),
                    .help = setting->help,
                    .placeholder = setting->placeholder,
                    .choices = setting->choices,
                    .letter = key == SETTING_GENERATION ? 'n' : '\0',
                    .implied = key == SETTING_LOCK ? "yes" : NULL,
                    .applies = {setting->applies.tasks | TASK_SHOW, setting->applies.needs}};
}

void options_free(Options *options)
{
    free(options->overrides.items);
    free(options->names.items);
    arena_free(&options->arena);
}

bool options_give_figure(const Options *options)
{
    static const SettingId KEYS[] = {SETTING_FROM, SETTING_AXIOM, SETTING_RULE,
                                     SETTING_KIND, SETTING_MAP,   SETTING_CHILD};
    bool gives = options->names.count > 0;
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        gives |= options_setting(options, KEYS[i]) != NULL;
    return gives;
}

bool options_refuse(Error *error, const char *hint, const char *format, ...)
{
    va_list args;
    va_start(args, format);
    error_vat(error, NOWHERE, format, args);
    va_end(args);
    error->usage = true;
    return error_hint(error, "%s", hint);
}

static bool choose(const char *what, const char *value, const char *const *choices,
                   unsigned *choice, Error *error)
{
    const int index = slice_index_nocase(slice_of(value), choices);
    *choice = (unsigned)MAX(index, 0);
    if (index >= 0)
        return true;
    Buffer list = {0};
    setting_add_choices(&list, choices);
    error_at(error, NOWHERE, "%s must be %s, not '%s'", what, list.bytes, value);
    buffer_free(&list);
    return false;
}

static bool parse_size(const char *what, const char *value, int most, int *width, int *height,
                       Error *error)
{
    Slice rest = slice_of(value);
    uint64_t sides[2] = {0};
    if (!number_parse_whole(slice_take_while(&rest, is_digit), &sides[0]) ||
        !slice_take_any(&rest, (const char *const[]){"x", "X", "×", NULL}) ||
        !number_parse_whole(rest, &sides[1]))
        return error_at(error, NOWHERE, "%s takes a width and a height, as in 120x40, not '%s'",
                        what, value);
    if (MIN(sides[0], sides[1]) < 1 || MAX(sides[0], sides[1]) > (uint64_t)most)
        return error_at(error, NOWHERE, "each side of %s must be from 1 to %d", what, most);
    *width = (int)sides[0];
    *height = (int)sides[1];
    return true;
}

static bool parse_number(const char *what, const char *value, double low, double high,
                         double *result, Error *error)
{
    Slice rest = slice_of(value);
    Wide number = wide(0);
    number_take(&rest, &number);
    *result = wide_double(number);
    return (slice_empty(rest) && *result >= low && *result <= high) ||
           error_at(error, NOWHERE, "%s must be a number from %g to %g, not '%s'", what, low, high,
                    value);
}

static bool parse_background(Slice value, ImageOptions *image, Error *error)
{
    image->background_chosen = true;
    image->transparent = slice_is(value, "none") || slice_is(value, "transparent");
    image->background = slice_is(value, "black") ? 0 : 0xFFFFFF;
    return image->transparent || slice_is(value, "white") || slice_is(value, "black") ||
           color_parse(value, &image->background) ||
           error_at(error, NOWHERE,
                    "--background must be white, black, none or a colour such as blue or #fffff0");
}

static bool parse_glyphs(Options *options, const char *what, const char *value, Error *error)
{
    unsigned choice = 0;
    const bool ok = choose(what, value, GLYPH_CHOICES, &choice, error);
    options->glyphs_chosen = ok && choice > 0;
    const bool has_pixels = choice > GLYPHS_COUNT;
    options->display.pixels = has_pixels ? (Pixels)(choice - GLYPHS_COUNT) : PIXELS_NONE;
    options->display.glyphs =
        options->glyphs_chosen && !has_pixels ? (Glyphs)(choice - 1) : GLYPHS_BRAILLE;
    return ok;
}

static bool parse_value(Options *options, OptionId id, const char *value, Error *error)
{
    char what[32];
    unsigned choice = 0;
    snprintf(what, sizeof what, "--%s", OPTIONS[id].name);
    if (OPTIONS[id].choices && !choose(what, value, OPTIONS[id].choices, &choice, error))
        return false;
    switch (id) {
    case OPTION_TABLE:
    case OPTION_TRACE: options->format = (TableFormat)choice; return true;
    case OPTION_COLOR: options->color = (When)choice; return true;
    case OPTION_BLANK: options->display.pads = choice > 0; return true;
    case OPTION_ANIMATE: options->image.motion = (Motion)(MOTION_DRAW + choice); return true;
    case OPTION_GLYPHS: return parse_glyphs(options, what, value, error);
    case OPTION_HELP:
        return !*value || strcmp(value, "all") == 0 ||
               error_at(error, NOWHERE, "--help takes only =all, not '%s'", value);
    case OPTION_MARKS:
        return !*value || strcmp(value, "details") == 0 ||
               error_at(error, NOWHERE, "--marks takes only =details, not '%s'", value);
    case OPTION_STEP:
        return (*value && !value[strspn(value, "0123456789")]) ||
               error_at(error, NOWHERE, "--step takes a whole number, not '%s'", value);
    case OPTION_SIZE:
        return parse_size(what, value, MAX_CELLS, &options->columns, &options->rows, error);
    case OPTION_PIXELS:
        return parse_size(what, value, MAX_PIXELS, &options->image.width, &options->image.height,
                          error);
    case OPTION_ASPECT: return parse_number(what, value, 1, 4, &options->display.aspect, error);
    case OPTION_DURATION:
        return parse_number(what, value, MIN_DURATION, MAX_DURATION, &options->image.seconds,
                            error);
    case OPTION_BACKGROUND: return parse_background(slice_of(value), &options->image, error);
    default: return true;
    }
}

static size_t index_of(int code)
{
    size_t index = 0;
    while (index < ALL_OPTIONS && code != FIRST_LONG_CODE + (int)index &&
           code != option_at(index).letter)
        index++;
    return index;
}

/* getopt does not say whether it found no option for the word, or several. */
static bool refuse_long_option(Slice typed, Error *error)
{
    Nearest nearest = {.typed = typed};
    Buffer list = {0};
    for (size_t i = 0, count = 0; i < ALL_OPTIONS; i++) {
        const char *name = option_at(i).name;
        nearest_offer(&nearest, name);
        if (strncmp(name, typed.start, slice_length(typed)) == 0)
            buffer_printf(&list, "%s--%s", count++ > 0 ? ", " : "", name);
    }
    if (list.length > 0)
        error_at(error, NOWHERE, "'--%.*s' could be any of %s", SLICE_ARGS(typed), list.bytes);
    else
        error_with_hint(error, NOWHERE, SEE_HELP, "unknown option '--%.*s'", SLICE_ARGS(typed));
    if (list.length == 0 && nearest.best)
        error_hint(error, "Did you mean '--%s'?", nearest.best);
    buffer_free(&list);
    return false;
}

static bool refuse_option(int code, const char *word, Error *error)
{
    if (!optopt)
        return refuse_long_option((Slice){word + 2, word + strcspn(word, "=")}, error);
    if (index_of(optopt) == ALL_OPTIONS)
        return error_with_hint(error, NOWHERE, SEE_HELP, "unknown option '-%c'", optopt);
    return error_at(error, NOWHERE, code == ':' ? "--%s needs a value" : "--%s takes no value",
                    option_at(index_of(optopt)).name);
}

static bool take_option(Options *options, size_t index, const char *value, Error *error)
{
    const Option option = option_at(index);
    value = value ? value : option.implied ? option.implied : "";
    options->values[index] = value;
    if (index < OPTION_COUNT)
        return parse_value(options, (OptionId)index, value, error);
    ARRAY_PUSH(options->overrides, (Override){(SettingId)(index - OPTION_COUNT), value});
    return true;
}

static bool allow_remote(size_t index, const char *value, Error *error)
{
    if (index == OPTION_HAND_IN && strcmp(value, "-") != 0)
        return error_with_hint(error, NOWHERE, "Send it like this: --hand-in - < FILE",
                               "NOT handed in: the server cannot see your files");
    return (index != OPTION_MARKS && index != OPTION_SLIPS &&
            (index < OPTION_CLASS || index >= OPTION_ENTRY)) ||
           error_at(error, NOWHERE, "--%s is not allowed here", option_at(index).name);
}

/* getopt takes a value that may be left out only after an equals sign. */
static void note_stray_value(size_t index, const char *next)
{
    const Option option = option_at(index);
    if (option.implied && option.choices && next &&
        slice_is_any_nocase(slice_of(next), option.choices) && !file_exists(next))
        console_note("'%s' is taken for a figure. Did you mean --%s=%s?", next, option.name, next);
}

static bool take_all(Options *options, int argc, char **argv, bool is_remote, Error *error)
{
    struct option longs[ALL_OPTIONS + 1] = {{0}};
    Buffer letters = {0};
    /* Names stay in place among the options, and getopt prints no errors. */
    buffer_add(&letters, "-:");
    for (size_t i = 0; i < ALL_OPTIONS; i++) {
        const Option option = option_at(i);
        const int argument = option.implied ? optional_argument : required_argument;
        longs[i] = (struct option){option.name, option.placeholder ? argument : no_argument,
                                   .val = FIRST_LONG_CODE + (int)i};
        if (option.letter)
            buffer_printf(&letters, "%c%s", option.letter,
                          option.placeholder && !option.implied ? ":" : "");
    }
    bool ok = true;
    optind = 0; /* getopt starts afresh */
    for (int code = 0; ok && (code = getopt_long(argc, argv, letters.bytes, longs, NULL)) != -1;) {
        if (code == 1)
            ARRAY_PUSH(options->names, optarg);
        else if (code == '?' || code == ':')
            ok = refuse_option(code, argv[optind - 1], error);
        else
            ok = (!is_remote || allow_remote(index_of(code), optarg, error)) &&
                 take_option(options, index_of(code), optarg, error);
        if (ok && code != 1 && !optarg)
            note_stray_value(index_of(code), argv[optind]);
    }
    options->arguments = (const char *const *)argv + optind;
    for (; ok && !options->values[OPTION_RUN] && optind < argc; optind++)
        ARRAY_PUSH(options->names, argv[optind]);
    buffer_free(&letters);
    return ok;
}

static bool take_remote(Options *options, Error *error)
{
    const char *command = getenv("SSH_ORIGINAL_COMMAND");
    if (!command || !options_are_restricted(options))
        return true;
    Texts words = {0};
    ARRAY_PUSH(words, "frond");
    bool ok = command_split(slice_of(command), &words, &options->arena, error);
    char **argv = arena_alloc(&options->arena, words.count + 1, sizeof *argv);
    memcpy(argv, words.items, words.count * sizeof *argv); /* getopt changes none of them */
    ok = ok && take_all(options, (int)words.count, argv, true, error);
    free(words.items);
    return ok;
}

static bool choose_task(Options *options, Error *error)
{
    for (OptionId id = 0; id <= OPTION_OUTPUT; id++) {
        const OptionId first = options->task;
        if (!options->values[id] || (first == OPTION_COMPARE && id == OPTION_OUTPUT))
            continue;
        if (first != NO_TASK &&
            !(first == OPTION_PRINT && id == OPTION_TABLE && options->format == FORMAT_TEXT))
            return options_refuse(
                error, "Only a text --table combines with --print, and --output with --compare.",
                "--%s and --%s cannot go together", OPTIONS[first].name, OPTIONS[id].name);
        options->task = id;
    }
    return true;
}

static bool check_standard_output(const Options *options, Error *error)
{
    const ExportFormat *format = options->export;
    if (options->values[OPTION_COMPARE])
        return options_refuse(error, "Give -o the name of a file.",
                              "--compare and -o - cannot share standard output");
    if (!format) {
        Buffer list = {0};
        export_add_extensions(&list, TASKS_ALL);
        options_refuse(error, "For example: frond dragon -o - --format png > dragon.png",
                       "-o - needs a --format, which is one of the endings %s", list.bytes);
        buffer_free(&list);
        return false;
    }
    if (!format->is_binary || !isatty(STDOUT_FILENO))
        return true;
    error_at(error, NOWHERE, "%s is not text, and would garble this terminal", format->noun);
    return error_hint(error, "Add '> figure%s' to save it. Over SSH, use 'ssh -T', not 'ssh -t'.",
                      format->extension);
}

/* --format names the export where it can, and otherwise the form of the verdicts. */
static bool choose_formats(Options *options, Error *error)
{
    const char *path = options->values[OPTION_OUTPUT];
    const char *name = options->values[OPTION_FORMAT];
    const ExportFormat *named = name ? export_format_named(name) : NULL;
    if (named)
        options->values[OPTION_FORMAT] = NULL;
    options->export = named;
    if (path && strcmp(path, "-") == 0)
        return check_standard_output(options, error);
    options->export = path ? export_format(path, TASKS_ALL, error) : NULL;
    if (path && !options->export)
        return false;
    if (named && named != options->export)
        return options_refuse(error, "The ending of a file's name gives its format.",
                              "--format %s goes with -o -, which is standard output", name);
    unsigned choice = 0;
    const bool ok = !name || named || choose("--format", name, VERDICT_FORMATS, &choice, error);
    options->verdict_format = (TableFormat)choice;
    return ok;
}

/* --check reads one figure, and one string. */
static bool check_sources(const Options *options, Error *error)
{
    static const char HINT[] = "For example: python3 mine.py | frond algae -n 4 --check -";
    if (options->names.count > 1)
        return options_refuse(error, HINT, "--check takes one figure");
    return options->names.count == 0 || strcmp(options->names.items[0], "-") != 0 ||
           strcmp(options->values[OPTION_CHECK], "-") != 0 ||
           options_refuse(error, HINT,
                          "the figure and the string cannot both come from standard input");
}

static bool check_class(const Options *options, Error *error)
{
    static const OptionId TEACHERS[] = {OPTION_MARKS, OPTION_SLIPS, OPTION_PRESENT, OPTION_SERVE};
    const char *const *values = options->values;
    for (size_t i = 0; i < COUNT_OF(TEACHERS); i++)
        if (values[TEACHERS[i]] && (!values[OPTION_CLASS] || options_are_restricted(options)))
            return options_refuse(error, "", "--%s is for the teacher of a --class",
                                  OPTIONS[TEACHERS[i]].name);
    if (values[OPTION_RUN] && options_are_restricted(options))
        return options_refuse(error, "",
                              "--run is not allowed here: a restricted frond runs no program");
    if (values[OPTION_LISTEN] && !values[OPTION_SERVE])
        return options_refuse(error, "", "--listen needs --serve");
    if (values[OPTION_UNCONFINED] && !values[OPTION_CLASS] && !values[OPTION_RUN])
        return options_refuse(error, "", "--unconfined needs a --class, or --run");
    if (values[OPTION_SERVE] && options->task != NO_TASK)
        return options_refuse(error, "", "--serve cannot go with --%s",
                              OPTIONS[options->task].name);
    if (values[OPTION_STUDENT] && !values[OPTION_CLASS])
        return options_refuse(error, "", "--student needs a --class");
    if (values[OPTION_CLASS] && values[OPTION_RESTRICTED] && !values[OPTION_STUDENT])
        return options_refuse(error, "", "a restricted --class needs a --student");
    if (values[OPTION_STUDENT] && values[OPTION_OUTPUT] && strcmp(values[OPTION_OUTPUT], "-") != 0)
        return options_refuse(error, "To fetch a picture: my-tree -o - --format png > my-tree.png",
                              "frond writes no files on this server");
    return !values[OPTION_HAND_IN] || values[OPTION_STUDENT] ||
           options_refuse(error, "", "--hand-in is for a --student of a --class");
}

bool options_parse(Options *options, int argc, char **argv, Error *error)
{
    *options = (Options){.task = NO_TASK, .display = DISPLAY_DEFAULT, .image = IMAGE_DEFAULT};
    const char *glyphs = getenv("FROND_GLYPHS");
    const bool ok = take_all(options, argc, argv, false, error) && take_remote(options, error) &&
                    choose_formats(options, error) && choose_task(options, error) &&
                    check_class(options, error) &&
                    (options->task != OPTION_CHECK || check_sources(options, error)) &&
                    (options->values[OPTION_GLYPHS] || !glyphs || !*glyphs ||
                     parse_glyphs(options, "FROND_GLYPHS", glyphs, error));
    if (options->export && !options->values[OPTION_PIXELS]) {
        options->image.width = export_image_default(options->export).width;
        options->image.height = export_image_default(options->export).height;
    }
    error->usage = !ok;
    return ok;
}
