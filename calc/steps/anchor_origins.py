"""What the reader must know of the anchor's values: those overridden, and those assumed."""

from calc.products.anchors import Anchor
from calc.sheet.sheet import Sheet
from calc.steps.anchor_checks import APART, Checks
from calc.trace import T

_AT_WORST = {
    "gamma_inst": (1.4, ("pull_out", "cone", "splitting"), "concrete_combined", 1.4**1.5),
    "k_7": (0.8, ("steel_shear",), "steel_combined", 0.8**-2),
}
"""A default of 1: the worst usual value, its checks, their interaction and how far that rises."""


def origins(sheet: Sheet, anchor: Anchor, checks: Checks) -> None:
    """Call it after the checks, when it is known which defaults they took."""
    _overrides(sheet, anchor)
    _defaults_that_matter(sheet, anchor, checks)
    if anchor.defaults:
        values = [T(f"${x.about.symbol}$ = {{x}}", x=x) for x in anchor.defaults]
        sheet.declare(
            T(
                "The approval gives nothing less favourable than these defaults: {values}.",
                "Die Bewertung nennt nichts Ungünstigeres als diese Vorgaben: {values}.",
                values=values,
            )
        )


def _defaults_that_matter(sheet: Sheet, anchor: Anchor, checks: Checks) -> None:
    for default in anchor.defaults:
        if (name := default.about.name) not in _AT_WORST:
            continue
        usual, ids, combined, rise = _AT_WORST[name]
        rises = dict.fromkeys(ids, max(usual, 1 / usual)) | {combined: rise}
        if any(
            (checks.eta(id + suffix, load) or 0) * factor > 1 and checks.eta(ids[0], load)
            for id, factor in rises.items()
            for suffix in ("", APART)
            for load in checks.loads
        ):
            sheet.warn(
                T(
                    f"${name}$ is not given and is taken as 1. With {{usual}}, as some approvals "
                    "have it, the fixing may fail. Give the approval's value.",
                    f"${name}$ ist nicht angegeben und wird zu 1 gesetzt. Mit {{usual}}, wie in "
                    "manchen Bewertungen, kann der Nachweis scheitern. Der Wert ist der Bewertung "
                    "zu entnehmen.",
                    usual=usual,
                )
            )


def _overrides(sheet: Sheet, anchor: Anchor) -> None:
    for given, listed in anchor.overrides():
        name, unit = given.about.name, f"\xa0{given.about.unit}".rstrip()
        sheet.warn(
            T(
                f"${name}$ = {{given}}{{unit}} from the case replaces {{listed}}{{unit}} "
                "({origin}). The other values there stay as they are, and must hold with it.",
                f"${name}$ = {{given}}{{unit}} aus der Eingabe ersetzt {{listed}}{{unit}} "
                "({origin}). Die übrigen Werte dort bleiben unverändert und müssen dazu passen.",
            ).format(given=given, listed=listed, unit=unit, origin=listed.about.origin),
            listed.about.basis,
        )
