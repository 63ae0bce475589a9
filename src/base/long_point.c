#include "base/long_point.h"

#include <string.h>

enum { LONGEST_DECIMAL = 13, LARGEST_DENOMINATOR = 1000, HALVINGS = 32 };

LongPoint long_new(mp_bitcnt_t bits)
{
    LongPoint point;
    mpf_init2(point.x, bits);
    mpf_init2(point.y, bits);
    return point;
}

void long_set(LongPoint *point, const LongPoint *value)
{
    mpf_set(point->x, value->x);
    mpf_set(point->y, value->y);
}

LongPoint long_copy(const LongPoint *point, mp_bitcnt_t bits)
{
    LongPoint copy = long_new(bits);
    long_set(&copy, point);
    return copy;
}

LongPoint long_of_real(const RealPoint *point, mp_bitcnt_t bits)
{
    LongPoint copy = long_new(bits);
    float_set_real(copy.x, &point->x);
    float_set_real(copy.y, &point->y);
    return copy;
}

void long_free(LongPoint *point)
{
    mpf_clears(point->x, point->y, NULL);
}

/* False if it is not within rounding of one with a small denominator. */
static bool set_fraction(mpf_ptr value, double near)
{
    for (unsigned below = 1; below <= LARGEST_DENOMINATOR; below++) {
        const double above = round(near * below);
        if (fabs(near * below - above) <= fabs(above) * 1e-15 && fabs(above) < 1e8) {
            mpf_set_d(value, above);
            mpf_div_ui(value, value, below);
            return true;
        }
    }
    return false;
}

static void set_meant(mpf_ptr value, double near)
{
    if (set_fraction(value, near))
        return;
    if (strlen(number_shortest(near).text) <= LONGEST_DECIMAL ||
        !set_fraction(value, near * near)) {
        float_set_typed(value, near);
        return;
    }
    mpf_sqrt(value, value);
    if (near < 0)
        mpf_neg(value, value);
}

LongPoint long_meant(double x, double y, mp_bitcnt_t bits)
{
    LongPoint point = long_new(bits);
    set_meant(point.x, x);
    set_meant(point.y, y);
    return point;
}

/* By the series of the exponential, which is short for a small angle, and then by squaring. */
static LongPoint towards_radians(mpf_srcptr angle, mp_bitcnt_t bits)
{
    LongPoint sum = long_new(bits + HALVINGS);
    LongPoint term = long_meant(1, 0, bits + HALVINGS);
    LongPoint factor = long_new(bits + HALVINGS);
    for (unsigned long i = 1; i <= bits / (HALVINGS - 3) + 2; i++) {
        long_add(&sum, &sum, &term);
        mpf_div_2exp(factor.y, angle, HALVINGS);
        mpf_div_ui(factor.y, factor.y, i);
        long_mul(&term, &term, &factor);
    }
    for (int i = 0; i < HALVINGS; i++)
        long_mul(&sum, &sum, &sum);
    long_free(&term);
    long_free(&factor);
    return sum;
}

/* Adding its own sine to a number that is near pi triples its right digits. */
static void set_pi(mpf_ptr pi, mp_bitcnt_t bits)
{
    mpf_set_d(pi, PI);
    for (mp_bitcnt_t right = 48; right < bits; right *= 3) {
        LongPoint way = towards_radians(pi, MIN(3 * right, bits) + 64);
        mpf_add(pi, pi, way.y);
        long_free(&way);
    }
}

LongPoint long_towards(double degrees, mp_bitcnt_t bits)
{
    if (fmod(degrees, 30) == 0 || fmod(degrees, 45) == 0)
        return long_meant(cos_degrees(degrees), sin_degrees(degrees), bits);
    LongPoint angle = long_meant(fabs(degrees) < 360 ? degrees : fmod(degrees, 360), 0, bits);
    set_pi(angle.y, bits);
    mpf_mul(angle.x, angle.x, angle.y);
    mpf_div_ui(angle.x, angle.x, 180);
    const LongPoint way = towards_radians(angle.x, bits);
    long_free(&angle);
    return way;
}

void long_add(LongPoint *sum, const LongPoint *a, const LongPoint *b)
{
    mpf_add(sum->x, a->x, b->x);
    mpf_add(sum->y, a->y, b->y);
}

void long_sub(LongPoint *difference, const LongPoint *a, const LongPoint *b)
{
    mpf_sub(difference->x, a->x, b->x);
    mpf_sub(difference->y, a->y, b->y);
}

static void multiply(LongPoint *product, const LongPoint *a, const LongPoint *b, bool conjugates)
{
    LongPoint cross = long_new(mpf_get_prec(product->x));
    mpf_mul(cross.x, a->y, b->y);
    mpf_mul(cross.y, a->x, b->y);
    mpf_mul(product->y, a->y, b->x);
    mpf_mul(product->x, a->x, b->x);
    (conjugates ? mpf_add : mpf_sub)(product->x, product->x, cross.x);
    (conjugates ? mpf_sub : mpf_add)(product->y, product->y, cross.y);
    long_free(&cross);
}

void long_mul(LongPoint *product, const LongPoint *a, const LongPoint *b)
{
    multiply(product, a, b, false);
}

void long_mul_conjugate(LongPoint *product, const LongPoint *a, const LongPoint *b)
{
    multiply(product, a, b, true);
}

WidePoint long_wide(const LongPoint *point)
{
    long exponents[2];
    const double x = mpf_get_d_2exp(&exponents[0], point->x);
    const double y = mpf_get_d_2exp(&exponents[1], point->y);
    return (WidePoint){wide_normalize(x, exponents[0]), wide_normalize(y, exponents[1])};
}

Wide long_length(const LongPoint *point)
{
    return wide_length(long_wide(point));
}

RealPoint real_point_carry(const RealPoint *point, const LongPoint *times, const LongPoint *over)
{
    LongPoint result = long_of_real(point, REAL_BITS);
    LongPoint norm = long_new(REAL_BITS);
    long_mul(&result, &result, times);
    long_mul_conjugate(&result, &result, over);
    long_mul_conjugate(&norm, over, over);
    mpf_div(result.x, result.x, norm.x);
    mpf_div(result.y, result.y, norm.x);
    const RealPoint carried = {real_of_float(result.x), real_of_float(result.y)};
    long_free(&result);
    long_free(&norm);
    return carried;
}
