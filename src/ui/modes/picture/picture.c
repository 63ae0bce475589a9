/* The mode at a figure: its picture, its tabs, and the keys that explore it. */
#include "base/policy.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/modes/menu/menu.h"
#include "ui/modes/picture/keys.h"
#include "ui/screens/screens.h"

/* Undoes the latest thing that there is to undo. It never quits. */
static void go_back(Viewer *viewer)
{
    if (view_is_tiled(&viewer->pane.picture.view) &&
        !viewer->pane.document.spec->view.generation.several) {
        pane_untile(&viewer->pane);
        viewer_pin_generation(viewer);
    } else if (viewer->home.picture.figure) {
        navigate_related(viewer);
    } else {
        viewer->next_mode = MODE_MENU;
    }
}

static bool may_write(const Viewer *viewer)
{
    return viewer_has_figure(viewer) && policy()->writes_files;
}

/* clang-format off */
static const Binding FILE_ROWS[] = {
    {{'s'}, {0}, "s", "save a .frond file", "save", 9,
     .act = saving_ask, .needs_rules = true, .deserves_hint = may_write},
    {{'y'}, {0}, "y", "copy the figure's text", .act = saving_copy, .needs_rules = true,
     .search = "copy the figure's text to the clipboard"},
    {{'x'}, {0}, "x", "export an image or a model", "export", 9,
     .act = exporting_ask, .needs = NEEDS_FIGURE, .deserves_hint = may_write,
     .search = "export a picture or a model: PNG, SVG, GIF, OBJ, STL, text"},
    {{']'}, {'['}, "]/[", .act_by = reading_change_slide, .applies = viewer_in_lesson,
     .search = "next slide|previous slide"},
    {{']'}, {'['}, "]/[", "next, previous figure", .act_by = leave_for_neighbour,
     .search = "next figure|previous figure"},
    {{'m'}, {0}, "m", "menu", "menu", 2, .opens = MODE_MENU},
    {{'/'}, {0}, "/", "search the menu", .act = menu_search},
};

static const Binding EXIT_ROWS[] = {
    {{PRESS_ESCAPE}, {0}, "esc", NULL, "stop", 0, .act = running_stop, .applies = running_goes_on,
     .search = "stop the program"},
    {{PRESS_ESCAPE}, {0}, "esc", "back, or cancel long work", .act = go_back},
    {{':'}, {0}, ":", "find any action by words", "find", 3, .act = search_open},
    {{'?', PRESS_F1}, {0}, "?", "this help", "help", 0, .act = help_open},
    {{'q'}, {0}, "q", "quit", "quit", 0, .act = leave_program},
};
/* clang-format on */

const KeyGroup FILE_KEYS = {"Keep and open", FILE_ROWS, COUNT_OF(FILE_ROWS)};
const KeyGroup EXIT_KEYS = {"Get out", EXIT_ROWS, COUNT_OF(EXIT_ROWS)};

#define GROUP_ADDRESS(group) &(group),

static const KeyGroup *const KEYS[] = {&CLASS_KEYS, PICTURE_KEYS(GROUP_ADDRESS) NULL};

static void follow_mouse(Viewer *viewer, const Event *event)
{
    if (event->type == EVENT_PRESS && viewer_has_figure(viewer) && viewer->pane.picture.tab->pick)
        viewer->mouse.last = *event;
    else
        camera_follow_mouse(viewer, event);
}

static const char *tab_title(const Picture *picture, size_t index)
{
    return index == 0 && picture->predicts ? "Predict" : tab_at(picture->figure, index)->title;
}

/* Where the row is short, neighbours share the blank between them, and the first takes the margin.
 */
static void show_tabs(const Picture *picture, bool color, Flow *flow)
{
    int width = 0;
    for (size_t i = 0; tab_at(picture->figure, i); i++)
        width += grid_measure(flow->grid, slice_of(tab_title(picture, i))) + 2;
    const bool is_tight = width > flow->rect.width;
    for (size_t i = 0; tab_at(picture->figure, i); i++) {
        const bool is_chosen = tab_at(picture->figure, i) == picture->tab;
        const char *edge = !is_tight || (is_chosen && !picture->predicts) ? " " : "";
        flow->x += is_tight && i > 0;
        if (is_chosen && !color)
            flow_put(flow, LOOK_CHOSEN, "[%s]", tab_title(picture, i));
        else
            flow_put(flow, is_chosen ? LOOK_CHOSEN : LOOK_DIM, "%s%s%s", edge,
                     tab_title(picture, i), edge);
    }
}

/* No key goes so far. It is where camera_at stops a span. */
static bool is_past_zoom_limit(const Picture *picture)
{
    const Wide zoom = picture->camera.zoom;
    const Wide most = camera_most_zoom(figure_traits(picture->figure)->is_bottomless);
    return wide_ratio(zoom, most) >= 2 || wide_double(zoom) <= MIN_ZOOM * MIN_ZOOM;
}

static const char *render(const Viewer *viewer, Screen *screen)
{
    const PaneScreen *drawn = viewer_mode_state(viewer);
    Flow tabs = flow_in(&screen->grid, layout_of(viewer).tabs);
    pane_screen_show(drawn, viewer, screen);
    if (viewer_has_figure(viewer) && (picture_parts(&viewer->pane.picture) & PART_BIT(PART_TABS)))
        show_tabs(&viewer->pane.picture, viewer->display.color, &tabs);
    if (viewer_has_figure(viewer) && is_past_zoom_limit(&viewer->pane.picture))
        return "The span is past the limit of the zoom. This is the nearest view.";
    return viewer->animator.spin.on ? "Any key stops the spin." : buffer_text(&drawn->remark);
}

const Mode PICTURE_MODE = {
    .id = MODE_PICTURE,
    .title = "At a figure",
    .keys = KEYS,
    .state_size = sizeof(PaneScreen),
    .shows_pane = true,
    .release = pane_screen_free,
    .click = picking_click,
    .mouse = follow_mouse,
    .paste = leave_for_paste,
    .settle = pane_screen_settle,
    .render = render,
};
