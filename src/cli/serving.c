/* The teacher's side of letting students in: starting frond-serve, and the slips with the codes. */
#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <unistd.h>

#include "base/confine.h"
#include "base/text.h"
#include "class/door.h"
#include "class/roster.h"
#include "cli/run.h"

/* The server is beside this program. It returns only on failure. */
static bool become_server(const Options *options, bool is_attached, Error *error)
{
    FilePath own;
    const char *frond = realpath("/proc/self/exe", own.text) ? own.text : BINDIR "/frond";
    const FilePath server =
        file_path("%.*sfrond-serve", (int)(file_base_name(frond) - frond), frond);
    const char *address = options->values[OPTION_LISTEN];
    budget_release();
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){0}, NULL); /* exec would keep the budget's */
    execl(server.text, server.text, class_folder(), address ? address : ":2222", frond,
          options->values[OPTION_UNCONFINED] ? "unconfined" : "confined",
          is_attached ? "attached" : "alone", (char *)NULL);
    return error_with_hint(
        error, NOWHERE, "It is built only where libssh is installed, and not with a static frond.",
        "cannot start '%s': %s", server.text, strerror(errno));
}

/* Our end of the socket stays open, and the server ends when it closes. */
static bool attach_server(const Options *options, Error *error)
{
    int ends[2];
    const pid_t server = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? fork() : -1;
    if (server < 0)
        return error_at(error, NOWHERE, "cannot start the server: %s", strerror(errno));
    close(ends[server == 0 ? 0 : 1]);
    if (server == 0) {
        setsid(); /* so that Ctrl-Z in the viewer does not stop the class */
        dup2(ends[1], STDIN_FILENO);
        become_server(options, true, error);
        console_error(error);
        _exit(STATUS_FAILED);
    }
    fcntl(ends[0], F_SETFD, FD_CLOEXEC);
    char ready = 0;
    if (read(ends[0], &ready, 1) != 1)
        exit(STATUS_FAILED); /* the server has said why */
    return true;
}

bool run_start_server(const Run *run, Error *error)
{
    const Options *options = run->options;
    if (!options->values[OPTION_UNCONFINED] && !confine_check(error))
        return false;
    Roster roster;
    const bool ok = roster_fill_codes(&roster, error);
    roster_free(&roster);
    return ok && (run->to_terminal ? attach_server(options, error)
                                   : become_server(options, false, error));
}

/* `about` is what the roster says of the student, by which the teacher knows whose slip it is. */
static void print_slip(const char *about, const char *name, const char *code)
{
    Buffer slip = {0};
    buffer_add(&slip, *about ? "\n    For:   " : "");
    text_add_safe(&slip, slice_of(about));
    buffer_printf(&slip, "\n    Name:  %s\n    Code:  ", name);
    text_add_safe(&slip, slice_of(code));
    const size_t before_address = slip.length;
    buffer_add(&slip, "\n    Join:  ");
    if (door_add_address(&slip, name))
        buffer_printf(&slip, "\n    Key:   %s", door_fingerprint().text);
    else
        buffer_truncate(&slip, before_address);
    buffer_add(&slip, "\n\n");
    buffer_repeat(&slip, "- ", 35);
    printf("%s-\n", buffer_text(&slip));
    buffer_free(&slip);
}

/* The first slip is for everyone, and the others are for those who forget their own codes. */
static bool print_open_slips(Error *error)
{
    if (!*door_read().code.text && !door_new_code(error))
        return false;
    print_slip("", "NAME", door_read().code.text);
    const StudentNames names = class_list_students();
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i].text;
        const ClassFact code = door_own_code(name);
        if (*code.text && !door_is_removed(name))
            print_slip("", name, code.text);
    }
    free(names.items);
    return true;
}

bool run_slips(Run *run, Error *error)
{
    (void)run;
    Roster roster;
    const Table *table = &roster.table;
    const bool ok = roster_fill_codes(&roster, error) && (roster.exists || print_open_slips(error));
    size_t other = 0;
    while (ok && (other == roster.name_column || other == roster.code_column))
        other++;
    for (size_t row = 0; ok && row < table_rows(table); row++)
        if (!door_is_removed(table_cell(table, row, roster.name_column)))
            print_slip(other < table->columns.count ? table_cell(table, row, other) : "",
                       table_cell(table, row, roster.name_column),
                       table_cell(table, row, roster.code_column));
    roster_free(&roster);
    return ok;
}
