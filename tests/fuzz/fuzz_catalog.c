/* The .po reader. */
#include "../../libcgram/language/catalog.h"
#include "fuzz.h"

#include <cgram/text.h>
#include <stdlib.h>
#include <string.h>

static void require_utf8(const char *text)
{
    for (size_t left = strlen(text), size; left > 0; text += size, left -= size)
        if ((size = cgram_utf8_next(text, left, &(uint32_t){0})) == 0)
            abort();
}

/* Receiving a message makes the library format it. */
static void receive(void *context, const struct cgram_message *message)
{
    (void)context;
    require_utf8(message->text);
}

/* No translation may be lost or changed by adding a message. */
static void extend(const struct catalog *catalog, const uint8_t *data, size_t size)
{
    struct cgram_buffer out = {0};

    if (catalog_extend(data, size, "f", "msgid \"Removed\"\nmsgstr \"\"\n", &out, &(size_t){0},
                       NULL)) {
        struct catalog *extended = catalog_parse(out.data, out.size, "f", NULL);

        if (!extended || !catalog_mentions(extended, "Removed"))
            abort();
        for (size_t i = 0; i < catalog_count(catalog); i++) {
            const struct catalog_entry *old = catalog_at(catalog, i);
            const struct catalog_entry *kept = catalog_find(extended, old->context, old->id);

            if (!kept || strcmp(kept->text, old->text) != 0)
                abort();
        }
        catalog_free(extended);
    }
    cgram_buffer_release(&out);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    struct cgram_report report = {.receive = receive};
    struct catalog *catalog = catalog_parse(data, size, "f", &report);

    if (report.errors != (catalog ? 0 : 1))
        abort();
    for (size_t i = 0; catalog && i < catalog_count(catalog); i++) {
        const struct catalog_entry *entry = catalog_at(catalog, i);

        if (catalog_find(catalog, entry->context, entry->id) != entry || !entry->text[0])
            abort();
        require_utf8(entry->context ? entry->context : "");
        require_utf8(entry->id);
        require_utf8(entry->text);
    }
    if (catalog)
        extend(catalog, data, size);
    catalog_free(catalog);
    return 0;
}
