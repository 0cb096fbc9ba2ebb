"""What `calcreport new` writes: a commented case file, and a schedule to fill in."""

import re
import textwrap
from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import yaml

from calc import catalogue
from calc.inputs import Date, Number, Rows
from calc.inputs.entries import is_single
from calc.inputs.fields import REQUIRED, Field
from calc.inputs.grid import letters
from calc.inputs.title_block import TITLE_BLOCK
from calc.inputs.validation import validate
from calc.run.schedule import HELP_SHEET, REPORT

_CASE_NOTES = (
    "The values below are an example: replace each one. A number is in the unit that its comment "
    "gives, unless it has its own, as in `2.5 m`. Remove the # before an optional input to set it."
)
_SCHEDULE_NOTES = (
    "Fill in a row for each position on the first sheet. Then run: calcreport check FILE",
    "Dark headings are required, light ones optional. An empty cell takes its value from the "
    "base case (--base), or else its default. Delete the columns that you do not need.",
    "A number is in the unit of its heading, unless it has its own, as in 2.5 m. "
    "Semicolons part the items of a list: 40; 20; 40.",
    "A column or sheet whose name begins with # is not read, and can hold your notes.",
)
_HELP_COLUMNS = {
    "Column": 24, "Meaning": 50, "Allowed": 44, "If empty": 14, "Applies with": 26, "Example": 34
}  # fmt: skip
_OPTIONS = 10
"""The drop-down lists stand in hidden columns of the help sheet, to the right of this one."""
_LAST_ROW = 1_048_576


def case_template(entry: catalogue.Entry) -> str:
    """Required inputs stand at the notebook's example; the others are commented out."""
    report, example = entry.report, entry.example()
    lines = _comment(f"{report.title.plain('en')}. {report.summary.plain('en')}")
    lines += [*_comment(_CASE_NOTES), f"report: {_yaml(report.name)}", ""]
    for field in TITLE_BLOCK:
        line = f"# {field.name}: {_yaml(field.default)}"
        lines.append(f"{line:<22}# {_help(field)}")
    unused = _unused(entry, example)
    for field in report.inputs:
        value = example.get(field.name) if field.default is REQUIRED else field.default
        lines += ["", *_comment(_help(field))]
        for column in field.columns if isinstance(field, Rows) else ():
            lines += _comment(f"{column.name} - {_help(column)}", "#   ")
        own = [f"{field.name}: {_yaml(value)}".rstrip()]
        if isinstance(field, Rows) and isinstance(value, list | tuple):
            own = [f"{field.name}:", *(f"  - {_yaml(item)}" for item in value)]
        is_set = field.default is REQUIRED and field.name not in unused
        lines += own if is_set else [f"# {line}" for line in own]
    return "\n".join(lines) + "\n"


def _unused(entry: catalogue.Entry, example: Mapping[str, Any]) -> set[str]:
    """The inputs that do not apply to the example. No data file is needed to tell."""
    inputs, _ = validate(entry.report.fields, example, _no_file)
    return {name for name, value in vars(inputs).items() if value is None}


def _no_file(path: str) -> bytes:
    raise ValueError("is not at hand")


def _help(field: Field) -> str:
    text = f"{field.meaning.plain('en')}: {field.allowed()}."
    if field.when and field.when.else_optional:
        return f"{text} Needed only with {field.when.text}."
    return f"{text} Applies with {field.when.text}." if field.when else text


def _comment(text: str, mark: str = "# ") -> list[str]:
    return textwrap.wrap(
        text, 100, initial_indent=mark, subsequent_indent=mark, break_on_hyphens=False
    )


def _yaml(value: Any) -> str:
    if value is None or value is REQUIRED:
        return ""
    dumped = yaml.safe_dump(
        [value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=10**6
    )
    return dumped.strip()[1:-1]


def schedule_template(entry: catalogue.Entry) -> bytes:
    """The examples stand on the help sheet, where they cannot slip into a job."""
    from openpyxl import Workbook

    from calc.export.cells import save

    name = entry.report.name
    columns = list(_columns(entry))
    book = Workbook()
    book.active.title = name[:31] if re.fullmatch(r"\w+", name) else "Schedule"
    for index, (heading, field, _) in enumerate(columns, 1):
        options = [name] if field is REPORT else [] if "." in heading else field.options()
        _head(book.active, index, heading, field)
        book.active.add_data_validation(_prompt(index, heading, field, options))
    book.active.freeze_panes = "B2"
    _help_sheet(book.create_sheet(HELP_SHEET), entry, columns)
    return save(book)


def _columns(entry: catalogue.Entry) -> Iterator[tuple[str, Field, Any]]:
    """The name, the input and the example of each column."""
    example: dict[str, Any] = entry.example() | {"report": entry.report.name}
    first = [field for name in ("position", "title") for field in TITLE_BLOCK if field.name == name]
    rest = [field for field in TITLE_BLOCK if field not in first]
    for field in (*first, *entry.report.inputs, *rest, REPORT):
        value: Any = example.get(field.name)
        if isinstance(field, Rows) and all(map(is_single, field.columns)):
            for column in field.columns:
                items = [item.get(column.name) for item in value or ()]
                optional = field.default is not REQUIRED and column.default is REQUIRED
                default = None if optional else column.default
                shown = replace(column, default=default, when=field.when or column.when)
                yield f"{field.name}.{column.name}", shown, items
        else:
            yield field.name, field, value


def _unit(field: Field) -> str:
    return field.unit if isinstance(field, Number) else ""


def _needed(field: Field) -> bool:
    return field.default is REQUIRED and field is not REPORT


def _head(sheet: Any, index: int, name: str, field: Field) -> None:
    from openpyxl.styles import Font, PatternFill

    from calc.export.cells import put

    heading = f"{name} [{_unit(field)}]" if _unit(field) else name
    cell = put(sheet, 1, index, heading)
    cell.font = Font(name="Calibri", bold=True, color="FFFFFF" if _needed(field) else "1F2933")
    cell.fill = PatternFill("solid", fgColor="1F3A5F" if _needed(field) else "DDE4EC")
    column = sheet.column_dimensions[letters(index)]
    is_list = "." in name or not is_single(field)
    column.width = max(len(heading) + 3, 30 if is_list or name in ("title", "project") else 12)
    if isinstance(field, Date):
        column.number_format = "yyyy-mm-dd"
    elif is_list or not isinstance(field, Number):
        column.number_format = "@"  # or the spreadsheet makes 1.1, or a date, of position 1.10


def _prompt(index: int, name: str, field: Field, options: list[str]) -> Any:
    """The help that shows with a selected cell, and its drop-down list."""
    from openpyxl.worksheet.datavalidation import DataValidation

    text = _help(field) + (" One for each entry, parted by semicolons." if "." in name else "")
    if field is REPORT:
        text = "The report. It may stay empty on a sheet that is named after its report."
    rule = DataValidation(allow_blank=True, showInputMessage=True, promptTitle=name[:32])
    rule.prompt = textwrap.shorten(text, 255, placeholder=" ...")  # Excel takes no more
    rule.add(f"{letters(index)}2:{letters(index)}{_LAST_ROW}")
    if options and is_single(field):
        rule.type = "list"
        column = letters(_OPTIONS + index)
        rule.formula1 = f"{HELP_SHEET}!${column}$1:${column}${len(options)}"
    return rule


def _help_sheet(sheet: Any, entry: catalogue.Entry, columns: list[tuple[str, Field, Any]]) -> None:
    from openpyxl.styles import Alignment, Font

    from calc.export.cells import put

    bold = Font(name="Calibri", bold=True)
    put(sheet, 1, 1, entry.report.title.plain("en")).font = bold
    for row, note in enumerate(_SCHEDULE_NOTES, 2):
        put(sheet, row, 1, note)
    top = len(_SCHEDULE_NOTES) + 3
    for index, (heading, width) in enumerate(_HELP_COLUMNS.items(), 1):
        put(sheet, top, index, heading).font = bold
        sheet.column_dimensions[letters(index)].width = width
    for index, (name, field, example) in enumerate(columns, 1):
        default = "required" if _needed(field) else _in_cell(field.default)
        allowed = entry.report.name if field is REPORT else field.allowed()
        when = field.when.text if field.when else ""
        texts = (name, field.meaning.plain("en"), allowed, default, when, _in_cell(example))
        for column, text in enumerate(texts, 1):
            cell = put(sheet, top + index, column, text or None)
            cell.alignment = Alignment(wrap_text=True, vertical="top")
        # A list in cells has no limit on its length, and its numbers get the user's decimal mark.
        options: Any = field.among if isinstance(field, Number) else field.options()
        for row, option in enumerate([entry.report.name] if field is REPORT else options, 1):
            put(sheet, row, _OPTIONS + index, option)
        sheet.column_dimensions[letters(_OPTIONS + index)].hidden = True


def _in_cell(value: Any) -> str:
    if isinstance(value, list | tuple) and not any(isinstance(item, Mapping) for item in value):
        return "; ".join(_in_cell(item) or "-" for item in value)
    return value if isinstance(value, str) else _yaml(value)
