#include "upload_display.h"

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

bool link_show(struct display_link *link, const struct cgram_document *document,
               const struct cgram_frame *frame)
{
    struct cgram_report *report = &link->messages.report;
    unsigned flags = link->arguments->glyphs_only ? CGRAM_CHANGE_GLYPHS_ONLY : 0;

    if (link->display && !was_opened_for(link, document))
        close_display(link);
    /* Where only dots change, as in an animation, blanking their cells would flicker. */
    if (link->display && memcmp(frame->codes, link->frame.codes, sizeof frame->codes) == 0)
        flags |= CGRAM_CHANGE_IN_PLACE;
    if (!link->display)
        open_display(link, document);
    link->frame = *frame;
    return close_on_failure(
        link, link->display && cgram_display_show(link->display, frame, flags, report) &&
                  (!link->arguments->verify || cgram_display_verify(link->display, report)));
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
