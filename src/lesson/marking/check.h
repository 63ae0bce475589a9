/* Is what a student's program printed the string of a generation? */
#ifndef FROND_LESSON_MARKING_CHECK_H
#define FROND_LESSON_MARKING_CHECK_H

#include "base/decode.h"
#include "figure/figure.h"

/* The usual slips in a rewriting program. */
typedef enum {
    SLIP_NONE,
    SLIP_TOO_FEW,
    SLIP_TOO_MANY,
    SLIP_IN_TURN,
    SLIP_IN_TURN_BACKWARDS,
    SLIP_DROPS,
    SLIP_COUNT
} Slip;

typedef struct {
    bool same;
    uint64_t agreed; /* how many symbols are right before the first that is not */
    Buffer found;    /* the student's text from there on, or the start of it */
    bool by_chance;  /* it was held against every choice, and `agreed` counts characters */
    Slip slip;       /* one that gives exactly the student's text, or SLIP_NONE */
} Check;

/*
 * Reads the stream once, and keeps it only if the rules are random. The caller frees `found`, even
 * if this fails.
 */
bool check_printout(const Spec *spec, int generation, FILE *stream, Check *check, Job *job);

/* Appends the result in whole lines, which are not yet safe to show. */
bool check_add_report(Buffer *out, Strings *strings, int generation, const Check *check, Job *job);

/* The system whose strings such a program prints. It borrows from the right one, and cannot move.
 */
typedef struct {
    Spec spec; /* never given to spec_free */
    int generation;
    Arena arena;
} Slipped;

/* slips.c. False if that slip cannot be made here. Free its arena either way. */
bool slipped_make(Slipped *slipped, const Spec *spec, int generation, Slip slip);

bool system_has_arguments(const Spec *spec);

enum { TOKEN_END = DECODE_END, TOKEN_NUMBER = -2 };

/* A character, a number in brackets, or the end. */
typedef struct {
    int32_t code;
    double number;
} PrintedToken;

/* printout.c. Set the first three, and call printout_begin. */
typedef struct {
    FILE *stream;
    bool has_arguments; /* what follows '(' or ',' may be a number */
    int32_t first;      /* the right first character, which is never taken for a quotation mark */

    Encoding encoding;
    int32_t ahead, before, quote;
} Printout;

void printout_begin(Printout *printout);
PrintedToken printout_next(Printout *printout);

void token_add_text(Buffer *out, PrintedToken token);

/* The characters of a text, without its white space. */
typedef ARRAY(int32_t) Characters;

typedef struct {
    bool possible;
    size_t agreed; /* how many of its characters some string of that generation starts with */
} Derivability;

/* derivation.c. True for rules that choose by chance, and have no parameters, context or cuts. */
bool derivation_is_searchable(const Spec *spec);

bool derivation_search(const Spec *spec, int generation, const Characters *text,
                       Derivability *result, Job *job);

#endif
