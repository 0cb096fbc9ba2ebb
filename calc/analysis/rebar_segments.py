"""A bar with a temperature profile, cut into segments whose bond can be added up."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from calc.analysis.heat import Profile
from calc.rules.rebar_fire import Delta_N

STEP = 10.0


@dataclass(frozen=True)
class Segment:
    """From `start` to `end` in mm below the face. `force` is what its bond carries, in kN."""

    start: float
    end: float
    theta: float
    f_bd_fi: float
    force: float

    @property
    def length(self) -> float:
        return round(self.end - self.start, 9)


def segments(
    profile: Profile, start: float, end: float, phi: float, bond: Callable[[float], float]
) -> list[Segment]:
    """Steps of 10 mm, each at its highest temperature, rounded up to a whole degree.

    A shorter last step takes the temperature of the whole one, so that a longer bar never
    carries less. Neighbours with the same bond strength are joined.
    """
    found: list[Segment] = []
    for index in range(math.ceil(round((end - start) / STEP, 9))):
        first = start + index * STEP
        last, theta = min(first + STEP, end), float(math.ceil(profile.hottest(first, first + STEP)))
        strength = float(bond(theta))
        if found and found[-1].f_bd_fi == strength:
            joined = found.pop()
            first, theta = joined.start, max(theta, joined.theta)
        force = float(Delta_N(phi, strength, last - first))
        found.append(Segment(first, last, theta, strength, force))
    return found


def depth_carrying(force: float, bar: Sequence[Segment]) -> float | None:
    """The depth at which the segments add up to `force`, or None if they never do."""
    for segment in bar:
        if segment.force >= force:
            return float(f"{segment.start + segment.length * force / segment.force:.6g}")
        force -= segment.force
    return None
