"""Blocks: what a document is made of. Those of a sheet are JSON, and stand in its cells' outputs.

A new type joins `Block`, and gets a branch in the dispatcher of each format.
"""

from typing import Any, Literal, NotRequired, TypedDict
from xml.etree.ElementTree import Element

from calc.errors import ReportError
from calc.trace.line import Math
from calc.trace.text import Run

MIME = "application/vnd.calcreport+json"
FORMAT = 2
"""In format 1, which is read too, a formula was a tree; now it is source text."""

Runs = list[Run]
"""Besides a sheet's runs, Markdown gives {"maths": text, "element": MathML}, {"break": " "},
{"link": runs, "to": address}, {"picture": description, "image": Picture} and the styles s, u,
sub and sup. The first value of each is what it says in plain text."""


class Described(TypedDict):
    """A value, as the list of symbols, a tooltip or a worksheet needs it."""

    id: str
    kind: str
    name: str
    symbol: str
    value: float
    printed: Runs
    unit: str
    meaning: Runs
    basis: Runs
    origin: Runs
    number: NotRequired[int]
    allowed: NotRequired[dict[str, Any]]


class Statement(TypedDict):
    text: Runs
    basis: Runs


class Step(Described):
    type: Literal["step"]
    math: Math
    restates: NotRequired[str]


class Outcome(TypedDict):
    id: str
    status: str
    title: Runs
    basis: Runs


class Check(Outcome):
    type: Literal["check"]
    utilisation: float | None
    printed: Runs
    where: Runs
    reason: Runs
    step: str


class Condition(Outcome):
    type: Literal["condition"]
    found: Runs
    inline: bool
    value: NotRequired[float]
    relation: NotRequired[str]
    limit: NotRequired[float]
    sides: NotRequired[list[str | None]]


class Table(TypedDict):
    type: Literal["table"]
    caption: Runs
    columns: list[Runs]
    numeric: list[bool]
    rows: list[list[Runs]]
    marked: list[int]
    values: list[Described]
    number: NotRequired[int]


class Figure(TypedDict):
    type: Literal["figure"]
    svg: str
    caption: Runs
    lead: bool
    number: NotRequired[int]


class Heading(TypedDict):
    type: Literal["heading"]
    level: int
    text: Runs
    optional: NotRequired[bool]
    """It is left out if its section has nothing to print."""


class Paragraph(TypedDict):
    """Unless `loose`, it stays on the page of what follows it."""

    type: Literal["paragraph"]
    text: Runs
    loose: NotRequired[bool]


class Appendix(TypedDict):
    type: Literal["appendix"]
    text: Runs


class Line(TypedDict):
    """A formula of a plain handcalcs notebook, which has a comment in place of a meaning."""

    type: Literal["line"]
    number: int
    math: Math
    comment: Runs


class Grid(TypedDict):
    type: Literal["grid"]
    columns: int
    lines: list[Line]


class Items(TypedDict):
    """A list, numbered if it has a `start`."""

    type: Literal["items"]
    start: int | None
    entries: list[list["Block"]]


class Quote(TypedDict):
    type: Literal["quote"]
    blocks: list["Block"]


class Maths(TypedDict):
    type: Literal["maths"]
    element: Element


class Code(TypedDict):
    type: Literal["code"]
    text: str
    aligned: bool
    number: NotRequired[int]
    """If it stands among the lines of a calculation, unaudited."""


class Divider(TypedDict):
    type: Literal["rule", "pagebreak"]


Block = (
    Step
    | Check
    | Condition
    | Table
    | Figure
    | Heading
    | Paragraph
    | Appendix
    | Line
    | Grid
    | Items
    | Quote
    | Maths
    | Code
    | Divider
)


class InputRow(TypedDict):
    name: str
    symbol: str | None
    unit: str
    meaning: Runs
    origin: Runs
    values: list[Described]
    text: Runs
    table: Table | None


class Opening(TypedDict):
    type: Literal["opening"]
    report: str
    language: str
    kind: Runs
    summary: Runs
    title_block: dict[str, dict[str, Runs]]
    inputs: list[InputRow]
    unused: list[str]
    from_notebook: list[str]
    case: str
    files: dict[str, str]


class Closing(TypedDict):
    type: Literal["closing"]
    result: dict[str, Any]
    blocks: int
    headlines: list[Described]
    statements: list[Statement]
    warnings: list[Statement]
    assumptions: list[Statement]
    declarations: list[Statement]
    not_checked: list[Statement]
    references: list[dict[str, Runs]]


Published = Opening | Block | Closing
"""What a sheet puts out."""


def unknown(block: Any) -> ReportError:
    """What a format raises for a block that it does not know."""
    return ReportError(f"a block of the type '{block['type']}' cannot be printed")


def plain_table(caption: Runs, columns: list[Runs], rows: list[list[Runs]], *right: bool) -> Table:
    numeric = list(right) or [False] * len(columns)
    return Table(
        type="table",
        caption=caption,
        columns=columns,
        numeric=numeric,
        rows=rows,
        marked=[],
        values=[],
    )
