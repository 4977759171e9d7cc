/* What every public header needs: linkage, the version and the limits on input. */
#ifndef CGRAM_BASE_H
#define CGRAM_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#if defined(__GNUC__)
#define CGRAM_VISIBLE_BEGIN _Pragma("GCC visibility push(default)")
#define CGRAM_VISIBLE_END _Pragma("GCC visibility pop")
#else
#define CGRAM_VISIBLE_BEGIN
#define CGRAM_VISIBLE_END
#endif

/* To GCC, plain "printf" means the system's own, which may lack C99's formats. */
#if defined(__clang__)
#define CGRAM_PRINTF(format_at, first_at) __attribute__((format(printf, format_at, first_at)))
#elif defined(__GNUC__)
#define CGRAM_PRINTF(format_at, first_at) __attribute__((format(gnu_printf, format_at, first_at)))
#else
#define CGRAM_PRINTF(format_at, first_at)
#endif

#ifdef __cplusplus
#define CGRAM_BEGIN_API                                                                            \
    extern "C" {                                                                                   \
    CGRAM_VISIBLE_BEGIN
#define CGRAM_END_API                                                                              \
    CGRAM_VISIBLE_END                                                                              \
    }
#else
#define CGRAM_BEGIN_API CGRAM_VISIBLE_BEGIN
#define CGRAM_END_API CGRAM_VISIBLE_END
#endif

/* The newest version of the .cgram file that this library reads, and the one that it writes. */
#define CGRAM_FILE_VERSION 1

#define CGRAM_MAX_TEXT_BYTES ((size_t)16 << 20)
#define CGRAM_MAX_GLYPHS 65536
#define CGRAM_MAX_SCREENS 4096
#define CGRAM_MAX_FIELDS 4096
#define CGRAM_MAX_FRAMES 256
#define CGRAM_MAX_NAME_BYTES 255
#define CGRAM_MAX_ROW_BYTES 16384

CGRAM_BEGIN_API

/* The library's version, as "major.minor.patch". */
const char *cgram_version(void);

CGRAM_END_API
#endif
