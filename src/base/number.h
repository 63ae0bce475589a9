/* Numbers to and from text. frond never sets LC_NUMERIC, so they are the same in every locale. */
#ifndef FROND_BASE_NUMBER_H
#define FROND_BASE_NUMBER_H

#include <gmp.h>

#include "base/buffer.h"
#include "base/wide.h"

#define PI 3.14159265358979323846

/* Returned by value, so that `number_shortest(x).text` can be an argument. */
typedef struct {
    char text[48];
} Number;

Number number_shortest(double value);            /* reads back as the same double */
Number number_rounded(double value, int digits); /* at most so many significant digits */
Number number_wide(Wide value, int digits);
Number number_count(mpz_srcptr count, int digits); /* exact up to `digits` digits, then 1.27e30 */
void number_add_exact(Buffer *out, mpz_srcptr count);

bool number_parse_whole(Slice text, uint64_t *value);

/* Takes an unsigned decimal such as 2, .5 or 1e500 off the front, if there is one. */
bool number_take(Slice *rest, Wide *value);
size_t number_skip(Slice *rest); /* gives how many digits it has, without its exponent */

void number_tidy(char *text); /* "1.50e+07" becomes "1.5e7" */

/* Has GMP run out of memory as the rest of frond does, rather than abort. */
void counts_use_checked_memory(void);

/* An array of counts, all zero. */
mpz_t *counts_new(size_t count);
void counts_free(mpz_t *counts, size_t count);

Wide wide_of_count(mpz_srcptr count);

/* Sets `part` to the whole number at or below `share` of `count`. */
void count_share(mpz_ptr part, mpz_srcptr count, double share);

/* How far `index` is past `first`, kept within 0 and `most`. */
size_t count_offset(mpz_srcptr index, mpz_srcptr first, size_t most);

/* The sine and cosine of an angle in degrees, exact at the multiples of 30 that allow it. */
double sin_degrees(double degrees);
double cos_degrees(double degrees);

static inline double lerp(double a, double b, double share)
{
    return a + (b - a) * share;
}

/* From 0 to 1 as `share` goes, but starting and stopping gently. */
static inline double ease(double share)
{
    return share * share * (3 - 2 * share);
}

#endif
