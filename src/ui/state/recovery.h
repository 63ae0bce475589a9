/* Unsaved edits are kept on the disk as they are made, as a lost connection may never say so. */
#ifndef FROND_UI_STATE_RECOVERY_H
#define FROND_UI_STATE_RECOVERY_H

#include <time.h>

#include "library/library.h"
#include "ui/state/snapshot.h"

/*
 * The spare copy of one text. All zeros is none. The file is locked while it is open, so other
 * viewers leave it alone.
 */
typedef struct {
    int descriptor; /* 0 if there is no file */
    Buffer path;
    Buffer contents;
} KeptFile;

/* Keeps the snapshot where the next start finds it. After a failure, the last copy is still there.
 */
bool kept_file_write(KeptFile *file, const Snapshot *snapshot, Error *error);

/* The first deletes the file. The second leaves it for the next start. */
void kept_file_drop(KeptFile *file);
void kept_file_close(KeptFile *file);

/* A file of edits whose viewer has ended. */
typedef struct {
    const char *path;
    struct timespec time;
} Leftover;

/* All zeros is one with nothing to keep or to offer. */
typedef struct {
    double edited_at; /* 0 once the edits are safe on the disk, or there are none */
    bool warned;      /* that edits cannot be kept */

    ARRAY(Leftover) leftovers; /* the newest first */
    size_t offered;            /* the one that the user is asked about */
    Arena arena;
} Recovery;

/* Lists the leftovers. Call it before any text is kept, as a process cannot see its own locks. */
void recovery_scan(Recovery *recovery);
void recovery_free(Recovery *recovery);

/* Reads a leftover as an item with the name that it was kept under, and its encoded view. */
bool recovery_read(const char *path, Library *library, Item *item, Slice *view, Error *error);

#endif
