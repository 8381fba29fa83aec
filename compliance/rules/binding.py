"""The dimension check: give each node of a formula its kind and its axes, or refuse it."""

from dataclasses import replace
from functools import cache
from typing import Protocol

from compliance.common import units
from compliance.common.problems import Refusal, suggest
from compliance.rules.compiled import Rulebook
from compliance.rules.expression import COMPARISONS, FLAG, NUMBER, REDUCTIONS, Kind, Node, parse
from compliance.rules.names import COMBINATIONS, LOADS, MEMBERS, PART_MEMBERS
from compliance.rules.procedures import DerivedList, Procedure
from compliance.rules.shorthands import SHORTHANDS, spelled_out
from compliance.rules.tables import Table

_UNITS = "Give each number its unit, like 0.5[m], and check the `unit` of what is named."
_TYPES = "A comparison gives a flag, and a word in quotes a choice. Check the `type` of what is named."
_ANGLE = "rad"
# Functions of one number, with the units they take and give.
_FIXED = {"ln": ("", ""), "exp": ("", ""), "floor": ("", ""), "ceil": ("", ""), "atan": ("", _ANGLE)} | dict.fromkeys(
    ("sin", "cos", "tan"), (_ANGLE, "")
)
# Functions whose arguments share a dimension, with the least and most that they take.
_ALIKE = {
    "min": (2, 99),
    "max": (2, 99),
    "clip": (3, 3),
    "hypot": (2, 2),
    "abs": (1, 1),
    "sign": (1, 1),
    "sqrt": (1, 1),
}
FUNCTIONS = (*_FIXED, *_ALIKE, "known", "given")


class Names(Protocol):
    def lookup(self, name: str) -> tuple[Kind, frozenset[str]]: ...

    def callee(self, name: str) -> Table | Procedure: ...

    def lists(self) -> set[str]: ...

    def is_value(self, name: str) -> bool: ...

    def is_callee(self, name: str) -> bool: ...


class BookNames:
    """The names of a finished rulebook, for a formula that is bound later. It may call tables, but no procedure."""

    def __init__(self, book: Rulebook) -> None:
        self._book = book

    def lookup(self, name: str) -> tuple[Kind, frozenset[str]]:
        if symbol := self._book.symbols.get(name):
            return symbol.kind, symbol.axes
        if found := self._book.inputs.get(name):
            return Kind(found.type, units.unit(found.unit).dimension, found.choices), found.axes
        raise Refusal(f'The name "{name}" is not defined.', suggest(name, [*self._book.inputs, *self._book.symbols]))

    def callee(self, name: str) -> Table:
        if name not in self._book.tables:
            raise Refusal(f'There is no table "{name}".', suggest(name, self._book.tables))
        return self._book.tables[name]

    def lists(self) -> set[str]:
        return set(COMBINATIONS).union(*(each.axes for each in self._book.inputs.values()))

    def is_value(self, name: str) -> bool:
        return name in self._book.symbols

    def is_callee(self, name: str) -> bool:
        return name in self._book.tables


def kind_of(signature: str) -> Kind:
    return Kind(signature) if signature in ("flag", "choice") else Kind("number", units.unit(signature).dimension)


def require(found: Kind, wanted: Kind, what: str) -> None:
    if (found.type, found.dimension) != (wanted.type, wanted.dimension):
        mend = _UNITS if found.type == wanted.type else _TYPES
        raise Refusal(f"{what} is {found}, where {wanted} is needed.", mend)


def require_words(node: Node, choices: frozenset[str]) -> None:
    """A word that is written out must be one of the choices, where those are known."""
    if node.op == "word" and choices and node.detail not in choices:
        raise Refusal(f'"{node.detail}" is not among the choices.', suggest(node.detail, sorted(choices)))
    for branch in node.args[1:] if node.op == "if" else ():
        require_words(branch, choices)


def bind(node: Node, names: Names, under: str | None) -> Node:
    """With `under`, what varies over the caller's loads is tied to that combination."""
    if node.op in REDUCTIONS:
        return _reduction(node, names, under)
    args = tuple(bind(arg, names, under) for arg in node.args)
    axes = frozenset().union(*(arg.axes for arg in args))
    if (node.op, node.detail) == ("call", "given"):
        axes &= {MEMBERS}
        for name in (arg.detail for arg in args if arg.op == "name" and not names.is_value(arg.detail)):
            raise Refusal(f'"{name}" is a field, and only a value can be `given`.', f"Write known({name}).")
    detail = node.detail
    if node.op == "name":
        kind, axes = names.lookup(node.detail)
        axes = tied(axes, under)
    elif node.op == "call" and node.detail in SHORTHANDS and not names.is_callee(node.detail):
        return _shorthand(node.detail, args)
    elif node.op == "call" and node.detail not in FUNCTIONS:
        owner, _, column = node.detail.partition(".")
        callee = names.callee(owner)
        if isinstance(callee, Table):
            kind, detail = _table(callee, column, args), (callee, column)
            return Node("table", args, detail, kind, one_combination(axes))
        return _procedure(callee, args, axes, names, under)
    else:
        kind = _kind(node, args)
    return Node(node.op, args, detail, kind, one_combination(axes))


def _shorthand(name: str, args: tuple[Node, ...]) -> Node:
    """These came after the first release, so a plug-in's own procedure of such a name is called in their place."""

    def conditional(*parts: Node) -> Node:
        axes = one_combination(frozenset().union(*(part.axes for part in parts)))
        return Node("if", parts, None, _kind(Node("if"), parts), axes)

    for arg in args:
        require(arg.kind, FLAG if name == "surely" else args[0].kind, f"An argument of {name}()")
        if args[0].op != "word":
            require_words(arg, args[0].kind.choices)
    return spelled_out(name, args, conditional)


@cache
def tied(axes: frozenset[str], under: str | None) -> frozenset[str]:
    return axes - {LOADS} | {under} if under and LOADS in axes else axes


@cache
def combination_in(axes: frozenset[str]) -> str | None:
    return next((axis for axis in COMBINATIONS if axis in axes), None)


def one_combination(axes: frozenset[str]) -> frozenset[str]:
    if len(mixed := axes & {LOADS, *COMBINATIONS}) > 1:
        raise Refusal(f"The formula mixes loads of {' and '.join(sorted(mixed))}.", "Set `under`, or use max_over.")
    return axes


def _kind(node: Node, args: tuple[Node, ...]) -> Kind:
    kinds = [arg.kind for arg in args]
    match node.op:
        case "number":
            return kind_of(node.detail[1])
        case "pi":
            return NUMBER
        case "word":
            return Kind("choice", choices=frozenset([node.detail]))
        case "flag" | "and" | "or" | "not":
            for kind in kinds:
                require(kind, FLAG, f'A side of "{node.op}"')
            return FLAG
        case "if":
            require(kinds[0], FLAG, "The condition")
            require(kinds[2], kinds[1], 'The part after "else"')
            return replace(kinds[1], choices=kinds[1].choices | kinds[2].choices)
        case "in" | "==" | "!=" if kinds[0].type == "choice":
            for other in args[1:]:
                require(other.kind, kinds[0], "The other side")
                if args[0].op == "word":
                    require_words(args[0], other.kind.choices)
                else:
                    require_words(other, kinds[0].choices)
            return FLAG
        case "in":
            raise Refusal('"in" compares a choice with words.', "Use == for numbers.")
        case "call":
            return _function(node.detail, args)
    if any(kind.type != "number" for kind in kinds):
        raise Refusal(f'"{node.op}" needs numbers.', "Turn a flag into one with `1 if flag else 0`.")
    match node.op:
        case "*":
            return Kind("number", kinds[0].dimension * kinds[1].dimension)
        case "/":
            return Kind("number", kinds[0].dimension / kinds[1].dimension)
        case "**":
            require(kinds[1], NUMBER, "The exponent")
            return Kind("number", kinds[0].dimension ** _constant(args[1])) if kinds[0].dimension else NUMBER
    require(kinds[-1], kinds[0], f'The right side of "{node.op}"')
    return FLAG if node.op in COMPARISONS else kinds[0]


def _constant(node: Node) -> float:
    if node.op == "number" and not node.detail[1]:
        return float(node.detail[0])
    if node.op == "neg":
        return -_constant(node.args[0])
    if node.op == "/" and (divisor := _constant(node.args[1])):
        return _constant(node.args[0]) / divisor
    raise Refusal("A quantity with a unit is raised to a varying power.", "Strip its unit first, like (b/1[m])**x.")


def _function(name: str, args: tuple[Node, ...]) -> Kind:
    least, most = _ALIKE.get(name, (1, 1))
    if not least <= len(args) <= most:
        raise Refusal(f"{name}() has {len(args)} arguments.", f"It takes {least}{' or more' * (most > least)}.")
    first = args[0].kind
    if name == "given" and args[0].op != "name":
        raise Refusal("given() takes the name of a value.", "Write it like given(fa).")
    if name in ("known", "given"):
        return FLAG
    if name in _FIXED:
        require(first, kind_of(_FIXED[name][0]), f"The argument of {name}()")
        return kind_of(_FIXED[name][1])
    for arg in args:
        require(arg.kind, Kind("number", first.dimension), f"An argument of {name}()")
    return {"sign": NUMBER, "sqrt": Kind("number", first.dimension**0.5 if first.dimension else first.dimension)}.get(
        name, first
    )


def _table(table: Table, column: str, args: tuple[Node, ...]) -> Kind:
    if column not in table.spec.columns:
        raise Refusal(f'The table {table.name} has no column "{column}".', suggest(column, table.spec.columns))
    if len(args) != len(table.keys):
        raise Refusal(f"The table {table.name} has {len(table.keys)} keys.", f"Pass {', '.join(table.spec.keys)}.")
    for i, ((name, key), arg) in enumerate(zip(table.spec.keys.items(), args, strict=True)):
        require(arg.kind, kind_of("choice" if key.match == "choice" else key.unit), f"The key {name} of {table.name}")
        if key.match == "choice" and arg.kind.choices and table.spec.rows:
            _match_words(table, name, table.words(i), arg)
    return kind_of(table.spec.columns[column])


def _match_words(table: Table, key: str, words: set[str], arg: Node) -> None:
    """A row with a misspelt word would be lost, and with it one end of an interpolation."""
    if arg.op in ("word", "if"):
        require_words(arg, frozenset(words))
    elif strangers := sorted(words - arg.kind.choices):
        cause = f'The table {table.name} has a row for "{strangers[0]}", which its key {key} can never be.'
        raise Refusal(cause, suggest(strangers[0], sorted(arg.kind.choices)))


def _procedure(
    callee: Procedure, args: tuple[Node, ...], axes: frozenset[str], names: Names, under: str | None
) -> Node:
    if len(args) != len(callee.arguments):
        raise Refusal(f"{callee.name}() has {len(args)} arguments.", f"Pass {', '.join(callee.arguments) or 'none'}.")
    for (name, signature), arg in zip(callee.arguments.items(), args, strict=True):
        require(arg.kind, kind_of(signature), f"The argument {name} of {callee.name}()")
    reads = bind_reads(callee, names, under)
    return Node("procedure", args, (callee, reads), kind_of(callee.unit), one_combination(axes | {MEMBERS}))


def bind_reads(reader: Procedure | DerivedList, names: Names, under: str | None) -> dict[str, Node]:
    written = {name: reader._aliases.get(name, name) for name in reader.reads}
    nodes = {name: parse(text) if "(" in text else Node("name", detail=text) for name, text in written.items()}
    bound = {name: bind(node, names, under) for name, node in nodes.items()}
    for name, node in bound.items():
        require(node.kind, kind_of(reader.reads[name]), f"{name}, which {reader.name} reads,")
    return bound


def _reduction(node: Node, names: Names, under: str | None) -> Node:
    if node.detail == PART_MEMBERS and PART_MEMBERS not in names.lists():
        whole = _reduction(replace(node, detail=MEMBERS), names, under)
        within = Node("call", whole.args[1:2], PART_MEMBERS, FLAG, whole.args[1].axes)
        return replace(whole, args=(whole.args[0], within, *whole.args[2:]))
    axis = under if node.detail == LOADS and under else node.detail
    if axis not in names.lists():
        raise Refusal(f'There is no list "{axis}".', suggest(axis, sorted(names.lists())))
    term, where = (bind(arg, names, axis if axis in COMBINATIONS else under) for arg in node.args[:2])
    default = tuple(bind(arg, names, under) for arg in node.args[2:])
    if default and node.op not in ("max_over", "min_over", "first_over"):
        raise Refusal(f"{node.op} has a result even over nothing, so it takes no `default`.", "Remove it.")
    require(where.kind, FLAG, "`where`")
    if node.op != "first_over":
        wanted = FLAG if node.op in ("any_over", "all_over") else Kind("number", term.kind.dimension)
        require(term.kind, wanted, f"The term of {node.op}")
    axes = (term.axes | where.axes | {MEMBERS}) - {axis}
    if axis == MEMBERS and axes:
        raise Refusal(f"The term still varies over {', '.join(sorted(axes))}.", "Remove those lists first.")
    for fallback in default:
        require(fallback.kind, term.kind, "`default`")
        axes |= fallback.axes
    choices = term.kind.choices.union(*(fallback.kind.choices for fallback in default))
    return Node(node.op, (term, where, *default), axis, replace(term.kind, choices=choices), one_combination(axes))
