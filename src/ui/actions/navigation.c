#include "base/file.h"
#include "lesson/slide_text.h"
#include "ui/actions/actions.h"

static void say_notes(Viewer *viewer, const Spec *spec)
{
    for (size_t i = 0; i < spec->notes.count; i++) {
        const Note *note = &spec->notes.items[i];
        if (i == 0)
            viewer_say(viewer, LOOK_NOTICE, "%s", "");
        buffer_add(&viewer->status.message, i == 0 ? "Note: " : "; ");
        if (note->text.line > 0)
            buffer_printf(&viewer->status.message, "line %d: ", note->text.line);
        buffer_add(&viewer->status.message, note->text.message);
        if (&note->fix == document_fix(&viewer->pane.document))
            buffer_printf(&viewer->status.message, " (%c adds it)", FIX_KEY);
    }
}

static bool was_worked_on(const Pane *pane)
{
    const Field *field = &pane->document.field;
    return pane->solved || pane_has_work(pane) || field->past.count > 0 || field->future.count > 0;
}

static void move_pane(Pane *to, Pane *from)
{
    pane_close(to);
    *to = *from;
    *from = (Pane){0};
}

/* What the student has done is put by in the slide's figure, if any, for when they come back. */
static void put_by(Viewer *viewer, SlideFigure *figure)
{
    viewer->status.prompt.answered = NULL;
    if (viewer->home.picture.figure && !pane_has_work(&viewer->pane))
        move_pane(&viewer->pane, &viewer->home);
    if (figure && was_worked_on(&viewer->pane)) {
        move_pane(&figure->pane, &viewer->pane);
        move_pane(&figure->home, &viewer->home);
    }
    pane_close(&viewer->home);
    pane_close(&viewer->pane);
}

/* NULL unless a slide with a figure is shown. */
static SlideFigure *shown_figure(Deck *deck)
{
    return deck_slide(deck) && deck_slide(deck)->figures[0].text ? deck_figure(deck) : NULL;
}

static void close_figure(Viewer *viewer)
{
    put_by(viewer, shown_figure(&viewer->deck));
}

/* The slide has a new figure. As with a file that changes, it does not take the place of edits. */
static void follow_rewrite(Viewer *viewer, SlideFigure *figure)
{
    Pane *pane = &viewer->pane;
    figure->rewritten = false;
    if (panes_are_edited(pane, &viewer->home)) {
        viewer_say(viewer, LOOK_NOTICE, "This slide has changed on the disk. Your edits are kept.");
    } else if (document_is_attempted(&pane->document)) {
        pane->document.item = figure->item;
        pane->solved = false;
        document_reread(&pane->document, viewer_job(viewer));
    } else {
        pane_close(&viewer->home);
        pane_close(pane);
    }
}

/* Played, a close view would stay blank for most of the time. */
static bool starts_blank(const Picture *picture)
{
    enum { CLOSE_ZOOM = 8 };
    return wide_double(picture->camera.zoom) > CLOSE_ZOOM;
}

/* The figure has just come on the screen. */
static void present_figure(Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    viewer_restart_steps(viewer);
    asking_find_task(viewer);
    const bool is_attempt = document_is_puzzle(&viewer->pane.document);
    if (is_attempt && !viewer->pane.solved)
        viewer->next_mode = MODE_EDITOR;
    if (is_attempt && !was_worked_on(&viewer->pane))
        document_resume(&viewer->pane.document, buffer_slice(&viewer->pane.task->answer.text));
    if (is_attempt || (!viewer_has_figure(viewer) && !viewer_asks_choice(viewer)))
        return;
    if (!viewer_in_lesson(viewer))
        say_notes(viewer, viewer->pane.document.spec);
    const Spec *spec = viewer->pane.document.spec;
    if (!viewer_in_lesson(viewer) && spec->given[SETTING_ASK] && !spec_asks(spec))
        viewer_say(viewer, LOOK_ERROR,
                   "'ask: choice' needs a list of choices, on a slide of a lesson.");
    if (document_is_program(&viewer->pane.document))
        running_start(viewer);
    else if (viewer_has_question(viewer))
        asking_pose(viewer);
    else if (!viewer_in_lesson(viewer) && picture_is_plain(picture) && !picture->predicts &&
             !view_is_tiled(&picture->view) && viewer_prepare(viewer) && !starts_blank(picture))
        animator_play(viewer_steps(viewer), viewer->pacer.now);
}

TaskState *navigate_course_draft(Viewer *viewer)
{
    const Deck *deck = &viewer->deck;
    if (!viewer_in_lesson(viewer) || chapter_of(&deck->item) == CHAPTER_COUNT ||
        slide_sets_task(deck_slide(deck)))
        return NULL;
    const Task slide = task_of_slide(&deck->item, &deck->lesson, deck_figure_slide(deck, deck->at));
    return progress_task(&viewer->progress, &slide);
}

static void open_figure_of_slide(Viewer *viewer)
{
    const Catalog *catalog = &viewer->catalog;
    SlideFigure *figure = deck_figure(&viewer->deck);
    const bool was_named =
        catalog->order.count > 0 &&
        item_is_same(&viewer->deck.item, &catalog->order.items[catalog->position]);
    move_pane(&viewer->pane, &figure->pane);
    move_pane(&viewer->home, &figure->home);
    if (figure->rewritten)
        follow_rewrite(viewer, figure);
    if (!viewer->pane.document.item.name) {
        const TaskState *draft = navigate_course_draft(viewer);
        pane_open(&viewer->pane, figure->item, was_named ? catalog->overrides : (Overrides){0},
                  viewer_job(viewer));
        if (draft && draft->answer.text.length > 0)
            document_adopt(&viewer->pane.document, buffer_slice(&draft->answer.text));
    }
    pane_at_root(&viewer->pane, &viewer->home)->label = figure->label;
}

static void note_place(Progress *progress, const Deck *deck)
{
    progress->chapter = chapter_of(&deck->item);
    progress->visited = true;
    buffer_set(&progress->slide, course_title(deck_slide(deck)->title));
    if (deck->at + 1 == deck->lesson.slides.count &&
        progress_tally(progress, &deck->item, &deck->lesson).tasks == 0)
        progress->passed[progress->chapter] = true;
    progress_write(progress);
}

/* No figure is open. */
static void enter_slide(Viewer *viewer, size_t index)
{
    Deck *deck = &viewer->deck;
    Error error;
    deck->at = MIN(index, deck->lesson.slides.count - 1);
    deck->pauses = deck->top = 0;
    deck->has_chosen = false;
    if (deck_slide(deck)->figures[0].text)
        open_figure_of_slide(viewer);
    viewer->next_mode = viewer_usual_mode(viewer);
    present_figure(viewer);
    if (!slide_check(&deck->lesson, deck_slide(deck), &error))
        viewer_say_error(viewer, &error);
    if (chapter_of(&deck->item) < CHAPTER_COUNT)
        note_place(&viewer->progress, deck);
}

void navigate_to_slide(Viewer *viewer, size_t slide)
{
    const Deck *deck = &viewer->deck;
    const size_t left = deck_figure_slide(deck, deck->at);
    close_figure(viewer);
    enter_slide(viewer, slide);
    if (viewer->mode->edits && deck_figure_slide(deck, deck->at) == left)
        viewer->next_mode = viewer->mode->id;
}

void navigate_to_lesson(Viewer *viewer, Item item, size_t slide)
{
    Deck *deck = &viewer->deck;
    const uint64_t stamp = file_stamp(item.path);
    Lesson lesson;
    Error error;
    if (!lesson_of_item(&lesson, &item, &error)) {
        viewer_say_error(viewer, &error);
        lesson_free(&lesson);
        return;
    }
    close_figure(viewer);
    deck_take_lesson(deck, item, lesson);
    deck->stamp = stamp;
    if (chapter_of(&item) < CHAPTER_COUNT)
        catalog_list_chapters(&viewer->catalog);
    else
        catalog_include(&viewer->catalog, item);
    enter_slide(viewer, slide);
}

/* The place follows the figure that is shown. One that has edits stays on the screen as it is. */
static void replace_lesson(Viewer *viewer, Lesson fresh)
{
    Deck *deck = &viewer->deck;
    SlideFigure *figure = shown_figure(deck);
    const int figure_line = deck_slide(deck)->figures[0].line;
    const int pauses = deck->pauses;
    const bool edited = panes_are_edited(&viewer->pane, &viewer->home);
    const size_t place = deck_place_in(deck, &fresh);
    deck_take_lesson(deck, deck->item, fresh);
    const bool has_slide = figure && figure->slide != NO_SLIDE;
    deck->at = has_slide && deck_figure_slide(deck, place) != figure->slide ? figure->slide : place;
    const Slide *slide = deck_slide(deck);
    if (has_slide && !slide->fault &&
        (edited || (!figure->rewritten && slide->figures[0].line == figure_line))) {
        pane_at_root(&viewer->pane, &viewer->home)->label = figure->label;
        if (figure->rewritten)
            follow_rewrite(viewer, figure);
        asking_find_task(viewer);
    } else {
        put_by(viewer, figure);
        enter_slide(viewer, deck->at);
    }
    if (edited && !has_slide)
        viewer_say(
            viewer, LOOK_NOTICE,
            "The figure that you edited has left the lesson. Your edits are kept: q leads to "
            "them.");
    deck->pauses = MIN(pauses, slide_pauses(slide));
}

bool navigate_reload_lesson(Viewer *viewer)
{
    Deck *deck = &viewer->deck;
    const uint64_t stamp = file_stamp(deck->item.path);
    const bool is_busy = (viewer->status.prompt.answered && !status_is_asking(&viewer->status)) ||
                         viewer->mode->hides_lesson;
    if (!viewer_in_lesson(viewer) || is_busy || stamp == 0 || stamp == deck->stamp)
        return false;
    Lesson fresh;
    Error error;
    deck->stamp = stamp;
    if (lesson_of_item(&fresh, &deck->item, &error)) {
        viewer_say(viewer, LOOK_DIM, "Reloaded %s", deck->item.path);
        replace_lesson(viewer, fresh);
    } else {
        viewer_say_error(viewer, &error);
        lesson_free(&fresh);
    }
    return true;
}

void navigate_to_item(Viewer *viewer, Item item, size_t position)
{
    Catalog *catalog = &viewer->catalog;
    if (position != NO_POSITION)
        catalog->position = position;
    if (is_course(&item)) {
        navigate_to_lesson(viewer, CHAPTERS[viewer->progress.chapter],
                           progress_slide(&viewer->progress));
    } else if (item_is_lesson(&item)) {
        navigate_to_lesson(viewer, item, 0);
    } else if (catalog_list_entries(catalog, &item)) {
        viewer->next_mode = MODE_MENU;
    } else {
        close_figure(viewer);
        lesson_free(&viewer->deck.lesson);
        pane_open(&viewer->pane, item, catalog_overrides(catalog, &item, position),
                  viewer_job(viewer));
        viewer->next_mode = item_is_starter(&item) ? MODE_EDITOR : MODE_PICTURE;
        present_figure(viewer);
        if (importing_is_unsure(viewer) && !viewer_has_question(viewer))
            viewer->next_mode = MODE_IMPORT;
    }
}

/* Goes to the first slide that has edits put by. If its lesson is not open, the figure opens alone.
 */
static void show_edits(Viewer *viewer)
{
    Deck *deck = &viewer->deck;
    size_t index = 0;
    deck_count_edited(deck, &index);
    close_figure(viewer);
    SlideFigure *figure = &deck->figures.items[index];
    if (deck_has_figure(deck, figure)) {
        enter_slide(viewer, figure->slide);
        return;
    }
    lesson_free(&deck->lesson);
    move_pane(&viewer->pane, &figure->pane);
    move_pane(&viewer->home, &figure->home);
    viewer->next_mode = MODE_PICTURE;
    viewer_restart_steps(viewer);
}

void navigate_pending(Viewer *viewer)
{
    const PendingAction pending = viewer->pending;
    viewer->pending.what = THEN_NOTHING;
    if (pending.what == THEN_OPEN && pending.slide > 0) {
        navigate_to_lesson(viewer, pending.item, pending.slide - 1);
    } else if (pending.what == THEN_OPEN) {
        navigate_to_item(viewer, pending.item, pending.position);
    } else if (pending.what == THEN_SHOW_EDITS) {
        show_edits(viewer);
    } else if (pending.what == THEN_QUIT) {
        viewer->quit = true;
    }
}

void navigate_to_text(Viewer *viewer, const char *name, Slice text)
{
    Arena texts = {0};
    const Item item = {slice_copy(&texts, slice_of(name)), "", .text = slice_copy(&texts, text)};
    if (!viewer->home.picture.figure)
        move_pane(&viewer->home, &viewer->pane);
    pane_close(&viewer->pane);
    pane_open(&viewer->pane, item, (Overrides){0}, viewer_job(viewer));
    viewer->pane.item_texts = texts;
    viewer_restart_steps(viewer);
}

void navigate_home(Viewer *viewer)
{
    move_pane(&viewer->pane, &viewer->home);
    viewer_restart_steps(viewer);
}

void navigate_related(Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    Buffer text = {0};
    if (viewer->home.picture.figure && document_is_edited(&viewer->pane.document)) {
        viewer_say(viewer, LOOK_NOTICE, "Save or undo these edits before going back.");
    } else if (viewer->home.picture.figure) {
        navigate_home(viewer);
    } else if (figure_related(picture->figure, picture->cursor, &text)) {
        navigate_to_text(viewer, "julia", buffer_slice(&text));
        viewer_say(viewer, LOOK_DIM, "J or Esc goes back.");
    }
    buffer_free(&text);
}
