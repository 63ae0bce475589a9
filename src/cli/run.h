/* One run of the program: what it was asked, and the parts of cli/ that carry that out. */
#ifndef FROND_CLI_RUN_H
#define FROND_CLI_RUN_H

#include "cli/console.h"
#include "cli/requests.h"
#include "lesson/marking/programs.h"
#include "library/library.h"

typedef struct {
    const Options *options;
    Library library;
    bool to_terminal;
    PrintOptions print;
    ImageOptions pixels; /* which `print` points to, if it has real pixels */
    Requests *requests;
} Run;

static inline bool run_is_ascii(const Run *run)
{
    return run->print.display.glyphs == GLYPHS_ASCII;
}

/* Its names are then a class's files, so a file comes before a preset of the same name. */
static inline bool run_is_marking(const Run *run)
{
    const Options *options = run->options;
    return options->values[OPTION_COMPARE] || (options->export && options->names.count > 1);
}

static inline Overrides run_overrides(const Run *run)
{
    return (Overrides){run->options->overrides.items, run->options->overrides.count};
}

/* items.c. As library_resolve. Where a word is both a preset and a file, it says which it took. */
bool run_resolve(Run *run, const char *word, bool file_first, Item *item, Error *error);

/* What the name at `index` stands for, or else the chapter or the figure that options give. */
bool run_item(Run *run, size_t index, Item *item, Error *error);

/* These two choose by chance, or by --seed. --random leaves one name, of those given if any. */
void run_choose_name(Options *options);
void run_add_showpieces(const Options *options, Items *order);

/* Fails if --output would replace something that the user surely wants to keep. */
bool run_spares_inputs(const Options *options, Error *error);

/* joining.c. It also makes and joins a class. `is_done` is set if to make one was all to do. */
bool run_choose_policy(const Options *options, bool *is_done, Error *error);

/* display.c */
PrintOptions display_choose(const Options *options);
bool display_wants_color(const Options *options);
void display_choose_pixels(Run *run); /* for --print, if they are wanted and can be had */

/* serving.c. With no terminal, this process becomes the server, and returns only on failure. */
bool run_start_server(const Run *run, Error *error);

/* marking.c. Without --run it does nothing. */
bool run_open_runner(const Run *run, ProgramRunner *runner, Error *error);

/* The tasks. An error that stops only one of several figures is reported, and not returned. */
bool run_task(Run *run, Error *error);
bool run_viewing(Run *run, Error *error);
bool run_list(Run *run, Error *error);
bool run_slips(Run *run, Error *error);
bool run_marking(Run *run, Error *error);
bool run_hand_in(Run *run, Error *error);
bool run_marks(Run *run, Error *error);
bool run_handout(const Run *run, const char *name, Slice lesson_text, Error *error);
bool run_check(const Run *run, const Sheet *sheet, Job *job);

/* A terminal shows the frames in one place, and keeps the last. A pipe gets only that one. */
bool run_animation(const Run *run, const Sheet *sheet, PrintBody body, Job *job);

#endif
