/* Who gets into the class, and how they find its server. */
#ifndef FROND_CLASS_DOOR_H
#define FROND_CLASS_DOOR_H

#include "class/code.h"
#include "class/folder.h"

/* With no roster, the join code admits a new name while the door is open. */
typedef struct {
    bool has_roster, is_open;
    ClassFact code; /* empty until a server has run */
} Door;

Door door_read(void);
bool door_set_open(bool is_open, Error *error);
bool door_new_code(Error *error);

/* Keeps the student's files, ends their sessions, and refuses their name from now on. */
bool door_remove(const char *name, Error *error);
bool door_is_removed(const char *name);

typedef enum { ADMISSION_REFUSED, ADMISSION_KNOWN, ADMISSION_NEW } Admission;

/*
 * `name` must be valid. A new student gets a folder, and a code in `own`. The error of a refusal
 * may be shown to a stranger, and its hint is for the teacher alone.
 */
Admission door_admit(const char *name, Slice typed, AccessCode *own, Error *error);

/* The code that a student got on joining, if they did. */
ClassFact door_own_code(const char *name);

/* Makes this process the class's one server, for as long as it lives. */
bool door_claim_server(Error *error);
bool door_announce(const char *host, const char *port, const char *fingerprint, Error *error);

/* Appends a command, as "ssh -p 2222 NAME@host". False if no server runs. */
bool door_add_address(Buffer *out, const char *name);
ClassFact door_fingerprint(void); /* of the server that ran last */

#endif
