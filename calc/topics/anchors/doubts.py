"""Values that no known anchor has. No source forbids them, so they count, but carry no pass."""

import math
from collections.abc import Iterator

from calc.document import Sheet
from calc.inputs import Inputs
from calc.topics.anchors import cautious, rules
from calc.topics.anchors.bounds import ROUNDING
from calc.topics.anchors.product_values import FIRE_CLASSES, VALUES
from calc.topics.anchors.products import Anchor, fire_class
from calc.topics.anchors.sources import DATA, LAST_FORMULA
from calc.trace import T, Text, Value

STRONGEST_STEEL = 1000
"""The largest f_uk of the method, in N/mm²."""
WIDEST_HOLE = 1.5
"""In diameters: the most that any of the example approvals allows."""
LONGEST_IN_SHEAR = 1.5
"""l_f in embedments. The example approvals reach 1.31."""
ABOVE_THE_DEFAULT = 10
"""How many times the largest default strength of Annex D a test in fire may give."""

_STEEL = T(
    "is more than the cross-section bears with {f} N/mm²",
    "ist mehr, als der Querschnitt mit {f} N/mm² trägt",
)
_THREAD = T("is more than the thread has", "ist größer als der Spannungsquerschnitt des Gewindes")
_BELOW = T("lies below the end of the lever arm", "liegt unter dem Ende des Hebelarms")
_UNUSUAL = T(
    "is more favourable than in any known approval, and no product file gives it",
    "ist günstiger als in jeder bekannten Bewertung und steht in keiner Produktdatei",
)
_THICKER = T("is more than the outside diameter", "ist größer als der Außendurchmesser")

Doubt = tuple[Value, float, Text]
"""A value, the nearest plausible one, and what is wrong with it."""


def doubtful_values(sheet: Sheet, case: Inputs) -> None:
    """A guard: the verification has to hold with the plausible values as well."""
    if not (found := list(_doubts(Anchor(case).quiet))):
        return
    trial = sheet.trial(**{value.about.name: plausible for value, plausible, _ in found})
    for value, plausible, why in found:
        name = value.about.name
        title = VALUES[name].meaning if name in VALUES else value.about.meaning
        text = T(
            f"${name}$ = {{value}}{{unit}} {{why}}. With {{plausible}}{{unit}}, {{trial}}",
            f"${name}$ = {{value}}{{unit}} {{why}}. Mit {{plausible}}{{unit}}: {{trial}}",
        ).format(
            value=value, unit=f"\xa0{value.about.unit}", why=why, plausible=plausible, trial=trial
        )
        sheet.doubt(f"override_{name}", title, text, trial)


def _doubts(anchor: Anchor) -> Iterator[Doubt]:
    yield from _of_the_steel(anchor)
    d, d_nom, h_ef = anchor.d, anchor["d_nom"], anchor["h_ef"]
    least = {"c_cr_N": 1.5 * h_ef, "c_cr_sp": float(h_ef)}
    most = {"d_f_max": WIDEST_HOLE * max(d, d_nom), "l_f": LONGEST_IN_SHEAR * h_ef}
    if anchor.given("N0_Rk_sp"):
        most["N0_Rk_sp"] = round(rules.N0_Rk_c(anchor.k_1, anchor.f_ck, h_ef), 1)
    for name, limit in (least | most).items():
        sign = 1 if name in most else -1
        given = anchor.given(name)
        if given and sign * (given - limit) > ROUNDING * limit and not anchor.listed(name):
            yield given, limit, _UNUSUAL
    # A screw may end in a thread that is thicker than itself. Its case then says so with `d`.
    stated = anchor.get("d") and anchor.type != "bonded"
    if d > 1.1 * d_nom and not stated:
        yield d, float(d_nom), _THICKER
    if (z := anchor.case.z_load) and (e_1 := cautious.z_load(anchor.case)) and z < e_1:
        yield z, e_1, _BELOW


def _of_the_steel(anchor: Anchor) -> Iterator[Doubt]:
    full = max(anchor.d, anchor["d_nom"])
    area, modulus = math.pi * full**2 / 4, math.pi * full**3 / 32
    if anchor.in_fire:
        defaults = DATA["fire_strength"][-1]["stainless"]
        column = FIRE_CLASSES.index(fire_class(min(anchor.case.duration, LAST_FORMULA)))
        strength = ABOVE_THE_DEFAULT * defaults[column]
        sections = {"N_Rk_s_fi": area, "V_Rk_s_fi": area, "M0_Rk_s_fi": 1.2 * modulus}
    else:
        strength, A_s = STRONGEST_STEEL, anchor.get("A_s") or area
        sections = {"N_Rk_s": A_s, "V_Rk_s": 0.6 * area, "M0_Rk_s": 1.2 * modulus}
    for name, section in sections.items():
        most = round(section * strength / 1e3, 1)
        if (value := anchor.get(name)) and value > (1 + ROUNDING) * most:
            yield value, most, _STEEL.format(f=strength)
    given, usual = anchor.given("A_s"), threaded_area(anchor)
    if given and usual and given > (1 + ROUNDING) * usual and not anchor.listed("A_s"):
        yield given, usual, _THREAD


def threaded_area(anchor: Anchor) -> float | None:
    """The stress area of the coarse thread that the size names, by ISO 898-1."""
    if anchor.thread and (pitch := DATA["pitch"].get(anchor.thread)):
        return round(float(math.pi / 4 * (anchor.thread - 0.9382 * pitch) ** 2), 1)
    return None
