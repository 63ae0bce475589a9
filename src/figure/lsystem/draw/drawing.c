#include "figure/lsystem/draw/drawing.h"

#include "figure/lsystem/draw/summary/summary.h"
#include "figure/lsystem/draw/walker.h"
#include "figure/lsystem/model/models.h"

enum { LONGEST_PLAIN_WALK = 200000 }; /* symbols; so few are quick to walk for each picture */

/* In dots. Summaries take a polygon for its edges, which is right while it is about one dot. */
#define LONGEST_OUTLINE 2.0

static bool needs_model(const Spec *spec)
{
    return spec_leaves_plane(spec) || spec_has_organs(spec) ||
           spec_has_action(spec, ACTION_VERTEX) || spec_has_action(spec, ACTION_WIDTH_SHIFT) ||
           spec_has_action(spec, ACTION_TAPER) ||
           (spec->width_scale != 1 && spec_has_action(spec, ACTION_WIDTH));
}

static void release_model(void *model)
{
    model_free(model);
}

Drawing *drawing_open(Strings *strings)
{
    Drawing *drawing = mem_alloc(1, sizeof *drawing);
    *drawing = (Drawing){.spec = strings->spec,
                         .strings = strings,
                         .needs_model = needs_model(strings->spec),
                         .stretches.release = stretches_release,
                         .models.release = release_model};
    if (!drawing->needs_model)
        drawing->summed = summaries_suit(strings);
    if (drawing->summed == SUMMED_ALWAYS)
        drawing->summaries = summaries_open(strings);
    return drawing;
}

void drawing_close(Drawing *drawing)
{
    cache_free(&drawing->models);
    cache_free(&drawing->lineages);
    summaries_close(drawing->summaries);
    cache_free(&drawing->stretches);
    free(drawing->surveys.items);
    free(drawing);
}

/* For SUMMED_IF_LONG. If it is true, the drawing's summaries are ready for that generation. */
static bool sums_up(Drawing *drawing, int generation)
{
    Strings *table = strings_table(drawing->strings, generation);
    const Grammar *grammar = counted_grammar(table);
    const GrammarBounds bounds = grammar_bounds(grammar, generation);
    /* Summaries leave room for the widest line of any generation, so a walk fits those better. */
    const uint64_t longest_walked = bounds.widest > 0 ? limits()->symbols : SHORT_STRING;
    Job job = {0};
    if (grammar->horizon < generation ||
        (bounds.longest_outline > 0 && (grammar->scales || bounds.widest > 0)) ||
        !strings_is_longer(table, generation, longest_walked, &job))
        return false;
    if (!drawing->summaries || drawing->summed_table != grammar->asked) {
        summaries_close(drawing->summaries);
        drawing->summaries = summaries_open(table);
        drawing->summed_table = grammar->asked;
    }
    const Summary *root = summary_root(drawing->summaries, generation, &job);
    return root && wide_less(wide(0), root->segments);
}

/* For a generation that `sums_up`. Would its summaries draw the picture that the walk does? */
static bool summaries_will_do(const Summaries *summaries, const DrawRequest *request,
                              const Tracer *tracer)
{
    Job job = {0};
    /* Summaries may miss a dot that is only grazed. */
    if (request->quality == QUALITY_IMAGE &&
        !strings_is_longer(summaries->strings, request->generation, limits()->symbols, &job))
        return false;
    const double outline = grammar_bounds(summaries->grammar, request->generation).longest_outline;
    return outline == 0 ||
           (!request->lines_only && !(tracer && tracer->exact) &&
            outline * wide_double(transform_step(request->transform)) <= LONGEST_OUTLINE);
}

/* A flat figure that is seen from the front is drawn as one, whatever its turtle. */
static bool is_seen_in_space(const Drawing *drawing, Sight sight)
{
    const bool turned = sight.viewpoint.azimuth != 0 || sight.viewpoint.elevation != 0;
    return drawing->needs_model || (drawing->spec->turtle == TURTLE_3D && (turned || sight.steady));
}

/* It goes up a generation at a time, so that the error can name the highest that fits. */
static bool check_walkable(Drawing *drawing, int generation, Job *job)
{
    for (; drawing->checked < generation; drawing->checked++) {
        size_t length;
        if (!strings_size(drawing->strings, drawing->checked + 1, &length, job))
            return false;
        if (length > limits()->symbols)
            return strings_refuse_length(drawing->spec, drawing->checked + 1, &job->error);
    }
    return true;
}

/* For a generation that is too long to walk. Summaries may reach a later one than the walk does. */
static DrawMethod refuse_generation(Drawing *drawing, int generation, Job *job)
{
    if (drawing->summed != SUMMED_IF_LONG || job->cancelled)
        return DRAW_REFUSED;
    const int horizon = counted_grammar(strings_table(drawing->strings, generation))->horizon;
    if (horizon > drawing->checked && horizon < generation && sums_up(drawing, horizon)) {
        error_at(&job->error, (Place){&drawing->spec->source, NULL},
                 "generation %d has too many different arguments to draw", generation);
        strings_hint_highest(&job->error, horizon);
    }
    return DRAW_REFUSED;
}

DrawMethod drawing_method(Drawing *drawing, Demand demand, Job *job)
{
    const int generation = demand.generation;
    const DrawRequest *request = demand.request;
    if (demand.sight && is_seen_in_space(drawing, *demand.sight)) {
        const bool wants_all =
            !request || request->quality == QUALITY_IMAGE || request->lines_only || demand.tracer;
        return wants_all ? DRAW_BY_MODEL : DRAW_BY_MODEL_FROM_FRONT;
    }
    if (drawing->summed == SUMMED_ALWAYS)
        return DRAW_BY_SUMMARIES;
    const bool is_summed = drawing->summed == SUMMED_IF_LONG && sums_up(drawing, generation);
    if (is_summed && (!request || summaries_will_do(drawing->summaries, request, demand.tracer)))
        return DRAW_BY_SUMMARIES;
    if (!check_walkable(drawing, generation, job))
        return refuse_generation(drawing, generation, job);
    /* Stretches are noted by the walk that finds the extent, which a summed generation lacks. */
    const bool can_skip = !is_summed && !demand.tracer && !drawing->needs_model &&
                          drawing->spec->interpretations.count == 0;
    return can_skip && strings_is_longer(drawing->strings, generation, LONGEST_PLAIN_WALK, job)
               ? DRAW_BY_STRETCHES
               : DRAW_BY_WALK;
}

const Model *drawing_model(Drawing *drawing, int generation, Job *job)
{
    Model *model = cache_find(&drawing->models, generation);
    if (model || !check_walkable(drawing, generation, job))
        return model;
    model = cache_add(&drawing->models, generation, sizeof *model);
    const bool repeats = strings_is_longer(drawing->strings, generation, SHORT_STRING, job);
    if (!model_build(model, drawing->strings, generation, repeats, job))
        cache_drop(&drawing->models, generation);
    return cache_find(&drawing->models, generation);
}

bool drawing_totals(Drawing *drawing, int generation, Totals *totals, Job *job)
{
    const DrawMethod method = drawing_method(drawing, (Demand){generation}, job);
    if (method != DRAW_BY_SUMMARIES) {
        const Surveyed *found = walker_survey(drawing, generation, method, job);
        if (found)
            *totals = found->totals;
        return found != NULL;
    }
    const bool ok = summaries_totals(drawing->summaries, generation, totals, job);
    if (drawing->summed == SUMMED_IF_LONG)
        totals->size = wide(0); /* its steps may not be alike */
    return ok;
}

/* A model that is at hand saves a walk. */
bool drawing_depth(Drawing *drawing, int generation, int *depth, Job *job)
{
    const Model *model = cache_find(&drawing->models, generation);
    Totals totals = {.depth = model ? model->depth : 0};
    const bool ok = (model && drawing->summed != SUMMED_ALWAYS) ||
                    drawing_totals(drawing, generation, &totals, job);
    *depth = totals.depth;
    return ok;
}

bool drawing_extent(Drawing *drawing, int generation, Sight sight, Extent *extent, Job *job)
{
    const DrawMethod method = drawing_method(drawing, (Demand){generation, &sight}, job);
    if (method == DRAW_BY_SUMMARIES)
        return summaries_extent(drawing->summaries, generation, extent, job);
    if (method != DRAW_BY_MODEL) {
        const Surveyed *found = walker_survey(drawing, generation, method, job);
        if (found)
            *extent = found->extent;
        return found != NULL;
    }
    const Model *model = drawing_model(drawing, generation, job);
    if (model)
        *extent = model_extent(model, drawing->spec->turtle == TURTLE_FLAT ? (Sight){0} : sight);
    return model != NULL;
}

static bool draw_layer(Drawing *drawing, DrawMethod method, DrawRequest request, Layer layer,
                       Canvas *canvas, Job *job)
{
    request.paint.layer = layer;
    if (method == DRAW_BY_SUMMARIES)
        return request.transform->is_deep
                   ? summaries_draw_deep(drawing->summaries, &request, canvas, job)
                   : summaries_draw(drawing->summaries, &request, canvas, job);
    if (method == DRAW_BY_WALK || method == DRAW_BY_STRETCHES)
        return walker_draw(drawing, method, &request, canvas, job);
    const Model *model = drawing_model(drawing, request.generation, job);
    return model && model_draw(model, &request, method == DRAW_BY_MODEL_FROM_FRONT, canvas, job);
}

bool drawing_draw(Drawing *drawing, const DrawRequest *request, Canvas *canvas, Job *job)
{
    const Sight sight = {request->transform->viewpoint, false};
    const DrawMethod method = drawing_method(
        drawing, (Demand){request->generation, &sight, request, canvas->tracer}, job);
    if (method == DRAW_REFUSED)
        return false;
    /* In a model it is depth that puts a line in front. */
    const bool has_layers = request->paint.symbols && !is_seen_in_space(drawing, sight);
    if (has_layers && spec_has_lines(drawing->spec, true) &&
        !draw_layer(drawing, method, *request, LAYER_PAINTED, canvas, job))
        return false;
    return draw_layer(drawing, method, *request, has_layers ? LAYER_REST : LAYER_ALL, canvas,
                      job) &&
           job_check_budget(job, "drawing");
}

bool drawing_turtle_after(Drawing *drawing, int generation, mpz_srcptr count,
                          TurtleSnapshot *snapshot, Job *job)
{
    *snapshot = (TurtleSnapshot){.cut = false};
    const DrawMethod method = drawing_method(drawing, (Demand){generation}, job);
    if (method == DRAW_BY_SUMMARIES)
        return summaries_turtle_after(drawing->summaries, generation, count, snapshot, job);
    return method != DRAW_REFUSED && walker_turtle_after(drawing, generation, count, snapshot, job);
}

SelfSimilarity drawing_self_similarity(Drawing *drawing)
{
    if (drawing->summed == SUMMED_ALWAYS && !drawing->self_similarity_known)
        drawing->self_similarity = summaries_self_similarity(drawing->summaries);
    drawing->self_similarity_known = true;
    return drawing->self_similarity;
}

bool drawing_follow(Drawing *drawing, int from, int to, Transform *transform, Job *job)
{
    const SelfSimilarity self = drawing_self_similarity(drawing);
    return !transform->is_deep || from == to || self.period == 0 ||
           summaries_follow(drawing->summaries, self, from, to, transform, job);
}
