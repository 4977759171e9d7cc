/* The runtime in a header: its figures, its tables, and as much of its source as the file uses. */
#ifndef CGRAM_SOURCE_FIRMWARE_H
#define CGRAM_SOURCE_FIRMWARE_H

#include "exporters/source/source.h"

struct cgram_firmware_options {
    bool player;
    bool player_attach; /* adds the macro that starts the player on an Arduino library */
};

/* Appends the part of it that the job asks for. The view is there if the job has it. */
bool cgram_firmware_write(struct cgram_source *source, struct cgram_firmware_options options);

#endif
