#include "base/number.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/real.h"

enum { LONGEST_LITERAL = 400, FLOAT_BITS = 128 };

void number_tidy(char *text)
{
    const char *end = text + strlen(text);
    char *mark = strchr(text, 'e');
    if (mark) {
        const long exponent = strtol(mark + 1, NULL, 10);
        while (strchr(text, '.') && (mark[-1] == '0' || mark[-1] == '.'))
            *--mark = '\0';
        snprintf(mark, (size_t)(end - mark) + 1, "e%ld", exponent);
    }
}

Number number_rounded(double value, int digits)
{
    Number number;
    snprintf(number.text, sizeof number.text, "%.*g", MIN(digits, 17), value == 0 ? 0 : value);
    number_tidy(number.text);
    return number;
}

Number number_shortest(double value)
{
    for (int digits = 15; digits < 17; digits++) {
        const Number number = number_rounded(value, digits);
        if (strtod(number.text, NULL) == value)
            return number;
    }
    return number_rounded(value, 17);
}

static Wide parse_beyond_double(const char *literal)
{
    mpf_t exact;
    mpf_init2(exact, FLOAT_BITS);
    mpf_set_str(exact, literal, 10);
    const Wide value = float_wide(exact);
    mpf_clear(exact);
    return value;
}

Number number_wide(Wide value, int digits)
{
    const double plain = wide_double(value);
    if (value.exponent == 0 || isnormal(plain))
        return digits >= 17 ? number_shortest(plain) : number_rounded(plain, digits);

    mpf_t exact;
    mpf_init2(exact, FLOAT_BITS);
    mpf_set_d(exact, value.mantissa);
    if (value.exponent > 0)
        mpf_mul_2exp(exact, exact, (mp_bitcnt_t)value.exponent);
    else
        mpf_div_2exp(exact, exact, (mp_bitcnt_t) - (int64_t)value.exponent);
    Number number;
    for (int shown = digits >= 17 ? DBL_DIG : digits; shown <= digits; shown++) {
        gmp_snprintf(number.text, sizeof number.text, "%.*Fe", shown - 1, exact);
        if (shown < digits && wide_is_zero(wide_sub(parse_beyond_double(number.text), value)))
            break;
    }
    mpf_clear(exact);
    number_tidy(number.text);
    return number;
}

Number number_count(mpz_srcptr count, int digits)
{
    Number number;
    if (mpz_sizeinbase(count, 10) + 2 <= sizeof number.text) {
        mpz_get_str(number.text, 10, count);
        if (strlen(number.text) <= (size_t)digits)
            return number;
    }
    return number_wide(wide_of_count(count), 3);
}

void number_add_exact(Buffer *out, mpz_srcptr count)
{
    char *digits = mem_alloc(mpz_sizeinbase(count, 10) + 2, 1);
    buffer_add(out, mpz_get_str(digits, 10, count));
    free(digits);
}

bool number_parse_whole(Slice text, uint64_t *value)
{
    *value = 0;
    for (const char *at = text.start; at < text.end; at++) {
        const uint64_t digit = (uint64_t)(*at - '0');
        if (!is_digit(*at) || *value > (UINT64_MAX - digit) / 10)
            return false;
        *value = *value * 10 + digit;
    }
    return !slice_empty(text);
}

static void skip_exponent(Slice *rest)
{
    Slice ahead = *rest;
    if (!slice_take(&ahead, "e") && !slice_take(&ahead, "E"))
        return;
    if (!slice_take(&ahead, "-"))
        slice_take(&ahead, "+");
    const size_t digits = slice_length(slice_take_while(&ahead, is_digit));
    if (digits > 0 && digits <= 7)
        *rest = ahead;
}

size_t number_skip(Slice *rest)
{
    size_t digits = slice_length(slice_take_while(rest, is_digit));
    if (!slice_starts(*rest, "..") && slice_take(rest, "."))
        digits += slice_length(slice_take_while(rest, is_digit));
    skip_exponent(rest);
    return digits;
}

bool number_take(Slice *rest, Wide *value)
{
    Slice ahead = *rest;
    const size_t digits = number_skip(&ahead);
    const int length = (int)(ahead.start - rest->start);
    if (digits == 0 || length >= LONGEST_LITERAL)
        return false;

    char literal[LONGEST_LITERAL];
    snprintf(literal, sizeof literal, "%.*s", length, rest->start);
    const double plain = strtod(literal, NULL);
    *value = isnormal(plain) ? wide(plain) : parse_beyond_double(literal);
    *rest = ahead;
    return true;
}

static void *allocate_limbs(size_t size)
{
    return mem_resize(NULL, size, 1);
}

static void *resize_limbs(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return mem_resize(block, size, 1);
}

void counts_use_checked_memory(void)
{
    mp_set_memory_functions(allocate_limbs, resize_limbs, NULL);
}

mpz_t *counts_new(size_t count)
{
    mpz_t *counts = mem_alloc(count, sizeof *counts);
    for (size_t i = 0; i < count; i++)
        mpz_init(counts[i]);
    return counts;
}

void counts_free(mpz_t *counts, size_t count)
{
    for (size_t i = 0; i < count; i++)
        mpz_clear(counts[i]);
    free(counts);
}

Wide wide_of_count(mpz_srcptr count)
{
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, count);
    return wide_normalize(mantissa, exponent);
}

void count_share(mpz_ptr part, mpz_srcptr count, double share)
{
    mpz_t factor;
    mpz_init_set_d(factor, ldexp(share, 60));
    mpz_mul(part, count, factor);
    mpz_fdiv_q_2exp(part, part, 60);
    mpz_clear(factor);
}

size_t count_offset(mpz_srcptr index, mpz_srcptr first, size_t most)
{
    mpz_t offset;
    mpz_init(offset);
    mpz_sub(offset, index, first);
    const size_t distance = mpz_sgn(offset) < 0            ? 0
                            : mpz_cmp_ui(offset, most) > 0 ? most
                                                           : mpz_get_ui(offset);
    mpz_clear(offset);
    return distance;
}

double sin_degrees(double degrees)
{
    /* Folding into 0..90 first makes mirrored angles give mirrored values, digit for digit. */
    double angle = fmod(fabs(degrees), 360);
    const double sign = (degrees < 0) != (angle > 180) ? -1 : 1;
    angle = angle > 180 ? angle - 180 : angle;
    angle = angle > 90 ? 180 - angle : angle;
    return sign * (angle == 30 ? 0.5 : sin(angle * (PI / 180)));
}

double cos_degrees(double degrees)
{
    return sin_degrees(90 - fmod(degrees, 360));
}
