#include "lesson/task.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "language/line.h"
#include "lesson/course.h"
#include "lesson/puzzle.h"

enum { LONGEST_PART = 100 }; /* bytes of a name, after which a hash stands for the rest */

/* Signs that a file system may treat specially are written as in a URL. */
static void add_escaped(Buffer *name, Slice text)
{
    const size_t start = name->length;
    Slice rest = text;
    while (!slice_empty(rest) && name->length - start < LONGEST_PART) {
        const char *at = rest.start;
        const int32_t code = text_take_code(&rest);
        if ((code > 0x7F && !text_is_control(code)) || is_word_char(*at) ||
            (*at && strchr(" -,'", *at)))
            buffer_add_slice(name, (Slice){at, rest.start});
        else
            for (; at < rest.start; at++)
                buffer_printf(name, "%%%02X", (unsigned char)*at);
    }
    if (!slice_empty(rest))
        buffer_printf(name, "~%016" PRIx64, hash_text(0, text));
}

void task_add_plain_name(Buffer *out, const char *name)
{
    for (; *name; name++) {
        const bool is_escape = name[0] == '%' && name[1] && name[2];
        const long code = is_escape ? strtol((char[]){name[1], name[2], '\0'}, NULL, 16) : 0;
        const bool is_sign = code > ' ' && code <= '~';
        buffer_add_char(out, (char)(is_sign ? code : *name));
        name += is_sign ? 2 : 0;
    }
}

/* A text with no file, such as a paste, has no name of its own to go by. */
static void add_item_name(Buffer *name, const Item *item)
{
    if (chapter_of(item) < CHAPTER_COUNT) {
        buffer_add(name, "course/");
        add_escaped(name, course_title(item->name));
    } else if (item->path) {
        add_escaped(name, file_stem(item->path));
    } else {
        buffer_printf(name, "~%016" PRIx64, hash_text(0, slice_of(item->text)));
    }
}

static Task named(Task task, Buffer *name)
{
    snprintf(task.name, sizeof task.name, "%s", buffer_text(name));
    buffer_free(name);
    return task;
}

Task task_of_file(const Item *item)
{
    Buffer name = {0};
    add_item_name(&name, item);
    return named((Task){.figure = *item}, &name);
}

Task task_of_slide(const Item *item, const Lesson *lesson, size_t index)
{
    const Slide *slide = &lesson->slides.items[index];
    const bool is_chapter = chapter_of(item) < CHAPTER_COUNT;
    Buffer name = {0};
    size_t namesakes = 0;
    for (size_t i = 0; i < index; i++)
        namesakes += strcmp(lesson->slides.items[i].title, slide->title) == 0;
    add_item_name(&name, item);
    buffer_add(&name, "/");
    add_escaped(&name, is_chapter ? course_title(slide->title) : slice_of(slide->title));
    if (namesakes > 0)
        buffer_printf(&name, " (%zu)", namesakes + 1);
    Item figure = slide_item(lesson, &slide->figures[0]);
    figure.is_built_in = is_chapter;
    return named((Task){.figure = figure, .slide = slide}, &name);
}

bool text_sets_task(Slice text)
{
    return !slice_empty(line_last_value(text, SETTING_ASK)) ||
           !slice_empty(line_last_value(text, SETTING_PUZZLE));
}

bool slide_sets_task(const Slide *slide)
{
    const char *text = slide->figures[0].text;
    return slide->choice_block || (text && text_sets_task(slice_of(text)));
}

bool task_is_poll(const Task *task)
{
    return task->slide && task->slide->choice_block && choices_right(task->slide) == 0;
}

Spec *task_read(const Task *task, Error *error)
{
    if (!task->slide || !task->slide->choice_block)
        return item_read(&task->figure, task->overrides, error);
    const Slice worth = line_last_value(slice_of(task->slide->choice_block), SETTING_WORTH);
    Buffer text = {0};
    if (worth.start)
        buffer_printf(&text, "worth: %.*s\n", SLICE_ARGS(worth));
    buffer_add(&text, "axiom: F\n");
    Spec *spec = spec_read(
        &(SpecInput){task->figure.name, buffer_slice(&text), .lines_before = task->slide->line - 1},
        error);
    buffer_free(&text);
    return spec;
}

uint64_t choices_right(const Slide *slide)
{
    uint64_t right = 0;
    for (size_t i = 0; i < MIN(slide->choices.count, MOST_CHOICES); i++)
        right |= (uint64_t)slide->choices.items[i].is_right << i;
    return right;
}

/* Among fewer than ten choices, "13" is the first and the third. */
uint64_t choices_typed(const Slide *slide, Slice typed)
{
    uint64_t chosen = 0;
    while (slice_take_span(&typed, " ,;\t\r\n"), !slice_empty(typed)) {
        Slice digits = slice_take_while(&typed, is_digit);
        if (slide->choices.count < 10 && !slice_empty(digits))
            typed.start = digits.end = digits.start + 1;
        uint64_t number = 0;
        if (!number_parse_whole(digits, &number) || number < 1 ||
            number > MIN(slide->choices.count, MOST_CHOICES))
            return 0;
        chosen |= UINT64_C(1) << (number - 1);
    }
    return chosen;
}

static ReplyGrade grade_choice(const Slide *slide, Slice typed, Buffer *why)
{
    const uint64_t right = choices_right(slide);
    const uint64_t chosen = choices_typed(slide, typed);
    if (chosen == 0 || (choices_are_several(chosen) && !choices_are_several(right))) {
        buffer_printf(why, "Type %s from 1 to %zu.",
                      choices_are_several(right) ? "numbers" : "one number", slide->choices.count);
        return REPLY_UNCLEAR;
    }
    if (right == 0 || chosen == right)
        return REPLY_RIGHT;
    buffer_printf(why, "%.*s is %s.", SLICE_ARGS(slice_trim(typed)),
                  chosen & ~right ? "not right" : "right, but there is more");
    return REPLY_WRONG;
}

static bool grade_attempt(Figure *target, Slice answer, ReplyGrade *grade, Buffer *why, Job *job)
{
    Buffer text = {0};
    Judgement judgement;
    puzzle_add_attempt(&text, figure_spec(target), answer);
    Spec *attempt =
        spec_read(&(SpecInput){"answer", buffer_slice(&text), .is_built_in = true}, &job->error);
    const bool judged = attempt && puzzle_judge(target, attempt, &judgement, job);
    *grade = judged && judgement.outcome == ATTEMPT_RIGHT ? REPLY_RIGHT : REPLY_WRONG;
    buffer_add(why, judged ? judgement.cause : job->error.message);
    spec_free(attempt);
    buffer_free(&text);
    return !job->cancelled;
}

static bool grade_figure(Figure *figure, Slice answer, ReplyGrade *grade, Buffer *why, Job *job)
{
    const Spec *spec = figure_spec(figure);
    if (is_puzzle(spec))
        return grade_attempt(figure, answer, grade, why, job);
    if (spec_asks(spec))
        return question_judge(figure, answer, grade, why, job);
    return error_at(&job->error, (Place){&spec->source, NULL}, "this has no question or puzzle");
}

bool task_grade(const Task *task, Slice answer, ReplyGrade *grade, Buffer *why, Job *job)
{
    if (task->slide && task->slide->choice_block) {
        *grade = grade_choice(task->slide, answer, why);
        return true;
    }
    if (!task->figure.text && !task->figure.path)
        return error_at(&job->error, NOWHERE, "this slide has no question or puzzle");
    Spec *spec = item_read(&task->figure, task->overrides, &job->error);
    Figure *figure = spec ? figure_open(spec, job) : NULL;
    const bool ok = figure && grade_figure(figure, answer, grade, why, job);
    figure_close(figure);
    spec_free(spec);
    return ok;
}
