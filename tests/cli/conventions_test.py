"""What holds for every command: statuses, messages, pipes, help and locales."""

import json
import re
import unittest

from support import ROOT, ShellTest


class Conventions(ShellTest):
    def test_statuses(self):
        self.shell("grasp-cli pairs verify -", "EM = I\n", status=1)
        self.shell("grasp-cli check '[1 1]' '[1; 0]'", status=1)
        self.shell("grasp-cli eval 1/0", status=2)
        self.shell("grasp-cli convert x --to nothing", status=2)
        self.assertIn("missing.csv", self.shell("grasp-cli rank missing.csv", status=2).stderr)
        self.assertEqual(self.shell("grasp-cli convert -x^2 --to postfix").stdout, "x 2 ^ neg\n")

    def test_a_bad_line_leaves_its_place(self):
        done = self.shell("grasp-cli derive -", "x^2\r\n(x\r\n3x", status=2)
        self.assertEqual(done.stdout, "2*x\n\n3\n")
        self.assertIn("line 2", done.stderr)

    def test_a_closed_pipe_ends_quietly_and_a_full_disk_does_not(self):
        done = self.shell("grasp-cli triangulate 17 --list | head -n 1")
        self.assertEqual((done.stdout, done.stderr), ("b" * 16 + "+" * 15 + "\n", ""))
        self.shell("grasp-cli triangulate 9 --list >/dev/full", status=2)

    def test_the_examples_in_the_help_run_and_give_json(self):
        for name, text in {"kite.csv": "0,0\n2,1\n0,5\n-2,1", "data.csv": "1,2\n3,4", "terms.txt": "1\n2", "x.txt": "1",
                           "y.txt": "2", "equations.txt": "SS = I", "candidate.csv": "1,2\n3,4"}.items():
            (self.folder / name).write_text(text)
        names = re.findall(r"^  ([a-z]+) ", self.shell("grasp-cli --help").stdout, re.M)
        self.assertGreater(len(names), 20)
        for name in names + ["pairs " + part for part in ("reduce", "verify", "size", "relations", "code")]:
            examples = re.findall(r"^  (grasp-cli .*)", self.shell(f"grasp-cli {name} --help").stdout, re.M)
            self.assertTrue(examples, name)
            for example in examples:
                with self.subTest(example):
                    done = self.shell(example + " --json", status=None)
                    self.assertIn(done.returncode, (0, 1), done.stderr)
                    json.loads(done.stdout.splitlines()[0])

    def test_locales_change_nothing(self):
        (self.folder / "žuta tabela.csv").write_text("1.5,2\n3,4.25\n")
        work = ("grasp-cli inverse 'žuta tabela.csv' --digits 5; grasp-cli eval 1234.5*pi; grasp-cli sum - <<<1234.5;"
                "grasp 'žuta tabela.csv' --sheet 1 --export č.svg && grasp --sheet 6 --export š.svg && cat č.svg š.svg")
        plain = self.shell(work, LC_ALL="C").stdout
        for name in ("de_DE", "sr_RS"):
            self.shell(f"localedef -i {name} -f UTF-8 ./{name}.UTF-8")
            locale = {"LOCPATH": str(self.folder), "LC_ALL": name + ".UTF-8"}
            self.assertEqual(self.shell("locale decimal_point", **locale).stdout, ",\n")
            self.assertTrue(self.shell(work, **locale).stdout == plain, name)

    def test_a_handout_has_every_sheet_and_keeps_text_as_text(self):
        self.shell(f"grasp '{ROOT}/tests/data/version_1.grasp' --export handout.pdf")
        text = " ".join(self.shell("pdftotext handout.pdf -").stdout.split())
        for part in ("Grasps <&> 100%", "A note, with \\ and _", "Izvod č. 2", "Drazin", "Four digits", "2*(x+", "abacus"):
            self.assertIn(part, text)
        self.assertEqual(len(self.shell("pdfimages -list handout.pdf").stdout.splitlines()), 2, "only the heading")

    def test_completion(self):
        script = f". '{ROOT}/resources/desktop/grasp-cli.bash'; COMP_WORDS=(%s); COMP_CWORD=$((${{#COMP_WORDS[@]}} - 1));"
        for typed, offered in (("inv", "inverse"), ("pairs ver", "verify"), ("derive --method mo", "molnar"),
                               ("sum --expa", "--expansion")):
            done = self.shell(script % ("grasp-cli " + typed) + '_grasp_cli grasp-cli; echo "${COMPREPLY[@]}"')
            self.assertEqual(done.stdout.strip(), offered)


if __name__ == "__main__":
    unittest.main()
