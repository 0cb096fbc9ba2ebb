"""The lines of a rectangular mesh: through the supports, and finest beside them."""

import math
from collections.abc import Iterable, Sequence
from itertools import pairwise

LARGEST_MATRIX = 800
"""In MB: that of a mesh of about 180 × 180 elements."""

Point = tuple[float, float]

_NEAREST = 1.0  # mm; a sliver between two closer lines would spoil the matrix's condition
_GROWTH = 0.8  # of the element size, per unit of distance from a support
_PER_BAY = 12
_FINEST = 7.0  # mm at most
_PER_WIDTH = 6  # elements across the averaging width, beside a support


def mesh(
    L_x: float, L_y: float, supports: Sequence[Point], width: float, refinement: int
) -> tuple[list[float], list[float]]:
    """The lines in x and in y, for moments that are averaged over `width`."""
    xs, ys = zip(*supports, strict=True)
    finest = min(width / _PER_WIDTH, _FINEST)
    return mesh_lines(L_x, xs, finest, refinement), mesh_lines(L_y, ys, finest, refinement)


def matrix_megabytes(lines_x: Sequence[float], lines_y: Sequence[float]) -> float:
    """Four unknowns at each node, in a band as wide as the shorter row of nodes."""
    band = 4 * min(len(lines_x), len(lines_y)) + 8
    return 8 * band * 4 * len(lines_x) * len(lines_y) / 1e6


def mesh_lines(
    length: float, supports: Iterable[float], finest: float, refinement: int = 1
) -> list[float]:
    """Coordinates from 0 to `length`. `refinement` parts each element into as many."""
    places = sorted(set(map(float, supports)))
    stops = [0.0]
    for place in places:
        if place - stops[-1] >= _NEAREST and length - place >= _NEAREST:
            stops.append(place)
    stops.append(float(length))
    coarsest = max(b - a for a, b in pairwise(stops)) / _PER_BAY
    finest = min(finest, coarsest)
    lines = [0.0]
    for a, b in pairwise(stops):
        held = [any(abs(end - place) < _NEAREST for place in places) for end in (a, b)]
        if all(held):
            half = _graded((b - a) / 2, finest, coarsest) if b - a > finest else [0.0]
            inner = [a + d for d in half[1:]] + [b - d for d in half[-2:0:-1]]
        else:
            steps = _graded(b - a, finest, coarsest)[1:-1]
            inner = [a + d for d in steps] if held[0] else [b - d for d in reversed(steps)]
        lines += [*inner, b]
    parts = range(refinement)
    return [a + (b - a) * i / refinement for a, b in pairwise(lines) for i in parts] + [lines[-1]]


def _graded(length: float, finest: float, coarsest: float) -> list[float]:
    """Distances from a support, from 0 to `length`."""
    distances = [0.0]
    while not math.isclose(distances[-1], length) and distances[-1] < length:
        distances.append(distances[-1] + min(coarsest, finest + _GROWTH * distances[-1]))
    return [distance * length / distances[-1] for distance in distances]
