#include "rom-pane.h"

#include "editor/session/new-glyphs.h"
#include "editor/session/typing.h"
#include "rom-chart.h"
#include "thumbnail.h"

#include <glib/gi18n.h>
#include <uniname.h>

struct _EditorRomPane {
    GtkBox parent;
    GtkEditable *search;
    EditorRomChart *chart;
    EditorThumbnail *thumbnail;
    GtkLabel *code, *name;
    GtkToggleButton *inserts;
    struct session *session;
    bool found;
};

G_DEFINE_FINAL_TYPE(EditorRomPane, editor_rom_pane, GTK_TYPE_BOX)

static const struct cgram_rom *rom_of(EditorRomPane *self)
{
    return cgram_document_rom(session_document(self->session));
}

static void on_pointed(EditorRomPane *self)
{
    uint8_t code = editor_rom_chart_code(self->chart);
    enum cgram_cell cell = cgram_document_cell(session_document(self->session));
    struct cgram_bitmap bitmap = cgram_rom_bitmap(rom_of(self), cell, code);
    uint32_t character = cgram_rom_character(rom_of(self), code, 0);
    char buffer[UNINAME_MAX];
    const char *unicode_name = character ? unicode_character_name(character, buffer) : NULL;
    g_autofree char *title =
        g_strdup_printf("0x%02X   %s", code, character ? cgram_utf8_of(character).text : "");
    g_autofree char *name =
        character ? g_strdup_printf("U+%04X %s", character, unicode_name ? unicode_name : "")
        : code < CGRAM_FIRST_ROM_CODE
            ? g_strdup_printf(_("The glyph in slot %d"), cgram_code_slot(cell, code))
            : g_strdup(_("No Unicode character"));

    editor_thumbnail_show_bitmap(self->thumbnail, &bitmap, cell);
    gtk_label_set_text(self->code, title);
    gtk_label_set_text(self->name, name);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->chart), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   name, -1);
}

static void on_picked(EditorRomPane *self, int code)
{
    if (gtk_toggle_button_get_active(self->inserts))
        session_insert_code(self->session, (uint8_t)code);
    else
        session_add_from_rom(self->session, (uint8_t)code);
}

static bool code_matches(const struct cgram_rom *rom, uint8_t code, const char *query)
{
    g_autofree char *hex = g_strdup_printf("0x%02x", code);
    uint32_t wanted = 0, character = 0;
    bool is_character = cgram_character_parse(query, strlen(query), &wanted);
    char name[UNINAME_MAX];

    if (!query[0] || g_ascii_strcasecmp(query, hex) == 0 || g_ascii_strcasecmp(query, hex + 2) == 0)
        return true;
    for (size_t i = 0; (character = cgram_rom_character(rom, code, i)); i++)
        if (is_character
                ? character == wanted
                : unicode_character_name(character, name) && g_str_match_string(query, name, FALSE))
            return true;
    return false;
}

static void on_search(EditorRomPane *self)
{
    g_autofree char *query = g_strstrip(g_strdup(gtk_editable_get_text(self->search)));
    bool matches[256];

    self->found = false;
    for (size_t code = 0; code < G_N_ELEMENTS(matches); code++) {
        matches[code] = code_matches(rom_of(self), (uint8_t)code, query);
        self->found |= matches[code];
    }
    editor_rom_chart_highlight(self->chart, matches);
    on_pointed(self);
    if (self->found)
        return;
    editor_thumbnail_show_glyph(self->thumbnail, NULL, 0);
    gtk_label_set_text(self->code, _("Not in This ROM"));
    gtk_label_set_text(self->name, _("Typed on the display, it can take a slot"));
}

static void on_search_activate(EditorRomPane *self)
{
    on_search(self);
    if (!self->found)
        return;
    on_picked(self, editor_rom_chart_code(self->chart));
    if (gtk_toggle_button_get_active(self->inserts))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    on_search(observer);
}

void editor_rom_pane_bind(EditorRomPane *self, struct session *session)
{
    self->session = session;
    editor_rom_chart_bind(self->chart, session);
    session_observe(session, SESSION_STRUCTURE, on_changed, self);
}

static void editor_rom_pane_class_init(EditorRomPaneClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(EDITOR_TYPE_ROM_CHART);
    g_type_ensure(EDITOR_TYPE_THUMBNAIL);
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/rom-pane.ui");
    gtk_widget_class_bind_template_child(widget, EditorRomPane, search);
    gtk_widget_class_bind_template_child(widget, EditorRomPane, chart);
    gtk_widget_class_bind_template_child(widget, EditorRomPane, thumbnail);
    gtk_widget_class_bind_template_child(widget, EditorRomPane, code);
    gtk_widget_class_bind_template_child(widget, EditorRomPane, name);
    gtk_widget_class_bind_template_child(widget, EditorRomPane, inserts);
    gtk_widget_class_bind_template_callback(widget, on_pointed);
    gtk_widget_class_bind_template_callback(widget, on_picked);
    gtk_widget_class_bind_template_callback(widget, on_search);
    gtk_widget_class_bind_template_callback(widget, on_search_activate);
}

static void editor_rom_pane_init(EditorRomPane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
