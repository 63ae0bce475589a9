/* What has been drawn where, so that a figure that retraces itself is drawn only once. */
#ifndef FROND_FIGURE_POSES_H
#define FROND_FIGURE_POSES_H

#include "base/limits.h"
#include "base/map.h"

enum { MOST_POSES = 1 << 21 };

/*
 * False if `what` has been met at this pose, whose numbers are in dots, to within `1 / fineness`.
 * When it has come to hold very many, it forgets them all.
 */
static inline bool pose_is_new(Map *seen, uint64_t what, const double *pose, size_t count,
                               double fineness)
{
    uint64_t hash = what;
    for (size_t i = 0; i < count; i++) /* the odd offset keeps a lattice away from the rounding */
        hash = (hash ^ (hash >> 29)) * UINT64_C(0x9E3779B97F4A7C15) +
               (uint64_t)(int64_t)(CLAMP(pose[i], -1e17, 1e17) * fineness + 0.37);
    if (seen->count >= MIN(MOST_POSES, limits()->memory / 256))
        map_free(seen);
    return map_add(seen, mix_bits(hash));
}

#endif
