"""Runs the built programs as a user's shell would."""

import os
import pathlib
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
BUILD = pathlib.Path(os.environ.get("GRASP_BUILD", ROOT / "build/release"))


class ShellTest(unittest.TestCase):
    """Each test has a folder of its own, with a space and an accent in its name."""

    def setUp(self):
        self.folder = pathlib.Path(self.enterContext(tempfile.TemporaryDirectory(prefix="grasp č ")))

    def shell(self, command, text="", status=0, **environment):
        """With `status` None, any will do."""
        environment = {**os.environ, "PATH": f"{BUILD / 'bin'}:{os.environ['PATH']}", "DISPLAY": "", **environment}
        done = subprocess.run(["bash", "-c", command], input=text, cwd=self.folder, env=environment, encoding="utf-8",
                              capture_output=True, timeout=900, check=False)
        if status is not None:
            self.assertEqual(done.returncode, status, f"{command[:200]}\n{done.stdout[-900:]}{done.stderr[-2000:]}")
        return done
