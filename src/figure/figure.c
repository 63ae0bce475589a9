#include "figure/kind.h"
#include <assert.h>
#include <stdlib.h>

#include "base/map.h"

void figure_close(Figure *figure)
{
    if (!figure)
        return;
    if (figure->kind->close)
        figure->kind->close(figure);
    canvas_free(&figure->kept);
    free(figure);
}

bool figure_reopen(Figure *figure, Job *job)
{
    assert(!figure->kind->close);
    figure->kept_key = 0;
    return figure->kind->open(figure, job);
}

void figure_keep_pictures(Figure *figure)
{
    figure->keeps_pictures = true;
}

const Spec *figure_spec(const Figure *figure)
{
    return figure->spec;
}

const FigureTraits *figure_traits(const Figure *figure)
{
    return &figure->traits;
}

Strings *figure_strings(const Figure *figure)
{
    return figure->strings;
}

const Palette *figure_default_palette(const Figure *figure, ColorBy color_by)
{
    if (color_by == COLOR_BY_SYMBOL)
        return palette_of_names();
    if (color_by == COLOR_BY_PEN && figure->pens)
        return figure->pens;
    const bool distinct = color_by == COLOR_BY_PARENT || color_by == COLOR_BY_PEN;
    return palette_named(slice_of(distinct ? "rainbow" : figure->palette));
}

const Palette *figure_painted_palette(Figure *figure, const Palette *palette)
{
    if (figure->spec->paints.count == 0)
        return palette;
    figure->painted = *palette;
    figure->painted.paints = figure->spec->paints;
    return &figure->painted;
}

bool figure_best_generation(Figure *figure, Display display, Rect rect, int *generation, Job *job)
{
    *generation = figure->generation;
    return !figure->kind->best_generation ||
           figure->kind->best_generation(figure, display, rect, generation, job);
}

int figure_generation_after(const Figure *figure, int generation, int rows)
{
    const int most = spec_max_generation(figure->spec);
    if (!figure->kind->doubles)
        return CLAMP(generation + rows, 0, most);
    for (; rows > 0 && generation < most; rows--)
        generation = CLAMP(generation * 2, 1, most);
    for (; rows < 0 && generation > 0; rows++)
        generation /= 2;
    return generation;
}

bool figure_extent(Figure *figure, int generation, Extent *extent, Job *job)
{
    return figure_extent_from(figure, generation, (Sight){figure->traits.viewpoint, false}, extent,
                              job);
}

bool figure_extent_from(Figure *figure, int generation, Sight sight, Extent *extent, Job *job)
{
    const bool ok = figure->kind->extent(figure, generation, sight, extent, job);
    extent->is_bottomless = figure->traits.is_bottomless;
    return ok;
}

static bool draw_afresh(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    const Earlier *earlier = &scene->earlier;
    Scene now = *scene;
    if (scene->transform.is_deep && figure->kind->ignores_deep_steps)
        now.step = NULL;
    if (earlier->share >= 1) {
        now.generation = earlier->generation;
        now.transform = earlier->transform;
        now.earlier = (Earlier){.share = 0};
    } else if (earlier->share > 0 && figure->kind->grow) {
        return figure->kind->grow(figure, scene, canvas, job);
    } else if (earlier->share > 0) {
        now.transform = transform_between(&scene->transform, &earlier->transform, earlier->share);
        if (figure->kind->doubles)
            now.generation -=
                (int)lround((scene->generation - earlier->generation) * earlier->share);
    }
    return figure->kind->draw(figure, &now, canvas, job);
}

static uint64_t hash_doubles(uint64_t hash, const double *values, size_t count)
{
    for (size_t i = 0; i < count; i++)
        hash = hash_double(hash, values[i]);
    return hash;
}

uint64_t transform_hash(const Transform *to)
{
    const double values[] = {to->unit.mantissa,
                             (double)to->unit.exponent,
                             to->turn,
                             to->center.x,
                             to->center.y,
                             to->anchor.x,
                             to->anchor.y,
                             to->scale,
                             to->viewpoint.azimuth,
                             to->viewpoint.elevation};
    const uint64_t hash = hash_doubles(0, values, COUNT_OF(values));
    const Slice origin = {(const char *)&to->origin, (const char *)(&to->origin + 1)};
    return to->is_deep ? hash_text(hash, origin) : hash;
}

static uint64_t hash_scene(const Scene *scene)
{
    const Palette *palette = scene->palette;
    const double values[] = {scene->generation, scene->color_by,   scene->buds,
                             scene->draft,      scene->marks_step, (double)palette->paints.count};
    uint64_t hash = hash_doubles(transform_hash(&scene->transform), values, COUNT_OF(values));
    for (size_t i = 0; i < palette->count; i++)
        hash = hash_with(hash, palette->colors[i]);
    return hash;
}

/* Stands for all that the picture depends on. 0 for one that is not to be kept. */
static uint64_t picture_key(const Scene *scene, const Canvas *canvas)
{
    if (scene->step || scene->earlier.share > 0 || scene->quality == QUALITY_IMAGE ||
        canvas->tracer || !canvas_is_blank(canvas))
        return 0;
    const double values[] = {canvas->width,       canvas->height,    canvas->slants != NULL,
                             canvas->line_width,  canvas->weight,    canvas->thickens_highlight,
                             canvas->see_through, canvas->shows_tone};
    return hash_doubles(hash_scene(scene), values, COUNT_OF(values)) | 1;
}

bool figure_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    const uint64_t key = figure->keeps_pictures ? picture_key(scene, canvas) : 0;
    if (key != 0 && key == figure->kept_key) {
        canvas_free(canvas);
        *canvas = canvas_copy(&figure->kept);
        return true;
    }
    const bool ok = draw_afresh(figure, scene, canvas, job) && job_check_budget(job, "drawing");
    canvas_free(&figure->kept);
    figure->kept_key = ok ? key : 0;
    if (figure->kept_key != 0)
        figure->kept = canvas_copy(canvas);
    return ok;
}

bool figure_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    return figure->kind->steps(figure, generation, count, job);
}

bool figure_table(Figure *figure, Rows rows, Table *table, Job *job)
{
    return figure->kind->table(figure, rows, table, job);
}

bool figure_deepens(Figure *figure)
{
    ZoomLevel unused;
    return figure_surveys(figure) ||
           (figure->kind->deepen && figure->kind->deepen(figure, 0, 0, &unused));
}

bool figure_cannot_align(Figure *figure)
{
    return figure->kind->deepen && !figure_deepens(figure);
}

bool figure_deepens_in_print(const Figure *figure)
{
    return figure_surveys(figure) && !figure->spec->given[SETTING_GENERATION];
}

ZoomLevel figure_deepen(Figure *figure, int generation, Wide zoom)
{
    ZoomLevel deeper = {generation, wide(1), 0};
    if (wide_double(zoom) > 1 && figure->kind->deepen)
        figure->kind->deepen(figure, generation, wide_log2(zoom), &deeper);
    return deeper;
}

bool figure_surveys(const Figure *figure)
{
    return figure->kind->survey != NULL;
}

bool figure_survey(Figure *figure, const Camera *camera, ViewSurvey *survey, Job *job)
{
    return figure->kind->survey(figure, camera, survey, job);
}

bool figure_follow(Figure *figure, int generation, ZoomLevel deeper, Transform *transform, Job *job)
{
    transform->unit = wide_mul(transform->unit, deeper.growth);
    transform->turn = -deeper.turn;
    return !figure->kind->follow ||
           figure->kind->follow(figure, generation, deeper.generation, transform, job);
}

bool deepen_in_place(double scale, int generation, double octaves, ZoomLevel *deeper)
{
    if (!(scale > 0 && scale < 1))
        return false;
    const double later = generation + octaves / -log2(scale) + 0.25;
    *deeper = (ZoomLevel){(int)MIN(later, MAX_GENERATION), wide(1), 0};
    return true;
}

bool figure_has_related(const Figure *figure)
{
    return figure->kind->related != NULL;
}

bool figure_related(const Figure *figure, Point point, Buffer *text)
{
    return figure->kind->related && figure->kind->related(figure, point, text);
}
