#include "ui/actions/actions.h"
#include "ui/screens/screens.h"

static void end_chapter(Viewer *viewer, size_t chapter)
{
    const TaskCount tally =
        progress_tally(&viewer->progress, &viewer->deck.item, &viewer->deck.lesson);
    const bool is_last = chapter + 1 == CHAPTER_COUNT;
    if (is_last) {
        catalog_list_library(&viewer->catalog);
        viewer->next_mode = MODE_MENU;
    } else {
        navigate_to_lesson(viewer, CHAPTERS[chapter + 1], 0);
    }
    if (tally.done)
        viewer_say(viewer, LOOK_ACCENT, "Chapter %zu is done.", chapter + 1);
    else
        viewer_say(viewer, LOOK_NOTICE, "Chapter %zu: %zu of %zu solved.", chapter + 1,
                   tally.solved, tally.tasks);
    if (is_last)
        buffer_add(&viewer->status.message,
                   " That is the end of the course. Now explore any figure.");
    else if (!tally.done)
        buffer_add(&viewer->status.message, " The rest can wait for you in the menu (m).");
    else
        buffer_printf(&viewer->status.message, " This is chapter %s", CHAPTERS[chapter + 1].name);
}

void reading_change_slide(Viewer *viewer, int amount)
{
    const Deck *deck = &viewer->deck;
    const size_t chapter = chapter_of(&deck->item);
    const size_t next = deck->at + (size_t)amount;
    if (next < deck->lesson.slides.count)
        navigate_to_slide(viewer, next);
    else if (chapter < CHAPTER_COUNT && amount > 0)
        end_chapter(viewer, chapter);
    else if (chapter < CHAPTER_COUNT && chapter > 0)
        navigate_to_lesson(viewer, CHAPTERS[chapter - 1], MAX_SLIDES);
    else if (catalog_goes_on(&viewer->catalog, amount))
        leave_for_neighbour(viewer, amount);
    else
        viewer_say(viewer, LOOK_NOTICE, "%s",
                   amount > 0 ? "This is the end of the lesson. m opens the menu."
                              : "This is the first slide.");
}

static bool turn_page(Viewer *viewer, int amount)
{
    const int most = amount > 0 ? slide_rows_below(viewer) : viewer->deck.top;
    const int rows = MIN(most, layout_of(viewer).slide_text.height);
    viewer->deck.top += amount * rows;
    return rows > 0;
}

/* A prediction is answered with the first pause, as the words after that may give it away. */
static bool reveal(Viewer *viewer)
{
    Deck *deck = &viewer->deck;
    const bool predicts = slide_predicts(viewer) && !generation_why_not(viewer, 1);
    if (predicts)
        generation_change(viewer, 1);
    if (!viewer_can_reveal(viewer))
        return predicts;
    deck->pauses++;
    turn_page(viewer, 1);
    return true;
}

static void conceal(Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (viewer->deck.pauses > 0 && --viewer->deck.pauses > 0)
        return;
    if (viewer_has_figure(viewer) && picture->predicts &&
        picture_generation(picture) > viewer->pane.first_generation)
        generation_change(viewer, -1);
}

bool reading_has_revealed(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    return viewer->deck.pauses > 0 || (viewer_has_figure(viewer) && picture->predicts &&
                                       picture_generation(picture) > viewer->pane.first_generation);
}

void reading_go_on(Viewer *viewer, int amount)
{
    if (turn_page(viewer, amount) || (amount > 0 && reveal(viewer)))
        return;
    if (amount < 0 && reading_has_revealed(viewer))
        conceal(viewer);
    else
        reading_change_slide(viewer, amount);
}
