"""Each failure mode in fires of other durations than the case's, for the table and the chart."""

from dataclasses import dataclass

from calc.topics.anchors import rules
from calc.topics.anchors.bond import Bonds
from calc.topics.anchors.cones import Cone, psi_re_N
from calc.topics.anchors.edges import Wedge, psi_re_V
from calc.topics.anchors.forces import AnchorForce
from calc.topics.anchors.products import Anchor
from calc.topics.anchors.rules import fire
from calc.trace import Value


@dataclass(frozen=True)
class OverTime:
    """A method for each check's id. It gives None where there is no rule or no value."""

    anchor: Anchor
    in_a_group: bool
    l_a: Value | None
    bonds: Bonds
    psi_b: Value | None

    def steel_tension(self, t: float) -> Value | None:
        return self.anchor.steel_in_fire("N_Rk_s_fi", t)

    def pull_out(self, t: float) -> Value:
        anchor = self.anchor
        found = [anchor.get("N_Rk_p")]
        if anchor.type == "headed":
            d_nom = anchor["d_nom"]
            A_h = rules.A_h(rules.d_h_ef(anchor["d_h"], anchor["t_h"], d_nom), d_nom)
            found.append(rules.N_Rk_p_h(anchor.factor("k_2"), A_h, anchor.f_ck))
        return fire.N_Rk_p_fi(t, min(x for x in found if x))

    def bond(self, t: float, body: Cone) -> Value | None:
        if (N0 := self.anchor.get("N0_Rk_p_fi", t)) is None:
            return None
        shape = body.shape
        psi = rules.NO_GROUP_EFFECT, shape.psi_s_N, self._psi_re_N, body.psi_ec_N
        return rules.N_Rk_p(N0, shape.A0_c_N, shape.A_c_N, *psi)

    def cone(self, t: float, cone: Cone) -> Value:
        anchor, shape = self.anchor, cone.shape
        N0_Rk_c = rules.N0_Rk_c(anchor.k_1, anchor.f_ck, shape.h_ef)
        N0 = fire.N0_Rk_c_fi(t, anchor.depth_in_fire(shape.h_ef), N0_Rk_c)
        psi = shape.psi_s_N, self._psi_re_N, cone.psi_ec_N, cone.psi_M_N
        return rules.N_Rk_c(N0, shape.A0_c_N, shape.A_c_N, *psi)

    def steel_shear(self, t: float) -> Value | None:
        V_Rk = self.anchor.steel_in_fire("V_Rk_s_fi", t)
        return rules.V_Rk_s_g(self.anchor.k_7, V_Rk) if V_Rk and self.in_a_group else V_Rk

    def steel_lever_arm(self, t: float, force: AnchorForce) -> Value | None:
        case = self.anchor.case
        M0, N_Rk = self.anchor.steel_in_fire("M0_Rk_s_fi", t), self.steel_tension(t)
        if not (M0 and N_Rk and self.l_a):
            return None
        M_Rk = rules.M_Rk_s(M0, force.N_Ed, rules.N_Rd(N_Rk, case.gamma_M_fi))
        return rules.V_Rk_s_M(case.alpha_M, M_Rk, self.l_a)

    def pry_out(self, t: float, cone: Cone) -> Value | None:
        N_Rk = self.cone(t, cone)
        if self.anchor.type == "bonded":
            if (N_Rk_p := self.bond(t, self.bonds.like(cone))) is None:
                return None
            N_Rk = min(N_Rk, N_Rk_p)
        return fire.V_Rk_cp_fi(t, self.anchor["k_8"], N_Rk)

    def edge(self, t: float, wedge: Wedge) -> Value:
        anchor, front = self.anchor, wedge.front
        d_nom, c_1 = anchor["d_nom"], front.c_1
        l_f = rules.l_f_ef(anchor.l_f, d_nom)
        alpha, beta = rules.alpha(l_f, c_1), rules.beta(d_nom, c_1)
        V0 = fire.V0_Rk_c_fi(
            t, rules.V0_Rk_c(anchor.k_9, d_nom, alpha, l_f, beta, anchor.f_ck, c_1)
        )
        psi = front.psi_s_V, front.psi_h_V, wedge.psi_ec_V, rules.psi_alpha_V(wedge.alpha_V)
        V_Rk = rules.V_Rk_c(V0, front.A_c_V, front.A0_c_V, *psi, psi_re_V(reinforced=False))
        V_Rk = rules.V_Rk_c_T(V_Rk) if wedge.opposed else V_Rk
        return rules.V_Rk_c_b(self.psi_b, V_Rk) if self.psi_b and front.near else V_Rk

    @property
    def _psi_re_N(self) -> Value:
        return psi_re_N(self.anchor.case.dense_reinforcement, self.anchor["h_ef"])
