/* The table of tasks, and those of them that write one figure after another. */
#include "base/policy.h"
#include "base/text.h"
#include "cli/run.h"
#include "explain/lsystem/formula.h"
#include "language/settings/settings.h"
#include "output/text/print.h"
#include "picture/survey.h"
#include "program/run.h"

typedef struct {
    /* It has one of these: for the whole command, or for each figure as read or as opened. */
    bool (*run)(Run *run, Error *error);
    bool (*write_spec)(const Run *run, const Spec *spec, Job *job);
    bool (*write_sheet)(const Run *run, const Sheet *sheet, Job *job);

    const char *lsystem_part; /* what it writes, if only an L-system has that */
    bool suits_program;
    bool needs_no_figure;
    bool shows_picture;
    bool allowed_in_puzzle; /* for a user who may not see secrets */
} TaskRow;

/* Frees the text. */
static bool put_text(const Run *run, Buffer *text)
{
    Buffer escaped = {0};
    if (run_is_ascii(run))
        text_add_escaped(&escaped, buffer_slice(text));
    fputs(buffer_text(run_is_ascii(run) ? &escaped : text), stdout);
    buffer_free(&escaped);
    buffer_free(text);
    return true;
}

static bool write_source(const Run *run, const Spec *spec, Job *job)
{
    (void)job;
    Buffer text = {0};
    write_spec(&text, spec);
    return put_text(run, &text);
}

/* That the rules have no formula is an answer too, and no failure. */
static bool write_formula(const Run *run, const Spec *spec, Job *job)
{
    (void)job;
    Formula *formula = formula_new(spec);
    Buffer text = {0};
    formula_add_text(&text, spec, formula);
    formula_free(formula);
    return put_text(run, &text);
}

/* A range in a file says how its picture opens. Only one that was asked for limits other output. */
static int first_generation(const Run *run, const Picture *picture, int otherwise)
{
    const Range range = figure_spec(picture->figure)->view.generation;
    return range.several && options_setting(run->options, SETTING_GENERATION) ? range.first
                                                                              : otherwise;
}

static bool write_strings(const Run *run, const Sheet *sheet, Job *job)
{
    const int last = picture_generation(&sheet->picture);
    Strings *strings = figure_strings(sheet->picture.figure);
    bool ok = true;
    if (run->to_terminal)
        job->watch = NULL; /* the symbols themselves show that it is getting on */
    for (int generation = first_generation(run, &sheet->picture, last);
         ok && generation <= last && !ferror(stdout); generation++)
        ok = print_string(stdout, strings, generation, run_is_ascii(run), job);
    return ok;
}

static bool write_trace(const Run *run, const Sheet *sheet, Job *job)
{
    const Picture *picture = &sheet->picture;
    if (first_generation(run, picture, -1) >= 0)
        return options_refuse(&job->error, "", "--trace follows one generation, not a range");
    if (run->to_terminal)
        job->watch = NULL;
    const TableWriter writer = {stdout, run->options->format, run_is_ascii(run)};
    Strings *strings = figure_strings(picture->figure);
    return strings ? print_trace(strings, picture_generation(picture), writer, job)
                   : print_steps(picture->figure, writer, job);
}

static bool write_picture(const Run *run, const Sheet *sheet, Job *job)
{
    const PrintBody body = run->options->values[OPTION_TABLE] ? BODY_WITH_TABLE : BODY_PICTURE;
    if (run->print.image && figure_traits(sheet->picture.figure)->is_text)
        console_note("No symbol of this system draws, so its picture is text.");
    return run->options->values[OPTION_ANIMATE] ? run_animation(run, sheet, body, job)
                                                : print_sheet(stdout, sheet, run->print, body, job);
}

/* A table of a view is of the one that --print would put beside it. */
static bool write_table(const Run *run, const Sheet *sheet, Job *job)
{
    if (run->options->values[OPTION_PRINT])
        return write_picture(run, sheet, job);
    const Picture *picture = &sheet->picture;
    Rows rows = {TABLE_FULL, first_generation(run, picture, 0), picture_generation(picture)};
    if (figure_traits(picture->figure)->table_follows_view && view_has_camera(&picture->view)) {
        const Rect rect = print_picture_rect(run->print, true);
        const Frame frame = display_frame(run->print.display, MAX(rect.width, 1), rect.height);
        TabState state;
        if (!picture_state(picture, frame, &state, job))
            return false;
        rows = (Rows){TABLE_FULL, rows.first, state.scene.generation, state.size,
                      state.scene.transform};
    }
    return print_table(stdout, picture->figure, rows, run->options->format, run->print, job);
}

/* A generation that was not chosen is one that fits. One that was gets the width of a pipe. */
static bool write_derivation(const Run *run, const Sheet *sheet, Job *job)
{
    Picture picture = sheet->picture;
    PrintOptions print = run->print;
    int last = picture_generation(&picture);
    bool is_cut = false;
    if (!view_has(&figure_spec(picture.figure)->view, SETTING_GENERATION)) {
        if (!print_tree_generation(&picture, print.columns, &last, job))
            return false;
    } else if (!run->to_terminal && run->options->columns == 0) {
        print.columns = MAX_CELLS;
    }
    picture_set_generation(&picture, last);
    if (!print_tree(stdout, &picture, first_generation(run, &picture, 0), print, &is_cut, job))
        return false;
    if (is_cut)
        console_note("Only a part of the tree fits. Try a lower generation, or --view tree.");
    return true;
}

static bool write_file(const Run *run, const Sheet *sheet, Job *job)
{
    const Options *options = run->options;
    const char *path = options->values[OPTION_OUTPUT];
    const char *source = figure_spec(sheet->picture.figure)->source.name;
    int frames = 0;
    const ExportRequest request = {options->export, sheet, .print = run->print,
                                   .image = options->image, .frames = &frames};
    console_defer_interrupts();
    if (!export_spares_source(path, source, &job->error) || !export_file(path, &request, job))
        return false;
    if (frames > 0 && file_exists(export_numbered_path(path, frames + 1).text))
        console_note("'%s' is left from a longer film. Delete it and those after it, or a video "
                     "will have them too.",
                     export_numbered_path(path, frames + 1).text);
    return true;
}

static const TaskRow TASKS[NO_TASK + 1] = {
    [OPTION_PRINT] = {.write_sheet = write_picture,
                      .suits_program = true,
                      .shows_picture = true,
                      .allowed_in_puzzle = true},
    [OPTION_TABLE] = {.write_sheet = write_table, .suits_program = true},
    [OPTION_STRING] = {.write_sheet = write_strings, .lsystem_part = "string"},
    [OPTION_TRACE] = {.write_sheet = write_trace, .lsystem_part = "string", .suits_program = true},
    [OPTION_FORMULA] = {.write_spec = write_formula, .lsystem_part = "formula"},
    [OPTION_TREE] = {.write_sheet = write_derivation, .lsystem_part = "derivation tree"},
    [OPTION_LIST] = {.run = run_list, .needs_no_figure = true},
    [OPTION_SHOW] = {.write_spec = write_source},
    [OPTION_COMPARE] = {.run = run_marking},
    [OPTION_CHECK] = {.write_sheet = run_check, .lsystem_part = "string"},
    [OPTION_SLIPS] = {.run = run_slips, .needs_no_figure = true},
    [OPTION_HAND_IN] = {.run = run_hand_in, .needs_no_figure = true},
    [OPTION_MARKS] = {.run = run_marks, .needs_no_figure = true},
    [OPTION_OUTPUT] = {.write_sheet = write_file, .suits_program = true, .shows_picture = true},
    [NO_TASK] = {.run = run_viewing, .needs_no_figure = true},
};

static bool is_text(const Spec *spec)
{
    return spec_takes(spec, SETTING_AXIOM) && !spec_has_ink(spec);
}

/* Output that has no picture opens at the generation that an 80x24 one would. */
static Rect rect_for_generation(const Run *run, const Spec *spec, Display *display)
{
    const Options *options = run->options;
    const ExportFormat *format = options->export;
    if (format && is_text(spec))
        return (Rect){0, 0, 40, 12}; /* for a tree whose symbols can be read */
    if (format && !format->write_sheet)
        return image_cells(format->tasks & TASKS_IMAGES ? options->image : IMAGE_DEFAULT);
    if (!(run->requests->tasks & TASKS_PRINTED))
        return (Rect){0, 0, 80, 24};
    if (run->print.image && !is_text(spec))
        return image_cells(print_image_options(run->print));
    *display = run->print.display;
    return print_picture_rect(run->print,
                              options->values[OPTION_TABLE] || print_asks_for_tab(spec));
}

/* Only figures whose close views are cheap are drawn again for this, and smaller. */
static void explain_view(const Picture *picture, Motion motion, Rect rect, Buffer *remark, Job *job)
{
    enum { BARE_ZOOM = 16 }; /* at which a generation that suits the whole figure is a few lines */
    const Rect small = {0, 0, (rect.width + 3) / 4, (rect.height + 3) / 4};
    const int generation = picture_generation(picture);
    Figure *figure = picture->figure;
    if (!view_has_camera(&picture->view) || view_is_tiled(&picture->view) ||
        !figure_traits(figure)->is_bottomless || figure_traits(figure)->is_text ||
        figure_surveys(figure))
        return;
    if (survey_is_blank(picture, DISPLAY_DEFAULT, small, job))
        buffer_add(remark, "Nothing is in view. To find a place, zoom in the viewer and press x.");
    else if (motion == MOTION_ZOOM && wide_double(picture->view.zoom) > BARE_ZOOM &&
             figure_deepen(figure, generation, picture->view.zoom).generation > generation &&
             !figure_spec(figure)->given[SETTING_GENERATION])
        buffer_printf(remark,
                      "The detail ends at generation %d. For more, zoom in the viewer and press x.",
                      generation);
}

/* A page that is blank, or that would mislead, gets a word on why. */
static void explain_picture(const Picture *picture, Motion motion, Rect rect, Job *job)
{
    const Scene scene = {picture_generation(picture), .transform.unit = wide(1)};
    Extent extent;
    Buffer remark = {0};
    if (figure_extent(picture->figure, scene.generation, &extent, job) && box_is_empty(extent.box))
        explain_remark(picture->figure, &scene, &remark, job);
    else
        explain_caution(picture->figure, &remark);
    if (remark.length == 0)
        explain_view(picture, motion, rect, &remark, job);
    if (remark.length > 0)
        console_note("%s", remark.bytes);
    buffer_free(&remark);
}

static bool write_figure(const Run *run, const TaskRow *task, const Spec *spec, Job *job)
{
    console_spec_notes(spec, run->requests->tasks);
    if (task->lsystem_part && !spec->recording && !spec_takes(spec, SETTING_AXIOM))
        return error_at(&job->error, (Place){&spec->source, NULL}, "only an L-system has a %s",
                        task->lsystem_part);
    if (task->write_spec)
        return task->write_spec(run, spec, job);
    Sheet sheet;
    Display display = DISPLAY_DEFAULT;
    Rect rect = rect_for_generation(run, spec, &display);
    if (run->options->image.motion == MOTION_SWEEP) /* a sheet would give each value a quarter */
        rect = (Rect){0, 0, 2 * rect.width, 2 * rect.height};
    const bool ok =
        sheet_open(&sheet, spec, display, rect, job) && task->write_sheet(run, &sheet, job);
    if (ok && task->shows_picture)
        explain_picture(&sheet.picture, run->options->image.motion, rect, job);
    sheet_close(&sheet);
    return ok;
}

/* What the program prints goes to standard error, so that frond's own output stays whole. */
static bool write_program(const Run *run, const TaskRow *task, const Item *item, Spec *spec,
                          Job *job)
{
    const RunRequest request = {.path = item->path,
                                .arguments = item->arguments,
                                .input = RUN_INPUT_INHERITED,
                                .echo = stderr};
    if (!task->suits_program)
        return options_refuse(&job->error, "Without --run, frond reads the program's rules.",
                              "a program that is run has only a drawing, and so no --%s",
                              option_at(run->options->task).name);
    ProgramRun *program = run_start(&request, &job->error);
    if (!program)
        return false;
    console_defer_interrupts(); /* Ctrl-C stops the program, and its drawing is still written. */
    run_finish(program, &(Job){.watch = console_watch_quietly});
    console_resume_interrupts();
    const Recording *recording = spec->recording = run_recording(program);
    if (recording->printed.length > 0 && !slice_ends(buffer_slice(&recording->printed), "\n"))
        fputc('\n', stderr);
    *job = console_job(); /* The program's time does not count. */
    const bool ok = write_figure(run, task, spec, job);
    if (recording->has_failed)
        console_error(&recording->error);
    spec->recording = NULL;
    run_free(program);
    return ok;
}

/* The text is read only once, as it may come from a pipe. */
static bool write_item(Run *run, const TaskRow *task, size_t index, Job *job)
{
    Item item;
    Buffer text = {0};
    bool ok = run_item(run, index, &item, &job->error) && item_text(&item, &text, &job->error);
    if (ok && library_is_lesson(&item, buffer_slice(&text))) {
        ok = run_handout(run, item.path ? item.path : item.name, buffer_slice(&text), &job->error);
    } else if (ok) {
        *job = console_job(); /* the wait for the text does not count */
        item.text = buffer_text(&text);
        Spec *spec = item_read(&item, run_overrides(run), &job->error);
        ok = spec && (item.arguments ? write_program(run, task, &item, spec, job)
                                     : write_figure(run, task, spec, job));
        if (ok)
            requests_weigh(run->requests, spec);
        spec_free(spec);
    }
    buffer_free(&text);
    return ok;
}

/* An item that cannot be read is left for its task to report. */
static bool keeps_secret(const Run *run, OptionId id, const Item *item, Error *error)
{
    Spec *spec = item_read(item, run_overrides(run), error);
    const bool tells =
        spec && spec->source.secret &&
        (!TASKS[id].allowed_in_puzzle || (spec->puzzle == PUZZLE_AXIOM && is_text(spec)));
    spec_free(spec);
    return !tells ||
           error_with_hint(error, NOWHERE, "Open the puzzle in the viewer, and solve it there.",
                           "--%s would give away the answer to a puzzle", option_at(id).name);
}

static bool keeps_secrets(Run *run, OptionId id, Error *error)
{
    const char *answer = run->options->values[OPTION_COMPARE];
    Item item;
    for (size_t i = 0; i < MAX(run->options->names.count, 1); i++)
        if (run_item(run, i, &item, error) && !keeps_secret(run, id, &item, error))
            return false;
    return !answer || !library_resolve(&run->library, answer, &item, error) ||
           keeps_secret(run, id, &item, error);
}

/* Does the command give what its task needs? */
static bool check_usage(const Options *options, OptionId id, Error *error)
{
    const bool learns = options->values[OPTION_LEARN];
    const bool lacks_terminal = id != options->task;
    if (learns && options_give_figure(options))
        return options_refuse(error, "A chapter goes after an equals sign, as in --learn=3.",
                              "--learn takes no figure");
    if (lacks_terminal && (learns || options->values[OPTION_SCREENSAVER]))
        return options_refuse(error, "Over SSH, use 'ssh -t'.", "the %s needs a terminal",
                              learns ? "course" : "screensaver");
    const bool has_figure = options->values[OPTION_COMPARE]
                                ? options->names.count > 0
                                : learns || options_give_figure(options);
    return has_figure || TASKS[id].needs_no_figure ||
           options_refuse(
               error, "For example: frond --print dragon. 'frond --list' shows the presets.",
               lacks_terminal ? "there is no terminal for the menu, so name a figure to --print"
                              : "name a preset or a file");
}

bool run_task(Run *run, Error *error)
{
    const Options *options = run->options;
    const OptionId id =
        options->task == NO_TASK && !run->to_terminal ? OPTION_PRINT : options->task;
    const TaskRow *task = &TASKS[run_is_marking(run) ? OPTION_COMPARE : id];
    if (options->values[OPTION_SERVE] && !run_start_server(run, error))
        return false;
    if (policy()->shares_machine && id != NO_TASK)
        budget_make_strict();
    if (!check_usage(options, id, error) ||
        (!policy()->sees_secrets && !task->needs_no_figure && !keeps_secrets(run, id, error)) ||
        !run_spares_inputs(options, error))
        return false;
    if (task->run)
        return task->run(run, error);
    display_choose_pixels(run);
    for (size_t i = 0; i < MAX(options->names.count, 1) && !ferror(stdout); i++) {
        Job job = {0};
        console_finish(write_item(run, task, i, &job), &job.error);
    }
    return true;
}
