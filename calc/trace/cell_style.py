"""How a handcalcs cell asks to be printed: by version 1's arguments, or version 2's comments."""

from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

_SIDES = ("sym", "num", "res")


@dataclass(frozen=True)
class Style:
    """`sides` says which of formula, numbers and result are printed."""

    first: bool = False
    code: str = ".5g"
    padded: bool = False
    sides: tuple[str, ...] = _SIDES
    stacked: bool = False
    columns: int = 3
    grid: bool = False
    ignore: bool = False
    check: bool = False
    comma: bool = False
    latin: tuple[str, ...] = ()


def of_cell(words: list[str], *, first: bool) -> Style:
    """From handcalcs' options and the words after `%%render`. `first` means version 1."""
    from handcalcs import get_option

    words = [word.lower() for word in words]
    digits = next((int(word) for word in words if word.isdecimal()), None)
    digits = get_option("display_precision", None) if digits is None else digits
    scientific = bool(get_option("use_scientific_notation", False)) != ("sci_not" in words)
    code = str(get_option("format_code", ".5g"))
    if first or digits is not None:
        code = f".{3 if digits is None else digits}{'e' if scientific else 'f'}"

    def asked(name: str) -> bool:
        return any(name.startswith(word) for word in words if len(word) > 2)

    return Style(
        first=first,
        code=code,
        padded=digits is not None,
        sides=("res",) if asked("params") else ("sym",) if asked("symbolic") else _SIDES,
        stacked=asked("long"),
        columns=int(get_option("param_columns", 3)),
        grid=asked("params"),
        comma=get_option("decimal_separator", ".") == ",",
        latin=tuple(get_option("greek_exclusions", ())),
    )


def commands(comment: str) -> dict[str, Any] | None:
    """What a comment `hc: ...` sets, or None for any other comment."""
    from handcalcs.parsing import comment_parser
    from handcalcs.parsing.commands import parse_commands

    if not comment_parser.is_comment_command(comment):
        return None
    if "=" in comment:
        with suppress(SyntaxError, NameError):
            return dict(comment_parser.parse_kwargs(comment))
    return dict(parse_commands(comment, comment_parser.split_commands(comment)))


def commanded(style: Style, given: dict[str, Any]) -> Style:
    fields = {"multiline": "stacked", "ignore": "ignore", "check": "check", "param_cols": "columns"}
    changes = {field: given[key] for key, field in fields.items() if given.get(key) is not None}
    if code := given.get("format_code"):
        changes |= {"code": str(code), "padded": str(code).endswith("f")}
    if given.get("mode"):
        words = str(given["mode"]).split()
        named = [side for side in _SIDES if side in words] or _SIDES
        changes["sides"] = tuple(side for side in named if f"no_{side}" not in words)
    if given.get("param_line"):
        changes["sides"] = ("res",)
    if given.get("params_block"):
        changes["grid"] = True
    return replace(style, **changes)
