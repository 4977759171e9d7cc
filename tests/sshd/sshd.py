"""OpenSSH's server on 127.0.0.1, with keys and settings made for one test."""

import getpass
import os
import shlex
import socket
import subprocess
import sys
import tempfile
from pathlib import Path

from harness import CGRAM, SOURCE

sys.path.append(str(SOURCE / "tests/exporters/live"))
import fakes

HOST = "garden"


def write_script(path, text):
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


class Sshd:
    """With `env`, `ssh garden` logs in there. Its cgram runs with `far_env`."""

    def __init__(self, case, far_env={}, client_settings=""):
        self.folder = folder = Path(tempfile.mkdtemp(prefix="sshd-", dir=case.folder))
        self.home = folder / "home"
        self.home.mkdir()
        for key in "host-key", "user-key":
            case.run_program("ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", folder / key)
        with socket.create_server(("127.0.0.1", 0)) as free:
            port = free.getsockname()[1]
        self.write_server_side(port, far_env)
        self.write_client_side(port, client_settings)
        self.env = {"PATH": f"{folder}:{os.environ['PATH']}"}

        if os.geteuid() == 0:
            Path("/run/sshd").mkdir(exist_ok=True)
        log = folder / "log"
        log.touch()
        server = subprocess.Popen(["/usr/sbin/sshd", "-D", "-E", log, "-f", folder / "sshd_config"])
        case.addCleanup(server.wait)
        case.addCleanup(server.terminate)
        fakes.until(lambda: "listening" in log.read_text() or server.poll() is not None, "sshd")
        case.assertIsNone(server.poll(), log.read_text())

    def write_server_side(self, port, far_env):
        (self.folder / "sshd_config").write_text(f"""
            ListenAddress 127.0.0.1:{port}
            HostKey "{self.folder}/host-key"
            AuthorizedKeysFile "{self.folder}/user-key.pub"
            AuthenticationMethods publickey
            StrictModes no
            PidFile none
            PermitUserRC no
            SetEnv "HOME={self.home}" "PATH={self.home}:/usr/bin:/bin"
        """)
        settings = " ".join(shlex.quote(f"{name}={value}") for name, value in far_env.items())
        write_script(self.home / "cgram", f"""
            echo $PPID >~/session
            if [ -t 0 ]; then input=terminal; else input=stream; fi
            env {settings} {shlex.quote(str(CGRAM))} "$@"
            echo "$input $?" >>~/runs""")

    def write_client_side(self, port, settings):
        host_key = (self.folder / "host-key.pub").read_text()
        (self.folder / "known_hosts").write_text(f"[127.0.0.1]:{port} {host_key}")
        (self.folder / "ssh_config").write_text(f"""
            {settings}
            HostName 127.0.0.1
            Port {port}
            User {getpass.getuser()}
            IdentityFile "{self.folder}/user-key"
            IdentitiesOnly yes
            IdentityAgent none
            UserKnownHostsFile "{self.folder}/known_hosts"
            KexAlgorithms curve25519-sha256
            BatchMode yes
        """)
        write_script(self.folder / "ssh", f'exec /usr/bin/ssh -F "{self.folder}/ssh_config" "$@"')

    def runs(self):
        """For each cgram that has ended there: what its input was, and its exit status."""
        file = self.home / "runs"
        return file.read_text().splitlines() if file.exists() else []

    def session(self):
        """The server's process for the last login."""
        return int((self.home / "session").read_text())
