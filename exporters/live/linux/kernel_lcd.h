/* The bus --lcd. */
#ifndef CGRAM_LIVE_KERNEL_LCD_H
#define CGRAM_LIVE_KERNEL_LCD_H

#include "exporters/live/driver.h"

struct driver *kernel_lcd_open(const struct spec *spec, const struct target *target,
                               struct cgram_report *report);

#endif
