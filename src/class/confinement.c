/* What the kernel lets a student's process do. */
#include <time.h>

#include "base/confine.h"
#include "base/limits.h"
#include "base/text.h"
#include "class/folder.h"

bool class_confine_student(Error *error)
{
    const FilePath lessons = class_path("lessons");
    const FilePath live = class_path("live");
    const FilePath hand_ins = class_path("students/%s/hand-ins", class_student());
    const FilePath work = class_work_folder(class_student());
    /* Curses reads a terminal's description anew as it starts, so those cannot be loaded first. */
    const char *const readable[] = {
        lessons.text,    live.text,           hand_ins.text,         "/etc/terminfo",
        "/lib/terminfo", "/usr/lib/terminfo", "/usr/share/terminfo", NULL};
    const char *const writable[] = {work.text, "/dev/tty", NULL};
    text_use_utf8_locale();
    tzset();
    const Confinement confinement = {.readable = readable,
                                     .writable = writable,
                                     .address_space = 1 << 30,
                                     .file_bytes = MAX_FILE_BYTES};
    return confine(&confinement, error);
}
