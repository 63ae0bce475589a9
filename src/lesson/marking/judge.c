#include "lesson/marking/judge.h"

#include <assert.h>

bool judge_system(const Spec *answer, const Spec *attempt, Verdict *verdict, Job *job)
{
    assert(answer->kind == KIND_LSYSTEM && attempt->kind == KIND_LSYSTEM);
    Findings findings;
    if (!comparison_run(answer, attempt, &findings, job))
        return false;
    const Similarity similarity = findings.similarity;
    const bool by_strings = !findings.draws && findings.string_differs != NEVER;
    const int differs = by_strings ? findings.string_differs : findings.drawing_differs;
    *verdict = (Verdict){
        .same = differs == NEVER,
        .differs = differs,
        .moved = differs == NEVER &&
                 (similarity.mirrored || similarity.turn != 0 || similarity_scales(similarity)),
        .findings = findings,
    };
    /* To call them the same would be to pass rules that were never applied. */
    if (verdict->same && findings.last < 1)
        return error_at(&job->error, (Place){&attempt->source, NULL},
                        "the random choices can fall in too many ways to compare");
    return true;
}

/* In space, a flat mirror image is a rotation, so it is called "turned over". */
static void add_similarity(Buffer *verdict, Similarity similarity, bool in_space)
{
    if (similarity.mirrored)
        buffer_add(verdict, in_space ? ", turned over" : ", mirrored");
    if (similarity.in_space)
        buffer_printf(verdict, ", turned %s degrees in space",
                      number_rounded(similarity.turn, 6).text);
    else if (similarity.turn != 0)
        buffer_printf(verdict, ", turned %s degrees %s",
                      number_rounded(fabs(similarity.turn), 6).text,
                      similarity.turn > 0 ? "left" : "right");
    if (similarity_scales(similarity))
        buffer_printf(verdict, ", scaled by %s", number_rounded(similarity.scale, 4).text);
}

static void add_difference(Buffer *out, const Findings *findings)
{
    if (!findings->draws && findings->string_differs != NEVER) {
        buffer_printf(out, "different string from generation %d", findings->string_differs);
        return;
    }
    buffer_printf(out, "different drawing at generation %d", findings->drawing_differs);
    if (findings->string_differs == NEVER)
        buffer_add(out, ", though the strings agree: check the angle and the actions");
    else if (findings->drawing_last_differs < findings->last)
        buffer_printf(out, ", though generations %d to %d agree",
                      findings->drawing_last_differs + 1, findings->last);
}

static void add_verdict(Buffer *out, const Verdict *verdict)
{
    const Findings *findings = &verdict->findings;
    if (!verdict->same) {
        add_difference(out, findings);
        return;
    }
    buffer_add(out, findings->string_differs == NEVER ? "same string" : "same drawing");
    add_similarity(out, findings->similarity, findings->in_space);
    buffer_printf(out, " (compared generations 0 to %d", findings->last);
    if (findings->last_in_full < findings->last && findings->last_in_full != NEVER)
        buffer_printf(out, ", with every mix of choices up to %d", findings->last_in_full);
    buffer_add(out, findings->sampled ? ", on samples of random()" : "");
    buffer_add(out, ", which is no proof)");
}

static bool is_rounded(Point point)
{
    return point.x != 0 && point.y != 0 && point.x == round(point.x) && point.y == round(point.y);
}

static void add_wrong_line(Buffer *out, const Recording *program, const ProgramFindings *findings,
                           bool is_attempt)
{
    const Drawn *wrong = findings->wrong;
    const Call *call = recording_call(program, wrong);
    if (call->routine)
        buffer_printf(out, "%s:%d", call->routine->file, call->line);
    else
        buffer_add(out, "the program");
    buffer_printf(out, " draws the first %s, at step %td",
                  is_attempt ? "wrong line" : "line that is missing",
                  wrong - program->marks.items + 1);
    if (wrong > program->marks.items && wrong->from.x != wrong->to.x &&
        wrong->from.y != wrong->to.y && (is_rounded(wrong->from) || is_rounded(wrong->to)))
        buffer_add(out, ", perhaps only by rounding");
}

static void add_fault(Buffer *out, const Recording *program, const ProgramFindings *findings,
                      bool is_attempt)
{
    switch (findings->fault) {
    case FAULT_UNKNOWN: return;
    case FAULT_BLANK: buffer_add(out, "the program draws nothing"); return;
    case FAULT_STRAIGHT: buffer_add(out, "the program draws only one straight line"); return;
    case FAULT_TOO_EARLY:
        buffer_add(out, findings->generation == 0 ? "the program draws only the axiom"
                                                  : "the program draws only generation 1");
        return;
    case FAULT_TOO_LARGE:
        buffer_add(out, "it may be a later generation, which is too large to compare");
        return;
    case FAULT_WRONG_LINE: add_wrong_line(out, program, findings, is_attempt); break;
    case FAULT_MISSING_LINES:
        buffer_add(out, is_attempt ? "some lines are missing" : "it has extra lines");
        break;
    case FAULT_OTHER_MARKS:
        buffer_add(out, "its lines are right, but the fills or the dots differ");
        break;
    }
    if (findings->generation != NEVER)
        buffer_printf(out, " (nearest to generation %d)", findings->generation);
}

static Similarity inverse_of(Similarity similarity)
{
    similarity.turn *= similarity.mirrored || similarity.turn == 180 ? 1 : -1;
    similarity.scale = 1 / similarity.scale;
    return similarity;
}

static void add_program_verdict(Buffer *out, const ProgramFindings *findings, bool is_attempt)
{
    buffer_add(out, findings->same ? "same drawing" : "different drawing");
    if (findings->same && findings->generation != NEVER)
        buffer_printf(out, " at generation %d", findings->generation);
    if (findings->same)
        add_similarity(out, is_attempt ? findings->similarity : inverse_of(findings->similarity),
                       false);
    else if (findings->last != NEVER && findings->first < findings->last)
        buffer_printf(out, " (compared generations %d to %d)", findings->first, findings->last);
    else if (findings->last != NEVER)
        buffer_printf(out, " at generation %d", findings->last);
}

static bool judge_program(const Spec *answer, const Spec *attempt, Score *score, Job *job)
{
    Buffer *verdict = &score->verdict;
    const bool is_attempt = attempt->recording != NULL;
    const Recording *program = is_attempt ? attempt->recording : answer->recording;
    const Spec *other = is_attempt ? answer : attempt;
    ProgramFindings findings;
    if (!comparison_suits_program(other))
        return error_at(&job->error, (Place){&other->source, NULL},
                        "only a flat drawing with no chance and no organs can match a program's");
    if (!comparison_run_program(program, other, &findings, job))
        return false;
    score->share = findings.same && !program->has_failed;
    if (program->has_failed) {
        buffer_add(verdict, "error");
        if (program->error.line > 0)
            buffer_printf(verdict, " at %s:%d", program->error.file, program->error.line);
        buffer_printf(verdict, ": %s", program->error.message);
        if (findings.fault == FAULT_BLANK)
            return true;
        buffer_add(verdict, "; until then, ");
    }
    add_program_verdict(verdict, &findings, is_attempt);
    if (!findings.same && !program->has_failed)
        add_fault(&score->cause, program, &findings, is_attempt);
    return true;
}

bool judge_score(const Spec *answer, const Spec *attempt, Score *score, Job *job)
{
    if (answer->recording || attempt->recording)
        return judge_program(answer, attempt, score, job);
    Verdict verdict;
    if (!judge_system(answer, attempt, &verdict, job))
        return false;
    score->share = verdict.same;
    add_verdict(&score->verdict, &verdict);
    if (!verdict.same)
        cause_of_difference(&score->cause, answer, attempt, false);
    return true;
}
