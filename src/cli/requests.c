#include "cli/requests.h"

#include <string.h>

#include "cli/console.h"
#include "explain/explain.h"
#include "language/settings/settings.h"
#include "language/settings/view_settings.h"

/* The figure and the command, on which it depends whether an option acts. */
typedef struct {
    const Figure *figure;
    const Spec *spec;
    unsigned tasks;
    Display display;
    Motion motion; /* growth shows several generations, one after another */
} OptionContext;

static const struct {
    const char *lack;
    unsigned waived; /* tasks that do without it; in the viewer, a key can often bring it about */
} CONDITIONS[NEED_COUNT] = {
    [NEED_INK] = {"no symbol of this system draws", TASK_TRACE},
    [NEED_INK_OR_TREE] = {"no symbol of this system draws"},
    [NEED_TURNS] = {"no symbol of this figure turns", TASK_VIEWER},
    [NEED_SPACE] = {"this figure is flat; it needs --turtle 3d"},
    [NEED_DEPTH] = {"no symbol of this system leaves the plane", TASK_VIEWER | TASK_TRACE},
    [NEED_FACING] = {"a solid figure measures the same whichever way it faces",
                     TASKS_GEOMETRY & ~TASK_MEASURES},
    [NEED_WIDTHS] = {"no symbol of this system sets a width"},
    [NEED_BUDS] = {"this system has no buds: no silent symbol has a rule or a paint"},
    [NEED_CONTEXTS] = {"no rule has a context", TASK_VIEWER},
    [NEED_NUMBERS] = {"a table of shapes only counts them", TASKS_SHEETS | TASK_LEGIBLE},
    [NEED_CHANCE] = {"nothing in this figure is random"},
    [NEED_GAME] = {"only 'method: random' plays points"},
    [NEED_FREE_POINTS] = {"'points' takes its place", TASK_TABLE},
    [NEED_GENERATIONS] = {"it needs several generations, as in -n 1..4", TASK_VIEWER},
    [NEED_GROWTH] = {"every generation of this figure has the same size"},
    [NEED_TAB] = {"this figure has no such view"},
    [NEED_ONE_PICTURE] = {"it needs a single picture, without tiles or --table"},
    [NEED_COLOR] = {"colour is off; --color turns it on", TASKS_IMAGES | TASK_COLORED_MESH},
    [NEED_COLORING] = {"this kind of figure cannot be coloured by that"},
    [NEED_COLORED_INK] = {"'color-by' is none", TASK_VIEWER},
    [NEED_SEEN_PAINT] = {"colour is off; --color turns it on", TASKS_IMAGES | TASK_COLORED_MESH},
    [NEED_BY_PARENT] = {"it needs --color-by parent", TASK_VIEWER},
    [NEED_LINES] = {"only 'shade: filaments' has lines"},
    [NEED_WHOLE_DOTS] = {"a line of text is never thinner than one dot",
                         TASKS_IMAGES | TASKS_MESHES | TASK_VIEWER},
    [NEED_BRAILLE] = {"it needs --glyphs braille", TASK_VIEWER},
    [NEED_PROGRAM] = {"only a file whose name ends in .py is run", TASK_COMPARE},
    [NEED_MOTION] = {"it needs --animate"},
};

static bool has_contexts(const Spec *spec)
{
    for (size_t i = 0; i < spec->rules.count; i++)
        if (rule_has_context(&spec->rules.items[i]))
            return true;
    return false;
}

/* Would the two turtles draw it differently? */
static bool has_depth(const Spec *spec)
{
    for (size_t i = 0; i < spec->symbols.count; i++) {
        const Symbol *symbol = &spec->symbols.items[i];
        if (symbol->occurs &&
            (action_needs_3d(symbol->action) || strpbrk(symbol->text, "&^\\/$!.~")))
            return true;
    }
    return (spec_has_tropism(spec) && spec->tropism.z != 0) ||
           view_has(&spec->view, SETTING_CAMERA);
}

static bool can_color_by(const OptionContext *at, ColorBy color_by)
{
    switch (color_by) {
    case COLOR_BY_DEPTH:
    case COLOR_BY_PEN: return spec_takes(at->spec, SETTING_ANGLE) || at->spec->kind == KIND_PROGRAM;
    case COLOR_BY_SYMBOL: return spec_takes(at->spec, SETTING_AXIOM);
    case COLOR_BY_PARENT: return !figure_traits(at->figure)->is_dots_only;
    default: return true;
    }
}

static bool is_met(Need need, const OptionContext *at)
{
    const Spec *spec = at->spec;
    const ViewSettings *view = &spec->view;
    const FigureTraits *traits = figure_traits(at->figure);
    const Tab *tab = tab_named(at->figure, view->tab);
    const ColorBy color_by = view_has(view, SETTING_COLOR_BY) ? view->color_by : traits->color_by;
    const bool plays_game = spec_takes(spec, SETTING_METHOD) && spec->method == METHOD_RANDOM;
    switch (need) {
    case NEED_INK: return !traits->is_text;
    case NEED_INK_OR_TREE: /* Where nothing draws, every task but a plain --print shows the tree. */
        return !traits->is_text || !(at->tasks & TASK_PRINT) || (tab && tab->wide_panel);
    case NEED_TURNS: return spec_has_turns(spec);
    case NEED_SPACE: return spec->turtle == TURTLE_3D;
    case NEED_DEPTH: return has_depth(spec);
    case NEED_FACING: return !spec_leaves_plane(spec) || spec_has_tropism(spec);
    case NEED_WIDTHS: return spec_has_widths(spec);
    case NEED_BUDS: return spec_has_buds(spec);
    case NEED_CONTEXTS: return has_contexts(spec);
    case NEED_NUMBERS: return !spec_takes(spec, SETTING_CHILD);
    case NEED_CHANCE: return spec_is_random(spec);
    case NEED_GAME: return plays_game;
    case NEED_FREE_POINTS:
        return !plays_game || !spec->given[SETTING_POINTS] || view->generation.several ||
               at->motion == MOTION_GROW;
    case NEED_GENERATIONS:
        return view->generation.first < view->generation.last || at->motion == MOTION_GROW;
    case NEED_GROWTH: return !traits->is_dots_only && !plays_game;
    case NEED_TAB:
        return at->tasks & TASKS_IMAGES ? tab && !traits->is_text && view->tab != TAB_GROWTH
                                        : tab || view->tab == TAB_PREDICT;
    case NEED_ONE_PICTURE: return !view_is_tiled(view) && !(at->tasks & TASK_TABLE);
    case NEED_COLOR: return at->display.color;
    case NEED_COLORING: return can_color_by(at, color_by);
    case NEED_COLORED_INK: return color_by != COLOR_BY_NONE;
    case NEED_SEEN_PAINT: /* Without colour, painted lines still stand out from plain ones. */
        return at->display.color || (spec_has_lines(spec, true) && spec_has_lines(spec, false));
    case NEED_BY_PARENT: return color_by == COLOR_BY_PARENT;
    case NEED_LINES: return !traits->is_dots_only || spec->shade == SHADE_FILAMENTS;
    case NEED_WHOLE_DOTS: return view->line_width >= 1 || spec_has_widths(spec);
    case NEED_BRAILLE: return at->display.glyphs == GLYPHS_BRAILLE;
    case NEED_PROGRAM: return spec->kind == KIND_PROGRAM;
    case NEED_MOTION: return at->motion != MOTION_NONE;
    case NEED_COUNT: break;
    }
    return true;
}

/* Says what the first unmet need lacks. NULL if all are met. */
static const char *needs_unmet(unsigned needs, const OptionContext *context)
{
    for (Need need = 0; need < NEED_COUNT; need++)
        if ((needs >> need & 1) && !(CONDITIONS[need].waived & context->tasks) &&
            !is_met(need, context))
            return CONDITIONS[need].lack;
    return NULL;
}

Requests requests_of(const Options *options, Display display, bool to_terminal)
{
    unsigned tasks = options->export ? options->export->tasks : 0;
    for (OptionId id = 0; id < OPTION_OUTPUT; id++)
        tasks |= options->values[id] ? option_at(id).applies.tasks : 0;
    if (options->export && options->names.count < 2 &&
        export_is_numbered(options->export, options->values[OPTION_OUTPUT], options->image.motion))
        tasks |= TASK_FILM;
    if (tasks == 0)
        tasks = to_terminal ? TASK_VIEWER : TASK_PRINT;
    if ((tasks & TASK_TABLE) && options->format == FORMAT_TEXT)
        tasks |= TASK_TEXT_TABLE;
    if ((tasks & TASK_LIST) && to_terminal)
        tasks |= TASK_FIT_LINES;
    return (Requests){options, tasks, display};
}

/* As the subject of a sentence. */
static const char *task_name(Requests *requests)
{
    const Options *options = requests->options;
    if (requests->tasks & (TASK_VIEWER | TASK_PRINT))
        return requests->tasks & TASK_VIEWER ? "the viewer" : "--print";
    if (options->task == OPTION_OUTPUT)
        return options->export->noun;
    if (options->task == OPTION_TABLE && options->format != FORMAT_TEXT)
        return "this --table";
    return arena_printf(&requests->arena, "--%s", option_at(options->task).name);
}

static unsigned tasks_for(const Requests *requests, const Figure *figure)
{
    const ViewSettings *view = &figure_spec(figure)->view;
    unsigned tasks = requests->tasks;
    if ((tasks & TASK_TABLE) && figure_traits(figure)->table_follows_view && view_has_camera(view))
        tasks |= TASK_REGION_TABLE;
    if ((tasks & TASK_TABLE) && spec_takes(figure_spec(figure), SETTING_AXIOM))
        tasks |= TASK_MEASURES;
    if ((tasks & (TASK_TABLE | TASK_TREE | TASK_STRING | TASK_TRACE)) &&
        !view_has(view, SETTING_GENERATION))
        tasks |= TASK_LEGIBLE;
    return tasks;
}

/* What is asked of a sweep need only be met in one of its tiles. */
static const char *unmet_in_all(unsigned needs, OptionContext context, const Variants *variants)
{
    const char *lack = needs_unmet(needs, &context);
    for (size_t i = 0; lack && i < variants->count; i++) {
        context.figure = variants->figures[i];
        context.spec = variants->specs[i];
        lack = needs_unmet(needs, &context) ? lack : NULL;
    }
    return lack;
}

static const char *why_tiles_are_alike(OptionContext context, const Variants *variants)
{
    const SettingId key = context.spec->view.sweep.key;
    const Applicability applies = setting_of(key)->applies;
    if (!(applies.tasks & TASK_TILE))
        return "that setting does not show in a tile";
    bool differ = variants->count < 2;
    for (size_t i = 1; i < variants->count; i++)
        differ |= setting_differs(variants->specs[0], variants->specs[i], key);
    return differ ? unmet_in_all(applies.needs, context, variants) : "its values are all the same";
}

/* NULL if there is no reason why not. */
static const char *why_idle(size_t index, OptionContext context, const Variants *variants)
{
    const char *lack = unmet_in_all(option_at(index).applies.needs, context, variants);
    if (lack || variants->count == 0 || index < OPTION_COUNT)
        return lack;
    const SettingId key = (SettingId)(index - OPTION_COUNT);
    if (key == SETTING_SWEEP)
        return why_tiles_are_alike(context, variants);
    const bool replaced = key == context.spec->view.sweep.key && !*context.spec->view.sweep.knob &&
                          !setting_of(key)->type->adds &&
                          !(context.tasks & (TASK_VIEWER | TASK_TABLE));
    return replaced ? "the sweep's values take its place" : NULL;
}

static const char *why_not(Requests *requests, size_t index, OptionContext context,
                           const Variants *variants)
{
    if (index == OPTION_ANIMATE && context.tasks == TASK_IMAGE &&
        requests->options->names.count < 2)
        return "write a .gif file, or number the frames, as in -o frame-%04d.png";
    if (!(option_at(index).applies.tasks & context.tasks))
        return arena_printf(&requests->arena, "%s has no use for it", task_name(requests));
    if (index == OPTION_GLYPHS && context.display.pixels != PIXELS_NONE &&
        !(context.tasks & (TASK_VIEWER | TASK_PRINT)))
        return arena_printf(&requests->arena, "%s cannot hold pixels", task_name(requests));
    return context.figure && !(context.tasks & TASK_SHOW) ? why_idle(index, context, variants)
                                                          : NULL;
}

void requests_weigh(Requests *requests, const Spec *spec)
{
    const Options *options = requests->options;
    Job job = {0}; /* the task itself reports a figure that cannot be opened */
    Figure *figure = spec ? figure_open(spec, &job) : NULL;
    const OptionContext context = {
        .figure = figure,
        .spec = spec,
        .tasks = figure ? tasks_for(requests, figure) : requests->tasks,
        .display = requests->display,
        .motion = requests->tasks & option_at(OPTION_ANIMATE).applies.tasks ? options->image.motion
                                                                            : MOTION_NONE,
    };
    Variants variants = {0};
    if (figure && (context.tasks & TASKS_SHEETS))
        variants_open(&variants, spec, spec->view.sweep, &job);
    for (size_t i = 0; i < ALL_OPTIONS; i++) {
        requests->why_not[i] = options->values[i] ? why_not(requests, i, context, &variants) : NULL;
        requests->acts[i] |= !requests->why_not[i];
    }
    if (options->values[OPTION_RANDOM] || options->values[OPTION_SCREENSAVER])
        requests->acts[OPTION_COUNT + SETTING_SEED] = true; /* it chooses the figure */
    variants_close(&variants);
    figure_close(figure);
}

/* Slides are written as their author set them, so few options act. */
void requests_weigh_handout(Requests *requests, bool is_text)
{
    for (size_t i = OPTION_OUTPUT + 1; i < ALL_OPTIONS; i++) {
        const bool shapes_text =
            i < OPTION_COUNT && (option_at(i).applies.tasks & TASK_TXT) && i != OPTION_ENTRY &&
            i != OPTION_STEP &&
            (i != OPTION_GLYPHS || requests->options->display.pixels == PIXELS_NONE);
        requests->acts[i] |= i == OPTION_ANSWERS || i == OPTION_LEARN ||
                             (i < OPTION_COUNT && option_at(i).applies.tasks == TASKS_ALL) ||
                             (is_text && shapes_text);
        requests->why_not[i] =
            i < OPTION_COUNT ? "this handout has no use for it" : "each slide has its own settings";
    }
}

void requests_close(Requests *requests)
{
    for (size_t i = 0; i < ALL_OPTIONS; i++)
        if (requests->options->values[i] && !requests->acts[i] && requests->why_not[i])
            console_idle_option(option_at(i).name, requests->why_not[i]);
    arena_free(&requests->arena);
}
