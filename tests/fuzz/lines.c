/* The .frond reader, and the notations that go line by line. */
#include "fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    return read_and_write("", data, size);
}
