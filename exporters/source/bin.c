#include "formats.h"
#include "source.h"

static bool write_bin(struct cgram_source *source)
{
    const struct cgram_frame *frame = cgram_source_frame(source, source->only_page);

    for (unsigned controller = 0; controller < source->controllers; controller++) {
        uint8_t image[CGRAM_IMAGE_BYTES];
        cgram_bank_image(&frame->banks[controller], source->cell, image);
        cgram_buffer_append(source->out, image, sizeof image);
    }
    return true;
}

const struct cgram_format cgram_format_bin = {
    .name = "bin",
    .about = "The 64-byte CGRAM image of one screen",
    .extension = "bin",
    .binary = true,
    .language = &(const struct cgram_language){.write = write_bin, .holds = CGRAM_HOLDS_ONE_PAGE},
};
