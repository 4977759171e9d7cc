"""What the tests of cgram.exe share."""

import os
import sys
from pathlib import Path

from harness import SOURCE

sys.path += [str(SOURCE / "tests" / folder) for folder in ("system", "sshd")]
import everywhere

EXE = Path(os.environ["CGRAM_EXE"])
WINE = "/usr/lib/wine/wine64"
DEVICES = Path(os.environ["WINEPREFIX"]) / "dosdevices"
# Above COM9, where a bare name is no longer a device; and far from the machine's own ports.
PORT = "COM33"


class Case(everywhere.Case):
    program = SOURCE / "tests/windows/cgram"

    def attach(self, name, path):
        """Makes a drive, such as "d:", or a port."""
        link = DEVICES / name.lower()
        link.unlink(missing_ok=True)
        link.symlink_to(path)
        self.addCleanup(link.unlink, missing_ok=True)

    def board(self, kind, **settings):
        board = super().board(kind, **settings)
        self.attach(PORT, board.link)
        return board

    def port(self, board):
        return PORT
