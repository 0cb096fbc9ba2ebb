"""Values of a schedule that stand outside their cell, where the base case would stand in."""

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise

from calc.errors import Fault, note
from calc.inputs import limits
from calc.inputs.fields import Field, Number, Words
from calc.inputs.headings import Headings, parts
from calc.inputs.table import Cell, Row, Table
from calc.inputs.validation import quoted

_VALUE = r"[-+]?\d+(?:[.,]\d+)?(?: ?[kM]?N\S*| ?[cm]?m)?"
_JOINED = re.compile(rf".*[;|] ?{_VALUE}")
_JOINED_BY_COMMAS = re.compile(rf"(?:.*,.*,|[^,]*,(?=\d+\.))(?:{_VALUE},*)")
_LAST_VALUE = re.compile(r"(.* )?[-+]?\d+(?:[.,]\d+|(?:[.,]\d+)? ?[kM]?N\S*)")
_LAST_DIGITS = re.compile(r"(.*[ ,])?[-+]?\d+")
_NUMBERED = ("position", "revision", "project_number", "size", "date")
"""Texts that are often a number."""


def split_numbers(row: Row, fields: Mapping[str, Field]) -> Iterator[Fault]:
    """Where commas part the cells, an unquoted decimal comma pushes digits into the next text."""
    for left, right in pairwise(row.values()):
        name, beside = left.column.name, fields.get(right.column.name)
        if (
            isinstance(fields.get(name), Number)
            and (beside is None or isinstance(beside, Words))
            and right.column.index == left.column.index + 1
            and re.fullmatch(
                r"[-+]?\d+,\d+(?: ?[kM]?N\S*| ?[cm]?m)?", both := f"{left.text},{right.text}"
            )
        ):
            doubt = f"'{both}' could be one number, or {name} and {right.column.name}"
            if right.column.name in _NUMBERED:
                note(f"{left.place}: {doubt}; it is read as two")
            else:
                cure = f"write {both.replace(',', '.')}, or else {left.text}.0"
                yield Fault(name, f"{doubt}; {cure}", left.place)


def slipped(table: Table, row: Row, fields: Mapping[str, Field]) -> Iterator[Fault]:
    """For want of the right separator, a row's values end up in its last text or note."""
    last = max(row.values(), key=lambda cell: cell.column.index)
    name, text, index = last.column.name, last.text, last.column.index
    is_note = name.startswith("#")
    numbers = [c for c in table.columns if isinstance(fields.get(c.name), Number)]
    empty = [c for c in numbers if c.index > index or (is_note and c.name not in row)]
    empty = sorted((c for c in empty if c.index >= index - 1), key=lambda c: c.index < index)
    if not empty or not (is_note or isinstance(fields.get(name), Words)):
        return
    short = table.grid.widths.get(row.number, limits.COLUMNS) < table.columns[-1].index
    digits = _LAST_DIGITS.fullmatch(text) if short and (len(row) == 1 or text.isdigit()) else None
    value = _LAST_VALUE.fullmatch(text) or digits
    alone = bool(value and not value[1])
    doubt = f"{quoted(text)} ends in a number, and {empty[0].name} is empty"
    if (
        (_JOINED.fullmatch(text) and (short or not is_note))
        or (len(row) == 1 and _JOINED_BY_COMMAS.fullmatch(text))
        or (short and alone and name not in _NUMBERED)
    ):
        yield Fault(name, f"{doubt}; give each value a cell under its heading", last.place)
    elif value and short and not (alone and len(row) == 1):
        note(f"{last.place}: {doubt}; it is read as text")
    elif alone and name not in _NUMBERED and not (is_note and _notes_are_numbers(table, last)):
        note(f"{last.place}: {doubt}; it is {'not read' if is_note else 'read as text'}")


def _notes_are_numbers(table: Table, cell: Cell) -> bool:
    """By the first few rows, which is enough to tell a column of areas from one of remarks."""
    name = cell.column.name
    others = [row[name].text for row in table.rows[:20] if name in row and row is not cell.row]
    return bool(others) and all(re.fullmatch(_VALUE, text) for text in others)


def above(table: Table, fields: Mapping[str, Field]) -> Iterator[Fault]:
    """An input among the title rows looks as if it applied to every row."""
    headings = Headings(fields)
    for number, cells in table.grid.rows.items():
        if number >= table.header:
            break
        line, place = "=".join(x.text for x in cells.values())[:2000], table.grid.place(number)
        for label, value in pairwise(filter(None, re.split(r" ?[:=]+ ?", line))):
            name = parts(label)[0]
            # A lone letter in another case is more likely a revision or an axis.
            found = [x for x in headings.candidates(name) if x == name or name[1:]]
            if found and (re.match(r"-?\d", value) or _is_option(fields[found[0]], value)):
                message = "stands above the headings, where it is not read; give it a column"
                yield Fault(found[0], f"{message}, or put it in a base case", place)
            elif (word := name.rpartition(" ")[2]) in fields and re.match(r"-?\d", value):
                note(f"{place}: {word} = {value} stands above the headings, and is not read")


def _is_option(field: Field, text: str) -> bool:
    return text.casefold() in {option.casefold() for option in field.options()}
