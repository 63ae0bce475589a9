#include "ui/actions/actions.h"
#include "ui/modes/picture/keys.h"
#include "ui/screens/screens.h"

enum { FEW_STEPS = 20, FIRST_STEPS = 8 };

/* The next step, or at their end the next generation. */
static void advance(Viewer *viewer, int amount)
{
    const bool at_start = mpz_sgn(viewer->animator.step) == 0;
    if (!viewer->animator.plain &&
        (amount > 0 ? !animator_is_finished(viewer_steps(viewer)) : !at_start)) {
        animator_step(viewer_steps(viewer), amount);
    } else if (amount > 0 || picture_generation(&viewer->pane.picture) > 0) {
        generation_change(viewer, amount);
        if (amount < 0)
            animator_stop_at(viewer_steps(viewer), NULL);
    } else {
        viewer_say(viewer, LOOK_NOTICE, "This is the start.");
    }
}

/* One step, but after the first few of many, all the rest. False if there is none that way. */
static bool take_brisk_step(Viewer *viewer, int amount)
{
    Animator *animator = viewer_steps(viewer);
    if (amount > 0 ? animator_is_finished(animator) : mpz_sgn(animator->step) == 0)
        return false;
    if (mpz_cmp_ui(animator->count, FEW_STEPS) <= 0 ||
        mpz_cmp_ui(animator->step, FIRST_STEPS - (amount > 0)) <= 0) {
        animator_step(viewer_steps(viewer), amount);
    } else {
        mpz_set_ui(animator->step, FIRST_STEPS);
        animator_stop_at(animator, amount > 0 ? NULL : animator->step);
        viewer_say(viewer, LOOK_DIM, "Many steps were passed over. . and , take one at a time.");
    }
    return true;
}

static bool step_on_slide(Viewer *viewer, int amount)
{
    if (!viewer_has_figure(viewer) || viewer_has_question(viewer) || !viewer_prepare(viewer))
        return false;
    const TabName tab = viewer->pane.picture.tab->name;
    return (tab == TAB_REWRITE || tab == TAB_TURTLE) && take_brisk_step(viewer, amount);
}

static void click_in_lesson(Viewer *viewer, int amount)
{
    const bool text_first =
        amount > 0 ? slide_rows_below(viewer) > 0 : reading_has_revealed(viewer);
    if (text_first || !step_on_slide(viewer, amount))
        reading_go_on(viewer, amount);
}

/* The one that frond would choose for this window. */
static int legible_generation(Viewer *viewer)
{
    Picture picture = viewer->pane.picture;
    picture.has_generation = picture.view.given[SETTING_GENERATION] = false;
    return picture_find_generation(&picture, viewer->display, layout_of(viewer).picture,
                                   viewer_job(viewer))
               ? picture_generation(&picture)
               : 0;
}

/* A figure grows from its first generation until it fills the picture. A prediction gets a row. */
static bool click_in_order(Viewer *viewer, int amount)
{
    const Picture *picture = &viewer->pane.picture;
    const int first = viewer->pane.first_generation;
    const int now = picture_generation(picture);
    if (viewer_has_question(viewer))
        return false;
    if (!viewer->animator.plain)
        return take_brisk_step(viewer, amount);
    if (generation_why_not(viewer, amount) ||
        (amount > 0 ? now >= MAX(legible_generation(viewer), first + picture->predicts)
                    : now <= first))
        return false;
    generation_change(viewer, amount);
    return true;
}

/* A figure that cannot be shown does not hold up a running order. */
void clicker_go_on(Viewer *viewer, int amount)
{
    if (viewer_in_lesson(viewer))
        click_in_lesson(viewer, amount);
    else if (viewer_prepare(viewer) && !catalog_goes_on(&viewer->catalog, amount))
        advance(viewer, amount);
    else if (!viewer_prepare(viewer) || !click_in_order(viewer, amount))
        leave_for_neighbour(viewer, amount);
}
