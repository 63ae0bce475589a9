#include "ui/actions/actions.h"

const char *generation_why_not(const Viewer *viewer, int amount)
{
    const Picture *picture = &viewer->pane.picture;
    const int now = picture_generation(picture);
    const char *reason = viewer_lacks(viewer, NEEDS_FIGURE);
    if (reason || figure_generation_after(picture->figure, now, amount) != now)
        return reason;
    return amount > 0 ? "This is the limit: frond goes no further." : "Nothing comes before 0.";
}

void generation_change(Viewer *viewer, int amount)
{
    Picture *picture = &viewer->pane.picture;
    const int before = picture_generation(picture);
    const int next = figure_generation_after(picture->figure, before, amount);
    const char *reason = generation_why_not(viewer, amount);
    if (reason)
        viewer_say(viewer, LOOK_NOTICE, "%s", reason);
    picture_set_generation(picture, next);
    viewer_restart_steps(viewer);
    animator_grow(&viewer->animator, &viewer->pane, before, &viewer->pacer);
}
