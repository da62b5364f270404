"""Runs Grasp and its peers on the same inputs, and prints the ratios. Arguments choose among the parts."""

import json
import subprocess
import sys

import derivatives
import inverses
from harness import BIN, CLI, duration, race, report, require, run


def statistics(vertices):
    done = run([CLI, "triangulate", str(vertices), "--stats", "--json"], repeats=3)
    return done, json.loads(done.output)["count"]


def triangulations():
    points = str([[k, k * k, 1] for k in range(14)])
    theirs = run(["topcom-points2ntriangs"], points, repeats=1)
    require(int(theirs.output) == statistics(14)[1], "the count at 14 vertices")
    ours, count = statistics(18)
    report("18-gon with statistics, each", ours.seconds / count, "TOPCOM, 14-gon", theirs.seconds / int(theirs.output), 1000)
    one, two = race(*(([CLI, "triangulate", "18", "--stats", "--threads", threads], "") for threads in "12"))
    report("18-gon with statistics, on two threads", two.seconds, "one thread", one.seconds, 1.7)


def loops():
    done = run([BIN / "bench_loops", "--benchmark_format=json", "--benchmark_min_time=0.2", "--benchmark_repetitions=3",
                "--benchmark_enable_random_interleaving"], repeats=1)
    entries = [entry for entry in json.loads(done.output)["benchmarks"] if entry["run_type"] == "iteration"]
    found = {entry["name"]: entry for entry in sorted(entries, key=lambda entry: -entry["real_time"])}
    for name, work, peer, rival, target in (
            ("words", "18-gon’s words", "next-Dyck-word loop", "Theirs", 1),
            ("triangles", "18-gon’s words with triangles", "rebuilding each", "Theirs", 5),
            ("sum", "exact sum of 10⁷ doubles", "plain loop", "Plain", 1),
            ("sum", "exact sum of 10⁷ doubles", "mpfr_sum", "Theirs", None),
            ("dot", "exact dot product of 10⁷", "plain loop", "Plain", None),
            ("dot", "exact dot product of 10⁷", "mpfr_sum of products", "Theirs", None)):
        require(found[name + "Ours"]["label"] == found[name + "Theirs"]["label"], work)
        report(work, found[name + "Ours"]["real_time"] / 1e9, peer, found[name + rival]["real_time"] / 1e9, target)


def growth():
    print("\n| work | time | memory | at ten times the size | memory |\n|---|---|---|---|---|")
    batch = derivatives.batch(20_000)
    for work, job in (
            ("converting 100,000 elements", lambda k: (["convert", "-", "--to", "prefix"], "x" + "+x*y" * 25_000 * k)),
            ("20,000 derivatives", lambda k: (["derive", "-", "--by", "x"], batch * k)),
            ("A⁺, 30×24 of rank 18 (then 300×24)",
             lambda k: (["inverse", "-"], inverses.spelled(inverses.product(30 * k, 18, 24), "\n"))),
            ("statistics of 3·10⁷ triangulations",
             lambda k: (["triangulate", "22", "--stats", "--range", f"1:{30_000_000 * k}"], "")),
            ("summing a file of 10⁶ numbers", lambda k: (["sum", "-"], "0.1\n-3.7e200\n" * 500_000 * k))):
        runs = [run([CLI, *arguments], text, repeats=1, weigh=True) for arguments, text in (job(1), job(10))]
        print(f"| {work} |", *(f"{duration(one.seconds)} | {one.megabytes:.0f} MB |" for one in runs), flush=True)


def window():
    print("\n| the window | time | target |\n|---|---|---|", flush=True)
    subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1440x900x24", BIN / "bench_window"], check=True)


PARTS = {"derivatives": derivatives.main, "inverses": inverses.main, "triangulations": triangulations, "loops": loops,
         "systems": inverses.small, "growth": growth, "window": window}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        raise SystemExit("The parts are: " + " ".join(PARTS))
    print("| work | Grasp | peer | its time | ratio | target | output |\n|---|---|---|---|---|---|---|")
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
