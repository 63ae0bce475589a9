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

/* A deep place would be lost with the figure that it is measured on, so the zoom does the work. */
static bool change_deep_generation(Picture *picture, int amount)
{
    enum { MOST_TRIES = 100 };
    const int before = picture_deeper(picture).generation;
    Picture trial = *picture;
    trial.base_zoom = wide_is_zero(trial.base_zoom) ? wide(1) : trial.base_zoom;
    for (int i = 0; i < MOST_TRIES && wide_double(trial.camera.zoom) > DEEP_ZOOM; i++) {
        trial.base_zoom = wide_scale(trial.base_zoom, exp2(-amount / 4.0));
        if (picture_deeper(&trial).generation != before) {
            *picture = trial;
            return true;
        }
    }
    return false;
}

void generation_change(Viewer *viewer, int amount)
{
    Picture *picture = &viewer->pane.picture;
    const int before = picture_generation(picture);
    const int next = figure_generation_after(picture->figure, before, amount);
    const char *reason = generation_why_not(viewer, amount);
    if (!reason && !figure_traits(picture->figure)->is_dots_only &&
        change_deep_generation(picture, amount)) {
        viewer_restart_steps(viewer);
        return;
    }
    if (reason)
        viewer_say(viewer, LOOK_NOTICE, "%s", reason);
    picture_set_generation(picture, next);
    viewer_restart_steps(viewer);
    animator_grow(&viewer->animator, &viewer->pane, before, &viewer->pacer);
}
