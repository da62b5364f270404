"""Times whole processes, checks answers against each other, and prints the rows of the report."""

import dataclasses
import os
import pathlib
import re
import subprocess
import tempfile
import time

BIN = pathlib.Path(os.environ["GRASP_BIN"])
PEERS = pathlib.Path(os.environ["GRASP_PEERS"])
CLI = str(BIN / "grasp-cli")
PRIME = 2**61 - 1


@dataclasses.dataclass
class Run:
    seconds: float
    megabytes: float | None
    output: str


def run(command, text="", repeats=5, patience=None, weigh=False):
    """The fastest of several runs, reading and writing files. None if it is stopped after `patience` seconds.

    Stopping and weighing each start another process, which would blur a short time, so they are done only on request.
    """
    best = None
    with tempfile.TemporaryDirectory() as name:
        given, written, peak = (pathlib.Path(name) / part for part in ("in", "out", "peak"))
        given.write_text(text)
        wrappers = (["time", "-f%M", "-o", peak] if weigh else []) + (["timeout", str(patience)] if patience else [])
        for _ in range(repeats):
            with given.open() as stdin, written.open("w") as stdout:
                start = time.perf_counter()
                done = subprocess.run([*wrappers, *command], stdin=stdin, stdout=stdout, stderr=subprocess.PIPE, text=True)
                seconds = time.perf_counter() - start
            if done.returncode == 124:
                return None
            if done.returncode != 0:
                raise SystemExit(f"{command[0]} failed: {done.stderr[-500:]}")
            if best is None or seconds < best.seconds:
                best = Run(seconds, int(peak.read_text()) / 1024 if weigh else None, written.read_text())
    return best


def race(*entrants, rounds=5):
    """The fastest run of each (command, input). They take turns, so a busy spell of the machine slows all alike."""
    runs = [[run(command, text, repeats=1) for command, text in entrants] for _ in range(rounds)]
    return [min(column, key=lambda one: one.seconds) for column in zip(*runs)]


def require(agree, what):
    if not agree:
        raise SystemExit(f"The answers differ: {what}")


def duration(seconds):
    for unit, size in (("s", 1), ("ms", 1e-3), ("µs", 1e-6)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds / 1e-9:.3g} ns"


def report(work, ours, peer, theirs, note=""):
    print(f"| {work} | {duration(ours)} | {peer} | {duration(theirs)} | {theirs / ours:.1f}× | {note} |", flush=True)


def residue(polynomial, point):
    """The value modulo PRIME of a multiplied-out polynomial in one letter."""
    total = 0
    for sign, digits, letter, power in re.findall(r"([+-]?)(?=\w)(\d*)\*?([a-z]?)(?:\^(\d+))?", polynomial):
        total += int(sign + (digits or "1")) * pow(point, int(power or 1) if letter else 0, PRIME)
    return total % PRIME
