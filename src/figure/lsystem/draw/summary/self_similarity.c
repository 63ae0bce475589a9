/* Whether later generations are earlier ones again, larger and perhaps turned. */
#include "base/long_point.h"
#include "figure/lsystem/draw/summary/summary.h"

enum {
    SETTLED = 72, /* a level by which the growth is known to a double's last digit, if it ever is */
    LONGEST_PERIOD = 4,
    FIRST_CHECKED = 4, /* below this, some tokens have not begun to draw */
    MOST_TOKENS = 20000,
};

#define FINE 1e14 /* steps across a figure, at which one of them hardly counts */
#define DRIFT 6.0 /* how many steps a part may move from one period to the next */

typedef struct {
    Summaries *summaries;
    int period;
    Point growth;
    double refinement;
    size_t leader;
} Guess;

static Summary *ruled_summary(const Summaries *summaries, size_t slot, int level, bool flipped)
{
    const Grammar *grammar = summaries->grammar;
    return summary_of(summaries, &grammar->tokens.items[grammar->ruled.items[slot]], level,
                      flipped);
}

/* How the turtle's net motion grows and turns in one period, for the token that moves it most. */
static Point measure_growth(const Summaries *summaries, int period, size_t *leader)
{
    Point growth = {1, 0};
    Wide farthest = wide(0);
    for (size_t slot = 0; slot < summaries->grammar->ruled.count; slot++) {
        const Summary *early = ruled_summary(summaries, slot, SETTLED, false);
        const Summary *late = ruled_summary(summaries, slot, SETTLED + period, false);
        const Wide way = wide_scale(early->unit, point_length(early->end));
        if (wide_less(farthest, way)) {
            farthest = way;
            *leader = slot;
            growth = point_scale(point_mul(late->end, (Point){early->end.x, -early->end.y}),
                                 wide_ratio(late->unit, early->unit) /
                                     point_dot(early->end, early->end));
        }
    }
    return growth;
}

/* Does each part of `late` stand where its part of `early` does, grown? */
static bool parts_agree(const Guess *guess, Summary *early, Summary *late, double slack)
{
    if (!early->inked || !late->inked)
        return early->inked == late->inked;
    summary_find_parts(guess->summaries, early);
    summary_find_parts(guess->summaries, late);
    const Point growth = guess->growth;
    const double units = wide_ratio(late->unit, early->unit);
    const Point back = point_scale((Point){growth.x, -growth.y}, units / point_dot(growth, growth));
    for (size_t i = 0; early->part_count == late->part_count && i < early->part_count; i++) {
        const Part *a = &early->parts[i];
        const Part *b = &late->parts[i];
        const bool visible = a->size * a->summary->reach > slack;
        if (!(point_length(point_sub(point_mul(b->at, back), a->at)) <= slack) ||
            (visible && a->turn != b->turn))
            return false;
    }
    return early->part_count == late->part_count;
}

static bool level_agrees(const Guess *guess, int level, Job *job)
{
    Summaries *summaries = guess->summaries;
    Summary *root = summary_root(summaries, level, job);
    Summary *later = summary_root(summaries, level + guess->period, job);
    if (!root || !later)
        return false;
    const double share = MAX(DRIFT * pow(guess->refinement, -(double)level / guess->period), 1e-11);
    const Wide slack = wide_scale(root->unit, share);
    for (size_t i = 0; i < summaries->grammar->ruled.count * summaries->grammar->flip_states; i++) {
        const size_t slot = i % summaries->grammar->ruled.count;
        Summary *early = ruled_summary(summaries, slot, level, i != slot);
        if (!parts_agree(guess, early,
                         ruled_summary(summaries, slot, level + guess->period, i != slot),
                         wide_ratio(slack, early->unit)))
            return false;
    }
    return parts_agree(guess, root, later, share);
}

static bool guess_holds(Guess *guess, Job *job)
{
    Summaries *summaries = guess->summaries;
    const Summary *early = summary_root(summaries, SETTLED, job);
    const Summary *late = summary_root(summaries, SETTLED + guess->period, job);
    if (!early || !late || !early->inked)
        return false;
    guess->growth = measure_growth(summaries, guess->period, &guess->leader);
    /* Where steps shrink instead, the most that so many segments could refine a figure is taken. */
    guess->refinement = summaries->grammar->scales
                            ? sqrt(wide_ratio(late->segments, early->segments))
                            : point_length(guess->growth);
    bool holds = guess->refinement > 1.1 && isfinite(guess->refinement);
    for (int level = FIRST_CHECKED; holds && level <= SETTLED; level += level < 24 ? 1 : 7)
        holds = level_agrees(guess, level, job);
    return holds;
}

SelfSimilarity summaries_self_similarity(Summaries *summaries)
{
    size_t tokens = summaries->grammar->axiom.count;
    for (size_t i = 0; i < summaries->grammar->tokens.count; i++)
        tokens += summaries->grammar->tokens.items[i].count;
    Job job = {0};
    for (Guess guess = {summaries, 1}; tokens < MOST_TOKENS && guess.period <= LONGEST_PERIOD;
         guess.period++) {
        if (!guess_holds(&guess, &job))
            continue;
        /* The error would be raised to a high power, so a turn that is all but whole is made so. */
        const double turn = atan2(guess.growth.y, guess.growth.x) * (180 / PI);
        return (SelfSimilarity){guess.period, point_length(guess.growth),
                                fabs(turn - round(turn)) < 1e-10 ? round(turn) : turn,
                                guess.refinement, guess.leader};
    }
    return (SelfSimilarity){0};
}

/*
 * The growth must be right to far more digits than a double has, so it is the leader's own. That
 * of an early generation is still a step or so out, and the way from there is by a fine one.
 */
bool summaries_follow(Summaries *summaries, SelfSimilarity self, int from, int to,
                      Transform *transform, Job *job)
{
    const int times = (int)(log(FINE) / log(self.refinement)) - from / self.period;
    if (from < to && times > 0) {
        const Point way = point_towards(self.turn * times);
        LongPoint turn = long_meant(way.x, way.y, REAL_BITS);
        LongPoint shrink = long_meant(pow(self.growth, -times), 0, REAL_BITS);
        transform->origin = real_point_carry(&transform->origin, &turn, &shrink);
        long_free(&turn);
        long_free(&shrink);
        from += times * self.period;
    }
    return summaries_carry(summaries, self.leader, from, to, transform, job);
}
