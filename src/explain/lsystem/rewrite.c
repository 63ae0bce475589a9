/* The Rewrite tab: one symbol at a time becomes its replacement, in the string and the picture. */
#include "explain/lsystem/tabs.h"
#include "figure/lsystem/strings/kinds.h"
#include "language/write.h"

enum { REASON_ROWS = 3 };

/* The symbol that the scene's step has just rewritten. At step 0 both ranges are empty. */
typedef struct {
    mpz_t index;
    Rewrite rewrite;
} RewriteStep;

static bool find_step(LSystem *system, const Scene *scene, RewriteStep *step, Job *job)
{
    *step = (RewriteStep){0};
    mpz_inits(step->index, step->rewrite.start, step->rewrite.end, NULL);
    if (!scene_has_begun(scene) || scene->generation == 0)
        return true;
    mpz_sub_ui(step->index, scene->step, 1);
    return strings_rewrite(system->strings, scene->generation, step->index, &step->rewrite, job);
}

static void step_free(RewriteStep *step)
{
    mpz_clears(step->index, step->rewrite.start, step->rewrite.end, NULL);
}

/* The view in which the generation before lies under this one. */
static bool earlier_transform(LSystem *system, const Scene *scene, Transform *transform, Job *job)
{
    const SelfSimilarity self_similarity = drawing_self_similarity(system->drawing);
    Extent before;
    Extent now;
    *transform = scene->transform;
    /* A turn of the picture is a turn of the figure only when it is seen from the front. */
    const bool in_front = transform->viewpoint.azimuth == 0 && transform->viewpoint.elevation == 0;
    if (self_similarity.period == 1 && (in_front || self_similarity.turn == 0)) {
        transform->unit = wide_scale(transform->unit, 1 / self_similarity.growth);
        transform->turn += self_similarity.turn;
        return drawing_follow(system->drawing, scene->generation, scene->generation - 1, transform,
                              job);
    }
    const Sight sight = {scene->transform.viewpoint, figure_traits(&system->figure)->is_3d};
    if (!drawing_extent(system->drawing, scene->generation - 1, sight, &before, job) ||
        !drawing_extent(system->drawing, scene->generation, sight, &now, job))
        return false;
    /* If it is not self-similar, it is enlarged about the start if the whole figure has grown. */
    if (box_size(before.box) > 0 && box_size(now.box) > 0) {
        const double growth = wide_ratio(wide_scale(now.unit, box_size(now.box)),
                                         wide_scale(before.unit, box_size(before.box)));
        transform->unit =
            wide_scale(transform->unit, growth > 1.3 && growth < 1e9 ? 1 / growth : 1);
    }
    return true;
}

/* A step is a symbol of the generation before. */
bool rewrite_tab_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    mpz_set_ui(count, 0);
    return generation == 0 || figure_steps(figure, generation - 1, count, job);
}

/* Some generations lie on alternate sides, so that a close view has none of the one before. */
static bool draw_unwritten(const TabState *state, Canvas *canvas, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    Scene earlier = *scene;
    earlier.generation--;
    return earlier_transform(system, scene, &earlier.transform, job) &&
           drawing_draw_in_ink(system->drawing, &earlier, NULL, NULL, INK_FAINT, canvas, job) &&
           (canvas_has_ink(canvas, INK_FAINT) || !state->is_close ||
            drawing_draw_in_ink(system->drawing, scene, NULL, NULL, INK_FAINT, canvas, job));
}

bool rewrite_tab_draw(const TabState *state, Canvas *canvas, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    if (scene->generation == 0 || !scene->step)
        return drawing_draw_painted(system->drawing, scene, NULL, canvas, job);
    RewriteStep step;
    const bool ok = find_step(system, scene, &step, job) &&
                    drawing_draw_in_ink(system->drawing, scene, step.rewrite.start,
                                        step.rewrite.end, INK_HIGHLIGHT, canvas, job) &&
                    drawing_draw_painted(system->drawing, scene, step.rewrite.start, canvas, job) &&
                    draw_unwritten(state, canvas, job);
    step_free(&step);
    return ok;
}

static void show_reasons(const Rewrite *rewrite, Flow *flow)
{
    const Rule *rule = rewrite->rule;
    Buffer values = {0};
    for (size_t i = 0; i < rule->variable_count; i++)
        buffer_printf(&values, "%s%s = %s", i ? ", " : "", rule->variables[i],
                      number_rounded(rewrite->variables[i], 4).text);
    if (rule->condition.root)
        flow_paragraph(flow, LOOK_PLAIN, "%s holds%s%s", rule->condition.text,
                       values.length ? " for " : "", buffer_text(&values));
    else if (values.length > 0)
        flow_paragraph(flow, LOOK_PLAIN, "with %s", values.bytes);
    if (rewrite->chance < 1)
        flow_paragraph(flow, LOOK_PLAIN, "chosen at random (chance %s%%)",
                       number_rounded(100 * rewrite->chance, 3).text);
    if (rewrite->context_count > 0)
        flow_paragraph(flow, LOOK_DIM, "its context is underlined");
    buffer_free(&values);
}

static void add_caption(Buffer *text, const Spec *spec, const Rewrite *rewrite)
{
    if (rewrite->rule)
        write_rule(text, spec, rewrite->rule, STYLE_SCREEN);
    else
        buffer_add(text, rewrite->cut ? "cut off, so it is dropped" : "no rule: copied");
}

/* The number of rows is the same at every step, so that the strings above them hold still. */
static int rows_for_reasons(const Strings *strings, const Flow *flow)
{
    return flow_rows_left(flow) < 8                   ? 0
           : strings_any_generation_is_cheap(strings) ? 1
                                                      : REASON_ROWS;
}

static bool show_step_joined(const TabState *state, const RewriteStep *step, Flow *flow, Job *job)
{
    const bool begun = scene_has_begun(&state->scene);
    Buffer text = {0};
    if (begun)
        add_caption(&text, state->figure->spec, &step->rewrite);
    const Slice caption = slice_of(buffer_text(&text));
    const int width = grid_measure(flow->grid, caption);
    const bool fits = width <= part_joins_width(flow, state->scene.generation);
    Flow part =
        flow_take(flow, flow_rows_left(flow) - rows_for_reasons(system_of(state)->strings, flow));
    const bool ok = part_joins(
        state, (Joins){step->index, &step->rewrite, fits ? caption : slice_of("")}, &part, job);
    flow_give_back(flow, &part);
    if (!fits) {
        part = flow_take(flow, MAX(flow_rows_left(flow) - 1, 1));
        flow_paragraph(&part, LOOK_CAPTION, "%s", buffer_text(&text));
        flow_give_back(flow, &part);
    }
    if (!begun)
        flow_paragraph(flow, LOOK_DIM, "Press . to rewrite the first symbol.");
    else if (step->rewrite.rule)
        show_reasons(&step->rewrite, flow);
    buffer_free(&text);
    return ok;
}

static bool show_length(Strings *strings, int generation, mpz_ptr length, Flow *flow, Job *job)
{
    if (!strings_length(strings, generation, length, job))
        return false;
    flow_put(flow, LOOK_STRONG, "Generation %d", generation);
    flow_line(flow, LOOK_DIM, "  %s symbol%s", number_count(length, 9).text,
              mpz_cmp_ui(length, 1) ? "s" : "");
    return true;
}

bool rewrite_tab_write(const TabState *state, Flow *flow, Job *job)
{
    if (state->scene.generation == 0)
        return growth_tab_write(state, flow, job);
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    RewriteStep step;
    mpz_t before;
    mpz_t after;
    mpz_inits(before, after, NULL);
    bool ok = find_step(system, scene, &step, job) &&
              show_length(system->strings, scene->generation - 1, before, flow, job) &&
              show_length(system->strings, scene->generation, after, flow, job);
    if (ok && mpz_sgn(before) > 0) {
        panel_step(flow, "symbol", scene->step, before);
        flow_gap(flow);
        ok = show_step_joined(state, &step, flow, job);
    }
    step_free(&step);
    mpz_clears(before, after, NULL);
    return ok;
}

bool rewrite_tab_show(const TabState *state, Flow *flow, Job *job)
{
    const Scene *scene = &state->scene;
    const Spec *spec = state->figure->spec;
    if (panel_has(state, PART_RULES) &&
        (state->figure->traits.is_text || scene->generation == 0 || flow->rect.height >= 20)) {
        part_rules(spec, flow, flow->rect.height / (state->figure->traits.is_text ? 1 : 4));
        flow_gap(flow);
    }
    if (scene->generation == 0)
        flow_paragraph(flow, LOOK_DIM, "Generation 0 is the axiom. Press n to rewrite it.");
    return scene->generation == 0 || state->figure->traits.is_text ||
           rewrite_tab_write(state, flow, job);
}

bool rewrite_tab_skip(Figure *figure, int generation, mpz_ptr step, Job *job)
{
    const bool ok =
        generation == 0 || strings_skip_copied(figure_strings(figure), generation, step, job);
    mpz_add_ui(step, step, 1);
    return ok;
}

/* A new line leads to the symbol that it came from, and a faint one to its own. */
bool rewrite_tab_pick(const TabState *state, Point dot, mpz_ptr picked, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    const int generation = scene->generation;
    if (generation == 0)
        return true;
    RewriteStep step;
    Transform earlier;
    double to_child = INFINITY;
    double to_parent = INFINITY;
    mpz_t child;
    mpz_t parent;
    mpz_inits(child, parent, NULL);
    bool ok = find_step(system, scene, &step, job) &&
              earlier_transform(system, scene, &earlier, job) &&
              drawing_pick(system->drawing,
                           (PickRequest){generation, step.rewrite.end, &scene->transform, dot},
                           child, &to_child, job) &&
              drawing_pick(system->drawing, (PickRequest){generation - 1, NULL, &earlier, dot},
                           parent, &to_parent, job);
    if (ok && isfinite(to_child) && to_child <= to_parent)
        ok = strings_parent(system->strings, generation, child, parent, job);
    if (ok && isfinite(MIN(to_child, to_parent)))
        mpz_add_ui(picked, parent, 1);
    mpz_clears(child, parent, NULL);
    step_free(&step);
    return ok;
}
