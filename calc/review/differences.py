"""What differs between two results."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from calc.run.pipeline import Result

NOISE = 1e-9


@dataclass(frozen=True)
class Difference:
    """`kind` is report, verdict, input, file, check, condition or value. None means absent."""

    kind: str
    name: str
    old: Any
    new: Any
    unit: str = ""

    def __str__(self) -> str:
        for figures in (6, 12):
            old, new = (_spelled(side, figures) for side in (self.old, self.new))
            if old != new:
                break
        return f"{self.kind} {self.name}".strip() + f": {old} -> {new} {self.unit}".rstrip()


def _spelled(thing: Any, figures: int) -> str:
    if isinstance(thing, tuple):
        return " ".join(_spelled(part, figures) for part in thing if part is not None)
    return (
        "none" if thing is None else f"{thing:.{figures}g}" if type(thing) is float else str(thing)
    )


def same(a: Any, b: Any, noise: float = NOISE) -> bool:
    if type(a) in (int, float) and type(b) in (int, float):
        return math.isclose(a, b, rel_tol=noise, abs_tol=1e-12)
    if isinstance(a, list | tuple) and isinstance(b, list | tuple):
        return len(a) == len(b) and all(same(x, y, noise) for x, y in zip(a, b, strict=True))
    if isinstance(a, dict) and isinstance(b, dict):
        return a.keys() == b.keys() and all(same(a[key], b[key], noise) for key in a)
    return bool(a == b)


def differences(old: Result, new: Result, noise: float = NOISE) -> list[Difference]:
    """The title block and the logo are no part of the calculation, and are not compared."""
    before, after = dict(_facts(old)), dict(_facts(new))
    found = []
    for key in after | before:
        (a, unit), (b, new_unit) = (side.get(key, (None, "")) for side in (before, after))
        if not same(a, b, noise):
            found.append(Difference(*key, a, b, new_unit or unit))
    return found


def _facts(result: Result) -> Iterator[tuple[tuple[str, str], tuple[Any, str]]]:
    for key in ("report", "verdict"):
        yield (key, ""), (result[key], "")
    yield ("utilisation", ""), ((result["utilisation"], result["governing"]), "")
    for name in sorted(result["inputs"]):
        yield ("input", name), (result["inputs"][name], "")
    for path, digest in sorted(result.get("files", {}).items()):
        if (field := path.partition("/")[0]) != "logo":
            yield ("file", field), (digest[:12], "")
    for check in result["checks"]:
        yield ("check", check["id"]), ((check["utilisation"], check["status"]), "")
    for condition in result["conditions"]:
        yield ("condition", condition["id"]), (condition["status"], "")
    for name, value in sorted(result["values"].items()):
        yield ("value", name), (value["value"], value["unit"])
