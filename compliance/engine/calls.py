"""Running a Python procedure, and keeping account of what its results rest on."""

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from compliance.arrays import Bools, Floats, Ints
from compliance.engine.marks import Mark, Tags, taken
from compliance.engine.series import Series
from compliance.rules.expression import Node
from compliance.rules.names import MEMBERS
from compliance.rules.procedures import Column, Working
from compliance.text import Text

if TYPE_CHECKING:
    from compliance.engine.evaluation import Context, Evaluation


class ProcedureCall:
    def __init__(self, evaluation: "Evaluation", node: Node, context: "Context") -> None:
        self._evaluation, self._sets, self._context = evaluation, evaluation.sets, context
        self._procedure, self._reads = node.detail
        self._frame = evaluation.frame(node.axes, context.under)
        self._arguments = [evaluation.over(arg, node.axes, context) for arg in node.args]
        self._read: dict[str, Series] = {}
        self._accounted: set[str] = set()
        self._tags: Tags = 0
        self._refused = np.zeros(self._frame.size, bool)
        self.member = self._frame.member
        self.wanted = np.ones(self._frame.size, bool) if context.members is None else context.members[self.member]
        self.show: Callable[[int], Working] | None = None

    def run(self) -> Series:
        size = self._frame.size
        arrays = [np.array(np.broadcast_to(argument.values, size)) for argument in self._arguments]
        values: Floats = np.array(np.broadcast_to(self._procedure.function(self, *arrays), size), float)
        for argument in self._arguments:
            self._tags = self._sets.union(self._tags, argument.tags)
        for name in sorted(self._read.keys() - self._accounted):
            frame = self._evaluation.frame(self._axes(name), self._context.under)
            whole = self._sets.gather(self._read[name].tags, frame.member, len(frame.counts))
            self._tags = self._sets.union(self._tags, taken(whole, self.member))
        values[self._refused | np.isinf(values)] = np.nan
        return Series(values, self._tags)

    def _axes(self, name: str) -> frozenset[str]:
        axes: frozenset[str] = self._reads[name].axes
        return axes | {MEMBERS}

    def read(self, name: str) -> Column:
        if name not in self._reads:
            raise KeyError(f"{self._procedure.name} does not declare {name!r} in `reads`")
        column, self._read[name] = self._evaluation.column(self._reads[name], self._context)
        return column

    def rests_on(self, column: Column, rows: Ints, items: Ints) -> None:
        self._accounted.add(column.name)
        tags = taken(self._read[column.name].tags, items)
        self._tags = self._sets.union(self._tags, self._sets.gather(tags, rows, self._frame.size))
        self._refused[rows[np.isnan(column.values[items])]] = True

    def undetermined(self, rows: Bools, reason: Text, needs: str = "") -> None:
        self._refused |= rows
        self._tags = self._sets.add(self._tags, self._sets.tag(Mark("reason", needs, reason)), rows)

    def note(self, rows: Bools, note: Text) -> None:
        self._tags = self._sets.add(self._tags, self._sets.tag(Mark("note", text=note)), rows)

    def label(self, name: str, item: int) -> Text:
        frame = self._evaluation.frame(self._axes(name), self._context.under)
        member = int(frame.member[item])
        labels = self._evaluation.labels(member, frame.position_of(member, item))
        return next(iter(labels.values()), Text(*[self._evaluation.inputs.members[member]] * 2))

    def working(self, table: Callable[[int], Working]) -> None:
        self.show = table
