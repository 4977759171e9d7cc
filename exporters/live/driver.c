#include "driver.h"

bool may_go_on(const atomic_bool *cancel, struct cgram_report *report)
{
    return !cancel || !atomic_load(cancel) || cgram_error(report, CGRAM_NOWHERE, "interrupted");
}
