"""From a check's requirements to one verdict per member: that of the governing load, layer or section."""

from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints, best_in_groups
from compliance.common.text import Text
from compliance.engine.bounds import Bounds
from compliance.engine.context import Context
from compliance.engine.evaluation import Evaluation
from compliance.engine.frames import Frame
from compliance.engine.marks import Mark, MarkSets
from compliance.engine.requirements import only_lacks_inputs, settled, unearned, weighed, whatever
from compliance.engine.rows import rows_where
from compliance.engine.series import UNKNOWN, Series
from compliance.engine.tags import Tags, add, gather, having, taken, union
from compliance.rules.compiled import Check, Part
from compliance.rules.expression import ORDERINGS as ORDERINGS
from compliance.rules.names import MEMBERS

Verdict = Literal["not_applicable", "pass", "advisory", "undetermined", "fail"]
VERDICTS: tuple[Verdict, ...] = ("not_applicable", "pass", "advisory", "undetermined", "fail")  # the last governs
NOT_APPLICABLE, PASS, ADVISORY, UNDETERMINED, FAIL = range(5)
_FEW_ROWS = 200
_UNASKED = Text(
    "{code} 第 {clause} 条取代了本条，却对此构件不作要求，故仍按本条验算。",
    "{code} {clause} replaces this clause but asks nothing here, so this one is still tried.",
)
_UNWAIVED = Text(
    "本条不满足，而该规则未说明是否免除。可用 `scope` 限定其范围，或写 `waives: true`。",
    " It is not met. Limit that rule with `scope`, or say `waives: true` if it means to lift this one.",
)


@dataclass
class Outcome:
    """One answer to a check, with an entry per member (or one, for the project). Only `members` are answered."""

    check: Check
    members: Bools
    undeclared: Bools
    verdict: Ints = field(init=False)
    part: Ints = field(init=False)
    row: Ints = field(init=False)  # in the part's frame; -1 where the member has no rows in it
    tags: Tags = 0
    demand: Floats = field(init=False)
    limit: Floats = field(init=False)
    utilisation: Floats = field(init=False)
    severity: Floats = field(init=False)
    settled: Bools = field(init=False)  # decided by bounds on what is missing

    def __post_init__(self) -> None:
        size = len(self.members)
        self.verdict, self.part = np.zeros((2, size), np.intp)
        self.row, self.settled = np.full(size, -1), np.zeros(size, bool)
        self.demand, self.limit, self.utilisation = np.full((3, size), np.nan)
        self.severity = np.full(size, -np.inf)


def decide(evaluation: Evaluation, checks: tuple[Check, ...]) -> list[Outcome]:
    """Each member is answered by the strongest of `checks` whose scope is not known to exclude it."""
    outcomes: list[Outcome] = []
    if all(evaluation.scope(check.clause, check.scope).equal_to(0) is True for check in checks):
        return outcomes
    sets, bounds = evaluation.sets, Bounds(evaluation)
    root = checks[0].parts[0].axes & {MEMBERS}
    unanswered = np.ones(evaluation.frame(root).size, bool)
    for rank, check in enumerate(checks, 1):
        scope = evaluation.scope(check.clause, check.scope)
        members = unanswered & (scope.values != 0)
        unanswered = unanswered & ~members
        if rows_where(members) is False:
            continue
        context = Context(check.id, members=members if root else None)
        declared = evaluation.over(check.declared, root, context)
        outcome = Outcome(check, members & (declared.values != 0), members & (declared.values == 0))
        outcomes.append(outcome)
        if outcome.members.any():
            with np.errstate(all="ignore"):
                for index in range(len(check.parts)):
                    _weigh(evaluation, bounds, outcome, index, context)
        applies, is_open = outcome.verdict != NOT_APPLICABLE, outcome.verdict != PASS
        # If its scope is unknown, a check that asks nothing must not hide a weaker one that would.
        if checks[rank:] and (members & np.isnan(scope.values)).any():
            for rival in decide(evaluation, checks[rank:]):
                applies = applies | (np.isnan(scope.values) & (rival.verdict != NOT_APPLICABLE))
                is_open = is_open | (np.isnan(scope.values) & (rival.verdict > PASS))
            outcome.members = outcome.members | (members & applies)
            outcome.undeclared = outcome.undeclared & ~applies
        for condition in (scope, declared):
            if rows_where(np.isnan(condition.values) | having(condition.tags, sets.of_kind("assumed"))) is False:
                continue
            unsure = outcome.members & np.isnan(condition.values) & applies
            idle = unsure & ~is_open & only_lacks_inputs(sets, condition)
            if idle.any():  # it passes if the clause is its own, and if it is not
                outcome.tags = add(outcome.tags, whatever(sets, condition.tags), idle)
            stood_in = outcome.members & (outcome.verdict > PASS) & having(condition.tags, sets.of_kind("assumed"))
            unsure = unsure & ~idle | stood_in
            outcome.verdict[unsure] = UNDETERMINED
            outcome.tags = add(outcome.tags, condition.tags, unsure)
        if check.standard.id in evaluation.book.outside and not check.clause.waives:
            displaced = tuple(each for each in checks[rank:] if each.standard.id != check.standard.id)
            outcomes += _not_dropped(evaluation, outcome, members & (outcome.verdict == NOT_APPLICABLE), displaced)
    return outcomes


def _not_dropped(
    evaluation: Evaluation, overlay: Outcome, unasked: Bools, displaced: tuple[Check, ...]
) -> list[Outcome]:
    """Members that an overlay asks nothing of go back to the check that it displaced, which cannot then fail them."""
    outcomes = decide(evaluation, displaced) if displaced and unasked.any() else []
    unasked_by = _UNASKED.format(code=overlay.check.standard.code, clause=overlay.check.clause.clause)
    for outcome in outcomes:
        outcome.members = outcome.members & unasked & (outcome.verdict != NOT_APPLICABLE)
        outcome.undeclared = outcome.undeclared & False
        overlay.members, overlay.undeclared = overlay.members & ~outcome.members, overlay.undeclared & ~outcome.members
        fails = outcome.verdict == FAIL
        note, reason = Mark("note", text=unasked_by), Mark("reason", text=unasked_by + _UNWAIVED)
        outcome.tags = add(add(outcome.tags, evaluation.sets.tag(note), ~fails), evaluation.sets.tag(reason), fails)
        outcome.verdict[fails] = UNDETERMINED
    return [outcome for outcome in outcomes if outcome.members.any()]


def _weigh(evaluation: Evaluation, bounds: Bounds, outcome: Outcome, index: int, context: Context) -> None:
    """Let one part take over the members for which it is the worst so far."""
    part, sets = outcome.check.parts[index], evaluation.sets
    frame = evaluation.frame(part.axes)
    when = evaluation.over(part.when, part.axes, context)
    asks = when.equal_to(0) is not True and len(when.values) > 0
    if not asks and rows_where(outcome.members & (outcome.row < 0)) is False:
        return  # it could displace only a member's lack of any part
    if asks:
        left, right = _sides(evaluation, part, context)
        among = _contenders(sets, frame, part, when, left, right)
    else:
        left, right, among = Series(UNKNOWN), Series(UNKNOWN), frame.starts[frame.counts > 0]
    group, sides = frame.member_of(among), weighed(sets, part, *(each.at(among) for each in (when, left, right)))
    if (np.isnan(sides.when.values + sides.met.values) & (sides.when.values != 0) & outcome.members[group]).any():
        sides = settled(bounds, sets, part, context, among, sides)
    when, applies, met, demand, limit = sides.when, sides.when.values, sides.met, sides.demand, sides.limit
    verdict = np.where(met.values == 1, PASS, ADVISORY if part.force == "should" else FAIL)
    unsure = np.isnan(met.values + applies)
    if ((verdict != PASS) & ~unsure & (applies != 0) & outcome.members[group]).any():
        unsure |= unearned(bounds, sets, part, context, among, sides)
    verdict = np.where(applies == 0, NOT_APPLICABLE, np.where(unsure, UNDETERMINED, verdict))
    utilisation, severity = _utilisation(part, demand, limit, met.values)
    nearest = demand if _is_maximum(part) else -demand
    best = best_in_groups(group, len(frame.counts), verdict, severity, np.where(np.isnan(nearest), -np.inf, nearest))
    answered, rows = outcome.members & (best >= 0), np.maximum(best, 0)
    if not answered.any():
        return
    found = verdict[rows]
    tags = add(taken(when.tags, rows), taken(met.tags, rows), found != NOT_APPLICABLE)
    if (undetermined := answered & (found == UNDETERMINED)).any():  # such a member has the marks of all its open rows
        each = np.flatnonzero(verdict == UNDETERMINED)
        gaps = gather(union(taken(when.tags, each), taken(met.tags, each)), group[each], len(frame.counts))
        tags = add(tags, gaps, undetermined)
    tags = union(tags, sets.tag(Mark("provenance", part.provenance)))
    if part.spec.note:
        tags = add(tags, sets.tag(Mark("note", text=part.spec.note)), applies[rows] == 1)
    level = found == outcome.verdict
    worse = (found > outcome.verdict) | (outcome.row < 0)
    worse = answered & (worse | (level & (found != NOT_APPLICABLE) & (severity[rows] > outcome.severity)))
    # What every undetermined part lacks is named, so that one more run is enough.
    joined = level & undetermined
    outcome.tags = add(add(0, outcome.tags, ~worse | joined), tags, worse | joined)
    members = np.flatnonzero(worse)
    rows = rows[members]
    outcome.part[members], outcome.row[members], outcome.verdict[members] = index, among[rows], verdict[rows]
    outcome.demand[members], outcome.limit[members] = demand[rows], limit[rows]
    outcome.utilisation[members], outcome.severity[members] = utilisation[rows], severity[rows]
    outcome.settled[members] = sides.settled[rows]


def _sides(evaluation: Evaluation, part: Part, context: Context) -> tuple[Series, Series]:
    """Demand and limit. A requirement that is no ordering is its own left side, and has no right one."""
    if part.require is None:
        assert part.spec.undetermined
        reason = Mark("reason", part.spec.needs or "", part.spec.undetermined)
        return Series(UNKNOWN, evaluation.sets.tag(reason)), Series(UNKNOWN)
    if part.require.op not in ORDERINGS:
        return evaluation.over(part.require, part.axes, context), Series(UNKNOWN)
    left, right = (evaluation.over(side, part.axes, context) for side in part.require.args)
    return left, right


def _is_maximum(part: Part) -> bool:
    return part.require is not None and part.require.op in ("<", "<=")


def _contenders(sets: MarkSets, frame: Frame, part: Part, when: Series, demand: Series, limit: Series) -> Ints:
    """The rows that could govern: those with a member's highest ratio, and any whose ratio tells no verdict."""
    ordered = part.require is not None and part.require.op in ORDERINGS
    if not ordered or frame.size < max(_FEW_ROWS, 3 * len(frame.counts)) or not frame.is_full:
        return np.arange(frame.size)
    if part.tolerance or any(having(each.tags, sets.of_kind("assumed")).any() for each in (when, demand, limit)):
        return np.arange(frame.size)
    asked, allowed = (demand.values, limit.values) if _is_maximum(part) else (limit.values, demand.values)
    ratio = np.divide(asked, allowed, out=np.empty(frame.size))
    if not allowed.min() > 0:
        np.copyto(ratio, np.nan, where=allowed <= 0)
    if when.values.min() != 1:
        ratio += 0 * when.values
        np.copyto(ratio, -np.inf, where=when.values == 0)
    # Rows at the limit are all kept, because the tolerance can order them otherwise.
    highest = np.fmax.reduceat(ratio, frame.starts)
    highest[np.abs(highest - 1) < 1e-6] = 1 - 1e-6
    return np.flatnonzero(~(ratio < np.repeat(highest, frame.counts)))


def _utilisation(part: Part, demand: Floats, limit: Floats, met: Floats) -> tuple[Floats, Floats]:
    """Above 1 exactly when not met, or NaN where no such ratio exists; and a number to rank rows by."""
    asked, allowed = (demand, limit) if _is_maximum(part) else (limit, demand)
    ratio = np.where(allowed > 0, asked / allowed, np.nan)
    ratio = np.where(met == 1, np.minimum(ratio, 1), np.where(ratio > 1, ratio, np.nan))
    return ratio, np.where(np.isnan(ratio), np.where(met == 0, np.inf, -np.inf), ratio)
