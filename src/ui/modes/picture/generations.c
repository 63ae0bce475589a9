/* The keys that go through a lesson, and through generations. */
#include "ui/actions/actions.h"
#include "ui/modes/picture/keys.h"

static void start_film(Viewer *viewer)
{
    animator_start_film(&viewer->animator, &viewer->pane, &viewer->pacer);
}

static const char *why_no_film(const Viewer *viewer)
{
    if (wide_double(viewer->pane.picture.camera.zoom) > DEEP_ZOOM && compare_why_not(viewer))
        return compare_why_not(viewer);
    const bool is_first = picture_generation(&viewer->pane.picture) == 0;
    return is_first ? "This is generation 0. Press n a few times first." : NULL;
}

static bool has_question(const Viewer *viewer)
{
    return viewer_has_question(viewer) || running_waits_for_input(viewer);
}

static void pose_question(Viewer *viewer)
{
    (running_waits_for_input(viewer) ? running_ask_for_input : asking_pose)(viewer);
}

/* clang-format off */
static const Binding GENERATION_ROWS[] = {
    {{PRESS_ENTER}, {0}, "enter", "back to the question", "answer", 0,
     .act = pose_question, .applies = has_question},
    {{PRESS_ENTER}, {PRESS_BACKSPACE}, "enter/bksp", "in a lesson: go on, back", "on/back", 0,
     .act_by = reading_go_on, .applies = viewer_in_lesson,
     .search = "go on in the lesson|go back in the lesson"},
    {{'n'}, {'p'}, "n/p", "next, previous generation", "gen", 1,
     .act_by = generation_change, .needs_rules = true, .needs = NEEDS_FIGURE, .why_not_by = generation_why_not,
     .search = "next generation|previous generation"},
    {{'N'}, {0}, "N", "play generations from 0",
     .act = start_film, .needs_rules = true, .needs = NEEDS_FIGURE, .why_not = why_no_film},
};
/* clang-format on */

const KeyGroup GENERATION_KEYS = {"Grow and explain", GENERATION_ROWS, COUNT_OF(GENERATION_ROWS)};
