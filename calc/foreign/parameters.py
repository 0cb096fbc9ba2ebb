"""`-p NAME VALUE`, written into the line that gives NAME its value, so that the print shows it."""

import ast
import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from calc.errors import Fault, InputError, nearest
from calc.foreign.running import cell_name
from calc.inputs.title_block import TITLE_BLOCK

_HEADS = [field.name for field in TITLE_BLOCK]
_MAGIC = re.compile(r"(?m)^([ \t]*)(?=[%!][%\w])")
_NOT_AS_WRITTEN = re.compile(r"\s*%%(render.*=|(?!(render|tex|time|capture)\b))")
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}


@dataclass
class _Assignment:
    name: str
    value: ast.expr
    cell: dict[str, Any]


def inject(notebook: dict[str, Any], parameters: Mapping[str, str]) -> None:
    """With a cell tagged `parameters`, only its names are open; else every plainly given one."""
    faults = []
    for name, text in parameters.items():
        everywhere = list(_assignments(notebook["cells"]))
        tagged = [x for x in everywhere if "parameters" in x.cell["metadata"]["tags"]]
        amounts = {
            x.name for x in _assignments(notebook["cells"], nested=True) if _has_number(x.value)
        }
        places = [x for x in everywhere if x.name == name]
        given = [x for x in places if _given(x.value, amounts)]
        known = [x.name for x in tagged or everywhere if _given(x.value, amounts)]
        # papermill's own cell repeats a parameter, and would undo a change to the first line.
        again = [x for x in given[1:] if "injected-parameters" not in x.cell["metadata"]["tags"]]
        try:
            if name in known and again:
                cells = " and ".join(cell_name(notebook, x.cell) for x in (given[0], again[0]))
                raise ValueError(f"is given twice, in {cells}; -p needs one place")
            if name in known:
                for place in reversed(given):
                    _replace(place, _given(place.value, amounts) or place.value, text)
            elif name not in _HEADS:
                problem = "is not given as a plain value" if places else "is no known parameter"
                problem = "is not in the parameters cell" if given else problem
                allowed = ", ".join(dict.fromkeys([*known, *_HEADS]))
                hint = "" if places else nearest(name, known)
                raise ValueError(f"{problem}{hint}; allowed: {allowed}")
        except ValueError as error:
            faults.append(Fault(f"-p {name}", str(error)))
    if faults:
        raise InputError(*faults)


def _assignments(cells: list[dict[str, Any]], *, nested: bool = False) -> Iterator[_Assignment]:
    for cell in cells:
        if cell["cell_type"] != "code" or _NOT_AS_WRITTEN.match(cell["source"]):
            continue
        try:
            module = ast.parse(_MAGIC.sub(r"\1pass #", cell["source"]))
        except (SyntaxError, ValueError):
            continue
        for line in ast.walk(module) if nested else module.body:
            match line:
                case ast.Assign(targets=[target], value=value):
                    yield from _paired(target, value, cell)
                case ast.AnnAssign(target=target, value=ast.expr() as value):
                    yield from _paired(target, value, cell)


def _paired(target: ast.expr, value: ast.expr, cell: dict[str, Any]) -> Iterator[_Assignment]:
    if isinstance(target, ast.Name):
        yield _Assignment(target.id, value, cell)
    elif isinstance(target, ast.Tuple):
        even = isinstance(value, ast.Tuple) and len(value.elts) == len(target.elts)
        for index, name in enumerate(target.elts):
            part = value.elts[index] if even else ast.Starred(value)  # type: ignore[attr-defined]
            yield from _paired(name, part, cell)


def _has_number(node: ast.expr) -> bool:
    """Whether a name that is set to this is an amount. `kNm = kN * m` only makes a unit."""
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div | ast.Pow):
        return (
            _has_number(node.left) or not isinstance(node.op, ast.Pow) and _has_number(node.right)
        )
    return not isinstance(node, ast.Name | ast.Attribute) and not (
        isinstance(node, ast.Call) and "Registry" in ast.unparse(node.func)
    )


def _given(node: ast.expr, amounts: set[str]) -> ast.expr | None:
    """The literal in `4.5`, `"C30"` or `4.5 * kN / m`; None if the value is calculated."""
    while isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        names = {part.id for part in ast.walk(node.right) if isinstance(part, ast.Name)}
        if _has_number(node.right) or names & amounts or ast.unparse(node.right).endswith("pi"):
            return None
        node = node.left
    try:
        ast.literal_eval(node)
    except (ValueError, TypeError):
        return None
    return node


def _replace(place: _Assignment, literal: ast.expr, text: str) -> None:
    new = repr(_value(text, ast.literal_eval(literal), literal is not place.value))
    lines = place.cell["source"].encode().splitlines(keepends=True)
    start = sum(map(len, lines[: literal.lineno - 1])) + literal.col_offset
    end = sum(map(len, lines[: (literal.end_lineno or 1) - 1])) + (literal.end_col_offset or 0)
    whole = b"".join(lines)
    place.cell["source"] = whole[:start].decode() + new + whole[end:].decode()


def _value(text: str, old: Any, has_unit: bool) -> Any:
    """The text as the kind of value that it replaces."""
    if isinstance(old, str):
        return text
    if isinstance(old, bool):
        if text.strip().lower() not in _TRUTH:
            raise ValueError(f"'{text}' is no truth value; allowed: true, false")
        return _TRUTH[text.strip().lower()]
    try:
        value = ast.literal_eval(text.strip())
    except (ValueError, SyntaxError, TypeError):
        value = text
    if isinstance(old, int | float):
        if type(value) not in (int, float) or not abs(value) < math.inf:
            unit = ", in the unit that the notebook's line has" * has_unit
            raise ValueError(f"'{text}' is no number; allowed: a number such as 2.5{unit}")
    elif old is not None and not isinstance(value, type(old)):
        raise ValueError(f"'{text}' is no {type(old).__name__}; allowed: one such as {old!r}")
    return value
