/* When a teacher's viewer looks at the students' files. */
#include "../support/scratch.h"
#include "../support/tap.h"
#include "../support/viewing.h"
#include "class/folder.h"

int main(void)
{
    const char *folder = scratch_enter();
    class_join("c", NULL);
    scratch_write("c/live/now", "");
    Viewing *viewing = viewing_new("koch-curve", 80, 24, (Overrides){0});
    screen_text(viewing);
    viewing_wait(viewing, 60); /* for the figure to grow */
    ok(sources_timeout(&viewing->viewer) < 0, "a teacher's viewer sleeps if it does not present");
    scratch_write("c/students/ann/work/status", "");
    press(viewing, CONTROL('t'));
    has_text(screen_text(viewing), "0 of 1 here", "the list of the class is fresh at once");
    ok(sources_timeout(&viewing->viewer) > 0, "and is kept so");
    type_keys(viewing, "p");
    press(viewing, PRESS_ESCAPE);
    ok(sources_timeout(&viewing->viewer) > 0, "as is a presenter's count");
    viewing_free(viewing);
    scratch_remove(folder);
    return tap_done();
}
