#include "figure/ifs/ifs.h"

enum { POINTS_PER_DOT = 2, PIECES_AT_OPENING = 400 };

uint64_t ifs_points(const Spec *spec, int generation)
{
    uint64_t points = 1;
    for (int i = 0; i < generation; i++)
        points *= 10;
    return spec->given[SETTING_POINTS] ? spec->points : points;
}

void ifs_count(const Ifs *ifs, int generation, mpz_ptr count)
{
    if (ifs->figure.spec->method == METHOD_MAPS)
        mpz_ui_pow_ui(count, ifs->count, (unsigned long)generation);
    else
        mpz_set_d(count, (double)ifs_points(ifs->figure.spec, generation));
}

Affine ifs_affine_to_dots(const Transform *transform)
{
    const PlainTransform plain = transform_plain(transform);
    const Point origin = plain_to_dot(&plain, (Point){0, 0});
    return (Affine){plain.factor.x, -plain.factor.y, plain.factor.y,
                    plain.factor.x, origin.x,        origin.y};
}

Ink ifs_map_ink(const Scene *scene, size_t map, size_t count)
{
    if (scene->color_by == COLOR_BY_NONE)
        return INK_PLAIN;
    const bool distinct = scene->color_by == COLOR_BY_PARENT || scene->color_by == COLOR_BY_PEN;
    return distinct ? ink_pen((int64_t)map, scene->palette->count)
                    : ink_tone((double)map / (double)MAX(count - 1, 1));
}

static double most_stretch(const Ifs *ifs)
{
    double most = 0;
    for (size_t i = 0; i < ifs->count; i++)
        most = MAX(most, affine_stretch(ifs->maps[i]));
    return most;
}

static bool ifs_open(Figure *figure, Job *job)
{
    Ifs *ifs = (Ifs *)figure;
    const Spec *spec = figure->spec;
    figure->traits.color_by = COLOR_BY_PARENT;
    figure->traits.cheap_rows = 1;
    figure->traits.has_drafts = true;
    figure->traits.is_points = spec->method != METHOD_MAPS;
    ifs->count = spec->maps.count;
    for (size_t i = 0; i < ifs->count; i++) {
        const AffineMap *map = &spec->maps.items[i];
        ifs->maps[i] = (Affine){map->a, map->b, map->c, map->d, map->e, map->f};
    }
    if (!ifs_find_attractor(ifs, job))
        return false;
    figure->traits.is_bottomless = ifs->bounded && most_stretch(ifs) < 1 && box_size(ifs->box) > 0;
    return true;
}

static void ifs_close(Figure *figure)
{
    descent_forget(&((Ifs *)figure)->descent);
}

/* The chaos game plays all of its points in the view, so it needs no more of them. */
static bool ifs_deepen(Figure *figure, int generation, double octaves, ZoomLevel *deeper)
{
    return figure->spec->method != METHOD_MAPS ||
           deepen_in_place(most_stretch((Ifs *)figure), generation, octaves, deeper);
}

static bool ifs_best_generation(Figure *figure, Display display, Rect rect, int *generation,
                                Job *job)
{
    const double dots = (double)rect.width * rect.height * CELL_WIDTH * CELL_HEIGHT /
                        pow(display_grain(display), 2);
    const double count = (double)MAX(((Ifs *)figure)->count, 2);
    (void)job;
    if (figure->spec->method == METHOD_MAPS)
        *generation = (int)MAX(log(MIN(dots / 20, PIECES_AT_OPENING)) / log(count), 1);
    else
        *generation = (int)CLAMP(lround(log10(MAX(dots * POINTS_PER_DOT, 1))), 5, 7);
    return true;
}

static bool ifs_extent(Figure *figure, int generation, Sight sight, Extent *extent, Job *job)
{
    (void)sight;
    const Ifs *ifs = (Ifs *)figure;
    const double size = box_size(ifs->box);
    *extent = (Extent){wide(1), ifs->box, false, 0};
    if (figure->spec->method == METHOD_RANDOM) {
        extent->detail = 2 * size / sqrt((double)ifs_points(figure->spec, generation));
        return true;
    }
    extent->detail = size * pow(MIN(most_stretch(ifs), 1), generation);
    if (ifs_images_extent(ifs, generation, &extent->box))
        return true;
    error_at(&job->error, figure->spec->maps.items[MIN(ifs->loose, ifs->count - 1)].place,
             "this map does not contract, so the images grow without end");
    return error_hint(&job->error, "Lower the generation, or use 'method: random'.");
}

static bool ifs_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    Ifs *ifs = (Ifs *)figure;
    if (figure->spec->method == METHOD_MAPS)
        return ifs_draw_images(ifs, scene, canvas, job);
    return ifs_draw_chaos(ifs, scene, canvas, job);
}

static void add_columns(const Ifs *ifs, TableKind kind, Table *table)
{
    const bool random = ifs->figure.spec->method == METHOD_RANDOM;
    table_add_column(table, (Column){"generation", "n", RANK_KEY});
    table_add_column(table, (Column){random ? "points" : "pieces", NULL, RANK_MAIN});
    for (size_t i = 0; random && kind == TABLE_FULL && i < ifs->count; i++)
        table_add_column(
            table, (Column){arena_printf(&table->names, "share(%zu)", i + 1), NULL, RANK_USEFUL});
}

static bool ifs_table(Figure *figure, Rows rows, Table *table, Job *job)
{
    const Ifs *ifs = (Ifs *)figure;
    mpz_t count;
    mpz_init(count);
    add_columns(ifs, rows.kind, table);
    for (int generation = rows.first;
         generation <= rows.last && job_continue(job, "making the table", 0); generation++) {
        ifs_count(ifs, generation, count);
        table_add_int(table, generation);
        table_add_count(table, count);
        for (size_t i = 0; i + 2 < table->columns.count; i++)
            table_add_real(table, wide(ifs->shares[i]), 3);
    }
    mpz_clear(count);
    return !job->cancelled;
}

static bool ifs_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    (void)job;
    ifs_count((Ifs *)figure, generation, count);
    return true;
}

const FigureKind IFS_KIND = {
    .size = sizeof(Ifs),
    .ignores_deep_steps = true,
    .open = ifs_open,
    .close = ifs_close,
    .best_generation = ifs_best_generation,
    .extent = ifs_extent,
    .draw = ifs_draw,
    .steps = ifs_steps,
    .table = ifs_table,
    .deepen = ifs_deepen,
};
