#include "fuzz_import.h"
#include "importers/image/cut.h"

#include <string.h>

/* A PNG's checksums stop a fuzzer, so the bytes are also taken as a raw picture: the first is its
 * width, and the rest are its tones. */
static void cut_tones(const uint8_t *data, size_t size, struct cgram_import_options options)
{
    struct import job = {
        .name = "a", .options = &options, .document = cgram_document_new("a", NULL)};
    struct picture picture = {0};

    if (job.document && size && *data && picture_start(&picture, &job, *data, (size - 1) / *data)) {
        memcpy(picture.tones, data + 1, (size_t)picture.width * picture.height);
        picture_cut(&picture, &job);
    }
    free(picture.tones);
    cgram_document_free(job.document);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    import_as(data, size, "a", "png");
    import_as(data, size, "a", "pbm");
    import_as(data, size, "a", "xbm");
    cut_tones(data, size, (struct cgram_import_options){0});
    cut_tones(data, size,
              (struct cgram_import_options){.fit = size % 2 ? "1x1" : "4x2",
                                            .gap = size % 3 ? NULL : "1",
                                            .threshold = (unsigned)(size % 101),
                                            .invert = size % 5 == 0});
    return 0;
}
