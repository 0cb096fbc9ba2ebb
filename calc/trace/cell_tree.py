"""An expression of a handcalcs cell as a formula tree, with the values that it was calculated from.

Besides the nodes of `formula`, there are ["text", words], ["named", function, a, ...] for a
function that the audit does not know, and ["either", with symbols, with numbers].
"""

import ast
import copy
import math
import operator
from collections.abc import Callable
from typing import Any

from calc.trace.cell_values import Amount, describe, is_quantity, is_unit
from calc.trace.formula import Tree
from calc.trace.functions import FUNCTIONS, PRINTED_AS
from calc.trace.numbers import OPPOSITE

RECORDER = "__calcreport_seen__"

_SIGNS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_WORDS = {ast.Mod: "mod", ast.BitXor: "xor", ast.MatMult: "matmul"}
_RELATIONS: dict[type, tuple[str, Callable[[Any, Any], Any]]] = {
    ast.Lt: ("<", operator.lt),
    ast.LtE: ("≤", operator.le),
    ast.Gt: (">", operator.gt),
    ast.GtE: ("≥", operator.ge),
    ast.Eq: ("=", operator.eq),
    ast.NotEq: ("≠", operator.ne),
}
_ALIASES = PRINTED_AS | {"fabs": "abs", "absolute": "abs", "minimum": "min", "maximum": "max"}
_ALIASES |= {"amin": "min", "amax": "max", "fsum": "sum", "power": "pow"}
_CONVERSIONS = {"to", "to_base_units", "to_compact", "to_reduced_units", "prefix"}
_BY_CONVENTION = {"sin", "cos", "tan", "arcsin", "arccos", "arctan", "ln"}
"""A notebook's own function of such a name may well work in degrees, or to another base."""
_SCOPES = (ast.Lambda, ast.ListComp, ast.SetComp, ast.DictComp, ast.GeneratorExp, ast.JoinedStr)


def _place(node: ast.expr) -> str:
    return f"{node.lineno}:{node.col_offset}-{node.end_lineno}:{node.end_col_offset}"


class _Watcher(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> Any:
        if isinstance(node, ast.Subscript):
            node.value = self.visit(node.value)
        elif not isinstance(node, _SCOPES):
            self.generic_visit(node)
        stored = isinstance(getattr(node, "ctx", None), ast.Store)
        if not isinstance(node, ast.expr) or isinstance(node, ast.Starred) or stored:
            return node
        call = ast.Call(ast.Name(RECORDER, ast.Load()), [ast.Constant(_place(node)), node], [])
        return ast.fix_missing_locations(ast.copy_location(call, node))


class Formula:
    """One line: runs its expressions once, and then tells what was calculated."""

    def __init__(self) -> None:
        self.seen: dict[str, Any] = {}
        self.arguments: list[Amount] = []
        self.because: list[list[Any]] = []

    def watched(self, node: ast.expr) -> ast.expr:
        """The expression, changed to hand each of its parts' values to `record`."""
        changed: ast.expr = _Watcher().visit(copy.deepcopy(node))
        return changed

    def record(self, place: str, value: Any) -> Any:
        self.seen[place] = value
        return value

    def keep(self, node: ast.expr, value: Any) -> None:
        self.record(_place(node), value)

    def ran(self, node: ast.expr) -> bool:
        return _place(node) in self.seen

    def value(self, node: ast.expr) -> Any:
        return self.seen.get(_place(node))

    def ref(self, name: str, value: Any, *, unit: bool = False) -> Tree:
        self.arguments.append(describe(value) | {"symbol": name, "is_unit": unit})
        return ["ref", len(self.arguments) - 1]

    def tree(self, node: ast.expr) -> Tree:
        match node:
            case ast.Constant(value=int() | float() as x) if "number" in describe(x):
                return ["num", x]
            case ast.Name() | ast.Attribute() | ast.Subscript() if _is_variable(node):
                return self._variable(node)
            case ast.UnaryOp(op=ast.USub(), operand=operand):
                return ["neg", self.tree(operand)]
            case ast.UnaryOp(op=ast.UAdd(), operand=inner) | ast.NamedExpr(value=inner):
                return self.tree(inner)
            case ast.BinOp(left=left, op=op, right=right):
                return self.binary(op, self.tree(left), self.tree(right))
            case ast.IfExp(test=test, body=body, orelse=orelse):
                self.explain(test)
                return self.tree(body if self.ran(body) else orelse)
            case ast.Call():
                return self._call(node)
            case ast.Attribute(value=inner, attr=name):
                return ["named", name, self.tree(inner)]
        return ["text", ast.unparse(node)]

    def binary(self, op: ast.operator, left: Tree, right: Tree) -> Tree:
        if type(op) in _SIGNS:
            return [_SIGNS[type(op)], left, right]
        if isinstance(op, ast.FloorDiv):
            return ["call", "floor", ["/", left, right]]
        return ["named", _WORDS.get(type(op), type(op).__name__.lower()), left, right]

    def explain(self, test: ast.expr) -> None:
        """Add the true comparisons that decided a test, as far as Python evaluated it."""
        match test:
            case _ if not self.ran(test):
                pass
            case ast.BoolOp(values=parts):
                for part in parts:
                    self.explain(part)
            case ast.UnaryOp(op=ast.Not(), operand=operand):
                self.explain(operand)
            case ast.Compare(ops=ops) if all(type(op) in _RELATIONS for op in ops):
                sides = [side for side in (test.left, *test.comparators) if self.ran(side)]
                for left, op, right in zip(sides, ops, sides[1:], strict=False):
                    sign, compare = _RELATIONS[type(op)]
                    met = compare(self.value(left), self.value(right))
                    if not getattr(met, "ndim", 0):
                        relation = sign if met else OPPOSITE[sign]
                        self.because.append([self.tree(left), relation, self.tree(right)])
            case _:
                value = describe(self.value(test))
                outcome = ["num", value["number"]] if "number" in value else ["text", value["text"]]
                code = ast.unparse(test)
                self.because.append(
                    [["text", code if _is_variable(test) else f"({code})"], "=", outcome]
                )

    def _variable(self, node: ast.expr) -> Tree:
        value, name = self.value(node), ast.unparse(node)
        last = name.rpartition(".")[2]
        if last == "pi" and isinstance(value, float) and value == math.pi:
            return ["pi"]
        return self.ref(name, value, unit=is_unit(last, value))

    def _call(self, node: ast.Call) -> Tree:
        function, given = self.value(node.func), node.args
        written = node.func.attr if isinstance(node.func, ast.Attribute) else ast.unparse(node.func)
        if isinstance(node.func, ast.Attribute) and is_quantity(self.value(node.func.value)):
            inner = self.tree(node.func.value)
            kind = "call" if written == "sqrt" else "named"
            return inner if written in _CONVERSIONS else [kind, written, inner]
        literal = given and isinstance(given[0], ast.Constant)
        if literal and isinstance(function, type) and is_quantity(self.value(node)):
            return self.ref("", self.value(node))
        standard = type(function).__name__ in ("builtin_function_or_method", "ufunc") or (
            str(getattr(function, "__module__", "")).partition(".")[0] in ("numpy", "builtins")
        )
        name = getattr(function, "__name__", written) if standard else written
        name = _ALIASES.get(name, name)
        method = isinstance(node.func, ast.Attribute) and not given
        if not node.keywords and not method and (standard or name not in _BY_CONVENTION):
            if name in ("sum", "min", "max") and len(given) == 1:
                known = self._over(name, given[0])
            else:
                plain = not any(is_quantity(self.value(argument)) for argument in given)
                known = _known(name, [self.tree(argument) for argument in given], plain)
            if known:
                return known
        parts = [self.tree(argument) for argument in given]
        parts += [["text", ast.unparse(keyword)] for keyword in node.keywords]
        return ["named", ast.unparse(node.func), *parts]

    def _over(self, name: str, node: ast.expr) -> Tree | None:
        """A sum, least or greatest of a list."""
        items = self.value(node)
        if isinstance(node, ast.List | ast.Tuple):
            terms = [self.tree(item) for item in node.elts]
        elif isinstance(items, list | tuple) or getattr(items, "ndim", 0) == 1:
            terms = [self.ref("", item) for item in items] if len(items) <= 50 else []
        else:
            terms = []
        if not terms:
            return None
        whole = ["over", name, None, *terms] if name == "sum" else ["call", name, *terms]
        if isinstance(node, ast.List | ast.Tuple):
            return whole
        return ["either", ["named", name, self.tree(node)], whole]


def _is_variable(node: ast.expr) -> bool:
    """A name, or a part of what a name holds: `section.I_y`, `loads["snow"]`."""
    while isinstance(node, ast.Attribute | ast.Subscript):
        node = node.value
    return isinstance(node, ast.Name)


def _known(name: str, parts: list[Tree], plain: bool) -> Tree | None:
    match name, parts:
        case "float", [x] if plain:
            return x
        case "radians" | "deg2rad", [x] if plain:
            return ["/", ["*", x, ["pi"]], ["num", 180]]
        case "degrees" | "rad2deg", [x] if plain:
            return ["/", ["*", x, ["num", 180]], ["pi"]]
        case "pow", [x, y]:
            return ["^", x, y]
        case "hypot", [x, y]:
            return ["call", "sqrt", ["+", ["^", x, ["num", 2]], ["^", y, ["num", 2]]]]
        case "ln", [x, base]:
            return ["/", ["call", "ln", x], ["call", "ln", base]]
        case "min" | "max", [_, _, *_]:
            return ["call", name, *parts]
        case _, [x] if name in FUNCTIONS:
            return ["call", name, x]
    return None
