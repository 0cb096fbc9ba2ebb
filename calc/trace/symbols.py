"""From a Python name to the symbol of the standard: N0_Rk_c_fi is N with ⁰ and Rk,c,fi."""

import re
from functools import cache
from typing import NamedTuple

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho "
    "varsigma sigma tau upsilon phi chi psi omega"
)
GREEK = {name: chr(0x3B1 + index) for index, name in enumerate(_NAMES.split())}
GREEK |= {name.title(): letter.upper() for name, letter in GREEK.items()} | {"lamb": "λ"}


class Symbol(NamedTuple):
    base: str
    sub: str
    sup: str

    def __str__(self) -> str:
        return self.base + (f"^{self.sup}" if self.sup else "") + (self.sub and f"_{self.sub}")


@cache
def symbol(name: str) -> Symbol:
    """Underscores part the subscripts, and Greek letters are spelled out.

    A digit after a capital or Greek base is a superscript (`A0_c_N`), a last part `prime` is ′,
    `pct` is % (`F_5pct`), and `Sigma_` or `Delta_` joins the next part (`Sigma_d_90`).
    """
    base, *subs = [part for part in name.split("_") if part] or [name]
    sup = prefix = ""
    if base in ("Sigma", "Delta") and subs:
        prefix, base = GREEK[base], subs.pop(0)
    numbered = re.fullmatch(r"([A-Za-z]+)(\d)", base)
    if numbered and subs and (numbered[1] in GREEK or re.fullmatch("[A-Z]", numbered[1])):
        base, sup = numbered.groups()
    if subs and subs[-1] == "prime":
        subs.pop()
        sup += "′"
    sub = ",".join(GREEK.get(part, part).replace("pct", "%") for part in subs)
    return Symbol(prefix + GREEK.get(base, base), sub, sup)


def is_word(base: str) -> bool:
    """A base such as `cover` is set upright, so that it does not read as a product."""
    return len(base.lstrip("ΣΔ")) > 1
