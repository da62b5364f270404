"""Derivatives against SymEngine."""

import math
import random
import re

from harness import CLI, PEERS, race, report, require

NAMES = {name: getattr(math, name) for name in ("sin", "cos", "exp", "log", "sqrt", "e")}
NAMES.update(E=math.e, ln=math.log, abs=abs, tan=math.tan, cot=lambda x: 1 / math.tan(x), sign=lambda x: math.copysign(1, x))
HIGH_ORDER = "exp(sin(x))*log(x+1)/(x^2+1)"


def value(text, x=0.73):
    """None where it is undefined. A long sum is added term by term, as Python cannot compile one."""
    names = {**NAMES, "x": x, "y": 1.21, "z": 0.37}
    text = text.replace("^", "**").replace(" ", "")
    try:
        while len(text) > 3000 and "(" in text:
            text = re.sub(r"([a-z]*)\(([^()]*)\)", lambda part: named(part, names), text)
        result = flat(text, names) if "(" not in text else eval(text, names)
        return result if isinstance(result, (int, float)) else None
    except (ArithmeticError, ValueError, TypeError):
        return None


def flat(text, names):
    return math.fsum(eval(term, names) for term in re.findall(r"[+-]?[^+-]+", text))


def named(part, names):
    inner = flat(part[2], names)
    name = f"v{len(names)}"
    names[name] = names[part[1]](inner) if part[1] else inner
    return name


def expression(generator, operands):
    """Each part is defined, and neither zero nor huge, at the point where the answers are compared."""
    while True:
        if operands == 1:
            text = generator.choice(["x", "x", "x", "y", "z", str(generator.randint(2, 9))])
        else:
            left = generator.randint(1, operands - 1)
            text = f"({expression(generator, left)}{generator.choice('+-*/')}{expression(generator, operands - left)})"
        chance = generator.random()
        if chance < 0.15:
            text = f"{generator.choice(['sin', 'cos', 'exp', 'log', 'sqrt'])}({text})"
        elif chance < 0.2:
            text = f"({text}^{generator.randint(2, 4)})"
        if 1e-4 < abs(value(text) or 0) < 1e4:
            return text


def batch(count):
    generator = random.Random(1)
    return "".join(expression(generator, 12) + "\n" for _ in range(count))


def compare(work, text, order, threads=2):
    ours, theirs = race(([CLI, "derive", "-", "--by", "x", "--order", str(order), "--threads", str(threads)], text),
                        ([PEERS / "symengine", str(order)], text), rounds=3)
    pairs = [(value(a), value(b)) for a, b in zip(ours.output.split(), theirs.output.splitlines(), strict=True)]
    compared = [math.isclose(a, b, rel_tol=1e-5, abs_tol=1e-7) for a, b in pairs if None not in (a, b)]
    require(all(compared) and len(compared) >= 0.99 * len(pairs), work)
    sizes = f"{len(ours.output) // 1000} kB against {len(theirs.output) // 1000} kB"
    report(work, ours.seconds, "SymEngine", theirs.seconds, sizes)


def main():
    many = batch(20_000)
    compare("20,000 derivatives", many, 1)
    compare("20,000 derivatives, on one thread", many, 1, threads=1)
    compare("20th derivative", HIGH_ORDER + "\n", 20)
