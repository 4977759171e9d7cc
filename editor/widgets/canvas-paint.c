#include "canvas-private.h"
#include "editor/session/area.h"
#include "editor/session/dot-grid.h"
#include "editor/session/playback.h"
#include "text-color.h"

#include <glib/gi18n.h>
#include <math.h>

#define DASH 4
#define MAX_LABELS 256
#define MIN_LABEL_SIZE 8
#define BLACK 0x000000
#define WHITE 0xffffff
#define SELECTION_COLOR 0xffbe2e

/* With a node for each dot, GTK repaints only those that have changed. */
static void append_dots(EditorCanvas *self, GtkSnapshot *snapshot)
{
    const struct cgram_glyph *glyph = session_glyph(self->session);
    const struct cgram_colors *colors = &canvas_panel(self)->colors;
    unsigned frames = cgram_glyph_frames(glyph), height = self->levels.height;
    unsigned previous = (session_shown_frame(self->session) + frames - 1) % frames;
    bool onion_skin = self->onion_skin && frames > 1 && !session_playing(self->session);

    for (unsigned y = 0; y < self->levels.rows * height; y++) {
        for (unsigned x = 0; x < self->levels.columns * CGRAM_CELL_WIDTH; x++) {
            float level =
                self->levels
                    .of_dot[y / height][x / CGRAM_CELL_WIDTH][y % height][x % CGRAM_CELL_WIDTH];
            graphene_rect_t dot = canvas_dot_bounds(self, (int)x, (int)y);
            paint_fill(snapshot, paint_dot_color(colors, level), 1, dot);
            graphene_rect_inset(&dot, floorf(dot.size.width / 4), floorf(dot.size.height / 4));
            if (onion_skin && cgram_glyph_dot(glyph, previous, x, y))
                paint_fill(snapshot, colors->lit, 0.3F, dot);
        }
    }
}

/* Dashes above each row that the display's underline cursor uses. */
static void append_cursor_lines(EditorCanvas *self, GtkSnapshot *snapshot)
{
    for (unsigned row = 1; row <= self->levels.rows; row++) {
        float top = canvas_dot_bounds(self, 0, (int)(row * self->levels.height) - 1).origin.y - 1;
        for (unsigned left = 0; left + DASH <= self->layout.metrics.width; left += 2 * DASH)
            paint_fill(snapshot, canvas_panel(self)->colors.lit, 0.55F,
                       GRAPHENE_RECT_INIT((float)left, top, DASH, 1));
    }
}

static void append_selection(EditorCanvas *self, GtkSnapshot *snapshot)
{
    struct area area = area_overlap(session_selection(self->session).dots,
                                    glyph_area(session_glyph(self->session)));

    if (area_is_empty(area))
        return;

    graphene_rect_t bounds = canvas_dot_bounds(self, area.x, area.y);
    graphene_rect_t last =
        canvas_dot_bounds(self, area.x + area.width - 1, area.y + area.height - 1);
    graphene_rect_union(&bounds, &last, &bounds);
    paint_fill(snapshot, SELECTION_COLOR, 0.16F, bounds);
    graphene_rect_inset(&bounds, -4, -4);
    paint_ring(snapshot, BLACK, 1, 1, &bounds);
    paint_ring(snapshot, SELECTION_COLOR, 1, 2, &bounds);
    paint_ring(snapshot, BLACK, 1, 1, &bounds);
}

/* White and black, so that one of them stands out on any dot of any glass. */
static void append_keyboard_cursor(EditorCanvas *self, GtkSnapshot *snapshot)
{
    graphene_rect_t bounds = canvas_dot_bounds(self, self->x, self->y);
    float width = CLAMP(roundf(bounds.size.width / 10), 1, 4);

    graphene_rect_inset(&bounds, -width, -width);
    paint_ring(snapshot, WHITE, 1, width, &bounds);
    paint_ring(snapshot, BLACK, 1, width + 1, &bounds);
    paint_ring(snapshot, WHITE, 1, 1, &bounds);
}

/* Laying text out costs more than all the dots, and a stroke changes only one row's. */
static PangoLayout *label_for(EditorCanvas *self, const char *markup)
{
    g_autofree char *sized =
        g_strdup_printf("<span font='%dpx'>%s</span>", self->layout.label_size, markup);
    PangoLayout *label = g_hash_table_lookup(self->labels, sized);

    if (label)
        return label;
    if (g_hash_table_size(self->labels) == MAX_LABELS)
        g_hash_table_remove_all(self->labels);
    label = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
    pango_layout_set_markup(label, sized, -1);
    g_hash_table_insert(self->labels, g_steal_pointer(&sized), label);
    return label;
}

/* Sets text beside a row of dots. */
static void append_label(EditorCanvas *self, GtkSnapshot *snapshot, const char *markup, unsigned y,
                         bool on_left)
{
    const struct cgram_metrics *metrics = &self->layout.metrics;
    PangoLayout *label = label_for(self, markup);
    int width = 0, height = 0, gap = CANVAS_BORDER + CANVAS_LABEL_GAP;
    GdkRGBA color = text_color_of(GTK_WIDGET(self));

    pango_layout_get_pixel_size(label, &width, &height);
    color.alpha *= 0.7F;

    int left = on_left ? -gap - width : (int)metrics->width + gap;
    int top =
        (int)canvas_dot_bounds(self, 0, (int)y).origin.y + ((int)metrics->dot_height - height) / 2;
    gtk_snapshot_save(snapshot);
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT((float)left, (float)top));
    gtk_snapshot_append_layout(snapshot, label, &color);
    gtk_snapshot_restore(snapshot);
}

static void append_labels(EditorCanvas *self, GtkSnapshot *snapshot)
{
    for (unsigned y = 0; y < self->levels.rows * self->levels.height; y++) {
        g_autoptr(GString) hex = g_string_new("<tt>");
        canvas_append_row_hex(self, y, self->layout.hex_columns, hex);
        append_label(self, snapshot, g_string_append(hex, "</tt>")->str, y, false);
        if (self->layout.labels_cursor_row && (y + 1) % self->levels.height == 0)
            /* Translators: marks the row of dots that the display's underline cursor uses. */
            append_label(self, snapshot, _("cursor"), y, true);
    }
}

void canvas_paint(GtkWidget *widget, GtkSnapshot *snapshot)
{
    EditorCanvas *self = EDITOR_CANVAS(widget);
    const struct canvas_layout *layout = &self->layout;
    graphene_rect_t bounds =
        GRAPHENE_RECT_INIT(0, 0, (float)layout->metrics.width, (float)layout->metrics.height);

    if (!session_glyph(self->session))
        return;
    gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT((float)layout->left, (float)layout->top));
    graphene_rect_inset(&bounds, -CANVAS_BORDER, -CANVAS_BORDER);
    paint_rounded_fill(snapshot, canvas_panel(self)->colors.glass, 1, bounds, 8);
    append_dots(self, snapshot);
    append_cursor_lines(self, snapshot);
    append_selection(self, snapshot);
    if (self->keyboard_in_use && gtk_widget_has_focus(self->grid))
        append_keyboard_cursor(self, snapshot);
    if (layout->label_size >= MIN_LABEL_SIZE)
        append_labels(self, snapshot);
}
