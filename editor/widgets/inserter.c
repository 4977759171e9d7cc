#include "inserter.h"

#include "editor/session/typing.h"
#include "thumbnail.h"

#include <glib/gi18n.h>
#include <uniname.h>

#define MAX_FOUND 30

struct _EditorInserter {
    GtkPopover parent;
    GtkEditable *search;
    GtkScrolledWindow *scroller;
    GtkListBox *list;
    GPtrArray *packs; /* their documents, in the order of cgram_pack_at() */
    struct session *session;
    int found, exact; /* how many rows, and how many of them match exactly */
};

G_DEFINE_FINAL_TYPE(EditorInserter, editor_inserter, GTK_TYPE_POPOVER)

/* Adds a row if the name matches the search, and returns it. An exact match goes first. */
static GObject *offer(EditorInserter *self, const char *name, const char *kind)
{
    const char *query = gtk_editable_get_text(self->search);
    const char *last_part = strrchr(name, '.') ? strrchr(name, '.') + 1 : name;
    bool exact = g_str_equal(query, name) || g_str_equal(query, last_part);
    g_autofree char *words = g_strdelimit(g_strdup(name), "._", ' ');
    g_autofree char *wanted = g_strdelimit(g_strdup(query), "._", ' ');

    if (!exact && (self->found >= MAX_FOUND || !g_str_match_string(wanted, words, TRUE)))
        return NULL;

    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 10);
    GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, "focusable", FALSE, NULL);
    GtkWidget *thumbnail = editor_thumbnail_new(24, 24);
    int position = exact ? self->exact++ : -1;

    gtk_box_append(GTK_BOX(box), thumbnail);
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0, "hexpand", TRUE,
                                "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 1, NULL));
    gtk_box_append(GTK_BOX(box),
                   g_object_new(GTK_TYPE_LABEL, "label", kind, "css-classes",
                                (const char *[]){"caption", "dim-label", NULL}, NULL));
    g_object_set_data_full(G_OBJECT(row), "name", g_strdup(name), g_free);
    g_object_set_data(G_OBJECT(row), "thumbnail", thumbnail);
    gtk_list_box_insert(self->list, row, position);
    self->found++;
    return G_OBJECT(row);
}

static void offer_glyphs(EditorInserter *self, const struct cgram_document *document,
                         const char *pack)
{
    const struct cgram_glyph *glyph = NULL;

    for (size_t i = 0; (glyph = cgram_document_glyph(document, i)); i++) {
        g_autofree char *name = pack ? g_strconcat(pack, ".", cgram_glyph_name(glyph), NULL)
                                     : g_strdup(cgram_glyph_name(glyph));
        GObject *row = offer(self, name, pack ? _("Icon") : _("Glyph"));

        if (row)
            editor_thumbnail_show_glyph(g_object_get_data(row, "thumbnail"), glyph, 0);
    }
}

static void offer_packs(EditorInserter *self)
{
    struct cgram_pack_info pack;

    for (unsigned i = 0; cgram_pack_at(i, &pack); i++) {
        if (i == self->packs->len)
            g_ptr_array_add(self->packs, cgram_pack_open(pack.name, NULL));
        if (self->packs->pdata[i])
            offer_glyphs(self, self->packs->pdata[i], pack.name);
    }
}

/* ASCII is left out, as any keyboard types it. */
static void offer_characters(EditorInserter *self, const struct cgram_document *document)
{
    const struct cgram_rom *rom = cgram_document_rom(document);
    enum cgram_cell cell = cgram_document_cell(document);
    char buffer[UNINAME_MAX];

    for (unsigned code = CGRAM_FIRST_ROM_CODE; code <= UINT8_MAX; code++) {
        struct cgram_bitmap bitmap = cgram_rom_bitmap(rom, cell, (uint8_t)code);
        GObject *row = NULL;
        uint32_t character = 0;

        for (size_t i = 0; !row && (character = cgram_rom_character(rom, (uint8_t)code, i)); i++) {
            if (character < 0x80 || !unicode_character_name(character, buffer))
                continue;

            g_autofree char *name = g_ascii_strdown(buffer, -1);
            row = offer(self, name, _("ROM"));
        }
        if (row) {
            editor_thumbnail_show_bitmap(g_object_get_data(row, "thumbnail"), &bitmap, cell);
            g_object_set_data(row, "code", GUINT_TO_POINTER(code));
        }
    }
}

static void select_row(EditorInserter *self, int index)
{
    GtkListBoxRow *row = gtk_list_box_get_row_at_index(self->list, index);
    graphene_rect_t bounds;

    if (!row)
        return;
    gtk_list_box_select_row(self->list, row);
    if (gtk_widget_compute_bounds(GTK_WIDGET(row), GTK_WIDGET(self->list), &bounds))
        gtk_adjustment_clamp_page(gtk_scrolled_window_get_vadjustment(self->scroller),
                                  bounds.origin.y, bounds.origin.y + bounds.size.height);
}

static void on_search(EditorInserter *self)
{
    const struct cgram_document *document = session_document(self->session);
    const char *field = NULL;

    for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->list, 0));)
        gtk_list_box_remove(self->list, GTK_WIDGET(row));
    self->found = self->exact = 0;
    offer_glyphs(self, document, NULL);
    for (size_t i = 0; (field = cgram_document_item_name(document, CGRAM_FIELD, i)); i++)
        offer(self, field, _("Field"));
    offer_packs(self);
    offer_characters(self, document);
    select_row(self, 0);
}

static void on_row_activated(EditorInserter *self, GObject *row)
{
    unsigned code = GPOINTER_TO_UINT(g_object_get_data(row, "code"));

    gtk_popover_popdown(GTK_POPOVER(self));
    gtk_widget_grab_focus(gtk_widget_get_parent(GTK_WIDGET(self)));
    if (code)
        session_insert_code(self->session, (uint8_t)code);
    else
        session_insert(self->session, g_object_get_data(row, "name"));
}

/* The focus stays in the search box, and these keys work the list from there. */
static gboolean on_key(EditorInserter *self, unsigned key)
{
    GtkListBoxRow *row = gtk_list_box_get_selected_row(self->list);

    if (key == GDK_KEY_Escape)
        gtk_popover_popdown(GTK_POPOVER(self));
    else if (row && (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter))
        on_row_activated(self, G_OBJECT(row));
    else if (row && (key == GDK_KEY_Up || key == GDK_KEY_Down))
        select_row(self, gtk_list_box_row_get_index(row) + (key == GDK_KEY_Down ? 1 : -1));
    else
        return FALSE;
    return TRUE;
}

void editor_inserter_open(EditorInserter *self, struct session *session)
{
    self->session = session;
    gtk_editable_set_text(self->search, "");
    on_search(self);
    gtk_popover_popup(GTK_POPOVER(self));
    gtk_widget_grab_focus(GTK_WIDGET(self->search));
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(EDITOR_INSERTER(object)->packs);
    G_OBJECT_CLASS(editor_inserter_parent_class)->finalize(object);
}

static void editor_inserter_class_init(EditorInserterClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/inserter.ui");
    gtk_widget_class_bind_template_child(widget, EditorInserter, search);
    gtk_widget_class_bind_template_child(widget, EditorInserter, scroller);
    gtk_widget_class_bind_template_child(widget, EditorInserter, list);
    gtk_widget_class_bind_template_callback(widget, on_search);
    gtk_widget_class_bind_template_callback(widget, on_key);
    gtk_widget_class_bind_template_callback(widget, on_row_activated);
}

static void editor_inserter_init(EditorInserter *self)
{
    self->packs = g_ptr_array_new_with_free_func((GDestroyNotify)cgram_document_free);
    gtk_widget_init_template(GTK_WIDGET(self));
}
