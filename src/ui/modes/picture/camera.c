#include "language/settings/settings.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"
#include "ui/modes/picture/keys.h"

#define PAN_SHARE 0.125 /* of the picture, for one key */

enum { KEY_DEGREES = 10, COLUMN_DEGREES = 4 }; /* of an orbit */

static Point from_middle(const Viewer *viewer, Point dot)
{
    const Frame frame = layout_frame(viewer);
    return point_sub(dot, (Point){frame.width / 2.0, frame.height / 2.0});
}

static const char *why_not_zoom(const Viewer *viewer, int amount)
{
    return moves_why_not_zoom(viewer, exp2(amount));
}

static bool has_cursor(const Viewer *viewer)
{
    return viewer->pane.picture.tab->has_cursor && !picture_is_too_deep(&viewer->pane.picture);
}

/* Gives its dots from the middle. False if it is out of sight. */
static bool find_cursor(const Viewer *viewer, const Transform *transform, Point *dots)
{
    const Frame frame = layout_frame(viewer);
    const Point cursor = viewer->pane.picture.cursor;
    *dots = from_middle(viewer, transform_to_dot(transform, wide(cursor.x), wide(cursor.y)));
    return fabs(dots->x) <= frame.width / 2.0 + 1 && fabs(dots->y) <= frame.height / 2.0 + 1;
}

static void put_cursor(Viewer *viewer, const Transform *transform, Point dot)
{
    const Point point = transform_from_dot(transform, dot);
    /* A round number within a dot of the place is easier to talk about. */
    const double unit = pow(10, floor(log10(1 / wide_double(transform_step(transform)))));
    viewer->pane.picture.cursor =
        (Point){round(point.x / unit) * unit, round(point.y / unit) * unit};
    viewer_restart_steps(viewer);
}

/* A cursor that is out of sight comes to the middle. At the edge, it pushes the view along. */
static void move_cursor(Viewer *viewer, Point dots)
{
    const Frame frame = layout_frame(viewer);
    Transform transform;
    if (!moves_find_transform(viewer, &transform))
        return;
    Point now;
    const Point next = find_cursor(viewer, &transform, &now) ? point_add(now, dots) : (Point){0, 0};
    put_cursor(viewer, &transform, point_add(next, (Point){frame.width / 2.0, frame.height / 2.0}));
    if (fabs(next.x) > frame.width / 2.0 - 1 || fabs(next.y) > frame.height / 2.0 - 1)
        moves_pan(viewer, dots);
}

/* By whole cells, so that the terminal can often scroll rather than redraw. */
static void go(Viewer *viewer, int across, int up)
{
    const Rect rect = layout_of(viewer).picture;
    const Point cell = {across * CELL_WIDTH, up * CELL_WIDTH * viewer->display.aspect};
    if (has_cursor(viewer)) {
        move_cursor(viewer, cell);
        return;
    }
    moves_pan(viewer, (Point){cell.x * ceil(rect.width * PAN_SHARE),
                              cell.y * ceil(rect.height * PAN_SHARE)});
    /* Before the first step, there may be nothing in the picture to see moving. */
    if (viewer->animator.stepping && !viewer->animator.playing &&
        mpz_sgn(viewer->animator.step) == 0)
        viewer_say(viewer, LOOK_DIM, "The view has moved. 0 brings it back.");
}

static void move_across(Viewer *viewer, int amount)
{
    go(viewer, amount, 0);
}

static void move_up(Viewer *viewer, int amount)
{
    go(viewer, 0, amount);
}

static void change_zoom(Viewer *viewer, int amount)
{
    Transform transform;
    Point cursor;
    if (has_cursor(viewer) && moves_find_transform(viewer, &transform) &&
        find_cursor(viewer, &transform, &cursor))
        moves_zoom(viewer, exp2(amount), cursor);
    else if (amount < 0)
        moves_surface(viewer);
    else if (wide_double(viewer->pane.picture.camera.zoom) < 1)
        moves_zoom(viewer, 2, (Point){0, 0}); /* back to the fitted view */
    else
        moves_dive(viewer);
}

static bool has_orbited(const Pane *pane)
{
    const Viewpoint now = picture_viewpoint(&pane->picture);
    const Viewpoint own = figure_traits(pane->picture.figure)->viewpoint;
    return now.azimuth != own.azimuth || now.elevation != own.elevation;
}

static const char *why_not_fit(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (camera_is_fitted(picture->camera) && !picture->view.lock && !has_orbited(&viewer->pane))
        return "The whole figure is already in view.";
    return NULL;
}

static void fit_figure(Viewer *viewer)
{
    viewer->pane.picture.camera = CAMERA_FITTED;
    viewer->pane.picture.base_zoom = wide(1);
    view_copy(&viewer->pane.picture.view, &viewer->pane.document.spec->view, SETTING_CAMERA);
    pane_lock(&viewer->pane, false);
    if (viewer->animator.plain)
        viewer_restart_steps(viewer);
}

static const char *why_no_endless_zoom(const Viewer *viewer)
{
    if (viewer_is_3d(viewer))
        return "Endless zoom needs a flat figure.";
    if (!figure_deepens(viewer->pane.picture.figure))
        return "Endless zoom is off: these generations cannot be aligned.";
    return NULL;
}

static void toggle_endless_zoom(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    picture->deepens = !picture->deepens;
    viewer_restart_steps(viewer);
    viewer_say(viewer, LOOK_DIM, "Endless zoom is %s.", picture->deepens ? "on" : "off");
}

static const char *why_not_orbit(const Viewer *viewer)
{
    if (!viewer_is_3d(viewer))
        return spec_takes(viewer->pane.document.spec, SETTING_CAMERA)
                   ? "This figure is flat. Only one with 'turtle: 3d' can spin."
                   : "This figure is flat. Only a 3D L-system can spin.";
    return picture_sweeps_camera(&viewer->pane.picture)
               ? "Each tile has its own camera. b goes back to one picture."
               : NULL;
}

static const char *why_not_orbit_up(const Viewer *viewer, int amount)
{
    const char *reason = why_not_orbit(viewer);
    if (reason || picture_viewpoint(&viewer->pane.picture).elevation * amount < POLE)
        return reason;
    return amount > 0 ? "This is the view from straight above."
                      : "This is the view from straight below.";
}

/* Keys stop at round angles, so that they reach the front, the side and the top exactly. */
static double next_stop(double degrees, int amount)
{
    const double stops = degrees / KEY_DEGREES;
    return ((amount > 0 ? floor(stops) : ceil(stops)) + amount) * KEY_DEGREES;
}

static void orbit_across(Viewer *viewer, int amount)
{
    const Viewpoint now = picture_viewpoint(&viewer->pane.picture);
    pane_look_from(&viewer->pane, next_stop(now.azimuth, amount), now.elevation);
}

static void orbit_up(Viewer *viewer, int amount)
{
    const Viewpoint now = picture_viewpoint(&viewer->pane.picture);
    pane_look_from(&viewer->pane, now.azimuth, next_stop(now.elevation, amount));
}

/* The near side of the figure follows the pointer, by so many cells right and down. */
static void orbit_by_drag(Viewer *viewer, int columns, int rows)
{
    const Viewpoint now = picture_viewpoint(&viewer->pane.picture);
    const char *reason = why_not_orbit(viewer);
    if (reason)
        viewer_say(viewer, LOOK_NOTICE, "%s", reason);
    else
        pane_look_from(&viewer->pane, now.azimuth - columns * COLUMN_DEGREES,
                       now.elevation + rows * COLUMN_DEGREES * viewer->display.aspect);
}

static void start_spin(Viewer *viewer)
{
    viewer->animator.spin =
        (Spin){true, picture_viewpoint(&viewer->pane.picture).azimuth, viewer->pacer.now};
}

static void say_mouse_is_idle(Viewer *viewer, const char *reason)
{
    viewer_say(viewer, LOOK_NOTICE, "The mouse needs a picture. %s To select text, hold Shift.",
               reason);
}

void camera_follow_mouse(Viewer *viewer, const Event *event)
{
    Event *last = &viewer->mouse.last;
    const Rect rect = layout_of(viewer).picture;
    const double cell_height = CELL_WIDTH * viewer->display.aspect;
    const Point dot = {(event->x - rect.x + 0.5) * CELL_WIDTH,
                       (rect.y + rect.height - event->y - 0.5) * cell_height};
    const bool inside = rect_holds(rect, event->x, event->y);
    Transform transform;
    if (!viewer_prepare(viewer)) {
        if (!viewer_has_figure(viewer))
            say_mouse_is_idle(viewer, "Correct the error first.");
        return;
    }
    if (viewer_lacks(viewer, NEEDS_PICTURE))
        say_mouse_is_idle(viewer, "This system draws nothing.");
    else if (event->type == EVENT_DRAG && viewer_is_3d(viewer) && !event->modified)
        orbit_by_drag(viewer, event->x - last->x, event->y - last->y);
    else if (event->type == EVENT_DRAG)
        moves_pan(viewer,
                  (Point){(last->x - event->x) * CELL_WIDTH, (event->y - last->y) * cell_height});
    else if (event->type == EVENT_WHEEL && inside)
        moves_zoom(viewer, event->amount > 0 ? sqrt(2) : sqrt(0.5), from_middle(viewer, dot));
    else if (inside && has_cursor(viewer) && moves_find_transform(viewer, &transform))
        put_cursor(viewer, &transform, dot);
    *last = *event;
}

static const char *why_no_related(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (viewer->home.picture.figure)
        return NULL;
    if (!figure_has_related(picture->figure))
        return "Only a point of the Mandelbrot set has a Julia set.";
    return picture_is_too_deep(picture) ? "This view is too deep for the cursor. Zoom out first."
                                        : NULL;
}

static bool has_cursor_or_home(const Viewer *viewer)
{
    return viewer->home.picture.figure || has_cursor(viewer);
}

static bool shows_flat_figure(const Viewer *viewer)
{
    return !viewer_is_3d(viewer);
}

static bool arrows_orbit(const Viewer *viewer)
{
    return viewer_is_3d(viewer) && !viewer->pane.picture.tab->move;
}

/* clang-format off */
static const Binding CAMERA_ROWS[] = {
    {{PRESS_RIGHT, 'l'}, {PRESS_LEFT, 'h'}, "left/right", "pan; or h l, or drag",
     .act_by = move_across, .needs = NEEDS_PICTURE, .applies = shows_flat_figure,
     .search = "pan right|pan left"},
    {{PRESS_UP, 'k'}, {PRESS_DOWN, 'j'}, "up/down", "pan; or k j",
     .act_by = move_up, .needs = NEEDS_PICTURE, .applies = shows_flat_figure,
     .search = "pan up|pan down"},
    {{PRESS_RIGHT}, {PRESS_LEFT}, "arrows", "orbit in 3D; or drag", "orbit", 1,
     .act_by = orbit_across, .needs = NEEDS_PICTURE, .why_not = why_not_orbit,
     .applies = arrows_orbit,
     .search = "orbit: rotate right|orbit: rotate left"},
    {{PRESS_UP}, {PRESS_DOWN}, "arrows", .act_by = orbit_up,
     .needs = NEEDS_PICTURE, .why_not_by = why_not_orbit_up, .applies = arrows_orbit,
     .search = "orbit: look from higher|orbit: look from lower"},
    {{'l'}, {'h'}, "hjkl", "pan in 3D; or Ctrl-drag", "pan", 5,
     .act_by = move_across, .needs = NEEDS_PICTURE, .applies = viewer_is_3d,
     .search = "pan right|pan left"},
    {{'k'}, {'j'}, "hjkl", .act_by = move_up, .needs = NEEDS_PICTURE, .applies = viewer_is_3d,
     .search = "pan up|pan down"},
    {{'o'}, {0}, "o", "spin a 3D figure", "spin", 4,
     .act = start_spin, .needs = NEEDS_PICTURE, .why_not = why_not_orbit, .spins = true},
    {{'+', '='}, {'-', '_'}, "+/-", "zoom; or the wheel", "zoom", 4,
     .act_by = change_zoom, .needs = NEEDS_PICTURE, .why_not_by = why_not_zoom,
     .search = "zoom in|zoom out"},
    {{'0'}, {0}, "0", "fit the whole figure", "fit", 6,
     .act = fit_figure, .needs = NEEDS_PICTURE, .why_not = why_not_fit,
     .applies = shows_flat_figure},
    {{'0'}, {0}, "0", "fit, from the first angle", "reset", 4,
     .act = fit_figure, .needs = NEEDS_PICTURE, .why_not = why_not_fit, .applies = viewer_is_3d},
    {{'z'}, {0}, "z", "endless zoom, on or off",
     .act = toggle_endless_zoom, .needs = NEEDS_PICTURE, .why_not = why_no_endless_zoom},
    {{'J'}, {0}, "J", "Julia set here, and back", "Julia", 2, .act = navigate_related,
     .needs = NEEDS_FIGURE, .why_not = why_no_related, .deserves_hint = has_cursor_or_home},
};
/* clang-format on */

const KeyGroup CAMERA_KEYS = {NULL, CAMERA_ROWS, COUNT_OF(CAMERA_ROWS)};
