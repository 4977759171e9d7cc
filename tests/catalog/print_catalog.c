/* Prints what the .po reader makes of a file, as a line of JSON for each entry. */
#include "libcgram/language/catalog.h"

#include <cgram/file.h>
#include <stdio.h>

static void print_message(void *context, const struct cgram_message *message)
{
    char line[CGRAM_MESSAGE_BYTES];

    cgram_message_format(message, line, sizeof line);
    fprintf(context, "%s\n", line);
}

static void print_string(const char *text)
{
    if (!text) {
        printf("null, ");
        return;
    }
    putchar('"');
    for (; *text; text++)
        printf((uint8_t)*text < ' ' || *text == '"' || *text == '\\' ? "\\u%04x" : "%c", *text);
    printf("\", ");
}

int main(int count, char **arguments)
{
    struct cgram_report report = {.receive = print_message, .context = stderr};
    struct cgram_buffer bytes = {0};
    struct catalog *catalog = NULL;

    if (count == 2 && cgram_file_read(arguments[1], 2 * CGRAM_MAX_TEXT_BYTES, &bytes, &report))
        catalog = catalog_parse(bytes.data, bytes.size, arguments[1], &report);
    cgram_buffer_release(&bytes);
    if (!catalog)
        return 1;
    for (size_t i = 0; i < catalog_count(catalog); i++) {
        const struct catalog_entry *entry = catalog_at(catalog, i);

        putchar('[');
        print_string(entry->context);
        print_string(entry->id);
        print_string(entry->text);
        printf("%u, %u]\n", entry->place.line, entry->place.column);
    }
    catalog_free(catalog);
    return 0;
}
