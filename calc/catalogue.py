"""The installed reports: `reports/NAME.ipynb` with `calc/declarations/NAME.py`."""

import ast
import json
from dataclasses import dataclass
from functools import cache, cached_property
from importlib import import_module
from typing import Any

from calc.errors import Fault, nearest
from calc.files import REPORTS
from calc.inputs import Report
from calc.inputs.source import Source


@dataclass(frozen=True)
class Entry:
    """A report's declaration, and its notebook as JSON text."""

    report: Report
    notebook: str

    @cached_property
    def cells(self) -> list[tuple[list[str], str]]:
        """The tags and the source of each code cell."""
        return [
            (cell["metadata"].get("tags", []), "".join(cell["source"]))
            for cell in json.loads(self.notebook)["cells"]
            if cell["cell_type"] == "code"
        ]

    def example(self) -> dict[str, Any]:
        """The values in the notebook's `parameters` cell."""
        source = next(source for tags, source in self.cells if "parameters" in tags)
        return {
            ast.unparse(line.targets[0]): ast.literal_eval(line.value)
            for line in ast.parse(source).body
            if isinstance(line, ast.Assign)
        }


@cache
def names() -> list[str]:
    return sorted(path.stem for path in REPORTS.glob("*.ipynb"))


@cache
def _installed(name: str) -> Entry:
    report = import_module(f"calc.declarations.{name}").REPORT
    return Entry(report, (REPORTS / f"{name}.ipynb").read_text(encoding="utf-8"))


def find(source: Source) -> Entry:
    """The report that a case asks for."""
    name = str(source.entries.get("report") or "").strip()
    if name.lower() in names():
        return _installed(name.lower())
    problem = f"'{name}' is unknown{nearest(name, names())}" if name else "is missing"
    raise source.located(
        *source.faults, Fault("report", f"{problem}; allowed: {', '.join(names())}")
    )


def named(name: str) -> Entry:
    return find(Source({"report": name}, label=""))
