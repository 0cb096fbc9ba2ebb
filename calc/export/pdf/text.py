"""Data as Typst code. Text only ever enters a document as a string literal."""

import hashlib
import re
from collections.abc import Iterator, Mapping, Sequence
from functools import lru_cache
from typing import Any

import jinja2
from markupsafe import Markup

from calc.export.pdf.maths import to_typst
from calc.trace import typst
from calc.trace.text import Run

_STYLES = {"strong": "strong", "em": "emph", "code": "code", "s": "strike", "u": "underline"}
_STYLES |= {"sub": "sub", "sup": "super"}
_LONG_WORD = re.compile(r"(\S{25,}|(?<!\S)(?=\S{15})\S*\w\.(?:csv|xlsx|ya?ml|txt|tsv)\b)")
"""Any very long word, and a file name that is wider than the column of values."""
_SYLLABLE = re.compile(r"[^_.]{1,12}(?:_|(?=\.)|$)|\.[^_.]{1,5}$|.{1,6}")
_UNITS = r"(?:[kM]?N(?:·?m)?|[mck]?m|kg|k?J|k?W|K|min|s|h)[²³⁴]?"
_UNIT = re.compile(rf"((?:[\d.,]+\xa0|\[)?\b{_UNITS}/\(?{_UNITS}(?:[·\xa0]?K\))?(?!\w)\]?)")
"""A line must not break at the stroke of a unit."""
_BEFORE_UNIT = re.compile(rf"(?<=\d) (?=(?:{_UNITS}|°C|%)(?!\w))|(?<=Ø) ")


def literal(value: Any) -> Markup:
    """What `{{ value }}` writes in a Typst template."""
    if isinstance(value, Markup):
        return value
    if isinstance(value, jinja2.Undefined):
        value = str(value)  # raises, with the name that is missing
    if isinstance(value, str):
        return Markup(typst.string(value))
    if isinstance(value, Mapping):
        entries = "".join(f"{literal(key)}: {literal(item)}, " for key, item in value.items())
        return Markup(f"({entries or ':'})")
    if isinstance(value, list | tuple):
        return Markup(f"({''.join(f'{literal(item)}, ' for item in value)})")
    if value is None or isinstance(value, bool):
        return Markup(str(value).lower())
    return Markup(repr(float(value) if isinstance(value, float) else int(value)))


def verbatim(name: str) -> Markup:
    """A string that is not printed, and so needs no font."""
    return Markup(re.sub(r"[^ -~]", lambda c: f"\\u{{{ord(c[0]):x}}}", typst.string(name)))


@lru_cache(4096)
def symbol(name: str) -> Markup:
    return Markup(f"${typst.write_symbol(name)}$")


def runs(text: list[Run]) -> Markup:
    """Running text as Typst content."""
    return Markup(f"[{''.join(map(_run, _tied(text)))}]")


def _tied(text: list[Run]) -> Iterator[Run]:
    """A number stays on the line of its unit, though it is a run of its own."""
    last = " "
    for run in text:
        yield _BEFORE_UNIT.sub("\xa0", last + run)[1:] if isinstance(run, str) else run
        last = run[-1] if isinstance(run, str) and run else " "


def _run(run: Run) -> str:
    match run:
        case str():
            return _plain(run)
        case {"symbol": name}:
            return symbol(name)
        case {"element": element}:
            return f"${to_typst(element)}$"
        case {"break": _}:
            return "#linebreak();"
        case {"link": inner, "to": address}:
            return f"#link({literal(address)}, text(fill: accent, {runs(inner)}));"
        case {"picture": alt, "image": x}:
            return (
                f"#box(sized(..{literal([path_of(x.suffix, x.content), x.width, x.height, alt])}));"
            )
    ((style, inner),) = run.items()
    return f"#{_STYLES[style]}({runs(inner)});"


def path_of(suffix: str, content: bytes) -> str:
    """Where a document finds a file of this content."""
    return f"/asset-{hashlib.sha256(content).hexdigest()[:16]}{suffix}"


@lru_cache(4096)
def _plain(text: str) -> str:
    parts = enumerate(_LONG_WORD.split(text))
    return "".join((_breakable if i % 2 else _words)(x) for i, x in parts)


def _words(text: str) -> str:
    parts = enumerate(_UNIT.split(text))
    return "".join(f"#box({literal(x)});" if i % 2 else f"#{literal(x)};" for i, x in parts if x)


def _breakable(word: str) -> str:
    """Boxes let a word break that is wider than its column, and add no character to it."""
    return "".join(f"#box({literal(part)});" for part in _SYLLABLE.findall(word))


def pieces(part: Sequence[str], lead: str = "") -> Markup:
    """Each piece is a box, so that the line may break between pieces and nowhere else."""
    if not part:
        return Markup("[]")
    first = f'"" {lead} {part[0]}' if lead else part[0]
    boxes = "".join(f"#box($display({piece})$);" for piece in (first, *part[1:]))
    return Markup(f"[{boxes}]")
