"""Puts a value on the sheet after everything that it needs, each step once."""

from collections.abc import Callable
from typing import Any

from calc.document.blocks import Described, Published, Step
from calc.document.channel import Run
from calc.document.record import Record
from calc.document.usage import Usage
from calc.errors import RuleError
from calc.inputs import Case, Inputs
from calc.trace import Citation, T, Text, Value
from calc.trace.step import trace
from calc.trace.symbols import symbol
from calc.trace.text import Run as TextRun
from calc.trace.text import runs

INPUT = T("Input", "Eingabe")


def input_id(value: Value) -> str:
    return f"in-{value.about.name}"


class Steps:
    """Keeps the promise that a symbol in a formula means its latest definition above it."""

    def __init__(self, run: Run) -> None:
        self.run = run
        self.case: Case = run.case
        self.language: str = run.case.inputs.language
        self.printing = run.publish is not None
        self.record = Record()
        self.usage = Usage(run.case)
        self.section: Text | None = None
        """The heading of a section that is opened only if another block is published."""
        self._pending: list[Published] = []
        self._keys: dict[int, tuple[int, Value]] = {}
        self._shapes: dict[tuple[Any, ...], int] = {}
        for entry in vars(run.case.inputs).values():
            for value in entry if isinstance(entry, tuple) else (entry,):
                if isinstance(value, Value):
                    self.define(value, input_id(value))

    def key(self, value: Value) -> int:
        """Equal for two values that would be printed alike, down to the inputs."""
        if id(value) not in self._keys:
            about, parents = value.about, self.parents(value)
            shape = (about.rule, about.name, about.symbol, float(value), *map(self.key, parents))
            self._keys[id(value)] = self._shapes.setdefault(shape, len(self._shapes)), value
        return self._keys[id(value)][0]

    def parents(self, value: Value) -> list[Value]:
        parents = list(value.parents())
        for parent in parents:
            if not isinstance(parent, Value):
                raise RuleError(
                    f"{value.about.name} uses {parent!r}, which has no origin: pass an input, "
                    "a rule's result, lookup(...) or fixed(...), and do arithmetic in rules"
                )
        return parents

    def define(self, value: Value, line: str) -> None:
        self.record.defined[symbol(value.about.symbol)] = self.key(value), line

    def line_of(self, value: Value) -> str | None:
        """The id of the line that defines the value, unless its symbol has been used since."""
        key, line = self.record.defined.get(symbol(value.about.symbol), (None, None))
        return line if key == self.key(value) else None

    def show(self, value: Value, *, checked: bool = False) -> str:
        """Prints what is not printed yet, and gives the id of the value's line."""
        if not isinstance(value, Value):
            raise RuleError(f"{value!r} has no origin: it is no input and no result of a rule")
        again = checked and not (value.about.rule and value.about.rule.in_place)
        if not again and (line := self.line_of(value)):
            return line
        parents = self.parents(value)
        for _ in range(len(parents) + 1):  # one argument's steps may redefine another's symbol
            missing = [parent for parent in parents if not self.line_of(parent)]
            if not missing:
                return self._print(value, checked)
            for parent in missing:
                self.show(parent)
        clash = ", ".join(sorted({parent.about.symbol for parent in missing}))
        raise RuleError(f"in {value.about.name}, {clash} stands for two values: use .named(...)")

    def _print(self, value: Value, checked: bool) -> str:
        record, about = self.record, value.about
        record.steps.append(value)
        line = f"step-{len(record.steps)}"
        if about.kind != "input":
            record.values.setdefault(about.name, value)
        if self.printing and not self.run.outline:
            math, used = trace(value, checked=checked)
            for argument, source in zip(math["arguments"], used, strict=True):
                argument["id"] = self.line_of(source)
            block: Step = {**self.describe(value, line), "type": "step", "math": math}  # type: ignore[typeddict-item]
            block["number"] = len(record.steps)
            if about.kind == "input":
                block["restates"] = input_id(value)
            self.add(block)
        self.define(value, line)
        return line

    def describe(self, value: Value, line: str) -> Described:
        """What the list of symbols, a tooltip or a worksheet needs to know of a value."""
        about = value.about
        return {
            "id": line,
            "kind": about.kind,
            "name": about.name,
            "symbol": about.symbol,
            "value": float(value),
            "printed": self.text(value),
            "unit": about.unit,
            "meaning": self.text(about.meaning),
            "basis": self.text(about.basis or INPUT),
            "origin": self.text(about.origin) if about.origin else [],
        }

    def text(self, thing: Any) -> list[TextRun]:
        """Running text. Every document cited in it goes into the references."""
        self._cite(thing)
        return runs(thing, self.language)

    def _cite(self, thing: Any) -> None:
        if isinstance(thing, Citation) and thing.document not in self.record.documents:
            self.record.documents.append(thing.document)
        elif isinstance(thing, Text | list | tuple):
            for part in thing.fills.values() if isinstance(thing, Text) else thing:
                self._cite(part)

    def add(self, block: Published) -> None:
        self._pending.append(block)

    def publish(self, make: Callable[[], Published] | None = None) -> None:
        """Sends out the steps that are waiting, and after them the block that `make` gives."""
        if self.run.publish is None:
            return
        blocks, self._pending = self._pending, []
        with self.usage.uncounted():
            blocks += [make()] if make else []
        if blocks and self.section:
            text, self.section = self.text(self.section), None
            blocks.insert(0, {"type": "heading", "level": 2, "text": text, "optional": True})
        if blocks:
            self.run.publish(blocks)
            self.record.published += len(blocks)


def values_in(entry: Any) -> list[Value]:
    """The numbers of an input, be it one, a list or rows."""
    if isinstance(entry, Inputs):
        entry = tuple(vars(entry).values())
    if isinstance(entry, tuple):
        return [value for item in entry for value in values_in(item)]
    return [entry] if isinstance(entry, Value) else []
