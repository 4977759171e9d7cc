#include "glyph-pane.h"

#include "editor/session/glyphs.h"
#include "entry-row.h"

struct _EditorGlyphPane {
    AdwBin parent;
    GtkEditable *name, *character;
    AdwComboRow *slot;
    GtkStringList *slots;
    GtkSpinButton *columns, *rows;
    struct session *session;
    bool refreshing;
};

G_DEFINE_FINAL_TYPE(EditorGlyphPane, editor_glyph_pane, ADW_TYPE_BIN)

static void on_name(EditorGlyphPane *self)
{
    if (entry_row_edited(self->name))
        session_rename(self->session, CGRAM_GLYPH, session_selection(self->session).glyph,
                       gtk_editable_get_text(self->name));
}

static void on_character(EditorGlyphPane *self)
{
    if (entry_row_edited(self->character))
        session_set_character(self->session, gtk_editable_get_text(self->character));
}

/* The first choice is "Automatic". */
static void on_slot(EditorGlyphPane *self)
{
    unsigned choice = adw_combo_row_get_selected(self->slot);

    if (self->session && !self->refreshing)
        session_pin_glyph(self->session, choice ? (int)choice - 1 : CGRAM_NO_SLOT);
}

static void on_size(EditorGlyphPane *self)
{
    if (self->session && !self->refreshing)
        session_resize_glyph(self->session,
                             (unsigned)gtk_spin_button_get_value_as_int(self->columns),
                             (unsigned)gtk_spin_button_get_value_as_int(self->rows));
}

static void list_slots(EditorGlyphPane *self, unsigned count)
{
    unsigned listed = g_list_model_get_n_items(G_LIST_MODEL(self->slots)) - 1;

    if (listed > count)
        gtk_string_list_splice(self->slots, count + 1, listed - count, NULL);
    for (unsigned slot = listed; slot < count; slot++)
        gtk_string_list_take(self->slots, g_strdup_printf("%u", slot));
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    EditorGlyphPane *self = observer;
    const struct cgram_glyph *glyph = session_glyph(self->session);
    uint32_t character = glyph ? cgram_glyph_character(glyph) : 0;

    entry_row_show(self->name, glyph ? cgram_glyph_name(glyph) : "");
    entry_row_show(self->character, character ? cgram_utf8_of(character).text : "");
    gtk_widget_set_sensitive(GTK_WIDGET(self), glyph != NULL);
    if (!glyph)
        return;
    self->refreshing = true;
    list_slots(self, cgram_cell_slots(cgram_glyph_cell(glyph)));
    adw_combo_row_set_selected(self->slot, (unsigned)(cgram_glyph_slot(glyph) + 1));
    gtk_spin_button_set_value(self->columns, cgram_glyph_columns(glyph));
    gtk_spin_button_set_value(self->rows, cgram_glyph_rows(glyph));
    self->refreshing = false;
}

/* Enter ends the editing, whether or not the text has changed. Escape also takes the text back. */
static gboolean on_entry_key(EditorGlyphPane *self, unsigned key)
{
    if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter && key != GDK_KEY_Escape)
        return FALSE;
    if (key == GDK_KEY_Escape)
        on_changed(self, SESSION_EVERYTHING);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-canvas", NULL);
    return TRUE;
}

void editor_glyph_pane_bind(EditorGlyphPane *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION, on_changed, self);
}

void editor_glyph_pane_focus_name(EditorGlyphPane *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
    gtk_editable_select_region(self->name, 0, -1);
}

static void editor_glyph_pane_class_init(EditorGlyphPaneClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/glyph-pane.ui");
    gtk_widget_class_bind_template_child(widget, EditorGlyphPane, name);
    gtk_widget_class_bind_template_child(widget, EditorGlyphPane, character);
    gtk_widget_class_bind_template_child(widget, EditorGlyphPane, slot);
    gtk_widget_class_bind_template_child(widget, EditorGlyphPane, slots);
    gtk_widget_class_bind_template_child(widget, EditorGlyphPane, columns);
    gtk_widget_class_bind_template_child(widget, EditorGlyphPane, rows);
    gtk_widget_class_bind_template_callback(widget, on_name);
    gtk_widget_class_bind_template_callback(widget, on_character);
    gtk_widget_class_bind_template_callback(widget, on_entry_key);
    gtk_widget_class_bind_template_callback(widget, on_slot);
    gtk_widget_class_bind_template_callback(widget, on_size);
}

static void editor_glyph_pane_init(EditorGlyphPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
