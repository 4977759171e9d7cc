#include "trace.h"

#include "signals.h"

#include <cgram/cgram.h>

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

/* The record is kept in memory, since a write to disk would show up in it as a pause. */
#define MAX_TRACE_MIB 32

struct trace {
    struct cgram_buffer text;
    unsigned wired, levels;
    uint64_t start, last;
    bool full;
    char path[];
};

static void put_changes(struct trace *trace, unsigned changed)
{
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++) {
        char line[] = {trace->levels & BIT(signal) ? '1' : '0', (char)('A' + signal), '\n'};

        if (changed & BIT(signal))
            cgram_buffer_append(&trace->text, line, sizeof line);
    }
}

static bool save(const struct trace *trace, struct cgram_report *report)
{
    if (trace->text.failed)
        return cgram_out_of_memory(report);
    return cgram_file_write(trace->path, trace->text.data, trace->text.size, report);
}

struct trace *trace_open(const char *path, unsigned wired, uint64_t start,
                         struct cgram_report *report)
{
    struct trace *trace = calloc(1, sizeof *trace + strlen(path) + 1);

    if (!trace) {
        cgram_out_of_memory(report);
        return NULL;
    }
    memcpy(trace->path, path, strlen(path) + 1);
    trace->wired = wired & ~BIT(SIGNAL_BACKLIGHT);
    trace->start = start;

    cgram_buffer_puts(&trace->text, "$timescale 1 ns $end\n$scope module lcd $end\n");
    for (unsigned signal = 0; signal < SIGNAL_COUNT; signal++)
        if (trace->wired & BIT(signal))
            cgram_buffer_printf(&trace->text, "$var wire 1 %c %s $end\n", (char)('A' + signal),
                                signal_name(signal));
    cgram_buffer_puts(&trace->text, "$upscope $end\n$enddefinitions $end\n#0\n");
    put_changes(trace, trace->wired);
    return trace;
}

void trace_levels(struct trace *trace, uint64_t ns, unsigned levels)
{
    unsigned changed = trace ? (levels ^ trace->levels) & trace->wired : 0;

    if (changed == 0)
        return;
    trace->full = trace->text.size > (size_t)MAX_TRACE_MIB << 20;
    if (trace->full)
        return;
    if (ns - trace->start > trace->last) {
        trace->last = ns - trace->start;
        cgram_buffer_printf(&trace->text, "#%" PRIu64 "\n", trace->last);
    }
    trace->levels = levels;
    put_changes(trace, changed);
}

bool trace_close(struct trace *trace, struct cgram_report *report)
{
    if (!trace)
        return true;
    if (trace->full)
        cgram_warning(report, CGRAM_NOWHERE, "%s holds only the first %d MiB of the trace",
                      trace->path, MAX_TRACE_MIB);
    /* A viewer shows an edge only if some time follows it. */
    cgram_buffer_printf(&trace->text, "#%" PRIu64 "\n", trace->last + 1000);
    bool saved = save(trace, report);
    cgram_buffer_release(&trace->text);
    free(trace);
    return saved;
}
