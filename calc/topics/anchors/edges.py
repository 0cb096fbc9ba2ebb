"""The break-out bodies at the edges: their geometry, and the shear on the row in front."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from calc.topics.anchors.forces import FORCES, Load
from calc.topics.anchors.layout import EDGE_NAMES, SIDES, Group, Layout, width
from calc.topics.anchors.products import Anchor
from calc.topics.anchors.rigid_plate import without_noise
from calc.topics.anchors.rules import concrete as rules
from calc.trace import T, Text, Value, fixed
from calc.trace.citations import GEOMETRY
from calc.trace.numbers import holds

_NO_SIDE = fixed(
    "psi_s_V",
    1,
    "",
    T(
        "Factor for edges at the side: there is none",
        "Faktor für seitliche Ränder: keiner vorhanden",
    ),
    rules.EDGE,
)
_CENTRIC = fixed(
    "psi_ec_V",
    1,
    "",
    T("Factor for the eccentricity: there is none", "Faktor für die Lastausmitte: zentrische Last"),
    rules.EDGE,
)
_TOWARDS = T(
    "Shear towards the edge, all on the front row", "Querlast zum Rand, ganz auf der Randreihe"
)
_ALONG = T(
    "The front row's share of the shear along the edge",
    "Anteil der Randreihe an der randparallelen Querlast",
)
_ECCENTRICITY = T("Eccentricity of the shear on the row", "Ausmitte der Querlast auf der Randreihe")


def psi_re_V(reinforced: bool) -> Value:
    meaning = T("Factor for edge reinforcement", "Faktor für Randbewehrung")
    return fixed("psi_re_V", 1.4 if reinforced else 1, "", meaning, rules.EDGE)


@dataclass(frozen=True)
class Front:
    """Anchors in the row at an edge. `c_1` is the reduced one in a narrow, thin member.

    `pushing` are the anchors whose shear towards the edge it takes, and `beside` those whose
    shear along the edge it takes.
    """

    side: str
    group: Group
    where: Text
    c_1: Value
    apart: bool
    A_c_V: Value
    A0_c_V: Value
    psi_s_V: Value
    psi_h_V: Value
    near: bool = True
    pushing: Mapping[int, Group] = field(default_factory=dict)
    beside: Group = ()
    touching: bool = False


@dataclass(frozen=True, eq=False)
class Wedge:
    """`opposed`: torsion drives two anchors in opposite directions, and their bodies overlap."""

    load: Load
    front: Front
    force: Value
    alpha_V: Value
    e_V: float
    psi_ec_V: Value
    opposed: bool

    @property
    def where(self) -> Text:
        return self.front.where

    @property
    def group(self) -> Group:
        return self.front.group

    @property
    def apart(self) -> bool:
        return self.front.apart

    @property
    def touching(self) -> bool:
        return self.front.touching


def near_sides(layout: Layout, anchor: Anchor) -> list[str]:
    c_far = rules.c_far(anchor["h_ef"], anchor["d_nom"])
    return [side for side, c in layout.edges.items() if holds(c, "<", c_far)]


def wedges(layout: Layout, anchor: Anchor, h: Value, loads: list[Load]) -> list[Wedge]:
    """One for each load case and edge, and more where the bodies of a row do not touch."""
    near = near_sides(layout, anchor)
    fronts = [
        front
        for side in layout.edges
        for row, pushing, beside in _rows(layout, side)
        for front in _fronts(layout, h, side, side in near, row, pushing, beside)
    ]
    return [_wedge(layout, anchor["h_ef"], load, front) for load in loads for front in fronts]


def _rows(layout: Layout, side: str) -> Iterator[tuple[Group, Group, Group]]:
    """The rows that can break out, each with the anchors that push it and that shear along it.

    In a plain grid that is the nearest. Otherwise each row is tried, under the shear of all that
    stand behind it: alone, and with the anchors staggered beside it. Anchors in slots that point
    at the edge are tried for the shear along it.
    """
    free = layout.slotted[SIDES[side][0]]
    rows = layout.rows(layout.all, side)
    for number, line in enumerate(rows[:1] if layout.is_grid and not free else rows):
        for row in dict.fromkeys((line, _with_staggered(layout, rows[number:], SIDES[side][0]))):
            holding = tuple(i for i in row if i not in free)
            if holding:
                yield holding, tuple(i for r in rows[number:] for i in r if i not in free), row
            if holding != row:
                yield row, (), row


def _with_staggered(layout: Layout, rows: list[Group], axis: int) -> Group:
    """The first row, and the anchors that stand more beside it than behind it."""
    found, points = list(rows[0]), layout.points
    for row in rows[1:]:
        behind = abs(points[row[0]][axis] - points[rows[0][0]][axis])
        taken = [points[i][1 - axis] for i in found]
        found += [j for j in row if all(abs(points[j][1 - axis] - at) > behind for at in taken)]
    return tuple(sorted(found))


def _fronts(
    layout: Layout, h: Value, side: str, near: bool, row: Group, pushing: Group, beside: Group
) -> Iterator[Front]:
    axis = SIDES[side][0]
    c = layout.distances(row)[side]
    touching = list(layout.touching_parts(row, 3 * c))
    for group in layout.with_parts(row, 3 * c) + touching:
        c_1 = _c_1(layout, row if group in touching else group, axis, c, h)
        c_2 = _c_2(layout, group, axis)
        parts = layout.widths(group, 1 - axis, 1.5 * c_1, layout.member)
        b_V = width("b_V", parts, T("Width of the area", "Breite der Fläche"))
        where = EDGE_NAMES[side]
        yield Front(
            side,
            group,
            where
            if group == layout.rows(layout.all, side)[0]
            else T("{a}, {b}", a=where, b=layout.label(group)),
            c_1,
            group != row,
            rules.A_c_V(b_V, h, c_1),
            rules.A0_c_V(c_1),
            rules.psi_s_V(min(c_2), c_1) if c_2 else _NO_SIDE,
            rules.psi_h_V(c_1, h),
            near,
            {i: tuple(j for j in pushing if _nearest(layout, row, j, axis) == i) for i in group},
            tuple(j for j in beside if _nearest(layout, row, j, axis) in group),
            group in touching,
        )


def _c_2(layout: Layout, group: Group, axis: int) -> list[Value]:
    return [x for other, x in layout.distances(group).items() if SIDES[other][0] != axis]


def _c_1(layout: Layout, group: Group, axis: int, c: Value, h: Value) -> Value:
    """The edge distance `c`, or the reduced one in a narrow, thin member."""
    c_2 = _c_2(layout, group, axis)
    if len(c_2) < 2 or holds(max(*c_2, h), ">", 1.5 * c):
        return c
    if not (gaps := layout.gaps(group, 1 - axis)):
        return rules.c_1_prime_single(max(c_2), h)
    meaning = T(
        "Distance between the outer anchors along the edge",
        "Abstand der äußeren Dübel längs des Randes",
    )
    s_2 = fixed("s_2_max", math.fsum(gaps), "mm", meaning, GEOMETRY)
    return rules.c_1_prime(c, max(c_2), h, s_2)


def _nearest(layout: Layout, row: Group, anchor: int, axis: int) -> int:
    """The anchor of a row that stands most nearly in front of another."""
    place = layout.points[anchor][1 - axis]
    return min(row, key=lambda i: abs(layout.points[i][1 - axis] - place))


def _wedge(layout: Layout, h_ef: float, load: Load, front: Front) -> Wedge:
    """A front anchor takes all that the anchors behind it push towards the edge, torsion too."""
    axis, sign = SIDES[front.side]
    shares = [[sign * load.V[j][axis] for j in front.pushing[i]] for i in front.group]
    pushes = [math.fsum(own) for own in shares]
    towards = [math.fsum(max(V, 0.0) for V in own) for own in shares]
    along = abs(math.fsum(load.V[i][1 - axis] for i in front.beside))
    V_n = fixed("V_Ed_n", math.fsum(towards), "kN", _TOWARDS, FORCES)
    V_t = fixed("V_Ed_t", along, "kN", _ALONG, FORCES)
    force = rules.V_Ed_c(V_n, V_t)
    middle = layout.centroid(front.group)[1 - axis]
    arms = [layout.points[i][1 - axis] - middle for i in front.group]
    moment = math.fsum(V * arm for V, arm in zip(towards, arms, strict=True))
    (e_V,) = without_noise([abs(moment) / force if force else 0.0], front.c_1)
    psi_ec_V = _CENTRIC
    if e_V:
        psi_ec_V = rules.psi_ec_V(fixed("e_V", e_V, "mm", _ECCENTRICITY, FORCES), front.c_1)
    # The other anchor's body is its pry-out cone, or a second wedge.
    reach = 1.5 * (front.c_1 + max(front.c_1, h_ef))
    overlapping = len(layout.all) == 2 and holds(layout.spacings[0], "<", reach)
    opposed = overlapping and min(pushes) < 0 < max(pushes)
    return Wedge(load, front, force, rules.alpha_V(V_n, V_t), e_V, psi_ec_V, opposed)


def outside_the_formula(
    layout: Layout, d_nom: float, lever_arm: bool, found: list[Wedge]
) -> Text | None:
    """Why the edge formula does not hold for a near, loaded edge, if it does not."""
    if not any(wedge.force and wedge.front.near for wedge in found):
        return None
    if lever_arm:
        return T(
            "the formula for edge failure does not hold for shear with a lever arm or on grout; "
            "give a reduction factor as psi_b, with psi_b_source",
            "die Formel für Kantenbruch gilt nicht für Querlast mit Hebelarm oder auf Mörtel; ein "
            "Abminderungsfaktor ist als psi_b mit psi_b_source anzugeben",
        )
    if any(holds(s, "<", 4 * d_nom) for s in layout.spacings):
        return T(
            "the formula for edge failure needs a spacing of at least 4 $d_nom$",
            "die Formel für Kantenbruch setzt einen Achsabstand von mindestens 4 $d_nom$ voraus",
        )
    return None
