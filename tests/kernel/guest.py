"""Boots the kernel once, and runs shell commands in it, each on fresh hardware."""

import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

INIT = """#!/busybox sh
/busybox --install -s /bin
mount -t devtmpfs dev /dev
mount -t sysfs sys /sys
mount -t proc proc /proc
exec >/dev/ttyS1 2>&1
for name in i2c-dev hid hid-cp2112 charlcd hd44780_common hd44780; do insmod /$name.ko; done
run() {
    insmod /bench.ko $2 || poweroff -f
    echo "== $1"
    sh -c "$3"
    echo "== status $?"
    cat /dev/bench
    echo "== end"
    rmmod bench || poweroff -f
}
"""
RESULT = re.compile(r"^== (\d+)\n(.*?)^== status (\d+)\n(.*?)^== end$", re.MULTILINE | re.DOTALL)


@dataclass
class Job:
    command: str
    hardware: str = ""  # the parameters of bench.ko


@dataclass
class Result:
    output: str
    status: int
    log: list[tuple[int, str, int]]


def add_program(root: Path, program: Path, name: str) -> None:
    shutil.copy(program, root / "bin" / name)
    for library in re.findall(r"(/\S+) \(0x", subprocess.check_output(["ldd", program], text=True)):
        copy = root / library.lstrip("/")
        copy.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(library, copy)


def run(kernel: Path, root: Path, programs: dict[str, Path], jobs: list[Job]) -> list[Result]:
    """`root` is the guest's file system, and may hold the jobs' files already."""
    for folder in "bin", "dev", "sys", "proc":
        (root / folder).mkdir()
    for module in [*kernel.glob("*.ko"), *kernel.glob("module/*.ko"), Path("/bin/busybox")]:
        shutil.copy(module, root)
    for name, program in programs.items():
        add_program(root, program, name)
    lines = (f"run {number} '{job.hardware}' '{job.command}'\n" for number, job in enumerate(jobs))
    (root / "init").write_text(INIT + "".join(lines) + "exec >/dev/null 2>&1\npoweroff -f\n")
    (root / "init").chmod(0o755)

    image, console, results = kernel / "initrd", kernel / "console.txt", kernel / "results.txt"
    with image.open("wb") as file:
        subprocess.run("find . | cpio -o -H newc --quiet", shell=True, cwd=root, stdout=file, check=True)
    subprocess.run(
        ["qemu-system-x86_64", "-m", "512", "-nodefaults", "-display", "none", "-no-reboot",
         "-kernel", next(kernel.glob("vmlinuz-*")), "-initrd", image,
         "-append", "console=ttyS0 quiet panic=-1 oops=panic",
         "-serial", f"file:{console}", "-serial", f"file:{results}"],
        check=True, timeout=900)

    found = RESULT.findall(results.read_text())
    if len(found) != len(jobs):
        raise AssertionError(f"{len(found)} of {len(jobs)} jobs ended:\n{console.read_text()}")
    return [
        Result(output, int(status),
               [(int(ns), kind, int(value)) for ns, kind, value in map(str.split, log.splitlines())])
        for _, output, status, log in found
    ]
