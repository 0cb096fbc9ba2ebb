"""Tables as people save them, in CSV or xlsx. What could be misread is refused with its cause."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import islice, pairwise

from calc.errors import Fault, InputError, nearest, note
from calc.inputs import limits
from calc.inputs.csv_file import read_csv
from calc.inputs.grid import Grid, Stored, letters
from calc.inputs.headings import Headings, is_dash, lone_unit, parts
from calc.inputs.quantities import convert, decimal_mark, has_three_decimals, split

_POSITION = re.compile(r"(?i)pos(?:ition(?:s|en)?)?\b\W{0,3}(?:n[or]\.?)?|positionsnummer|item")
_NUMERAL = re.compile(r"[-+]?\d{1,9}(?:[.,]\d+)?(?: ?(?:[kM]?N|[cm]?m\b)\S*)?")


@dataclass(frozen=True)
class Column:
    """`name` is spelt as in `known`; an unknown column has its heading without the unit."""

    name: str
    heading: str
    unit: str
    index: int
    known: bool
    place: str


@dataclass(slots=True)
class Cell:
    """A filled cell. With a `fault`, such as #DIV/0!, its text is not to be trusted."""

    stored: Stored
    column: Column
    row: "Row" = field(repr=False, compare=False)

    @property
    def text(self) -> str:
        return self.stored.text

    @property
    def fault(self) -> str:
        return self.stored.fault or (self.row.fault and f"is in a row that {self.row.fault}")

    @property
    def place(self) -> str:
        return f"{self.row.place}, column {letters(self.column.index)}"

    def quantity(self, item: str | None = None) -> tuple[float, str]:
        """The number, with its own unit or else the heading's. `item` is a part of a list."""
        if self.fault:
            raise ValueError(self.fault)
        if self.stored.is_date:
            raise ValueError("is a date, not a number; format the cell as a number and retype it")
        if item is None and "\n" in self.stored.lines.strip():
            raise ValueError("has several lines")
        if self.stored.value is not None:
            number, unit = self.stored.value, self.stored.unit
        else:
            number, unit = split(self.text if item is None else item, self.row.decimal)
        if not abs(number) < float("inf"):
            raise ValueError("is not a finite number")
        return number, unit or self.column.unit

    def number(self, unit: str = "") -> float:
        """The number in `unit`. A ValueError's text continues "<text> ..."."""
        return convert(*self.quantity(), unit)


class Row(dict[str, Cell]):
    """The filled cells by column name. `number` is the row's as the spreadsheet shows it.

    With `fixed`, the table writes a point and three decimals, so 40.000 is 40.
    """

    __slots__ = ("decimal", "fault", "fixed", "hidden", "number", "place")

    def __init__(self, grid: Grid, number: int, decimal: str, fixed: bool, fault: str) -> None:
        self.number, self.decimal, self.fixed, self.fault = number, decimal, fixed, fault
        self.place = grid.place(number)
        self.hidden = number in grid.hidden_rows


@dataclass(frozen=True)
class Table:
    """`place` names the file and the sheet; `header` is the number of the row of headings."""

    columns: tuple[Column, ...]
    rows: tuple[Row, ...]
    place: str
    header: int
    grid: Grid = field(repr=False, compare=False)


def read_table(
    content: bytes,
    name: str,
    known: Collection[str],
    sheet: str | None = None,
    *,
    words: Collection[str] = (),
) -> Table:
    """The one table of a file, found by its `known` headings. Raises InputError.

    The columns `words` hold labels such as 1.10, which say nothing about the decimal mark.
    """
    grids = read_grids(content, name, known)
    if sheet is not None and not grids[0].separator:
        titles = [grid.sheet for grid in grids]
        wanted = sheet.strip().casefold()
        grids = [replace(g, hidden=False) for g in grids if g.sheet.strip().casefold() == wanted]
        if not grids:
            problem = f"has no sheet '{sheet}'{nearest(sheet, titles)}"
            raise InputError(Fault("", f"{problem}; its sheets: {', '.join(titles)}", name))
    tables = find_tables(grids, known, words)
    name_unread(grids, tables, set(known) - set(words))
    tables = [table for table in tables if table.rows] or tables[:1]
    if len(tables) > 1:
        sheets = ", ".join(table.grid.sheet for table in tables)
        message = f"has a table on each of the sheets {sheets}; name one as worksheet"
        raise InputError(Fault("", message, name))
    return tables[0]


def read_grids(content: bytes, name: str, known: Collection[str]) -> list[Grid]:
    """The sheets of a file. Its content tells its kind, whatever its name says."""
    if content.startswith((b"PK\x03\x04", b"PK\x05\x06")):
        from calc.inputs.xlsx_file import read_xlsx

        if grids := read_xlsx(content, name):
            return grids
        problem = "has no sheet with cells"
    elif content.startswith(b"\xd0\xcf\x11\xe0"):
        problem = "is an old .xls workbook or has a password; save it as .xlsx or CSV, without one"
    elif re.match(rb"(?i)(\xef\xbb\xbf)?\s*(<\?xml|<!doctype|<html|<table|%PDF)", content[:200]):
        problem = "is XML, HTML or PDF; save it as .xlsx or CSV"
    else:
        return [read_csv(content, name, Headings(known))]
    raise InputError(Fault("", problem, name))


def find_tables(
    grids: list[Grid], known: Collection[str], words: Collection[str] = ()
) -> list[Table]:
    """The table of each visible sheet that has one; at least one."""
    headings = Headings(known)
    found = [(grid, *_header(grid, headings)) for grid in grids if grid.rows and not grid.hidden]
    # One known word among others is a cover sheet's "Project", unless there is nothing better.
    chosen = [(grid, row) for grid, row, count, others in found if count > min(others, 1)]
    chosen = chosen or [(grid, row) for grid, row, count, _ in found if count]
    if not chosen:
        names = ", ".join(islice(known, 12)) + (", ..." if len(known) > 12 else "")
        problem = "has no row of headings" if found else "is empty"
        needs = f"it needs headings such as {names} within its first {limits.TITLE_ROWS + 1} rows"
        raise InputError(Fault("", f"{problem}; {needs}", grids[0].file))
    return [_table(grid, header, headings, words) for grid, header in chosen]


def name_unread(grids: list[Grid], tables: list[Table], numbers: Collection[str]) -> None:
    """A filled sheet without a table is named, and refused if it holds rows like a table's.

    `numbers` are the headings of columns with numbers. `#` before its name sets a sheet aside.
    """
    headings, read = Headings(numbers), {table.grid.sheet for table in tables}
    for grid in (grid for grid in grids if grid.rows and grid.sheet not in read):
        why = "it is hidden" if grid.hidden else "it has too few known headings"
        if grid.sheet.startswith("#"):
            why = "its name begins with #"
        elif _heads_rows(grid, grid.rows, headings) or any(
            all(_is_like_row(cells, table) for cells in grid.rows.values()) for table in tables
        ):
            cure = "show it" if grid.hidden else "head its columns with the names of inputs"
            problem = f"has rows that would not be read, since {why}"
            raise grid.refusal(f"{problem}; {cure}, or begin its name with # to leave it out")
        note(f"{grid.place()}: is not read, since {why}")


def _heads_rows(grid: Grid, numbers: Iterable[int], headings: Headings) -> bool:
    """Whether one of these rows heads a column of positions, or of an input's numbers."""
    for upper, lower in pairwise(grid.rows[n] for n in islice(numbers, limits.TITLE_ROWS + 2)):
        below = [cell for cell in lower.values() if _is_number(cell)]
        for index, cell in upper.items() if below else ():
            if _POSITION.fullmatch(cell.text) and not any(map(_is_number, upper.values())):
                return True
            if index in lower and _is_number(lower[index]) and headings.count([cell.text]):
                return True
    return False


def _is_number(cell: Stored) -> bool:
    return cell.value is not None or bool(_NUMERAL.fullmatch(cell.text))


def _is_like_row(cells: Mapping[int, Stored], table: Table) -> bool:
    """Whether the cells are filled as those of the table's first row are, numbers included."""
    first = {c.column.index: c.stored for row in table.rows[:1] for c in row.values()}
    numbers = [index for index in cells if index in first and _is_number(first[index])]
    return (
        len(cells) > max(1, len(first) // 2)
        and cells.keys() <= {column.index for column in table.columns}
        and min(cells) == min(first, default=0)
        and bool(numbers and re.search(r"\d", cells[min(cells)].text))
        and all(_is_number(cells[index]) for index in numbers)
    )


def _header(grid: Grid, headings: Headings) -> tuple[int, int, int]:
    """The row with most known names, their count, and the count of its other cells."""
    rows = []
    for number, cells in islice(grid.rows.items(), limits.TITLE_ROWS + 1):
        texts = {cell.text for cell in cells.values()}
        count = headings.count(texts)
        rows.append((number, count, len(texts) - count))
    return max(rows, key=lambda row: (row[1], row[2] == 0))


def _table(grid: Grid, header: int, headings: Headings, words: Collection[str]) -> Table:
    top = {
        index: cell.text
        for index, cell in grid.rows[header].items()
        if not cell.merged_from or cell.merged_from[1] == index
    }
    body = dict(_body(grid, header, top, headings))
    units = _units(body, top) or _units_above(grid, header, top)
    if len(body) > limits.ROWS:
        raise grid.too_long()
    columns = _columns(grid, header, top, units, headings)
    numeric = {i for i, column in columns.items() if column.known and column.name not in words}
    typed = _typed(body, numeric)
    marks = _marks(typed)
    fixed = marks == {"."} and any(map(has_three_decimals, typed))
    # Where commas part the cells, spreadsheets write decimal points.
    decimal = "".join(marks) if len(marks) == 1 else "" if marks or grid.separator != "," else "."
    # A separator at the end of every row is harmless, unless it may come of decimal commas.
    even = len({grid.widths.get(number) for number in body}) == 1
    padded = even and (grid.separator != "," or "." in marks)
    width = grid.widths.get(header, limits.COLUMNS)
    rows = []
    for number, cells in body.items():
        ragged = max(cells) > width or (grid.widths.get(number, 0) > width and not padded)
        row = Row(grid, number, decimal, fixed, _ragged(grid, number, width) if ragged else "")
        for index, stored in cells.items():
            if index not in columns and index <= width:
                place = grid.place(header, index)
                columns[index] = Column(f"column {letters(index)}", "", "", index, False, place)
            if index in columns:
                row[columns[index].name] = Cell(stored, columns[index], row)
        rows.append(row)
    ordered = tuple(columns[index] for index in sorted(columns))
    table = Table(ordered, tuple(rows), grid.place(), header, grid)
    above = [number for number in grid.rows if number < header]
    stray = [number for number in above if _is_like_row(grid.rows[number], table)]
    if stray or _heads_rows(grid, above, Headings(headings.known - set(words))):
        problem = f"has rows above the headings in row {header}, where they would not be read"
        raise grid.refusal(
            f"{problem}; keep one table to a sheet, with its headings on top", *stray[:1]
        )
    return table


def _ragged(grid: Grid, number: int, width: int) -> str:
    separator = "a tab" if grid.separator == "\t" else f"'{grid.separator}'"
    count = f"has {grid.widths[number]} cells under {width} headings"
    return f"{count}; put a value that holds {separator} in quotes"


def _body(
    grid: Grid, header: int, top: Mapping[int, str], headings: Headings
) -> Iterator[tuple[int, dict[int, Stored]]]:
    """The rows below the headings, without comments, rows of dashes and the headings repeated."""
    is_name: dict[str, bool] = {}
    for number, cells in grid.rows.items():
        if number <= header:
            continue
        cells = {
            index: cell
            for index, cell in cells.items()
            if not cell.merged_from or (cell.merged_from[0] > header and index in top)
        }
        texts = [cell.text for cell in cells.values()]
        if all(map(is_dash, texts)) or (len(texts) == 1 and texts[0].startswith("# ")):
            continue
        for text in texts:
            if text not in is_name:
                is_name[text] = text[0].isalpha() and headings.count([text]) > 0
        if dict(zip(cells, texts, strict=True)) == top:
            continue
        names = {text for text in texts if is_name[text]}
        # Position A, revision B are values, also where a and b are inputs.
        if len(names) > max(1, len(texts) // 2) and max(map(len, names)) > 1:
            problem = f"has other headings than row {header}; keep one table to a sheet"
            raise grid.refusal(problem, number)
        yield number, cells


def _units(body: dict[int, dict[int, Stored]], top: Mapping[int, str]) -> dict[int, str]:
    """Takes a first row that holds nothing but units out of the body."""
    if not body:
        return {}
    first = next(iter(body))
    units = {index: lone_unit(cell.text) for index, cell in body[first].items()}
    if None in units.values() or not any(units.values()) or not units.keys() <= top.keys():
        return {}
    del body[first]
    return {index: unit for index, unit in units.items() if unit}


def _units_above(grid: Grid, header: int, top: Mapping[int, str]) -> dict[int, str]:
    """Only the usual units count here, since a title may stand in brackets too."""
    cells = grid.rows.get(header - 1, {})
    units = _units({0: cells}, top)
    return units if all(map(lone_unit, units.values())) else {}


def _columns(
    grid: Grid, header: int, top: Mapping[int, str], units: Mapping[int, str], headings: Headings
) -> dict[int, Column]:
    columns: dict[str, Column] = {}
    faults = []
    for index, heading in sorted(top.items()):
        name, unit = parts(heading)
        place = grid.place(header, index)
        found = headings.candidates(name)
        name = found[0] if len(found) == 1 else name or heading
        if len(found) > 1:
            message = f"could be {' or '.join(found)}; write it in the same letter case"
            faults.append(Fault(name, message, place))
        if unit and units.get(index, unit) != unit:
            message = f"has the unit {unit}, and {units[index]} in the row of units; keep one"
            faults.append(Fault(name, message, place))
        if name in columns and found:
            both = f"{letters(columns[name].index)} and {letters(index)}"
            faults.append(Fault(name, f"is given twice, in columns {both}; keep one", place))
        if name in columns:
            name = f"{name} (column {letters(index)})"
        columns[name] = Column(name, heading, units.get(index, unit), index, bool(found), place)
    if faults:
        raise InputError(*faults)
    return {column.index: column for column in columns.values()}


def _typed(body: Mapping[int, Mapping[int, Stored]], numeric: Collection[int]) -> set[str]:
    """The numbers that a table holds as text."""
    return {
        cell.text
        for cells in body.values()
        for index, cell in cells.items()
        if index in numeric and cell.value is None
    }


def _marks(texts: Iterable[str]) -> set[str]:
    """The decimal marks that these numbers show beyond doubt."""
    marks = set()
    for item in (item for text in texts for item in text.split(";")):
        if any(mark in item and mark not in marks for mark in ".,"):
            marks.add(decimal_mark(item))
    return marks - {""}
