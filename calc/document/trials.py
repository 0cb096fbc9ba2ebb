"""The same notebook on changed inputs: would a cautious value, or another reading, pass too?"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from calc.document.cells import result_of
from calc.document.channel import Run
from calc.errors import InputError, ReportError
from calc.trace import T, Text, Value
from calc.trace.numbers import localise, spell_utilisation
from calc.trace.text import Run as TextRun

_VERDICTS = {
    "pass": T("passes", "ist erfüllt"),
    "fail": T("fails", "ist nicht erfüllt"),
    "incomplete": T("is incomplete", "ist unvollständig"),
    "error": T("cannot be calculated", "lässt sich nicht berechnen"),
}


@dataclass(frozen=True)
class Trial:
    changes: Mapping[str, Any]
    verdict: str
    utilisation: float | None = None
    unused: Collection[str] = ()
    values: Mapping[str, Any] = field(default_factory=dict)

    def lowered(self, delivered: Value | None) -> Text | None:
        """As the end of a sentence, if it gives less of this value by more than rounding does."""
        found = delivered and self.values.get(delivered.about.name)
        if not (delivered and found and found["value"] < 0.995 * delivered):
            return None
        said = f"${delivered.about.symbol}$ = {{x}}\xa0{{unit}}"
        return T(said, x=found["value"], unit=found["unit"])

    def runs(self, language: str) -> list[TextRun]:
        """As the end of a sentence: "the verification fails (η = 1.07)"."""
        eta = self.utilisation
        # A low utilisation beside "fails" would mislead where a condition is what fails.
        telling = eta is not None and (self.verdict == "pass" or eta > 1)
        number = f" (η\xa0=\xa0{localise(spell_utilisation(eta or 0), language)})" * telling
        sentence = T("the verification {verdict}{number}", "Der Nachweis {verdict}{number}")
        return sentence.format(verdict=_VERDICTS[self.verdict], number=number).runs(language)


def attempt(run: Run, changes: Mapping[str, Any]) -> Trial:
    """Inputs that are refused, or a notebook that cannot be run again, give no pass."""
    try:
        again = Run(run.case.changed(changes), cells=run.cells, namespace=run.namespace, trial=True)
        result = result_of(again, run.cells(), run.namespace)
    except (InputError, ReportError):
        return Trial(changes, "error")
    return Trial(
        changes, result["verdict"], result["utilisation"], result["unused"], result["values"]
    )


def open_defaults(
    run: Run, read: Collection[str], verdict: str, delivered: Value | None
) -> Iterator[Trial]:
    """The cautious values of unstated inputs that worsen the outcome: each alone, or else all."""
    case, cautious = run.case, {}
    for each in case.report.inputs:
        stated = each.name in case.given and each.name not in run.from_notebook
        if (
            each.name in read
            and not stated
            and (entry := each.alternative(case.inputs)) is not None
        ):
            cautious[each.name] = entry
    alone = [{name: entry} for name, entry in cautious.items()]
    for candidates in (alone, [cautious] if len(cautious) > 1 else []):
        trials = (attempt(run, changes) for changes in candidates)
        if worse := [
            x for x in trials if x.verdict not in ("pass", verdict) or x.lowered(delivered)
        ]:
            yield from worse
            return


def to_state(trial: Trial, run: Run, delivered: Value | None) -> tuple[Text, Text]:
    """The title and the reason of the check that asks for the inputs of a trial."""
    case, changed = run.case, []
    for each in case.report.inputs:
        if each.name in trial.changes:
            try:
                value = each.shown(each.parse(trial.changes[each.name], case.load))
            except (ValueError, InputError):
                value = trial.changes[each.name]
            unit = f"\xa0{getattr(each, 'unit', '')}".rstrip()
            changed.append(T("{name} = {value}{unit}", name=each.name, value=value, unit=unit))
    return (
        T("State the input {names}", "Eingabe {names} angeben", names=", ".join(trial.changes)),
        T(
            "the result rests on a default. With the cautious {changed}, {trial}",
            "das Ergebnis beruht auf einer Vorgabe. Ungünstiger ist {changed}: {trial}",
            changed=changed,
            trial=trial.lowered(delivered) or trial,
        ),
    )
