#include "glyph-row.h"

#include "editor/session/clipboard-text.h"
#include "editor/session/selected-glyphs.h"
#include "editor/session/typing.h"
#include "thumbnail.h"

#include <glib/gi18n.h>

struct _EditorGlyphRow {
    GtkBox parent;
    EditorThumbnail *thumbnail;
    GtkWidget *labels, *place;
    GtkLabel *name, *details;
    struct session *session;
};

G_DEFINE_FINAL_TYPE(EditorGlyphRow, editor_glyph_row, GTK_TYPE_BOX)

static char *describe(const struct cgram_glyph *glyph)
{
    g_autoptr(GString) text = g_string_new("");
    unsigned frames = cgram_glyph_frames(glyph);

    if (cgram_glyph_character(glyph))
        g_string_append_printf(text, "%s  ", cgram_utf8_of(cgram_glyph_character(glyph)).text);
    if (cgram_glyph_slot(glyph) != CGRAM_NO_SLOT)
        g_string_append_printf(text, _("slot %d  "), cgram_glyph_slot(glyph));
    if (frames > 1)
        g_string_append_printf(text, ngettext("%u frame", "%u frames", frames), frames);
    return g_strdup(g_strchomp(text->str));
}

bool editor_glyph_row_find(EditorGlyphRow *self, size_t *index)
{
    return cgram_document_find(session_document(self->session), CGRAM_GLYPH,
                               gtk_label_get_label(self->name), index);
}

void editor_glyph_row_show(EditorGlyphRow *self, const char *name, bool in_grid)
{
    size_t index = 0;

    gtk_label_set_label(self->name, name);
    if (!editor_glyph_row_find(self, &index))
        return;

    const struct cgram_glyph *glyph = cgram_document_glyph(session_document(self->session), index);
    g_autofree char *details = describe(glyph);
    const char *tooltip = in_grid ? name : NULL;

    editor_thumbnail_show_glyph(self->thumbnail, glyph, 0);
    gtk_label_set_label(self->details, details);
    gtk_widget_set_visible(GTK_WIDGET(self->details), details[0] != '\0');
    gtk_widget_set_visible(self->labels, !in_grid);
    gtk_widget_set_visible(self->place, !in_grid);
    gtk_widget_set_hexpand(GTK_WIDGET(self->thumbnail), in_grid);
    if (g_strcmp0(gtk_widget_get_tooltip_text(GTK_WIDGET(self)), tooltip) != 0)
        gtk_widget_set_tooltip_text(GTK_WIDGET(self), tooltip);
    if (in_grid)
        gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                       -1);
    else
        gtk_accessible_reset_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

void editor_glyph_row_update_dots(EditorGlyphRow *self, const struct cgram_glyph *glyph)
{
    if (g_str_equal(gtk_label_get_label(self->name), cgram_glyph_name(glyph)))
        editor_thumbnail_show_glyph(self->thumbnail, glyph, 0);
}

static void on_place_clicked(EditorGlyphRow *self)
{
    session_insert(self->session, gtk_label_get_label(self->name));
}

static GdkContentProvider *on_drag_prepare(EditorGlyphRow *self, double x G_GNUC_UNUSED,
                                           double y G_GNUC_UNUSED, GtkDragSource *source)
{
    g_autoptr(GdkPaintable) icon = gtk_widget_paintable_new(GTK_WIDGET(self->thumbnail));
    g_autoptr(GtkStringObject) name = gtk_string_object_new(gtk_label_get_label(self->name));
    size_t index = 0;

    if (!editor_glyph_row_find(self, &index))
        return NULL;
    session_ensure_glyph_selected(self->session, index);
    g_object_set_data(G_OBJECT(name), "session", self->session);
    g_object_set_data_full(G_OBJECT(name), "text", session_copy_glyphs(self->session), g_free);
    gtk_drag_source_set_icon(source, icon, -6, -6);
    return gdk_content_provider_new_typed(GTK_TYPE_STRING_OBJECT, name);
}

const struct session *dragged_glyphs_session(GObject *name)
{
    return g_object_get_data(name, "session");
}

const char *dragged_glyphs_text(GObject *name)
{
    return g_object_get_data(name, "text");
}

GtkWidget *editor_glyph_row_new(struct session *session)
{
    EditorGlyphRow *self = g_object_new(EDITOR_TYPE_GLYPH_ROW, NULL);

    self->session = session;
    return GTK_WIDGET(self);
}

static void editor_glyph_row_class_init(EditorGlyphRowClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(EDITOR_TYPE_THUMBNAIL);
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/glyph-row.ui");
    gtk_widget_class_bind_template_child(widget, EditorGlyphRow, thumbnail);
    gtk_widget_class_bind_template_child(widget, EditorGlyphRow, labels);
    gtk_widget_class_bind_template_child(widget, EditorGlyphRow, name);
    gtk_widget_class_bind_template_child(widget, EditorGlyphRow, details);
    gtk_widget_class_bind_template_child(widget, EditorGlyphRow, place);
    gtk_widget_class_bind_template_callback(widget, on_place_clicked);
    gtk_widget_class_bind_template_callback(widget, on_drag_prepare);
}

static void editor_glyph_row_init(EditorGlyphRow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
