#include "verify.h"

static bool compare_bank(const struct cgram_frame *frame, unsigned controller,
                         const uint8_t image[CGRAM_IMAGE_BYTES], struct cgram_report *report)
{
    const struct cgram_bank *bank = &frame->banks[controller];

    for (unsigned slot = 0; slot < cgram_cell_slots(frame->cell); slot++) {
        struct cgram_bitmap found = cgram_image_load(image, frame->cell, slot);

        for (unsigned row = 0; bank->loaded[slot] && row < cgram_cell_height(frame->cell); row++)
            if (found.rows[row] != bank->slots[slot].rows[row])
                return cgram_error(report, CGRAM_NOWHERE,
                                   "row %u of slot %u%s reads back as %02x, not %02x; check the "
                                   "data and rw wires, or try --slow 4",
                                   row + 1, slot, controller ? " of the lower half" : "",
                                   found.rows[row], bank->slots[slot].rows[row]);
    }
    return true;
}

bool verify_slots(struct driver *driver, const struct cgram_frame *frame,
                  struct cgram_report *report)
{
    for (unsigned i = 0; i < cgram_geometry_controllers(frame->geometry); i++) {
        uint8_t image[CGRAM_IMAGE_BYTES];

        if (!driver->ops->read(driver, i, image, report) || !compare_bank(frame, i, image, report))
            return false;
    }
    return true;
}
