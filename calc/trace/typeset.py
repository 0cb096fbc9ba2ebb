"""A step as markup, audited. Every format gets its formulas from here, and no other way."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

from calc.errors import AuditError
from calc.trace import audit, layout, mathml, typst
from calc.trace.audit import Token
from calc.trace.formula import Tree, operands
from calc.trace.layout import Layout, Row
from calc.trace.step import Math, agrees
from calc.trace.symbols import Symbol, symbol

Part = list[str]
"""Markup in pieces, between which a line may break."""


@dataclass(frozen=True)
class Notation:
    """How a format writes a piece of a row (told whether it continues one), and reads it back."""

    write: Callable[[Row, Math, bool], str]
    read: Callable[[str], list[Token]]


def _write_mathml(row: Row, step: Math, continued: bool) -> str:
    arguments = step["arguments"]
    return mathml.write(
        row, lambda i: arguments[i].get("id", "") if i >= 0 else "", continued=continued
    )


MATHML = Notation(_write_mathml, mathml.read)
TYPST = Notation(lambda row, _, continued: typst.write(row, continued=continued), typst.read)


@dataclass
class Typeset:
    """`symbol = sides[0] = sides[1] = result`, with the reasons that stand below it."""

    symbol: Part
    sides: list[Part]
    result: Part
    because: list[tuple[Part, Part]] = field(default_factory=list)
    winners: list[tuple[str, Part]] = field(default_factory=list)


def typeset(step: Math, notation: Notation, language: str) -> Typeset:
    """Raises AuditError unless the markup, read back, gives the printed result."""
    try:
        return _typeset(step, notation, language)
    except AuditError as error:
        raise type(error)(f"audit of {step['symbol']} = {step['printed']}: {error}") from error


def _typeset(step: Math, notation: Notation, language: str) -> Typeset:
    def write(row: Row) -> Part:
        return [notation.write(piece, step, i > 0) for i, piece in enumerate(layout.pieces(row))]

    def read(part: Part) -> list[Token]:
        return [token for piece in part for token in notation.read(piece)]

    result = layout.number(step["printed"], language)
    done = Typeset(write([["s", step["symbol"], -1]]), [], write(result))
    printed = audit.calculate(read(done.result), language)
    _confirm("the result", printed, step["value"], 5.0001e-4)
    if step["formula"] is None:
        return done

    for argument in step["arguments"]:
        _confirm(argument["symbol"], float(argument["printed"]), argument["value"], 5.0001e-4)
    symbols = _symbols(step)
    symbolic, numeric = (Layout(step["arguments"], language, kind) for kind in (False, True))
    rows = [symbolic.row(step["formula"]), numeric.row(step["formula"])]
    formula, numbers = map(write, rows)
    _confirm("the formula", audit.calculate(read(formula), language, symbols), step["value"], 1e-6)
    _confirm("the substitution", audit.calculate(read(numbers), language), printed)
    done.sides = [formula] * (rows[0] != rows[1]) + [numbers] * (rows[1] != result)

    for left, relation, right in step["because"]:
        why, shown = (
            write([*lay.row(left), ["o", relation], *lay.row(right)]) for lay in (symbolic, numeric)
        )
        if not (
            audit.is_true(read(why), language, symbols) and audit.is_true(read(shown), language)
        ):
            raise AuditError("the printed reason for the branch is not true")
        done.because.append((why, shown))
    done.winners = [(name, write(symbolic.row(tree))) for name, tree in step["winners"]]
    return done


def _confirm(what: str, found: float, wanted: float, *tolerance: float) -> None:
    if not agrees(found, wanted, *tolerance):
        raise AuditError(f"{what} reads as {found:.6g}, not {wanted:.6g}")


def _symbols(step: Math) -> dict[Symbol, Any]:
    arguments = step["arguments"]
    found: dict[Symbol, Any] = {symbol(each["symbol"]): each["value"] for each in arguments}
    trees = [step["formula"], *(side for test in step["because"] for side in test[::2])]
    for _, name, indices in (each for tree in trees for each in _lists(tree)):
        found[symbol(name)] = [arguments[index]["value"] for index in indices]
    return found


def _lists(tree: Tree) -> Iterator[Tree]:
    if tree[0] == "each":
        yield tree
    for part in [tree[2]] if tree[0] == "over" else operands(tree):
        yield from _lists(part)
