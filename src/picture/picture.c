#include "picture/picture.h"

#include "base/long_point.h"

enum { EXACT_DIGITS = 17, LAST_SQUARE_ZOOM = 256 };

Picture picture_of(Figure *figure)
{
    const ViewSettings *view = &figure_spec(figure)->view;
    return (Picture){figure,
                     *view,
                     tab_at(figure, 0),
                     .has_generation = view_has(view, SETTING_GENERATION),
                     .camera = CAMERA_FITTED,
                     .locked = UNLOCKED,
                     .deepens = figure_deepens_in_print(figure)};
}

void picture_set_generation(Picture *picture, int generation)
{
    const Range old = picture->view.generation;
    const int first = old.several ? MIN(old.first, generation) : generation;
    VIEW_SET(&picture->view, SETTING_GENERATION, generation,
             (Range){first, generation, old.several});
    picture->has_generation = true;
}

void picture_set_tab(Picture *picture, const Tab *tab)
{
    if (picture->tab->deepens)
        picture->held_zoom = picture->camera.zoom;
    picture->tab = tab;
}

bool picture_find_generation(Picture *picture, Display display, Rect rect, Job *job)
{
    Range *range = &picture->view.generation;
    if (picture->has_generation)
        return true;
    picture->has_generation =
        figure_best_generation(picture->figure, display, rect, &range->last, job);
    range->first = range->last;
    return picture->has_generation;
}

/* A width that was asked for is kept exactly, so its steps are not snapped. */
bool picture_extent(const Picture *picture, Extent *extent, Job *job)
{
    const int generation =
        picture->locked == UNLOCKED ? picture_generation(picture) : picture->locked;
    const Sight sight = {picture_viewpoint(picture), picture->steady};
    if (!figure_extent_from(picture->figure, generation, sight, extent, job))
        return false;
    if (!wide_is_zero(picture->stage.unit)) {
        extent->unit = picture->stage.unit;
        extent->box = picture->stage.box;
    }
    extent->lattice &= !view_has(&picture->view, SETTING_SPAN) && !picture->glides;
    /* A square's extra room fades with the zoom, so that a close view is one place in all tabs. */
    const double zoom = MAX(wide_double(picture->camera.zoom), 1);
    if (picture->tab->square && !box_is_empty(extent->box) && zoom < LAST_SQUARE_ZOOM &&
        !view_has(&picture->view, SETTING_CENTER) && !view_has(&picture->view, SETTING_SPAN)) {
        const Box square = box_squared(extent->box);
        extent->box.right += (square.right - extent->box.right) / (zoom * zoom);
        extent->box.top += (square.top - extent->box.top) / (zoom * zoom);
    }
    return true;
}

/* The limit is rounded inwards, so that it can be typed as it stands. */
static bool refuse_view(const Picture *picture, Extent extent, Frame frame, Wide zoom, Job *job)
{
    const bool narrow = wide_double(zoom) > 1;
    const Wide span = camera_span(extent, frame, wide_div(zoom, picture->view.zoom));
    if (view_has(&picture->view, SETTING_SPAN))
        error_at(&job->error, NOWHERE, "the view is too %s to draw: 'span' must be at %s %s here",
                 narrow ? "narrow" : "wide", narrow ? "least" : "most",
                 number_wide(wide_scale(span, narrow ? 1.06 : 0.94), 2).text);
    else
        error_at(&job->error, NOWHERE, "'zoom' must be at most %s for this figure",
                 number_wide(camera_most_zoom(extent.is_bottomless), 2).text);
    if (narrow && !extent.is_bottomless)
        error_hint(&job->error, "Past that, numbers cannot tell one dot from the next.");
    return false;
}

bool picture_find_camera(Picture *picture, Frame frame, Job *job)
{
    const ViewSettings *view = &picture->view;
    Extent extent;
    if (!picture->has_camera && view_has_camera(view)) {
        if (!picture_extent(picture, &extent, job))
            return false;
        picture->camera = camera_at(extent, frame, (Camera){view->zoom},
                                    view_has(view, SETTING_CENTER) ? &view->center : NULL,
                                    view_has(view, SETTING_SPAN) ? &view->span : NULL);
        const Wide zoom = camera_limit_zoom(picture->camera.zoom, extent.is_bottomless);
        if (picture->strict && wide_ratio(zoom, picture->camera.zoom) != 1)
            return refuse_view(picture, extent, frame, zoom, job);
        picture->camera.zoom = zoom;
        /* A text that states both the generation and the width of the view is shown as it says. */
        const bool is_exact = view_has(view, SETTING_SPAN) &&
                              view_has(&figure_spec(picture->figure)->view, SETTING_GENERATION);
        picture->base_zoom = is_exact ? wide_max(zoom, wide(1)) : wide(1);
    }
    picture->has_camera = true;
    return true;
}

Viewpoint picture_viewpoint(const Picture *picture)
{
    return figure_traits(picture->figure)->is_3d && view_has(&picture->view, SETTING_CAMERA)
               ? picture->view.viewpoint
               : figure_traits(picture->figure)->viewpoint;
}

ColorBy picture_color_by(const Picture *picture)
{
    return view_has(&picture->view, SETTING_COLOR_BY) ? picture->view.color_by
                                                      : figure_traits(picture->figure)->color_by;
}

ColorBy picture_color_on(const Picture *picture, Display display)
{
    const Spec *spec = figure_spec(picture->figure);
    const bool paint_stands_out = spec_has_lines(spec, true) && spec_has_lines(spec, false);
    return display.color || paint_stands_out ? picture_color_by(picture) : COLOR_BY_NONE;
}

const Palette *picture_palette(const Picture *picture)
{
    return view_has(&picture->view, SETTING_PALETTE)
               ? &picture->view.palette
               : figure_default_palette(picture->figure, picture_color_by(picture));
}

static bool rises(const Picture *picture)
{
    return picture->deepens && picture->locked == UNLOCKED &&
           (!view_is_tiled(&picture->view) || figure_surveys(picture->figure));
}

ZoomLevel picture_deeper(const Picture *picture)
{
    if (!wide_is_zero(picture->level.growth))
        return picture->level;
    Wide zoom = picture->camera.zoom;
    if (!picture->tab->deepens)
        zoom = wide_min(zoom, picture->held_zoom);
    if (!wide_is_zero(picture->base_zoom))
        zoom = wide_div(zoom, picture->base_zoom);
    return figure_deepen(picture->figure, picture_generation(picture),
                         rises(picture) ? zoom : wide(1));
}

bool picture_is_surveyed(const Picture *picture)
{
    return rises(picture) && figure_surveys(picture->figure) &&
           wide_less(wide_max(picture->base_zoom, wide(1)), picture->camera.zoom);
}

/* Keys that have doubled the figure's own generation double the survey's too. */
static bool find_level(const Picture *picture, ZoomLevel *level, Job *job)
{
    Picture own = picture_of(picture->figure);
    ViewSurvey survey;
    *level = picture_deeper(picture);
    if (!picture_is_surveyed(picture))
        return true;
    if (!picture_find_generation(&own, DISPLAY_DEFAULT, (Rect){0}, job) ||
        !figure_survey(picture->figure, &picture->camera, &survey, job))
        return false;
    const double rise = (double)survey.generation / MAX(picture_generation(&own), 1);
    level->generation = (int)MIN(round(level->generation * MAX(rise, 1)), MAX_ITERATIONS);
    return true;
}

bool picture_pin_survey(Picture *picture, Job *job)
{
    Range *range = &picture->view.generation;
    ZoomLevel level;
    if (!picture_is_surveyed(picture) || picture_surveys_tiles(picture))
        return true;
    if (!find_level(picture, &level, job))
        return false;
    range->first = (int)ceil((double)level.generation /
                             pow(2, round(log2((range->last + 0.1) / (range->first + 0.1)))));
    range->last = level.generation;
    picture->deepens = false;
    return true;
}

bool picture_steps(const Picture *picture, mpz_ptr count, Job *job)
{
    ZoomLevel level;
    mpz_set_ui(count, 0);
    return view_is_tiled(&picture->view) || !picture->tab->steps ||
           (find_level(picture, &level, job) &&
            picture->tab->steps(picture->figure, level.generation, count, job));
}

/* Lowers the figure to the foot of the frame, by whole snap steps, so a lattice stays aligned. */
static void ground(Transform *transform, Box box, Frame frame)
{
    const double foot = transform->anchor.y + (box.bottom - transform->center.y) * transform->scale;
    const int run = MAX(frame.snap, 1);
    if (box_size(box) > 0 && !box_is_empty(box) && foot > frame.margin)
        transform->anchor.y -= floor((foot - frame.margin) / run) * run;
}

static bool still_state(const Picture *picture, Frame frame, TabState *state, Job *job)
{
    Picture aimed = *picture;
    Extent extent;
    ZoomLevel deeper;
    if (!picture_find_camera(&aimed, frame, job) || !picture_extent(&aimed, &extent, job) ||
        !find_level(&aimed, &deeper, job))
        return false;
    Transform transform = transform_fit(extent, frame, aimed.camera);
    if (aimed.grounded && camera_is_fitted(aimed.camera))
        ground(&transform, extent.box, frame);
    if (!figure_follow(picture->figure, picture_generation(picture), deeper, &transform, job))
        return false;
    *state =
        (TabState){picture->figure,
                   {deeper.generation, picture->step, .transform = transform,
                    .color_by = picture_color_by(picture),
                    .palette = figure_painted_palette(picture->figure, picture_palette(picture)),
                    .buds = picture->view.buds, .draft = picture->draft},
                   .partial = picture->partial,
                   .cursor = picture->cursor,
                   .is_close = wide_double(aimed.camera.zoom) > 1,
                   .is_too_deep = picture_is_too_deep(&aimed),
                   .size = {frame.width, frame.height},
                   .predicts = picture->predicts,
                   .looks_ahead = picture->looks_ahead,
                   .parts = picture_parts(picture),
                   .parts_chosen = picture_has_chosen_parts(picture),
                   .page = picture->page};
    return true;
}

bool picture_state(const Picture *picture, Frame frame, TabState *state, Job *job)
{
    if (!still_state(picture, frame, state, job))
        return false;
    if (picture->ungrown <= 0 || picture_generation(picture) == 0 || state->scene.transform.is_deep)
        return true;
    Picture before = *picture;
    TabState earlier;
    picture_set_generation(
        &before, figure_generation_after(picture->figure, picture_generation(picture), -1));
    if (!still_state(&before, frame, &earlier, job))
        return false;
    state->scene.earlier =
        (Earlier){picture->ungrown, earlier.scene.generation, earlier.scene.transform};
    return true;
}

bool picture_draw(const Picture *picture, const TabState *state, Canvas *canvas, Job *job)
{
    if (state->scene.earlier.share > 0)
        return figure_draw(picture->figure, &state->scene, canvas, job);
    return picture->tab->draw(state, canvas, job);
}

bool picture_show(const Picture *picture, Display display, Grid *grid, Rect rect, Job *job)
{
    TabState state;
    if (rect.width < 1 || rect.height < 1)
        return true;
    if (!picture_state(picture, display_frame(display, rect.width, rect.height), &state, job))
        return false;
    if (picture->tab->write) {
        Flow flow = flow_in(grid, rect);
        return picture->tab->write(&state, &flow, job);
    }
    state.scene.color_by = picture_color_on(picture, display);
    Canvas canvas = display_canvas(display, rect.width, rect.height, picture->view.line_width);
    const bool ok = picture_draw(picture, &state, &canvas, job);
    if (ok)
        display_show(display, &canvas, state.scene.palette, grid, rect);
    canvas_free(&canvas);
    return ok;
}

static Wide rounded(Wide value, int digits)
{
    const Number number = number_wide(value, digits);
    Slice text = slice_of(number.text);
    number_take(&text, &value);
    return value;
}

static void round_real(Real *real, int digits)
{
    Buffer text = {0};
    if (digits > EXACT_DIGITS)
        real_add_text(&text, real, digits);
    else
        buffer_add(&text, number_wide(real_wide(real), digits).text);
    real_parse(buffer_slice(&text), real);
    buffer_free(&text);
}

/* A centre that was typed keeps all its digits, for as long as the view is there. */
static void set_center(ViewSettings *view, Transform transform, Point dot, int digits)
{
    transform.turn = 0;
    RealPoint center = transform_place(&transform, dot);
    const WidePoint moved = real_point_sub(&center, &view->center);
    const Wide dots =
        wide_mul(wide_max(wide_abs(moved.x), wide_abs(moved.y)), transform_step(&transform));
    if (view_has(view, SETTING_CENTER) && wide_double(dots) < 1e-9)
        return;
    round_real(&center.x, transform.is_deep ? digits : MIN(digits, EXACT_DIGITS));
    round_real(&center.y, transform.is_deep ? digits : MIN(digits, EXACT_DIGITS));
    VIEW_SET(view, SETTING_CENTER, center, center);
}

static void set_span(ViewSettings *view, const Transform *transform, Frame frame, int digits)
{
    VIEW_SET(view, SETTING_SPAN, span,
             rounded(wide_div(wide(frame.width), transform_step(transform)), digits));
    view->zoom = wide(1);
}

/* Each tile snaps its own steps, which a span would prevent. So tiles get a zoom, if they can. */
static bool set_camera_of_tiles(const Picture *picture, Frame frame, int digits, ViewSettings *view,
                                Job *job)
{
    const Wide most = camera_most_zoom(figure_traits(picture->figure)->is_bottomless);
    Picture last = *picture;
    TabState state;
    last.deepens = false;
    last.locked = UNLOCKED;
    if (!picture_state(&last, frame, &state, job))
        return false;
    set_center(view, state.scene.transform, state.scene.transform.anchor,
               digits + camera_digits(&picture->camera));
    if (view_has(view, SETTING_SPAN))
        set_span(view, &state.scene.transform, frame, digits);
    else
        VIEW_SET(view, SETTING_ZOOM, zoom,
                 wide_max(wide_min(picture->camera.zoom, most), wide(MIN_ZOOM)));
    return true;
}

/* A centre is exact only for one heading, so that is made a short decimal, and the centre fits. */
static double turn_origin(Transform *transform, double heading)
{
    const double turned = round(fmod(heading + transform->turn, 360) * 1e3) / 1e3;
    const mp_bitcnt_t bits = transform_bits(transform, 0);
    LongPoint before = long_towards(heading, bits);
    LongPoint after = long_towards(turned, bits);
    transform->origin = real_point_carry(&transform->origin, &after, &before);
    long_free(&before);
    long_free(&after);
    return turned - heading;
}

bool picture_settings(const Picture *picture, Frame frame, int digits, ViewSettings *view,
                      double *turn, Job *job)
{
    const bool has_camera = !camera_is_fitted(picture->camera) || view_has_camera(&picture->view);
    TabState state;
    TabState unsnapped;
    Picture pinned = *picture;
    if (!picture_pin_survey(&pinned, job))
        return false;
    *view = pinned.view;
    *turn = 0;
    view->given[SETTING_GENERATION] = !picture_surveys_tiles(picture);
    if (view->sweep.count > 0 && is_camera_setting(view->sweep.key))
        return true;
    if (view_is_tiled(view))
        return !has_camera || set_camera_of_tiles(picture, frame, digits, view, job);
    if (!picture_state(picture, frame, &state, job))
        return false;
    view->generation = (Range){state.scene.generation, state.scene.generation, false};
    *turn = state.scene.transform.turn;
    if (state.scene.transform.is_deep && *turn != 0)
        *turn = turn_origin(&state.scene.transform, figure_spec(picture->figure)->heading);
    if (!has_camera && picture->locked == UNLOCKED)
        return true;
    frame.snap = 0; /* a view with a span is not snapped, so its centre falls on this anchor */
    if (!picture_state(picture, frame, &unsnapped, job))
        return false;
    set_center(view, state.scene.transform, unsnapped.scene.transform.anchor,
               digits + camera_digits(&picture->camera));
    set_span(view, &state.scene.transform, frame, digits);
    return true;
}
