"""cgram.exe on a COM port, watching files, and through ssh."""

import unittest

import relay
import wine
from everywhere import FULL, TINY, SerialBuses, Watching, live, preview, serial_fakes
from harness import SOURCE
from sshd import HOST, Sshd


class Watch(Watching, wine.Case):
    pass


class Ports(SerialBuses, wine.Case):
    def test_each_way_to_name_a_port(self):
        for name in "com33", "COM33:", r"\\.\COM33":
            board = self.board(serial_fakes.Firmata)
            self.cgram("upload", self.write("in.cgram", TINY), "--firmata", f"dev={name},arduino")
            self.assert_shows(board, TINY)

    def test_a_port_that_is_missing(self):
        upload = ["upload", "--text", "a", "--firmata", "COM33,arduino"]
        self.assertIn("cannot open COM33: no such device", self.cgram(*upload, status=1).err)

    def test_doctor_lists_the_ports_by_number(self):
        key = r"HKLM\HARDWARE\DEVICEMAP\SERIALCOMM"
        for driver, port in (r"\Device\A", "COM40"), (r"\Device\USBSER000", "COM33"):
            self.run_program(wine.WINE, "reg", "add", key, "/f", "/v", driver, "/d", port)
            self.addCleanup(self.run_program, wine.WINE, "reg", "delete", key, "/f", "/v", driver)
        self.assertRegex(self.cgram("doctor").out, r"(?s)COM33.*USBSER000.*dev=COM33,.*COM40")

    def test_linuxs_buses_point_to_ssh(self):
        self.assertIn("--ssh HOST", self.cgram("upload", "--text", "a", "--gpio", "pi", status=1).err)


class Ssh(wine.Case):
    def setUp(self):
        super().setUp()
        self.run_program("x86_64-w64-mingw32-gcc", "-municode", SOURCE / "tests/windows/ssh.c",
                         "-lws2_32", "-o", "ssh.exe")
        self.bench = live.fakes.gpio(self.folder)
        self.server = Sshd(self, self.bench.env)
        self.bench.bus += ["--ssh", HOST]
        self.bench.env = {"WINEPATH": f"Z:{self.folder}", "RELAY_PORT": str(relay.start(self, self.server.env))}

    def test_a_pis_gpio_and_an_odd_path_there(self):
        odd = 'Ж "a\\" b\\'
        (self.server.home / odd).symlink_to("cgram")
        self.check_upload(self.bench, FULL, "--ssh-program", f"~/{odd}")
        self.assertEqual(self.server.runs(), ["stream 0"])

    def test_a_wrong_program_gets_a_hint(self):
        errors = self.upload(self.bench, TINY, "--ssh-program", "/no/cgram", status=1).err
        self.assertRegex(errors, r"(?s)/no/cgram.*did not run as cgram there")

    def test_watch_logs_in_again_when_the_connection_drops(self):
        file = self.write("in.cgram", FULL)
        running = self.start("upload", file, *self.bench.bus, "--watch", env=self.bench.env)
        running.shows(self.bench, preview(FULL))
        file.write_text(TINY)
        running.shows(self.bench, preview(TINY))
        self.run_program("sh", "-c", "kill -9 $0", self.server.session())
        running.says("the display is back")
        running.stop()

    def test_an_ssh_in_the_working_folder_is_not_run(self):
        del self.bench.env["WINEPATH"]
        self.assert_refused(self.bench, None, "cannot run ssh")


if __name__ == "__main__":
    unittest.main()
