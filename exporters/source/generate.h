/* Runs a format that has rules: fills in a generator, and hands it to the format's writer. */
#ifndef CGRAM_SOURCE_GENERATE_H
#define CGRAM_SOURCE_GENERATE_H

#include "generator.h"

bool cgram_generate(const struct cgram_format *format, const struct cgram_export *job,
                    struct cgram_buffer *out, struct cgram_report *report);

#endif
