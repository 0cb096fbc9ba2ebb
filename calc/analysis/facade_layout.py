"""Where the fixings of a façade panel are, in mm from its lower left corner."""

import math
from collections.abc import Sequence
from itertools import combinations

from calc.analysis.plate_mesh import Point
from calc.inputs import Inputs

SAME_LINE = 1.0
"""Coordinates that differ by less, in mm, are in one row or column."""


def fixings(case: Inputs) -> tuple[Point, ...]:
    """In the order of their numbers: as listed, or row by row from the top left."""
    if case.fixings:
        return tuple((float(row.x), float(row.y)) for row in case.fixings)
    xs = case.x_fixings or _even(case.L_x, case.a_rx, case.n_x)
    ys = case.y_fixings or _even(case.L_y, case.a_ry, case.n_y)
    return tuple((float(x), float(y)) for y in sorted(ys, reverse=True) for x in sorted(xs))


def _even(length: float, edge: float, count: float) -> list[float]:
    return [round(edge + (length - 2 * edge) * i / max(count - 1, 1), 9) for i in range(int(count))]


def fasteners(case: Inputs, point: Point) -> list[Point]:
    """A double clip's two fasteners lie to either side of its fixing."""
    if case.a_D is None:
        return [point]
    dx, dy = (case.a_D / 2, 0) if case.a_D_along == "x" else (0, case.a_D / 2)
    return [(point[0] + side * dx, point[1] + side * dy) for side in (-1, 1)]


def edge_distance(case: Inputs, points: Sequence[Point]) -> float:
    holes = (hole for point in points for hole in fasteners(case, point))
    return round(min(min(x, y, case.L_x - x, case.L_y - y) for x, y in holes), 6)


def spacing(case: Inputs, points: Sequence[Point]) -> float:
    """The least distance between fasteners of different clips."""
    clips = [fasteners(case, point) for point in points]
    pairs = ((a, b) for one, other in combinations(clips, 2) for a in one for b in other)
    return round(min(math.dist(a, b) for a, b in pairs), 6)


def closest(points: Sequence[Point]) -> tuple[Point, Point]:
    return min(combinations(points, 2), key=lambda pair: math.dist(*pair))


def breadth(points: Sequence[Point]) -> float:
    """How far a fixing is, at most, from the line through the two that are farthest apart."""
    (x_0, y_0), (x_1, y_1) = ends = max(combinations(points, 2), key=lambda pair: math.dist(*pair))
    areas = (abs((x - x_0) * (y_1 - y_0) - (y - y_0) * (x_1 - x_0)) for x, y in points)
    return max(areas) / math.dist(*ends)


def has_rectangle(points: Sequence[Point]) -> bool:
    """Whether four of the fixings are the corners of a rectangle along the panel's edges."""
    spans = [
        (*sorted((a[0], b[0])), a[1])
        for a, b in combinations(points, 2)
        if abs(a[1] - b[1]) < SAME_LINE
    ]
    return any(
        abs(a[0] - b[0]) < SAME_LINE and abs(a[1] - b[1]) < SAME_LINE < abs(a[2] - b[2])
        for a, b in combinations(spans, 2)
    )


def carriers(case: Inputs, points: Sequence[Point]) -> list[int]:
    """The indices of the fixings on which the panel's weight hangs, from the left."""
    if case.overhead:
        return []
    top = max(y for _, y in points)
    row = sorted((x, i) for i, (x, y) in enumerate(points) if top - y < SAME_LINE)
    if case.weight_on == "two" and len(row) > 2:
        row = [row[0], row[-1]]
    return [i for _, i in row]
