"""The limits that the standard, or another input, sets to a value of the approval."""

from typing import TYPE_CHECKING

from calc.inputs import optional
from calc.topics.anchors import rules
from calc.topics.anchors.product_values import CAUTIOUS_IF_HIGHER, VALUES
from calc.topics.anchors.rules import bounds
from calc.topics.anchors.sources import APPROVAL, DATA, EN
from calc.trace import T, Value, lookup
from calc.trace.citations import Basis

if TYPE_CHECKING:
    from calc.topics.anchors.products import Anchor

ROUNDING = 0.02
"""Approvals round their values, so one may lie this far beyond its limit."""
_DUCTILE_UP_TO = {"f_uk": 800, "f_yk": 640}


def is_beyond(value: Value, limit: Value | None) -> bool:
    if limit is None:
        return False
    sign = -1 if value.about.name in CAUTIOUS_IF_HIGHER else 1
    return sign * (value - limit) > ROUNDING * limit


def held(value: Value, limit: Value) -> Value:
    """The limit in place of the value, as a step."""
    name = value.about.name
    rule = bounds.at_least if name in CAUTIOUS_IF_HIGHER else bounds.at_most
    meaning = T("{what}, as far as it counts", "{what}, soweit anrechenbar")
    step = rule(value, limit).named(
        name, meaning.format(what=VALUES[name].meaning), symbol=f"{name}_prime"
    )
    return step.citing(limit.about.basis) if limit.about.basis else step


def limit_of(name: str, anchor: "Anchor") -> Value | None:
    """The least value of a partial factor or a distance, and the largest of the others."""
    match name:
        case "psi_c":
            return bounds.psi_c_max(anchor.f_ck)
        case "N_Rk_s" if (A_s := anchor.get("A_s")) and (f_uk := anchor.get("f_uk")):
            return bounds.N_Rk_s_max(A_s, f_uk)
        case "V_Rk_s" if (f_uk := anchor.get("f_uk")) and (d := _full_diameter(anchor)):
            return bounds.V_Rk_s_max(bounds.A_s_max(d), f_uk)
        case "M0_Rk_s" if (f_uk := anchor.get("f_uk")) and (d := _full_diameter(anchor)):
            return bounds.M0_Rk_s_max(d, f_uk)
        case "A_s" if d := _full_diameter(anchor):
            return bounds.A_s_max(d)
        case "d" if anchor.thread:
            return _number("d_max", name, anchor.thread, APPROVAL)
        case "gamma_Ms_N" | "gamma_Ms_V":
            return _least_partial_factor(name, anchor)
        case "h_min":  # a lower one would raise the resistance to splitting
            return anchor.get("h_ef")
        case "N0_Rk_p_fi" if (tau_Rk := anchor.get("tau_Rk")) and anchor.has_diameter:
            return bounds.N0_Rk_p_max(tau_Rk, anchor.d, anchor["h_ef"])
        case "l_f":
            h: Value = anchor.case.h
            return h
        case "k_1" if anchor.type == "bonded":
            return _number("k_1_max", name, DATA["k_1"][anchor.state], rules.CONE)
    return None


def _full_diameter(anchor: "Anchor") -> Value | None:
    d_nom = anchor.get("d_nom")
    return max(d_nom, anchor.d) if d_nom and anchor.has_diameter else None


def partial_factor(name: str, anchor: "Anchor") -> Value | None:
    """By Table 4.1, if the strengths of the steel are known."""
    if not ((f_uk := anchor.get("f_uk")) and (f_yk := anchor.get("f_yk"))):
        return None
    persistent, accidental = {
        "gamma_Ms_N": (rules.gamma_Ms_N, rules.gamma_Ms_N_accidental),
        "gamma_Ms_V": (rules.gamma_Ms_V, rules.gamma_Ms_V_accidental),
    }[name]
    return (accidental if optional(anchor.case, "accidental") else persistent)(f_uk, f_yk)


def _least_partial_factor(name: str, anchor: "Anchor") -> Value:
    if by_strength := partial_factor(name, anchor):
        return by_strength.named(f"{name}_min")
    accidental = optional(anchor.case, "accidental")
    least = 1.25 if name == "gamma_Ms_V" or accidental else 1.4
    # Either strength alone can rule out "f_uk ≤ 800 and f_yk / f_uk ≤ 0.8".
    if name == "gamma_Ms_V" and any((anchor.get(f) or 0) > x for f, x in _DUCTILE_UP_TO.items()):
        least = 1.3 if accidental else 1.5
    return _number(f"{name}_min", name, least, EN.at("Table 4.1"))


def _number(name: str, of: str, number: float, basis: Basis) -> Value:
    meaning = T("{what}: its limit", "{what}: Grenzwert", what=VALUES[of].meaning)
    return lookup(name, number, VALUES[of].unit, meaning, basis)
