#include "code-pane.h"

#include "editor/preferences.h"
#include "editor/session/command.h"
#include "editor/session/storage.h"
#include "menu.h"

#include <glib/gi18n.h>

/* Code is made in another thread, and no more often than this, so that it never slows drawing. */
#define REFRESH_MS 60
/* The code of a longer document waits until the stroke has ended. */
#define SHORT_DOCUMENT_BYTES 4096
#define MAX_SHOWN_BYTES 65536

struct _EditorCodePane {
    GtkBox parent;
    GtkMenuButton *format;
    GtkLabel *format_title, *about, *remark, *problem;
    GtkStack *stack;
    GtkWidget *text_page, *problem_page, *picture, *snippet_options, *header_options;
    GtkToggleButton *selected, *hex, *player, *view;
    GtkTextView *text;
    struct session *session;
    const struct cgram_format *chosen;
    unsigned timer;
    bool generating; /* the other thread is at work */
    bool outdated;
    char *shown_text;
    struct cgram_name revealed;
};

G_DEFINE_FINAL_TYPE(EditorCodePane, editor_code_pane, GTK_TYPE_BOX)

struct code_options editor_code_pane_options(EditorCodePane *self)
{
    return (struct code_options){
        .format = self->chosen,
        .selected_only = gtk_toggle_button_get_active(self->selected),
        .hex = gtk_toggle_button_get_active(self->hex),
        .player = gtk_toggle_button_get_active(self->player),
        .view = gtk_toggle_button_get_active(self->view),
    };
}

static bool is_continuation(char byte)
{
    return ((unsigned char)byte & 0xc0) == 0x80;
}

/* Replaces only what differs, so that the view stays where the user scrolled it. Takes the text
 * over. */
static void show_text(EditorCodePane *self, char *text)
{
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->text);
    const char *old = self->shown_text ? self->shown_text : "";
    size_t start = 0, old_end = strlen(old), end = strlen(text);
    GtkTextIter from, to;

    while (old[start] && old[start] == text[start])
        start++;
    while (start && is_continuation(text[start]))
        start--;
    for (; MIN(old_end, end) > start && old[old_end - 1] == text[end - 1]; end--)
        old_end--;
    for (; is_continuation(text[end]); end++)
        old_end++;
    gtk_text_buffer_get_iter_at_offset(buffer, &from,
                                       (int)g_utf8_pointer_to_offset(old, old + start));
    gtk_text_buffer_get_iter_at_offset(buffer, &to,
                                       (int)g_utf8_pointer_to_offset(old, old + old_end));
    gtk_text_buffer_delete(buffer, &from, &to);
    gtk_text_buffer_insert(buffer, &from, text + start, (int)(end - start));
    g_free(self->shown_text);
    self->shown_text = text;
    gtk_stack_set_visible_child(self->stack, self->text_page);
}

/* The code of a sprite or an animation may name only its pieces. */
static bool ends_name(const GtkTextIter *at)
{
    GtkTextIter line_end = *at;

    gtk_text_iter_forward_to_line_end(&line_end);

    g_autofree char *rest = gtk_text_iter_get_text(at, &line_end);
    return !(g_unichar_isalnum(g_utf8_get_char(rest)) || rest[0] == '_') ||
           g_str_has_prefix(rest, "_f1") || g_str_has_prefix(rest, "_c1r1");
}

/* Brings a newly selected glyph's code into view, past the preamble. */
static void reveal_glyph(EditorCodePane *self)
{
    const struct cgram_glyph *glyph = session_glyph(self->session);
    GtkTextBuffer *buffer = gtk_text_view_get_buffer(self->text);
    GtkTextIter start, found, end;

    if (!glyph || g_str_equal(self->revealed.text, cgram_glyph_name(glyph)))
        return;
    g_strlcpy(self->revealed.text, cgram_glyph_name(glyph), sizeof self->revealed.text);
    for (gtk_text_buffer_get_start_iter(buffer, &start);
         gtk_text_iter_forward_search(&start, self->revealed.text, 0, &found, &end, NULL);
         start = end) {
        if (ends_name(&end)) {
            gtk_text_iter_set_line_offset(&found, 0);
            gtk_text_buffer_place_cursor(buffer, &found);
            gtk_text_view_scroll_to_mark(self->text, gtk_text_buffer_get_insert(buffer), 0, TRUE, 1,
                                         0.03);
            return;
        }
    }
}

/* What the other thread is given, and what it adds. */
struct job {
    struct code_request *request;
    const struct cgram_format *format;
    struct code code;
    GdkTexture *picture;
    char *text; /* if there is no picture */
};

static void show_code(EditorCodePane *self, struct job *job)
{
    const struct code *code = &job->code;
    bool needs_glyph = !session_glyph(self->session) && (self->chosen->snippet || code->done);

    gtk_label_set_label(self->remark, code->done && code->remark ? code->remark : "");
    gtk_widget_set_visible(GTK_WIDGET(self->remark), code->done && code->remark);
    if (!g_bytes_get_size(code->bytes)) {
        gtk_label_set_text(self->problem,
                           needs_glyph ? _("Add a glyph to see its code") : code->remark);
        gtk_stack_set_visible_child(self->stack, self->problem_page);
    } else if (job->picture) {
        gtk_picture_set_paintable(GTK_PICTURE(self->picture), GDK_PAINTABLE(job->picture));
        gtk_stack_set_visible_child(self->stack, self->picture);
    } else {
        show_text(self, g_steal_pointer(&job->text));
        if (!self->outdated)
            reveal_glyph(self);
    }
}

static void free_job(void *data)
{
    struct job *job = data;

    code_request_free(job->request);
    code_clear(&job->code);
    g_clear_object(&job->picture);
    g_free(job->text);
    g_free(job);
}

static void generate_in_thread(GTask *task, void *source G_GNUC_UNUSED, void *data,
                               GCancellable *cancellable G_GNUC_UNUSED)
{
    struct job *job = data;

    job->code = code_generate(job->request);
    job->picture = code_texture(&job->code, job->format);
    if (!job->picture)
        job->text = code_text(&job->code, job->format, MAX_SHOWN_BYTES);
    g_task_return_boolean(task, TRUE);
}

static void schedule_refresh(EditorCodePane *self);

/* The pane is not the task's source object, because a task may be freed in the other thread. */
static void on_generated(GObject *source G_GNUC_UNUSED, GAsyncResult *result, void *data)
{
    g_autoptr(EditorCodePane) self = data;
    struct job *job = g_task_get_task_data(G_TASK(result));

    if (gtk_widget_get_mapped(GTK_WIDGET(self)) && job->format == self->chosen)
        show_code(self, job);
    self->generating = false;
    if (self->outdated)
        schedule_refresh(self);
}

static gboolean refresh(void *data)
{
    EditorCodePane *self = data;
    g_autoptr(GTask) task = g_task_new(NULL, NULL, on_generated, g_object_ref(self));
    struct job *job = g_new(struct job, 1);

    self->timer = 0;
    self->generating = true;
    self->outdated = false;
    *job = (struct job){code_request_new(self->session, editor_code_pane_options(self), NULL),
                        .format = self->chosen};
    g_task_set_task_data(task, job, free_job);
    g_task_run_in_thread(task, generate_in_thread);
    return G_SOURCE_REMOVE;
}

static bool waits_for_stroke(EditorCodePane *self)
{
    return session_stroking(self->session) &&
           (self->chosen->binary || strlen(session_text(self->session)) > SHORT_DOCUMENT_BYTES);
}

static void schedule_refresh(EditorCodePane *self)
{
    self->outdated = true;
    if (!self->timer && !self->generating && gtk_widget_get_mapped(GTK_WIDGET(self)) &&
        !waits_for_stroke(self))
        self->timer = g_timeout_add_full(G_PRIORITY_DEFAULT_IDLE, REFRESH_MS, refresh, self, NULL);
}

static void on_changed(void *observer, unsigned changes G_GNUC_UNUSED)
{
    schedule_refresh(observer);
}

static void on_option(EditorCodePane *self)
{
    if (!self->session)
        return;

    struct code_options options = editor_code_pane_options(self);
    gtk_label_set_text(self->format_title, code_format_title(self->chosen));
    gtk_label_set_text(self->about, _(self->chosen->about));
    gtk_widget_set_visible(self->snippet_options, self->chosen->snippet);
    gtk_widget_set_visible(self->header_options, code_offers_runtime(self->chosen));
    self->revealed.text[0] = '\0';
    preferences_set("format", self->chosen->name);
    preferences_set("snippet-glyphs", options.selected_only ? "selected" : "all");
    preferences_set("snippet-numbers", options.hex ? "hex" : "binary");
    preferences_set("header-code", options.view ? "view" : options.player ? "player" : "none");
    schedule_refresh(self);
}

static void on_format(GSimpleAction *action, GVariant *name, void *data)
{
    EditorCodePane *self = data;
    const struct cgram_format *format = cgram_format_find(g_variant_get_string(name, NULL));

    if (!format)
        return;
    self->chosen = format;
    g_simple_action_set_state(action, name);
    on_option(self);
}

/* The first group is in the menu itself, and each of the others is a submenu. */
static GMenuModel *format_menu_new(void)
{
    GMenu *menu = g_menu_new();
    g_autoptr(GMenu) others = g_menu_new();
    g_autoptr(GMenu) group = g_object_ref(menu);
    const struct cgram_format_entry *entry;

    for (size_t i = 0; (entry = cgram_format_entry_at(i)); i++) {
        if (i && !g_str_equal(entry->group, cgram_format_entry_at(i - 1)->group)) {
            g_object_unref(group);
            group = g_menu_new();
            g_menu_append_submenu(others, _(entry->group), G_MENU_MODEL(group));
        }
        menu_append_choice(group, _(entry->title), "win.format", entry->format->name);
    }
    g_menu_append_section(menu, NULL, G_MENU_MODEL(others));
    return G_MENU_MODEL(menu);
}

static void recall(GtkToggleButton *button, const char *key, const char *value)
{
    g_autofree char *remembered = preferences_get(key, "");

    if (g_str_equal(remembered, value))
        gtk_toggle_button_set_active(button, TRUE);
}

void editor_code_pane_bind(EditorCodePane *self, struct session *session)
{
    GActionMap *window = G_ACTION_MAP(gtk_widget_get_root(GTK_WIDGET(self)));
    g_autofree char *remembered = preferences_get("format", "");
    g_autoptr(GMenuModel) menu = format_menu_new();

    self->chosen =
        cgram_format_find(remembered) ? cgram_format_find(remembered) : cgram_format_at(0);

    g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
        "format", G_VARIANT_TYPE_STRING, g_variant_new_string(self->chosen->name));
    g_signal_connect(action, "change-state", G_CALLBACK(on_format), self);
    g_action_map_add_action(window, G_ACTION(action));
    gtk_menu_button_set_menu_model(self->format, menu);
    recall(self->selected, "snippet-glyphs", "selected");
    recall(self->hex, "snippet-numbers", "hex");
    recall(self->player, "header-code", "player");
    recall(self->view, "header-code", "view");
    gtk_text_buffer_set_enable_undo(gtk_text_view_get_buffer(self->text), FALSE);
    self->session = session;
    on_option(self);
    session_observe(session, SESSION_CONTENT | SESSION_SELECTION | SESSION_HISTORY, on_changed,
                    self);
}

static void unmap(GtkWidget *widget)
{
    g_clear_handle_id(&EDITOR_CODE_PANE(widget)->timer, g_source_remove);
    GTK_WIDGET_CLASS(editor_code_pane_parent_class)->unmap(widget);
}

static void finalize(GObject *object)
{
    g_free(EDITOR_CODE_PANE(object)->shown_text);
    G_OBJECT_CLASS(editor_code_pane_parent_class)->finalize(object);
}

static void editor_code_pane_class_init(EditorCodePaneClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    widget->unmap = unmap;
    gtk_widget_class_set_template_from_resource(widget, "/local/cgram/Editor/widgets/code-pane.ui");
    gtk_widget_class_bind_template_child(widget, EditorCodePane, format);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, about);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, problem);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, stack);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, text_page);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, problem_page);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, picture);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, format_title);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, remark);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, snippet_options);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, header_options);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, selected);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, hex);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, player);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, view);
    gtk_widget_class_bind_template_child(widget, EditorCodePane, text);
    gtk_widget_class_bind_template_callback(widget, on_option);
    gtk_widget_class_bind_template_callback(widget, schedule_refresh);
}

static void editor_code_pane_init(EditorCodePane *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
