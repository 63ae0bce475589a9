/* The tight box around a generation: a search for its farthest ink, pruned by the discs. */
#include <stdlib.h>

#include "figure/lsystem/draw/summary/summary.h"

/* Of the figure's radius. */
#define TOLERANCE 1e-6

enum { MOST_ANSWERS = 20000, LOOSEST_DISC = 16 /* times the figure's size */ };

typedef struct {
    Summaries *summaries;
    Job *job;
    Map known;
    ARRAY(double) answers;
    bool failed;
} ExtentSearch;

static double farthest(ExtentSearch *search, Summary *summary, Turn turn, double tolerance);

static double part_bound(const Part *part, Point way)
{
    const Summary *child = part->summary;
    return point_dot(part_point(part, child->center), way) + child->radius * part->size;
}

static double part_farthest(ExtentSearch *search, const Part *part, Turn turn, double tolerance)
{
    const Grammar *grammar = search->summaries->grammar;
    const Turn inside = turn - part->turn + (turn < part->turn ? grammar->circle : 0);
    return point_dot(part->at, grammar_way(grammar, turn)) +
           part->size * farthest(search, part->summary, inside, tolerance / part->size);
}

/* The likeliest part goes first, so that most of the others need no search. */
static double search_parts(ExtentSearch *search, const Summary *summary, Turn turn,
                           double tolerance)
{
    const Point way = grammar_way(search->summaries->grammar, turn);
    const Part *likeliest = summary->parts;
    for (size_t i = 1; i < summary->part_count; i++)
        if (part_bound(&summary->parts[i], way) > part_bound(likeliest, way))
            likeliest = &summary->parts[i];
    double best = part_farthest(search, likeliest, turn, tolerance);
    for (size_t i = 0; i < summary->part_count; i++) {
        const Part *part = &summary->parts[i];
        if (part != likeliest && part_bound(part, way) > best + tolerance) {
            const double reach = part_farthest(search, part, turn, tolerance);
            best = MAX(best, reach);
        }
    }
    return best;
}

/* Directions too close to tell apart at this size share one answer. */
static uint64_t question(const Grammar *grammar, const Summary *summary, Turn turn,
                         double tolerance)
{
    const double slack =
        (double)grammar->circle * tolerance / (2 * PI * (summary->reach + tolerance));
    const int shift = slack >= 2 ? ilogb(slack) : 0;
    return hash_with(hash_with((uintptr_t)summary, (uint64_t)(turn >> shift)),
                     (uint64_t)ilogb(tolerance));
}

/* How far the ink goes in one direction, in the summary's own frame. */
static double farthest(ExtentSearch *search, Summary *summary, Turn turn, double tolerance)
{
    const Grammar *grammar = search->summaries->grammar;
    if (summary->straight)
        return MAX(point_dot(summary->end, grammar_way(grammar, turn)), 0);
    if (!(summary->radius > tolerance) || search->failed || search->answers.count > MOST_ANSWERS)
        return point_dot(summary->center, grammar_way(grammar, turn));
    const uint64_t key = question(grammar, summary, turn, tolerance);
    uint32_t answer = 0;
    if (search->answers.count > 0 && map_find(&search->known, key, &answer))
        return search->answers.items[answer];
    summary_find_parts(search->summaries, summary);
    search->failed =
        !job_spend(search->job, 20 + 4 * summary->part_count, "fitting the figure", 0) ||
        !summaries_check_memory(search->summaries, search->known.count * 64, summary->level,
                                search->job);
    const double best = search_parts(search, summary, turn, tolerance);
    map_intern(&search->known, key, (uint32_t)search->answers.count);
    ARRAY_PUSH(search->answers, best);
    return best;
}

/*
 * False if the search was given up, as it is when ever new directions come up at every level, or
 * if the root's disc proves too loose to have set the tolerance.
 */
static bool search_box(ExtentSearch *search, Summary *root, Box *box)
{
    const double tolerance = MAX(root->radius * TOLERANCE, 1e-18);
    double reach[4];
    for (int side = 0; side < 4; side++)
        reach[side] =
            farthest(search, root, search->summaries->grammar->circle / 4 * side, tolerance);
    *box = (Box){-reach[2], -reach[3], reach[0], reach[1]};
    map_free(&search->known);
    free(search->answers.items);
    return search->answers.count <= MOST_ANSWERS && root->radius <= LOOSEST_DISC * box_size(*box);
}

static bool find_extent(Summaries *summaries, Summary *root, Extent *extent, Job *job)
{
    const GrammarBounds bounds = grammar_bounds(summaries->grammar, root->level - 1);
    const double step = wide_ratio(wide(1), root->unit);
    const double pad = bounds.widest > 0 ? MIN(bounds.widest * step / 2, 1e100) : 0;
    ExtentSearch search = {summaries, job};
    Box box;
    if (!search_box(&search, root, &box) && !search.failed) {
        if (!summary_find_hull(summaries, root, job))
            return false;
        box = root->hull->box;
    }
    box = box_padded(box, pad);
    *extent = (Extent){root->unit, box, bounds.lattice && step > 1e-5,
                       wide_ratio(wide_div(root->drawn, root->segments), root->unit)};
    return !search.failed;
}

bool summaries_extent(Summaries *summaries, int generation, Extent *extent, Job *job)
{
    if (summaries->fitted != generation + 1) {
        Summary *root = summary_root(summaries, generation, job);
        summaries->fitted = 0;
        summaries->extent = (Extent){.unit = wide(1), .box = EMPTY_BOX};
        if (!root || (root->inked && !find_extent(summaries, root, &summaries->extent, job)))
            return false;
        summaries->fitted = generation + 1;
    }
    *extent = summaries->extent;
    return true;
}
