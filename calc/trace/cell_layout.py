"""A line of a handcalcs cell as rows of boxes. Units and words stand in upright `n` boxes."""

import re
from dataclasses import dataclass
from typing import Any

from calc.trace import layout
from calc.trace.cell_values import Amount, spelled
from calc.trace.formula import Tree
from calc.trace.layout import Layout, Row
from calc.trace.numbers import spell
from calc.trace.symbols import symbol

GAP = "\xa0"
"""Before a unit that follows its number."""

_SUM, _PRODUCT, _ATOM = 0, 1, 4
_LONGEST_WORD = 40


@dataclass
class Rows:
    """`result` is empty if the value is no number; `because` has symbols and numbers."""

    name: Row
    formula: Row
    numbers: Row
    result: Row
    because: list[tuple[Row, Row]]


def lay_out(line: dict[str, Any], language: str, extra: int = 0) -> Rows:
    """`extra` is how many more digits the substituted numbers get than the cell asks for."""
    style, tree, result = line["style"], line["formula"], line["result"] or {}
    symbolic, numeric = (_Layout(line, language, kind, extra) for kind in (False, True))
    digits = ""
    if "number" in result:
        entered = line["given"] and _is_short(result["number"], 11)
        digits = spell(result["number"], 11) if entered else ""
        digits = digits or spelled(result, style["code"], padded=style["padded"])
    return Rows(
        symbolic.name(line["name"]) if line["name"] else [],
        symbolic.row(tree) if tree else [],
        numeric.row(tree) if tree else [],
        _amount(digits, result["unit"], language) if digits else [],
        [(symbolic.comparison(*reason), numeric.comparison(*reason)) for reason in line["because"]],
    )


def _is_short(number: float, figures: int) -> bool:
    return float(f"{number:.{figures}g}") == float(f"{number:.13g}")


def _is_unit(argument: Amount) -> bool:
    return bool(argument["is_unit"] and argument.get("unit"))


def _amount(digits: str, unit: str, language: str) -> Row:
    return layout.number(digits, language) + ([["n", GAP + unit]] if unit else [])


def _words(text: str) -> Row:
    """In pieces, between which `pieces` lets the line break."""
    parts = re.findall(rf".{{1,{_LONGEST_WORD}}}(?:\s|$)|.{{1,{_LONGEST_WORD}}}", text)
    return [["n", part.replace(" ", GAP)] for part in parts] or [["n", "''"]]


def pieces(row: Row) -> list[Row]:
    """The places where a row may break: those of any formula, and those within long words."""
    found: list[Row] = []
    for piece in layout.pieces(row):
        found.append([])
        for box in piece:
            if found[-1] and found[-1][-1][0] == box[0] == "n" and not box[1].startswith(GAP):
                found.append([])
            found[-1].append(box)
    return found


def _indexed(name: str) -> str:
    """Our reports read P2_d as P² and Delta_x as Δx; to handcalcs, all but the base is an index."""
    name = re.sub(r"^([A-Z]|[A-Za-z]{2,})(\d)_", r"\1_\2_", name)
    return re.sub(r"^Sigma_", "Σ_", re.sub(r"^Delta_", "Δ_", name))


class _Layout(Layout):
    def __init__(self, line: dict[str, Any], language: str, numeric: bool, extra: int) -> None:
        super().__init__(line["arguments"], language, numeric)
        self.style, self.extra = line["style"], extra
        self.names = {line["name"], *(argument["symbol"] for argument in line["arguments"])}

    def comparison(self, left: Tree, relation: str, right: Tree) -> Row:
        return [*self.row(left), ["o", relation], *self.row(right)]

    def name(self, name: str) -> Row:
        """Two names that would give one symbol, as `lamb` and `lambda_` do, stay as they are."""
        twins = [x for x in self.names if symbol(_indexed(x)) == symbol(_indexed(name))]
        if len(twins) > 1 or name in self.style["latin"] or not re.fullmatch(r"[^\W_]\w*", name):
            return _words(name)
        return [["s", _indexed(name), -1]]

    def _lay(self, tree: Tree) -> tuple[Row, int]:
        match tree:
            case ["ref", index]:
                return self._argument(self.arguments[index])
            case ["text", text]:
                return _words(text), _ATOM if re.fullmatch(r"\w+|[\[('].*", text) else _SUM
            case ["either", symbolic, numeric]:
                return self._lay(numeric if self.numeric else symbolic)
            case ["named", name, *operands]:
                row, _ = self._call("", [self.row(operand) for operand in operands])
                return [["f", name], *row[1:]], _ATOM
            case ["over", "sum", _, *terms]:
                rows = [[["o", "+"], *self._bound(term, _PRODUCT)] for term in terms]
                return [box for row in rows for box in row][1:], _SUM
            case ["*", ["num", _] as number, ["ref", i]] if _is_unit(self.arguments[i]):
                return [*self.row(number), ["n", GAP + self.arguments[i]["unit"]]], _PRODUCT
        return super()._lay(tree)

    def _argument(self, argument: Amount) -> tuple[Row, int]:
        if _is_unit(argument):
            return [["n", argument["unit"]]], _ATOM if argument["unit"].isalpha() else _PRODUCT
        text = argument.get("text")
        if argument["symbol"] and (not self.numeric or len(text or "") > _LONGEST_WORD):
            return self.name(argument["symbol"]), _ATOM
        if text is not None:
            return _words(text), _ATOM if re.fullmatch(r"\w+|\[.*\]", text) else _SUM
        if _is_short(argument["number"], 4) and not self.extra:
            digits = spell(argument["number"])
        else:
            digits = spelled(argument, self.style["code"], self.extra)
        row = _amount(digits, argument["unit"], self.language)
        return row, _ATOM if len(row) == 1 else _SUM if digits[0] == "-" else _PRODUCT
