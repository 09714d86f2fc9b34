"""Writes Sharper_Certificates.v: the rows of ../payments.md for k = 5 to 8, with the hints from which Coq proves Lemmas
D and E. Nothing here is trusted, and `check` does not run it. It needs SciPy, and is run only when a row changes."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import combinations_with_replacement, product
from pathlib import Path
from textwrap import fill

from scipy.optimize import linprog  # type: ignore

Row = Sequence[Fraction]
Linear = dict[str, float]
Box = dict[str, tuple[int, int]]

# The coefficients of p, q, μ and ν, in thousandths. Each row is ρ/k at the standing (1, 2, 1, 2)/k.
SLOPES = {
    5: [(55, 92, -35, -86), (167, 36, -147, -30), (205, 113, -124, -137), (175, 31, -20, -94)],
    6: [(88, 132, -80, 0), (249, 146, -240, 0), (207, 23, -129, 0)],
    7: [(111, 110, -66, 0), (222, 128, -149, 0), (221, 4, -106, 0)],
    8: [(75, 130, -55, 0), (265, 104, -199, 0), (221, 10, -86, 0)],
}
STEP = Fraction(1, 100000)
TOLERANCE = 1e-11

# The corners of inequalities (1), and what each role of a pick is worth at a standing (p, q, μ, ν).
CORNERS = [(0, 0, 0, 0), (0, 1, 0, 0), (1, 1, 0, 0), (0, 0, 0, 1), (0, 0, 1, 1)]
ROLES = {"0": (0, 0, 0, 0), "1": (1, 0, 0, 0), "2": (0, 1, 0, 0), "3": (0, 0, -1, 0), "4": (0, 0, 0, -1)}


def rows_of(k: int) -> list[Row]:
    """Each row less ρ/k, as its constant and its four coefficients. For k = 6 a further row stands for the floor; for
    the other k the first row is never below that."""
    rows: list[Row] = [
        [Fraction(-(p + 2 * q + mu + 2 * nu), 1000 * k), *(Fraction(c, 1000) for c in (p, q, mu, nu))]
        for p, q, mu, nu in SLOPES[k]
    ]
    return [*rows, [Fraction(-12, 100), *[Fraction(0)] * 4]] if k == 6 else rows


def even_rate(k: int) -> Fraction:
    """ρ/k, rounded down to a multiple of STEP."""
    return math.isqrt(int(Fraction(k + 1, 4 * k) / STEP**2)) * STEP


def splits(parts: int, total: int) -> Iterator[tuple[int, ...]]:
    return (counts for counts in product(range(total + 1), repeat=parts) if sum(counts) == total)


def picks(counts: Sequence[int]) -> Iterator[tuple[str, ...]]:
    """Inequalities (2) and (3), as the roles that each gives out in each group of rivals."""
    for pick in product(*(map("".join, combinations_with_replacement("012", count)) for count in counts)):
        cost = sum(map(int, "".join(pick)))
        if cost == sum(counts):
            yield pick
        for i, group in enumerate(pick):
            if cost in (1, 2) and group.startswith("0"):
                yield (*pick[:i], str(2 + cost) + group[1:], *pick[i + 1:])


def lemma_d(k: int, counts: Sequence[int]) -> str:
    """The slope of the root's tangent and the multipliers of the picks, when so many rivals are paid by each term."""
    facts = list(picks(counts))
    limits = [int(max("".join(fact)) < "3") for fact in facts]
    places = list(product(range(len(counts)), CORNERS))
    worth = [
        [sum(c * x for role in fact[i] for c, x in zip(ROLES[role], corner)) for fact in facts] for i, corner in places
    ]
    left = [[-x for x in line] + [-(i == j) for j in range(len(counts))] for line, (i, _) in zip(worth, places)]
    total = limits + [1] * len(counts)
    bounds = [(0, None)] * len(facts) + [(None, None)] * len(counts)

    def owed(slope: int) -> list[Fraction]:
        terms = [*rows_of(k), [Fraction(25, slope) - even_rate(k), Fraction(slope, 100)]]
        return [counts[i] * (terms[i][0] + sum(c * x for c, x in zip(terms[i][1:], corner))) for i, corner in places]

    def least_excess(slope: int) -> float:
        return float(linprog(total, left, [-x for x in owed(slope)], bounds=bounds).fun)

    slope, least = 100, least_excess(100)
    for step in (20, 10, 5, 2, 1) if counts[-1] else ():
        while least > -0.01 and (better := min((least_excess(s), s) for s in (slope - step, slope + step)))[0] < least:
            least, slope = better

    if least > TOLERANCE:
        raise SystemExit(f"Lemma D fails for k = {k} when the terms pay {counts} rivals: the excess is {least}.")

    # Half of the slack is spent on a short certificate, and half on rounding it.
    right = [-x for x in owed(slope)] + [min(least, 0) / 2]
    found = linprog([1] * len(facts) + [0] * len(counts), [*left, total], right, bounds=bounds).x[:len(facts)]
    exact = math.lcm(*(Fraction(x).limit_denominator(10**6).denominator for x in found))
    for unit in (10, 100, 1000, 10**4, 10**5, 10**6, exact):
        used = [(m, j) for j, x in enumerate(found) if (m := round(x * unit)) > 0]
        rest = [unit * due - sum(m * line[j] for m, j in used) for due, line in zip(owed(slope), worth)]
        excess = sum(max(rest[i:i + len(CORNERS)]) for i in range(0, len(rest), len(CORNERS)))
        if excess + sum(m * limits[j] for m, j in used) <= 0:
            return f"C {slope} {unit} [{'; '.join(f'''({m},{int(''.join(facts[j]))})''' for m, j in used)}]"
    raise SystemExit(f"No exact multipliers were found for k = {k} when the terms pay {counts} rivals.")


def times(a: Linear, b: Linear) -> Linear:
    """A polynomial maps each monomial, spelt as its letters in order, to a coefficient."""
    result: Linear = {}
    for (x, c), (y, d) in product(a.items(), b.items()):
        monomial = "".join(sorted(x + y))
        result[monomial] = result.get(monomial, 0) + c * d
    return result


def slack(k: int, rate: float, third: int, box: Box) -> float:
    """The least by which (5) holds in a box, with each monomial taken as an unknown. u is vz. The letters p, q, m and
    n are the first standing, and their capitals are v² times the second."""
    near = float(STEP)
    facts: list[Linear] = [
        {"p": 1}, {"q": 1, "p": -1}, {"m": 1}, {"n": 1, "m": -1},
        {"P": 1}, {"Q": 1, "P": -1}, {"M": 1}, {"N": 1, "M": -1},
        {"": 1, "q": -1, "n": -1}, {"vv": 1, "Q": -1, "N": -1}, {"uv": 1, "vv": -0.419}, {"u": 1, "v": -0.419},
        {"yy": 1, "y": 2 * near, "": near**2, "p": -1}, {"uu": 1, "uv": 2 * near, "vv": near**2, "P": -1},
        {"X": -1, "p": 1, "vv": 1}, {"X": -1, "": 1, "P": 1}, {"X": -1, "q": 1, "vv": 1, "M": -1},
        {"X": -1, "": 1, "m": -1, "Q": 1}, {"X": -1, "": 1, "n": -1, "vv": 1, "N": -1},
    ]
    for constant, *row in rows_of(k):
        for paid, one, standing in (("y", "", "pqmn"), ("uv", "vv", "PQMN")):
            facts.append({paid: 1, one: -rate - float(constant), **{x: -float(c) for x, c in zip(standing, row)}})
    sides: list[Linear] = [{x: sign, "": -sign * end / 1024} for x in box for sign, end in zip((1, -1), box[x])]
    pay: Linear = {"y": 1, "u": 1, "v": 0.42 * third}
    low, high = (sum(pay[x] * box[x][i] for x in box) / 1024 for i in (0, 1))
    gaps = [{**pay, "": -point} for point in (2 * rate, (2 * low + high) / 3, (low + 2 * high) / 3)]
    facts += [*sides, *(times(a, b) for a, b in combinations_with_replacement(sides, 2)), *(times(a, a) for a in gaps)]
    spare = 0 if third else (k + 1) / (4 * k) - rate**2
    goal = [times(pay, pay), {"X": -1, "vv": spare - third, "v": 2 * spare, "": spare}]
    unknowns = sorted({x for fact in facts for x in fact if x})
    best = linprog(
        [sum(part.get(x, 0) for part in goal) for x in unknowns],
        [[-fact.get(x, 0) for x in unknowns] for fact in facts],
        [fact.get("", 0) for fact in facts],
        bounds=(None, None),
    )
    return 1 if best.fun is None else float(best.fun) + spare


def lemma_e(k: int, third: int, box: Box) -> str:
    """Cuts the box until each part has a linear proof, taking the cut that leaves the least to be made up."""
    rates = [even_rate(k)] if third else [even_rate(k), even_rate(k) + STEP]

    def shortfall(part: Box) -> float:
        return max(0, *(-slack(k, float(rate), third, part) for rate in rates))

    if shortfall(box) < TOLERANCE:
        return "Box"
    cuts = [(x, cut) for x, (low, high) in box.items() for cut in ((2 * low + high) // 3, (low + high) // 2)]
    parts = {
        (x, cut): ({**box, x: (box[x][0], cut)}, {**box, x: (cut, box[x][1])}) for x, cut in cuts if cut > box[x][0]
    }
    if not parts:
        raise SystemExit(f"Lemma E fails for k = {k} in the box {box}.")
    x, cut = min(parts, key=lambda c: sum(map(shortfall, parts[c])) - 1e-7 * (box[c[0]][1] - box[c[0]][0]))
    return f"(Cut {x.upper()} {cut} {' '.join(lemma_e(k, third, part) for part in parts[x, cut])})"


def wrapped(line: str) -> str:
    return fill(line, 118, subsequent_indent="  ", break_long_words=False)


def definition(name: str, body: str) -> str:
    return wrapped(f"Definition {name} := {body}.") + "\n"


def main() -> None:
    text = "(** Written by find_certificates.py. Sharper_FiveToEight.v checks all of it. *)\n"
    text += "From Coq Require Import QArith.\nFrom KExchange Require Import Sharper_Member Sharper_Rival.\n"
    text += "Local Open Scope Z_scope.\n"
    whole = {"v": (409, 1024), "y": (429, 5120), "u": (171, 5120)}
    for k in SLOPES:
        rows = ("Build_row " + " ".join(f"({c.numerator}#{c.denominator})" for c in row) for row in rows_of(k))
        text += "\n" + definition(f"rows_{k}", f"[{'; '.join(rows)}]")
        text += definition(f"even_rate_{k}", f"({even_rate(k) / STEP}#{1 / STEP})%Q")
        text += definition(f"two_neighbours_{k}", lemma_e(k, 0, whole))
        text += definition(f"three_neighbours_{k}", lemma_e(k, 1, whole))
        cases = (lemma_d(k, counts) for counts in splits(len(rows_of(k)) + 1, k))
        text += f"Definition cases_{k} := [\n" + ";\n".join(map(wrapped, cases)) + "].\n"
    Path(__file__).with_name("Sharper_Certificates.v").write_text(text, "utf-8")


if __name__ == "__main__":
    main()
