#include "formats.h"
#include "generator.h"

static bool write_bin(struct cgram_generator *generator)
{
    const struct cgram_frame *frame = cgram_generator_frame(generator, generator->only_page);

    for (unsigned controller = 0; controller < generator->controllers; controller++) {
        uint8_t image[CGRAM_IMAGE_BYTES];
        cgram_bank_image(&frame->banks[controller], generator->cell, image);
        cgram_buffer_append(generator->out, image, sizeof image);
    }
    return true;
}

const struct cgram_format cgram_format_bin = {
    .name = "bin",
    .about = "The 64-byte CGRAM image of one screen",
    .extension = "bin",
    .binary = true,
    .rules = &(const struct cgram_format_rules){.write = write_bin, .holds = CGRAM_HOLDS_ONE_PAGE},
};
