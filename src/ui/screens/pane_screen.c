#include <inttypes.h>

#include "base/file.h"
#include "picture/survey.h"
#include "ui/screens/screens.h"

void pane_screen_free(void *state)
{
    PaneScreen *screen = state;
    grid_free(&screen->grid);
    buffer_free(&screen->remark);
    bitmap_free(&screen->pixels.bitmap);
    last_frame_free(&screen->last);
    second_figure_free(&screen->second);
}

/* A search that fails is no reason to go without the picture, so it has a Job of its own. */
static void point_to_figure(const Viewer *viewer, const Picture *picture, PaneScreen *screen)
{
    static const char *const WAYS[] = {
        "to the left",  "down and to the left", "below", "down and to the right",
        "to the right", "up and to the right",  "above", "up and to the left"};
    const Rect rect = layout_of(viewer).picture;
    Job job = {.watch = viewer->job.watch, .context = viewer->job.context};
    Point way;
    if (picture->step || camera_is_fitted(picture->camera) || picture->tab->write ||
        grid_used(&screen->grid, rect).width > 0)
        return;
    if (survey_bearing(picture, viewer->display, rect, &way, &job))
        buffer_printf(&screen->remark, "Nothing is in view. The figure lies %s. 0 fits it.",
                      WAYS[lround(atan2(way.y, way.x) * 4 / PI + 4) % 8]);
    else if (wide_double(picture->camera.zoom) > DEEP_ZOOM && !job.cancelled)
        buffer_add(&screen->remark, "Nothing is in view, or near it. 0 fits the figure.");
}

static bool is_last(Figure *figure, int generation)
{
    return !figure_surveys(figure) &&
           figure_deepen(figure, generation, wide(DEEP_ZOOM)).generation == generation;
}

static bool find_remark(const Viewer *viewer, const Picture *picture, const Scene *scene,
                        Buffer *remark, Job *job)
{
    const Document *document = &viewer->pane.document;
    if (remark->length > 0)
        return true;
    if (document_is_puzzle(document) && picture_is_plain(picture))
        puzzle_screen_add_remark(viewer, remark);
    else if (document->broken && !viewer->mode->edits)
        error_add_headline(remark, &document->error, "");
    else if (viewer_has_question(viewer) && !viewer->mode->edits)
        buffer_add(remark, "Enter brings back the question.");
    else if (slide_predicts(viewer) && viewer_in_lesson(viewer))
        buffer_add(remark, "What comes next? Enter or PgDn reveals it.");
    else if (picture->predicts && picture_is_plain(picture) && !viewer_in_lesson(viewer))
        buffer_add(remark, "What comes next? Space or PgDn reveals it.");
    else if (picture->deepens && wide_double(picture->camera.zoom) > 1 &&
             !figure_traits(picture->figure)->is_3d && figure_cannot_align(picture->figure))
        buffer_add(remark, "Endless zoom is off: these generations cannot be aligned.");
    else if (picture->deepens && wide_double(picture->camera.zoom) > 1 &&
             view_is_tiled(&picture->view) && figure_deepens(picture->figure) &&
             !figure_surveys(picture->figure))
        buffer_add(remark,
                   "Tiles keep their generations. b shows one picture, which gains detail.");
    else if (scene->generation > picture_generation(picture) &&
             is_last(picture->figure, scene->generation))
        buffer_add(remark, "This is the last generation, so zooming in adds no more detail.");
    else if (!view_is_tiled(&picture->view) && !explain_remark(picture->figure, scene, remark, job))
        return false;
    if (remark->length == 0 && picture->tab->hint &&
        !(picture->tab->has_cursor && picture_is_too_deep(picture)))
        buffer_add(remark, picture->tab->hint);
    return true;
}

/* A panel that cannot be worked out is no reason to go without the picture. */
static bool draw_panel(bool (*show)(const TabState *, Flow *, Job *), const TabState *state,
                       Grid *grid, Rect rect, Job *job)
{
    Flow panel = flow_in(grid, rect);
    if (rect.height < 1 || rect.width < 1 || show(state, &panel, job))
        return true;
    grid_clear(grid, rect);
    panel = flow_in(grid, rect);
    widget_error(&panel, &job->error);
    return !job->cancelled;
}

static bool draw_figure(PaneScreen *screen, Viewer *viewer)
{
    const Layout layout = layout_of(viewer);
    Job *job = viewer_job(viewer);
    Picture picture = animator_picture(&viewer->animator, viewer->pane.picture);
    picture.draft = viewer->pacer.draft;
    const Picture moment = animator_moment(&viewer->animator, picture, viewer->pacer.now);
    TabState state;
    const Variants *variants = pane_variants(&viewer->pane, job);
    if (!variants || !picture_state(&picture, layout_frame(viewer), &state, job))
        return false;
    screen->generation = state.scene.generation;
    if (!(puzzle_screen_has_target(viewer)
              ? puzzle_screen_draw(viewer, &picture, &screen->grid, job)
              : tiles_show(&moment, variants, viewer->display, &screen->grid, layout.picture, job)))
        return false;
    if (!viewer->pane.document.broken)
        point_to_figure(viewer, &picture, screen);
    state.cache = &viewer->pane.table;
    state.brief = viewer_in_lesson(viewer);
    const bool ok =
        (viewer->mode->edits ||
         draw_panel(picture.tab->panel, &state, &screen->grid, layout.panel, job)) &&
        draw_panel(picture.tab->wide_panel, &state, &screen->grid, layout.wide_panel, job) &&
        find_remark(viewer, &picture, &state.scene, &screen->remark, job);
    if (!ok || !second_figure_draw(&screen->second, viewer, &screen->grid))
        return false;
    last_frame_keep(&screen->last, viewer, &screen->grid, &state.scene.transform);
    if (!pane_pixels_draw(&screen->pixels, viewer, &moment, variants, &screen->grid))
        return false;
    if (figure_traits(picture.figure)->is_3d && !puzzle_screen_has_target(viewer) &&
        axes_fit(&picture, layout.picture))
        axes_show(&picture, viewer->display, &screen->grid, layout.picture);
    return true;
}

static void show_failure(const Viewer *viewer, Grid *grid, const Error *error)
{
    Rect rect = layout_of(viewer).picture;
    grid_clear(grid, rect);
    Flow flow = flow_in(
        grid, (Rect){rect.x + 1, rect.y + rect.height / 4, rect.width - 2, rect.height * 3 / 4});
    widget_error(&flow, error);
    flow_newline(&flow);
    if (!viewer->mode->edits)
        flow_paragraph(&flow, LOOK_DIM, "%s] goes on to the next %s.",
                       document_is_program(&viewer->pane.document) ? "" : "e edits it; ",
                       viewer_in_lesson(viewer) ? "slide" : "figure");
}

/* To the last picture, unless keys came so fast that they passed a later generation that fits. */
static void go_back(Pane *pane, int highest)
{
    if (highest > picture_generation(&pane->drawn) &&
        highest < picture_generation(&pane->picture)) {
        picture_set_generation(&pane->picture, highest);
        return;
    }
    pane->picture = pane->drawn;
    pane->drawn = (Picture){0};
}

static bool draw_or_go_back(PaneScreen *screen, Viewer *viewer)
{
    Pane *pane = &viewer->pane;
    if (draw_figure(screen, viewer)) {
        pane->drawn = pane->picture;
        return true;
    }
    screen->pixels.shown = false;
    if (viewer->job.cancelled)
        return false;
    if (!pane->drawn.figure) {
        show_failure(viewer, &screen->grid, &viewer->job.error);
        viewer->animator.playing = viewer->animator.spin.on = false;
        return true;
    }
    viewer_say_error(viewer, &viewer->job.error);
    go_back(pane, viewer->job.error.highest);
    viewer_restart_steps(viewer);
    grid_clear(&screen->grid, grid_rect(&screen->grid));
    return draw_or_go_back(screen, viewer);
}

static void start_afresh(PaneScreen *screen, const Viewer *viewer)
{
    grid_free(&screen->grid);
    buffer_free(&screen->remark);
    screen->grid = viewer_grid(viewer);
    screen->pixels.shown = false;
}

static bool draw_pane(PaneScreen *screen, Viewer *viewer)
{
    if (viewer_prepare(viewer))
        return draw_or_go_back(screen, viewer);
    if (!viewer->mode->edits)
        show_failure(viewer, &screen->grid, &viewer->pane.document.error);
    return !viewer->job.cancelled;
}

bool pane_screen_settle(Viewer *viewer)
{
    PaneScreen *screen = viewer_mode_state(viewer);
    start_afresh(screen, viewer);
    if (draw_pane(screen, viewer))
        return true;
    start_afresh(screen, viewer);
    last_frame_show(&screen->last, viewer, &screen->grid);
    buffer_add(&screen->remark, "Drawing…");
    return false;
}

/* A fact that has no room is left out. */
static PRINTF_LIKE(2, 3) void put_fact(Flow *flow, const char *format, ...)
{
    Buffer fact = {0};
    va_list args;
    va_start(args, format);
    buffer_add(&fact, "  ");
    buffer_vprintf(&fact, format, args);
    va_end(args);
    if (grid_measure(flow->grid, buffer_slice(&fact)) <= flow_columns_left(flow))
        flow_piece(flow, LOOK_DIM, buffer_slice(&fact));
    buffer_free(&fact);
}

static void show_facts(const Viewer *viewer, Flow *flow)
{
    const Spec *spec = viewer->pane.document.spec;
    const Catalog *catalog = &viewer->catalog;
    const Picture *picture = &viewer->pane.picture;
    /* The mark of the axes, or else the tiles' captions, may say it already. */
    if (viewer_is_3d(viewer) && !axes_fit(picture, layout_of(viewer).picture) &&
        !picture_sweeps_camera(picture))
        put_fact(flow, "camera %s", axes_viewpoint(picture).text);
    if (spec && spec_is_random(spec))
        put_fact(flow, "seed %" PRIu64, spec->seed);
    if (spec && spec->given[SETTING_ANGLE] && spec->angle != 0)
        put_fact(flow, "%s°", number_rounded(spec->angle, 5).text);
    if (spec && picture->view.lock)
        put_fact(flow, "locked");
    if (catalog->order.count > 1 && !viewer_in_lesson(viewer))
        put_fact(flow, "%zu/%zu", catalog->position + 1, catalog->order.count);
}

/* The name gives way to the generation and the zoom. */
static void show_title(const PaneScreen *screen, const Viewer *viewer, Grid *grid, Rect rect)
{
    const Document *document = &viewer->pane.document;
    const Picture *picture = &viewer->pane.picture;
    const Wide zoom = picture->camera.zoom;
    const bool edited = document_is_edited(document);
    Buffer place = {0};
    if (picture->figure && picture->has_generation && generation_word(picture->figure))
        buffer_printf(&place, "  %s %d", generation_word(picture->figure),
                      picture_is_surveyed(picture) && screen->generation > 0
                          ? screen->generation
                          : picture_deeper(picture).generation);
    if (picture->figure && !wide_is(zoom, 1))
        buffer_printf(&place, "  ×%s", number_wide(zoom, wide_double(zoom) < 1e4 ? 4 : 2).text);
    Flow flow = flow_in(grid, rect);
    flow.rect.width =
        MAX(rect.width - grid_measure(grid, buffer_slice(&place)) - edited, rect.width / 3);
    const Lesson *lesson = &viewer->deck.lesson;
    const bool is_nameless =
        viewer_in_lesson(viewer) && document_title(document) == document->item.name;
    flow_put(&flow, LOOK_STRONG, "%s",
             !is_nameless                    ? document_title(document)
             : lesson->title == lesson->name ? file_base_name(lesson->name)
                                             : lesson->title);
    flow.rect.width = rect.width;
    flow_put(&flow, LOOK_NOTICE, "%s", edited ? "*" : "");
    flow_put(&flow, LOOK_ACCENT, "%s", buffer_text(&place));
    show_facts(viewer, &flow);
    buffer_free(&place);
}

void pane_screen_show(const PaneScreen *screen, const Viewer *viewer, Screen *whole)
{
    const Layout layout = layout_of(viewer);
    Grid *grid = &whole->grid;
    if (screen->pixels.shown)
        whole->inset =
            (Inset){&screen->pixels.bitmap, screen->pixels.cells, viewer->display.graphics};
    grid_copy(grid, 0, 0, &screen->grid, grid_rect(&screen->grid));
    show_title(screen, viewer, grid, layout.title);
    widget_divider(grid, layout.divider);
    slide_screen_show(viewer, grid);
}
