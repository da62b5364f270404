"""Generalized inverses against FLINT, PARI/GP, SymPy and Maxima."""

import json
import random
import re
import sys

from harness import CLI, PEERS, PRIME, duration, race, report, require, residue, run

POINT = 12345


def product(rows, rank, columns):
    """A product of two matrices of random linear polynomials, each entry as its coefficients."""
    generator = random.Random(1)
    left, right = ([[(generator.randint(-5, 5), generator.randint(-5, 5)) for _ in range(n)] for _ in range(m)]
                   for m, n in ((rows, rank), (columns, rank)))
    return [[[sum(a[i] * b[power - i] for a, b in zip(row, column) for i in (0, 1) if power - i in (0, 1))
              for power in range(3)] for column in right] for row in left]


def zielke(order):
    ends = {0, order - 1}
    return [[[1 if {r, c} <= ends else (-1) ** r * (r == c), 1] for c in range(order)] for r in range(order)]


def spelled(matrix, row_separator):
    def entry(coefficients):
        return "+".join(f"{c}{('', '*s', '*s^2')[k]}" for k, c in enumerate(coefficients)).replace("+-", "-")
    return row_separator.join(",".join(map(entry, row)) for row in matrix)


def ours(matrix, *options):
    return [CLI, "inverse", "-", *options], spelled(matrix, "\n")


def our_residues(matrix):
    answer = json.loads(run(*ours(matrix, "--json"), repeats=1).output)
    scale = pow(eval(answer["denominator"].replace("^", "**"), {"s": POINT}), -1, PRIME)
    return [residue(entry, POINT) * scale % PRIME for row in answer["numerators"] for entry in row]


def check(matrix, output, work):
    denominator, *numerators = (residue(line.replace(" ", ""), POINT) for line in output.strip().split("\n"))
    require([n * pow(denominator, -1, PRIME) % PRIME for n in numerators] == our_residues(matrix), work)


def against_flint(work, matrix, gallery_name=None, *options):
    entries = " ".join(f"{len(entry)} {' '.join(map(str, entry))}" for row in matrix for entry in row)
    entrant = ([CLI, "inverse", f"gallery:{gallery_name}", *options], "") if gallery_name else ours(matrix)
    own, theirs = race(entrant, ([PEERS / "flint"], f"{len(matrix)} {len(matrix[0])} {entries}"))
    check(matrix, theirs.output, work)
    require(own.output == run(*ours(matrix), repeats=1).output.replace("s", "a" if gallery_name else "s"), work)
    report(work, own.seconds, "FLINT", theirs.seconds)


def against_flint_on_integers(work, order, rank):
    matrix = [[entry[0] for entry in row] for row in product(order, rank, order)]
    entrant = [CLI, "inverse", "-"], "\n".join(",".join(map(str, row)) for row in matrix)
    entries = " ".join(str(entry) for row in matrix for entry in row)
    own, theirs = race(entrant, ([PEERS / "flint_integers"], f"{order} {order} {entries}"), rounds=3)
    numbers = [abs(int(word)) for word in theirs.output.split()]
    require([int(word) for word in re.findall(r"\d+", own.output)[1:]] == numbers, work)
    report(work, own.seconds, "FLINT", theirs.seconds)


def in_several_variables(rows, rank, columns, names):
    generator = random.Random(1)

    def linear():
        return "(" + "+".join(f"({generator.randint(-5, 5)})*{name}" for name in "1" + names) + ")"
    left, right = ([[linear() for _ in range(rank)] for _ in range(count)] for count in (rows, columns))
    return "\n".join(",".join("+".join(map("*".join, zip(row, column))) for column in right) for row in left)


def several():
    generic = "\n".join(",".join(f"a_{row}{column}" for column in range(5)) for row in range(4))
    for work, text in (("16×12 of rank 10 in s and t", in_several_variables(16, 10, 12, "st")),
                       ("8×6 of rank 5 in s, t and u", in_several_variables(8, 5, 6, "stu")),
                       ("4×5 of twenty symbols", generic)):
        done = run([CLI, "inverse", "-"], text, repeats=3, weigh=True)
        print(f"| A⁺, {work} | {duration(done.seconds)} | | | | {done.megabytes:.0f} MB |", flush=True)


def table_4_1():
    for order in (70, 75, 80, 85, 90, 91):
        against_flint(f"Algorithm 4.1 on Zielke’s S of order {order}", zielke(order), f"zielke-s:{order}",
                      "--method", "interpolation")


def against_pari(work, matrix):
    script = (f"A=[{spelled(matrix, ';')}]; v=matindexrank(subst(A,s,1009));"
              "C=vecextract(A,v[2]); R=vecextract(A~,v[1])~; X=R~*(C~*A*R~)^-1*C~;"
              "d=denominator(X); N=X*d; k=denominator(content(concat(d,concat(Vec(N))~)),1);"
              "print(d*k); for(i=1,#N~,for(j=1,#N,print(N[i,j]*k)))\n")
    theirs = run(["gp", "-q", "-s", "4G"], script, repeats=1)
    check(matrix, theirs.output, work)
    report(work, run(*ours(matrix)).seconds, "PARI/GP", theirs.seconds)


def against_algebra_systems(work, matrix):
    rows = spelled(matrix, "],[")
    sympy = (f"from sympy import *\ns = Symbol('s', real=True)\n"
             f"X = Matrix([[{rows.replace('^', '**')}]]).pinv().applyfunc(cancel)\nprint(list(X.subs(s, {POINT})))")
    maxima = (f"display2d:false$ linel:99999$ X:ratsimp(moore_penrose_pseudoinverse(matrix([{rows}])))$"
              f"print(list_matrix_entries(subst({POINT},s,X)))$")
    seconds = run(*ours(matrix)).seconds
    for peer, command, script in (("SymPy", [sys.executable], sympy), ("Maxima", ["maxima", "--very-quiet"], maxima)):
        theirs = run(command, script, repeats=1, patience=60)
        if theirs is None:
            print(f"| {work} | {duration(seconds)} | {peer} | stopped after 60 s | | |", flush=True)
            continue
        values = re.findall(r"(-?\d+)(?:/(\d+))?", re.sub(r"[()]", "", theirs.output.split("[")[-1]))
        require([int(a) * pow(int(b or 1), -1, PRIME) % PRIME for a, b in values] == our_residues(matrix), work)
        report(work, seconds, peer, theirs.seconds)


def main():
    large = product(30, 18, 24)
    against_flint("A⁺, 30×24 of rank 18", large)
    against_flint("A⁺, Zielke’s S of order 91", zielke(91), "zielke-s:91")
    against_flint_on_integers("A⁺, integers, 150×150 of rank 120", 150, 120)
    for work, matrix in (("30×24", large), ("45×36 of rank 27", product(45, 27, 36))):
        one, two = race(ours(matrix, "--threads", "1"), ours(matrix, "--threads", "2"))
        report(f"A⁺, {work}, on two threads", two.seconds, "one thread", one.seconds)
    drazin = run(*ours(product(24, 18, 24), "--kind", "drazin"))
    print(f"| Drazin, 24×24 of rank 18 | {duration(drazin.seconds)} | | | | |")


def small():
    against_pari("A⁺, 20×16 of rank 12", product(20, 12, 16))
    against_algebra_systems("A⁺, 3×3 of rank 2", product(3, 2, 3))
    against_algebra_systems("A⁺, Zielke’s S of order 7", zielke(7))
