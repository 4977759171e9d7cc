/* Numbers and bars as the first release drew them, which shares no code with the runtime. */
#ifndef CGRAM_REFERENCE_FIELDS_H
#define CGRAM_REFERENCE_FIELDS_H

#include <cgram/plan.h>

void reference_draw(const struct cgram_placement *placement, int32_t value,
                    struct cgram_frame *frame);

#endif
