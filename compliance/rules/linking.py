"""Join the standards of a ruleset into one Rulebook, reporting every fault with its file and line."""

import itertools
import keyword
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar

from compliance.common import units
from compliance.common.problems import InputError, Place, Problem, Refusal, suggest
from compliance.common.text import as_text
from compliance.rules.binding import FUNCTIONS, bind, bind_reads, kind_of, one_combination, require, require_words
from compliance.rules.compiled import Case, Check, Definition, Part, Recipe, Rulebook, Symbol
from compliance.rules.expression import COMPARISONS, FLAG, NUMBER, TRUE, Kind, Node, parse
from compliance.rules.first_forms import in_first_forms
from compliance.rules.first_release import apart
from compliance.rules.names import ACTIONS, COMBINATIONS, LOADS, MEMBERS, InputName
from compliance.rules.namesakes import kept_apart
from compliance.rules.precedence import Entry, ranked
from compliance.rules.procedures import DerivedList, Procedure
from compliance.rules.ranges import cases_of, range_check, require_rising
from compliance.rules.references import as_cited
from compliance.rules.renaming import Sort, names_in_clause, renamed_value
from compliance.rules.schema import CaseSpec, ClauseSpec, PartSpec, StandardSpec, TableChange, TableSpec, ValueSpec
from compliance.rules.shorthands import SHORTHANDS
from compliance.rules.standard import Source, Standard, place_of
from compliance.rules.tables import Table

T = TypeVar("T")
_Written = tuple[StandardSpec, ClauseSpec, Source]
_IDLE_TOLERANCE = (
    "This `tolerance` suits no requirement here.",
    "Write it like 1 mm, for a requirement that compares two lengths with <= or >=.",
)


class _Reported(Exception):
    """The fault is already among the problems, so what depends on it stays quiet."""


def link(
    standards: Sequence[Standard],
    inputs: Mapping[str, InputName],
    precedence: Sequence[str] = (),
    omit: Mapping[str, Sequence[str]] | None = None,
    tables: Mapping[str, tuple[TableChange, Source]] | None = None,
) -> Rulebook:
    renamed, visible = kept_apart(standards, inputs)
    renamed = in_first_forms(renamed, precedence)
    outside = frozenset(standard.id for standard in standards if not standard._is_builtin)
    book = _Linker(visible, precedence, tables or {}, outside).link(renamed, omit or {})
    return replace(book, has_namesakes=renamed is not standards or len(visible) < len(inputs))


class _Linker:
    def __init__(
        self,
        inputs: Mapping[str, InputName],
        precedence: Sequence[str],
        tables: Mapping[str, tuple[TableChange, Source]],
        outside: frozenset[str],
    ) -> None:
        self.changes, self.outside = tables, outside
        self.recipes: list[_Written] = []
        self.inputs, self.precedence = dict(inputs), precedence
        self.problems: list[Problem] = []
        self.values: dict[str, list[Entry[_Written]]] = defaultdict(list)
        self.checks: dict[str, list[Entry[_Written]]] = defaultdict(list)
        self.callees: dict[str, Table | Procedure] = {}
        self.derived: dict[str, DerivedList] = {}
        self.bound_lists: dict[str, tuple[DerivedList, dict[str, Node]]] = {}
        self.symbols: dict[str, Symbol] = {}
        self.broken: set[str] = set()
        self.open: list[str] = []
        self.axes = {MEMBERS, LOADS, *COMBINATIONS}.union(*(name.axes for name in inputs.values()))

    def link(self, standards: Sequence[Standard], omit: Mapping[str, Sequence[str]]) -> Rulebook:
        self._collect_callees(standards)
        for standard in standards:
            self._collect_lists(standard)
            for clause, source in standard._clauses:
                if not any(clause.is_under(prefix) for prefix in omit.get(standard.id, ())):
                    self._collect(*as_cited(standard._about, clause, standards), source)
        displaced = tuple(dict.fromkeys(self._displaced()))
        for name in [*self.values]:
            self._build_on_replaced(name, name)
        for name in self.values:
            with suppress(_Reported):
                self._symbol(name)
        checks = {}
        for name, entries in self.checks.items():
            with suppress(_Reported):
                checks[name] = tuple(self._check(*entry.item) for entry in self._ranked(name, entries))
                self._same_level(name, entries)
        recipes = []
        for written in self.recipes:
            with suppress(_Reported):
                recipes.append(self._recipe(*written))
        if self.problems:
            raise InputError(self.problems)
        symbols = {name: self.symbols[name] for name in self.values}
        tables = {name: table for name, table in self.callees.items() if isinstance(table, Table)}
        abouts, lists = tuple(standard._about for standard in standards), self.bound_lists
        return Rulebook(abouts, self.inputs, symbols, checks, tables, lists, tuple(recipes), self.outside, displaced)

    def _displaced(self) -> Iterator[tuple[str, ...]]:
        for name, entries in (*self.checks.items(), *self.values.items()):
            if any(entry.standard in self.outside for entry in entries):
                for a, b in itertools.combinations(self._ranked(name, entries), 2):
                    if a.standard in self.outside and a.standard != b.standard and a.subjects & b.subjects:
                        (new, ours, _), (old, theirs, _) = a.item, b.item
                        title = (theirs.values.get(name) or theirs).title
                        yield new.code, ours.clause, old.code, theirs.clause, title.zh, title.en

    def _build_on_replaced(self, name: str, written: str) -> None:
        """In a definition that replaces others, its own name means what they give. They become a value of their own."""
        if len(self.values[name]) < 2:
            return
        entries = self._ranked(name, self.values[name])
        for i, entry in enumerate(entries[:-1]):
            if written in names_in_clause((spec := entry.item[1].values[name]).plain()):
                below = apart(written, f"before_{entry.standard}_{i}")
                spec = renamed_value(spec, partial(_naming, written, below))
                entries[i] = _defining(entry, name, spec)
                hidden = {"reported": False, "printed": f"{spec.printed or written}₀"}
                self.values[below] = [
                    _defining(each, below, each.item[1].values[name].but(**hidden)) for each in entries[i + 1 :]
                ]
                self._build_on_replaced(below, written)
        self.values[name] = entries

    @contextmanager
    def _at(self, source: Source, *path: str | int) -> Iterator[None]:
        try:
            yield
        except Refusal as refusal:
            self.problems.append(refusal.at(source.place(*path)))
            raise _Reported from None

    def _ranked(self, name: str, entries: list[Entry[T]]) -> list[Entry[T]]:
        return ranked(name, entries, self.precedence, self.outside, self.problems)

    def _same_level(self, name: str, entries: list[Entry[_Written]]) -> None:
        first = entries[0]
        for entry in (each for each in entries if ("project" in each.subjects) != ("project" in first.subjects)):
            cause = f'"{name}" is asked of the project and of members: see {first.place.describe().en}.'
            self.problems.append(Problem(entry.place, cause, "Rename one, or give both one `subject`."))

    def _collect_callees(self, standards: Sequence[Standard]) -> None:
        found: dict[str, list[Entry[Table | Procedure]]] = defaultdict(list)
        for standard in standards:
            for name, spec, source in standard._tables:
                self.broken.add(name)
                with suppress(_Reported):
                    table, place = self._table(name, *as_cited(standard._about, spec, standards), source)
                    found[name].append(Entry(table, standard.id, place, spec.replaces))
            for each in standard.procedures:
                found[each.name].append(Entry(each, standard.id, place_of(each.function), each.replaces))
        self.callees = {name: self._ranked(name, entries)[0].item for name, entries in found.items()}
        self.broken -= set(self.callees)
        for name in found.keys() & {*FUNCTIONS}:
            self.problems.append(Problem(found[name][0].place, f'"{name}" is a built-in function.', "Rename it."))
        tables = [name for standard in standards for name, _, _ in standard._tables]
        for name in self.changes.keys() - set(tables):
            cause = f'The standards of this ruleset have no table "{name}".'
            self.problems.append(Problem(self.changes[name][1].place(), cause, suggest(name, tables)))

    def _table(self, name: str, standard: StandardSpec, spec: TableSpec, source: Source) -> tuple[Table, Place]:
        for key, about in spec.keys.items():
            with self._at(source, "keys", key):
                units.unit(about.unit)
        for column, unit in spec.columns.items():
            with self._at(source, "columns", column):
                units.unit(unit)
        if name in self.changes:
            spec, source = self.changes[name][0].applied(spec), self.changes[name][1]
        table = Table(name, spec, standard.code)
        if fault := table.first_fault():
            with self._at(source, "rows", fault[0]):
                raise fault[1]
        return table, source.place()

    def _collect_lists(self, standard: Standard) -> None:
        for derived in standard.lists:
            place = place_of(derived.function)
            if derived.name in self.axes or any(f"{derived.item}.{each}" in self.inputs for each in derived.columns):
                cause = f'The list "{derived.name}", or its item "{derived.item}", is already defined.'
                raise InputError([Problem(place, cause, "Rename it.")])
            self.axes.add(derived.name)
            for column, signature in derived.columns.items():
                try:
                    name, kind = f"{derived.item}.{column}", kind_of(signature)
                except Refusal as refusal:
                    raise InputError([refusal.at(place)]) from None
                unit = signature if kind.type == "number" else ""
                self.inputs[name] = InputName(as_text(name), kind.type, unit, axes=frozenset({MEMBERS, derived.name}))
                self.derived[name] = derived

    def _collect(self, standard: StandardSpec, clause: ClauseSpec, source: Source) -> None:
        def entry(written: ClauseSpec, *path: str) -> Entry[_Written]:
            subjects = frozenset(clause.subject)
            return Entry((standard, written, source), standard.id, source.place(*path), clause.replaces, subjects)

        if clause.combines:
            self.recipes.append((standard, clause, source))
        if clause.check:
            self.checks[clause.check].append(entry(clause, "check"))
        for name, value in clause.values.items():
            if name in self.inputs:
                cause = f'"{name}" is also the name of the field "{self.inputs[name].title.en}".'
                self.problems.append(Problem(source.place("values", name), cause, "Rename the one that you added."))
                continue
            if name == "pi" or not name.isidentifier() or keyword.iskeyword(name):
                cause = f'A formula could not use the name "{name}".'
                self.problems.append(Problem(source.place("values", name), cause, "Rename it, and use `printed`."))
                continue
            self.values[name].append(entry(clause, "values", name))
            if value.range:
                written = range_check(name, value, value.range, clause)
                self.checks[value.range.check].append(entry(written, "values", name))

    def lists(self) -> set[str]:
        return self.axes

    def is_value(self, name: str) -> bool:
        return name in self.values

    def is_callee(self, name: str) -> bool:
        return name in self.callees

    def callee(self, name: str) -> Table | Procedure:
        if name in self.callees:
            return self.callees[name]
        if name in self.broken:
            raise _Reported
        raise Refusal(
            f'There is no function or table "{name}".', suggest(name, [*FUNCTIONS, *SHORTHANDS, *self.callees])
        )

    def lookup(self, name: str) -> tuple[Kind, frozenset[str]]:
        if name in self.values:
            symbol = self._symbol(name)
            return symbol.kind, symbol.axes
        if name not in self.inputs:
            raise Refusal(f'The name "{name}" is not defined.', suggest(name, [*self.inputs, *self.values]))
        if (derived := self.derived.get(name)) and derived.name not in self.bound_lists:
            with self._opening(derived.name):
                self.bound_lists[derived.name] = derived, bind_reads(derived, self, None)
        found = self.inputs[name]
        return Kind(found.type, units.unit(found.unit).dimension, found.choices), found.axes

    @contextmanager
    def _opening(self, name: str) -> Iterator[None]:
        if name in self.open:
            cycle = " → ".join([*self.open[self.open.index(name) :], name])
            raise Refusal(f"These depend on each other: {cycle}.", "Break the cycle.")
        self.open.append(name)
        try:
            yield
        finally:
            self.open.pop()

    def _symbol(self, name: str) -> Symbol:
        if name in self.symbols:
            return self.symbols[name]
        if name in self.broken:
            raise _Reported
        with self._opening(name):
            try:
                self.symbols[name] = self._joined(name, self._ranked(name, self.values[name]))
            except _Reported:
                self.broken.add(name)
                raise
        return self.symbols[name]

    def _joined(self, name: str, entries: list[Entry[_Written]]) -> Symbol:
        definitions, kinds, axes = [], list[Kind](), frozenset[str]()
        for standard, clause, source in (entry.item for entry in entries):
            spec = clause.values[name]
            with self._at(source, "values", name, "unit"):
                kind = Kind("choice", choices=frozenset(spec.choices)) if spec.choices else kind_of(spec.unit)
                kinds.append(FLAG if spec.type == "flag" else kind)
                require(kinds[-1], kinds[0], f'This definition of "{name}"')
            with self._at(source, "values", name):
                written = cases_of(name, spec)
                cases = tuple(self._case(case, kinds[-1], clause, source, name, i) for i, case in enumerate(written))
                nodes = [node for case in cases for node in (case.when, case.formula, case.best) if node]
                axes = one_combination(axes.union(_root(clause), *(node.axes for node in nodes)))
                _confine(clause, axes)
            definitions.append(Definition(standard, clause, self._condition(clause, source, "scope"), spec, cases))
            if not clause.scope and all(set(entry.item[1].subject) <= set(clause.subject) for entry in entries):
                break  # the weaker ones can never be reached, so they must not add dependencies
        choices = frozenset[str]().union(*(kind.choices for kind in kinds))
        return Symbol(name, replace(kinds[0], choices=choices), axes, tuple(definitions))

    def _case(self, case: CaseSpec, kind: Kind, clause: ClauseSpec, source: Source, name: str, i: int) -> Case:
        spec = clause.values[name]
        with self._at(
            source, "values", name, *(("cases", i) if spec.cases else ("range" if spec.range else "formula",))
        ):
            formula, best = (self._formula(each, clause.under) if each else None for each in (case.formula, case.best))
            for node in filter(None, (formula, best)):
                require(node.kind, kind, f"The formula of {name}")
                require_words(node, kind.choices)
            when = self._flag(case.when, clause.under)
            for unknown in (each for each in case.sets_aside if each not in self.inputs and each not in self.values):
                raise Refusal(f'The name "{unknown}" is not defined.', suggest(unknown, [*self.inputs, *self.values]))
            if spec.range and when.op == "==":
                require_rising(*when.args)
            return Case(when, formula, case, best)

    def _formula(self, source: str, under: str | None) -> Node:
        return bind(parse(source), self, under)

    def _flag(self, source: str | None, under: str | None) -> Node:
        node = self._formula(source, under) if source else TRUE
        require(node.kind, FLAG, "The condition")
        return node

    def _condition(self, clause: ClauseSpec, source: Source, key: str) -> Node:
        with self._at(source, key):
            node = self._flag(getattr(clause, key), None)
            if node.axes - _root(clause):
                raise Refusal(f"`{key}` varies over {', '.join(sorted(node.axes))}.", "Use any_over, or `when`.")
            return node

    def _check(self, standard: StandardSpec, clause: ClauseSpec, source: Source) -> Check:
        paths: list[tuple[str | int, ...]] = [("parts", i) for i in range(len(clause.parts))] or [()]
        parts = [self._part(part, clause, source, path) for part, path in zip(clause.requirements, paths, strict=True)]
        scope, declared = (self._condition(clause, source, key) for key in ("scope", "declared"))
        if clause.tolerance and not any(part.tolerance for part in parts):
            with self._at(source, "tolerance"):
                raise Refusal(*_IDLE_TOLERANCE)
        return Check(clause.check or "", standard, clause, scope, declared, tuple(parts))

    def _recipe(self, standard: StandardSpec, clause: ClauseSpec, source: Source) -> Recipe:
        spec = clause.combines
        assert spec
        with self._at(source, "combines"):
            factors = [self._formula(each, ACTIONS) for each in (spec.leading, spec.accompanying, *spec.permanent)]
            optional = self._flag(spec.optional, ACTIONS)
            for factor in factors:
                require(factor.kind, NUMBER, "A factor")
            allowed = set() if spec.scales else {MEMBERS, ACTIONS}
            if not spec.permanent or any(node.axes - allowed for node in (*factors, optional)):
                raise Refusal("A factor is missing, or varies over more than the actions.", "See docs/loads.md.")
        scope = self._condition(clause, source, "scope")
        return Recipe(standard, clause, spec, scope, tuple(factors[2:]), factors[0], factors[1], optional)

    def _part(self, part: PartSpec, clause: ClauseSpec, source: Source, path: tuple[str | int, ...]) -> Part:
        under, conditions = part.under or clause.under, list[Node]()
        for condition, owner in {part.when: path, clause.when: ()}.items():
            if condition:
                with self._at(source, *owner, "when"):
                    conditions.insert(0, self._flag(condition, under))
        when = conditions[0] if conditions else TRUE
        if conditions[1:]:
            when = Node("and", tuple(conditions), None, FLAG, when.axes | conditions[1].axes)
        with self._at(source, *path, "require"):
            required = self._flag(part.require, under) if part.require else None
            axes = one_combination(_root(clause) | when.axes | (required.axes if required else frozenset()))
            _confine(clause, axes)
            if LOADS in axes:
                raise Refusal("The requirement uses loads but names no combination.", "Add `under`.")
        with self._at(source, *path, "unit"):
            unit = self._shown_unit(required, part.unit, clause.unit)
        with self._at(source, *(path if part.tolerance else ()), "tolerance"):
            bound = Part.of(part, clause, when, required, axes, unit)
            if part.tolerance and not bound.tolerance:
                raise Refusal(*_IDLE_TOLERANCE)
        return bound

    def _shown_unit(self, required: Node | None, own: str | None, inherited: str | None) -> str:
        if not required or required.op not in COMPARISONS:
            return ""
        if own is not None:
            require(required.args[0].kind, kind_of(own), "The left side")
            return own
        named = [
            self.symbols[side.detail].definitions[0].spec.unit
            for side in required.args
            if side.op == "name" and side.detail in self.symbols
        ]
        for spelling in (inherited, *named):
            if spelling is not None and units.unit(spelling).dimension == required.args[0].kind.dimension:
                return spelling
        return units.usual(required.args[0].kind.dimension)


def _naming(old: str, new: str, sort: Sort, name: str) -> str:
    return new if (sort, name) == ("name", old) else name


def _defining(entry: Entry[_Written], name: str, spec: ValueSpec) -> Entry[_Written]:
    standard, clause, source = entry.item
    return replace(entry, item=(standard, clause.but(values={name: spec}), source))


def _root(clause: ClauseSpec) -> frozenset[str]:
    return frozenset() if "project" in clause.subject else frozenset({MEMBERS})


def _confine(clause: ClauseSpec, axes: frozenset[str]) -> None:
    if "project" in clause.subject and axes:
        raise Refusal("A clause on the project varies by member.", "Use a reduction over `members`.")
