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
    """For want of the right separator, or by a slip of the hand, a value ends up in a text."""
    numbers = {c.index: c.name for c in table.columns if isinstance(fields.get(c.name), Number)}
    empty = {index: name for index, name in numbers.items() if name not in row}
    last = max(cell.column.index for cell in row.values())
    for name, cell in row.items() if empty else ():
        index, is_note = cell.column.index, name.startswith("#")
        if not (is_note or isinstance(fields.get(name), Words)):
            continue
        beside = empty.get(index + 1) or empty.get(index - 1)
        after = next((x for i, x in empty.items() if i > index == last), None)
        if is_note and _notes_are_numbers(table, cell, after or beside):
            continue
        if after:
            yield from _in_the_last_text(table, cell, after)
        elif beside and _is_a_value(cell):
            note(f"{cell.place}: {_doubt(cell, beside)}; it is {_fate(cell)}")


def _in_the_last_text(table: Table, cell: Cell, empty: str) -> Iterator[Fault]:
    name, text, row = cell.column.name, cell.text, cell.row
    short = table.grid.widths.get(row.number, limits.COLUMNS) < table.columns[-1].index
    digits = _LAST_DIGITS.fullmatch(text) if short and (len(row) == 1 or text.isdigit()) else None
    value = _LAST_VALUE.fullmatch(text) or digits
    alone = bool(value and not value[1])
    if (
        (_JOINED.fullmatch(text) and (short or not name.startswith("#")))
        or (len(row) == 1 and _JOINED_BY_COMMAS.fullmatch(text))
        or (short and alone and name not in _NUMBERED)
    ):
        cure = "give each value a cell under its heading"
        yield Fault(name, f"{_doubt(cell, empty)}; {cure}", cell.place)
    elif (value and short and not (alone and len(row) == 1)) or _is_a_value(cell):
        note(f"{cell.place}: {_doubt(cell, empty)}; it is {_fate(cell)}")


def _is_a_value(cell: Cell) -> bool:
    """Nothing but a decimal number or a force, in a text that is seldom one."""
    value = _LAST_VALUE.fullmatch(cell.text)
    return bool(value and not value[1] and cell.column.name not in _NUMBERED)


def _doubt(cell: Cell, empty: str) -> str:
    return f"{quoted(cell.text)} ends in a number, and {empty} is empty"


def _fate(cell: Cell) -> str:
    return "not read" if cell.column.name.startswith("#") else "read as text"


def _notes_are_numbers(table: Table, cell: Cell, empty: str | None) -> bool:
    """Told by the first few rows that have both the note and the input that is `empty` here."""
    name = cell.column.name
    others = [row[name].text for row in table.rows[:20] if name in row and empty in row]
    return bool(others) and all(re.fullmatch(_VALUE, text) for text in others)


def above(table: Table, fields: Mapping[str, Field]) -> Iterator[Fault]:
    """An input among the title rows looks as if it applied to every row."""
    headings = Headings(fields)
    for number, cells in table.grid.rows.items():
        if number >= table.header:
            break
        line, place = "=".join(x.text for x in cells.values())[:2000], table.grid.place(number)
        line = re.sub(r"(\b\w+_\w+) (?=-?\d)", r"\1=", line)
        for label, value in pairwise(filter(None, re.split(r" ?[:=]+ ?", line))):
            written, numeric = parts(label)[0], re.match(r"-?\d", value)
            # A lone letter in another case is more likely a revision or an axis.
            found = [x for x in headings.candidates(written) if x == written or written[1:]]
            name = found[0] if found else written.rpartition(" ")[2]
            if name not in fields or all(name in row for row in table.rows):
                continue
            fits = numeric and (name == written or isinstance(fields[name], Number))
            if found and (fits or _is_option(fields[name], value)):
                message = "stands above the headings, where it is not read; give it a column"
                yield Fault(name, f"{message}, or put it in a base case", place)
            elif name == written or (numeric and not found):
                note(f"{place}: {name} = {value} stands above the headings, and is not read")


def _is_option(field: Field, text: str) -> bool:
    return text.casefold() in {option.casefold() for option in field.options()}
