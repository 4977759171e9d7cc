"""Source code, as people write it."""

import random
import re
import unittest

from import_case import ARROW, BELL, HEART, SAMPLES, TALL, Case, dots


def spelled(form, rows=HEART, between=", "):
    return between.join(form.format(row) for row in rows)


H, B, A = (spelled("{}", rows) for rows in (HEART, BELL, ARROW))
HEX, BINARY = spelled("0x{:02X}"), spelled("B{:05b}")
ESCAPED = spelled("\\x{:02x}", between="")

# Each holds one glyph: HEART, by the name "heart" in any letter case.
HEARTS = [
    ("ino", f"byte heart[8] = {{{BINARY}}};"),
    ("ino", f"byte heart[8]\n=\n{{\n{spelled('0b{:08b}', between=chr(10) + ',')}\n}};"),
    ("ino", "byte heart[8] = {0, 10, 31, 31, 14, 4};"),
    ("ino", f"\u00a0\u00a0byte\u00a0heart[] = {{\u00a0{H}}};"),
    ("c", f"const unsigned char heart[] __attribute__((aligned(4))) = {{{spelled('0{:o}')}}};"),
    ("c", f"PROGMEM const uint8_t heart[8] IN_FLASH = {{{spelled('(uint8_t){}U')}}};"),
    ("c", "#define N 8\nuint8_t heart[N] = {[1] = 10, 31, 31, [4] = 14, 4};"),
    ("c", "#define ALL 0x1f\nenum {NONE, DOT = 4};\n"
          "char heart[] = {NONE, 8 | 2, ALL, ~0 & ALL, 7 << 1, DOT, 9 % 3, (5 - 1) / 2 ^ 2};"),
    ("c", "#define R(a,b,c) ((a) * 16 + (b) * 4 + \\\n (c))\n"
          "char heart[] = {0, _BV(3) | _BV(1), R(1,3,3), 62 >> 1, R(0,3,2), +4, 0};"),
    ("c", f"#if 0\nchar heart[] = {{{B}}};\n#if X\n#endif\n#else\nchar heart[] = {{{H}}};\n#endif"),
    ("c", f"#if 1\nchar heart[] = {{{H}}};\n#elif X\nchar old[] = {{{B}}};\n#endif"),
    ("c", f"/* char old[] = {{{B}}}; */ char *s = \"{{{B}}} /*\", q = '\"', heart[] = {{{H}}};"),
    ("c", f'const char heart[] = "{ESCAPED[:16]}"\n  "{ESCAPED[16:]}";'),
    ("c", f'struct icon icons[] = {{{{"heart", {{{H}}}}}}};'),
    ("c", f'struct icon icons[] = {{{{"heart", {H}}}}};'),
    ("c", f"struct icon heart = {{.width = 5, .rows = {{{H}}}}};"),
    ("c", "void f() {\n" + "".join(f" heart[{i}] = {row};\n" for i, row in enumerate(HEART)) + "}"),
    ("h", f"#define HEART {{{HEX}}}\n#define OTHER 3"),
    ("h", f"#define HEART {HEX}\n"),
    ("cpp", f"namespace ui {{ constexpr std::array<uint8_t, 8> heart{{{{{HEX}}}}}; }}"),
    ("cpp", "class Ui {\npublic:\n  uint8_t heart[8] {0, 0b0'1010, 31, 31, 14, 4};\n};"),
    ("cpp", f"const uint8_t Ui::heart[] = {{{spelled('static_cast<uint8_t>({})')}}};"),
    ("cpp", f"Ui::Ui() : heart{{{H}}} {{}}"),
    ("cpp", f"Ui::Ui(int n) : lcd(n),\n  heart{{{H}}}, count{{0}}\n{{\n}}"),
    ("c", "char heart[8] = {'\\0', 10, 31, 31, 14, 4};"),
    ("java", f"static final byte[] HEART = new byte[] {{{spelled('(byte) {}')}}};"),
    ("cs", f"private readonly Byte[] heart = {{{HEX}}};"),
    ("cs", f"var heart = CreateCustomCharacter({spelled('0b_{:05b}')});"),
    ("kt", f"val heart: ByteArray = byteArrayOf({spelled('{}.toByte()')})"),
    ("rs", f"pub const HEART: &'static [u8; 8] = &[{spelled('0b{:05b}_u8')}]; // it's red"),
    ("rs", f"fn main() {{\n  let heart = [{spelled('{} as u8')}];\n}}"),
    ("go", f"var heart = [8]byte{{{HEX}}}"),
    ("go", f"func main() {{\n\theart := []byte{{{H}}}\n}}"),
    ("js", f"module.exports = {{\n  heart: [{H}],\n  size: 5\n}}"),
    ("ts", f"export const heart: number[] = Uint8Array.from([{H}])"),
    ("lua", f"-- old = {{{B}}}\n--[[\nold = {{{B}}} ]]\nlocal heart = {{{H}}}"),
    ("lua", 'local heart = "' + spelled("\\{}", between="") + '"'),
    ("pas", f"{{ {B} }} const heart : array[0..7] of byte = ({spelled('${:02X}')}); (* ({B}) *)"),
    ("vb", f"Dim heart() As Byte = {{{spelled('&H{:02X}')}}} ' {{{B}}}"),
    ("v", "assign heart = {" + spelled("5'b{:05b}") + "};"),
    ("py", f'def f():\n    """old = [{B}]"""\n    # define ({B})\n    self.heart = 7 // 2 and ({H})'),
    ("py", f"heart: bytes = bytes([{HEX}])"),
    ("py", f"heart = {bytes(HEART)!r}"),
    ("py", f"heart = bytearray.fromhex('{bytes(HEART).hex(' ')}')"),
    ("py", "heart = [0, 10] + [31] * 2 + [14, 4] + [0] * 2"),
    ("py", "full = 0b11111\nheart = (0, 0o12, full, full, 14, 4, 0, 0)"),
    ("py", f"icons = {{'heart': {dots(HEART)}, 'size': 5}}"),
    ("py", f"icons['heart'] = {[hex(row) for row in HEART]}"),
    ("py", f"heart = {[[int(dot) for dot in f'{row:05b}'] for row in HEART]}"),
    ("json", f'[{{"name": "heart", "data": [{H}]}}]'),
    ("asm", f"heart:\n  .byte {spelled('%{:05b}')} ; {B}\n  rts"),
    ("asm", f"text db 'Hello',0,0,0\nheart db {spelled('{:08b}b')}"),
    ("asm", "heart\n addwf PCL,F\n" + spelled(" retlw b'{:08b}'\n", between="") + " end"),
    ("asm", f"ALL equ .31\nheart: dc.b 0, 0Ah, ALL, #31, d'14', h'04', 0, 0"),
    ("bas", f"Rem Data {B}\nheart:\nData {spelled('&B{:05b}')}"),
    ("asm", "heart addwf PCL,f\n dt 00,0A,1F,1F,0E,04,00,00"),
    ("asm", f" list p=16f84a, r=dec\nheart dt {H}"),
    ("asm", " radix hex\nheart dt 0, .10, 1f, 1f, 0e, 4, 0, 0"),
    ("s", f"heart: .byte {HEX} @ {B}"),
    ("bs2", f"Data 1\nheart DATA {spelled('%{:05b}')}"),
    ("c", "char heart[] = {" + spelled("'\\{:o}'") + "};"),
    ("c", "char heart[] = {" + ", ".join("b__" + row for row in dots(HEART)).replace(".", "_").replace("#", "X") + "};"),
    ("c", f"enum {{BELL, HEART}};\nchar icons[][8] = {{[HEART] = {{{H}}}}};"),
    ("php", f"$heart = [{H}]; $bell = 1;"),
    ("py", f"heart = {H}\nx, y = 1, 2"),
    ("py", ">>> heart = (\n...   " + spelled("{}", between=",\n...   ") + ")\n>>> show(heart)"),
    ("vhd", "heart := (" + spelled('"{:08b}"') + ");"),
    ("yaml", f"icons:\n  heart: [{H}]"),
    ("csv", f"heart,{spelled('{}.0')}"),
    ("hex", f"heart: {bytes(HEART).hex(' ')}"),
    ("txt", f"# {B}\nheart = {HEX}; // {B}"),
    ("txt", "heart:\n" + "\n".join(dots(HEART))),
]  # fmt: skip

# Each is HEART, then BELL, with no names to keep.
PAIRS = [
    f"{H}\n{B}",
    f"{H}, {B}",
    f"{H}, /* next */ {B} }};",
    spelled('"{}"', HEART + BELL, ","),
    f"{{{H}}}, {{{B}}}",
    f"[[{H}], [{B}]]",
    spelled("{}", HEART + BELL, " "),
    spelled("{}", HEART + BELL, ";"),
    spelled("B{:05b},", HEART + BELL, "\n"),
    spelled("{:08b}", HEART + BELL, "\n\n"),
    spelled("{:05b}", HEART[:7], "\n") + "\n\n" + spelled("{:05b}", BELL[:7], "\n"),
    bytes(HEART + BELL).hex(" "),
    bytes(HEART + BELL).hex(),
    f"char t[] = {{\n{H[:-3]},\n{B[:-3]}\n}};",
    f"char t[2][8] = {{{H}, {B}}};",
    "char t[][8] = {{0, 10, 31, 31, 14, 4}, {4, 14, 14, 14, 31, 0, 4}};",
    f"char t[] = {{\n#if A\n{H}\n#else\n{B}\n#endif\n}};",
    f"char t[][8] = {{[0] = {{{H}}}, [1] = {{{B}}}}};",
    f"$arrow = [{H}]; $bell = [{B}];",
    f"#ifdef A\nchar t[] = {{{H}}};\n#else\nchar t[] = {{{B}}};\n#endif",
]

TWO = f"byte a[] = {{{H}}}, b[] = {{{B}}};\n"
TABLE = f"byte t[][8] = {{{{{H}}}, {{{B}}}}};\n"
FLAT = f"byte t[] = {{{H}, {B}}};\n"

# Each gives HEART and BELL these slots.
SLOTS = [
    (TWO + "lcd.createChar(5, b); lcd.createChar(2, (uint8_t *)a);", [2, 5]),
    (TWO + "lcd.createChar(1, a); lcd.createChar(1, b);", [1, 1]),
    (TWO + "lcd.createChar(4, a); lcd.createChar(6, a); lcd.createChar(5, b);", [4, 5]),
    (TWO + "cmd(0x50); for (i = 0; i <= 7; i++) put(a[i]); for (i = 0; i <= 7; i++) put(b[i]);", [2, 3]),
    (TWO + "enum {A = 3, B}; lcd->createChar(A, a); lcd_define_char(&lcd, B, b);", [3, 4]),
    (TWO + "lcd.createChar(8, a); lcd_customChar(b, 6);", [0, 6]),
    (TWO + "int n = 0; lcd.createChar(n, a); n++; lcd.createChar(n, b);", [None, None]),
    (TWO + "byte *all[] = {a, b}; for (int i = 0; i < 2; i++) lcd.createChar(i + 2, all[i]);", [2, 3]),
    (TWO + "memcpy_P(buf, a, 8); lcd.createChar(4, buf); memcpy_P(buf, b, 8); lcd.createChar(7, buf);", [4, 7]),
    (TWO + "void f() { put(a, 6); put(b, 1); }\nvoid put(byte *p, byte n) { lcd.createChar(n, p); }", [6, 1]),
    (TABLE + "for (int i = 0; i < 2; ++i) lcd.createChar(i, t[i]);", [0, 1]),
    (TABLE + "lcd.createChar(7, t[1]);", [None, 7]),
    (TABLE + "lcd.createChar(0, t[frame]);", [None, None]),
    (FLAT + "for (int i = 0; i < 2; i++) lcd.createChar(i + 1, &t[i * 8]);", [1, 2]),
    (FLAT + "for (i = 0; i < 2; i++) define_char(&lcd, i + 1, &t[i * 8]);", [1, 2]),
    (FLAT + "lcd.createChar(3, t); lcd.createChar(6, t + 8);", [3, 6]),
    (f"void f() {{ byte c[] = {{{H}}}; createChar(1, c); }}\nvoid g() {{ byte c[] = {{{B}}}; createChar(2, c); }}", [1, 2]),
    (f"lcd.create_char(location=2, bitmap=({H}))\nlcd.defineChar(3, {B})", [2, 3]),
    (f"createChar(&lcd, 4, {H}); createChar(5, {spelled('B{:b}', BELL[:7])});", [4, 5]),
    (f"t = {{'a': [{H}], 'b': [{B}]}}\nlcd.create_char(4, t['b'])", [None, 4]),
    (f'[{{"slot": 6, "rows": [{H}]}}, {{"slot": 2, "rows": [{B}]}}]', [6, 2]),
    (f"Deflcdchar ?, {H}\nCls : Deflcdchar 3, {B} : Cls", [None, 3]),
    ("cmd(0x50); delay(1);" + spelled("put({});", HEART + BELL, " ") + "cmd(0x80);", [2, 3]),
    ("send(0, 0x48);" + spelled("send(1, {});", HEART + BELL, " ") + "send(0, 1);", [1, 2]),
    ("send(0x48, CMD)\n" + spelled("send({}, CHR)\n", HEART + BELL, "") + "send(1, CMD)", [1, 2]),
    (" mov a, #58h\n acall cmd\n" + spelled(" mov a, #{}\n acall put\n acall delay\n", HEART + BELL, ""), [3, 4]),
    (" movlw 40\n call cmd\n" + spelled(" movlw {:02X}\n call put\n", HEART + BELL, ""), [0, 1]),
    (f"LCDOUT $FE, 1\nLCDOUT $FE, $60, {H}\nLcdDefChar 2, {B}", [4, 2]),
    (TWO + "lcd.createChar('\\3', a); lcd.newCharacter(b, 5);", [3, 5]),
    (TWO + "lcd.createChar(location: 3, rows: a); lcd.createChar(location: 0, rows: b);", [3, 0]),
    (TABLE + "lcd_load_custom_chars(t);", [0, 1]),
    (f"byte t[][8] = {{[5] = {{{H}}}, [1] = {{{B}}}}}; createChar(2, t[1]); createChar(3, t[5]);", [3, 2]),
    (f"t = [[{H}], [{B}]]\nfor n, rows in enumerate(t):\n  lcd.create_char(n + 1, rows)", [1, 2]),
    (TWO + "Panel_set_char(d, 3, a); lcdDefineSymbol(b, 6);", [3, 6]),
    (TWO + "lcd_set_char(3, 1, a); draw(2, b);", [None, None]),
    (TWO + "lcd_custom_char(0x48, a); lcd_custom_char(0x78, b);", [1, 7]),
    (TWO + "void f(byte *p, byte n) { cmd(0x40 | n << 3); }\nvoid g() { f(a, 2); f(b, 5); }", [2, 5]),
    (TWO + "void f(byte n, byte *p) { at = LCD_SETCGRAMADDR + 8 * n; }\nvoid g() { f(2, a); f(5, b); }", [2, 5]),
    (TWO + "cmd(72); for (i = 0; i <= 7; i++) put(a[i]); cmd(0x70); int i; delay(1); while (i < 8) put(b[i++]);", [1, 6]),
    (TWO + "cmd(0x50); for (i = 0; i < sizeof(b); i++) { put(a[i]); } for (i = 0; i < 8; i++) put(b[i]);", [2, 3]),
    (TWO + "send(0, LCD_CGRAM | 8); for (i = 0; i < 8; i++) send(1, a[i]); setCGRAMAddr(24); for (i = 0; i < 8; i++) put(b[i]);", [1, 3]),
    (TWO + "delay(64); for (i = 0; i < 8; i++) put(a[i]); lcd_goto(0x40); for (i = 0; i < 8; i++) put(b[i]);", [None, None]),
    (TWO + "Wire.write(0x40); for (i = 0; i < 8; i++) Wire.write(a[i]); cmd(0x40); home(); for (i = 0; i < 8; i++) put(b[i]);", [None, None]),
    (TWO + "byte *all[] = {b, a}; cmd(0x48); for (n = 0; n < 2; n++) for (i = 0; i < 8; i++) put(all[n][i]);", [2, 1]),
    (FLAT + "cmd(0x60); for (i = 0; i < sizeof t; i++) put(pgm_read_byte(&t[i]));", [4, 5]),
    (FLAT + "cmd(0x40); for (i = 0; i < 8; i++) put(t[i]);", [0, None]),
    (FLAT + "cmd(0x58); for (i = 8; i < 16; i++) put(*(t + i));", [None, 3]),
    (FLAT + "for (i = 0; i < 16; i++) { cmd(0x48 + i); put(t[i]); }", [1, 2]),
    (TABLE + "cmd(0x48); for (n = 0; n < 2; n++) { for (i = 0; i < 8; i++) put(t[n][i]); }", [1, 2]),
    (TABLE + "for (n = 0; n < 2; n++) { cmd(0x40 + n * 8); for (i = 0; i < 8; i++) put(t[n][i]); }", [0, 1]),
    (TABLE + "cmd(0x68); for (i = 0; i < 8; i++) put(t[1][i]);", [None, 5]),
    (TABLE + "cmd(0x68); for (i = 0; i < 8; i++) put(t[frame][i]);", [None, None]),
    (f"a = [{H}]\nb = [{B}]\ncmd(0x48)\nfor row in a:\n  put(row)\ncmd(0x58)\nfor i in range(8):\n  put(b[i])", [1, 3]),
    (f" lda #$50\n jsr cmd\n ldx #0\nnext: lda t,x\n jsr put\n rts\nt: .byte {H}\n .byte {B}", [2, 3]),
    (f" ld hl,p\n ld a,48h\n call load\n ld hl,q\n ld a,60h\n call load\n ret\np: db {H}\nq: db {B}", [1, 4]),
    (f"p: db 3, {spelled('%{:05b}')}\nq: db SLOT, {spelled('%{:05b}', BELL)}", [3, None]),
    (f"LCDOUT $FE, $50, 0, 10, REP 31\\2, 14\nPause 1\nLCDOUT 4, REP $0\\2 : LCDOUT {B}, $FE, 1, 1", [2, 3]),
    (f"Lcdout $FE, 1, $FE, 72, {H}, $FE, $70, {B}\nLcdout \"Hello\", 1", [1, 6]),
    (" ld a,48h\n out (CMD),a\n" + spelled(" ld a,{}\n call wait\n out (DAT),a\n", HEART + BELL, "") + " call show", [1, 2]),
    (" ld a,40h\n out (0),a\n xor a\n out (1),a\n ld a,10\n out (1),a\n ld a,31\n out (1),a\n out (1),a\n"
     + spelled(" ld a,{}\n out (1),a\n", HEART[4:] + BELL, ""), [0, 1]),
    (" mvi a,50h\n out 10h\n" + spelled(" mvi a,{}\n out 11h\n", HEART + BELL, ""), [2, 3]),
    (" lda #$58\n sta LCD\n" + spelled(" lda #{}\n sta LCD+1\n jsr delay\n", HEART + BELL, ""), [3, 4]),
    (" ld a,48h\n ld (8000h),a\n" + spelled(" ld a,{}\n ld (8001h),a\n", HEART + BELL, ""), [1, 2]),
    (" movlw 48\n movwf PORTB\n call cmd\n" + spelled(" movlw {:02X}\n movwf PORTB\n call put\n", HEART + BELL, ""), [1, 2]),
    ("".join(f"cmd({0x48 + i}); put({row});" for i, row in enumerate(HEART + BELL)), [1, 2]),
    ("cmd(LCD_SETCGRAMADDR);" + spelled("put({});", HEART + BELL[:7], " "), [0, 1]),
    (f"a = [{H}]\nb = [{B}]\nfor n, rows in enumerate([b, a]):\n  lcd.create_char(n, rows)", [1, 0]),
]  # fmt: skip

# Each gives HEART and BELL these characters.
CHARACTERS = [
    ("c", f"struct l t[] = {{{{0x416, {{{H}}}}}, {{0x44f, {{{B}}}}}}};", "Жя"),
    ("c", f"struct l t[] = {{{{{{{H}}}, 1046}}, {{{{{B}}}, 1103}}}};", "Жя"),
    ("c", f"struct l t[] = {{{{L'Ж', {{{H}}}}}, {{u'\\u044f', {{{B}}}}}}};", "Жя"),
    ("c", f'struct l t[] = {{{{"ą", {H}}}, {{0xD0B6, {B}}}}};', "ąж"),
    ("c", f"struct l t[] = {{{{.code = 261, .rows = {{{H}}}}}, {{.code = 243, .rows = {{{B}}}}}}};", "ąó"),
    ("c", f"byte t[][8] = {{[0x105] = {{{H}}}, [0x119] = {{{B}}}}};", "ąę"),
    ("py", f"t = {{'ą': [{H}], '♥': bytearray([{B}])}}", "ą♥"),
    ("py", f"t = {{0x416: ({H}), 0x20ac: ({B})}}", "Ж€"),
    ("py", f"t = [('ą', ({H})), ('ę', ({B}))]", "ąę"),
    ("py", f"t['ą'] = [{H}]\nt['ę'] = [{B}]", "ąę"),
    ("rs", f"match c {{\n 'ą' => [{H}],\n '\\u{{119}}' => [{B}],\n}}", "ąę"),
    ("json", f'[{{"char": "ą", "rows": [{H}]}}, {{"rows": [{B}], "char": "\\u0119"}}]', "ąę"),
    ("py", f"t = {{'Ω': [{H}], '\u2126': [{B}]}}", ["Ω", None]),
    ("py", f"t = {{'a': [{H}], 'żółw': [{B}]}}", [None, None]),
    ("py", f"t = {{'ą': [[{H}], [{B}]]}}", [None, None]),
    ("c", f"struct frame t[] = {{{{{{{H}}}, 500}}, {{{{{B}}}, 1000}}}};", [None, None]),
    ("c", f"struct frame t[] = {{{{{{{H}}}, 1000}}, {{{{{B}}}, 1050}}}};", [None, None]),
    ("py", f"t = {{'\\u0041': [{H}], '\\u0105': [{B}]}}", [None, "ą"]),
    ("c", f"struct beep t[] = {{{{{{{H}}}, 262}}, {{{{{B}}}, 294}}}};", [None, None]),
    ("c", f"struct l t[] = {{{{0xC6, {{{H}}}}}, {{0xFF, {{{B}}}}}}};", [None, None]),
]  # fmt: skip

# None is a glyph. Each is named, with this reason.
OTHERS = [
    ("byte x[] = {2, 3, 4, 5, 6, 7, 8, 9};", "count up or down"),
    ("byte x[] = {0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x0a};", "count up or down"),
    ("byte x[] = {B0001, B0011, B0010, B0110, B0100, B1100, B1000, B1001};", "stepper motor"),
    ("bool x[] = {0, 1, 1, 0, 0, 0, 1, 0};", "only zeros and ones"),
    ("byte x[][16] = {{1,0,0,2,0,0,0,0,0,0,0,0,0,0,0,1}, {1,0,0,0,0,0,0,0,0,0,2,0,0,0,0,1}};", "nothing shows"),
    ("int x[8] = {5, 9, 3, 12, 20, 7, 7, 2};", "nothing shows"),
    ("int x[] = {4, 8, 8, 4, 4, 4, 4, 4};", "nothing shows"),
    ("int x[] = {262, 196, 196, 220, 196, 0, 247, 262};", "too large"),
    ("int x[] = {NOTE_C4, NOTE_G3, NOTE_G3, 0, NOTE_B3};", r"not a known whole number \(NOTE_C4\)"),
    ("float x[] = {0, 1, 2.5, 3, 4, 5, 6, 7};", r"not a known whole number \(2.5\)"),
    ("byte x[] = {0xDE, 0xAD, 0xBE, 0xEF, 0xFE, 0xED};", "length fits no glyph"),
    ("byte x[] = {0x3C, 0x42, 0xA5, 0x81, 0xA5, 0x99, 0x42, 0x3C};", "wider than 5 dots"),
    ("byte x[][8] = {{0,0,0,0,0,12,12,0}, {62,99,115,123,111,103,62,0}, {48,56,48,48,48,48,252,0}};", "wider than"),
    ("byte x[][5] = {{0, 0, 0, 0, 0}, {0, 0, 95, 0, 0}, {0, 7, 0, 7, 0}};", "length fits no glyph"),
    ("byte x[8] = {0};\nvoid f() { x[n] |= 4; lcd.createChar(0, x); }", "filled while the program runs"),
    ("byte x[8] = {0};", "all zeros"),
    ("byte x[] = {9, 3, 12, 5, 7, 7, 2, 0}; void f() { pinMode(x[i], OUTPUT); }", "pin numbers"),
    ("byte x[8] = {4, 4, level(), 4, 4, 4, 4, 0};", r"warning: .*\(level\(\)\)"),
    ("byte x[8] = {4, 4, 1 / 0, 4, 4, 4, 4, 0};", "not a known whole number"),
    ("#define M(a) M(a)\nbyte x[8] = {4, 4, M(1), 4, 4, 4, 4, 0};", "not a known whole number"),
    ("byte x[] = {4, 4, 4,\n#ifdef A\n4,\n#else\n6,\n#endif\n4, 4, 0};", "not a known whole number"),
    (f"x = [{B}][::-1]", "part of an expression"),
    (f"x = top + [{B}]", "part of an expression"),
    ("byte x[8] = {4, 14, 14, 14,", "never closed"),
    ("#define x 12, 11, 5, 4, 3, 2, 7, 9", "list of pins"),
    ("#define x {0x04, 0x05, 0x06, 0x00, 0x01, 0x02, 0x03, 0x07}", "list of pins"),
    ("int x[8] = {-1, -1, -1, -1, -1, -1, -1, -1};\nvoid f() { x[n] = 1; }", "filled while the program runs"),
    ("byte x[] = {0x00, 0x00, 0x00, 0x01, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00};", "only zeros and ones"),
    ("void f() { lcd.createChar(1, x); }", "not written out in this file"),
]  # fmt: skip


class Samples(Case):
    def test_each_gives_its_lines_however_it_is_saved(self):
        savings = {
            "plain": lambda text: text.encode(),
            "windows": lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
            "utf-16": lambda text: text.rstrip().encode("utf-16"),
            "spaced": lambda text: text.replace("\n", "\n\n").encode(),
        }
        expectations = [path for path in sorted(SAMPLES.glob("*.hex")) if path.read_text()]
        self.assertEqual(len(expectations), 17)
        for expected in expectations:
            text = expected.with_suffix("").read_text()
            pattern = re.escape(expected.read_text()).replace(r"\*", r"\S+")
            for saving, save in savings.items():
                self.write(expected.stem, save(text))
                for name in expected.stem, "-":
                    with self.subTest(expected.stem, saving=saving, name=name):
                        result = self.cgram("export", name, "-f", "hex", input=save(text))
                        self.assertRegex(result.out, f"\\A{pattern}\\Z")
                        self.assertEqual("warning" in result.err, expected.stem in ("high_bits.c", "slot_past_7.ino"))

    def test_each_has_its_slots_and_characters(self):
        for name, key, values in [
            ("twins.bdf", "char", ["Ω", None]),
            ("letters.h", "char", ["Б", "Ш"]),
            ("other_loaders.c", "slot", ["3", "0"]),
            ("continued.bas", "slot", ["0", "1"]),
            ("ports_z80.asm", "slot", ["1"]),
        ]:
            glyphs = self.read(name, (SAMPLES / name).read_bytes())
            self.assertEqual([glyph.options.get(key) for glyph in glyphs], values, name)

    def test_a_header_of_pins_is_an_error_that_says_so(self):
        message = self.refusal("a.h", (SAMPLES / "backpack_pins.h").read_bytes())
        self.assertRegex(message, r'"BOARD_PLAIN".*list of pins(.|\n)*error: no glyph was found')

    def test_import_says_what_it_took_and_what_it_left(self):
        self.read("sketch.ino", (SAMPLES / "sketch.ino").read_bytes())
        self.assertIn('sketch.ino:3:26: note: left out "relayPins"', self.messages)
        self.assertIn('sketch.ino:4:14: note: left out "mac"', self.messages)
        self.assertIn("took 2 glyphs of 5x8: drop (slot 0), plug (slot 3)", self.messages)


class Languages(Case):
    def test_a_glyph_keeps_its_rows_and_name_in_every_spelling(self):
        for extension, text in HEARTS:
            for name in f"a.{extension}", "-":
                with self.subTest(text, name=name):
                    found = [(glyph.name.lower(), glyph.cells) for glyph in self.read(name, text)]
                    self.assertEqual(found, [("heart", [HEART])], self.messages)
                    self.assertNotIn("warning", self.messages)

    def test_tables_and_bare_lists_are_cut_into_glyphs(self):
        for text in PAIRS:
            with self.subTest(text):
                self.assertEqual(self.cells("-", text), [HEART, BELL], self.messages)

    def test_slots_come_from_the_calls_that_load_them(self):
        for text, slots in SLOTS:
            with self.subTest(text):
                glyphs = self.read("-", text)
                self.assertEqual([glyph.cells for glyph in glyphs], [[HEART], [BELL]])
                self.assertEqual(
                    [glyph.options.get("slot") for glyph in glyphs],
                    [None if slot is None else str(slot) for slot in slots],
                )

    def test_a_second_loop_goes_on_after_all_the_slots_that_the_first_one_filled(self):
        loops = "cmd(0x48); for (i = 0; i < 16; i++) put(t[i]); for (i = 0; i < 8; i++) put(arrow[i]);"
        glyphs = self.read("a.c", f"{FLAT}byte arrow[] = {{{A}}};\n{loops}")
        self.assertEqual([glyph.options.get("slot") for glyph in glyphs], ["1", "2", "3"])

    def test_an_address_that_an_assembler_loads_from_is_not_a_row(self):
        text = " lda #$40\n jsr cmd\n" + spelled(" lda {}\n jsr put\n", between="")
        self.assertIn("no glyph was found", self.refusal("a.asm", text))

    def test_characters_come_from_keys_and_code_points(self):
        for extension, text, characters in CHARACTERS:
            with self.subTest(text):
                glyphs = self.read(f"a.{extension}", text)
                self.assertEqual([glyph.cells for glyph in glyphs], [[HEART], [BELL]])
                self.assertEqual([glyph.options.get("char") for glyph in glyphs], list(characters))

    def test_a_slot_past_7_gets_a_warning(self):
        for text, message in [
            (TWO + "lcd.createChar(9, a);", r"a\.c:2:16: warning: there is no slot 9.* overwrites slot 1"),
            (TWO + "lcd.createChar(17, a);", "warning: there is no slot 17"),
            (TABLE + "for (i = 0; i < 2; i++) lcd.createChar(i + 7, t[i]);", "warning: there is no slot 8"),
            (f"create_char(8, [{H}])", "warning: there is no slot 8"),
        ]:
            self.read("a.c", text)
            self.assertRegex(self.messages, message)
        self.read("a.c", TABLE + "for (i = 0; i < 2; i++) createChar(i + 6, t[i]); printCustomChar(12, 1);")
        self.assertNotIn("warning", self.messages)

    def test_a_row_that_is_sent_but_not_known_is_not_taken_for_blank(self):
        for name, text in [
            ("a.c", "cmd(0x40);" + spelled("put({});", HEART[:7], " ") + "put(level);"),
            ("a.bas", f"LCDOUT $FE, 64, {H}\nLCDOUT 0, REP 4\\count, 0"),
        ]:
            self.assertIn("not a known whole number", self.refusal(name, text))

    def test_a_reused_slot_is_no_error(self):
        self.write("a.ino", TWO + "lcd.createChar(1, a); lcd.createChar(1, b);")
        self.cgram("import", "a.ino", "-o", "a.cgram")
        self.assertEqual(self.cgram("export", "a.cgram", "-f", "bin", "--screen", "2").stdout[8:16], bytes(BELL))
        self.cgram("check", "a.cgram")

    def test_latin_1_in_a_comment_changes_nothing(self):
        self.assertEqual(self.cells("a.c", f"/*\nGröße\n*/ {TWO}".encode("latin-1")), [HEART, BELL])
        self.assertNotIn("warning", self.messages)

    def test_random_glyphs_survive_each_radix(self):
        chance = random.Random(4)
        glyphs = [[chance.randrange(32) for _ in range(8)] for _ in range(300)]
        for form in "{}", "0x{:x}", "B{:05b}", "0{:o}":
            text = "".join(f"byte g{i}[] = {{{spelled(form, g)}}};\n" for i, g in enumerate(glyphs))
            self.assertEqual(self.cells("a.ino", text), glyphs)

    def test_arithmetic_is_not_taken_for_a_repeated_list(self):
        self.assertEqual(self.cells("-", f"a = [{H}]\nb = (4) * 8\nc = a[3] * 8"), [HEART])

    def test_rust_repeats_a_row(self):
        self.assertEqual(self.cells("a.rs", "let bar = [0x18; 8];"), [[24] * 8])

    def test_eleven_rows_choose_the_tall_cell_and_a_one_line_panel(self):
        text = f"byte g[] = {{{spelled('{}', TALL)}}};"
        self.assertEqual(self.cells("a.c", text), [TALL])
        self.assertIn("panel 16x1-linear", self.text)
        self.assertEqual(self.cells("a.c", text, "--cell", "5x8"), [TALL[:8]])
        self.assertIn("loses the dots below row 8", self.messages)

    def test_a_table_for_the_tall_cell_may_have_slots_16_apart(self):
        text = f"byte g[] = {{{spelled('{:#x}', (TALL + [0] * 5) * 2)}}};"
        self.assertEqual(self.cells("a.c", text, "--cell", "5x11"), [TALL, TALL])

    def test_tables_after_the_mark_in_an_export_are_not_read(self):
        self.assertEqual(self.cells("a.h", f"pins = {{{H}}};\n/* End of cgram glyphs. */ b = {{{B}}};"), [HEART])


class Pieces(Case):
    def test_a_snippet_of_sprites_and_animations_comes_back_whole(self):
        wide = lambda *cells: "".join(" ".join(row) + "\n" for row in zip(*map(dots, cells)))
        self.write("a.cgram", (
            f"cgram 1\nglyph logo size=2x2\n{wide(HEART, BELL)}{wide(ARROW, [31] * 7 + [1])}"
            f"glyph beat\nframe\n{wide(HEART)}frame\n{wide(BELL)}"
            f"glyph walk size=2x1\nframe\n{wide(BELL, ARROW)}frame\n{wide(ARROW, HEART)}"
        ))  # fmt: skip
        original = self.read("b.cgram", (self.folder / "a.cgram").read_text())
        pasted = self.read("-", self.cgram("export", "a.cgram", "-f", "snippet").out)
        self.assertEqual([glyph[:2] for glyph in pasted], [glyph[:2] for glyph in original])
        self.assertEqual([glyph.options["slot"] for glyph in pasted], ["0", "4", "5"])

    def test_a_sprite_is_pinned_only_if_its_cells_are_in_consecutive_slots(self):
        for second, slot in (3, "2"), (5, None):
            text = f"byte a_c1r1[] = {{{H}}}, a_c2r1[] = {{{B}}}; createChar(2, a_c1r1); createChar({second}, a_c2r1);"
            self.assertEqual([(glyph.name, glyph.options.get("slot")) for glyph in self.read("a.c", text)], [("a", slot)])

    def test_an_incomplete_set_of_pieces_is_not_joined(self):
        for names, calls in [
            ("a_f1 a_f3", ""), ("a_f2 a_f1", ""), ("a_c1r1 a_c2r2", ""), ("a_f1 b_f2", ""),
            ("a_f1 a_f2", "createChar(0, a_f1); createChar(1, a_f2);"),
        ]:  # fmt: skip
            text = "".join(f"byte {name}[] = {{{H}}};" for name in names.split()) + calls
            self.assertEqual([glyph.name for glyph in self.read("a.c", text)], names.split())

    def test_a_program_that_is_used_directly_keeps_its_arrays(self):
        self.write("a.c", f"byte a_f1[] = {{{H}}}, a_f2[] = {{{B}}};")
        self.cgram("check", "a.c", "--text", "{a_f1}{a_f2}")


class Doubts(Case):
    def test_other_arrays_are_left_out_and_named(self):
        for text, reason in OTHERS:
            with self.subTest(text):
                self.assertEqual(self.cells("a.ino", f"byte a[] = {{{BINARY}}};\n{text}"), [HEART])
                self.assertRegex(self.messages, r'a\.ino:\d+:\d+: .*"x"')
                self.assertRegex(self.messages, reason)

    def test_a_file_without_a_glyph_is_an_error(self):
        for text in "", "int main() {}", "int ledPins[] = {2, 3, 4, 5, 9, 8, 13, 12};":
            self.assertIn("error: no glyph was found", self.refusal("a.c", text))

    def test_a_doubtful_array_is_taken_with_a_warning_if_it_is_all_there_is(self):
        self.assertEqual(self.cells("a.c", "byte x[] = {1,2,3,4,5,6,7,8};"), [[*range(1, 9)]])
        self.assertIn('warning: took "x", though it may not be a glyph', self.messages)

    def test_take_chooses_arrays_whatever_they_look_like(self):
        text = TWO + f"byte ledPins[] = {{{A}}};"
        self.assertEqual(self.cells("a.c", text, "--take", "ledPins,a"), [HEART, ARROW])
        self.assertIn('no array "c"', self.refusal("a.c", text, "--take", "c"))

    def test_high_bits_of_a_loaded_array_are_dropped_with_a_warning(self):
        text = f"byte x[] = {{{spelled('{}', [row | 0x60 for row in HEART])}}}; createChar(0, x);"
        self.assertEqual(self.cells("a.c", text), [HEART])
        self.assertIn('warning: bits 5-7 of "x" are dropped', self.messages)

    def test_the_mark_that_ends_a_table_is_mentioned(self):
        self.assertEqual(self.cells("a.asm", f"t: db {HEX}\n db {B}\n db 0FFh"), [HEART, BELL])
        self.assertIn("left out the last number", self.messages)

    def test_the_mark_that_ends_a_table_does_not_count_against_it(self):
        for high, mark in (0, 0xFF), (0x80, 0):
            text = f"{TWO}char t[] = {{{spelled('{:#010b}', [row | high for row in ARROW] + [mark])}}};"
            self.assertEqual(self.cells("a.c", text), [HEART, BELL, ARROW])

    def test_a_plural_of_capitals_is_one_word_of_a_name(self):
        self.assertEqual(self.cells("a.c", TWO + "char red_LEDs[] = {11, 9, 7, 5, 12, 2, 8, 4};"), [HEART, BELL])

    def test_members_of_a_table_are_named_by_the_index_that_it_gives_them(self):
        self.assertEqual([g.name for g in self.read("a.py", f"t = {{7: [{H}], 3: [{B}]}}")], ["t_7", "t_3"])

    def test_a_pic_table_that_does_not_state_its_radix_gets_a_warning(self):
        self.assertEqual(self.cells("a.asm", "t dt 0,10,11,11,10,4,0,0"), [[0, 16, 17, 17, 16, 4, 0, 0]])
        self.assertIn('10 is read as hexadecimal; add the line "radix dec"', self.messages)
        self.assertEqual(self.cells("a.asm", f"t dt {H}"), [HEART])
        self.assertIn("10 is read as decimal", self.messages)

    def test_a_spreadsheet_may_have_a_title_and_heads(self):
        glyphs = self.read("a.csv", f"sep=,\nMy icons\n\nname,top,2nd,3rd\nheart,{H}\nbell,{B}")
        self.assertEqual(glyphs, [("heart", [HEART], {}), ("bell", [BELL], {})])
        self.assertIn("a.csv:2:1: note: left out this line", self.messages)

    def test_two_digits_that_could_be_hex_or_decimal_get_a_warning(self):
        self.assertEqual(self.cells("-", "00 11 11 11 11 11 11 00"), [[0] + [17] * 6 + [0]])
        self.assertIn("11 is read as hexadecimal", self.messages)

    def test_an_empty_cell_does_not_move_the_rows_up(self):
        self.assertIn("it is empty", self.refusal("a.csv", "4,,14,14,31,0,4,0"))

    def test_endless_messages_are_counted(self):
        self.read("a.c", TWO + "int x[] = {300, 1, 2, 3};\nint y[] = {0, 1, 2, 3};\n" * 50)
        self.assertIn("60 more things were left out", self.messages)

    def test_a_table_that_cannot_be_read_gets_one_message(self):
        for name, table in [
            ("a.c", "struct m t[] = {" + "".join(f'{{"m{i}", {i}, 2, 3, 4}},' for i in range(60)) + "};"),
            ("a.c", "byte t[][8] = {" + "".join(f"{{1, 2, R{i}, 4, 5, 6, 7, 8}}, {{300, {H}}}," for i in range(30)) + "};"),
            ("a.py", "t = {" + "".join(f"'k{i}': [1, 2, 3, 4, 5]," for i in range(60)) + "}"),
            ("a.asm", "".join(f"l{i}: db 1, 2, 3, 4, 5\n" for i in range(60))),
            ("a.c", "lcd.createChar(1, rows);" * 60),
        ]:
            with self.subTest(table):
                self.assertEqual(len(self.refusal(name, table).splitlines()), 2)

    def test_a_name_in_a_spreadsheet_may_be_any_text(self):
        for cell, name in [
            ("battery low", "battery_low"), ('"low, empty"', "low,_empty"), ("50% full", "50%_full"),
            ("bar 1", "bar_1"), ("up (bold)", "up_(bold)"), ('"a ""b"" #1"', 'a_""b""_#1'),
        ]:  # fmt: skip
            for between in ",", "; ", "\t":
                text = between.join([cell, *map(str, HEART)]) + "\n" + between.join(["bell", *map(str, BELL)])
                for file in "a.csv", "-":
                    self.assertEqual(self.read(file, text), [(name, [HEART], {}), ("bell", [BELL], {})])


class Choice(Case):
    def test_what_claims_to_be_a_cgram_file_gets_that_readers_errors(self):
        self.assertRegex(self.refusal("a.cgram", TWO), r"a\.cgram:1:\d+: error")
        self.assertRegex(self.refusal("a.c", f"// x\nCGRAM 1\n{TWO}"), r"a\.c:3:\d+: error")

    def test_an_array_may_be_called_cgram(self):
        self.assertEqual(self.cells("-", f"cgram = [{H}]"), [HEART])

    def test_from_names_the_format(self):
        self.assertEqual(self.cells("a.png", H, "--from", "hex"), [HEART])
        self.assertIn("there are cgram, png", self.refusal("a.c", H, "--from", "gif"))

    def test_a_pack_is_read_by_name(self):
        pack = self.cgram("list", "packs").out.split()[0]
        self.assertIn("panel 20x4", self.cgram("import", f"pack:{pack}", "--panel", "20x4").out)

    def test_import_needs_a_file(self):
        self.cgram("import", status=2)


if __name__ == "__main__":
    unittest.main()
