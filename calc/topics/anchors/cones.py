"""The break-out bodies of anchors in tension and in pry-out: their geometry and their load."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from itertools import combinations

from calc.topics.anchors.forces import FORCES, Load
from calc.topics.anchors.layout import SIDES, Group, Layout, union_area, width
from calc.topics.anchors.rigid_plate import Box, Point, without_noise
from calc.topics.anchors.rules import concrete as rules
from calc.trace import T, Text, Value, fixed
from calc.trace.citations import GEOMETRY
from calc.trace.numbers import holds


def _one(name: str, en: str, de: str) -> Value:
    return fixed(name, 1, "", T(en, de), rules.CONE)


_NO_EDGE = _one("psi_s_N", "Factor for edges: none is near", "Faktor für Ränder: keiner liegt nahe")
_CENTRIC = _one(
    "psi_ec_N",
    "Factor for the eccentricity: there is none",
    "Faktor für die Lastausmitte: zentrische Last",
)
_NO_COUPLE = _one(
    "psi_M_N",
    "Factor for compression under the plate: not counted",
    "Faktor für die Druckkraft unter der Ankerplatte: nicht angesetzt",
)
_OPEN = _one(
    "psi_re_N",
    "Factor for spalling: the bars are widely spaced",
    "Schalenabplatzfaktor: Bewehrung mit großem Stababstand",
)
_SINGLE = _one("n", "Anchors in the body", "Dübel im Ausbruchkörper")
_NARROW_SPACING = T(
    "Characteristic spacing in a narrow member",
    "Charakteristischer Achsabstand im schmalen Bauteil",
)


def psi_re_N(dense_reinforcement: bool, h_ef: Value) -> Value:
    return rules.psi_re_N(h_ef) if dense_reinforcement else _OPEN


@dataclass(frozen=True)
class Shape:
    """A body's projection. `h_ef` and `s_cr` are the reduced ones in a narrow member."""

    group: Group
    squares: list[Box]
    h_ef: Value
    s_cr: Value
    c: Value | None
    A_c_N: Value
    A0_c_N: Value
    psi_s_N: Value
    n: Value = _SINGLE
    s: Value | None = None
    """The number of its anchors, and the largest spacing between neighbours."""


@dataclass(frozen=True, eq=False)
class Cone:
    """`apart` marks some anchors of a group, whose body does not touch that of the others.

    If it is `touching` after all, it is taken as if the others were not there.
    An anchor `alone` has virtual edges halfway to its neighbours.
    """

    load: Load
    where: Text | None
    force: Value
    shape: Shape
    psi_ec_N: Value
    psi_M_N: Value = _NO_COUPLE
    apart: bool = False
    alone: bool = False
    e_N: Point = (0.0, 0.0)
    touching: bool = False

    @property
    def group(self) -> Group:
        return self.shape.group


class Cones:
    """The bodies that reach `c_cr` beyond each anchor. Splitting has no rule for narrow members."""

    def __init__(
        self, layout: Layout, h_ef: Value, c_cr: Value, *, splitting: bool = False
    ) -> None:
        self.layout, self.h_ef, self.c_cr, self.splitting = layout, h_ef, c_cr, splitting
        self.s_cr = rules.s_cr_N(c_cr)
        if splitting:
            meaning = T(
                "Characteristic spacing, splitting", "Charakteristischer Achsabstand, Spalten"
            )
            self.s_cr = self.s_cr.named("s_cr_sp", meaning).citing(rules.SPLITTING)
        self._shapes: dict[tuple[Group, bool, Group], Shape] = {}
        self._parts: dict[Group, dict[Group, bool]] = {}

    def in_tension(self, loads: list[Load]) -> list[Cone]:
        """Without tension, the body of all anchors stands in, so that its resistance is shown."""
        cones = []
        for load in loads:
            (whole, _), *parts = self._with_parts(load.pulled or self.layout.all).items()
            cones.append(cone := self._pulled(load, whole))
            cones += [self._pulled(load, part, cone, touching) for part, touching in parts]
        return cones

    def in_shear(
        self, loads: list[Load], bonds: Mapping[Load, "Cones"] | None = None
    ) -> list[Cone]:
        """Anchors whose `bonds` do not touch are a body apart as well."""
        return [cone for load in loads for cone in self._pried(load, (bonds or {}).get(load, self))]

    def _with_parts(self, group: Group) -> dict[Group, bool]:
        """The group and then its parts, each with whether it is touching."""
        if group not in self._parts:
            apart = dict.fromkeys(self.layout.with_parts(group, self.s_cr), False)
            touching = dict.fromkeys(self.layout.touching_parts(group, self.s_cr), True)
            self._parts[group] = apart | touching
        return self._parts[group]

    def _pulled(
        self, load: Load, group: Group, whole: Cone | None = None, touching: bool = False
    ) -> Cone:
        layout, total = self.layout, math.fsum(load.N[i] for i in group) if load.pulled else 0.0
        meaning = T("Tension in the anchors of the body", "Zugkraft der Dübel im Ausbruchkörper")
        force = fixed("N_Ed_g", total, "kN", meaning, FORCES)
        shape = self._shape(group, among=whole.group if whole and touching else ())
        at = layout.centroid(group)
        if total:
            x, y = (sum(load.N[i] * layout.points[i][k] for i in group) / total for k in (0, 1))
            e_x, e_y, at = x - at[0], y - at[1], (x, y)
        else:
            e_x = e_y = 0.0
        cone = Cone(load, layout.label(group), force, shape, self._psi_ec(e_x, e_y, shape))
        if whole:
            return replace(cone, psi_M_N=whole.psi_M_N, apart=True, touching=touching)
        clear = all(holds(c, "≥", 1.5 * self.h_ef) for c in layout.edges.values())
        if load.contact is None or not load.pulled or not clear:
            return cone
        C_Ed = fixed(
            "C_Ed",
            load.contact.force / 1e3,
            "kN",
            T("Compression under the plate", "Druckkraft unter der Ankerplatte"),
            FORCES,
        )
        z = fixed(
            "z",
            math.dist(at, load.contact.at),
            "mm",
            T("Inner lever arm", "Innerer Hebelarm"),
            FORCES,
        )
        return replace(cone, psi_M_N=rules.psi_M_N(C_Ed, force, z, self.h_ef))

    def _pried(self, load: Load, bonds: "Cones") -> Iterator[Cone]:
        layout = self.layout
        meaning = T("Shear in the anchors of the body", "Querlast der Dübel im Ausbruchkörper")
        sheared = layout.all
        if load.V_Ed_max and any(layout.slotted):
            sheared = tuple(i for i in layout.all if any(load.V[i]))
        noise = 1e-9 * load.V_Ed_max**2
        if any(a[0] * b[0] + a[1] * b[1] < -noise for a, b in combinations(load.V, 2)):
            alone = T(
                "anchor {n} alone, since the shears oppose each other",
                "Dübel {n} allein, da die Querlasten gegenläufig sind",
            )
            for i in sheared:
                force = fixed("V_Ed_g", math.hypot(*load.V[i]), "kN", meaning, FORCES)
                shape = self._shape((i,), True)
                yield Cone(load, alone.format(n=i + 1), force, shape, _CENTRIC, alone=True)
            return
        own, of_bonds = self._with_parts(sheared), bonds._with_parts(sheared)
        for group in own | of_bonds:
            touching = own.get(group, True) and of_bonds.get(group, True)
            shape = self._shape(group, among=sheared if touching else ())
            x_c, y_c = layout.centroid(group)
            V_x, V_y = (math.fsum(load.V[i][k] for i in group) for k in (0, 1))
            torsion = math.fsum(
                (layout.points[i][0] - x_c) * load.V[i][1]
                - (layout.points[i][1] - y_c) * load.V[i][0]
                for i in group
            )
            V = math.hypot(V_x, V_y)
            arm = torsion / V**2 if V else 0.0
            force = fixed("V_Ed_g", V, "kN", meaning, FORCES)
            e_N, where = (arm * V_y, arm * V_x), layout.label(group)
            psi_ec = self._psi_ec(*e_N, shape)
            apart = group != sheared
            yield Cone(load, where, force, shape, psi_ec, apart=apart, e_N=e_N, touching=touching)

    def _psi_ec(self, e_x: float, e_y: float, shape: Shape) -> Value:
        sizes = without_noise([abs(e_x), abs(e_y)], shape.s_cr)
        if not any(sizes):
            return _CENTRIC
        meaning = T(
            "Eccentricity of the resultant along {axis}", "Ausmitte der Resultierenden in {axis}"
        )
        x, y = (
            fixed(f"e_N_{axis}", e, "mm", meaning.format(axis=axis), FORCES)
            for axis, e in zip("xy", sizes, strict=True)
        )
        return rules.psi_ec_N(x, y, shape.s_cr)

    def _shape(self, group: Group, alone: bool = False, among: Group = ()) -> Shape:
        """A part that stands `among` other anchors keeps their embedment in a narrow member."""
        if (key := (group, alone, among)) not in self._shapes:
            self._shapes[key] = self._new_shape(*key)
        return self._shapes[key]

    def _new_shape(self, group: Group, alone: bool, among: Group) -> Shape:
        layout = self.layout
        h_ef, c_cr, s_cr = self._narrow(layout.all if alone else among or group)
        within = layout.own_field(group[0]) if alone else layout.member
        c = min(layout.distances(group).values(), default=None)
        if alone:
            point = layout.points[group[0]]
            nearest = min(
                abs(within[i] - point[axis]) for i, (axis, _) in enumerate(SIDES.values())
            )
            meaning = T(
                "Distance to the nearest real or virtual edge",
                "Abstand zum nächsten wirklichen oder fiktiven Rand",
            )
            c = fixed("c", nearest, "mm", meaning, rules.PRY_OUT)
        squares = layout.squares(group, c_cr, within)
        if len(group) == len(layout.lines(group, 0)) * len(layout.lines(group, 1)):
            along = T("Extent of the area along {axis}", "Ausdehnung der Fläche in {axis}")
            b_x, b_y = (
                width(
                    f"b_{name}", layout.widths(group, axis, c_cr, within), along.format(axis=name)
                )
                for axis, name in enumerate("xy")
            )
            area = rules.A_c_N(b_x, b_y)
        else:
            meaning = T(
                "Projected area: the anchors' squares together",
                "Projizierte Fläche: Vereinigung der Quadrate um die Dübel",
            )
            area = fixed("A_c_N", union_area(squares), "mm²", meaning, rules.CONE)
        psi_s = _NO_EDGE if c is None else rules.psi_s_N(c, c_cr)
        n = fixed(
            "n", len(group), "", T("Anchors in the body", "Dübel im Ausbruchkörper"), GEOMETRY
        )
        meaning = T("Largest spacing between neighbours", "Größter Abstand benachbarter Dübel")
        s = fixed("s", layout.longest_link(group), "mm", meaning, GEOMETRY) if n > 1 else None
        return Shape(group, squares, h_ef, s_cr, c, area, rules.A0_c_N(s_cr), psi_s, n, s)

    def _narrow(self, group: Group) -> tuple[Value, Value, Value]:
        """h_ef, c_cr and s_cr, reduced where three or four edges are nearer than c_cr."""
        near = [c for c in self.layout.distances(group).values() if holds(c, "<", self.c_cr)]
        if self.splitting or len(near) < 3:
            return self.h_ef, self.c_cr, self.s_cr
        if span := max(_span(self.layout.gaps(group, axis), self.s_cr) for axis in (0, 1)):
            meaning = T(
                "Distance between the outer anchors of a row, up to $s_cr_N$",
                "Abstand der äußeren Dübel einer Reihe, bis $s_cr_N$",
            )
            s_max = fixed("s_max", min(span, self.s_cr), "mm", meaning, GEOMETRY)
            h_ef = rules.h_ef_prime(self.h_ef, max(near), self.c_cr, s_max, self.s_cr)
        else:
            h_ef = rules.h_ef_prime_single(self.h_ef, max(near), self.c_cr)
        c_cr = rules.c_cr_N_prime(self.c_cr, h_ef, self.h_ef)
        return h_ef, c_cr, rules.s_cr_N(c_cr).named("s_cr_N_prime", _NARROW_SPACING)


def _span(gaps: list[float], s_cr: float) -> float:
    """The longest run of spacings that are each no larger than s_cr."""
    longest = run = 0.0
    for gap in gaps:
        run = run + gap if holds(gap, "≤", s_cr) else 0.0
        longest = max(longest, run)
    return longest
