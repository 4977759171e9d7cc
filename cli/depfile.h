/* A rule that tells Make and Ninja what an output depends on, in the form of gcc's -MD -MP. */
#ifndef CGRAM_CLI_DEPFILE_H
#define CGRAM_CLI_DEPFILE_H

#include "input.h"

void depfile_write(const struct arguments *arguments, const struct input *input,
                   struct cgram_buffer *out);

#endif
