/* The fonts on this computer that the importer can read. */
#ifndef EDITOR_INSTALLED_FONTS_H
#define EDITOR_INSTALLED_FONTS_H

#include <gtk/gtk.h>

/* Their names, sorted, as GtkStringObjects. `usual` gets the position of the system's font of
 * fixed width, or 0. */
GListModel *installed_fonts_new(unsigned *usual);
const char *installed_font_path(GObject *font);

#endif
