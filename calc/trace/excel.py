"""A formula tree as a spreadsheet formula on named cells."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, count

from calc.errors import RuleError
from calc.trace.formula import Tree, evaluate
from calc.trace.numbers import SIGNS

LONGEST = 8192
"""Characters in a formula. Excel calls a file with a longer one damaged."""

Park = Callable[[list[tuple[str, float]]], str]
"""Puts formulas, each with its value, into cells of their own, and gives their range."""

_INLINE = 1000
"""Characters in the terms of a list. More get cells, also as a function takes 255 at most."""

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_FUNCTIONS = {"arcsin": "ASIN", "arccos": "ACOS", "arctan": "ATAN", "floor": "INT"}
_RELATIONS = {sign: python for python, sign in SIGNS.items()} | {"=": "=", "≠": "<>"}
# A1, what starts like R1C1 or its German Z1S1, and the truth values in both languages.
_REFUSED = re.compile(
    r"[A-Z]{1,3}\d+$|(R|C|RC|Z|S|ZS)(\d|$)|\d|$|(TRUE|FALSE|WAHR|FALSCH)$", re.IGNORECASE
)


class Names:
    """Gives out names that Excel takes, and that differ in more than their case."""

    def __init__(self, reserved: Iterable[str] = ()) -> None:
        self._taken = {name.casefold() for name in reserved}

    def new(self, wish: str, mark: str = "") -> str:
        """`mark`, such as the number of a step, tells it from an earlier name."""
        stem = re.sub(r"[^A-Za-z0-9_]", "_", wish)[:200]
        name = stem = f"_{stem}" if _REFUSED.match(stem) else stem
        endings: Iterator[object] = chain([mark] if mark else [], count(2))
        while name.casefold() in self._taken:
            name = f"{stem}__{next(endings)}"
        self._taken.add(name.casefold())
        return name


def number(value: float) -> str:
    return repr(float(value)).removesuffix(".0").upper()


def quoted(text: str) -> str:
    """Text in a formula, where one pair of quotes holds 255 characters at most."""
    parts = [text[start : start + 120] for start in range(0, len(text), 120)] or [""]
    return "&".join('"' + part.replace('"', '""') + '"' for part in parts)


def holds(left: str, relation: str, right: str) -> str:
    """Two cells compared at 12 figures, like `numbers.holds`."""
    a, b = (f"ROUND({x},11-INT(LOG10(MAX(ABS({x}),1E-99))))" for x in (left, right))
    return f"{a}{_RELATIONS[relation]}{b}"


def compared(left: str, relation: str, right: str) -> str:
    return f"{left}{_RELATIONS[relation]}{right}"


class Formulas:
    """Writes the trees of one step, whose arguments have these names and values."""

    def __init__(self, names: Sequence[str], values: Sequence[float], park: Park) -> None:
        self.names = names
        self.values = values
        self.park = park

    def write(self, tree: Tree) -> str:
        return self._bound(tree, _SUM)

    def reason(self, left: Tree, relation: str, right: Tree) -> str:
        """A comparison that is true for the values of the report."""
        a, b = self.write(left), self.write(right)
        x, y = evaluate(left, self.values), evaluate(right, self.values)
        noise = float(f"{1e-13 * max(1, abs(y)):.0e}")
        if x != y and math.isclose(x, y, rel_tol=0, abs_tol=noise):
            # Binary noise chose the branch. A spreadsheet drops it, and may decide the other way.
            return f"OR({compared(a, relation, b)},ABS({a}-({b}))<={number(noise)})"
        return compared(a, relation, b)

    def _bound(self, tree: Tree, needed: int) -> str:
        text, binding = self._write(tree)
        return text if binding >= needed else f"({text})"

    def _write(self, tree: Tree) -> tuple[str, int]:
        match tree:
            case ["num", value]:
                return number(value), _ATOM if value >= 0 else _SUM
            case ["pi"]:
                return "PI()", _ATOM
            case ["ref", index]:
                return self.names[index], _ATOM
            case ["neg", operand]:  # Excel reads -a^2 as (-a)^2
                return f"-{self._bound(operand, _ATOM)}", _SUM
            case ["+" | "-" as sign, left, right]:
                return f"{self.write(left)}{sign}{self._bound(right, _PRODUCT)}", _SUM
            case ["*" | "/" as sign, left, right]:
                return f"{self._bound(left, _PRODUCT)}{sign}{self._bound(right, _POWER)}", _PRODUCT
            case ["^", base, exponent]:  # and a^b^c as (a^b)^c
                return f"{self._bound(base, _ATOM)}^{self._bound(exponent, _ATOM)}", _POWER
            case ["call", "ceil", operand]:  # CEILING differs between programs below zero
                return f"-INT(-{self._bound(operand, _ATOM)})", _SUM
            case ["over", name, _, *parts] | ["call", name, *parts]:
                return f"{_FUNCTIONS.get(name, name.upper())}({self._list(parts)})", _ATOM
        raise RuleError(f"a {tree[0]} cannot be written as a spreadsheet formula")

    def _list(self, parts: list[Tree]) -> str:
        terms = [self.write(part) for part in parts]
        if len(terms) == 1 or (len(",".join(terms)) <= _INLINE and len(terms) <= 255):
            return ",".join(terms)
        values = [evaluate(part, self.values) for part in parts]
        return self.park(list(zip(terms, values, strict=True)))
