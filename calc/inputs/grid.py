"""A sheet as it was saved: its filled cells by row and column, before any heading is known."""

from dataclasses import dataclass, field
from typing import NamedTuple

from calc.errors import Fault, InputError
from calc.inputs import limits


class Stored(NamedTuple):
    """A cell's text. A workbook also knows its number, and the unit that its format shows."""

    text: str
    value: float | None = None
    unit: str = ""
    is_date: bool = False
    fault: str = ""
    merged_from: tuple[int, int] | None = None
    lines: str = ""
    """The text as typed, if it has line breaks."""


@dataclass
class Grid:
    """Rows and columns count from 1. Only CSV has a `separator`, and `widths` for its rows."""

    file: str
    sheet: str = ""
    separator: str = ""
    hidden: bool = False
    rows: dict[int, dict[int, Stored]] = field(default_factory=dict)
    widths: dict[int, int] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    cells: int = 0

    def place(self, row: int = 0, column: int = 0) -> str:
        parts = (
            self.file,
            self.sheet and f"sheet {self.sheet}",
            f"row {row}" if row else "",
            f"column {letters(column)}" if column else "",
        )
        return ", ".join(filter(None, parts))

    def refusal(self, message: str, row: int = 0, column: int = 0) -> InputError:
        return InputError(Fault("", message, self.place(row, column)))

    def too_long(self) -> InputError:
        return self.refusal(f"has too many rows; allowed: up to {limits.ROWS}")

    def add(self, number: int, cells: dict[int, Stored]) -> None:
        if not cells:
            return
        self.rows.setdefault(number, {}).update(cells)
        self.cells += len(cells)
        if max(cells) > limits.COLUMNS:
            raise self.refusal(f"has too many columns; allowed: up to {limits.COLUMNS}", number)
        self.check_size(len(self.rows), self.cells)

    def check_size(self, rows: int, cells: int) -> None:
        if rows > limits.TITLE_ROWS + limits.ROWS + 2:  # with headings and units
            raise self.too_long()
        if cells > limits.CELLS:
            raise self.refusal(f"has too many filled cells; allowed: up to {limits.CELLS}")


def letters(column: int) -> str:
    """A for 1, AA for 27."""
    before, last = divmod(column - 1, 26)
    return (letters(before) if before else "") + chr(ord("A") + last)
