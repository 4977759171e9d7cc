#include "upload_display.h"

#include "diagnostics.h"
#include "output.h"
#include "system/system.h"

#include <string.h>

static bool close_display(struct display_link *link)
{
    bool closed = cgram_display_close(link->display, &link->messages.report);

    link->display = NULL;
    return closed;
}

static bool close_on_failure(struct display_link *link, bool succeeded)
{
    if (!succeeded)
        close_display(link);
    return succeeded;
}

static bool open_display(struct display_link *link, const struct cgram_document *document)
{
    link->panel = *cgram_document_panel(document);
    cgram_buffer_release(&link->rom_name);
    cgram_buffer_puts(&link->rom_name, cgram_rom_name(cgram_document_rom(document)));
    if (link->rom_name.failed)
        return cgram_out_of_memory(&link->messages.report);
    link->connection.rom = link->rom_name.data;
    link->display = cgram_display_open(&link->connection, &link->panel, &link->messages.report);
    return link->display != NULL;
}

static bool was_opened_for(const struct display_link *link, const struct cgram_document *document)
{
    return strcmp(cgram_document_panel(document)->name, link->panel.name) == 0 &&
           strcmp(cgram_rom_name(cgram_document_rom(document)), link->rom_name.data) == 0;
}

static bool send_frame(struct display_link *link, const struct cgram_frame *frame, bool in_place)
{
    unsigned flags = (in_place ? CGRAM_CHANGE_IN_PLACE : 0) |
                     (link->arguments->glyphs_only ? CGRAM_CHANGE_GLYPHS_ONLY : 0);

    link->frame = *frame;
    return cgram_display_show(link->display, frame, flags, &link->messages.report);
}

/* Whether the slot holds an animation whose cells all stay where they are. */
static bool animates_in_place(const struct cgram_frame *shown, const struct content *content,
                              unsigned controller, unsigned slot)
{
    const struct cgram_frame *next = &content->frame;
    uint8_t code = cgram_slot_code(next->cell, slot);

    if (!content->animated[controller][slot] || shown->cell != next->cell)
        return false;
    for (unsigned row = 0; row < next->geometry.rows; row++)
        for (unsigned column = 0; column < next->geometry.columns; column++)
            if (cgram_geometry_controller(next->geometry, row) == controller &&
                shown->codes[row][column] == code && next->codes[row][column] != code)
                return false;
    return true;
}

/* A slot's cells are blanked while it is reloaded. For an animation, or a glyph that is being
 * drawn, that would flicker: those are rewritten in place. */
static bool send_change(struct display_link *link, const struct content *content)
{
    const struct cgram_frame *next = &content->frame;
    struct cgram_frame between = link->frame;

    if (memcmp(next->codes, between.codes, sizeof next->codes) == 0)
        return send_frame(link, next, true);
    for (unsigned controller = 0; controller < CGRAM_MAX_CONTROLLERS; controller++)
        for (unsigned slot = 0; slot < CGRAM_MAX_SLOTS; slot++)
            if (animates_in_place(&between, content, controller, slot))
                between.banks[controller].slots[slot] = next->banks[controller].slots[slot];
    return (memcmp(between.banks, link->frame.banks, sizeof between.banks) == 0 ||
            send_frame(link, &between, true)) &&
           send_frame(link, next, false);
}

bool link_show(struct display_link *link, const struct content *content)
{
    const struct cgram_document *document = content->input.document;

    if (link->display && !was_opened_for(link, document))
        close_display(link);

    bool shown = link->display
                     ? send_change(link, content)
                     : open_display(link, document) && send_frame(link, &content->frame, false);
    return close_on_failure(link,
                            shown && (!link->arguments->verify ||
                                      cgram_display_verify(link->display, &link->messages.report)));
}

bool link_refresh(struct display_link *link)
{
    return close_on_failure(link, cgram_display_refresh(link->display, &link->messages.report));
}

bool link_check(struct display_link *link)
{
    return close_on_failure(link, cgram_display_alive(link->display, &link->messages.report));
}

bool link_print(struct display_link *link, const struct cgram_document *document,
                struct cgram_report *report)
{
    struct cgram_dots dots;
    struct cgram_buffer picture = {0}, out = {0};
    const char *format = link->arguments->format;
    const char *last = cgram_buffer_text(&link->picture);

    if (!link->display || !cgram_display_dots(link->display, cgram_document_rom(document), &dots))
        return true;
    if (format && strcmp(format, "dots") == 0)
        cgram_dots_write(&dots, &picture);
    else
        output_draw(&dots, &cgram_document_panel(document)->colors, &picture);

    if (strcmp(cgram_buffer_text(&picture), last) != 0) {
        unsigned columns;

        /* A message below the last picture must stay. */
        if (*last && link->messages_before == messages_printed() &&
            system_takes_escapes(&columns)) {
            for (; *last; last++)
                cgram_buffer_puts(&out, *last == '\n' ? "\033[A" : "");
            cgram_buffer_puts(&out, "\r\033[J");
        } else if (*last) {
            cgram_buffer_puts(&out, "\n\n");
        }
        cgram_buffer_append(&out, picture.data, picture.size);
        link->messages_before = messages_printed();
    }
    bool printed = picture.failed || out.failed
                       ? cgram_out_of_memory(report)
                       : out.size == 0 || cgram_file_write("-", out.data, out.size, report);

    cgram_buffer_release(&out);
    cgram_buffer_release(&link->picture);
    link->picture = picture;
    return printed;
}

bool link_close(struct display_link *link)
{
    cgram_buffer_release(&link->picture);
    link->messages.mute = NULL;

    bool closed = close_display(link);
    cgram_buffer_release(&link->rom_name);
    repeat_filter_release(&link->messages);
    return closed;
}
