/* Recognises a font by its first bytes. This is the only file here that needs no FreeType. */
#include "importers/file_content.h"
#include "importers/formats.h"

static bool recognise(const struct import *job)
{
    static const char *const magics[] = {"\0\1\0\0", "OTTO", "ttcf", "wOFF", "wOF2", "\1fcp"};

    /* A CGRAM dump can start as a TrueType font does, but is shorter than any. */
    for (size_t i = 0; i < sizeof magics / sizeof magics[0] && job->size > CGRAM_IMAGE_BYTES; i++)
        if (import_has_magic(job, magics[i], 4))
            return !dump_importer.recognise(job);
    return import_starts_with(job, "STARTFONT");
}

const struct importer font_importer = {
    .info = {"font", "A BDF, PCF, TrueType or OpenType font", "bdf pcf ttf otf ttc otb woff gz"},
    .kind = CGRAM_IMPORT_FONT,
    .binary = true,
    .recognise = recognise,
    .read = font_read,
};
