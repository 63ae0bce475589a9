/* The teacher's view of the class: how to join, who is here, and what they have made. */
#include <stdlib.h>

#include "base/file.h"
#include "class/door.h"
#include "class/folder.h"
#include "library/amend.h"
#include "picture/gallery.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"

enum { LIST_TOP = 7, BOTTOM_ROWS = 2, NAME_COLUMNS = 18 };

typedef struct {
    char chosen[LONGEST_STUDENT_NAME + 1]; /* a name, as the list changes under it */
    enum { SHOWS_LIST, SHOWS_ONE, SHOWS_ALL } shows;
    Grid figures;
    double drawn_at;
    Buffer joining; /* lines that say how */
    Door door;
} RoomScreen;

static void release(void *state)
{
    grid_free(&((RoomScreen *)state)->figures);
    buffer_free(&((RoomScreen *)state)->joining);
}

static RoomScreen *screen_of(const Viewer *viewer)
{
    return viewer_mode_state(viewer);
}

/* NULL while the class is empty. */
static const Attendee *chosen_student(const Viewer *viewer)
{
    const Attendance *attendance = &viewer->room.attendance;
    for (size_t i = 0; i < attendance->students.count; i++)
        if (strcmp(attendance->students.items[i].name.text, screen_of(viewer)->chosen) == 0)
            return &attendance->students.items[i];
    return attendance->students.items;
}

static const char *why_nobody(const Viewer *viewer)
{
    return chosen_student(viewer) ? NULL : "Nobody has joined yet.";
}

static const char *why_no_figure(const Viewer *viewer)
{
    const Attendee *student = chosen_student(viewer);
    return student && !student->has_figure ? "This student has not changed a figure yet."
                                           : why_nobody(viewer);
}

static void choose(Viewer *viewer, int amount)
{
    const Attendance *attendance = &viewer->room.attendance;
    const ptrdiff_t count = (ptrdiff_t)attendance->students.count;
    const ptrdiff_t index =
        (chosen_student(viewer) - attendance->students.items + amount + count) % count;
    snprintf(screen_of(viewer)->chosen, sizeof screen_of(viewer)->chosen, "%s",
             attendance->students.items[index].name.text);
    screen_of(viewer)->drawn_at = 0;
}

static bool shows_one(const Viewer *viewer)
{
    return screen_of(viewer)->shows == SHOWS_ONE;
}

static bool shows_list(const Viewer *viewer)
{
    return screen_of(viewer)->shows == SHOWS_LIST;
}

static void show_one(Viewer *viewer)
{
    screen_of(viewer)->shows = SHOWS_ONE;
    screen_of(viewer)->drawn_at = 0;
}

static void show_all(Viewer *viewer)
{
    screen_of(viewer)->shows = SHOWS_ALL;
    screen_of(viewer)->drawn_at = 0;
}

static void open_anyway(Viewer *viewer, const char *answer);

static void open_figure_if(Viewer *viewer, bool may_be_answer)
{
    Library *library = viewer->catalog.library;
    const char *name = slice_copy(&library->arena, slice_of(chosen_student(viewer)->name.text));
    Spec *spec = attendance_figure(name, &viewer->job.error);
    Buffer text = {0};
    if (spec && !may_be_answer && slice_starts(spec->source.text, ATTEMPT_HEADING)) {
        choose(viewer, 0);
        status_ask(&viewer->status, open_anyway, "yn",
                   "This is an attempt at a puzzle. Show its rules to the class?\ny show  n no");
    } else if (spec) {
        amend_source(&text, spec);
        leave_for(viewer, (Item){name, "", .text = buffer_finish(&text, &library->arena)},
                  NO_POSITION);
    } else {
        viewer_say_error(viewer, &viewer->job.error);
    }
    spec_free(spec);
}

static void open_anyway(Viewer *viewer, const char *answer)
{
    if (*answer == 'y')
        open_figure_if(viewer, true);
}

static void open_figure(Viewer *viewer)
{
    open_figure_if(viewer, false);
}

static void go_back(Viewer *viewer)
{
    if (shows_list(viewer))
        viewer->next_mode = viewer_has_item(viewer) ? viewer_usual_mode(viewer) : MODE_MENU;
    else
        screen_of(viewer)->shows = SHOWS_LIST;
}

static void enter(Viewer *viewer)
{
    presenting_look_round(viewer);
    screen_of(viewer)->shows = SHOWS_LIST;
}

static const char *why_no_door(const Viewer *viewer)
{
    if (screen_of(viewer)->joining.length == 0)
        return "No server is running, so there is no door. Start frond with --serve.";
    return screen_of(viewer)->door.has_roster ? "This class has a roster: edit roster.csv." : NULL;
}

static void toggle_door(Viewer *viewer)
{
    if (!door_set_open(!door_read().is_open, &viewer->job.error))
        viewer_say_error(viewer, &viewer->job.error);
}

static void renew_code(Viewer *viewer)
{
    if (!door_new_code(&viewer->job.error))
        viewer_say_error(viewer, &viewer->job.error);
}

static void answer_removal(Viewer *viewer, const char *answer)
{
    const char *name = screen_of(viewer)->chosen;
    if (prompt_destroys(answer) && door_remove(name, &viewer->job.error))
        viewer_say(viewer, LOOK_NOTICE, "%s can no longer get in. Their files are kept.", name);
    else if (prompt_destroys(answer))
        viewer_say_error(viewer, &viewer->job.error);
}

static void ask_to_remove(Viewer *viewer)
{
    choose(viewer, 0);
    status_ask(&viewer->status, answer_removal, "n" DESTROY_KEY,
               "Remove %s from the class?\n" DESTROY_KEY " remove  n keep",
               screen_of(viewer)->chosen);
}

/* clang-format off */
static const Binding ROWS[] = {
    {{PRESS_DOWN, PRESS_RIGHT}, {PRESS_UP, PRESS_LEFT}, "up/down", "choose a student", "choose", 3,
     .act_by = choose, .why_not = why_nobody},
    {{PRESS_ENTER}, {0}, "enter", "open it, to explore it", "open", 1,
     .act = open_figure, .why_not = why_no_figure, .applies = shows_one},
    {{PRESS_ENTER}, {0}, "enter", "show their figure", "figure", 1,
     .act = show_one, .why_not = why_no_figure, .deserves_hint = shows_list},
    {{'a'}, {0}, "a", "show everyone's figures", "all figures", 1,
     .act = show_all, .why_not = why_nobody, .deserves_hint = shows_list},
    {{'p'}, {0}, "p", "start or stop presenting", "present", 0, .act = presenting_toggle},
    {{'o'}, {0}, "o", "close or open the door", "door", 2, .act = toggle_door, .why_not = why_no_door},
    {{'c'}, {0}, "c", "give a new code", "code", 3, .act = renew_code, .why_not = why_no_door},
    {{'x'}, {0}, "x", "remove a student", "remove", 4, .act = ask_to_remove, .why_not = why_nobody},
    {{PRESS_ESCAPE, KEY_OF_CLASS}, {0}, "esc", "go back", "back", 0, .act = go_back},
    {{'m'}, {0}, "m", "menu", "menu", 1, .opens = MODE_MENU},
    {{'?', PRESS_F1}, {0}, "?", "this help", "help", 0, .act = help_open},
    {{'q'}, {0}, "q", "quit", "quit", 0, .act = leave_program},
};
/* clang-format on */

static const KeyGroup *const KEYS[] = {&(const KeyGroup){"See the class", ROWS, COUNT_OF(ROWS)},
                                       NULL};

/* Those who are here come first, if there is no room for all. */
static bool draw_figures(Viewer *viewer, Grid *grid)
{
    enum { CELLS_EACH = 60 };
    const Attendance *attendance = &viewer->room.attendance;
    const size_t room =
        (size_t)CLAMP(grid->width * grid->height / CELLS_EACH, 1, MAX_GALLERY_ITEMS);
    ARRAY(const char *) names = {0};
    for (int here = 1; here >= 0; here--) {
        for (size_t i = 0; i < attendance->students.count && names.count < room; i++) {
            const Attendee *student = &attendance->students.items[i];
            if (student->has_figure && student->is_here == here &&
                (!shows_one(viewer) || student == chosen_student(viewer)))
                ARRAY_PUSH(names, student->name.text);
        }
    }
    Gallery gallery = {names.count, viewer->display, grid_rect(grid)};
    for (size_t i = 0; i < names.count && !viewer->job.cancelled; i++) {
        Spec *spec = attendance_figure(names.items[i], &viewer->job.error);
        gallery_add(&gallery, spec, names.items[i], "", viewer_job(viewer));
    }
    if (names.count == 0)
        grid_text(grid, 1, 1, grid->width, slice_of("There is no figure to show yet."), LOOK_DIM);
    else if (!viewer->job.cancelled && !gallery_show(&gallery, grid, viewer_job(viewer)))
        viewer_say_error(viewer, &viewer->job.error);
    gallery_free(&gallery);
    free(names.items);
    return !viewer->job.cancelled;
}

static bool settle(Viewer *viewer)
{
    enum { REDRAW_SECONDS = 3 };
    RoomScreen *screen = screen_of(viewer);
    const int height = MAX(viewer->window.height - BOTTOM_ROWS, 1);
    screen->door = door_read();
    buffer_truncate(&screen->joining, 0);
    if (door_add_address(&screen->joining, "NAME"))
        buffer_printf(&screen->joining, "\n%s", door_fingerprint().text);
    if (shows_list(viewer) ||
        (screen->drawn_at > 0 && viewer->pacer.now < screen->drawn_at + REDRAW_SECONDS &&
         screen->figures.width == viewer->window.width && screen->figures.height == height))
        return true;
    grid_free(&screen->figures);
    screen->figures =
        grid_new(viewer->window.width, height, viewer->display.glyphs == GLYPHS_ASCII);
    const bool complete = draw_figures(viewer, &screen->figures);
    screen->drawn_at = complete ? viewer->pacer.now : 0;
    return complete;
}

static void show_joining(const RoomScreen *screen, Flow *flow)
{
    Slice lines = buffer_slice(&screen->joining);
    const Slice address = slice_take_until(&lines, '\n');
    if (slice_empty(address)) {
        flow_paragraph(flow, LOOK_DIM,
                       "frond's server is not running. Start with --serve to let students in.");
        return;
    }
    flow_put(flow, LOOK_DIM, "join      ");
    flow_line(flow, LOOK_ACCENT, "%.*s", (int)slice_length(address), address.start);
    flow_put(flow, LOOK_DIM, "password  ");
    if (screen->door.has_roster)
        flow_line(flow, LOOK_PLAIN, "the code on your slip");
    else if (screen->door.is_open)
        flow_line(flow, LOOK_ACCENT, "%s", screen->door.code.text);
    else
        flow_line(flow, LOOK_NOTICE, "your own code: the door is closed to new names");
    flow_line(flow, LOOK_DIM, "host key  %s", lines.start);
}

/* It says whether they have answered, and never what. */
static void show_student(const Attendee *student, bool is_chosen, Flow *flow)
{
    const Look look = student->is_here ? LOOK_PLAIN : LOOK_DIM;
    flow_put(flow, is_chosen ? LOOK_CHOSEN : look, "%s %-*s", is_chosen ? "▸" : " ", NAME_COLUMNS,
             student->name.text);
    flow_put(flow, look, " %-13s",
             !student->is_here         ? "away"
             : student->status.follows ? "following"
                                       : "on their own");
    flow_put(flow, LOOK_ERROR, "%-7s", attendee_is_stuck(student) ? "stuck" : "");
    flow_line(flow, look, "%-11s%s",
              student->has_handed_in            ? "handed in"
              : student->answer.text.length > 0 ? "answered"
                                                : "",
              student->has_figure ? "has a figure" : "");
}

static const char *render(const Viewer *viewer, Screen *screen)
{
    const Attendance *attendance = &viewer->room.attendance;
    Grid *grid = &screen->grid;
    if (!shows_list(viewer)) {
        grid_copy(grid, 0, 0, &screen_of(viewer)->figures, grid_rect(&screen_of(viewer)->figures));
        return "";
    }
    Flow flow = flow_in(grid, (Rect){1, 0, grid->width - 2, grid->height - BOTTOM_ROWS});
    flow_put(&flow, LOOK_STRONG, "%s", file_base_name(class_folder()));
    flow_line(&flow, LOOK_ACCENT, "  %s", viewer->room.presents ? "presenting" : "");
    flow_newline(&flow);
    show_joining(screen_of(viewer), &flow);
    flow.y = LIST_TOP - 1;
    flow_put(&flow, LOOK_DIM, "── %zu of %zu here ", attendance->here, attendance->students.count);
    widget_rule(&flow);
    const size_t chosen =
        why_nobody(viewer) ? 0 : (size_t)(chosen_student(viewer) - attendance->students.items);
    const size_t rows = (size_t)MAX(flow_rows_left(&flow), 1);
    for (size_t i = chosen - chosen % rows; i < attendance->students.count; i++)
        show_student(&attendance->students.items[i], i == chosen, &flow);
    return viewer->room.presents
               ? ""
               : "Press p, and open a lesson from the menu. Students then see what you see.";
}

const Mode ROOM_MODE = {
    .id = MODE_ROOM,
    .title = "In the list of a class",
    .keys = KEYS,
    .state_size = sizeof(RoomScreen),
    .hides_lesson = true,
    .enter = enter,
    .release = release,
    .settle = settle,
    .render = render,
};
