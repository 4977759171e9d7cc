"""Files past the limits: a name, what makes the content, and the limit that the refusal names."""

import zlib

from import_case import chunk, png_header

MIB = 2**20
TOO_MANY = 65537
ROWS = "4,14,14,14,31,0,4,0"


def png(width, height, data):
    return png_header(width, height, 1) + chunk(b"IDAT", zlib.compress(data)) + chunk(b"IEND", b"")


OVERSIZED = [
    ("long.c", lambda: " " * (16 * MIB + 1), "16 MiB"),
    ("long.txt", lambda: "x\n" * (9 * MIB), "16 MiB"),
    ("long.ttf", lambda: bytes(64 * MIB + 1), "64 MiB"),
    ("huge.png", lambda: png(2**31 - 1, 2**31 - 1, b""), "16 megapixels"),
    ("large.png", lambda: png(4097, 4096, b""), "16 megapixels"),
    ("huge.pbm", lambda: "P4 99999999999999999999999 9 ", "16 megapixels"),
    ("huge.xbm", lambda: "#define a_width 99999\n#define a_height 99999\n", "16 megapixels"),
    ("deep.c", lambda: "a = " + "{" * (15 * MIB), "limit of 128"),
    ("deep.py", lambda: "[(" * MIB, "limit of 128"),
    ("deep.h", lambda: "#if 1\n" * 200, "limit of 128"),
    ("deep.yaml", lambda: "[" * MIB, "limit of 128"),
    ("deep.json", lambda: '{"cgram": 1, "a": ' + "[" * MIB, "limit of 128"),
    ("many.c", lambda: f"byte a[]={{{ROWS}}};\n" * TOO_MANY, "65,536"),
    ("flat.c", lambda: "byte icons[]={" + "1,2," * (4 * MIB - 8) + "};", "65,536"),
    ("many.hex", lambda: f"{ROWS}\n" * TOO_MANY, "65,536"),
    ("many.yaml", lambda: f"- {{position: 0, data: [{ROWS}]}}\n" * TOO_MANY, "65,536"),
    ("many.bin", lambda: b"\4" * 8 * TOO_MANY, "65,536"),
    ("many.png", lambda: png(4000, 4000, (b"\0" + b"\x52" * 500) * 4000), "65,536"),
]
