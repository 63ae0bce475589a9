/* The teacher's side: what the class is shown, and the stages of a question. */
#include <unistd.h>

#include "class/door.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"

void presenting_toggle(Viewer *viewer)
{
    Room *room = &viewer->room;
    if (room->presents) {
        live_publish(slice_of(""), &viewer->job.error);
        close(room->held);
    }
    room->held = room->presents ? 0 : live_claim();
    const bool is_taken = room->held < 0 && live_is_presented();
    room->presents = room->held > 0;
    room->live = (Live){.stage = STAGE_NONE};
    buffer_truncate(&room->encoded, 0);
    presenting_look_round(viewer);
    if (is_taken)
        viewer_say(viewer, LOOK_ERROR,
                   "Another viewer is presenting to this class. Quit that one first.");
    else if (room->held < 0)
        viewer_say(viewer, LOOK_ERROR, "frond cannot write in the class's folder live/.");
}

static bool is_at_question(const Viewer *viewer)
{
    return viewer->pane.task && !document_is_puzzle(&viewer->pane.document);
}

/* A question that was revealed in an earlier lesson stays so, until the teacher opens it again. */
static void find_stage(Viewer *viewer)
{
    Live *live = &viewer->room.live;
    const char *task = viewer->pane.task ? viewer->pane.task->name : "";
    if (strcmp(task, live->task) != 0) {
        snprintf(live->task, sizeof live->task, "%s", task);
        live->stage = !*task ? STAGE_NONE : live_is_closed(task) ? STAGE_REVEALED : STAGE_ASKING;
        presenting_look_round(viewer);
    }
    if (status_is_asking(&viewer->status)) /* it is for the class to answer */
        viewer->status.prompt.answered = NULL;
    if (live->stage == STAGE_REVEALED && viewer_has_question(viewer))
        asking_reveal(viewer);
}

/* Students who come late need it on every slide. */
static void write_joining(Buffer *joining)
{
    const Door door = door_read();
    if (door_add_address(joining, "NAME") && !door.has_roster && door.is_open)
        buffer_printf(joining, "   code %s", door.code.text);
}

/* A tally has the number of answers in its own heading. */
static void write_remark(Viewer *viewer, Buffer *remark)
{
    const Attendance *attendance = &viewer->room.attendance;
    const Live *live = &viewer->room.live;
    if (live->stage == STAGE_NONE) {
        buffer_printf(remark, "%zu here", attendance->here);
    } else if (is_at_question(viewer) && !viewer_asks_choice(viewer)) {
        question_wording(viewer->pane.document.spec, remark);
        buffer_add(remark, live->stage == STAGE_TALLY ? "" : "  ");
        if (live->stage == STAGE_REVEALED)
            question_answer(viewer->pane.picture.figure, remark, viewer_job(viewer));
    }
    if (live->stage == STAGE_ASKING)
        buffer_printf(remark, "%zu of %zu %s", live->tally.answered, live->tally.students,
                      is_at_question(viewer) ? "answered" : "handed in");
    if (attendance->stuck > 0)
        buffer_printf(remark, "%s%zu stuck", remark->length > 0 ? ", " : "", attendance->stuck);
}

static uint64_t hash_status(const Room *room)
{
    return hash_text(hash_text(0, buffer_slice(&room->joining)), buffer_slice(&room->remark));
}

bool presenting_look_round(Viewer *viewer)
{
    Room *room = &viewer->room;
    Live *live = &room->live;
    const uint64_t before = hash_status(room);
    attendance_read(&room->attendance, live->task);
    if (viewer->pane.task && strcmp(viewer->pane.task->name, live->task) == 0) {
        const Task task = asking_task(viewer);
        live->tally = attendance_tally(&room->attendance, is_at_question(viewer) ? &task : NULL,
                                       live->stage, viewer_job(viewer));
    } else {
        *live = (Live){.stage = STAGE_NONE};
    }
    buffer_truncate(&room->joining, 0);
    buffer_truncate(&room->remark, 0);
    if (room->presents) {
        write_joining(&room->joining);
        write_remark(viewer, &room->remark);
    }
    return before != hash_status(room) || live->stage == STAGE_TALLY || viewer->mode->hides_lesson;
}

/* Students can read only the class's folder, so a lesson from elsewhere is copied into it. */
static bool share_item(Viewer *viewer, const char *name)
{
    const Item *item = place_item(viewer);
    const uint64_t stamp =
        hash_text(file_stamp(item->path), slice_of(item->text ? item->text : ""));
    if (!slice_starts(slice_of(name), "live/") || stamp == viewer->room.shared)
        return true;
    Buffer text = {0};
    const FilePath path = class_path("%s", name);
    file_make_folders(path.text);
    const bool ok = item_text(item, &text, &viewer->job.error) &&
                    file_publish(path.text, buffer_slice(&text), &viewer->job.error);
    viewer->room.shared = stamp;
    buffer_free(&text);
    return ok;
}

/* A puzzle is the students' own to try, so it has none. What moves is given as it began. */
static void add_snapshot(const Viewer *viewer, Buffer *out)
{
    const Animator *animator = &viewer->animator;
    if (!viewer_has_figure(viewer) || document_is_puzzle(&viewer->pane.document))
        return;
    Buffer text = {0};
    Snapshot snapshot = pane_snapshot(&viewer->pane);
    Picture *picture = &snapshot.picture;
    place_add_figure(&viewer->pane, &text);
    snapshot.name = viewer->pane.document.item.name;
    snapshot.text = buffer_slice(&text);
    picture->step = animator->playing ? animator->from : animator->stepping ? animator->step : NULL;
    picture_set_generation(picture, picture_generation(picture));
    if (animator->spin.on)
        VIEW_SET(&picture->view, SETTING_CAMERA, viewpoint,
                 (Viewpoint){animator->spin.from, picture_viewpoint(picture).elevation});
    snapshot_encode(&snapshot, out);
    buffer_free(&text);
}

void presenting_publish(Viewer *viewer)
{
    Room *room = &viewer->room;
    if (!room->presents || viewer->mode->hides_lesson)
        return;
    find_stage(viewer);
    Live live = room->live;
    Buffer snapshot = {0};
    Buffer encoded = {0};
    place_name_item(viewer, live.item);
    add_snapshot(viewer, &snapshot);
    live.slide = viewer->deck.at;
    live.pauses = (size_t)viewer->deck.pauses;
    live.has_scrolled = viewer->deck.top > 0;
    live.plays = viewer->animator.playing;
    live.spins = viewer->animator.spin.on;
    live.snapshot = buffer_slice(&snapshot);
    if (live.stage < STAGE_TALLY) /* so that each answer does not wake every student's viewer */
        live.tally = (AnswerTally){.count = 0};
    live_encode(&live, &encoded);
    if (!slice_equal(buffer_slice(&encoded), buffer_slice(&room->encoded)) &&
        !(share_item(viewer, live.item) &&
          live_publish(buffer_slice(&encoded), &viewer->job.error)))
        viewer_say_error(viewer, &viewer->job.error);
    buffer_free(&room->encoded);
    buffer_free(&snapshot);
    room->encoded = encoded;
}

bool presenting_has_stages(const Viewer *viewer)
{
    return viewer->room.presents && is_at_question(viewer) && !viewer->mode->hides_lesson &&
           !viewer->mode->edits && strcmp(viewer->room.live.task, viewer->pane.task->name) == 0;
}

void presenting_go_on(Viewer *viewer, int amount)
{
    Live *live = &viewer->room.live;
    const QuestionStage stage = (QuestionStage)((int)live->stage + amount);
    if ((stage == STAGE_REVEALED || live->stage == STAGE_REVEALED) &&
        !live_set_closed(live->task, stage == STAGE_REVEALED, &viewer->job.error)) {
        viewer_say_error(viewer, &viewer->job.error);
        return;
    }
    if (live->stage == STAGE_REVEALED) {
        viewer->pane.solved = viewer->deck.has_chosen = false;
        asking_pose(viewer);
    }
    live->stage = stage;
    presenting_look_round(viewer);
}
