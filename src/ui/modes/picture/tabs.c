/* The keys that choose what the picture and its panel explain. */
#include "ui/layout.h"
#include "ui/modes/picture/keys.h"

static void change_tab(Viewer *viewer, int amount)
{
    Picture *picture = &viewer->pane.picture;
    pane_choose_tab(&viewer->pane, tab_after(picture->figure, picture->tab, amount));
    picture->has_all_parts = true;
    pane_untile(&viewer->pane);
    viewer->window.panel_hidden = false;
    viewer_restart_steps(viewer);
}

static void toggle_predicting(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    picture->predicts = !picture->predicts;
    pane_choose_tab(&viewer->pane, tab_at(picture->figure, 0));
    viewer_restart_steps(viewer);
}

static void toggle_looking_ahead(Viewer *viewer)
{
    Picture *picture = &viewer->pane.picture;
    picture->looks_ahead = !picture->looks_ahead;
    picture->page = 0;
    viewer->window.panel_hidden = false;
}

static const char *why_not_look_ahead(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (picture->predicts)
        return "The next row is to be guessed. P ends that.";
    if (picture->tab != tab_at(picture->figure, 0) || view_is_tiled(&picture->view))
        return "Future rows are in the table of the first view.";
    if (!(picture_parts(picture) & PART_BIT(PART_TABLE)))
        return "This slide shows no table. Tab shows all of the panel.";
    return figure_traits(picture->figure)->cheap_rows > 0
               ? NULL
               : "This figure's future rows take too long to work out. n goes on.";
}

static bool shows_tabs(const Viewer *viewer)
{
    return picture_parts(&viewer->pane.picture) & PART_BIT(PART_TABS);
}

static const char *why_no_more(const Viewer *viewer)
{
    if (!picture_is_plain(&viewer->pane.picture) || layout_of(viewer).panel.height < 1)
        return "The details are in the panel of the first view.";
    return viewer->pane.table.pages > 1 ? NULL : "The panel shows all that it has.";
}

static void turn_panel(Viewer *viewer)
{
    viewer->pane.picture.page = (viewer->pane.picture.page + 1) % viewer->pane.table.pages;
}

/* clang-format off */
static const Binding TAB_ROWS[] = {
    {{PRESS_TAB}, {PRESS_BACKTAB}, "tab", "the next view", "view", 1,
     .act_by = change_tab, .needs = NEEDS_FIGURE, .deserves_hint = shows_tabs,
     .search = "next view: rewrite, turtle, measure, tree|previous view"},
    {{'d'}, {0}, "d", "details: string, formula, ...", "details", 3, .act = turn_panel,
     .needs = NEEDS_FIGURE, .why_not = why_no_more, .deserves_hint = viewer_in_lesson,
     .search = "details: legend, string, counts, formula"},
    {{PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "pgdn/pgup", "what comes next, or before",
     .act_by = clicker_go_on,
     .search = "what comes next|what came before"},
    {{'P'}, {0}, "P", "predict: hide the next row",
     .act = toggle_predicting, .needs_rules = true, .needs = NEEDS_FIGURE},
    {{'F'}, {0}, "F", "show or hide future rows",
     .act = toggle_looking_ahead, .needs_rules = true, .needs = NEEDS_FIGURE, .why_not = why_not_look_ahead},
};
/* clang-format on */

const KeyGroup TAB_KEYS = {NULL, TAB_ROWS, COUNT_OF(TAB_ROWS)};
