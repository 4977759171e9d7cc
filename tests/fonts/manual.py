"""Redraws the pictures of docs/packs.md. From the top folder, after a build:

CGRAM_SOURCE_DIR=. CGRAM_BUILD_DIR=build PYTHONPATH=tests/support python3 tests/fonts/manual.py
"""

import subprocess

from harness import CGRAM, SOURCE

IMAGES = SOURCE / "docs" / "images"
ICON_PACKS = ("battery", "signal", "weather", "arrows", "media", "status", "printing", "games")
SHEETS = {
    f"pack-{pack}.png": ("export", f"pack:{pack}", "-f", "sheet", "--scale", "6")
    for pack in (*ICON_PACKS, "spinners", "bars", "tall")
}
PANELS = {
    "pack-sprites.png": ("1602a", "{sprites.padlock} {sprites.fish}", "   {sprites.key}"),
    "fallback-polish.png": ("1602a", "Wyjście  Język", "Głośność: 5"),
    "fallback-vietnamese.png": ("1602a", "Cài đặt", "Nhiệt độ  Trở về"),
    "fallback-greek.png": ("1602a", "Ρυθμίσεις", "Έξοδος"),
    "fallback-russian.png": ("1602a", "Настройки", "Выход"),
    "fallback-hebrew.png": ("1602a", "תפריט", "יציאה"),
}

if __name__ == "__main__":
    for name, arguments in SHEETS.items():
        subprocess.run([CGRAM, *arguments, "-o", IMAGES / name], check=True)
    for name, (panel, *rows) in PANELS.items():
        texts = [word for row in rows for word in ("--text", row)]
        options = ("--panel", panel, "--scale", "4", "-o", IMAGES / name)
        subprocess.run([CGRAM, "preview", *texts, *options], check=True)
