#include "overview.h"

#include "context-menu.h"
#include "editor/session/pages.h"
#include "editor/session/screens.h"
#include "screen-card.h"
#include "screen-menu.h"

struct _EditorOverview {
    AdwBin parent;
    GtkGridView *grid;
    GtkSingleSelection *selection;
    GtkStringList *screens; /* only their number matters */
    GPtrArray *items;       /* the list items that have a card */
    struct session *session;
    bool refreshing, holding, dragged;
};

G_DEFINE_FINAL_TYPE(EditorOverview, editor_overview, ADW_TYPE_BIN)

static void on_setup(EditorOverview *self G_GNUC_UNUSED, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(EDITOR_TYPE_SCREEN_CARD, NULL));
}

static void show_item(void *item, void *self)
{
    editor_screen_card_show(EDITOR_SCREEN_CARD(gtk_list_item_get_child(item)),
                            EDITOR_OVERVIEW(self)->session, gtk_list_item_get_position(item));
}

static void on_bind(EditorOverview *self, GtkListItem *item)
{
    g_ptr_array_add(self->items, item);
    show_item(item, self);
}

static void on_unbind(EditorOverview *self, GtkListItem *item)
{
    g_ptr_array_remove_fast(self->items, item);
}

/* The grid's own child, which holds the card and takes the focus. */
static GtkWidget *tile_of(GtkListItem *item)
{
    return gtk_widget_get_parent(gtk_list_item_get_child(item));
}

static gboolean grab_focus(GtkWidget *widget)
{
    EditorOverview *self = EDITOR_OVERVIEW(widget);
    unsigned selected = (unsigned)session_selection(self->session).page;

    gtk_widget_activate_action(GTK_WIDGET(self->grid), "list.scroll-to-item", "u", selected);
    for (unsigned i = 0; i < self->items->len; i++)
        if (gtk_list_item_get_position(self->items->pdata[i]) == selected)
            return gtk_widget_grab_focus(tile_of(self->items->pdata[i]));
    return gtk_widget_grab_focus(GTK_WIDGET(self->grid));
}

static void refresh(EditorOverview *self)
{
    unsigned count = (unsigned)cgram_plan_page_count(session_plan(self->session));
    unsigned listed = g_list_model_get_n_items(G_LIST_MODEL(self->screens));
    bool focused = gtk_widget_get_focus_child(GTK_WIDGET(self)) != NULL;

    self->refreshing = true;
    if (listed > count)
        gtk_string_list_splice(self->screens, count, listed - count, NULL);
    for (; listed < count; listed++)
        gtk_string_list_append(self->screens, "");
    gtk_single_selection_set_selected(self->selection,
                                      (unsigned)session_selection(self->session).page);
    self->refreshing = false;
    g_ptr_array_foreach(self->items, show_item, self);
    if (focused)
        grab_focus(GTK_WIDGET(self));
}

static void on_changed(void *self, unsigned changes G_GNUC_UNUSED)
{
    if (gtk_widget_get_mapped(self))
        refresh(self);
}

static void on_selected(EditorOverview *self)
{
    if (!self->refreshing && self->session)
        session_select_page(self->session, gtk_single_selection_get_selected(self->selection));
}

static void on_activate(EditorOverview *self, unsigned position)
{
    session_select_page(self->session, position);
    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
}

static bool screen_at(EditorOverview *self, double x, double y, size_t *index)
{
    GtkWidget *picked = gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT);

    for (unsigned i = 0; picked && i < self->items->len; i++) {
        GtkWidget *tile = tile_of(self->items->pdata[i]);
        if (picked == tile || gtk_widget_is_ancestor(picked, tile)) {
            *index = gtk_list_item_get_position(self->items->pdata[i]);
            return true;
        }
    }
    return false;
}

static void on_drag_begin(EditorOverview *self, double x, double y, GtkGesture *gesture)
{
    size_t index = 0;

    self->dragged = false;
    self->holding = screen_at(self, x, y, &index);
    gtk_gesture_set_state(gesture,
                          self->holding ? GTK_EVENT_SEQUENCE_CLAIMED : GTK_EVENT_SEQUENCE_DENIED);
    if (self->holding) {
        session_select_page(self->session, index);
        grab_focus(GTK_WIDGET(self));
    }
}

/* The screen moves while it is dragged, so the grid always shows the order that a drop leaves. */
static void on_drag_update(EditorOverview *self, double right, double down, GtkGestureDrag *gesture)
{
    double x = 0, y = 0;
    size_t index = 0;

    gtk_gesture_drag_get_start_point(gesture, &x, &y);
    self->dragged =
        self->dragged || gtk_drag_check_threshold(GTK_WIDGET(self), 0, 0, (int)right, (int)down);
    if (self->holding && self->dragged && screen_at(self, x + right, y + down, &index) &&
        index != session_selection(self->session).page)
        session_move_screen(self->session, index);
}

static void on_drag_end(EditorOverview *self)
{
    if (self->holding && !self->dragged)
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
    self->holding = false;
}

static GMenuModel *make_menu(void *context, const graphene_point_t *point)
{
    EditorOverview *self = context;
    size_t index = 0;

    if (point && screen_at(self, point->x, point->y, &index))
        session_select_page(self->session, index);
    return screen_menu_commands();
}

void editor_overview_bind(EditorOverview *self, struct session *session)
{
    self->session = session;
    session_observe(session, SESSION_STRUCTURE | SESSION_SELECTION, on_changed, self);
}

static void finalize(GObject *object)
{
    g_ptr_array_unref(EDITOR_OVERVIEW(object)->items);
    G_OBJECT_CLASS(editor_overview_parent_class)->finalize(object);
}

static void editor_overview_class_init(EditorOverviewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->grab_focus = grab_focus;
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/overview.ui");
    gtk_widget_class_bind_template_child(widget, EditorOverview, grid);
    gtk_widget_class_bind_template_child(widget, EditorOverview, selection);
    gtk_widget_class_bind_template_child(widget, EditorOverview, screens);
    gtk_widget_class_bind_template_callback(widget, refresh);
    gtk_widget_class_bind_template_callback(widget, on_setup);
    gtk_widget_class_bind_template_callback(widget, on_bind);
    gtk_widget_class_bind_template_callback(widget, on_unbind);
    gtk_widget_class_bind_template_callback(widget, on_selected);
    gtk_widget_class_bind_template_callback(widget, on_activate);
    gtk_widget_class_bind_template_callback(widget, on_drag_begin);
    gtk_widget_class_bind_template_callback(widget, on_drag_update);
    gtk_widget_class_bind_template_callback(widget, on_drag_end);
}

static void editor_overview_init(EditorOverview *self)
{
    self->items = g_ptr_array_new();
    gtk_widget_init_template(GTK_WIDGET(self));
    context_menu_attach(GTK_WIDGET(self), make_menu, self);
}
