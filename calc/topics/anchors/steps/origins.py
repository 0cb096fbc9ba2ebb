"""What the reader must know of the anchor's values: those overridden, and those assumed."""

from calc.document.sheet import Sheet
from calc.topics.anchors.products import Anchor
from calc.topics.anchors.steps.checks import Checks
from calc.trace import T


def origins(sheet: Sheet, anchor: Anchor, checks: Checks) -> None:
    """Call it after the checks, when it is known which values they took."""
    if anchor.file:
        anchor.file.state(sheet)
    _overrides(sheet, anchor)
    _held(sheet, anchor)
    _ignored(sheet, anchor, checks)
    if anchor.defaults:
        values = [T(f"${x.about.symbol}$ = {{x}}", x=x) for x in anchor.defaults]
        sheet.declare(
            T(
                "The approval gives nothing less favourable than these defaults: {values}.",
                "Die Bewertung nennt nichts Ungünstigeres als diese Vorgaben: {values}.",
                values=values,
            )
        )


def _held(sheet: Sheet, anchor: Anchor) -> None:
    for name, step in anchor.held.items():
        text = T(
            f"${name}$ = {{given}}{{unit}} lies beyond what the standard or the other inputs "
            "allow. It counts as {held}{unit}.",
            f"${name}$ = {{given}}{{unit}} liegt jenseits dessen, was die Norm oder die übrigen "
            "Eingaben zulassen. Angesetzt wird {held}{unit}.",
        )
        unit = f"\xa0{step.about.unit}".rstrip()
        sheet.warn(text.format(given=step.arguments[0], held=step, unit=unit), step.about.basis)
        sheet.keep(step)


def _ignored(sheet: Sheet, anchor: Anchor, checks: Checks) -> None:
    """An earlier notebook checks splitting without the approval's own factor."""
    if sheet.has("splitting") and ("psi_h_sp", None) not in anchor.asked:
        split = "splitting" not in checks.uncovered
        if split and (factor := anchor.quiet.get("psi_h_sp")):
            reason = T("this notebook does not use it", "dieses Notebook verwendet ihn nicht")
            sheet.not_covered("psi_h_sp", factor.about.meaning, reason)


def _overrides(sheet: Sheet, anchor: Anchor) -> None:
    steel = vars(anchor.case).get("steel")
    if steel and anchor.listed_steel not in (None, steel):
        sheet.warn(
            T(
                "The kind of steel in the case replaces that of the product file.",
                "Die Stahlsorte aus der Eingabe ersetzt die der Produktdatei.",
            )
        )
    for given, listed in anchor.overrides():
        name, unit = given.about.name, f"\xa0{given.about.unit}".rstrip()
        origin = listed.about.origin or listed.about.meaning
        sheet.warn(
            T(
                f"${name}$ = {{given}}{{unit}} from the case replaces {{listed}}{{unit}} "
                "({origin}). The other values there stay as they are, and must hold with it.",
                f"${name}$ = {{given}}{{unit}} aus der Eingabe ersetzt {{listed}}{{unit}} "
                "({origin}). Die übrigen Werte dort bleiben unverändert und müssen dazu passen.",
            ).format(given=given, listed=listed, unit=unit, origin=origin),
            listed.about.basis,
        )
