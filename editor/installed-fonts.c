#include "installed-fonts.h"

#include <fontconfig/fontconfig.h>

static const char *text_of(FcPattern *font, const char *property)
{
    FcChar8 *text = NULL;

    return FcPatternGetString(font, property, 0, &text) == FcResultMatch ? (char *)text : NULL;
}

/* The importer reads a file's first face, and neither Type 1 nor a web font's wrapper. */
static bool is_readable(FcPattern *font)
{
    static const char *const formats[] = {"TrueType", "CFF", "BDF", "PCF", NULL};
    const char *format = text_of(font, FC_FONTFORMAT), *path = text_of(font, FC_FILE);
    int face = 0;

    FcPatternGetInteger(font, FC_INDEX, 0, &face);
    return !face && path && !g_str_has_suffix(path, ".woff") && !g_str_has_suffix(path, ".woff2") &&
           format && g_strv_contains(formats, format) && text_of(font, FC_FAMILY);
}

static void append_font(GListStore *fonts, FcPattern *font)
{
    g_autoptr(GString) name = g_string_new(text_of(font, FC_FAMILY));
    double pixels = 0;

    if (text_of(font, FC_STYLE))
        g_string_append_printf(name, " %s", text_of(font, FC_STYLE));
    if (FcPatternGetDouble(font, FC_PIXEL_SIZE, 0, &pixels) == FcResultMatch)
        g_string_append_printf(name, " %.0f", pixels);

    g_autoptr(GtkStringObject) item = gtk_string_object_new(name->str);
    g_object_set_data_full(G_OBJECT(item), "path", g_strdup(text_of(font, FC_FILE)), g_free);
    g_list_store_append(fonts, item);
}

static int compare_names(const void *one, const void *other, void *data G_GNUC_UNUSED)
{
    return g_utf8_collate(gtk_string_object_get_string((GtkStringObject *)one),
                          gtk_string_object_get_string((GtkStringObject *)other));
}

static unsigned find_usual(GListModel *fonts)
{
    FcPattern *wanted = FcNameParse((const FcChar8 *)"monospace");
    FcResult result;
    unsigned position = 0;

    FcConfigSubstitute(NULL, wanted, FcMatchPattern);
    FcDefaultSubstitute(wanted);

    FcPattern *match = FcFontMatch(NULL, wanted, &result);
    for (unsigned i = 0; match && i < g_list_model_get_n_items(fonts); i++) {
        g_autoptr(GObject) font = g_list_model_get_object(fonts, i);
        if (g_strcmp0(installed_font_path(font), text_of(match, FC_FILE)) == 0)
            position = i;
    }
    if (match)
        FcPatternDestroy(match);
    FcPatternDestroy(wanted);
    return position;
}

GListModel *installed_fonts_new(unsigned *usual)
{
    GListStore *fonts = g_list_store_new(GTK_TYPE_STRING_OBJECT);
    FcPattern *any = FcPatternCreate();
    FcObjectSet *facts = FcObjectSetBuild(FC_FILE, FC_FAMILY, FC_STYLE, FC_PIXEL_SIZE, FC_INDEX,
                                          FC_FONTFORMAT, NULL);
    FcFontSet *installed = FcFontList(NULL, any, facts);

    for (int i = 0; installed && i < installed->nfont; i++)
        if (is_readable(installed->fonts[i]))
            append_font(fonts, installed->fonts[i]);
    if (installed)
        FcFontSetDestroy(installed);
    FcObjectSetDestroy(facts);
    FcPatternDestroy(any);
    g_list_store_sort(fonts, compare_names, NULL);
    *usual = find_usual(G_LIST_MODEL(fonts));
    return G_LIST_MODEL(fonts);
}

const char *installed_font_path(GObject *font)
{
    return g_object_get_data(font, "path");
}
