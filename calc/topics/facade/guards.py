"""What keeps a copy of an earlier notebook from a pass that today's would not give."""

from collections.abc import Iterator
from typing import Any

from calc.document import Sheet
from calc.inputs import Inputs
from calc.topics.common.annexes import RECOMMENDED, annex_of
from calc.topics.common.wind import rules as wind
from calc.topics.common.wind.inputs import cautious_opposite
from calc.topics.facade import conditions, factors, layout, remarks, tuf_s
from calc.trace import T
from calc.trace.numbers import holds


def guard_earlier_notebooks(sheet: Sheet, case: Inputs) -> None:
    if sheet.has_read("annex"):
        return
    conditions.material(sheet, case)
    conditions.fastener_length(sheet, case)
    if annex_of(case).name != RECOMMENDED:
        sheet.unused("annex")
        return
    remarks.annex(sheet, case)
    if not (safe := dict(_on_the_safe_side(case))):
        return
    trial = sheet.trial(**safe)
    title = T("Input {names}", "Eingabe {names}", names=list(safe))
    reason = T(
        "this earlier notebook takes it on the unsafe side; use the installed report. On the safe "
        "side, {trial}",
        "dieses ältere Notebook setzt sie auf der unsicheren Seite an; den installierten Nachweis "
        "verwenden. Auf der sicheren Seite: {trial}",
        trial=trial,
    )
    if trial.verdict == "pass":
        sheet.warn(T("{title}: {reason}.", title=title, reason=reason))
    else:
        sheet.not_covered("earlier_notebook", title, reason)


def _on_the_safe_side(case: Inputs) -> Iterator[tuple[str, Any]]:
    """The inputs that such a copy takes on trust, each with an entry that needs none."""
    least = {name: float(tuf_s.value(name)) for name in factors.NAMES}
    for name, source in (least | {"c_dir": 1, "c_season": 1}).items():
        given = getattr(case, name)
        if given is not None and given < source and not case.lower_factors:
            yield name, source
    if case.z is not None and case.z < (case.h_building or 0):
        yield "z", float(case.h_building)
    if (case.loaded_area or 1) > 1:
        yield "loaded_area", 1
    if case.x_corner is not None and case.d_building is not None:
        x = round(wind.x_min(case.d_building, case.x_corner, case.L_x), 6)
        if holds(x, "<", round(case.x_corner, 6)):
            yield "x_corner", abs(x)
    if case.zone is not None and (zone := _worst_zone(case)) != case.zone:
        yield "zone", zone
    if case.c_pe is not None and (opposite := cautious_opposite(case)) is not None:
        yield "c_pe", -opposite
    if case.L_beta is not None:
        from calc.topics.facade.bays import spans

        if set(spans(layout.fixings(case), case.L_beta).values()) != {case.L_beta}:
            yield "L_beta", None


def _worst_zone(case: Inputs) -> str:
    """Of the stated zone, the mildest that the wall has room for, and the leeward wall."""
    zone = "C" if case.zone == "E" else str(case.zone)
    if not ((h := case.h_building or case.z) and case.b_building):
        return zone
    if case.d_building:
        e = wind.e(case.b_building, h)
        zone = min(zone, wind.zone_at(wind.x_max(case.d_building, case.L_x), wind.e_A(e), e))
    leeward = wind.c_pe_E(h, case.b_building)
    return "E" if leeward < wind.tabulated(zone, 1) else zone
