/* Who the user is: the account's owner, a guest, or a class's teacher or student. */
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/policy.h"
#include "class/door.h"
#include "class/hand_in.h"
#include "class/roster.h"
#include "cli/run.h"

static FilePath whole_folder, lessons_folder, work_folder; /* they last as long as the program */

static void say_what_is_next(const char *folder)
{
    fprintf(stderr,
            "Made a class in %s. Its lessons and homework are the files of %s/lessons.\n"
            "\n"
            "  frond --class %s\n      look at them\n"
            "  frond --class %s --serve --present week1\n"
            "      let students in by SSH, and teach. The screen shows how to join\n"
            "  frond --class %s --marks > marks.csv\n      get the marks\n",
            folder, folder, folder, folder, folder);
    if (!door_read().has_roster)
        fprintf(stderr,
                "\nTo let in only your own students, list them in %s/roster.csv, under the "
                "heading 'name'.\n",
                folder);
}

/* A child reads the roster, so that its codes are never in the memory of a student's process. */
static bool check_roster(const char *name, Error *error)
{
    enum { LISTED, UNLISTED, UNREAD };
    int status = 0;
    const pid_t child = fork();
    if (child == 0) {
        Roster roster;
        if (!roster_read(&roster, error))
            _exit(UNREAD);
        _exit(!roster.exists || roster_code_of(&roster, name) ? LISTED : UNLISTED);
    }
    if (child < 0 || waitpid(child, &status, 0) < 0 || !WIFEXITED(status) ||
        WEXITSTATUS(status) == UNREAD)
        return error_at(error, NOWHERE, "the list of the class cannot be read. Tell your teacher");
    return (WEXITSTATUS(status) == LISTED && !door_is_removed(name)) ||
           error_at(error, NOWHERE, "'%s' is not in this class. Ask your teacher", name);
}

static bool admit_student(const Options *options, Policy *chosen, Error *error)
{
    const char *name = class_student();
    const char *file = options->values[OPTION_HAND_IN];
    signal(SIGCHLD, SIG_DFL); /* if it were ignored, no child could be waited for */
    if (!class_name_is_valid(slice_of(name)))
        return options_refuse(error, CLASS_NAME_RULE, "'%.*s' cannot be a student's name",
                              SLICE_ARGS(slice_of(name)));
    /* Only the real command line can name a file, and it cannot be opened later. */
    if (file && strcmp(file, "-") != 0 && !freopen(file, "rb", stdin))
        return error_at(error, NOWHERE, "cannot read '%s': %s", file, strerror(errno));
    work_folder = class_work_folder(name);
    chosen->folder = work_folder.text;
    return check_roster(name, error) && class_make_folders(error) && clerk_start(error) &&
           (options->values[OPTION_UNCONFINED] || class_confine_student(error));
}

static bool join_class(const Options *options, Policy *chosen, bool *is_new, Error *error)
{
    const char *folder = options->values[OPTION_CLASS];
    const char *student = options->values[OPTION_STUDENT];
    class_join(folder, student);
    *is_new = !class_exists() && !options_are_restricted(options) && options->task == NO_TASK;
    if ((*is_new && !class_make(error)) || !class_check(error))
        return false;
    if (*is_new)
        say_what_is_next(folder);
    if (realpath(folder, whole_folder.text)) /* so that no path in it has a "/../" */
        class_join(whole_folder.text, student);
    lessons_folder = class_path("lessons");
    chosen->lessons = lessons_folder.text;
    if (student)
        return admit_student(options, chosen, error);
    return options->task != NO_TASK || class_make_folders(error);
}

bool run_choose_policy(const Options *options, bool *is_done, Error *error)
{
    Policy chosen = options_are_restricted(options) ? POLICY_GUEST : POLICY_OWNER;
    bool is_new = false;
    if (options->values[OPTION_CLASS] && !join_class(options, &chosen, &is_new, error))
        return false;
    /* With nothing else to do, the words on what comes next stay on the screen. */
    *is_done = is_new && !options_give_figure(options);
    for (size_t i = 0; i < OPTION_COUNT; i++)
        *is_done &= i == OPTION_CLASS || !options->values[i];
    return policy_set(&chosen, error);
}
