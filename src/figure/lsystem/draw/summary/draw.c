/*
 * Drawing by descent from the axiom. The work depends on the canvas, not on the generation, unless
 * the figure overlaps itself. A descent that runs over its budget starts again with upward.c,
 * and if that does not suit or runs over too, with search.c.
 */
#include "figure/lsystem/draw/summary/summary.h"

#include <stdlib.h>

/* In widths of the thinnest line. */
#define POINT_RADIUS 0.25 /* a smaller disc is plotted as its centre */
#define CHORD_RADIUS 0.5  /* and is traced as one line */
#define LONG_LINE 64      /* longer ones are not thinned to specks in a close view */
#define CLOUD_CELL 0.4    /* so that several samples fall in each dot */

/* In a job's steps. */
enum { LEAST_BUDGET = 600000, BUDGET_PER_DOT = 12, TRACER_BUDGET = 50000000 };
enum { GRACE_BUDGETS = 4, EFFORT_PER_CELL = 200 };

enum { LEVELS_TO_REMEMBER = 4, MOST_CLOUD_BYTES = 4 << 20 };

typedef struct {
    Summaries *summaries;
    Canvas *canvas;
    const Paint *paint;
    Job *job;
    double grain; /* the thinnest line, in dots */
    double step;  /* dots to one of the figure's units */
    double pad;   /* half of the widest line */
    bool exact;
    Map seen;
    uint64_t deadline; /* the job's work at which this attempt is given up */
    Upward *upward;    /* NULL except in its own attempt */
    Search *search;    /* the same */
    double largest;    /* the radius, in dots, up to which an instance is left to `upward` */
    double most;       /* and to which that may grow */
    double effort;     /* the steps spent so far on instances no larger than that */
    uint64_t grace;    /* the steps by which progress puts off the deadline */
    size_t unlit;      /* dots, when that was last done */
    double along;      /* and the place in the string then */
} SummaryPainter;

typedef struct {
    Point center;
    double radius;
} Disc;

/* Around the instance's ink, in dots. */
static Disc disc_of(const SummaryPainter *painter, const Instance *instance)
{
    const Summary *summary = instance->summary;
    const Hull *hull = painter->upward ? summary->hull : NULL;
    return (Disc){instance_point(instance, hull ? hull->center : summary->center),
                  (hull ? hull->radius : summary->radius) * instance->size};
}

static bool is_overdue(const SummaryPainter *painter)
{
    return painter->job->work > painter->deadline;
}

/* For a straight run. The colours along one that is too short to show them count as one. */
static bool has_one_color(const SummaryPainter *painter, const Instance *instance)
{
    const double radius = instance->summary->radius * instance->size;
    const double first = instance->along + instance->share * 1e-9;
    const double last = instance->along + instance->share * (1 - 1e-9);
    if (!painter->exact && radius < CHORD_RADIUS * painter->grain)
        return true;
    if (painter->paint->symbols && instance->summary->mixed)
        return false;
    if (instance->summary->level == 0)
        return true;
    if (painter->paint->color_by == COLOR_BY_PATH)
        return ink_tone(first) == ink_tone(last);
    return painter->paint->color_by != COLOR_BY_PARENT ||
           paint_band(painter->paint, first) == paint_band(painter->paint, last);
}

static Segment chord_of(const Instance *instance)
{
    return (Segment){instance->at, instance_point(instance, instance->summary->end)};
}

static double width_of(const SummaryPainter *painter, const Instance *instance)
{
    return instance->style.sets_width ? instance->style.width * painter->step : 0;
}

static void draw_chord(const SummaryPainter *painter, const Instance *instance)
{
    const Segment chord = chord_of(instance);
    canvas_line(painter->canvas, chord.from, chord.to, width_of(painter, instance),
                instance_ink(painter->paint, instance));
    /* The descent reports it with its next step. */
    const double width =
        CLAMP(width_of(painter, instance), painter->grain, painter->canvas->height);
    const double length = 2 * instance->summary->longest * instance->size + width - 1;
    painter->job->work += (uint64_t)(fmin(length, painter->canvas->width) * (width + 1) / 2);
}

static bool is_unseen(const SummaryPainter *painter, const Instance *instance)
{
    const Disc disc = disc_of(painter, instance);
    return !summary_has_layer(instance->summary, painter->paint->layer) ||
           canvas_misses(painter->canvas, box_around(disc.center, disc.radius + painter->pad + 1));
}

static bool draw_parts(SummaryPainter *painter, const Instance *instance, const Segment *line);

/* A stretch of a straight line, split for as long as it has several colours. */
static bool draw_stretch(SummaryPainter *painter, const Instance *instance, const Segment *line)
{
    if (is_unseen(painter, instance))
        return true;
    if (!has_one_color(painter, instance))
        return draw_parts(painter, instance, line);
    canvas_line_part(painter->canvas, *line, chord_of(instance), width_of(painter, instance),
                     instance_ink(painter->paint, instance));
    return true;
}

static Ink sample_ink(const SummaryPainter *painter, const Instance *instance,
                      const SampleColor *color)
{
    return paint_ink(painter->paint, color->symbol,
                     instance->along + color->along * instance->share,
                     instance->depth + color->depth,
                     color->style.pen + (color->style.sets_pen ? 0 : instance->style.pen));
}

/* The inner loop of most pictures: thin lines, and a cloud that lies wholly on the canvas. */
static void stamp_inside(const SummaryPainter *painter, const Instance *instance,
                         const Cloud *cloud)
{
    const float x = (float)instance->at.x;
    const float y = (float)instance->at.y;
    const float a = (float)instance->factor.x;
    const float b = (float)instance->factor.y;
    const size_t width = (size_t)painter->canvas->width;
    Ink *restrict inks = painter->canvas->inks;
    for (size_t i = 0; i < cloud->count; i++) {
        const Sample sample = cloud->samples[i];
        const size_t dot = (size_t)(int)(y + sample.x * b + sample.y * a) * width +
                           (size_t)(int)(x + sample.x * a - sample.y * b);
        if (!inks[dot])
            inks[dot] = sample_ink(painter, instance, &cloud->colors[i]);
    }
}

/* The same for lines two dots wide, which large images have. */
static void stamp_inside_double(const SummaryPainter *painter, const Instance *instance,
                                const Cloud *cloud)
{
    for (size_t i = 0; i < cloud->count; i++) {
        const Point at =
            instance_point(instance, (Point){cloud->samples[i].x, cloud->samples[i].y});
        const Ink ink = sample_ink(painter, instance, &cloud->colors[i]);
        Ink *dots = canvas_row(painter->canvas, (int)at.y) + (int)at.x;
        for (int row = 0; row < 2; row++, dots += painter->canvas->width) {
            dots[0] |= (Ink)(ink & -!dots[0]);
            dots[1] |= (Ink)(ink & -!dots[1]);
        }
    }
}

static Box cloud_box(const Instance *instance, const Cloud *cloud, double pad)
{
    const Point middle = instance_point(instance, box_center(cloud->box));
    const Point half = {(cloud->box.right - cloud->box.left) / 2,
                        (cloud->box.top - cloud->box.bottom) / 2};
    const Point factor = {fabs(instance->factor.x), fabs(instance->factor.y)};
    const Point reach = {half.x * factor.x + half.y * factor.y + pad,
                         half.x * factor.y + half.y * factor.x + pad};
    return (Box){middle.x - reach.x, middle.y - reach.y, middle.x + reach.x, middle.y + reach.y};
}

static bool draw_cloud(SummaryPainter *painter, const Instance *instance, double radius)
{
    Canvas *canvas = painter->canvas;
    if (painter->summaries->clouds.arena.bytes > MOST_CLOUD_BYTES)
        clouds_free(&painter->summaries->clouds);
    const Cloud *cloud = cloud_of(painter->summaries, instance->summary, painter->paint->layer,
                                  (int)ceil(radius / (CLOUD_CELL * painter->grain)),
                                  painter->deadline, painter->job);
    if (!cloud) /* being overdue is no failure, unless the job has stopped too */
        return is_overdue(painter) && job_report(painter->job, "drawing", instance->along);
    const Box box = cloud_box(instance, cloud, painter->grain / 2 - 0.49);
    if (canvas_covers(canvas, box))
        return true;
    const bool thickened = painter->paint->layer == LAYER_PAINTED && canvas->thickens_highlight;
    const bool inside = !thickened && box.left > 0 && box.bottom > 0 &&
                        box.right < canvas->width - 1 && box.top < canvas->height - 1;
    if (inside && painter->grain < 1.5)
        stamp_inside(painter, instance, cloud);
    else if (inside && painter->grain < 2.5)
        stamp_inside_double(painter, instance, cloud);
    else
        for (size_t i = 0; i < cloud->count; i++)
            canvas_dot(canvas,
                       instance_point(instance, (Point){cloud->samples[i].x, cloud->samples[i].y}),
                       sample_ink(painter, instance, &cloud->colors[i]));
    return job_spend(painter->job, cloud->count / 2, "drawing", instance->along);
}

/* Lines that are long or wide enough to be seen as such are drawn as lines. */
static bool suits_cloud(const SummaryPainter *painter, const Instance *instance, double radius)
{
    return radius <= FINEST_CLOUD * CLOUD_CELL * painter->grain && !painter->canvas->tracer &&
           instance->summary->longest * instance->size <= painter->grain &&
           instance->summary->radius > 1e-4 && painter->pad <= painter->grain / 2;
}

/* A close view visits very many large instances, so only those of some levels are remembered. */
static bool is_repeat(SummaryPainter *painter, const Instance *instance, double radius)
{
    const int level = instance->summary->level;
    const bool is_large = radius > MAX(painter->canvas->width, painter->canvas->height);
    if (painter->upward && is_large && level % LEVELS_TO_REMEMBER != 0)
        return false;
    return level > 1 && !instance_is_new(&painter->seen, instance);
}

/*
 * In a close view most of a large instance is off the canvas, so larger ones are thinned only as
 * smaller ones prove too many.
 */
static bool suits_specks(SummaryPainter *painter, double radius)
{
    if (!painter->upward || radius > painter->most)
        return false;
    const double cells = painter->largest / (CLOUD_CELL * painter->grain);
    painter->effort += 40;
    if (painter->effort > EFFORT_PER_CELL * cells * cells)
        painter->largest = MIN(2 * painter->largest, painter->most);
    return radius <= painter->largest;
}

static bool draw_specks(SummaryPainter *painter, const Instance *instance)
{
    const uint64_t before = painter->job->work;
    const bool ok = upward_draw(painter->upward, instance, painter->canvas);
    painter->effort += (double)(painter->job->work - before);
    return ok;
}

/* True if that was all there is to do. It is apart to keep the recursion's frames small. */
static __attribute__((noinline)) bool draw_at_once(SummaryPainter *painter,
                                                   const Instance *instance, bool *ok)
{
    Canvas *canvas = painter->canvas;
    const Summary *summary = instance->summary;
    const Disc disc = disc_of(painter, instance);
    const double radius = disc.radius;
    if (is_unseen(painter, instance))
        return true;
    const bool is_chord = canvas->tracer && !painter->exact && summary->unbroken &&
                          radius < CHORD_RADIUS * painter->grain;
    if (is_chord || (summary->straight && has_one_color(painter, instance))) {
        draw_chord(painter, instance);
    } else if (summary->straight) {
        const Segment line = chord_of(instance);
        *ok = draw_parts(painter, instance, &line);
    } else if (!painter->exact && radius < POINT_RADIUS * painter->grain) {
        canvas_line(canvas, disc.center, disc.center, width_of(painter, instance),
                    instance_ink(painter->paint, instance));
    } else if (!painter->exact &&
               canvas_covers(canvas, box_around(disc.center, radius + painter->pad - 0.5))) {
        painter->job->work += (uint64_t)MIN(radius, canvas->height); /* for the rows that it read */
    } else if (is_repeat(painter, instance, radius)) {
        return true;
    } else if (painter->search) {
        *ok = search_draw(painter->search, instance);
    } else if (suits_specks(painter, radius)) {
        *ok = draw_specks(painter, instance);
    } else if (!painter->upward && suits_cloud(painter, instance, radius)) {
        *ok = draw_cloud(painter, instance, radius);
    } else {
        return false;
    }
    return true;
}

/* A descent goes on while it will soon have covered the canvas, or come to the string's end. */
static __attribute__((noinline)) void review_deadline(SummaryPainter *painter, double along)
{
    size_t unlit = 0;
    for (size_t i = 0; i < canvas_area(painter->canvas); i++)
        unlit += !painter->canvas->inks[i];
    if (unlit > painter->unlit - painter->unlit / 8 && along < painter->along + 0.02)
        painter->grace = 0;
    else
        painter->deadline = painter->job->work + painter->grace;
    painter->unlit = unlit;
    painter->along = along;
}

static bool draw_whole(SummaryPainter *painter, const Instance *instance)
{
    bool ok = true;
    if (painter->grace > 0 && is_overdue(painter))
        review_deadline(painter, instance->along);
    if ((painter->canvas->tracer && painter->canvas->tracer->full) || is_overdue(painter) ||
        draw_at_once(painter, instance, &ok))
        return ok;
    return draw_parts(painter, instance, NULL);
}

/* They are stretches of `line`, unless that is NULL. */
static bool draw_parts(SummaryPainter *painter, const Instance *instance, const Segment *line)
{
    Summary *summary = instance->summary;
    summary_find_parts(painter->summaries, summary);
    bool ok = job_spend(painter->job, 6 * summary->part_count + 8, "drawing", instance->along);
    for (size_t i = 0; ok && i < summary->part_count; i++) {
        const Instance part =
            instance_part(painter->summaries->grammar, instance, &summary->parts[i]);
        ok = line ? draw_stretch(painter, &part, line) : draw_whole(painter, &part);
    }
    return ok;
}

/* The symbols from `from` up to `to`, counted from the instance's start. It changes both. */
static bool draw_range(SummaryPainter *painter, const Instance *instance, mpz_ptr from, mpz_ptr to)
{
    Summaries *summaries = painter->summaries;
    Summary *summary = instance->summary;
    summary_find_parts(summaries, summary);
    bool ok = true;
    for (size_t i = 0, next = 0; ok && next < summary->part_count && mpz_sgn(to) > 0; i++) {
        const GrammarToken *token = body_token(summaries->grammar, summary->token, i);
        mpz_srcptr length = counted_token_length(summaries->strings, token, summary->level - 1);
        const Part *candidate = &summary->parts[next];
        if (candidate->position == i)
            next++;
        if (candidate->position == i && mpz_cmp(from, length) < 0) {
            const Instance part = instance_part(summaries->grammar, instance, candidate);
            mpz_t inner[2];
            mpz_init_set(inner[0], from);
            mpz_init_set(inner[1], to);
            ok = mpz_sgn(from) <= 0 && mpz_cmp(to, length) >= 0
                     ? draw_whole(painter, &part)
                     : draw_range(painter, &part, inner[0], inner[1]);
            mpz_clears(inner[0], inner[1], NULL);
        }
        mpz_sub(from, from, length);
        mpz_sub(to, to, length);
    }
    return ok;
}

static bool draw_part_of(SummaryPainter *painter, const Instance *root, const DrawRequest *request)
{
    mpz_t from;
    mpz_t to;
    mpz_inits(from, to, NULL);
    bool ok = strings_length(painter->summaries->strings, request->generation, to, painter->job);
    if (request->from)
        mpz_set(from, request->from);
    if (request->to)
        mpz_set(to, request->to);
    ok = ok && (mpz_cmp(from, to) >= 0 || draw_range(painter, root, from, to));
    mpz_clears(from, to, NULL);
    return ok;
}

static bool draw_until(SummaryPainter *painter, const Instance *root, const DrawRequest *request,
                       uint64_t deadline)
{
    painter->deadline = deadline;
    const bool ok = request->from || request->to ? draw_part_of(painter, root, request)
                                                 : draw_whole(painter, root);
    map_free(&painter->seen);
    return ok;
}

/*
 * Specks serve thin lines, but not long ones of which the view holds only a part. For the others
 * this is only a more patient descent.
 */
static bool draw_upward(SummaryPainter *painter, const Instance *root, const DrawRequest *request,
                        uint64_t budget)
{
    const double cell = CLOUD_CELL * painter->grain;
    const double radius = root->summary->hull->radius * root->size;
    const bool is_close = radius > 0.6 * box_size(painter->canvas->whole);
    const bool has_specks = painter->pad <= painter->grain / 2 &&
                            !(is_close && instance_mean_line(root) > LONG_LINE * painter->grain);
    painter->upward =
        upward_new(painter->summaries, painter->paint, root->size, cell, painter->job);
    painter->most = has_specks ? upward_largest_radius() * cell : 0;
    painter->largest = radius > painter->most ? FINEST_CLOUD * cell : painter->most;
    painter->grace = GRACE_BUDGETS * budget;
    painter->unlit = SIZE_MAX;
    const bool ok = draw_until(painter, root, request, radius <= painter->most ? UINT64_MAX : 0);
    upward_free(painter->upward);
    painter->upward = NULL;
    return ok;
}

static bool draw_searched(SummaryPainter painter, const Instance *root, const DrawRequest *request)
{
    Search search = {painter.summaries,
                     painter.canvas,
                     painter.paint,
                     painter.job,
                     painter.grain,
                     painter.step,
                     painter.pad - painter.grain / 2};
    painter.search = &search;
    const bool ok = draw_until(&painter, root, request, UINT64_MAX);
    free(search.memos);
    return ok;
}

/* The canvas is never cleared, as each attempt draws the earliest lines, and those are in front. */
static bool draw_in_attempts(SummaryPainter *painter, const Instance *root,
                             const DrawRequest *request)
{
    Tracer *tracer = painter->canvas->tracer;
    const uint64_t budget =
        (tracer ? TRACER_BUDGET : LEAST_BUDGET) +
        BUDGET_PER_DOT * canvas_area(painter->canvas) / (uint64_t)MAX(painter->grain, 1);
    if (!draw_until(painter, root, request, painter->job->work + budget))
        return false;
    if (tracer)
        tracer->full |= is_overdue(painter);
    if (tracer || !is_overdue(painter))
        return true;
    return summary_find_hull(painter->summaries, root->summary, painter->job) &&
           draw_upward(painter, root, request, budget) &&
           (!is_overdue(painter) || draw_searched(*painter, root, request));
}

bool summaries_draw(Summaries *summaries, const DrawRequest *request, Canvas *canvas, Job *job)
{
    const Transform *transform = request->transform;
    Summary *summary = summary_root(summaries, request->generation, job);
    if (!summary || !summary->inked)
        return summary != NULL;
    const double size = wide_ratio(summary->unit, transform->unit) * transform->scale;
    Instance root = instance_of(summary, transform_to_dot(transform, wide(0), wide(0)), size);
    root.factor = point_scale(point_towards(transform->turn), size);
    if (request->part)
        root = *request->part;
    const double step = MIN(wide_double(transform_step(transform)), 1e100);
    const double widest = grammar_bounds(summaries->grammar, request->generation).widest;
    SummaryPainter painter = {.summaries = summaries,
                              .canvas = canvas,
                              .paint = &request->paint,
                              .job = job,
                              .grain = canvas->line_width,
                              .step = step,
                              .pad = MAX(widest * step * canvas->weight, canvas->line_width) / 2,
                              .exact = canvas->tracer && canvas->tracer->exact};
    return draw_in_attempts(&painter, &root, request);
}
