#include "base/file.h"

#include <errno.h>
#include <fcntl.h>
#include <ftw.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/policy.h"
#include "base/random.h"

static bool failure(Error *error, const char *path, const char *verb, int cause)
{
    return error_at(error, FILE_PLACE(path), "cannot %s it: %s", verb, strerror(cause));
}

FilePath file_path(const char *format, ...)
{
    FilePath path;
    va_list args;
    va_start(args, format);
    vsnprintf(path.text, sizeof path.text, format, args);
    va_end(args);
    return path;
}

bool file_read(const char *path, Buffer *bytes, Error *error)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    FILE *stream = is_stdin ? stdin : fopen(path, "rb");
    if (!stream)
        return failure(error, path, "read", errno);

    char block[1 << 14];
    size_t length = 0;
    while (bytes->length <= MAX_FILE_BYTES && (length = fread(block, 1, sizeof block, stream)) > 0)
        buffer_add_slice(bytes, (Slice){block, block + length});
    const int cause = ferror(stream) ? errno : 0;
    if (!is_stdin)
        fclose(stream);
    if (cause)
        return failure(error, path, "read", cause);
    return bytes->length <= MAX_FILE_BYTES ||
           error_at(error, FILE_PLACE(path), "the file is over the limit of %d MiB",
                    MAX_FILE_BYTES >> 20);
}

Buffer file_contents(const char *path)
{
    Buffer bytes = {0};
    Error unread;
    if (!file_read(path, &bytes, &unread))
        buffer_truncate(&bytes, 0);
    return bytes;
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_regular(const char *path)
{
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

bool file_is_same(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    return stat(a, &first) == 0 && stat(b, &second) == 0 && first.st_dev == second.st_dev &&
           first.st_ino == second.st_ino;
}

struct timespec file_modified_at(const struct stat *status)
{
#if defined HAVE_STRUCT_STAT_ST_MTIM
    return status->st_mtim;
#elif defined HAVE_STRUCT_STAT_ST_MTIMESPEC
    return status->st_mtimespec;
#else
#error "struct stat has no time of modification in nanoseconds"
#endif
}

uint64_t file_stamp(const char *path)
{
    struct stat status;
    if (!path || stat(path, &status) != 0)
        return 0;
    const struct timespec modified = file_modified_at(&status);
    const uint64_t time = hash_with((uint64_t)modified.tv_sec, (uint64_t)modified.tv_nsec);
    return hash_with(hash_with(time, (uint64_t)status.st_size), (uint64_t)status.st_ino) | 1;
}

const char *file_base_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

Slice file_stem(const char *path)
{
    const char *base = file_base_name(path);
    const char *dot = strrchr(base, '.');
    return dot && dot > base ? (Slice){base, dot} : slice_of(base);
}

bool file_user_folder(Buffer *path, const char *variable, const char *fallback)
{
    const char *folder = getenv(variable);
    const char *home = getenv("HOME");
    if (!policy_keeps_state())
        return false;
    if (policy()->folder)
        buffer_add(path, policy()->folder);
    else if (folder && *folder == '/')
        buffer_printf(path, "%s/frond", folder);
    else if (home && *home)
        buffer_printf(path, "%s/%s/frond", home, fallback);
    else
        return false;
    return true;
}

void file_make_folders(const char *path)
{
    char *copy = mem_copy_text(path);
    for (char *slash = strchr(copy, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(copy, 0700);
        *slash = '/';
    }
    free(copy);
}

static Quota used; /* as nftw passes no context */

static int count_file(const char *path, const struct stat *status, int type, struct FTW *place)
{
    (void)path;
    used.files += place->level > 0;
    used.bytes += type == FTW_F ? (uint64_t)status->st_size : 0;
    return 0;
}

bool file_check_quota(const char *folder, Quota quota, uint64_t more_bytes, Error *error)
{
    enum { OPEN_FOLDERS = 4 };
    used = (Quota){more_bytes, 1};
    nftw(folder, count_file, OPEN_FOLDERS, FTW_PHYS);
    return (used.bytes <= quota.bytes && used.files <= quota.files) ||
           error_at(error, NOWHERE,
                    "your space is full (%" PRIu64 " MiB or %" PRIu64 " files). Tell your teacher",
                    quota.bytes >> 20, quota.files);
}

/* A file that does not grow can be replaced even in a full folder. */
static bool has_room(const Replacement *replacement, Error *error)
{
    struct stat old;
    return !policy_owns(replacement->name) ||
           (stat(replacement->name, &old) == 0 && old.st_size >= ftello(replacement->stream)) ||
           file_check_quota(policy()->folder, FOLDER_QUOTA, 0, error);
}

static mode_t default_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static bool give_up(Replacement *replacement, Error *error, int cause)
{
    failure(error, replacement->name, "write", cause);
    replacement_abandon(replacement);
    return false;
}

static bool open_temporary(Replacement *replacement, mode_t mode, Error *error)
{
    const char *target = buffer_text(&replacement->target);
    buffer_add_slice(&replacement->temporary, (Slice){target, file_base_name(target)});
    buffer_add(&replacement->temporary, ".frond-XXXXXX");
    const int descriptor = mkstemp(replacement->temporary.bytes);
    if (descriptor < 0) {
        const int cause = errno;
        buffer_free(&replacement->temporary);
        return give_up(replacement, error, cause);
    }
    fchmod(descriptor, mode);
    replacement->stream = fdopen(descriptor, "wb");
    if (!replacement->stream) {
        close(descriptor);
        return give_up(replacement, error, ENOMEM);
    }
    return true;
}

bool replacement_begin(Replacement *replacement, const char *path, Error *error)
{
    *replacement = (Replacement){.name = path};
    if (!policy_may_write(path))
        return error_at(error, NOWHERE, "frond writes no files on this server");

    char *resolved = realpath(path, NULL); /* so that a symbolic link stays one */
    buffer_add(&replacement->target, resolved ? resolved : path);
    free(resolved);

    struct stat old;
    if (stat(path, &old) != 0)
        return open_temporary(replacement, default_mode(), error);
    if (access(path, W_OK) != 0)
        return give_up(replacement, error, errno);
    if (S_ISREG(old.st_mode))
        return open_temporary(replacement, old.st_mode & 0777, error);
    replacement->stream = fopen(path, "wb"); /* a device or a pipe cannot be replaced */
    return replacement->stream || give_up(replacement, error, errno);
}

bool replacement_begin_output(Replacement *replacement, const char *path, Error *error)
{
    if (strcmp(path, "-") != 0)
        return replacement_begin(replacement, path, error);
    *replacement = (Replacement){fdopen(dup(STDOUT_FILENO), "wb"), "standard output"};
    return replacement->stream || give_up(replacement, error, errno);
}

bool replacement_commit(Replacement *replacement, Error *error)
{
    FILE *stream = replacement->stream;
    const char *temporary = replacement->temporary.bytes;
    if (fflush(stream) != 0 || ferror(stream) ||
        (temporary && !replacement->is_fleeting && fsync(fileno(stream)) != 0))
        return give_up(replacement, error, errno ? errno : EIO);
    if (!has_room(replacement, error)) {
        replacement_abandon(replacement);
        return false;
    }
    replacement->stream = NULL;
    if (fclose(stream) != 0 || (temporary && rename(temporary, replacement->target.bytes) != 0))
        return give_up(replacement, error, errno);
    buffer_free(&replacement->temporary);
    buffer_free(&replacement->target);
    return true;
}

void replacement_abandon(Replacement *replacement)
{
    if (replacement->stream)
        fclose(replacement->stream);
    if (replacement->temporary.bytes)
        unlink(replacement->temporary.bytes);
    buffer_free(&replacement->temporary);
    buffer_free(&replacement->target);
    replacement->stream = NULL;
}

static bool write_whole(const char *path, Slice bytes, bool is_fleeting, Error *error)
{
    Replacement replacement;
    if (!replacement_begin(&replacement, path, error))
        return false;
    replacement.is_fleeting = is_fleeting;
    fwrite(bytes.start, 1, slice_length(bytes), replacement.stream);
    return replacement_commit(&replacement, error);
}

bool file_write(const char *path, Slice bytes, Error *error)
{
    return write_whole(path, bytes, false, error);
}

bool file_publish(const char *path, Slice bytes, Error *error)
{
    return write_whole(path, bytes, true, error);
}

int file_hold(const char *path, bool shared)
{
    struct flock lock = {.l_type = shared ? F_RDLCK : F_WRLCK, .l_whence = SEEK_SET};
    const int descriptor = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    if (descriptor < 0 || fcntl(descriptor, F_SETLK, &lock) == 0)
        return descriptor;
    close(descriptor);
    return -1;
}

bool file_is_held(const char *path)
{
    struct flock lock = {.l_type = F_WRLCK, .l_whence = SEEK_SET};
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK);
    if (descriptor < 0)
        return false;
    const bool is_held = fcntl(descriptor, F_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
    close(descriptor);
    return is_held;
}
