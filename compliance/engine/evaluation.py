"""Evaluate a rulebook's formulas over all members and loads at once. Each value is pulled by name, once."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import cast

import numpy as np

from compliance.common import units
from compliance.common.arrays import Bools, Floats, Ints, expand, over_rows, starts_of
from compliance.common.text import Text
from compliance.engine.calls import ProcedureCall, blaming
from compliance.engine.context import Context
from compliance.engine.frames import Frame, Position
from compliance.engine.inputs import Axis, Inputs
from compliance.engine.lookups import look_up
from compliance.engine.marks import Mark, MarkSets, provenance_mark
from compliance.engine.operators import ARITHMETIC, as_flags, compare
from compliance.engine.reductions import reduce_over
from compliance.engine.rows import Rows, both, others, rows_where
from compliance.engine.series import UNKNOWN, Choice, Series
from compliance.engine.tags import Mixed, Tags, add, gather, having, mapped, marked, taken, union
from compliance.rules.binding import combination_in, tied
from compliance.rules.compiled import Case, Definition, Rulebook, Symbol
from compliance.rules.expression import COMPARISONS, PARTIAL, REDUCTIONS, TRUE, Node
from compliance.rules.first_release import BUILTIN, as_written
from compliance.rules.names import COMBINATIONS, LOADS, MEMBERS, PART_MEMBERS
from compliance.rules.procedures import Column, Items
from compliance.rules.schema import ClauseSpec
from compliance.rules.shorthands import is_within_part
from compliance.rules.words import code_of

_NO_NUMBER = Text(
    "{name}的公式在此无解（如除以零）。", "The formula for {name} has no result here, as when dividing by zero."
)
_ABSENT = Text("所用规范未给出此情况下的{name}。", "The standards in use do not define {name} for this case.")
_NOT_ENTERED = Text("未提供{title}。", "{title}: not entered.")
_TRIED = Text("按偏安全的取值试算。", " A value on the safe side is tried.")
EACH_MEMBER = frozenset({MEMBERS})
_MANY_ROWS = 2000
_MOST_KEPT = 1000  # rows of a condition. With more, finding it again costs little beside the memory to keep it.
_MOST_RULES = 1 << 13
_HOLDS = Series(np.ones(1))


class Evaluation:
    def __init__(self, book: Rulebook, inputs: Inputs) -> None:
        self.book, self.inputs, self.sets = book, inputs, MarkSets()
        self.calls: dict[tuple[Node, str | None], ProcedureCall] = {}
        self._is_quiet = False
        self._frames: dict[frozenset[str], Frame] = {}
        self._axes: dict[str, tuple[Axis, Ints]] = {}
        self._items: dict[str, tuple[Items, Tags]] = {}
        self._named: dict[tuple[str, str | None], Series] = {}
        self._called: dict[tuple[Node, str | None], Series] = {}
        self._kept: dict[tuple[Node, str | None], Series] = {}
        self._columns: dict[tuple[Node, str | None], tuple[Floats, Ints, Series]] = {}
        self._scopes: dict[tuple[tuple[str, ...], str | None], Series] = {}
        self._subjects: dict[tuple[str, ...], Bools] = {}
        self._owners: dict[object, tuple[Ints, Sequence[Bools]]] = {}

    def frame(self, axes: frozenset[str], under: str | None = None) -> Frame:
        axes = tied(axes, under) if under else axes
        if axes not in self._frames:
            lists = {name: self.axis(name).counts for name in axes - EACH_MEMBER}
            self._frames[axes] = Frame(len(self.inputs.members if axes else self.inputs.parts.names), lists)
        return self._frames[axes]

    def axis(self, name: str) -> Axis:
        if name not in self._axes:
            if name in self.book.lists:
                items = self._derive(name)[0]
                axis = Axis(np.bincount(items.member, minlength=len(self.inputs.members)), items.label)
            else:
                axis = self.inputs.axis(name)
            self._axes[name] = axis, starts_of(axis.counts)
        return self._axes[name][0]

    def labels(self, member: int, position: Position) -> dict[str, Text]:
        lists = sorted(position.keys() - EACH_MEMBER)
        return {name: self.axis(name).label(int(self._axes[name][1][member]) + position[name]) for name in lists}

    def spread(self, series: Series, source: frozenset[str], target: frozenset[str], under: str | None) -> Series:
        """The same numbers over a frame with more lists."""
        if source == target or (not source and len(series.values) == 1 and isinstance(series.tags, int)):
            return series
        if not source:
            return series.at(self.inputs.parts.of_member[self.frame(target, under).member])
        small, large = self.frame(source, under), self.frame(target, under)
        if small is large:
            return series
        values, tags = series.values, series.tags
        if len(values) == small.size:
            # One number for all rows is usual, as for a flag, and costs nothing to carry.
            alike = large.size > _MANY_ROWS and values[0] == values[-1] and (values == values[0]).all()
            values = values[:1] if alike else large.widened(values, small)
        return Series(values, tags if isinstance(tags, int) else Mixed(large.widened(tags.places, small), tags.palette))

    def over(self, node: Node, axes: frozenset[str], context: Context) -> Series:
        if node is TRUE:
            return _HOLDS
        if kept := self._kept.get((node, context.under)):
            return self.spread(kept, node.axes, axes, context.under)
        return self._quietly(self._over, node, axes, context)

    def _quietly(self, find: Callable[..., Series], *arguments: object) -> Series:
        """Unknowns are NaN, so numpy is not to warn of them. Telling it so is slow, and once is enough."""
        if self._is_quiet:
            return find(*arguments)
        self._is_quiet = True
        try:
            with np.errstate(all="ignore"):
                return find(*arguments)
        finally:
            self._is_quiet = False

    def _over(self, node: Node, axes: frozenset[str], context: Context) -> Series:
        if not (series := self._kept.get(key := (node, context.under))):
            series = self._node(node, context)
            if not node.args or (node.kind.type == "flag" and len(series.values) <= _MOST_KEPT):
                self._kept[key] = series
        return series if node.axes == axes else self.spread(series, node.axes, axes, context.under)

    def column(self, node: Node, context: Context, name: str | None = None) -> tuple[Column, Series]:
        if (key := (node, context.under)) not in self._columns:
            axes = node.axes | EACH_MEMBER
            frame, series = self.frame(axes, context.under), self.over(node, axes, context)
            self._columns[key] = over_rows(series.values, frame.size), frame.counts, series
        values, counts, series = self._columns[key]
        return Column(name or node.detail, values, counts), series

    def named(self, name: str, under: str | None = None) -> Series:
        """A value or an input, over its own axes."""
        symbol = self.book.symbols.get(name)
        key = name, under if LOADS in (symbol or self.book.inputs[name]).axes else None
        if key not in self._named:
            self._named[key] = self._with_given(symbol, key[1]) if symbol else self._input(*key)
        return self._named[key]

    def found(self) -> list[tuple[str, str | None]]:
        """Each name so far with its combination, and each after all that it was found from."""
        return [*self._named]

    def scope(self, clause: ClauseSpec, scope: Node) -> Series:
        """Which members a clause answers for; a row for each part, for a clause on the project."""
        key = clause.subject, clause.scope
        if key not in self._scopes:
            self._scopes[key] = self._scope(clause, scope)
        return self._scopes[key]

    def _scope(self, clause: ClauseSpec, scope: Node) -> Series:
        if "project" in clause.subject:
            return self.over(scope, frozenset(), Context(clause.clause))
        if rows_where(subject := self.of_subject(clause.subject)) is False:
            return Series(np.zeros(len(subject)))
        within = self.over(scope, EACH_MEMBER, Context(clause.clause, members=subject))
        return Series(np.where(subject, within.values, 0), add(0, within.tags, subject))

    def of_subject(self, subjects: tuple[str, ...]) -> Bools:
        if subjects not in self._subjects:
            self._subjects[subjects] = np.logical_or.reduce([self.inputs.subjects[name] for name in subjects])
        return self._subjects[subjects]

    def owners(self, symbol: Symbol) -> Ints:
        """For each member, which of the symbol's definitions answers for it, or -1."""
        return self._ownership(symbol)[0]

    def owned(self, symbol: Symbol) -> Sequence[Bools]:
        """For each of the symbol's definitions, the members that it answers for."""
        return self._ownership(symbol)[1]

    def _ownership(self, symbol: Symbol) -> tuple[Ints, Sequence[Bools]]:
        if (key := symbol.scopes) not in self._owners:
            owners = np.full(self.frame(symbol.axes & EACH_MEMBER).size, -1)
            choice = Choice(len(owners) > 0)
            for i, definition in enumerate(symbol.definitions):
                if choice.undecided is not False:
                    owners[choice.claim(self.scope(definition.clause, definition.scope))] = i
            self._owners[key] = owners, [owners == i for i in range(len(symbol.definitions))]
        return self._owners[key]

    def computed(self, symbol: Symbol, under: str | None = None) -> Series:
        """The value by its formulas, whether or not it is `given`."""
        root, size = symbol.axes & EACH_MEMBER, self.frame(symbol.axes, under).size
        choice = Choice(size > 0)
        for i, definition in enumerate(symbol.definitions):
            if choice.undecided is False:
                break
            scope = self.scope(definition.clause, definition.scope)
            if root != symbol.axes:
                scope = self.spread(_as_one(scope), root, symbol.axes, under)
            rows = choice.claim(scope)
            if rows is not False:
                context = Context(symbol.name, under, self.owned(symbol)[i] if root else None)
                choice.fill(rows, self._quietly(self._definition, definition, symbol.axes, rows, context))
        found = self._explained(self._closed(choice, symbol.name), symbol.name)
        return found if len(found.values) == size else Series(found.values.repeat(size), found.tags if size else 0)

    def _with_given(self, symbol: Symbol, under: str | None) -> Series:
        computed, given = self.computed(symbol, under), self.inputs.given(symbol.name)
        if given is None:
            return computed
        values = given[self.frame(symbol.axes, under).member]
        rows = ~np.isnan(values)
        tags = add(add(0, computed.tags, ~rows), self.sets.tag(Mark("given", symbol.name)), rows)
        return Series(np.where(rows, values, computed.values), tags)

    def _spoken(self, name: str) -> Text:
        """A value or a check as a reason names it: in Chinese, by its title."""
        if symbol := self.book.symbols.get(name):
            return Text(symbol.definitions[0].spec.title.zh, name)
        return Text(self.book.checks[name][0].clause.title.zh if name in self.book.checks else "该量", name)

    def _closed(self, choice: Choice, name: str) -> Series:
        if choice.undecided is not False:
            choice.fill(choice.undecided, Series(UNKNOWN, self.sets.tag(_absent(name, self._spoken(name)))))
        return choice.series()

    def _definition(self, definition: Definition, axes: frozenset[str], rows: Rows, context: Context) -> Series:
        if not definition.cases:
            return Series(UNKNOWN, self.sets.tag(Mark("missing", f"given.{context.name}", definition.spec.title)))
        if (first := definition.cases[0]).when is TRUE:  # a plain formula
            return self._case(first, definition, axes, context)
        choice = Choice(rows)
        for case in definition.cases:
            if choice.undecided is False:
                break
            if (chosen := choice.claim(self._over(case.when, axes, context))) is not False:
                choice.fill(chosen, self._case(case, definition, axes, context))
        return self._closed(choice, context.name)

    def _case(self, case: Case, definition: Definition, axes: frozenset[str], context: Context) -> Series:
        outcome = self._over(case.formula, axes, context) if case.formula else Series(UNKNOWN)
        return Series(outcome.values, union(outcome.tags, self.sets.tag(*case_marks(case, definition, context.name))))

    def _explained(self, series: Series, name: str) -> Series:
        """No infinity goes on, and no unknown goes without a reason."""
        known = np.isfinite(series.values)
        if rows_where(known) is True or not len(known):
            return series
        tags, explained = series.tags, having(series.tags, self.sets.of_kind("missing", "reason", "absent"))
        if (unexplained := rows_where(~(known | explained))) is not False:
            reason = Mark("reason", text=_NO_NUMBER.format(name=self._spoken(name)))
            tags = add(tags, self.sets.tag(reason), unexplained)
        return Series(np.where(known, series.values, np.nan), tags)

    def _input(self, name: str, under: str | None) -> Series:
        axes = self.book.inputs[name].axes
        if derived := next((axis for axis in axes if axis in self.book.lists), None):
            items, by_member = self._derive(derived)
            values = np.asarray(items.columns[name.partition(".")[2]], float)
            return Series(values, add(0, taken(by_member, items.member), np.isnan(values)))
        column = self.inputs.column(name.removesuffix(BUILTIN), under)
        marks = [
            (self.sets.tag(Mark(mark.kind, as_written(mark.name), mark.text, mark.where)), held)
            for mark, rows in column.marks
            if (held := rows_where(cast(Bools, rows)) if rows.dtype == bool else rows) is not False
        ]
        return Series(column.values, marked(len(column.values), marks))

    def _derive(self, name: str) -> tuple[Items, Tags]:
        """A derived list's items, and by member what they were derived from: the blame for any unknown item."""
        if name not in self._items:
            derived, reads = self.book.lists[name]
            sources: list[Tags] = [0]

            def read(source: str) -> Column:
                column, series = self.column(reads[source], Context(name))
                member = self.frame(reads[source].axes | EACH_MEMBER).member
                sources[0] = union(sources[0], gather(series.tags, member, len(column.counts)))
                return column

            with np.errstate(all="ignore"), blaming(derived.name, derived.function):
                items = derived.function(read)
                if lacking := derived.columns.keys() - items.columns.keys():
                    raise ValueError(f"it gave no column {', '.join(sorted(lacking))}")
            self._items[name] = items, sources[0]
        return self._items[name]

    def _node(self, node: Node, context: Context) -> Series:
        match node.op:
            case "name":
                return self.named(node.detail, combination_in(node.axes) or context.under)
            case "number":
                return Series(np.array([node.detail[0] * units.unit(node.detail[1]).factor]))
            case "word":
                return Series(np.array([code_of(node.detail)]))
            case "flag" | "pi":
                return Series(np.array([float(node.detail)]))
            case "if":
                return self._conditional(node, context)
            case "and" | "or":
                return self._logic(node, context)
            case "procedure":
                return self._call(node, context)
            case "call" if node.detail == "given":
                given = self.inputs.given(node.args[0].detail)
                return Series(np.zeros(1) if given is None else 1.0 - np.isnan(given))
            case "call" if node.detail == "assumed":
                return self._assumed(node, context)
        if node.op in REDUCTIONS:
            return self._reduction(node, context)
        args = [self._over(arg, node.axes, context) for arg in node.args]
        if node.op == "table":
            needs = f"given.{context.name}" if context.name in self.book.symbols else ""
            return look_up(self.sets, node.detail[0], node.detail[1], args, needs)
        return self._operation(node.detail if node.op == "call" else node.op, args, context)

    def _operation(self, op: str, args: list[Series], context: Context) -> Series:
        arrays = [arg.values for arg in args]
        if op == "known":
            return Series(as_flags(~np.isnan(arrays[0])))
        if op == PART_MEMBERS:
            return args[0]
        if op == "surely":
            return Series(as_flags(arrays[0] == 1), add(0, args[0].tags, ~np.isnan(arrays[0])))
        tags = args[0].tags
        for arg in args[1:]:
            tags = union(tags, arg.tags)
        series = Series(compare(op, *arrays) if op in COMPARISONS else ARITHMETIC[op](*arrays), tags)
        return self._explained(series, context.name) if op in PARTIAL else series

    def _assumed(self, node: Node, context: Context) -> Series:
        """A stand-in, marked as assumed for each input that the true value lacks."""
        stand_in, lacking = (self._over(arg, node.axes, context) for arg in node.args)

        def assumed(tag: int) -> int:
            gaps = sorted(mark for mark in self.sets[tag] if mark.kind in ("missing", "reason", "absent"))
            return self.sets.tag(*map(_as_assumed, gaps or [Mark("reason")]))

        return Series(stand_in.values, union(stand_in.tags, mapped(lacking.tags, assumed)))

    def _conditional(self, node: Node, context: Context) -> Series:
        choice = Choice(self.frame(node.axes, context.under).size > 0)
        chosen = choice.claim(self._over(node.args[0], node.axes, context))
        for rows, branch in ((chosen, node.args[1]), (choice.undecided, node.args[2])):
            if rows is not False:
                choice.fill(rows, self._over(branch, node.axes, context))
        return choice.series()

    def _logic(self, node: Node, context: Context) -> Series:
        """One decisive side settles a row, and then the row rests on that side alone."""
        decisive = float(node.op == "or")
        unsettled: Rows = True
        known: Rows = True
        every: Tags = 0
        tags: Tags = 0
        for arg in node.args:
            side = self._over(arg, node.axes, context)
            every = union(every, side.tags)
            if (neutral := side.equal_to(1 - decisive)) is True:
                continue
            settles = side.equal_to(decisive)
            tags = add(tags, side.tags, both(unsettled, settles))
            unsettled, known = both(unsettled, others(settles)), both(known, neutral)
            if unsettled is False:
                return Series(np.array([decisive]), tags)
        values = np.atleast_1d(others(unsettled) if decisive else unsettled).astype(float)
        if (unknown := both(unsettled, others(known))) is not False:
            values = np.where(unknown, np.nan, values)
        return Series(values, add(tags, every, unsettled))

    def _call(self, node: Node, context: Context) -> Series:
        key = node, context.under
        if key not in self._called:
            self.calls[key] = ProcedureCall(self, node, context)
            self._called[key] = self._explained(self.calls[key].run(), context.name)
        return self._called[key]

    def _reduction(self, node: Node, context: Context) -> Series:
        axes, inner = reduction_terms(node, context)
        source, target = self.frame(axes, inner.under), self.frame(node.axes, context.under)
        term, where = (self._over(arg, axes, inner) for arg in node.args[:2])
        default = self._over(node.args[2], node.axes, context) if len(node.args) > 2 else None
        if node.axes:
            group = source.rows_in(target)
        else:  # each part of the building sees all the members
            group, rows = expand(np.full(target.size, source.size))
            if is_within_part(node):
                own = self.inputs.parts.of_member[rows] == group
                group, rows = group[own], rows[own]
            term, where = term.at(rows), where.at(rows)
        return reduce_over(self.sets, node.op, term, where, default, group, target.size, self._spoken(context.name))


def reduction_terms(node: Node, context: Context) -> tuple[frozenset[str], Context]:
    """The axes over which a reduction's terms run, and the context they are found in."""
    axes = tied(node.axes, context.under) | {node.detail, MEMBERS}
    if node.detail == MEMBERS:
        return axes, context._replace(members=None)
    return axes, context._replace(under=node.detail) if node.detail in COMBINATIONS else context


def _as_one(flags: Series) -> Series:
    """One number, if all its rows agree."""
    agree = flags.equal_to(1) is True or flags.equal_to(0) is True
    return Series(flags.values[:1], flags.tags) if agree else flags


def _as_assumed(gap: Mark) -> Mark:
    if gap.kind == "missing":
        return Mark("assumed", gap.name, _NOT_ENTERED.format(title=gap.text) + _TRIED, gap.where)
    return Mark("assumed", gap.name if gap.kind == "reason" else "", gap.text + _TRIED)


@lru_cache(maxsize=_MOST_RULES)
def _absent(name: str, spoken: Text) -> Mark:
    return Mark("absent", name, _ABSENT.format(name=spoken))


@lru_cache(maxsize=_MOST_RULES)
def case_marks(case: Case, definition: Definition, name: str) -> Sequence[Mark]:
    spec = case.spec
    needs = f"given.{name}" if spec.needs is None else spec.needs
    marks = [provenance_mark(spec.provenance or definition.provenance)]
    if spec.undetermined:
        marks.append(Mark("reason", needs, spec.undetermined))
    if spec.assumed:
        marks.append(Mark("assumed", needs, spec.assumed))
    if spec.note:
        marks.append(Mark("note", text=spec.note))
    return marks
