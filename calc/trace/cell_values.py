"""What a variable of a handcalcs cell holds, as JSON: a number with its printed unit, or a text.

    {"number": 4.5, "whole": false, "unit": "kN/m", "scale": [1000000.0, {"[mass]": 1, ...}]}
    {"text": "[1, 2, 3]"}

`scale` is the printed unit in base units, found by reading its text. It is None if that fails.
"""

import math
import numbers
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache
from typing import Any

from calc.trace.numbers import as_entered, spell

Amount = dict[str, Any]

LONGEST_TEXT = 2000
MOST_EXTRA = 13
"""With this many figures more than a cell asks for, a number is printed whole."""


def _library(value: Any) -> str:
    roots = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    return next((name for name in ("pint", "forallpeople") if name in roots), "")


def is_quantity(value: Any) -> bool:
    return bool(_library(value))


def describe(value: Any) -> Amount:
    try:
        return _amount(value)
    except (TypeError, ValueError, ArithmeticError, AttributeError):
        return {"text": _text(value)}


def is_unit(name: str, value: Any) -> bool:
    """Whether a name such as `kN` stands for a unit, and not for an amount that happens to be 1."""
    if _library(value) == "pint" and not hasattr(value, "magnitude"):
        return True
    amount = describe(value) if is_quantity(value) else {}
    return math.isclose(amount.get("number", 0), 1) and amount["unit"].replace("·", "") == name


def _amount(value: Any) -> Amount:
    number, unit, scale = value, "", None
    if _library(value) == "pint":
        quantity = value if hasattr(value, "magnitude") else 1 * value
        number, unit = quantity.magnitude, f"{quantity.units:~P}"
        scale = _scale(unit, quantity._REGISTRY)
    elif _library(value) == "forallpeople":
        # Its print has the prefix that it chose, which its `value` has not.
        digits, _, unit = f"{value:.14e}".partition(" ")
        number, scale = float(digits), _scale(re.sub(r"\blb\b", "lbf", unit), _registry())
        grams = 1000 ** scale[1].get("[mass]", 0) if scale else 1
        if scale and not math.isclose(number * scale[0] / grams, value.value, rel_tol=1e-6):
            scale = None
    if getattr(number, "shape", None) == ():
        number = number.item()
    if isinstance(number, bool) or not isinstance(number, numbers.Real | Decimal):
        raise TypeError("no number")
    if not math.isfinite(number):
        raise ValueError("no finite number")
    return {"number": float(number), "whole": isinstance(number, int), "unit": unit, "scale": scale}


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    for line in ("psf = lbf / ft ** 2", "ksf = kip / ft ** 2", "plf = lbf / ft", "klf = kip / ft"):
        registry.define(line)
    return registry


def _scale(unit: str, registry: Any) -> list[Any] | None:
    try:
        zero, one = (registry.Quantity(x, unit).to_root_units() for x in (0.0, 1.0))
    except Exception:  # pint's parser raises errors of many kinds
        return None
    if zero.magnitude:  # °C has no factor
        return None
    return [float(one.magnitude), {name: float(n) for name, n in one.dimensionality.items()}]


def _text(value: Any) -> str:
    if isinstance(value, str):
        text = value
    elif (
        isinstance(value, list | tuple)
        or bool(getattr(value, "ndim", None))
        and hasattr(value, "flat")
    ):
        text = f"[{', '.join(map(_item, value[:LONGEST_TEXT]))}]"
    else:
        text = re.sub(r"<(?:[\w<>]+\.)*(\w+) object at 0x\w+>", r"\1", str(value))
        text = re.sub(r" at 0x\w+", "", text)
    text = " ".join(text.split())
    return text if len(text) <= LONGEST_TEXT else f"{text[:LONGEST_TEXT]} …"


def _item(value: Any) -> str:
    amount = describe(value)
    if "text" in amount:
        return str(amount["text"])
    return f"{spell(amount['number'], 5)} {amount['unit']}".strip()


def spelled(amount: Amount, code: str, extra: int = 0, *, padded: bool = False) -> str:
    """The number in a format such as `.3f`, with `extra` digits more, in a form that `float` reads.

    No number loses its second significant figure. Unless `padded`, an exact one has no zeros added.
    """
    number = amount["number"]
    if amount["whole"] or not number or extra >= MOST_EXTRA:
        return as_entered(number)
    found = re.search(r"\.(\d+)([feg])", code.lower())
    digits, kind = (min(int(found[1]), 15), found[2]) if found else (5, "g")
    exact = Decimal(f"{number:.14g}")
    size = exact.adjusted()
    if kind == "g":
        return spell(number, min(max(digits, 2) + extra, 17))
    if kind == "e":
        mantissa = spell(float(exact.scaleb(-size)), min(max(digits + 1, 2) + extra, 17))
        return f"{mantissa}e{size}"
    if not -5 < size < 7:
        return spell(number, min(max(digits + 1, 2) + extra, 17))
    decimals = max(digits, (1 if padded else 2) - size) + extra
    step = Decimal(1).scaleb(-decimals)
    rounded = exact.quantize(step, ROUND_HALF_UP, Context(prec=60))
    return f"{rounded.normalize() if rounded == exact and not padded else rounded:f}"
