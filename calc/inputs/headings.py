"""Column headings: `F_u`, `F_u [kN]`, `f_u (kN)`, `F_u in kN`, or the units in a row below."""

import re
from collections.abc import Collection

from calc.inputs.quantities import respelt

_BRACKETED = re.compile(r"(.*?) ?[\[(] ?(?:in )?([^\[\]()]*?) ?[\])]")
_PART = r"(?:[kM]?N(?:mm|cm|m)?|[kMG]?Pa|mm|cm|m|kg|s|min|°C?|%)(?:\^?\d|[²³])?"
_COMMON = re.compile(rf"{_PART}(?:/{_PART})?|[-–]")
_TRAILING = re.compile(rf"(.+?)(?: in | ?/ ?)({_COMMON.pattern})")
_NO_UNIT = ("-", "–", "—", "1", "pcs", "no.", "St.", "Stk", "Stk.", "Stück")
_DASHES = re.compile(r"[\[(]? ?[-–—−]+ ?[\])]?")
_LONGEST = 200


class Headings:
    """Knows which of the `known` names a heading means."""

    def __init__(self, known: Collection[str]) -> None:
        self.known = set(known)
        self._loose: dict[str, list[str]] = {}
        for name in sorted(self.known):
            self._loose.setdefault(_joined(name).casefold(), []).append(name)

    def candidates(self, name: str) -> list[str]:
        """The exact name if there is one, else all that differ in letter case or spaces only."""
        if name in self.known:
            return [name]
        found = self._loose.get(_joined(name).casefold(), [])
        return [option for option in found if _joined(option) == _joined(name)] or found

    def count(self, texts: Collection[str]) -> int:
        """How many different known names there are among the texts."""
        return len({found[0] for text in texts if (found := self.candidates(parts(text)[0]))})


def _joined(name: str) -> str:
    return re.sub(r"[ _,-]+", "_", name.rstrip(":* "))


def parts(heading: str) -> tuple[str, str]:
    """The name and the unit of a heading."""
    if len(heading) > _LONGEST:
        return heading, ""
    found = _BRACKETED.fullmatch(heading) or _TRAILING.fullmatch(heading)
    if not found:
        return heading, ""
    return found[1], "" if found[2] in _NO_UNIT else respelt(found[2])


def is_dash(text: str) -> bool:
    """`-`, `---` or `[–]`: nothing, or no unit."""
    return bool(_DASHES.fullmatch(text))


def lone_unit(text: str) -> str | None:
    """The unit, if the text is nothing else: `[kN]` or `kN`, and "" for `-`."""
    if is_dash(text):
        return ""
    name, unit = parts(f"[{text}]" if _COMMON.fullmatch(respelt(text)) else text)
    return None if name or re.match(r"[\d{-]|.*[:,;]", unit) else unit
