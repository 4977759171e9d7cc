/* The display's side of an upload: opening it as needed, showing frames, printing the simulator. */
#ifndef CGRAM_CLI_UPLOAD_DISPLAY_H
#define CGRAM_CLI_UPLOAD_DISPLAY_H

#include "connection.h"
#include "repeat_filter.h"
#include "upload_content.h"

/* The connection to the display. It is opened again after a failure. */
struct display_link {
    const struct arguments *arguments;
    struct cgram_connection connection;
    struct repeat_filter messages;

    struct cgram_display *display; /* NULL while it is lost */
    /* What it was opened for. A controller with several ROMs chooses one when it starts. */
    struct cgram_panel panel;
    struct cgram_buffer rom_name;

    struct cgram_frame frame;    /* the last one sent */
    struct cgram_buffer picture; /* the last one printed */
    unsigned messages_before;    /* how many messages had been printed before it */
};

/* Each closes the display if it fails. */
bool link_show(struct display_link *link, const struct content *content);
bool link_refresh(struct display_link *link);
bool link_check(struct display_link *link);

/* Prints the simulator's glass if that has changed; on a terminal, over the last picture. */
bool link_print(struct display_link *link, const struct cgram_document *document,
                struct cgram_report *report);
bool link_close(struct display_link *link);

#endif
