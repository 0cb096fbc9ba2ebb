"""One case with some inputs varied, to find the first option that passes."""

import math
import re
from collections.abc import Sequence
from itertools import product

from calc import catalogue
from calc.errors import Fault, InputError, nearest
from calc.inputs.source import Source
from calc.run.gather import override
from calc.run.jobs import Outcome

MOST_OPTIONS = 10_000

Option = dict[str, str]


def options(varied: Sequence[str]) -> list[Option]:
    """Every combination of `NAME=V1,V2,...`; the last name changes fastest.

    Semicolons part the values if there are any, so that a value may have a decimal comma.
    A list stands in square brackets.
    """
    axes: dict[str, list[str]] = {}
    for text in varied:
        name, _, listed = (part.strip() for part in text.partition("="))
        mark = ";" if ";" in re.sub(r"\[.*?\]", "", listed) else ","
        values = [value.strip() for value in re.split(rf"{mark}(?![^\[]*\])", listed)]
        if not name or not all(values):
            raise InputError(Fault("--vary", f"'{text}' is not of the form NAME=V1,V2,..."))
        if name in axes:
            raise InputError(Fault("--vary", f"{name} is given twice; list all its values once"))
        axes[name] = values
    if (total := math.prod(map(len, axes.values()))) > MOST_OPTIONS:
        raise InputError(Fault("--vary", f"gives {total} options; allowed: up to {MOST_OPTIONS}"))
    return [dict(zip(axes, values, strict=True)) for values in product(*axes.values())]


def variants(source: Source | Outcome, choices: Sequence[Option]) -> list[Source]:
    if isinstance(source, Outcome):
        raise InputError(*(Fault("", line) for line in source.errors))
    known = [field.name for field in catalogue.find(source).report.inputs]
    for name in choices[0]:
        if name not in known:
            message = f"'{name}' is no input of this report{nearest(name, known)}"
            raise InputError(Fault("--vary", message, source.label))
    return [override(source, choice, "--vary") for choice in choices]
