#include "devices.h"

#define HANDLES 1024

struct handle *handle_of(int descriptor)
{
    static struct handle handles[HANDLES + 1];

    return &handles[descriptor >= 0 && descriptor < HANDLES ? descriptor : HANDLES];
}
