/* What the display's own files share. */
#ifndef EDITOR_DISPLAY_PRIVATE_H
#define EDITOR_DISPLAY_PRIVATE_H

#include "display.h"
#include "editor/session/crystal.h"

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

struct _EditorDisplay {
    GtkDrawingArea parent;
    struct session *session;
    GtkIMContext *input;
    GtkWidget *inserter; /* once it has been opened */
    struct crystal crystal;
    /* In the screen's own pixels, so that dots are sharp at any scale factor. */
    struct cgram_metrics metrics;
    int left, top;
    struct drag drag;
    bool blink_lit, dropping;
    unsigned blink_timer, tick;
    int64_t play_start_us;
};

/* The cell may lie outside the screen. */
struct cell display_cell_at(EditorDisplay *self, double x, double y);
struct cell display_caret(EditorDisplay *self);

/* display-marks.c. The origin is the first dot. */
void display_draw_marks(EditorDisplay *self, cairo_t *cr, int factor);

/* display-keys.c */
void display_keys_init(EditorDisplay *self);

/* display-pointer.c */
void display_pointer_init(EditorDisplay *self);
bool display_cell_is_selected(EditorDisplay *self, struct cell cell);
/* Puts dragged cells back. False if there are none. */
bool display_cancel_drag(EditorDisplay *self);
/* 1, or -1 if the row runs right to left. */
int display_row_direction(EditorDisplay *self, int row);

/* display-menu.c */
void display_menu_class_init(GtkWidgetClass *class);
void display_menu_init(EditorDisplay *self);

#endif
