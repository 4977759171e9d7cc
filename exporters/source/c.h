/* The C header, which the Arduino formats build on. */
#ifndef CGRAM_SOURCE_C_H
#define CGRAM_SOURCE_C_H

#include "firmware/firmware.h"

/* Words of C, C++, avr-libc and the Arduino core that have the form PREFIX_NAME. */
#define CGRAM_C_KEYWORDS                                                                           \
    "and_eq or_eq xor_eq not_eq const_cast static_cast dynamic_cast reinterpret_cast "             \
    "static_assert thread_local typeof_unqual co_await co_return co_yield wchar_t char8_t "        \
    "char16_t char32_t size_t ptrdiff_t int8_t int16_t int32_t int64_t uint8_t uint16_t uint32_t " \
    "uint64_t intptr_t uintptr_t intmax_t uintmax_t pgm_read_byte LED_BUILTIN F_CPU "              \
    "LiquidCrystal_I2C LCD_5x8DOTS LCD_5x10DOTS "

/* The members of `struct cgram_format_rules` that the C and Arduino formats share. */
#define CGRAM_C_RULES                                                                              \
    .comment_start = "/*", .comment_end = "*/", .naming = CGRAM_NAMES_PREFIXED,                    \
    .names_screens = true, .keywords = CGRAM_C_KEYWORDS

struct cgram_c_options {
    bool writable; /* glyphs are not const */
    struct cgram_firmware_options firmware;
};

/* Everything from the include guard to its end. */
bool cgram_c_write_header(struct cgram_generator *generator, struct cgram_c_options options);

#endif
