#include "base/real.h"

#include <float.h>
#include <string.h>

static void float_shift(mpf_ptr value, long exponent)
{
    if (exponent >= 0)
        mpf_mul_2exp(value, value, (mp_bitcnt_t)exponent);
    else
        mpf_div_2exp(value, value, (mp_bitcnt_t)-exponent);
}

static mpz_srcptr whole_part(mpz_ptr view, const Real *real)
{
    return mpz_roinit_n(view, real->limbs, real->size);
}

/* It changes `whole`. Digits that do not fit are dropped. */
static Real real_of_whole(mpz_ptr whole, long exponent)
{
    Real real = {.size = 0};
    if (mpz_sgn(whole) == 0)
        return real;
    const long excess = MAX((long)mpz_sizeinbase(whole, 2) - REAL_BITS, 0);
    const long dropped = (long)mpz_scan1(whole, 0) >= excess ? (long)mpz_scan1(whole, 0) : excess;
    mpz_tdiv_q_2exp(whole, whole, (mp_bitcnt_t)dropped);
    if (mpz_even_p(whole))
        return real_of_whole(whole, exponent + dropped);
    memcpy(real.limbs, mpz_limbs_read(whole), mpz_size(whole) * sizeof *real.limbs);
    real.size = mpz_sgn(whole) * (int32_t)mpz_size(whole);
    real.exponent = (int32_t)(exponent + dropped);
    return real;
}

Real real_round(const Real *real, int exponent)
{
    if (real->exponent >= exponent)
        return *real;
    mpz_t view;
    mpz_t halves;
    mpz_init(halves);
    mpz_fdiv_q_2exp(halves, whole_part(view, real), (mp_bitcnt_t)(exponent - real->exponent - 1));
    mpz_cdiv_q_2exp(halves, halves, 1);
    const Real rounded = real_of_whole(halves, exponent);
    mpz_clear(halves);
    return rounded;
}

Real real_of_float(mpf_srcptr value)
{
    long exponent = 0;
    mpf_t shifted;
    mpz_t whole;
    mpf_get_d_2exp(&exponent, value);
    mpf_init2(shifted, REAL_BITS);
    mpf_set(shifted, value);
    float_shift(shifted, REAL_BITS - exponent);
    mpz_init(whole);
    mpz_set_f(whole, shifted);
    const Real real = real_of_whole(whole, exponent - REAL_BITS);
    mpz_clear(whole);
    mpf_clear(shifted);
    return real;
}

void float_set_real(mpf_ptr value, const Real *real)
{
    mpz_t view;
    mpf_set_z(value, whole_part(view, real));
    float_shift(value, real->exponent);
}

static void float_set_wide(mpf_ptr value, Wide number)
{
    mpf_set_d(value, isfinite(number.mantissa) ? number.mantissa : 0);
    float_shift(value, number.exponent);
}

Wide float_wide(mpf_srcptr value)
{
    /* GMP would cut the digits short, so what it leaves is added to round them. */
    long exponent = 0;
    long lower = 0;
    mpf_t rest;
    const double first = mpf_get_d_2exp(&exponent, value);
    mpf_init2(rest, 128);
    float_set_wide(rest, wide_normalize(first, exponent));
    mpf_sub(rest, value, rest);
    const double second = mpf_get_d_2exp(&lower, rest);
    mpf_clear(rest);
    return wide_normalize(first + ldexp(second, (int)(lower - exponent)), exponent);
}

void float_set_typed(mpf_ptr value, double typed)
{
    mpf_set_str(value, number_shortest(typed).text, 10);
}

Real real_of(Wide value)
{
    mpf_t exact;
    mpf_init2(exact, 128);
    float_set_wide(exact, value);
    const Real real = real_of_float(exact);
    mpf_clear(exact);
    return real;
}

Wide real_wide(const Real *real)
{
    mpf_t near;
    mpf_init2(near, 128);
    float_set_real(near, real);
    const Wide value = float_wide(near);
    mpf_clear(near);
    return value;
}

bool real_parse(Slice text, Real *real)
{
    Slice rest = text;
    slice_take(&rest, "-");
    const size_t digits = number_skip(&rest);
    if (digits == 0 || digits > MAX_DIGITS || !slice_empty(rest))
        return false;
    Buffer literal = {0};
    mpf_t exact;
    buffer_add_slice(&literal, text);
    mpf_init2(exact, REAL_BITS);
    mpf_set_str(exact, literal.bytes, 10);
    *real = real_of_float(exact);
    mpf_clear(exact);
    buffer_free(&literal);
    return true;
}

void real_add_text(Buffer *out, const Real *real, int digits)
{
    char text[MAX_DIGITS + sizeof(Number)];
    mpf_t exact;
    mpf_init2(exact, REAL_BITS);
    float_set_real(exact, real);
    /* With more places than it needs, 1e300 would be written in full. */
    mpf_get_str(text, &(mp_exp_t){0}, 10, (size_t)CLAMP(digits, 1, MAX_DIGITS), exact);
    const int needed = (int)strlen(text) - (mpf_sgn(exact) < 0);
    gmp_snprintf(text, sizeof text, "%.*Fg", MIN(digits, MAX(needed, DBL_DIG)), exact);
    number_tidy(text);
    buffer_add(out, text);
    mpf_clear(exact);
}

static Real real_map(const Real *real, Wide factor, Wide shift, bool is_opposite)
{
    mpf_t value;
    mpf_t times;
    mpf_t plus;
    mpf_init2(value, REAL_BITS);
    mpf_init2(times, 128);
    mpf_init2(plus, 128);
    float_set_real(value, real);
    float_set_wide(times, factor);
    float_set_wide(plus, shift);
    if (is_opposite) {
        mpf_sub(value, value, plus);
        mpf_div(value, value, times);
    } else {
        mpf_mul(value, value, times);
        mpf_add(value, value, plus);
    }
    const Real mapped = real_of_float(value);
    mpf_clears(value, times, plus, NULL);
    return mapped;
}

RealPoint real_point_map(const RealPoint *point, Wide factor, WidePoint shift)
{
    return (RealPoint){real_map(&point->x, factor, shift.x, false),
                       real_map(&point->y, factor, shift.y, false)};
}

RealPoint real_point_unmap(const RealPoint *point, Wide factor, WidePoint shift)
{
    return (RealPoint){real_map(&point->x, factor, shift.x, true),
                       real_map(&point->y, factor, shift.y, true)};
}

static Wide real_sub(const Real *a, const Real *b)
{
    mpf_t first;
    mpf_t second;
    mpf_init2(first, REAL_BITS);
    mpf_init2(second, REAL_BITS);
    float_set_real(first, a);
    float_set_real(second, b);
    mpf_sub(first, first, second);
    const Wide difference = float_wide(first);
    mpf_clears(first, second, NULL);
    return difference;
}

WidePoint real_point_sub(const RealPoint *a, const RealPoint *b)
{
    return (WidePoint){real_sub(&a->x, &b->x), real_sub(&a->y, &b->y)};
}
