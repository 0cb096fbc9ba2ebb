"""Boxes as MathML, and MathML read back into tokens for the audit."""

from collections.abc import Callable
from html import escape
from xml.etree import ElementTree

from calc.trace.audit import Token, Unreadable
from calc.trace.layout import Row
from calc.trace.symbols import Symbol, is_word, symbol

Link = Callable[[int], str]
"""Gives the id of the step or input that defined a step's n-th argument."""


def write_symbol(name: str) -> str:
    base, sub, sup = symbol(name)
    letters = [base] if is_word(base) else list(base)
    upright = ' mathvariant="normal"'
    core = "".join(f"<mi{upright if c in 'ΣΔ' else ''}>{escape(c)}</mi>" for c in letters)
    scripts = "".join(f"<mtext>{escape(script)}</mtext>" for script in (sub, sup) if script)
    tag = "m" + "sub" * bool(sub) + "sup" * bool(sup)
    return f"<{tag}><mrow>{core}</mrow>{scripts}</{tag}>" if scripts else core


def write(row: Row, link: Link | None = None, *, continued: bool = False) -> str:
    """`continued` marks a piece that follows another, so that a leading sign is binary."""

    def group(inner: Row) -> str:
        return f"<mrow>{write(inner, link)}</mrow>"

    out = []
    for index, box in enumerate(row):
        match box:
            case ["n", digits]:
                out.append(f"<mn>{digits}</mn>")
            case ["s", name, argument]:
                markup = f'<mrow class="sym">{write_symbol(name)}</mrow>'
                if link and (target := escape(link(argument))):
                    # Browsers follow no href on MathML, but allow HTML inside <ms>.
                    markup = f'<ms><a href="#{target}"><math>{markup}</math></a></ms>'
                out.append(markup)
            case ["pi"]:
                out.append('<mi mathvariant="normal">π</mi>')
            case ["f", name]:
                out.append(f'<mi class="fn">{name}</mi>')
            case ["o", "(" | ")" | "/" as sign]:
                out.append(f'<mo stretchy="false">{sign}</mo>')
            case ["o", "," | ";" as sign]:
                out.append(f'<mo lspace="0" rspace="0.35em">{sign}</mo>')
            case ["o", "∑"]:
                out.append('<mo largeop="false">∑</mo>')
            case ["o", sign]:
                before = row[index - 1] if index else ["n"] if continued else ["o", "("]
                unary = sign == "−" and before[0] == "o" and before[1] != ")"
                out.append(f'<mo form="{"prefix" if unary else "infix"}">{escape(sign)}</mo>')
            case ["frac", above, below]:
                out.append(f"<mfrac>{group(above)}{group(below)}</mfrac>")
            case ["sup", base, exponent]:
                out.append(f"<msup>{group(base)}{group(exponent)}</msup>")
            case ["sqrt", inner]:
                out.append(f"<msqrt>{write(inner, link)}</msqrt>")
            case ["fence", left, inner, right]:
                out.append(
                    f'<mrow class="fence"><mo>{left}</mo>{group(inner)}<mo>{right}</mo></mrow>'
                )
    return "".join(out)


def read(markup: str) -> list[Token]:
    try:
        return _tokens(ElementTree.fromstring(f"<mrow>{markup}</mrow>"))
    except (ElementTree.ParseError, ValueError) as error:
        raise Unreadable(str(error)) from error


def _tokens(element: ElementTree.Element) -> list[Token]:
    text = element.text or ""
    if element.get("class") == "sym":
        return [("symbol", _symbol(element))]
    parts = [_tokens(child) for child in element]
    inner = [token for part in parts for token in part]
    match element.tag:
        case "mrow" if element.get("class") == "fence" and element[0].text == "|":
            return [("function", "abs"), ("sign", "("), *parts[1], ("sign", ")")]
        case "mrow" | "ms" | "a" | "math" if not text:
            return inner
        case "mn":
            return [("number", text)]
        case "mo":
            return [("sign", text)]
        case "mi":
            return [("pi", "")] if text == "π" else [("function", text)]
        case "msqrt":
            return [("function", "sqrt"), ("sign", "("), *inner, ("sign", ")")]
        case "mfrac":
            above, below = parts
            return [("fraction", [above, below])]
        case "msup":
            base, exponent = parts
            return [*base, ("exponent", exponent)]
    raise Unreadable(f"<{element.tag}>")


def _symbol(element: ElementTree.Element) -> Symbol:
    tag = element[0].tag
    scripts = [script.text or "" for script in element.iter("mtext")]
    base = "".join(letter.text or "" for letter in element.iter("mi"))
    return Symbol(base, scripts[0] if "sub" in tag else "", scripts[-1] if "sup" in tag else "")
