#include "base/wide.h"

#include "base/memory.h"

enum { STRIDE = 512, SATURATED = 1 << 29 };

Wide wide_normalize(double mantissa, int64_t exponent)
{
    if (mantissa == 0 || !isfinite(mantissa))
        return (Wide){mantissa, 0};
    int shift = 0;
    const double fraction = frexp(mantissa, &shift);
    const int64_t total = CLAMP(exponent + shift, -SATURATED, SATURATED);
    const int64_t strides = (total + (total < 0 ? -STRIDE : STRIDE) / 2) / STRIDE;
    return (Wide){ldexp(fraction, (int)(total - strides * STRIDE)), (int32_t)(strides * STRIDE)};
}

Wide wide_add_apart(Wide a, Wide b)
{
    const Wide high = a.exponent > b.exponent ? a : b;
    const Wide low = a.exponent > b.exponent ? b : a;
    /* Two strides apart, the lower is below the last digit of the higher. */
    if ((int64_t)high.exponent - low.exponent > STRIDE)
        return high;
    return wide_make(high.mantissa + low.mantissa * 0x1p-512, high.exponent);
}

double wide_log2(Wide a)
{
    return log2(fabs(a.mantissa)) + a.exponent;
}

Wide wide_power(double base, int exponent)
{
    Wide result = wide(1);
    for (Wide square = wide(base); exponent > 0; exponent /= 2) {
        if (exponent % 2)
            result = wide_mul(result, square);
        square = wide_mul(square, square);
    }
    return result;
}

Wide wide_ceiling(Wide a)
{
    int shift = 0;
    frexp(a.mantissa, &shift);
    return wide_make(ldexp(1, shift), a.exponent);
}

bool wide_is_saturated(Wide a)
{
    return a.exponent >= SATURATED || a.exponent <= -SATURATED || !isfinite(a.mantissa);
}
