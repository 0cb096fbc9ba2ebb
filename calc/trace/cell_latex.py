"""The lines of a handcalcs cell as LaTeX."""

import re
from typing import Any

from calc.trace.cell_layout import GAP, lay_out
from calc.trace.layout import Row
from calc.trace.symbols import is_word, symbol

_LATEX = {"·": r"\cdot", "−": "-", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "∑": r"\sum"}
_LATEX |= {"⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor"}


def latex(row: Row) -> str:
    """For JupyterLab, and for a notebook that asks for the LaTeX. No report is made from it."""
    out = []
    for box in row:
        match box:
            case ["n" | "f", text]:
                out.append(text if re.fullmatch(r"[\d.]+", text) else _latex_text(text))
            case ["s", name, _]:
                base, sub, sup = symbol(name)
                scripts = (
                    f"{mark}{{{_latex_text(x)}}}" for mark, x in (("_", sub), ("^", sup)) if x
                )
                out.append((_latex_text(base) if is_word(base) else base) + "".join(scripts))
            case ["pi"]:
                out.append(r"\pi")
            case ["o", sign]:
                out.append(_LATEX.get(sign, sign))
            case ["frac", above, below]:
                out.append(rf"\frac{{{latex(above)}}}{{{latex(below)}}}")
            case ["sup", base, exponent]:
                out.append(f"{{{latex(base)}}}^{{{latex(exponent)}}}")
            case ["sqrt", inner]:
                out.append(rf"\sqrt{{{latex(inner)}}}")
            case ["fence", left, inner, right]:
                left, right = (_LATEX.get(sign, sign) for sign in (left, right))
                out.append(rf"\left{left} {latex(inner)} \right{right}")
    return " ".join(out)


def _latex_text(text: str) -> str:
    plain = re.sub(r"[{}$%&#_]", r"\\\g<0>", text.replace("\\", "/").replace(GAP, " "))
    return rf"\text{{{plain}}}"


def as_latex(items: list[dict[str, Any]]) -> str:
    out = []
    for item in items:
        if item["type"] != "line":
            out.append("&" + _latex_text(" ".join(item.get("text", "").split())))
            continue
        rows = lay_out(item, "en")
        result = rows.result or [["n", (item["result"] or {}).get("text", "")]]
        out += [rf"&{latex(why)} : \quad {latex(shown)}" for why, shown in rows.because]
        if item["result"]:
            sides = [rows.formula, rows.numbers, result]
            asked = zip(("sym", "num", "res"), sides, strict=True)
            shown = [row for side, row in asked if row and side in item["style"]["sides"]]
            out.append(f"{latex(rows.name)} &= {' = '.join(map(latex, shown or [result]))}")
    return "\\begin{aligned}\n" + " \\\\\n".join(out) + "\n\\end{aligned}"
