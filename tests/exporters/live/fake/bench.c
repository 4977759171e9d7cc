/* Time, faults and the module's pins, as the fake devices see them. */
#include "bench.h"

#include "event_log.h"

#include <dlfcn.h>
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>

#define NS_PER_SECOND 1000000000
/* How far each read of the virtual clock advances it. */
#define TICK_NS 25
/* Pins that are high from the start must not count as a set-up violation. */
#define POWER_RAMP_NS 1000

static struct replay replay;

struct bench *the_bench(void)
{
    static struct bench *bench;

    if (!bench)
        bench = bench_map(getenv(BENCH_FOLDER));
    return bench;
}

static int real_clock(clockid_t clock, struct timespec *now)
{
    static int (*real)(clockid_t, struct timespec *);

    if (!real)
        *(void **)&real = dlsym(RTLD_NEXT, "clock_gettime");
    return real(clock, now);
}

int64_t bench_now(void)
{
    struct timespec now;

    if (the_bench()->virtual_ns)
        return the_bench()->virtual_ns += TICK_NS;
    real_clock(CLOCK_MONOTONIC, &now);
    return now.tv_sec * NS_PER_SECOND + now.tv_nsec;
}

void bench_wait_until(int64_t ns)
{
    if (the_bench()->virtual_ns && the_bench()->virtual_ns < ns)
        the_bench()->virtual_ns = ns;
    for (int64_t left = ns - bench_now(); left > 0; left = ns - bench_now())
        nanosleep(&(struct timespec){left / NS_PER_SECOND, left % NS_PER_SECOND}, NULL);
}

#pragma GCC visibility push(default)

/* NOLINTBEGIN(readability-inconsistent-declaration-parameter-name): libc's are reserved names. */
int clock_gettime(clockid_t clock, struct timespec *now)
{
    if (clock != CLOCK_MONOTONIC)
        return real_clock(clock, now);
    int64_t ns = bench_now();
    *now = (struct timespec){ns / NS_PER_SECOND, ns % NS_PER_SECOND};
    return 0;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *until, struct timespec *left)
{
    struct timespec now = {0};

    (void)left;
    if (flags & TIMER_ABSTIME)
        clock_gettime(clock, &now);
    the_bench()->sleeps++;
    bench_wait_until(bench_now() + (until->tv_sec - now.tv_sec) * NS_PER_SECOND + until->tv_nsec -
                     now.tv_nsec);
    return 0;
}
/* NOLINTEND(readability-inconsistent-declaration-parameter-name) */

#pragma GCC visibility pop

static void record(int64_t ns, enum event_kind kind, unsigned value)
{
    struct bench *bench = the_bench();

    if (bench->count == BENCH_EVENTS)
        abort();
    bench->events[bench->count] = (struct event){ns, (int32_t)kind, (int32_t)value};
    bench->count++;
}

static unsigned levels_of(int64_t port)
{
    unsigned levels = 0;

    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (the_bench()->pins[signal] >= 0 && port >> the_bench()->pins[signal] & 1)
            levels |= BIT(signal);
    return levels;
}

/* The worst case: the module gets its power just as the device is opened or addressed. */
void bench_power(void)
{
    struct bench *bench = the_bench();
    int64_t now = bench_now();

    if (bench->powered)
        return;
    bench->powered = true;
    record(now - POWER_RAMP_NS, EVENT_POWER, 0);
    record(now - POWER_RAMP_NS, EVENT_PINS, levels_of(bench->port) & ~ENABLES);
    record(now, EVENT_PINS, levels_of(bench->port));
}

/* A static discharge: noise in both memories, a shift, decrement mode, the display off, and a lost
 * nibble. */
static void scramble(void)
{
    static const unsigned bytes[] = {0x40, 0x115, 0x10a, 0x80, 0x158, 0x159, 0x18, 0x04, 0x08};
    unsigned levels = levels_of(the_bench()->port);

    for (size_t i = 0; i < sizeof bytes / sizeof *bytes; i++)
        record(bench_now(), EVENT_BYTE, bytes[i]);
    record(bench_now(), EVENT_PINS, levels ^ BIT(SIGNAL_E));
    record(bench_now(), EVENT_PINS, levels);
    the_bench()->scramble = false;
}

int bench_fault(void)
{
    struct bench *bench = the_bench();
    int64_t call = ++bench->calls;
    bool due = call == bench->fault_at || (bench->fault_every && call % bench->fault_every == 0);

    if (bench->scramble)
        scramble();
    if (bench->call_ns)
        bench_wait_until(bench_now() + bench->call_ns);
    if (due && bench->fault == FAULT_STICK)
        bench->reads_high = CGRAM_BUSY_FLAG;
    if (due && bench->fault == FAULT_UNPLUG)
        bench->unplugged = true;
    if (bench->unplugged)
        return ENODEV;
    if (due && (bench->fault == FAULT_KILL || bench->fault == FAULT_INTERRUPT))
        return raise(bench->fault == FAULT_KILL ? SIGKILL : SIGINT);
    return due ? (int)bench->fault : 0;
}

void bench_drive(int64_t ns, int64_t port, int64_t driven)
{
    struct bench *bench = the_bench();
    unsigned levels = levels_of(port);

    bench->port = port;
    bench->driven = driven;
    if (levels & BIT(SIGNAL_RW) && levels & ENABLES && levels_of(driven) & ALL_DATA)
        bench->clashes++;
    record(ns, EVENT_PINS, levels);
}

void bench_byte(int64_t ns, bool is_data, uint8_t byte)
{
    record(ns, EVENT_TIMED_BYTE, (is_data ? 0x100U : 0) | byte);
}

int64_t bench_sample(int64_t ns)
{
    struct bench *bench = the_bench();
    int64_t port = bench->port;

    record(ns, EVENT_READ, 0);
    while (replay_step(&replay, bench))
        continue;
    for (unsigned bit = 0; bit < 8; bit++) {
        int64_t pin = bench->pins[SIGNAL_D0 + bit];

        if (pin >= 0 && !(bench->driven >> pin & 1))
            port = (port & ~(INT64_C(1) << pin)) | ((replay.answer | bench->reads_high) >> bit & 1)
                                                       << pin;
    }
    return port;
}
