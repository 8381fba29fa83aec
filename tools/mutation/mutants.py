"""Every small change that can be made to a bound rulebook: a comparison reversed, or a number moved a little."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from functools import cache, lru_cache, partial

from compliance.catalogue.installed import installed
from compliance.project.vocabulary import vocabulary_with
from compliance.rules.compiled import Rulebook
from compliance.rules.expression import Node
from compliance.rules.tables import Table

FACTORS = (1.03, 0.97)
REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "!=", "!=": "=="}
RECIPES = "combinations"
_COUNTS = re.compile(r"\w+_count|\w+_rows|n_fitting|plates_made")  # values that count something
_BUILT: dict[tuple, list] = {}
_NUMBER = re.compile(r"(?<![\w./])\d+\.?\d*")


@dataclass(eq=False)
class Site:
    """One comparison or number of a rule file, with its copy in each rulebook that holds the rule."""

    standard: str
    kind: str
    source: str
    what: str
    owners: set[str] = field(default_factory=set)  # a value, check or table; for a scope, all that share it
    copies: list = field(default_factory=list)  # nodes or tables
    changes: tuple[Callable, ...] = ()

    def probes(self) -> set[int]:
        """What a test must have evaluated to notice a change. A requirement is evaluated by its sides."""
        return {id(node) for each in self.copies for node in (each, *getattr(each, "args", ())[:1])}

    def add(self, owner: str, copy: Node | Table) -> None:
        self.owners.add(owner)
        self.copies.append(copy)

    @contextmanager
    def changed(self, change: Callable) -> Iterator[None]:
        with ExitStack() as stack:
            for each in self.copies:
                name, new = change(each)
                stack.callback(object.__setattr__, each, name, getattr(each, name))
                object.__setattr__(each, name, new)
            yield


def _reversed(node: Node):
    return "op", REVERSED[node.op]


def _scaled(factor: float, node: Node):
    return "detail", (node.detail[0] * factor, node.detail[1])


def _stepped(step: int, node: Node):
    return "detail", (node.detail[0] + step, node.detail[1])


@cache
def _integer_fields() -> set[str]:
    lists = vocabulary_with(installed().lists()).values()
    return {name for each in lists for name, spec in each.fields.items() if spec.type == "integer"}


def _counted(root: Node) -> set[Node]:
    """The numbers that a count is compared with. Moving one of them by 3 % could mean nothing."""

    def is_count(node: Node) -> bool:
        name = node.detail.rpartition(".")[2] if node.op == "name" else ""
        return name in _integer_fields() or bool(_COUNTS.fullmatch(name))

    comparisons = (node for node in walk(root) if node.op in REVERSED and any(map(is_count, node.args)))
    return {side for node in comparisons for side in node.args}


def _edited(row: int, column: int, number: re.Match, factor: float, table: Table):
    rows = [list(each) for each in table.spec.rows]
    rows[row][column] = f"{number.string[: number.start()]}{float(number[0]) * factor:f}{number.string[number.end() :]}"
    if (key := (table.name, *map(tuple, rows))) not in _BUILT:  # the copies of a table share one proof of its rows
        _BUILT.clear()
        _BUILT[key] = Table(table.name, table.spec.but(rows=key[1:]), table.code).blocks
    return "blocks", _BUILT[key]


def walk(node: Node) -> Iterator[Node]:
    yield node
    for arg in node.args:
        yield from walk(arg)


def formulas(book: Rulebook) -> Iterator[tuple]:
    """Each formula's standard, owner, clause, role, text and tree."""
    for name, symbol in book.symbols.items():
        for each in symbol.definitions:
            about = each.standard.id, name, each.clause
            yield *about, "scope", each.clause.scope, each.scope
            for case in each.cases:
                if each.spec.range and case.when.op == "==":
                    continue  # written by the loader from the range's ends, which its check holds too
                yield *about, "condition", case.spec.when, case.when
                if case.formula:
                    yield *about, "formula", case.spec.formula, case.formula
    for name, checks in book.checks.items():
        for check in checks:
            about = check.standard.id, name, check.clause
            yield *about, "scope", check.clause.scope, check.scope
            yield *about, "condition", check.clause.declared, check.declared
            for part in check.parts:
                # The loader joins the clause's condition to each part's. It is written once, so it is changed as one.
                texts = [*dict.fromkeys(filter(None, (check.clause.when, part.spec.when)))]
                for text, node in zip(texts, part.when.args if texts[1:] else [part.when], strict=False):
                    yield *about, "condition", text, node
                if part.require:
                    when = f" when {part.spec.when}" if part.spec.when else ""
                    yield *about, "requirement", f"{part.spec.require}{when}", part.require
    for recipe in book.recipes:
        spec = recipe.spec
        texts = (*spec.permanent, spec.leading, spec.accompanying, spec.optional)
        nodes = (*recipe.permanent, recipe.leading, recipe.accompanying, recipe.optional)
        for text, node in zip(texts, nodes, strict=True):
            yield recipe.standard.id, RECIPES, recipe.clause, "formula", text, node


def sites(books: list[Rulebook]) -> list[Site]:
    found: dict[tuple, Site] = {}
    for book in books:
        for standard, owner, clause, role, text, root in formulas(book):
            counted = _counted(root)
            for place, node in enumerate(walk(root)):
                if node.op in REVERSED:
                    kind, what, changes = "comparison", node.op, (_reversed,)
                elif node.op == "number" and node.detail[0] and node in counted:
                    kind, what, changes = "number", f"{node.detail[0]:g}", (partial(_stepped, 1), partial(_stepped, -1))
                elif node.op == "number" and node.detail[0]:
                    kind, what, changes = "number", f"{node.detail[0]:g}", tuple(partial(_scaled, f) for f in FACTORS)
                else:
                    continue
                site = Site(standard, f"{kind} in a {role}", text, what, changes=changes)
                written = () if role == "scope" else (standard, owner, clause.title)
                found.setdefault((*written, clause.subject, role, text, place), site).add(owner, node)
        ids = {standard.code: standard.id for standard in book.standards}
        for name, table in book.tables.items():
            for r, c, number in _numbers(table):
                row, changes = table.spec.rows[r], tuple(partial(_edited, r, c, number, f) for f in FACTORS)
                kind = "table key" if c < len(table.keys) else "table cell"
                site = Site(ids.get(table.code, table.code), kind, str(list(row)), number[0], changes=changes)
                found.setdefault((name, row, c, number.start()), site).add(name, table)
    return list(found.values())


def _numbers(table: Table) -> Iterator[tuple[int, int, re.Match]]:
    words = {i for i, key in enumerate(table.keys) if key.match == "choice"}
    for r, row in enumerate(table.spec.rows):
        for c, cell in enumerate(row):
            if cell and c not in words:
                yield from ((r, c, number) for number in _NUMBER.finditer(cell) if float(number[0]))


@cache
def reads(book: Rulebook) -> dict[str, set[str]]:
    """For each value, check and derived list, the values, tables and derived lists that it names."""
    found = defaultdict(set, {name: set(nodes) for name, (_, nodes) in book.lists.items()})
    for name, each in book.inputs.items():
        found[name] |= each.axes & book.lists.keys()
    for _, owner, _, _, _, root in formulas(book):
        for node in walk(root):
            found[owner] |= node.axes & book.lists.keys()
            if node.op == "table":
                found[owner].add(node.detail[0].name)
            elif node.op == "procedure":
                found[owner].update(node.detail[1])
            elif node.op == "name" or node.op.endswith("_over"):
                found[owner].add(node.detail)
    return dict(found)


@cache
def _readers(book: Rulebook) -> dict[str, set[str]]:
    found = defaultdict(set)
    for reader, names in reads(book).items():
        for name in names:
            found[name].add(reader)
    return dict(found)


def closure(names: set[str], links: dict[str, set[str]]) -> set[str]:
    found, waiting = set(names), list(names)
    while waiting:
        waiting += (new := links.get(waiting.pop(), set()) - found)
        found |= new
    return found


@lru_cache(maxsize=64)
def affected(book: Rulebook, site: Site) -> set[str]:
    return closure(site.owners, _readers(book))
