#include "explain/lsystem/tabs.h"

#include "explain/dimension.h"
#include "explain/explain.h"

static bool add_remark(Figure *figure, const Scene *scene, Buffer *remark, Job *job)
{
    Extent extent;
    /* A model's steady extent is known already, where its tight one takes a search. */
    const Sight sight = {figure_traits(figure)->viewpoint, spec_leaves_plane(figure->spec)};
    if (!figure_extent_from(figure, scene->generation, sight, &extent, job))
        return false;
    const double dots = transform_detail(&scene->transform, extent);
    if (box_is_empty(extent.box))
        buffer_add(remark, "This generation has no drawing symbol.");
    else if (dots < 0.5)
        buffer_add(remark, "Steps are smaller than a dot.");
    return true;
}

static const Tab TABS[] = {
    {"Growth", TAB_GROWTH, .steps = figure_steps, .draw = growth_tab_draw, .panel = growth_tab_show,
     .deepens = true},
    {"Rewrite", TAB_REWRITE, .steps = rewrite_tab_steps, .draw = rewrite_tab_draw,
     .panel = rewrite_tab_show, .pick = rewrite_tab_pick, .skip = rewrite_tab_skip},
    {"Turtle", TAB_TURTLE, .steps = figure_steps, .draw = turtle_tab_draw, .panel = turtle_tab_show,
     .pick = turtle_tab_pick},
    MEASURE_TAB(measure_tab_show),
    {"Tree", TAB_TREE, .steps = tree_tab_steps, .draw = tree_tab_draw, .panel = tree_tab_show,
     .wide_panel = tree_tab_show_wide, .move = tree_tab_move},
};

const Explainer LSYSTEM_EXPLAINER = {TABS, COUNT_OF(TABS), "generation", .remark = add_remark};

/* A system that names its silent symbols is not meant to draw, so it gets no advice. */
static void add_no_drawing(const Figure *figure, Buffer *text)
{
    if (!figure_spec(figure)->given[SETTING_ACTIONS + ACTION_SILENT])
        buffer_add(text, "There is nothing to draw. A line such as 'draw: A' makes A draw a step.");
}

/* For a system that draws nothing. */
static const Tab STRING_TABS[] = {
    {"Growth", TAB_GROWTH, .write = tree_write, .draw = tree_draw_image, .panel = growth_tab_show},
    {"Rewrite", TAB_REWRITE, .steps = rewrite_tab_steps, .write = rewrite_tab_write,
     .panel = rewrite_tab_show, .pick = rewrite_tab_pick, .skip = rewrite_tab_skip},
    {"Tree", TAB_TREE, .steps = tree_tab_steps, .write = tree_tab_write, .panel = tree_tab_show,
     .wide_panel = tree_tab_show_wide, .move = tree_tab_move},
};

const Tab LISTING_TAB = {"Growth", TAB_GROWTH, .write = growth_tab_write};

const Explainer STRINGS_EXPLAINER = {STRING_TABS, COUNT_OF(STRING_TABS), "generation",
                                     .caution = add_no_drawing};
