#include "figure/lanes.h"

#include <stdlib.h>
#include <string.h>

Lanes lanes_available(void)
{
#if HAVE_WIDE_LANES
    const char *most = getenv("FROND_VECTORS");
    if ((most && strcmp(most, "portable") == 0) || !__builtin_cpu_supports("avx2"))
        return LANES_PORTABLE;
    if ((most && strcmp(most, "avx2") == 0) || !__builtin_cpu_supports("avx512f") ||
        !__builtin_cpu_supports("avx512dq"))
        return LANES_AVX2;
    return LANES_AVX512;
#else
    return LANES_PORTABLE;
#endif
}
