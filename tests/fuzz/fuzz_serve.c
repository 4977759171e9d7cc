/* The bytes as requests to `cgram serve`. A connection has one display, and the simulator is
 * opened first, so that no input can name a device. */
#include "exporters/live/display.h"
#include "exporters/live/protocol.h"
#include "fuzz.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static const char *const panels[] = {"16x2", "16x1", "16x1-linear", "40x4"};
    struct cgram_buffer line = {0};
    struct cgram_connection connection;
    const char *panel = NULL;
    FILE *requests = tmpfile();
    int answers = open("/dev/null", O_WRONLY);

    if (!requests || fprintf(requests, "open sim %s 100 \n", panels[size % 4]) < 0 ||
        fwrite(data, 1, size, requests) != size || fseek(requests, 0, SEEK_SET) != 0 ||
        lseek(fileno(requests), 0, SEEK_SET) != 0)
        abort();
    if (!cgram_display_serve(fileno(requests), answers, NULL, NULL))
        abort();
    (void)fclose(requests);
    close(answers);

    cgram_buffer_append(&line, data, size);
    if (line.data && protocol_read_open(line.data, &connection, &panel))
        cgram_connection_check(&connection, NULL);
    cgram_buffer_release(&line);
    return 0;
}
