/* What the canvas's own files share. */
#ifndef EDITOR_CANVAS_PRIVATE_H
#define EDITOR_CANVAS_PRIVATE_H

#include "canvas.h"
#include "paint.h"

#define CANVAS_BORDER 8
#define CANVAS_LABEL_GAP 6
#define MAX_HEX_COLUMNS 4

/* Where things are, in pixels. The metrics have no margin. */
struct canvas_layout {
    struct cgram_metrics metrics;
    int left, top;   /* of the first dot */
    int hex_columns; /* all the glyph's, or only that of the cursor's cell */
    int label_size;
    bool labels_cursor_row;
};

struct _EditorCanvas {
    GtkWidget parent;
    GtkWidget *grid; /* covers just the dots, and takes the input */
    struct session *session;
    struct dot_levels levels;
    struct canvas_layout layout;
    unsigned zoom;      /* pixels from dot to dot, or 0 to fill the room */
    GHashTable *labels; /* PangoLayouts, by their markup */
    int x, y;           /* the cursor's dot */
    bool keyboard_in_use;
    bool onion_skin;
    graphene_point_t pointer; /* from the first dot */
    unsigned pitch_before_pinch;
    double wheel_turn; /* too small yet for a step of zoom */
};

/* canvas-layout.c */
const struct cgram_panel *canvas_panel(const EditorCanvas *self);
void canvas_measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *least,
                    int *natural, int *least_baseline, int *natural_baseline);
void canvas_allocate(GtkWidget *widget, int width, int height, int baseline);
/* From the first dot's corner. */
graphene_rect_t canvas_dot_bounds(const EditorCanvas *self, int x, int y);
void canvas_scroll_to_cursor(EditorCanvas *self);
/* The point, measured from the first dot, stays where it is on the screen. */
void canvas_zoom_to(EditorCanvas *self, double pitch, graphene_point_t point);
void canvas_zoom_by(EditorCanvas *self, int steps, graphene_point_t point);

/* canvas-cursor.c */
void canvas_move_cursor(EditorCanvas *self, int x, int y);
/* For screen readers. It waits while the pointer draws or an animation plays. */
void canvas_describe(EditorCanvas *self);
void canvas_append_row_hex(const EditorCanvas *self, unsigned y, int columns, GString *text);

/* canvas-paint.c */
void canvas_paint(GtkWidget *widget, GtkSnapshot *snapshot);

/* canvas-input.c */
void canvas_take_input(EditorCanvas *self);

#endif
