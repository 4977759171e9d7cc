/* What the canvas's files share: canvas.c lays it out, and the others paint it and take input. */
#ifndef EDITOR_CANVAS_PRIVATE_H
#define EDITOR_CANVAS_PRIVATE_H

#include "canvas.h"
#include "glass.h"

#define CANVAS_BORDER 8
#define CANVAS_LABEL_GAP 6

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
    struct crystal crystal;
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

const struct cgram_panel *canvas_panel(const EditorCanvas *self);
/* From the first dot's corner. */
graphene_rect_t canvas_dot_bounds(const EditorCanvas *self, int x, int y);
void canvas_move_cursor(EditorCanvas *self, int x, int y);
void canvas_scroll_to_cursor(EditorCanvas *self);
/* The point, measured from the first dot, stays where it is on the screen. */
void canvas_zoom_to(EditorCanvas *self, double pitch, graphene_point_t point);
void canvas_zoom_by(EditorCanvas *self, int steps, graphene_point_t point);
void canvas_append_row_hex(const EditorCanvas *self, unsigned y, int columns, GString *text);

void canvas_paint(GtkWidget *widget, GtkSnapshot *snapshot);
void canvas_take_input(EditorCanvas *self);

#endif
