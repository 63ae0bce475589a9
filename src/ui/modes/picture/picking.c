#include "ui/layout.h"
#include "ui/modes/picture/keys.h"

/* NULL if there is none. */
static const Tab *tab_for_click(const Picture *picture)
{
    const Tab *tab =
        picture_is_plain(picture) ? tab_named(picture->figure, TAB_TURTLE) : picture->tab;
    return tab && tab->pick ? tab : NULL;
}

static bool pick_line(Viewer *viewer, const TabState *state, const Event *click, mpz_ptr step,
                      Job *job)
{
    Picture *picture = &viewer->pane.picture;
    const Tab *tab = tab_for_click(picture);
    const Rect rect = layout_of(viewer).picture;
    const Point dot = {(click->x - rect.x + 0.5) * CELL_WIDTH,
                       (rect.y + rect.height - click->y - 0.5) * layout_frame(viewer).height /
                           rect.height};
    if (!tab->pick(state, dot, step, job))
        return false;
    if (mpz_sgn(step) == 0) {
        viewer_say(viewer, LOOK_DIM, "Click on a line to find what drew it.");
    } else if (tab != picture->tab) {
        picture_set_tab(picture, tab);
        viewer->window.panel_hidden = false;
        viewer_restart_steps(viewer);
    }
    return true;
}

static bool pick_text(Viewer *viewer, TabState state, const TextHit *hit, Job *job)
{
    const Tab *tab = viewer->pane.picture.tab;
    const Layout layout = layout_of(viewer);
    Grid grid = viewer_grid(viewer);
    Flow picture = flow_in(&grid, layout.picture);
    Flow panel = flow_in(&grid, layout.panel);
    state.hit = hit;
    state.cache = &viewer->pane.table;
    const bool ok = (!tab->write || tab->write(&state, &picture, job)) &&
                    (layout.panel.width < 1 || tab->panel(&state, &panel, job));
    grid_free(&grid);
    return ok;
}

void picking_click(Viewer *viewer, const Event *click)
{
    const Picture *picture = &viewer->pane.picture;
    if (!viewer_prepare(viewer) || !tab_for_click(picture))
        return;
    if (view_is_tiled(&picture->view)) {
        viewer_say(viewer, LOOK_NOTICE, "Tiles have no steps. b goes back to one picture.");
        return;
    }
    const bool on_picture =
        picture->tab->draw && rect_holds(layout_of(viewer).picture, click->x, click->y);
    Job *job = viewer_job(viewer);
    const Picture shown = animator_picture(&viewer->animator, *picture);
    TabState state;
    mpz_t step;
    mpz_init(step);
    const bool ok =
        picture_state(&shown, layout_frame(viewer), &state, job) &&
        (on_picture ? pick_line(viewer, &state, click, step, job)
                    : pick_text(viewer, state, &(TextHit){click->x, click->y, step}, job));
    if (!ok)
        viewer_say_error(viewer, &job->error);
    else if (mpz_sgn(step) != 0)
        animator_stop_at(viewer_steps(viewer), step);
    mpz_clear(step);
}
