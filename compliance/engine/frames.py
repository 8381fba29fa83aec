"""The rows over which a formula is evaluated: for each member, every combination of the items of some lists."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from compliance.common.arrays import Ints, expand, starts_of

Position = Mapping[str, int]  # the member, and the item within that member for each list


class Frame:
    """With no lists there is a row per member. The project's own frame is one member with no lists."""

    def __init__(self, members: int, lists: Mapping[str, Ints]) -> None:
        self.lists = dict(sorted(lists.items()))
        self.counts = np.ones(members, np.intp)
        for counts in self.lists.values():
            self.counts = self.counts * counts
        self.starts = starts_of(self.counts)
        self.size = int(self.counts.sum())
        self._projections: dict[Frame, Ints] = {}

    @cached_property
    def member(self) -> Ints:
        return np.repeat(np.arange(len(self.counts)), self.counts)

    @cached_property
    def is_full(self) -> bool:
        """Whether every member has a row."""
        return bool(self.counts.all())

    def member_of(self, rows: Ints) -> Ints:
        """For a few rows of many, without listing every row's member."""
        return self.member[rows] if 4 * len(rows) > self.size else np.searchsorted(self.starts, rows, "right") - 1

    def widened(self, values: NDArray[Any], smaller: "Frame") -> NDArray[Any]:
        """One entry for each row of `smaller`, as one for each row here."""
        return values[self.rows_in(smaller)] if smaller.lists else values.repeat(self.counts)

    @cached_property
    def places(self) -> dict[str, Ints]:
        """For each list, which of its member's items each row is at."""
        rest, places = expand(self.counts)[1], {}
        for name, counts in reversed(self.lists.items()):
            rest, places[name] = np.divmod(rest, counts[self.member])
        return places

    def rows_in(self, smaller: "Frame") -> Ints:
        """For each row, the row of a frame with fewer lists that it belongs to."""
        if not smaller.lists:
            return self.member
        if smaller not in self._projections:
            within = np.zeros(self.size, np.intp)
            for name, counts in smaller.lists.items():
                within = within * counts[self.member] + self.places[name]
            self._projections[smaller] = smaller.starts[self.member] + within
        return self._projections[smaller]

    def row_at(self, member: int, position: Position) -> int:
        within = 0
        for name, counts in self.lists.items():
            within = within * int(counts[member]) + position[name]
        return int(self.starts[member]) + within

    def position_of(self, member: int, row: int) -> dict[str, int]:
        rest, position = row - int(self.starts[member]), {}
        for name, counts in reversed(self.lists.items()):
            rest, position[name] = divmod(rest, int(counts[member]))
        return position
