/* Whether a program drew a generation of an L-system, or what another program drew. */
#include "figure/comparison.h"

#include <stdlib.h>

#include "figure/lsystem/analysis/sketches.h"

enum {
    MOST_GENERATIONS = 1000,
    MOST_EXPLAINED = 50000, /* with more lines, the search for a wrong one would take seconds */
};

static Vector flat(Point point)
{
    return (Vector){point.x, point.y, 0};
}

static float widest_line(const Recording *recording)
{
    float widest = -1;
    for (size_t i = 0; i < recording->marks.count; i++)
        if (recording->marks.items[i].kind == DRAWN_LINE)
            widest = MAX(widest, recording->marks.items[i].width);
    return widest;
}

/*
 * The edges of fills come after the lines that the pen drew. Text and the sizes of dots are left
 * out. So is a dot no wider than the lines, as any move of no length leaves one.
 */
static Parts parts_of(const Recording *recording)
{
    const float pen = widest_line(recording);
    Parts parts = {0};
    for (size_t i = 0; i < recording->marks.count; i++) {
        const Drawn *mark = &recording->marks.items[i];
        if (mark->kind == DRAWN_LINE)
            ARRAY_PUSH(parts.lines, (Line){flat(mark->from), flat(mark->to)});
        if (mark->kind == DRAWN_DOT && mark->width > pen)
            ARRAY_PUSH(parts.organs, (Organ){.kind = ORGAN_DOT, .at = flat(mark->to)});
    }
    for (size_t i = 0; i < recording->marks.count; i++) {
        const Drawn *mark = &recording->marks.items[i];
        if (mark->kind == DRAWN_FILL)
            ARRAY_PUSH(parts.fills, (Fill){parts.lines.count, mark->count});
        for (size_t k = 0; mark->kind == DRAWN_FILL && k < mark->count; k++)
            ARRAY_PUSH(parts.lines,
                       (Line){flat(mark->corners[k]), flat(mark->corners[(k + 1) % mark->count])});
    }
    return parts;
}

/* NULL if the line at that index of `parts_of` is the edge of a fill. */
static const Drawn *mark_of_line(const Recording *recording, size_t index)
{
    for (size_t i = 0; i < recording->marks.count; i++)
        if (recording->marks.items[i].kind == DRAWN_LINE && index-- == 0)
            return &recording->marks.items[i];
    return NULL;
}

/* What is kept of a drawing, to find the one that is nearest to the program's. */
typedef struct {
    int generation;
    Line first; /* its first straight stretch */
    size_t steps;
    Lines ink; /* merged */
} ComparedDrawing;

static ComparedDrawing drawing_of(const Lines *lines, int generation)
{
    ComparedDrawing drawing = {.generation = generation,
                               .first = lines_first_stretch(lines, &(size_t){0}),
                               .steps = lines->count};
    for (size_t i = 0; i < lines->count; i++)
        ARRAY_PUSH(drawing.ink, lines->items[i]);
    lines_merge(&drawing.ink);
    return drawing;
}

/* It rewrites the parts. */
static bool match_parts(Parts *parts, const Recording *program, Congruence *match, Job *job)
{
    Specimen specimens[] = {{.chance = 1, .parts = *parts},
                            {.chance = 1, .parts = parts_of(program)}};
    Outcomes first = {.all = {.items = &specimens[0], .count = 1}};
    Outcomes second = {.all = {.items = &specimens[1], .count = 1}};
    const bool ok = congruence_find(&first, &second, false, match, job);
    parts_free(&specimens[1].parts);
    return ok;
}

typedef struct {
    const Recording *program;
    Parts parts;
    ComparedDrawing own;
    /* The last with no more lines than the program's, the first with more, and any later one that
     * was asked. */
    ComparedDrawing nearest[3];
    int least; /* the first generation that shows the rules at work */
    ProgramFindings *findings;
    Job *job;
} ProgramComparison;

/* An axiom or one straight line shows little of the rules, so it counts only if it was asked. */
static bool try_drawing(ProgramComparison *self, Parts *parts, int generation, bool is_asked)
{
    const ComparedDrawing drawing = drawing_of(&parts->lines, generation);
    Congruence match = {.found = false};
    const Congruence rounded =
        drawing.ink.count > 1 ? congruence_find_rounded(parts, &self->parts) : match;
    const bool ok = (drawing.ink.count != self->own.ink.count ||
                     match_parts(parts, self->program, &match, self->job)) &&
                    job_spend(self->job, drawing.steps, "comparing", 0);
    match = match.found ? match : rounded;
    self->findings->first = self->findings->last == NEVER ? generation : self->findings->first;
    self->findings->last = generation;
    if (match.found) {
        const bool has_length = match.same_steps || !similarity_scales(match.similarity);
        self->findings->same =
            match.straight ? is_asked && has_length : is_asked || generation >= self->least;
        self->findings->fault = match.straight ? FAULT_STRAIGHT : FAULT_TOO_EARLY;
        self->findings->generation = generation;
        self->findings->similarity = match.similarity;
    }
    ComparedDrawing *kept = &self->nearest[drawing.ink.count > self->own.ink.count];
    kept += kept == &self->nearest[1] && kept->ink.count > 0 && is_asked;
    const bool is_nearer = kept == &self->nearest[0] || kept->ink.count == 0;
    free(is_nearer ? kept->ink.items : drawing.ink.items);
    *kept = is_nearer ? drawing : *kept;
    return ok;
}

static double ratio(size_t a, size_t b)
{
    return (double)MAX(a, b) / (double)MAX(MIN(a, b), 1);
}

/* A program may draw a straight stretch in one step, or go back over its lines. */
static double size_gap(const ComparedDrawing *a, const ComparedDrawing *b)
{
    return MIN(ratio(a->steps, b->steps), ratio(a->ink.count, b->ink.count));
}

static void find_fault(const ProgramComparison *self)
{
    ProgramFindings *findings = self->findings;
    const ComparedDrawing *best = NULL;
    Alignment fit = {0};
    for (const ComparedDrawing *at = self->nearest; at < self->nearest + COUNT_OF(self->nearest);
         at++) {
        if (at->ink.count == 0 || at->ink.count + self->own.steps > MOST_EXPLAINED)
            continue;
        const Alignment tried = lines_align(&self->parts.lines, &at->ink, at->first);
        if (!best || tried.right > fit.right ||
            (tried.right == fit.right && size_gap(at, &self->own) < size_gap(best, &self->own))) {
            best = at;
            fit = tried;
        }
    }
    if (!best)
        return;
    findings->generation = best->generation;
    findings->wrong = mark_of_line(self->program, fit.first_wrong);
    findings->fault = findings->wrong   ? FAULT_WRONG_LINE
                      : fit.leaves_gaps ? FAULT_MISSING_LINES
                                        : FAULT_OTHER_MARKS;
}

static bool try_generations(ProgramComparison *self, const Spec *system)
{
    const Range stated = system->view.generation;
    const bool states = system->given[SETTING_GENERATION];
    const int asked = states ? stated.last : system->rules.count > 0 ? NEVER : 0;
    const bool is_only = states && system->places[SETTING_GENERATION].source->is_option;
    const size_t most = MIN(MAX(MOST_COMPARED_SYMBOLS, 16 * self->own.steps),
                            limits()->memory / COMPARED_SYMBOL_BYTES);
    self->least = asked > 1 ? 2 : 1;
    Grower grower = grower_open(system);
    bool ok = true;
    bool goes_on = true;
    size_t work = 0;
    for (int generation = is_only ? stated.first : 0; goes_on; generation++) {
        Outcomes outcomes;
        ok = outcomes_find(&grower, (OutcomeQuery){generation, TIE_ALWAYS, most}, &outcomes,
                           self->job) &&
             (!outcomes.complete || try_drawing(self, &outcomes.all.items[0].parts, generation,
                                                is_only || generation == asked));
        work += outcomes.work;
        const bool may_come =
            !is_only && system->rules.count > 0 && self->nearest[1].ink.count == 0;
        goes_on = ok && outcomes.complete && !self->findings->same && work <= 4 * most &&
                  generation < MOST_GENERATIONS && (generation < asked || may_come);
        if (!goes_on && may_come && self->nearest[0].ink.count > 1 &&
            self->findings->fault == FAULT_UNKNOWN)
            self->findings->fault = FAULT_TOO_LARGE;
        outcomes_free(&outcomes);
    }
    grower_close(&grower);
    return ok && (self->findings->last != NEVER ||
                  error_at(&self->job->error, NOWHERE, "that generation is too large to compare"));
}

static bool try_recording(ProgramComparison *self, const Recording *other)
{
    Parts parts = parts_of(other);
    const bool ok = try_drawing(self, &parts, NEVER, true);
    parts_free(&parts);
    return ok;
}

bool comparison_suits_program(const Spec *spec)
{
    return spec->recording ||
           (spec->kind == KIND_LSYSTEM && spec_has_ink(spec) && !spec_is_random(spec) &&
            !spec_leaves_plane(spec) && !spec_has_organs(spec));
}

bool comparison_run_program(const Recording *program, const Spec *other, ProgramFindings *findings,
                            Job *job)
{
    *findings = (ProgramFindings){.generation = NEVER, .last = NEVER};
    ProgramComparison self = {
        .program = program, .parts = parts_of(program), .findings = findings, .job = job};
    self.own = drawing_of(&self.parts.lines, NEVER);
    const bool ok =
        other->recording ? try_recording(&self, other->recording) : try_generations(&self, other);
    if (parts_count(&self.parts) == 0)
        *findings = (ProgramFindings){.generation = NEVER, .last = NEVER, .fault = FAULT_BLANK};
    else if (ok && !findings->same && findings->fault == FAULT_UNKNOWN)
        find_fault(&self);
    parts_free(&self.parts);
    free(self.own.ink.items);
    for (size_t i = 0; i < COUNT_OF(self.nearest); i++)
        free(self.nearest[i].ink.items);
    return ok;
}
