"""The commands and files that the manual shows, on a clean install."""

import os
import re
import sys
import unittest

from harness import BUILD, SOURCE, Case

sys.path.insert(0, str(SOURCE / "tests/exporters/live"))
import fakes  # noqa: E402

PAGES = [SOURCE / "README.md", *sorted((SOURCE / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(), re.M | re.S)


def anchors(page):
    """The names by which a link can reach the page's headings."""
    prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text())
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in re.findall(r"(?m)^#+ (.*)", prose)]


class Manual(Case):
    def follow(self, page):
        """Saves each file that the page shows under a first line "// NAME", and runs its commands."""
        prefix = self.folder / "prefix"
        self.run_program("cmake", "--install", BUILD, "--component", "cli", "--prefix", prefix)
        for text in blocks(page, "cgram"):
            if name := re.match(r"// (\S+\.cgram)\n", text):
                self.write(name[1], text)
        # .ci/run runs ./dev, and the editor's own tests open it.
        script = re.sub(r"(?m)^(\./dev|cgram-editor) .*", "", "".join(blocks(page, "sh")))
        self.assertIn("cgram export", script)
        self.display = fakes.i2c(self.folder)
        environment = self.display.env | {"PATH": f"{prefix}/bin:{os.environ['PATH']}"}
        return self.run_program("bash", "-ec", script, env=environment)

    def assert_display_shows(self, *screen):
        glass = self.display.glass()
        self.assertEqual(glass.dots, self.cgram("preview", *screen, "-f", "dots").out)
        self.assertEqual(glass.violations, {})

    def test_the_readme(self):
        self.follow(SOURCE / "README.md")
        self.assertIn("icons_heart", (self.folder / "icons.h").read_text())
        self.assert_display_shows("icons.cgram")

    def test_every_cgram_file_shown_is_free_of_problems(self):
        files = [text for page in PAGES for text in blocks(page, "cgram") if "cgram 1\n" in text]
        self.assertGreaterEqual(len(files), 2)
        for text in files:
            self.assertEqual(self.cgram("check", "-", input=text).err, "")

    def test_the_rom_file_shown_loads(self):
        self.write("my.rom", blocks(SOURCE / "docs/roms.md", "rom")[0])
        self.assertEqual(self.cgram("encode", "--rom", "my.rom", "A \u0410").out, "41 20 41\n")

    def test_the_library_example_runs(self):
        self.write("main.c", blocks(SOURCE / "docs/library.md", "c")[0])
        self.run_program("gcc", "-Wall", "-Werror", "main.c", f"-I{SOURCE}/libcgram/include", f"-L{BUILD}/lib", "-lcgram")
        shown = self.run_program("./a.out", env={"LD_LIBRARY_PATH": str(BUILD / "lib")}).out
        self.assertEqual(shown, self.cgram("preview", "--text", "21°C Łódź", "-f", "dots").out)

    def test_every_link_leads_somewhere(self):
        for page in PAGES:
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text()):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page.name}: {path}")
                if anchor:
                    self.assertIn(anchor, anchors(target), f"{page.name}: {path}")

    def test_the_readme_links_to_every_page(self):
        readme = PAGES[0].read_text()
        self.assertEqual([page.name for page in PAGES[1:] if f"(docs/{page.name})" not in readme], [])


if __name__ == "__main__":
    unittest.main()
