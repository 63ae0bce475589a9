/* How a class plugs into the viewer: its start and end, its source of events, and its keys. */
#include <unistd.h>

#include "class/folder.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/screens/screens.h"

#define LOOK_SECONDS                                                                               \
    0.25 /* between a teacher's looks at the room, or a student's with no watch                    \
          */

void class_viewer_start(Viewer *viewer)
{
    Room *room = &viewer->room;
    if (class_student()) {
        attendance_tell(room->told);
        room->held = attendance_enter();
        room->watch = live_watch();
        room->encoded = live_read();
        room->status.follows = room->is_behind = viewer->catalog.order.count == 0;
        following_catch_up(viewer);
    } else if (class_is_taught()) {
        if (viewer->catalog.presents)
            presenting_toggle(viewer);
        if (viewer->catalog.order.count == 0)
            viewer->next_mode = MODE_ROOM;
    }
}

void class_viewer_finish(Viewer *viewer)
{
    Room *room = &viewer->room;
    if (room->presents)
        presenting_toggle(viewer);
    if (room->held > 0)
        close(room->held);
    if (room->watch > 0)
        close(room->watch);
    attendance_free(&room->attendance);
    buffer_free(&room->encoded);
    buffer_free(&room->remark);
    buffer_free(&room->joining);
}

void class_viewer_settled(Viewer *viewer)
{
    if (class_student())
        following_report(viewer);
    else
        presenting_publish(viewer);
}

/* Their files are read again and again, but only while the screen has something of them. */
static bool watches_students(const Viewer *viewer)
{
    return viewer->room.presents || viewer->mode->id == MODE_ROOM;
}

static double timeout(const Viewer *viewer)
{
    const Room *room = &viewer->room;
    return watches_students(viewer) || (class_student() && (room->watch < 0 || room->is_behind))
               ? LOOK_SECONDS
               : -1;
}

static int descriptor(const Viewer *viewer)
{
    return class_student() ? viewer->room.watch : -1;
}

static bool tick(Viewer *viewer)
{
    Room *room = &viewer->room;
    if (class_student())
        return following_catch_up(viewer);
    if (!watches_students(viewer) || viewer->pacer.now < room->looked_at + LOOK_SECONDS * 0.9)
        return false;
    room->looked_at = viewer->pacer.now;
    return presenting_look_round(viewer);
}

const EventSource CLASS_SOURCE = {timeout, descriptor, tick};

static bool is_student(const Viewer *viewer)
{
    (void)viewer;
    return class_student() != NULL;
}

static bool is_teacher(const Viewer *viewer)
{
    return class_is_taught() && viewer->mode->id != MODE_ROOM;
}

static const char *why_not_follow(const Viewer *viewer)
{
    if (!room_is_live(&viewer->room))
        return "Your teacher is not presenting now.";
    return viewer->room.status.follows ? "You are following your teacher." : NULL;
}

static void toggle_hand(Viewer *viewer)
{
    StudentStatus *status = &viewer->room.status;
    status->raises_hand = !status->raises_hand;
    viewer_say(viewer, LOOK_ACCENT, "%s",
               status->raises_hand
                   ? "Your hand is up: your teacher sees that you are stuck. Ctrl-R lowers it."
                   : "Your hand is down.");
}

static void open_room(Viewer *viewer)
{
    viewer->next_mode = MODE_ROOM;
}

static bool is_at(const Viewer *viewer, QuestionStage stage)
{
    return presenting_has_stages(viewer) && viewer->room.live.stage == stage;
}

static bool awaits_answers(const Viewer *viewer)
{
    return is_at(viewer, STAGE_ASKING) &&
           !(viewer_in_lesson(viewer) && slide_rows_below(viewer) > 0);
}

static bool shows_tally(const Viewer *viewer)
{
    return is_at(viewer, STAGE_TALLY);
}

static bool has_revealed(const Viewer *viewer)
{
    return is_at(viewer, STAGE_REVEALED) && !(viewer_in_lesson(viewer) && viewer->deck.pauses > 0);
}

/* clang-format off */
static const Binding CLASS_ROWS[] = {
    {{PRESS_ENTER, PRESS_PAGE_DOWN, ' '}, {0}, "enter", "presenting: show the tally", "tally", 0,
     .act_by = presenting_go_on, .applies = awaits_answers, .search = "show the tally of answers"},
    {{PRESS_ENTER, PRESS_PAGE_DOWN, ' '}, {PRESS_BACKSPACE, PRESS_PAGE_UP}, "enter",
     "then reveal the answer", "reveal", 0,
     .act_by = presenting_go_on, .applies = shows_tally, .search = "reveal the answer|hide the tally"},
    {{0}, {PRESS_BACKSPACE}, "bksp", "open the question again", "reopen", 0,
     .act_by = presenting_go_on, .applies = has_revealed},
    {{KEY_OF_CLASS}, {0}, "^t", "teacher: see who is here", "class", 0,
     .act = open_room, .applies = is_teacher},
    {{KEY_OF_CLASS}, {0}, "^t", "student: follow the teacher", "follow", 0,
     .act = following_resume, .why_not = why_not_follow, .applies = is_student},
    {{CONTROL('x')}, {0}, "^x", "hand in your answer", "hand in", 0,
     .act = following_hand_in, .applies = following_has_homework},
    {{KEY_OF_HAND}, {0}, "^r", "raise your hand: I am stuck", "stuck", 2,
     .act = toggle_hand, .applies = is_student},
};
/* clang-format on */

const KeyGroup CLASS_KEYS = {"In a class", CLASS_ROWS, COUNT_OF(CLASS_ROWS)};
