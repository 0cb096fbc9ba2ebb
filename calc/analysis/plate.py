"""An orthotropic Kirchhoff plate on point supports under a uniform load of 1, in N and mm."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from calc.analysis.plate_mesh import Point, mesh

Array = NDArray[np.float64]


@dataclass(frozen=True)
class Plate:
    """`width` is the length of the cut over which a moment beside a support is averaged."""

    L_x: float
    L_y: float
    supports: tuple[Point, ...]
    D_x: float
    D_y: float
    D_1: float
    D_xy: float
    width: float
    spring: float | None = None
    refinement: int = 1


@dataclass(frozen=True)
class Solution:
    """The fields are sampled at `x` by `y`. Moments are positive in the spans."""

    lines_x: list[float]
    lines_y: list[float]
    reactions: Array
    x: Array
    y: Array
    w: Array
    m_x: Array
    m_y: Array

    def peak(self, field: Array) -> tuple[float, Point]:
        """The largest size of a field, and its first place in reading order."""
        sizes = abs(field).T[::-1]
        row, column = np.unravel_index(first_largest(sizes), sizes.shape)
        return float(sizes.max()), (float(self.x[column]), float(self.y[-1 - row]))


def first_largest(numbers: Array) -> int:
    """Of places that are equal by symmetry the first is taken, whatever the rounding noise."""
    return int(np.argmax(numbers >= numbers.max() - 1e-5 * abs(numbers).max()))


@lru_cache(maxsize=8)
def solve(plate: Plate) -> Solution:
    """Raises numpy's LinAlgError if the supports do not hold the plate."""
    lines_x, lines_y = mesh(plate.L_x, plate.L_y, plate.supports, plate.width, plate.refinement)
    unknowns, reactions = _deflect(plate, lines_x, lines_y)
    xs, ys = np.array(plate.supports).T
    x, y = _samples(lines_x, xs), _samples(lines_y, ys)
    near = np.zeros((len(x), len(y)), dtype=bool)
    for a, b in plate.supports:
        near |= np.outer(abs(x - a) <= plate.width / 2, abs(y - b) <= plate.width / 2)

    def moment(first: Any, second: Any, D: float, along: Array, across: Array, near: Any) -> Any:
        """The spline `first` runs along the stress, the mesh lines `second` across it."""
        values, curvatures = (_at(first, along, order).T for order in (0, 2))
        cuts = _spline(second, curvatures), _spline(second, values)
        points = D * _at(cuts[0], across, 0) + plate.D_1 * _at(cuts[1], across, 2)
        ends = np.clip([across - plate.width / 2, across + plate.width / 2], 0, second[-1])
        sums = D * cuts[0].antiderivative()(ends) + plate.D_1 * cuts[1](ends, 1)
        means = (sums[1] - sums[0]) / (ends[1] - ends[0])[:, None]
        return -np.where(near, means.T, points.T)

    along_x, along_y = _spline(lines_x, unknowns), _spline(lines_y, unknowns.T)
    w = _spline(lines_y, along_x(x).T)(y).T
    m_x = moment(along_x, lines_y, plate.D_x, x, y, near)
    m_y = moment(along_y, lines_x, plate.D_y, y, x, near.T).T
    return Solution(lines_x, lines_y, reactions, x, y, w, m_x, m_y)


def _deflect(plate: Plate, lines_x: list[float], lines_y: list[float]) -> tuple[Array, Array]:
    """The unknowns, by shape along x and shape along y, and the reactions."""
    from scipy.linalg import solveh_banded

    from calc.analysis.plate_element import Direction

    xs, ys = zip(*plate.supports, strict=True)
    X, Y = Direction(lines_x, xs), Direction(lines_y, ys)
    # Nodes are numbered along the side with fewer lines first, which keeps the band narrow.
    stride_x, stride_y = (2 * Y.size, 4) if Y.size <= X.size else (4, 2 * X.size)
    i, j = np.arange(X.size), np.arange(Y.size)
    number = np.add.outer(i // 2 * stride_x + i % 2 * 2, j // 2 * stride_y + j % 2)
    terms = (
        (plate.D_x, (2, 2), (0, 0)),
        (plate.D_y, (0, 0), (2, 2)),
        (plate.D_1, (2, 0), (0, 2)),
        (plate.D_1, (0, 2), (2, 0)),
        (4 * plate.D_xy, (1, 1), (1, 1)),
    )
    entries = np.asarray(sum(np.outer(D * X.products[a], Y.products[b]) for D, a, b in terms))
    rows, columns = number[np.ix_(X.rows, Y.rows)], number[np.ix_(X.columns, Y.columns)]
    lower = rows >= columns
    entries, rows, columns = entries[lower], (rows - columns)[lower], columns[lower]
    band = np.zeros((stride_x + stride_y + 4, number.size), order="F")
    band[rows, columns] = entries
    del entries, rows, columns

    # Springs of a convenient stiffness make the matrix definite. Forces at the supports then
    # make up the difference to the true ones, so that rigid supports need no penalty.
    compliance = 1 / plate.spring if plate.spring else 0.0
    k = min(plate.spring or np.inf, (plate.D_x * plate.D_y) ** 0.5 / 100)
    count = len(plate.supports)
    loads = np.zeros((number.size, count + 1), order="F")
    loads[number, count] = np.outer(X.load, Y.load)
    touched = number[X.support_shapes[:, :, None], Y.support_shapes[:, None]].reshape(count, 16)
    weights = (X.support_values[:, :, None] * Y.support_values[:, None]).reshape(count, 16)
    for support, (at, weight) in enumerate(zip(touched, weights, strict=True)):
        loads[at, support] = weight
        a, b = np.nonzero(at[:, None] >= at)
        band[at[a] - at[b], at[b]] += k * weight[a] * weight[b]
    shapes = solveh_banded(
        band, loads, overwrite_ab=True, overwrite_b=True, lower=True, check_finite=False
    )
    at_supports = np.einsum("si,sil->sl", weights, shapes[touched])
    rest = 1 - k * compliance
    flexibility = compliance * np.eye(count) + rest * at_supports[:, :count]
    reactions = np.linalg.solve(flexibility, at_supports[:, count])
    unknowns = shapes[:, count] - shapes[:, :count] @ (rest * reactions)
    return unknowns[number], reactions


def _samples(lines: list[float], supports: Array) -> Array:
    """The lines, the supports, and three points within each element."""
    quarters = np.interp(np.arange(4 * len(lines) - 3) / 4, np.arange(len(lines)), lines)
    return np.unique(np.round([*quarters, *supports], 6))


def _spline(lines: list[float], unknowns: Array) -> Any:
    from scipy.interpolate import CubicHermiteSpline

    return CubicHermiteSpline(lines, unknowns[::2], unknowns[1::2])


def _at(spline: Any, places: Array, order: int) -> Any:
    """The curvature jumps at a mesh line, so the mean of both sides is taken."""
    if not order:
        return spline(places)
    return (spline(places - 1e-5, order) + spline(places + 1e-5, order)) / 2
