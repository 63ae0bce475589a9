#include "figure/escape/iterate.h"

#include <string.h>

enum { STRIDE = 8 };

#define KERNEL_FILE "figure/escape/iterate_kernel.h"
#include "figure/each_width.h"

Iterate iterate_choose(const Iteration *iteration)
{
    return iteration->reference ? perturb : KERNEL_FOR(iterate);
}
