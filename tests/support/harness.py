"""What the Python tests share: where things are, and running programs in a scratch folder."""

import os
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

import twin

SOURCE = Path(os.environ["CGRAM_SOURCE_DIR"])
BUILD = Path(os.environ["CGRAM_BUILD_DIR"])
CGRAM = BUILD / "bin" / "cgram"
SANITIZED = os.environ.get("CGRAM_SANITIZE") == "1"


def conda_tool(name):
    """A program that Debian lacks. Without it a test is skipped, except in CI, where it fails."""
    path = shutil.which(name)
    if path:
        return path
    if os.environ.get("CI"):
        raise AssertionError(f"{name} is missing")
    raise unittest.SkipTest(f"{name} is not installed; .ci/run adds it")


def dot_row(row):
    """A row's byte as a .cgram file draws it."""
    return f"{row:05b}".replace("0", ".").replace("1", "#")


def preloading(library):
    """The environment that loads a library ahead of libc, in a sanitized program too."""
    # LD_PRELOAD would split a path at a space, and the program would run without the library.
    return {
        "LD_LIBRARY_PATH": ":".join(filter(None, [str(library.parent), os.environ.get("LD_LIBRARY_PATH")])),
        "LD_PRELOAD": library.name,
        "ASAN_OPTIONS": "verify_asan_link_order=0",
    }


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        scratch = tempfile.TemporaryDirectory(prefix="cgram-test-")
        self.addCleanup(scratch.cleanup)
        self.folder = Path(scratch.name)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def run_program(self, *command, status=0, input=b"", env=None, **options):
        """Runs to the end and checks the exit status, unless that is None.

        The result's `stdout` is bytes; `out` and `err` are text."""
        options.setdefault("cwd", self.folder)
        options.setdefault("timeout", 600)
        result = subprocess.run(
            list(map(str, command)),
            input=input.encode() if isinstance(input, str) else input,
            env={**os.environ, **(env or {})},
            capture_output=True,
            **options,
        )
        result.out = result.stdout.decode(errors="replace")
        result.err = result.stderr.decode(errors="replace")
        # A sanitizer ends a program with status 1, which a test of bad input would take as right.
        self.assertNotRegex(result.err, r"Sanitizer|runtime error:")
        if status is not None:
            self.assertEqual(result.returncode, status, f"{command}\n{result.out}\n{result.err}")
        return result

    def cgram(self, *arguments, **options):
        def run():
            return self.run_program(CGRAM, *arguments, **options)

        if twin.can_repeat(self.folder, arguments, options):
            return twin.run_both(self, run, arguments, options)
        return run()
