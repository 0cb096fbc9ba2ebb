"""A fixing in fire."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from calc.topics.anchors.bond import Bonds
from calc.topics.anchors.cones import Cones
from calc.topics.anchors.edges import psi_re_V
from calc.topics.anchors.fixing import Fixing
from calc.topics.anchors.product_values import FIRE_STEEL
from calc.topics.anchors.products import EN, LAST_FORMULA, OPINION
from calc.topics.anchors.rules import fire
from calc.topics.anchors.steps import terms, texts
from calc.topics.anchors.steps.checks import APART
from calc.topics.anchors.steps.durations import OverTime
from calc.topics.anchors.steps.minimum import Modes, minimum, over_duration
from calc.trace import Text, Value
from calc.trace.numbers import holds


class HotFixing(Fixing):
    """A check for which the notebook has found no resistance is not covered."""

    psi_re_V = psi_re_V(reinforced=False)  # edge bars are hot
    _cones: Cones

    @property
    def has_formulas(self) -> bool:
        return bool(self.case.duration <= LAST_FORMULA)

    def cones(self, c_cr_N: Value) -> Cones:
        """A larger cone of the approval holds in fire too."""
        self._cones = super().cones(max(c_cr_N, self.anchor.get("c_cr_N") or c_cr_N))
        return self._cones

    @cached_property
    def bonds_in_fire(self) -> Bonds:
        """Bond reaches as far as the cone does in fire."""
        return self.bonds(fire.s_cr_Np_fi(self.anchor["h_ef"]))

    def check(self, id: str, eta: Mapping[Any, Value]) -> None:
        if not eta and (reason := self._missing(id)):
            self.checks.not_covered(reason, id)
            return
        super().check(id, eta)
        steel = {"steel_tension": "N", "steel_shear": "V", "steel_lever_arm": "M0"}.get(id)
        if steel and eta and (R_fi := self._steel(steel)):
            self.sheet.keep(R_fi)

    def _steel(self, symbol: str) -> Value | None:
        return self.anchor.steel_in_fire(f"{symbol}_Rk_s_fi", self.case.duration)

    def _missing(self, id: str) -> Text | None:
        """Why a check that this fixing needs has no resistance."""
        if id not in self._needed:
            return None
        if id == "steel_lever_arm" and self._steel("M0") and self._steel("N"):
            return None  # the axial force has used it up, which is a failure
        if id == "bond":
            return texts.NO_BOND_IN_FIRE.format(t=self.case.duration)
        return texts.NO_STEEL.format(t=self.case.duration) if "steel" in id else texts.NO_FORMULA

    @cached_property
    def _needed(self) -> list[str]:
        ids = {
            "steel_tension": True,
            "steel_compression": bool(self.pressed),
            "bond" if self.anchor.type == "bonded" else "pull_out": True,
            "cone": True,
            "steel_shear": True,
            "steel_lever_arm": bool(self.bending),
            "pry_out": True,
            "edge": bool(self.layout.edges),
            "steel_combined": True,
        }
        return [id for id, needed in ids.items() if needed]

    def _gap(self, id: str) -> Text | None:
        if id == "pry_out" and "bond" in self.checks.uncovered:
            return texts.NO_BOND_IN_FIRE.format(t=self.case.duration)
        return super()._gap(id)

    def check_blow_out(self) -> None:
        if self._heads_at_edges():
            self.checks.not_covered(texts.BLOW_OUT_IN_FIRE, "blow_out")
        else:
            self._no_blow_out()

    # The least resistances

    def least_in_tension(self) -> dict[str, Value] | None:
        """Each mode's resistance as a force on the most loaded anchor, if all are known."""
        self._tension = self._as_checked("N", ("steel_tension", "pull_out", "bond", "cone"))
        return None if "blow_out" in self.checks.uncovered else self._known(self._tension)

    def least_in_shear(self) -> dict[str, Value] | None:
        self._shear = self._as_checked("V", ("steel_shear", "steel_lever_arm", "pry_out", "edge"))
        return self._known(self._shear)

    def _known(self, modes: Modes) -> dict[str, Value] | None:
        found = modes.at(self.case.duration)
        known = {id: R_k for id, R_k in found.items() if R_k}
        return known if len(known) == len(found) else None

    def _as_checked(self, force: str, ids: tuple[str, ...]) -> Modes:
        """The resistances that the notebook's checks have used, in the load case that governs."""
        checks, ids = self.checks, tuple(id for id in ids if id in self._needed)
        load = checks.governing(*ids, *(id + APART for id in ids))
        modes = Modes(f"{force}_Rk_fi", load, load.N_Ed_max if force == "N" else load.V_Ed_max)
        loaded = any(w.force or not load.V_Ed_max for w in self._wedges if w.load is load)
        for id in (id for id in ids if id != "edge" or loaded):
            found = {} if id in checks.uncovered else checks.resistances(id)
            if id in ("steel_tension", "pull_out", "steel_shear"):
                modes.add_known(id, found.get(load))
            else:
                modes.add_weakest_known(id, found)
        return modes

    def show_least(self, symbol: str, R_k_fi: Value | None) -> None:
        """Put N_Rk_fi or V_Rk_fi on page 1 with its failure mode, or say that there is none."""
        modes = self._tension if symbol == "N_Rk_fi" else self._shear
        minimum(self.sheet, R_k_fi, modes, self.case.duration)

    def show_durations(self) -> None:
        """The same modes and load cases in shorter and longer fires."""
        bonded = self.anchor.type == "bonded"
        l_a = self.l_a if self.bending else None
        over = OverTime(self.anchor, self.is_group, l_a, self.bonds_in_fire, self.psi_b)
        pulled, sheared = [self._tension.load], [self._shear.load]
        bodies: dict[str, Any] = {
            "bond": self.bonds_in_fire.in_tension(pulled) if bonded else [],
            "cone": self._cones.in_tension(pulled),
            "steel_lever_arm": self.bending,
            "pry_out": self._cones.in_shear(sheared),
            "edge": [] if self._edge_gap else self._wedges,
        }
        both = []
        for checked in (self._tension, self._shear):
            both.append(modes := Modes(checked.symbol, checked.load, checked.action))
            for id in checked.resistances:
                if id in bodies:
                    modes.add_weakest(id, getattr(over, id), bodies[id])
                else:
                    modes.add(id, getattr(over, id))
        over_duration(self.sheet, both[0], both[1], self.case.duration, self.case.language)

    def state_terms(self) -> None:
        """The drawing for page 1, the conditions, and all that the engineer has to confirm."""
        sheet, case, anchor = self.sheet, self.case, self.anchor
        sheet.assume(texts.COUNTS_AS_C20, fire.ANNEX_D)
        self._close(fire.LIMITS)
        if not (self.has_formulas or self.checks.resistances("bond")):
            sheet.unused("gamma_inst")
        for name in FIRE_STEEL:  # a cold value only caps one in fire
            if not anchor.quiet.steel_in_fire(name, case.duration):
                sheet.unused(name.removesuffix("_fi"))
        if sheet.has_read("reduced_in_fire") and not case.reduced_in_fire:
            sheet.other_reading(texts.REDUCED_IN_FIRE, fire.ANNEX_D, reduced_in_fire=True)
        c = min(self.layout.edges.values(), default=None)
        c_req = fire.c_req(anchor["h_ef"])
        if case.fire_sides > 1:
            sheet.condition("fire_sides", texts.SEVERAL_SIDES, c, ">=", c_req, EN.at("D.1(5)"))
        else:
            sheet.declare(texts.ONE_SIDE, EN.at("D.1(5)"))
            if c and holds(c, "<", c_req):
                sheet.state(texts.ONLY_ONE_SIDE.format(c=c, c_req=c_req), EN.at("D.1(5)"))
        if c:
            terms.approval_limit(
                sheet, anchor, "edge_distance_fire", texts.EDGE_IN_FIRE, c, "c_min_fi"
            )
        sheet.declare(texts.MEMBER_IN_FIRE, fire.LIMITS)
        sheet.declare(texts.APPROVED_CRACKED, fire.ANNEX_D)
        sheet.declare(texts.WET_CONCRETE)
        if not all(map(anchor.get, ["N_Rk_s", "V_Rk_s"] + ["M0_Rk_s"] * bool(self.bending))):
            sheet.declare(texts.NOT_ABOVE_COLD, OPINION.at("IV.2"))
        sheet.not_checked(texts.COLD, fire.LIMITS)
