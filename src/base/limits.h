/* Every limit on what frond accepts. docs/limits.md gives the same list to users. */
#ifndef FROND_BASE_LIMITS_H
#define FROND_BASE_LIMITS_H

#include <stdint.h>

#include "base/error.h"

enum {
    MAX_FILE_BYTES = 16 << 20,
    MAX_GENERATION = 10000,
    MAX_ITERATIONS = 10000000, /* the generation of an escape-time figure */
    MAX_POINT_DIGITS = 10,     /* an iterated map plays up to 10^10 points */
    MAX_DIGITS = 6000,         /* in each number of a centre */
    MAX_ZOOM_DIGITS = 5001,    /* a bottomless figure can be magnified 10^5001 times */
    MAX_EXPRESSION_DEPTH = 256,
    MAX_INTERPRETATION_DEPTH = 10000,
    MAX_CELLS = 4000,              /* a side of --size */
    MAX_SHARED_CELLS = 500,        /* a side of the viewer, on a shared machine */
    MAX_PIXELS = 16384,            /* a side of an image */
    MAX_FILE_SYMBOLS = 1000000000, /* --string and --trace write more only into a pipe */
    MAX_SVG_FILM_BYTES = 16 << 20, /* an SVG that holds frames */
    MAX_DURATION = 3600,           /* of an animation, in seconds */
    MAX_TRIANGLES = 10000000,      /* in a solid model */
    MAX_BUD_SYMBOLS = 2000000,     /* in a string whose buds are shown */

    MAX_LESSON_BYTES = 1 << 20,
    MAX_SLIDES = 500,
    MAX_HINTS = 10,
    MAX_REQUIREMENTS = 10,
    MAX_ANSWER_LENGTH = 100, /* symbols or digits that a question asks for */
    MAX_FROM_DEPTH = 8,      /* of files that start from each other */

    MAX_SYMBOLS = 1000, /* different ones in a system */
    MAX_SYMBOL_BYTES = 64,
    MAX_RULES = 10000,
    MAX_DEFINES = 256,
    MAX_ARGUMENTS = 16, /* of one symbol */
    MAX_CONTEXT = 16,   /* symbols on one side of a rule */
    MAX_PIECES = 256,   /* maps, or children of a shape */
    MAX_COLORS = 64,    /* in a palette */
    MAX_PAINTS = 16,    /* different colours that symbols are painted in */
    MAX_SWEEP = 8,      /* values in a sweep */
    MAX_TILES = 100,    /* pictures on a sheet */

    MAX_MATRIX_ROWS = 2000, /* in a growth formula */
    MAX_MATRIX_ENTRIES = 100000,
    MAX_RECURRENCE = 100, /* generations that it looks back */

    MAX_DATA_VALUES = 200000, /* in a JSON, YAML or TOML file */
    MAX_DATA_DEPTH = 32,
    MAX_CODE_TOKENS = 200000, /* in a program */
};

/* For any other figure. Past this a double no longer tells one dot from the next. */
#define MAX_PLAIN_ZOOM 2e12
#define MIN_ZOOM 1e-3
#define MIN_DURATION 0.1

/* The limits that depend on the user: base/policy.h sets them. */
typedef struct {
    uint64_t symbols; /* in a string that has to be built */
    uint64_t memory;  /* bytes for one figure */
    uint64_t work;    /* elementary steps for one result; some 200 million take a second */
    uint64_t seconds; /* of a core, for one request, as some steps are slower than others */
    uint64_t threads;
} Limits;

const Limits *limits(void);

#endif
