/* Colours, and for `color-by: parent` the symbols of an earlier generation that they follow. */
#include "figure/lsystem/draw/drawing.h"
#include "figure/lsystem/model/models.h"

enum { MOST_ANCESTORS = 5000, DEEPEST_COLOR = 7, LATEST_DEFAULT = 8 };

typedef struct {
    const Spec *spec;
    ARRAY(bool) is_parent; /* for each symbol read: does it draw, or have a rule? */
    size_t count;
} Ancestors;

static bool take_ancestor(void *context, Module module)
{
    Ancestors *ancestors = context;
    const Symbol *symbol = &ancestors->spec->symbols.items[module.symbol];
    const bool turns = symbol->action == ACTION_LEFT || symbol->action == ACTION_RIGHT;
    const bool is_parent =
        action_draws(symbol->action) || symbol->interpreted || (symbol->ruled && !turns);
    ARRAY_PUSH(ancestors->is_parent, is_parent);
    ancestors->count += is_parent;
    return ancestors->is_parent.count <= MOST_ANCESTORS;
}

/* The one that the Spec names, or else the first with two parents; but never one too long. */
static bool choose_earlier(Drawing *drawing, int generation, int *earlier, Job *job)
{
    const Spec *spec = drawing->spec;
    const int latest =
        MIN(generation, spec->given[SETTING_PARENT] ? (int)spec->view.parent : LATEST_DEFAULT);
    Ancestors ancestors = {spec};
    bool ok = true;
    *earlier = 0;
    for (int next = 0; ok && next <= latest && (spec->given[SETTING_PARENT] || ancestors.count < 2);
         next++) {
        ancestors.is_parent.count = ancestors.count = 0;
        ok = strings_read(drawing->strings, next, NULL, take_ancestor, &ancestors, job);
        if (ancestors.is_parent.count > MOST_ANCESTORS)
            break;
        *earlier = next;
    }
    free(ancestors.is_parent.items);
    return ok;
}

static void release_lineage(void *item)
{
    const Lineage *lineage = item;
    counts_free(lineage->starts, lineage->count + 1);
    free(lineage->bands);
}

static void color_bands(Lineage *lineage, const Ancestors *ancestors)
{
    const Wide length = wide_max(wide_of_count(lineage->starts[lineage->count]), wide(1));
    int64_t pen = 0;
    lineage->bands = mem_alloc(lineage->count, sizeof *lineage->bands);
    for (size_t i = 0; i < lineage->count; i++) {
        const Ink ink = ancestors->is_parent.items[i] ? ink_pen(pen++, lineage->pens) : INK_PLAIN;
        lineage->bands[i] = (Band){wide_ratio(wide_of_count(lineage->starts[i]), length), ink};
    }
}

static bool trace_lineage(Drawing *drawing, Lineage *lineage, Job *job)
{
    Ancestors ancestors = {drawing->spec};
    bool ok =
        choose_earlier(drawing, lineage->generation, &lineage->earlier, job) &&
        strings_read(drawing->strings, lineage->earlier, NULL, take_ancestor, &ancestors, job);
    if (ancestors.is_parent.count == 0)
        ARRAY_PUSH(ancestors.is_parent, false);
    lineage->count = ancestors.is_parent.count;
    lineage->starts = counts_new(lineage->count + 1);
    ok =
        ok &&
        strings_offspring(drawing->strings, lineage->earlier, lineage->generation, lineage->starts,
                          lineage->count, job) &&
        strings_length(drawing->strings, lineage->generation, lineage->starts[lineage->count], job);
    color_bands(lineage, &ancestors);
    free(ancestors.is_parent.items);
    return ok;
}

const Lineage *drawing_lineage(Drawing *drawing, const Scene *scene, int generation, Job *job)
{
    Lineage *lineage = cache_find(&drawing->lineages, generation);
    if (lineage && lineage->pens == scene->palette->count)
        return lineage;
    drawing->lineages.release = release_lineage;
    lineage = cache_add(&drawing->lineages, generation, sizeof *lineage);
    *lineage = (Lineage){.generation = generation, .pens = scene->palette->count};
    if (!trace_lineage(drawing, lineage, job))
        cache_drop(&drawing->lineages, generation);
    return cache_find(&drawing->lineages, generation);
}

Ink lineage_ink(const Lineage *lineage, mpz_srcptr index)
{
    size_t low = 0;
    for (size_t high = lineage->count; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        if (mpz_cmp(lineage->starts[middle], index) <= 0)
            low = middle;
        else
            high = middle;
    }
    return lineage->bands[low].ink;
}

static bool find_paint(Drawing *drawing, const Scene *scene, Paint *paint, Job *job)
{
    int depth;
    if (!drawing_depth(drawing, scene->generation, &depth, job))
        return false;
    *paint = (Paint){scene->color_by, INK_PLAIN, scene->palette->count, MIN(depth, DEEPEST_COLOR)};
    const Spec *spec = drawing->spec;
    paint_symbol_inks(spec, scene->color_by, scene->palette, drawing->symbol_inks);
    if (scene->color_by == COLOR_BY_SYMBOL ||
        (scene->color_by != COLOR_BY_NONE && spec->paints.count > 0))
        paint->symbols = drawing->symbol_inks;
    if (scene->color_by != COLOR_BY_PARENT)
        return true;
    const Lineage *lineage = drawing_lineage(drawing, scene, scene->generation, job);
    paint->bands = lineage ? lineage->bands : NULL;
    paint->band_count = lineage ? lineage->count : 0;
    return lineage != NULL;
}

static DrawRequest request_of(const Scene *scene, mpz_srcptr from, mpz_srcptr to, Ink ink)
{
    return (DrawRequest){.generation = scene->generation,
                         .from = from,
                         .to = to,
                         .transform = &scene->transform,
                         .paint = {COLOR_BY_NONE, ink},
                         .quality = scene->quality};
}

bool drawing_draw_in_ink(Drawing *drawing, const Scene *scene, mpz_srcptr from, mpz_srcptr to,
                         Ink ink, Canvas *canvas, Job *job)
{
    const DrawRequest request = request_of(scene, from, to, ink);
    return drawing_draw(drawing, &request, canvas, job);
}

bool drawing_draw_painted(Drawing *drawing, const Scene *scene, mpz_srcptr to, Canvas *canvas,
                          Job *job)
{
    DrawRequest request = request_of(scene, NULL, to, INK_PLAIN);
    const bool has_buds = scene->buds && spec_has_buds(drawing->spec);
    return (!has_buds || drawing_mark_buds(drawing, scene, to, canvas, job)) &&
           find_paint(drawing, scene, &request.paint, job) &&
           drawing_draw(drawing, &request, canvas, job);
}

Ink *drawing_model_inks(Drawing *drawing, const Scene *scene, Job *job)
{
    Paint paint;
    const Model *model = drawing_model(drawing, scene->generation, job);
    if (!model || !find_paint(drawing, scene, &paint, job))
        return NULL;
    Ink *inks = mem_alloc(model->elements.count + 1, sizeof *inks);
    for (size_t i = 0; i < model->elements.count; i++)
        inks[i] = element_ink(model, &model->elements.items[i], &paint);
    return inks;
}
