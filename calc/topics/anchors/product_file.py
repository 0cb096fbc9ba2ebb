"""What an anchor's product file may say: its values, and what each of them may depend on."""

from collections.abc import Iterator
from dataclasses import replace

from calc.errors import Fault
from calc.inputs import Attachment, say
from calc.topics.anchors.product_values import (
    ANCHOR_TYPE,
    IN_FIRE,
    LARGEST_K_1,
    SELECTORS,
    STEEL,
    USUAL_WORDS,
    VALUES,
    VARIANTS,
)
from calc.topics.common.concrete import CONCRETES
from calc.topics.common.products import MOST_SIZES, Product, ProductKind
from calc.topics.common.tabulated import Entry, Key, Scale, same_name
from calc.trace import T

__all__ = ["KIND", "MOST_SIZES", "Product", "read", "same_name"]

_STATE = Key(
    "state",
    T("Concrete", "Beton"),
    {"cracked": T("cracked", "gerissen"), "uncracked": T("uncracked", "ungerissen")},
)
_ANY: tuple[Key | Scale, ...] = (
    *(Key(field.name, field.meaning, usual=USUAL_WORDS) for field in SELECTORS),
    Scale("h_ef", VALUES["h_ef"].meaning, "mm"),
    Scale("h", T("Thickness of the member", "Bauteildicke"), "mm"),
    Scale("h/h_ef", T("Thickness over embedment", "Bauteildicke durch Verankerungstiefe")),
)
_FIRE = Key(
    "fire",
    T("Fire class", "Feuerwiderstandsklasse"),
    VARIANTS[IN_FIRE[0]],
    required=True,
    safe="later",
    trend="falling",
)
_CLASS = Key(
    "concrete", T("Concrete class", "Betonklasse"), CONCRETES, required=True, safe="earlier"
)
_OWN: dict[str, tuple[Key | Scale, ...]] = {
    "psi_c": (_STATE, _CLASS),
    "c_min": (_STATE, Scale("s", T("Least spacing", "Kleinster Achsabstand"), "mm")),
    "s_min": (_STATE, Scale("c", T("Least edge distance", "Kleinster Randabstand"), "mm")),
}
_OWN |= dict.fromkeys(IN_FIRE, (_FIRE,))
_OWN |= dict.fromkeys(
    ("N_Rk_p", "N0_Rk_sp", "k_1", "tau_Rk"), (replace(_STATE, required=True, trend="rising"),)
)
_ONLY_FOR = {"tau_Rk": "bonded", "N0_Rk_p_fi": "bonded", "d_h": "headed", "t_h": "headed"}


def _entry(name: str) -> Entry:
    if name == "h_ef":
        return Entry(VALUES[name], span=True)
    return Entry(VALUES[name], (*_OWN.get(name, (_STATE,)), *_ANY), not_decisive=name == "N_Rk_p")


def _implausible(product: Product) -> Iterator[Fault]:
    for name, kind in _ONLY_FOR.items():
        if any(product.rows.get(name, ())) and product.head.anchor_type != kind:
            yield Fault(name, say("needs anchor_type: {}", "erfordert anchor_type: {}", kind))
    most = LARGEST_K_1["cracked"]
    for size in product.sizes:
        for cell in product.cells("k_1", size):
            if "cracked" in cell.words and isinstance(cell.content, float) and cell.content > most:
                yield Fault(
                    "k_1 cracked",
                    f"{cell.content:g} for {size} is too high for cracked concrete; allowed: up "
                    f"to {most:g}",
                    de=f"{cell.content:g} für {size} ist für gerissenen Beton zu hoch; zulässig: "
                    f"bis {most:g}",
                )


KIND = ProductKind(
    T("Anchor", "Dübel"),
    # The uncracked row of tau_Rk is tau_Rk_ucr.
    tuple(_entry(name) for name in VALUES if name != "tau_Rk_ucr"),
    head=(STEEL, ANCHOR_TYPE),
    check=_implausible,
)


def read(file: Attachment) -> Product:
    """Raises InputError with every fault of the file."""
    return KIND.read(file)
