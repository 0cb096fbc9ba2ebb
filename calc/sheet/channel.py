"""Where a sheet's blocks go: nowhere (check), to our engine, or to a Jupyter kernel."""

import sys
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from typing import Any

from calc.export.blocks import Block, as_output
from calc.inputs import Case


@dataclass
class Run:
    """Set by calcreport around a notebook. Without `publish`, nothing is typeset or drawn."""

    case: Case
    publish: Callable[[list[Block]], None] | None = None
    result: dict[str, Any] | None = None
    started: bool = False


RUN: ContextVar[Run | None] = ContextVar("calcreport_run", default=None)


def shell() -> Any:
    """The IPython shell that runs this code, if any."""
    return sys.modules["IPython"].get_ipython() if "IPython" in sys.modules else None


def to_kernel(language: str) -> Callable[[list[Block]], None]:
    """Shows blocks under the running cell. The first output brings the style and the fonts."""
    styled = False

    def publish(blocks: list[Block]) -> None:
        nonlocal styled
        if shell() is not None:
            from IPython.display import display

            display(as_output(blocks, language, first=not styled), raw=True)
            styled = True

    return publish
