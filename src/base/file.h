/* Reading files whole, and replacing them whole or not at all. */
#ifndef FROND_BASE_FILE_H
#define FROND_BASE_FILE_H

#include <limits.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/stat.h>

#include "base/error.h"

/* Returned by value, so that `file_path(...).text` can be an argument. */
typedef struct {
    char text[PATH_MAX + 1]; /* one that is cut to fit is still too long for any system call */
} FilePath;

FilePath file_path(const char *format, ...) PRINTF_LIKE(1, 2);

/* Appends the file's bytes. "-" is standard input. */
bool file_read(const char *path, Buffer *bytes, Error *error);

/* For a file that need not be there. It is empty if it cannot be read. */
Buffer file_contents(const char *path);

bool file_exists(const char *path);
bool file_is_regular(const char *path);
bool file_is_same(const char *a, const char *b); /* by whatever names and links */
const char *file_base_name(const char *path);
Slice file_stem(const char *path); /* the base name without its extension */

/* Changes whenever the file does. 0 if there is no such file. */
uint64_t file_stamp(const char *path);
struct timespec file_modified_at(const struct stat *status);

/* Appends $VARIABLE/frond, or else $HOME/FALLBACK/frond. False if there is neither. */
bool file_user_folder(Buffer *path, const char *variable, const char *fallback);

/* Makes the folders that lead to `path`. A failure shows when the file is written. */
void file_make_folders(const char *path);

typedef struct {
    uint64_t bytes, files; /* a folder counts as a file */
} Quota;

/* The most that the policy's folder may hold. A write that would pass it fails. */
#define FOLDER_QUOTA ((Quota){.bytes = 16 << 20, .files = 2000})

/* Fails unless all that is in the folder, and one more file of that size, is within the quota. */
bool file_check_quota(const char *folder, Quota quota, uint64_t more_bytes, Error *error);

/* A new file that takes the place of the old only once it is complete and on the disk. */
typedef struct {
    FILE *stream;
    const char *name; /* as the user gave it */
    Buffer target, temporary;
    bool is_fleeting; /* it need not outlast a power cut, so nothing waits for the disk */
} Replacement;

/* After a successful begin, call exactly one of commit and abandon. */
bool replacement_begin(Replacement *replacement, const char *path, Error *error);
bool replacement_begin_output(Replacement *replacement, const char *path,
                              Error *error); /* "-" is standard output, which anyone may write */
bool replacement_commit(Replacement *replacement, Error *error);
void replacement_abandon(Replacement *replacement);

bool file_write(const char *path, Slice bytes, Error *error);

/* The same for a fleeting file, which is there for other processes to read. */
bool file_publish(const char *path, Slice bytes, Error *error);

/* Locks a file until the descriptor is closed or the process ends. -1 if it cannot. */
int file_hold(const char *path, bool shared);
bool file_is_held(const char *path); /* by another process */

#endif
