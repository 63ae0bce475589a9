/* The command line. Every key of the settings table is an option too. */
#ifndef FROND_CLI_OPTIONS_H
#define FROND_CLI_OPTIONS_H

#include "language/applicability.h"
#include "library/read.h"
#include "output/export.h"
#include "output/text/tables.h"

typedef enum {
    OPTION_PRINT,
    OPTION_TABLE,
    OPTION_STRING,
    OPTION_TRACE,
    OPTION_FORMULA,
    OPTION_TREE,
    OPTION_LIST,
    OPTION_SHOW,
    OPTION_COMPARE,
    OPTION_CHECK,
    OPTION_HAND_IN,
    OPTION_MARKS,
    OPTION_SLIPS,
    OPTION_OUTPUT, /* the last of those that say what to do */
    OPTION_LEARN,
    OPTION_SCREENSAVER,
    OPTION_RANDOM,
    OPTION_RUN,
    OPTION_CLASS, /* from here to --entry, none can come from SSH_ORIGINAL_COMMAND */
    OPTION_PRESENT,
    OPTION_SERVE,
    OPTION_LISTEN,
    OPTION_UNCONFINED,
    OPTION_STUDENT,
    OPTION_ENTRY,
    OPTION_FORMAT,
    OPTION_ANSWERS,
    OPTION_STEP,
    OPTION_SIZE,
    OPTION_GLYPHS,
    OPTION_COLOR,
    OPTION_ASPECT,
    OPTION_BLANK,
    OPTION_PIXELS,
    OPTION_BACKGROUND,
    OPTION_ANIMATE,
    OPTION_DURATION,
    OPTION_RESTRICTED,
    OPTION_HELP,
    OPTION_VERSION,
    OPTION_COUNT,
    NO_TASK = OPTION_OUTPUT + 1,
    ALL_OPTIONS = OPTION_COUNT + SETTING_COUNT /* the program's own, and then the settings */
} OptionId;

typedef struct {
    const char *name;
    const char *help;
    const char *placeholder; /* NULL if it takes no value */
    const char *const *choices;
    char letter;
    const char *implied;   /* the value, if it may be left out */
    Applicability applies; /* of one that says what to do, the task that it is */
} Option;

Option option_at(size_t index); /* below ALL_OPTIONS */

typedef enum { WHEN_AUTO, WHEN_ALWAYS, WHEN_NEVER } When;

typedef struct {
    const char *values[ALL_OPTIONS]; /* the last given, or NULL; "" for one that takes none */
    OptionId task; /* of --print and --table it is the table, and with --compare it is that */
    TableFormat format, verdict_format;
    const ExportFormat *export; /* NULL without --output */
    int columns, rows;          /* 0 if not given */
    bool glyphs_chosen;
    Display display;
    When color;
    ImageOptions image;
    ARRAY(Override) overrides;
    ARRAY(const char *) names;
    const char *const *arguments; /* for --run: the words after "--", up to a NULL */
    Arena arena;                  /* for the words of SSH_ORIGINAL_COMMAND */
} Options;

bool options_parse(Options *options, int argc, char **argv, Error *error);
void options_free(Options *options);

static inline const char *options_setting(const Options *options, SettingId key)
{
    return options->values[OPTION_COUNT + (size_t)key];
}

static inline bool options_are_restricted(const Options *options)
{
    return options->values[OPTION_RESTRICTED] || options->values[OPTION_STUDENT];
}

/* By its name, or by its settings. */
bool options_give_figure(const Options *options);

/* Sets an error of usage, and returns false. The hint may be empty. */
bool options_refuse(Error *error, const char *hint, const char *format, ...) PRINTF_LIKE(3, 4);

/* remote.c. Quotes of either kind keep spaces in a word. No other sign is special. */
bool command_split(Slice command, Texts *words, Arena *arena, Error *error);

/* help.c */
void option_add_usage(Buffer *out, Option option); /* "-n, --generation N" */
void option_add_help(Buffer *out, Option option);
void options_print_help(FILE *stream, bool all);

#endif
