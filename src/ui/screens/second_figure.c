#include "ui/screens/screens.h"

void second_figure_free(SecondFigure *second)
{
    pane_close(&second->pane);
    buffer_free(&second->text);
}

static bool draw_picture(Pane *pane, const Viewer *viewer, Grid *grid, Rect rect, Job *job)
{
    const int later = picture_generation(&viewer->pane.picture) - viewer->pane.first_generation;
    const Variants *variants = pane_variants(pane, job);
    if (!variants || !pane_prepare(pane, viewer->display, rect, job))
        return false;
    Picture picture = pane->picture;
    picture_set_generation(&picture,
                           figure_generation_after(picture.figure, pane->first_generation, later));
    Flow title = flow_in(grid, (Rect){rect.x, layout_of(viewer).title.y, rect.width, 1});
    flow_put(&title, LOOK_STRONG, "%s", pane->document.spec->name);
    flow_put(&title, LOOK_ACCENT, "%s%s %d", title.x > 0 ? "  " : "",
             generation_word(picture.figure), picture_generation(&picture));
    return tiles_show(&picture, variants, viewer->display, grid, rect, job);
}

bool second_figure_draw(SecondFigure *second, Viewer *viewer, Grid *grid)
{
    const Rect rect = layout_of(viewer).second;
    if (rect.width < 1 || rect.height < 1)
        return true;
    Item item = slide_item(&viewer->deck.lesson, &deck_slide(&viewer->deck)->figures[1]);
    Job *job = viewer_job(viewer);
    if (!slice_is(buffer_slice(&second->text), item.text) || second->pane.document.broken) {
        second_figure_free(second);
        buffer_add(&second->text, item.text);
        pane_open(&second->pane, item, (Overrides){0}, job);
    }
    Flow flow = flow_in(grid, rect);
    if (second->pane.document.broken)
        widget_error(&flow, &second->pane.document.error);
    else if (document_is_puzzle(&second->pane.document))
        flow_paragraph(&flow, LOOK_NOTICE, "A puzzle must be the first figure of its slide.");
    else if (!draw_picture(&second->pane, viewer, grid, rect, job))
        widget_error(&flow, &job->error);
    return !job->cancelled;
}
