/* Commands on the document's languages. */
#ifndef EDITOR_LANGUAGES_H
#define EDITOR_LANGUAGES_H

#include "state.h"

void session_show_language(struct session *session, size_t language);
/* Its file is lang/TAG.po, or in the folder of the others. This does not write that file. */
bool session_add_language(struct session *session, const char *tag);
void session_set_capitals(struct session *session, size_t language, bool capitals);
/* Its file stays. */
void session_remove_language(struct session *session, size_t language);
/* After a .po file has changed. */
void session_reread_languages(struct session *session);
/* "" for none. */
bool session_set_alphabet(struct session *session, const char *alphabet);

#endif
