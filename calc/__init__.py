"""Calculation reports for fastenings. Scripts call `check` and `render`; notebooks call `start`."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from calc.errors import Fault, InputError, ReportError
from calc.version import __version__

if TYPE_CHECKING:
    from calc.run.pipeline import check, render
    from calc.sheet.start import start

__all__ = ["Fault", "InputError", "ReportError", "__version__", "check", "render", "start"]

_LATE = {"check": "calc.run.pipeline", "render": "calc.run.pipeline", "start": "calc.sheet.start"}


def __getattr__(name: str) -> Any:
    """Load the pipeline on first use, so that `calcreport --help` stays quick."""
    if name in _LATE:
        return getattr(import_module(_LATE[name]), name)
    raise AttributeError(f"module 'calc' has no attribute {name!r}")
