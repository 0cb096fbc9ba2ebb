"""The calculation sheet: the one object through which a notebook writes its report."""

from collections.abc import Callable
from typing import Any

from calc.document.closing import Finishing
from calc.document.content import Utilisation
from calc.document.steps import Steps
from calc.document.trials import Trial
from calc.trace import T, Text, Value
from calc.trace.citations import Basis

__all__ = ["Sheet", "Utilisation"]

_LIMITS = T("Limits of the method", "Anwendungsgrenzen des Verfahrens")


class Sheet(Finishing):
    """Rules only calculate. A value is printed, with all its steps, when it is handed in here."""

    def __init__(self, steps: Steps, guard: Callable[[], None] = lambda: None) -> None:
        self._steps = steps
        self._guard = guard

    def show(self, *values: Value) -> None:
        """Print values, each after the steps that it needs and that are not printed yet."""
        for value in values:
            self._steps.show(value)
        self._steps.publish()

    def keep(self, *values: Value) -> None:
        """Put values into the result. Otherwise it holds the first one printed under a name."""
        self._steps.record.values.update({value.about.name: value for value in values})

    def headline(self, *values: Value) -> None:
        """Print values, keep them, and repeat them on page 1."""
        self.keep(*values)
        for value in values:
            line = self._steps.show(value)
            if self._steps.printing:
                self._steps.record.front.append(("headlines", self._steps.describe(value, line)))
        self._steps.publish()

    def other_reading(self, text: Text, basis: Basis | None = None, **changes: Any) -> None:
        """Disclose what the sources allow too, as `changes` of the inputs, with its utilisation.

        `text` names it: "With $d_0$ = 7 mm". It is a warning where it changes the verdict.
        """
        self._steps.record.readings.append((text, basis, changes))

    def doubt(
        self, id: str, title: Text, text: Text, trial: Trial, basis: Basis | None = None
    ) -> None:
        """An input that is hard to believe, and the `trial` with a plausible one in its place.

        `text` is a warning if the trial is no worse, and else the reason of a check not covered.
        """
        if trial.verdict in ("pass", self.verdict()):
            self.warn(T("{text}.", text=text), basis)
        else:
            self.not_covered(id, title, text, basis)

    def verdict(self) -> str:
        """Of the checks and conditions so far, to compare a trial with."""
        return self._steps.record.verdict()

    def has_read(self, name: str) -> bool:
        """Whether the notebook has read an input. A guard can tell an earlier notebook by it."""
        return name in self._steps.usage.read

    def unused(self, *names: str) -> None:
        """Inputs that the notebook has read, and that have no bearing on this case."""
        self._steps.usage.disowned.update(names)

    def finish(self) -> None:
        """Give the verdict. A notebook that does not get here makes no report."""
        self._guard()
        steps, record = self._steps, self._steps.record
        if not record.finished:
            steps.section = _LIMITS  # what follows has no place under the notebook's last heading
            for guard in steps.case.report.guards:
                guard(self, steps.usage.inputs)
            self._name_unused()
            steps.section = None
            if not steps.run.trial:
                self._disclose_readings()
                self._ask_for_defaults()
        result = steps.run.result = record.result(steps.case)
        record.finished = True
        steps.publish(lambda: self._closing(result))
