#include "figure/lsystem/lsystem.h"

#define THREE_QUARTER_VIEW ((Viewpoint){25, 15})

/* Pens in a 3D plant index a table of materials that it seldom brings with it. */
static ColorBy natural_coloring(const Spec *spec)
{
    const bool pens = spec_has_action(spec, ACTION_PEN) || spec_has_action(spec, ACTION_PEN_SHIFT);
    const bool branches = spec_has_action(spec, ACTION_PUSH);
    if (pens && !(branches && spec_leaves_plane(spec) && !spec->given[SETTING_PALETTE]))
        return COLOR_BY_PEN;
    return branches || spec_has_organs(spec) ? COLOR_BY_DEPTH : COLOR_BY_PATH;
}

static Viewpoint opening_viewpoint(const Spec *spec)
{
    if (spec->turtle == TURTLE_3D && spec->given[SETTING_CAMERA])
        return spec->view.viewpoint;
    return spec_leaves_plane(spec) ? THREE_QUARTER_VIEW : (Viewpoint){0, 0};
}

static bool lsystem_open(Figure *figure, Job *job)
{
    LSystem *system = (LSystem *)figure;
    const Spec *spec = figure->spec;
    const bool is_plant = spec_has_action(spec, ACTION_PUSH) || spec_has_organs(spec);
    (void)job;
    figure->strings = system->strings = strings_open(spec);
    system->drawing = drawing_open(system->strings);
    figure->traits.color_by = natural_coloring(spec);
    figure->traits.viewpoint = opening_viewpoint(spec);
    figure->traits.is_3d = spec->turtle == TURTLE_3D && spec_has_ink(spec);
    figure->traits.is_shaded = spec->turtle == TURTLE_3D || system->drawing->needs_model;
    figure->traits.is_bottomless =
        system->drawing->summed == SUMMED_ALWAYS && !figure->traits.is_3d;
    figure->palette = is_plant ? "forest" : "aurora";
    figure->traits.is_text = !spec_has_ink(spec);
    figure->traits.cheap_rows = system->drawing->summed == SUMMED_ALWAYS ? 2 : 0;
    return true;
}

static void lsystem_close(Figure *figure)
{
    LSystem *system = (LSystem *)figure;
    growth_free(&system->growth);
    formula_free(system->formula);
    drawing_close(system->drawing);
    strings_close(system->strings);
}

const Formula *lsystem_formula(LSystem *system)
{
    if (!system->formula)
        system->formula = formula_new(system->figure.spec);
    return system->formula;
}

const Model *figure_model(Figure *figure, int generation, Job *job)
{
    return drawing_model(((LSystem *)figure)->drawing, generation, job);
}

Ink *figure_model_inks(Figure *figure, const Scene *scene, Job *job)
{
    return drawing_model_inks(((LSystem *)figure)->drawing, scene, job);
}

static bool lsystem_extent(Figure *figure, int generation, Sight sight, Extent *extent, Job *job)
{
    return drawing_extent(((LSystem *)figure)->drawing, generation, sight, extent, job);
}

static bool lsystem_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    return drawing_draw_painted(((LSystem *)figure)->drawing, scene, scene->step, canvas, job);
}

static bool lsystem_grow(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    LSystem *system = (LSystem *)figure;
    return growth_draw(&system->growth, system->drawing, scene, canvas, job);
}

static bool lsystem_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    return strings_length(((LSystem *)figure)->strings, generation, count, job);
}

static bool lsystem_deepen(Figure *figure, int generation, double octaves, ZoomLevel *deeper)
{
    const SelfSimilarity self_similarity = drawing_self_similarity(((LSystem *)figure)->drawing);
    if (self_similarity.period == 0 || figure->traits.is_3d)
        return false;
    const int times = MIN((int)(octaves / log2(self_similarity.refinement) + 0.25),
                          (MAX_GENERATION - generation) / self_similarity.period);
    *deeper = (ZoomLevel){generation + times * self_similarity.period,
                          wide_power(self_similarity.growth, times),
                          fmod(self_similarity.turn * times, 360)};
    return true;
}

static bool lsystem_follow(Figure *figure, int from, int to, Transform *transform, Job *job)
{
    return drawing_follow(((LSystem *)figure)->drawing, from, to, transform, job);
}

const FigureKind LSYSTEM_KIND = {
    .size = sizeof(LSystem),
    .open = lsystem_open,
    .close = lsystem_close,
    .best_generation = lsystem_best_generation,
    .extent = lsystem_extent,
    .draw = lsystem_draw,
    .grow = lsystem_grow,
    .steps = lsystem_steps,
    .table = lsystem_table,
    .deepen = lsystem_deepen,
    .follow = lsystem_follow,
};
