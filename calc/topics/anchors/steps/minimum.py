"""The least resistance in fire with its failure mode, and all modes over the fire's duration."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, Protocol, TypeVar

from calc.document.sheet import Sheet
from calc.topics.anchors.figures.durations import Panel, chart
from calc.topics.anchors.forces import Load
from calc.topics.anchors.layout import Group
from calc.topics.anchors.product_values import FIRE_CLASSES
from calc.topics.anchors.products import LAST_FORMULA, fire_class
from calc.topics.anchors.rules import fire as anchor_fire
from calc.topics.anchors.steps.checks import MODES, is_touching, worst
from calc.topics.anchors.steps.tables import in_load_case
from calc.trace import T, Text, Value, fixed
from calc.trace.citations import GEOMETRY
from calc.trace.numbers import holds


class Body(Protocol):
    """Anchors that resist a force together in a load case."""

    @property
    def load(self) -> Load: ...

    @property
    def group(self) -> Group: ...

    @property
    def force(self) -> Value: ...


B = TypeVar("B", bound=Body)


class Modes:
    """The failure modes in tension or in shear, by their check's id, in one load case.

    Each is a function of the minutes of fire that gives None where the resistance is not known.
    """

    def __init__(self, symbol: str, load: Load, action: Value) -> None:
        self.symbol, self.load, self.action = symbol, load, action
        self.resistances: dict[str, Callable[[float], Value | None]] = {}

    def add(self, id: str, resistance: Callable[[float], Value | None]) -> None:
        self.resistances[id] = resistance

    def add_weakest(
        self, id: str, resistance: Callable[[float, B], Value | None], bodies: Iterable[B]
    ) -> None:
        """The least resistance among the bodies, each as a force on the most loaded anchor."""
        own = [body for body in bodies if body.load is self.load and not is_touching(body)]

        def at(duration: float) -> Value | None:
            found = (self._per_anchor(resistance(duration, body), body) for body in own)
            known = [R_k for R_k in found if R_k is not None]
            return worst(known, lambda R_k: -R_k) if known else None

        self.add(id, at)

    def add_known(self, id: str, R_k: Value | None) -> None:
        """A resistance that is worked out already, and so holds for the case's duration only."""
        self.add(id, lambda _: R_k)

    def add_weakest_known(self, id: str, R_k: Mapping[B, Value]) -> None:
        self.add_weakest(id, lambda _, body: R_k[body], R_k)

    def _per_anchor(self, R_k: Value | None, body: Body) -> Value | None:
        """The force on the most loaded anchor at which the body fails, if it ever does.

        Without any load, the anchors share alike.
        """
        most, count = self.action, len(body.group)
        if not R_k or (holds(most, "=", body.force) and (most or count == 1)):
            return R_k
        name = f"{R_k.about.name}_h"
        own = T("{what}, for the most loaded anchor", "{what}, für den höchstbelasteten Dübel")
        own = own.format(what=R_k.about.meaning)
        if not most:
            meaning = T("Anchors in the body", "Dübel im Ausbruchkörper")
            return anchor_fire.equal_share(R_k, fixed("n", count, "", meaning, GEOMETRY)).named(
                name, own
            )
        return anchor_fire.share(R_k, most, body.force).named(name, own) if body.force else None

    def at(self, duration: float) -> dict[str, Value | None]:
        return {
            id: resistance(duration) if duration <= LAST_FORMULA or _is_tested(id) else None
            for id, resistance in self.resistances.items()
        }


def _is_tested(id: str) -> bool:
    """Such a mode takes its values from tests, and needs no formula."""
    return id.startswith("steel") or id == "bond"


def minimum(sheet: Sheet, R_k_fi: Value | None, modes: Modes, duration: float) -> None:
    """Put the minimum on page 1 with the name of its mode, or say that there is none."""
    if R_k_fi is None:
        text = T(
            f"${modes.symbol}$ cannot be given: a failure mode is not covered or has no "
            "resistance.",
            f"${modes.symbol}$ lässt sich nicht angeben: Eine Versagensart ist nicht abgedeckt "
            "oder hat keinen Widerstand.",
        )
        sheet.note(text)
        return
    mode = next(MODES[id][1] for id, R_k in modes.at(duration).items() if R_k == R_k_fi)
    what = T("Least resistance", "Kleinster Widerstand")
    if len(modes.load.N) > 1:
        what = T("Least resistance per anchor", "Kleinster Widerstand je Dübel")
    meaning = T("{what}{case}: {mode}", what=what, case=in_load_case(modes.load), mode=mode)
    sheet.headline(R_k_fi.named(modes.symbol, meaning))


def over_duration(
    sheet: Sheet, tension: Modes, shear: Modes, duration: float, language: str
) -> None:
    classes = [t for t in FIRE_CLASSES if t <= max(180, duration)]
    both = (tension, shear)

    def series(modes: Modes) -> list[tuple[Text, list[Value | None]]]:
        columns = [modes.at(t) for t in classes]
        return [(MODES[id][1], [column[id] for column in columns]) for id in modes.resistances]

    def rows(modes: Modes) -> list[list[Any]]:
        found = series(modes)
        columns = zip(*(values for _, values in found), strict=True)
        least = [None if None in column else min(column) for column in columns]
        label = T(f"${modes.symbol}${{case}}", case=in_load_case(modes.load))
        return [[title, *values] for title, values in [*found, (label, least)]]

    first = len(tension.resistances)
    sheet.table(
        T(
            "Characteristic resistances in kN, as the force on the most loaded anchor. A dash: no "
            "rule or no value.",
            "Charakteristische Widerstände in kN als Kraft am höchstbelasteten Dübel. Strich: "
            "keine Regel oder kein Wert.",
        ),
        [T("Failure mode", "Versagensart"), *(f"R{t}" for t in classes)],
        (row for modes in both for row in rows(modes)),
        marked=[first, first + 1 + len(shear.resistances)],
    )
    sheet.figure(
        T(
            "The same resistances on a logarithmic scale, with the load and the required duration",
            "Dieselben Widerstände im logarithmischen Maßstab, mit Einwirkung und geforderter "
            "Branddauer",
        ),
        lambda: chart(
            language,
            classes,
            fire_class(duration),
            [Panel(modes.action, series(modes)) for modes in both],
        ),
    )
