#include "tokens.h"

#include <glib.h>

size_t token_size(const char *text)
{
    const char *end = g_utf8_next_char(text);

    if (text[0] == '{' && text[1] == '{')
        return 2;
    if (text[0] == '{') {
        size_t name = strcspn(text + 1, "{}");
        return name > 0 && text[name + 1] == '}' ? name + 2 : 1;
    }
    while (*end &&
           (g_unichar_ismark(g_utf8_get_char(end)) || g_unichar_iszerowidth(g_utf8_get_char(end))))
        end = g_utf8_next_char(end);
    return (size_t)(end - text);
}

char *token_name(const char *token)
{
    size_t size = strlen(token);

    return size > 2 && token[0] == '{' && token[size - 1] == '}' ? g_strndup(token + 1, size - 2)
                                                                 : NULL;
}

const char *token_of_name(const char *name)
{
    g_autofree char *token = g_strdup_printf("{%s}", name);

    return g_intern_string(token);
}
