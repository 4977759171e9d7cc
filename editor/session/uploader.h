/* Keeps a real display showing the newest frame, from a thread of its own. No call here waits for
 * the device. The callbacks run in GLib's main loop. */
#ifndef EDITOR_UPLOADER_H
#define EDITOR_UPLOADER_H

#include "exporters/live/display.h"

struct uploader;

struct uploader_listener {
    /* A frame has arrived. `dots` is what the simulator shows, and NULL on any other bus. */
    void (*shown)(void *context, const struct cgram_dots *dots);
    /* The device could not be opened, or was disconnected. Nothing is sent until the next
     * connection. */
    void (*lost)(void *context, const char *why);
    void *context;
};

struct uploader *uploader_new(struct uploader_listener listener);
/* The listener is not called again. `finished` is called once the device is closed. */
void uploader_free(struct uploader *uploader, void (*finished)(void *data), void *data);

/* Closes any open device. Unless `connection` is NULL, the next frame opens that one. */
void uploader_connect(struct uploader *uploader, const struct cgram_connection *connection);
/* Replaces any frame that still waits. `in_place` is as CGRAM_CHANGE_IN_PLACE. */
void uploader_show(struct uploader *uploader, const struct cgram_document *document,
                   const struct cgram_frame *frame, bool in_place);

#endif
