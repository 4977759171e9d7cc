/* The flags that put a screen into a state, as firmware would: --set, --select and --at. */
#ifndef CGRAM_CLI_STATE_FLAGS_H
#define CGRAM_CLI_STATE_FLAGS_H

#include "subcommand.h"

extern const struct flag state_flags[];

bool state_is_given(const struct arguments *arguments);
/* A view of the page in that state, for the caller to free. `flags` are cgram_view_flags. */
struct cgram_view *state_view(const struct arguments *arguments, const struct cgram_page *page,
                              unsigned flags, struct cgram_report *report);

#endif
