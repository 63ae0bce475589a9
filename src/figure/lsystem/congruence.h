/* Whether two drawings are the same, however each was drawn, turned, mirrored or scaled. */
#ifndef FROND_FIGURE_LSYSTEM_CONGRUENCE_H
#define FROND_FIGURE_LSYSTEM_CONGRUENCE_H

#include "figure/lsystem/walk.h"

/* What takes the first drawing to the second: a mirror across the x axis first, if any. */
typedef struct {
    bool mirrored;
    double turn, scale;
} Similarity;

/* It rewrites both lists. Where several similarities would do, it gives the plainest. */
bool find_similarity(Segments *first, Segments *second, Similarity *similarity);

#endif
