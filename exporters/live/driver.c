#include "driver.h"

bool check_not_cancelled(const atomic_bool *cancel, struct cgram_report *report)
{
    return !cancel || !atomic_load(cancel) || cgram_error(report, CGRAM_NOWHERE, "interrupted");
}
