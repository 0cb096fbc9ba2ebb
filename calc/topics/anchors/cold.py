"""A fixing at ambient temperature."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from typing import Any

from calc.topics.anchors import base_plate, blow_out, bond, forces, rules, stand_off
from calc.topics.anchors.base_plate import BasePlate, Bent
from calc.topics.anchors.blow_out import BlowOut
from calc.topics.anchors.cones import Cone, Cones
from calc.topics.anchors.edges import psi_re_V
from calc.topics.anchors.fixing import Fixing
from calc.topics.anchors.forces import Load
from calc.topics.anchors.products import APPROVAL, EN, gamma_c
from calc.topics.anchors.steps import texts
from calc.topics.anchors.steps.checks import MODES
from calc.trace import Value, lookup
from calc.trace.numbers import holds


class ColdFixing(Fixing):
    """Where the plate is not rigid, each load case is verified under both sets of forces."""

    plate: BasePlate | None = None
    _bents: list[Bent]

    def _loads(self) -> list[Load]:
        loads, case, anchor = super()._loads(), self.case, self.anchor
        self._bents = []
        if case.t_plate is None:
            return loads
        self.plate = plate = base_plate.of(
            case,
            points=self.layout.points,
            outline=forces.plate(case, self.layout, anchor["d_nom"]),
            member=self.layout.member,
            at=(case.x_load or 0, case.y_load or 0),
            d=anchor.d,
            A_s=anchor["A_s"],
            h_ef=anchor["h_ef"],
            stands_off=stand_off.stands_off(case),
        )
        assert plate is not None
        both = []
        for load in loads:
            N, M_x, M_y = (load.actions[name] for name in ("N_Ed", "M_Ed_x", "M_Ed_y"))
            self._bents.append(bent := plate.bend(load.name, N, M_x, M_y, load.N))
            both += [load] if bent.rigid else self._rigid_and_elastic(load, bent)
        return both

    def _rigid_and_elastic(self, load: Load, bent: Bent) -> list[Load]:
        rigid, elastic = (
            f"{load.name} ({word})" if load.name else word
            for word in (text.plain(self.case.language) for text in (texts.RIGID, texts.ELASTIC))
        )
        load = replace(load, name=rigid)
        return [load, replace(load, name=elastic, N=list(bent.N), contact=None, rigid=load)]

    def check_plate(self) -> None:
        if self.plate:
            f_ck = self.anchor.f_ck
            base_plate.write(self.sheet, self.case, self.plate, self._bents, f_ck, self.gamma_c)

    @cached_property
    def gamma_c(self) -> Value:
        return self.case.gamma_c or gamma_c(self.case.accidental)

    @property
    def E_s(self) -> Value:
        return lookup("E_s", 210_000, "N/mm²", texts.MODULUS, forces.FORCES)

    @property
    def psi_re_V(self) -> Value:
        return psi_re_V(self.case.edge_reinforcement)

    def alpha_sus(self, load: Load, *, pry_out: bool = False) -> Value:
        return bond.alpha_sus(self.case, load.rigid or load, pry_out=pry_out)

    @cached_property
    def on_grout(self) -> list[Load]:
        """The load cases in shear on thick grout that meet the conditions of Eq. (7.36)."""
        if not stand_off.thick_grout(self.case):
            return []
        return [load for load in self.loads if load.V_Ed_max and not self._has_lever_arm(load)]

    def pull_out(self, *resistances: Value | None) -> Value | None:
        """The least of those that are known. None where the approval calls it not decisive."""
        if self.anchor.type == "mechanical" and not self.anchor.pull_out_is_decisive:
            self.sheet.note(texts.NOT_DECISIVE)
            return None
        return min((N_Rk for N_Rk in resistances if N_Rk), default=None)

    def splitting_bodies(self) -> list[Cone]:
        """The bodies that reach c_cr,sp. If there are none, the sheet says why."""
        sheet, anchor, layout = self.sheet, self.anchor, self.layout
        c = min(layout.edges.values(), default=None)
        if not any(load.pulled for load in self.loads):
            sheet.note(texts.NO_TENSION)
        elif c is None:
            sheet.note(texts.NO_EDGE)
        elif self.case.crack_reinforcement:
            sheet.note(texts.REINFORCED)
            sheet.declare(texts.CRACK_REINFORCEMENT, rules.SPLITTING)
        elif (c_cr := anchor.get("c_cr_sp")) and holds(
            c, "≥", c_sp := rules.c_sp_g(c_cr) if self.is_group else c_cr
        ):
            sheet.note(texts.FAR_ENOUGH)
            sheet.condition("splitting_distance", texts.SPARES, c, ">=", c_sp, rules.SPLITTING)
        elif c_cr and anchor.get("h_min"):
            if not (anchor.file or anchor.get("psi_h_sp")) and self.case.h > anchor["h_min"]:
                sheet.other_reading(texts.NO_GAIN_FROM_THICKNESS, rules.SPLITTING, psi_h_sp=1)
            return Cones(layout, anchor["h_ef"], c_cr, splitting=True).in_tension(self.loads)
        else:
            self.checks.not_covered(texts.SPLITTING_UNKNOWN, "splitting")
        return []

    def blow_outs(self) -> list[BlowOut]:
        """The rows of heads in tension at an edge."""
        found = self._heads_at_edges()
        if self.anchor.type == "headed":
            return found + blow_out.beyond_the_limit(self.layout, self.anchor["h_ef"], self.loads)
        if found:
            self.checks.not_covered(texts.HEAD_UNKNOWN, "blow_out")
        return []

    def check(self, id: str, eta: Mapping[Any, Value]) -> None:
        if id == "blow_out":
            self._check_blow_out(eta)
        else:
            super().check(id, eta)

    def _check_blow_out(self, eta: Mapping[BlowOut, Value]) -> None:
        """The check ends at 0.5 h_ef. A row just beyond, which it would fail, does not pass."""
        limit = 0.5 * self.anchor["h_ef"]
        near = {row: x for row, x in eta.items() if holds(row.c_1, "≤", limit)}
        over = [x for row, x in eta.items() if row not in near and holds(x, ">", 1)]
        super().check("blow_out", near)
        if over:
            self.sheet.show(max(over))
            reason = texts.BLOW_OUT_BEYOND.format(eta=max(over))
            self.sheet.not_covered("blow_out_beyond", MODES["blow_out"][1], reason, rules.BLOW_OUT)
        elif not near:
            self._no_blow_out()

    def state_terms(self) -> None:
        """The drawing for page 1, the conditions, and all that the engineer has to confirm."""
        sheet, case = self.sheet, self.case
        self._close(APPROVAL, *base_plate.annex_parts(case))
        if self.on_grout:
            sheet.declare(texts.GOOD_GROUT, rules.SHEAR)
        if not case.cracked:
            sheet.declare(texts.UNCRACKED, EN.at("4.7"))
        if self.layout.edges and case.edge_reinforcement:
            sheet.declare(texts.EDGE_REINFORCEMENT, rules.EDGE)
        sheet.not_checked(texts.FIRE)
