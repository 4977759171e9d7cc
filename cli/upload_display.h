/* The display's side of an upload: opening it as needed, showing frames, printing the simulator. */
#ifndef CGRAM_CLI_UPLOAD_DISPLAY_H
#define CGRAM_CLI_UPLOAD_DISPLAY_H

#include "connection.h"
#include "repeat_filter.h"
#include "upload_content.h"

struct display_link {
    const struct arguments *arguments;
    struct cgram_connection connection;
    struct repeat_filter messages;

    struct cgram_display *display; /* NULL while it is lost */
    struct cgram_panel panel;      /* that it was opened for */
    struct cgram_buffer
        rom_name;                /* likewise: a controller with several ROMs is told at the start */
    struct cgram_frame frame;    /* the last one sent */
    struct cgram_buffer picture; /* the last one printed */
    unsigned messages_before;    /* how many had been printed before it */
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
