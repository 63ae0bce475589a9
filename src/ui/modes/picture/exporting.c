#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/policy.h"
#include "language/line.h"
#include "language/settings/settings.h"
#include "output/export.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"
#include "ui/modes/picture/keys.h"

enum { COMMAND_DIGITS = 6 }; /* of a camera, in a command that may be typed again */

typedef struct {
    ARRAY(Override) overrides;
    Arena arena;
    ExportRequest request;
} Export;

static void add_option(Export *export, SettingId id, const char *value)
{
    ARRAY_PUSH(export->overrides, (Override){id, slice_copy(&export->arena, slice_of(value))});
}

/* The view and the step that are on the screen, if the picture has their marks. */
static void find_marks(const Viewer *viewer, Export *export, ViewSettings *view)
{
    const Picture *picture = &viewer->pane.picture;
    const Tab *tab = picture->tab;
    view_copy(view, &viewer->pane.document.spec->view, SETTING_VIEW);
    if (view_is_tiled(view) || figure_traits(picture->figure)->is_text ||
        tab != tab_named(picture->figure, tab->name))
        return;
    if (!picture_is_plain(picture))
        add_option(export, SETTING_VIEW, setting_of(SETTING_VIEW)->choices[tab->name]);
    if (viewer->animator.stepping && tab->steps) {
        Buffer digits = {0};
        number_add_exact(&digits, viewer->animator.step);
        export->request.print.step = buffer_finish(&digits, &export->arena);
    }
}

static bool find_options(const Viewer *viewer, Export *export, Job *job)
{
    const Spec *spec = viewer->pane.document.spec;
    const Frame frame = layout_frame(viewer);
    ViewSettings view;
    double turn = 0;
    if (!picture_settings(&viewer->pane.picture, frame, COMMAND_DIGITS, &view, &turn, job))
        return false;
    if (motion_is_of_whole(export->request.image.motion))
        view_copy(&view, &spec->view, SETTING_VIEW);
    else
        find_marks(viewer, export, &view);
    for (SettingId id = FIRST_VIEW_SETTING; id < SETTING_COUNT; id++) {
        if (id == SETTING_GENERATION ? spec_max_generation(spec) == 0
                                     : !view_differs(&view, &spec->view, id))
            continue;
        Buffer value = {0};
        view_add_value(&value, &view, id);
        add_option(export, id, buffer_text(&value));
        buffer_free(&value);
    }
    if (spec_is_random(spec) && spec->given[SETTING_SEED] && spec->seed < UINT32_MAX)
        add_option(export, SETTING_SEED, number_shortest((double)spec->seed).text);
    const double heading = snapshot_heading(spec->heading + turn, &viewer->pane.picture.camera);
    if (turn != 0)
        add_option(export, SETTING_HEADING, number_shortest(heading).text);
    if (view_has_camera(&view) && !view_is_tiled(&view))
        export->request.image.height =
            CLAMP(export->request.image.width * frame.height / frame.width, 1, MAX_PIXELS);
    return true;
}

/* Quoted for a shell, if it needs to be. */
static void add_word(Buffer *command, Slice word)
{
    bool plain = !slice_empty(word);
    for (const char *at = word.start; at < word.end; at++)
        plain &= is_word_char(*at) || strchr("-+.,/=:", *at);
    buffer_add(command, plain ? "" : "'");
    for (const char *at = word.start; at < word.end; at++)
        buffer_add_slice(command, *at == '\'' ? slice_of("'\\''") : (Slice){at, at + 1});
    buffer_add(command, plain ? "" : "'");
}

static void add_setting(Buffer *command, const char *name, Slice value)
{
    buffer_printf(command, " --%s=", name);
    add_word(command, value);
}

/* By name if that gives the same figure, or else spelt out as options. */
static void add_figure(const Document *document, Buffer *command)
{
    const Item *item = &document->item;
    if (document_is_program(document)) {
        buffer_add(command, " --run ");
        add_word(command, slice_of(item->path));
    } else if ((item->path || *item->group) && !document_is_edited(document) &&
               document->overrides.count == 0 && !(item->entry && !item->path)) {
        buffer_add_char(command, ' ');
        add_word(command, slice_of(item->path ? item->path : item->name));
        if (item->entry)
            add_setting(command, "entry", slice_of(item->entry));
        return;
    }
    Buffer text = {0};
    write_spec(&text, document->spec);
    for (Slice rest = buffer_slice(&text), value; !slice_empty(rest);) {
        const Slice line = slice_take_until(&rest, '\n');
        const SettingId key = line_setting(line, &value);
        if (key != SETTING_ABOUT && key != SETTING_GENERATION && key != SETTING_VIEW &&
            key != SETTING_SHOW)
            add_setting(command, setting_of(key == SETTING_COUNT ? SETTING_RULE : key)->name,
                        key == SETTING_COUNT ? line : value);
    }
    buffer_free(&text);
}

static void say_command(Viewer *viewer, const Export *export)
{
    const ExportFormat *format = export->request.format;
    Buffer *command = &viewer->status.message;
    viewer_say(viewer, LOOK_PLAIN, "Exported. To do it again: frond");
    add_figure(&viewer->pane.document, command);
    const bool is_mesh = format->tasks & TASKS_MESHES;
    for (size_t i = 0; i < export->overrides.count; i++) {
        const Setting *setting = setting_of(export->overrides.items[i].key);
        if (!is_mesh || (setting->applies.tasks & format->tasks))
            add_setting(command, setting->name, slice_of(export->overrides.items[i].value));
    }
    if (!is_mesh && export->request.print.step)
        add_setting(command, "step", slice_of(export->request.print.step));
    if (format->tasks & TASK_TXT)
        buffer_printf(command, " --size=%dx%d --glyphs=%s", export->request.print.columns,
                      export->request.print.rows, GLYPHS_NAMES[viewer->display.glyphs]);
    else if (!is_mesh && export->request.image.height != export_image_default(format).height)
        buffer_printf(command, " --pixels=%dx%d", export->request.image.width,
                      export->request.image.height);
    if (export->request.image.motion != MOTION_NONE)
        add_setting(command, "animate",
                    slice_of(MOTION_NAMES[export->request.image.motion - MOTION_DRAW]));
    buffer_add(command, " -o ");
    add_word(command, buffer_slice(&viewer->status.prompt.path));
    const char *const *arguments = viewer->pane.document.item.arguments;
    for (size_t i = 0; arguments && arguments[i]; i++) {
        buffer_add(command, i == 0 ? " -- " : " ");
        add_word(command, slice_of(arguments[i]));
    }
    if (!status_shows_all(&viewer->status, viewer->window.width)) /* a part would mislead */
        viewer_say(viewer, LOOK_PLAIN, "Exported. The command to do it again is too long to show.");
}

/* The name has been checked. */
static const ExportFormat *chosen_format(const Viewer *viewer)
{
    Error unused;
    return export_format(viewer->status.prompt.path.bytes, TASKS_FIGURE, &unused);
}

/* An attempt at a puzzle may be its answer, as a figure after a slide's pause is. */
static bool shows_answer(const Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    const Slide *slide = deck_slide(&viewer->deck);
    return (document_is_puzzle(document) && !document_is_free_puzzle(document)) ||
           (slide && (slide->figures[0].is_late || slide->figures[1].is_late));
}

static void write_export(Viewer *viewer, Motion motion)
{
    if (!viewer_prepare(viewer))
        return;
    const Rect rect = layout_of(viewer).picture;
    const char *path = viewer->status.prompt.path.bytes;
    Job *job = viewer_job(viewer);
    const ExportFormat *format = chosen_format(viewer);
    Sheet sheet = {0};
    Export export = {.request = {.format = format,
                                 .sheet = &sheet,
                                 .print = {viewer->display, COLORS_NONE, MAX(rect.width, 1),
                                           MAX(rect.height, 1)},
                                 .image = export_image_default(format)}};
    export.request.image.motion = motion;
    export.request.is_answer = shows_answer(viewer);
    export.request.print.display.color = false;
    Spec *spec =
        find_options(viewer, &export, job)
            ? spec_vary(viewer->pane.document.spec,
                        (Overrides){export.overrides.items, export.overrides.count}, &job->error)
            : NULL;
    if (spec && sheet_open(&sheet, spec, viewer->display, rect, job) &&
        export_file(path, &export.request, job))
        say_command(viewer, &export);
    else
        viewer_say_error(viewer, &job->error);
    sheet_close(&sheet);
    spec_free(spec);
    free(export.overrides.items);
    arena_free(&export.arena);
}

static bool can_move(const Viewer *viewer, Motion motion)
{
    Error unused;
    return animation_suits(&viewer->pane.picture, motion, &unused);
}

/* The key is the first letter of a motion, or else asks for none. What can sweep cannot spin. */
static void answer_motion(Viewer *viewer, const char *answer)
{
    Motion motion = MOTION_NONE;
    for (Motion each = MOTION_DRAW; MOTION_NAMES[each - MOTION_DRAW]; each++)
        if (*answer == *MOTION_NAMES[each - MOTION_DRAW] && (!motion || can_move(viewer, each)))
            motion = each;
    write_export(viewer, motion);
}

/* A film first asks how it should move, if it can. */
static void begin_export(Viewer *viewer)
{
    if (!viewer_prepare(viewer))
        return;
    Buffer offers = {0};
    for (int i = 0; MOTION_NAMES[i]; i++)
        if (can_move(viewer, (Motion)(MOTION_DRAW + i)))
            buffer_printf(&offers, "%c %s  ", *MOTION_NAMES[i], MOTION_NAMES[i]);
    if (chosen_format(viewer)->tasks == TASK_FILM && offers.length > 0)
        status_ask(&viewer->status, answer_motion, "dgszn", "How should it move?\n%sn not at all",
                   offers.bytes);
    else
        write_export(viewer, MOTION_NONE);
    buffer_free(&offers);
}

static void answer_replace(Viewer *viewer, const char *answer)
{
    if (prompt_destroys(answer))
        begin_export(viewer);
}

static void answer_export(Viewer *viewer, const char *answer)
{
    const char *path = file_name_take(viewer, answer, ".png");
    Error error;
    if (!path)
        return;
    if (!export_format(path, TASKS_FIGURE, &error) ||
        !export_spares_source(path, viewer->pane.document.item.path, &error))
        viewer_say_error(viewer, &error);
    else if (file_exists(path))
        file_name_ask_to_replace(viewer, "exists", answer_replace);
    else
        begin_export(viewer);
}

void exporting_ask(Viewer *viewer)
{
    if (!policy()->writes_files) {
        viewer_say(viewer, LOOK_NOTICE, "frond writes no files here.");
        return;
    }
    Buffer extensions = {0};
    export_add_extensions(&extensions, TASKS_FIGURE);
    status_ask(&viewer->status, answer_export, NULL, "Export to (%s):", extensions.bytes);
    buffer_free(&extensions);
    file_name_suggest(viewer, ".png");
}
