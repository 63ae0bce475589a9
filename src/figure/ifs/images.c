/* `method: maps`: the images of the attractor's box under every sequence of so many maps. */
#include <stdlib.h>

#include "figure/ifs/ifs.h"
#include "figure/poses.h"

enum { SETTLED = 300, MOST_VISITS_PER_DOT = 16, FEWEST_VISITS = 8000000 };
enum { VISITS_BEFORE_CLOUDS = 40000, VISITS_BEFORE_MASKS = 100000, TRACED_VISITS = 1000000 };

/* The box around a generation. `all` is widened to hold every one up to that. */
static Box follow_box(const Ifs *ifs, int generation, Box *all)
{
    Point corners[4];
    affine_corners((Affine){1, 0, 0, 1, 0, 0}, ifs->box, corners);
    Extremes extremes = extremes_of(corners, 4);
    const int last = ifs->bounded ? MIN(generation, SETTLED) : generation;
    for (int i = 0; i < last && box_size(extremes_box(&extremes)) < 1e100; i++) {
        extremes_map(&extremes, ifs->maps, ifs->count);
        *all = box_join(*all, extremes_box(&extremes));
    }
    return extremes_box(&extremes);
}

bool ifs_images_extent(const Ifs *ifs, int generation, Box *box)
{
    *box = box_join(ifs->box, follow_box(ifs, generation, &EMPTY_BOX));
    return box_size(*box) < 1e100;
}

typedef struct {
    const Ifs *ifs;
    const Scene *scene;
    Canvas *canvas;
    Job *job;
    double scale; /* dots to a unit */
    Box bound;
    size_t *last; /* the maps that lead to the last image to draw; NULL to draw all */
    Map seen;
    uint64_t visits_left;
    double patience;    /* the visits that are left before clouds are tried */
    ImageCloud *clouds; /* NULL until then, or if they are too large */
    ImageMasks masks;   /* in place of them, in a close view */
} ImagePainter;

static bool is_new(ImagePainter *painter, Affine m, int depth)
{
    const double size = box_size(painter->bound);
    const Point middle = affine_point(m, box_center(painter->bound));
    const double pose[] = {m.a * size, m.b * size, m.c * size, m.d * size, middle.x, middle.y};
    return pose_is_new(&painter->seen, (uint64_t)depth, pose, COUNT_OF(pose), 4);
}

/* True if that was all there is to do for these images. */
static __attribute__((noinline)) bool draw_at_once(ImagePainter *painter, const Affine *m,
                                                   int depth, Ink ink, bool is_last)
{
    Canvas *canvas = painter->canvas;
    const Box box = affine_box(*m, painter->bound);
    Point corners[4];
    if (canvas_misses(canvas, box) || (canvas->tracer && canvas->tracer->full) ||
        canvas_covers(canvas, box))
        return true;
    if (box_size(box) < canvas->line_width) {
        canvas_dot(canvas, box_center(box), ink);
    } else if (depth == painter->scene->generation) {
        affine_corners(*m, painter->ifs->box, corners);
        canvas_outline(canvas, corners, 4,
                       is_last && painter->scene->marks_step ? INK_HIGHLIGHT : ink);
    } else {
        return !is_last && !is_new(painter, *m, depth);
    }
    return true;
}

/* False with no error if it is time to try clouds. */
static bool keep_going(ImagePainter *painter)
{
    painter->patience -= (double)painter->ifs->count;
    if (painter->patience < 0)
        return false;
    if (painter->visits_left > painter->ifs->count) {
        painter->visits_left -= painter->ifs->count;
        return job_spend(painter->job, 12 * painter->ifs->count, "drawing", 0);
    }
    error_at(&painter->job->error, (Place){&painter->ifs->figure.spec->source, NULL},
             "these images overlap too much to be drawn in reasonable time");
    return error_hint(&painter->job->error, "Lower the generation, or use 'method: random'.");
}

/* The newest images shrink out of the box that they are images of. */
static Affine grown_map(const ImagePainter *painter, size_t index, int depth)
{
    const Affine m = painter->ifs->maps[index];
    const double left = depth + 1 == painter->scene->generation ? painter->scene->earlier.share : 0;
    const double done = 1 - left;
    return left == 0 ? m : (Affine){m.a * done + left, m.b * done, m.c * done,
                                    m.d * done + left, m.e * done, m.f * done};
}

/* Do the images cover more area at each generation, with none of them flat? */
static bool piles_up(const Ifs *ifs)
{
    double sum = 0;
    double least = 1;
    for (size_t i = 0; i < ifs->count; i++) {
        sum += affine_area(ifs->maps[i]);
        least = MIN(least, affine_area(ifs->maps[i]));
    }
    return ifs->bounded && sum > 1.05 && least > 1e-3;
}

static bool suits_masks(const ImagePainter *painter)
{
    return piles_up(painter->ifs) &&
           box_size(painter->bound) * painter->scale > 2 * box_size(painter->canvas->whole);
}

/* About as many visits as would take the time of the clouds. A Tracer wants lines, not points. */
static double patience_for(const ImagePainter *painter)
{
    const Box bound = painter->bound;
    const double scale = painter->scale / painter->canvas->line_width;
    const double dots = (bound.right - bound.left) * scale * (bound.top - bound.bottom) * scale;
    if (painter->canvas->tracer || painter->scene->generation < 2)
        return painter->canvas->tracer && piles_up(painter->ifs) ? TRACED_VISITS : HUGE_VAL;
    if (suits_masks(painter))
        return VISITS_BEFORE_MASKS;
    return MAX(MIN(dots / 2, (double)painter->visits_left / 2), VISITS_BEFORE_CLOUDS);
}

static __attribute__((noinline)) bool try_clouds(ImagePainter *painter)
{
    const int generation = painter->scene->generation;
    Affine newest[MAX_PIECES];
    for (size_t i = 0; i < painter->ifs->count; i++)
        newest[i] = grown_map(painter, i, generation - 1);
    const double dot = painter->canvas->line_width / painter->scale;
    const CloudOrder order = {painter->ifs,   newest, generation,
                              painter->bound, dot,    painter->last != NULL};
    if (!suits_masks(painter))
        return image_clouds_make(&order, &painter->clouds, painter->job);
    painter->masks = image_masks_make(&order);
    return true;
}

/* From the last image to the first, so that the one at the present step is in front. */
static bool draw_under(ImagePainter *painter, const Affine *m, int depth, Ink ink, bool is_last)
{
    const Ifs *ifs = painter->ifs;
    if (draw_at_once(painter, m, depth, ink, is_last))
        return true;
    if (painter->masks.ifs && depth > 0 && !is_last)
        return image_masks_draw(painter->masks, *m, painter->scene->generation - depth, ink,
                                painter->canvas, painter->job);
    if (painter->clouds && depth > 0 && !is_last) {
        image_cloud_draw(&painter->clouds[depth], *m, ink, painter->canvas);
        return job_spend(painter->job, painter->clouds[depth].count, "drawing", 0);
    }
    const size_t count = is_last ? painter->last[depth] + 1 : ifs->count;
    /* All of a deep view has the same last map, so it is coloured by images of its own size. */
    const bool colors =
        depth == 0 || (painter->scene->transform.is_deep &&
                       box_size(affine_box(*m, painter->bound)) > box_size(painter->canvas->whole));
    bool ok = keep_going(painter);
    for (size_t left = count; ok && left > 0; left--) {
        const size_t i = left - 1;
        const Affine part = affine_after(*m, grown_map(painter, i, depth));
        ok = draw_under(painter, &part, depth + 1,
                        colors ? ifs_map_ink(painter->scene, i, ifs->count) : ink,
                        is_last && i + 1 == count);
    }
    return ok;
}

size_t *ifs_image_address(const Ifs *ifs, int generation, mpz_srcptr number)
{
    size_t *maps = mem_alloc((size_t)generation, sizeof *maps);
    mpz_t rest;
    mpz_init(rest);
    mpz_sub_ui(rest, number, 1);
    for (int depth = generation - 1; depth >= 0; depth--)
        maps[depth] = mpz_fdiv_q_ui(rest, rest, ifs->count);
    mpz_clear(rest);
    return maps;
}

static bool draw_deep_image(ImagePainter *painter, const DeepPart *image)
{
    const Ifs *ifs = painter->ifs;
    Affine m;
    if (ifs_deep_affine(ifs, image, &m))
        return draw_under(painter, &m, image->depth, INK_PLAIN, false);
    Point corners[4];
    affine_corners((Affine){1, 0, 0, 1, 0, 0}, ifs->box, corners);
    for (size_t i = 0; i < COUNT_OF(corners); i++) {
        Point dots[4];
        descent_line(&ifs->descent, image, (Segment){corners[i], corners[(i + 1) % 4]}, dots);
        canvas_line(painter->canvas, dots[1], dots[2], 0, INK_PLAIN);
    }
    return true;
}

/* Clouds are of the whole figure, so they are of no use here. */
static bool draw_deep(Ifs *ifs, ImagePainter *painter)
{
    painter->patience = HUGE_VAL;
    follow_box(ifs, SETTLED, &painter->bound);
    bool ok = ifs_descend(ifs, painter->scene, painter->bound, painter->canvas, painter->job);
    for (size_t left = ifs->descent.view.parts.count; ok && left > 0; left--)
        ok = draw_deep_image(painter, ifs->descent.view.parts.items[left - 1]);
    return ok;
}

bool ifs_draw_images(Ifs *ifs, const Scene *scene, Canvas *canvas, Job *job)
{
    if (scene->step && mpz_sgn(scene->step) == 0)
        return true;
    const Affine to_dots = ifs_affine_to_dots(&scene->transform);
    const double scale = point_length((Point){to_dots.a, to_dots.c});
    ImagePainter painter = {ifs, scene, canvas, job, scale, .bound = ifs->box};
    painter.last = scene->step ? ifs_image_address(ifs, scene->generation, scene->step) : NULL;
    painter.visits_left = FEWEST_VISITS + MOST_VISITS_PER_DOT * canvas_area(canvas);
    follow_box(ifs, scene->generation, &painter.bound);
    painter.patience = patience_for(&painter);
    bool ok = scene->transform.is_deep
                  ? draw_deep(ifs, &painter)
                  : draw_under(&painter, &to_dots, 0, INK_PLAIN, scene->step != NULL);
    if (painter.patience < 0 && canvas->tracer) {
        ok = canvas->tracer->full = true;
    } else if (painter.patience < 0) { /* what has been drawn is in front, and can stay */
        painter.patience = HUGE_VAL;
        map_free(&painter.seen);
        ok = try_clouds(&painter) &&
             draw_under(&painter, &to_dots, 0, INK_PLAIN, scene->step != NULL);
    }
    image_clouds_free(painter.clouds, scene->generation);
    image_masks_free(&painter.masks);
    map_free(&painter.seen);
    free(painter.last);
    return ok;
}
