"""The other end of ssh.c: runs the real ssh for each stand-in that connects."""

import os
import selectors
import socketserver
import subprocess
import threading


class Relay(socketserver.StreamRequestHandler):
    rbufsize = 0

    def handle(self):
        words = b""
        while not words.endswith(b"\0\0"):
            words += self.rfile.read(1)
        ssh = subprocess.Popen([b"ssh", *words.split(b"\0")[:-2]], stdin=self.connection,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE, env=self.server.env)
        with ssh, selectors.DefaultSelector() as streams:
            streams.register(ssh.stdout, selectors.EVENT_READ, 1)
            streams.register(ssh.stderr, selectors.EVENT_READ, 2)
            while streams.get_map():
                for stream, _ in streams.select():
                    if piece := os.read(stream.fd, 255):
                        self.wfile.write(bytes([stream.data, len(piece)]) + piece)
                    else:
                        streams.unregister(stream.fileobj)
        self.wfile.write(bytes([0, ssh.returncode & 0xFF]))


def start(case, env):
    """Returns the port."""
    server = socketserver.ThreadingTCPServer(("127.0.0.1", 0), Relay)
    server.env = {**os.environ, **env}
    server.daemon_threads = True
    threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
    case.addCleanup(server.server_close)
    case.addCleanup(server.shutdown)
    return server.server_address[1]
