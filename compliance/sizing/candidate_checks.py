"""The verdicts and values of candidates under a ruleset."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from compliance.catalogue.editions import in_force
from compliance.catalogue.floor import floor_for
from compliance.catalogue.installed import installed
from compliance.catalogue.rulesets import Ruleset
from compliance.common.arrays import Bools, Floats, Ints, expand, starts_of
from compliance.common.text import Text
from compliance.engine.context import Context
from compliance.engine.evaluation import Evaluation
from compliance.engine.trials import Apart, Stack, Trial, Trying, VerdictMarks
from compliance.engine.verdicts import VERDICTS, Outcome, Verdict, decide
from compliance.loads.combinations import combined
from compliance.project.formula_inputs import ProjectInputs, input_names
from compliance.project.given import read_given
from compliance.project.model import Project
from compliance.project.placement import on_each_borehole, takes_worst_borehole
from compliance.rules.compiled import Check, Rulebook
from compliance.rules.dependence import Dependence, dependence_of
from compliance.rules.names import LOADS

SETTLEMENT = "s"
# The questions that say a member carries its load at all. Left open, they would let it shrink to nothing.
CAPACITY = ("bearing.mean", "pile.mean", "composite.capacity")
_ON_SPRINGS = "is_modelled"
_ROWS_AT_ONCE = 8_000


@dataclass(frozen=True)
class Clause:
    """How a check stands at one size."""

    id: str
    title: Text
    standard: str
    clause: str
    verdict: Verdict
    utilisation: float | None


class Judged(NamedTuple):
    """A row to a candidate and a column to a check."""

    verdicts: Ints
    utilisations: Floats


class Bench:
    """In version k of the project, each member refers to the k-th of its `options`, a pile type or a treatment.

    Answers are the worst over the sides of an envelope, over the boreholes where the project asks for that, and over
    the members that are sized `alike`.
    """

    def __init__(
        self, project: Project, rules: Ruleset, options: Mapping[str, Sequence[str]], alike: Mapping[str, Sequence[str]]
    ) -> None:
        self.alike = alike
        self._sides: list[tuple[Apart, Dependence]] = []
        self.behind: dict[str, frozenset[str]] = {}  # what each check depends on
        of_members: dict[str, None] = {}
        self._floors: list[Rulebook] = []
        for side in _sides(project, rules):
            book = side.rulebook(input_names(project._vocabulary))
            self._floors += [] if side.only is None else [book]
            dependence = dependence_of(book, in_a_search=True)
            self._sides += [(shared, dependence) for shared in _on_each_ground(project, side, book, options)]
            for name, answers in book.checks.items():
                self.behind[name] = self.behind.get(name, frozenset()) | dependence.of_check[name]
                of_members |= {name: None} if answers[0].parts[0].axes else {}
        self.checks = [name for name in of_members if project._brief.wants(name) or name in CAPACITY]
        self._index = {name: i for i, name in enumerate(self._sides[0][0].building.inputs.members)}
        groups = [[self._index[each] - i for each in alike.get(name, [name])] for name, i in self._index.items()]
        self._group_sizes = np.array([*map(len, groups)], np.intp)
        self._steps_within = np.array([step for group in groups for step in group], np.intp)

    def source(self, member: str, option: Ints) -> Ints:
        return option * len(self._index) + self._index[member]

    def reading(self, *names: str) -> Bools:
        """Which checks depend on all of these."""
        return np.array([self.behind[check].issuperset(names) for check in self.checks], bool)

    def judge(self, trial: Trial, checks: Sequence[int]) -> Judged:
        verdicts = np.zeros((len(trial), len(checks)), np.intp)
        ratios = np.full(verdicts.shape, np.nan)
        for rows, evaluation in self._evaluations(trial):
            for column, index in enumerate(checks):
                for outcome in self._outcomes(evaluation, self.checks[index]):
                    np.maximum.at(verdicts[:, column], rows, outcome.verdict * outcome.members)
                    applied = np.where(outcome.members & (outcome.verdict > 0), outcome.utilisation, np.nan)
                    np.fmax.at(ratios[:, column], rows, applied)
        return Judged(verdicts, ratios)

    def clauses(self, trial: Trial, checks: Sequence[int]) -> list[Clause]:
        """For a trial of one row."""
        found: dict[str, Clause] = {}
        for _, evaluation in self._evaluations(trial):
            for name in (self.checks[index] for index in checks):
                outcomes = self._outcomes(evaluation, name)
                for outcome, row in ((each, row) for each in outcomes for row in np.flatnonzero(each.members)):
                    part, ratio = outcome.check.parts[outcome.part[row]], float(outcome.utilisation[row])
                    verdict, known = VERDICTS[outcome.verdict[row]], None if np.isnan(ratio) else ratio
                    clause = Clause(name, part.title, outcome.check.standard.code, part.clause, verdict, known)
                    found[name] = max(found.get(name, clause), clause, key=severity)
        return [*found.values()]

    def values(self, trial: Trial, symbol: str) -> Floats:
        """The greatest of a value that each member has one of, in m, kN and rad. A floor gives only checks."""
        found = np.full(len(trial), np.nan)
        for rows, evaluation in self._evaluations(trial):
            if any(evaluation.book is floor for floor in self._floors):
                continue
            if symbol in evaluation.book.symbols and len(evaluation.book.symbols[symbol].axes) == 1:
                np.fmax.at(found, rows, evaluation.named(symbol).values)
        return found

    def _outcomes(self, evaluation: Evaluation, name: str) -> list[Outcome]:
        answers = evaluation.book.checks.get(name)
        if not answers or (SETTLEMENT in self.behind[name] and not _may_apply(evaluation, answers)):
            return []
        return decide(evaluation, answers)

    def _evaluations(self, trial: Trial) -> Iterator[tuple[Ints, Evaluation]]:
        """Each candidate is put to all the members that are sized alike. With it comes the candidate of each row."""
        member = trial.source % len(self._index)
        rows, place = expand(self._group_sizes[member])
        sources = trial.source[rows] + self._steps_within[starts_of(self._group_sizes)[member[rows]] + place]
        for start in range(0, len(rows), _ROWS_AT_ONCE):
            batch = slice(start, start + _ROWS_AT_ONCE)
            for shared, dependence in self._sides:
                yield rows[batch], Trying(shared, dependence, replace(trial.take(rows[batch]), source=sources[batch]))


def _sides(project: Project, rules: Ruleset) -> list[Ruleset]:
    sides = [in_force(project, side).rules for side in rules.sides or (rules,)]
    inputs = input_names(project._vocabulary)
    return sides + [floor_for(side, side.rulebook(inputs).checks.__contains__, inputs) for side in sides if side.floor]


def lifted_members(project: Project, rules: Ruleset) -> set[str]:
    """Those that some combination pulls upward, whether it was entered or built from actions."""
    found = set()
    for side in _sides(project, rules):
        book = side.rulebook(input_names(project._vocabulary))
        given = read_given(project, book, installed().symbols)
        loads = combined(project, book, side.options, given).project._lists[LOADS]
        upward = np.flatnonzero((loads.numbers["F"] < 0) & loads.has("combination"))
        found |= {loads.words["member"][row] for row in upward.tolist()}
    return found


def members_on_springs(project: Project, rules: Ruleset) -> set[str]:
    """Each candidate for one of these would need a model of its own."""
    book = rules.rulebook(input_names(project._vocabulary))
    if _ON_SPRINGS not in book.symbols:
        return set()
    inputs = ProjectInputs(project, rules.options, read_given(project, book, installed().symbols))
    flags = Evaluation(book, inputs).named(_ON_SPRINGS).values
    return {name for name, flag in zip(inputs.members, flags, strict=True) if flag == 1}


def _on_each_ground(
    project: Project, rules: Ruleset, book: Rulebook, options: Mapping[str, Sequence[str]]
) -> Iterator[Apart]:
    given = read_given(project, book, installed().symbols)
    grounds = [project._lists]
    if takes_worst_borehole(project._lists):
        grounds = [lists for _, lists in on_each_borehole(project._lists)]
    for lists in grounds:
        loaded = combined(replace(project, _lists=lists), book, rules.options, given).project
        building = Evaluation(book, ProjectInputs(loaded, rules.options, given))
        building.sets = VerdictMarks()
        count = max([1, *map(len, options.values())])
        versions = [ProjectInputs(_version(loaded, options, k), rules.options, given) for k in range(count)]
        yield Apart(Stack(book, versions), building)


def severity(clause: Clause) -> tuple[int, float]:
    return VERDICTS.index(clause.verdict), clause.utilisation or 0


def _may_apply(evaluation: Evaluation, answers: Sequence[Check]) -> bool:
    """Asked first where finding the two sides is slow."""
    return any(
        (evaluation.over(part.when, part.axes, Context(check.id)).values != 0).any()
        for check in answers
        if (evaluation.scope(check.clause, check.scope).values != 0).any()
        for part in check.parts
    )


def _version(project: Project, options: Mapping[str, Sequence[str]], k: int) -> Project:
    lists = dict(project._lists)
    for name, field in (("footings", "treatment"), ("caps", "pile")):
        words = lists[name].words
        own = zip(words["id"], words[field], strict=True)
        chosen = [options[id][k] if k < len(options.get(id, ())) else entered for id, entered in own]
        lists[name] = replace(lists[name], words=words | {field: chosen})
    return replace(project, _lists=lists)
