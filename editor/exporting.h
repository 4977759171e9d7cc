/* The actions copy-code and export. They use the format that the code pane shows.
 */
#ifndef EDITOR_EXPORTING_H
#define EDITOR_EXPORTING_H

#include "widgets/code-pane.h"

void exporting_install(GtkWindow *window, struct session *session, EditorCodePane *pane);

#endif
