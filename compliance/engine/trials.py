"""Candidates as the rows of one evaluation: each is a member of the project with some inputs changed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.common.arrays import Bools, Floats, Ints, expand, starts_of
from compliance.common.text import Text
from compliance.engine.context import Context
from compliance.engine.evaluation import Evaluation
from compliance.engine.inputs import Axis, InputColumn, Inputs
from compliance.engine.marks import NO_TEXT, Mark, MarkSets
from compliance.engine.series import Series
from compliance.engine.tags import taken
from compliance.rules.binding import tied
from compliance.rules.compiled import Case, Definition, Rulebook
from compliance.rules.dependence import Dependence
from compliance.rules.expression import Node
from compliance.rules.names import LOADS, MEMBERS

_COORDINATES = ("x", "y")
_NOT_RUN = Mark("reason", text=Text("试算方案不作此项分析。", "This analysis is not run for a candidate."))


@dataclass(frozen=True)
class Trial:
    """`points` holds for each row an array of x and y: the items of the list `placed`, its piles or columns."""

    source: Ints  # the row of the stacked inputs that each is a copy of
    fields: Mapping[str, Floats]
    placed: str | None = None
    points: NDArray[Any] | None = None

    def __len__(self) -> int:
        return len(self.source)

    def take(self, rows: Ints | Bools | slice) -> "Trial":
        points = None if self.points is None else self.points[rows]
        fields = {name: values[rows] for name, values in self.fields.items()}
        return Trial(self.source[rows], fields, self.placed, points)

    @staticmethod
    def joined(trials: Sequence["Trial"]) -> "Trial":
        first = trials[0]
        fields = {name: np.concatenate([trial.fields[name] for trial in trials]) for name in first.fields}
        points = [trial.points for trial in trials if trial.points is not None]
        source = np.concatenate([trial.source for trial in trials])
        return Trial(source, fields, first.placed, np.concatenate(points) if points else None)


def _copied(counts: Ints, source: Ints) -> Ints:
    """The items of each of `source`, out of groups of these sizes."""
    row, place = expand(counts[source])
    return starts_of(counts)[source][row] + place


class Stack:
    """Several versions of a project end to end. Coordinates are hidden, so that no row loads another."""

    def __init__(self, book: Rulebook, versions: Sequence[Inputs]) -> None:
        self._book, self._versions = book, versions
        self.members = [name for version in versions for name in version.members]
        self.subjects = {name: np.tile(rows, len(versions)) for name, rows in versions[0].subjects.items()}
        self.parts = versions[0].parts.among(np.tile(np.arange(len(versions[0].members)), len(versions)))

    def axis(self, name: str) -> Axis:
        return Axis(np.concatenate([version.axis(name).counts for version in self._versions]), lambda _: NO_TEXT)

    def column(self, name: str, combination: str | None) -> InputColumn:
        if not self._book.inputs[name].axes:
            return self._versions[0].column(name, combination)
        if name in _COORDINATES:
            return InputColumn(np.full(len(self.members), np.nan))
        columns = [version.column(name, combination) for version in self._versions]
        starts = starts_of(np.array([len(column.values) for column in columns]))
        marks = [
            (mark, start + np.arange(len(column.values))[rows])
            for start, column in zip(starts, columns, strict=True)
            for mark, rows in column.marks
            if mark.kind == "assumed"
        ]
        return InputColumn(np.concatenate([column.values for column in columns]), marks)

    def given(self, symbol: str) -> Floats | None:
        given = self._versions[0].given(symbol)
        return None if given is None else np.tile(given, len(self._versions))


class _Rows:
    """A trial as inputs. Only what it changes is asked of it as a column; see `Trying.named`."""

    def __init__(self, shared: Evaluation, trial: Trial) -> None:
        self._shared, self._trial = shared, trial
        self.members = [""] * len(trial)
        self.subjects = {name: rows[trial.source] for name, rows in shared.inputs.subjects.items()}
        self.parts = shared.inputs.parts.among(trial.source)

    def axis(self, name: str) -> Axis:
        if name == self._trial.placed and self._trial.points is not None:
            return Axis(np.array([*map(len, self._trial.points)], np.intp), lambda _: NO_TEXT)
        return Axis(self._shared.axis(name).counts[self._trial.source], lambda _: NO_TEXT)

    def column(self, name: str, combination: str | None) -> InputColumn:
        if name in self._trial.fields:
            return InputColumn(self._trial.fields[name])
        assert self._trial.points is not None
        points, field = np.concatenate([*self._trial.points]), name.partition(".")[2]
        if field in _COORDINATES:
            return InputColumn(points[:, _COORDINATES.index(field)])
        return InputColumn(np.full(len(points), 0.0 if self._shared.book.inputs[name].type == "flag" else np.nan))

    def given(self, symbol: str) -> Floats | None:
        given = self._shared.inputs.given(symbol)
        return None if given is None else given[self._trial.source]


class VerdictMarks(MarkSets):
    """Keeps only the marks that can change a verdict. A search needs no explanations, and they take time."""

    def tag(self, *marks: Mark) -> int:
        return super().tag(*(mark for mark in marks if mark.kind == "assumed"))


class Apart(Evaluation):
    """Rows that are not one building. What runs over `members` is taken from the building as entered."""

    def __init__(self, inputs: Inputs, building: Evaluation) -> None:
        super().__init__(building.book, inputs)
        self.building, self.sets = building, building.sets

    def _reduction(self, node: Node, context: Context) -> Series:
        if node.detail == MEMBERS:
            return self.building.over(node, node.axes, context._replace(members=None))
        return super()._reduction(node, context)

    def _call(self, node: Node, context: Context) -> Series:
        if node.detail[0].costly:
            return Series(np.full(self.frame(node.axes, context.under).size, np.nan), self.sets.tag(_NOT_RUN))
        return super()._call(node, context)

    def _case(self, case: Case, definition: Definition, axes: frozenset[str], context: Context) -> Series:
        """A candidate has to pass at the safe end of a range, so there it counts as the value itself."""
        if case.formula and case.best and definition.spec.range:
            return self.over(case.formula, axes, context)
        return super()._case(case, definition, axes, context)


class Trying(Apart):
    """What no change reaches is found once for each member, and copied to its candidates."""

    def __init__(self, shared: Apart, dependence: Dependence, trial: Trial) -> None:
        super().__init__(_Rows(shared, trial), shared.building)
        self._shared, self._dependence, self._source = shared, dependence, trial.source
        self._changed = {*trial.fields, trial.placed}
        self._copies: dict[tuple[str, str | None], Series] = {}
        self._rows: dict[frozenset[str], Ints] = {}

    def named(self, name: str, under: str | None = None) -> Series:
        if not self._changed.isdisjoint(self._dependence.of(name)):
            return super().named(name, under)
        axes = (self.book.symbols.get(name) or self.book.inputs[name]).axes
        key = name, under if LOADS in axes else None
        if key not in self._copies:
            self._copies[key] = self._copy(self._shared.named(*key), tied(axes, under))
        return self._copies[key]

    def _copy(self, series: Series, axes: frozenset[str]) -> Series:
        if not axes:
            return series
        frame = self._shared.frame(axes)
        if axes not in self._rows:
            self._rows[axes] = _copied(frame.counts, self._source)
        rows = self._rows[axes]
        return Series(np.broadcast_to(series.values, frame.size)[rows], taken(series.tags, rows))
