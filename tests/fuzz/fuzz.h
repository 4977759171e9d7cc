/* The entry point that libFuzzer, or run_corpus.c in its place, calls for each input. */
#ifndef CGRAM_FUZZ_H
#define CGRAM_FUZZ_H

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
