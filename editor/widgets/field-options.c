#include "field-options.h"

#include "choice-editor.h"
#include "editor/session/fields.h"
#include "editor/session/glyphs.h"

#include <glib/gi18n.h>

#define DEFAULT_SCROLL_MS 300

enum {
    NUMBERS = 1 << CGRAM_FIELD_NUMBER | 1 << CGRAM_FIELD_BIG,
    BARS = 1 << CGRAM_FIELD_HBAR | 1 << CGRAM_FIELD_VBAR,
    BOXES = 1 << CGRAM_FIELD_TEXT | 1 << CGRAM_FIELD_CHOICE,
};

enum option {
    DIGITS,
    DECIMALS,
    LENGTH,
    ROWS,
    STEPS,
    MINIMUM,
    MAXIMUM,
    VALUE,
    ALIGN,
    TALL,
    ZEROS,
    COLON,
    SCROLLS,
    SCROLL_MS,
    KEEP,
    OPTIONS,
};

/* An option without a range is a check box, except ALIGN. */
static const struct {
    const char *title;
    int kinds;
    double least, most, step;
} options[OPTIONS] = {
    [DIGITS] = {N_("Digits"), NUMBERS, 1, CGRAM_MAX_DIGITS, 1},
    [DECIMALS] = {N_("Decimals"), NUMBERS, 0, CGRAM_MAX_DIGITS - 1, 1},
    [LENGTH] = {N_("Length in Cells"), BARS | BOXES, 1, CGRAM_MAX_COLUMNS, 1},
    [ROWS] = {N_("Rows"), BOXES, 1, CGRAM_MAX_ROWS, 1},
    [STEPS] = {N_("Steps in a Cell"), BARS, 1, CGRAM_MAX_CELL_HEIGHT, 1},
    [MINIMUM] = {N_("Empty At"), BARS, INT32_MIN, INT32_MAX, 1},
    [MAXIMUM] = {N_("Full At"), BARS, INT32_MIN, INT32_MAX, 1},
    [VALUE] = {N_("Value"), NUMBERS | BARS, INT32_MIN, INT32_MAX, 1},
    [ALIGN] = {N_("Align"), .kinds = NUMBERS | BOXES},
    [TALL] = {N_("Four Rows High"), .kinds = 1 << CGRAM_FIELD_BIG},
    [ZEROS] = {N_("Leading Zeros"), .kinds = NUMBERS},
    [COLON] = {N_("Colon, as in a Clock"), .kinds = NUMBERS},
    [SCROLLS] = {N_("Scroll Long Text"), .kinds = BOXES},
    [SCROLL_MS] = {N_("Milliseconds a Step"), BOXES, 1, CGRAM_MAX_SCROLL_MS, 50},
    [KEEP] = {N_("Cells Kept"), 1 << CGRAM_FIELD_TEXT, 2, CGRAM_MAX_SCROLLED_CELLS, 1},
};

struct _EditorFieldOptions {
    GtkBox parent;
    GtkEditable *name;
    EditorChoiceEditor *choices;
    GtkBox *list;
    GtkWidget *controls[OPTIONS], *lines[OPTIONS];
    struct session *session;
    size_t index;
    bool refreshing;
};

G_DEFINE_FINAL_TYPE(EditorFieldOptions, editor_field_options, GTK_TYPE_BOX)

struct settings {
    struct cgram_field field;
    struct cgram_field_details details;
};

static const char *name_of(EditorFieldOptions *self)
{
    return cgram_document_item_name(session_document(self->session), CGRAM_FIELD, self->index);
}

static struct settings settings_of(EditorFieldOptions *self)
{
    const struct cgram_document *document = session_document(self->session);

    return (struct settings){*cgram_document_field(document, self->index),
                             *cgram_document_field_details(document, self->index)};
}

static enum cgram_align usual_align(const struct cgram_field *field)
{
    return cgram_field_is_box(field) ? CGRAM_ALIGN_LEFT : CGRAM_ALIGN_RIGHT;
}

static double get_option(const struct settings *settings, enum option option, enum cgram_cell cell)
{
    const struct cgram_field *field = &settings->field;
    const struct cgram_field_details *details = &settings->details;
    const double values[OPTIONS] = {
        [DIGITS] = field->digits,
        [DECIMALS] = field->decimals,
        [LENGTH] = field->length,
        [ROWS] = field->height,
        [STEPS] = cgram_field_steps(field, cell),
        [MINIMUM] = details->min,
        [MAXIMUM] = field->max,
        [VALUE] = field->value,
        [ALIGN] = (details->align ? details->align : usual_align(field)) - CGRAM_ALIGN_LEFT,
        [TALL] = field->height == 4,
        [ZEROS] = field->zeros,
        [COLON] = details->colon,
        [SCROLLS] = details->scroll_ms > 0,
        [SCROLL_MS] = details->scroll_ms,
        [KEEP] = details->keep ? details->keep : CGRAM_DEFAULT_SCROLLED_CELLS,
    };

    return values[option];
}

static void set_option(struct settings *settings, enum option option, int value)
{
    struct cgram_field *field = &settings->field;
    struct cgram_field_details *details = &settings->details;
    unsigned *const counts[OPTIONS] = {
        [DIGITS] = &field->digits, [DECIMALS] = &field->decimals, [LENGTH] = &field->length,
        [ROWS] = &field->height,   [STEPS] = &field->steps,       [SCROLL_MS] = &details->scroll_ms,
        [KEEP] = &details->keep,
    };
    int32_t *const values[OPTIONS] = {
        [MINIMUM] = &details->min, [MAXIMUM] = &field->max, [VALUE] = &field->value};
    enum cgram_align align = (enum cgram_align)(CGRAM_ALIGN_LEFT + value);

    if (counts[option])
        *counts[option] = (unsigned)value;
    else if (values[option])
        *values[option] = value;
    else if (option == ALIGN)
        details->align = align == usual_align(field) ? CGRAM_ALIGN_DEFAULT : align;
    else if (option == TALL)
        field->height = value ? 4 : 2;
    else if (option == ZEROS)
        field->zeros = value;
    else if (option == SCROLLS)
        details->scroll_ms = value ? DEFAULT_SCROLL_MS : 0;
    if (option == COLON) {
        details->colon = value;
        field->decimals = 0;
        field->digits = MAX(field->digits, value ? 4 : 1);
    }
    if (field->digits)
        field->decimals = MIN(field->decimals, field->digits - 1);
}

/* Each kind of control has one property that holds its value. */
static const char *value_property(GtkWidget *control)
{
    return GTK_IS_SPIN_BUTTON(control) ? "value"
           : GTK_IS_DROP_DOWN(control) ? "selected"
                                       : "active";
}

static void on_option(EditorFieldOptions *self, GParamSpec *property G_GNUC_UNUSED,
                      GtkWidget *control)
{
    if (self->refreshing || !name_of(self))
        return;

    struct settings settings = settings_of(self);
    g_auto(GValue) value = G_VALUE_INIT;
    enum option option = 0;

    while (self->controls[option] != control)
        option++;
    g_object_get_property(G_OBJECT(control), value_property(control),
                          g_value_init(&value, G_TYPE_INT));
    set_option(&settings, option, g_value_get_int(&value));
    if (!session_set_field_details(self->session, self->index, &settings.field, &settings.details))
        editor_field_options_refresh(self);
}

/* A choice's size of 0 is that of its largest row. */
static gboolean on_size_output(GtkSpinButton *spin)
{
    if (gtk_spin_button_get_value_as_int(spin) != 0)
        return FALSE;
    gtk_editable_set_text(GTK_EDITABLE(spin), _("Auto"));
    return TRUE;
}

static int on_size_input(GtkSpinButton *spin, double *value)
{
    *value = 0;
    return g_str_equal(gtk_editable_get_text(GTK_EDITABLE(spin)), _("Auto"));
}

static bool rename_field(EditorFieldOptions *self)
{
    const char *typed = gtk_editable_get_text(self->name);

    return !name_of(self) || g_strcmp0(typed, g_object_get_data(G_OBJECT(self), "name")) == 0 ||
           session_rename(self->session, CGRAM_FIELD, self->index, typed);
}

static void on_name_left(EditorFieldOptions *self)
{
    if (gtk_widget_get_mapped(GTK_WIDGET(self)))
        rename_field(self);
}

static void on_name_entered(EditorFieldOptions *self)
{
    if (rename_field(self))
        gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
}

static void on_delete(EditorFieldOptions *self)
{
    struct session *session = self->session;

    gtk_widget_activate_action(GTK_WIDGET(self), "win.focus-display", NULL);
    session_delete_field(session, self->index);
}

static bool applies(const struct settings *settings, enum option option)
{
    if (option == DECIMALS && settings->details.colon)
        return false;
    if ((option == SCROLL_MS || option == KEEP) && !settings->details.scroll_ms)
        return false;
    return options[option].kinds & 1 << settings->field.kind;
}

void editor_field_options_refresh(EditorFieldOptions *self)
{
    struct settings settings = settings_of(self);
    enum cgram_cell cell = cgram_document_cell(session_document(self->session));
    bool choice = settings.field.kind == CGRAM_FIELD_CHOICE;

    self->refreshing = true;
    g_object_set_data_full(G_OBJECT(self), "name", g_strdup(name_of(self)), g_free);
    if (!g_str_equal(gtk_editable_get_text(self->name), name_of(self)))
        gtk_editable_set_text(self->name, name_of(self));
    gtk_widget_set_visible(GTK_WIDGET(self->choices), choice);
    if (choice)
        editor_choice_editor_show(self->choices, self->session, self->index);
    for (enum option option = 0; option < OPTIONS; option++) {
        GtkWidget *control = self->controls[option];
        g_auto(GValue) value = G_VALUE_INIT;

        gtk_widget_set_visible(self->lines[option], applies(&settings, option));
        if (option == LENGTH || option == ROWS)
            gtk_spin_button_set_range(GTK_SPIN_BUTTON(control), !choice, options[option].most);
        g_value_set_int(g_value_init(&value, G_TYPE_INT), (int)get_option(&settings, option, cell));
        if (applies(&settings, option))
            g_object_set_property(G_OBJECT(control), value_property(control), &value);
    }
    self->refreshing = false;
}

void editor_field_options_focus_name(EditorFieldOptions *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

static GtkWidget *new_control(enum option option)
{
    if (option == ALIGN)
        return gtk_drop_down_new_from_strings(
            (const char *[]){_("Left"), _("Centre"), _("Right"), NULL});
    if (options[option].step == 0)
        return gtk_check_button_new_with_label(_(options[option].title));

    GtkWidget *spin = gtk_spin_button_new_with_range(options[option].least, options[option].most,
                                                     options[option].step);
    gtk_editable_set_width_chars(GTK_EDITABLE(spin), 6);
    gtk_editable_set_max_width_chars(GTK_EDITABLE(spin), 6);
    if (option == LENGTH || option == ROWS) {
        gtk_spin_button_set_numeric(GTK_SPIN_BUTTON(spin), FALSE);
        g_signal_connect(spin, "output", G_CALLBACK(on_size_output), NULL);
        g_signal_connect(spin, "input", G_CALLBACK(on_size_input), NULL);
    }
    return spin;
}

static GtkWidget *new_line(enum option option, GtkWidget *control)
{
    if (GTK_IS_CHECK_BUTTON(control))
        return control;

    GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
    gtk_box_append(GTK_BOX(line),
                   g_object_new(GTK_TYPE_LABEL, "label", _(options[option].title), "xalign", 0.0,
                                "hexpand", TRUE, "wrap", TRUE, "mnemonic-widget", control, NULL));
    gtk_box_append(GTK_BOX(line), control);
    return line;
}

EditorFieldOptions *editor_field_options_new(struct session *session, size_t index)
{
    EditorFieldOptions *self = g_object_new(EDITOR_TYPE_FIELD_OPTIONS, NULL);

    self->session = session;
    self->index = index;
    for (enum option option = 0; option < OPTIONS; option++) {
        GtkWidget *control = self->controls[option] = new_control(option);
        g_autofree char *signal = g_strconcat("notify::", value_property(control), NULL);

        self->lines[option] = new_line(option, control);
        gtk_box_append(self->list, self->lines[option]);
        g_signal_connect_swapped(control, signal, G_CALLBACK(on_option), self);
    }
    editor_field_options_refresh(self);
    return self;
}

static void editor_field_options_class_init(EditorFieldOptionsClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    g_type_ensure(EDITOR_TYPE_CHOICE_EDITOR);
    gtk_widget_class_set_template_from_resource(widget,
                                                "/local/cgram/Editor/widgets/field-options.ui");
    gtk_widget_class_bind_template_child(widget, EditorFieldOptions, name);
    gtk_widget_class_bind_template_child(widget, EditorFieldOptions, choices);
    gtk_widget_class_bind_template_child(widget, EditorFieldOptions, list);
    gtk_widget_class_bind_template_callback(widget, on_name_left);
    gtk_widget_class_bind_template_callback(widget, on_name_entered);
    gtk_widget_class_bind_template_callback(widget, on_delete);
}

static void editor_field_options_init(EditorFieldOptions *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
