/* `board FIRMWARE.elf MS...` runs an ATmega328P at 8 MHz in simavr. It prints the display's wires
 * for display_model.c, and asks for the dots at each of those times. The wiring is that of the
 * generated sketch: RS on PB4, E on PB3, and D4 to D7 on PD5 down to PD2. Firmware can time itself:
 * a change of GPIOR0 prints "mark VALUE CYCLE STACK", with the deepest stack since the last one. */
#include <stdio.h>
#include <stdlib.h>

#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

enum {
    HZ = 8000000,
    NS_PER_CYCLE = 125,
    PORTB_ADDRESS = 0x25,
    PORTD_ADDRESS = 0x2b,
    GPIOR0_ADDRESS = 0x3e,
};

static void print_changes(const avr_t *avr)
{
    static unsigned last;
    unsigned b = avr->data[PORTB_ADDRESS], d = avr->data[PORTD_ADDRESS];

    if ((b << 8 | d) == last)
        return;
    last = b << 8 | d;
    printf("pins %llu %u %u %u\n", (unsigned long long)avr->cycle * NS_PER_CYCLE, b >> 4 & 1,
           b >> 3 & 1, (d >> 5 & 1) | (d >> 4 & 1) << 1 | (d >> 3 & 1) << 2 | (d >> 2 & 1) << 3);
}

static void print_mark(const avr_t *avr)
{
    static unsigned last, deepest, previous, steady;
    unsigned stack = avr->ramend - (unsigned)(avr->data[R_SPH] << 8 | avr->data[R_SPL]);

    /* The pointer's halves are written apart, so only a value that lasts counts. */
    steady = stack == previous ? steady + 1 : 0;
    previous = stack;
    if (steady > 2 && stack > deepest)
        deepest = stack;
    if (avr->data[GPIOR0_ADDRESS] == last)
        return;
    last = avr->data[GPIOR0_ADDRESS];
    printf("mark %u %llu %u\n", last, (unsigned long long)avr->cycle, deepest);
    deepest = 0;
}

/* simavr would write its own remarks among the wires. */
static void say_nothing(avr_t *avr, const int level, const char *format, va_list arguments)
{
    (void)avr, (void)level, (void)format, (void)arguments;
}

int main(int argc, char **argv)
{
    static elf_firmware_t firmware;

    avr_global_logger_set(say_nothing);
    avr_t *avr = avr_make_mcu_by_name("atmega328p");
    if (argc < 2 || !avr || elf_read_firmware(argv[1], &firmware) != 0)
        return EXIT_FAILURE;
    firmware.frequency = HZ;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);

    for (int i = 2; i < argc; i++) {
        avr_cycle_count_t until = strtoull(argv[i], NULL, 10) * (HZ / 1000);
        while (avr->cycle < until) {
            int state = avr_run(avr);
            /* Firmware ends the run by sleeping with interrupts off. */
            if (state != cpu_Running)
                return state == cpu_Done ? EXIT_SUCCESS : EXIT_FAILURE;
            print_changes(avr);
            print_mark(avr);
        }
        puts("dots");
    }
    return EXIT_SUCCESS;
}
