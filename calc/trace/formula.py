"""A rule's source, traced by handcalcs into a formula tree that can be stored as JSON.

    ["num", 2.0]   ["pi"]   ["ref", i]   ["neg", a]   ["+" | "-" | "*" | "/" | "^", a, b]
    ["call", name, a, ...]   ["over", "sum" | "min" | "max", general term, term 1, term 2, ...]

`ref` counts into the step's arguments. In a general term, ["each", symbol, [i, ...]] stands for
the items of the list.
"""

import math
import operator
from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from calc.errors import RuleError
from calc.trace.functions import FUNCTIONS, PRINTED_AS
from calc.trace.numbers import SIGNS

Tree = list[Any]
Names = Callable[[Any], Any]
"""Gives the tree of a handcalcs name node, or a tuple of trees if the name is a list."""

_OPERATORS = {"add_op": "+", "sub_op": "-", "mult_op": "*", "div_op": "/", "pow_op": "^"}
ARITHMETIC: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
}


@cache
def parse(expression: str) -> Any:
    """handcalcs' tree of an expression."""
    from handcalcs.parsing.sequence import HcSequence

    block = HcSequence.from_source(f"result = {expression}", {}, {}).sequence[0]
    return block.lines[0].expression_tree[0]


def convert(node: Any, names: Names) -> Tree:
    """A handcalcs node as a formula tree."""
    kind = getattr(node, "type", type(node).__name__)
    if kind in _OPERATORS:
        return [_OPERATORS[kind], convert(node.left, names), convert(node.right, names)]
    if kind == "constant" and type(node.value) in (int, float):
        return ["num", node.value]
    if kind == "name" and isinstance(tree := names(node), list):
        return tree
    if kind == "unary_op" and node.symbol == "-":
        return ["neg", convert(node.operand, names)]
    if kind == "function_call":
        name = PRINTED_AS.get(node.function_name.identifier, node.function_name.identifier)
        if node.args and node.args[0].type == "comprehension_chain":
            return _over(name, node.args[0], names)
        if name in FUNCTIONS:
            return ["call", name, *(convert(argument, names) for argument in node.args)]
    raise RuleError(f"cannot print a {kind} as a number")


def _over(name: str, chain: Any, names: Names) -> Tree:
    loop = chain.comprehensions[0]
    item, items = loop.assigns[0].identifier, names(loop.iterator[0])

    def term(tree: Tree) -> Tree:
        return convert(chain.assign[0], lambda n: tree if n.identifier == item else names(n))

    if not items:
        raise RuleError(f"cannot print a {name} over an empty list")
    return ["over", name, term(["each", item, [ref[1] for ref in items]]), *map(term, items)]


def comparisons(node: Any, names: Names) -> list[tuple[Tree, str, Tree]]:
    """The single comparisons of a test: `a < b <= c and d > e` has three."""
    if node.type != "compare":
        return [found for part in node.values for found in comparisons(part, names)]
    parts = list(node.comparison)
    return [
        (convert(parts[i - 1], names), SIGNS[parts[i].symbol], convert(parts[i + 1], names))
        for i in range(1, len(parts), 2)
    ]


def evaluate(tree: Tree, numbers: Sequence[float]) -> float:
    kind = tree[0]
    if kind == "num":
        return float(tree[1])
    if kind == "pi":
        return math.pi
    if kind == "ref":
        return numbers[int(tree[1])]
    if kind == "neg":
        return -evaluate(tree[1], numbers)
    if kind == "call":
        return FUNCTIONS[tree[1]](*(evaluate(part, numbers) for part in tree[2:]))
    if kind == "over":
        terms = [evaluate(part, numbers) for part in tree[3:]]
        return sum(terms) if tree[1] == "sum" else FUNCTIONS[tree[1]](*terms)
    return ARITHMETIC[kind](evaluate(tree[1], numbers), evaluate(tree[2], numbers))


def operands(tree: Tree) -> list[Tree]:
    """The subtrees that enter the result."""
    first = {"call": 2, "over": 3, "num": 2, "ref": 2, "each": 3}.get(tree[0], 1)
    return tree[first:]
