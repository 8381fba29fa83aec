"""What a procedure reads, when each result rests on only some of it."""

from collections.abc import Iterable, Iterator, Mapping

import numpy as np

from compliance.plugins import Bools, Call, Column, Floats, Ints


class Inputs:
    def __init__(self, call: Call, names: Mapping[str, str]) -> None:
        self.call = call
        self.columns: dict[str, Column] = {name: call.read(name) for name in names}
        nothing = np.zeros(0, np.intp)
        for column in self.columns.values():
            call.rests_on(column, nothing, nothing)

    def __getitem__(self, name: str) -> Floats:
        return self.columns[name].values

    def flag(self, name: str) -> Bools:
        return np.asarray(self[name] == 1)

    def shared(self, name: str) -> Floats:
        """A list of the whole project, which every member holds in full."""
        return self[name][: self.columns[name].counts[0]]

    def rest(self, names: Iterable[str], rows: Ints, items: Ints) -> None:
        for name in names:
            self.call.rests_on(self.columns[name], rows, items)

    def rest_on_members(self, names: Iterable[str], rows: Ints, members: Ints) -> None:
        """On all that each of `members` has under these names."""
        for name in names if len(rows) else ():
            index, items = self.columns[name].items_of(members)
            self.rest([name], rows[index], items)


def by_member(member: Ints) -> Iterator[tuple[int, slice]]:
    """Each member that has rows, with its rows. They are sorted by member."""
    owners, first, counts = np.unique(member, return_index=True, return_counts=True)
    return ((owner, slice(i, i + n)) for owner, i, n in zip(owners.tolist(), first, counts, strict=True))
