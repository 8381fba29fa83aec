"""What would pass: for each failure, the least change of one input that mends it."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from compliance.common import units
from compliance.common.arrays import Bools, Floats, Ints, nearly_equal, starts_of
from compliance.engine.trials import Apart, Stack, Trial, Trying
from compliance.engine.verdicts import ADVISORY, FAIL, PASS, decide
from compliance.result import CheckResult, Quantity, Remedy, Result
from compliance.result.tabulation import Run, tidy
from compliance.rules.compiled import Part
from compliance.rules.dependence import dependence_of
from compliance.rules.names import MEMBERS

# What a designer can change on its own, and the step by which it is drawn, in the field's unit.
_STEPS = {
    "lx": 0.05, "ly": 0.05, "diameter": 0.05, "h": 0.05, "pile.length": 0.1, "pile.diameter": 0.05, "pile.side": 0.05,
    "treatment.spacing": -0.05, "treatment.length": 0.1, "treatment.thickness": 0.05, "treatment.fcu": 0.1,
}  # fmt: skip
_MOST_OFFERED = 3
_MOST_PILES = 100  # each trial of a larger group costs as much as a whole check
_MOST_UPRIGHTS = 30  # likewise
_TRIALS_AT_ONCE = 800  # below this, an evaluation costs much the same whatever its size


def remedied(result: Result) -> Result:
    """Each finding is solved in the evaluation that it came from."""
    by_run: dict[Run, list[CheckResult]] = defaultdict(list)
    for check in result.checks:
        if check.verdict in ("fail", "advisory") and check.member is not None:
            run = result._behind(check.member, check.id)
            if isinstance(run, Run) and check.id in run.book.checks:
                by_run[run].append(check)
    found = {(row.member, row.id): row for run, rows in by_run.items() for row in _with_remedies(run, rows)}
    return replace(result, checks=tuple(found.get((row.member, row.id), row) for row in result.checks))


def _with_remedies(run: Run, checks: Sequence[CheckResult]) -> Iterator[CheckResult]:
    found: dict[tuple[str | None, str], list[Remedy]] = defaultdict(list)
    unsolved: dict[str, list[int]] = defaultdict(list)
    solver = _Solver(run)
    for check in checks:
        if check.member is not None:
            member = run.indexes[check.member]
            if remedy := solver.read_off(check, member):
                found[check.member, check.id].append(remedy)
            else:
                unsolved[check.id].append(member)
    for name, members in unsolved.items():
        is_drawn = solver.is_drawn[members]
        for some in (np.array(members)[is_drawn], np.array(members)[~is_drawn]):
            for member, remedy in solver.search(name, some):
                found[run.members[member], name].append(remedy)
    for check in checks:
        if remedies := found.get((check.member, check.id)):
            remedies.sort(key=lambda each: abs(each.needed.value / (each.present.value or 1) - 1))
            check = replace(check, remedies=tuple(remedies[:_MOST_OFFERED]))
        yield check


class _Solver:
    def __init__(self, run: Run) -> None:
        self._run, self._book, self._dependence = run, run.book, dependence_of(run.book, in_a_search=True)

    @cached_property
    def _alone(self) -> Apart:
        return Apart(Stack(self._book, [self._run.evaluation.inputs]), self._run.evaluation)

    @cached_property
    def is_drawn(self) -> Bools:
        """Members that are more than a rectangle under one central column. Each trial works their geometry out anew."""
        evaluation = self._run.evaluation
        counts = evaluation.axis("uprights").counts
        places = (evaluation.named(f"upright.{name}").values for name in ("x", "y", "rotation", "is_wall"))
        astray = np.logical_or.reduce([each[starts_of(counts)] != 0 for each in places])
        return np.asarray(astray | (counts > 1) | (evaluation.axis("corners").counts > 1))

    def _governing(self, name: str, member: int) -> Part:
        outcome = next(each for each in self._run.outcomes[name] if each.members[member])
        return outcome.check.parts[int(outcome.part[member])]

    def read_off(self, check: CheckResult, member: int) -> Remedy | None:
        """Where the design's side is something drawn, such as a spacing, it needs only to reach the limit."""
        require = self._governing(check.id, member).require
        if not (require and check.demand and check.limit and check.relation in ("<=", ">=")):
            return None
        drawn, limit = require.args
        behind = self._dependence.of_nodes([drawn])
        if any(name.startswith("load.") for name in behind) or check.limit.value <= 0:
            return None
        if "layers" in drawn.axes:  # the soil is as it was found
            return None
        name = drawn.detail if drawn.op == "name" else check.id
        if name in self._dependence.of_nodes([limit]) and name in _STEPS:
            return None
        symbol, field = self._book.symbols.get(name), self._book.inputs.get(name)
        is_force = symbol and "[force]" in dict(drawn.kind.dimension.powers)
        if is_force or drawn.op not in ("name", "table"):  # a result, and nothing that could be drawn
            return None
        title = symbol.definitions[0].spec.title if symbol else field.title if field else check.title
        needed = _rounded(check.limit.value, up=check.relation == ">=")
        return Remedy(name, title, check.demand, Quantity(needed, check.limit.unit))

    def search(self, name: str, members: Ints) -> Iterator[tuple[int, Remedy]]:
        """Narrows on the first step that no longer fails, as far as twice or half the present size."""
        fields = [field for field in _STEPS if field in self._dependence.of_check[name]]
        piles = np.maximum(self._run.evaluation.axis("positions").counts, 4)
        uprights = self._run.evaluation.axis("uprights").counts
        members = members[(piles[members] <= _MOST_PILES) & (uprights[members] <= _MOST_UPRIGHTS)]
        if not fields or not len(members):
            return
        by_halving = "upright.x" in self._dependence.of_check[name] and self.is_drawn[members].any()
        at_once = 0 if by_halving else _TRIALS_AT_ONCE * 4 // piles[members].max()
        size = len(self._run.members)
        present = np.array([np.broadcast_to(self._run.evaluation.named(field).values, size) for field in fields])
        factors = np.array([units.unit(self._book.inputs[field].unit).factor for field in fields])
        which, place = np.nonzero(present[:, members] > 0)
        member, step = members[place], (np.array([_STEPS[field] for field in fields]) * factors)[which]
        start = present[which, member]

        def size_at(rows: Ints, steps: Ints) -> Floats:
            on_module = np.floor(start[rows] / step[rows] + 1e-6) + steps
            return np.where(steps > 0, on_module * step[rows], start[rows])

        def tried(rows: Ints, steps: Ints) -> tuple[Ints, Floats]:
            values = present[:, member[rows]]
            values[which[rows], np.arange(len(rows))] = size_at(rows, steps)
            return self._decided(name, Trial(member[rows], dict(zip(fields, values, strict=True))))

        every = np.arange(len(member))
        low, high = every * 0, np.ceil(start / np.where(step > 0, step, -2 * step)).astype(np.intp) + 1
        if not {"x", MEMBERS}.isdisjoint(self._dependence.of_check[name]) and len(every):
            # A trial stands alone, so it counts only where neighbours made no difference.
            high[~nearly_equal(tried(every, low)[1], self._margins(name)[member])] = 0
        passes = np.zeros(len(member), bool)
        while len(rows := np.flatnonzero(high - low > 1)):
            count = int(np.clip(at_once // len(rows), 1, (high - low).max() - 1))
            shares = np.arange(1, count + 1) / (count + 1)
            steps = low[rows, None] + np.maximum(np.outer((high - low)[rows], shares).astype(np.intp), 1)
            verdicts = tried(np.repeat(rows, count), steps.ravel())[0].reshape(steps.shape)
            failing = np.cumprod(np.isin(verdicts, (FAIL, ADVISORY)), axis=1).sum(axis=1)
            at, stops = np.arange(len(rows)), failing < count
            low[rows] = np.where(failing > 0, steps[at, failing - 1], low[rows])
            high[rows[stops]] = steps[at[stops], failing[stops]]
            passes[rows[stops]] = verdicts[at[stops], failing[stops]] == PASS
        needed = size_at(every, high)
        for row in np.flatnonzero(passes).tolist():
            field, factor = fields[which[row]], factors[which[row]]
            about = self._book.inputs[field]
            sizes = (Quantity(tidy(each[row] / factor), about.unit) for each in (start, needed))
            yield int(member[row]), Remedy(field, about.title, *sizes)

    def _margins(self, name: str) -> Floats:
        margins = np.zeros(len(self._run.members))
        for outcome in self._run.outcomes[name]:
            np.copyto(margins, np.nan_to_num(outcome.limit - outcome.demand), where=outcome.members)
        return margins

    def _decided(self, name: str, trial: Trial) -> tuple[Ints, Floats]:
        verdicts, margins = np.full(len(trial), -1), np.full(len(trial), np.nan)
        for outcome in decide(Trying(self._alone, self._dependence, trial), self._book.checks[name]):
            np.copyto(verdicts, outcome.verdict, where=outcome.members)
            np.copyto(margins, np.nan_to_num(outcome.limit - outcome.demand), where=outcome.members)
        return verdicts, margins


def _rounded(number: float, up: bool) -> float:
    """To four figures, on the side that passes."""
    scale = 10.0 ** (3 - math.floor(math.log10(number)))
    return tidy((math.ceil if up else math.floor)(round(number * scale, 7)) / scale)
