/* Opens a font with FreeType. */
#include "importers/file_content.h"
#include "importers/font/font.h"
#include "importers/formats.h"

#include <stdlib.h>
#include <string.h>

/* FreeType wants each keyword of a BDF font at the start of its line, and a last newline. */
static bool tidy_bdf(struct import *job)
{
    struct cgram_buffer *text = &job->text;
    size_t size = 0;

    if (!import_decode(job))
        return false;
    import_tidy_paste(job);
    for (size_t i = 0; i < text->size; i++)
        if (!strchr(" \t\n", text->data[i]) || (size && text->data[size - 1] != '\n'))
            text->data[size++] = (char)(text->data[i] == '\t' ? ' ' : text->data[i]);
    cgram_buffer_truncate(text, size);
    cgram_buffer_putc(text, '\n');
    return !text->failed || cgram_out_of_memory(job->report);
}

bool font_read(struct import *job)
{
    struct font font = {.job = job};
    bool as_text = import_starts_with(job, "STARTFONT") && job->size <= CGRAM_MAX_TEXT_BYTES,
         ok = false;
    FT_Library library;

    if (job->size > CGRAM_MAX_FONT_BYTES)
        return cgram_error(job->report, import_place(job, 0, 0),
                           "the font is past the limit of 64 MiB");
    if (as_text && !tidy_bdf(job))
        return false;
    if (FT_Init_FreeType(&library))
        return cgram_out_of_memory(job->report);

    FT_Error error =
        FT_New_Memory_Face(library, as_text ? (const FT_Byte *)job->text.data : job->bytes,
                           (FT_Long)(as_text ? job->text.size : job->size), 0, &font.face);

    if (error == FT_Err_Out_Of_Memory)
        cgram_out_of_memory(job->report);
    else if (error)
        cgram_error(job->report, import_place(job, 0, 0),
                    "not a readable BDF, PCF, TrueType or OpenType font (FreeType error %d)",
                    error);
    else
        ok = font_choose_letters(&font) && font_draw_letters(&font);
    free(font.letters);
    FT_Done_FreeType(library);
    return ok;
}
