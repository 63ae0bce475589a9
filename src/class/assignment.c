#include "class/assignment.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/policy.h"
#include "class/folder.h"
#include "class/hand_in.h"
#include "import/carried.h"
#include "lesson/puzzle.h"

static void add_task(Assignment *assignment, Task task, bool is_stated)
{
    Error error;
    Spec *spec = task_read(&task, &error);
    if (!spec && is_stated) {
        assignment->is_broken = true;
        assignment->error = error;
        ARRAY_PUSH(assignment->tasks, (AssignedTask){.task = task, .is_puzzle = true});
    } else if (spec && (is_stated || is_puzzle(spec) || spec_asks(spec))) {
        const double worth = spec->given[SETTING_WORTH] ? spec->worth : !task_is_poll(&task);
        ARRAY_PUSH(assignment->tasks,
                   (AssignedTask){.task = task,
                                  .worth = worth,
                                  .is_puzzle = is_puzzle(spec),
                                  .takes_program = is_puzzle(spec) && score_takes_program(spec)});
    }
    spec_free(spec);
}

Assignment *assignment_open(const Item *item)
{
    Assignment *assignment = mem_alloc(1, sizeof *assignment);
    Lesson *lesson = &assignment->lesson;
    Buffer text = {0};
    assignment->name = item->name;
    assignment->is_broken = !item_text(item, &text, &assignment->error);
    if (library_is_lesson(item, buffer_slice(&text)))
        assignment->is_broken =
            !lesson_read(lesson, item->path, buffer_slice(&text), &assignment->error);
    else
        add_task(assignment, task_of_file(item), text_sets_task(buffer_slice(&text)));
    for (size_t i = 0; i < lesson->slides.count; i++)
        if (slide_sets_task(&lesson->slides.items[i]))
            add_task(assignment, task_of_slide(item, lesson, i), true);
    buffer_free(&text);
    return assignment;
}

void assignment_close(Assignment *assignment)
{
    lesson_free(&assignment->lesson);
    free(assignment->tasks.items);
    free(assignment);
}

/* What a child sends back. */
typedef struct {
    double share;
    time_t time;
    char verdict[500], cause[500];
    bool waits;
} ScoreReport;

/* What a student has for one task. */
typedef struct {
    const char *student;
    HandIn latest;
    ProgramRun *run; /* of that hand-in, or NULL */
} TaskWork;

/* A puzzle counts only when it is handed in. A question's answer may also come from the viewer. */
static ScoreReport score_work(const AssignedTask *assigned, const TaskWork *given)
{
    const char *task = assigned->task.name;
    const HandIn latest = given->latest;
    StoredAnswer work = {0};
    Score score = {0};
    Job job = {0};
    bool ok = true;
    if (!assigned->is_puzzle)
        work = answer_read(class_work_folder(given->student).text, task);
    if (latest.number > 0 && latest.time >= work.time) {
        work = (StoredAnswer){.time = latest.time};
        ok = given->run || carried_decode_file(latest.path.text, &work.text, &job.error);
    }
    if (!ok)
        score_error(&score, &job.error);
    else if (given->run)
        score_task_program(&assigned->task, run_recording(given->run), &score, &job);
    else if (work.text.length > 0)
        score_task(&assigned->task, buffer_slice(&work.text), &score, &job);
    else
        buffer_add(&score.verdict, assigned->is_puzzle ? "not handed in" : "not answered");
    ScoreReport report = {score.share, work.time};
    snprintf(report.verdict, sizeof report.verdict, "%s", buffer_text(&score.verdict));
    snprintf(report.cause, sizeof report.cause, "%s", buffer_text(&score.cause));
    return report;
}

/* The limits are above a student's own, so whatever the viewer calls solved can be marked. */
static void limit_child(bool has_drawing)
{
    enum { MARGIN = 3, WAIT_SECONDS = 60, DRAWING_SECONDS = 20 };
    Policy marker = POLICY_GUEST;
    Error checked_at_start;
    marker.lessons = policy()->lessons;
    marker.sees_secrets = true;
    marker.limits.seconds *= MARGIN;
    marker.limits.memory *= MARGIN;
    /* The limit on a program's marks already bounds the work of comparing them. */
    if (has_drawing) {
        marker.limits = POLICY_OWNER.limits;
        marker.limits.seconds = DRAWING_SECONDS;
    }
    policy_set(&marker, &checked_at_start);
    close(STDERR_FILENO);
    budget_start();
    budget_begin_request();
    budget_make_strict();
    alarm(WAIT_SECONDS); /* for a file that blocks its reader */
}

static ScoreReport score_apart(const AssignedTask *assigned, const TaskWork *work)
{
    ScoreReport report = {.verdict = "error: it passed the limit on time or memory"};
    int ends[2] = {-1, -1};
    const pid_t child = pipe(ends) == 0 ? fork() : -1;
    if (child == 0) {
        limit_child(work->run != NULL);
        report = score_work(assigned, work);
        _exit(write(ends[1], &report, sizeof report) != sizeof report);
    }
    if (child < 0)
        snprintf(report.verdict, sizeof report.verdict, "error: not marked: %s", strerror(errno));
    close(ends[1]);
    /* A pipe passes so small a write whole, or not at all. */
    while (child > 0 && read(ends[0], &report, sizeof report) < 0 && errno == EINTR)
        continue;
    close(ends[0]);
    if (child > 0)
        waitpid(child, NULL, 0);
    return report;
}

/* A program is run from here, as the child that scores it may start no program. */
static ScoreReport run_and_score(const AssignedTask *assigned, const char *student,
                                 ProgramRunner *runner)
{
    Job job = {0};
    TaskWork work = {student, hand_in_latest(student, assigned->task.name)};
    ScoreReport report = {.time = work.latest.time};
    const bool runs = assigned->takes_program && work.latest.number > 0 &&
                      file_imports_turtle(work.latest.path.text);
    if (runs && !runner)
        return (ScoreReport){0, report.time, "not marked: a program needs --run", .waits = true};
    if (runs)
        work.run = runner_run(runner, work.latest.path.text, "hand-in.py", &job);
    if (runs && !work.run)
        snprintf(report.verdict, sizeof report.verdict, "error: not marked: %s", job.error.message);
    else
        report = score_apart(assigned, &work);
    run_free(work.run);
    return report;
}

static void add_words(Buffer *out, const Slide *slide, const char *words)
{
    if (*words && slide)
        buffer_printf(out, "%s%s: ", out->length > 0 ? " | " : "", slide->title);
    buffer_add(out, words);
}

StudentMark assignment_mark(const Assignment *assignment, const char *student,
                            ProgramRunner *runner)
{
    StudentMark mark = {0};
    for (size_t i = 0; i < assignment->tasks.count; i++) {
        const AssignedTask *assigned = &assignment->tasks.items[i];
        const ScoreReport report = run_and_score(assigned, student, runner);
        mark.points += report.share * assigned->worth;
        mark.waits |= report.waits;
        mark.worth += assigned->worth;
        mark.time = MAX(mark.time, report.time);
        add_words(&mark.verdict, assigned->task.slide, report.verdict);
        add_words(&mark.cause, assigned->task.slide, report.cause);
    }
    return mark;
}
