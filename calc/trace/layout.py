"""A formula tree as boxes: the brackets, fractions and break points that every format prints.

    ["n", "4,9"]   ["s", symbol, argument index]   ["o", "+"]   ["f", "min"]   ["pi"]
    ["frac", row, row]   ["sup", row, row]   ["sqrt", row]   ["fence", "(", row, ")"]

A row is a list of boxes. A fraction, root or bracket that is too wide for a line is opened up
into a linear form, with ["o", "("] and ["o", "/"], so that the line can break inside it.
"""

from collections.abc import Sequence
from typing import Any

from calc.trace.formula import Tree
from calc.trace.numbers import as_entered
from calc.trace.symbols import symbol

Box = list[Any]
Row = list[Box]

WIDEST = 34.0
"""The widest unbreakable piece, in em; the text is about 42 em wide."""

_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_SIGNS = {"+": "+", "-": "−", "*": "·"}
_FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}


def number(spelled: str, language: str) -> Row:
    digits, _, exponent = spelled.lstrip("-").partition("e")
    row: Row = [["o", "−"]] if spelled.startswith("-") else []
    row.append(["n", digits.replace(".", "," if language == "de" else ".")])
    if exponent:
        row += [["o", "·"], ["sup", [["n", "10"]], number(exponent, language)]]
    return row


def width(row: Row) -> float:
    """An estimate in em, on the wide side."""
    total = 0.0
    for box in row:
        match box:
            case ["s", name, _]:
                base, sub, _ = symbol(name)
                total += 0.3 + 0.6 * len(base) + 0.45 * len(sub)
            case ["n" | "f", text]:
                total += 0.55 * len(text)
            case ["frac", above, below]:
                total += 0.4 + max(width(above), width(below))
            case ["sup", base, exponent]:
                total += width(base) + 0.8 * width(exponent)
            case ["sqrt", inner] | ["fence", _, inner, _]:
                total += 1.3 + width(inner)
            case _:
                total += 1.2
    return total


def pieces(row: Row) -> list[Row]:
    """A row cut before its operators and after its separators: the places where it may break."""
    found: list[Row] = [[]]
    for before, box in zip([["o", "("], *row], row, strict=False):
        after_operand = before[0] != "o" or before[1] == ")"
        if before in (["o", ","], ["o", ";"]) or (
            box[0] == "o" and box[1] in "+−·/" and after_operand
        ):
            found.append([])
        found[-1].append(box)
    return found


class Layout:
    """Lays out the trees of one step, with symbols or with the printed numbers."""

    def __init__(self, arguments: Sequence[dict[str, Any]], language: str, numeric: bool) -> None:
        self.arguments = arguments
        self.language = language
        self.numeric = numeric

    def row(self, tree: Tree) -> Row:
        return self._lay(tree)[0]

    def _lay(self, tree: Tree) -> tuple[Row, int]:
        """The boxes of a tree, and how tightly they hold together."""
        match tree:
            case ["num", value]:
                return self._number(as_entered(value))
            case ["pi"]:
                return [["pi"]], _ATOM
            case ["ref", index] if self.numeric:
                return self._number(self.arguments[index]["printed"])
            case ["ref", index]:
                return [["s", self.arguments[index]["symbol"], index]], _ATOM
            case ["each", name, indices]:
                return [["s", name, indices[0]]], _ATOM
            case ["neg", operand]:
                return [["o", "−"], *self._bound(operand, _PRODUCT)], _SUM
            case ["+" | "-" as sign, left, right]:
                rest = self._bound(right, _PRODUCT)
                return [*self.row(left), ["o", _SIGNS[sign]], *rest], _SUM
            case ["*", left, right]:
                first, rest = self._bound(left, _PRODUCT), self._bound(right, _PRODUCT)
                return [*first, ["o", "·"], *rest], _PRODUCT
            case ["/", left, right]:
                if width(row := [["frac", self._storey(left), self._storey(right)]]) <= WIDEST:
                    return row, _FRACTION
                return [*self._bound(left, _PRODUCT), ["o", "/"], *self._bound(right, _POWER)], _SUM
            case ["^", base, exponent]:
                row = self._bound(base, _ATOM)
                if row[-1][0] == "s" and symbol(row[-1][1]).sup or row[0][0] == "f":
                    row = _fence(row)
                return _raise(row, self.row(exponent)), _POWER
            case ["over", name, general, *terms]:
                return self._over(name, general, terms)
            case ["call", name, *operands]:
                return self._call(name, [self.row(operand) for operand in operands])
        raise ValueError(f"unknown formula node {tree[0]!r}")

    def _number(self, spelled: str) -> tuple[Row, int]:
        row = number(spelled, self.language)
        return row, _ATOM if len(row) == 1 else _SUM if spelled[0] == "-" else _PRODUCT

    def _bound(self, tree: Tree, needed: int) -> Row:
        row, binding = self._lay(tree)
        return row if binding >= needed else _fence(row)

    def _storey(self, tree: Tree) -> Row:
        """Between two bars of one length, a reader could not tell (a/b)/c from a/(b/c)."""
        row, binding = self._lay(tree)
        return _fence(row) if binding == _FRACTION else row

    def _over(self, name: str, general: Tree, terms: list[Tree]) -> tuple[Row, int]:
        if name != "sum":
            return self._call(name, [self.row(t) for t in (terms if self.numeric else [general])])
        if not self.numeric:
            return [["o", "∑"], *self._bound(general, _FRACTION)], _SUM
        return [box for term in terms for box in (["o", "+"], *self._bound(term, _PRODUCT))][
            1:
        ], _SUM

    def _call(self, name: str, rows: list[Row]) -> tuple[Row, int]:
        gap = ["o", ";" if self.language == "de" else ","]
        inner = [box for row in rows for box in (gap, *row)][1:]
        fits = width(inner) + 2 <= WIDEST
        if name == "sqrt" and fits:
            return [["sqrt", inner]], _POWER
        if name == "sqrt":
            return _raise(_fence(inner), number("0.5", self.language)), _POWER
        if name in _FENCES and fits:
            return [["fence", _FENCES[name][0], inner, _FENCES[name][1]]], _ATOM
        return [["f", name], *_fence(inner)], _ATOM


def _fence(row: Row) -> Row:
    if width(row) + 2 <= WIDEST:
        return [["fence", "(", row, ")"]]
    return [["o", "("], *row, ["o", ")"]]


def _raise(base: Row, exponent: Row) -> Row:
    """The exponent sits on the last box: an atom, a bracket, or the ")" of an opened bracket."""
    return [*base[:-1], ["sup", base[-1:], exponent]]
