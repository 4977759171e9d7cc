/* A display on a bus. The command and the editor reach every display through this.
 *
 * Nothing here prints or handles signals. A display may be used from any thread, but from one at a
 * time. No call stops in the middle of a byte, and every wait for a device has a time limit. */
#ifndef CGRAM_LIVE_DISPLAY_H
#define CGRAM_LIVE_DISPLAY_H

#include "connection.h"
#include "pinout.h"

struct cgram_display;

/* Opens the device, or returns NULL. The caller closes it. The glass does not change until the
 * first frame. The arguments need not outlive the call. For another panel, close and open again. */
struct cgram_display *cgram_display_open(const struct cgram_connection *connection,
                                         const struct cgram_panel *panel,
                                         struct cgram_report *report);
/* Leaves the picture on the glass. False if the trace could not be written. Takes NULL. */
bool cgram_display_close(struct cgram_display *display, struct cgram_report *report);

/* Sends what differs from the last frame; `flags` are cgram_change_flags. It initialises the
 * controller first for the first frame, for another cell height, and after a failure. The frame
 * must have the panel's geometry. When any call fails the device may be gone: close, and open
 * again. */
bool cgram_display_show(struct cgram_display *display, const struct cgram_frame *frame,
                        unsigned flags, struct cgram_report *report);
/* Initialises again and rewrites all that was shown, with no clear and so no flicker. */
bool cgram_display_refresh(struct cgram_display *display, struct cgram_report *report);
/* Reads the loaded slots back and compares them. It is an error if the wiring cannot read. */
bool cgram_display_verify(struct cgram_display *display, struct cgram_report *report);
bool cgram_display_can_verify(const struct cgram_display *display);
/* Whether the device is still there, and has kept its power. Cheap, and changes nothing on the
 * glass. */
bool cgram_display_alive(struct cgram_display *display, struct cgram_report *report);
/* A descriptor that gives SYSTEM_HANG_UP when the device is unplugged, or -1. */
int cgram_display_descriptor(const struct cgram_display *display);

/* Sets a wire such as "rs" high and the others low until the next call, so that the user can find
 * it with a meter. */
bool cgram_display_hold(struct cgram_display *display, const char *wire,
                        struct cgram_report *report);

/* What the simulator's glass shows. False, with no error, for any other bus. */
bool cgram_display_dots(const struct cgram_display *display, const struct cgram_rom *rom,
                        struct cgram_dots *dots);

/* The far end of --ssh, in serve.c: serves one display over two descriptors until `input` ends. */
bool cgram_display_serve(int input, int output, const atomic_bool *cancel,
                         struct cgram_report *report);

#endif
