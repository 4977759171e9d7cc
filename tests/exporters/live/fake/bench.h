/* A bench is a simulated module with its wiring. It is a file, which the fake kernel devices,
 * fakes.py and print_state.c all map into memory.
 *
 * It holds the set-up, the faults to inject, and a log of all that reached the module's pins. So
 * the module outlives any process, and replaying the log gives its state. */
#ifndef CGRAM_FAKE_BENCH_H
#define CGRAM_FAKE_BENCH_H

#include "exporters/live/wires.h"

#define BENCH_EVENTS (1 << 20)
#define BENCH_WRITES 1024
#define BENCH_FOLDER "CGRAM_FAKE_BENCH"

enum event_kind {
    EVENT_PINS,
    EVENT_READ,
    EVENT_BYTE,
    EVENT_POWER,
    EVENT_TIMED_BYTE, /* from I2C */
};

struct event {
    int64_t ns;
    int32_t kind;
    int32_t value; /* levels; or a byte, with RS as bit 8 */
};

/* Any other fault is an errno. */
enum {
    FAULT_SHORT = -1,
    FAULT_KILL = -2,
    FAULT_INTERRUPT = -3,
    FAULT_UNPLUG = -4,
    FAULT_STICK = -5 /* the busy flag */
};

enum {
    USB_CP2112 = 1,
    USB_CH341
};

/* fakes.py has the same members, and says what each is for. */
struct bench {
    char panel[32];
    int64_t khz, pins[SIGNAL_COUNT];
    int64_t virtual_ns, call_ns, powered, port, driven;
    int64_t expander_ports, address, hz, functions, longest, pointer, registers[32];
    int64_t usb_driver, native, reads, locked, led_address, other_address, led_registers[64];
    int64_t release_makes_input;
    int64_t fault, fault_at, fault_every, denied, unplugged, no_bias, reads_high, scramble;
    int64_t calls, transfers, bus_bytes, bus_ns, clashes, sleeps, opens;
    int64_t longest_sent, writes;
    struct event sent[BENCH_WRITES]; /* the time and size of the first writes to a stream */
    _Atomic int64_t count;
    struct event events[BENCH_EVENTS];
};

/* These run inside the process under test. */
struct bench *the_bench(void);
int64_t bench_now(void);
void bench_wait_until(int64_t ns);
void bench_power(void);
/* Counts a call on a device. Returns the fault that is due, or 0. */
int bench_fault(void);
/* Sets the chip's pins, of which `driven` are outputs. */
void bench_drive(int64_t ns, int64_t port, int64_t driven);
/* Gives a byte to a controller that has I2C built in. */
void bench_byte(int64_t ns, bool is_data, uint8_t byte);
int64_t bench_sample(int64_t ns);

#endif
