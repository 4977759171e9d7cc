#include "fuzz_import.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    import_as(data, size, "a", "font");
    return 0;
}
