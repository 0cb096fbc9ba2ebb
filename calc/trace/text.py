"""Our words in both languages. What is filled into them stays plain text."""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from calc.trace.numbers import localise, spell

LANGUAGES = ("en", "de")

Run = str | dict[str, Any]
"""A piece of running text: characters, {"symbol": "N_Rk_c"}, or {style: [runs]} from Markdown."""

_MARK = re.compile(r"(\$\w+\$|\{\w+\})")


@dataclass(frozen=True, eq=False)
class Text:
    """English and German. `$N_Rk_c$` is set as a symbol; `{name}` is filled by `format`."""

    en: str
    de: str
    fills: dict[str, Any] = field(default_factory=dict)

    def format(self, **fills: Any) -> "Text":
        """Fill the placeholders with texts, numbers, citations or the user's words."""
        return replace(self, fills=self.fills | fills)

    def runs(self, language: str) -> list[Run]:
        found: list[Run] = []
        for index, part in enumerate(_MARK.split(getattr(self, language))):
            if index % 2 == 0:
                found += [part] if part else []
            elif part[0] == "$":
                found.append({"symbol": part[1:-1]})
            else:
                found += runs(self.fills[part[1:-1]], language)
        return found

    def plain(self, language: str) -> str:
        return plain(self.runs(language))


def T(en: str, de: str | None = None, /, **fills: Any) -> Text:
    """A text; without `de` it reads the same in both languages."""
    return Text(en, en if de is None else de, fills)


def runs(thing: Any, language: str) -> list[Run]:
    """Anything that may stand in a sentence or a table cell, as running text."""
    if thing is None:
        return ["–"]
    if hasattr(thing, "runs"):
        return list(thing.runs(language))
    if isinstance(thing, bool):
        return (T("yes", "ja") if thing else T("no", "nein")).runs(language)
    if isinstance(thing, int | float):
        return [localise(spell(thing), language)]
    if isinstance(thing, list | tuple):
        gap = "; " if language == "de" else ", "
        return [run for item in thing for run in (gap, *runs(item, language))][1:]
    return [str(thing)]


def plain(text: list[Run]) -> str:
    pieces = (run if isinstance(run, str) else next(iter(run.values())) for run in text)
    return "".join(piece if isinstance(piece, str) else plain(piece) for piece in pieces)
