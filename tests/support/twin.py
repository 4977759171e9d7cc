"""Runs a call of cgram a second time, with another system's program and in a copy of the folder.

Both must give the same output, files and exit status. $CGRAM_TWIN names the other program."""

import os
import re
import shutil
import subprocess
from pathlib import Path

PROGRAM = os.environ.get("CGRAM_TWIN")


def files_in(folder):
    return {
        path.relative_to(folder): path.read_bytes()
        for path in folder.rglob("*")
        if path.is_file() and not path.is_symlink()
    }


def can_repeat(folder, arguments, options):
    """False for a call that needs something that only Unix has: a fake device, a resource limit, a
    link, a file in /dev, or an argument that is not Unicode."""
    return (
        PROGRAM is not None
        and set(options) <= {"status", "input", "timeout"}
        and not any(re.search("/dev/|[\udc80-\udcff]", str(argument)) for argument in arguments)
        and all((path.is_dir() or path.is_file()) and not path.is_symlink() for path in folder.rglob("*"))
    )


def run_both(case, run, arguments, options):
    """`run` makes the real call, whose result is returned."""
    folder = case.folder
    # The copy's name has the same length, so that long messages are cut at the same place.
    copy = Path(str(folder).replace("cgram-test-", "cgram-twin-"))
    subprocess.run(["cp", "-a", folder, copy], check=True)
    try:
        moved = [str(argument).replace(str(folder), str(copy)) for argument in arguments]
        twin = case.run_program(PROGRAM, *moved, **{**options, "status": None, "cwd": copy})
        twin_files = files_in(copy)
    finally:
        shutil.rmtree(copy)
    result = run()

    def back(data):
        return data.replace(b"cgram-twin-", b"cgram-test-")

    what = f"the twin differs: cgram {' '.join(map(str, arguments))}"
    case.assertEqual(back(twin.stderr), result.stderr, what)
    case.assertEqual(twin.returncode, result.returncode, what)
    case.assertEqual(back(twin.stdout), result.stdout, what)
    files = files_in(folder)
    case.assertEqual(set(twin_files), set(files), what)
    for name, data in files.items():
        case.assertEqual(back(twin_files[name]), data, f"{what}, in {name}")
    with open(os.environ["CGRAM_TWIN_LOG"], "a") as log:
        log.write(f"{case.id()}\n")
    return result
