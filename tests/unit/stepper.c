/* A Python program in the viewer: its input, its steps, a click, and a change to its file. */
#include <poll.h>

#include "../support/scratch.h"
#include "../support/tap.h"
#include "../support/viewing.h"
#include "ui/layout.h"

static const char CORNER[] = "import turtle\n"
                             "def side(size):\n"
                             "    turtle.forward(size)\n"
                             "    turtle.left(90)\n"
                             "side(100)\n"
                             "size = int(input('How long? '))\n"
                             "side(size)\n"
                             "print('done', size)\n";

/* Until the program ends or asks for input. */
static void let_run(Viewing *viewing)
{
    const Document *document = &viewing->viewer.pane.document;
    while (!document->item.recording->has_ended && !document->item.recording->waits_for_input) {
        poll(&(struct pollfd){run_descriptor(document->run), POLLIN}, 1, -1);
        viewer_tick(&viewing->viewer);
    }
}

static void click(Viewing *viewing, int x, int y)
{
    viewing_send(viewing, (Event){.type = EVENT_PRESS, .x = x, .y = y});
    viewing_send(viewing, (Event){.type = EVENT_RELEASE, .x = x, .y = y});
}

static void test_input(Viewing *viewing)
{
    let_run(viewing);
    has_text(screen_text(viewing), "\n How long? ", "the program's question is on the status line");
    has_text(screen_text(viewing), "100", "and its first line is already counted");
    press(viewing, PRESS_ESCAPE);
    has_text(screen_text(viewing), "waits for input", "Esc puts the question aside");
    press(viewing, PRESS_ENTER);
    type_keys(viewing, "70");
    press(viewing, PRESS_ENTER);
    let_run(viewing);
    has_text(screen_text(viewing), "done 70", "it gets the answer, and what it prints is shown");
    has_text(screen_text(viewing), "How long? 70", "with the answer after its question");
    has_text(screen_text(viewing), "170", "the drawing has grown");
}

static void test_steps(Viewing *viewing)
{
    Screen screen = viewing_render(viewing);
    const Rect ink = grid_used(&screen.grid, layout_of(&viewing->viewer).picture);
    grid_free(&screen.grid);
    click(viewing, ink.x + ink.width - 1, ink.y + 1);
    has_text(screen_text(viewing), "3>   turtle.forward(size)", "a click finds the source line");
    has_text(screen_text(viewing), "1 <module>  line 7", "and the call that led to it");
    has_text(screen_text(viewing), "position  100, 70", "and the turtle");
    press(viewing, ',');
    has_text(screen_text(viewing), "1 <module>  line 5", "a step back is the first call");
    press(viewing, 'e');
    has_text(screen_text(viewing), "Change its file", "a program is not edited here");
}

static void test_export(Viewing *viewing)
{
    press(viewing, 'x');
    press(viewing, CONTROL('u'));
    type_keys(viewing, "out.png");
    press(viewing, PRESS_ENTER);
    has_text(screen_text(viewing), "frond --run corner.py --view=turtle --step=1 -o out.png",
             "an export gives its command");
    ok(file_exists("out.png"), "and its file");
}

static void test_saving(Viewing *viewing)
{
    scratch_write("corner.py", "import turtle\nturtle.dot(9)\nturtle.froward(1)\n");
    viewing_wait(viewing, 1);
    let_run(viewing);
    has_text(screen_text(viewing), "corner.py:3:1: AttributeError", "a saved file runs again");
    press(viewing, '.');
    has_text(screen_text(viewing), "2> turtle.dot(9)", "and what it drew has its new source");
}

static void save_and_run(Viewing *viewing, const char *program)
{
    scratch_write("corner.py", program);
    viewing_wait(viewing, 1);
    screen_text(viewing); /* a frame, before the program has drawn anything */
    let_run(viewing);
}

static void test_keeping_the_step(Viewing *viewing)
{
    save_and_run(viewing, "from turtle import *\nfor i in range(5): fd(9); lt(72)\n");
    type_keys(viewing, "i3\r");
    save_and_run(viewing, "from turtle import *\nfor i in range(12): fd(9); lt(30)\n");
    has_text(screen_text(viewing), "mark 3 of 12", "a saved file keeps the view and the step");
    save_and_run(viewing, "from turtle import\n");
    save_and_run(viewing, "from turtle import *\nfor i in range(4): fd(9); lt(90)\n");
    has_text(screen_text(viewing), "mark 3 of 4", "even after a run that failed");
    viewing_resize(viewing, 90, 28);
    has_text(screen_text(viewing), "mark 3 of 4", "and so does a new size of window");
    save_and_run(viewing, "from turtle import *\nfd(9); lt(90); fd(9)\n");
    has_text(screen_text(viewing), "mark 2 of 2", "a shorter drawing is at its last step");
    press(viewing, ',');
    has_text(screen_text(viewing), "mark 1 of 2", "from which the steps go on");
}

static void test_stopping(Viewing *viewing)
{
    const Document *document = &viewing->viewer.pane.document;
    scratch_write("corner.py", "import turtle\nturtle.dot(9)\nwhile True: pass\n");
    viewing_wait(viewing, 1);
    while (document->item.recording->marks.count == 0) {
        poll(&(struct pollfd){run_descriptor(document->run), POLLIN}, 1, -1);
        viewing_wait(viewing, 1);
    }
    has_text(screen_text(viewing), "running… Esc stops it.",
             "a running program says how to stop it");
    press(viewing, PRESS_ESCAPE);
    has_text(screen_text(viewing), "Stopped.", "Esc stops it");
    has_text(screen_text(viewing), "mark 1 of 1", "and what it drew stays");
    ok(document->item.recording->has_ended, "its process has ended");
    press(viewing, PRESS_ESCAPE);
    has_text(screen_text(viewing), "to search", "Esc then goes to the menu, as usual");
}

int main(void)
{
    const char *folder = scratch_enter();
    scratch_write("corner.py", CORNER);
    Viewing *viewing = viewing_launch((Launch){.names = (const char *[]){"corner.py"},
                                               .count = 1,
                                               .display = DISPLAY_DEFAULT,
                                               .width = 100,
                                               .height = 30,
                                               .runs = true});
    test_input(viewing);
    test_steps(viewing);
    test_export(viewing);
    test_saving(viewing);
    test_keeping_the_step(viewing);
    test_stopping(viewing);
    viewing_free(viewing);
    scratch_remove(folder);
    return tap_done();
}
