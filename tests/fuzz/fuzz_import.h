/* What the importers' fuzz targets share. */
#ifndef CGRAM_FUZZ_IMPORT_H
#define CGRAM_FUZZ_IMPORT_H

#include "fuzz.h"
#include "importers/import.h"
#include "importers/read_back.h"

#include <stdlib.h>

/* An import gives an error or else a document, which can be saved and read again. */
static inline void import_with(const uint8_t *data, size_t size, const char *name,
                               struct cgram_import_options options)
{
    struct cgram_report report = {0};
    struct cgram_document *document = cgram_import_bytes(data, size, name, &options, &report);
    struct cgram_buffer text = {0};

    if (!document == !report.errors)
        abort();
    if (!document)
        return;
    cgram_document_write(document, &text);
    cgram_document_free(document);
    if (!cgram_read_back(text.data, text.size, "saved.cgram", NULL) &&
        text.size <= CGRAM_MAX_TEXT_BYTES)
        abort();
    cgram_buffer_release(&text);
}

static inline void import_as(const uint8_t *data, size_t size, const char *name, const char *format)
{
    import_with(data, size, name,
                (struct cgram_import_options){.format = format, .join_pieces = true});
}

#endif
