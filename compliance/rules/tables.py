"""Tables of a standard: proved free of overlaps at load, and looked up over arrays."""

import bisect
import itertools
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, cached_property, reduce
from typing import NamedTuple

import numpy as np

from compliance.common import units
from compliance.common.arrays import Bools, Floats, nearly_equal
from compliance.common.problems import Refusal
from compliance.rules.schema import KeySpec, TableSpec
from compliance.rules.words import code_of

Cell = str | tuple[str, ...] | None
_NUMBER = r"\s*(-?\d+\.?\d*)\s*"


class Interval(NamedTuple):
    low: float = -np.inf
    high: float = np.inf
    holds_low: bool = False
    holds_high: bool = False

    def holds(self, x: Floats) -> Bools:
        above = (
            x > self.low if np.isinf(self.low) else np.where(nearly_equal(x, self.low), self.holds_low, x > self.low)
        )
        if np.isinf(self.high):
            return above
        return above & np.where(nearly_equal(x, self.high), self.holds_high, x < self.high)

    def overlaps(self, other: "Interval") -> bool:
        def ends_before(a: Interval, b: Interval) -> bool:
            return a.high < b.low or (a.high == b.low and not (a.holds_high and b.holds_low))

        return not (ends_before(self, other) or ends_before(other, self))


Condition = Interval | frozenset[str] | None  # None matches anything, even an unknown key


class Block(NamedTuple):
    """The rows that share their choice and interval keys: a grid over the linear keys."""

    conditions: dict[int, Condition]
    grid: dict[int, Floats]
    cells: Floats  # one axis per linear key, then the columns


@dataclass
class Found:
    values: Floats
    used: dict[int, Bools] = field(default_factory=dict)  # by key: the rows for which it mattered
    beyond: dict[tuple[int, str], Bools] = field(default_factory=dict)  # by key and end


class Table:
    def __init__(self, name: str, spec: TableSpec, code: str) -> None:
        self.name, self.spec, self.code = name, spec, code
        self.keys = list(spec.keys.values())
        self._linear = [i for i, key in enumerate(self.keys) if key.match == "linear"]

    @cached_property
    def blocks(self) -> list[Block]:
        spec = self.spec
        self._column_factors = np.array([units.unit(unit).factor for unit in spec.columns.values()])
        grouped: dict[tuple[tuple[int, Condition], ...], list[tuple[Cell, ...]]] = {}
        for number, row in enumerate(spec.rows, 1):
            if len(row) != len(self.keys) + len(spec.columns):
                raise Refusal(f"Row {number} has {len(row)} cells.", "Give one for each key and each column.")
            discrete = [(i, condition_in(row[i], key)) for i, key in enumerate(self.keys) if key.match != "linear"]
            grouped.setdefault(tuple(discrete), []).append(row)
        blocks = [self._block(dict(conditions), rows) for conditions, rows in grouped.items()]
        for (a, rows_a), (b, rows_b) in itertools.combinations(grouped.items(), 2):
            if all(_overlap(x, y) for (_, x), (_, y) in zip(a, b, strict=True)):
                raise _overlapping(rows_a[0], rows_b[0])
        return blocks

    def first_fault(self) -> tuple[int, Refusal] | None:
        """The first row that cannot be read or overlaps an earlier one, and why."""

        def fault(last: int) -> Refusal | None:
            return Table(self.name, self.spec.but(rows=self.spec.rows[: last + 1]), "")._fault()

        if not (whole := self._fault()):
            return None
        row = bisect.bisect(range(len(self.spec.rows)), False, key=lambda last: fault(last) is not None)
        return row, fault(row) or whole

    def _fault(self) -> Refusal | None:
        try:
            self.blocks  # noqa: B018 - building them proves the rows
        except Refusal as refusal:
            return refusal
        return None

    def _block(self, conditions: dict[int, Condition], rows: list[tuple[Cell, ...]]) -> Block:
        points = [[number_in(row[i]) * units.unit(self.keys[i].unit).factor for i in self._linear] for row in rows]
        grid = [sorted(set(along)) for along in zip(*points, strict=True)]
        cells = np.full([*map(len, grid), len(self.spec.columns)], np.nan)
        seen: dict[tuple[int, ...], tuple[Cell, ...]] = {}
        for point, row in zip(points, rows, strict=True):
            index = tuple(along.index(x) for along, x in zip(grid, point, strict=True))
            if index in seen:
                raise _overlapping(seen[index], row)
            seen[index] = row
            cells[index] = [np.nan if cell is None else number_in(cell) for cell in row[len(self.keys) :]]
        along_keys = {i: np.array(along) for i, along in zip(self._linear, grid, strict=True)}
        return Block(conditions, along_keys, cells * self._column_factors)

    def words(self, key: int) -> set[str]:
        conditions = (block.conditions.get(key) for block in self.blocks)
        return {word for condition in conditions if isinstance(condition, frozenset) for word in condition}

    def look_up(self, column: str, keys: list[Floats]) -> Found:
        """NaN where a key is unknown, no row matches, a cell is empty, or a linear key is beyond an open end."""
        size = len(keys[0])
        found = Found(np.full(size, np.nan), {i: np.ones(size, bool) for i in range(len(keys))})
        for block, rows in self._matching(keys):
            found.values[rows] = self._interpolate(block, column, keys, rows, found)
            for i, condition in block.conditions.items():
                found.used[i][rows] = condition is not None
        return found

    def _matching(self, keys: list[Floats]) -> Iterator[tuple[Block, Bools]]:
        """The blocks that some row matches. Many blocks share each condition, and few of those hold for any row."""
        holds = cache(lambda i, condition: rows if (rows := _holds(condition, keys[i])).any() else None)
        for block in self.blocks:
            rows = np.ones(len(keys[0]), bool)
            for i, condition in block.conditions.items():
                if (own := holds(i, condition)) is None:
                    break
                rows &= own
            else:
                if rows.any():
                    yield block, rows

    def bracket(self, keys: list[float]) -> dict[int, tuple[float, float]]:
        """For each linear key that falls between two tabulated ones, those two."""
        arrays = [np.array([key]) for key in keys]
        grid = next((block.grid for block, _ in self._matching(arrays)), {})
        return {
            i: (float(along[along < keys[i]][-1]), float(along[along > keys[i]][0]))
            for i, along in grid.items()
            if along[0] < keys[i] < along[-1] and not nearly_equal(along, keys[i]).any()
        }

    def _interpolate(self, block: Block, column: str, keys: list[Floats], rows: Bools, found: Found) -> Floats:
        cells = block.cells[..., list(self.spec.columns).index(column)]
        total = np.zeros(np.count_nonzero(rows))
        if not block.grid:
            return total + cells
        neighbours = []
        for i, along in block.grid.items():
            x = keys[i][rows]
            for end, edge, outside in (("below", along[0], x < along[0]), ("above", along[-1], x > along[-1])):
                outside = outside & ~nearly_equal(x, edge)
                found.beyond.setdefault((i, end), np.zeros(len(rows), bool))[rows] = outside
                if getattr(self.keys[i], end) == "undetermined":
                    total[outside] = np.nan
            total[np.isnan(x)] = np.nan
            position = np.interp(np.nan_to_num(x), along, np.arange(len(along)))
            position = np.where(nearly_equal(position, np.round(position)), np.round(position), position)
            lower, share = position.astype(int), position % 1
            neighbours.append([(lower, 1 - share), (np.ceil(position).astype(int), share)])
        for corner in itertools.product(*neighbours):
            total += cells[tuple(index for index, _ in corner)] * np.prod([share for _, share in corner], axis=0)
        return total


def _holds(condition: Condition, key: Floats) -> Bools:
    if isinstance(condition, Interval):
        return condition.holds(key)
    if condition is None:
        return np.ones(len(key), bool)
    return np.asarray(reduce(np.logical_or, [key == code_of(word) for word in condition]))


def number_in(cell: Cell) -> float:
    top, slash, bottom = str(cell).partition("/")
    try:
        number = float(top) / float(bottom) if slash else float(top)
    except (ValueError, ZeroDivisionError):
        number = np.nan
    if not np.isfinite(number):
        raise Refusal(f'The cell "{cell}" is not a number.', "Write a number, a fraction, or null for no value.")
    return number


def condition_in(cell: Cell, key: KeySpec) -> Condition:
    if cell == "any":
        return None
    if key.match == "choice" and cell:
        return frozenset([cell] if isinstance(cell, str) else cell)
    factor = units.unit(key.unit).factor
    if match := re.fullmatch(rf"([<>])(=?){_NUMBER}", str(cell)):
        edge, closed = float(match[3]) * factor, bool(match[2])
        return Interval(high=edge, holds_high=closed) if match[1] == "<" else Interval(low=edge, holds_low=closed)
    if (match := re.fullmatch(rf"([(\[]){_NUMBER},{_NUMBER}([)\]])", str(cell))) and float(match[2]) <= float(match[3]):
        return Interval(float(match[2]) * factor, float(match[3]) * factor, match[1] == "[", match[4] == "]")
    raise Refusal(f'The key "{cell}" cannot be read.', 'Write an interval like "<= 2" or "(2, 4]", a word, or any.')


def _overlap(a: Condition, b: Condition) -> bool:
    if isinstance(a, Interval) and isinstance(b, Interval):
        return a.overlaps(b)
    return bool(a & b) if isinstance(a, frozenset) and isinstance(b, frozenset) else True


def _overlapping(a: tuple[Cell, ...], b: tuple[Cell, ...]) -> Refusal:
    return Refusal(f"The rows {list(a)} and {list(b)} overlap.", "Make their keys exclude each other.")
