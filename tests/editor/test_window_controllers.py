"""The real window drives a display that has I2C built in."""

import driver
from devices import fakes
from driver import BELL

DOCUMENT = f'panel us2066-20x4\nrom us2066-b\n{BELL}\nscreen home\n"{{bell}} Ring"\n""\n"ЖЯ"\n"[4]"\n'


class Controllers(driver.Case):
    def test_an_oled_gets_its_rows_and_its_rom_on_the_bus_that_was_found(self):
        bench = fakes.native(self.folder, "us2066", "us2066-20x4", virtual_clock=False)
        (bench.folder / "dev/i2c-1").rename(bench.folder / "dev/i2c-3")
        editor = self.launch_on(DOCUMENT, env=bench.env)
        editor.press("Live", "switch")
        editor.find("/dev/i2c-3")
        editor.choose("Wiring", "us2066")
        editor.press("Connect")

        self.write("expected.cgram", "cgram 1\n" + DOCUMENT)
        editor.expect(lambda: bench.glass("us2066-b").dots, self.cgram("preview", "expected.cgram", "-f", "dots").out)
        self.assertEqual(bench.glass().rom, "us2066-b")
        self.assertEqual(bench.glass().violations, {})


driver.main()
