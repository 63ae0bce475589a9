#include "class/attendance.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "class/hand_in.h"

enum { TRIES_OF_STUCK = 3 };

static FilePath own_file(const char *student, const char *name)
{
    return file_path("%s/%s", class_work_folder(student).text, name);
}

int attendance_enter(void)
{
    return file_hold(own_file(class_student(), "here").text, true);
}

static void publish(const char *name, Slice text)
{
    Error unwritten;
    file_publish(own_file(class_student(), name).text, text, &unwritten);
}

void attendance_tell(StudentStatus status)
{
    char text[32];
    snprintf(text, sizeof text, "%s%s", status.follows ? "follows\n" : "",
             status.raises_hand ? "hand\n" : "");
    publish("status", slice_of(text));
}

void attendance_show(Slice figure)
{
    publish("latest-figure", figure);
}

static Attendee read_attendee(StudentName name, const char *task)
{
    Attendee student = {.name = name,
                        .is_here = file_is_held(own_file(name.text, "here").text),
                        .has_figure = file_exists(own_file(name.text, "latest-figure").text)};
    if (student.is_here) {
        Buffer status = file_contents(own_file(name.text, "status").text);
        student.status.follows = strstr(buffer_text(&status), "follows") != NULL;
        student.status.raises_hand = strstr(buffer_text(&status), "hand") != NULL;
        buffer_free(&status);
    }
    if (*task) {
        student.answer = answer_read(class_work_folder(name.text).text, task);
        student.has_handed_in = hand_in_latest(name.text, task).number > 0;
    }
    return student;
}

static int neediest_first(const void *left, const void *right)
{
    const Attendee *a = left;
    const Attendee *b = right;
    const int order = (attendee_is_stuck(b) + b->is_here) - (attendee_is_stuck(a) + a->is_here);
    return order != 0 ? order : strcmp(a->name.text, b->name.text);
}

void attendance_read(Attendance *attendance, const char *task)
{
    const StudentNames names = class_list_students();
    attendance_free(attendance);
    for (size_t i = 0; i < names.count; i++) {
        ARRAY_PUSH(attendance->students, read_attendee(names.items[i], task));
        attendance->here += ARRAY_LAST(attendance->students).is_here;
        attendance->stuck += attendee_is_stuck(&ARRAY_LAST(attendance->students));
    }
    free(names.items);
    if (names.count > 1)
        qsort(attendance->students.items, names.count, sizeof(Attendee), neediest_first);
}

void attendance_free(Attendance *attendance)
{
    for (size_t i = 0; i < attendance->students.count; i++)
        buffer_free(&attendance->students.items[i].answer.text);
    free(attendance->students.items);
    *attendance = (Attendance){.here = 0};
}

Spec *attendance_figure(const char *student, Error *error)
{
    const FilePath path = own_file(student, "latest-figure");
    const Item item = {student, "", .path = path.text, .is_built_in = true};
    return item_read(&item, (Overrides){0}, error);
}

bool attendee_is_stuck(const Attendee *student)
{
    return student->is_here &&
           (student->status.raises_hand ||
            (student->answer.wrong_tries >= TRIES_OF_STUCK && !student->has_handed_in));
}

static int most_first(const void *left, const void *right)
{
    const TallyRow *a = left;
    const TallyRow *b = right;
    return a->count != b->count ? (a->count < b->count ? 1 : -1) : strcmp(a->label, b->label);
}

typedef ARRAY(TallyRow) TallyRows;

/* Its text is safe to show, and has no line break. */
static TallyRow row_for(const char *prefix, Slice text)
{
    TallyRow row = {.count = 0};
    Buffer label = {0};
    buffer_add(&label, prefix);
    for (Slice piece; !slice_empty(text) && label.length < sizeof row.label * 2 / 3;) {
        piece = text_take_grapheme(&text);
        if (*prefix || !is_space(*piece.start))
            text_add_safe(&label, piece);
    }
    snprintf(row.label, sizeof row.label, "%s%s", buffer_text(&label),
             slice_empty(text) ? "" : "...");
    buffer_free(&label);
    return row;
}

static void tally_choices(const Attendance *attendance, const Slide *slide, TallyRows *rows)
{
    for (size_t i = 0; i < MIN(slide->choices.count, MOST_CHOICES); i++) {
        char number[32];
        snprintf(number, sizeof number, "%zu) ", i + 1);
        TallyRow row = row_for(number, slice_of(slide->choices.items[i].text));
        row.is_right = slide->choices.items[i].is_right;
        for (size_t k = 0; k < attendance->students.count; k++) {
            const Slice answer = buffer_slice(&attendance->students.items[k].answer.text);
            row.count += choices_typed(slide, answer) >> i & 1;
        }
        ARRAY_PUSH(*rows, row);
    }
}

/* Answers that differ only in spaces are one. */
static void tally_replies(const Attendance *attendance, const Task *task, bool grades,
                          TallyRows *rows, Job *job)
{
    for (size_t k = 0; k < attendance->students.count; k++) {
        const Slice answer = buffer_slice(&attendance->students.items[k].answer.text);
        TallyRow row = row_for("", answer);
        ReplyGrade grade = REPLY_WRONG;
        Buffer why = {0};
        size_t i = 0;
        while (i < rows->count && strcmp(rows->items[i].label, row.label) != 0)
            i++;
        if (i == rows->count && *row.label) {
            row.is_right =
                grades && task_grade(task, answer, &grade, &why, job) && grade == REPLY_RIGHT;
            ARRAY_PUSH(*rows, row);
        }
        if (*row.label)
            rows->items[i].count++;
        buffer_free(&why);
    }
}

AnswerTally attendance_tally(const Attendance *attendance, const Task *task, QuestionStage stage,
                             Job *job)
{
    const bool has_choices = task && task->slide && task->slide->choice_block;
    AnswerTally tally = {.count = 0};
    TallyRows rows = {0};
    for (size_t i = 0; i < attendance->students.count; i++) {
        const Attendee *student = &attendance->students.items[i];
        const bool has_answered = task ? student->answer.text.length > 0 : student->has_handed_in;
        tally.answered += has_answered;
        tally.students += has_answered || student->is_here;
    }
    if (stage >= STAGE_TALLY && has_choices)
        tally_choices(attendance, task->slide, &rows);
    else if (stage >= STAGE_TALLY)
        tally_replies(attendance, task, stage == STAGE_REVEALED, &rows, job);
    if (rows.count > (has_choices ? TALLY_ROWS : 1))
        qsort(rows.items, rows.count, sizeof *rows.items, most_first);
    for (; tally.count < MIN(rows.count, TALLY_ROWS); tally.count++) {
        tally.rows[tally.count] = rows.items[tally.count];
        tally.rows[tally.count].is_right &= stage == STAGE_REVEALED;
    }
    free(rows.items);
    return tally;
}
