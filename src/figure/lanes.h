/* Vector kernels are built for several widths, and one is chosen when frond runs. */
#ifndef FROND_FIGURE_LANES_H
#define FROND_FIGURE_LANES_H

#if defined(__x86_64__) && defined(__GNUC__)
#define HAVE_WIDE_LANES 1
#else
#define HAVE_WIDE_LANES 0
#endif

typedef enum { LANES_PORTABLE, LANES_AVX2, LANES_AVX512 } Lanes;

/* The widest that this processor has, and that FROND_VECTORS allows. All give the same results. */
Lanes lanes_available(void);

#endif
