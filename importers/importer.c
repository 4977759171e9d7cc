#include "importers/importer.h"
#include "importers/character_set.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct cgram_place import_place(const struct import *job, unsigned line, unsigned column)
{
    return (struct cgram_place){job->name, line, column};
}

struct cgram_place import_place_at(struct import *job, const char *at)
{
    const char *text = cgram_buffer_text(&job->text);

    if (at < text + job->counted.offset)
        memset(&job->counted, 0, sizeof job->counted);
    while (text + job->counted.offset < at) {
        char byte = text[job->counted.offset++];

        job->counted.lines += byte == '\n';
        job->counted.columns = byte == '\n' ? 0 : job->counted.columns + ((byte & 0xc0) != 0x80);
    }
    return import_place(job, job->counted.lines + 1, job->counted.columns + 1);
}

bool import_too_many(struct import *job, struct cgram_place place)
{
    return cgram_error(job->report, place, "more glyphs than the limit of 65,536; split the file");
}

enum cgram_cell import_cell(const struct import *job)
{
    return cgram_document_cell(job->document);
}

bool import_use_tall_cell(struct import *job)
{
    const struct cgram_settings *chosen = &job->options->overrides;
    struct cgram_settings tall = {.cell = "5x11", .panel = chosen->panel ? NULL : "16x1-linear"};

    if (chosen->cell || import_cell(job) == CGRAM_CELL_5X11)
        return true;
    return cgram_document_apply(job->document, &tall, job->report);
}

bool import_make_room(struct import *job, unsigned columns, unsigned rows)
{
    struct cgram_geometry panel = cgram_document_panel(job->document)->geometry;
    char name[16];

    if (job->options->overrides.panel || import_cell(job) == CGRAM_CELL_5X11 ||
        (columns <= panel.columns && rows <= panel.rows))
        return true;
    snprintf(name, sizeof name, "%dx%d", columns > 20 || panel.columns > 20 ? 40 : 20,
             rows > 2 || panel.rows > 2 ? 4 : 2);
    return cgram_document_apply(job->document, &(struct cgram_settings){.panel = name},
                                job->report);
}

void import_report_loss(struct import *job, enum cgram_severity severity, struct cgram_place place,
                        const char *format, ...)
{
    char text[CGRAM_MESSAGE_BYTES / 2];
    va_list arguments;

    if (++job->losses > MESSAGES_OF_A_KIND)
        return;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    (severity == CGRAM_NOTE ? cgram_note : cgram_warning)(job->report, place, "%s", text);
}

bool import_first_time(struct import *job, enum single_message message)
{
    bool first = !(job->messages_given >> message & 1);

    job->messages_given |= 1U << message;
    return first;
}

static void warn_of_losses(struct import *job, const struct found_glyph *found, const char *name)
{
    unsigned height = cgram_cell_height(import_cell(job));
    bool high_bits = false, cut = false;

    for (size_t row = 0; row < found->row_count; row++) {
        high_bits |= found->rows[row] > CGRAM_ROW_MASK;
        cut |= row >= height && (found->rows[row] & CGRAM_ROW_MASK);
    }
    if (high_bits && !found->high_bits_are_usual && ++job->masked <= MESSAGES_OF_A_KIND)
        cgram_warning(job->report, found->place,
                      "bits 5-7 of \"%s\" are dropped, as the controller ignores them", name);
    if (cut)
        import_report_loss(job, CGRAM_WARNING, found->place,
                           "\"%s\" loses the dots below row %u, which the cell does not have", name,
                           height);
}

struct cgram_glyph *import_add(struct import *job, const struct found_glyph *found)
{
    const char *text = found->name ? found->name + strspn(found->name, " \t") : "";
    size_t size = strlen(text);
    /* Longer than any name. cgram_document_unused_name() shortens it at a whole character. */
    char wanted[2 * CGRAM_MAX_NAME_BYTES];

    if (cgram_document_count(job->document, CGRAM_GLYPH) == CGRAM_MAX_GLYPHS) {
        import_too_many(job, found->place);
        return NULL;
    }
    if (found->row_count > cgram_cell_height(CGRAM_CELL_5X8) && !import_use_tall_cell(job))
        return NULL;
    while (size && (text[size - 1] == ' ' || text[size - 1] == '\t'))
        size--;
    if (size)
        snprintf(wanted, sizeof wanted, "%.*s", (int)size, text);
    else
        snprintf(wanted, sizeof wanted, "glyph_%u", job->unnamed++);

    enum cgram_cell cell = import_cell(job);
    struct cgram_name name = cgram_document_unused_name(job->document, CGRAM_GLYPH, wanted);
    struct cgram_glyph *glyph = cgram_document_add_glyph(job->document, name.text, job->report);
    struct cgram_bitmap bitmap = cgram_bitmap_from_rows(cell, found->rows, found->row_count);

    if (!glyph)
        return NULL;
    cgram_glyph_set_bitmap(glyph, 0, 0, 0, &bitmap);
    warn_of_losses(job, found, name.text);
    if (found->slot >= (int)cgram_cell_slots(cell))
        import_report_loss(job, CGRAM_WARNING, found->place,
                           "\"%s\" is not pinned to slot %d, as the last is %u", name.text,
                           found->slot, cgram_cell_slots(cell) - 1);
    else if (found->slot >= 0)
        cgram_glyph_set_slot(glyph, found->slot);
    return glyph;
}

bool import_set_character(struct import *job, struct cgram_glyph *glyph, uint32_t character)
{
    if (character >= UNICODE_SIZE)
        return true;
    if (!job->characters && (job->characters = character_set_new()) == NULL)
        return cgram_out_of_memory(job->report);
    cgram_glyph_set_character(glyph, character);

    uint32_t kept = cgram_glyph_character(glyph);

    if (kept && !character_set_add(job->characters, kept)) {
        cgram_glyph_set_character(glyph, 0);
        if (import_first_time(job, MESSAGE_SAME_CHARACTER))
            cgram_note(job->report, import_place(job, 0, 0),
                       "\"%s\" gets no char=, because another glyph already stands for U+%04X",
                       cgram_glyph_name(glyph), kept);
    }
    return true;
}

bool import_finish(struct import *job)
{
    struct cgram_place file = import_place(job, 0, 0);

    if (job->masked > MESSAGES_OF_A_KIND)
        cgram_warning(job->report, file, "bits 5-7 of %u more glyphs are dropped",
                      job->masked - MESSAGES_OF_A_KIND);
    if (job->losses > MESSAGES_OF_A_KIND)
        cgram_warning(job->report, file, "%u more things were left out",
                      job->losses - MESSAGES_OF_A_KIND);
    if (!job->may_be_empty && cgram_document_count(job->document, CGRAM_GLYPH) == 0)
        return cgram_error(job->report, file,
                           "no glyph was found; a glyph is 8 rows of 5 dots, such as 8 numbers "
                           "from 0 to 31");
    return true;
}
