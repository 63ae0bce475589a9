#include "lesson/puzzle.h"

#include <stdio.h>
#include <string.h>

#include "language/line.h"
#include "language/settings/settings.h"
#include "language/write.h"
#include "lesson/marking/judge.h"
#include "library/read.h"
#include "library/secret.h"

const char *puzzle_part(const Spec *solution)
{
    const SettingId key = secret_hidden_key(solution);
    if (spec_is_free(solution))
        return "figure";
    return key == SETTING_RULE && solution->rules.count > 1 ? "rules" : setting_of(key)->name;
}

bool puzzle_is_in_its_strings(const Figure *figure)
{
    return secret_hides_axiom(figure_spec(figure)) && figure_traits(figure)->is_text;
}

static void add_setting(Buffer *text, const Spec *spec, SettingId key)
{
    const Setting *setting = setting_of(key);
    if (spec->given[key] || setting->type->adds)
        setting->type->write(text, spec, setting);
}

/* Does a `given` rule start with this head, and then an arrow? Spaces do not count. */
static bool is_given(const Spec *solution, Slice head)
{
    for (size_t i = 0; i < solution->starts.count; i++) {
        Slice given = slice_of(solution->starts.items[i]);
        Slice rest = head;
        for (; slice_skip_space(&given), slice_skip_space(&rest), !slice_empty(given);
             given.start++) {
            if (slice_is(rest, "->") && strchr("-=:→", *given.start))
                return true;
            if (slice_empty(rest) || *rest.start++ != *given.start)
                break;
        }
    }
    return false;
}

static void add_blanks(Buffer *text, const Spec *solution)
{
    const Texts *starts = &solution->starts;
    if (solution->puzzle != PUZZLE_RULES) {
        buffer_printf(text, "%s: %s\n", puzzle_part(solution),
                      starts->count > 0 ? ARRAY_LAST(*starts) : "");
        return;
    }
    for (size_t i = 0; i < starts->count; i++)
        buffer_printf(text, "%s\n", starts->items[i]);
    for (size_t i = 0; i < solution->rules.count; i++) {
        Buffer head = {0};
        Rule rule = solution->rules.items[i];
        rule.body.count = 0;
        rule.weight = (Expr){0};
        write_rule(&head, solution, &rule, STYLE_FILE);
        if (!is_given(solution, slice_trim(buffer_slice(&head))))
            buffer_printf(text, "%s \n", head.bytes);
        buffer_free(&head);
    }
}

/* The solution's system, with `part` in place of what is hidden. */
static void add_system(Buffer *text, const Spec *solution, Slice part, Slice constants)
{
    for (SettingId key = SETTING_DEFINE; key <= SETTING_SEED; key++) {
        if (key == secret_hidden_key(solution))
            buffer_add_slice(text, part);
        else if (key == SETTING_DEFINE)
            buffer_add_slice(text, constants);
        else
            add_setting(text, solution, key);
    }
}

static Spec *read_system(const Spec *solution, Slice part, Slice constants, Error *error)
{
    Buffer text = {0};
    add_system(&text, solution, part, constants);
    Spec *spec = spec_read(&(SpecInput){solution->source.name, buffer_slice(&text)}, error);
    buffer_free(&text);
    return spec;
}

static Spec *read_blanked(const Spec *solution, Slice constants, Error *error)
{
    Buffer part = {0};
    if (solution->puzzle == PUZZLE_RULES || puzzle_is_to_mend(solution))
        add_blanks(&part, solution);
    else
        buffer_add(&part, solution->puzzle == PUZZLE_AXIOM ? "axiom: +-\n" : "angle: 0\n");
    Spec *spec = read_system(solution, buffer_slice(&part), constants, error);
    buffer_free(&part);
    return spec;
}

static bool can_be_blanked(const Spec *solution, Slice constants)
{
    Error error;
    Spec *spec = read_blanked(solution, constants, &error);
    const bool ok = spec != NULL;
    spec_free(spec);
    return ok;
}

/* The lines of the constants that the given part uses. Any other could give the answer away. */
static Buffer given_constants(const Spec *solution)
{
    Buffer given = {0};
    Buffer all = {0};
    if (solution->defines.count > 0 && !can_be_blanked(solution, slice_of("")))
        add_setting(&all, solution, SETTING_DEFINE);
    for (Slice rest = buffer_slice(&all); !slice_empty(rest);) {
        const char *start = rest.start;
        const size_t length = given.length;
        slice_take_until(&rest, '\n');
        buffer_add_slice(&given, rest);
        const bool is_used = !can_be_blanked(solution, buffer_slice(&given));
        buffer_truncate(&given, length);
        if (is_used)
            buffer_add_slice(&given, (Slice){start, rest.start});
    }
    buffer_free(&all);
    return given;
}

Spec *puzzle_read_blanked(const Spec *solution, Error *error)
{
    Buffer constants = given_constants(solution);
    Spec *spec = read_blanked(solution, buffer_slice(&constants), error);
    buffer_free(&constants);
    if (!spec && puzzle_is_to_mend(solution)) {
        const Error inner = *error; /* its place is in a text that nobody wrote */
        error_at(error, solution->places[SETTING_GIVEN], "in 'given': %s", inner.message);
    }
    return spec;
}

void puzzle_add_attempt(Buffer *attempt, const Spec *solution, Slice answer)
{
    if (spec_is_free(solution) && !slice_empty(answer)) {
        buffer_add_slice(attempt, answer);
        buffer_add(attempt, slice_ends(answer, "\n") ? "" : "\n");
        return;
    }
    Buffer part = {0};
    Buffer constants = given_constants(solution);
    puzzle_add_answer(&part, solution, answer);
    if (part.length == 0)
        add_blanks(&part, solution);
    add_system(attempt, solution, buffer_slice(&part), buffer_slice(&constants));
    buffer_free(&part);
    buffer_free(&constants);
}

void puzzle_add_blanked(Buffer *text, const Spec *solution)
{
    puzzle_add_attempt(text, solution, slice_of(""));
}

void puzzle_add_hidden(Buffer *text, const Spec *solution)
{
    const Setting *setting = setting_of(secret_hidden_key(solution));
    setting->type->write(text, solution, setting);
}

static bool is_to_be_found(const Spec *solution, Slice line)
{
    Slice value;
    const SettingId key = line_setting(line, &value);
    return (key == SETTING_COUNT ? SETTING_RULE : key) == secret_hidden_key(solution);
}

void puzzle_add_answer(Buffer *answer, const Spec *solution, Slice attempt)
{
    while (!slice_empty(attempt)) {
        const Slice line = slice_take_until(&attempt, '\n');
        if (spec_is_free(solution) ||
            (!slice_empty(slice_trim(line)) && is_to_be_found(solution, line)))
            buffer_printf(answer, "%.*s\n", WHOLE(line));
    }
}

const char *puzzle_first_blank(const Spec *solution, Slice text)
{
    while (!slice_empty(text)) {
        const Slice line = slice_take_until(&text, '\n');
        if (is_to_be_found(solution, line) &&
            slice_ends(slice_trim(line), solution->puzzle == PUZZLE_RULES ? "->" : ":"))
            return line.end;
    }
    return NULL;
}

const char *puzzle_answer_end(const Spec *solution, Slice text)
{
    const char *end = text.end;
    while (!slice_empty(text)) {
        const Slice line = slice_take_until(&text, '\n');
        end = is_to_be_found(solution, line) ? line.end : end;
    }
    return end;
}

/* Without comments and spaces, which change nothing. */
static Buffer given_lines(const Spec *solution, Slice text)
{
    Buffer given = {0};
    while (!slice_empty(text)) {
        const Slice line = slice_take_until(&text, '\n');
        const Slice comment = line_comment(line);
        Slice rest = {line.start, slice_empty(comment) ? line.end : comment.start};
        if (is_to_be_found(solution, line))
            continue;
        while (!slice_empty(rest))
            buffer_add_slice(&given, slice_take_word(&rest));
    }
    return given;
}

static bool strays(const Spec *solution, const Spec *attempt)
{
    Buffer blanked = {0};
    puzzle_add_blanked(&blanked, solution);
    Buffer given = given_lines(solution, buffer_slice(&blanked));
    Buffer kept = given_lines(solution, attempt->source.text);
    const bool differ = strcmp(buffer_text(&given), buffer_text(&kept)) != 0;
    buffer_free(&blanked);
    buffer_free(&given);
    buffer_free(&kept);
    return differ;
}

static bool judge_free(const Spec *task, const Spec *attempt, Judgement *judgement, Job *job)
{
    const bool ok = requirements_check(task, attempt, &judgement->fulfilment, job);
    judgement->outcome = ok && judgement->fulfilment.count == task->requirements.count
                             ? ATTEMPT_RIGHT
                             : ATTEMPT_WRONG;
    return ok;
}

/* Only the hidden part is taken from the attempt, as another notation could slip in a setting. */
bool puzzle_judge(Figure *target, const Spec *attempt, Judgement *judgement, Job *job)
{
    const Spec *solution = figure_spec(target);
    *judgement = (Judgement){.outcome = ATTEMPT_STRAYS, .differs = NEVER};
    if (spec_is_free(solution))
        return judge_free(solution, attempt, judgement, job);
    if (strays(solution, attempt))
        return true;
    Buffer part = {0};
    add_setting(&part, attempt, secret_hidden_key(solution));
    Buffer constants = given_constants(solution);
    Spec *spec = read_system(solution, buffer_slice(&part), buffer_slice(&constants), &job->error);
    buffer_free(&constants);
    Verdict verdict = {.differs = NEVER};
    const bool ok = spec && judge_system(solution, spec, &verdict, job);
    *judgement = (Judgement){.outcome = ok && verdict.same ? ATTEMPT_RIGHT : ATTEMPT_WRONG,
                             .differs = verdict.differs,
                             .moved = verdict.moved};
    Buffer cause = {0};
    if (ok && !verdict.same)
        cause_of_difference(&cause, solution, spec, true);
    snprintf(judgement->cause, sizeof judgement->cause, "%s", buffer_text(&cause));
    buffer_free(&cause);
    spec_free(spec);
    buffer_free(&part);
    return ok;
}
