"""A line of a handcalcs cell as markup, calculated again from that markup with its units."""

import math
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from calc.errors import AuditError
from calc.trace import audit
from calc.trace.audit import Token, Unreadable
from calc.trace.cell_layout import GAP, Rows, lay_out, pieces
from calc.trace.cell_values import MOST_EXTRA
from calc.trace.formula import Tree
from calc.trace.layout import Row
from calc.trace.numbers import RELATIONS, holds
from calc.trace.step import TOLERANCE
from calc.trace.symbols import Symbol
from calc.trace.typeset import Part

_OTHER_BASE = {"[length]": 2.0**2, "[mass]": 2.0**22, "[time]": 2.0**-6}
"""A line whose units work out holds in any base units. Powers of two add no rounding."""
_NOISE = 1e-12
_EXCUSES = ("units", "print")


@dataclass(frozen=True)
class Script:
    """How a format writes a piece of a row (told whether it continues one), and reads it back."""

    write: Callable[[Row, bool], str]
    read: Callable[[str], list[Token]]


@dataclass
class Printed:
    """`unread` is why the audit could not follow: function, value, unit, units or print."""

    name: Part
    sides: list[Part]
    result: Part
    because: list[tuple[Part, Part]] = field(default_factory=list)
    audited: bool = False
    unread: str = ""


def typeset(line: dict[str, Any], script: Script, language: str) -> Printed:
    """Raises AuditError if the line can be read and does not give what it says."""

    def write(row: Row) -> Part:
        return [script.write(piece, i > 0) for i, piece in enumerate(pieces(row))] if row else []

    reader = _Reader(line, script, language)
    tree = line["formula"]
    obstacles = [reader.obstacle(tree)] if tree else []
    if tree and not obstacles[0]:
        obstacles[0] = reader.obstacle_in(line["result"])
    tests = [reader.obstacle(["+", left, right]) for left, _, right in line["because"]]
    unread = ""
    for extra in range(MOST_EXTRA + 1):
        rows, reader.last = lay_out(line, language, extra), extra == MOST_EXTRA
        outcomes = [
            reader.outcome(reader.comparison, write(shown))
            for (_, shown), obstacle in zip(rows.because, tests, strict=True)
            if not obstacle
        ]
        if obstacles == [""]:
            outcomes.append(
                reader.outcome(reader.equation, *map(write, (rows.numbers, rows.result)))
            )
        unread = next((outcome for outcome in outcomes if outcome in _EXCUSES), "")
        if not (wrong := [outcome for outcome in outcomes if outcome not in ("", *_EXCUSES)]):
            break
    else:
        raise AuditError(wrong[0])
    # A comparison of words holds no arithmetic that could be wrong.
    unread = next(filter(None, [*obstacles, *(x for x in tests if x != "value"), unread]), "")
    because = [(write(why), write(shown) if shown != why else []) for why, shown in rows.because]
    sides, result = _shown(line, rows)
    audited = bool(outcomes) and not unread
    return Printed(write(rows.name), [*map(write, sides)], write(result), because, audited, unread)


def _shown(line: dict[str, Any], rows: Rows) -> tuple[list[Row], Row]:
    asked = line["style"]["sides"]
    sides = [rows.formula] if rows.formula and "sym" in asked else []
    if rows.numbers and "num" in asked and rows.numbers not in sides:
        sides.append(rows.numbers)
    if "res" not in asked and sides:
        return sides, []
    return [side for side in sides if side != rows.result], rows.result


class _Reader:
    def __init__(self, line: dict[str, Any], script: Script, language: str) -> None:
        self.line, self.script, self.language = line, script, language
        self.last = False  # whether the numbers have all their digits by now
        amounts = [*line["arguments"], line["result"] or {}]
        self.scales = {x["unit"]: x["scale"] for x in amounts if x.get("unit") and x["scale"]}

    def obstacle_in(self, amount: dict[str, Any]) -> str:
        return (
            "value" if "text" in amount else "unit" * bool(amount["unit"] and not amount["scale"])
        )

    def obstacle(self, tree: Tree) -> str:
        match tree:
            case ["named", *_]:
                return "function"
            case ["text", _]:
                return "value"
            case ["ref", index]:
                return self.obstacle_in(self.line["arguments"][index])
            case ["either", _, numeric]:
                return self.obstacle(numeric)
        found = (self.obstacle(part) for part in tree if isinstance(part, list))
        return next(filter(None, found), "")

    def outcome(self, test: Callable[..., str], *given: Any) -> str:
        """Nothing if the print holds, one of the excuses if it cannot be told, else the fault."""
        try:
            return test(*given)
        except Unreadable:
            return "print"
        except AuditError as error:  # e to the power of a length has no value in base units
            return "units" if self.scales and self.last else str(error)

    def equation(self, numbers: Part, result: Part) -> str:
        (left, units), (right, unit) = self.tokens(numbers), self.tokens(result)
        amount = self.line["result"]
        factor = amount["scale"][0] if amount["unit"] else 1.0
        value, printed = amount["number"] * factor, self.calculate(right, unit)
        if not math.isclose(printed, value, rel_tol=0.05001):
            return f"the result reads as {printed / factor:.6g}, not {amount['number']:.6g}"
        found = self.calculate(left, units)
        growth = _growth(amount["scale"][1]) if amount["unit"] else 1.0
        if not math.isclose(self.calculate(left, units, other=True), found * growth):
            return "units"
        room = max(TOLERANCE * abs(value), abs(printed - value))
        if abs(found - value) <= room:
            return ""
        near = [found, *self.nudged(left, units)]
        if min(near) - room <= value <= max(near) + room:
            return ""
        was, now = (f"{x / factor:.6g} {amount['unit']}".strip() for x in (value, found))
        return f"the printed numbers give {now}, but the cell calculated {was}"

    def comparison(self, part: Part) -> str:
        tokens, units = self.tokens(part)
        cut = next(i for i, (kind, x) in enumerate(tokens) if kind == "sign" and x in RELATIONS)
        (a, b), (c, d) = (
            [self.calculate(side, units, other=other) for side in (tokens[:cut], tokens[cut + 1 :])]
            for other in (False, True)
        )
        if a and b and not math.isclose(c / a, d / b):
            return "units"
        if holds(a, tokens[cut][1], b) or self.last and math.isclose(a, b, rel_tol=10 * _NOISE):
            return ""
        return "the printed comparison is not true"

    def tokens(self, part: Part) -> tuple[list[Token], list[str]]:
        """The tokens of some markup, in which the n-th unit has become the symbol `un`."""
        units: list[str] = []
        write = self.script.write
        known = {write([["n", gap + u]], False): (gap, u) for u in self.scales for gap in ("", GAP)}

        def as_symbol(found: re.Match[str]) -> str:
            gap, unit = known[found[0]]
            units.append(unit)
            return write([["o", "·"]] * len(gap) + [["s", f"u{len(units) - 1}", -1]], False)

        pattern = "|".join(map(re.escape, known)) or "(?!)"
        read = [self.script.read(re.sub(pattern, as_symbol, piece)) for piece in part]
        return [token for tokens in read for token in tokens], units

    def calculate(
        self,
        tokens: list[Token],
        units: list[str],
        *,
        other: bool = False,
        nudge: tuple[int, float] = (-1, 1.0),
    ) -> float:
        symbols = {}
        for index, unit in enumerate(units):
            factor, dimensions = self.scales[unit]
            factor *= (_growth(dimensions) if other else 1) * (nudge[1] if index == nudge[0] else 1)
            symbols[Symbol(f"u{index}", "", "")] = factor
        found = audit.calculate(tokens, self.language, symbols)
        if not math.isfinite(found):
            raise AuditError("the printed line has no finite value")
        return found

    def nudged(self, tokens: list[Token], units: list[str]) -> Iterator[float]:
        """The binary noise of a unit's factor may tip ⌈600 mm / 200 mm⌉, which is no fault."""
        for index in range(len(units)):
            for by in (1 - _NOISE, 1 + _NOISE):
                yield self.calculate(tokens, units, nudge=(index, by))


def _growth(dimensions: dict[str, float]) -> float:
    return float(math.prod(_OTHER_BASE.get(name, 2.0**10) ** n for name, n in dimensions.items()))
