/* The reader of Fractint's .par files. */
#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return read_and_write("Entry {\nreset=2004 ", data, size);
}
