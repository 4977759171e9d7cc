/* Commands that add glyphs: blank ones, copies, and those of other files. Each selects what it
 * adds. */
#ifndef EDITOR_NEW_GLYPHS_H
#define EDITOR_NEW_GLYPHS_H

#include "state.h"

void session_add_glyph(struct session *session);
void session_duplicate_glyphs(struct session *session);
void session_add_from_rom(struct session *session, uint8_t code);
void session_add_copy(struct session *session, const struct cgram_glyph *source);
/* Adds all its glyphs at the end, and tells how many, with the `remarks` of whoever read it. */
void session_add_all(struct session *session, const struct cgram_document *source,
                     const char *remarks);
/* Both read anything that the importers do. Pasted glyphs come after the selected ones. */
bool session_import_file(struct session *session, const char *path, struct cgram_report *report);
bool session_paste_glyphs(struct session *session, const char *text, struct cgram_report *report);

#endif
