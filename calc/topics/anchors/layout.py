"""Where the anchors and the edges are. The origin is the centre of the plate and of a grid."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, combinations, pairwise

from calc.inputs import Inputs
from calc.topics.anchors.rigid_plate import Box, Point
from calc.trace import T, Text, Value, fixed
from calc.trace.citations import GEOMETRY
from calc.trace.numbers import holds

Group = tuple[int, ...]
"""Anchors by their index, which in a grid runs row by row from the bottom left."""

SIDES = {"left": (0, -1), "bottom": (1, -1), "right": (0, 1), "top": (1, 1)}
"""Each edge's axis and outward sign, in the order of a Box."""
EDGE_NAMES = {
    "left": T("left edge", "linker Rand"),
    "bottom": T("bottom edge", "unterer Rand"),
    "right": T("right edge", "rechter Rand"),
    "top": T("top edge", "oberer Rand"),
}


def coordinates(count: int, spacings: Sequence[float] | None) -> list[float]:
    """One spacing stands for all."""
    gaps = list(spacings or ())
    places = [0.0, *accumulate(gaps * (count - 1) if len(gaps) == 1 else gaps)]
    return [place - places[-1] / 2 for place in places]


class Layout:
    def __init__(self, case: Inputs) -> None:
        self.case = case
        self.points: list[Point]
        self.spacings: list[Value]
        if case.coordinates:
            self.points = [(float(row.x), float(row.y)) for row in case.coordinates]
            distances = [math.dist(a, b) for a, b in combinations(self.points, 2)]
            meaning = T("Least distance between two anchors", "Kleinster Abstand zweier Dübel")
            self.spacings = [
                fixed("s_0", s, "mm", meaning, GEOMETRY) for s in sorted(distances)[:1]
            ]
        else:
            xs, ys = coordinates(int(case.n_x), case.s_x), coordinates(int(case.n_y), case.s_y)
            self.points = [(x, y) for y in ys for x in xs]
            self.spacings = [*(case.s_x or ()), *(case.s_y or ())]
        self.all: Group = tuple(range(len(self.points)))
        self.xs, self.ys = self.lines(self.all, 0), self.lines(self.all, 1)
        self.is_grid = len(self.points) == len(self.xs) * len(self.ys)
        given = {side: getattr(case, f"c_{side}") for side in SIDES}
        self.edges: dict[str, Value] = {side: c for side, c in given.items() if c is not None}
        left, bottom, right, top = (self.edges.get(side, math.inf) for side in SIDES)
        self.member: Box = (
            self.xs[0] - left,
            self.ys[0] - bottom,
            self.xs[-1] + right,
            self.ys[-1] + top,
        )

    @cached_property
    def slotted(self) -> tuple[Group, Group]:
        """The anchors in slots along x, and along y. They take no shear along their slot."""
        x, y = (tuple(int(n) - 1 for n in getattr(self.case, f"slots_{a}") or ()) for a in "xy")
        return x, y

    @property
    def allows_clearance(self) -> bool:
        """One anchor, two, or two by two may take shear near an edge with open gaps."""
        return len(self.points) <= 2 or (self.is_grid and len(self.xs) == len(self.ys) == 2)

    def distances(self, group: Group) -> dict[str, Value]:
        """From the outer anchors of `group` to each edge that is given."""
        found = {}
        for side, c in self.edges.items():
            axis, sign = SIDES[side]
            outer = max(sign * self.points[i][axis] for i in group)
            if behind := max(sign * point[axis] for point in self.points) - outer:
                meaning = T("Distance of these anchors: {edge}", "Abstand dieser Dübel: {edge}")
                meaning = meaning.format(edge=EDGE_NAMES[side])
                c = fixed(f"c_{side}_g", c + behind, "mm", meaning, GEOMETRY)
            found[side] = c
        return found

    def lines(self, group: Group, axis: int) -> list[float]:
        return sorted({self.points[i][axis] for i in group})

    def rows(self, group: Group, side: str) -> list[Group]:
        """The rows parallel to an edge, the nearest first."""
        axis, sign = SIDES[side]
        lines = self.lines(group, axis)[::-sign]
        return [tuple(i for i in group if self.points[i][axis] == line) for line in lines]

    def longest_link(
        self, group: Group, distance: Callable[[Point, Point], float] = math.dist
    ) -> float:
        """The largest spacing between neighbours, in the shortest net that joins the anchors."""
        first, *rest = (self.points[i] for i in group)
        apart, longest = {point: distance(point, first) for point in rest}, 0.0
        while apart:
            nearest = min(apart, key=apart.__getitem__)
            longest = max(longest, apart.pop(nearest))
            apart = {point: min(s, distance(point, nearest)) for point, s in apart.items()}
        return longest

    def gaps(self, group: Group, axis: int) -> list[float]:
        return [b - a for a, b in pairwise(self.lines(group, axis))]

    def centroid(self, group: Group) -> Point:
        x, y = (math.fsum(self.points[i][axis] for i in group) / len(group) for axis in (0, 1))
        return x, y

    def with_parts(self, group: Group, reach: float) -> list[Group]:
        """The group, and its parts if anchors `reach` or more apart split it.

        A weak part cannot borrow concrete from a part whose break-out body it does not touch.
        """
        parts, rest = [], list(group)
        while rest:
            part = [rest.pop(0)]
            for i in part:
                apart = {j: _along_an_axis(self.points[i], self.points[j]) for j in rest}
                part += [j for j in rest if apart[j] < reach * (1 - 1e-9)]
                rest = [j for j in rest if j not in part]
            parts.append(tuple(sorted(part)))
        return [group, *parts] if len(parts) > 1 else [group]

    def touching_parts(self, group: Group, reach: float) -> Iterator[Group]:
        """The parts whose bodies overlap, and which the group may credit with more than they have.

        In an even grid that takes an edge, and a spacing above c + `reach` / 2.
        """
        link = self.longest_link(group, _along_an_axis)
        if self._is_even(group) and (not self.edges or link <= reach / 2):
            return
        for part in self.with_parts(group, min(link, reach))[1:]:
            if link < reach * (1 - 1e-9):
                yield part
            yield from self.touching_parts(part, reach)

    def _is_even(self, group: Group) -> bool:
        x, y = self.gaps(group, 0), self.gaps(group, 1)
        full = len(group) == (len(x) + 1) * (len(y) + 1)
        return full and all(math.isclose(gap, gaps[0]) for gaps in (x, y) for gap in gaps)

    def own_field(self, anchor: int) -> Box:
        """The member, cut off halfway to the anchor's neighbours."""
        box, here = list(self.member), self.points[anchor]
        for other in (point for point in self.points if point != here):
            axis = int(abs(other[1] - here[1]) > abs(other[0] - here[0]))
            halfway = (here[axis] + other[axis]) / 2
            if other[axis] < here[axis]:
                box[axis] = max(box[axis], halfway)
            else:
                box[axis + 2] = min(box[axis + 2], halfway)
        return box[0], box[1], box[2], box[3]

    def widths(self, group: Group, axis: int, reach: float, within: Box) -> list[float]:
        """The parts of the width that the anchors cover, each `reach` to both sides."""
        lines = self.lines(group, axis)
        gaps = [min(gap, 2 * reach) for gap in self.gaps(group, axis)]
        return [
            min(lines[0] - within[axis], reach),
            *gaps,
            min(within[axis + 2] - lines[-1], reach),
        ]

    def squares(self, group: Group, reach: float, within: Box) -> list[Box]:
        points = (self.points[i] for i in group)
        return [overlap((x - reach, y - reach, x + reach, y + reach), within) for x, y in points]

    def label(self, group: Group) -> Text | None:
        """The numbers of a part of the anchors."""
        if group == self.all:
            return None
        text = T("anchors {n}", "Dübel {n}") if len(group) > 1 else T("anchor {n}", "Dübel {n}")
        return text.format(n=", ".join(str(i + 1) for i in group))


def _along_an_axis(a: Point, b: Point) -> float:
    return max(abs(a[0] - b[0]), abs(a[1] - b[1]))


def overlap(a: Box, b: Box) -> Box:
    return max(a[0], b[0]), max(a[1], b[1]), min(a[2], b[2]), min(a[3], b[3])


def union_area(boxes: Sequence[Box]) -> float:
    area = 0.0
    for left, right in pairwise(sorted({x for box in boxes for x in (box[0], box[2])})):
        reached = -math.inf
        for y0, y1 in sorted((b[1], b[3]) for b in boxes if b[0] <= left and right <= b[2]):
            area += (right - left) * max(y1 - max(y0, reached), 0)
            reached = max(reached, y1)
    return area


def width(name: str, parts: Sequence[float], meaning: Text) -> Value:
    """A sum of lengths whose terms a checker finds in the step's description."""
    terms = {f"p{i}": round(part, 6) for i, part in enumerate(parts)}
    spelled = T(" + ".join(f"{{{key}}}" for key in terms)).format(**terms)
    return fixed(
        name, math.fsum(parts), "mm", T("{what}: {sum}", what=meaning, sum=spelled), GEOMETRY
    )


def not_above(lengths: Iterable[float], limit: float) -> list[float]:
    return [length for length in lengths if holds(length, "≤", limit)]
