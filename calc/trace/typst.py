"""Boxes as Typst maths, and that markup read back into tokens for the audit."""

import re

from calc.trace.audit import Token, Unreadable
from calc.trace.layout import Row
from calc.trace.symbols import Symbol, is_word, symbol

_SIGNS = {
    "·": "dot.op",
    "/": "\\/",
    "(": "\\(",
    ")": "\\)",
    ",": "\\, thick",
    ";": "\\; thick",
    "∑": "inline(sum)",
}
_FENCES = {"(": "lr((", "|": "abs(", "⌈": "ceil(", "⌊": "floor("}


def string(text: str) -> str:
    """A Typst string literal, which is the only way that text enters a Typst document."""
    escaped = re.sub(r'["\\\x00-\x1f]', lambda c: f"\\u{{{ord(c[0]):x}}}", text)
    return f'"{escaped}"'


def write_symbol(name: str) -> str:
    base, sub, sup = symbol(name)
    scripts = f", br: {string(sub)}" if sub else ""
    scripts += f", tr: {'prime' if sup == '′' else string(sup)}" if sup else ""
    letters = f"#{string(base)}" if is_word(base) else " ".join(base)
    return f"attach({letters}{scripts})" if scripts else f"attach({letters})"


def write(row: Row, *, continued: bool = False) -> str:
    """`continued` marks a piece that follows another, so that a leading sign is binary."""
    out = ['""'] if continued and row[0][0] == "o" and row[0][1] in "+−·" else []
    for box in row:
        match box:
            case ["n", digits]:
                out.append(f'class("normal", "{digits}")')
            case ["s", name, _]:
                out.append(write_symbol(name))
            case ["pi"]:
                out.append("upright(pi)")
            case ["f", name]:
                out.append(f'op("{name}")')
            case ["o", sign]:
                out.append(str(_SIGNS.get(sign, sign)))
            case ["frac", above, below]:
                out.append(f"frac({_full_size(above)}, {_full_size(below)})")
            case ["sup", base, exponent]:
                out.append(f"attach({write(base)}, t: {write(exponent)})")
            case ["sqrt", inner]:
                out.append(f"sqrt({write(inner)})")
            case ["fence", left, inner, _]:
                out.append(f"{_FENCES[left]}{write(inner)}{'))' if left == '(' else ')'}")
    return " ".join(out)


def _full_size(row: Row) -> str:
    """A fraction within a fraction keeps its size, or its subscripts could not be read."""
    markup = write(row)
    return f"display({markup})" if "frac(" in markup else markup


_LEXEME = re.compile(
    r"""\s*(?:
      class\("normal",\ "(?P<number>[\d.,]+)"\)
    | attach\((?P<base>\#"\w+"|\w(?:\ \w)?)
        (?:,\ br:\ "(?P<sub>[^"]*)")?
        (?:,\ tr:\ (?:"(?P<sup>[^"]*)"|(?P<prime>prime)))?\)
    | op\("(?P<function>\w+)"\)
    | (?P<pi>upright\(pi\))
    | (?P<sign>dot\.op|inline\(sum\)|\\[/()]|\\[,;]\ thick|[+−=<>≤≥≠])
    | (?P<open>frac|attach|sqrt|abs|ceil|floor|lr|display|)\(
    | (?P<next>,\ t:|,)
    | (?P<close>\))
    | ""
    )""",
    re.VERBOSE,
)
_MEANING = {markup: sign for sign, markup in _SIGNS.items()}


def read(markup: str) -> list[Token]:
    stack: list[tuple[str, list[list[Token]]]] = [("", [[]])]
    position = 0
    while position < len(markup):
        found = _LEXEME.match(markup, position)
        if found is None or (found["close"] and len(stack) == 1):
            raise Unreadable(markup[position:])
        position = found.end()
        tokens = stack[-1][1][-1]
        if found["base"]:
            base = re.sub(r'[#" ]', "", found["base"])
            sup = "′" if found["prime"] else found["sup"] or ""
            tokens.append(("symbol", Symbol(base, found["sub"] or "", sup)))
        elif found["open"] is not None:
            stack.append((found["open"], [[]]))
        elif found["next"]:
            stack[-1][1].append([])
        elif found["close"]:
            closed = _closed(*stack.pop())
            stack[-1][1][-1] += closed
        elif kind := found.lastgroup:
            tokens.append((kind, _MEANING.get(found[kind], found[kind])))
    if len(stack) > 1 or len(stack[0][1]) > 1:
        raise Unreadable(markup)
    return stack[0][1][0]


def _closed(name: str, parts: list[list[Token]]) -> list[Token]:
    match name, parts:
        case "frac", [_, _]:
            return [("fraction", parts)]
        case "attach", [base, exponent]:
            return [*base, ("exponent", exponent)]
        case "lr" | "display", [inner]:
            return inner
        case "", [inner]:
            return [("sign", "("), *inner, ("sign", ")")]
        case "sqrt" | "abs" | "ceil" | "floor", [inner]:
            return [("function", name), ("sign", "("), *inner, ("sign", ")")]
    raise Unreadable(name)
