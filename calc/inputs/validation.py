"""Raw entries against their declarations, with all faults found in one pass."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from calc.errors import Fault, InputError, nearest, say
from calc.inputs.fields import REQUIRED, Field, Load


class _Faulty(AttributeError):
    """An input was read that has a fault, which is reported already, or that does not exist."""


class Inputs:
    """Validated inputs as attributes. One that is left out or does not apply is None."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        vars(self).update(values)

    def __getattr__(self, name: str) -> Any:
        raise _Faulty(f"there is no input {name}{nearest(name, vars(self))}")

    def __repr__(self) -> str:
        return f"Inputs({vars(self)})"


def unwatched(case: Inputs) -> Inputs:
    """The same inputs, for a look that is no use of them: the sheet may still name them unused."""
    return Inputs(vars(case))


def optional(inputs: Inputs, name: str) -> Any:
    """An input that not every report has. Unlike `vars(inputs)`, this counts as reading it."""
    return getattr(inputs, name) if name in vars(inputs) else None


Limit = Callable[[Inputs], Iterable[Fault]]
"""Yields what is impossible about several inputs together."""


def is_given(raw: Any) -> bool:
    return raw is not None and not (isinstance(raw, str) and not raw.strip())


def quoted(raw: Any) -> str:
    text = f"[{', '.join(map(str, raw))}]" if isinstance(raw, list) else " ".join(str(raw).split())
    return f"'{text[:57]}...'" if len(text) > 60 else f"'{text}'"


def missing(field: Field, needed_with: str = "") -> Fault:
    why = needed_with and say(" (needed with {})", " (nötig bei {})", needed_with)
    return Fault(
        field.name, say("is missing{}; give {}", "fehlt{}; anzugeben: {}", why, field.allowed())
    )


def refused(field: Field, raw: Any, error: ValueError) -> str:
    """The value, what is wrong with it and what is allowed."""
    return say("{} {}; allowed: {}", "{} {}; zulässig: {}", quoted(raw), error, field.allowed())


def validate(
    fields: Sequence[Field],
    raw: Mapping[str, Any],
    load: Load,
    limits: Sequence[Limit] = (),
    examples: Collection[str] = (),
) -> tuple[Inputs, list[Fault]]:
    """`examples` names entries that nobody gave, so that it is no fault if they do not apply."""
    names = {field.name for field in fields}
    faults = [
        Fault(
            str(name),
            say(
                "is no known input{}",
                "ist keine bekannte Eingabe{}",
                nearest(str(name), sorted(names)),
            ),
        )
        for name in raw
        if name not in names
    ]
    inputs = Inputs({})

    def attempt(action: Callable[[], Any]) -> Any:
        """A test that needs a faulty input is left out; with no fault, the test is wrong."""
        if not faults:
            return action()
        with suppress(_Faulty):
            return action()

    for field in fields:
        when = field.when
        applies = when is None or attempt(lambda: bool(when.test(inputs)))  # noqa: B023
        entry = raw[field.name] if is_given(raw.get(field.name)) else field.default
        try:
            if entry is REQUIRED and applies:
                faults.append(missing(field, when.said if when else ""))
                continue
            value = None if entry is None or entry is REQUIRED else field.parse(entry, load)
            chosen = value not in (None, field.default) and field.name not in examples
            if when and when.strict and applies is False and chosen:
                only = "applies only with {}; leave it out", "gilt nur bei {}; lassen Sie es weg"
                faults.append(Fault(field.name, say(*only, when.said)))
            if when and when.else_optional and chosen:
                applies = True
            if applies is not None:
                vars(inputs)[field.name] = value if applies else None
        except ValueError as error:
            faults.append(Fault(field.name, refused(field, entry, error)))
        except InputError as error:
            faults += error.faults
    for limit in limits:
        attempt(lambda: faults.extend(limit(inputs)))  # noqa: B023
    return inputs, faults
