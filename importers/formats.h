/* The importers, each defined in the file of its format. */
#ifndef CGRAM_IMPORT_FORMATS_H
#define CGRAM_IMPORT_FORMATS_H

#include "importers/importer.h"

extern const struct importer assembler_importer, bascom_importer, code_importer, dump_importer,
    escapes_importer, esphome_importer, font_importer, glcd_importer, json_importer,
    klipper_importer, lcd4linux_importer, list_importer, pbm_importer, png_importer, xbm_importer;

/* In font/freetype.c, or in without/freetype.c. */
bool font_read(struct import *job);

#endif
