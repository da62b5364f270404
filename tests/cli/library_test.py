"""The manual's example program builds outside the checkout, against an install and against a git repository."""

import re
import unittest

from support import BUILD, ROOT, ShellTest

PAGE = (ROOT / "docs/library.md").read_text()
FOUND, FETCHED = re.findall(r"```cmake\n(.*?)```", PAGE, re.S)


class Library(ShellTest):
    def build_and_run(self, script, options):
        (self.folder / "main.cpp").write_text(re.search(r"```cpp\n(.*?)```", PAGE, re.S)[1])
        (self.folder / "CMakeLists.txt").write_text(
            f"cmake_minimum_required(VERSION 3.25)\nproject(demo CXX)\n{script}"
            "add_executable(demo main.cpp)\ntarget_link_libraries(demo PRIVATE grasp::engine)\n")
        self.shell(f"cmake -G Ninja -B out -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON {options} && cmake --build out")
        self.assertEqual(self.shell("out/demo").stdout, re.search(r"```text\n(.*?)```", PAGE, re.S)[1])

    def test_find_package(self):
        self.shell(f"cmake --install '{BUILD}' --prefix \"$PWD/usr\" && usr/bin/grasp-cli --version")
        self.assertIn("pairs verify", (self.folder / "usr/share/man/man1/grasp-cli.1").read_text())
        self.build_and_run(FOUND, '-DCMAKE_PREFIX_PATH="$PWD/usr"')

    def test_fetch_content(self):
        self.shell(f"mkdir origin && cd origin && cp -r '{ROOT}'/{{CMakeLists.txt,cmake,engine}} . && git init -qb main"
                   " && git add . && git -c user.name=test -c user.email= commit -qm Copy")
        self.build_and_run(FETCHED, '-DGRASP_URL="file://$PWD/origin" ')


if __name__ == "__main__":
    unittest.main()
