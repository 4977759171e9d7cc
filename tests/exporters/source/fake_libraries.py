"""Fakes of the Python LCD libraries, with the calls that generated modules make.

`fake_libraries.py FORMAT COLUMNS LINES` shows the screens of menu.py and prints the bytes for display_model.c.
It runs under MicroPython too.
"""

import sys

import menu

COLUMNS, LINES = int(sys.argv[2]), int(sys.argv[3])


def send(is_data, byte):
    print("d" if is_data else "i", byte)


def go_to(line, column):
    send(False, 0x80 + (0, 0x40, COLUMNS, 0x40 + COLUMNS)[line] + column)


def define(location, rows):
    assert 0 <= location < 8 and len(rows) == 8
    send(False, 0x40 + 8 * location)
    for row in rows:
        send(True, row)


class LcdApi:
    def hal_write_command(self, byte):
        send(False, byte)

    def hal_write_data(self, byte):
        send(True, byte)

    def move_to(self, column, line):
        go_to(line, column)

    def custom_char(self, location, rows):
        define(location, rows)


class AdafruitLcd:
    def _write8(self, byte, char_mode=False):
        send(char_mode, byte)

    def create_char(self, location, rows):
        define(location, rows)


class Rplcd:
    def __setattr__(self, name, position):
        assert name == "cursor_pos" and position[0] < LINES and position[1] < COLUMNS
        go_to(*position)

    def command(self, byte):
        send(False, byte)

    def write(self, byte):
        send(True, byte)

    def create_char(self, location, rows):
        define(location, rows)


lcd = {"micropython": LcdApi, "circuitpython": AdafruitLcd, "rplcd": Rplcd}[sys.argv[1]]()
menu.load(lcd)
print("dots")
for index, name in enumerate(sys.argv[4:]):
    print("show", index)
    menu.show(lcd, name)
    print("dots")
