"""Random cases, made from the examples by changing inputs within their declarations."""

import math
from dataclasses import replace
from functools import cache

from directions import LOADS
from starts import STARTS
from support import EXAMPLES

import calc
from calc import catalogue
from calc.inputs import Choice, Count, Flag, Number, Numbers, Rows
from calc.inputs.source import Source, read_case

TYPICAL = {"mm": 100, "kN": 5, "kNm": 0.4, "Nm": 80, "N/mm²": 150, "mm²": 100, "m": 12, "%": 15}
WORDS = {
    "annex": ["EN", "DE"],
    "wind_zone": ["1", "2", "3", "4"],
    "size": ["M8", "M10", "M12", "M16", "M20"],
    "steel_grade": ["5.8", "8.8"],
    "temperature_range": ["I", "II", "III"],
    "hole": ["dry", "flooded"],
}
"""Of the inputs whose choices stand in an annex or a product file."""


def fields(report):
    return {field.name: field for field in catalogue.named(report).report.inputs}


def source(case):
    return Source(case, folder=EXAMPLES)


def outcome(case):
    """The result, or None if the case is refused."""
    try:
        return calc.check(source(case))
    except calc.InputError:
        return None


@cache
def examples(report):
    """As plain numbers in the declared units."""
    sources = [read_case(path) for path in sorted(EXAMPLES.glob("*.yaml"))]
    sources.append(replace(source({}), entries=catalogue.named(report).example()))
    found = []
    for one in sources:
        if one.entries.get("report") == report:
            declared = catalogue.named(report).report
            case = one.without_unused(declared, one.entries if one is sources[-1] else (), False)
            inputs = calc.check(case)["inputs"]
            found.append({"report": report})
            for name, field in fields(report).items():
                if case.entries.get(name) is not None:
                    numeric = isinstance(field, Number | Flag | Choice | Rows) and name in inputs
                    found[-1][name] = inputs[name] if numeric else case.entries[name]
    return found + [case for case in STARTS if case["report"] == report]


def choices(field):
    if isinstance(field, Flag):
        return [False, True]
    return list(getattr(field, "among", WORDS.get(field.name, ())))


def held(field, number):
    """The nearest number that the field allows."""
    least = max(x for x in (field.ge, field.gt and field.gt * 1.001, -1e9) if x is not None)
    most = min(x for x in (field.le, field.lt and field.lt * 0.999, 1e9) if x is not None)
    number = min(max(number, least), most)
    return round(number) if isinstance(field, Count) else number


def scaled(field, entry, factor):
    if isinstance(entry, list):
        return [scaled(field, item, factor) for item in entry]
    return held(field, entry * factor)


def other(field, entry, random):
    """Another entry for the field. Without one to start from, a typical one."""
    if options := choices(field):
        return random.choice([x for x in options if x != entry] or options)
    if isinstance(field, Rows) and entry:
        rows, column = [dict(row) for row in entry], random.choice(field.columns)
        row = random.choice(rows)
        row[column.name] = other(column, row.get(column.name), random)
        return rows
    if not isinstance(field, Number):
        return entry
    if isinstance(field, Count):
        return held(field, (entry or field.ge or 1) + random.choice((-1, 1, 1, 2)))
    if not entry:
        narrow = field.le is not None and field.le <= 10
        entry = random.uniform(field.ge or 0, field.le) if narrow else TYPICAL.get(field.unit, 1)
        entry *= random.choice((1, -1)) if (field.ge or 0) < 0 and not narrow else 1
        entry = [entry] if isinstance(field, Numbers) else entry
    changed = scaled(field, entry, math.exp(random.gauss(0, 0.55)))
    return (
        [float(f"{x:.3g}") for x in changed]
        if isinstance(changed, list)
        else float(f"{changed:.3g}")
    )


def loaded(case, factor):
    """The case with all its loads times a factor."""
    names = LOADS[case["report"]]

    def times(name, entry):
        if isinstance(entry, list) and entry and isinstance(entry[0], dict):
            return [{key: times(key, x) for key, x in row.items()} for row in entry]
        return entry * factor if name in names and entry is not None else entry

    return {name: times(name, entry) for name, entry in case.items()}


def any_case(report, random):
    """A few steps away from an example. A step is kept if it breaks no further condition."""
    case, declared = dict(random.choice(examples(report))), fields(report)
    for _ in range(random.randint(1, 14)):
        name = random.choice([*declared, *(n for n in declared if n in case)])
        known = [example[name] for example in examples(report) if name in example]
        start = case.get(name) or (random.choice(known) if known else None)
        drop = name in case and random.random() < 0.2
        step = case | {name: None if drop else other(declared[name], start, random)}
        step = {name: entry for name, entry in step.items() if entry is not None}
        if (result := outcome(step)) is None:
            continue
        if all(c["status"] == "pass" for c in result["conditions"]) or random.random() < 0.1:
            case = step
    return case
