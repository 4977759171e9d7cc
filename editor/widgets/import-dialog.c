#include "import-dialog.h"

#include "editor/installed-fonts.h"
#include "editor/session/message-log.h"
#include "editor/session/new-glyphs.h"
#include "importers/import.h"
#include "thumbnail.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_SAMPLES 96
#define DEFAULT_THRESHOLD 50
/* A picture that needs a little more than the slots keeps its rows, and gets fewer columns. */
#define SIZE_SLACK 1.5

struct _EditorImportDialog {
    AdwWindow parent;
    GtkWidget *add, *several, *picture_options, *font_options, *columns_row, *rows_row;
    GtkStack *preview;
    EditorThumbnail *only;
    GtkFlowBox *samples;
    GtkLabel *summary, *remarks;
    GtkSwitch *fit, *invert;
    GtkSpinButton *columns, *rows;
    GtkRange *threshold;
    GtkDropDown *font;
    GtkEditable *characters;

    struct session *session;
    GBytes *bytes; /* NULL if there is no font to read */
    char *path;
    unsigned pending_preview;
};

G_DEFINE_FINAL_TYPE(EditorImportDialog, editor_import_dialog, ADW_TYPE_WINDOW)

static struct cgram_document *read_glyphs(EditorImportDialog *self, struct cgram_report *report)
{
    const struct cgram_document *document = session_document(self->session);
    const char *characters = gtk_editable_get_text(self->characters);
    g_autofree char *cells =
        g_strdup_printf("%dx%d", gtk_spin_button_get_value_as_int(self->columns),
                        gtk_spin_button_get_value_as_int(self->rows));
    struct cgram_import_options options = {
        .overrides.cell = cgram_cell_name(cgram_document_cell(document)),
        .overrides.panel = cgram_document_panel(document)->name,
        .join_pieces = true,
    };

    if (!self->bytes) {
        cgram_error(report, CGRAM_NOWHERE, _("No font that cgram can read is installed"));
        return NULL;
    }
    if (gtk_widget_get_visible(self->font_options)) {
        options.characters = characters[0] ? characters : NULL;
    } else {
        unsigned threshold = (unsigned)gtk_range_get_value(self->threshold);
        options.fit = gtk_switch_get_active(self->fit) ? cells : NULL;
        options.threshold = threshold == DEFAULT_THRESHOLD ? 0 : threshold;
        options.invert = gtk_switch_get_active(self->invert);
    }
    return cgram_import_bytes(g_bytes_get_data(self->bytes, NULL), g_bytes_get_size(self->bytes),
                              self->path, &options, report);
}

static void show_samples(EditorImportDialog *self, const struct cgram_document *glyphs,
                         size_t count)
{
    for (GtkWidget *old; (old = gtk_widget_get_first_child(GTK_WIDGET(self->samples)));)
        gtk_flow_box_remove(self->samples, old);
    for (size_t i = 0; count > 1 && i < MIN(count, MAX_SAMPLES); i++) {
        GtkWidget *sample = editor_thumbnail_new(36, 56);
        editor_thumbnail_show_glyph(EDITOR_THUMBNAIL(sample), cgram_document_glyph(glyphs, i), 0);
        gtk_flow_box_append(self->samples, sample);
    }
    editor_thumbnail_show_glyph(self->only, count ? cgram_document_glyph(glyphs, 0) : NULL, 0);
    gtk_stack_set_visible_child(self->preview, count > 1 ? self->several : GTK_WIDGET(self->only));
}

static char *summarize(const struct cgram_document *glyphs, size_t count)
{
    if (count > MAX_SAMPLES)
        return g_strdup_printf(_("%zu glyphs, of which the first %d show"), count, MAX_SAMPLES);
    if (count != 1)
        return g_strdup_printf(ngettext("%zu glyph", "%zu glyphs", count), count);

    const struct cgram_glyph *glyph = cgram_document_glyph(glyphs, 0);
    unsigned columns = cgram_glyph_columns(glyph), rows = cgram_glyph_rows(glyph);
    return g_strdup_printf(_("1 glyph of %u × %u cells"), columns, rows);
}

/* The preview itself shows what the importer's notes would say. */
static void receive_all_but_notes(void *context, const struct cgram_message *message)
{
    struct cgram_report *report = context;

    if (message->severity != CGRAM_NOTE)
        report->receive(report->context, message);
}

static struct cgram_document *read_without_notes(EditorImportDialog *self,
                                                 struct message_log *remarks)
{
    struct cgram_report report = {.receive = receive_all_but_notes,
                                  .context = message_log_start(remarks, false)};

    return read_glyphs(self, &report);
}

static gboolean show_preview(void *data)
{
    EditorImportDialog *self = data;
    struct message_log remarks;
    struct cgram_document *glyphs = read_without_notes(self, &remarks);
    size_t count = glyphs ? cgram_document_count(glyphs, CGRAM_GLYPH) : 0;
    g_autofree char *summary = summarize(glyphs, count);
    g_autofree char *paragraph = messages_as_paragraph(remarks.text);

    self->pending_preview = 0;
    show_samples(self, glyphs, count);
    gtk_label_set_text(self->summary, summary);
    gtk_label_set_text(self->remarks, paragraph);
    gtk_widget_set_sensitive(self->add, count > 0);
    cgram_document_free(glyphs);
    return G_SOURCE_REMOVE;
}

/* A large picture is slow to read, so changes that come meanwhile share one reading. */
static void on_option(EditorImportDialog *self)
{
    gtk_widget_set_sensitive(self->columns_row, gtk_switch_get_active(self->fit));
    gtk_widget_set_sensitive(self->rows_row, gtk_switch_get_active(self->fit));
    if (self->session && !self->pending_preview)
        self->pending_preview = g_idle_add(show_preview, self);
}

static void take_file(EditorImportDialog *self, GBytes *bytes, const char *path)
{
    g_bytes_unref(self->bytes);
    g_free(self->path);
    self->bytes = bytes ? g_bytes_ref(bytes) : NULL;
    self->path = g_strdup(path);
    on_option(self);
}

static void on_font(EditorImportDialog *self)
{
    GObject *font = gtk_drop_down_get_selected_item(self->font);
    g_autoptr(GFile) file = font ? g_file_new_for_path(installed_font_path(font)) : NULL;
    g_autoptr(GBytes) bytes = file ? g_file_load_bytes(file, NULL, NULL, NULL) : NULL;

    take_file(self, bytes, font ? installed_font_path(font) : NULL);
}

static void on_add(EditorImportDialog *self)
{
    struct cgram_document *glyphs = read_glyphs(self, NULL);

    if (!glyphs)
        return;
    session_add_all(self->session, glyphs, "");
    cgram_document_free(glyphs);
    gtk_window_close(GTK_WINDOW(self));
}

/* As many cells as the slots hold, in about the picture's shape. */
static void propose_size(EditorImportDialog *self)
{
    const struct cgram_document *document = session_document(self->session);
    struct cgram_geometry panel = cgram_document_panel(document)->geometry;
    enum cgram_cell cell = cgram_document_cell(document);
    g_autoptr(GdkTexture) texture = gdk_texture_new_from_bytes(self->bytes, NULL);
    double shape =
        texture ? (double)gdk_texture_get_width(texture) / gdk_texture_get_height(texture) : 1;
    double columns_per_row = shape * (cgram_cell_height(cell) + 1) / (CGRAM_CELL_WIDTH + 1);
    unsigned slots = cgram_cell_slots(cell), rows = panel.rows;

    while (rows > 1 && MAX(1, round(columns_per_row * rows)) * rows > slots * SIZE_SLACK)
        rows--;

    unsigned most_columns = slots / rows;
    gtk_spin_button_set_value(self->rows, rows);
    gtk_spin_button_set_value(self->columns, CLAMP(round(columns_per_row * rows), 1, most_columns));
}

/* A picture that is plainly of glyphs, such as a sheet or a screenshot, keeps its dots. */
static void offer_picture_options(EditorImportDialog *self)
{
    struct message_log doubts;
    struct cgram_document *unscaled = read_without_notes(self, &doubts);
    const struct cgram_glyph *first = unscaled ? cgram_document_glyph(unscaled, 0) : NULL;
    bool too_large = first && cgram_glyph_columns(first) * cgram_glyph_rows(first) >
                                  cgram_cell_slots(cgram_glyph_cell(first));

    gtk_switch_set_active(self->fit, !first || too_large || doubts.count > 0);
    cgram_document_free(unscaled);
    propose_size(self);
    gtk_widget_set_visible(self->picture_options, TRUE);
}

static EditorImportDialog *dialog_new(GtkWindow *parent, struct session *session, bool font)
{
    EditorImportDialog *self =
        g_object_new(EDITOR_TYPE_IMPORT_DIALOG, "transient-for", parent, "title",
                     font ? _("Glyphs from a Font") : _("Glyphs from a Picture"), NULL);

    self->session = session;
    gtk_widget_set_visible(self->font_options, font);
    gtk_widget_grab_focus(font ? GTK_WIDGET(self->characters) : self->add);
    return self;
}

void editor_import_dialog_present(GtkWindow *parent, struct session *session, GBytes *bytes,
                                  const char *path)
{
    bool font = cgram_import_kind_of(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes),
                                     path) == CGRAM_IMPORT_FONT;
    EditorImportDialog *self = dialog_new(parent, session, font);

    take_file(self, bytes, path);
    gtk_widget_set_visible(GTK_WIDGET(self->font), FALSE);
    if (!font)
        offer_picture_options(self);

    /* A font of icons may have none of the sample's letters, and is then taken whole. */
    struct cgram_document *sample = font ? read_glyphs(self, NULL) : NULL;
    if (font && !sample)
        gtk_editable_set_text(self->characters, "");
    cgram_document_free(sample);
    gtk_window_present(GTK_WINDOW(self));
}

void editor_import_dialog_present_installed_fonts(GtkWindow *parent, struct session *session)
{
    EditorImportDialog *self = dialog_new(parent, session, true);
    unsigned usual = 0;
    g_autoptr(GListModel) fonts = installed_fonts_new(&usual);
    g_autoptr(GtkExpression) name =
        gtk_property_expression_new(GTK_TYPE_STRING_OBJECT, NULL, "string");

    gtk_drop_down_set_expression(self->font, name);
    gtk_drop_down_set_model(self->font, fonts);
    gtk_drop_down_set_selected(self->font, usual);
    on_option(self);
    gtk_window_present(GTK_WINDOW(self));
}

static void dispose(GObject *object)
{
    EditorImportDialog *self = EDITOR_IMPORT_DIALOG(object);

    self->session = NULL;
    g_clear_handle_id(&self->pending_preview, g_source_remove);
    G_OBJECT_CLASS(editor_import_dialog_parent_class)->dispose(object);
}

static void finalize(GObject *object)
{
    g_bytes_unref(EDITOR_IMPORT_DIALOG(object)->bytes);
    g_free(EDITOR_IMPORT_DIALOG(object)->path);
    G_OBJECT_CLASS(editor_import_dialog_parent_class)->finalize(object);
}

static void editor_import_dialog_class_init(EditorImportDialogClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    G_OBJECT_CLASS(class)->finalize = finalize;
    g_type_ensure(EDITOR_TYPE_THUMBNAIL);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/import-dialog.ui");
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, add);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, several);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, picture_options);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, font_options);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, columns_row);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, rows_row);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, preview);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, only);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, samples);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, summary);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, remarks);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, fit);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, invert);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, columns);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, rows);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, threshold);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, font);
    gtk_widget_class_bind_template_child(widget, EditorImportDialog, characters);
    gtk_widget_class_bind_template_callback(widget, on_option);
    gtk_widget_class_bind_template_callback(widget, on_font);
    gtk_widget_class_bind_template_callback(widget, on_add);
}

static void editor_import_dialog_init(EditorImportDialog *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
