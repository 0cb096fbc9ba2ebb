"""An anchor's resistances after any duration of fire, for the checks and for the chart alike."""

from calc.analysis import anchor_cones, anchor_edges
from calc.analysis.anchor_cones import Cone
from calc.analysis.anchor_edges import Wedge
from calc.products.anchor_values import VALUES
from calc.products.anchors import Anchor, fire_class
from calc.rules import anchor_concrete, anchor_fire, anchor_steel
from calc.trace import T, Value, fixed
from calc.trace.citations import GEOMETRY
from calc.trace.numbers import holds


def steel_resistance(anchor: Anchor, name: str, duration: float) -> Value | None:
    """N, V or M0: tested if known, or else from the default strength; at most the cold value."""
    case, found = anchor.case, anchor.get(name, duration)
    other_class = fire_class(duration) != fire_class(case.duration)
    if found is None and not (other_class and getattr(case, name)):
        A_s, sigma = anchor.get("A_s"), anchor.sigma_Rk_s_fi(duration)
        if A_s and sigma:
            found = (
                anchor_steel.M0_Rk_s(anchor_steel.W_el(A_s), sigma).citing(anchor_fire.ANNEX_D)
                if name == "M0_Rk_s_fi"
                else anchor_fire.F_Rk_s_fi(sigma, A_s)
            ).named(name, VALUES[name].meaning)
    if found and (cold := anchor.get(name.removesuffix("_fi"))):
        return anchor_fire.capped(found, cold).named(name, symbol=f"{name}_prime")
    return found


def cone_resistance(anchor: Anchor, f_ck: Value, cone: Cone, duration: float) -> Value:
    h_ef = cone.shape.h_ef
    N0_Rk_c_fi = anchor_fire.N0_Rk_c_fi(
        duration, h_ef, anchor_concrete.N0_Rk_c(anchor.k_1, f_ck, h_ef)
    )
    psi_re_N = anchor_cones.psi_re_N(anchor.case.dense_reinforcement, anchor["h_ef"])
    return anchor_concrete.N_Rk_c(N0_Rk_c_fi, *cone.factors(psi_re_N), cone.psi_M_N).named(
        "N_Rk_c_fi"
    )


def edge_resistance(duration: float, wedge: Wedge) -> Value:
    """Edge bars are hot, so they earn nothing."""
    V0_Rk_c_fi = anchor_fire.V0_Rk_c_fi(duration, wedge.front.V0_Rk_c)
    return wedge.resistance(V0_Rk_c_fi, anchor_edges.psi_re_V(False), "V_Rk_c_fi")


def per_anchor(R_k: Value, most: Value, force: Value, anchors: int) -> Value | None:
    """The force on the most loaded anchor at which `force` reaches `R_k`, if it ever does.

    So the resistances of one anchor and of a group can be compared. Unloaded anchors share alike.
    """
    if holds(most, "=", force) and (most or anchors == 1):
        return R_k
    name = f"{R_k.about.name}_h"
    if not most:
        n = fixed("n", anchors, "", T("Anchors in the body", "Dübel im Ausbruchkörper"), GEOMETRY)
        return anchor_fire.equal_share(R_k, n).named(name)
    return anchor_fire.share(R_k, most, force).named(name) if force else None
