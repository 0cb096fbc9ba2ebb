"""The end of a calculation: what it left unread or unstated, and the block with its result."""

from typing import Any, cast

from calc.document import trials
from calc.document.blocks import Closing
from calc.document.checks import Checks
from calc.trace import T


def empty_closing(result: dict[str, Any]) -> Closing:
    return Closing(
        type="closing",
        result=result,
        blocks=0,
        headlines=[],
        statements=[],
        warnings=[],
        assumptions=[],
        declarations=[],
        not_checked=[],
        references=[],
    )


class Finishing(Checks):
    """What a sheet adds of its own accord before it gives the verdict."""

    def trial(self, **changes: Any) -> trials.Trial:
        """The same notebook on changed inputs, at once. The changes must not ask for it again."""
        return trials.attempt(self._steps.run, changes)

    def _closing(self, result: dict[str, Any]) -> Closing:
        record, text = self._steps.record, self._text
        block: Any = empty_closing(result) | {"blocks": record.published}
        for name, entry in record.front:
            block[name].append(entry)
        block["references"] = [
            {"name": text(x.name), "title": text(x.title), "edition": text(x.edition or None)}
            for x in record.documents
        ]
        return cast(Closing, block)

    def _name_unused(self) -> None:
        steps = self._steps
        unread = steps.usage.unread()
        if unread and steps.printing:
            # A figure may have been the first to read an input that the calculation then took
            # from a cache. Without figures it reads it itself.
            plain = self.trial()
            unread = {
                k: f for k, f in unread.items() if k in plain.unused or plain.verdict == "error"
            }
        steps.record.unused = [*steps.case.unused(), *unread]
        if names := ", ".join(steps.record.unused):
            self.warn(T("Given and not used: {x}.", "Angegeben und nicht verwendet: {x}.", x=names))
        if dropped := ", ".join(name for name, field in unread.items() if field.essential):
            self.not_covered(
                "unread",
                T("Input {names}", "Eingabe {names}", names=dropped),
                T(
                    "it changes the method, and this notebook does not use it",
                    "sie ändert das Verfahren, und dieses Notebook verwendet sie nicht",
                ),
            )

    def _disclose_readings(self) -> None:
        record = self._steps.record
        for text, basis, changes in record.readings:
            trial = self.trial(**changes)
            tell = self.assume if trial.verdict == record.verdict() else self.warn
            tell(T("{text}, {trial}.", "{text}: {trial}.", text=text, trial=trial), basis)

    def _ask_for_defaults(self) -> None:
        steps = self._steps
        if (verdict := steps.record.verdict()) == "fail":
            return
        delivered = steps.record.values.get(steps.case.report.delivers(steps.case.inputs) or "")
        found = list(trials.open_defaults(steps.run, steps.usage.read, verdict, delivered))
        if found:
            title = T("Inputs to state", "Anzugebende Eingaben")
            steps.publish(lambda: {"type": "heading", "level": 2, "text": steps.text(title)})
        for trial in found:
            asked = trials.to_state(trial, steps.run, delivered)
            self.not_covered(f"state_{'_'.join(trial.changes)}", *asked)
