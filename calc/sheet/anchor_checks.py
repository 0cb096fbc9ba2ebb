"""The checks of an anchor report over its load cases: each prints the case that governs it."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, Protocol, TypeVar

from calc.analysis.anchor_edges import Wedge
from calc.analysis.anchor_forces import AnchorForce, Load
from calc.analysis.anchor_layout import Layout
from calc.rules import anchor_steel
from calc.sheet.sheet import Sheet, Utilisation
from calc.trace import T, Text, Value
from calc.trace.numbers import holds

MODES = {
    "steel_tension": ("eta_N_s", T("Steel in tension", "Stahlversagen auf Zug")),
    "pull_out": ("eta_N_p", T("Pull-out", "Herausziehen")),
    "cone": ("eta_N_c", T("Concrete cone", "Betonausbruch")),
    "splitting": ("eta_N_sp", T("Splitting", "Spalten")),
    "steel_compression": ("eta_C_s", T("Anchors in compression", "Dübel auf Druck")),
    "steel_shear": ("eta_V_s", T("Steel in shear", "Stahlversagen bei Querlast")),
    "steel_lever_arm": (
        "eta_V_M",
        T("Steel in shear with a lever arm", "Stahlversagen mit Hebelarm"),
    ),
    "pry_out": ("eta_V_cp", T("Pry-out", "Rückwärtiger Betonausbruch")),
    "edge": ("eta_V_c", T("Concrete edge", "Betonkantenbruch")),
    "steel_combined": ("eta_NV_s", T("Steel, tension and shear", "Stahl, Zug und Querlast")),
    "concrete_combined": ("eta_NV_c", T("Concrete, tension and shear", "Beton, Zug und Querlast")),
}
"""By the check's id: the symbol of its utilisation, and its title."""
_IN_TENSION, _IN_SHEAR = ("pull_out", "cone", "splitting"), ("pry_out", "edge")
_LOAD_CASE = T("Load case", "Lastfall")


class Place(Protocol):
    """Where a check is made: a load case as a whole, or an anchor or a body in it."""

    @property
    def load(self) -> Load: ...

    @property
    def where(self) -> Text | None: ...


P = TypeVar("P", bound=Place)


def settled(eta: float) -> float:
    """Equal numbers stay equal in spite of rounding, so that the first of them governs."""
    return float(f"{eta:.12g}")


def in_load_case(load: Load) -> Text:
    return T(", load case {name}", ", Lastfall {name}", name=load.name) if load.name else T("")


class Checks:
    def __init__(self, sheet: Sheet, layout: Layout, loads: list[Load]) -> None:
        self.sheet, self.layout, self.loads = sheet, layout, loads
        self.uncovered: list[str] = []
        self._worst: dict[str, dict[Load, tuple[Any, Value]]] = {}
        self._exhausted: list[Load] = []
        self._tabled: list[Load] = []

    def make(self, id: str, etas: Mapping[P, Value], gap: Text | None = None) -> P:
        """Check the largest utilisation, and give its place.

        `gap` says why the formula is too favourable here: it can then fail, but not pass.
        """
        symbol, title = MODES[id]
        meaning = T("Utilisation: {mode}", "Ausnutzung: {mode}", mode=title)
        worst: dict[Load, tuple[P, Value]] = {}
        for place, eta in etas.items():
            if place.load not in worst or settled(eta) > settled(worst[place.load][1]):
                worst[place.load] = place, eta.named(symbol, meaning)
        place, eta = max(worst.values(), key=lambda found: settled(found[1]))
        if gap and holds(eta, "≤", 1):
            self.not_covered(gap, id)
            return place
        self._worst[id] = worst
        self._table_of_forces(place.load)
        case = T("load case {name}", "Lastfall {name}", name=place.load.name)
        parts = [part for part in (place.load.name and case, place.where) if part]
        self.sheet.check(
            id,
            title,
            {parts[0] if len(parts) == 1 else T("{parts}", parts=parts): eta} if parts else eta,
        )
        return place

    def not_covered(self, reason: Text, *ids: str) -> None:
        self.uncovered += ids
        for id in ids:
            self.sheet.not_covered(id, MODES[id][1], reason)

    def place(self, id: str, load: Load) -> Any:
        """Where a check is worst in a load case, or None if it was not made."""
        return self._worst.get(id, {}).get(load, (None,))[0]

    def eta(self, id: str, load: Load) -> Value | None:
        return self._worst.get(id, {}).get(load, (None, None))[1]

    def governing(self, *ids: str) -> Load:
        """The load case with the largest utilisation in these checks, or in all."""
        if self._exhausted and not ids:
            return self._exhausted[0]
        return max(self.loads, key=lambda load: settled(self._largest(load, ids or (*MODES,)) or 0))

    def _largest(self, load: Load, ids: tuple[str, ...]) -> Value | None:
        etas = (self.eta(id, load) for id in ids)
        return max((eta for eta in etas if eta is not None), default=None)

    def lever_arm(self, V_Rd: Mapping[AnchorForce, Value]) -> None:
        """An anchor whose axial force uses up the steel has no resistance left for its shear."""
        spent = [force for force, V in V_Rd.items() if force.V_Ed and not V]
        left = {force: anchor_steel.eta_V(force.V_Ed, V) for force, V in V_Rd.items() if V}
        if spent or not left:
            self._exhausted = [force.load for force in spent]
            reason = T(
                "the axial force leaves no bending resistance{case}",
                "die Normalkraft lässt keine Biegetragfähigkeit übrig{case}",
            ).format(case=in_load_case(spent[0].load if spent else self.loads[0]))
            self.sheet.fail("steel_lever_arm", MODES["steel_lever_arm"][1], reason)
        else:
            self.make("steel_lever_arm", left)

    def compression(self) -> None:
        if any(min(load.N) < 0 for load in self.loads):
            reason = T(
                "the plate stands off and presses on anchors; there is no rule for their buckling "
                "or for punching behind them",
                "die Ankerplatte steht ab und drückt auf Dübel; für deren Knicken und das "
                "Durchstanzen dahinter fehlt eine Regel",
            )
            self.not_covered(reason, "steel_compression")

    def concrete_combined(self) -> None:
        """Each load case combines its own largest utilisations other than those of the steel."""
        gap, etas = None, {}
        if set(self.uncovered) & {*_IN_TENSION, *_IN_SHEAR}:
            gap = T(
                "a failure mode that enters it is not covered",
                "eine der beteiligten Versagensarten ist nicht abgedeckt",
            )
        for load in self.loads:
            beta_N, beta_V = self._largest(load, _IN_TENSION), self._largest(load, _IN_SHEAR)
            if beta_N is not None and beta_V is not None:
                etas[load] = anchor_steel.eta_NV_c(beta_N, beta_V)
        if gap and not etas:
            self.not_covered(gap, "concrete_combined")
        else:
            self.make("concrete_combined", etas, gap)

    def forces(self) -> None:
        """One load case is shown per anchor at once; of several, each that governs a check is."""
        loads = self.loads
        self.sheet.keep(max(load.N_Ed_max for load in loads), max(load.V_Ed_max for load in loads))
        if len(loads) == 1:
            self._table_of_forces(loads[0])
            return
        self.sheet.table(
            T(
                "Anchor forces of all load cases. A load case that governs a check is shown per "
                "anchor there.",
                "Dübelkräfte aller Lastfälle. Ein maßgebender Lastfall steht beim jeweiligen "
                "Nachweis je Dübel.",
            ),
            [
                _LOAD_CASE,
                T("$N_Ed_max$ [kN]"),
                T("$Sigma_N$ [kN]"),
                T("$C_Ed$ [kN]"),
                T("$V_Ed_max$ [kN]"),
            ],
            (
                [
                    load.name,
                    load.N_Ed_max,
                    sum(load.N),
                    load.contact and load.contact.force / 1e3,
                    load.V_Ed_max,
                ]
                for load in loads
            ),
        )

    def _table_of_forces(self, load: Load) -> None:
        if load in self._tabled:
            return
        self._tabled.append(load)
        self.sheet.table(
            T("Forces on the anchors{case}", "Dübelkräfte{case}", case=in_load_case(load)),
            [
                T("Anchor", "Dübel"),
                T("$x$ [mm]"),
                T("$y$ [mm]"),
                T("$N$ [kN]"),
                T("$V_x$ [kN]"),
                T("$V_y$ [kN]"),
                T("$V$ [kN]"),
            ],
            self._forces(load),
        )

    def _forces(self, load: Load) -> Iterator[list[Any]]:
        for i, (point, N, V) in enumerate(zip(self.layout.points, load.N, load.V, strict=True), 1):
            yield [str(i), *(round(x, 6) for x in point), N, *V, math.hypot(*V)]
        C = load.contact.force / 1e3 if load.contact else 0
        if load.contact:
            at = [round(x, 3) for x in load.contact.at]
            yield [T("Concrete", "Beton"), *at, -C, None, None, None]
        if len(load.N) > 1 or C:
            sums = (sum(load.N) - C, *(sum(V[axis] for V in load.V) for axis in (0, 1)))
            yield [T("Sum", "Summe"), None, None, *(round(x, 5) for x in sums), None]

    def edges(self, V_Rd: Mapping[Wedge, Value], gap: Text | None) -> None:
        """The check, and a table of each edge under the load case that is worst for it."""
        etas = {wedge: anchor_steel.eta_V(wedge.force, V) for wedge, V in V_Rd.items()}
        governing = self.make("edge", etas, gap)
        if "edge" not in self.uncovered:
            self.sheet.keep(V_Rd[governing].arguments[0])
        ranked = sorted(etas, key=lambda wedge: -settled(etas[wedge]))
        sides = dict.fromkeys(wedge.front.side for wedge in etas)
        worst = [next(wedge for wedge in ranked if wedge.front.side == side) for side in sides]
        if len(worst) < 2 or "edge" in self.uncovered:
            return
        self.sheet.table(
            T(
                "All near edges; the governing one is shaded",
                "Alle nahen Ränder; der maßgebende ist hinterlegt",
            ),
            [
                T("Edge", "Rand"),
                T("$c_1$ [mm]"),
                T("$A_c_V$ [mm²]"),
                T("$alpha_V$ [°]"),
                T("$e_V$ [mm]"),
                T("$V_Ed_c$ [kN]"),
                T("$V_Rd_c$ [kN]"),
                T("$eta_V_c$"),
            ],
            (
                [
                    T("{a}{b}", a=w.where, b=in_load_case(w.load)),
                    w.front.c_1,
                    w.front.A_c_V,
                    w.alpha_V,
                    w.e_V,
                    w.force,
                    V_Rd[w],
                    Utilisation(etas[w]),
                ]
                for w in worst
            ),
            marked=[worst.index(governing)],
        )

    def envelope(self) -> None:
        if len(self.loads) < 2 or not self._worst:
            return
        etas = ([self.eta(id, load) for id in self._worst] for load in self.loads)
        self.sheet.table(
            T(
                "Utilisations; the governing load case is shaded",
                "Ausnutzungen; der maßgebende Lastfall ist hinterlegt",
            ),
            [_LOAD_CASE, *(T(f"${MODES[id][0]}$") for id in self._worst)],
            (
                [load.name, *(None if eta is None else Utilisation(eta) for eta in row)]
                for load, row in zip(self.loads, etas, strict=True)
            ),
            marked=[self.loads.index(self.governing())],
        )
