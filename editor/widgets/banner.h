/* A notice across the window, with a button to act on it. */
#ifndef EDITOR_BANNER_H
#define EDITOR_BANNER_H

#include <adwaita.h>

#define EDITOR_TYPE_BANNER (editor_banner_get_type())
G_DECLARE_FINAL_TYPE(EditorBanner, editor_banner, EDITOR, BANNER, AdwBin)

void editor_banner_show(EditorBanner *self, const char *text, const char *button,
                        const char *action);
/* Adds a second button to the notice that shows. */
void editor_banner_offer(EditorBanner *self, const char *button, const char *action);
void editor_banner_hide(EditorBanner *self);

#endif
