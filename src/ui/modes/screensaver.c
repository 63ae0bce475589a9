/* Figures that grow, one after another, until a key is pressed. */
#include "ui/viewer.h"

#define GENERATION_SECONDS 1.0
#define LONGEST_GROWTH 9.0 /* seconds */
#define REST_SECONDS 7.0
#define SPIN_DEGREES 12.0 /* a second */
#define MOST_FRAMES 10.0  /* a second */
#define MOST_LOAD 0.03    /* the share of its time that it may spend drawing */

typedef struct {
    size_t shown; /* figures so far */
    Spec *spec;
    Figure *figure; /* NULL while the next is due */
    Picture picture;
    int rows; /* of the figure's table, from generation 0 to the last that is shown */
    double since;
    Grid grid;
} Saver;

static void close_figure(Saver *saver)
{
    figure_close(saver->figure);
    spec_free(saver->spec);
    saver->figure = NULL;
    saver->spec = NULL;
}

static void release(void *state)
{
    close_figure(state);
    grid_free(&((Saver *)state)->grid);
}

static Rect picture_rect(const Viewer *viewer)
{
    return (Rect){1, 1, MAX(viewer->window.width - 2, 1), MAX(viewer->window.height - 2, 1)};
}

/* Each showing of a random figure is another, unless its seed was chosen. */
static bool open_next(Viewer *viewer, Job *job)
{
    Saver *saver = viewer_mode_state(viewer);
    const Catalog *catalog = &viewer->catalog;
    const Item *item = &catalog->order.items[saver->shown++ % catalog->order.count];
    saver->spec = item_read(item, catalog->overrides, &job->error);
    if (saver->spec && !saver->spec->given[SETTING_SEED])
        saver->spec->seed = random_seed_of_run() + saver->shown;
    const bool is_secret = saver->spec && saver->spec->given[SETTING_PUZZLE];
    saver->figure = saver->spec && !is_secret ? figure_open(saver->spec, job) : NULL;
    if (!saver->figure)
        return false;
    saver->picture = picture_of(saver->figure);
    saver->picture.steady = true;
    saver->since = viewer->pacer.now;
    if (!picture_find_generation(&saver->picture, viewer->display, picture_rect(viewer), job))
        return false;
    saver->rows = 0;
    for (int generation = 0; generation < picture_generation(&saver->picture); saver->rows++)
        generation = figure_generation_after(saver->figure, generation, 1);
    return true;
}

static double growth_seconds(const Saver *saver)
{
    return MIN(saver->rows * GENERATION_SECONDS, LONGEST_GROWTH);
}

static Picture picture_now(const Saver *saver, double now)
{
    Picture picture = saver->picture;
    const double seconds = now - saver->since;
    const double row = seconds < growth_seconds(saver)
                           ? saver->rows * seconds / growth_seconds(saver)
                           : saver->rows;
    const int generation = figure_generation_after(saver->figure, 0, (int)ceil(row));
    picture_set_generation(&picture, MIN(generation, picture_generation(&saver->picture)));
    picture.ungrown = ease(ceil(row) - row);
    Viewpoint viewpoint = picture_viewpoint(&picture);
    viewpoint.azimuth += seconds * SPIN_DEGREES;
    if (spec_leaves_plane(saver->spec))
        VIEW_SET(&picture.view, SETTING_CAMERA, viewpoint, viewpoint);
    return picture;
}

static bool draw(Viewer *viewer, Job *job)
{
    Saver *saver = viewer_mode_state(viewer);
    if (!saver->figure && !open_next(viewer, job))
        return false;
    const Picture picture = picture_now(saver, viewer->pacer.now);
    const Slice name = slice_of(saver->spec->name);
    grid_text(&saver->grid, 1, viewer->window.height - 1, viewer->window.width - 2, name, LOOK_DIM);
    return picture_show(&picture, viewer->display, &saver->grid, picture_rect(viewer), job);
}

/* A figure that cannot be shown is passed over. If none can, the last error stays. */
static bool settle(Viewer *viewer)
{
    Saver *saver = viewer_mode_state(viewer);
    if (viewer->pacer.now >= saver->since + growth_seconds(saver) + REST_SECONDS)
        close_figure(saver);
    for (size_t tries = 0; tries < viewer->catalog.order.count && !viewer->job.cancelled; tries++) {
        grid_free(&saver->grid);
        saver->grid = viewer_grid(viewer);
        if (draw(viewer, viewer_job(viewer)))
            return true;
        close_figure(saver);
    }
    if (!viewer->job.cancelled)
        viewer_say_error(viewer, &viewer->job.error);
    return !viewer->job.cancelled;
}

static double timeout(const Viewer *viewer)
{
    const Saver *saver = viewer_mode_state(viewer);
    const bool moves = saver->figure && (spec_leaves_plane(saver->spec) ||
                                         viewer->pacer.now < saver->since + growth_seconds(saver));
    return moves ? CLAMP(viewer->pacer.frame_seconds / MOST_LOAD, 1 / MOST_FRAMES, 0.5) : 1;
}

static const char *render(const Viewer *viewer, Screen *screen)
{
    const Saver *saver = viewer_mode_state(viewer);
    grid_copy(&screen->grid, 0, 0, &saver->grid, grid_rect(&saver->grid));
    return "";
}

const Mode SCREENSAVER_MODE = {
    .id = MODE_SCREENSAVER,
    .title = "The screensaver",
    .state_size = sizeof(Saver),
    .release = release,

    .timeout = timeout,
    .settle = settle,
    .render = render,
};
