#include "libraries.inc"
#include "wires.inc"

/* In the real ones this and start() are too large to inline, which matters to the benchmark. */
__attribute__((noinline, noclone)) static void send(uint8_t rs, uint8_t byte)
{
    wires_send(rs, byte);
}

/* Inline here alone, as in the real ones: at -O2 no other file can link to it. */
inline void FakeLibrary::command(uint8_t byte)
{
    send(0, byte);
}

size_t FakeLibrary::write(uint8_t byte)
{
    send(1, byte);
    return 1;
}

__attribute__((noinline)) void FakeLibrary::start(uint8_t columns, uint8_t lines, uint8_t font)
{
    column_count = columns;
    line_count = lines;
#if defined(LIBRARY_JOHNRICKMAN) || defined(LIBRARY_FDEBRABANDER)
    uint8_t third_row = 20;
#elif defined(LIBRARY_FMALPARTIDA)
    uint8_t third_row = column_count == 16 ? 16 : 20;
#else
    uint8_t third_row = column_count;
#endif
    row_starts[0] = 0;
    row_starts[1] = 0x40;
    row_starts[2] = third_row;
    row_starts[3] = 0x40 + third_row;
    control = 0x0c;
    wires_begin(lines, font);
    command(control);
}

void FakeLibrary::clear()
{
    command(0x01);
    _delay_ms(3);
}

void FakeLibrary::home()
{
    command(0x02);
    _delay_ms(3);
}

void FakeLibrary::cursor()
{
    command(control |= 2);
}

void FakeLibrary::noCursor()
{
    command(control &= ~2);
}

void FakeLibrary::blink()
{
    command(control |= 1);
}

void FakeLibrary::noBlink()
{
    command(control &= ~1);
}

void FakeLibrary::setCursor(uint8_t column, uint8_t row)
{
#if defined(LIBRARY_MATHERTEL)
    if (column >= column_count || row >= line_count)
        return;
#endif
    if (row >= line_count)
        row = line_count - 1;
    command(0x80 | (column + row_starts[row]));
}

void FakeLibrary::createChar(uint8_t location, uint8_t rows[])
{
    command(0x40 | (location & 7) << 3);
    for (uint8_t y = 0; y < 8; y++)
        write(rows[y]);
}
