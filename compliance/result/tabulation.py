"""One evaluation of a project, turned into rows: a verdict per member and check, a number per member and symbol."""

from collections.abc import Callable, Collection, Iterator, Mapping
from dataclasses import replace
from functools import cache, cached_property, reduce
from typing import TYPE_CHECKING

import numpy as np

from compliance.common import units
from compliance.common.arrays import Bools, Floats, Ints, best_in_groups
from compliance.common.on_demand import OnDemand
from compliance.common.problems import InputError, Place, Problem, suggest
from compliance.common.text import Text, as_text
from compliance.engine.evaluation import Evaluation
from compliance.engine.marks import Mark
from compliance.engine.rows import rows_where
from compliance.engine.tags import Tags, add, gather, having, listed
from compliance.engine.variants import WithGiven
from compliance.engine.verdicts import NOT_APPLICABLE, ORDERINGS, UNDETERMINED, VERDICTS, Outcome, decide
from compliance.result import CheckResult, Quantity, Undeclared, ValueResult
from compliance.rules.binding import combination_in
from compliance.rules.compiled import Check, Definition, Part, Symbol
from compliance.rules.dependence import Dependence, dependence_of
from compliance.rules.names import LOADS
from compliance.rules.schema import PROVENANCES, Force, Provenance
from compliance.rules.words import code_of

if TYPE_CHECKING:
    from compliance.engine.trace import Step, Tracer

_UNCOVERED = Text("没有适用的条文", "No rule applies")
_UNCOVERED_REASON = Text(
    "所用规范没有一条适用，因此未作任何验算。", "No rule of the standards in use applies, so nothing was checked."
)
_NOT_REPORTED = Text(
    "该量只是中间步骤，不列入结果。", "It is a step that results leave out. `explain` shows it within a check."
)
_NO_CASE = Text("没有起控制作用的荷载或土层。", "No load or layer governs it, since no check that uses it applies.")
# The force of a requirement on a kind of member, and the compulsory clauses behind it.
Standing = Callable[[Check, Part, str], tuple[Force, tuple[tuple[str, str], ...]]]


class Run:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation, self.book, self.members = evaluation, evaluation.book, evaluation.inputs.members
        self.outcomes = OnDemand(self.book.checks, lambda name: decide(evaluation, self.book.checks[name]))
        self.defaults: set[Mark] = set()
        self.reported: dict[str, Bools] = {}  # the rows of each value that `values` has given
        self.computed = cache(self._computed)
        self._digest = cache(self._digested)

    @cached_property
    def dependence(self) -> Dependence:
        return dependence_of(self.book)

    def varied(self, given: Mapping[str, Floats]) -> "Run":
        return Run(Evaluation(self.book, WithGiven(self.evaluation.inputs, given)))

    @cached_property
    def _subjects(self) -> dict[int, str]:
        return {i: kind for kind, own in self.evaluation.inputs.subjects.items() for i in np.flatnonzero(own).tolist()}

    @cached_property
    def _strips(self) -> Bools:
        shape = self.evaluation.named("shape").values if "shape" in self.book.inputs else np.nan
        return np.broadcast_to(shape == code_of("strip"), len(self.members))

    def _unit(self, unit: str, per_metre: bool, member: int) -> str:
        return f"{unit}/m" if per_metre and self._strips[member] else unit

    def _digested(self, tag: int, undetermined: bool) -> tuple[Provenance, tuple[Mark, ...]]:
        """The weakest provenance among some marks, and those of them that a reader needs."""
        marks = sorted(self.evaluation.sets[tag], key=Mark.order)
        self.defaults.update(mark for mark in marks if mark.kind == "default")
        found = {mark.name for mark in marks if mark.kind == "provenance"}
        weakest: Provenance = next((each for each in reversed(PROVENANCES) if each in found), "text")
        kinds = {"note", "assumed", "given"}
        if undetermined:
            # Beside an input that is missing, a value that does not exist is its echo, and a stand-in is not the cause.
            lacking = any(mark.kind in ("missing", "reason") for mark in marks)
            kinds |= {"missing", "reason"} if lacking else {"absent"}
            marks = [Mark("note", text=m.text) if lacking and m.kind == "assumed" else m for m in marks]
        return weakest, tuple(mark for mark in marks if mark.kind in kinds)

    def checks(self, standing: Standing = lambda check, part, subject: (part.force, ())) -> list[CheckResult]:
        rows: list[list[CheckResult]] = [[] for _ in range(len(self.members) + 1)]  # the project's come last
        for outcomes in self.outcomes.values():
            for outcome in outcomes:
                if outcome.check.parts[0].axes:
                    for member, row in self._checks(outcome, standing):
                        rows[member].append(row)
            if worst := self._worst_part(outcomes):
                rows[-1].append(self._of_part(*worst, standing))
        for name, own in zip(self.members, rows, strict=False):
            if all(row.verdict == "not_applicable" for row in own):
                own.append(unchecked(name, "coverage", _UNCOVERED, _UNCOVERED_REASON))
        if not self.members:
            rows[-1].append(unchecked(None, "coverage", _UNCOVERED, _UNCOVERED_REASON))
        return [row for own in rows for row in own]

    def _worst_part(self, outcomes: list[Outcome]) -> tuple[Outcome, int] | None:
        """For a check on the project, the part of the building that governs it."""
        answers = [
            (outcome, part)
            for outcome in outcomes
            if not outcome.check.parts[0].axes
            for part in np.flatnonzero(outcome.members).tolist()
        ]
        return max(answers, key=lambda each: (each[0].verdict[each[1]], each[0].severity[each[1]]), default=None)

    def _of_part(self, outcome: Outcome, part: int, standing: Standing) -> CheckResult:
        row, name = dict(self._checks(outcome, standing))[part], self.evaluation.inputs.parts.names[part]
        return replace(row, case=(as_text(name),)) if name and row.verdict != "not_applicable" else row

    def _checks(self, outcome: Outcome, standing: Standing) -> Iterator[tuple[int, CheckResult]]:
        for index in sorted(set(outcome.part[outcome.members].tolist())):
            members = np.flatnonzero(outcome.members & (outcome.part == index))
            yield from zip(
                members.tolist(), self._part_rows(outcome, outcome.check.parts[index], members, standing), strict=True
            )

    def _part_rows(self, outcome: Outcome, part: Part, members: Ints, standing: Standing) -> Iterator[CheckResult]:
        check, factor = outcome.check, units.unit(part.unit).factor
        relation = part.require.op if part.require and part.require.op in ORDERINGS else None
        frame, combination = self.evaluation.frame(part.axes), combination_in(part.axes) or ""
        standings = {str(each): standing(check, part, each) for each in check.clause.subject}
        columns = (
            outcome.verdict,
            outcome.row,
            outcome.demand / factor,
            outcome.limit / factor,
            outcome.utilisation,
        )
        for member, tag, verdict, row, demand, limit, ratio in zip(
            members.tolist(),
            listed(outcome.tags, members),
            *(column[members].tolist() for column in columns),
            strict=True,
        ):
            provenance, marks = self._digest(tag, verdict == UNDETERMINED)
            applies = verdict != NOT_APPLICABLE
            labelled = applies and frame.lists and row >= 0
            labels = self.evaluation.labels(member, frame.position_of(member, row)) if labelled else {}
            load, unit = (
                labels.pop(combination, None),
                self._unit(part.unit, part.per_metre and bool(part.axes), member),
            )
            force, compulsory = standings[self._subjects[member] if part.axes else "project"]
            yield CheckResult(
                member=self.members[member] if part.axes else None,
                id=check.id,
                title=part.title if applies else check.clause.title,
                standard=check.standard.code,
                clause=part.clause if applies else check.clause.clause,
                force=force,
                verdict=VERDICTS[verdict],
                demand=Quantity(tidy(demand), unit) if applies and demand == demand else None,
                relation=relation if applies else None,
                limit=Quantity(tidy(limit), unit) if applies and limit == limit else None,
                utilisation=tidy(ratio) if applies and verdict != UNDETERMINED and ratio == ratio else None,
                load=load.en or None if load else None,
                case=tuple([label for label in labels.values() if label.en]),
                provenance=provenance,
                marks=marks,
                compulsory=compulsory,
            )

    def undeclared(self) -> Iterator[Undeclared]:
        for outcomes in self.outcomes.values():
            if silent := [outcome for outcome in outcomes if outcome.undeclared.any()]:
                check, left_out = silent[0].check, np.logical_or.reduce([outcome.undeclared for outcome in silent])
                some_declare = any(outcome.members.any() for outcome in outcomes)
                if some_declare and not check.parts[0].axes:
                    continue
                names = tuple(self.members[i] for i in np.flatnonzero(left_out & some_declare).tolist())
                yield Undeclared(check.id, check.clause.title, check.standard.code, check.clause.clause, names)

    def values(self, names: Collection[str] | None = None) -> list[ValueResult]:
        rows: list[list[ValueResult]] = [[] for _ in range(len(self.members) + 1)]
        for name, symbol in self.book.symbols.items():
            if (names is None or name in names) and self._may_be_reported(symbol):
                for member, value in self._values(symbol):
                    rows[member if symbol.axes else -1].append(value)
        return [row for own in rows for row in own]

    def _may_be_reported(self, symbol: Symbol) -> bool:
        if symbol.kind.type != "number" or LOADS in symbol.axes:
            return False
        for each in symbol.definitions:
            if each.spec.reported and self.evaluation.scope(each.clause, each.scope).equal_to(1) is not False:
                return True
        return self.evaluation.inputs.given(symbol.name) is not None

    def _values(self, symbol: Symbol) -> Iterator[tuple[int, ValueResult]]:
        given = self.evaluation.inputs.given(symbol.name)
        owners = self.evaluation.owners(symbol)
        if given is not None:
            owners = np.where(np.isnan(given), owners, np.maximum(owners, 0))
        for i, definition in enumerate(symbol.definitions):
            spec, mine = definition.spec, owners == i
            if not symbol.axes:
                mine[1:] = False  # the project's values are those of its first part
            if not spec.reported:
                mine &= given is not None and ~np.isnan(given)
            if rows_where(mine) is False:
                continue
            series, rows = self.evaluation.named(symbol.name), self.reported_rows(symbol, definition)
            members = np.flatnonzero(mine & (rows >= 0))
            members = members[~np.isnan(series.values[rows[members]])]
            self.reported.setdefault(symbol.name, np.zeros(len(series.values), bool))[rows[members]] = True
            numbers = series.values[rows[members]] / units.unit(spec.unit).factor
            tags = listed(series.tags, rows[members])
            is_given = np.zeros(len(members), bool) if given is None else ~np.isnan(given[members])
            code, clause, per_metre = (
                definition.standard.code,
                definition.clause.clause,
                spec.per_metre and bool(symbol.axes),
            )
            for member, number, tag, fixed in zip(
                members.tolist(), numbers.tolist(), tags, is_given.tolist(), strict=True
            ):
                name = self.members[member] if symbol.axes else None
                unit, provenance = self._unit(spec.unit, per_metre, member), self._digest(tag, False)[0]
                yield (
                    member,
                    ValueResult(name, symbol.name, spec.title, tidy(number), unit, code, clause, provenance, fixed),
                )

    def gaps(self, name: str) -> Iterator[tuple[str | None, tuple[Mark, ...]]]:
        """For each member that a value may apply to, what it would lack if `values` gave it none."""
        if not (symbol := self.book.symbols.get(name)):
            return
        evaluation, is_number = self.evaluation, symbol.kind.type == "number"
        scopes = [evaluation.scope(each.clause, each.scope).values != 0 for each in symbol.definitions]
        frame, members = evaluation.frame(symbol.axes, "standard"), np.flatnonzero(reduce(np.logical_or, scopes))
        if not is_number or LOADS in symbol.axes or not any(each.spec.reported for each in symbol.definitions):
            tags: Tags = evaluation.sets.tag(Mark("reason", text=_NOT_REPORTED))
        else:
            series = evaluation.named(name)
            tags = gather(add(0, series.tags, np.isnan(series.values)), frame.member, len(frame.counts))
        for member, tag in zip(members.tolist(), listed(tags, members), strict=True):
            marks = tuple(mark for mark in self._digest(tag, True)[1] if mark.kind in ("missing", "reason", "absent"))
            if not marks and frame.lists:
                marks = (Mark("reason", text=_NO_CASE),)
            yield self.members[member] if symbol.axes else None, marks

    @cached_property
    def _ranges(self) -> set[str]:
        symbols = self.book.symbols.values()
        return {f"given.{symbol.name}" for symbol in symbols if any(each.spec.range for each in symbol.definitions)}

    def _computed(self, name: str) -> Floats:
        """For each member, what a value would be were it not given. Any stand-in but a range's is unknown."""
        symbol, numbers = self.book.symbols[name], np.full(len(self.members), np.nan)
        series = self.evaluation.computed(symbol)
        sets = self.evaluation.sets
        stand_ins = [mark for mark in sets[sets.of_kind("assumed")] if mark.name not in self._ranges]
        assumed = having(series.tags, sets.tag(*stand_ins))
        values = np.append(np.where(assumed, np.nan, series.values), np.nan)
        for i, definition in enumerate(symbol.definitions):
            np.copyto(
                numbers, values[self.reported_rows(symbol, definition)], where=self.evaluation.owners(symbol) == i
            )
        return numbers

    def reported_rows(self, symbol: Symbol, definition: Definition) -> Ints:
        """For each member, the row of the symbol's frame that stands for it, or -1."""
        frame = self.evaluation.frame(symbol.axes)
        if not frame.lists:
            return np.arange(frame.size)
        rows = np.full(len(self.members), -1)
        for applicable in (True, False):
            for outcome in (outcome for name in definition.governed_by for outcome in self.outcomes.get(name, ())):
                open_to = outcome.members & (outcome.row >= 0) & ((outcome.verdict != NOT_APPLICABLE) == applicable)
                for index, part in enumerate(outcome.check.parts):
                    if symbol.axes <= part.axes and (chosen := open_to & (rows < 0) & (outcome.part == index)).any():
                        rows[chosen] = self.evaluation.frame(part.axes).rows_in(frame)[outcome.row[chosen]]
            if applicable and (rows < 0).any() and (definition.spec.extreme or definition.governed_by):
                rows = np.where(rows < 0, self._extreme_rows(symbol, definition), rows)
        if (given := self.evaluation.inputs.given(symbol.name)) is not None:
            rows = np.where(~np.isnan(given) & (frame.counts > 0) & (rows < 0), frame.starts, rows)
        return rows

    def _extreme_rows(self, symbol: Symbol, definition: Definition) -> Ints:
        """With no `extreme` stated, a row can stand for its member only if the member's known rows all agree."""
        frame, values = self.evaluation.frame(symbol.axes), self.evaluation.named(symbol.name).values
        known = np.flatnonzero(~np.isnan(values))
        if not len(known):
            return np.full(len(self.members), -1)
        highest, lowest = (
            best_in_groups(frame.member[known], len(self.members), sign * values[known]) for sign in (1, -1)
        )
        best = lowest if definition.spec.extreme == "min" else highest
        usable = (best >= 0) & (bool(definition.spec.extreme) | (values[known[highest]] == values[known[lowest]]))
        return np.where(usable, known[best], -1)

    @cached_property
    def _tracer(self) -> "Tracer":
        from compliance.engine.trace import Tracer

        return Tracer(self.evaluation)

    @cached_property
    def indexes(self) -> dict[str, int]:
        return {name: i for i, name in enumerate(self.members)}

    def explain(self, member: str | None, name: str) -> list["Step"]:
        if member is not None and member not in self.indexes:
            cause = Text("工程中没有构件“{name}”。", 'The project has no member "{name}".').format(name=member)
            raise InputError([Problem(Place("explain"), cause, suggest(member, self.members))])
        index = 0 if member is None else self.indexes[member]
        if worst := self._worst_part(self.outcomes.get(name, [])):
            within = np.flatnonzero(self.evaluation.inputs.parts.of_member == worst[1])
            return self._tracer.of_check(worst[0], int(within[0]) if len(within) else 0)
        for outcome in self.outcomes.get(name, ()):
            if member is not None and outcome.check.parts[0].axes and outcome.members[index]:
                return self._tracer.of_check(outcome, index)
        symbol = self.book.symbols.get(name)
        if symbol and LOADS not in symbol.axes and (member is not None or not symbol.axes):
            at = index if symbol.axes else 0
            frame, owner = self.evaluation.frame(symbol.axes), self.evaluation.owners(symbol)[at]
            if owner >= 0 and frame.counts[at]:
                row = int(max(self.reported_rows(symbol, symbol.definitions[owner])[at], frame.starts[at]))
                return self._tracer.of_value(symbol, index, frame.position_of(at, row))
        cause = Text("“{member}”没有名为“{name}”的量或验算项。", '"{member}" has no value or check "{name}".')
        others = [other for other in (*self.book.checks, *self.book.symbols) if other != name]
        raise InputError([Problem(Place("explain"), cause.format(member=member, name=name), suggest(name, others))])


def tidy(number: float) -> float:
    """Without the noise of the last binary digits, which differs between machines. Verdicts are already decided."""
    return float(f"{number:.12g}") + 0.0


def unchecked(member: str | None, id: str, title: Text, reason: Text) -> CheckResult:
    """A row for something that no clause answers, so that it cannot be taken for a pass."""
    return CheckResult(
        member, id, title, standard="", clause="", force="shall", verdict="undetermined", demand=None, relation=None,
        limit=None, utilisation=None, load=None, case=(), provenance="text", marks=(Mark("reason", text=reason),),
    )  # fmt: skip
