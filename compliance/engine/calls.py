"""Running a Python procedure, and keeping account of what its results rest on."""

import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Protocol

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints, over_rows
from compliance.common.problems import InputError, Place, Problem
from compliance.common.text import Text
from compliance.engine.context import Context
from compliance.engine.frames import Frame, Position
from compliance.engine.inputs import Inputs
from compliance.engine.marks import Mark, MarkSets
from compliance.engine.series import Series
from compliance.engine.tags import Tags, add, gather, taken, union
from compliance.rules.expression import Node
from compliance.rules.names import MEMBERS
from compliance.rules.procedures import Column, Working


class _Caller(Protocol):
    """What a call needs of the evaluation that makes it."""

    inputs: Inputs
    sets: MarkSets

    def frame(self, axes: frozenset[str], under: str | None = None) -> Frame: ...

    def over(self, node: Node, axes: frozenset[str], context: Context) -> Series: ...

    def column(self, node: Node, context: Context, name: str | None = None) -> tuple[Column, Series]: ...

    def labels(self, member: int, position: Position) -> dict[str, Text]: ...


@contextmanager
def blaming(name: str, function: Callable[..., object]) -> Iterator[None]:
    """Turn a fault in a plug-in's `function` into a problem at the line of its file that was running."""
    try:
        yield
    except (InputError, MemoryError):  # another procedure's, met while reading, or the machine's
        raise
    except (Exception, SystemExit) as error:
        code = getattr(function, "__code__", None)
        file, line = (code.co_filename, code.co_firstlineno) if code else (name, None)
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
        cause = Text("插件的过程 {name} 出错（{why}）。", "The plug-in's procedure {name} failed ({why}).")
        mend = Text("请修复或升级该插件，或改用别的规则集。", "Mend or upgrade the plug-in, or use another ruleset.")
        place = Place(file, lines[-1] if lines else line)
        why = f"{type(error).__name__}: {error}"
        raise InputError([Problem(place, cause.format(name=name, why=why), mend)]) from error


class ProcedureCall:
    def __init__(self, evaluation: _Caller, node: Node, context: Context) -> None:
        self._evaluation, self._sets, self._context = evaluation, evaluation.sets, context
        self._procedure, self._reads = node.detail
        self._frame = evaluation.frame(node.axes, context.under)
        self._arguments = [evaluation.over(arg, node.axes, context) for arg in node.args]
        self._read: dict[str, Series] = {}
        self.items_used: dict[str, tuple[Bools, Bools]] = {}  # by their own member's rows, and by another's
        self._tags: Tags = 0
        self._refused = np.zeros(self._frame.size, bool)
        self.member = self._frame.member
        self.wanted = np.ones(self._frame.size, bool) if context.members is None else context.members[self.member]
        self.show: Callable[[int], Working] | None = None

    def run(self) -> Series:
        size = self._frame.size
        arrays = [np.array(over_rows(argument.values, size)) for argument in self._arguments]
        with blaming(self._procedure.name, self._procedure.function):
            returned = np.asarray(self._procedure.function(self, *arrays))
            if returned.dtype == object or returned.shape not in ((), (1,), (size,)):
                raise TypeError(f"it must return one number for each of its {size} rows")
            values: Floats = np.array(np.broadcast_to(returned, size), float)
        for argument in self._arguments:
            self._tags = union(self._tags, argument.tags)
        for name in sorted(self.read_whole):
            frame = self._evaluation.frame(self._axes(name), self._context.under)
            whole = gather(self._read[name].tags, frame.member, len(frame.counts))
            self._tags = union(self._tags, taken(whole, self.member))
        values[self._refused | np.isinf(values)] = np.nan
        return Series(values, self._tags)

    @property
    def read_whole(self) -> set[str]:
        return self._read.keys() - self.items_used.keys()

    def _axes(self, name: str) -> frozenset[str]:
        axes: frozenset[str] = self._reads[name].axes
        return axes | {MEMBERS}

    def read(self, name: str) -> Column:
        if name not in self._reads:
            raise KeyError(f"{self._procedure.name} does not declare {name!r} in `reads`")
        column, self._read[name] = self._evaluation.column(self._reads[name], self._context, name)
        return column

    def rests_on(self, column: Column, rows: Ints, items: Ints) -> None:
        if column.name not in self.items_used:
            self.items_used[column.name] = np.zeros(len(column.values), bool), np.zeros(len(column.values), bool)
        if not len(rows):
            return
        own, foreign = self.items_used[column.name]
        owner = self._evaluation.frame(self._axes(column.name), self._context.under).member
        is_own = owner[items] == self.member[rows]
        own[items[is_own]] = foreign[items[~is_own]] = True
        tags = taken(self._read[column.name].tags, items)
        self._tags = union(self._tags, gather(tags, rows, self._frame.size))
        self._refused[rows[np.isnan(column.values[items])]] = True

    def undetermined(self, rows: Bools, reason: Text, needs: str = "") -> None:
        self._refused |= rows
        self._tags = add(self._tags, self._sets.tag(Mark("reason", needs, reason)), rows)

    def note(self, rows: Bools, note: Text) -> None:
        self._tags = add(self._tags, self._sets.tag(Mark("note", text=note)), rows)

    def label(self, name: str, item: int) -> Text:
        frame = self._evaluation.frame(self._axes(name), self._context.under)
        member = int(frame.member[item])
        labels = self._evaluation.labels(member, frame.position_of(member, item))
        return next(iter(labels.values()), Text(*[self._evaluation.inputs.members[member]] * 2))

    def working(self, table: Callable[[int], Working]) -> None:
        def show(row: int) -> Working:
            with blaming(self._procedure.name, table):
                return table(row)

        self.show = show
