"""The manual's examples give the output that it shows, and its links lead somewhere."""

import re
import unittest

from support import ROOT, ShellTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


class Docs(ShellTest):
    def test_examples(self):
        examples = [example for page in PAGES for block in re.findall(r"```console\n(.*?)```", page.read_text(), re.S)
                    for example in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", block, re.M)]
        self.assertGreater(len(examples), 30)
        for command, shown in examples:
            with self.subTest(command):
                self.assertEqual(self.shell(f"exec 2>&1; {command}", status=None).stdout, shown)

    def test_links(self):
        for page in PAGES:
            for target in re.findall(r"\]\(([\w./-]+\.\w+)[#)]", page.read_text()):
                self.assertTrue((page.parent / target).exists(), f"{page.name}: {target}")

    def test_every_limit_is_listed(self):
        names = re.findall(r"constexpr \S+ (\w+) =", (ROOT / "engine/include/grasp/core/limits.h").read_text())
        self.assertCountEqual(re.findall(r"^\| `(\w+)`", (ROOT / "docs/limits.md").read_text(), re.M), names)


if __name__ == "__main__":
    unittest.main()
