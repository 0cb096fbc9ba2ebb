"""A laboratory's table of single results as a pandas frame, and what is suspicious in it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from calc.analysis.statistics import far_out
from calc.errors import Fault, InputError, nearest
from calc.inputs import Attachment, Choice, Flag, Number, Words
from calc.inputs.fields import Field
from calc.inputs.table import Cell, Row, read_table
from calc.inputs.validation import quoted
from calc.trace import T, Text

MOST_TESTS = 5000
NO_RESISTANCE = 0.001
"""The load in kN that stands for a fastener which held nothing."""
_MOST_FAULTS = 20

_STEEL = ("steel", "Stahl")
COLUMNS: dict[str, Field] = {
    field.name: field
    for field in (
        Words("series", T("Series", "Serie"), 40),
        Words("test", T("Test", "Versuch"), 40),
        Number("F_u", T("Failure load", "Bruchlast"), "kN", ge=0, le=1e5),
        Number("h_ef", T("Embedment depth", "Verankerungstiefe"), "mm", gt=0, le=1e4),
        Number(
            "f_c_test",
            T("Concrete strength in the test", "Betonfestigkeit im Versuch"),
            "N/mm²",
            ge=1,
            le=250,
        ),
        Number(
            "f_u_test",
            T("Steel strength in the test", "Stahlfestigkeit im Versuch"),
            "N/mm²",
            ge=100,
            le=3000,
        ),
        Choice(
            "failure",
            T("Failure mode", "Versagensart"),
            ("concrete", "pull-out", "Beton", "Herausziehen", *_STEEL),
        ),
        Flag("defect", T("Hidden setting defect", "Nicht sichtbarer Setzfehler")),
    )
}
_HEADINGS = {name: name for name in COLUMNS} | {
    "Serie": "series",
    "Versuch": "test",
    "Bruchlast": "F_u",
    "Versagensart": "failure",
    "Setzfehler": "defect",
}


@dataclass(frozen=True)
class Results:
    """`frame` has COLUMNS, with `row`, `place`, `hidden` and `steel`. It is shared: copy it."""

    frame: Any
    ignored: tuple[str, ...]

    def has(self, column: str) -> bool:
        return bool(self.frame[column].notna().any())


@lru_cache(maxsize=8)
def read(file: Attachment | None) -> Results:
    import pandas as pd

    records, ignored = _records(file) if file else ([], ())
    frame = pd.DataFrame(records, columns=["row", "place", "hidden", "steel", *COLUMNS])
    numbers = {name: float for name, field in COLUMNS.items() if isinstance(field, Number)}
    return Results(
        frame.astype(numbers | dict.fromkeys(("hidden", "steel", "defect"), bool)), ignored
    )


def _records(file: Attachment) -> tuple[list[dict[str, Any]], tuple[str, ...]]:
    words = [key for key, name in _HEADINGS.items() if not isinstance(COLUMNS[name], Number)]
    table = read_table(file.content, file.name, list(_HEADINGS), words=words)
    names = [_HEADINGS[column.name] for column in table.columns if column.known]
    ignored = tuple(column.name for column in table.columns if not column.known)
    faults = [
        Fault(name, f"no column has this heading{nearest(name, ignored)}", table.place)
        for name in ("series", "F_u")
        if name not in names
    ]
    faults += [
        Fault(name, "has two columns; keep one", table.place)
        for name in COLUMNS
        if names.count(name) > 1
    ]
    if not 0 < len(table.rows) <= MOST_TESTS:
        faults.append(
            Fault("", f"has {len(table.rows)} tests; allowed: 1 to {MOST_TESTS}", table.place)
        )
    if faults:
        raise InputError(*faults)

    normalised = any("f_c_test" in row for row in table.rows)
    records = [_record(row, normalised, faults) for row in table.rows]
    if len(faults) > _MOST_FAULTS:
        faults[_MOST_FAULTS:] = [
            Fault("", f"has {len(faults) - _MOST_FAULTS} more faults", table.place)
        ]
    if faults:
        raise InputError(*faults)
    spelling: dict[str, str] = {}
    for record in records:
        record["series"] = spelling.setdefault(record["series"].casefold(), record["series"])
    return records, ignored


def _record(row: Row, normalised: bool, faults: list[Fault]) -> dict[str, Any]:
    record: dict[str, Any] = {"row": row.number, "place": row.place, "hidden": row.hidden}
    record |= {"test": "", "defect": False}
    cells = {_HEADINGS[heading]: cell for heading, cell in row.items() if cell.column.known}
    for name, cell in cells.items():
        try:
            record[name] = _entry(COLUMNS[name], cell)
        except ValueError as error:
            allowed = f"allowed: {COLUMNS[name].allowed()}"
            faults.append(Fault(name, f"{quoted(cell.text)} {error}; {allowed}", cell.place))
    record["steel"] = record.get("failure") in _STEEL
    needed = {"series": "every test needs it", "F_u": "every test needs it"}
    if record["steel"]:
        needed["f_u_test"] = "a steel failure is normalised with it"
    elif normalised:
        needed["f_c_test"] = "give it for every test or for none"
    faults += [
        Fault(name, f"is empty; {why}", row.place)
        for name, why in needed.items()
        if name not in cells
    ]
    return record


def _entry(field: Field, cell: Cell) -> Any:
    if isinstance(field, Number):
        return field.number(cell.number(field.unit))
    if cell.fault:
        raise ValueError(cell.fault)
    crossed = isinstance(field, Flag) and cell.text.lower() == "x"
    return crossed or field.parse(cell.text, lambda _: b"")


def suspicious(frame: Any) -> list[tuple[Any, Text]]:
    """Each row that deserves a second look, with the reason. None is left out for it."""
    found = [
        (frame.loc[index], why)
        for _, series in frame.groupby("series", sort=False)
        for index, why in _doubts(series)
    ]
    return sorted(found, key=lambda entry: int(entry[0]["row"]))


def _doubts(series: Any) -> Iterator[tuple[int, Text]]:
    sound = series[~series.defect]
    loads = sound.F_u[sound.F_u > NO_RESISTANCE]
    for name in ("F_u", "h_ef", "f_c_test", "f_u_test"):
        column = loads if name == "F_u" else series[name].dropna()
        for index, value in column[far_out(column.to_list())].items():
            yield (
                index,
                T(
                    "{symbol} = {value} {unit} is an outlier; the median of the series is "
                    "{median} {unit}",
                    "{symbol} = {value} {unit} ist ein Ausreißer; der Median der Serie beträgt "
                    "{median} {unit}",
                    symbol=T(f"${name}$"),
                    value=value,
                    median=float(column.median()),
                    unit=getattr(COLUMNS[name], "unit", ""),
                ),
            )
    doubts = (
        (
            sound[sound.F_u <= NO_RESISTANCE],
            T(
                "no load, but not marked as a setting defect",
                "keine Last, aber nicht als Setzfehler markiert",
            ),
        ),
        (
            series[series.defect & (series.F_u > loads.min())],
            T(
                "marked as a setting defect, but held more than a sound test",
                "als Setzfehler markiert, trug aber mehr als ein fehlerfreier Versuch",
            ),
        ),
        (
            series[series.test.duplicated() & (series.test != "")],
            T("the test's number occurs twice", "die Versuchsnummer kommt doppelt vor"),
        ),
        (
            series[series.hidden],
            T(
                "the row is hidden in the workbook",
                "die Zeile ist in der Arbeitsmappe ausgeblendet",
            ),
        ),
    )
    for rows, why in doubts:
        yield from ((index, why) for index in rows.index)
