#include "screen-card.h"

#include "editor/session/dot-levels.h"
#include "editor/session/pages.h"
#include "paint.h"

#include <glib/gi18n.h>

#define MAX_WIDTH 270

struct _EditorScreenCard {
    GtkBox parent;
    GtkDrawingArea *glass;
    GtkLabel *name, *slots;
    GtkWidget *warning;
    size_t index;
    struct cgram_dots dots;
    struct cgram_colors colors;
    struct cgram_metrics metrics;
};

G_DEFINE_FINAL_TYPE(EditorScreenCard, editor_screen_card, GTK_TYPE_BOX)

char *screen_title(const struct session *session, size_t index)
{
    const struct cgram_plan *plan = session_plan(session);
    const char *name = cgram_page_name(cgram_plan_page(plan, index));

    if (cgram_plan_has_screens(plan))
        return g_strdup(name);
    return cgram_plan_page_count(plan) == 1 ? g_strdup(_("All Glyphs"))
                                            : g_strdup_printf(_("Page %s"), name);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width G_GNUC_UNUSED,
                 int height G_GNUC_UNUSED, void *data)
{
    EditorScreenCard *self = data;
    int factor = gtk_widget_get_scale_factor(GTK_WIDGET(area));

    if (!self->dots.columns)
        return;
    cairo_scale(cr, 1.0 / factor, 1.0 / factor);
    paint_glass(cr, &self->dots, &self->colors, &self->metrics, 4 * factor);
}

static void show_picture(EditorScreenCard *self, const struct session *session)
{
    const struct cgram_document *document = session_document(session);
    const struct cgram_panel *panel = cgram_document_panel(document);
    unsigned factor = (unsigned)gtk_widget_get_scale_factor(GTK_WIDGET(self));
    struct cgram_frame frame;

    session_display_frame_of(session, self->index, &frame);
    cgram_frame_dots(&frame, cgram_document_rom(document), false, &self->dots);
    self->colors = panel->colors;
    self->metrics = paint_metrics_that_fit(panel, frame.cell, MAX_WIDTH * (int)factor, G_MAXSHORT,
                                           1, 2 * factor);
    gtk_drawing_area_set_content_width(self->glass,
                                       (int)((self->metrics.width + factor - 1) / factor));
    gtk_drawing_area_set_content_height(self->glass,
                                        (int)((self->metrics.height + factor - 1) / factor));
    gtk_widget_queue_draw(GTK_WIDGET(self->glass));
}

void editor_screen_card_show(EditorScreenCard *self, const struct session *session, size_t index)
{
    const struct cgram_page *page = session_page_at(session, index);

    if (!page)
        return;

    unsigned needed = session_slots_needed(session, index);
    unsigned slots = cgram_cell_slots(cgram_document_cell(session_document(session)));
    g_autofree char *title = screen_title(session, index);
    g_autofree char *count = g_strdup_printf(_("%u of %u slots"), needed, slots);

    self->index = index;
    show_picture(self, session);
    gtk_label_set_text(self->name, title);
    gtk_label_set_text(self->slots, count);
    gtk_widget_set_css_classes(
        GTK_WIDGET(self->slots),
        (const char *[]){"caption", "numeric", needed > slots ? "error" : "dim-label", NULL});
    gtk_widget_set_visible(self->warning, !cgram_page_check(page, NULL));
}

static void editor_screen_card_class_init(EditorScreenCardClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/screen-card.ui");
    gtk_widget_class_bind_template_child(widget, EditorScreenCard, glass);
    gtk_widget_class_bind_template_child(widget, EditorScreenCard, name);
    gtk_widget_class_bind_template_child(widget, EditorScreenCard, slots);
    gtk_widget_class_bind_template_child(widget, EditorScreenCard, warning);
}

static void editor_screen_card_init(EditorScreenCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_drawing_area_set_draw_func(self->glass, draw, self, NULL);
}
