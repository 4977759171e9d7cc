/* An Arduino that runs StandardFirmata.
 *
 * Firmata has no command for waiting, and a board with native USB runs its input as fast as it
 * comes. So a query follows the last edge, and each wait starts only when the board has answered
 * it. This also keeps the board's 64-byte input buffer from overflowing. */
#include "firmata.h"

#include "device.h"
#include "firmata_reader.h"
#include "pace.h"
#include "serial_port.h"
#include "system/system.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#define BAUD 57600
/* Opening the port may reset the board. A Mega 2560's boot loader then runs until it has received
 * nothing for 5 s. After that, Firmata blinks for 2 s and sends its version. */
#define SILENCE_MS 9000
#define GREETINGS 4
#define GREETING_MS 500
#define ANSWER_MS 10000
/* The shortest time that a board needs for one message. */
#define STEP_NS 1000
#define MAX_QUEUED 48
/* The default clock of Arduino's Wire library, and the bytes that fit the 32-byte sysex buffer of
 * older Firmata versions. */
#define I2C_HZ 100000
#define MAX_I2C_BYTES 14
#define I2C_READ_ONCE 0x08
#define NO_PIN FIRMATA_PINS
#define PORTS (FIRMATA_PINS / 8)

struct board {
    /* The first is in use for a display on the pins, the second for one on I2C. */
    union {
        struct wires wires;
        struct i2c_port port;
    } as;
    int descriptor;
    char path[SPEC_VALUE_BYTES];
    struct firmata_reader reader;
    uint8_t queue[MAX_QUEUED + 1];
    size_t queued;

    unsigned pins[SIGNAL_COUNT];
    unsigned idle_levels, levels;
    bool reads_back; /* after each write on I2C */
};

enum answer {
    ANSWERED,
    SILENT,
    LOST
};

static enum answer await(struct board *board, enum firmata_byte wanted, unsigned ms,
                         struct cgram_report *report)
{
    uint64_t limit = system_now() + ms * SYSTEM_MS;
    /* After the time limit, bytes that arrived while this process was not running are still read.
     * Their number is limited, since a board may never stop sending. */
    unsigned late_bytes = 4096;

    for (;;) {
        uint64_t now = system_now();
        struct system_source input = {.event = SYSTEM_INPUT, .descriptor = board->descriptor};
        uint8_t byte = 0;
        long got = system_read(board->descriptor, &byte, 1);

        if (got > 0 && firmata_take(&board->reader, byte) == wanted)
            return ANSWERED;
        if (got == 0)
            errno = ENODEV;
        if (got <= 0 && errno != EAGAIN && errno != EINTR) {
            device_lost(board->path, report);
            return LOST;
        }
        if (now >= limit && (got < 0 || late_bytes-- == 0))
            return SILENT;
        if (got < 0)
            system_wait(&input, 1, limit);
    }
}

static bool ask(struct board *board, const uint8_t *bytes, size_t size, enum firmata_byte wanted,
                struct cgram_report *report)
{
    /* A board sends its version after a reset. That must not be taken for the answer. */
    system_serial_discard(board->descriptor);
    if (!device_write(board->descriptor, board->path, bytes, size, report))
        return false;
    enum answer answer = await(board, wanted, ANSWER_MS, report);
    if (answer == SILENT)
        cgram_error(report, CGRAM_NOWHERE, "the board on %s has stopped answering; reset it",
                    board->path);
    return answer == ANSWERED;
}

static bool send_queue(struct board *board, struct cgram_report *report)
{
    size_t size = board->queued;

    board->queue[size] = FIRMATA_VERSION;
    board->queued = 0;
    return ask(board, board->queue, size + 1, FIRMATA_VERSION, report);
}

static bool enqueue(struct board *board, const uint8_t *bytes, size_t size,
                    struct cgram_report *report)
{
    if (board->queued + size > MAX_QUEUED && !send_queue(board, report))
        return false;
    memcpy(board->queue + board->queued, bytes, size);
    board->queued += size;
    return true;
}

/* The greeting first ends any sysex that a killed cgram left open. The board may answer several
 * greetings, so the query for its capabilities also serves to skip those answers. */
static bool greet(struct board *board, const atomic_bool *cancel, struct cgram_report *report)
{
    static const uint8_t greeting[] = {FIRMATA_END_SYSEX, FIRMATA_VERSION};
    static const uint8_t query[] = {FIRMATA_SYSEX, FIRMATA_CAPABILITY_QUERY, FIRMATA_END_SYSEX};
    enum answer answer = SILENT;

    for (unsigned i = 0; i < SILENCE_MS / GREETING_MS + GREETINGS && answer == SILENT; i++) {
        bool sends = i == 0 || i >= SILENCE_MS / GREETING_MS;

        if (!check_not_cancelled(cancel, report) ||
            (sends &&
             !device_write(board->descriptor, board->path, greeting, sizeof greeting, report)))
            return false;
        answer = await(board, FIRMATA_VERSION, GREETING_MS, report);
    }
    if (answer == SILENT)
        cgram_error(report, CGRAM_NOWHERE,
                    "no Firmata answers on %s; load StandardFirmata from the Arduino IDE's "
                    "examples, and check baud=",
                    board->path);
    return answer == ANSWERED && ask(board, query, sizeof query, FIRMATA_CAPABILITIES, report);
}

static void close_board(struct board *board)
{
    system_close(board->descriptor);
    free(board);
}

static bool write_ports(struct board *board, unsigned levels, unsigned changed,
                        struct cgram_report *report)
{
    for (unsigned port = 0; port < PORTS; port++) {
        unsigned bits = levels_to_port(levels, board->pins, 8 * port, 8);
        const uint8_t message[] = {(uint8_t)(FIRMATA_PORT | port), bits & 0x7f,
                                   (uint8_t)(bits >> 7)};

        if (levels_to_port(changed, board->pins, 8 * port, 8) &&
            !enqueue(board, message, sizeof message, report))
            return false;
    }
    board->levels = levels;
    return true;
}

static bool set_pins(struct wires *wires, unsigned levels, uint64_t not_before,
                     struct cgram_report *report)
{
    struct board *board = (struct board *)wires;

    levels = (levels | board->idle_levels) & wires->wired;
    if (!pace_sleep(wires, not_before, STEP_NS, report))
        return false;
    wires->clock += STEP_NS;
    return write_ports(board, levels, levels ^ board->levels, report);
}

static bool flush_pins(struct wires *wires, struct cgram_report *report)
{
    return send_queue((struct board *)wires, report);
}

static void close_pins(struct wires *wires)
{
    close_board((struct board *)wires);
}

/* StandardFirmata makes every digital pin a low output, which turns a keypad shield's backlight
 * off. Driving that pin high can harm some shields, so it becomes an input. */
static bool make_input(struct board *board, unsigned wired, unsigned pin,
                       struct cgram_report *report)
{
    const uint8_t message[] = {FIRMATA_PIN_MODE, (uint8_t)pin, FIRMATA_MODE_INPUT};

    return pin == NO_PIN || levels_to_port(wired, board->pins, pin, 1) ||
           enqueue(board, message, sizeof message, report);
}

static bool set_up_pins(struct board *board, const struct spec *spec, unsigned input,
                        struct cgram_report *report)
{
    static const struct wires_ops ops = {
        .set = set_pins, .flush = flush_pins, .alive = flush_pins, .close = close_pins};

    board->as.wires =
        (struct wires){.ops = &ops, .wired = spec->wired, .descriptor = board->descriptor};
    board->idle_levels = spec_idle_levels(spec);
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++) {
        uint8_t pin = (uint8_t)board->pins[signal];
        /* If a killed cgram left E high, E must fall before any other pin moves. The second message
         * does that. Firmata before 2.5 ignores it, but there the first has that effect. */
        const uint8_t message[] = {FIRMATA_PIN_MODE,  pin, FIRMATA_MODE_OUTPUT,
                                   FIRMATA_PIN_VALUE, pin, 0};

        if (!(spec->wired & BIT(signal)))
            continue;
        if (!board->reader.outputs[board->pins[signal]])
            return cgram_error(report, CGRAM_NOWHERE,
                               "pin %u, for %s, is not an output of the board on %s",
                               board->pins[signal], signal_name(signal), board->path);
        if (!enqueue(board, message, BIT(signal) & ENABLES ? 6 : 3, report))
            return false;
    }
    return make_input(board, spec->wired, input, report) &&
           write_ports(board, board->idle_levels, spec->wired, report) && send_queue(board, report);
}

static bool read_i2c(struct i2c_port *port, int from_register, uint8_t *byte,
                     struct cgram_report *report)
{
    struct board *board = (struct board *)port;
    uint8_t message[9] = {FIRMATA_SYSEX, FIRMATA_I2C_REQUEST, (uint8_t)port->address,
                          I2C_READ_ONCE};
    size_t size = 4;

    if (from_register != I2C_NO_REGISTER) {
        message[size] = (uint8_t)from_register;
        size += 2;
    }
    message[size] = 1;
    message[size + 2] = FIRMATA_END_SYSEX;
    if (!ask(board, message, size + 3, FIRMATA_I2C_REPLY, report))
        return false;
    *byte = board->reader.i2c_byte;
    return board->reader.acknowledged || i2c_port_no_acknowledge(port, report);
}

/* Firmata does not tell whether a write was acknowledged: only a read does. */
static bool write_i2c(struct i2c_port *port, const uint8_t *bytes, size_t size, size_t *taken,
                      struct cgram_report *report)
{
    struct board *board = (struct board *)port;
    uint8_t message[5 + 2 * MAX_I2C_BYTES] = {FIRMATA_SYSEX, FIRMATA_I2C_REQUEST,
                                              (uint8_t)port->address};
    uint8_t byte = 0;

    for (size_t i = 0; i < size; i++) {
        message[4 + 2 * i] = bytes[i] & 0x7f;
        message[5 + 2 * i] = bytes[i] >> 7;
    }
    message[4 + 2 * size] = FIRMATA_END_SYSEX;
    *taken = size;
    if (!device_write(board->descriptor, board->path, message, 5 + 2 * size, report))
        return false;
    return board->reads_back ? read_i2c(port, I2C_NO_REGISTER, &byte, report)
                             : send_queue(board, report);
}

static bool select_i2c(struct i2c_port *port, unsigned address, struct cgram_report *report)
{
    (void)report;
    port->address = address;
    return true;
}

static bool probe_i2c(struct i2c_port *port)
{
    uint8_t byte = 0;

    return read_i2c(port, I2C_NO_REGISTER, &byte, NULL);
}

static void close_i2c(struct i2c_port *port)
{
    close_board((struct board *)port);
}

static bool set_up_i2c(struct board *board, unsigned address, struct cgram_report *report)
{
    static const struct i2c_port_ops ops = {write_i2c, read_i2c, select_i2c, probe_i2c, close_i2c};
    static const uint8_t enable[] = {FIRMATA_SYSEX, FIRMATA_I2C_CONFIG, 0, 0, FIRMATA_END_SYSEX};

    if (!board->reader.has_i2c)
        return cgram_error(report, CGRAM_NOWHERE,
                           "the Firmata on %s has no I2C; load StandardFirmata", board->path);
    board->as.port = (struct i2c_port){&ops, address, I2C_HZ, MAX_I2C_BYTES, board->descriptor, ""};
    memcpy(board->as.port.path, board->path, sizeof board->path);
    return enqueue(board, enable, sizeof enable, report) && send_queue(board, report);
}

static struct board *open_board(const struct spec *spec, const struct target *target,
                                struct cgram_report *report)
{
    struct board *board = calloc(1, sizeof *board);
    unsigned baud = BAUD;

    if (!board) {
        cgram_out_of_memory(report);
        return NULL;
    }
    memcpy(board->path, spec->values[KEY_DEV], sizeof board->path);
    board->descriptor = serial_port_open(spec, &baud, report);
    if (board->descriptor < 0) {
        free(board);
        return NULL;
    }
    if (greet(board, target->cancel, report))
        return board;
    close_board(board);
    return NULL;
}

struct wires *firmata_open(const struct spec *spec, const struct target *target,
                           struct cgram_report *report)
{
    unsigned pins[SIGNAL_COUNT], input = NO_PIN;

    if (!spec_pins(spec, FIRMATA_PINS, pins, report) ||
        (strcasecmp(spec->values[KEY_INPUT], "none") != 0 &&
         !spec_number(spec, KEY_INPUT, 0, FIRMATA_PINS - 1, &input, report)))
        return NULL;
    struct board *board = open_board(spec, target, report);
    if (!board)
        return NULL;
    memcpy(board->pins, pins, sizeof pins);
    if (set_up_pins(board, spec, input, report))
        return &board->as.wires;
    close_board(board);
    return NULL;
}

struct i2c_port *firmata_i2c_open(const struct spec *spec, unsigned address,
                                  const struct target *target, struct cgram_report *report)
{
    struct board *board = open_board(spec, target, report);

    if (!board)
        return NULL;
    if (!set_up_i2c(board, address, report)) {
        close_board(board);
        return NULL;
    }
    board->reads_back = !spec_has_builtin_i2c(spec) && i2c_port_may_read(&board->as.port);
    return &board->as.port;
}
