#!/usr/bin/env python3
"""usage: check.py INSTANCE CERTIFICATE

Checks a certificate for the value of a solution and an upper bound on the optimum, as docs/certificates.md defines it.
It trusts nothing in the certificate, and all arithmetic is exact.

Exit code: 0 if all that the certificate claims is proved, 1 if its proof is wrong, 2 if a file is malformed, and
3 if something is undecided.
"""

import json
import re
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from functools import lru_cache
from math import ceil, floor, isqrt, lcm
from pathlib import Path
from typing import NamedTuple

ZERO = Fraction(0)
NODE_KEYS = {"prices": "prices slopes", "value": "", "dependent": "", "split": "element", "fix": "prices slopes in out"}
Row = tuple[object, ...]  # A row's name, such as ("resources", "a") or ("matroids", 0, 2).


class Stop(Exception):
    """Ends the check with an exit code and a reason."""

    def __init__(self, code: int, reason: str) -> None:
        super().__init__({1: "not proved: ", 2: "malformed: ", 3: "undecided: "}[code] + reason)
        self.code = code


def require(condition: bool, reason: str) -> None:
    if not condition:
        raise Stop(1, reason)


def total(numbers: Iterable[Fraction]) -> Fraction:
    """The sum. Adding in pairs keeps it quick when the denominators differ."""
    numerators: Counter[int] = Counter()
    for number in numbers:
        numerators[number.denominator] += number.numerator
    parts = [Fraction(above, below) for below, above in numerators.items()]
    while len(parts) > 1:
        parts = [sum(parts[i:i + 2], ZERO) for i in range(0, len(parts), 2)]
    return sum(parts, ZERO)


# Reading JSON


@lru_cache(maxsize=100_000)
def fraction(text: str) -> Fraction | None:
    form = r"[0-9]+/0*[1-9][0-9]*|([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]{1,4})?"
    return Fraction(text) if re.fullmatch(form, text) else None


class Json(NamedTuple):
    """A value with its place in a file. Numbers are kept as text, and objects as tuples of pairs."""

    value: object
    place: str

    def error(self, cause: str) -> Stop:
        return Stop(2, f"{self.place}: {cause}")

    def members(self) -> dict[str, "Json"]:
        if not isinstance(self.value, tuple):
            raise self.error("expected an object")
        members = {key: Json(value, f"{self.place}.{key}") for key, value in self.value}
        if len(members) < len(self.value):
            raise self.error("a key is repeated")
        return members

    def fields(self, required: str, optional: str = "") -> dict[str, "Json"]:
        members = self.members()
        for key in sorted((members.keys() ^ required.split()) - set(optional.split())):
            raise self.error(f"the key {key!r} is {'unknown' if key in members else 'missing'}")
        return members

    def kind(self, key: str = "type") -> str:
        return self.members().get(key, Json(None, f"{self.place}.{key}")).name()

    def items(self, count: int | None = None) -> list["Json"]:
        if not isinstance(self.value, list) or count not in (None, len(self.value)):
            raise self.error("expected a list" + ("" if count is None else f" of length {count}"))
        return [Json(value, f"{self.place}[{i}]") for i, value in enumerate(self.value)]

    def name(self) -> str:
        if not isinstance(self.value, str):
            raise self.error("expected a name or a number")
        return self.value

    def names(self) -> set[str]:
        return {item.name() for item in self.items()}

    def number(self) -> Fraction:
        number = fraction(self.name())
        if number is None:
            raise self.error("expected a number that is not negative")
        return number

    def numbers(self) -> dict[str, Fraction]:
        return {key: value.number() for key, value in self.members().items()}

    def whole(self) -> int:
        if self.number().denominator != 1:
            raise self.error("expected a whole number")
        return int(self.number())


NO_MEMBERS, NO_ITEMS = Json((), ""), Json([], "")


def load(file: str) -> Json:
    """Reads JSON that may have comments and trailing commas."""
    string = r'("[^"\\]*(?:\\.[^"\\]*)*")'
    try:
        data = Path(file).read_bytes()
        text = data.decode(json.detect_encoding(data))
        for extra in r"(?://|#)[^\r\n]*|/\*[\s\S]*?\*/", r",(?=\s*[\]}])":
            text = re.sub(f"{string}|{extra}", lambda found: found[1] or " ", text)
        return Json(json.loads(text, object_pairs_hook=tuple, parse_int=str, parse_float=str), f"{file}: $")
    except (OSError, ValueError) as error:
        raise Stop(2, f"{file} cannot be read as JSON: {error}") from error


# The instance


class Term(NamedTuple):
    """One term of f: a function of the amounts that the chosen elements bring."""

    kind: str
    amounts: dict[str, Fraction]
    size: Fraction = ZERO  # The constant, or the budget.

    def value(self, chosen: set[str], root: Callable[[Fraction], Fraction]) -> Fraction:
        amounts = [amount for element, amount in self.amounts.items() if element in chosen]
        if self.kind == "best":
            return max(amounts, default=ZERO)
        if self.kind == "budget":
            return min(self.size, total(amounts))
        return root(total(amounts)) if self.kind == "sqrt" else self.size + total(amounts)

    def line(self, slope: Fraction, root_up: Callable[[Fraction], Fraction]) \
            -> tuple[Fraction, Callable[[Fraction], Fraction]]:
        """The intercept of a linear function that lies above the term, and its coefficient for an amount."""
        if self.kind == "best":
            return slope, lambda amount: max(amount - slope, ZERO)
        if self.kind == "budget":
            require(slope <= 1, "the slope of an item or a budget is above 1")
            return (1 - slope) * self.size, lambda amount: slope * min(amount, self.size)
        if self.kind == "sqrt":
            require(slope > 0, "a feature has no positive slope")
            intercept, contact = 1 / (4 * slope), 1 / (4 * slope * slope)
            return intercept, lambda amount: slope * amount if amount <= contact else root_up(amount) - intercept
        return self.size, lambda amount: amount


def summands(node: Json, mentions: list[tuple[Json, set[str], bool]]) -> Iterator[dict[str | None, Term]]:
    """Each summand's terms, by name. It notes which elements each names, and whether it must name them all."""
    kind = node.kind()
    by_key: dict[str, dict[str, Fraction]] = {}
    if kind == "sum":
        for term in node.fields("type terms")["terms"].items():
            yield from summands(term, mentions)
    elif kind == "constant":
        yield {None: Term("linear", {}, node.fields("type value")["value"].number())}
    elif kind == "linear":
        weights = node.fields("type weights")["weights"].numbers()
        mentions.append((node, set(weights), True))
        yield {None: Term("linear", weights)}
    elif kind == "budget-additive":
        fields = node.fields("type budget", "weights")
        weights = fields.get("weights", NO_MEMBERS).numbers()
        mentions.append((node, set(weights), False))
        yield {"budget": Term("budget", weights, fields["budget"].number())}
    elif kind == "facility-location":
        by_key = {name: offers.numbers() for name, offers in node.fields("type clients")["clients"].members().items()}
        mentions.append((node, {element for offers in by_key.values() for element in offers}, False))
        yield {client: Term("best", offers) for client, offers in by_key.items()}
    elif kind == "coverage":
        # An item is a budget of its weight, which any element that covers it fills.
        fields = node.fields("type covers", "weights")
        covers, weights = fields["covers"].members(), fields.get("weights", NO_MEMBERS).numbers()
        mentions.append((node, set(covers), True))
        for element, items in covers.items():
            for item in items.names():
                by_key.setdefault(item, {})[element] = weights.setdefault(item, Fraction(1))
        yield {item: Term("budget", amounts, weights[item]) for item, amounts in by_key.items()}
    elif kind == "concave" and node.kind("function") == "sqrt":
        features = node.fields("type function features")["features"].members()
        mentions.append((node, set(features), True))
        for element, amounts in features.items():
            for feature, amount in amounts.numbers().items():
                if amount > 0:
                    by_key.setdefault(feature, {})[element] = amount
        yield {feature: Term("sqrt", amounts) for feature, amounts in by_key.items()}
    else:
        raise Stop(3, f"{node.place}: this checker does not cover this {kind!r} objective")


class Instance:
    """The elements, the rows that define independence, and the terms of f."""

    def __init__(self, node: Json, limit: Json | None) -> None:
        fields = node.fields("objective", "$schema format description k atMost elements system costs claim")
        if "format" in fields and fields["format"].name() != "kexchange-instance/1":
            raise fields["format"].error("expected kexchange-instance/1")
        self.capacity: dict[Row, int] = {}
        self.uses: dict[str, Counter[Row]] = {}
        mentions: list[tuple[Json, set[str], bool]] = []
        self.summands = list(summands(fields["objective"], mentions))
        self.terms = [term for summand in self.summands for term in summand.values()]
        self.elements = fields.get("elements", NO_ITEMS).names()
        limits = [given.whole() for given in (limit, fields.get("atMost")) if given is not None]
        if "system" in fields:
            self.read_system(fields["system"], mentions)
        elif not limits:
            raise node.error("there is neither a system nor a limit")
        if "elements" not in fields:
            self.elements = set(self.uses) if "system" in fields else {e for _, named, _ in mentions for e in named}
        elif len(self.elements) < len(fields["elements"].items()):
            raise fields["elements"].error("a name is repeated")
        for place, named, must_be_all in mentions + [(node, set(self.uses), False)]:
            for name in sorted(named ^ self.elements if must_be_all else named - self.elements):
                raise place.error(f"{name!r} is {'no element' if name in named else 'left out'}")
        for element in self.elements:
            self.uses.setdefault(element, Counter())
        if limits:
            self.add_row(("atMost",), self.elements, min(limits))

    def add_row(self, row: Row, users: Iterable[str], capacity: int) -> None:
        self.capacity[row] = capacity
        for element in users:
            self.uses.setdefault(element, Counter())[row] += 1

    def read_system(self, node: Json, mentions: list[tuple[Json, set[str], bool]]) -> None:
        kind = node.kind()
        if kind == "set-packing":
            fields = node.fields("type sets", "capacities")
            capacities = {name: given.whole() for name, given in fields.get("capacities", NO_MEMBERS).members().items()}
            for element, resources in fields["sets"].members().items():
                self.uses[element] = Counter()
                for resource in resources.names():
                    self.add_row(("resources", resource), [element], capacities.get(resource, 1))
            mentions.append((node, set(self.uses), True))
        elif kind == "graph":
            for ends in {frozenset(end.name() for end in edge.items(2))
                         for edge in node.fields("type edges")["edges"].items()}:
                self.add_row(("edges", ends), ends, len(ends) - 1)
        elif kind == "matroid-intersection":
            matroids = node.fields("type matroids")["matroids"].items()
            named = {name for matroid in matroids for members, _ in parts(matroid, set()) for name in members}
            self.add_matroids(matroids, {element: element for element in self.elements | named})
        elif kind == "matroid-parity":
            fields = node.fields("type groups matroid")
            groups = {element: group.names() for element, group in fields["groups"].members().items()}
            owners = {point: element for element, group in groups.items() for point in group}
            if len(owners) < sum(map(len, groups.values())):
                raise node.error("a point is in two groups")
            self.uses = {element: Counter() for element in groups}
            mentions.append((node, set(groups), True))
            self.add_matroids([fields["matroid"]], owners)
        else:
            raise Stop(3, f"{node.place}: this checker does not cover the system {kind!r}")

    def add_matroids(self, matroids: list[Json], owners: dict[str, str]) -> None:
        for i, matroid in enumerate(matroids):
            for j, (members, capacity) in enumerate(parts(matroid, set(owners))):
                if not members <= owners.keys():
                    raise matroid.error("a part has a point that is in no group")
                self.add_row(("matroids", i, j), (owners[point] for point in members), capacity)

    def subset(self, node: Json) -> set[str]:
        names = node.names()
        if len(names) < len(node.items()) or not names <= self.elements:
            raise node.error("a name is repeated, or is no element of the instance")
        return names

    def room(self, chosen: set[str]) -> dict[Row, int]:
        """What a set leaves of each row's capacity."""
        room = dict(self.capacity)
        for element in chosen:
            for row, amount in self.uses[element].items():
                room[row] -= amount
        return room


def parts(matroid: Json, points: set[str]) -> list[tuple[set[str], int]]:
    """The members and the capacity of each part."""
    if matroid.kind() == "uniform":
        return [(points, matroid.fields("type rank")["rank"].whole())]
    if matroid.kind() not in ("partition", "laminar"):
        raise Stop(3, f"{matroid.place}: this checker does not cover the matroid {matroid.kind()!r}")
    listed = [part.fields("members capacity") for part in matroid.fields("type parts", "quotas")["parts"].items()]
    return [(part["members"].names(), part["capacity"].whole()) for part in listed]


# The proof


class Proof:
    """Checks that a tree proves an upper bound on the values of an instance."""

    def __init__(self, instance: Instance, bound: Fraction, decimals: int) -> None:
        self.instance, self.bound, self.scale = instance, bound, 10 ** decimals
        self.has_roots = any(term.kind == "sqrt" for term in instance.terms)
        self.of_nothing = self.value(set(), self.root_down)
        # Without roots, every value of f is f of the empty set plus a multiple of 1 / grid.
        self.grid = lcm(*{number.denominator for term in instance.terms
                          for number in (*term.amounts.values(), term.size if term.kind == "budget" else ZERO)})

    def root_down(self, square: Fraction) -> Fraction:
        scale = self.scale * square.denominator
        return Fraction(isqrt(floor(square * scale * scale)), scale)

    def root_up(self, square: Fraction) -> Fraction:
        below = self.root_down(square)
        return below if below * below == square else below + Fraction(1, self.scale * square.denominator)

    def value(self, chosen: set[str], root: Callable[[Fraction], Fraction]) -> Fraction:
        return total(term.value(chosen, root) for term in self.instance.terms)

    def suffices(self, most: Fraction) -> bool:
        """Whether a set that is worth at most this much is within the bound."""
        if not self.has_roots:
            most = self.of_nothing + Fraction(floor((most - self.of_nothing) * self.grid), self.grid)
        return most <= self.bound

    def prices(self, node: Json) -> dict[Row, Fraction]:
        fields = node.fields("", "atMost resources edges matroids")
        listed: list[tuple[Row, Json]] = [(("atMost",), fields["atMost"])] if "atMost" in fields else []
        for name, price in fields.get("resources", NO_MEMBERS).members().items():
            listed.append((("resources", name), price))
        for one, other, price in (edge.items(3) for edge in fields.get("edges", NO_ITEMS).items()):
            listed.append((("edges", frozenset((one.name(), other.name()))), price))
        for i, matroid in enumerate(fields.get("matroids", NO_ITEMS).items()):
            listed += [(("matroids", i, j), price) for j, price in enumerate(matroid.items())]
        prices: dict[Row, Fraction] = {}
        for row, price in listed:
            if row in prices or row not in self.instance.capacity:
                raise price.error("the instance has no such row, or the row has two prices")
            prices[row] = price.number()
        return prices

    def dual(self, fields: dict[str, Json], inside: set[str], free: set[str]) -> tuple[Fraction, dict[str, Fraction]]:
        """Weak duality: L, which no set of the branch exceeds, and the profit of each element that it may hold."""
        prices = self.prices(fields["prices"])
        fixed = [price * self.instance.capacity[row] for row, price in prices.items()]
        shares = {e: [-amount * prices[row] for row, amount in self.instance.uses[e].items() if row in prices]
                  for e in inside | free}
        for summand, given in zip(self.instance.summands, fields["slopes"].items(len(self.instance.summands))):
            slopes: dict[str | None, Fraction] = {name: slope for name, slope in given.numbers().items()}
            if not slopes.keys() <= summand.keys():
                raise given.error("a name is no term of this summand")
            for name, term in summand.items():
                intercept, coefficient = term.line(slopes.get(name, ZERO), self.root_up)
                fixed.append(intercept)
                for element, amount in term.amounts.items():
                    if element in shares:
                        shares[element].append(coefficient(amount))
        profit = {element: total(own) for element, own in shares.items()}
        return total(fixed + [profit[e] for e in inside] + [profit[e] for e in free if profit[e] > 0]), profit

    def branches(self, node: Json, inside: set[str], outside: set[str]) -> list[tuple[set[str], set[str]]]:
        """Checks one node against its branch, and returns the branches that remain to be checked."""
        kind, room = node.kind("node"), self.instance.room(inside)
        if kind not in NODE_KEYS:
            raise node.error(f"there is no node {kind!r}")
        fields, wrong = node.fields("node " + NODE_KEYS[kind]), f"{node.place}: "
        dependent = any(left < 0 for left in room.values())
        require(dependent == (kind == "dependent"), wrong + f"IN is {'dependent' if dependent else 'independent'}")
        free = {element for element in self.instance.elements - inside - outside
                if all(amount <= room[row] for row, amount in self.instance.uses[element].items())}
        if kind == "value":
            require(self.value(inside | free, self.root_up) <= self.bound, wrong + "the value exceeds the bound")
        elif kind == "prices":
            require(self.suffices(self.dual(fields, inside, free)[0]), wrong + "the prices do not prove the bound")
        elif kind == "split":
            element = fields["element"].name()
            require(element in free, wrong + "the element is not open")
            return [(inside, outside | {element}), (inside | {element}, outside)]
        elif kind == "fix":
            taken, dropped = self.instance.subset(fields["in"]), self.instance.subset(fields["out"])
            require(taken | dropped <= free and not taken & dropped, wrong + "an element is repeated or not open")
            most, profit = self.dual(fields, inside, free)
            others = [most - max(profit[e], ZERO) for e in taken] + [most + min(profit[e], ZERO) for e in dropped]
            require(all(map(self.suffices, others)), wrong + "the prices do not settle every element listed")
            return [(inside | taken, outside | dropped)]
        return []

    def check_tree(self, tree: Json, include: set[str], exclude: set[str]) -> None:
        stack = [(include, exclude)]
        for node in tree.items():
            require(bool(stack), f"{node.place}: no branch is left for this node")
            stack += self.branches(node, *stack.pop())
        require(not stack, f"{tree.place}: it ends before every branch is closed")


def check(instance_file: str, certificate_file: str) -> Iterator[str]:
    """Yields what is proved, once all of it is, and raises Stop for anything else."""
    optional = "best atMost include exclude solverBound base"
    fields = load(certificate_file).fields("format solution value upperBound tree", optional)
    if fields["format"].name() != "kexchange-certificate/1":
        raise fields["format"].error("expected kexchange-certificate/1")
    instance = Instance(load(instance_file), fields.get("atMost"))
    if "base" in fields:
        raise fields["base"].error("this objective has slopes, and so no base")
    include, exclude = (instance.subset(fields.get(key, NO_ITEMS)) for key in ("include", "exclude"))
    value, bound = fields["value"].number(), fields["upperBound"].number()
    solver_bound = fields["solverBound"].number() if "solverBound" in fields else None
    value_text, bound_text = fields["value"].name(), fields["upperBound"].name()
    proof = Proof(instance, bound, 60 + len(value_text) + len(bound_text))

    worth = {}
    for key in fields.keys() & {"solution", "best"}:
        chosen = instance.subset(fields[key])
        require(all(left >= 0 for left in instance.room(chosen).values()), f"the set {key!r} is dependent")
        require(include <= chosen and not exclude & chosen, f"the set {key!r} breaks include or exclude")
        worth[key] = proof.value(chosen, proof.root_down)
    matches = worth["solution"] >= value if proof.has_roots else worth["solution"] == value
    require(matches, f"the solution is not worth {value_text}")
    proof.check_tree(fields["tree"], include, exclude)

    conditions = [f"at most {instance.capacity[row]} elements" for row in instance.capacity if row == ("atMost",)]
    conditions += [f"{word} of {json.dumps(sorted(names))}" for word, names in (("all", include), ("none", exclude))
                   if names]
    allowed = "independent set" + " with " * bool(conditions) + " and ".join(conditions)
    yield f"the solution is an {allowed}, and is worth {'at least ' * proof.has_roots}{value_text}"
    yield f"no {allowed} is worth more than {bound_text}"
    if bound in worth.values():
        yield "the solution is optimal" if worth["solution"] == bound else f"the optimum is {bound_text}"
    if 0 < value < bound:
        whole, millionths = divmod(ceil(bound / value * 10 ** 6), 10 ** 6)
        yield f"the optimum is at most {whole}.{millionths:06} times the solution's value"
    if solver_bound is not None:
        raise Stop(3, f"the bound {solver_bound} rests on a solver's word, and this file does not prove it")


def main(arguments: list[str]) -> int:
    if len(arguments) != 2:
        print(__doc__, file=sys.stderr)
        return 2
    try:
        for statement in check(*arguments):
            print("proved: " + statement)
    except RecursionError:
        print("malformed: a file is nested too deeply")
        return 2
    except Stop as stop:
        print(str(stop).encode("unicode_escape").decode())
        return stop.code
    return 0


if __name__ == "__main__":
    if hasattr(sys, "set_int_max_str_digits"):
        sys.set_int_max_str_digits(0)
    sys.exit(main(sys.argv[1:]))
