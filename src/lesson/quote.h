/* The symbols of a string, as they are quoted in what a student is told. */
#ifndef FROND_LESSON_QUOTE_H
#define FROND_LESSON_QUOTE_H

#include "figure/figure.h"

enum { SHOWN_DIGITS = 4 }; /* of an argument, on the screen */

typedef struct {
    Strings *strings;
    int generation;
    int digits;      /* of an argument */
    const char *gap; /* between symbols */
} Quoter;

/* As the screen shows them. */
static inline Quoter quoter_of(Figure *figure, int generation)
{
    return (Quoter){figure_strings(figure), generation, SHOWN_DIGITS,
                    symbol_gap(figure_spec(figure))};
}

/* Appends at most `count` symbols, from index `first` on. */
bool quote_symbols(Buffer *out, Quoter quoter, uint64_t first, uint64_t count, Job *job);

/* Appends the symbol that made the one at `index`, and gives its index and its rule, or NULL. */
bool quote_parent(Buffer *out, Quoter quoter, uint64_t *index, const Rule **rule, Job *job);

#endif
