#include "figure/escape/escape.h"

#include "figure/escape/orbit.h"

enum { FIRST_LIMIT = 12 }; /* of an animation: below it, there is no edge to draw */

enum { FITTING_LIMIT = 16, KEPT_BITS = 40 };

#define USUAL_DOT (-7.7) /* log2, in a deep transform's units; it is far from any usual zoom's */

Iteration iteration_of(const Spec *spec, int limit)
{
    return (Iteration){
        spec->kind == KIND_JULIA, {spec->c[0], spec->c[1]}, spec->radius, limit, false};
}

bool escape_aim(Escape *escape, const Transform *transform, Iteration *iteration, Plane *plane,
                Job *job)
{
    const Wide dot = wide_div(wide(1), transform_step(transform));
    *plane = (Plane){transform_from_dot(transform, transform->anchor), transform->anchor,
                     wide_double(dot), 1};
    if (!transform->is_deep)
        return true;
    /* Frames of all sizes share a reference. So does a saved view, whose last digits differ. */
    iteration->exponent = (int)floor(wide_log2(transform->unit) + USUAL_DOT);
    const RealPoint place = transform_place(transform, transform->anchor);
    const RealPoint middle = {real_round(&place.x, iteration->exponent - KEPT_BITS),
                              real_round(&place.y, iteration->exponent - KEPT_BITS)};
    const Wide unit = wide_normalize(1, iteration->exponent);
    const Iteration own = iteration_of(escape->figure.spec, iteration->limit);
    if (!reference_prepare(&escape->reference, &own, &middle, unit, job))
        return false;
    const WidePoint away = real_point_sub(&middle, &escape->reference.point);
    iteration->reference = &escape->reference;
    plane->center = (Point){wide_ratio(away.x, unit), wide_ratio(away.y, unit)};
    plane->dot = ldexp(round(ldexp(wide_ratio(dot, unit), KEPT_BITS)), -KEPT_BITS);
    return true;
}

/* A Julia set is the limit of going backwards, from z to either root of z - c. */
static Box julia_box(const Spec *spec)
{
    Random random = random_stream(0, 0);
    Box box = EMPTY_BOX;
    Point z = {1, 1};
    for (int i = 0; i < 4000; i++) {
        const Point w = point_sub(z, (Point){spec->c[0], spec->c[1]});
        const double size = point_length(w);
        z = (Point){sqrt(MAX(size + w.x, 0) / 2), copysign(sqrt(MAX(size - w.x, 0) / 2), w.y)};
        z = point_scale(z, random_bits(&random) & 1 ? 1 : -1);
        box = i > FITTING_LIMIT ? box_with(box_with(box, z), point_scale(z, -1)) : box;
    }
    return box_padded(box, box_size(box) * 0.02);
}

static bool escape_open(Figure *figure, Job *job)
{
    const Spec *spec = figure->spec;
    (void)job;
    figure->traits = (FigureTraits){.is_dots_only = true,
                                    .has_drafts = true,
                                    .is_bottomless = true,
                                    .table_follows_view = true,
                                    .color_by = COLOR_BY_PATH};
    figure->palette = "dusk";
    figure->generation = USUAL_LIMIT;
    ((Escape *)figure)->box =
        spec->kind == KIND_JULIA ? julia_box(spec) : (Box){-2.2, -1.3, 0.72, 1.3};
    return true;
}

static void escape_close(Figure *figure)
{
    reference_free(&((Escape *)figure)->reference);
}

static bool escape_extent(Figure *figure, int generation, Sight sight, Extent *extent, Job *job)
{
    (void)sight;
    (void)generation;
    (void)job;
    *extent = (Extent){wide(1), ((Escape *)figure)->box, false, 0};
    return true;
}

static bool escape_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    (void)figure;
    (void)job;
    mpz_set_si(count, generation);
    return true;
}

static Samples table_samples(const Spec *spec, int limit)
{
    return (Samples){iteration_of(spec, limit), .across = TABLE_SIDE / TILE_WIDTH,
                     .down = TABLE_SIDE / TILE_HEIGHT};
}

/* A square grid is stretched over the view, or else over the whole figure. */
static bool sample_view(Escape *escape, const Rows *rows, Samples *samples, Job *job)
{
    const Box box = escape->box;
    Plane *plane = &samples->plane;
    Point size = rows->size;
    if (size.x > 0) {
        if (!escape_aim(escape, &rows->view, &samples->iteration, plane, job))
            return false;
    } else {
        size = (Point){box.right - box.left, box.top - box.bottom};
        *plane = (Plane){{box.left, box.bottom}, .dot = 1};
    }
    plane->anchor =
        (Point){plane->anchor.x * TABLE_SIDE / size.x, plane->anchor.y * TABLE_SIDE / size.y};
    plane->dot *= size.x / TABLE_SIDE;
    plane->aspect = size.y / size.x;
    return (rows->view.is_deep || job_afford(job, (double)rows->last * TABLE_SIDE * TABLE_SIDE / 8,
                                             "iterating so often")) &&
           samples_iterate(samples, job);
}

/* Within the limit. They are kept, as every frame of a drawing has the same view. */
static bool find_escapes(Escape *escape, const Scene *scene, Box view, Job *job)
{
    Rows rows = {.last = scene->generation,
                 .view = scene->transform,
                 .size = {view.right - view.left, view.top - view.bottom}};
    rows.view.anchor = point_sub(rows.view.anchor, (Point){view.left, view.bottom});
    const uint64_t key =
        hash_with(hash_double(hash_double(transform_hash(&rows.view), rows.size.x), rows.size.y),
                  (uint64_t)rows.last);
    if (key == escape->played)
        return true;
    Samples samples = table_samples(escape->figure.spec, rows.last);
    if (!sample_view(escape, &rows, &samples, job))
        return false;
    Range *steps = &escape->escapes;
    *steps = (Range){rows.last, 0};
    escape->played = key;
    for (int i = 0; i < TABLE_SIDE * TABLE_SIDE; i++) {
        const int own = (int)MIN(samples.batches[i / BATCH_SIZE].steps[i % BATCH_SIZE], rows.last);
        *steps = (Range){MIN(steps->first, own), MAX(steps->last, own)};
    }
    return true;
}

/* Played, the limit rises. It does so as a cube, as nearly all the change is at the start. */
static bool escape_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job)
{
    int limit = scene->generation;
    if (scene->step && mpz_cmp_si(scene->step, limit) < 0) {
        if (!find_escapes((Escape *)figure, scene, canvas->whole, job))
            return false;
        const Range steps = ((Escape *)figure)->escapes;
        const int first = MAX(steps.first, MIN(steps.last / 2, FIRST_LIMIT));
        limit = first + (int)ceil(pow(mpz_get_d(scene->step) / limit, 3) * (steps.last - first));
    }
    return escape_shade((Escape *)figure, scene, limit, canvas, job);
}

/* Its rows halve from the last, so that they are the limits that the keys go back through. */
static bool escape_table(Figure *figure, Rows rows, Table *table, Job *job)
{
    Samples samples = table_samples(figure->spec, rows.last);
    if (!sample_view((Escape *)figure, &rows, &samples, job))
        return false;
    table_add_column(table, (Column){"generation", "limit", RANK_KEY});
    table_add_column(table, (Column){"not_escaped", "not escaped", RANK_MAIN});
    int halvings = 0;
    while (rows.last >> halvings > rows.first && rows.last >> (halvings + 1) >= rows.first)
        halvings++;
    for (; halvings >= 0; halvings--) {
        const int limit = rows.last >> halvings;
        size_t inside = 0;
        for (int i = 0; i < TABLE_SIDE * TABLE_SIDE; i++)
            inside += samples.batches[i / BATCH_SIZE].steps[i % BATCH_SIZE] > limit;
        const double share = (double)inside / (TABLE_SIDE * TABLE_SIDE);
        Buffer text = {0};
        buffer_printf(&text, table->exact ? "%.4f" : "%.1f%%", table->exact ? share : 100 * share);
        table_add_int(table, limit);
        table_add(table, text.bytes);
        buffer_free(&text);
    }
    return true;
}

static bool escape_related(const Figure *figure, Point point, Buffer *text)
{
    Buffer c = {0};
    orbit_add_complex(&c, point, 17);
    buffer_printf(text, "kind: julia\nname: Julia set\nc: %s\nradius: %s\n", c.bytes,
                  number_shortest(figure->spec->radius).text);
    buffer_free(&c);
    return true;
}

#define ESCAPE_KIND                                                                                \
    .doubles = true, .open = escape_open, .close = escape_close, .size = sizeof(Escape),           \
    .extent = escape_extent, .draw = escape_draw, .steps = escape_steps, .table = escape_table,    \
    .survey = escape_survey

const FigureKind MANDELBROT_KIND = {ESCAPE_KIND, .related = escape_related};
const FigureKind JULIA_KIND = {ESCAPE_KIND};
