#include "slot-meter.h"

#include "editor/session/pages.h"
#include "editor/session/playback.h"
#include "editor/session/selected-glyphs.h"
#include "thumbnail.h"

#include <glib/gi18n.h>

#define SLOTS (CGRAM_MAX_CONTROLLERS * CGRAM_MAX_SLOTS)

struct _EditorSlotMeter {
    GtkBox parent;
    GtkWidget *slots[SLOTS];
    GtkWidget *total;
    struct session *session;
};

G_DEFINE_FINAL_TYPE(EditorSlotMeter, editor_slot_meter, GTK_TYPE_BOX)

static void set_class(GtkWidget *widget, const char *name, bool wanted)
{
    if (wanted)
        gtk_widget_add_css_class(widget, name);
    else
        gtk_widget_remove_css_class(widget, name);
}

static void show_slot(EditorSlotMeter *self, const struct cgram_frame *frame, unsigned controller,
                      unsigned slot)
{
    GtkWidget *button = self->slots[controller * CGRAM_MAX_SLOTS + slot];
    const struct cgram_slot_use *use = session_slot(self->session, controller, slot);
    struct cgram_bitmap blank = {0};
    g_autofree char *text = !use ? g_strdup_printf(_("Slot %u is free"), slot)
                            : use->pinned
                                ? g_strdup_printf(_("Slot %u: %s, pinned"), slot, use->label)
                                : g_strdup_printf(_("Slot %u: %s"), slot, use->label);

    editor_thumbnail_show_bitmap(EDITOR_THUMBNAIL(gtk_button_get_child(GTK_BUTTON(button))),
                                 use ? &frame->banks[controller].slots[slot] : &blank, frame->cell);
    set_class(button, "used", use != NULL);
    set_class(button, "pinned", use && use->pinned);
    if (g_strcmp0(text, gtk_widget_get_tooltip_text(button)) != 0)
        gtk_widget_set_tooltip_text(button, text);
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    EditorSlotMeter *self = observer;
    struct cgram_frame frame;
    unsigned needed = session_slots_needed(self->session, session_selection(self->session).page);

    session_display_frame(self->session, &frame);

    unsigned slots = cgram_cell_slots(frame.cell);
    unsigned controllers = cgram_geometry_controllers(frame.geometry);
    set_class(GTK_WIDGET(self), "two-banks", controllers > 1);
    for (unsigned i = 0; i < SLOTS; i++) {
        unsigned controller = i / CGRAM_MAX_SLOTS, slot = i % CGRAM_MAX_SLOTS;
        bool exists = controller < controllers && slot < slots;
        gtk_widget_set_visible(self->slots[i], exists);
        if (!exists)
            continue;
        show_slot(self, &frame, controller, slot);
    }

    g_autofree char *text = g_strdup_printf(_("%u of %u slots"), needed, slots);
    if (!g_str_equal(text, gtk_label_get_text(GTK_LABEL(self->total))))
        gtk_label_set_text(GTK_LABEL(self->total), text);
    set_class(self->total, "error", needed > slots);
    set_class(self->total, "dim-label", needed <= slots);
}

static void on_slot_clicked(EditorSlotMeter *self, GtkWidget *button)
{
    for (unsigned i = 0; i < SLOTS; i++) {
        if (self->slots[i] != button)
            continue;

        const struct cgram_document *document = session_document(self->session);
        const struct cgram_slot_use *use =
            session_slot(self->session, i / CGRAM_MAX_SLOTS, i % CGRAM_MAX_SLOTS);
        size_t index = 0;
        if (use && use->glyph &&
            cgram_document_find(document, CGRAM_GLYPH, cgram_glyph_name(use->glyph), &index) &&
            cgram_document_glyph(document, index) == use->glyph)
            session_select_glyph(self->session, index);
    }
}

void editor_slot_meter_bind(EditorSlotMeter *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_CONTENT | SESSION_SELECTION, on_changed, self);
}

static void editor_slot_meter_class_init(EditorSlotMeterClass *class G_GNUC_UNUSED)
{
}

static void editor_slot_meter_init(EditorSlotMeter *self)
{
    gtk_box_set_spacing(GTK_BOX(self), 2);
    for (unsigned i = 0; i < SLOTS; i++) {
        self->slots[i] =
            g_object_new(GTK_TYPE_BUTTON, "child", editor_thumbnail_new(10, 22), "css-classes",
                         (const char *[]){"flat", "slot", NULL}, "focusable", FALSE, "margin-start",
                         i == CGRAM_MAX_SLOTS ? 8 : 0, NULL);
        g_signal_connect_swapped(self->slots[i], "clicked", G_CALLBACK(on_slot_clicked), self);
        gtk_box_append(GTK_BOX(self), self->slots[i]);
    }
    self->total = g_object_new(GTK_TYPE_LABEL, "margin-start", 6, "css-classes",
                               (const char *[]){"caption", "numeric", NULL}, NULL);
    gtk_box_append(GTK_BOX(self), self->total);
}
