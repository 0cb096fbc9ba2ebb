"""The checks of an anchor report over its load cases: each prints the case that governs it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Protocol, TypeVar

from calc.document.sheet import Sheet, Utilisation
from calc.topics.anchors import rules
from calc.topics.anchors.edges import Wedge
from calc.topics.anchors.forces import AnchorForce, Load
from calc.topics.anchors.layout import Layout
from calc.topics.anchors.steps.tables import LOAD_CASE, Tables, in_load_case
from calc.trace import T, Text, Value
from calc.trace.numbers import holds

MODES = {
    "steel_tension": ("eta_N_s", T("Steel in tension", "Stahlversagen auf Zug")),
    "pull_out": ("eta_N_p", T("Pull-out", "Herausziehen")),
    "bond": (
        "eta_N_p",
        T("Bond failure", "Verbundversagen"),
    ),
    "cone": ("eta_N_c", T("Concrete cone", "Betonausbruch")),
    "splitting": ("eta_N_sp", T("Splitting", "Spalten")),
    "blow_out": ("eta_N_cb", T("Blow-out", "Lokaler Betonausbruch")),
    "steel_compression": ("eta_C_s", T("Anchors in compression", "Dübel auf Druck")),
    "steel_shear": ("eta_V_s", T("Steel in shear", "Stahlversagen bei Querlast")),
    "steel_grout": ("eta_V_gr", T("Steel in shear on grout", "Stahlversagen auf Mörtel")),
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
APART = "_apart"
MODES |= {
    id + APART: (
        f"{MODES[id][0]}_a",
        T("{mode}, bodies apart", "{mode}, getrennte Körper", mode=MODES[id][1]),
    )
    for id in ("bond", "cone", "splitting", "pry_out", "edge", "concrete_combined")
}
_IN_TENSION = ("pull_out", "bond", "cone", "splitting", "blow_out")
_IN_SHEAR = ("pry_out", "edge")
_WHY_APART = T(
    "Some anchors stand so far apart that their break-out bodies do not touch. The formula for "
    "the group lets the weaker body borrow from the stronger, so it is also checked on its own.",
    "Einige Dübel stehen so weit auseinander, dass sich ihre Ausbruchkörper nicht berühren. Die "
    "Gruppenformel rechnet dem schwächeren Körper Reserven des stärkeren an; er wird daher auch "
    "für sich nachgewiesen.",
)
_PART = T("Part of the group on its own", "Teil der Gruppe für sich")
_WHY_PART = T(
    "the formula for the group credits a part with more than it would carry without its "
    "neighbours. {mode}{where}: {eta}",
    "die Gruppenformel rechnet einem Teil mehr an, als er ohne seine Nachbarn trüge. "
    "{mode}{where}: {eta}",
)


class Place(Protocol):
    """Where a check is made: a load case as a whole, or an anchor or a body in it."""

    @property
    def load(self) -> Load: ...

    @property
    def where(self) -> Text | None: ...

    @property
    def apart(self) -> bool: ...


@dataclass(frozen=True, eq=False)
class Pair:
    """A load case's largest utilisations in tension and in shear, other than the steel's."""

    load: Load
    beta_N: Value
    beta_V: Value
    apart: bool
    where: None = None
    touching: bool = False


P = TypeVar("P", bound=Place)
X = TypeVar("X")


def is_touching(place: object) -> bool:
    """Whether it is a part whose body overlaps the others. It can only withhold a pass."""
    return getattr(place, "touching", False)


def exceeds(a: float, b: float) -> bool:
    """By more than the noise of the anchor forces, which must not decide what governs."""
    return a - b > 1e-8 * abs(b)


def worst(things: Iterable[X], size: Callable[[X], float]) -> X:
    """The first of the largest."""
    found, *others = things
    for other in others:
        if exceeds(size(other), size(found)):
            found = other
    return found


def _by_load(etas: Mapping[P, Value]) -> dict[Load, tuple[P, Value]]:
    """The worst place of each load case, with its utilisation."""
    found: dict[Load, tuple[P, Value]] = {}
    for place, eta in etas.items():
        if place.load not in found or exceeds(eta, found[place.load][1]):
            found[place.load] = place, eta
    return found


def _unless_alone(eta: Value) -> Value:
    """Under one action alone, a power of its utilisation must not outrank the mode that fails."""
    if eta <= 1 or eta.about.rule not in (rules.eta_NV_s, rules.eta_NV_c):
        return eta
    if eta.about.rule is rules.eta_NV_c:
        beta_N, beta_V = eta.arguments
    else:
        beta_N, beta_V = rules.eta_N(*eta.arguments[:2]), rules.eta_V(*eta.arguments[2:])
    return eta if beta_N and beta_V else rules.eta_alone(beta_N or beta_V)


class Checks:
    def __init__(self, sheet: Sheet, layout: Layout, loads: list[Load]) -> None:
        self.sheet, self.loads, self.tables = sheet, loads, Tables(sheet, layout, loads)
        self.uncovered: list[str] = []
        self._worst: dict[str, dict[Load, tuple[Any, Value]]] = {}
        self._exhausted: list[Load] = []
        self._etas: dict[str, Mapping[Any, Value]] = {}
        self._touching: dict[str, dict[Load, tuple[Any, Value]]] = {}

    def make(self, id: str, etas: Mapping[P, Value], gap: Text | None = None) -> None:
        """Check the largest utilisation, and then any body apart that is worse than its group.

        `gap` says why the formula is too favourable here: it can then fail, but not pass.
        """
        if id.endswith("_combined"):
            etas = {place: _unless_alone(eta) for place, eta in etas.items()}
        self._etas[id] = etas
        self._check(id, {place: eta for place, eta in etas.items() if not place.apart}, gap)
        self._check_apart(id, etas, gap)

    def _check_apart(self, id: str, etas: Mapping[P, Value], gap: Text | None) -> None:
        worse = {
            place: eta
            for place, eta in etas.items()
            if place.apart and exceeds(eta, self._worst[id][place.load][1])
        }
        self._touching[id] = _by_load({x: eta for x, eta in worse.items() if is_touching(x)})
        worse = {x: eta for x, eta in worse.items() if not is_touching(x)}
        if gap and worse and all(holds(eta, "≤", 1) for eta in worse.values()):
            self._enter(id + APART, worse)  # for the interaction; the gap is reported already
            self.uncovered.append(id + APART)
        elif worse:
            self.sheet.note(_WHY_APART)
            self._check(id + APART, worse, gap)
        if self._touching[id] and self.sheet.passes():
            self._withhold_for_a_part(id)

    def _withhold_for_a_part(self, id: str) -> None:
        """The standard lets the group pass. A little further apart, this part would fail it."""
        place, eta = max(self._touching[id].values(), key=lambda part: part[1])
        if holds(eta, ">", 1):
            self.sheet.heading(_PART)
            self.sheet.show(eta.named(MODES[id + APART][0], _PART))
            where = T(", {x}", x=place.where) if place.where else ""
            where = T("{a}{b}", a=in_load_case(place.load), b=where)
            reason = _WHY_PART.format(mode=MODES[id][1], where=where, eta=Utilisation(eta))
            self.sheet.not_covered("part_alone", _PART, reason)

    def _enter(self, id: str, etas: Mapping[P, Value]) -> None:
        symbol, title = MODES[id]
        meaning = T("Utilisation: {mode}", "Ausnutzung: {mode}", mode=title)
        self._worst[id] = {
            load: (place, eta.named(symbol, meaning))
            for load, (place, eta) in _by_load(etas).items()
        }

    def _check(self, id: str, etas: Mapping[P, Value], gap: Text | None) -> None:
        self._enter(id, etas)
        place, eta = self._worst[id][self.governing(id)]
        self.tables.per_anchor(place.load)
        case = T("load case {name}", "Lastfall {name}", name=place.load.name)
        parts = [part for part in (place.load.name and case, place.where) if part]
        where = parts[0] if len(parts) == 1 else T("{parts}", parts=parts)
        if gap and holds(eta, "≤", 1):
            text = T(
                "These steps can show a failure, but not that the fixing holds{where}.",
                "Diese Schritte können ein Versagen zeigen, aber keinen Nachweis erbringen{where}.",
            )
            self.sheet.note(text.format(where=T(" ({x})", x=where) if parts else ""))
            self.sheet.show(eta)
            self.not_covered(gap, id)
        else:
            self.sheet.check(id, MODES[id][1], {where: eta} if parts else eta)

    def not_covered(self, reason: Text, *ids: str) -> None:
        self.uncovered += ids
        for id in ids:
            self.sheet.not_covered(id, MODES[id][1], reason)

    def place(self, id: str, load: Load) -> Any:
        """Where a check is worst in a load case, or None if it was not made."""
        return self._worst.get(id, {}).get(load, (None,))[0]

    def eta(self, id: str, load: Load) -> Value | None:
        return self._worst.get(id, {}).get(load, (None, None))[1]

    def resistances(self, id: str) -> dict[Any, Value]:
        """The characteristic resistance behind each utilisation of a check."""
        etas = self._etas.get(id, {})
        return {place: eta.arguments[1].arguments[0] for place, eta in etas.items()}

    def governing(self, *ids: str) -> Load:
        """The load case with the largest utilisation in these checks, or in all."""
        if self._exhausted and not ids:
            return self._exhausted[0]
        ids = ids or tuple(id for id in self._worst if id not in self.uncovered)
        loads = [load for load in self.loads if self._largest(load, ids) is not None]
        return worst(loads or self.loads, lambda load: self._largest(load, ids) or 0)

    def _largest(self, load: Load, ids: tuple[str, ...]) -> Value | None:
        etas = (self.eta(id, load) for id in ids)
        return max((eta for eta in etas if eta is not None), default=None)

    def lever_arm(self, etas: Mapping[AnchorForce, Value], anchors: list[AnchorForce]) -> None:
        """An anchor without a utilisation has no bending resistance left for its shear."""
        spent = [force for force in anchors if force.V_Ed and force not in etas]
        if spent or not etas:
            self._exhausted = [force.load for force in spent]
            reason = T(
                "the axial force leaves no bending resistance{case}",
                "die Normalkraft lässt keine Biegetragfähigkeit übrig{case}",
            ).format(case=in_load_case(spent[0].load if spent else self.loads[0]))
            self.sheet.fail("steel_lever_arm", MODES["steel_lever_arm"][1], reason)
        else:
            self.make("steel_lever_arm", etas)

    def compression(self) -> None:
        """For a notebook that has no check of anchors in compression."""
        if any(min(load.N) < 0 for load in self.loads):
            reason = T(
                "the plate stands off and presses on anchors; there is no rule for their buckling "
                "or for punching behind them",
                "die Ankerplatte steht ab und drückt auf Dübel; für deren Knicken und das "
                "Durchstanzen dahinter fehlt eine Regel",
            )
            self.not_covered(reason, "steel_compression")

    def pairs(self) -> Iterator[Pair]:
        for apart in (False, True):
            in_tension, in_shear = (
                (*ids, *(id + APART for id in ids if apart)) for ids in (_IN_TENSION, _IN_SHEAR)
            )
            for load in self.loads:
                beta_N, beta_V = self._largest(load, in_tension), self._largest(load, in_shear)
                if beta_N is not None and beta_V is not None:
                    yield Pair(load, beta_N, beta_V, apart)
                    if apart:
                        yield from self._with_touching(load, beta_N, beta_V)

    def _with_touching(self, load: Load, beta_N: Value, beta_V: Value) -> Iterator[Pair]:
        N, V = (
            [
                self._touching[id][load][1].named(MODES[id + APART][0], _PART)
                for id in ids
                if load in self._touching.get(id, {})
            ]
            for ids in (_IN_TENSION, _IN_SHEAR)
        )
        if N or V:
            yield Pair(load, max([beta_N, *N]), max([beta_V, *V]), apart=True, touching=True)

    def concrete_combined(self, etas: Mapping[Pair, Value]) -> None:
        gap = T(
            "a failure mode that enters it is not covered",
            "eine der beteiligten Versagensarten ist nicht abgedeckt",
        )
        if not set(self.uncovered) & {*_IN_TENSION, *_IN_SHEAR}:
            self.make("concrete_combined", etas)
        elif all(holds(eta, "≤", 1) or pair.touching for pair, eta in etas.items()):
            self.not_covered(gap, "concrete_combined")
        else:
            self.make("concrete_combined", etas, gap)

    def edges(self, etas: Mapping[Wedge, Value], gap: Text | None) -> None:
        """The check, and a table of each edge under the load case that is worst for it."""
        self._etas["edge"] = etas
        rows = {wedge: eta for wedge, eta in etas.items() if not wedge.apart}
        self._check("edge", rows, gap)
        governing = self.place("edge", self.governing("edge"))
        _, V_Rd = rows[governing].arguments
        self.sheet.keep(V_Rd.arguments[0])
        sides = {
            side: worst((wedge for wedge in rows if wedge.front.side == side), rows.__getitem__)
            for side in dict.fromkeys(wedge.front.side for wedge in rows)
        } | {governing.front.side: governing}
        if len(sides) > 1:
            self.tables.edges({wedge: rows[wedge] for wedge in sides.values()}, governing)
        self._check_apart("edge", etas, gap)

    def envelope(self) -> None:
        made = [id for id in self._worst if id not in self.uncovered]
        captions = (
            T(
                "Utilisations; the governing load case is shaded",
                "Ausnutzungen; der maßgebende Lastfall ist hinterlegt",
            ),
            T(
                "Utilisations of bodies apart, where they exceed the group's",
                "Ausnutzungen getrennter Körper, soweit sie über denen der Gruppe liegen",
            ),
        )
        for apart, caption in enumerate(captions):
            ids = [id for id in made if id.endswith(APART) == apart]
            if len(self.loads) > 1 and ids:
                self.sheet.table(
                    caption,
                    [LOAD_CASE, *(T(f"${MODES[id][0]}$") for id in ids)],
                    self._utilisations(ids),
                    marked=[self.loads.index(self.governing())],
                )

    def _utilisations(self, ids: list[str]) -> Iterator[list[Any]]:
        for load in self.loads:
            etas = (self.eta(id, load) for id in ids)
            yield [load.name, *(None if eta is None else Utilisation(eta) for eta in etas)]
