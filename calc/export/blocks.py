"""Blocks: what a notebook's cells put out, as data. docs/formats.md lists their types."""

from typing import Any

Block = dict[str, Any]

MIME = "application/vnd.calcreport+json"
FORMAT = 1


def as_output(blocks: list[Block], language: str, *, first: bool) -> dict[str, Any]:
    """A cell's output: the blocks for the exporters, and their HTML for JupyterLab.

    The `first` output of a notebook brings the style sheet and the fonts.
    """
    from calc.export.html import fragment

    return {
        MIME: {"format": FORMAT, "blocks": blocks},
        "text/html": fragment(blocks, language, styled=first),
    }
