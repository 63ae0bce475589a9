/* The keys that show generations, or the values of a number, beside each other. */
#include "ui/modes/picture/keys.h"

enum { MOST_TILES_ACROSS = 6, SWEPT_GENERATIONS = 3 };

static void tile(Viewer *viewer, int generations, Sweep sweep)
{
    const Picture *picture = &viewer->pane.picture;
    pane_tile(
        &viewer->pane,
        figure_generation_after(picture->figure, picture_generation(picture), 1 - generations),
        sweep);
    viewer_restart_steps(viewer);
}

const char *compare_why_not(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (picture->figure && !figure_surveys(picture->figure) &&
        wide_double(picture->camera.zoom) > DEEP_ZOOM)
        return "Other generations have nothing in so close a view. 0 fits the figure.";
    return viewer_lacks(viewer, NEEDS_PICTURE);
}

/* Tiles that a file asked for can always be left. */
static const char *why_not_toggle_tiles(const Viewer *viewer)
{
    return view_is_tiled(&viewer->pane.picture.view) ? NULL : compare_why_not(viewer);
}

static void toggle_tiles(Viewer *viewer)
{
    if (!view_is_tiled(&viewer->pane.picture.view)) {
        tile(viewer, MOST_TILES_ACROSS, (Sweep){0});
        return;
    }
    pane_untile(&viewer->pane);
    viewer_pin_generation(viewer);
}

/* How many of the last generations to sweep: those before the first ink are left out. */
static int generations_with_ink(Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    int count = 1;
    for (Extent extent; count < SWEPT_GENERATIONS; count++) {
        const int earlier =
            figure_generation_after(picture->figure, picture_generation(picture), -count);
        if (!figure_extent(picture->figure, earlier, &extent, viewer_job(viewer)) ||
            box_is_empty(extent.box) || box_size(extent.box) == 0)
            break;
    }
    return count;
}

static void answer_sweep(Viewer *viewer, const char *answer)
{
    if (!viewer_prepare(viewer))
        return;
    const Override sweep = {SETTING_SWEEP, answer};
    Spec *spec = spec_vary(viewer->pane.document.spec, (Overrides){&sweep, 1}, &viewer->job.error);
    if (spec)
        tile(viewer, generations_with_ink(viewer), spec->view.sweep);
    else
        viewer_say_error(viewer, &viewer->job.error);
    spec_free(spec);
}

static void ask_for_sweep(Viewer *viewer)
{
    status_ask(&viewer->status, answer_sweep, NULL, "Sweep:");
    edits_suggest_sweep(viewer, &viewer->status.prompt.field);
}

static void toggle_lock(Viewer *viewer)
{
    const bool lock = !viewer->pane.picture.view.lock;
    pane_lock(&viewer->pane, lock);
    viewer_pin_generation(viewer);
    viewer_restart_steps(viewer);
    viewer_say(viewer, LOOK_DIM,
               lock ? "The step is locked: go back with p, and watch it grow with n."
                    : "Each generation is fitted.");
}

/* clang-format off */
static const Binding COMPARE_ROWS[] = {
    {{'b'}, {0}, "b", "generations side by side", "tiles", 8,
     .act = toggle_tiles, .needs_rules = true, .needs = NEEDS_FIGURE, .why_not = why_not_toggle_tiles},
    {{'a'}, {0}, "a", "sweep a number", .act = ask_for_sweep, .needs_rules = true, .needs = NEEDS_PICTURE,
     .why_not = compare_why_not},
    {{'L'}, {0}, "L", "lock the step's length", .act = toggle_lock, .needs_rules = true, .needs = NEEDS_PICTURE,
     .why_not = compare_why_not},
};
/* clang-format on */

const KeyGroup COMPARE_KEYS = {"Compare", COMPARE_ROWS, COUNT_OF(COMPARE_ROWS)};
