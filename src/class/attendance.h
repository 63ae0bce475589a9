/* Who is here, and how they are getting on. Each student's viewer tells of itself. */
#ifndef FROND_CLASS_ATTENDANCE_H
#define FROND_CLASS_ATTENDANCE_H

#include "class/folder.h"
#include "class/live.h"

typedef struct {
    bool follows, raises_hand;
} StudentStatus;

/* The student is here for as long as this descriptor is open. */
int attendance_enter(void);

/* Neither is worth a message if it fails. The figure is the last that the student changed. */
void attendance_tell(StudentStatus status);
void attendance_show(Slice figure);

typedef struct {
    StudentName name;
    bool is_here;
    StudentStatus status;
    bool has_figure;
    StoredAnswer answer; /* to the task that was asked about */
    bool has_handed_in;  /* likewise */
} Attendee;

/* All zeros is an empty one. */
typedef struct {
    ARRAY(Attendee) students;
    size_t here, stuck;
} Attendance;

/* Those who are stuck come first, then the others who are here. `task` may be empty. */
void attendance_read(Attendance *attendance, const char *task);
void attendance_free(Attendance *attendance);

/* NULL if it cannot be read. It can start only from a built-in preset, so it names no answer. */
Spec *attendance_figure(const char *student, Error *error);

/* It starts a student's figure whose rules may be the answer to a puzzle. */
#define ATTEMPT_HEADING "# An attempt at a puzzle\n"

/* A student who is here, and has raised a hand or been wrong three times. */
bool attendee_is_stuck(const Attendee *student);

/* Counts the answers, and from STAGE_TALLY on groups them. With no task, it counts hand-ins. */
AnswerTally attendance_tally(const Attendance *attendance, const Task *task, QuestionStage stage,
                             Job *job);

#endif
