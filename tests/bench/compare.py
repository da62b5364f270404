"""Runs Grasp and its peers on the same inputs, and prints the ratios. Arguments choose among the parts."""

import json
import math
import random
import subprocess
import sys

import derivatives
import inverses
from harness import BIN, CLI, PEERS, duration, race, report, require, run


def statistics(vertices):
    done = run([CLI, "triangulate", str(vertices), "--stats", "--json"], repeats=3)
    return done, json.loads(done.output)["count"]


def triangulations():
    points = str([[k, k * k, 1] for k in range(14)])
    theirs = run(["topcom-points2ntriangs"], points, repeats=1)
    require(int(theirs.output) == statistics(14)[1], "the count at 14 vertices")
    ours, count = statistics(18)
    report("18-gon with statistics, each", ours.seconds / count, "TOPCOM, 14-gon", theirs.seconds / int(theirs.output))
    one, two = race(*(([CLI, "triangulate", "18", "--stats", "--threads", threads], "") for threads in "12"))
    report("18-gon with statistics, on two threads", two.seconds, "one thread", one.seconds)


def jagged(vertices):
    """A star-shaped polygon that runs anticlockwise."""
    generator = random.Random(1)
    corners = ((generator.uniform(4e8, 1e9), 2 * math.pi * k / vertices) for k in range(vertices))
    return "".join(f"{round(radius * math.cos(angle))} {round(radius * math.sin(angle))}\n" for radius, angle in corners)


def delaunay():
    for vertices in (5_000, 20_000):
        ours, theirs = race(([CLI, "triangulate", "--polygon", "-", "--delaunay", "--to", "triangles"], jagged(vertices)),
                            ([PEERS / "cgal"], jagged(vertices)), rounds=3)
        require(set(ours.output.split()) == set(theirs.output.split()), "the Delaunay triangles")
        report(f"Delaunay, {vertices:,} vertices", ours.seconds, "CGAL", theirs.seconds)


def loops():
    done = run([BIN / "bench_loops", "--benchmark_format=json", "--benchmark_min_time=0.2", "--benchmark_repetitions=3",
                "--benchmark_enable_random_interleaving"], repeats=1)
    entries = [entry for entry in json.loads(done.output)["benchmarks"] if entry["run_type"] == "iteration"]
    found = {entry["name"]: entry for entry in sorted(entries, key=lambda entry: -entry["real_time"])}
    for name, work, peer, rival in (
            ("words", "18-gon’s words", "next-Dyck-word loop", "Theirs"),
            ("triangles", "18-gon’s words with triangles", "rebuilding each", "Theirs"),
            ("sum", "exact sum of 10⁷ doubles", "plain loop", "Plain"),
            ("sum", "exact sum of 10⁷ doubles", "mpfr_sum", "Theirs"),
            ("dot", "exact dot product of 10⁷", "plain loop", "Plain"),
            ("dot", "exact dot product of 10⁷", "mpfr_sum of products", "Theirs")):
        require(found[name + "Ours"]["label"] == found[name + "Theirs"]["label"], work)
        report(work, found[name + "Ours"]["real_time"] / 1e9, peer, found[name + rival]["real_time"] / 1e9)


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
            ("Delaunay, 2,000 vertices", lambda k: (["triangulate", "--polygon", "-", "--delaunay"], jagged(2_000 * k))),
            ("200 proofs of equality", lambda k: (["equal", "-", "tan(x/2)"], "sin(x)/(1+cos(x))\n" * 200 * k)),
            ("factoring 2,000 cubics", lambda k: (["factor", "-"], "x^3-7*x*y^2+6*y^3\n" * 2_000 * k)),
            ("an expansion of 1,000 operations",
             lambda k: (["expansion", "-"], "+".join(f"{n}*2^{n % 90}" for n in range(330 * k)))),
            ("an interval of 1,000 operations", lambda k: (["interval", "-", "--at", "x=1:2"], "1" + "+x/3" * 490 * k)),
            ("summing a file of 10⁶ numbers", lambda k: (["sum", "-"], "0.1\n-3.7e200\n" * 500_000 * k))):
        runs = [run([CLI, *arguments], text, repeats=1, weigh=True) for arguments, text in (job(1), job(10))]
        print(f"| {work} |", *(f"{duration(one.seconds)} | {one.megabytes:.0f} MB |" for one in runs), flush=True)


def window():
    print("\n| the window | time |\n|---|---|", flush=True)
    subprocess.run(["xvfb-run", "-a", "-s", "-screen 0 1440x900x24", BIN / "bench_window"], check=True)


PARTS = {"derivatives": derivatives.main, "inverses": inverses.main, "several": inverses.several,
         "thesis": inverses.table_4_1, "triangulations": triangulations, "delaunay": delaunay, "loops": loops,
         "systems": inverses.small, "growth": growth, "window": window}

if __name__ == "__main__":
    if not set(sys.argv[1:]) <= set(PARTS):
        raise SystemExit("The parts are: " + " ".join(PARTS))
    print("| work | Grasp | peer | its time | ratio | output |\n|---|---|---|---|---|---|")
    for part in sys.argv[1:] or PARTS:
        PARTS[part]()
