/* The panel, ROM, cell, colours and alphabet: what is in effect, and what the file says. */
#ifndef CGRAM_SETTINGS_H
#define CGRAM_SETTINGS_H

#include "items.h"

const char *setting_keyword(enum setting setting);
/* The member of `settings` for that setting. NULL if it is not given. */
const char *setting_given(const struct cgram_settings *settings, enum setting setting);
/* Puts a value into effect. A ROM's path starts at the folder of `place.file`. */
bool setting_use(struct cgram_document *document, enum setting setting, const char *value,
                 struct cgram_place place, struct cgram_report *report);
/* The default panel and ROM, where none was set. */
bool settings_complete(struct cgram_document *document, struct cgram_report *report);

#endif
