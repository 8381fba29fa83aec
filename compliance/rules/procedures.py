"""Python for what a formula cannot say, with a declared unit signature."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Protocol

import numpy as np

from compliance.common.arrays import Bools, Floats, Ints, expand, starts_of
from compliance.common.text import Text


@dataclass(frozen=True)
class Column:
    """A named value over the items of each member (its layers, say), laid end to end. Unknown is NaN."""

    name: str
    values: Floats
    counts: Ints

    @property
    def starts(self) -> Ints:
        return starts_of(self.counts)

    def items_of(self, members: Ints) -> tuple[Ints, Ints]:
        """Every item of each of `members`, as an index into `members` and an index into `values`."""
        if len(self.values) == len(self.counts) and self.counts.all():  # one for each member
            items = np.arange(len(self.counts))[members]
            return np.arange(len(items)), items
        row, place = expand(self.counts[members])
        return row, self.starts[members][row] + place


@dataclass(frozen=True)
class Working:
    """A table that shows how one result was reached. Numbers are in m, kN and rad, and are printed in `units`."""

    headings: Sequence[Text | str]
    units: Sequence[str]
    rows: Sequence[Sequence[float | str | Text]]
    stresses: Sequence[Sequence[float]] = ()  # rows of depth below ground, added stress and overburden, for a figure
    pictures: Callable[[], Iterable[object]] = tuple  # those of compliance.mechanics.pictures, made when asked for


class Call(Protocol):
    """One evaluation of a procedure, over all rows at once."""

    @property
    def member(self) -> Ints:
        """The member of each row."""

    @property
    def wanted(self) -> Bools:
        """The rows that the calling clause's scope covers. The rest may be left NaN."""

    def read(self, name: str) -> Column:
        """A name that the procedure declares in `reads`."""

    def rests_on(self, column: Column, rows: Ints, items: Ints) -> None:
        """Say that each of `rows` used the matching one of `items`, and so inherits its gaps, notes and provenance.

        A column for which this is never said counts as used whole by every row of its member.
        """

    def undetermined(self, rows: Bools, reason: Text, needs: str = "") -> None:
        """Make these rows unknown, and say why."""

    def note(self, rows: Bools, note: Text) -> None: ...

    def label(self, name: str, item: int) -> Text:
        """What reports call an item of the column `name`."""

    def working(self, table: Callable[[int], Working]) -> None:
        """Offer the working of a row. It is built only when a trace asks for it."""


@dataclass(frozen=True)
class Procedure:
    """`function(call, *arguments)` returns one number per row. Signatures give a unit, `flag` or `choice`."""

    name: str
    title: Text
    function: Callable[..., Floats]
    unit: str
    arguments: Mapping[str, str]
    reads: Mapping[str, str] = field(default_factory=dict)
    replaces: tuple[str, ...] = ()
    costly: bool = False  # then a search does not run it for its candidates
    _aliases: Mapping[str, str] = field(default_factory=dict, repr=False)  # what the rulebook calls each of `reads`


@dataclass(frozen=True)
class Items:
    """The rows of a derived list, sorted by member."""

    member: Ints
    columns: Mapping[str, Floats]
    label: Callable[[int], Text]

    def __post_init__(self) -> None:
        if (np.diff(self.member) < 0).any():  # they would be dealt out to the wrong members
            raise ValueError("its items must be sorted by member")
        for name in (name for name, column in self.columns.items() if np.shape(column) != (len(self.member),)):
            raise ValueError(f"its column {name} must have one number for each of its {len(self.member)} items")


@dataclass(frozen=True)
class DerivedList:
    """A list worked out for each member, such as its critical sections. `function(read)` returns its Items."""

    name: str
    item: str
    function: Callable[[Callable[[str], Column]], Items]
    columns: Mapping[str, str]
    reads: Mapping[str, str] = field(default_factory=dict)
    _aliases: Mapping[str, str] = field(default_factory=dict, repr=False)


def procedure(
    title: Text,
    *,
    unit: str,
    arguments: Mapping[str, str],
    reads: Mapping[str, str] | None = None,
    replaces: str | Sequence[str] = (),
    costly: bool = False,
) -> Callable[[Callable[..., Floats]], Procedure]:
    """Declare a function that formulas call by its name."""
    replaced = (replaces,) if isinstance(replaces, str) else tuple(replaces)
    return lambda function: Procedure(
        function.__name__, title, function, unit, arguments, reads or {}, replaced, costly
    )
