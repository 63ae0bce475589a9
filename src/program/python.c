#include "program/python.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include "base/confine.h"
#include "base/file.h"
#include "base/limits.h"

enum {
    CHANNEL = 3, /* the descriptor that the helper writes to */
    MAX_INHERITED = 4096,
    MARKED_ADDRESS_SPACE = 512 << 20,
    MARKED_FILE_BYTES = 1 << 20,
    MAX_PLACES = 16,
};

#define COPY_NAME "program.py"

/* `python3` may be a script that starts the real one, which a confined process could not do. */
static const char FIND_PYTHON[] =
    "\"${FROND_PYTHON:-python3}\" -I -c 'import os, sys\n"
    "print(sys.executable, os.path.dirname(os.__file__), sys.prefix + \"/pyvenv.cfg\", "
    "sep=\"\\n\")\n"
    "for top in sys.prefix, sys.base_prefix: print(top + \"/lib\", top + \"/lib64\", sep=\"\\n\")\n"
    "print(getattr(sys.modules.get(\"sitecustomize\"), \"__file__\", \"\"))' 2>/dev/null "
    "</dev/null";

static const char *python_name(void)
{
    const char *name = getenv("FROND_PYTHON");
    return name && *name ? name : "python3";
}

/* The interpreter, and then all else that it reads. It is asked once. NULL if it does not run. */
static const char *const *python_places(void)
{
    static char answer[8192];
    static const char *places[MAX_PLACES];
    /* NOLINTNEXTLINE(cert-env33-c): the command is a constant. */
    FILE *python = places[0] ? NULL : popen(FIND_PYTHON, "r");
    if (python) {
        size_t count = 0;
        char *rest = NULL;
        answer[fread(answer, 1, sizeof answer - 1, python)] = '\0';
        pclose(python);
        for (char *line = strtok_r(answer, "\n", &rest); line && count + 1 < MAX_PLACES;
             line = strtok_r(NULL, "\n", &rest))
            places[count++] = line;
    }
    return places[0] ? places : NULL;
}

bool python_report_missing(Error *error)
{
    return error_with_hint(error, NOWHERE,
                           "Install Python 3.7 or later, or name it in FROND_PYTHON.",
                           "cannot run '%s'", python_name());
}

static bool put_file(const char *folder, const char *name, Slice bytes, Arena *arena)
{
    FILE *file = fopen(arena_printf(arena, "%s/%s", folder, name), "wb");
    const bool ok =
        file && fwrite(bytes.start, 1, slice_length(bytes), file) == slice_length(bytes);
    return file && fclose(file) == 0 && ok;
}

static volatile sig_atomic_t deferred_signal;

static void defer_signal(int number)
{
    deferred_signal = number;
}

/* Only a signal that has the handler `from` is changed, so the viewer's and nohup's stand. */
static void replace_handlers(void (*from)(int), void (*to)(int))
{
    static const int SIGNALS[] = {SIGINT, SIGTERM, SIGHUP};
    struct sigaction action;
    for (size_t i = 0; i < COUNT_OF(SIGNALS); i++)
        if (sigaction(SIGNALS[i], NULL, &action) == 0 && action.sa_handler == from)
            signal(SIGNALS[i], to);
}

bool python_is_interrupted(void)
{
    return deferred_signal != 0;
}

static bool make_folder(Buffer *folder, const Buffer *copy, Arena *arena)
{
    const char *parent = getenv("TMPDIR");
    buffer_printf(folder, "%s/frond-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    replace_handlers(SIG_DFL, defer_signal);
    if (!mkdtemp(folder->bytes)) {
        replace_handlers(defer_signal, SIG_DFL);
        buffer_free(folder);
        return false;
    }
    bool ok = !copy || put_file(folder->bytes, COPY_NAME, buffer_slice(copy), arena);
    for (const EmbeddedFile *file = PYTHON_HELPER; ok && file->name; file++)
        ok = put_file(folder->bytes, file->name, slice_of(file->text), arena);
    return ok;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)status, (void)type, (void)place;
    remove(path);
    return 0;
}

void python_remove_folder(PythonProcess *process)
{
    enum { OPEN_FOLDERS = 4 };
    if (process->folder.length == 0)
        return;
    nftw(process->folder.bytes, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    buffer_free(&process->folder);
    replace_handlers(defer_signal, SIG_DFL);
    if (deferred_signal)
        raise(deferred_signal);
    deferred_signal = 0;
}

static char *const *make_command(const RunRequest *request, const char *folder, uint64_t seconds,
                                 Arena *arena)
{
    const bool is_own = request->trust == RUN_OWN;
    const char *const start[] = {is_own ? python_name() : python_places()[0],
                                 "-B",
                                 arena_printf(arena, "%s/frond_main.py", folder),
                                 is_own ? request->path : COPY_NAME,
                                 request->name ? request->name : request->path,
                                 arena_printf(arena, "%" PRIu64, seconds),
                                 is_own ? "" : "0"}; /* One seed makes a mark repeatable. */
    size_t count = 0;
    while (request->arguments && request->arguments[count])
        count++;
    char **command = arena_alloc(arena, COUNT_OF(start) + count + 1, sizeof *command);
    memcpy(command, start, sizeof start);
    if (count > 0)
        memcpy(command + COUNT_OF(start), request->arguments, count * sizeof *command);
    return command;
}

static bool confine_python(const char *folder, Error *error)
{
    const char *const *places = python_places();
    const char *const writable[] = {folder, "/dev/null", NULL};
    const char *const executable[] = {places[0],          "/lib",       "/lib64",
                                      "/usr/lib",         "/usr/lib64", "/usr/local/lib",
                                      "/etc/ld.so.cache", NULL};
    const Confinement confinement = {.readable = places,
                                     .writable = writable,
                                     .executable = executable,
                                     .address_space = MARKED_ADDRESS_SPACE,
                                     .file_bytes = MARKED_FILE_BYTES,
                                     .forbids_folders = true};
    return confine(&confinement, error);
}

/* A program that is marked gets none of the teacher's variables, and none of the open files. */
static void become_marked(char *const *command, const char *folder, bool is_confined, Arena *arena)
{
    const char *const variables[] = {"PYTHONUTF8=1",
                                     "PYTHONHASHSEED=0",
                                     "OPENBLAS_NUM_THREADS=1",
                                     arena_printf(arena, "HOME=%s", folder),
                                     arena_printf(arena, "TMPDIR=%s", folder),
                                     NULL};
    Error error;
    for (int descriptor = CHANNEL + 1; descriptor < MAX_INHERITED; descriptor++)
        close(descriptor);
    budget_lower_rlimit(RLIMIT_AS, MARKED_ADDRESS_SPACE, MARKED_ADDRESS_SPACE);
    budget_lower_rlimit(RLIMIT_FSIZE, MARKED_FILE_BYTES, MARKED_FILE_BYTES);
    if (is_confined && !confine_python(folder, &error))
        dprintf(STDERR_FILENO, "%s\n", error.message);
    else if (chdir(folder) == 0)
        execve(command[0], command, (char *const *)variables);
}

static _Noreturn void become_python(const PythonProcess *process, const RunRequest *request,
                                    int input, uint64_t seconds, Arena *arena)
{
    char *const *command = make_command(request, process->folder.bytes, seconds, arena);
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL); /* A program that only waits would outlive frond. */
#endif
    if (input != STDIN_FILENO)
        setsid();
    dup2(input, STDIN_FILENO);
    dup2(fileno(process->raw_output), STDOUT_FILENO);
    dup2(STDOUT_FILENO, STDERR_FILENO);
    dup2(process->channel, CHANNEL);
    /* This is not budget_lower_rlimit, as the limit must hold under a sanitizer too. */
    setrlimit(RLIMIT_CPU, &(struct rlimit){(rlim_t)seconds, (rlim_t)seconds + 1});
    if (request->trust == RUN_OWN)
        execvp(command[0], command);
    else
        become_marked(command, process->folder.bytes, request->trust == RUN_CONFINED, arena);
    _exit(PYTHON_NOT_STARTED);
}

/* Until the fork, `channel` is the child's end. */
static bool spawn(PythonProcess *process, const RunRequest *request, uint64_t seconds, Arena *arena)
{
    int ends[2];
    FILE *text = tmpfile();
    process->raw_output = tmpfile();
    const size_t length = slice_length(request->text);
    if (text && process->raw_output &&
        (length == 0 || fwrite(request->text.start, length, 1, text) == 1) &&
        fseek(text, 0, SEEK_SET) == 0 && socketpair(AF_UNIX, SOCK_STREAM, 0, ends) == 0) {
        const bool inherits = request->input == RUN_INPUT_INHERITED && request->trust == RUN_OWN;
        const int input = request->input == RUN_INPUT_ASKED ? ends[1] : fileno(text);
        fcntl(ends[0], F_SETFD, FD_CLOEXEC);
        fcntl(ends[0], F_SETFL, O_NONBLOCK);
        process->channel = ends[1];
        process->id = fork();
        if (process->id == 0)
            become_python(process, request, inherits ? STDIN_FILENO : input, seconds, arena);
        process->channel = ends[0];
        close(ends[1]);
    }
    if (text)
        fclose(text);
    return process->id > 0;
}

bool python_start(PythonProcess *process, const RunRequest *request, uint64_t seconds, Error *error)
{
    const bool is_own = request->trust == RUN_OWN;
    Arena arena = {0};
    Buffer source = {0};
    *process = (PythonProcess){.channel = -1};
    const bool ok = file_read(request->path, &source, error) &&
                    (request->trust != RUN_CONFINED || confine_check(error)) &&
                    (is_own || python_places() || python_report_missing(error)) &&
                    ((make_folder(&process->folder, is_own ? NULL : &source, &arena) &&
                      spawn(process, request, seconds, &arena)) ||
                     error_at(error, NOWHERE, "cannot start the program: %s", strerror(errno)));
    if (!ok)
        python_end(process, &source);
    buffer_free(&source);
    arena_free(&arena);
    return ok;
}

int python_end(PythonProcess *process, Buffer *raw_output)
{
    int status = 0;
    if (process->id > 0) {
        kill(-process->id, SIGKILL); /* its group, if it has one of its own */
        kill(process->id, SIGKILL);
        while (waitpid(process->id, &status, 0) < 0 && errno == EINTR)
            continue;
    }
    if (process->raw_output) {
        char bytes[BUFSIZ];
        rewind(process->raw_output);
        for (size_t count; raw_output->length < MARKED_FILE_BYTES &&
                           (count = fread(bytes, 1, sizeof bytes, process->raw_output)) > 0;)
            buffer_add_slice(raw_output, (Slice){bytes, bytes + count});
        fclose(process->raw_output);
    }
    if (process->channel >= 0)
        close(process->channel);
    python_remove_folder(process);
    *process = (PythonProcess){.channel = -1};
    return status;
}
