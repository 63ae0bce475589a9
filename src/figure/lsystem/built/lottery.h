/*
 * The quick way to rewrite, for rules that need nothing but a lot: no context, no parameters and
 * no cuts. It has no branch that depends on a symbol, and gives what the general way would.
 */
#ifndef FROND_FIGURE_LSYSTEM_BUILT_LOTTERY_H
#define FROND_FIGURE_LSYSTEM_BUILT_LOTTERY_H

#include "figure/lsystem/built/rewriter.h"

typedef struct Lottery Lottery;

/* NULL if the system needs the general way. */
const Lottery *lottery_new(const Spec *spec, Arena *arena);

/* Appends the replacements of the symbols from `first` up to `end`. */
void lottery_rewrite(const Lottery *lottery, uint64_t seed, const String *from, size_t first,
                     size_t end, String *to);

/* Each symbol's luck depends on its generation's seed and its index, and on nothing else. */
static inline Random luck_of(uint64_t seed, size_t index)
{
    return (Random){seed + index * UINT64_C(0xD1B54A32D192ED03)};
}

#endif
