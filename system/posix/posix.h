/* What posix/ and the folders that build on it give each other. */
#ifndef CGRAM_SYSTEM_POSIX_H
#define CGRAM_SYSTEM_POSIX_H

#include "system/system.h"

#include <time.h>

/* Zero once the deadline has passed. */
struct timespec time_left(uint64_t deadline);
/* The descriptor to poll. For SYSTEM_INTERRUPT it is a pipe that the signal handler writes to. */
int source_descriptor(const struct system_source *source);
bool source_is_interrupted(const struct system_source *source);

#endif
