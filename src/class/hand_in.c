#include "class/hand_in.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <unistd.h>

#include "class/folder.h"
#include "class/live.h"

static const Quota QUOTA = {.bytes = 16 << 20, .files = 1000};

/* The text follows it. */
typedef struct {
    char task[TASK_NAME_BYTES];
    size_t length;
} ClerkRequest;

typedef struct {
    size_t number; /* 0 if nothing was filed, and `error` says why */
    time_t time;
    Error error;
} ClerkReply;

static int clerk = -1;

/* The time is in the file's name, as a copy of the folder may not keep the file's own. */
static const char TIME_IN_NAME[] = "-%Y%m%dT%H%M%SZ.txt";

HandIn hand_in_latest(const char *student, const char *task)
{
    HandIn latest = {0};
    const FilePath path = class_path("students/%s/hand-ins/%s", student, task);
    DIR *folder = opendir(path.text);
    for (const struct dirent *file; folder && (file = readdir(folder));) {
        char *rest = NULL;
        struct tm time = {0};
        const size_t number = strtoul(file->d_name, &rest, 10);
        const char *end = strptime(rest, TIME_IN_NAME, &time);
        if (number > latest.number && end && !*end)
            latest = (HandIn){number, timegm(&time), file_path("%s/%s", path.text, file->d_name)};
    }
    if (folder)
        closedir(folder);
    return latest;
}

void hand_in_add_time(Buffer *out, time_t time)
{
    char text[40];
    struct tm parts;
    if (gmtime_r(&time, &parts) && strftime(text, sizeof text, "%Y-%m-%d %H:%M:%S UTC", &parts))
        buffer_add(out, text);
}

/* A new name lasts through a power cut only if every folder on the way to it is on the disk. */
static bool sync_folders(FilePath path, Error *error)
{
    bool ok = true;
    while (ok && strlen(path.text) > strlen(class_folder())) {
        *strrchr(path.text, '/') = '\0';
        const int folder = open(path.text, O_RDONLY);
        ok = fsync(folder) == 0 || error_at(error, NOWHERE, "%s", strerror(errno));
        close(folder);
    }
    return ok;
}

/* The lock keeps two sessions of one student from taking the same number. */
static ClerkReply file_text(const char *task, Slice text)
{
    char stamp[40];
    struct tm parts;
    const FilePath folder = class_path("students/%s/hand-ins", class_student());
    const int lock = open(folder.text, O_RDONLY);
    const bool is_locked = flock(lock, LOCK_EX) == 0;
    ClerkReply reply = {0};
    error_at(&reply.error, NOWHERE, "%s", strerror(errno));
    const size_t number = hand_in_latest(class_student(), task).number + 1;
    reply.time = time(NULL);
    strftime(stamp, sizeof stamp, TIME_IN_NAME, gmtime_r(&reply.time, &parts));
    const FilePath path = file_path("%s/%s/%03zu%s", folder.text, task, number, stamp);
    if (is_locked && file_check_quota(folder.text, QUOTA, slice_length(text), &reply.error)) {
        file_make_folders(path.text);
        if (file_write(path.text, text, &reply.error) && sync_folders(path, &reply.error))
            reply.number = number;
        chmod(path.text, 0400);
    }
    close(lock);
    return reply;
}

static bool receive_all(int socket, void *bytes, size_t length)
{
    for (char *at = bytes; length > 0;) {
        const ssize_t count = read(socket, at, length);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        at += MAX(count, 0);
        length -= (size_t)MAX(count, 0);
    }
    return true;
}

static bool send_all(int socket, const void *bytes, size_t length)
{
    for (const char *at = bytes; length > 0;) {
        const ssize_t count = send(socket, at, length, MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR)
            return false;
        at += MAX(count, 0);
        length -= (size_t)MAX(count, 0);
    }
    return true;
}

/* The clerk does not trust its parent. A Task's name has no dot, so it cannot lead elsewhere. */
static bool is_proper(const ClerkRequest *request)
{
    return request->length <= MAX_HAND_IN_BYTES &&
           memchr(request->task, '\0', sizeof request->task) && !strchr(request->task, '.');
}

/* It ends when its parent does, but first finishes a hand-in that it has received whole. */
static _Noreturn void serve_parent(int socket)
{
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, NULL);
    const int nowhere = open("/dev/null", O_RDWR);
    for (int stream = STDIN_FILENO; stream <= STDERR_FILENO; stream++)
        dup2(nowhere, stream);
    static char text[MAX_HAND_IN_BYTES];
    ClerkRequest request;
    while (receive_all(socket, &request, sizeof request) && is_proper(&request) &&
           receive_all(socket, text, request.length)) {
        const ClerkReply reply = file_text(request.task, (Slice){text, text + request.length});
        send_all(socket, &reply, sizeof reply);
    }
    _exit(EXIT_SUCCESS);
}

bool clerk_start(Error *error)
{
    int ends[2];
    const pid_t child = socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0 ? fork() : -1;
    if (child < 0)
        return error_at(error, NOWHERE, "cannot start to take hand-ins: %s", strerror(errno));
    close(ends[child == 0 ? 0 : 1]);
    if (child == 0)
        serve_parent(ends[1]);
    clerk = ends[0];
    fcntl(clerk, F_SETFD, FD_CLOEXEC);
    return true;
}

static bool refuse(Error *error, const char *reason)
{
    return error_with_hint(error, NOWHERE, "All that you handed in before is kept.",
                           "NOT handed in: %s", reason);
}

bool hand_in(const char *task, Slice text, Buffer *receipt, Error *error)
{
    ClerkRequest request = {.length = slice_length(text)};
    ClerkReply reply;
    _Static_assert(MAX_HAND_IN_BYTES == 256 << 10, "the message gives the limit");
    if (request.length > MAX_HAND_IN_BYTES)
        return refuse(error, "it is too big: the limit is 256 KiB");
    if (slice_empty(slice_trim(text)))
        return refuse(error, "it is empty");
    if (live_is_closed(task))
        return refuse(error, "this question is closed, as its answer has been shown");
    snprintf(request.task, sizeof request.task, "%s", task);
    if (!send_all(clerk, &request, sizeof request) ||
        !send_all(clerk, text.start, request.length) || !receive_all(clerk, &reply, sizeof reply))
        return refuse(error, "the server gave no receipt. Connect again, and try once more");
    if (reply.number == 0)
        return refuse(error, reply.error.message);
    buffer_add(receipt, "Handed in ");
    task_add_plain_name(receipt, task);
    buffer_printf(receipt, " for %s: number %zu, %zu bytes, ", class_student(), reply.number,
                  request.length);
    hand_in_add_time(receipt, reply.time);
    return true;
}
