"""What the editor installs for the desktop, checked by the desktop's own tools."""

import re
import sys
import unittest
from xml.etree import ElementTree

import harness

ID = "local.cgram.Editor"


class DesktopFiles(harness.Case):
    def setUp(self):
        super().setUp()
        # The editor's own script: the top one would also write a manifest into the build.
        self.run_program("cmake", f"-DCMAKE_INSTALL_PREFIX={self.folder}/usr", "-DCMAKE_INSTALL_COMPONENT=editor",
                         "-P", harness.BUILD / "editor/cmake_install.cmake")
        self.share = self.folder / "usr/share"

    def test_the_component_is_whole(self):
        installed = {str(path.relative_to(self.folder / "usr")) for path in self.folder.rglob("*") if path.is_file()}
        self.assertEqual(installed, {
            "bin/cgram-editor", f"share/applications/{ID}.desktop", f"share/metainfo/{ID}.metainfo.xml",
            f"share/mime/packages/{ID}.xml", f"share/icons/hicolor/scalable/apps/{ID}.svg",
            "share/man/man1/cgram-editor.1"})

    def test_the_desktop_file_is_valid(self):
        result = self.run_program("desktop-file-validate", self.share / f"applications/{ID}.desktop")
        self.assertEqual(result.out, "")

    def test_the_appstream_data_is_valid_and_of_this_version(self):
        path = self.share / f"metainfo/{ID}.metainfo.xml"
        self.run_program("appstreamcli", "validate", "--no-net", path)
        self.assertEqual(ElementTree.parse(path).find("releases/release").get("version"),
                         self.cgram("--version").out.split()[-1])

    def test_a_document_is_known_by_its_name_or_its_first_line(self):
        env = {"XDG_DATA_HOME": str(self.share), "XDG_DATA_DIRS": str(self.share)}
        self.assertEqual(self.run_program("update-mime-database", self.share / "mime", env=env).err, "")
        guess = "import sys; from gi.repository import Gio; print(Gio.content_type_guess(sys.argv[1], sys.argv[2].encode())[0])"
        for name, content in ("icons.cgram", "// comment"), ("icons", "cgram 1\n"):
            self.assertEqual(self.run_program(sys.executable, "-c", guess, name, content, env=env).out, "text/x-cgram\n")

    def test_gettext_finds_the_strings(self):
        sources = [path for path in (harness.SOURCE / "editor").rglob("*") if path.suffix in (".c", ".ui")]
        result = self.run_program("xgettext", "--from-code=UTF-8", "-k_", "-kN_", "-o", "-", "--no-wrap", *sources)
        for string in "Copy Code", "Could Not Save “%s”", "Flip vertically", "Added %zu glyph":
            self.assertIn(f'msgid "{string}"', result.out)
        unmarked = r'name="(?:label|title|subtitle|description|[\w-]*tooltip[\w-]*|placeholder-text)">[^<]+'
        self.assertEqual([found for path in sources for found in re.findall(unmarked, path.read_text())], [])


unittest.main()
