/* A student's side: showing what the teacher shows, and handing work in. */
#include "base/policy.h"
#include "class/folder.h"
#include "class/hand_in.h"
#include "lesson/slide_text.h"
#include "library/amend.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/screens/screens.h"

static bool shows_edits(const Viewer *viewer)
{
    return document_is_edited(&viewer->pane.document) || document_is_edited(&viewer->home.document);
}

static Item item_named(Library *library, const char *name)
{
    Slice title = slice_of(name);
    if (slice_take(&title, "course/") && chapter_titled(title) < CHAPTER_COUNT)
        return CHAPTERS[chapter_titled(title)];
    for (size_t i = 0; i < library->items.count; i++)
        if (library->items.items[i].path &&
            slice_ends(slice_of(library->items.items[i].path), name))
            return library->items.items[i];
    const char *path = slice_copy(&library->arena, slice_of(class_path("%s", name).text));
    return (Item){slice_copy(&library->arena, file_stem(path)), "", .path = path};
}

static void go_to_place(Viewer *viewer, const Live *live)
{
    Deck *deck = &viewer->deck;
    char name[TASK_NAME_BYTES];
    place_name_item(viewer, name);
    buffer_truncate(&viewer->status.message, 0);
    if (strcmp(name, live->item) != 0) {
        const Item item = *live->item ? item_named(viewer->catalog.library, live->item)
                                      : (Item){"", "", .text = ""};
        if (item_is_lesson(&item))
            navigate_to_lesson(viewer, item, live->slide);
        else
            navigate_to_item(viewer, item, NO_POSITION);
    } else if (viewer_in_lesson(viewer) && deck->at != live->slide) {
        navigate_reload_lesson(viewer);
        navigate_to_slide(viewer, live->slide);
    }
    if (viewer_in_lesson(viewer))
        deck->pauses = MIN((int)live->pauses, slide_pauses(deck_slide(deck)));
    if (viewer_in_lesson(viewer) && (live->pauses > 0 || live->has_scrolled))
        deck->top += slide_rows_below(viewer);
    viewer->next_mode =
        document_is_puzzle(&viewer->pane.document) ? MODE_EDITOR : viewer_usual_mode(viewer);
}

static bool has_text(const Pane *pane, Slice text)
{
    Buffer own = {0};
    place_add_figure(pane, &own);
    const bool same =
        slice_equal(buffer_slice(&own), text) && !pane->document.broken && !pane->document.stale;
    buffer_free(&own);
    return same;
}

/* The teacher's figure covers the student's own, which keeps its edits. */
static void show_figure(Viewer *viewer, const Live *live)
{
    const EncodedSnapshot parts = snapshot_split(live->snapshot);
    Pane *pane = &viewer->pane;
    Arena arena = {0};
    if (viewer->home.picture.figure && has_text(&viewer->home, parts.text))
        navigate_home(viewer);
    if (!has_text(pane, parts.text)) {
        navigate_to_text(viewer, slice_copy(&arena, parts.name), parts.text);
        asking_find_task(viewer);
    }
    if (viewer_has_figure(viewer)) {
        pane->picture.view = pane->document.spec->view;
        const Slice step = snapshot_decode_view(parts.view, &pane->picture, &pane->sweep_values);
        viewer_prepare(viewer);
        viewer_restart_steps(viewer);
        Animator *animator = &viewer->animator;
        if (!slice_empty(step) && mpz_set_str(animator->step, slice_copy(&arena, step), 10) == 0)
            animator_stop_at(viewer_steps(viewer), animator->step);
        if (live->plays)
            animator_play(viewer_steps(viewer), viewer->pacer.now);
        animator->spin =
            (Spin){live->spins, picture_viewpoint(&pane->picture).azimuth, viewer->pacer.now};
    }
    arena_free(&arena);
}

static void write_verdict(Viewer *viewer)
{
    const Task task = asking_task(viewer);
    const Buffer *answer = &viewer->pane.task->answer.text;
    ReplyGrade grade = REPLY_WRONG;
    Buffer why = {0};
    task_grade(&task, buffer_slice(answer), &grade, &why, viewer_job(viewer));
    if (answer->length == 0)
        buffer_add(&viewer->room.remark, "You did not answer.");
    else
        buffer_printf(&viewer->room.remark, "You answered %s%s", answer->bytes,
                      task_is_poll(&task)    ? "."
                      : grade == REPLY_RIGHT ? ": that is right."
                                             : ": that is not right.");
    viewer->pane.task->graded_for = 0;
    asking_find_task(viewer);
    buffer_free(&why);
}

static void show_live(Viewer *viewer)
{
    Room *room = &viewer->room;
    const Live *live = &room->live;
    go_to_place(viewer, live);
    const bool was_revealed = viewer->pane.task && !viewer_has_question(viewer);
    if (live->stage == STAGE_REVEALED)
        asking_reveal(viewer);
    if (!slice_empty(live->snapshot))
        show_figure(viewer, live);
    buffer_truncate(&room->remark, 0);
    if (live->stage == STAGE_REVEALED && viewer->pane.task) {
        write_verdict(viewer);
    } else if (was_revealed && room_is_asking(room, viewer->pane.task) &&
               !document_is_puzzle(&viewer->pane.document)) {
        viewer->pane.solved = viewer->deck.has_chosen = false;
        asking_pose(viewer);
    }
}

/* Nothing moves under a student who is answering frond's own question, such as where to save. */
bool following_catch_up(Viewer *viewer)
{
    Room *room = &viewer->room;
    live_drain(room->watch);
    const Buffer encoded = live_read();
    const bool is_new = !slice_equal(buffer_slice(&encoded), buffer_slice(&room->encoded));
    if (encoded.length > 0 && !room_is_live(room)) /* the lesson begins */
        room->status.follows = !shows_edits(viewer);
    buffer_free(&room->encoded);
    room->encoded = encoded;
    room->live = live_decode(buffer_slice(&room->encoded));
    room->is_behind = (room->is_behind || is_new) && room->status.follows && room_is_live(room);
    if (!room->is_behind || (viewer->status.prompt.answered && !status_is_asking(&viewer->status)))
        return is_new;
    room->is_behind = false;
    const bool would_lose =
        viewer_in_lesson(viewer)
            ? viewer->home.picture.figure && document_is_edited(&viewer->pane.document)
            : shows_edits(viewer);
    room->status.follows = !would_lose;
    if (would_lose)
        viewer_say(viewer, LOOK_NOTICE,
                   "Save or undo your edits, and then press Ctrl-T to follow.");
    else
        show_live(viewer);
    return true;
}

void following_resume(Viewer *viewer)
{
    Room *room = &viewer->room;
    room->status.follows = room->is_behind = true;
    if (!viewer_in_lesson(viewer) && shows_edits(viewer))
        leave_for(viewer, (Item){"", "", .text = ""}, NO_POSITION); /* which asks about them */
    following_catch_up(viewer);
}

bool following_has_homework(const Viewer *viewer)
{
    char item[TASK_NAME_BYTES];
    if (!class_student() || !viewer->pane.task || !document_is_puzzle(&viewer->pane.document) ||
        viewer->mode->hides_lesson)
        return false;
    place_name_item(viewer, item);
    return slice_starts(slice_of(item), "lessons/");
}

void following_hand_in(Viewer *viewer)
{
    Buffer receipt = {0};
    viewer_prepare(viewer);
    const Document *document = &viewer->pane.document;
    if (!document_is_attempted(document))
        viewer_say(viewer, LOOK_NOTICE, "There is nothing to hand in yet. Type your answer first.");
    else if (hand_in(viewer->pane.task->name, buffer_slice(&document->field.text), &receipt,
                     &viewer->job.error))
        viewer_say(viewer, LOOK_ACCENT, "%s%s", document_is_solved(document) ? "Solved. " : "",
                   buffer_text(&receipt));
    else
        viewer_say_error(viewer, &viewer->job.error);
    buffer_free(&receipt);
}

/* A puzzle is handed in as soon as it is solved, so that nobody loses a mark by forgetting to. */
void following_report(Viewer *viewer)
{
    Room *room = &viewer->room;
    const Document *document = &viewer->pane.document;
    const bool is_solved = document_is_solved(document);
    if (is_solved && room->unsolved == viewer->pane.task && following_has_homework(viewer))
        following_hand_in(viewer);
    room->unsolved = is_solved ? NULL : viewer->pane.task;
    const StudentStatus status = {room->status.follows && room_is_live(room),
                                  room->status.raises_hand};
    if (status.follows != room->told.follows || status.raises_hand != room->told.raises_hand)
        attendance_tell(room->told = status);
    const bool is_own = document->item.path && policy_may_write(document->item.path);
    if (document->broken ||
        !(is_own || document_is_edited(document) || document_is_attempted(document)))
        return;
    Buffer text = {0};
    if (document_is_puzzle(document) && !document_is_free_puzzle(document))
        buffer_add(&text, ATTEMPT_HEADING);
    place_add_figure(&viewer->pane, &text);
    if (viewer_has_figure(viewer))
        amend_setting(&text, SETTING_GENERATION,
                      number_shortest(picture_generation(&viewer->pane.picture)).text);
    const uint64_t hash = hash_text(0, buffer_slice(&text));
    if (hash != room->shown)
        attendance_show(buffer_slice(&text));
    room->shown = hash;
    buffer_free(&text);
}
