"""A linked rulebook as data for the cache, and back. Nothing in it is code: procedures are found again by name."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from itertools import repeat
from typing import Any, Generic, TypeVar

from compliance.common import units
from compliance.common.text import as_text
from compliance.rules.compiled import Case, Check, Definition, Part, Recipe, Rulebook, Symbol
from compliance.rules.expression import TRUE, Kind, Node, is_anonymous
from compliance.rules.names import InputName
from compliance.rules.ranges import cases_of
from compliance.rules.schema import ClauseSpec, StandardSpec
from compliance.rules.standard import Standard
from compliance.rules.tables import Table

T = TypeVar("T")


class _Pool(Generic[T]):
    """Things that are written once, and referred to by their place."""

    def __init__(self, written: Callable[[T], Any], key: Callable[[T], Hashable] = id) -> None:
        self._written, self._key = written, key
        self._places: dict[Hashable, int] = {}
        self.rows: list[Any] = []

    def __call__(self, thing: T) -> int:
        if (key := self._key(thing)) not in self._places:
            self._places[key] = len(self.rows)
            self.rows.append(self._written(thing))
        return self._places[key]


def to_plain(book: Rulebook, standards: Iterable[Standard]) -> dict[str, Any]:
    """`standards` holds all that supplied a procedure or a list."""
    homes = {id(each): standard.id for standard in standards for each in (*standard.procedures, *standard.lists)}
    abouts, clauses = _Pool[StandardSpec](lambda spec: spec), _Pool[ClauseSpec](lambda spec: spec)
    kinds = _Pool[Kind](lambda kind: [kind.type, dict(kind.dimension.powers), sorted(kind.choices)], lambda kind: kind)
    axes = _Pool[frozenset[str]](sorted, lambda names: names)

    rows: list[list[Any]] = []
    places: dict[Hashable, int] = {}

    def nodes(node: Node) -> int:
        """Nodes that are written alike become one, which is then evaluated once for all the rules that hold it."""
        args = tuple(map(nodes, node.args))
        key = (node.op, node.detail, node.axes, args) if is_anonymous(node) and node is not TRUE else node
        if key not in places:
            rows.append([node.op, detail_of(node), kinds(node.kind), axes(node.axes), args])
            places[key] = len(rows) - 1
        return places[key]

    def detail_of(node: Node) -> Any:
        if node.op == "table":
            return node.detail[0].name, node.detail[1]
        if node.op == "procedure":
            return homes[id(node.detail[0])], node.detail[0].name, reads(node.detail[1])
        return node.detail

    def reads(named: Mapping[str, Node]) -> dict[str, int]:
        return {name: nodes(node) for name, node in named.items()}

    def where(rule: Definition | Check | Recipe) -> list[int]:
        return [abouts(rule.standard), clauses(rule.clause), nodes(rule.scope)]

    def case(each: Case) -> list[int | None]:
        return [nodes(node) if node else None for node in (each.when, each.formula, each.best)]

    def part(each: Part) -> list[Any]:
        return [nodes(each.when), each.require and nodes(each.require), axes(each.axes), each.unit]

    nodes(TRUE)
    body = {
        "standards": [*map(abouts, book.standards)],
        "outside": [sorted(book.outside), book.displaced],
        "tables": {name: [table.spec, table.code] for name, table in book.tables.items()},
        "lists": {name: [homes[id(derived)], reads(named)] for name, (derived, named) in book.lists.items()},
        "derived": {
            name: [each.type, each.unit, axes(each.axes)]
            for name, each in book.inputs.items()
            if each.title.en == name == each.title.zh
        },
        "symbols": {
            name: [
                kinds(symbol.kind),
                axes(symbol.axes),
                [[*where(each), [*map(case, each.cases)]] for each in symbol.definitions],
                " ".join(symbol.reads),
            ]
            for name, symbol in book.symbols.items()
        },
        "checks": {
            name: [
                [*where(each), nodes(each.declared), [*map(part, each.parts)], " ".join(each.reads)] for each in checks
            ]
            for name, checks in book.checks.items()
        },
        "recipes": [
            [*where(each), [*map(nodes, (each.leading, each.accompanying, each.optional, *each.permanent))]]
            for each in book.recipes
        ],
    }
    pools = {"abouts": abouts.rows, "clauses": clauses.rows, "kinds": kinds.rows, "axes": axes.rows}
    return body | pools | {"nodes": [*zip(*rows[1:], strict=True)]}


def from_plain(stored: Mapping[str, Any], standards: Iterable[Standard], inputs: Mapping[str, InputName]) -> Rulebook:
    standards = list(standards)
    procedures = {(standard.id, each.name): each for standard in standards for each in standard.procedures}
    lists = {(standard.id, each.name): each for standard in standards for each in standard.lists}
    abouts, clauses = stored["abouts"], stored["clauses"]
    kinds = [Kind(type, units.Dimension.of(powers), frozenset(words)) for type, powers, words in stored["kinds"]]
    axes = [*map(frozenset, stored["axes"])]
    tables = {name: Table(name, spec, code) for name, (spec, code) in stored["tables"].items()}
    ops, details, of_kind, along, args = stored["nodes"] or [()] * 5
    nodes = [TRUE, *map(Node, ops, repeat(()), details, map(kinds.__getitem__, of_kind), map(axes.__getitem__, along))]

    def reads(named: Mapping[str, int]) -> dict[str, Node]:
        return {name: nodes[place] for name, place in named.items()}

    for node, places in zip(nodes[1:], args, strict=True):
        if places:
            node.args = tuple(map(nodes.__getitem__, places))
        if node.op == "number":
            node.detail = tuple(node.detail)
        elif node.op == "table":
            node.detail = tables[node.detail[0]], node.detail[1]
        elif node.op == "procedure":
            node.detail = procedures[node.detail[0], node.detail[1]], reads(node.detail[2])

    def node_at(place: int | None) -> Node | None:
        return None if place is None else nodes[place]

    def definition(name: str, about: int, clause: int, scope: int, cases: list[Any]) -> Definition:
        spec = clauses[clause].values[name]
        pairs = zip(cases, cases_of(name, spec), strict=True)
        bound = [Case(nodes[when], node_at(formula), case, node_at(best)) for (when, formula, best), case in pairs]
        return Definition(abouts[about], clauses[clause], nodes[scope], spec, tuple(bound))

    def symbol(name: str, kind: int, along: int, definitions: list[Any], names: str) -> Symbol:
        made = Symbol(name, kinds[kind], axes[along], tuple([definition(name, *each) for each in definitions]))
        made.reads = names.split()
        return made

    def check(name: str, about: int, clause: int, scope: int, declared: int, parts: list[Any], names: str) -> Check:
        pairs = zip(parts, clauses[clause].requirements, strict=True)
        bound = tuple(
            Part.of(spec, clauses[clause], nodes[when], node_at(require), axes[along], unit)
            for (when, require, along, unit), spec in pairs
        )
        made = Check(name, abouts[about], clauses[clause], nodes[scope], nodes[declared], bound)
        made.reads = names.split()
        return made

    def recipe(about: int, clause: int, scope: int, factors: list[int]) -> Recipe:
        leading, accompanying, optional, *permanent = (nodes[place] for place in factors)
        spec = clauses[clause].combines
        assert spec
        return Recipe(
            abouts[about], clauses[clause], spec, nodes[scope], (*permanent,), leading, accompanying, optional
        )

    derived = {
        name: InputName(as_text(name), type, unit, axes=axes[along])
        for name, (type, unit, along) in stored["derived"].items()
        if name not in inputs
    }
    return Rulebook(
        tuple(abouts[place] for place in stored["standards"]),
        {**inputs, **derived},
        {name: symbol(name, *each) for name, each in stored["symbols"].items()},
        {name: tuple(check(name, *each) for each in checks) for name, checks in stored["checks"].items()},
        tables,
        {name: (lists[home, name], reads(named)) for name, (home, named) in stored["lists"].items()},
        tuple(recipe(*each) for each in stored["recipes"]),
        frozenset(stored["outside"][0]),
        tuple(map(tuple, stored["outside"][1])),
    )
