"""A second reading of formulas whose inputs are missing: not what each comes to, but all that it could come to."""

import itertools
from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property, lru_cache, reduce

import numpy as np

from compliance.common import units
from compliance.common.arrays import Bools
from compliance.engine import spans
from compliance.engine.best_ends import AtBestEnds
from compliance.engine.context import Context
from compliance.engine.evaluation import EACH_MEMBER, Evaluation, case_marks, reduction_terms
from compliance.engine.spans import UNBOUNDED, Span, hull
from compliance.engine.table_spans import table_span
from compliance.engine.tags import Tags, add, gather, having, union
from compliance.rules.binding import combination_in
from compliance.rules.compiled import Definition, Symbol
from compliance.rules.expression import REDUCTIONS, Node
from compliance.rules.names import LOADS, MEMBERS, InputName
from compliance.rules.words import code_of

_OPPOSITES = {">": "<=", ">=": "<", "!=": "=="}
_AS_EVALUATED = ("known", "given", "surely", "procedure")
_CONNECTIVES = ("and", "or", "not")
_MOST_SHARED = 5  # each shared condition that is unknown doubles the work


class Bounds:
    """What is known is taken from the evaluation. A missing input spans its plausible range, or its choices.

    A stand-in is taken as it is, which is enough for a pass. `beyond_stand_ins` takes its best end instead,
    or with none, all that it stands for.
    """

    def __init__(self, evaluation: Evaluation, beyond_stand_ins: bool = False) -> None:
        self._evaluation, self._is_beyond = evaluation, beyond_stand_ins
        self._named: dict[tuple[str, str | None], Span] = {}
        self._bounded_reasons = 0

    def has_reason(self, tags: Tags) -> Bools:
        """The rows that are unknown not for want of an input: inputs contradict, or a method is out of its range."""
        return having(tags, self._evaluation.sets.of_kind("reason") & ~self._bounded_reasons)

    def over(self, node: Node, axes: frozenset[str], context: Context) -> Span:
        with np.errstate(all="ignore"):
            return self._over(node, axes, context)

    def _over(self, node: Node, axes: frozenset[str], context: Context) -> Span:
        span = self._node(node, context)
        return span if node.axes == axes else self._spread(span, node.axes, axes, context.under)

    @cached_property
    def beyond_stand_ins(self) -> "Bounds":
        return Bounds(AtBestEnds(self._evaluation), True)

    def is_value(self, name: str) -> bool:
        return name in self._evaluation.book.symbols

    def _spread(self, span: Span, source: frozenset[str], target: frozenset[str], under: str | None) -> Span:
        small, large = self._evaluation.frame(source, under), self._evaluation.frame(target, under)
        if small is large or (not source and small.size == 1):
            return span
        return span.at(large.rows_in(small) if source else self._evaluation.inputs.parts.of_member[large.member])

    def named(self, name: str, under: str | None) -> Span:
        book = self._evaluation.book
        symbol = book.symbols.get(name)
        under = under if LOADS in (symbol or book.inputs[name]).axes else None
        if (name, under) not in self._named:
            series = self._evaluation.named(name, under)
            is_choice = (symbol.kind if symbol else book.inputs[name]).type == "choice"
            span, unknown = Span.exactly(series.values, series.tags, is_choice), np.isnan(series.values)
            unknown |= self._stood_in(series.tags)
            if unknown.any():
                possible = self._value(symbol, unknown, under) if symbol else _of_input(book.inputs[name])
                span = hull(len(unknown), [(~unknown, span), (unknown, possible)], series.tags)
            self._named[name, under] = span
        return self._named[name, under]

    def _stood_in(self, tags: Tags) -> Bools:
        """The rows whose number is not to be taken as it is."""
        return having(tags, self._evaluation.sets.of_kind("assumed") if self._is_beyond else 0)

    def _value(self, symbol: Symbol, rows: Bools, under: str | None) -> Span:
        """Where it is not known which definition answers, there is no bound."""
        evaluation, frame = self._evaluation, self._evaluation.frame(symbol.axes, under)
        owners, options = evaluation.owners(symbol), []
        tags: Tags = 0
        for i, (definition, owned) in enumerate(zip(symbol.definitions, evaluation.owned(symbol), strict=True)):
            if (own := rows & owned[frame.member]).any():
                context = Context(symbol.name, under, owned if symbol.axes & EACH_MEMBER else None)
                options.append((own, self._definition(definition, symbol.axes, own, context)))
            if (asked := rows & (owners >= i)[frame.member]).any():
                scope = evaluation.scope(definition.clause, definition.scope)
                scope = evaluation.spread(scope, symbol.axes & EACH_MEMBER, symbol.axes, under)
                tags = add(tags, scope.tags, asked)
        return hull(frame.size, [*options, (self._stood_in(tags), UNBOUNDED)], tags)

    def _definition(self, definition: Definition, axes: frozenset[str], rows: Bools, context: Context) -> Span:
        spec = definition.spec
        if not definition.cases:
            return _between(spec.plausible, spec.unit)
        reached, tags = self._reached([case.when for case in definition.cases], axes, rows, context)
        options = [(reached[-1], UNBOUNDED)]
        for case, possible in zip(definition.cases, reached, strict=False):
            if possible.any() and case.spec.assumed and self._is_beyond:
                options.append((possible, self._over(case.best, axes, context) if case.best else UNBOUNDED))
            elif possible.any():
                span = (
                    self._over(case.formula, axes, context) if case.formula else _between(case.spec.between, spec.unit)
                )
                marks = self._evaluation.sets.tag(*case_marks(case, definition, context.name))
                options.append((possible, replace(span, tags=union(span.tags, marks))))
                self._bounded_reasons |= marks if case.spec.between else 0
        return hull(len(rows), options, tags)

    def _reached(
        self, whens: Sequence[Node], axes: frozenset[str], rows: Bools, context: Context
    ) -> tuple[list[Bools], Tags]:
        """The rows in which each case could be the first that holds, and last those in which none might.

        A comparison that several cases share is true in all of them or false in all, so `x < 1` and `x >= 1` leave
        nothing between them.
        """
        atoms: dict[Hashable, Span] = {}
        left, count = rows, 0
        tags: Tags = 0
        for when in whens:
            for key, atom in _atoms(when):
                atoms[key] = atoms.get(key) or self._over(atom, axes, context)
            condition, count = _truth(when, atoms), count + 1
            tags, left = add(tags, condition.tags, left), left & condition.may_fail
            if not left.any():
                break
        uses = Counter(key for when in whens[:count] for key, _ in _atoms(when))
        shared = [key for key, n in uses.items() if n > 1 and (rows & atoms[key].may_hold & atoms[key].may_fail).any()]
        shared = shared[:_MOST_SHARED]
        reached = [np.zeros(len(rows), bool) for _ in range(len(whens) + 1)]
        for truths in itertools.product((False, True), repeat=len(shared)):
            left, supposed = rows, dict(atoms)
            for key, holds in zip(shared, truths, strict=True):
                left = left & (atoms[key].may_hold if holds else atoms[key].may_fail)
                supposed[key] = spans.flag(np.array([not holds]), np.array([holds]))
            for i, when in enumerate(whens[:count]):
                condition = _truth(when, supposed)
                reached[i] |= left & condition.may_hold
                left = left & condition.may_fail
            reached[-1] |= left
        return reached, tags

    def _node(self, node: Node, context: Context) -> Span:
        if node.op == "name":
            return self.named(node.detail, combination_in(node.axes) or context.under)
        op = node.detail if node.op == "call" else node.op
        size = self._evaluation.frame(node.axes, context.under).size
        if not node.args or op in _AS_EVALUATED or node.detail == MEMBERS:
            return self._as_evaluated(node, context)
        if op == "assumed":
            if self._is_beyond:
                return self._over(node.args[1], node.axes, context)
            span = self._over(node.args[0], node.axes, context)
            return replace(span, tags=union(span.tags, self._as_evaluated(node, context).tags))
        if op in REDUCTIONS:
            return self._reduction(node, context)
        if op == "if":
            condition = self._over(node.args[0], node.axes, context)
            branches = zip((condition.may_hold, condition.may_fail), node.args[1:], strict=True)
            options = [(rows, self._over(branch, node.axes, context)) for rows, branch in branches if rows.any()]
            return hull(size, options, condition.tags)
        args = [self._over(arg, node.axes, context) for arg in node.args]
        if op == "table":
            table, column = node.detail
            own = self._evaluation.over(node, node.axes, context).tags
            found = table_span(table, column, args, size)
            tags: Tags = reduce(union, [arg.tags for arg in args], own)
            return replace(found, tags=tags)
        if op in ("in", "==", "!=") and node.args[0].kind.type == "choice":
            equal = spans.among(args[0], args[1:])
            return spans.operation("not", [equal]) if op == "!=" else equal
        return spans.operation(op, args)

    def _as_evaluated(self, node: Node, context: Context) -> Span:
        series = self._evaluation.over(node, node.axes, context)
        values = np.where(self._stood_in(series.tags), np.nan, series.values)
        return Span.exactly(values, series.tags, node.kind.type == "choice")

    def _reduction(self, node: Node, context: Context) -> Span:
        axes, inner = reduction_terms(node, context)
        source, target = self._evaluation.frame(axes, inner.under), self._evaluation.frame(node.axes, context.under)
        term, where = (self._over(arg, axes, inner) for arg in node.args[:2])
        default = self._over(node.args[2], node.axes, context) if len(node.args) > 2 else UNBOUNDED
        group = source.rows_in(target)
        found = spans.reduction(node.op, term, where, default, group, target.size)
        counted = add(where.tags, term.tags, np.broadcast_to(where.may_hold, source.size))
        return replace(found, tags=union(found.tags, gather(counted, group, target.size)))


def _between(ends: tuple[float, float] | None, unit: str) -> Span:
    factor = units.unit(unit).factor
    return Span(np.array([ends[0] * factor]), np.array([ends[1] * factor])) if ends else UNBOUNDED


def _of_input(name: InputName) -> Span:
    if name.type == "flag":
        return _between((0, 1), "")
    if name.choices:
        return Span(np.zeros(1), np.zeros(1), 0, {code_of(word): np.ones(1, bool) for word in name.choices})
    return _between(name.plausible, name.unit)


@lru_cache(maxsize=1 << 12)
def _shape(node: Node) -> Hashable:
    """Equal for formulas that are written alike."""
    return node if node.op == "procedure" else (node.op, node.detail, node.axes, *map(_shape, node.args))


@lru_cache(maxsize=1 << 12)
def _positive(node: Node) -> Node:
    """`a > b` as `not a <= b`, so that the two are seen to be one question."""
    if node.op not in _OPPOSITES:
        return node
    return Node("not", (Node(_OPPOSITES[node.op], node.args, None, node.kind, node.axes),))


def _atoms(condition: Node) -> Iterator[tuple[Hashable, Node]]:
    """The parts of a condition that are joined by `and`, `or` and `not`."""
    if (node := _positive(condition)).op in _CONNECTIVES:
        for arg in node.args:
            yield from _atoms(arg)
    else:
        yield _shape(node), node


def _truth(condition: Node, atoms: Mapping[Hashable, Span]) -> Span:
    if (node := _positive(condition)).op in _CONNECTIVES:
        return spans.operation(node.op, [_truth(arg, atoms) for arg in node.args])
    return atoms[_shape(node)]
