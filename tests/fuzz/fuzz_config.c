#include "fuzz_import.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const formats[] = {"esphome", "json", "klipper",  "devlcd",
                                          "bin",     "glcd", "lcd4linux"};

    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++)
        import_as(data, size, "a", formats[i]);
    return 0;
}
