"""The renderer for Typst, and that markup read back into tokens for the audit."""

import re

from calc.trace.audit import Token, Unreadable
from calc.trace.notation import Notation, Row
from calc.trace.symbols import Symbol, is_word, letters, symbol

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
_OVERHANG = dict.fromkeys("VWY", 0.28) | {"f": 0.17} | dict.fromkeys("NUrγστ", 0.1)
"""In em. Typst sets a tall subscript beside the overhanging top of these letters, not under it."""
_TALL = re.compile("[A-Zbdfhkl]")


def string(text: str) -> str:
    """A Typst string literal, which is the only way that text enters a Typst document."""
    escaped = re.sub(r'["\\\x00-\x1f]', lambda c: f"\\u{{{ord(c[0]):x}}}", text)
    return f'"{escaped}"'


def write_symbol(name: str) -> str:
    return TYPST.symbol(symbol(name), None)


class TypstRenderer(Notation):
    def text(self, text: str) -> str:
        return f'class("normal", {string(text)})'

    def symbol(self, shape: Symbol, link: str | None) -> str:
        base, sub, sup = shape
        core = f"#{string(base)}" if is_word(base) else " ".join(map(_letter, letters(base)))
        apart = base[-1] in _OVERHANG and _TALL.search(sub) and not (sup or is_word(base))
        closer = f"#h(-{_OVERHANG[base[-1]]}em)" if apart else ""
        scripts = f", br: {closer}{string(sub)}" if sub else ""
        scripts += f", tr: {'prime' if sup == '′' else string(sup)}" if sup else ""
        return f"attach({core}{scripts})"

    def pi(self) -> str:
        return "upright(pi)"

    def function(self, name: str, *, bracketed: bool = True) -> str:
        return f"op({string(name)})"

    def sign(self, sign: str, *, prefix: bool = False) -> str:
        return _SIGNS.get(sign, sign)

    def fraction(self, above: str, below: str) -> str:
        # A fraction within a fraction keeps its size, or its subscripts could not be read.
        above, below = (f"display({x})" if "frac(" in x else x for x in (above, below))
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, t: {exponent})"

    def root(self, inner: str) -> str:
        return f"sqrt({inner})"

    def fence(self, left: str, inner: str, right: str) -> str:
        return f"{_FENCES[left]}{inner}{'))' if left == '(' else ')'}"

    def integral(self, low: str, high: str) -> str:
        return f"attach(∫, b: {low}, t: {high})"

    def write(self, row: Row, *, continued: bool = False) -> str:
        # An operator needs an operand before it to be spaced as one.
        binary = continued and row[0].kind == "operator" and row[0].markup != _SIGNS["/"]
        markup = '""' * binary
        for box in row:
            # A unit brings its own gap, and Typst would keep one between − and a decimal comma.
            markup += " " * (box.kind != "unit" and not markup.endswith("−")) + box.markup
        return markup.lstrip()

    def read(self, markup: str) -> list[Token]:
        return _read(markup)


TYPST = TypstRenderer()


def _letter(letter: str) -> str:
    if letter[1:]:
        return f"std.math.accent({_letter(letter[0])}, {string(letter[1])})"
    return letter if re.fullmatch("[A-Za-z0-9Α-ωϑϕϱ]", letter) else f"#{string(letter)}"


_LEXEME = re.compile(
    r"""\s*(?:
      class\("normal",\ "(?P<number>[^"]*)"\)
    | attach\((?P<base>(?:\#"\w+"|\w)(?:\ (?:\#"\w"|\w))*)
        (?:,\ br:\ (?:\#h\(-[\d.]+em\))?"(?P<sub>[^"]*)")?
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


def _read(markup: str) -> list[Token]:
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
