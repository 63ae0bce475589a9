#include "ui/screens/screens.h"

bool puzzle_screen_has_target(const Viewer *viewer)
{
    const Document *document = &viewer->pane.document;
    const Picture *picture = &viewer->pane.picture;
    return document_is_puzzle(document) && !document_is_free_puzzle(document) &&
           picture_is_plain(picture) && (viewer->mode->edits || !view_is_tiled(&picture->view)) &&
           !document_is_solved(document);
}

Overlay puzzle_screen_overlay(const Viewer *viewer, const Picture *picture)
{
    const Document *document = &viewer->pane.document;
    Overlay overlay = {picture_of(document->target.figure),
                       document->target.untried ? NULL : picture->figure, picture->step};
    Picture *target = &overlay.target;
    picture_set_generation(target, picture_generation(picture));
    if (view_has(&picture->view, SETTING_CAMERA))
        view_copy(&target->view, &picture->view, SETTING_CAMERA);
    target->camera = picture->camera;
    target->has_camera = target->steady = true;
    target->deepens = false;
    return overlay;
}

bool puzzle_screen_draw(const Viewer *viewer, const Picture *picture, Grid *grid, Job *job)
{
    const Overlay overlay = puzzle_screen_overlay(viewer, picture);
    return overlay_show(&overlay, viewer->display, grid, layout_of(viewer).picture, job);
}

void puzzle_screen_add_remark(const Viewer *viewer, Buffer *remark)
{
    const Document *document = &viewer->pane.document;
    const Target *target = &document->target;
    const bool edits = viewer->mode->edits;
    if (document_is_solved(document) && viewer_in_lesson(viewer))
        buffer_add(remark, "Solved. PgDn goes on.");
    else if (document_is_solved(document))
        buffer_add(remark, edits ? "Solved. Esc leaves the editor." : "Solved.");
    else if (document_is_free_puzzle(document))
        buffer_add(remark, edits ? "Make a figure of your own that meets each condition."
                                 : "Press e to go on with your figure.");
    else if (!edits)
        buffer_printf(remark, "Press e to go on looking for the %s.",
                      puzzle_part(target->solution));
    else
        buffer_printf(remark, "%s the %s, to make the %s.",
                      puzzle_is_to_mend(target->solution) ? "Correct" : "Type",
                      puzzle_part(target->solution),
                      figure_traits(target->figure)->is_text ? "target's strings" : "grey picture");
}
