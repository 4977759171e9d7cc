"""A build server's cgram: no FreeType, no libyaml, no libgpiod, and no pkg-config."""

import unittest

from harness import SOURCE, Case

EXAMPLE = SOURCE / "data/examples/thermostat/thermostat.cgram"
CORPUS = SOURCE / "tests/fuzz/corpus"


class SmallBuild(Case):
    def configure(self, *options, status=0):
        return self.run_program(
            "cmake", "-S", SOURCE, "-B", "build", "-G", "Ninja", "-DCMAKE_BUILD_TYPE=None", "-DCGRAM_STRICT=ON",
            "-DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON", "-DCGRAM_EDITOR=OFF", "-DBUILD_TESTING=OFF",
            *options, status=status)

    def test_it_makes_the_same_header_and_names_what_it_cannot_read(self):
        self.assertRegex(self.configure(status=1).err, r"(?s)libgpiod-dev\s+and\s+pkgconf.*-DCGRAM_LIVE=OFF")
        self.configure("-DCGRAM_LIVE=OFF", "-DCGRAM_FREETYPE=OFF", "-DCGRAM_YAML=OFF")
        self.run_program("cmake", "--build", "build", "--target", "cgram_cli", "-j2")
        small = self.folder / "build/bin/cgram"
        self.assertNotRegex(self.run_program("ldd", small).out, "freetype|yaml|gpiod")
        self.assertEqual(self.run_program(small, "export", EXAMPLE, "--player").stdout,
                         self.cgram("export", EXAMPLE, "--player").stdout)
        self.assertIn("no such device", self.run_program(
            small, "upload", "--text", "a", "--firmata", "dev=missing,arduino", status=1).err)
        for name, option in [("font/letters.bdf", "CGRAM_FREETYPE"), ("config/panel.yaml", "CGRAM_YAML"),
                             ("config/document.json", "CGRAM_YAML")]:
            result = self.run_program(small, "export", CORPUS / name, "-o", "out.h", status=1)
            self.assertRegex(result.err, rf"\A\S.*{name}: error: .*-D{option}=OFF.*\n\Z")
            self.assertFalse((self.folder / "out.h").exists())


if __name__ == "__main__":
    unittest.main()
