"""How numbers are rounded, compared and spelled."""

import math
import operator
from collections.abc import Callable
from decimal import ROUND_HALF_UP, Context, Decimal

from calc.errors import RuleError

FIGURES = 4
ALL_FIGURES = 17

RELATIONS: dict[str, Callable[[float, float], bool]] = {
    "≤": operator.le,
    "<": operator.lt,
    "≥": operator.ge,
    ">": operator.gt,
    "=": operator.eq,
    "≠": operator.ne,
}
SIGNS = {"<=": "≤", "<": "<", ">=": "≥", ">": ">", "==": "=", "!=": "≠"}
OPPOSITE = {"≤": ">", "<": "≥", "≥": "<", ">": "≤", "=": "≠", "≠": "="}

_SUPERSCRIPT = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def spell(number: float, figures: int = FIGURES) -> str:
    """`number` to significant figures, in a form that `float` reads.

    Digits before the point are never rounded away below 10⁷. Trailing zeros stay only where
    they carry information: 0.5 is "0.5", and 0.50002 is "0.5000".
    """
    if not math.isfinite(number):
        raise RuleError(f"{number} cannot be printed as a result")
    if number == 0:
        return "0"
    exact = Decimal(repr(float(number)) if figures > 13 else f"{number:.14g}")
    if exact.adjusted() < 7:
        figures = max(figures, exact.adjusted() + 1)
    rounded = Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(exact)
    if rounded == exact:
        rounded = rounded.normalize()
    return f"{rounded:f}" if -5 < rounded.adjusted() < 7 else f"{rounded:e}".replace("+", "")


def as_entered(number: float) -> str:
    """Every digit of an input or a table value."""
    return spell(number, ALL_FIGURES)


def localise(number: str, language: str) -> str:
    """A spelled number for running text."""
    digits, _, exponent = number.partition("e")
    digits = digits.replace("-", "−").replace(".", "," if language == "de" else ".")
    return f"{digits}·10{exponent.translate(_SUPERSCRIPT)}" if exponent else digits


def holds(left: float, relation: str, right: float) -> bool:
    """Compare at 12 figures, so that binary noise (0.7 · 90 < 63) decides no verdict."""
    if not (math.isfinite(left) and math.isfinite(right)):
        raise RuleError(f"cannot compare {left} {relation} {right}")
    return RELATIONS[relation](float(f"{left:.12g}"), float(f"{right:.12g}"))


def spell_utilisation(eta: float) -> str:
    """Two decimals, and more where a failing value would read as 1.00."""
    for decimals in range(2, 13):
        text = f"{eta:.{decimals}f}"
        if (float(text) <= 1) == holds(eta, "≤", 1):
            break
    return text
