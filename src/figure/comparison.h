/* Does one L-system give another's strings, or its drawings, with the same chances? Does a program?
 */
#ifndef FROND_FIGURE_COMPARISON_H
#define FROND_FIGURE_COMPARISON_H

#include "figure/figure.h"
#include "program/recording.h"

/* What takes the first drawing to the second: a mirror across the x axis first, if any. */
typedef struct {
    bool mirrored;
    double turn, scale;
    bool in_space; /* the turn is about some other axis than z */
} Similarity;

enum { NEVER = -1 };

typedef struct {
    int last;           /* the last generation compared */
    int last_in_full;   /* the last in which every way that the choices can fall was compared */
    int string_differs; /* the first generation in which it does, or NEVER */
    int drawing_differs;
    int drawing_last_differs;
    bool draws, in_space;
    bool sampled;          /* random() was tried with a few seeds */
    Similarity similarity; /* in the last generation */
} Findings;

/*
 * Goes through generations 0 to 5, or to the answer's own, for as long as they are small enough.
 * The systems' seeds play no part.
 */
bool comparison_run(const Spec *answer, const Spec *attempt, Findings *findings, Job *job);

typedef enum {
    FAULT_UNKNOWN,
    FAULT_BLANK,
    FAULT_STRAIGHT,  /* it is one straight line */
    FAULT_TOO_EARLY, /* it is generation 0, or 1 where a later one is asked */
    FAULT_TOO_LARGE, /* it may be a later generation than could be compared */
    FAULT_WRONG_LINE,
    FAULT_MISSING_LINES,
    FAULT_OTHER_MARKS, /* the lines agree, but the fills or the dots do not */
} ProgramFault;

typedef struct {
    bool same;
    int generation;        /* that was drawn, or else the nearest; NEVER if there is none */
    int first, last;       /* the generations compared; NEVER for another program */
    Similarity similarity; /* from the other drawing to the program's */
    ProgramFault fault;    /* the likeliest, if they are not the same */
    const Drawn *wrong;    /* for FAULT_WRONG_LINE */
} ProgramFindings;

/* Is it a program that was run, or an L-system that one flat drawing of lines can show? */
bool comparison_suits_program(const Spec *spec);

/*
 * Looks for the generation of `other` that the program drew. An option that gives generations
 * limits it to those. `other` must suit a program.
 */
bool comparison_run_program(const Recording *program, const Spec *other, ProgramFindings *findings,
                            Job *job);

static inline bool similarity_scales(Similarity similarity)
{
    return fabs(similarity.scale - 1) > 1e-6;
}

#endif
