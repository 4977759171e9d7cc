/* Code out of a window, in the format that its code pane shows: the actions copy-code and export.
 */
#ifndef EDITOR_EXPORTING_H
#define EDITOR_EXPORTING_H

#include "widgets/code-pane.h"

void exporting_install(GtkWindow *window, struct session *session, EditorCodePane *pane);

#endif
