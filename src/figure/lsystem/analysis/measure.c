#include "figure/lsystem/analysis/measure.h"

#include "base/limits.h"
#include "figure/dimension.h"
#include "figure/lsystem/strings/kinds.h"

enum {
    LATEST_EXAMINED = 16,
    MOST_EXAMINED = 70000,    /* segments */
    MOST_READ = SHORT_STRING, /* a longer string may be summed up, which gives no size */

    /* Summaries show the ratios far ahead, over a span that any short cycle divides. */
    FAR = 96,
    SPAN = 12,
};

enum { PLANE = 2, SPACE = 3 };

#define SETTLED 1e-7
/* Box counting runs low, but by no more than this if the formula holds. */
#define BOX_SHORTFALL 0.3

static double rate(Wide later, Wide earlier, int span)
{
    return wide_is_zero(later) || wide_is_zero(earlier)
               ? NAN
               : wide_log2(wide_div(later, earlier)) / span;
}

/* The common ratio of three values, `span` generations apart, or 0 if they have none. */
static double settled_ratio(Wide a, Wide b, Wide c, int span)
{
    if (!(fabs(rate(b, a, span) - rate(c, b, span)) < SETTLED))
        return 0;
    const double ratio = exp2(rate(c, b, span));
    return fabs(ratio - round(ratio)) < 1e-9 * ratio ? round(ratio) : ratio;
}

/* Of four values in a row. Their increases have a common ratio even if a constant is added. */
static double settled_increase(const Wide values[4])
{
    Wide increases[3];
    for (int i = 0; i < 3; i++) {
        const double increase = wide_double(values[i + 1]) - wide_double(values[i]);
        if (increase <= 1e-9 * wide_double(values[i]))
            return 0;
        increases[i] = wide(increase);
    }
    return settled_ratio(increases[0], increases[1], increases[2], 1);
}

/* A curve through a cube has 8^n - 1 segments, so its ratios settle late. Its increases do not. */
static bool find_increases(Drawing *drawing, Measures *measures, Job *job)
{
    Wide segments[4];
    Wide sizes[4];
    for (int i = 0; i < 4; i++) {
        Totals totals;
        if (!drawing_totals(drawing, measures->examined - 3 + i, &totals, job))
            return false;
        segments[i] = totals.segments;
        sizes[i] = totals.size;
    }
    measures->pieces = measures->pieces > 0 ? measures->pieces : settled_increase(segments);
    measures->stretch = measures->stretch > 0 ? measures->stretch : settled_increase(sizes);
    return true;
}

static bool find_ratios(Drawing *drawing, Measures *measures, Job *job)
{
    const int span = drawing->summed == SUMMED_ALWAYS ? SPAN : 1;
    const int last = drawing->summed == SUMMED_ALWAYS ? FAR + 2 * SPAN : measures->examined;
    Totals totals[3];
    if (last < 3)
        return true;
    for (int i = 0; i < 3; i++)
        if (!drawing_totals(drawing, last - (2 - i) * span, &totals[i], job))
            return false;
    measures->pieces =
        settled_ratio(totals[0].segments, totals[1].segments, totals[2].segments, span);
    measures->stretch = settled_ratio(totals[0].size, totals[1].size, totals[2].size, span);
    return measures->room == PLANE || find_increases(drawing, measures, job);
}

static bool examine(Drawing *drawing, int generation, Measures *measures, const Totals *totals,
                    Job *job)
{
    Parts parts = {0};
    const bool ok = parts_find(drawing->strings, generation, NULL, SIZE_MAX, &parts, job);
    if (ok && measures->room == PLANE && totals->circuit && lines_enclose_simply(&parts.lines))
        measures->simple |= 1U << generation;
    if (ok && measures->overlap.distinct == measures->overlap.segments &&
        !measures->overlap.crosses)
        measures->overlap = lines_overlap(&parts.lines);
    parts_free(&parts);
    return ok;
}

/* After a failure: did the job run out? Then it says nothing of the figure, and may not recur. */
static bool was_cut_short(const Job *job)
{
    return job->cancelled || job->work > limits()->work;
}

/* A generation that cannot be made only ends the search. */
static bool examine_early_generations(Drawing *drawing, Measures *measures, Job *job)
{
    Totals totals;
    measures->examined = -1;
    for (int next = 0; next <= LATEST_EXAMINED; next++) {
        if (!drawing_totals(drawing, next, &totals, job))
            return !was_cut_short(job);
        if (wide_double(totals.segments) > MOST_EXAMINED || wide_double(totals.length) > MOST_READ)
            break;
        if (!examine(drawing, next, measures, &totals, job))
            return !was_cut_short(job);
        measures->examined = next;
    }
    return true;
}

/* The cubes are square to the turtle's start, so that turning the figure changes no count. */
static void undo_heading(Lines *lines, double heading)
{
    const Orientation start = orientation_in_plane(heading);
    for (size_t i = 0; i < lines->count; i++)
        lines->items[i] = (Line){orientation_to_local(&start, lines->items[i].from),
                                 orientation_to_local(&start, lines->items[i].to)};
}

static bool find_slope(Figure *figure, Drawing *drawing, int examined, double *slope, Job *job)
{
    if (boxes_apply(figure)) {
        const BoxCount *boxes =
            boxes_count(figure, drawing->summed == SUMMED_ALWAYS ? FAR : examined, job);
        *slope = boxes ? boxes->slope : NAN;
        return boxes != NULL;
    }
    Parts parts = {0};
    const bool ok = parts_find(drawing->strings, examined, NULL, SIZE_MAX, &parts, job);
    undo_heading(&parts.lines, drawing->spec->heading);
    *slope = ok ? lines_cube_slope(&parts.lines) : NAN;
    parts_free(&parts);
    return ok;
}

/* Pieces can also crowd together without touching, and only counting boxes shows that. */
static bool judge(Figure *figure, Drawing *drawing, Measures *measures, Job *job)
{
    if (measures->pieces < 1 || measures->stretch < 1.001 || measures->examined < 2)
        return true;
    measures->formula = log(measures->pieces) / log(measures->stretch);
    measures->certainty = DIMENSION_BOUND;
    if (measures->formula > measures->room + 1e-6 || measures->overlap.crosses ||
        measures->overlap.distinct < measures->overlap.segments)
        return true;
    double slope = NAN;
    const bool ok = find_slope(figure, drawing, measures->examined, &slope, job);
    if (slope >= measures->formula - BOX_SHORTFALL)
        measures->certainty = DIMENSION_EXACT;
    return ok;
}

bool measures_find(Figure *figure, Drawing *drawing, Measures *measures, Job *job)
{
    if (measures->known)
        return true;
    *measures = (Measures){.room = spec_leaves_plane(drawing->spec) ? SPACE : PLANE};
    if (!examine_early_generations(drawing, measures, job))
        return false;
    if (!find_ratios(drawing, measures, job) || !judge(figure, drawing, measures, job)) {
        if (was_cut_short(job))
            return false;
        measures->certainty = DIMENSION_NONE;
    }
    measures->known = true;
    return true;
}

/* Past the generations that were examined, an area is given only if the last three had one. */
static bool is_simple(const Measures *measures, int generation)
{
    if (generation <= measures->examined)
        return measures->simple >> generation & 1;
    return measures->examined >= 2 && measures->simple >> (measures->examined - 2) == 7;
}

bool measures_sizes(Drawing *drawing, const Measures *measures, int generation, Sizes *sizes,
                    Job *job)
{
    Totals totals;
    if (!drawing_totals(drawing, generation, &totals, job))
        return false;
    const Wide size = wide_power(MAX(measures->stretch, 1), generation);
    /* Steps that shrink have already held the size, and then there is no fixed step to compare. */
    const bool fixed_step =
        drawing->summed == SUMMED_ALWAYS ||
        fabs(wide_ratio(totals.drawn, wide_max(totals.segments, wide(1))) - 1) < 1e-9;
    *sizes = (Sizes){totals.drawn,
                     measures->stretch >= 1 && fixed_step,
                     totals.circuit && is_simple(measures, generation),
                     wide_div(totals.drawn, size),
                     wide_abs(totals.area),
                     wide_div(wide_abs(totals.area), wide_mul(size, size))};
    return true;
}
