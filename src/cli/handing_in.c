/* --hand-in: a student's work, from standard input. */
#include <errno.h>
#include <string.h>
#include <unistd.h>

#include "class/assignment.h"
#include "class/hand_in.h"
#include "cli/run.h"
#include "import/carried.h"

/* With no --entry, the work is for a lesson's one puzzle, or for the one task that there is. */
static bool choose_task(const Assignment *assignment, const char *title, const Task **chosen,
                        Error *error)
{
    Buffer titles = {0};
    size_t matches = 0;
    for (size_t i = 0; i < assignment->tasks.count; i++) {
        const AssignedTask *assigned = &assignment->tasks.items[i];
        const char *own = assigned->task.slide ? assigned->task.slide->title : assignment->name;
        buffer_printf(&titles, "%s\"%s\"", i > 0 ? ", " : "", own);
        if (title ? slice_is_nocase(slice_of(own), title)
                  : assigned->is_puzzle || assignment->tasks.count == 1) {
            *chosen = &assigned->task;
            matches++;
        }
    }
    if (assignment->tasks.count == 0) {
        error_at(error, NOWHERE, "NOT handed in: %s has no question or puzzle", assignment->name);
    } else if (matches != 1) {
        error_at(error, NOWHERE, "NOT handed in: say which slide of %s it is for",
                 assignment->name);
        error_hint(error, "Add --entry and one of these titles: %s", titles.bytes);
    }
    buffer_free(&titles);
    return matches == 1;
}

/* The work is filed all the same, as the teacher may read it. */
static void warn_if_unread(const Task *task, Slice bytes)
{
    Buffer text = {0};
    Error error;
    fflush(stdout);
    Spec *spec = task_read(task, &error);
    if (spec && score_takes_program(spec) && code_imports_turtle(bytes))
        console_note(
            "This is a program. It is marked by what it draws, when your teacher runs it.");
    else if (!carried_decode("hand-in", bytes, &text, &error) ||
             !score_can_read(task, buffer_slice(&text), &error))
        console_note("But frond cannot read an L-system in it: %s. Your latest hand-in is the one "
                     "that counts.",
                     error.message);
    spec_free(spec);
    buffer_free(&text);
}

/* It takes one byte more than is allowed, so that hand_in refuses what is too big. */
static bool send_input(const Task *task, Error *error)
{
    static char text[MAX_HAND_IN_BYTES + 1];
    Buffer receipt = {0};
    if (isatty(STDIN_FILENO))
        console_note("Type or paste your work, and then Enter and Ctrl-D.");
    const size_t length = fread(text, 1, sizeof text, stdin);
    if (ferror(stdin))
        return error_at(error, NOWHERE, "NOT handed in: cannot read it: %s", strerror(errno));
    const bool ok = hand_in(task->name, (Slice){text, text + length}, &receipt, error);
    if (ok) {
        console_put_line(buffer_slice(&receipt));
        warn_if_unread(task, (Slice){text, text + length});
    }
    buffer_free(&receipt);
    return ok;
}

bool run_hand_in(Run *run, Error *error)
{
    const Options *options = run->options;
    Item item;
    if (options->names.count != 1)
        return options_refuse(error, "For example: hw1 --hand-in - < mine.frond",
                              "NOT handed in: name one task");
    if (!library_resolve(&run->library, options->names.items[0], &item, error))
        return false;
    if (!item_is_of_class(&item))
        return error_at(error, NOWHERE, "NOT handed in: %s is no task of this class", item.name);
    const Task *task = NULL;
    Assignment *assignment = assignment_open(&item);
    const bool ok = choose_task(assignment, options->values[OPTION_ENTRY], &task, error) &&
                    send_input(task, error);
    if (ok)
        requests_weigh(run->requests, NULL);
    assignment_close(assignment);
    return ok;
}
