"""Rows that hold a mean, a total or the like, and no test or position."""

import math
import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress

from calc.errors import note
from calc.inputs.table import Row, Table

_WORDS = (
    r"(?:arith\w*\.? )?mean|average|avg|sum|(?:sub)?total|median|min(?:imum)?|max(?:imum)?|count"
    r"|st(?:andar)?d?\.? ?dev(?:iation)?|std|sd|cov|coefficient of variation"
    r"|mittel(?:wert)?|mw|durchschnitt|(?:zwischen)?summe|gesamt|anzahl|stabw"
    r"|st(?:andar)?d\.?[ -]?abw(?:eichung)?|variationskoeff(?:izient)?"
    r"|5[ -]?%[ -]?fra[ck]tile?|[σø∅⌀]"
)
_LABEL = re.compile(rf"(?:{_WORDS})(?: value| load)?\.?(?: ?[\[(].*[\])])? ?[:=]?")
_TOTAL = re.compile(
    r"(?i)(?:(?:grand |sub)?totals?|sum|(?:zwischen|gesamt)?(?:summe|ergebnis)"
    r"|(?:ins)?gesamt|mean|average|mittelwert)\b|[Σ∑]"
)
_SYMBOLS = {"n", "s", "v"}


def is_label(text: str) -> bool:
    return bool(_LABEL.fullmatch(text.casefold()))


def without_totals(
    table: Table, words: Collection[str], own: Collection[str] = ()
) -> Iterator[Row]:
    """The rows of a schedule that are positions. The columns `words` hold no numbers.

    A position may be called "Total", so its numbers must also add up those of the rows above.
    No total has one of the inputs `own`, such as a list or a choice, or a label and a title.
    """
    above: list[Row] = []
    start = 0
    for index, row in enumerate(table.rows):
        texts = [row["position"]] if "position" in row else row.values()
        labelled = any(_TOTAL.match(cell.text) for cell in texts)
        given = [name for name, cell in row.items() if cell.column.known and name not in words]
        unnamed = "position" not in row and above and "position" in above[-1]
        exact = any(_TOTAL.fullmatch(cell.text.rstrip(": ")) for cell in texts)
        said = [name for name in row if name in words and not _TOTAL.match(row[name].text)]
        described = any(name in own or not (exact or name == "report") for name in said)
        if given and (labelled or unnamed):
            is_total = any(
                all(_adds_up(name, row, rows, labelled) for name in given)
                for rows in (above[start:], above, table.rows[:index])
                if len(rows) > (not labelled)
            )
        else:
            is_total = bool(above and len(row) == 1 and exact)
        if is_total and (described or (not labelled and len(given) == 1)):  # it may be chance
            note(f"{row.place}: is taken as a position, though it adds up the rows above")
        elif is_total:
            note(f"{row.place}: is skipped, since it holds the totals of the rows above")
            start = len(above)
            continue
        elif exact:
            note(f"{row.place}: is taken as a position, since it does not add up the rows above")
        above.append(row)
        yield row


def _adds_up(name: str, row: Row, rows: Sequence[Row], labelled: bool) -> bool:
    with suppress(ValueError):
        numbers = [other[name].quantity()[0] for other in rows if name in other]
        total = sum(numbers)
        totals = (total, total / max(len(numbers), 1)) if labelled else (total,)
        return any(math.isclose(row[name].quantity()[0], x, rel_tol=1e-3) for x in totals)
    return False


def labels(rows: Sequence[Mapping[str, str]]) -> Iterator[str]:
    """For each row, given as its texts by column: the label that makes it no test, or "".

    Leaving a test out could raise the resistance, so a label in a column of remarks is not enough,
    and a series that is really called "min" is told by its test numbers or its length.
    """
    names = [row.get("series", "").casefold() for row in rows]
    for i, row in enumerate(rows):
        series, test = row.get("series", ""), row.get("test", "")
        alone = names[i] not in (*names[max(i - 1, 0) : i], *names[i + 1 : i + 2])
        if is_label(test):
            yield test
        elif not series:
            yield next((x for x in row.values() if is_label(x) or x.casefold() in _SYMBOLS), "")
        elif is_label(series) and test in ("", series) and alone:
            yield series
        else:
            yield ""
