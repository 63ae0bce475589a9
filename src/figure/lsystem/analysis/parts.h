/* A drawing as a list of its lines and organs in space, for measuring and comparing. */
#ifndef FROND_FIGURE_LSYSTEM_ANALYSIS_PARTS_H
#define FROND_FIGURE_LSYSTEM_ANALYSIS_PARTS_H

#include "figure/lsystem/model/models.h"
#include "turtle/chooser.h"

typedef struct {
    Vector from, to;
} Line;

typedef ARRAY(Line) Lines;

/* A filled polygon, by the place of its edges among the lines. */
typedef struct {
    size_t first, count;
} Fill;

typedef struct {
    Lines lines; /* with the edges of every polygon */
    ARRAY(Fill) fills;
    ARRAY(Organ) organs;
} Parts;

/* It stops once it has over `most`. `chooser` may be NULL. Free them even if this fails. */
bool parts_find(Strings *strings, int generation, Chooser *chooser, size_t most, Parts *parts,
                Job *job);

void parts_free(Parts *parts);

static inline size_t parts_count(const Parts *parts)
{
    return parts->lines.count + parts->organs.count;
}

/* The longest side of the box around them, and its lowest corner. */
double lines_size(const Lines *lines, Vector *corner);

/* Leaves the longest lines that cover the same ink, whatever the order and the retracing. */
void lines_merge(Lines *lines);

static inline double line_length(Line line)
{
    return vector_length(vector_sub(line.to, line.from));
}

/* alignment.c. Joins the lines from `next` on while they go straight ahead, and moves past them. */
Line lines_first_stretch(const Lines *lines, size_t *next);

typedef struct {
    size_t right;       /* how many lines in a row lie on the ink */
    size_t first_wrong; /* the count of the lines, if none is */
    bool leaves_gaps;   /* the right ones do not cover all the ink */
} Alignment;

/* Lays the lines on merged ink, mirrored or not, so that their first stretch falls on `start`. */
Alignment lines_align(const Lines *lines, const Lines *ink, Line start);

/* overlap.c */
typedef struct {
    size_t segments, distinct;
    bool crosses; /* looked for only if all are distinct; to touch is not to cross */
} Overlap;

/* In space, so a line that passes behind another does not cross it. */
Overlap lines_overlap(const Lines *lines);

/* The slope of box counting, with cubes. NAN if the lines have too little detail for one. */
double lines_cube_slope(const Lines *lines);

/* Does this closed, flat curve go round every point inside it just once, and always the same way?
 */
bool lines_enclose_simply(const Lines *lines);

#endif
