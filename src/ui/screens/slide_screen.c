#include "ui/screens/screens.h"

int slide_rows_below(const Viewer *viewer)
{
    const Rect rect = layout_of(viewer).slide_text;
    const int rows = slide_text_rows(layout_slide_text(viewer), rect.width);
    return rect.height > 0 ? MAX(rows - viewer->deck.top - rect.height, 0) : 0;
}

bool slide_predicts(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    return viewer_has_figure(viewer) && !viewer_has_question(viewer) && picture->predicts &&
           picture_is_plain(picture) &&
           picture_generation(picture) <= viewer->pane.first_generation;
}

static const char *what_follows(const Viewer *viewer)
{
    const Deck *deck = &viewer->deck;
    const Catalog *catalog = &viewer->catalog;
    const size_t chapter = chapter_of(&deck->item);
    if (slide_rows_below(viewer) > 0)
        return "more text";
    if (viewer->room.presents && viewer_has_question(viewer))
        return viewer->room.live.stage == STAGE_TALLY ? "reveal" : "tally";
    if (viewer_can_reveal(viewer) || slide_predicts(viewer))
        return "reveal";
    if (viewer_has_question(viewer) ||
        (document_is_puzzle(&viewer->pane.document) && !viewer->pane.solved))
        return "skip";
    if (deck->at + 1 < deck->lesson.slides.count)
        return "next slide";
    if (chapter + 1 < CHAPTER_COUNT)
        return "next chapter";
    return catalog->position + 1 < catalog->order.count ? "next figure" : "finish";
}

/* A chapter's name stands before the number, if the title leaves room. */
static void show_heading(const Deck *deck, Grid *grid, Rect rect, int full_width)
{
    const char *title = deck_slide(deck)->title;
    const int spare = rect.width - grid_measure(grid, slice_of(title));
    Buffer place = {0};
    if (chapter_of(&deck->item) < CHAPTER_COUNT && full_width > 60 &&
        spare > grid_measure(grid, slice_of(deck->item.name)) + 4)
        buffer_printf(&place, "%s  ", deck->item.name);
    buffer_printf(&place, "%zu/%zu", deck->at + 1, deck->lesson.slides.count);
    const int width = MIN(grid_measure(grid, buffer_slice(&place)), full_width);
    Flow flow = flow_in(grid, rect);
    flow_paragraph(&flow, LOOK_ACCENT, "%s", title);
    if (flow.y > rect.height && rect.height > 0)
        grid_set_ellipsis(grid, rect.x + rect.width, rect.y + rect.height - 1, LOOK_ACCENT);
    flow = flow_in(grid, (Rect){rect.x + full_width - width, rect.y, width, rect.height});
    flow_put(&flow, LOOK_DIM, "%s", place.bytes);
    if (deck->task && deck->task->solved)
        grid_text(grid, flow.rect.x - 2, rect.y, 1, slice_of(widget_tick(grid)), LOOK_ACCENT);
    buffer_free(&place);
}

/* Where Enter is for typing, Esc ends that first. */
static void show_way_on(const Viewer *viewer, Grid *grid, Rect rect)
{
    const bool types =
        viewer->mode->edits || (viewer_has_question(viewer) && !viewer->room.presents);
    Flow flow = flow_in(grid, rect);
    flow_put(&flow, LOOK_DIM, "── ");
    flow_put(&flow, LOOK_ACCENT, "%s", types ? "pgdn" : "enter");
    flow_put(&flow, LOOK_DIM, "%s %s ", types ? " (or esc ])" : "", what_follows(viewer));
    widget_rule(&flow);
}

void slide_screen_show(const Viewer *viewer, Grid *grid)
{
    if (!viewer_in_lesson(viewer))
        return;
    const Layout layout = layout_of(viewer);
    const Rect rect = layout.slide_text;
    const SlideText text = layout_slide_text(viewer);
    const int top = CLAMP(slide_text_rows(text, rect.width) - rect.height, 0, viewer->deck.top);
    show_heading(&viewer->deck, grid, layout.slide_title, rect.width);
    slide_text_show(text, top, grid, rect);
    show_way_on(viewer, grid, layout.slide_foot);
}
