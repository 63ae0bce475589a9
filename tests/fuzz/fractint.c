/* The reader of Fractint's .l and .ifs files. */
#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return read_and_write("Entry {\n", data, size);
}
