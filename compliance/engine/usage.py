"""Which rows of which names reached a result: a walk back from the results, along the branches that were taken."""

import heapq
from collections.abc import Iterable

import numpy as np

from compliance.common.arrays import Bools, Floats, best_in_groups
from compliance.common.text import Text
from compliance.engine.context import Context
from compliance.engine.evaluation import EACH_MEMBER, Evaluation, reduction_terms
from compliance.engine.rows import Rows, both, others, rows_where
from compliance.engine.verdicts import NOT_APPLICABLE, Outcome
from compliance.rules.binding import combination_in
from compliance.rules.compiled import Check, Definition, Symbol
from compliance.rules.expression import REDUCTIONS, TRUE, Node
from compliance.rules.names import LOADS

Axes = frozenset[str]
Key = tuple[str, str | None]  # a name, and the combination that it was read under
_MOST_REMEMBERED = 1000  # rows


class Usage:
    """Say what the results are, then `finish`. A branch whose condition is unknown counts as taken."""

    def __init__(self, evaluation: Evaluation) -> None:
        self._evaluation, self._book = evaluation, evaluation.book
        self.read: dict[Key, Rows] = {}  # over each name's own frame
        self.given: dict[str, Bools] = {}  # by member, where a given value was taken
        self.set_aside: list[tuple[str, Text, Bools]] = []  # a name, the rule's reason, and the members
        self._waiting: dict[Key, Rows] = {}
        self._queue: list[tuple[int, str, str]] = []
        self._order = {key: place for place, key in enumerate(evaluation.found())}
        self._derived: dict[str, Rows] = {}
        self._walked: set[tuple[object, ...]] = set()
        self._ignored: tuple[str, ...] = ()

    def of_check(self, checks: Iterable[Check], outcomes: list[Outcome]) -> None:
        """Of a check that does not apply, only what says so is read."""
        answered: Rows = False
        for check in checks:
            root = check.parts[0].axes & EACH_MEMBER
            rows = both(self._of_subject(check.clause.subject), others(answered))
            outcome = next((each for each in outcomes if each.check is check), None)
            if outcome is None:
                self._walk(check.scope, root, rows, Context(check.id))
                continue
            asked = outcome.members | outcome.undeclared
            applies = outcome.members & (outcome.verdict != NOT_APPLICABLE)
            context = Context(check.id, members=asked if root else None)
            self._walk(check.scope, root, both(rows, rows_where(applies | ~asked)), context)
            self._walk(check.declared, root, rows_where(applies | outcome.undeclared), context)
            for part in check.parts:
                own = self._widened(rows_where(outcome.members), part.axes, None)
                self._walk(part.when, part.axes, own, context)
                if part.require and own is not False:
                    self._walk(part.require, part.axes, self._unless(0, part.when, part.axes, own, context), context)
            answered = _either(answered, rows_where(asked))

    def of_value(self, symbol: Symbol, rows: Bools) -> None:
        """A value that is reported. One that was given is no result, for it only repeats an input."""
        if (given := self._evaluation.inputs.given(symbol.name)) is not None:
            rows = rows & np.isnan(given)[self._evaluation.frame(symbol.axes).member]
        self._name(symbol.name, None, rows_where(rows))

    def finish(self) -> None:
        """Values are opened in the reverse of the order they were found in, so that most are opened once."""
        while self._queue:
            _, name, under = heapq.heappop(self._queue)
            key = name, under or None
            rows = self._waiting.pop(key)
            if name in self._book.symbols:
                self._open(self._book.symbols[name], key[1], rows)
            else:
                self._open_lists(self._book.inputs[name].axes, key[1], rows)

    def members(self, name: str) -> Bools:
        """Those for which any row of a name was read."""
        found = np.zeros(len(self._evaluation.inputs.members), bool)
        axes = (self._book.symbols.get(name) or self._book.inputs[name]).axes
        keys = [key for key in self.read if key[0] == name] if LOADS in axes else [(name, None)]
        for key in keys:
            rows = self.read.get(key, False)
            found |= (
                self._narrowed(rows, axes, EACH_MEMBER, key[1])
                if axes
                else self._widened(rows, EACH_MEMBER, None, True)
            )
        return found

    def _name(self, name: str, under: str | None, rows: Rows) -> None:
        axes = (self._book.symbols.get(name) or self._book.inputs[name]).axes
        key = name, under if LOADS in axes else None
        before = self.read.get(key, False)
        if name in self._ignored or (rows := both(rows, others(before))) is False:
            return
        self.read[key] = _either(before, rows)
        if key not in self._waiting:
            heapq.heappush(self._queue, (-self._order.get(key, len(self._order)), name, key[1] or ""))
        self._waiting[key] = _either(self._waiting.get(key, False), rows)

    def _open(self, symbol: Symbol, under: str | None, rows: Rows) -> None:
        axes, root = symbol.axes, symbol.axes & EACH_MEMBER
        if (given := self._evaluation.inputs.given(symbol.name)) is not None:
            taken = ~np.isnan(given) & self._narrowed(rows, axes, EACH_MEMBER, under)
            self.given[symbol.name] = taken | self.given.get(symbol.name, False)
            rows = both(rows, self._widened(rows_where(np.isnan(given)), axes, under))
        for definition, members in zip(symbol.definitions, self._evaluation.owned(symbol), strict=True):
            if rows is False:
                return
            scope = self._evaluation.scope(definition.clause, definition.scope)
            if definition.scope is not TRUE:
                asked = both(self._narrowed(rows, axes, root, under), self._of_subject(definition.clause.subject))
                self._walk(definition.scope, root, asked, Context(definition.clause.clause))
            context = Context(symbol.name, under, members if root else None)
            self._cases(definition, axes, both(rows, self._widened(others(scope.equal_to(0)), axes, under)), context)
            if definition is not symbol.definitions[-1]:
                rows = both(rows, self._widened(others(scope.equal_to(1)), axes, under))

    def _cases(self, definition: Definition, axes: Axes, rows: Rows, context: Context) -> None:
        for case in definition.cases:
            if rows is False:
                return
            holds = self._evaluation.over(case.when, axes, context)
            taken, left = both(rows, others(holds.equal_to(0))), both(rows, others(holds.equal_to(1)))
            if case.spec.sets_aside and case.spec.note and taken is not False:
                members = self._narrowed(taken, axes, EACH_MEMBER, context.under) if axes else True
                members = np.broadcast_to(members, len(self._evaluation.inputs.members))
                self.set_aside += [(name, case.spec.note, members) for name in case.spec.sets_aside]
                self._ignored = case.spec.sets_aside
                self._walk(case.when, axes, both(taken, others(left)), context)
                self._ignored, rows = (), left
            self._walk(case.when, axes, rows, context)
            if case.formula:
                self._walk(case.formula, axes, taken, context)
            rows = left

    def _open_lists(self, axes: Axes, under: str | None, rows: Rows) -> None:
        """An item of a derived list rests on all that its member's list was derived from."""
        for name in axes & self._book.lists.keys():
            members = self._narrowed(rows, axes, EACH_MEMBER, under)
            if (members := both(members, others(self._derived.get(name, False)))) is not False:
                self._derived[name] = _either(self._derived.get(name, False), members)
                for node in self._book.lists[name][1].values():
                    self._whole(node, members, None)

    def _whole(self, node: Node, members: Rows, under: str | None) -> None:
        axes = node.axes | EACH_MEMBER
        self._walk(node, axes, self._widened(members, axes, under), Context("", under))

    def _walk(self, node: Node, axes: Axes, rows: Rows, context: Context) -> None:
        """`rows` are those of the frame over `axes`, which may have more lists than the node."""
        op = node.op
        if rows is False or not (node.args or op in ("name", "procedure")):
            return
        if op == "name" and self.read.get((node.detail, None)) is True:  # as most are, by now
            return
        if not self._ignored:  # many rules share a scope or a condition
            if (walk := (node, axes, context.under, rows is True or rows.tobytes())) in self._walked:
                return
            if rows is True or len(rows) <= _MOST_REMEMBERED:
                self._walked.add(walk)
        if axes != node.axes:
            rows, axes = self._narrowed(rows, axes, node.axes, context.under), node.axes
        if op == "name":
            self._name(node.detail, combination_in(axes) or context.under, rows)
        elif op == "if":
            holds = self._evaluation.over(node.args[0], axes, context).values
            for arg, own in zip(node.args, (True, rows_where(holds != 0), rows_where(holds != 1)), strict=True):
                self._walk(arg, axes, both(rows, own), context)
        elif op in ("and", "or"):
            self._logic(node, rows, context)
        elif op in REDUCTIONS:
            self._reduction(node, rows, context)
        elif op == "call" and node.detail in ("known", "surely"):
            known = ~np.isnan(self._evaluation.over(node.args[0], axes, context).values)
            self._walk(node.args[0], axes, both(rows, rows_where(known)), context)
        elif (op, node.detail) != ("call", "given"):
            for arg in node.args:
                self._walk(arg, axes, rows, context)
            if op == "procedure":
                self._procedure(node, rows, context)

    def _logic(self, node: Node, rows: Rows, context: Context) -> None:
        """A row that one side settles rests on that side alone."""
        for arg in node.args:
            unsettled = self._unless(float(node.op == "or"), arg, node.axes, rows, context)
            self._walk(arg, node.axes, both(rows, others(unsettled)), context)
            if (rows := unsettled) is False:
                return
        for arg in node.args:
            self._walk(arg, node.axes, rows, context)

    def _reduction(self, node: Node, rows: Rows, context: Context) -> None:
        axes, inner = reduction_terms(node, context)
        source, target = self._evaluation.frame(axes, inner.under), self._evaluation.frame(node.axes, context.under)
        term, where, *default = node.args
        items = rows if isinstance(rows, bool) else rows_where(rows[source.rows_in(target)]) if node.axes else True
        chosen: Floats = self._evaluation.over(where, axes, inner).values
        if node.op == "first_over" and node.axes and source.size:
            group, sure = source.rows_in(target), np.flatnonzero(np.broadcast_to(chosen == 1, source.size))
            first = np.append(sure, source.size)[best_in_groups(group[sure], target.size)]
            items = both(items, rows_where(np.arange(source.size) <= first[group]))
        if source.size:
            self._open_lists(axes, inner.under, items)
            self._walk(where, axes, items, inner)
            self._walk(term, axes, both(items, rows_where(chosen != 0)), inner)
        for fallback in default:
            self._walk(fallback, node.axes, rows, context)

    def _procedure(self, node: Node, rows: Rows, context: Context) -> None:
        call = self._evaluation.calls.get((node, context.under))
        members = self._narrowed(rows, node.axes, EACH_MEMBER, context.under)
        for name, read in node.detail[1].items():
            if call is None or name in call.read_whole:
                self._whole(read, members, context.under)
            elif name in call.items_used:
                axes, (own, foreign) = read.axes | EACH_MEMBER, call.items_used[name]
                self._walk(read, axes, rows_where(own & self._widened(members, axes, context.under) | foreign), context)

    def _unless(self, number: float, node: Node, axes: Axes, rows: Rows, context: Context) -> Rows:
        return both(rows, others(self._evaluation.over(node, axes, context).equal_to(number)))

    def _of_subject(self, subjects: tuple[str, ...]) -> Rows:
        return "project" in subjects or rows_where(self._evaluation.of_subject(subjects))

    def _widened(self, rows: Rows, axes: Axes, under: str | None, of_parts: bool = False) -> Rows:
        """From a row for each member, or for each part of the building."""
        if isinstance(rows, bool) or not axes:
            return rows
        members = rows[self._evaluation.inputs.parts.of_member] if of_parts else rows
        return rows_where(members[self._evaluation.frame(axes, under).member])

    def _narrowed(self, rows: Rows, axes: Axes, fewer: Axes, under: str | None) -> Rows:
        if rows is False or axes == fewer:
            return rows
        large, small = self._evaluation.frame(axes, under), self._evaluation.frame(fewer, under)
        if large is small or (rows is True and large.is_full):
            return rows
        places = large.rows_in(small) if fewer else self._evaluation.inputs.parts.of_member[large.member]
        found = np.zeros(small.size, bool)
        found[places if rows is True else places[rows]] = True
        return rows_where(found)


def _either(a: Rows, b: Rows) -> Rows:
    return b if a is False else others(both(others(a), others(b)))
