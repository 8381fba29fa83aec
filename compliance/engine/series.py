"""A formula's numbers over a frame, and the choice between alternatives."""

from dataclasses import dataclass

import numpy as np

from compliance.arrays import Bools, Floats
from compliance.engine.marks import MarkSets, Tags


@dataclass(frozen=True, slots=True)
class Series:
    """`values` has one number per row, or a single one for all rows."""

    values: Floats
    tags: Tags = 0


UNKNOWN = np.array([np.nan])


class Choice:
    """Fills rows from the first alternative whose condition holds. An unknown condition leaves the row unknown."""

    def __init__(self, sets: MarkSets, undecided: Bools) -> None:
        self.sets, self.undecided = sets, undecided
        self.values = np.full(len(undecided), np.nan)
        self.tags: Tags = 0

    def claim(self, condition: Series) -> Bools:
        self.tags = self.sets.add(self.tags, condition.tags, self.undecided)
        rows: Bools = self.undecided & (condition.values == 1)
        self.undecided = self.undecided & (condition.values == 0)
        return rows

    def fill(self, rows: Bools, outcome: Series) -> None:
        np.copyto(self.values, outcome.values, where=rows)
        self.tags = self.sets.add(self.tags, outcome.tags, rows)

    def series(self) -> Series:
        return Series(self.values, self.tags)
