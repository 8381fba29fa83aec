"""One requirement over its rows: whether it applies and is met, even where inputs are missing but cannot matter."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints, over_rows
from compliance.common.text import Text
from compliance.engine.bounds import Bounds
from compliance.engine.context import Context
from compliance.engine.marks import Mark, MarkSets
from compliance.engine.operators import compare
from compliance.engine.series import Series
from compliance.engine.spans import extremes
from compliance.engine.tags import Tags, add, having, mapped, union
from compliance.rules.compiled import Part
from compliance.rules.expression import ORDERINGS

_WHATEVER = Text(
    "未提供{inputs}，但其任何可能的取值都不改变本条结论。",
    "Not entered: {inputs}. No possible value would change this verdict.",
)
_WHATEVER_VALUE = Text(
    "有的量未能确定，但其任何可能的取值都不改变本条结论。",
    "A value was not found, but none that it could take would change this verdict.",
)
_WITHIN = Text(
    "与限值相差不超过 {tolerance}，属图纸尺寸的取整，视为满足。",
    "It misses the limit by no more than {tolerance}, which is a drawing's rounding, and so counts as met.",
)


class Weighed(NamedTuple):
    """An entry for each of some rows. `demand` and `limit` are unknown for a requirement that is no ordering."""

    when: Series
    met: Series
    demand: Floats
    limit: Floats
    settled: Bools  # decided although inputs are missing


def weighed(sets: MarkSets, part: Part, when: Series, left: Series, right: Series) -> Weighed:
    """A requirement that is no ordering is its own left side."""
    unsettled = np.zeros(len(left.values), bool)
    if not (part.require and part.require.op in ORDERINGS):
        return Weighed(when, left, right.values, right.values, unsettled)
    met = _ordering(sets, part, left.values, right.values, union(left.tags, right.tags))
    return Weighed(when, met, left.values, right.values, unsettled)


def _ordering(sets: MarkSets, part: Part, demand: Floats, limit: Floats, tags: Tags) -> Series:
    assert part.require
    met = over_rows(compare(op := part.require.op, demand, limit), len(demand))
    if part.tolerance and (met == 0).any():
        nearly = compare(op, demand + (-part.tolerance if op in ("<", "<=") else part.tolerance), limit)
        note = Mark("note", text=_WITHIN.format(tolerance=part.spec.tolerance))
        met, tags = np.maximum(met, nearly), add(tags, sets.tag(note), nearly > met)
    return Series(met, tags)


def settled(bounds: Bounds, sets: MarkSets, part: Part, context: Context, among: Ints, found: Weighed) -> Weighed:
    """Decide the open rows for which every possible value of what is missing gives one verdict."""
    before = np.isnan(found.when.values + found.met.values) & (found.when.values != 0)
    if not (before & having(union(found.when.tags, found.met.tags), sets.of_kind("missing", "reason"))).any():
        return found
    if np.isnan(found.when.values).any():
        span = bounds.over(part.when, part.axes, context).at(among)
        sure = np.isnan(found.when.values) & (span.low == span.high) & ~bounds.has_reason(span.tags)
        when = Series(np.where(sure, span.low, found.when.values), add(found.when.tags, span.tags, sure))
        found = found._replace(when=when)
    if part.require and (np.isnan(found.met.values) & (found.when.values != 0)).any():
        found = _by_bounds(bounds, sets, part, context, among, found)
    # What is met need not be known to apply.
    applies = np.where(only_lacks_inputs(sets, found.when) & (found.met.values == 1), 1, found.when.values)
    rows = before & ((applies == 0) | ~np.isnan(applies + found.met.values))
    notes = whatever(sets, add(found.when.tags, found.met.tags, applies != 0))
    return found._replace(when=Series(applies, add(found.when.tags, notes, rows)), settled=rows)


def only_lacks_inputs(sets: MarkSets, condition: Series) -> Bools:
    """The unknown rows, less those that have some other reason to be."""
    has_reason = having(condition.tags, sets.of_kind("reason"))
    return np.isnan(condition.values) & having(condition.tags, sets.of_kind("missing")) & ~has_reason


def _by_bounds(bounds: Bounds, sets: MarkSets, part: Part, context: Context, among: Ints, found: Weighed) -> Weighed:
    """The sides become those nearest to the other verdict."""
    assert part.require
    unknown, demand, limit = np.isnan(found.met.values), found.demand, found.limit
    if part.require.op in ORDERINGS:
        left, right = (bounds.over(side, part.axes, context).at(among) for side in part.require.args)
        hardest, easiest = extremes(part.require.op, left, right)
        worst, best = (_ordering(sets, part, *sides, union(left.tags, right.tags)) for sides in (hardest, easiest))
        # A figure of the design itself is always asked for: that its field allows no worse one proves nothing.
        figure, bound = part.require.args
        if bound.op == "number" or (figure.op == "name" and not bounds.is_value(figure.detail)):
            unknown &= ~np.isnan(demand)
        passes, fails, tags = unknown & (worst.values == 1), unknown & (best.values == 0), worst.tags
    else:
        span = bounds.over(part.require, part.axes, context).at(among)
        hardest = easiest = demand, limit
        passes, fails, tags = unknown & ~span.may_fail, unknown & ~span.may_hold, span.tags
    has_reason = bounds.has_reason(union(tags, found.met.tags))
    passes &= ~has_reason
    fails &= ~has_reason & (found.when.values == 1) & ~having(union(tags, found.when.tags), sets.of_kind("assumed"))
    met = Series(np.select([passes, fails], [1.0, 0.0], found.met.values), add(found.met.tags, tags, passes | fails))
    demand = np.select([passes, fails], [hardest[0], easiest[0]], demand)
    limit = np.select([passes, fails], [hardest[1], easiest[1]], limit)
    return Weighed(found.when, met, demand, limit, found.settled)


def unearned(bounds: Bounds, sets: MarkSets, part: Part, context: Context, among: Ints, found: Weighed) -> Bools:
    """The rows that fail on a stand-in, and might not on what it stands for."""
    rows = (found.met.values == 0) & (found.when.values == 1)
    rows &= having(union(found.when.tags, found.met.tags), sets.of_kind("assumed"))
    if not (part.require and rows.any()):
        return np.asarray(rows)
    when, *sides = (
        bounds.beyond_stand_ins.over(node, part.axes, context).at(among)
        for node in (part.when, *(part.require.args if part.require.op in ORDERINGS else [part.require]))
    )
    may_pass = sides[0].may_hold
    if sides[1:]:
        may_pass = _ordering(sets, part, *extremes(part.require.op, *sides)[1], 0).values != 0
    return np.asarray(rows & (when.may_fail | may_pass))


def whatever(sets: MarkSets, tags: Tags) -> Tags:
    """For each row, a note that what it lacks would not change its verdict."""

    def note(marks: Iterable[Mark]) -> int:
        if not (titles := sorted({mark.text for mark in marks if mark.kind == "missing"})):
            return sets.tag(Mark("note", text=_WHATEVER_VALUE))
        inputs = Text("、".join(title.zh for title in titles), "; ".join(title.en for title in titles))
        return sets.tag(Mark("note", text=_WHATEVER.format(inputs=inputs)))

    return mapped(tags, lambda tag: note(sets[tag]))
