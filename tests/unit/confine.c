/* What the kernel stops a student's process from doing, with frond's own policy out of the way. */
#include "base/confine.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include "../support/scratch.h"
#include "../support/tap.h"
#include "class/folder.h"

#ifdef HAVE_CONFINEMENT
#include <errno.h>
#include <seccomp.h>
#endif

#define WORK "c/students/ann/work"

static struct sockaddr_in listener_address;

static bool reads(const char *path)
{
    return open(path, O_RDONLY) >= 0;
}
static bool writes(const char *path)
{
    return open(path, O_WRONLY | O_CREAT, 0600) >= 0;
}
static bool replaces(const char *path)
{
    Error error;
    return file_write(path, slice_of("new"), &error);
}
static bool empties(const char *path)
{
    return open(path, O_RDONLY | O_TRUNC) >= 0 || truncate(path, 0) == 0;
}
static bool deletes(const char *path)
{
    return unlink(path) == 0;
}
static bool changes_mode(const char *path)
{
    return chmod(path, 0666) == 0 || fchmod(open(path, O_RDONLY), 0666) == 0;
}
static bool links(const char *path)
{
    return link(path, WORK "/hard") == 0 || symlink(path, WORK "/soft") == 0;
}
static bool makes_fifo(const char *path)
{
    return mkfifo(path, 0600) == 0;
}
static bool runs(const char *path)
{
    return execl(path, path, (char *)NULL) == 0;
}

static bool connects(const char *unused)
{
    (void)unused;
    return connect(socket(AF_INET, SOCK_STREAM, 0), (const struct sockaddr *)&listener_address,
                   sizeof listener_address) == 0;
}

static bool forks(const char *unused)
{
    (void)unused;
    const pid_t child = fork();
    if (child == 0)
        _exit(0);
    return child > 0;
}

static bool signals_parent(const char *unused)
{
    (void)unused;
    return kill(getppid(), 0) == 0;
}

typedef struct {
    const char *name;
    bool (*succeeds)(const char *path);
    const char *path;
    bool is_allowed;
} Attempt;

static const Attempt ATTEMPTS[] = {
    {"read a lesson", reads, "c/lessons/a.md", true},
    {"read what is live", reads, "c/live/now", true},
    {"read their hand-in", reads, "c/students/ann/hand-ins/1", true},
    {"replace their own file", replaces, WORK "/progress", true},
    {"read the roster", reads, "c/roster.csv"},
    {"read the host key", reads, "c/host-key"},
    {"read the join code", reads, "c/class"},
    {"list the students", reads, "c/students"},
    {"read another's work", reads, "c/students/bo/work/progress"},
    {"read outside the class", reads, "private"},
    {"write a lesson", writes, "c/lessons/a.md"},
    {"write what is live", writes, "c/live/new"},
    {"write another's work", writes, "c/students/bo/work/progress"},
    {"change their hand-in", writes, "c/students/ann/hand-ins/1"},
    {"delete their hand-in", deletes, "c/students/ann/hand-ins/1"},
    {"empty a lesson", empties, "c/lessons/a.md"},
    {"change a lesson's mode", changes_mode, "c/lessons/a.md"},
    {"link to the roster", links, "c/roster.csv"},
    {"leave a pipe that would hang the teacher", makes_fifo, WORK "/fifo"},
    {"run a program", runs, "/usr/bin/true"},
    {"connect to the test's listener", connects},
    {"fork", forks},
    {"signal another process", signals_parent},
};

static bool confine_nothing(Error *error)
{
    (void)error;
    return true;
}

/* In a child: 0 if it succeeds, 1 if it is stopped, and 2 if there was no confinement. */
static int outcome(bool (*restrict_self)(Error *error), bool (*succeeds)(const char *path),
                   const char *path)
{
    int status = 0;
    Error error;
    fflush(stdout);
    const pid_t child = fork();
    if (child == 0)
        _exit(!restrict_self(&error) ? 2 : !succeeds(path));
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

static void make_files(void)
{
    for (size_t i = 0; i < COUNT_OF(ATTEMPTS); i++) {
        const Attempt *attempt = &ATTEMPTS[i];
        if ((attempt->succeeds == reads || attempt->is_allowed) && !file_exists(attempt->path))
            scratch_write(attempt->path, "text");
    }
}

static bool confine_program(Error *error)
{
    const Confinement confinement = {.executable =
                                         (const char *const[]){"/usr", "/lib", "/lib64", NULL},
                                     .address_space = 1 << 30,
                                     .file_bytes = 0};
    return confine(&confinement, error);
}

#ifdef HAVE_CONFINEMENT
static bool confine_on_old_kernel(Error *error)
{
    scmp_filter_ctx filter = seccomp_init(SCMP_ACT_ALLOW);
    seccomp_rule_add(filter, SCMP_ACT_ERRNO(ENOSYS),
                     seccomp_syscall_resolve_name("landlock_create_ruleset"), 0);
    seccomp_load(filter);
    return class_confine_student(error) || !strstr(error->message, "Landlock is off");
}
#endif

int main(void)
{
    Error error;
    if (!confine_check(&error)) {
        printf("1..0 # SKIP %s\n", error.message);
        return 0;
    }
    const char *folder = scratch_enter();
    const int listener = socket(AF_INET, SOCK_STREAM, 0);
    socklen_t size = sizeof listener_address;
    listener_address =
        (struct sockaddr_in){.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    ok(bind(listener, (struct sockaddr *)&listener_address, size) == 0 &&
           listen(listener, 4) == 0 &&
           getsockname(listener, (struct sockaddr *)&listener_address, &size) == 0,
       "the test listens");
    class_join("c", "ann");
    for (size_t i = 0; i < COUNT_OF(ATTEMPTS); i++) {
        const Attempt *attempt = &ATTEMPTS[i];
        make_files();
        ok(outcome(class_confine_student, attempt->succeeds, attempt->path) ==
                   !attempt->is_allowed &&
               outcome(confine_nothing, attempt->succeeds, attempt->path) == 0,
           "a student %s %s", attempt->is_allowed ? "can" : "cannot", attempt->name);
    }
    ok(outcome(confine_program, runs, "/usr/bin/true") == 0, "other trees can let a program run");
    ok(outcome(confine_program, reads, "c/lessons/a.md") == 1, "with nothing of the class");
#ifdef HAVE_CONFINEMENT
    ok(outcome(confine_on_old_kernel, reads, "private") == 2,
       "without Landlock it refuses to go on");
#endif
    scratch_remove(folder);
    return tap_done();
}
