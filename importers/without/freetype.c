/* Replaces font/freetype.c in a build without FreeType. */
#include "importers/formats.h"

bool font_read(struct import *job)
{
    return cgram_error(job->report, import_place(job, 0, 0),
                       "this cgram was built with -DCGRAM_FREETYPE=OFF, so it reads no fonts; turn "
                       "the font into a .cgram file with `cgram import` on another machine");
}
