"""A search for wrong passes, over the inputs that each report declares.

usage: python tests/search/hunt.py REPORT CASES [FIRST_SEED]      (with tests/ on PYTHONPATH)
"""

import json
import math
import sys
from collections import namedtuple
from random import Random

from cases import any_case, choices, fields, held, loaded, other, outcome, scaled, source
from directions import LOADS, WORSE
from known import KNOWN, rightly_idle

from calc.inputs import Count, Flag, Number
from calc.run.pipeline import calculate

Finding = namedtuple("Finding", "kind name before after")
"""`before` and `after` are cases that differ in the input `name`."""

NOISE = 2e-3
"""Meshes change with the dimensions, and so do their results, by about this much."""


def numbers(result):
    return {k: v for k, v in result.items() if k not in ("inputs", "fingerprint", "files")}


def statements(case):
    """What the report states, declares and assumes, which the result does not hold."""
    closing = calculate(source(case))[1].closing
    return [closing[x] for x in ("statements", "assumptions", "declarations", "not_checked")]


def dropped(case, name, random):
    """An input that is not named as unused, and that no change of it makes itself felt."""
    field, result = fields(case["report"])[name], outcome(case)
    if (
        name in result["unused"]
        or (result["verdict"], result["utilisation"]) == ("fail", None)  # no resistance is left
        or field.descriptive
        or rightly_idle(case, name)
        or not (choices(field) or isinstance(field, Number))
    ):
        return
    entries = choices(field) or [
        *(scaled(field, case[name], factor) for factor in (1.07, 0.5, 3, 0.1, 30)),
        other(field, case[name], random),
    ]
    tried = []
    for changed in (case | {name: entry} for entry in entries if entry != case[name]):
        if (after := outcome(changed)) is not None:
            if numbers(after) != numbers(result):
                return
            tried.append(changed)
    if tried and all(statements(changed) == statements(case) for changed in tried[:2]):
        yield Finding("dropped", name, case, tried[0])


def ladder(case, name):
    """Cases that get worse step by step in one input, or in all loads."""
    if name == "loads":
        return [loaded(case, factor) for factor in (0.3, 0.6, 1, 1.5, 2.5)]
    field, way = fields(case["report"])[name], WORSE[case["report"]][name]
    if isinstance(field, Flag):
        return [case | {name: entry} for entry in (way == "false", way == "true")]
    if options := choices(field):
        entries = options
    elif isinstance(field, Count):
        entries = sorted({held(field, case[name] + step) for step in (-2, -1, 0, 1, 2)})
    else:
        entries = sorted(scaled(field, case[name], f) for f in (0.3, 0.55, 0.8, 1, 1.3, 2, 4, 10))
    return [case | {name: entry} for entry in (entries if way == "up" else entries[::-1])]


def course(result):
    """What tells that a threshold lies between two results."""
    if result is None:
        return None
    made = [
        (x["id"], x["status"] == "not_covered") for x in result["checks"] + result["conditions"]
    ]
    return [x for x in made if not x[0].startswith("state_")], sorted(result["values"])


def threshold(name, better, worse):
    """The two cases that lie closest on either side of the first change of course."""
    first = course(outcome(better))
    for _ in range(12):
        middle = better | {name: (better[name] + worse[name]) / 2}
        better, worse = (middle, worse) if course(outcome(middle)) == first else (better, middle)
    return better, worse


def turned(failing, passing, margin):
    """The two cases under a load at which the first fails, and the second passes."""
    a, b = outcome(failing), outcome(passing)
    if a is None or b is None or any(c["status"] == "fail" for c in b["conditions"]):
        return None
    high, low = a["utilisation"], b["utilisation"]
    if not (high and low and LOADS[failing["report"]]):
        return (failing, passing) if (a["verdict"], b["verdict"]) == ("fail", "pass") else None
    if low * margin >= high and not (
        a["verdict"] == "fail" and b["verdict"] == "pass" and high <= 1
    ):
        return None
    for _ in range(4):
        if (a["verdict"], b["verdict"]) == ("fail", "pass"):
            return failing, passing
        factor = (a["utilisation"] * b["utilisation"]) ** -0.4
        failing, passing = loaded(failing, factor), loaded(passing, factor)
        a, b = outcome(failing), outcome(passing)
        if not (a and b and a["utilisation"] and b["utilisation"]):
            return None
    return None


def reversals(case, name):
    """A fail that a worse input turns into a pass, or a failing check that a better one skips."""
    rungs = ladder(case, name)
    for better, worse in zip(rungs, rungs[1:], strict=False):
        if pair := turned(better, worse, 1 + NOISE):
            yield Finding("reversal", name, *pair)
            continue
        field = fields(case["report"]).get(name)
        if type(field) is not Number or choices(field) or math.isclose(better[name], worse[name]):
            continue
        if (
            None not in (courses := [course(outcome(x)) for x in (better, worse)])
            and courses[0] != courses[1]
        ):
            near, beyond = threshold(name, better, worse)
            if pair := turned(near, beyond, 1 + NOISE):
                yield Finding("reversal", name, *pair)
            elif (pair := turned(beyond, near, 1.05)) and skips(*pair):
                yield Finding("cliff", name, *pair)


def skips(failing, passing):
    """Whether a check that fails in one case is not made in the other."""
    made = {check["id"] for check in outcome(passing)["checks"]}
    return any(c["status"] == "fail" and c["id"] not in made for c in outcome(failing)["checks"])


def findings(report, seed, inputs=4):
    """What is wrong about one random case, in a few of its inputs. An error is raised as it is."""
    random = Random(f"{report} {seed}")
    case = any_case(report, random)
    given = [name for name in case if name != "report"]
    found = []
    for name in random.sample(given, min(inputs, len(given))):
        found += dropped(case, name, random)
    declared = fields(report)
    ordered = [
        name for name in WORSE[report] if name in case or isinstance(declared.get(name), Flag)
    ] + ["loads"] * bool(LOADS[report])
    for name in random.sample(ordered, min(inputs, len(ordered))):
        found += reversals(case, name)
    return [x for x in found if not any(explains(x) for explains in KNOWN.values())]


def told(finding):
    kind, name, before, after = finding
    changes = {key: (before.get(key), x) for key, x in after.items() if before.get(key) != x}
    results = [outcome(case) for case in (before, after)]
    verdicts = " -> ".join(f"{r['verdict']} {r['utilisation']} {r['governing']}" for r in results)
    return f"{kind} {name}: {changes}: {verdicts}\n    {json.dumps(before, ensure_ascii=False)}"


if __name__ == "__main__":
    report, count, first = sys.argv[1], int(sys.argv[2]), int((sys.argv[3:] or [0])[0])
    for seed in range(first, first + count):
        try:
            for finding in findings(report, seed):
                print(f"seed {seed}: {told(finding)}", flush=True)
        except Exception as error:
            print(f"seed {seed}: error {type(error).__name__}: {error}", flush=True)
