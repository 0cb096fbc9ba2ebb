"""A schedule: a row for each position and a column for each input, in CSV or xlsx."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace
from itertools import islice
from pathlib import Path

from calc import catalogue
from calc.errors import Fault, InputError, nearest
from calc.files import read_bytes, safe_name
from calc.inputs import Number, Numbers, Report, Rows, Words, limits
from calc.inputs.entries import by_heading, read_entries
from calc.inputs.fields import Field
from calc.inputs.grid import Grid, letters
from calc.inputs.headings import Headings
from calc.inputs.source import Source
from calc.inputs.stray_values import above, slipped, split_numbers
from calc.inputs.table import Row, Table, find_tables, name_unread, read_grids
from calc.inputs.title_block import TITLE_BLOCK
from calc.inputs.total_rows import without_totals
from calc.inputs.validation import quoted
from calc.run.base_case import Reports, all_with_base
from calc.trace.text import T

HELP_SHEET = "Help"
REPORT = Words("report", T("Report", "Nachweis"))
_COMMON = by_heading((REPORT, *TITLE_BLOCK))


def read_schedule(path: Path, base: Source | None = None) -> list[Source]:
    """A case for each row. A fault of one row stays with it; one of the file is an InputError."""
    schedule = _Schedule(path, base)
    tables = schedule.tables()
    sources = [source for table in tables for source in schedule.sources(table)]
    if not sources:
        problem = "has no rows below its headings; fill in a row for each position"
        raise InputError(Fault("", problem, tables[0].place))
    if len(sources) > limits.ROWS:
        raise Grid(str(path)).too_long()
    return [_named(source) for source in (all_with_base(sources, base) if base else sources)]


def _named(source: Source) -> Source:
    return replace(source, stem=safe_name(source.position or source.stem))


class _Schedule:
    def __init__(self, path: Path, base: Source | None) -> None:
        self.path, self.base = path, base
        self.reports = Reports()
        self.fields: dict[str, dict[str, Field]] = {}
        """For each report that is named somewhere, the input behind each heading."""

    def report(self, name: str) -> Report | None:
        """The report of that name, or without one the base's."""
        source = Source({"report": name}, folder=self.path.parent)
        report = self.reports.of(source if name else self.base or source)
        if report and report.name not in self.fields:
            self.fields[report.name] = _COMMON | by_heading(report.inputs)
        return report

    def known(self) -> dict[str, Field]:
        return _COMMON | {k: v for fields in self.fields.values() for k, v in fields.items()}

    def tables(self) -> list[Table]:
        self.report("")
        sheets = read_grids(read_bytes(self.path, limits.DATA_BYTES), str(self.path), self.known())
        sheets = [grid for grid in sheets if not _is_our_help(grid)] or sheets
        grids = [grid for grid in sheets if grid.sheet[:1] != "#"] or sheets
        for name in dict.fromkeys(name for grid in grids for name in _report_names(grid)):
            self.report(name)
        known = self.known()
        words = {name for name, field in known.items() if not isinstance(field, Number | Rows)}
        tables = find_tables(grids, known, words)
        cover = _COMMON.keys() - {"report", "position"}
        tables = [t for t in tables if {c.name for c in t.columns if c.known} - cover] or tables
        name_unread(sheets, tables, known.keys() - words)
        lists = {name for name, field in known.items() if isinstance(field, Numbers)}
        own = lists | (words - _COMMON.keys())
        return [replace(x, rows=tuple(without_totals(x, words | lists, own))) for x in tables]

    def sources(self, table: Table) -> Iterator[Source]:
        sheet = _sheet_report(table.grid)
        names = [row["report"].text if "report" in row else sheet for row in table.rows]
        reports = {name: self.report(name) for name in dict.fromkeys(names)}
        if names and not any(names) and not (self.base and self.base.entries.get("report")):
            how = "give it in a column `report` or in a base case (--base)"
            allowed = ", ".join(catalogue.names())
            raise InputError(Fault("report", f"is missing; {how}; allowed: {allowed}", table.place))
        sound = [r for r, name in zip(table.rows, names, strict=True) if reports[name]]
        own = {name: field for name, field in self.known().items() if name not in _COMMON}
        if faults := [*_unknown(table, sound, self.known()), *above(table, own)]:
            raise InputError(*faults)
        for row, name in zip(table.rows, names, strict=True):
            yield self.source(table, row, name, reports[name])

    def source(self, table: Table, row: Row, name: str, report: Report | None) -> Source:
        fields = self.fields[report.name] if report else _COMMON
        if row.fault:
            entries = {"position": row["position"].text} if "position" in row else {}
            faults = [Fault("", row.fault, row.place)]
        else:
            entries, faults = read_entries({k: row[k] for k in row if k in fields}, fields)
            faults += _misplaced(row, report, fields) if report else ()
            faults += slipped(table, row, fields)
            faults += split_numbers(row, fields) if table.grid.separator == "," else ()
        places = {c.name: f"{row.place}, column {letters(c.index)}" for c in table.columns}
        entries = ({"report": name} if name else {}) | entries
        stem = f"{self.path.stem}-{row.number}"
        return Source(entries, row.place, stem, self.path.parent, places, tuple(faults))


def _is_our_help(grid: Grid) -> bool:
    firsts = (cells[1].text for cells in grid.rows.values() if 1 in cells)
    return grid.sheet == HELP_SHEET and not {"Column", "Spalte"}.isdisjoint(firsts)


def _sheet_report(grid: Grid) -> str:
    """A sheet that is named after a report holds rows of that report."""
    name = grid.sheet.strip().lower()
    return name if name in catalogue.names() else ""


def _report_names(grid: Grid) -> Iterator[str]:
    """The reports that a sheet names, which tell what its other headings can be."""
    yield _sheet_report(grid)
    heading = Headings(["report"])
    for number, cells in islice(grid.rows.items(), limits.TITLE_ROWS + 1):
        for index in (index for index, cell in cells.items() if heading.count([cell.text])):
            below = (row[index].text for n, row in grid.rows.items() if n > number and index in row)
            yield from (n for n in below if n.lower() in catalogue.names() or catalogue.is_own(n))


def _unknown(table: Table, rows: Collection[Row], known: Collection[str]) -> Iterator[Fault]:
    for column in table.columns:
        if column.known or not column.heading or column.heading.startswith("#"):
            continue
        if any(column.name in row and not row.fault for row in rows):
            problem = f"is no known input{nearest(column.name, known)}"
            message = f"{problem}; begin the heading with # if the column holds notes"
            yield Fault(column.name, message, column.place)


def _misplaced(row: Row, report: Report, fields: Mapping[str, Field]) -> Iterator[Fault]:
    for name, cell in row.items():
        if not cell.column.heading:
            message = f"{quoted(cell.text)} stands in a column without a heading"
            yield Fault(name, f"{message}; head it # if it holds notes", cell.place)
        elif name not in fields and not name.startswith("#"):
            message = f"is no input of {report.name}{nearest(name, fields)}; leave the cell empty"
            yield Fault(name, message, cell.place)
