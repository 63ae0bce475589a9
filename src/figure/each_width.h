/*
 * Includes the file KERNEL_FILE once for each width. That file names its functions KERNEL(name),
 * marks them KERNEL_TARGET, and has vectors of VECTOR_BYTES. KERNEL_FOR(name) is then the best.
 */
#include "figure/lanes.h"

#define KERNEL(name) name##_portable
#define KERNEL_TARGET
#define VECTOR_BYTES 16
#include KERNEL_FILE
#undef KERNEL
#undef KERNEL_TARGET
#undef VECTOR_BYTES

#if HAVE_WIDE_LANES
#define KERNEL(name) name##_avx2
#define KERNEL_TARGET __attribute__((target("avx2")))
#define VECTOR_BYTES 32
#include KERNEL_FILE
#undef KERNEL
#undef KERNEL_TARGET
#undef VECTOR_BYTES

#define KERNEL(name) name##_avx512
#define KERNEL_TARGET __attribute__((target("avx512f,avx512dq")))
#define VECTOR_BYTES 64
#include KERNEL_FILE
#undef KERNEL
#undef KERNEL_TARGET
#undef VECTOR_BYTES

#define KERNEL_FOR(name)                                                                           \
    (lanes_available() == LANES_AVX512 ? name##_avx512                                             \
     : lanes_available() == LANES_AVX2 ? name##_avx2                                               \
                                       : name##_portable)
#else
#define KERNEL_FOR(name) name##_portable
#endif
