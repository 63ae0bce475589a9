/* The viewer's part in a class: what it presents, or follows. */
#ifndef FROND_UI_STATE_ROOM_H
#define FROND_UI_STATE_ROOM_H

#include <string.h>

#include "base/text.h"
#include "class/attendance.h"
#include "lesson/progress.h"

/* All zeros is that of a viewer outside a class. */
typedef struct {
    Buffer encoded; /* what was last published, or last read */
    Live live;      /* the same, decoded */
    int held;       /* the descriptor that says "I present", or "I am here"; 0 for none */
    Buffer remark;  /* for the status line */

    /* The teacher's. */
    bool presents;
    Buffer joining; /* how to join, for the status line. It is empty unless the teacher presents. */
    Attendance attendance;
    double looked_at;
    uint64_t shared; /* the stamp of a file from outside the class, when it was copied in */

    /* A student's. */
    int watch;
    StudentStatus status, told;
    bool is_behind;            /* what was last read is yet to be shown */
    uint64_t shown;            /* a hash of the figure that the teacher was last given */
    const TaskState *unsolved; /* the puzzle that is on the screen, while it is not solved */
} Room;

static inline bool room_is_live(const Room *room)
{
    return room->encoded.length > 0;
}

enum { ROOM_GAP = 3 }; /* between how to join and the remark */

/* The remark takes a row above the status line, if that has no room for it after how to join. */
static inline int room_remark_rows(const Room *room, int width)
{
    const int columns =
        text_width(buffer_slice(&room->joining)) + text_width(buffer_slice(&room->remark));
    return room->joining.length > 0 && room->remark.length > 0 && columns + ROOM_GAP > width - 2;
}

/* Has the teacher put this question to the class, and not yet revealed the answer? */
static inline bool room_is_asking(const Room *room, const TaskState *task)
{
    return task && (room->live.stage == STAGE_ASKING || room->live.stage == STAGE_TALLY) &&
           strcmp(room->live.task, task->name) == 0;
}

#endif
