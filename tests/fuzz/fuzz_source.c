/* Source code in each syntax. The name "a" has no extension, so the syntax is guessed as for pasted
 * text. */
#include "fuzz_import.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const names[] = {"a.c",   "a.py",  "a.lua", "a.pas",
                                        "a.bas", "a.asm", "a.hex", "a"};

    for (size_t i = 0; i < sizeof names / sizeof names[0]; i++)
        import_as(data, size, names[i], NULL);
    return 0;
}
