/* Runs a fuzz target on the files given, with any compiler. */
#include "fuzz.h"

#include <cgram/file.h>

int main(int argc, char **argv)
{
    for (int i = 1; i < argc; i++) {
        struct cgram_buffer bytes = {0};
        bool read = cgram_file_read(argv[i], CGRAM_MAX_TEXT_BYTES, &bytes, NULL);

        if (read)
            LLVMFuzzerTestOneInput((const uint8_t *)cgram_buffer_text(&bytes), bytes.size);
        cgram_buffer_release(&bytes);
        if (!read)
            return 1;
    }
    return argc > 1 ? 0 : 1;
}
