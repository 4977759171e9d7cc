/* The usual 16-pin header of a module. */
#ifndef CGRAM_LIVE_PINOUT_H
#define CGRAM_LIVE_PINOUT_H

/* The pin number of a wire such as "rs" or "d4", or 0 if the header has no such wire. */
unsigned cgram_wire_pin(const char *wire);

#endif
