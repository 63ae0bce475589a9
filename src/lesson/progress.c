#include "lesson/progress.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"

/* The first release kept numbers. A row has today's titles of one of its chapters and slides. */
static const char *const NUMBERED_COURSE[] = {
    "Rewriting|Welcome|A string and its rules|All at the same time|Your turn|A symbol with no "
    "rule|A family tree|Find the rule",
    "Why Fibonacci?|Count the symbols|Where do the A's come from?|Two rows make the next|Use the "
    "formula|The golden ratio|Slower growth|Find both rules",
    "The turtle|Strings can draw|Draw a square|The angle|Find the angle|Lift the pen|Rules change "
    "the drawing",
    "Curves made of themselves|The Koch curve|One segment at a time|Look closer|Find the bump|Make "
    "a snowflake|Symbols that do not draw|Count the folds",
    "Length and dimension|How long is it?|Count them|A long edge, a small area|Dimension|Less than "
    "a line|A line that fills a square|Nine at a time",
    "The stack and plants|Remember this place|Draw a Y|Branches on branches|A rule with "
    "branches|Buds|Old stems grow too|Grow this plant",
    "Chance, context and parameters|Chance|Context|A signal in a plant|Parameters|Shorter and "
    "shorter|Conditions",
    "Into 3D|Three ways to turn|Branches all round|A tree in space|Gravity|The golden angle|Find "
    "the pitch|A real flower",
    "Twenty puzzles|Stairs|Hexagon|Star|Flag|Cross|Antenna|Koch|Tall "
    "spikes|Dents|Weed|Sausage|Lévy's C|Terdragon|Box|Fork|Spiral|Tree|Carpet|Arrowhead|Dragon",
};

/* Empty if nothing is to be kept. */
static FilePath data_path(const char *name)
{
    Buffer folder = {0};
    const bool exists = file_user_folder(&folder, "XDG_DATA_HOME", ".local/share");
    const FilePath path = file_path("%s%s", buffer_text(&folder), exists ? name : "");
    buffer_free(&folder);
    return path;
}

/* Puts the chapter's title in the place of its number, and the same for the slide. */
static void name_numbers(Slice *chapter, Slice *slide)
{
    Slice rest = *chapter;
    uint64_t number = 0;
    if (!number_parse_whole(slice_take_word(&rest), &number) || number < 1 ||
        number > COUNT_OF(NUMBERED_COURSE))
        return;
    Slice titles = slice_of(NUMBERED_COURSE[number - 1]);
    *chapter = slice_take_until(&titles, '|');
    if (number_parse_whole(slice_take_word(&rest), &number))
        for (; number > 0 && !slice_empty(titles); number--)
            *slide = slice_take_until(&titles, '|');
}

/* line = "done" chapter | "at" chapter tab slide */
static void take_line(Progress *progress, Slice line)
{
    const Slice word = slice_take_word(&line);
    Slice title = slice_trim(slice_take_until(&line, '\t'));
    name_numbers(&title, &line);
    const size_t chapter = chapter_titled(title);
    if (chapter < CHAPTER_COUNT && slice_is(word, "done")) {
        progress->passed[chapter] = true;
    } else if (chapter < CHAPTER_COUNT && slice_is(word, "at")) {
        progress->chapter = chapter;
        buffer_set(&progress->slide, slice_trim(line));
    }
}

Progress progress_read(void)
{
    Buffer text = {0};
    Error unread;
    Progress progress = {.visited = file_read(data_path("/progress").text, &text, &unread)};
    for (Slice rest = buffer_slice(&text); !slice_empty(rest);)
        take_line(&progress, slice_take_until(&rest, '\n'));
    buffer_free(&text);
    return progress;
}

void progress_write(const Progress *progress)
{
    const FilePath path = data_path("/progress");
    if (!*path.text)
        return;
    Buffer text = {0};
    Error unwritten;
    buffer_printf(&text, "at %s\t%s\n", course_title(CHAPTERS[progress->chapter].name).start,
                  buffer_text(&progress->slide));
    for (size_t i = 0; i < CHAPTER_COUNT; i++)
        if (progress->passed[i])
            buffer_printf(&text, "done %s\n", course_title(CHAPTERS[i].name).start);
    file_make_folders(path.text);
    file_write(path.text, buffer_slice(&text), &unwritten);
    buffer_free(&text);
}

void progress_free(Progress *progress)
{
    for (size_t i = 0; i < progress->tasks.count; i++) {
        buffer_free(&progress->tasks.items[i]->answer.text);
        free(progress->tasks.items[i]);
    }
    free(progress->tasks.items);
    buffer_free(&progress->slide);
}

size_t progress_slide(const Progress *progress)
{
    const Item *chapter = &CHAPTERS[progress->chapter];
    Lesson lesson;
    Error unread;
    size_t found = 0;
    lesson_read(&lesson, chapter->name, slice_of(chapter->text), &unread);
    for (size_t i = lesson.slides.count; i-- > 0;)
        if (slice_equal(course_title(lesson.slides.items[i].title), buffer_slice(&progress->slide)))
            found = i;
    lesson_free(&lesson);
    return found;
}

static TaskState *find_state(Progress *progress, const Task *task)
{
    for (size_t i = 0; i < progress->tasks.count; i++)
        if (strcmp(progress->tasks.items[i]->name, task->name) == 0)
            return progress->tasks.items[i];
    TaskState *state = mem_alloc(1, sizeof *state);
    const FilePath folder = data_path("");
    memcpy(state->name, task->name, sizeof state->name);
    if (*folder.text)
        state->answer = answer_read(folder.text, task->name);
    ARRAY_PUSH(progress->tasks, state);
    return state;
}

TaskState *progress_task(Progress *progress, const Task *task)
{
    TaskState *state = find_state(progress, task);
    const uint64_t seed = task->slide ? choices_right(task->slide) : file_stamp(task->figure.path);
    const uint64_t hash = hash_text(seed, slice_of(task->figure.text ? task->figure.text : "-"));
    if (progress->is_revealed && task->slide && choices_right(task->slide) != 0 &&
        !task->figure.is_built_in && !progress->is_revealed(task->name))
        return state;
    if (state->graded_for != hash && state->answer.text.length > 0) {
        ReplyGrade grade;
        Buffer why = {0};
        Job job = {0};
        state->solved = task_grade(task, buffer_slice(&state->answer.text), &grade, &why, &job) &&
                        grade == REPLY_RIGHT;
        buffer_free(&why);
    }
    state->graded_for = hash;
    return state;
}

void task_state_answer(TaskState *state, Slice answer, bool is_right)
{
    if (state->solved && !is_right)
        return;
    state->solved = is_right;
    if (slice_equal(answer, buffer_slice(&state->answer.text)))
        return;
    buffer_set(&state->answer.text, answer);
    state->answer.time = time(NULL);
    state->unsaved = true;
}

void task_state_count_wrong(TaskState *state)
{
    state->answer.wrong_tries += !state->solved;
    state->unsaved |= !state->solved;
}

bool progress_save_answers(Progress *progress, Error *error)
{
    const FilePath folder = data_path("");
    bool ok = true;
    for (size_t i = 0; i < progress->tasks.count; i++) {
        TaskState *state = progress->tasks.items[i];
        if (state->unsaved && *folder.text) {
            state->unsaved = !answer_write(folder.text, state->name, &state->answer, error);
            ok &= !state->unsaved;
        }
    }
    return ok;
}

TaskState *progress_of_slide(Progress *progress, const Item *item, const Lesson *lesson,
                             size_t index)
{
    if (!slide_sets_task(&lesson->slides.items[index]))
        return NULL;
    const Task task = task_of_slide(item, lesson, index);
    return progress_task(progress, &task);
}

TaskCount progress_tally(Progress *progress, const Item *item, const Lesson *lesson)
{
    TaskCount tally = {0};
    for (size_t i = 0; i < lesson->slides.count; i++) {
        const TaskState *state = progress_of_slide(progress, item, lesson, i);
        tally.tasks += state != NULL;
        tally.solved += state && state->solved;
    }
    tally.done = (tally.tasks > 0 && tally.solved == tally.tasks) ||
                 (chapter_of(item) < CHAPTER_COUNT && progress->passed[chapter_of(item)]);
    return tally;
}
