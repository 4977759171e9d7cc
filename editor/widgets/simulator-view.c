#include "simulator-view.h"

#include "editor/session/dot-levels.h"
#include "paint.h"

#define PITCH 3

struct _EditorSimulatorView {
    AdwWindow parent;
    GtkDrawingArea *glass;
    struct cgram_colors colors;
    struct cgram_metrics metrics;
    struct cgram_dots dots;
};

G_DEFINE_FINAL_TYPE(EditorSimulatorView, editor_simulator_view, ADW_TYPE_WINDOW)

static void draw(GtkDrawingArea *area G_GNUC_UNUSED, cairo_t *cr, int width G_GNUC_UNUSED,
                 int height G_GNUC_UNUSED, void *data)
{
    EditorSimulatorView *self = data;

    paint_glass(cr, &self->dots, &self->colors, &self->metrics, 6);
}

void editor_simulator_view_show_dots(EditorSimulatorView *self, const struct cgram_panel *panel,
                                     const struct cgram_dots *dots)
{
    struct cgram_buffer text = {0};

    self->colors = panel->colors;
    self->metrics = cgram_panel_metrics(panel, dots->cell, PITCH);
    self->dots = *dots;
    gtk_drawing_area_set_content_width(self->glass, (int)self->metrics.width);
    gtk_drawing_area_set_content_height(self->glass, (int)self->metrics.height);
    gtk_drawing_area_set_draw_func(self->glass, draw, self, NULL);
    cgram_dots_write(dots, &text);
    gtk_accessible_update_property(GTK_ACCESSIBLE(self->glass), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   cgram_buffer_text(&text), -1);
    cgram_buffer_release(&text);
}

static void editor_simulator_view_class_init(EditorSimulatorViewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/simulator-view.ui");
    gtk_widget_class_bind_template_child(widget, EditorSimulatorView, glass);
}

static void editor_simulator_view_init(EditorSimulatorView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
