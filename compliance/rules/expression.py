"""Formulas: a whitelisted subset of Python syntax, turned into a tree and never executed as Python."""

import ast
import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any

from compliance.common import units
from compliance.common.problems import Refusal
from compliance.rules.names import COMBINATIONS

MAX_LENGTH = 2000
MAX_DEPTH = 60

REDUCTIONS = ("sum_over", "max_over", "min_over", "any_over", "all_over", "first_over")
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
PARTIAL = frozenset({"/", "**", "sqrt", "ln", "exp"})  # these can turn known numbers into an infinity or NaN
_NAMING = PARTIAL | {*REDUCTIONS, "table", "procedure"}

_OPERATORS: dict[type, str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "**", ast.And: "and", ast.Or: "or",
    ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=", ast.Eq: "==", ast.NotEq: "!=",
    ast.USub: "neg", ast.Not: "not",
}  # fmt: skip


@dataclass(frozen=True)
class Kind:
    """What an expression yields: a number with a dimension, a flag, or one of some words."""

    type: str
    dimension: units.Dimension = units.DIMENSIONLESS
    choices: frozenset[str] = frozenset()

    def __str__(self) -> str:
        return f"a number of {units.describe(self.dimension)}" if self.type == "number" else f"a {self.type}"


NUMBER, FLAG = Kind("number"), Kind("flag")


@dataclass(eq=False, slots=True)  # not frozen, which would treble the cost of making some 20,000
class Node:
    """`detail` is a literal's (number, unit), a word, a name, a function, or the list that a reduction runs over.

    `kind` and `axes` (the lists along which the value varies) are filled in by the dimension check.
    """

    op: str
    args: tuple["Node", ...] = ()
    detail: Any = None
    kind: Kind = NUMBER
    axes: frozenset[str] = frozenset()


TRUE = Node("flag", detail=True, kind=FLAG)


@cache
def parse(source: str) -> Node:
    """The tree is shared among callers, so none may change it."""
    if len(source) > MAX_LENGTH:
        raise Refusal(f"The formula is longer than {MAX_LENGTH} characters.", "Split it into named values.")
    if "#" in source:  # lines are joined, so a comment would take the rest of the formula with it
        raise Refusal("A formula cannot hold a comment.", "Move it to a line of its own, above the formula.")
    try:
        tree = ast.parse(" ".join(source.split()), mode="eval")
    except (SyntaxError, ValueError, RecursionError, MemoryError) as error:
        raise Refusal(f'"{source}" is not a formula ({getattr(error, "msg", error)}).', "Check its syntax.") from None
    return _convert(tree.body, 0)


def is_anonymous(node: Node) -> bool:
    """Whether its own step is alike in any rule. One that can find no result names the rule in its reason."""
    step = node.detail if node.op == "call" else node.op
    return step not in _NAMING


def names_in(node: Node) -> set[str]:
    return {node.detail} if node.op == "name" else set().union(*map(names_in, node.args))


def named_in(nodes: Iterable[Node | None], in_a_search: bool = False) -> set[str]:
    """What proved formulas read directly, or through the procedures that they call."""
    names: set[str] = set()
    stack = [node for node in nodes if node]
    while stack:
        node = stack.pop()
        if (node.op, node.detail) == ("call", "given"):
            continue
        stack += node.args
        names.update(node.axes.intersection(COMBINATIONS))
        if node.op == "name" or node.op in REDUCTIONS:
            names.add(node.detail)
        elif node.op == "procedure" and not (in_a_search and node.detail[0].costly):
            stack += node.detail[1].values()
    return names


def _convert(node: ast.expr, depth: int) -> Node:
    if depth > MAX_DEPTH:
        raise Refusal("The formula is nested too deeply.", "Split it into named values.")

    def each(*children: ast.expr) -> tuple[Node, ...]:
        return tuple(_convert(child, depth + 1) for child in children)

    match node:
        case ast.Constant(value=bool(flag)):
            return Node("flag", detail=flag)
        case ast.Constant(value=int(number) | float(number)) if abs(number) < 1e300:
            return Node("number", detail=(float(number), ""))
        case ast.Constant(value=str(word)):
            return Node("word", detail=word)
        case ast.Subscript(value=ast.Constant(value=bool())):
            pass
        case ast.Subscript(value=ast.Constant(value=int(number) | float(number))) if abs(number) < 1e300:
            return Node("number", detail=(float(number), ast.unparse(node.slice).replace(" ", "").replace("**", "")))
        case ast.Name(id="pi"):
            return Node("pi", detail=math.pi)
        case ast.Name() | ast.Attribute():
            return Node("name", detail=_dotted(node))
        case ast.UnaryOp(op=ast.USub() | ast.Not()):
            return Node(_OPERATORS[type(node.op)], each(node.operand))
        case ast.BinOp() if type(node.op) in _OPERATORS:
            return Node(_OPERATORS[type(node.op)], each(node.left, node.right))
        case ast.BoolOp():
            return Node(_OPERATORS[type(node.op)], each(*node.values))
        case ast.IfExp():
            return Node("if", each(node.test, node.body, node.orelse))
        case ast.Compare(
            ops=[ast.In() | ast.NotIn() as op], comparators=[ast.Tuple(elts=words) | ast.List(elts=words)]
        ):
            among = Node("in", each(node.left, *words))
            return among if isinstance(op, ast.In) else Node("not", (among,))
        case ast.Compare() if all(type(op) in _OPERATORS for op in node.ops):
            sides = each(node.left, *node.comparators)
            links = tuple(Node(_OPERATORS[type(op)], sides[i : i + 2]) for i, op in enumerate(node.ops))
            return links[0] if len(links) == 1 else Node("and", links)
        case ast.Call(func=ast.Name(id=name), args=[ast.Name(id=axis), term]) if name in REDUCTIONS:
            named = {keyword.arg: each(keyword.value) for keyword in node.keywords}
            repeats = len(named) < len(node.keywords)
            where, default = named.pop("where", (TRUE,)), named.pop("default", ())
            if not named and not repeats:
                return Node(name, each(term) + where + default, axis)
        case ast.Call(keywords=[]) if _dotted(node.func) not in REDUCTIONS:
            return Node("call", each(*node.args), _dotted(node.func))
    raise _not_allowed(node)


def _dotted(node: ast.expr) -> str:
    match node:
        case ast.Name(id=name):
            return name
        case ast.Attribute(value=ast.Name(id=owner), attr=name):
            return f"{owner}.{name}"
    raise _not_allowed(node)


def _not_allowed(node: ast.expr) -> Refusal:
    return Refusal(f'"{ast.unparse(node)[:80]}" is not allowed in a formula.', "See docs/rules.md for what is.")
