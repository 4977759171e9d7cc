/* Replays a bench's log, and prints the module's state and history as JSON. */
#include "event_log.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static void print_dots(const struct cgram_dots *dots)
{
    struct cgram_buffer text = {0};

    cgram_dots_write(dots, &text);
    putchar('"');
    for (const char *at = cgram_buffer_text(&text); *at; at++)
        *at == '\n' ? printf("\\n") : putchar(*at);
    putchar('"');
    cgram_buffer_release(&text);
}

/* For each byte that the first controller ran: when, how long it takes, RS, and the glass then. */
static void print_runs(struct replay *replay, const struct bench *bench,
                       const struct cgram_rom *rom, bool pictures)
{
    uint64_t seen = 0;
    const char *comma = "";

    while (replay_step(replay, bench)) {
        const struct cgram_controller *state = cgram_model_controller(replay->model, 0);
        int64_t ns = bench->events[replay->done - 1].ns - replay->power_ns;
        bool ran = state->bytes_run > seen;
        struct cgram_dots dots;

        seen = state->bytes_run;
        if (!ran)
            continue;
        printf("%s[%" PRId64 ",%" PRId64 ",%d,", comma, ns, (int64_t)state->busy_until - ns,
               (replay->levels & BIT(SIGNAL_RS)) != 0);
        comma = ",";
        if (pictures) {
            cgram_model_dots(replay->model, rom, false, &dots);
            print_dots(&dots);
        }
        printf("%s]", pictures ? "" : "null");
    }
}

int main(int argc, char **argv)
{
    struct cgram_rom *rom = argc > 2 ? cgram_rom_new(argv[2], CGRAM_NOWHERE, NULL) : NULL;
    struct replay replay = {0};
    struct cgram_dots dots;

    if (!rom)
        return 2;
    printf("{\"runs\":[");
    print_runs(&replay, bench_map(argv[1]), rom, argc > 3);
    printf("],\"violations\":{");
    for (enum cgram_violation kind = 0; kind < CGRAM_VIOLATION_KINDS; kind++)
        printf("%s\"%s\":%u", kind ? "," : "", cgram_violation_name(kind),
               cgram_model_violations(replay.model, kind));

    const struct cgram_controller *state = cgram_model_controller(replay.model, 0);
    printf("},\"levels\":%u,\"address\":%u,\"in_cgram\":%d,\"between_nibbles\":%d,\"cgram\":\"",
           replay.levels, state->address, state->in_cgram, state->between_nibbles);
    for (unsigned i = 0; i < CGRAM_IMAGE_BYTES; i++)
        printf("%02x", state->cgram[i]);
    const char *chosen = cgram_model_rom(replay.model);
    printf("\",\"rom\":\"%s\",\"dots\":", chosen ? chosen : "");
    cgram_model_dots(replay.model, rom, false, &dots);
    print_dots(&dots);
    puts("}");
    cgram_model_free(replay.model);
    cgram_rom_free(rom);
    return 0;
}
