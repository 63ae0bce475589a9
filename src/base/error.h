/* Errors and notes, as values that the front end decides how to show. */
#ifndef FROND_BASE_ERROR_H
#define FROND_BASE_ERROR_H

#include "base/buffer.h"

/* A text that errors can point into: a file, or the value of an option. */
typedef struct {
    const char *name;
    Slice text;
    bool is_option;
    int lines_before; /* in its file, if it is only a part of one */
    bool secret;      /* errors do not quote it */
} Source;

typedef struct {
    const Source *source; /* NULL for no place */
    const char *at;       /* within the source's text, or NULL for the source as a whole */
} Place;

#define NOWHERE ((Place){0})
#define FILE_PLACE(path) ((Place){&(Source){.name = (path)}, NULL})

/* Holds copies of all its text, so it outlives its source and needs no freeing. */
typedef struct {
    char message[400];
    char hint[300];
    char file[512];
    char quote[400];  /* the line, or the stretch of it around the place */
    int line, column; /* from 1; 0 for none */
    int caret;        /* the place, as an offset in `quote` */
    int highest;      /* no later generation fits; 0 if that is not the fault */
    bool usage;       /* the fault is in the command line */
    bool is_gap;      /* the line holds a part of the figure that could not be read */
} Error;

/* These return false, so that a failing function can end with `return error_at(...)`. */
bool error_at(Error *error, Place place, const char *format, ...) PRINTF_LIKE(3, 4);
bool error_vat(Error *error, Place place, const char *format, va_list args) PRINTF_LIKE(3, 0);
bool error_hint(Error *error, const char *format, ...) PRINTF_LIKE(2, 3);
bool error_suggest(Error *error, const char *name); /* "Did you mean ...?", unless it is NULL */

/* `error_at` and then `error_hint`, for a hint that has no arguments. */
bool error_with_hint(Error *error, Place place, const char *hint, const char *format, ...)
    PRINTF_LIKE(4, 5);

/* "FILE:LINE:COL: LABELmessage", safe to show, with no newline. */
void error_add_headline(Buffer *out, const Error *error, const char *label);

/* The headline, then the line with a caret and the hint, each on a line of its own. */
void error_add_report(Buffer *out, const Error *error, const char *label);

#endif
