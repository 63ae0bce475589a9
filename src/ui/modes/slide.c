/* The mode at a slide that has no figure. */
#include "ui/actions/actions.h"
#include "ui/class/class.h"
#include "ui/screens/screens.h"

/* clang-format off */
static const Binding READING[] = {
    {{PRESS_ENTER}, {0}, "enter", "back to the question", "answer", 0,
     .act = asking_pose, .applies = viewer_has_question},
    {{PRESS_ENTER, PRESS_PAGE_DOWN, ' '}, {PRESS_BACKSPACE, PRESS_PAGE_UP}, "enter/bksp",
     "go on, back; or PgDn, PgUp", "on/back", 1, .act_by = reading_go_on,
     .search = "go on in the lesson|go back in the lesson"},
    {{']'}, {'['}, "]/[", "next, previous slide", "slide", 1, .act_by = reading_change_slide,
     .search = "next slide|previous slide"},
};

static const Binding LEAVING[] = {
    {{'m', PRESS_ESCAPE}, {0}, "m", "menu", "menu", 2, .opens = MODE_MENU},
    {{':'}, {0}, ":", "find any action by words", "find", 3, .act = search_open},
    {{'?', PRESS_F1}, {0}, "?", "this help", "help", 0, .act = help_open},
    {{'q'}, {0}, "q", "quit", "quit", 0, .act = leave_program},
};
/* clang-format on */

static const KeyGroup *const KEYS[] = {
    &CLASS_KEYS,
    &(const KeyGroup){"Read the lesson", READING, COUNT_OF(READING)},
    &(const KeyGroup){"Get out", LEAVING, COUNT_OF(LEAVING)},
    NULL,
};

static const char *render(const Viewer *viewer, Screen *screen)
{
    slide_screen_show(viewer, &screen->grid);
    return "";
}

const Mode SLIDE_MODE = {
    .id = MODE_SLIDE,
    .title = "At a slide with no figure",
    .keys = KEYS,
    .paste = leave_for_paste,
    .render = render,
};
