/* The keys that change how the figure is shown: glyphs, colours, lines and the panel. */
#include "language/settings/settings.h"
#include "picture/survey.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"
#include "ui/modes/picture/keys.h"
#include "ui/state/preferences.h"

enum { THICKEST = 3, MOST_GENERATIONS_BACK = 3 };

static const char *why_no_colors(const Viewer *viewer)
{
    return viewer->display.color ? NULL : "Colour is turned off, or this terminal has none.";
}

/* The named palettes in turn, and then the figure's own list of colours, if it has one. */
static void next_palette(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    const ViewSettings *own = &viewer->pane.document.spec->view;
    size_t next = 0;
    for (size_t i = 0; palette_at(i); i++)
        if (picture_palette(picture)->name == palette_at(i)->name)
            next = i + 1;
    const bool has_list = view_has(own, SETTING_PALETTE) && !own->palette.name;
    const Palette *after_last = has_list ? &own->palette : palette_at(0);
    const Palette *palette = palette_at(next) ? palette_at(next) : after_last;
    VIEW_SET(&picture->view, SETTING_PALETTE, palette, *palette);
    if (picture_color_by(picture) == COLOR_BY_NONE)
        VIEW_SET(&picture->view, SETTING_COLOR_BY, color_by, COLOR_BY_PATH);
    viewer_say(viewer, LOOK_DIM, "Palette: %s. C changes what the colours follow.",
               palette->name ? palette->name : "the figure's own");
}

static void next_color_by(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    ColorBy next = (picture_color_by(picture) + 1) % COLOR_BY_COUNT;
    if (next == COLOR_BY_SYMBOL && !spec_takes(viewer->pane.document.spec, SETTING_AXIOM))
        next++;
    VIEW_SET(&picture->view, SETTING_COLOR_BY, color_by, next);
    view_copy(&picture->view, &viewer->pane.document.spec->view, SETTING_PALETTE);
    viewer_say(viewer, LOOK_DIM, "Colour by %s.", COLOR_BY_NAMES[next]);
}

static const char *why_no_buds(const Viewer *viewer)
{
    if (spec_has_buds(viewer->pane.document.spec))
        return NULL;
    return "This figure has no buds: silent symbols with a rule or a paint.";
}

static void toggle_buds(Viewer *viewer)
{
    ViewSettings *view = &viewer->pane.picture.view;
    VIEW_SET(view, SETTING_BUDS, buds, !view->buds);
    viewer_say(viewer, LOOK_DIM, "%s",
               view->buds ? "Buds are marked: the silent symbols that have a rule or a paint."
                          : "Buds are hidden.");
}

static bool lines_merge(Viewer *viewer, const Picture *picture, double width)
{
    return survey_lines_merge(picture, viewer->display, layout_of(viewer).picture, width,
                              viewer_optional_job(viewer));
}

/* Where the user has not chosen the generation, an earlier one may have room for such lines. */
static bool make_room_for_lines(Viewer *viewer, double width)
{
    Picture trial = viewer->pane.picture;
    const bool may_change = !view_has(&trial.view, SETTING_GENERATION) &&
                            spec_takes(figure_spec(trial.figure), SETTING_AXIOM);
    for (int back = 0; lines_merge(viewer, &trial, width); back++) {
        const int earlier = picture_generation(&trial) - 1;
        if (!may_change || back == MOST_GENERATIONS_BACK || earlier < 2)
            return false;
        trial.view.generation = (Range){earlier, earlier, false};
    }
    viewer->pane.picture = trial;
    return true;
}

static void next_line_width(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    const int before = picture_generation(picture);
    double next = floor(MAX(picture->view.line_width, 1)) + 1;
    const bool fits = next > THICKEST || make_room_for_lines(viewer, next);
    const bool refused = !fits && next == THICKEST;
    if (next > THICKEST || refused) {
        next = 1;
        if (!viewer->animator.stepping)
            viewer_reconsider_generation(viewer);
    }
    VIEW_SET(&picture->view, SETTING_LINE_WIDTH, line_width, next);
    const bool went_back = picture_generation(picture) != before;
    if (went_back)
        viewer_restart_steps(viewer);
    viewer_say(viewer, LOOK_DIM, "Line width %.0f%s.", next,
               refused     ? " again: thicker lines would run together here"
               : went_back ? ", at an earlier generation so that the lines stay apart"
                           : "");
}

static const char *why_no_panel(const Viewer *viewer)
{
    Viewer with_panel = *viewer;
    with_panel.window.panel_hidden = false;
    if (layout_of(&with_panel).panel.width > 0)
        return NULL;
    if (!viewer_has_figure(viewer))
        return viewer_lacks(viewer, NEEDS_FIGURE);
    return view_is_tiled(&viewer->pane.picture.view)
               ? "Tiles have no panel. b goes back to one picture."
               : "The window is too small for the panel.";
}

static void toggle_panel(Viewer *viewer)
{
    viewer->window.panel_hidden = !viewer->window.panel_hidden;
}

static void toggle_growth(Viewer *viewer)
{
    viewer->animator.grows = !viewer->animator.grows;
    const bool kept =
        preference_keep("growth", viewer->animator.grows ? "yes" : "no", &viewer->job.error);
    viewer_say(viewer, LOOK_DIM, "Generations %s%s.",
               viewer->animator.grows ? "grow into each other" : "change at once",
               kept ? ", from now on" : "");
}

/* clang-format off */
static const Binding APPEARANCE_ROWS[] = {
    {{'g'}, {0}, "g", "blocks, ASCII, pixels, ...", "glyphs", 0,
     .act = glyphs_next, .deserves_hint = viewer_has_figure},
    {{'G'}, {0}, "G", "keep these glyphs for good", .act = glyphs_keep},
    {{'c'}, {0}, "c", "the next palette", "colours", 8,
     .act = next_palette, .needs = NEEDS_PICTURE, .why_not = why_no_colors,
     .search = "the next palette of colours"},
    {{'C'}, {0}, "C", "colour by path, parent, ...",
     .act = next_color_by, .needs = NEEDS_PICTURE, .why_not = why_no_colors},
    {{'B'}, {0}, "B", "show or hide buds",
     .act = toggle_buds, .needs = NEEDS_PICTURE, .why_not = why_no_buds},
    {{'A'}, {0}, "A", "animate n/p, on or off", .act = toggle_growth},
    {{'w'}, {0}, "w", "thicker lines", .act = next_line_width, .needs = NEEDS_PICTURE,
     .search = "line width: thicker lines"},
    {{'t'}, {0}, "t", "hide or show the panel", .act = toggle_panel, .why_not = why_no_panel},
};
/* clang-format on */

const KeyGroup APPEARANCE_KEYS = {"Change the look", APPEARANCE_ROWS, COUNT_OF(APPEARANCE_ROWS)};
