"""Array types, and indexing of ragged groups."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]
Bools = NDArray[np.bool_]

RELATIVE_TOLERANCE = 1e-9
_FEW = 1000


def starts_of(counts: Ints) -> Ints:
    """Where each group begins when groups of these sizes are laid end to end."""
    starts: Ints = counts.cumsum() - counts
    return starts


def expand(counts: Ints) -> tuple[Ints, Ints]:
    """The group of each item, and its place in that group."""
    group = np.arange(len(counts)).repeat(counts)
    return group, np.arange(len(group)) - starts_of(counts)[group]


def over_rows(values: Floats, size: int) -> Floats:
    """A view that cannot be written to, with a number for each row. `np.broadcast_to` takes five times as long."""
    if len(values) != size and size > _FEW:
        return np.broadcast_to(values, size)
    view = values.view() if len(values) == size else values.repeat(size)
    view.flags.writeable = False
    return view


def best_in_groups(group: Ints, size: int, *keys: Floats) -> Ints:
    """The first item with the greatest keys in each of `size` groups, or -1 for an empty group."""
    items, none = np.arange(len(group)), len(group)
    if none == size and (group == items).all():
        return items
    for key in keys:
        if (group[1:] > group[:-1]).all():  # no two are left in one group
            break
        greatest, values = np.full(size, -np.inf), key[items].astype(float)  # `at` is slow on mixed types
        np.maximum.at(greatest, group, values)
        kept = values == greatest[group]
        items, group = items[kept], group[kept]
    best = np.full(size, none)
    np.minimum.at(best, group, items)
    return np.where(best < none, best, -1)


def nearly_equal(a: Floats, b: Floats | float) -> Bools:
    """Equal but for float noise, so that 700 mm is 0.7 m."""
    return np.abs(a - b) <= RELATIVE_TOLERANCE * np.maximum(np.abs(a), np.abs(b))


def distinct(numbers: NDArray[Any]) -> Ints:
    """Sorted, of whole numbers that are not negative. While they are small, counting is quicker than sorting."""
    if numbers.itemsize == 1 or np.maximum.reduce(numbers, initial=0) < 4 * len(numbers) + 4000:
        return np.bincount(numbers).nonzero()[0]
    ordered = np.sort(numbers).astype(np.intp)
    return np.compress(np.append(True, ordered[1:] != ordered[:-1]), ordered)
