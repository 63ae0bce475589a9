#include "lesson/score.h"

#include <stdlib.h>

#include "language/line.h"
#include "language/settings/settings.h"
#include "lesson/marking/homework.h"
#include "lesson/puzzle.h"
#include "library/secret.h"

void score_free(Score *score)
{
    buffer_free(&score->verdict);
    buffer_free(&score->cause);
}

static bool score_free_figure(const Spec *task, const Spec *attempt, Score *score, Job *job)
{
    const size_t count = task->requirements.count;
    Fulfilment result;
    if (!requirements_check(task, attempt, &result, job))
        return false;
    score->share = count > 0 ? (double)result.count / (double)count : 1;
    buffer_printf(&score->verdict, "meets %zu of %zu requirements", result.count, count);
    for (size_t i = 0; i < count; i++)
        if (!result.met[i])
            buffer_printf(&score->cause, "needs %s; ", task->requirements.items[i].text);
    if (result.count < count) {
        buffer_add(&score->cause, "has ");
        requirements_add_measures(&score->cause, task, &result);
    }
    return true;
}

bool score_takes_program(const Spec *answer)
{
    return !spec_is_free(answer) && comparison_suits_program(answer);
}

bool score_system(const Spec *answer, const Spec *attempt, Score *score, Job *job)
{
    const bool ok = spec_is_free(answer) && !attempt->recording
                        ? score_free_figure(answer, attempt, score, job)
                        : judge_score(answer, attempt, score, job);
    if (ok && homework_is_program(attempt))
        buffer_add(&score->verdict, "; only its rules were read, and the program was not run");
    return ok;
}

void score_error(Score *score, const Error *error)
{
    if (error->line > 0)
        buffer_printf(&score->verdict, "error at %d:%d: %s", error->line, error->column,
                      error->message);
    else
        buffer_printf(&score->verdict, "error: %s", error->message);
    cause_of_error(&score->cause, error);
}

static bool is_whole(const Spec *attempt, const Spec *puzzle)
{
    return attempt && (attempt->rules.count > 0 || puzzle->rules.count == 0) &&
           (attempt->given[SETTING_ANGLE] || !puzzle->given[SETTING_ANGLE]);
}

/* The lines that the puzzle shows fill in what the text leaves out, and replace nothing. */
static Spec *read_part(const Spec *puzzle, Item item, Error *error)
{
    const SettingId hidden = secret_hidden_key(puzzle);
    Arena arena = {0};
    Buffer shown = {0};
    ARRAY(Override) lines = {0};
    puzzle_add_blanked(&shown, puzzle);
    for (Slice rest = buffer_slice(&shown), value; !slice_empty(rest);) {
        const Slice line = slice_take_until(&rest, '\n');
        const SettingId key = line_setting(line, &value);
        const Override given = key == SETTING_COUNT
                                   ? (Override){SETTING_RULE, slice_copy(&arena, line)}
                                   : (Override){key, slice_copy(&arena, value)};
        if (given.key != hidden)
            ARRAY_PUSH(lines, given);
    }
    Slice bare = slice_trim(slice_of(item.text));
    if (hidden != SETTING_RULE && slice_take_before(&bare, ":=>\n").end == bare.end)
        item.text = arena_printf(&arena, "%s: %s", setting_of(hidden)->name, item.text);
    Spec *spec = homework_read_filled(&item, (Overrides){lines.items, lines.count}, error);
    free(lines.items);
    buffer_free(&shown);
    arena_free(&arena);
    return spec;
}

static bool check_attempt(const Spec *puzzle, const Spec *attempt, Error *error)
{
    if (!spec_takes(attempt, SETTING_AXIOM))
        return error_at(error, NOWHERE, "this must be an L-system");
    if (!spec_is_free(puzzle) && puzzle->rules.count > 0 && attempt->rules.count == 0)
        return error_at(error, NOWHERE, "it gives no rule");
    /* The default angle may happen to be the right one. */
    return puzzle->puzzle != PUZZLE_ANGLE || attempt->given[SETTING_ANGLE] ||
           error_at(error, NOWHERE, "it gives no angle");
}

static Spec *read_attempt(const Spec *puzzle, Slice text, Error *error)
{
    Arena arena = {0};
    const Item item = {"hand-in", "", .text = slice_copy(&arena, text), .is_built_in = true};
    Spec *attempt = homework_read(&item, (Overrides){0}, error);
    if (!spec_is_free(puzzle) && !is_whole(attempt, puzzle)) {
        spec_free(attempt);
        attempt = read_part(puzzle, item, error);
    }
    arena_free(&arena);
    if (attempt && check_attempt(puzzle, attempt, error))
        return attempt;
    spec_free(attempt);
    return NULL;
}

static bool score_attempt(const Spec *puzzle, Slice text, Score *score, Job *job)
{
    Spec *attempt = read_attempt(puzzle, text, &job->error);
    const bool ok = attempt && score_system(puzzle, attempt, score, job);
    spec_free(attempt);
    return ok;
}

bool score_can_read(const Task *task, Slice text, Error *error)
{
    Spec *spec = task_read(task, error);
    const bool is_needed = spec && is_puzzle(spec);
    Spec *attempt = is_needed ? read_attempt(spec, text, error) : NULL;
    const bool ok = !is_needed || attempt;
    spec_free(attempt);
    spec_free(spec);
    return ok;
}

static bool score_reply(const Task *task, Slice text, Score *score, Job *job)
{
    ReplyGrade grade;
    if (!task_grade(task, slice_trim(text), &grade, &score->cause, job))
        return false;
    score->share = grade == REPLY_RIGHT;
    if (grade == REPLY_RIGHT && task_is_poll(task))
        buffer_printf(&score->verdict, "chose %.*s", SLICE_ARGS(slice_trim(text)));
    else
        buffer_add(&score->verdict, grade == REPLY_RIGHT ? "right" : "wrong");
    return true;
}

void score_task_program(const Task *task, const Recording *program, Score *score, Job *job)
{
    Spec *spec = task_read(task, &job->error);
    const Spec attempt = {.kind = KIND_PROGRAM, .recording = program};
    if (!spec || !judge_score(spec, &attempt, score, job))
        score_error(score, &job->error);
    spec_free(spec);
}

void score_task(const Task *task, Slice text, Score *score, Job *job)
{
    Spec *spec = task_read(task, &job->error);
    if (!spec || !(is_puzzle(spec) ? score_attempt(spec, text, score, job)
                                   : score_reply(task, text, score, job)))
        score_error(score, &job->error);
    spec_free(spec);
}
