"""A formula's numbers over a frame, and the choice between alternatives."""

from dataclasses import dataclass

import numpy as np

from compliance.common.arrays import Floats, Ints
from compliance.engine.rows import Rows, both, rows_where
from compliance.engine.tags import Tags, add, taken


@dataclass(slots=True)
class Series:
    """`values` has one number per row, or a single one for all rows."""

    values: Floats
    tags: Tags = 0
    _equal: dict[float, Rows] | None = None  # scopes and conditions are asked again and again

    def at(self, rows: Ints) -> "Series":
        values = self.values[rows] if len(self.values) != 1 else self.values.repeat(len(rows))
        return Series(values, taken(self.tags, rows))

    def equal_to(self, number: float) -> Rows:
        if len(self.values) == 1:
            return self.values.item() == number
        if self._equal is None:
            self._equal = {}
        if number not in self._equal:
            self._equal[number] = rows_where(self.values == number)
        return self._equal[number]


UNKNOWN = np.array([np.nan])


class Choice:
    """Fills rows from the first alternative whose condition holds. An unknown condition leaves the row unknown."""

    def __init__(self, undecided: Rows) -> None:
        self.undecided = undecided
        self._tags: Tags = 0
        self._values = UNKNOWN

    def claim(self, condition: Series) -> Rows:
        if condition.tags:
            self._tags = add(self._tags, condition.tags, self.undecided)
        holds = condition.equal_to(1)
        rows = both(self.undecided, holds)
        self.undecided = holds is not True and both(self.undecided, condition.equal_to(0))
        return rows

    def fill(self, rows: Rows, outcome: Series) -> None:
        """No row is filled twice, so numbers that fill every row are used as they are."""
        if rows is True:
            self._values = outcome.values
        elif self._values is UNKNOWN:
            self._values = np.where(rows, outcome.values, np.nan)
        else:
            np.copyto(self._values, outcome.values, where=rows)
        self._tags = add(self._tags, outcome.tags, rows)

    def series(self) -> Series:
        return Series(self._values, self._tags)
