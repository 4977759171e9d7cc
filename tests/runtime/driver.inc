/* Makes the calls of a script on the view of menu.h, on this machine, an AVR or an 8051. A call is
 * a letter and two numbers of four bytes; "print" adds its text. What happens comes out as pairs of
 * bytes: (2 * controller + RS, byte) for a write, ('=', result) after an update, ('.', 0) after
 * each call. */
#include "menu.h"

#if defined(__SDCC)
#define menu_rt_read_flash(address) (*(address))
#endif

#if defined(__SDCC) || defined(__AVR__)
static const uint8_t script[] menu_rt_flash = {
#include "script.inc"
};
static const uint8_t *position = script;
static char buffer[256];
#define next_byte() menu_rt_read_flash(position++)
#define new_text(size) buffer
#define free_text(text)
#else
#include <stdio.h>
#include <stdlib.h>
#define next_byte() (uint8_t)getchar()
/* No larger than needed, so that AddressSanitizer sees a read past its end. */
#define new_text(size) (char *)malloc(size)
#define free_text(text) free(text)
#endif

#if defined(__SDCC)
/* The simulator's own port: "w" writes a byte to a file, and "s" stops. */
static volatile __xdata uint8_t __at(0xffff) simulator;
#define emit(byte) (simulator = 'w', simulator = (byte))
#define stop() (simulator = 's')
#elif defined(__AVR__)
/* board.c prints each change of this register. */
#define emit(byte) (GPIOR0 = 0x10 | (byte) >> 4, GPIOR0 = 0x20 | ((byte) & 15))
#define stop() __asm__("cli\n sleep")
#else
#define emit(byte) putchar(byte)
#define stop()
#endif

static struct menu_view view;

static void emit_pair(uint8_t kind, uint8_t byte)
{
    emit(kind);
    emit(byte);
}

static void send(void *context, uint8_t controller, uint8_t rs, uint8_t byte)
{
    emit_pair(context == &view && rs < 2 ? (uint8_t)(2 * controller + rs) : '!', byte);
}

static uint32_t next_number(void)
{
    uint32_t number = 0;
    uint8_t i;
    for (i = 0; i < 4; i++)
        number = number << 8 | next_byte();
    return number;
}

static void print(unsigned field, unsigned size)
{
    char *text = new_text(size + 1);
    unsigned i;
    for (i = 0; i < size; i++)
        text[i] = (char)next_byte();
    text[size] = 0;
    menu_view_print(&view, field, text);
    text[0] = '#';
    free_text(text);
}

/* Up to `calls` calls, as long as more is left. */
static void update_some(uint32_t ms, uint8_t most_bytes, unsigned calls)
{
    uint8_t more;
    do {
        more = menu_view_update_some(&view, ms, most_bytes) != 0;
        emit_pair('=', more);
    } while (more && --calls);
}

static uint8_t run_call(void)
{
    uint8_t call = next_byte();
    uint32_t first = next_number();
    uint32_t second = next_number();

    switch (call) {
    case 'w': emit_pair((uint8_t)first, (uint8_t)second); break;
    case 's': menu_view_show(&view, (unsigned)first); break;
    case 'v': menu_view_set(&view, (unsigned)first, (int32_t)second); break;
    case 'p': print((unsigned)first, (unsigned)second); break;
    case 'c': menu_view_select(&view, (unsigned)first); break;
    case 'l': menu_view_language(&view, (unsigned)first); break;
    case 'f': menu_view_forget(&view); break;
    case 'r': emit_pair('=', (uint8_t)menu_view_rows(&view)); break;
    case 'u': menu_view_update(&view, first); emit_pair('=', 0); break;
    case 'o': update_some(first, (uint8_t)second, 1); break;
    case 'd': update_some(first, (uint8_t)second, 600); break;
    default: return 0;
    }
    emit_pair('.', 0);
    return 1;
}

int main(void)
{
    unsigned i;
    /* A view on the stack starts as anything. */
    for (i = 0; i < sizeof view; i++)
        ((uint8_t *)&view)[i] = (uint8_t)(i * 37 + 1);
    menu_view_start(&view, send, &view);
    while (run_call()) {
    }
    stop();
    return 0;
}
