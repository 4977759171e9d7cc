/* What the display's own files share. */
#ifndef EDITOR_DISPLAY_PRIVATE_H
#define EDITOR_DISPLAY_PRIVATE_H

#include "display-area.h"
#include "editor/session/dot-levels.h"

#define DISPLAY_BEZEL 6

/* A column as it shows, and a row of the screen. */
struct cell {
    int column, row;
};

enum drag_kind {
    DRAG_NOTHING,
    DRAG_SELECTING,
    DRAG_HOLDING, /* something that can be moved, and has not yet left its cell */
    DRAG_MOVING,
};

struct drag {
    enum drag_kind kind;
    struct cell start, last;
    int direction; /* -1 in a row that runs right to left */
    bool copying;
};

struct _EditorDisplayArea {
    GtkWidget parent;
    struct session *session;
    GtkIMContext *input;
    GtkWidget *inserter; /* once it has been opened */
    struct dot_levels levels;
    /* In the monitor's pixels, so that dots are sharp at any scale factor. */
    struct cgram_metrics metrics;
    int left, top; /* of the glass */
    struct cgram_colors colors;
    GskRenderNode *cell_nodes[CGRAM_MAX_ROWS][CGRAM_MAX_COLUMNS]; /* NULL until painted */
    int max_height;
    struct drag drag;
    bool blink_lit, dropping;
    unsigned blink_timer, tick;
    int64_t play_start_us;
};

/* display-cells.c */

/* The cell may lie outside the screen. */
struct cell display_cell_at(EditorDisplayArea *self, double x, double y);
struct cell display_caret(EditorDisplayArea *self);
/* 1, or -1 if the row runs right to left. */
int display_row_direction(EditorDisplayArea *self, int row);
/* In the widget's coordinates. Here a row is one of the panel's. */
graphene_rect_t display_glass_bounds(const EditorDisplayArea *self);
graphene_rect_t display_cell_bounds(const EditorDisplayArea *self, int column, int row);

/* display-paint.c */
void display_paint(EditorDisplayArea *self, GtkSnapshot *snapshot);
void display_forget_cell_nodes(EditorDisplayArea *self);

/* display-marks.c */
void display_paint_marks(EditorDisplayArea *self, GtkSnapshot *snapshot);

/* display-keys.c */
void display_keys_init(EditorDisplayArea *self);

/* display-pointer.c */
void display_pointer_init(EditorDisplayArea *self);
bool display_cell_is_selected(EditorDisplayArea *self, struct cell cell);
/* Puts dragged cells back. False if there are none. */
bool display_cancel_drag(EditorDisplayArea *self);

/* display-menu.c */
void display_menu_class_init(GtkWidgetClass *class);
void display_menu_init(EditorDisplayArea *self);

#endif
