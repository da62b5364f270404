"""Input just past each limit is refused with status 3, within 2 GB and before much work is done.

The limits that no command reaches quickly are tested with the engine.
"""

import unittest

from support import ShellTest

VARIABLES = "".join(f"x{k}," for k in range(33))[:-1]

CASES = {
    "textBytes": ("matrix -", "1 " * (2**25 + 1)),
    "tableCells": ("matrix -", ("1," * 1999 + "1\n") * 1001),
    "elements": ("convert -", "x+" * 2_500_000 + "x"),
    "numberBits": ("eval 2^33554433 --exact", ""),
    "digits": ("eval pi --digits 1000001", ""),
    "exponentBits": ("eval 'exp(2^4097)'", ""),
    "derivativeOrder": ("derive x --order 10001", ""),
    "termParts": ("simplify --expand -", "*".join("(" + "+".join(f"{v}{k}" for k in range(4001)) + ")" for v in "ab")),
    "copiedElements": ("derive - --method hanson", "sin(" * 30_000 + "x" + ")" * 30_000),
    "relationLetters": ("pairs relations --length 101", ""),
    "relationWords": ("pairs relations --letters SBTCAQMDE --length 12", ""),
    "systemBase": ("eval 1 --system 1000001,2", ""),
    "systemDigits": ("eval 1 --system 2,20001", ""),
    "analysedElements": ("digits -", "1+" * 10_000 + "1"),
    "iterations": ("solve '[1 0.9999999; 0.9999999 1]' '[1; 2]' --method iteration", ""),
    "polygonVertices": ("triangulate 2001", ""),
    "outlineVertices": ("triangulate --polygon -", "".join(f"{k},{k * k}\n" for k in range(1001))),
    "drawingParts": ("triangulate --polygon -", "[" * 2_000_001 + "]" * 2_000_001),
    "coordinateBits": ("triangulate --polygon -", "0,0\n1e620,0\n0,1"),
    "visitedTriangulations": ("triangulate 40 --stats --range 1:1000000000000000001", ""),
    "matrixSide": ("rank -", ("1," * 500 + "1\n") * 501),
    "a long declared matrix": ("rank -", "%%MatrixMarket matrix coordinate real general\n1000001 2 0\n"),
    "matrixVariables": (f"inverse '[{VARIABLES}]'", ""),
    "matrixBytes": ("inverse -", ("2^33000000," * 10 + "1\n") * 11),
    "polynomialDegree": ("inverse '[x^10001]'", ""),
    "polynomialBytes": ("det '[(a+b+c+d+f+g)^200]'", ""),
    "a huge power": ("inverse '[x^99999999]'", ""),
    "a huge decimal": ("matrix '[1e999999999]'", ""),
    "a huge expansion": ("simplify --expand '(x+y+z)^9999'", ""),
    "a tower": ("eval 9^9^9^9", ""),
    "a hundred D": ("pairs reduce " + "D" * 100, ""),
    "a huge code": ("pairs code '<<100,1>,1>'", ""),
    "repeated powers": ("convert x^99999999 --expand-powers", ""),
    "a huge declared matrix": ("rank -", "%%MatrixMarket matrix coordinate real general\n99999999 99999999 0\n"),
}


class Limits(ShellTest):
    def test_each_is_refused(self):
        for name, (arguments, text) in CASES.items():
            with self.subTest(name):
                done = self.shell(f"ulimit -v 2000000 -t 60; grasp-cli {arguments} >/dev/null", text, status=3)
                self.assertNotIn("not enough memory", done.stderr)


class Memory(ShellTest):
    """Under a cap on memory small jobs run, and large ones end with a message."""

    def test_small_jobs_run(self):
        for arguments in ["det gallery:hilbert:5", "eval pi --digits 1000", "triangulate 12 --stats --threads 64",
                          "inverse '[1 s; s 2]' --threads 3000", "pairs relations --threads 99999999999999999999"]:
            with self.subTest(arguments):
                self.assertEqual(self.shell(f"ulimit -v 135000; grasp-cli {arguments}").stdout,
                                 self.shell(f"grasp-cli {arguments}").stdout)

    def test_large_jobs_end_with_a_message(self):
        cases = {
            "in GMP": ("matrix -", ("2^33000000," * 7 + "1\n") * 8),
            "in FLINT": ("det '[(a+b+c+d+f+g)^35,1; 1,(h+p+k+l+m+n)^5]'", ""),
            "in C++": ("convert -", "x+" * 2_400_000 + "x"),
        }
        for name, (arguments, text) in cases.items():
            with self.subTest(name):
                done = self.shell(f"ulimit -v 135000; grasp-cli {arguments}", text, status=3)
                self.assertEqual((done.stdout, done.stderr), ("", "grasp-cli: there is not enough memory\n"))


if __name__ == "__main__":
    unittest.main()
