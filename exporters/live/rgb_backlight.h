/* The LED driver that lights an AiP31068 board. It is a second chip on the same bus. */
#ifndef CGRAM_LIVE_RGB_BACKLIGHT_H
#define CGRAM_LIVE_RGB_BACKLIGHT_H

#include "i2c_port.h"

struct rgb_backlight {
    const struct led_driver *driver; /* NULL for none */
    bool search;                     /* look for the driver when first lighting it */
    unsigned color;                  /* 0xRRGGBB */
};

/* Reads the spec's rgb= and color=. */
bool rgb_backlight_read(struct rgb_backlight *backlight, const struct spec *spec,
                        struct cgram_report *report);
/* Leaves the port at the address that it had. */
bool rgb_backlight_light(struct rgb_backlight *backlight, struct i2c_port *port,
                         struct cgram_report *report);

#endif
