"""What the engine asks of a project: lists to run over, and a column of numbers for each name."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple, Protocol

from compliance.common.arrays import Bools, Floats, Ints
from compliance.common.text import Text
from compliance.engine.marks import Mark


class Axis(NamedTuple):
    """The items of one list for each member, laid end to end in member order."""

    counts: Ints
    label: Callable[[int], Text]


class InputColumn(NamedTuple):
    """Numbers in m, kN and rad; flags as 0 and 1; words by `code_of`. Unknown is NaN, and carries a `missing` mark."""

    values: Floats
    marks: Sequence[tuple[Mark, Bools | Ints]] = ()  # each with the rows it holds for


class Parts(NamedTuple):
    """The parts of a building whose own fields differ. What belongs to no member has a row for each."""

    names: Sequence[str]
    of_member: Ints

    def among(self, members: Ints) -> "Parts":
        return Parts(self.names, self.of_member[members])


class Inputs(Protocol):
    @property
    def members(self) -> Sequence[str]: ...

    @property
    def subjects(self) -> Mapping[str, Bools]:
        """Which members are a `footing`, and which a `cap`."""

    @property
    def parts(self) -> Parts: ...

    def axis(self, name: str) -> Axis:
        """A list or a combination. Where a member lacks layers, positions or loads, it has one item, all unknown."""

    def column(self, name: str, combination: str | None) -> InputColumn:
        """`combination` is passed for the names that vary over loads."""

    def given(self, symbol: str) -> Floats | None:
        """Each member's `given` value, NaN where it has none; None if no member has."""
