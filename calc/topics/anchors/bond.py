"""Bonded anchors: the areas over which their bond acts together, and the load that lasts."""

from dataclasses import replace

from calc.inputs import Inputs
from calc.topics.anchors import rules
from calc.topics.anchors.cones import Cone, Cones, Shape
from calc.topics.anchors.forces import FORCES, Load
from calc.topics.anchors.layout import Group, Layout
from calc.topics.common.actions import rules as action_rules
from calc.trace import T, Text, Value, fixed, lookup

_NAMES = {
    "A_c_N": ("A_p_N", T("Projected area for bond", "Projizierte Fläche für Verbund")),
    "A0_c_N": (
        "A0_p_N",
        T("Area of one undisturbed bonded anchor", "Bezugsfläche eines ungestörten Verbunddübels"),
    ),
    "psi_s_N": ("psi_s_Np", T("Factor for edges, bond", "Faktor für Ränder, Verbund")),
    "psi_ec_N": (
        "psi_ec_Np",
        T("Factor for the eccentricity, bond", "Faktor für die Lastausmitte, Verbund"),
    ),
}
_ALL_LASTS = lookup(
    "alpha_sus",
    1,
    "",
    T("Sustained share: all of the load", "Dauerlastanteil: die ganze Last"),
    rules.BOND,
    origin=T("default", "Vorgabe"),
)


def _own(value: Value) -> Value:
    return value.named(*_NAMES[value.about.name]).citing(rules.BOND)


class Bonds(Cones):
    """Bodies as for the cone, that reach s_cr,Np / 2. A narrow member earns them nothing."""

    def __init__(self, layout: Layout, h_ef: Value, s_cr_Np: Value) -> None:
        super().__init__(layout, h_ef, rules.c_cr_Np(s_cr_Np), splitting=True)
        self.s_cr = s_cr_Np

    def like(self, cone: Cone) -> Cone:
        """The bond of the anchors of a pry-out cone."""
        shape = self._shape(cone.group, cone.alone)
        return replace(cone, shape=shape, psi_ec_N=self._psi_ec(*cone.e_N, shape))

    def _psi_ec(self, e_x: float, e_y: float, shape: Shape) -> Value:
        return _own(super()._psi_ec(e_x, e_y, shape))

    def _new_shape(self, group: Group, alone: bool, among: Group) -> Shape:
        shape = super()._new_shape(group, alone, among)
        return replace(
            shape, A_c_N=_own(shape.A_c_N), A0_c_N=_own(shape.A0_c_N), psi_s_N=_own(shape.psi_s_N)
        )


def alpha_sus(case: Inputs, load: Load, *, pry_out: bool = False) -> Value:
    """A load case's own share, or the case's. With `actions`, at least what follows from them.

    That is the share of the tension. In pry-out, or without tension, that of the shear counts too.
    """
    row = load.source.row if load.source else None
    given: Value | None = row.alpha_sus if row else None
    if given is None:
        given = case.alpha_sus
    shares = []
    if load.lasting and load.pulled:
        part, whole = (sum(max(x.N[i], 0) for i in load.pulled) for x in (load.lasting(), load))
        shares.append(
            _share("F_Ed", part, whole, T("tension in the anchors", "Zugkraft der Dübel"))
        )
    if load.lasting and load.V_Ed_max and (pry_out or not load.pulled):
        what = T("shear in the most loaded anchor", "Querlast des höchstbelasteten Dübels")
        share = _share("F_Ed_V", load.lasting().V_Ed_max, load.V_Ed_max, what)
        meaning = T("Sustained share of the shear", "Dauerlastanteil der Querlast")
        shares.append(share.named("alpha_sus", meaning, symbol="alpha_sus_V"))
    return max(shares if given is None else [*shares, given], default=_ALL_LASTS)


def _share(name: str, part: float, whole: float, what: Text) -> Value:
    sustained, in_all = T("Sustained: {x}", "Dauerlast: {x}"), T("In all: {x}", "Insgesamt: {x}")
    return action_rules.alpha_sus(
        fixed(f"{name}_sus", float(part), "kN", sustained.format(x=what), FORCES),
        fixed(name, float(whole), "kN", in_all.format(x=what), FORCES),
    )
