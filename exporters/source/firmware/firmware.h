/* The runtime in a header: its settings, its tables, and as much of its source as the file uses. */
#ifndef CGRAM_SOURCE_FIRMWARE_H
#define CGRAM_SOURCE_FIRMWARE_H

#include "exporters/source/generator.h"

struct cgram_firmware_options {
    bool player;
    bool player_attach; /* adds the macro that starts the player on an Arduino library */
};

/* Appends the runtime, or the half of it that the job's `part` names. The job's `view` adds the
 * view. */
bool cgram_firmware_write(struct cgram_generator *generator, struct cgram_firmware_options options);

#endif
