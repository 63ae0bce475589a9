#include "class/door.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "class/roster.h"

enum { MAX_STUDENTS = 1000 }; /* who join by the code */

/* A word that frond does not know closes the door, as that is the safer guess. */
Door door_read(void)
{
    const FilePath path = class_path("class");
    const ClassFact state = class_fact(path.text, "door");
    return (Door){.has_roster = file_exists(class_path("roster.csv").text),
                  .is_open = !*state.text || slice_is_nocase(slice_of(state.text), "open"),
                  .code = class_fact(path.text, "code")};
}

bool door_set_open(bool is_open, Error *error)
{
    return class_set_fact("door", is_open ? "open" : "closed", error);
}

bool door_new_code(Error *error)
{
    return class_set_fact("code", code_make(JOIN_CODE_WORDS).text, error);
}

static int open_server_lock(void)
{
    return open(class_path("server.lock").text, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
}

/* 0 if none runs. The server must not call this, as closing the file would drop its lock. */
static pid_t server_process(void)
{
    struct flock holder = {.l_type = F_WRLCK};
    const int lock = open_server_lock();
    if (lock < 0)
        return 0;
    fcntl(lock, F_GETLK, &holder);
    close(lock);
    return holder.l_pid;
}

bool door_remove(const char *name, Error *error)
{
    const FilePath path = class_path("students/%s/removed", name);
    file_make_folders(path.text);
    if (!file_write(path.text, slice_of("Delete this file to let the student in again.\n"), error))
        return false;
    const pid_t server = server_process();
    if (server > 0)
        kill(server, SIGUSR1);
    return true;
}

bool door_is_removed(const char *name)
{
    return file_exists(class_path("students/%s/removed", name).text);
}

ClassFact door_own_code(const char *name)
{
    return class_fact(class_path("students/%s/code", name).text, "code");
}

static Admission refuse(Error *error, const char *message, const char *cause)
{
    error_with_hint(error, NOWHERE, cause, "%s", message);
    return ADMISSION_REFUSED;
}

/* Making the folder claims the name, so two who choose it at once cannot both have it. */
static Admission admit_new(const char *name, AccessCode *own, Error *error)
{
    static const char NO_ROOM[] = "The server cannot keep your work. Tell your teacher.";
    const FilePath folder = class_path("students/%s", name);
    const StudentNames names = class_list_students();
    free(names.items);
    file_make_folders(folder.text);
    if (!door_read().is_open)
        return refuse(error, "This class takes no new names now. Ask your teacher.", "");
    if (names.count >= MAX_STUDENTS)
        return refuse(error, "This class is full. Tell your teacher.", "");
    if (mkdir(folder.text, 0700) != 0)
        return errno == EEXIST ? refuse(error,
                                        "That name is taken. If it is yours, type your own code. "
                                        "If not, choose another name.",
                                        "")
                               : refuse(error, NO_ROOM, strerror(errno));
    *own = code_make(OWN_CODE_WORDS);
    char line[2 * CODE_SIZE];
    Error cause;
    snprintf(line, sizeof line, "code: %s\n", own->text);
    if (file_write(class_path("students/%s/code", name).text, slice_of(line), &cause))
        return ADMISSION_NEW;
    rmdir(folder.text);
    return refuse(error, NO_ROOM, cause.message);
}

static Admission admit(const Roster *roster, const char *name, Slice typed, AccessCode *own,
                       Error *error)
{
    const ClassFact joined_with = door_own_code(name);
    const char *code = roster->exists ? roster_code_of(roster, name) : joined_with.text;
    if (code_matches(slice_of(code ? code : ""), typed))
        return door_is_removed(name)
                   ? refuse(error, "Your teacher has removed this name from the class.", "")
                   : ADMISSION_KNOWN;
    if (!roster->exists && code_matches(slice_of(door_read().code.text), typed))
        return admit_new(name, own, error);
    return refuse(error, "The name or the code is wrong.",
                  code ? "" : "The name is not on the roster.");
}

Admission door_admit(const char *name, Slice typed, AccessCode *own, Error *error)
{
    Roster roster;
    Error cause;
    Admission admission = ADMISSION_REFUSED;
    if (roster_read(&roster, &cause)) {
        admission = admit(&roster, name, typed, own, error);
    } else {
        error_at(error, NOWHERE, "The list of the class cannot be read. Tell your teacher.");
        error_hint(error, "%s:%d: %s", cause.file, cause.line, cause.message);
    }
    roster_free(&roster);
    return admission;
}

bool door_claim_server(Error *error)
{
    const int lock = open_server_lock(); /* it stays open */
    if (lock < 0)
        return error_at(error, NOWHERE, "cannot write in '%s': %s", class_folder(),
                        strerror(errno));
    return fcntl(lock, F_SETLK, &(struct flock){.l_type = F_WRLCK}) == 0 ||
           error_with_hint(error, NOWHERE, "Leave out --serve, and the one that runs will do.",
                           "this class already has a server");
}

bool door_announce(const char *host, const char *port, const char *fingerprint, Error *error)
{
    const FilePath path = class_path("live/server");
    Buffer text = {0};
    buffer_printf(&text, "host: %s\nport: %s\nfingerprint: %s\n", host, port, fingerprint);
    file_make_folders(path.text);
    const bool ok = file_write(path.text, buffer_slice(&text), error);
    buffer_free(&text);
    return ok;
}

/* A server that was killed leaves its file behind, so the lock tells whether one runs. */
bool door_add_address(Buffer *out, const char *name)
{
    const FilePath path = class_path("live/server");
    const ClassFact port = class_fact(path.text, "port");
    if (!*port.text || !server_process())
        return false;
    buffer_printf(out, "ssh -p %s %s@%s", port.text, name, class_fact(path.text, "host").text);
    return true;
}

ClassFact door_fingerprint(void)
{
    return class_fact(class_path("live/server").text, "fingerprint");
}
