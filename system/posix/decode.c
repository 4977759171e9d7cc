#include "system/system.h"

#include <errno.h>
#include <iconv.h>
#include <string.h>

bool system_decode(const char *charset, const void *bytes, size_t size, char *text,
                   size_t *text_size)
{
    char *in = (char *)bytes, *out = text;
    size_t room = SYSTEM_DECODED_BYTES(size) - 1;

    *text = '\0';
    *text_size = 0;
    /* iconv takes an empty name for the locale's set, and what follows a slash for options. */
    if (!*charset || strchr(charset, '/')) {
        errno = EINVAL;
        return false;
    }
    iconv_t converter = iconv_open("UTF-8", charset);
    if (converter == (iconv_t)-1)
        return false;
    bool valid = true;

    while (size > 0 && room > 0 && iconv(converter, &in, &size, &out, &room) == (size_t)-1) {
        valid = false;
        if (size == 0 || room == 0)
            break;
        *out++ = '\xff';
        room--;
        in++;
        size--;
    }
    /* A set with combining marks holds a letter back, in case an accent follows. */
    iconv(converter, NULL, NULL, &out, &room);
    iconv_close(converter);
    *out = '\0';
    *text_size = (size_t)(out - text);
    if (!valid)
        errno = EILSEQ;
    return valid;
}
