"""FetchContent from a clone by git URL, outside the checkout."""

import shutil
import unittest

from consumer import CROSS, Consumer
from harness import SOURCE


class Fetched(Consumer):
    def setUp(self):
        super().setUp()
        origin = self.folder / "origin"
        for folder in SOURCE.iterdir():
            if folder.is_dir() and not folder.name.startswith((".", "build", "docs", "editor", "tests")):
                shutil.copytree(folder, origin / folder.name)
        shutil.copy(SOURCE / "CMakeLists.txt", origin)
        git = ["git", "-c", "user.name=test", "-c", "user.email=test@invalid", "-c", "commit.gpgsign=false"]
        for step in [["init", "-b", "main"], ["add", "."], ["commit", "-m", "All"]]:
            self.run_program(*git, *step, cwd=origin)
        self.fetch = (
            f"include(FetchContent)\nFetchContent_Declare(cgram GIT_REPOSITORY {origin.as_uri()} GIT_TAG main)\n"
            "FetchContent_MakeAvailable(cgram)"
        )

    def test_a_native_build_gets_the_function_and_the_library(self):
        program = SOURCE / "tests/compatibility/version-1/program.c"
        self.make_project(self.fetch, f'add_executable(api "{program}")\ntarget_link_libraries(api cgram::cgram)')
        self.assert_header_follows_input("build", "-G", "Ninja")
        self.run_program("build/api")
        # That build has no live upload.
        tool = self.folder / "build/_deps/cgram-build/bin/cgram"
        self.assertIn("CGRAM_LIVE", self.run_program(tool, "upload", "--text", "a", "--gpio", "pi", status=1).err)
        self.assertNotRegex(self.run_program("ldd", tool).out, "gpiod|gtk")

    def test_a_cross_build_makes_the_command_for_the_host(self):
        self.make_project(self.fetch)
        self.assert_header_follows_input("build", "-G", "Unix Makefiles", *CROSS, env={"CC": "avr-gcc"})
        self.assertIn("AVR", self.run_program("file", "build/firmware").out)


if __name__ == "__main__":
    unittest.main()
