"""Boxes as Word's equation markup (OMML), and that markup read back into tokens for the audit."""

from xml.etree import ElementTree
from xml.sax.saxutils import escape

from calc.trace.audit import Token, Unreadable
from calc.trace.functions import FUNCTIONS
from calc.trace.layout import Row
from calc.trace.symbols import Symbol, is_word, symbol
from calc.trace.typeset import Notation

NAMESPACES = (
    'xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math" '
    'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
)
FONT = "Cambria Math"

_M = "{http://schemas.openxmlformats.org/officeDocument/2006/math}"
_SIGNS = frozenset("+−·/(),;∑=<>≤≥≠")


def run(text: str, kind: str = "") -> str:
    """`kind` is "nor" for upright text, or "lit" for a sign that nothing is to be built from."""
    style = f"<m:rPr><m:{kind}/></m:rPr>" if kind else ""
    font = f'<w:rPr><w:rFonts w:ascii="{FONT}" w:hAnsi="{FONT}"/></w:rPr>'
    return f'<m:r>{style}{font}<m:t xml:space="preserve">{escape(text)}</m:t></m:r>'


def _element(tag: str, properties: str = "", **parts: str) -> str:
    inner = "".join(f"<m:{name}>{markup}</m:{name}>" for name, markup in parts.items())
    return f"<m:{tag}>{properties and f'<m:{tag}Pr>{properties}</m:{tag}Pr>'}{inner}</m:{tag}>"


def write_symbol(name: str) -> str:
    base, sub, sup = symbol(name)
    letters = [base] if is_word(base) else list(base)
    core = "".join(run(c, "nor" if len(c) > 1 or c in "ΣΔ" else "") for c in letters)
    scripts = {place: run(text, "nor") for place, text in (("sub", sub), ("sup", sup)) if text}
    if scripts:
        return _element("s" + "".join(scripts).replace("s", "S"), e=core, **scripts)
    return _element("box", e=core) if len(letters) > 1 else core


def write(row: Row) -> str:
    out = []
    for box in row:
        match box:
            case ["n", digits]:
                out.append(run(digits))
            case ["f", name]:
                out.append(run(name, "nor"))
            case ["s", name, _]:
                out.append(write_symbol(name))
            case ["pi"]:
                out.append(run("π", "nor"))
            case ["o", sign]:
                out.append(run(sign, "lit" if sign in "()/∑" else ""))
            case ["frac", above, below]:
                out.append(_element("f", num=write(above), den=write(below)))
            case ["sup", base, exponent]:
                out.append(_element("sSup", e=write(base), sup=write(exponent)))
            case ["sqrt", inner]:
                out.append(_element("rad", '<m:degHide m:val="1"/>', deg="", e=write(inner)))
            case ["fence", left, inner, right]:
                ends = f'<m:begChr m:val="{left}"/><m:endChr m:val="{right}"/>'
                out.append(_element("d", ends, e=write(inner)))
    return "".join(out)


def read(markup: str) -> list[Token]:
    try:
        return _row(ElementTree.fromstring(f"<m:e {NAMESPACES}>{markup}</m:e>"))
    except (ElementTree.ParseError, KeyError) as error:
        raise Unreadable(str(error)) from error


def _row(element: ElementTree.Element) -> list[Token]:
    return [token for child in element for token in _tokens(child)]


def _tokens(element: ElementTree.Element) -> list[Token]:
    tag = element.tag.removeprefix(_M)
    parts = {child.tag.removeprefix(_M): child for child in element}
    text = {name: "".join(part.itertext()) for name, part in parts.items()}
    settings = {
        setting.tag.removeprefix(_M): setting.get(f"{_M}val", "")
        for setting in element.findall(f"{_M}{tag}Pr/*")
    }
    primed = element.findtext(f"{_M}sup/{_M}r/{_M}t", "").endswith("′")
    match tag:
        case "r":
            return [_word(text["t"], upright="nor" in settings)]
        case "box" | "sSub" | "sSubSup" | "sSup" if tag != "sSup" or primed:
            return [("symbol", Symbol(text["e"], text.get("sub", ""), text.get("sup", "")))]
        case "sSup":
            return [*_row(parts["e"]), ("exponent", _row(parts["sup"]))]
        case "f" if not settings:
            return [("fraction", [_row(parts["num"]), _row(parts["den"])])]
        case "rad" if not text["deg"]:
            return [("function", "sqrt"), ("sign", "("), *_row(parts["e"]), ("sign", ")")]
        case "d" if settings["begChr"] == settings["endChr"] == "|":
            return [("function", "abs"), ("sign", "("), *_row(parts["e"]), ("sign", ")")]
        case "d":
            return [("sign", settings["begChr"]), *_row(parts["e"]), ("sign", settings["endChr"])]
    raise Unreadable(f"<m:{tag}>")


def _word(text: str, *, upright: bool) -> Token:
    if text in _SIGNS:
        return "sign", text
    if text[:1].isdigit():
        return "number", text
    if upright and text == "π":
        return "pi", ""
    return ("function", text) if text in FUNCTIONS else ("symbol", Symbol(text, "", ""))


OMML = Notation(lambda row, _step, _continued: write(row), read)
