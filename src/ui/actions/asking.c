#include <stdlib.h>

#include "class/folder.h"
#include "language/line.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"

static const KeyHint KEYS[] = {{"enter", "check"},
                               {"tab", "show me how"},
                               {"esc", "look around"},
                               {"pgdn/pgup", "move on, back"},
                               {NULL, NULL}};

static const KeyHint CHOICE_KEYS[] = {
    {"esc", "look around"}, {"pgdn/pgup", "move on, back"}, {NULL, NULL}};

static const KeyHint SENDING_KEYS[] = {
    {"enter", "send"}, {"^r", "stuck"}, {"esc", "look around"}, {NULL, NULL}};

static void take_answer(Viewer *viewer, const char *typed);
static void take_choice(Viewer *viewer, const char *typed);
static bool takes_key(Viewer *viewer, Keystroke key);

static void mark_as_task(Prompt *prompt, const KeyHint *hints)
{
    prompt->key_hints = hints;
    prompt->takes_key = takes_key;
    prompt->is_task = true;
}

Task asking_task(Viewer *viewer)
{
    const Deck *deck = &viewer->deck;
    const Document *document = &pane_at_root(&viewer->pane, &viewer->home)->document;
    Task task = viewer_in_lesson(viewer) ? task_of_slide(&deck->item, &deck->lesson, deck->at)
                                         : task_of_file(&document->item);
    task.overrides = document->overrides;
    return task;
}

void asking_find_task(Viewer *viewer)
{
    Pane *pane = &viewer->pane;
    viewer->deck.task = pane->task = NULL;
    if (viewer_asks_choice(viewer) || document_is_puzzle(&pane->document) ||
        (viewer_has_figure(viewer) && spec_asks(pane->document.spec))) {
        const Task task = asking_task(viewer);
        viewer->deck.task = pane->task = progress_task(&viewer->progress, &task);
    }
}

/* True if the answer has gone to the teacher, in place of any earlier one. */
static bool send_answer(Viewer *viewer, Slice typed, ReplyGrade reply)
{
    if (reply == REPLY_UNCLEAR || !viewer_holds_verdict(viewer))
        return false;
    TaskState *task = viewer->pane.task;
    task->solved = false;
    task_state_answer(task, typed,
                      viewer_asks_choice(viewer) && choices_right(deck_slide(&viewer->deck)) == 0);
    viewer->status.prompt.answered = NULL;
    if (progress_save_answers(&viewer->progress, &viewer->job.error))
        viewer_say(viewer, LOOK_ACCENT, "Sent: %.*s. Enter changes it.", SLICE_ARGS(typed));
    else
        viewer_say_error(viewer, &viewer->job.error);
    return true;
}

/* An answer about a figure that the student has changed is no answer to the task. */
static void keep_answer(Viewer *viewer, Slice typed, ReplyGrade reply)
{
    TaskState *task = viewer->pane.task;
    if (!task || reply == REPLY_UNCLEAR ||
        (!viewer_asks_choice(viewer) && document_is_edited(&viewer->pane.document)))
        return;
    if (class_student() && live_is_closed(task->name)) {
        if (reply == REPLY_RIGHT)
            viewer_say(viewer, LOOK_NOTICE,
                       "That is right, but the question is closed, so it does not count.");
        return;
    }
    task_state_answer(task, typed, reply == REPLY_RIGHT);
    task_state_count_wrong(task);
    viewer->recovery.edited_at = viewer->pacer.now;
}

void asking_refuse_attempt(Viewer *viewer)
{
    if (viewer->pane.task && document_is_attempted(&viewer->pane.document))
        task_state_count_wrong(viewer->pane.task);
    viewer->recovery.edited_at = viewer->pacer.now;
    viewer_say(viewer, LOOK_NOTICE, "Not yet. Change your answer: frond checks it as you type.");
}

void asking_fit_facts(Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    Buffer *facts = &viewer->status.prompt.facts;
    if (!status_is_asking(&viewer->status) || viewer_asks_choice(viewer))
        return;
    buffer_truncate(facts, 0);
    const bool is_plain = picture_is_plain(picture);
    const unsigned parts =
        is_plain && layout_of(viewer).panel.height > 0 ? picture_parts(picture) : 0;
    const FactsShown shown = {
        .rules = parts & PART_BIT(PART_RULES),
        .table = parts & PART_BIT(PART_TABLE),
        .string = (is_plain && figure_traits(picture->figure)->is_text) ||
                  (picture_has_chosen_parts(picture) && (parts & PART_BIT(PART_STRING)))};
    if (!question_facts(picture->figure, shown, facts, viewer_job(viewer)))
        viewer_say_error(viewer, &viewer->job.error);
}

static bool takes_one_key(const Slide *slide)
{
    return slide->choices.count < 10 && !choices_are_several(choices_right(slide));
}

static void pose_choice(Viewer *viewer)
{
    const Slide *slide = deck_slide(&viewer->deck);
    if (!slide_check(&viewer->deck.lesson, slide, &viewer->job.error)) {
        viewer_say_error(viewer, &viewer->job.error);
        return;
    }
    status_ask(&viewer->status, take_choice, NULL, "%s from 1 to %zu%s:",
               choices_are_several(choices_right(slide)) ? "Several are right. Type their numbers,"
               : takes_one_key(slide)                    ? "Press a number"
                                                         : "Type a number",
               slide->choices.count, takes_one_key(slide) ? "" : ", and press Enter");
    mark_as_task(&viewer->status.prompt, CHOICE_KEYS);
}

/* One more for each wrong answer, and after the last the first again. */
static void add_choice_hint(Viewer *viewer, Buffer *text)
{
    Slice rest = slice_of(deck_slide(&viewer->deck)->choice_block);
    ARRAY(Slice) hints = {0};
    for (Slice hint; line_find(&rest, SETTING_HINT, &hint);)
        ARRAY_PUSH(hints, hint);
    if (hints.count > 0) {
        const Slice hint = hints.items[viewer->pane.mistakes++ % hints.count];
        buffer_printf(text, "\nHint: %.*s", (int)slice_length(hint), hint.start);
    }
    free(hints.items);
}

static void take_choice(Viewer *viewer, const char *typed)
{
    const Task task = asking_task(viewer);
    Buffer *comment = &viewer->status.prompt.comment;
    ReplyGrade reply = REPLY_UNCLEAR;
    pose_choice(viewer);
    task_grade(&task, slice_of(typed), &reply, comment, viewer_job(viewer));
    if (send_answer(viewer, slice_trim(slice_of(typed)), reply))
        return;
    if (reply == REPLY_WRONG)
        add_choice_hint(viewer, comment);
    if (reply == REPLY_RIGHT) {
        viewer->status.prompt.answered = NULL;
        viewer->deck.has_chosen = true;
        viewer_say(viewer, LOOK_ACCENT, "%s %s. PgDn goes on.",
                   choices_right(task.slide) ? "Correct:" : "You chose", typed);
    }
    keep_answer(viewer, slice_trim(slice_of(typed)), reply);
}

/* False if it cannot be asked, which it then says. */
static bool open_prompt(Viewer *viewer)
{
    Figure *figure = viewer->pane.picture.figure;
    Prompt *prompt = &viewer->status.prompt;
    Buffer text = {0};
    bool ok = question_answer(figure, &text, viewer_job(viewer));
    if (ok) {
        buffer_truncate(&text, 0);
        question_wording(figure_spec(figure), &text);
        status_ask(&viewer->status, take_answer, NULL, "%s", buffer_text(&text));
        mark_as_task(prompt, viewer_holds_verdict(viewer) ? SENDING_KEYS : KEYS);
    } else {
        prompt->answered = NULL;
        viewer_say_error(viewer, &viewer->job.error);
    }
    buffer_free(&text);
    return ok;
}

void asking_pose(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    const Spec *spec = viewer->pane.document.spec;
    if (viewer_asks_choice(viewer)) {
        pose_choice(viewer);
        return;
    }
    if (!open_prompt(viewer))
        return;
    const bool looks_back = spec->view.tab == TAB_REWRITE || spec->view.tab == TAB_TURTLE;
    const Tab *tab = looks_back ? tab_named(picture->figure, spec->view.tab) : NULL;
    picture->tab = tab ? tab : tab_at(picture->figure, 0);
    picture->predicts = spec->ask != ASK_DIMENSION;
    picture->has_camera = false; /* a zoom may have led to a later generation */
    picture_set_generation(picture, question_generation(spec));
    viewer_restart_steps(viewer);
    asking_fit_facts(viewer);
}

void asking_renew(Viewer *viewer)
{
    const bool was_asking = status_is_asking(&viewer->status);
    if (was_asking)
        viewer->status.prompt.answered = NULL;
    const bool is_ready = was_asking && viewer_prepare(viewer);
    asking_find_task(viewer);
    if (is_ready && viewer_has_question(viewer))
        asking_pose(viewer);
}

static void reward(Viewer *viewer)
{
    Pane *pane = &viewer->pane;
    const Spec *spec = pane->document.spec;
    const int generation = question_generation(spec);
    Buffer answer = {0};
    pane->solved = true;
    pane->picture.predicts = false;
    if (spec->ask != ASK_DIMENSION)
        generation_change(viewer, 1);
    if (!question_answer(pane->picture.figure, &answer, viewer_job(viewer)))
        viewer_say_error(viewer, &viewer->job.error);
    else if (spec->ask == ASK_DIMENSION)
        viewer_say(viewer, LOOK_ACCENT, "Correct: %s. PgDn goes on.", buffer_text(&answer));
    else
        viewer_say(viewer, LOOK_ACCENT, "Correct: %s. This is generation %d. PgDn goes on.",
                   buffer_text(&answer), generation + 1);
    buffer_free(&answer);
}

/* There is one more hint for each wrong answer, and after the last the first again. */
static void refuse(Viewer *viewer, Slice typed, ReplyGrade reply, const Buffer *why)
{
    const Spec *spec = viewer->pane.document.spec;
    Buffer *comment = &viewer->status.prompt.comment;
    if (!open_prompt(viewer))
        return;
    asking_fit_facts(viewer);
    if (reply == REPLY_WRONG && spec->ask == ASK_STRING)
        buffer_printf(comment, "You typed %.*s. ", SLICE_ARGS(typed));
    buffer_add(comment, buffer_text(why));
    if (reply == REPLY_WRONG && spec->hints.count > 0)
        buffer_printf(comment, "\nHint: %s",
                      spec->hints.items[viewer->pane.mistakes++ % spec->hints.count]);
}

void asking_reveal(Viewer *viewer)
{
    viewer->status.prompt.answered = NULL;
    viewer->deck.has_chosen = true;
    if (viewer_has_question(viewer))
        reward(viewer);
    buffer_truncate(&viewer->status.message, 0);
}

static void take_answer(Viewer *viewer, const char *typed)
{
    Figure *figure = viewer->pane.picture.figure;
    const Slice text = slice_trim(slice_of(typed));
    Buffer why = {0};
    ReplyGrade reply = REPLY_UNCLEAR;
    if (!question_judge(figure, text, &reply, &why, viewer_job(viewer))) {
        viewer_say_error(viewer, &viewer->job.error);
    } else if (!send_answer(viewer, text, reply)) {
        if (reply == REPLY_RIGHT)
            reward(viewer);
        else
            refuse(viewer, text, reply, &why);
        keep_answer(viewer, text, reply);
    }
    buffer_free(&why);
}

static void show_working(Viewer *viewer)
{
    Figure *figure = viewer->pane.picture.figure;
    Buffer *comment = &viewer->status.prompt.comment;
    buffer_truncate(comment, 0);
    if (viewer_holds_verdict(viewer))
        buffer_add(comment, "Your teacher will reveal the answer.");
    else if (!question_working(figure, comment, viewer_job(viewer)))
        viewer_say_error(viewer, &viewer->job.error);
}

/* A key that moves on may only have turned a page of the text beside the question. */
static void close_if_left(Viewer *viewer)
{
    const Pane *pane = &viewer->pane;
    const bool stays =
        viewer->next_mode == MODE_COUNT || viewer->next_mode == viewer_usual_mode(viewer);
    if (status_is_asking(&viewer->status) &&
        !(stays && viewer_has_question(viewer) &&
          (viewer_asks_choice(viewer) ||
           picture_generation(&pane->picture) == question_generation(pane->document.spec))))
        viewer->status.prompt.answered = NULL;
}

/* A key that moves on is passed to the mode. */
static bool takes_key(Viewer *viewer, Keystroke key)
{
    const bool is_for_class = class_folder() && (key == KEY_OF_CLASS || key == KEY_OF_HAND);
    const bool moves_on = key == PRESS_PAGE_DOWN || key == PRESS_PAGE_UP || is_for_class;
    const bool acts = viewer_asks_choice(viewer)
                          ? key >= '0' && key <= '9' && takes_one_key(deck_slide(&viewer->deck))
                          : key == PRESS_TAB;
    if (!moves_on && !acts)
        return false;
    if (moves_on)
        mode_press(viewer, key);
    else if (viewer_asks_choice(viewer))
        take_choice(viewer, (char[]){(char)key, '\0'});
    else
        show_working(viewer);
    close_if_left(viewer);
    return true;
}
