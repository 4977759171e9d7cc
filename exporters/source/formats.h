/* The formats of this folder, for the table in export.c. */
#ifndef CGRAM_SOURCE_FORMATS_H
#define CGRAM_SOURCE_FORMATS_H

#include "exporters/export.h"

extern const struct cgram_format cgram_format_c, cgram_format_hex, cgram_format_bin,
    cgram_format_arduino, cgram_format_sketch, cgram_format_sketch_i2c, cgram_format_micropython,
    cgram_format_circuitpython, cgram_format_rplcd, cgram_format_rust, cgram_format_asm,
    cgram_format_gas, cgram_format_bascom, cgram_format_esphome, cgram_format_klipper,
    cgram_format_devlcd, cgram_format_json, cgram_format_bdf, cgram_format_snippet,
    cgram_format_pot;

#endif
