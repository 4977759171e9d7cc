#include "screen-menu.h"

#include "editor/session/pages.h"
#include "menu.h"
#include "screen-card.h"

#include <glib/gi18n.h>

/* The menu lists the screens around the selected one. The overview has them all. */
#define MAX_SCREENS_IN_MENU 6

/* These two return a part that the menu owns. */
static GMenu *append_section(GMenu *menu, const char *title)
{
    GMenu *section = g_menu_new();

    g_menu_append_section(menu, title, G_MENU_MODEL(section));
    g_object_unref(section);
    return section;
}

static GMenu *append_submenu(GMenu *menu, const char *title)
{
    GMenu *submenu = g_menu_new();

    g_menu_append_submenu(menu, title, G_MENU_MODEL(submenu));
    g_object_unref(submenu);
    return submenu;
}

static void append_commands(GMenu *menu)
{
    g_menu_append(menu, _("_New Screen"), "win.add-screen");
    g_menu_append(menu, _("New L_ist"), "win.add-list");
    g_menu_append(menu, _("D_uplicate"), "win.duplicate-screen");
    g_menu_append(menu, _("_Rename…"), "win.rename-screen");
    g_menu_append(menu, _("_Delete Screen"), "win.delete-screen");
}

GMenuModel *screen_menu_commands(void)
{
    GMenu *menu = g_menu_new();

    append_commands(append_section(menu, NULL));

    GMenu *order = append_section(menu, NULL);
    g_menu_append(order, _("Move _Earlier"), "win.move-screen-up");
    g_menu_append(order, _("Move _Later"), "win.move-screen-down");
    return G_MENU_MODEL(menu);
}

GMenuModel *screen_menu_screens(const struct session *session)
{
    const struct cgram_plan *plan = session_plan(session);
    size_t selected = session_selection(session).page;
    size_t end = MIN(cgram_plan_page_count(plan),
                     MAX(selected + MAX_SCREENS_IN_MENU / 2, MAX_SCREENS_IN_MENU));
    GMenu *menu = g_menu_new();

    for (size_t i = end - MIN(end, MAX_SCREENS_IN_MENU); i < end; i++) {
        g_autofree char *title = screen_title(session, i);
        menu_append_choice(menu, title, "win.screen", cgram_page_name(cgram_plan_page(plan, i)));
    }
    append_commands(append_section(menu, NULL));
    g_menu_append(append_section(menu, NULL), _("Add _Language…"), "win.add-language");
    return G_MENU_MODEL(menu);
}

/* The first group stands in the menu itself, and each of the others is a submenu. */
static void append_panels(GMenu *menu)
{
    GMenu *group = append_section(menu, NULL), *others = append_section(menu, NULL);
    struct cgram_panel_entry entry, previous;

    for (size_t i = 0; cgram_panel_entry_at(i, &entry); previous = entry, i++) {
        if (i > 0 && !g_str_equal(entry.group, previous.group))
            group = append_submenu(others, entry.group);
        menu_append_choice(group, entry.title, "win.panel", entry.name);
    }
}

static void append_colors(GMenu *menu)
{
    struct cgram_colors colors;

    for (size_t i = 0; cgram_colors_at(i, &colors); i++) {
        g_autoptr(GString) title = g_string_new(colors.name);

        g_string_replace(title, "-on-", " on ", 0);
        g_string_replace(title, "oled-", "OLED, ", 0);
        title->str[0] = g_ascii_toupper(title->str[0]);
        menu_append_choice(menu, title->str, "win.colors", colors.name);
    }
}

static void append_roms(GMenu *menu)
{
    struct cgram_rom_info rom;

    for (size_t i = 0; cgram_rom_at(i, &rom); i++) {
        g_autofree char *start =
            g_utf8_substring(rom.about, 0, MIN(48, g_utf8_strlen(rom.about, -1)));
        g_autofree char *title =
            g_strdup_printf("%s — %s%s", rom.name, start, g_str_equal(start, rom.about) ? "" : "…");

        menu_append_choice(menu, title, "win.rom", rom.name);
    }
    g_menu_append(menu, _("From a _File…"), "win.open-rom");
}

GMenuModel *screen_menu_module(void)
{
    GMenu *menu = g_menu_new();

    append_panels(append_submenu(menu, _("_Panel")));
    append_colors(append_submenu(menu, _("_Colours")));
    append_roms(append_submenu(menu, _("_ROM")));

    GMenu *cells = append_submenu(menu, _("C_ell"));
    menu_append_choice(cells, _("5×8 Dots"), "win.cell", cgram_cell_name(CGRAM_CELL_5X8));
    menu_append_choice(cells, _("5×11 Dots, on a One-Line Panel"), "win.cell",
                       cgram_cell_name(CGRAM_CELL_5X11));
    return G_MENU_MODEL(menu);
}

GMenuModel *screen_menu_languages(const struct session *session)
{
    const struct cgram_document *document = session_document(session);
    GMenu *menu = g_menu_new();

    for (size_t i = 0; i < cgram_document_language_count(document); i++) {
        const char *tag = cgram_document_language(document, i).tag;
        menu_append_choice(menu, i ? tag : _("Original"), "win.language", tag);
    }
    return G_MENU_MODEL(menu);
}

GMenuModel *screen_menu_rows(void)
{
    GMenu *menu = g_menu_new();

    g_menu_append(menu, _("Insert _Above"), "win.insert-row-above");
    g_menu_append(menu, _("Insert _Below"), "win.insert-row-below");
    g_menu_append(menu, _("Move _Up"), "win.move-row-up");
    g_menu_append(menu, _("Move Do_wn"), "win.move-row-down");
    g_menu_append(menu, _("_Delete Row"), "win.delete-rows");
    return G_MENU_MODEL(menu);
}

GMenuModel *screen_menu_new_field(void)
{
    GMenu *menu = g_menu_new();

    g_menu_append(menu, _("_Text"), "win.add-field::text");
    g_menu_append(menu, _("_Choice"), "win.add-field::choice");
    g_menu_append(menu, _("_Number"), "win.add-field::number");
    g_menu_append(menu, _("Big _Digits"), "win.add-field::big");
    g_menu_append(menu, _("_Horizontal Bar"), "win.add-field::hbar");
    g_menu_append(menu, _("_Vertical Bar"), "win.add-field::vbar");
    return G_MENU_MODEL(menu);
}
