"""From a computed value to its step: formula, the reason for its branch, and the figures to print.

A step's `math` is plain data:

    symbol, value, unit, printed   the result, and its digits as printed
    formula                        a formula tree, or None for a value that is only stated
    arguments                      symbol, value, printed and id of each number in the formula
    because                        [left, relation, right] comparisons that chose the branch
    winners                        [function, tree] for each min or max: the candidate that won
    limit                          [relation, number] after the result of a check
"""

import math
from collections.abc import Iterator
from typing import Any

from calc.errors import RuleError
from calc.trace import formula
from calc.trace.formula import Tree, evaluate
from calc.trace.numbers import ALL_FIGURES, FIGURES, OPPOSITE, RELATIONS, holds, spell
from calc.trace.value import Value

Math = dict[str, Any]
Comparison = tuple[Tree, str, Tree]

TOLERANCE = 1e-3
"""One unit in the fourth figure, at most: how near the printed numbers come to the result."""


def agrees(found: float, printed: float, tolerance: float = TOLERANCE) -> bool:
    return math.isclose(found, printed, rel_tol=tolerance, abs_tol=1e-12)


def trace(value: Value, *, checked: bool = False) -> tuple[Math, list[Value]]:
    """The step of `value`, and the values that its `arguments` stand for."""
    used: list[Value] = []
    tree, because = _branch(value, used) if value.about.rule else (None, [])
    step: Math = {
        "symbol": value.about.symbol,
        "value": float(value),
        "unit": value.about.unit,
        "printed": value.spelled(),
        "formula": tree,
        "because": [list(comparison) for comparison in because],
        "winners": list(winners(tree, used)) if tree else [],
        "limit": None,
    }
    if checked:
        passes = holds(value, "≤", 1)
        step["limit"] = ["≤" if passes else ">", "1"]
        spellings = (value.spelled(n) for n in range(FIGURES, ALL_FIGURES + 1))
        step["printed"] = next((s for s in spellings if (float(s) <= 1) == passes), "1")
    for figures in range(FIGURES, ALL_FIGURES + 1):
        printed = [argument.spelled(figures) for argument in used]
        if tree is None or reproduces(step, [float(number) for number in printed]):
            break
    step["arguments"] = [
        {"symbol": argument.about.symbol, "value": float(argument), "printed": number}
        for argument, number in zip(used, printed, strict=True)
    ]
    return step, used


def reproduces(step: Math, numbers: list[float]) -> bool:
    """Whether a reader who calculates with these rounded numbers finds what is printed."""
    try:
        return agrees(evaluate(step["formula"], numbers), float(step["printed"])) and all(
            RELATIONS[relation](evaluate(left, numbers), evaluate(right, numbers))
            for left, relation, right in step["because"]
        )
    except (ArithmeticError, ValueError):
        return False


def _branch(value: Value, used: list[Value]) -> tuple[Tree, list[Comparison]]:
    rule = value.about.rule
    assert rule is not None
    given = dict(zip(rule.units, value.arguments, strict=True))

    def ref(argument: Value) -> Tree:
        index = next((i for i, known in enumerate(used) if known is argument), len(used))
        if index == len(used):
            used.append(argument)
        return ["ref", index]

    def names(node: Any) -> Any:
        if node.identifier not in given:
            return ["pi"]
        argument = given[node.identifier]
        return tuple(map(ref, argument)) if isinstance(argument, tuple) else ref(argument)

    because: list[Comparison] = []
    for branch in rule.branches:
        taken = True
        if branch.test is not None:
            taken, reasons = _decide(formula.parse(branch.test), names, used)
            because = reasons if taken else because + reasons
        if taken:
            return formula.convert(formula.parse(branch.formula), names), because
    raise RuleError(f"rule {value.about.name} has no branch that applies")


def _decide(test: Any, names: formula.Names, used: list[Value]) -> tuple[bool, list[Comparison]]:
    """The outcome of a test, and true comparisons that prove it, in Python's order."""
    either = test.type == "or_op"
    proof: list[Comparison] = []
    for part in test.values if either else [test]:
        met: list[Comparison] = []
        for left, relation, right in formula.comparisons(part, names):
            if not RELATIONS[relation](evaluate(left, used), evaluate(right, used)):
                proof.append((left, OPPOSITE[relation], right))
                break
            met.append((left, relation, right))
        else:
            return True, met
    return False, proof


def winners(tree: Tree, numbers: list[Any]) -> Iterator[list[Any]]:
    """Each min or max that bears on the result, with the candidate that it takes."""
    parts = formula.operands(tree)
    if tree[0] in ("call", "over") and tree[1] in ("min", "max"):
        result = evaluate(tree, numbers)
        winner = next(part for part in parts if evaluate(part, numbers) == result)
        if winner[0] == "call" and winner[1] in ("min", "max"):
            parts = [winner]
        else:
            yield [tree[1], winner]
            return
    for part in parts:
        yield from winners(part, numbers)


def spell_pair(left: float, relation: str, right: float) -> tuple[str, str]:
    """Both sides of a condition, with enough figures that it reads as it was decided."""
    for figures in range(FIGURES, 13):
        a, b = (
            side.spelled(figures) if isinstance(side, Value) else spell(side, figures)
            for side in (left, right)
        )
        if holds(float(a), relation, float(b)) == holds(left, relation, right):
            break
    return a, b
