"""The limits of the method. They hold for every notebook, also for a copy of an earlier one."""

import math
from collections.abc import Iterator

from calc.document import Sheet
from calc.inputs import Inputs, optional, unwatched
from calc.topics.anchors import cautious, rules
from calc.topics.anchors.blow_out import acts_as_headed, blow_outs
from calc.topics.anchors.bounds import ROUNDING
from calc.topics.anchors.doubts import doubtful_values, threaded_area
from calc.topics.anchors.forces import solve
from calc.topics.anchors.layout import Layout
from calc.topics.anchors.loading import load_cases
from calc.topics.anchors.product_values import (
    CAUTIOUS_IF_HIGHER,
    CAUTIOUS_NEITHER_WAY,
    IN_FIRE,
    STEEL,
)
from calc.topics.anchors.products import EN, Anchor, f_ck, gamma_c
from calc.topics.anchors.stand_off import thick_grout
from calc.topics.anchors.steps.checks import MODES
from calc.topics.common.concrete import CONCRETES
from calc.topics.common.tabulated import Found
from calc.trace import T, Text, Value
from calc.trace.numbers import holds

_OLD_NOTEBOOK = T(
    "this notebook has no such check; use the installed report",
    "dieses Notebook enthält den Nachweis nicht; verwenden Sie den installierten Bericht",
)
_MOMENT_OF = {"V_Ed_x": "M_Ed_y", "V_Ed_y": "M_Ed_x"}
_EMBEDMENT = T("Embedment within the method", "Verankerungstiefe im Anwendungsbereich")
_OVERRIDE = T("Input {name} against the approval", "Eingabe {name} entgegen der Bewertung")


def _embedment(sheet: Sheet, case: Inputs) -> None:
    anchor = Anchor(case).quiet
    h_ef = anchor["h_ef"]
    if h_ef < 40 and not (case.redundant and (h_ef >= 30 or case.indoors)):
        reason = T(
            "below 40 mm the method covers only redundant fixings of non-structural systems "
            "(redundant: true), and below 30 mm only indoors (indoors: true)",
            "unter 40 mm gilt das Verfahren nur für Mehrfachbefestigungen nichttragender Systeme "
            "(redundant: true), unter 30 mm nur in Innenräumen (indoors: true)",
        )
        sheet.not_covered("embedment", _EMBEDMENT, reason, EN.at("1.3(2)"))
    elif anchor.type == "bonded" and holds(h_ef, ">", 20 * anchor.d):
        reason = T("the rules for bond end at 20 $d$", "die Verbundregeln enden bei 20 $d$")
        sheet.not_covered("embedment", _EMBEDMENT, reason, rules.BOND)
    elif h_ef < 40:
        text = T(
            "The system is non-structural and redundant: if this fixing slips or fails, its "
            "neighbours take its load. The anchor is approved for such use.",
            "Das System ist nichttragend und mehrfach befestigt: Versagt diese Befestigung, "
            "übernehmen die benachbarten ihre Last. Der Dübel ist dafür bewertet.",
        )
        sheet.declare(text, EN.at("1.3(2)"))


def _bond(sheet: Sheet, case: Inputs) -> None:
    if Anchor(case).quiet.type == "bonded" and not sheet.has("bond"):
        sheet.not_covered("bond", MODES["bond"][1], _OLD_NOTEBOOK, rules.BOND)


def _blow_out(sheet: Sheet, case: Inputs) -> None:
    anchor = Anchor(case).quiet
    layout = Layout(anchor.case)
    if sheet.has("blow_out") or not layout.edges or not acts_as_headed(anchor):
        return
    if blow_outs(layout, anchor["h_ef"], solve(anchor.case, anchor, layout)):
        sheet.not_covered("blow_out", MODES["blow_out"][1], _OLD_NOTEBOOK, rules.BLOW_OUT)


def _grout(sheet: Sheet, case: Inputs) -> None:
    case = unwatched(case)
    if not thick_grout(case) or sheet.has("steel_grout") or sheet.has("steel_lever_arm"):
        return
    if any(x.actions[name] for x in load_cases(case) for name in ("V_Ed_x", "V_Ed_y", "T_Ed")):
        sheet.not_covered("steel_grout", MODES["steel_grout"][1], _OLD_NOTEBOOK, rules.SHEAR)


def _partial_factor(sheet: Sheet, case: Inputs) -> None:
    case = unwatched(case)
    if (given := optional(case, "gamma_c")) is None:
        return
    if holds(given, "<", 0.9 * (recommended := gamma_c(case.accidental))):
        reason = T(
            "{given} lies more than a tenth below the recommended {recommended} for this design "
            "situation",
            "{given} liegt um mehr als ein Zehntel unter dem empfohlenen Wert {recommended} für "
            "diese Bemessungssituation",
            given=given,
            recommended=recommended,
        )
        sheet.not_covered("override_gamma_c", given.about.meaning, reason, rules.FACTORS)
    elif given < recommended:
        text = T("With the recommended $gamma_c$ = {x}", "Mit dem empfohlenen $gamma_c$ = {x}")
        sheet.other_reading(text.format(x=recommended), rules.FACTORS, gamma_c=float(recommended))


def _height_of_the_shear(sheet: Sheet, case: Inputs) -> None:
    """`z_load: 0` says that the moments include the shear's, and yet none is given."""
    case = unwatched(case)
    if case.z_load != 0 or not (e_1 := cautious.z_load(case)):
        return
    loads = (each.actions for each in load_cases(case))
    if any(x[V] and not x[M] for x in loads for V, M in _MOMENT_OF.items()):
        text = T(
            "With the moment of the shear about the concrete's face, which a load case lacks",
            "Mit dem Versatzmoment der Querlast, das in einem Lastfall fehlt",
        )
        sheet.other_reading(text, rules.SHEAR, z_load=e_1)


def _narrow_in_fire(sheet: Sheet, case: Inputs) -> None:
    anchor = Anchor(case).quiet
    if optional(anchor.case, "reduced_in_fire") and not sheet.has_read("reduced_in_fire"):
        near = [c for c in Layout(anchor.case).edges.values() if holds(c, "<", 2 * anchor["h_ef"])]
        if len(near) > 2 and sheet.passes():
            sheet.not_covered("reduced_in_fire", MODES["cone"][1], _OLD_NOTEBOOK)


def _softer_springs(sheet: Sheet, case: Inputs) -> None:
    """A smaller A_s lowers the prying under an elastic plate. A shank may truly be thinner."""
    anchor = Anchor(case).quiet
    if optional(anchor.case, "t_plate") and not anchor.listed("A_s"):
        usual = threaded_area(anchor)
        if usual and anchor["A_s"] < (1 - ROUNDING) * usual:
            text = T("With the thread's $A_s$ = {x} mm²", "Mit $A_s$ = {x} mm² des Gewindes")
            sheet.other_reading(text.format(x=usual), A_s=usual)


def _overrides(sheet: Sheet, case: Inputs) -> None:
    """A value in the case may be more cautious than the approval's, but not more favourable."""
    anchor = Anchor(case).quiet
    if (steel := optional(anchor.case, "steel")) == "stainless" and anchor.listed_steel == "carbon":
        _against("steel", STEEL.shown(steel), STEEL.shown("carbon"), sheet)
    for given, listed in dict(_favourable(anchor)).values():
        unit = f"\xa0{given.about.unit}".rstrip()
        own, other = (T("{x}{unit}", x=x, unit=unit) for x in (given, listed))
        _against(given.about.name, own, other, sheet)


def _favourable(anchor: Anchor) -> Iterator[tuple[str, tuple[Value, Value]]]:
    for name in IN_FIRE:
        if given := optional(anchor.case, name):
            for row in anchor.tested_in_shorter_fires(name, anchor.case.duration):
                if row.value and given > row.value:
                    yield name, (given, row.value)
    for given, listed in anchor.overrides():
        name = given.about.name
        found = anchor.find(name)
        if isinstance(found, Found) and found.not_decisive and not anchor.in_fire:
            continue  # it only adds a check
        if isinstance(found, Found) and not found.exact:
            if name != "psi_c":
                continue  # the shorter fires bound it
            listed = found.as_value(_psi_c_between_rows(anchor, listed))
        sign = -1 if name in CAUTIOUS_IF_HIGHER else 1
        neither = name in CAUTIOUS_NEITHER_WAY or (
            name == "A_s" and optional(anchor.case, "t_plate")
        )
        excess = abs(given - listed) if neither else sign * (given - listed)
        if excess > 0.005 * listed:
            yield name, (given, listed)


def _psi_c_between_rows(anchor: Anchor, lower: float) -> float:
    """The most that a class without a row can have: (f_ck/20)^x through the next higher row."""
    for concrete in CONCRETES[CONCRETES.index(anchor.case.concrete) :]:
        row = Anchor(Inputs(vars(anchor.case) | {"concrete": concrete})).find("psi_c")
        if isinstance(row, Found) and row.exact and row.value and f_ck(concrete) > 20:
            between = row.value ** math.log(f_ck(anchor.case.concrete) / 20, f_ck(concrete) / 20)
            return max(lower, min(row.value, round((1 + ROUNDING) * float(between), 2)))
    return lower


def _against(name: str, given: Text, listed: Text, sheet: Sheet) -> None:
    reason = T(
        "the case gives {given}, and the approval supports only {listed}; leave the input out, or "
        "correct the product file",
        "die Eingabe lautet {given}, die Bewertung deckt nur {listed}; lassen Sie die Eingabe weg, "
        "oder berichtigen Sie die Produktdatei",
        given=given,
        listed=listed,
    )
    sheet.not_covered(f"override_{name}", _OVERRIDE.format(name=name), reason)


GUARDS = (
    _embedment,
    _bond,
    _blow_out,
    _grout,
    _partial_factor,
    _height_of_the_shear,
    _narrow_in_fire,
    _softer_springs,
    _overrides,
    doubtful_values,
)
