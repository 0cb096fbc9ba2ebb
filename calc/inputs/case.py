"""A report's declaration, and a case that has been validated against it."""

import hashlib
import json
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import yaml

from calc.errors import Fault, InputError, ReportError
from calc.inputs.fields import Attachment, Field, Load, Number
from calc.inputs.lists import Numbers, items
from calc.inputs.quantities import spelt, split
from calc.inputs.title_block import TITLE_BLOCK
from calc.inputs.validation import Inputs, Limit, is_given, validate
from calc.trace.text import Text


@dataclass(frozen=True)
class Report:
    """What a report is called and what it takes. `limits` refuse impossible combinations."""

    name: str
    title: Text
    summary: Text
    inputs: tuple[Field, ...]
    limits: tuple[Limit, ...] = ()
    guards: tuple[Callable[[Any, Inputs], None], ...] = ()
    """Each is called with the sheet and the inputs before the verdict, so that a copy of an
    earlier notebook makes the checks that it lacks."""
    in_fire: str | None = None
    """The report that verifies the same fixing in fire, from mostly the same inputs."""
    delivers: Callable[[Inputs], str | None] = lambda _: None
    """The name of a resistance that is this case's outcome, where no check holds it against
    anything. A cautious default that lowers it counts as one that fails."""

    def __post_init__(self) -> None:
        names = ["report", *(field.name for field in self.fields)]
        if twice := {name for name in names if names.count(name) > 1}:
            raise ReportError(f"report {self.name} declares {', '.join(twice)} twice")

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return (*TITLE_BLOCK, *self.inputs)

    def validate(
        self, entries: Mapping[str, Any], load: Load, examples: Collection[str] = ()
    ) -> "Case":
        raw = {name: entry for name, entry in entries.items() if name != "report"}
        inputs, faults = validate(self.fields, raw, load, self.limits, examples)
        if faults:
            raise InputError(*faults)
        given = {name: entry for name, entry in raw.items() if is_given(entry)}
        return Case(self, inputs, given, load)


def _no_files(path: str) -> bytes:
    raise InputError(Fault("", "is not among the case's files", path, "gehört nicht zum Fall"))


@dataclass(frozen=True)
class Case:
    report: Report
    inputs: Inputs
    given: Mapping[str, Any]
    load: Load = _no_files

    def changed(self, changes: Mapping[str, Any]) -> "Case":
        """The case with other entries. One that is changed to None is left out."""
        return self.report.validate({**self.given, **changes}, self.load)

    def value(self, field: Field) -> Any:
        return getattr(self.inputs, field.name)

    @cached_property
    def plain(self) -> dict[str, Any]:
        """Every input that has a value, as JSON in the declared units."""
        values = ((field, self.value(field)) for field in self.report.inputs)
        return {field.name: field.plain(value) for field, value in values if value is not None}

    @cached_property
    def files(self) -> list[Attachment]:
        return [value for value in vars(self.inputs).values() if isinstance(value, Attachment)]

    @cached_property
    def fingerprint(self) -> str:
        """Changes with any input or data file, and not with the title block or a spelling."""
        files = {file.field: file.digest for file in self.files if file.field in self.plain}
        text = json.dumps([self.report.name, self.plain | files], sort_keys=True)
        return hashlib.sha256(text.encode()).hexdigest()[:10]

    def converted(self, field: Field) -> list[tuple[float, str]]:
        """The numbers and units as entered, if any is in another unit than the declared one."""
        raw = self.given.get(field.name)
        if raw is None or not isinstance(field, Number):
            return []
        raws = items(raw, field.fewest, field.most) if isinstance(field, Numbers) else [raw]
        found = [split(item) if isinstance(item, str) else (float(item), "") for item in raws]
        found = [(number, unit or field.unit) for number, unit in found]
        return found if any(unit != field.unit for _, unit in found) else []

    def parameters(self) -> dict[str, Any]:
        """What was given, in one spelling: papermill's parameters, and the attached case file."""
        found: dict[str, Any] = {"report": self.report.name}
        for field in self.report.fields:
            value = self.value(field)
            if field.name not in self.given or value is None:
                continue
            if entered := [
                spelt(float(f"{number:.15g}"), unit) for number, unit in self.converted(field)
            ]:
                found[field.name] = entered if isinstance(field, Numbers) else entered[0]
            else:
                found[field.name] = field.plain(value)
        return found

    def unused(self) -> list[str]:
        """Inputs that were given but do not apply to this case."""
        fields = self.report.inputs
        return [f.name for f in fields if f.name in self.given and self.value(f) is None]

    def entries(self) -> dict[str, Any]:
        """What gives this report again. Unused inputs stay in it as they were."""
        return self.parameters() | {name: _as_text(self.given[name]) for name in self.unused()}

    def as_yaml(self) -> str:
        return yaml.safe_dump(self.entries(), allow_unicode=True, sort_keys=False, width=10**6)


def _as_text(raw: Any) -> Any:
    if isinstance(raw, Mapping):
        return {str(key): _as_text(item) for key, item in raw.items() if item is not None}
    return [_as_text(item) for item in raw] if isinstance(raw, list | tuple) else str(raw)
